/* Does everything that may be done, over and over, until nothing new comes of it. */
#include "bound/internal.h"

#include "gloamgate/map/spark.h"

#include <string.h>

/* Monsters cost the most to follow, so they wait until all else has been done. */
static void settle(Bound *bound, bool stop_at_exit)
{
    const Map *map = bound->map;
    while (bound->changed && !(stop_at_exit && bound->exits) && !bound_gave_up(bound)) {
        reach_spread(bound);
        bound->changed = false;
        for (int i = 0; i < bound->machines.count && !bound_gave_up(bound); i++) {
            prizes_of_cell(bound, bound->machines.items[i]);
        }
        ARRAY_EACH(const int, thing_id, &bound->actors) {
            const Placement *thing = &map->things.items[*thing_id];
            if (placement_kind(map, thing)->role == ROLE_PICKUP) {
                prizes_of_pickup(bound, thing);
            } else if (placement_is_waylamp(map, thing)) {
                prizes_of_lamp(bound, thing);
            }
        }
        if (!bound->changed && bound->lantern) {
            lantern_open_ends(bound);
        }
        if (!bound->changed && !bound->coarse && bound->threats.monster_kinds > 0) {
            roam_mark_monsters(bound);
        }
        if (!bound->changed) {
            prizes_of_kills(bound);
        }
    }
}

/* What is too costly to follow in detail is tried once more without heights or lines of fire. */
static void run(Bound *bound, bool stop_at_exit)
{
    settle(bound, stop_at_exit);
    if (bound_gave_up(bound) && !bound->coarse) {
        const size_t area = (size_t)grid_area(&bound->map->grid);
        memset(bound->cells, 0, area * sizeof(Presence));
        memset(bound->marks, 0, area);
        bound->coarse = true;
        bound->work = bound->queue.count = bound->sparked = 0;
        reach_begin(bound);
        settle(bound, stop_at_exit);
    }
}

bool bound_may_finish(Bound *bound)
{
    run(bound, true);
    return bound->exits || bound_gave_up(bound);
}

bool bound_may_enter(Bound *bound, CellPos pos)
{
    run(bound, false);
    return reach_has_features(bound, grid_index(&bound->map->grid, pos)) || bound_gave_up(bound);
}

static void list_machinery(Bound *bound)
{
    const Map *map = bound->map;
    for (int cell = 0; cell < grid_area(&map->grid); cell++) {
        const CellStyle *style = grid_style(&map->grid, &map->grid.cells[cell]);
        if (style->on_use || style->on_enter || style->exit || style->push_cells > 0) {
            ARRAY_PUSH(&bound->machines, cell);
        }
    }
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        const Placement *thing = &map->things.items[thing_id];
        const ThingKind *kind = placement_kind(map, thing);
        if (thing_id != map->player && placement_is_on(thing, bound->difficulty) &&
            grid_contains(&map->grid, cell_pos_at(thing->position)) &&
            (thing->then || kind->gives.lantern || kind->burst.damage > 0 ||
             threats_keys_of(bound, thing->kind))) {
            ARRAY_PUSH(&bound->actors, thing_id);
        }
    }
}

static void open_and_reverse_links(Bound *bound)
{
    Grid *grid = &bound->nav.grid;
    Grid *reversed = &bound->reversed;
    *reversed = grid_copy(grid);
    for (int i = 0; i < grid->link_count; i++) {
        PortalLink *link = &grid->links[i];
        link->open = true;
        reversed->links[i] = (PortalLink){.from = link->to,
                                          .to = link->from,
                                          .from_side = link->to_side,
                                          .to_side = link->from_side,
                                          .one_storey = link->one_storey,
                                          .from_storey = link->to_storey,
                                          .to_storey = link->from_storey,
                                          .tag = link->tag,
                                          .portal = link->portal,
                                          .open = true};
        reversed->cells[grid_index(grid, link->from)].linked = 0;
    }
    grid_index_links(reversed);
}

Bound *bound_make(const Map *map, Difficulty difficulty, bool brings_weapons, const Cancel *cancel)
{
    const size_t area = (size_t)grid_area(&map->grid);
    Bound *bound = memory_make(1, sizeof(Bound));
    *bound = (Bound){
        .map = map,
        .cancel = cancel,
        .difficulty = difficulty,
        .cells = memory_make(area, sizeof(Presence)),
        .marks = memory_make(area, 1),
        .spread = {.levels = memory_make(area, sizeof(float)), .listed = memory_make(area, sizeof(bool))},
        .destroyed = memory_make((size_t)map->things.count, sizeof(bool))};
    nav_grid_make(&bound->nav, map, difficulty);
    open_and_reverse_links(bound);
    solids_make(&bound->solids, map, difficulty);
    threats_find(bound, brings_weapons);
    list_machinery(bound);
    lantern_list_fronts(bound);
    bound->lantern = brings_weapons || bound->threats.drops_lantern || map_starts_with_lantern(map);
    bound->threats.throws_player |=
        bound->stone_fronts.count > 0 && (bound->lantern || map_offers_lantern(map));
    reach_begin(bound);
    return bound;
}

void bound_free(Bound *bound)
{
    if (!bound) {
        return;
    }
    nav_grid_free(&bound->nav);
    grid_free(&bound->reversed);
    solids_free(&bound->solids);
    ARRAY_FREE(&bound->threats.weapons);
    free(bound->cells);
    free(bound->marks);
    ARRAY_FREE(&bound->flights);
    ARRAY_FREE(&bound->queue);
    free(bound->spread.levels);
    free(bound->spread.listed);
    ARRAY_FREE(&bound->spread.cells);
    ARRAY_FREE(&bound->spread.queue);
    free(bound->destroyed);
    ARRAY_FREE(&bound->machines);
    ARRAY_FREE(&bound->stone_fronts);
    ARRAY_FREE(&bound->actors);
    free(bound);
}
