/* Cameras, and the taking of a model's picture. The lights travel with the camera: a warm key from the upper
 * left, a soft fill, and a cold rim from behind on the right. */
#ifndef FORGE_VIEW_H
#define FORGE_VIEW_H

#include "model/model.h"

/* All zero for none. */
typedef struct ModelOutline {
    float rim, ink; /* widths in pixels: a glowing line round the solids, and a dark one round that */
    Ramp ramp;      /* of the rim */

} ModelOutline;

typedef struct ModelCamera {
    int width, height;
    Transform3 eye; /* looks along its own -z */
    V2 centre;      /* the pixel that it looks straight at, from the top left */
    float zoom;     /* pixels to a cell; in perspective, at a distance of one cell */
    bool perspective;
    int samples;     /* along each side of a pixel: 3 unless changed, and 2 is twice as fast */
    float occlusion; /* how far crevices darken, in pixels */
    ModelOutline outline;
} ModelCamera;

/* Orthographic, from `tilt` degrees above. The model's origin is at the frame's horizontal centre, `foot`
 * pixels above its bottom edge. With a `turn` of 0 the model looks at the viewer, with 90 to the right. */
ModelCamera view_sprite(int width, int height, float pixels_per_cell, float foot, float turn, float tilt);

/* From the origin along -z, with `fov` degrees across the frame. Move `centre` to shift the vanishing point.
 */
ModelCamera view_perspective(int width, int height, float fov);

/* Replaces the view's width by height pixels of the canvas whose top left corner is given. */
void view_draw(const ModelCamera *view, const Model *model, Canvas *canvas, int left, int top);

#endif
