#include "gloamgate/game/sound_paths.h"

#include "gloamgate/map/footing.h"
#include "gloamgate/map/ray.h"

#include <string.h>

#define ROUND_A_CORNER 0.8F
#define CELLS_PER_STEP 0.85F /* steps go along the grid, and sound cuts across */
#define FULL_LOUDNESS_WITHIN 1.5F
#define HALF_LOUDNESS_AFTER 6.0F
#define WIDEST_PAN 0.9F /* the far ear always gets a little */
#define FROM_BEHIND 0.85F

static bool is_at(const SoundCell *cell, Spot spot)
{
    return cell_pos_equal(cell->spot.pos, spot.pos) && cell->spot.storey == spot.storey;
}

static uint32_t bucket_of(const SoundPaths *paths, Spot spot)
{
    uint32_t bucket = ((uint32_t)spot.pos.x * 73856093U ^ (uint32_t)spot.pos.y * 19349663U ^
                       (uint32_t)spot.storey * 83492791U) %
                      SOUND_BUCKETS;
    while (paths->buckets[bucket] && !is_at(&paths->cells.items[paths->buckets[bucket] - 1], spot)) {
        bucket = (bucket + 1) % SOUND_BUCKETS;
    }
    return bucket;
}

static bool is_visible(const SoundPaths *paths, CellPos pos, const PortalTransform *transform)
{
    const VisibleCell *visible_cell = visible_set_find(&paths->visible, pos, NULL);
    while (visible_cell && !transform_equal(&visible_cell->transform, transform)) {
        visible_cell = visible_set_find(&paths->visible, pos, visible_cell);
    }
    return visible_cell;
}

static Vec3 untransformed(const PortalTransform *transform, Vec3 point)
{
    const PortalTransform back = transform_inverse(transform);
    return transform_point(&back, point);
}

/* Of two ways to a cell, the later one counts if it is so much clearer that it is louder. */
static void reach(SoundPaths *paths, SoundCell cell)
{
    uint16_t *bucket = &paths->buckets[bucket_of(paths, cell.spot)];
    const SoundCell *known = *bucket ? &paths->cells.items[*bucket - 1] : NULL;
    const bool louder = !known || cell.clearness / (HALF_LOUDNESS_AFTER + (float)cell.steps) >
                                      known->clearness / (HALF_LOUDNESS_AFTER + (float)known->steps);
    if (!louder || paths->cells.count >= SOUND_BUCKETS / 2) {
        return;
    }
    if (is_visible(paths, cell.spot.pos, &cell.transform)) {
        cell.corner = vec3_xy(untransformed(&cell.transform, vec3_make(cell_pos_centre(cell.spot.pos), 0)));
    }
    ARRAY_PUSH(&paths->cells, cell);
    *bucket = (uint16_t)paths->cells.count;
}

/* Bit 1 << storey for each. Sound also gets into a wall or a closed cell, where a switch or a lift may make
 * one. */
static unsigned storeys_onward(const Grid *grid, Spot from, Side side, Neighbour *next)
{
    const unsigned storeys = footing_onward(grid, from, side, &SOUND_WALKER, next);
    const Cell *here = grid_cell(grid, from.pos), *there = grid_cell(grid, next->pos);
    return cell_is_closed(there) || (!here->shaped && !there->shaped)
               ? 1
               : storeys | (cell_is_closed(here) ? 1 : 0);
}

static void spread(SoundPaths *paths, const Grid *grid, SoundCell from, float clearness)
{
    for (int side = 0; side < SIDE_COUNT; side++) {
        Neighbour next;
        const unsigned storeys = storeys_onward(grid, from.spot, (Side)side, &next);
        const PortalTransform transform =
            next.through_portal ? transform_then(&from.transform, &next.transform) : from.transform;
        for (int storey = 0; storeys >> storey; storey++) {
            if (storeys >> storey & 1) {
                reach(paths,
                      (SoundCell){{next.pos, storey}, transform, from.corner, from.steps + 1, clearness});
            }
        }
    }
}

