/* Where the player may get to, and with what. Keys and tags flow from cell to cell with the player, so what
 * is gained at the bottom of a pit opens nothing above it. */
#include "bound/internal.h"

#define RISE_SECONDS 0.34F /* from leaving the edge to the top of the latest jump */
#define LATE_JUMP_DROP 0.06F

/* A body is held up until its centre is a radius past one edge, and caught a radius before the other. */
static float flight_feet(const Bound *bound, const Flight *flight)
{
    const float speed = bound->threats.throws_player ? THROWN_SPEED_LIMIT : PLAYER_RUN_SPEED;
    const float falling = max_float(((float)flight->flown - 2 * PLAYER_RADIUS) / speed - RISE_SECONDS, 0);
    return flight->highest + JUMP_RISE - GRAVITY / 2 * falling * falling;
}

static Heights heights_at(const Bound *bound, int cell)
{
    return heights_of(bound, grid_pos(&bound->map->grid, cell), bound->cells[cell].unlocks);
}

float reach_highest_feet(const Bound *bound, int cell)
{
    const Presence *presence = &bound->cells[cell];
    float feet = presence->stand + JUMP_RISE;
    for (int i = 0; presence->flights && i < FLIGHTS_PER_CELL; i++) {
        const Flight *flight = &bound->flights.items[presence->flights - 1].items[i];
        feet = flight->unlocks ? max_float(feet, flight_feet(bound, flight)) : feet;
    }
    return min_float(feet, heights_at(bound, cell).ceiling - bound->body_height + SLACK);
}

void reach_queue(Bound *bound, int cell)
{
    bound->changed = true;
    if (bound->cells[cell].unlocks && !(bound->marks[cell] & MARK_QUEUED)) {
        bound->marks[cell] |= MARK_QUEUED;
        ARRAY_PUSH(&bound->queue, cell);
    }
}

bool reach_has_features(const Bound *bound, int cell)
{
    const Grid *grid = &bound->map->grid;
    const Spot spot = {grid_pos(grid, cell), grid_style(grid, &grid->cells[cell])->storey};
    return bound->cells[cell].entered &&
           slabs_lowest_floor(bound, spot) <= reach_highest_feet(bound, cell) + LEDGE_LIP;
}

/* Whether the player may be anywhere in the cell once they are in it. */
static bool is_plain(const Bound *bound, int cell)
{
    const Grid *grid = &bound->map->grid;
    return !bound->solids.first[cell] && !cell_has_panel(&grid->cells[cell]) &&
           grid_style(grid, &grid->cells[cell])->filling == FILLING_NONE;
}

static bool can_mount(const Bound *bound, int cell, float top)
{
    return top <= reach_highest_feet(bound, cell) + LEDGE_LIP &&
           has_head_room(bound, top, heights_at(bound, cell).ceiling);
}

/* The lowest and the highest that the top of a prop may be. */
static MinMax top_of(const Bound *bound, const Placement *thing)
{
    const Map *map = bound->map;
    const CellPos pos = cell_pos_at(thing->position);
    const float height = placement_height(thing, placement_kind(map, thing));
    const float home = placement_bottom(map, thing, lift_gap(&map->grid, pos, 0)) + height;
    const float far = placement_bottom(map, thing, lift_gap(&map->grid, pos, 1)) + height;
    return (MinMax){min_float(home, far), max_float(home, far)};
}

/* Onto the highest of the cell's slabs, props and monsters that can be climbed, one from another. */
static void climb(Bound *bound, int cell)
{
    Presence *presence = &bound->cells[cell];
    const Heights heights = heights_at(bound, cell);
    const Threats *threats = &bound->threats;
    float base = heights.high_floor;
    for (float before = -ENDLESS_HEIGHT; presence->stand > before && !bound_gave_up(bound);) {
        before = presence->stand;
        base = max_float(base, slabs_support(bound, grid_pos(&bound->map->grid, cell), heights,
                                             reach_highest_feet(bound, cell)));
        for (const Solid *solid = NULL; (solid = solids_next(&bound->solids, cell, solid)); bound->work++) {
            const MinMax top = top_of(bound, solid->thing);
            base = can_mount(bound, cell, top.low) ? max_float(base, top.high) : base;
        }
        const bool rides = (bound->marks[cell] & MARK_MONSTER) &&
                           can_mount(bound, cell, heights.low_floor + threats->shortest_monster);
        const float top = base + (rides ? threats->monster_stack : 0);
        presence->stand = max_float(before, min_float(top, heights.ceiling - bound->body_height + SLACK));
    }
}

