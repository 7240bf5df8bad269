/* Draws a proof over any view of the level: the route and its stops, or the ground that can be reached; and
 * the problems. */
#ifndef GLOAMGATE_EDITOR_PROOF_DRAW_H
#define GLOAMGATE_EDITOR_PROOF_DRAW_H

#include "result.h"

#include "gloamgate/ui/theme.h"

typedef struct ProofView {
    /* Gives a point's place in the painter's units. False if it is hidden, behind the eye or on a storey that
     * is not shown. It is asked about some thousands of points, so refuse those off the screen first. */
    bool (*project)(const void *context, Vec3 point, Vec2 *at);
    const void *context;
    bool perspective; /* lines are then cut into short pieces, each of which may be hidden */
} ProofView;

/* `result` may be NULL. Lower the painter's opacity for one that is out of date. */
void proof_draw(const ProofResult *result, const ProofView *view, Painter *painter, Theme *theme);

/* For the summary: green, amber or red. */
Color proof_color(const ProofResult *result);

#endif