void sound_paths_build(SoundPaths *paths, const Grid *grid, Vec3 ear)
{
    visible_set_build(&paths->visible, grid, vec3_xy(ear), HEARING_RANGE);
    ARRAY_RESERVE(&paths->cells, SOUND_BUCKETS / 2);
    paths->cells.count = 0;
    memset(paths->buckets, 0, sizeof paths->buckets);
    reach(paths, (SoundCell){grid_spot_at(grid, ear), TRANSFORM_IDENTITY, vec3_xy(ear), 0, 1});
    for (int i = 0; i < paths->cells.count; i++) {
        const SoundCell from = paths->cells.items[i];
        const Cell *cell = grid_cell(grid, from.spot.pos);
        const bool dulled = i > 0 && (!cell->shaped || spot_has_features(grid, from.spot));
        const float clearness = from.clearness * (dulled ? cell_sound_share(grid, cell) : 1);
        if (clearness > 0 && from.steps < HEARING_RANGE) {
            spread(paths, grid, from, clearness);
        }
    }
}

void sound_paths_free(SoundPaths *paths)
{
    visible_set_free(&paths->visible);
    ARRAY_FREE(&paths->cells);
}

HeardSound sound_paths_locate(const SoundPaths *paths, const Grid *grid, Vec3 ear, Vec3 source)
{
    const CellPos pos = cell_pos_at(vec3_xy(source));
    HeardSound heard = {{HEARING_RANGE, 0}, 0};
    for (const VisibleCell *visible_cell = visible_set_find(&paths->visible, pos, NULL); visible_cell;
         visible_cell = visible_set_find(&paths->visible, pos, visible_cell)) {
        const Vec2 offset = vec3_xy(vec3_sub(untransformed(&visible_cell->transform, source), ear));
        /* Sounds are made at the feet, which any step would hide. */
        const Vec3 raised = {source.x, source.y, max_float(source.z, grid_gap_at(grid, source).floor + 0.3F)};
        if (vec2_length(offset) < vec2_length(heard.offset) &&
            !transform_is_mirrored(&visible_cell->transform) &&
            ray_connects(grid, RAY_SIGHT, ear, raised, &visible_cell->transform)) {
            heard = (HeardSound){offset, 1};
        }
    }
    const int index = paths->buckets[bucket_of(paths, grid_spot_at(grid, source))];
    if (heard.clearness > 0 || index == 0) {
        return heard;
    }
    const SoundCell *way = &paths->cells.items[index - 1];
    const Vec2 direction = vec2_unit(vec2_sub(way->corner, vec3_xy(ear)));
    return (HeardSound){vec2_scale(direction, (float)way->steps * CELLS_PER_STEP),
                        way->clearness * ROUND_A_CORNER};
}

Stereo heard_loudness(HeardSound heard, float angle)
{
    const float distance = vec2_length(heard.offset);
    const float far = max_float(distance - FULL_LOUDNESS_WITHIN, 0);
    const float share_of_range = min_float(distance / (HEARING_RANGE * CELLS_PER_STEP), 1);
    /* What is almost underfoot has no side. */
    const Vec2 direction = vec2_scale(heard.offset, 1 / max_float(distance, 1));
    const Vec2 facing = vec2_from_angle(angle);
    const float pan = WIDEST_PAN * vec2_dot(direction, vec2_right(facing));
    const float loudness = heard.clearness / (1 + far / HALF_LOUDNESS_AFTER) *
                           (1 - share_of_range * share_of_range) *
                           lerp(1, FROM_BEHIND, max_float(-vec2_dot(direction, facing), 0));
    /* The two ears' power adds up to the same at every angle. */
    return (Stereo){loudness * sqrtf((1 - pan) / 2), loudness * sqrtf((1 + pan) / 2)};
}
