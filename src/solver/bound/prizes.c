/* Gives the player the keys, tags and exits of every switch, trigger, pickup and kill that is within the
 * bound, and moves the push-walls. */
#include "bound/internal.h"

#define GRAB_DISTANCE (PLAYER_RADIUS + GRAB_REACH + SLACK) /* from the player's centre to a pickup's side */

/* What is gained wherever a beam finds the player. */
typedef struct Prize {
    Unlocks unlocks;
    bool exits, lantern;
    Key lock;
    MinMax feet; /* the heights at which it is in reach */
} Prize;

static void add_action(Prize *prize, const Action *action)
{
    for (int i = 0; i < action->command_count; i++) {
        const TagCommand command = action->commands[i];
        prize->unlocks |= (command.verb != VERB_CLOSE ? unlock_of_tag(command.tag, VERB_OPEN) : 0) |
                          (command.verb != VERB_OPEN ? unlock_of_tag(command.tag, VERB_CLOSE) : 0);
    }
    prize->exits = prize->exits || action->exit;
}

static Prize prize_of(const Bound *bound, ActionId id, MinMax feet)
{
    const Action *action = &bound->map->actions.items[id];
    Prize prize = {.lock = action->lock, .feet = feet};
    add_action(&prize, action);
    return prize;
}

static void award(Bound *bound, int cell, const Prize *prize, float rise)
{
    if (unlocks_open(bound->cells[cell].unlocks, prize->lock)) {
        bound->exits = bound->exits || prize->exits;
        bound->changed |= prize->lantern && !bound->lantern;
        bound->lantern |= prize->lantern;
        reach_gain(bound, cell, prize->unlocks, prize->feet.high + rise);
    }
}

/* What is gained at the start goes with the player everywhere. */
static void award_everywhere(Bound *bound, const Prize *prize)
{
    const Map *map = bound->map;
    bound->exits = bound->exits || prize->exits;
    reach_gain(bound, grid_index(&map->grid, cell_pos_at(map->things.items[map->player].position)),
               prize->unlocks, ENDLESS_HEIGHT);
}

static bool is_in_reach(const BeamCast *cast, const Beam *beam)
{
    Bound *bound = cast->bound;
    const int cell = grid_index(&bound->map->grid, beam->pos);
    if (!bound->cells[cell].entered) {
        return false;
    }
    const MinMax hand = {heights_of(bound, beam->pos, bound->unlocks).low_floor + PLAYER_EYE_HEIGHT,
                         reach_highest_feet(bound, cell) + PLAYER_EYE_HEIGHT};
    return beam_meets_heights(cast, beam, hand) &&
           (reach_squares(bound, cell) & beam->squares &
            squares_touching(beam->pos, beam_target(cast, beam), cast->range));
}

static bool award_in_reach(const BeamCast *cast, const Beam *beam)
{
    if (is_in_reach(cast, beam)) {
        award(cast->bound, grid_index(&cast->bound->map->grid, beam->pos), cast->context,
              beam->any_height ? ENDLESS_HEIGHT : beam->transform.shift.z);
    }
    return false;
}

/* Casts from the face of a wall that someone who faces `heading` would touch. */
static bool cast_from_face(BeamCast cast, CellPos wall, Side heading)
{
    const Bound *bound = cast.bound;
    const CellPos front = cell_pos_step(wall, side_opposite(heading));
    if (wall_stays(bound, front, bound->unlocks)) {
        return false;
    }
    const Vec2 middle = vec2_along(cell_pos_centre(wall), side_direction(heading), -0.5F);
    const Vec2 half = side_is_east_or_west(heading) ? (Vec2){0, 0.5F} : (Vec2){0.5F, 0};
    cast.box = (Box){vec2_sub(middle, half), vec2_add(middle, half)};
    const Spot spot = {front, grid_style(&bound->map->grid, grid_cell(&bound->map->grid, wall))->storey};
    cast.climb = (MinMax){cast.visit == award_in_reach ? slabs_lowest_floor(bound, spot) : -ENDLESS_HEIGHT,
                          ENDLESS_HEIGHT};
    cast.range = PLAYER_USE_REACH + SLACK;
    cast.what = BLOCKS_BODIES;
    cast.path = BEAM_LEVEL;
    return beam_cast_from(&cast, front);
}

static bool is_push_wall(const Grid *grid, CellPos pos)
{
    return grid_contains(grid, pos) && cell_is_wall(grid_cell(grid, pos)) &&
           grid_style(grid, grid_cell(grid, pos))->push_cells > 0;
}