/* How far a prop keeps the player's centre from its own, in one cell; 0 if it does not. */
static float clearance_of(const Bound *bound, int cell, const Placement *thing)
{
    const Map *map = bound->map;
    const ThingKind *kind = placement_kind(map, thing);
    const MinMax top = top_of(bound, thing);
    const float clearance = placement_radius(thing, kind) + PLAYER_RADIUS - SLACK;
    const bool goes = bound->coarse || kind->health > 0 || kind->role == ROLE_PICKUP;
    const bool beyond_portal =
        map->grid.cells[cell].linked && cell != grid_index(&map->grid, cell_pos_at(thing->position));
    const bool round_start =
        vec2_length(vec2_sub(map->things.items[map->player].position, thing->position)) < clearance;
    const bool overhead =
        has_head_room(bound, heights_at(bound, cell).low_floor, top.high - placement_height(thing, kind));
    return goes || beyond_portal || round_start || overhead || can_mount(bound, cell, top.low) ? 0
                                                                                               : clearance;
}

bool reach_is_kept_from(const Bound *bound, int cell, Vec2 point, float distance)
{
    for (const Solid *solid = NULL; (solid = solids_next(&bound->solids, cell, solid));) {
        if (vec2_length(vec2_sub(point, solid->thing->position)) + distance <
            clearance_of(bound, cell, solid->thing)) {
            return true;
        }
    }
    return false;
}

static bool can_enter(const Bound *bound, Heights from, CellPos pos, Heights to, Side heading, float feet)
{
    return to.low_floor <= feet + LEDGE_LIP &&
           has_head_room(bound, max_float(from.low_floor, to.low_floor),
                         min_float(from.ceiling, to.ceiling)) &&
           (!grid_cell(&bound->map->grid, pos)->shaped ||
            slabs_admit(bound, pos, side_opposite(heading), from, feet));
}

/* Those that are too near a neighbour which the body cannot overlap. */
static Squares squares_of_margins(const Bound *bound, int cell)
{
    const CellPos pos = grid_pos(&bound->map->grid, cell);
    const unsigned linked = bound->map->grid.cells[cell].linked | bound->reversed.cells[cell].linked;
    Squares squares = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos next = cell_pos_step(pos, side);
        if (!(linked >> side & 1) &&
            (wall_stays(bound, next, bound->unlocks) ||
             !can_enter(bound, heights_at(bound, cell), next, heights_of(bound, next, bound->unlocks), side,
                        reach_highest_feet(bound, cell)))) {
            squares |= squares_covered(pos, cell_box(next), PLAYER_RADIUS + SLACK);
        }
    }
    return squares;
}

Squares reach_squares(Bound *bound, int cell)
{
    const Map *map = bound->map;
    const CellPos pos = grid_pos(&map->grid, cell);
    const Presence *presence = &bound->cells[cell];
    if (!presence->unlocks) {
        return 0;
    }
    bound->work += WORK_OF_SQUARES;
    Squares taken = squares_of_margins(bound, cell);
    for (const Solid *solid = NULL; (solid = solids_next(&bound->solids, cell, solid));) {
        const Vec2 centre = solid->thing->position;
        taken |= squares_covered(pos, (Box){centre, centre}, clearance_of(bound, cell, solid->thing));
        bound->work += WORK_OF_SQUARES;
    }
    const CellStyle *style = grid_style(&map->grid, &map->grid.cells[cell]);
    const bool shut = panel_is_shut(bound, pos, presence->unlocks, BLOCKS_BODIES) &&
                      !slabs_bypass_panel(bound, pos, reach_highest_feet(bound, cell));
    Box panel;
    if (shut && cell_fixture(&map->grid.cells[cell], pos, &panel)) {
        /* A body just fits between the end of a pane and the corner of a wall. */
        taken |= squares_covered(pos, panel, PLAYER_RADIUS - SLACK);
    } else if (shut || style->filling == FILLING_WALL) {
        taken |= squares_by_outline(pos, &style->outline, !shut, PLAYER_RADIUS - SLACK);
    }
    /* Someone who starts too near to something may still walk away from it. */
    const Vec2 start = map->things.items[map->player].position;
    if (cell_pos_equal(pos, cell_pos_at(start)) &&
        !(squares_touching(pos, (Box){start, start}, 0) & ~taken)) {
        return ALL_SQUARES;
    }
    return squares_fill(presence->entries, ~taken);
}

