/* What the level's machinery may have done to its cells and portals. */
#include "bound/internal.h"

static bool link_may_be(const Bound *bound, const PortalLink *link, Unlocks unlocks, Verb verb)
{
    return bound->map->portals.items[link->portal].closed == (verb == VERB_CLOSE) ||
           (unlocks & unlock_of_tag(link->tag, verb));
}

static const PortalLink *next_on_edge(const Grid *grid, const PortalLink *link)
{
    const PortalLink *next = link + 1;
    const bool same = next < grid->links + grid->link_count && cell_pos_equal(next->from, link->from) &&
                      next->from_side == link->from_side;
    return same ? next : NULL;
}

/* On any storey. */
static const PortalLink *first_on_edge(const Grid *grid, CellPos pos, Side side)
{
    const PortalLink *first = NULL;
    for (int storey = 0; storey < cell_storey_count(grid, grid_cell(grid, pos)); storey++) {
        const PortalLink *link = grid_link(grid, pos, storey, side);
        first = link && (!first || link < first) ? link : first;
    }
    return first;
}

static bool may_have_no_portal(const Bound *bound, CellPos pos, Side side, Unlocks unlocks)
{
    const Grid *grid = &bound->nav.grid;
    for (const PortalLink *link = first_on_edge(grid, pos, side); link; link = next_on_edge(grid, link)) {
        const bool whole_edge = !link->one_storey || cell_storey_count(grid, grid_cell(grid, pos)) == 1;
        if (whole_edge && !link_may_be(bound, link, unlocks, VERB_CLOSE)) {
            return false;
        }
    }
    return true;
}

Way way_begin(const Bound *bound, CellPos pos, Side side, Unlocks unlocks, bool backwards)
{
    return (Way){.bound = bound,
                 .unlocks = unlocks,
                 .pos = pos,
                 .side = side,
                 .link = first_on_edge(backwards ? &bound->reversed : &bound->nav.grid, pos, side),
                 .backwards = backwards};
}

static MinMax sill_of(const Way *way, Spot spot, Side side)
{
    const Heights heights = heights_of(way->bound, spot.pos, way->unlocks);
    const float sill = grid_sill(&way->bound->map->grid, spot.pos, spot.storey, side);
    return spot.storey > 0 ? (MinMax){sill, sill} : (MinMax){heights.low_floor, heights.high_floor};
}

static void take_link(Way *way, const PortalLink *link)
{
    const Grid *grid = &way->bound->map->grid;
    const MinMax near = sill_of(way, (Spot){link->from, link->from_storey}, link->from_side);
    const MinMax far = sill_of(way, (Spot){link->to, link->to_storey}, link->to_side);
    const float rise = grid_sill(grid, link->to, link->to_storey, link->to_side) -
                       grid_sill(grid, link->from, link->from_storey, link->from_side);
    way->next =
        (Neighbour){link->to, transform_between(link->from, link->from_side, link->to, link->to_side, rise),
                    true, EVERY_STOREY};
    way->heading = side_opposite(link->to_side);
    way->rise = (MinMax){far.low - near.high, far.high - near.low};
    way->least_feet = slabs_lowest_floor(way->bound, (Spot){link->from, link->from_storey});
}

bool way_next(Way *way)
{
    const Bound *bound = way->bound;
    const Grid *grid = way->backwards ? &bound->reversed : &bound->nav.grid;
    while (way->link) {
        const PortalLink *link = way->link;
        way->link = next_on_edge(grid, link);
        if (link_may_be(bound, link, way->unlocks, VERB_OPEN)) {
            take_link(way, link);
            return true;
        }
    }
    if (way->ended) {
        return false;
    }
    way->ended = true;
    way->next = (Neighbour){cell_pos_step(way->pos, way->side), TRANSFORM_IDENTITY, false, EVERY_STOREY};
    way->heading = way->side;
    way->rise = (MinMax){0, 0};
    way->least_feet = -ENDLESS_HEIGHT;
    return way->backwards ? may_have_no_portal(bound, way->next.pos, side_opposite(way->side), way->unlocks)
                          : may_have_no_portal(bound, way->pos, way->side, way->unlocks);
}

Heights heights_of(const Bound *bound, CellPos pos, Unlocks unlocks)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    const bool rests = style->lift.start == LIFT_NONE || (style->lift.start == LIFT_ON_TAG &&
                                                          !(unlocks & unlock_of_tag(style->tag, VERB_OPEN)));
    const Gap far = rests ? (Gap){cell->floor, cell->ceiling} : lift_gap(grid, pos, 1);
    Heights heights = {min_float(cell->floor, far.floor), max_float(cell->floor, far.floor),
                       max_float(cell->ceiling, far.ceiling), -ENDLESS_HEIGHT};
    if (cell->shaped) {
        const CellFace top = cell_storey(grid, cell, style->slab_count).floor;
        heights.low_floor += style->floor_profile ? style->floor_profile->lowest : 0;
        heights.high_floor += style->floor_profile ? style->floor_profile->highest : 0;
        heights.ceiling += style->ceiling_profile ? style->ceiling_profile->highest : 0;
        heights.top = face_highest(&top);
    }
    heights.top = max_float(heights.top, heights.high_floor);
    return heights;
}

bool wall_stays(const Bound *bound, CellPos pos, Unlocks unlocks)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    if (!cell_is_wall(cell) || style->push_cells == 0 || !grid_contains(grid, pos)) {
        return cell_is_wall(cell);
    }
    return style->tag ? !(unlocks & unlock_of_tag(style->tag, VERB_OPEN))
                      : !(bound->marks[grid_index(grid, pos)] & MARK_PUSHED);
}

bool panel_is_shut(const Bound *bound, CellPos pos, Unlocks unlocks, Blocked what)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    if (!(cell_has_panel(cell) || style->filling == FILLING_PANE) || !panel_blocks(style, what) ||
        (what != BLOCKS_BODIES && style->window_height > 0)) {
        return false;
    }
    return !cell_is_door(cell) || (style->tag ? !(unlocks & unlock_of_tag(style->tag, VERB_OPEN))
                                              : !unlocks_open(unlocks, style->lock));
}

bool panel_stays(const Bound *bound, CellPos pos, Unlocks unlocks, Blocked what)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    return cell_has_panel(cell) && cell_storey_count(grid, cell) == 1 &&
           panel_is_shut(bound, pos, unlocks, what);
}