static bool is_fixed_wall(const Grid *grid, CellPos pos)
{
    return cell_is_wall(grid_cell(grid, pos)) && !is_push_wall(grid, pos);
}

static void mark_track(Bound *bound, CellPos pos, Side heading)
{
    const Grid *grid = &bound->map->grid;
    for (int left = grid_style(grid, grid_cell(grid, pos))->push_cells;
         left >= 0 && !is_fixed_wall(grid, pos); left--) {
        bound->changed = bound->changed || !(bound->marks[grid_index(grid, pos)] & MARK_CRUSHED);
        bound->marks[grid_index(grid, pos)] |= MARK_CRUSHED;
        pos = cell_pos_step(pos, heading);
        bound->work++;
    }
}

/* Where a wall stops, if it slides between fixed walls all the way, so that nobody gets past it; or -1. */
static int end_of_sleeve(const Bound *bound, CellPos pos, Side heading)
{
    const Grid *grid = &bound->map->grid;
    const int length = nav_push_length(&bound->nav, pos, heading);
    for (int step = 0; step < length; step++, pos = cell_pos_step(pos, heading)) {
        if (!is_fixed_wall(grid, cell_pos_step(pos, side_turn(heading, 1))) ||
            !is_fixed_wall(grid, cell_pos_step(pos, side_turn(heading, -1)))) {
            return -1;
        }
    }
    return length > 0 && !is_push_wall(grid, cell_pos_step(pos, heading)) ? grid_index(grid, pos) : -1;
}

static void queue_neighbours(Bound *bound, CellPos pos)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (grid_contains(&bound->map->grid, cell_pos_step(pos, side))) {
            reach_queue(bound, grid_index(&bound->map->grid, cell_pos_step(pos, side)));
        }
    }
}

static void try_push(Bound *bound, CellPos wall, Side heading)
{
    const Grid *grid = &bound->map->grid;
    const bool has_room =
        nav_push_length(&bound->nav, wall, heading) > 0 || is_push_wall(grid, cell_pos_step(wall, heading));
    if (!has_room || !cast_from_face((BeamCast){.bound = bound, .visit = is_in_reach}, wall, heading)) {
        return;
    }
    mark_track(bound, wall, heading);
    uint8_t *marks = &bound->marks[grid_index(grid, wall)];
    const int end = end_of_sleeve(bound, wall, heading);
    Presence *rest = end >= 0 ? &bound->cells[end] : NULL;
    if (rest && rest->entered && (rest->barred >> heading & 1)) {
        rest->barred &= (uint8_t) ~(1U << heading); /* the player has come round to the far side */
        queue_neighbours(bound, grid_pos(grid, end));
    }
    if (!(*marks & MARK_PUSHED)) {
        *marks |= MARK_PUSHED;
        queue_neighbours(bound, wall);
        if (rest && !rest->entered) {
            rest->barred |= (uint8_t)(1U << heading);
        }
    }
}

static void work_wall(Bound *bound, CellPos pos, const CellStyle *style)
{
    Prize prize = prize_of(bound, style->on_use, (MinMax){-ENDLESS_HEIGHT, ENDLESS_HEIGHT});
    const bool released = style->tag && !wall_stays(bound, pos, bound->unlocks);
    for (Side heading = 0; heading < SIDE_COUNT; heading++) {
        if (style->on_use) {
            cast_from_face((BeamCast){.bound = bound, .visit = award_in_reach, .context = &prize}, pos,
                           heading);
        }
        if (released) {
            mark_track(bound, pos, heading);
        } else if (style->push_cells > 0 && !style->tag) {
            try_push(bound, pos, heading);
        }
    }
    if (!wall_stays(bound, pos, bound->unlocks)) {
        award_everywhere(bound, &prize); /* a switch on a push-wall goes with it */
    }
}

/* For what is worked by hand, at any height of a part of a cell. */
static void work_within(Bound *bound, CellPos pos, Box box, Prize prize)
{
    beam_cast_from(&(BeamCast){.bound = bound,
                               .box = box,
                               .range = PLAYER_USE_REACH + SLACK,
                               .what = BLOCKS_BODIES,
                               .visit = award_in_reach,
                               .context = &prize},
                   pos);
}

void prizes_of_lamp(Bound *bound, const Placement *thing)
{
    Prize prize = prize_of(bound, placement_last_action(thing), (MinMax){-ENDLESS_HEIGHT, ENDLESS_HEIGHT});
    prize.lock = KEY_NONE;
    work_within(bound, cell_pos_at(thing->position), (Box){thing->position, thing->position}, prize);
}

