/* Where monsters may walk, fly or be knocked to, where they may notice the player, and what their attacks may
 * hit. A walker is taken never to lose height, which covers every fall and throw. */
#include "bound/internal.h"

static void spread_clear(Spread *spread)
{
    ARRAY_EACH(const int, cell, &spread->cells) {
        spread->listed[*cell] = false;
    }
    spread->cells.count = 0;
}

static void spread_add(Spread *spread, int cell, float level)
{
    if (!spread->listed[cell]) {
        spread->listed[cell] = true;
        ARRAY_PUSH(&spread->cells, cell);
    } else if (level <= spread->levels[cell]) {
        return;
    }
    spread->levels[cell] = level;
    ARRAY_PUSH(&spread->queue, cell);
}

/* Whether the cell is shut to everything from bodies up to `last`. A pane with an open end is not. */
static bool is_shut(const Bound *bound, CellPos pos, Blocked last)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const Heights heights = heights_of(bound, pos, bound->unlocks);
    if (!cell_has_panel(cell)) {
        return wall_stays(bound, pos, bound->unlocks) ||
               (heights.low_floor >= heights.ceiling && !grid_style(grid, cell)->sky);
    }
    bool shut = !(nav_cell_flags(&bound->nav, pos) & NAV_PORTAL);
    for (Blocked what = BLOCKS_BODIES; what <= last; what++) {
        shut = shut && panel_stays(bound, pos, bound->unlocks, what);
    }
    for (int turn = 0; turn <= 2; turn += 2) {
        const CellPos end = cell_pos_step(pos, side_turn((Side)cell->heading, turn));
        shut = shut && (wall_stays(bound, end, bound->unlocks) || cell_has_panel(grid_cell(grid, end)));
    }
    return shut;
}

static void spread_from(Bound *bound, int cell, Side side, Blocked last)
{
    const Grid *grid = &bound->map->grid;
    const CellPos pos = grid_pos(grid, cell);
    const float level = bound->spread.levels[cell];
    for (Way way = way_begin(bound, pos, side, bound->unlocks, false); way_next(&way); bound->work++) {
        if (is_shut(bound, way.next.pos, last)) {
            continue;
        }
        const Heights far = heights_of(bound, way.next.pos, bound->unlocks);
        if (way.next.through_portal || far.low_floor <= level + PLAYER_STEP_HEIGHT + SLACK) {
            const float most = level < ENDLESS_HEIGHT ? far.ceiling : ENDLESS_HEIGHT;
            spread_add(&bound->spread, grid_index(grid, way.next.pos),
                       clamp_float(level + max_float(way.rise.high, 0), far.top, most));
        }
    }
}

static void spread_run(Bound *bound, Blocked last)
{
    CellIndices *queue = &bound->spread.queue;
    for (int next = 0; next < queue->count && !bound_gave_up(bound); next++) {
        for (Side side = 0; side < SIDE_COUNT; side++) {
            spread_from(bound, queue->items[next], side, last);
        }
    }
    queue->count = 0;
}

static bool may_move(const Map *map, const ThingKind *kind)
{
    bool moves = kind->speed > 0 || kind->mass > 0 || kind->becomes || kind_summons(map, kind);
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        moves = moves || kind->ai_params.attacks[i].lunge > 0;
    }
    return moves;
}

/* What it becomes or summons may fly. */
static void add_monster(Bound *bound, const Placement *monster)
{
    const Map *map = bound->map;
    const ThingKind *kind = placement_kind(map, monster);
    const CellPos pos = cell_pos_at(monster->position);
    const bool flies = kind->ai_params.hover > 0 || kind->becomes || kind->hangs || kind_summons(map, kind) ||
                       kind_highest_leap(kind) + AIR_STEP_HEIGHT > PLAYER_STEP_HEIGHT;
    spread_add(&bound->spread, grid_index(&map->grid, pos),
               flies ? ENDLESS_HEIGHT
                     : heights_of(bound, pos, bound->unlocks).high_floor + max_float(monster->z, 0));
}

bool roam_monster(Bound *bound, const Placement *monster)
{
    /* One that only damage can wake has to be hit where it lies. */
    const bool wakes = !monster->asleep || (bound->unlocks & unlock_of_tag(monster->tag, VERB_OPEN));
    if (!wakes || !may_move(bound->map, placement_kind(bound->map, monster))) {
        return false;
    }
    spread_clear(&bound->spread);
    add_monster(bound, monster);
    spread_run(bound, BLOCKS_BODIES);
    return true;
}

static void mark_cell(Bound *bound, int cell, BoundMark mark)
{
    if (!(bound->marks[cell] & mark)) {
        bound->marks[cell] |= (uint8_t)mark;
        bound->changed = true;
        if (mark == MARK_MONSTER) {
            reach_queue(bound, cell);
        }
    }
}

static void mark_spread(Bound *bound, Blocked last, BoundMark mark)
{
    spread_run(bound, last);
    ARRAY_EACH(const int, cell, &bound->spread.cells) {
        mark_cell(bound, *cell, mark);
    }
    spread_clear(&bound->spread);
}

void roam_mark_monsters(Bound *bound)
{
    const Map *map = bound->map;
    const Grid *grid = &map->grid;
    spread_clear(&bound->spread);
    ARRAY_EACH(const Placement, thing, &map->things) {
        const ThingKind *kind = placement_kind(map, thing);
        const CellPos pos = cell_pos_at(thing->position);
        if (kind->role == ROLE_MONSTER && placement_is_on(thing, bound->difficulty) &&
            grid_contains(grid, pos)) {
            mark_cell(bound, grid_index(grid, pos), MARK_MONSTER);
            if (may_move(map, kind)) {
                add_monster(bound, thing);
            }
        }
    }
    ARRAY_EACH(const int, cell, &bound->stone_fronts) {
        if (bound->marks[*cell] & MARK_SPARKED) {
            spread_add(&bound->spread, *cell, ENDLESS_HEIGHT);
        }
    }
    mark_spread(bound, BLOCKS_BODIES, MARK_MONSTER);
    bound->work += map->things.count + grid_area(grid) / 2;
    if (!bound->threats.monsters_attack || bound->actors.count == 0) {
        return;
    }
    for (int cell = 0; cell < grid_area(grid); cell++) {
        if (bound->cells[cell].entered && !is_shut(bound, grid_pos(grid, cell), BLOCKS_SIGHT)) {
            spread_add(&bound->spread, cell, ENDLESS_HEIGHT);
        }
    }
    mark_spread(bound, BLOCKS_SIGHT, MARK_IN_SIGHT);
    for (int cell = 0; cell < grid_area(grid); cell++) {
        if ((bound->marks[cell] & MARK_MONSTER) && (bound->marks[cell] & MARK_IN_SIGHT)) {
            spread_add(&bound->spread, cell, ENDLESS_HEIGHT);
        }
    }
    mark_spread(bound, BLOCKS_BULLETS, MARK_UNDER_FIRE);
}
