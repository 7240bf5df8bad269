/* Bullet holes, scorches and stains. They stay until the level is left or loaded, or until newer ones need
 * their room, and they move with the door or lift that they are on. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_LASTING_MARKS_H
#define GLOAMGATE_GAME_SCENE_BUILDER_LASTING_MARKS_H

#include "gloamgate/render/scene.h"

enum { LASTING_MARK_LIMIT = 512 };

typedef struct LastingMark {
    Billboard billboard; /* as it was made; no sheet for a free one */
    CellPos pos;         /* of the cell whose surface it is on */
    Cell cell;           /* as that was then */
    int tick;            /* that made it */
    Vec3 moved;          /* since then, as last shown */
} LastingMark;

typedef struct LastingMarks {
    LastingMark marks[LASTING_MARK_LIMIT];
    int next;
    int first_id; /* they take the scene's ids from this one on */
} LastingMarks;

/* `billboard` is a mark whose middle is on a surface of the cell at `pos`. */
void lasting_marks_add(LastingMarks *marks, Scene *scene, Billboard billboard, CellPos pos, int tick);

/* Removes those that were made after a tick. */
void lasting_marks_undo(LastingMarks *marks, Scene *scene, int tick);

/* Call when cells of the scene's grid have moved. */
void lasting_marks_follow(LastingMarks *marks, Scene *scene);

#endif