void prizes_of_cell(Bound *bound, int cell)
{
    const Grid *grid = &bound->map->grid;
    const CellPos pos = grid_pos(grid, cell);
    const CellStyle *style = grid_style(grid, &grid->cells[cell]);
    bound->work++;
    if (cell_is_wall(&grid->cells[cell])) {
        work_wall(bound, pos, style);
    } else if (style->on_use) {
        work_within(bound, pos, (Box){cell_pos_corner(pos), vec2_add(cell_pos_corner(pos), (Vec2){1, 1})},
                    prize_of(bound, style->on_use, (MinMax){-ENDLESS_HEIGHT, ENDLESS_HEIGHT}));
    }
    if (reach_has_features(bound, cell)) {
        const Heights heights = heights_of(bound, pos, bound->unlocks);
        const Prize prize =
            prize_of(bound, style->on_enter, (MinMax){heights.low_floor, heights.top + PLAYER_JUMP_REACH});
        award(bound, cell, &prize, 0);
        bound->exits = bound->exits || style->exit;
    }
}

static bool award_item(const BeamCast *cast, const Beam *beam)
{
    const Bound *bound = cast->bound;
    const Prize *prize = cast->context;
    const int cell = grid_index(&bound->map->grid, beam->pos);
    const float rise = beam->transform.shift.z;
    const bool level = heights_of(bound, beam->pos, bound->unlocks).low_floor <= prize->feet.high + rise &&
                       reach_highest_feet(bound, cell) >= prize->feet.low + rise;
    return (level || beam->any_height) && is_in_reach(cast, beam) &&
           !reach_is_kept_from(bound, cell, beam_target(cast, beam).low, cast->range) &&
           award_in_reach(cast, beam);
}

void prizes_of_pickup(Bound *bound, const Placement *thing)
{
    const Map *map = bound->map;
    const ThingKind *kind = placement_kind(map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    const float home = placement_bottom(map, thing, lift_gap(&map->grid, pos, 0));
    const float far = placement_bottom(map, thing, lift_gap(&map->grid, pos, 1));
    Prize prize =
        prize_of(bound, placement_last_action(thing),
                 (MinMax){min_float(home, far) - PLAYER_EYE_HEIGHT - SLACK,
                          max_float(home, far) + placement_height(thing, kind) + GRAB_DEPTH + SLACK});
    prize.lock = KEY_NONE;
    prize.lantern = kind->gives.lantern;
    prize.unlocks |= (Unlocks)1 << kind->gives.key;
    beam_cast_from(&(BeamCast){.bound = bound,
                               .box = {thing->position, thing->position},
                               .range = GRAB_DISTANCE + placement_radius(thing, kind),
                               .what = BLOCKS_BODIES,
                               .visit = award_item,
                               .context = &prize},
                   pos);
}

/* A dropped key moves to where the player can get it. `survivors` counts the monsters of each tag. */
static void reward_kill(Bound *bound, int thing_id, const int *survivors)
{
    const Map *map = bound->map;
    const Placement *thing = &map->things.items[thing_id];
    const ThingKind *kind = placement_kind(map, thing);
    const TagId group = placement_group(map, thing);
    Prize prize = {0};
    if (bound->destroyed[thing_id] || kind_summons(map, kind)) {
        prize.unlocks = threats_keys_of(bound, thing->kind);
    }
    const int actions =
        thing->then && bound->destroyed[thing_id] ? thing->then_count - (group && survivors[group] > 0) : 0;
    for (int i = 0; i < actions; i++) {
        add_action(&prize, &map->actions.items[thing->then + i]);
    }
    award_everywhere(bound, &prize);
}

void prizes_of_kills(Bound *bound)
{
    const Map *map = bound->map;
    int *survivors = memory_make((size_t)map->tags.count + 1, sizeof(int));
    ARRAY_EACH(const int, thing_id, &bound->actors) {
        const Placement *thing = &map->things.items[*thing_id];
        bool *destroyed = &bound->destroyed[*thing_id];
        const bool there = !thing->absent || (bound->unlocks & unlock_of_tag(thing->tag, VERB_OPEN));
        if (!*destroyed && there && placement_kind(map, thing)->health > 0 && !bound_gave_up(bound) &&
            (bound->coarse || harm_is_possible(bound, thing))) {
            *destroyed = bound->changed = true;
        }
        survivors[placement_group(map, thing)] += !*destroyed;
    }
    ARRAY_EACH(const int, thing_id, &bound->actors) {
        reward_kill(bound, *thing_id, survivors);
    }
    free(survivors);
}
