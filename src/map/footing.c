#include "gloamgate/map/footing.h"

#define STAND_MARGIN 0.05F
#define FARTHEST_STAND 0.45F /* from the centre, along either axis */
#define SIDLE 0.25F          /* from the middle of an edge, to get past an outline */

/* The list's storey that has this number, or NULL. */
static const Storey *numbered(const Storeys *storeys, int number)
{
    for (int i = 0; i < storeys->count; i++) {
        if (storeys->items[i].number == number) {
            return &storeys->items[i];
        }
    }
    return NULL;
}

static bool has_room_in_zone(const Grid *grid, Spot spot, const Walker *walker, bool inside)
{
    Storeys storeys;
    cell_storeys(grid, grid_cell(grid, spot.pos), inside, &storeys);
    const Storey *storey = numbered(&storeys, spot.storey);
    return storey && gap_fits(storey_gap(storey, spot.pos, cell_pos_centre(spot.pos), 0), walker->height);
}

bool footing_point(const Grid *grid, Spot spot, const Walker *walker, Vec2 *point)
{
    const Outline *outline = &grid_style(grid, grid_cell(grid, spot.pos))->outline;
    *point = cell_pos_centre(spot.pos);
    if (outline->type == OUTLINE_NONE) {
        return true;
    }
    const bool inside = has_room_in_zone(grid, spot, walker, true);
    if (inside == has_room_in_zone(grid, spot, walker, false)) {
        return inside;
    }
    const Vec2 hub = vec2_sub(outline_point(outline, spot.pos), *point);
    if (!inside && outline->type == OUTLINE_RING && max_float(fabsf(hub.x), fabsf(hub.y)) < FARTHEST_STAND) {
        return false; /* a pillar: no one point serves all the ways past it */
    }
    Vec2 outward;
    const float away = inside ? -1 : 1;
    const float clearance = away * outline_distance(outline, spot.pos, *point, &outward);
    const Vec2 shift = vec2_scale(outward, away * max_float(walker->radius + STAND_MARGIN - clearance, 0));
    *point = vec2_add(*point, shift);
    return max_float(fabsf(shift.x), fabsf(shift.y)) <= FARTHEST_STAND;
}

static bool is_clear_of_wall(const Grid *grid, CellPos pos, Vec2 point, const Walker *walker)
{
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    return style->filling != FILLING_WALL ||
           outline_distance(&style->outline, pos, point, NULL) >= walker->radius;
}

/* The room at a point of its cell for a body that comes from its stand point, which may take it on or off a
 * low cut slab. `spot` becomes where it is then. */
static Gap gap_on_the_way(const Grid *grid, Spot *spot, Vec2 point, const Walker *walker)
{
    Storeys storeys;
    grid_storeys(grid, spot->pos, point, &storeys);
    if (storeys.count == 0 || !is_clear_of_wall(grid, spot->pos, point, walker)) {
        return NO_GAP;
    }
    const Storey *same = numbered(&storeys, spot->storey);
    if (same && gap_fits(storey_gap(same, spot->pos, point, 0), walker->height)) {
        return storey_gap(same, spot->pos, point, 0);
    }
    const Storey own = cell_storey(grid, grid_cell(grid, spot->pos), spot->storey);
    for (int i = storeys.count - 1; i >= 0; i--) {
        const Gap gap = storey_gap(&storeys.items[i], spot->pos, point, 0);
        if (gap_is_level_with(storey_gap(&own, spot->pos, point, 0), gap, walker->step, walker->height)) {
            spot->storey = storeys.items[i].number;
            return gap;
        }
    }
    return NO_GAP;
}

static unsigned onward_at(const Grid *grid, Spot from, Vec2 edge, const Walker *walker, const Neighbour *next)
{
    const Gap own = gap_on_the_way(grid, &from, edge, walker);
    const Vec2 beyond = vec3_xy(transform_point(&next->transform, vec3_make(edge, 0)));
    Storeys storeys;
    grid_storeys(grid, next->pos, beyond, &storeys);
    unsigned reached = 0;
    for (int i = 0; i < storeys.count && is_clear_of_wall(grid, next->pos, beyond, walker); i++) {
        const Storey *storey = &storeys.items[i];
        const Gap gap = storey_gap(storey, next->pos, beyond, next->transform.shift.z);
        if (neighbour_admits(next, storey->number) &&
            gap_is_level_with(own, gap, walker->step, walker->height)) {
            reached |= 1U << storey->number;
        }
    }
    return reached;
}

unsigned footing_onward(const Grid *grid, Spot from, Side side, const Walker *walker, Neighbour *next)
{
    *next = grid_neighbour(grid, from.pos, from.storey, side);
    const Cell *here = grid_cell(grid, from.pos);
    const Cell *there = grid_cell(grid, next->pos);
    if (cell_is_wall(here) || cell_is_wall(there)) {
        return 0;
    }
    if (!here->shaped && !there->shaped) {
        /* A body that is already squeezed counts as no taller than its cell. */
        return gap_is_level_with(cell_gap(here, 0), cell_gap(there, next->transform.shift.z), walker->step,
                                 min_float(walker->height, here->ceiling - here->floor));
    }
    const Vec2 middle = vec2_along(cell_pos_centre(from.pos), side_direction(side), 0.5F);
    const Vec2 aside = vec2_scale(vec2_right(side_direction(side)), SIDLE);
    unsigned reached = onward_at(grid, from, middle, walker, next);
    if (grid_style(grid, here)->outline.type != OUTLINE_NONE ||
        grid_style(grid, there)->outline.type != OUTLINE_NONE) {
        reached |= onward_at(grid, from, vec2_add(middle, aside), walker, next) |
                   onward_at(grid, from, vec2_sub(middle, aside), walker, next);
    }
    return reached;
}
