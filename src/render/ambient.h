/* The light that comes from nowhere in particular: the map's ambient colour and the sky's, dimmed in corners.
 */
#ifndef GLOAMGATE_RENDER_AMBIENT_H
#define GLOAMGATE_RENDER_AMBIENT_H

#include "lightmap.h"

#define CORNER_DARKNESS 0.42F /* the light lost right in a crease */
#define CORNER_WIDTH 0.45F    /* cells */
#define LOW_STEP 0.1F         /* anything lower darkens nothing */

/* All that the arrangement and the ambient light of a plain cell's samples depend on. It has no padding, so
 * two can be compared as bytes. In the first three masks, bit 3 * (y + 1) + x + 1 is the neighbour at (x, y).
 */
typedef struct Surroundings {
    uint16_t above_floor; /* neighbours that rise from this cell's floor */
    uint16_t below_ceiling;
    uint16_t open_to_sky;
    uint8_t faces;   /* bit 1 << side for each side that shows a face, or may come to */
    bool stormy;     /* its sky has lightning; the caller sets this */
    float low, high; /* its lowest floor and highest ceiling */
    Color sky_light; /* its own, or 0 */
} Surroundings;

Surroundings surroundings_of(const Room *room);

/* As if it stood in the open: its corners are not shaded, and its faces are lit as its air is. */
Surroundings surroundings_plain(const Grid *grid, CellPos pos);

bool surroundings_have_sky(const Surroundings *around);

/* The arrangement of a room's samples, without any, and without the patches of an outline. */
BakedRoom surroundings_layout(const Surroundings *around);

/* The shares of the light that reach one sample, each in 0..1. */
typedef struct Exposure {
    float openness; /* of all light; less in a corner */
    float ambient, sky;
} Exposure;

void surroundings_shade(const Surroundings *around, const SampledRoom *sampled, Exposure *exposures);

/* At a distance from a crease. Beyond the crease it goes on falling as it fell before, so that blending
 * between samples is right where the crease runs across them. */
static inline float crease_openness(float distance)
{
    const float nearness = max_float(1 - fabsf(distance) / CORNER_WIDTH, 0);
    return 1 - CORNER_DARKNESS * (distance >= 0 ? nearness * nearness : 2 - nearness * nearness);
}

/* How much of the ambient light a surface gets by the way that it faces. Without this, two walls of one
 * colour would merge at their corner, and a pillar would look flat. */
static inline float ambient_facing_shade(Vec2 normal)
{
    const float east_or_west = 0.78F;
    return east_or_west + (1 - east_or_west) * (1 - normal.x * normal.x);
}

#endif