static bool merge_flight(Bound *bound, Presence *presence, const Flight *flight, int axis)
{
    if (!presence->flights) {
        ARRAY_PUSH(&bound->flights, (Flights){0});
        presence->flights = bound->flights.count;
        bound->work += WORK_OF_FLIGHTS;
    }
    Flight *known = &bound->flights.items[presence->flights - 1].items[(ptrdiff_t)axis * FLIGHTS_OF_A_SORT];
    const float apart = fabsf(known[0].highest - flight->highest);
    if (known[0].unlocks &&
        apart > (known[1].unlocks ? fabsf(known[1].highest - flight->highest) : PLAYER_STEP_HEIGHT)) {
        known++;
    }
    const Flight before =
        known->unlocks ? *known : (Flight){0, flight->highest, flight->lowest, flight->flown};
    *known = (Flight){before.unlocks | flight->unlocks, max_float(before.highest, flight->highest),
                      min_float(before.lowest, flight->lowest), min_int(before.flown, flight->flown)};
    return known->unlocks != before.unlocks || known->highest > before.highest ||
           known->lowest < before.lowest || known->flown < before.flown;
}

static void raise_stand(Bound *bound, int cell, float stand)
{
    if (stand > bound->cells[cell].stand) {
        bound->cells[cell].stand = stand;
        reach_queue(bound, cell);
    }
}

static void cross(Bound *bound, int from, const Way *way, Squares squares, Flight flight, int axis)
{
    if (wall_stays(bound, way->next.pos, flight.unlocks)) {
        return;
    }
    const int cell = grid_index(&bound->map->grid, way->next.pos);
    Presence *presence = &bound->cells[cell];
    const Heights near = heights_of(bound, way->pos, flight.unlocks);
    const Heights far = heights_of(bound, way->next.pos, flight.unlocks);
    const float feet = flight_feet(bound, &flight);
    const bool admitted =
        way->next.through_portal
            ? has_head_room(bound, far.low_floor, far.ceiling) && way->least_feet <= feet + LEDGE_LIP
            : can_enter(bound, near, way->next.pos, far, way->heading, feet);
    if ((presence->barred >> way->heading & 1) || !admitted) {
        return;
    }
    flight.highest += way->rise.high;
    flight.lowest += way->rise.low;
    if (!way->next.through_portal &&
        (bound->solids.first[cell] ||
         grid_style(&bound->map->grid, &bound->map->grid.cells[cell])->filling)) {
        /* Its rim holds a body for which a prop or a wall leaves no room. */
        raise_stand(bound, from, slabs_support(bound, way->next.pos, far, feet));
    }
    flight.highest -= max_float(flight_feet(bound, &flight) - (far.ceiling - bound->body_height), 0);
    const Presence before = *presence;
    presence->unlocks |= flight.unlocks;
    presence->entries |= squares_beyond(squares, way->side, way->heading);
    presence->stand = max_float(before.unlocks ? before.stand : -ENDLESS_HEIGHT,
                                bound->coarse ? ENDLESS_HEIGHT : far.high_floor);
    const bool flies =
        !bound->coarse && flight_feet(bound, &flight) > presence->stand + JUMP_RISE + SLACK / 2;

    presence->entries = is_plain(bound, cell) ? ALL_SQUARES : presence->entries;
    if ((flies && merge_flight(bound, presence, &flight, axis)) || presence->unlocks != before.unlocks ||
        presence->entries != before.entries) {
        reach_queue(bound, cell);
    }
}

static void leave(Bound *bound, int cell, Side side, Squares squares, Flight flight, int axis)
{
    const CellPos pos = grid_pos(&bound->map->grid, cell);
    for (Way way = way_begin(bound, pos, side, flight.unlocks, false); way_next(&way); bound->work++) {
        cross(bound, cell, &way, squares, flight,
              axis == FLIGHT_TURNED ? axis : side_is_east_or_west(way.heading));
    }
}

