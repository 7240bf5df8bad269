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

static bool may_have_no_portal(const Bound *bound, CellPos pos, Side side, Unlocks unlocks)
{
    const Grid *grid = &bound->nav.grid;
    for (const PortalLink *link = grid_link(grid, pos, side); link; link = next_on_edge(grid, link)) {
        if (!link_may_be(bound, link, unlocks, VERB_CLOSE)) {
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
                 .link = grid_link(backwards ? &bound->reversed : &bound->nav.grid, pos, side),
                 .backwards = backwards};
}

bool way_next(Way *way)
{
    const Bound *bound = way->bound;
    const Grid *grid = way->backwards ? &bound->reversed : &bound->nav.grid;
    while (way->link) {
        const PortalLink *link = way->link;
        way->link = next_on_edge(grid, link);
        if (link_may_be(bound, link, way->unlocks, VERB_OPEN)) {
            const float rise = grid_cell(grid, link->to)->floor - grid_cell(grid, link->from)->floor;
            way->next = (Neighbour){
                link->to, transform_between(link->from, link->from_side, link->to, link->to_side, rise), true,
                EVERY_STOREY};
            way->heading = side_opposite(link->to_side);
            return true;
        }
    }
    if (way->ended) {
        return false;
    }
    way->ended = true;
    way->next = (Neighbour){cell_pos_step(way->pos, way->side), TRANSFORM_IDENTITY, false, EVERY_STOREY};
    way->heading = way->side;
    return way->backwards ? may_have_no_portal(bound, way->next.pos, side_opposite(way->side), way->unlocks)
                          : may_have_no_portal(bound, way->pos, way->side, way->unlocks);
}

Heights heights_of(const Bound *bound, CellPos pos, Unlocks unlocks)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    if (style->lift.start == LIFT_NONE ||
        (style->lift.start == LIFT_ON_TAG && !(unlocks & unlock_of_tag(style->tag, VERB_OPEN)))) {
        return (Heights){cell->floor, cell->floor, cell->ceiling};
    }
    const Gap far = lift_gap(grid, pos, 1);
    return (Heights){min_float(cell->floor, far.floor), max_float(cell->floor, far.floor),
                     max_float(cell->ceiling, far.ceiling)};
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

bool panel_stays(const Bound *bound, CellPos pos, Unlocks unlocks, Blocked what)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    if (!cell_has_panel(cell) || !fixture_blocks(grid, cell, what) ||
        (what != BLOCKS_BODIES && grid_style(grid, cell)->window_height > 0)) {
        return false;
    }
    const CellStyle *style = grid_style(grid, cell);
    return !cell_is_door(cell) || (style->tag ? !(unlocks & unlock_of_tag(style->tag, VERB_OPEN))
                                              : !unlocks_open(unlocks, style->lock));
}
