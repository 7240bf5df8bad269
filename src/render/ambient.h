/* The light that comes from nowhere in particular: the map's ambient colour and the sky's, dimmed in corners.
 */
#ifndef GLOAMGATE_RENDER_AMBIENT_H
#define GLOAMGATE_RENDER_AMBIENT_H

#include "lightmap.h"

/* All that the arrangement and the ambient light of a cell's samples depend on. It has no padding, so two can
 * be compared as bytes. In the first three masks, bit 3 * (y + 1) + x + 1 is the neighbour at (x, y). */
typedef struct Surroundings {
    uint16_t above_floor; /* neighbours that rise from this cell's floor */
    uint16_t below_ceiling;
    uint16_t open_to_sky;
    uint8_t faces;   /* bit 1 << side for each side that shows a face, or may come to */
    bool stormy;     /* its sky has lightning; the caller sets this */
    float low, high; /* its lowest floor and highest ceiling */
    Color sky_light; /* its own, or 0 */
} Surroundings;

Surroundings surroundings_of(const Grid *grid, CellPos pos);

/* As if it stood in the open: its corners are not shaded, and its faces are lit as its air is. */
Surroundings surroundings_plain(const Grid *grid, CellPos pos);

/* The arrangement of a cell's samples, without any. */
BakedCell surroundings_layout(const Surroundings *around);

/* For each sample: how open it is, from 1 down to dark in a corner, and how much sky it sees, in 0..1. */
void surroundings_shade(const Surroundings *around, const BakedCell *layout, float *openness, float *sky);

/* How much of the ambient light a face gets. Without this, two walls of one colour would merge at their
 * corner. */
static inline float ambient_side_shade(Side side)
{
    return side_is_east_or_west(side) ? 0.78F : 1;
}

/* A face's samples run left to right for someone who looks at it from inside the cell. */
static inline Vec2 face_point(CellPos pos, Side side, float across)
{
    const Vec2 out = side_direction(side);
    return vec2_along(vec2_along(cell_pos_centre(pos), out, 0.5F), vec2_right(out), across - 0.5F);
}

#endif
