/* Where the light samples of a room lie. Baking goes from a sample to its place, and drawing the other way.
 */
#ifndef GLOAMGATE_RENDER_PATCHES_H
#define GLOAMGATE_RENDER_PATCHES_H

#include "lightmap.h"

/* Adds the patches along the room's outline to a layout that has all the others. */
void patches_add_outline(const Room *room, BakedRoom *layout);

/* Writes the place of each of the room's samples. */
void patches_place(const Room *room, const BakedRoom *layout, Probe *probes);

/* A line up an upright face. */
typedef struct FaceLine {
    int patch;    /* 0 if the face has none */
    float across; /* in steps from the patch's first column */
    Vec2 normal;
} FaceLine;

FaceLine patches_on_outline(const Outline *outline, CellPos pos, const BakedRoom *layout, Vec2 point);

/* A side's samples run left to right for someone who looks at it from inside the cell. */
static inline FaceLine patches_on_side(Side side, CellPos pos, const BakedRoom *layout, Vec2 point)
{
    const Vec2 out = side_direction(side);
    const float across = vec2_dot(vec2_sub(point, cell_pos_centre(pos)), vec2_right(out)) + 0.5F;
    return (FaceLine){layout->face_patch[side], clamp_float(across, 0, 1) * PATCH_STEPS, vec2_scale(out, -1)};
}

static inline Vec2 side_point(CellPos pos, Side side, float across)
{
    const Vec2 out = side_direction(side);
    return vec2_along(vec2_along(cell_pos_centre(pos), out, 0.5F), vec2_right(out), across - 0.5F);
}

/* The samples of a sloping or arched face are evenly spaced along its surface. This is in 0..1. */
static inline float profile_share(const HeightProfile *profile, float run)
{
    const float first = profile->points[0].run;
    return clamp_float((run - first) / (profile->points[profile->count - 1].run - first), 0, 1);
}

/* That of a floor, blended from facet to facet so that an arch is shaded as a curve. */
Vec3 profile_normal(const HeightProfile *profile, float run);

static inline int face_patch_size(const BakedRoom *layout)
{
    return PATCH_WIDTH * (layout->face_steps + 1);
}

#endif
