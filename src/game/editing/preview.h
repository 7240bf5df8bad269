/* The level that is being edited, as it would start: a world that is never ticked, and its scene. */
#ifndef GLOAMGATE_GAME_EDITING_PREVIEW_H
#define GLOAMGATE_GAME_EDITING_PREVIEW_H

#include "gloamgate/editor/editor.h"
#include "gloamgate/game/scene_builder.h"

typedef struct LevelPreview {
    const Map *map; /* held from the editor */
    int revision;
    World world;
    SceneBuilder *builder;
} LevelPreview;

/* Returns one of the editor's level as it is now: `earlier`, which may be NULL, or else a new one in its
 * place. Free it with preview_free, which accepts NULL. */
LevelPreview *preview_update(LevelPreview *earlier, Editor *editor, Workers *workers);
void preview_free(LevelPreview *preview);

/* Poses the scene, and returns the camera at the level's start. */
Camera preview_pose(LevelPreview *preview, float fov_degrees, float aspect);

#endif