/* Most steps are to a cell that already has all that a jump from this one could bring. */
static bool is_old_ground(const Bound *bound, int cell, Side side)
{
    const Grid *grid = &bound->map->grid;
    const CellPos next = cell_pos_step(grid_pos(grid, cell), side);
    if (grid->cells[cell].linked || !grid_contains(grid, next)) {
        return false;
    }
    const Presence *here = &bound->cells[cell];
    const Presence *there = &bound->cells[grid_index(grid, next)];
    return there->entries == ALL_SQUARES && !(here->unlocks & ~there->unlocks) && there->stand >= here->stand;
}

static void visit(Bound *bound, int cell)
{
    Presence *presence = &bound->cells[cell];
    bound->work++;
    presence->stand =
        max_float(presence->stand, bound->coarse ? ENDLESS_HEIGHT : heights_at(bound, cell).high_floor);
    if (bound->solids.first[cell] || bound->map->grid.cells[cell].shaped ||
        (bound->marks[cell] & MARK_MONSTER)) {
        climb(bound, cell);
    }

    const Squares squares = is_plain(bound, cell) ? ALL_SQUARES : reach_squares(bound, cell);
    presence->entered = squares != 0;
    const Flight jump = {presence->unlocks, presence->stand, heights_at(bound, cell).low_floor, 0};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (!(squares & squares_along(side))) {
            continue;
        }
        if (!is_old_ground(bound, cell, side)) {
            leave(bound, cell, side, squares, jump, 0);
        }
        for (int i = 0; presence->flights && i < FLIGHTS_PER_CELL; i++) {
            Flight flight = bound->flights.items[presence->flights - 1].items[i];
            const bool turns = i / FLIGHTS_OF_A_SORT == !side_is_east_or_west(side);
            flight.flown += !turns;
            if (flight.unlocks) {
                leave(bound, cell, side, squares, flight, turns ? FLIGHT_TURNED : 0);
            }
        }
    }
}

void reach_spread(Bound *bound)
{
    for (int next = 0; next < bound->queue.count && !bound_gave_up(bound); next++) {
        const int cell = bound->queue.items[next];
        bound->marks[cell] &= (uint8_t)~MARK_QUEUED;
        visit(bound, cell);
    }
    bound->queue.count = 0;
}

void reach_arrive(Bound *bound, int cell, float feet)
{
    Presence *presence = &bound->cells[cell];
    const Presence before = *presence;
    const Heights heights = heights_of(bound, grid_pos(&bound->map->grid, cell), bound->unlocks);
    const float stand = max_float(min_float(feet, heights.ceiling) - JUMP_RISE - SLACK / 2, heights.top);
    presence->unlocks |= bound->unlocks;
    presence->entries = ALL_SQUARES;
    presence->stand = before.unlocks ? max_float(before.stand, stand) : stand;
    if (presence->unlocks != before.unlocks || before.entries != ALL_SQUARES ||
        presence->stand > before.stand) {
        reach_queue(bound, cell);
    }
}

void reach_gain(Bound *bound, int cell, Unlocks unlocks, float feet)
{
    Presence *presence = &bound->cells[cell];
    bool news = unlocks & ~presence->unlocks;
    presence->unlocks |= unlocks;
    bound->unlocks |= unlocks;
    for (int i = 0; presence->flights && i < FLIGHTS_PER_CELL; i++) {
        Flight *flight = &bound->flights.items[presence->flights - 1].items[i];
        if (flight->unlocks && feet + LATE_JUMP_DROP >= flight->lowest) {
            news = news || (unlocks & ~flight->unlocks);
            flight->unlocks |= unlocks;
        } else if (flight->unlocks) {
            raise_stand(bound, cell, feet - JUMP_RISE); /* it is that low only on its way down */
        }
    }
    if (news) {
        reach_queue(bound, cell);
    }
}

void reach_begin(Bound *bound)
{
    const Map *map = bound->map;
    const Placement *player = &map->things.items[map->player];
    const CellPos pos = cell_pos_at(player->position);
    const int cell = grid_index(&map->grid, pos);
    const Vec3 feet = placement_point(map, player);
    const Gap start = grid_gap_at(&map->grid, feet);
    /* A body that starts squeezed counts as no taller than its cell. */
    bound->body_height = min_float(PLAYER_HEIGHT, start.ceiling - start.floor);
    bound->unlocks = UNLOCK_START;
    bound->cells[cell] =
        (Presence){.unlocks = bound->unlocks,
                   .entries = squares_touching(pos, (Box){player->position, player->position}, 0),
                   .stand = max_float(start.floor, feet.z)};
    reach_queue(bound, cell);
}
