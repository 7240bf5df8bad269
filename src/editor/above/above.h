/* The view from above: the level's plan, to draw rooms on, and to select, copy, move and turn them. */
#ifndef GLOAMGATE_EDITOR_ABOVE_ABOVE_H
#define GLOAMGATE_EDITOR_ABOVE_ABOVE_H

#include "input.h"
#include "proof/result.h"
#include "state.h"

#include "gloamgate/ui/theme.h"

typedef struct AboveView AboveView;

/* What the view shows besides the level's own plan. */
typedef struct AboveExtras {
    const ProofResult *proof; /* or NULL */
    bool proof_is_stale;
} AboveExtras;

/* Free it with above_free, which accepts NULL. */
AboveView *above_make(void);
void above_free(AboveView *view);

/* Call this on coming from the other view. It drops any drag, and brings the camera into sight. */
void above_enter(AboveView *view);

/* One pass: takes the input that is meant for it, and covers all of `area`. The level must have a Map. */
void above_run(AboveView *view, EditState *state, EditorInput *input, Painter *painter, Theme *theme,
               Rect area, const AboveExtras *extras);

/* The part of that area which is not taken by the rulers and the buttons. */
Rect above_plan_area(Rect whole);

enum { ABOVE_PROMPT_LIMIT = 10 };

/* The keys that apply now, the most useful first. Returns how many. Their text lasts until the next call. */
int above_prompts(AboveView *view, const EditState *state, Prompt prompts[ABOVE_PROMPT_LIMIT]);

#endif
