#include "shape_shade.h"

/* The shares of the ambient light and of the sky's that are lost right under a slab. */
#define SHELTER_DARKNESS 0.35F
#define SHELTER_SKY_LOSS 0.85F

bool shapes_are_near(const Grid *grid, CellPos pos)
{
    bool near = false;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            near |= grid_cell(grid, (CellPos){pos.x + x, pos.y + y})->shaped;
        }
    }
    return near;
}

/* How far the cell's slabs stand between a point and the sky, in 0..1. It fades up a slab's side. */
static float slab_cover(const Grid *grid, CellPos pos, Vec3 point)
{
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    const Vec2 ground = vec3_xy(point);
    float cover = 0;
    for (int i = 0; i < style->slab_count; i++) {
        const Slab *slab = &style->slabs[i];
        const float bottom = slab->bottom + profile_rise(slab->bottom_profile, pos, ground);
        const float top = slab->top + profile_rise(slab->top_profile, pos, ground);
        const float under = clamp_float((top - HEIGHT_TOLERANCE - point.z) / (top - bottom), 0, 1);
        const float within =
            slab->cut ? clamp_float(0.5F - outline_distance(&style->outline, pos, ground, NULL), 0, 1) : 1;
        if (slab->bottom > cell->floor) { /* otherwise it is only a raised floor */
            cover = max_float(cover, under * within);
        }
    }
    return cover;
}

/* From a point to what fills the inside of the cell's outline at its height. Negative within that. */
static float distance_to_cut(const Grid *grid, CellPos pos, Vec3 point)
{
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    const Vec2 ground = vec3_xy(point);
    bool solid = style->filling == FILLING_WALL;
    for (int i = 0; i < style->slab_count; i++) {
        const Slab *slab = &style->slabs[i];
        solid |= slab->cut && point.z > slab->bottom + profile_rise(slab->bottom_profile, pos, ground) &&
                 point.z < slab->top + profile_rise(slab->top_profile, pos, ground);
    }
    if (!solid) {
        return CORNER_WIDTH;
    }
    const Vec2 apart = vec2_sub(ground, cell_pos_centre(pos));
    const float to_cell =
        vec2_length((Vec2){max_float(fabsf(apart.x) - 0.5F, 0), max_float(fabsf(apart.y) - 0.5F, 0)});
    const float to_outline = outline_distance(&style->outline, pos, ground, NULL);
    return to_cell > 0 ? max_float(to_outline, to_cell) : to_outline;
}

/* `up` is 1 on a floor, -1 on a ceiling and otherwise 0. */
static void shade_sample(const Grid *grid, Vec3 point, float up, Exposure *exposure)
{
    /* Only the four cells whose middles lie round the point are near enough to matter. */
    const CellPos first = cell_pos_at((Vec2){point.x - 0.5F, point.y - 0.5F});
    const Vec3 clear = {point.x, point.y, point.z + up * LOW_STEP};
    float cover = 0;
    float distance = CORNER_WIDTH;
    for (int corner = 0; corner < 4; corner++) {
        const CellPos pos = {first.x + (corner & 1), first.y + (corner >> 1)};
        const Vec2 apart = vec2_sub(vec3_xy(point), cell_pos_centre(pos));
        if (grid_cell(grid, pos)->shaped) {
            cover += (1 - fabsf(apart.x)) * (1 - fabsf(apart.y)) * slab_cover(grid, pos, point);
            distance = up != 0 ? min_float(distance, distance_to_cut(grid, pos, clear)) : distance;
        }
    }
    exposure->openness *= crease_openness(distance);
    exposure->ambient *= 1 - SHELTER_DARKNESS * cover;
    exposure->sky *= 1 - SHELTER_SKY_LOSS * cover;
}

void shapes_shade(const SampledRoom *sampled, Exposure *exposures)
{
    for (int i = 0; i < sampled->layout->sample_count; i++) {
        const float up = i < PATCH_CEILING ? 1 : i < PATCH_AIR ? -1 : 0;
        shade_sample(sampled->room.grid, sampled->probes[i].point, up, &exposures[i]);
    }
}
