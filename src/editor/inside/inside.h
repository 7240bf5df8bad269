/* The first-person view. The host draws the level; this moves the camera, finds what is pointed at, marks it,
 * and uses the tools on it. */
#ifndef GLOAMGATE_EDITOR_INSIDE_INSIDE_H
#define GLOAMGATE_EDITOR_INSIDE_INSIDE_H

#include "input.h"
#include "proof/result.h"
#include "state.h"

#include "gloamgate/ui/theme.h"

/* Set the first two; the rest starts as zero. */
typedef struct InsideView {
    bool looks_round; /* the mouse turns the view and the crosshair points; otherwise the free pointer does */
    Vec2 look_degrees; /* for each count of the mouse */
    bool glances;      /* it looks round only for as long as the right button is held */
    float glanced;     /* how far the mouse has moved since then */
    Aim aim;           /* of the last pass */
    bool drags;        /* the selected thing */
    bool dragged;      /* it has moved since the button went down */
} InsideView;

/* These take the mouse's movement, and the keys that are held. */
void inside_look(InsideView *view, EditState *state, EditorInput *input);
void inside_move(EditState *state, const EditorInput *input);

/* Puts the camera where it sees a point. */
void inside_go_near(EditState *state, Vec3 point);

/* One pass, over the whole window. `proof` may be NULL. */
void inside_run(InsideView *view, EditState *state, EditorInput *input, Painter *painter, Theme *theme,
                const ProofResult *proof);

enum { INSIDE_PROMPT_LIMIT = 10 };

/* The keys that apply now, the most useful first. Returns how many. */
int inside_prompts(const InsideView *view, const EditState *state, Prompt prompts[INSIDE_PROMPT_LIMIT]);

#endif
