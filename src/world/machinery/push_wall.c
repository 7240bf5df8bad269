#include "combat/death.h"
#include "emit.h"
#include "machinery/movers.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"

#define PUSH_WALL_SPEED 1.25F /* cells a second */
#define TOUCH_TOLERANCE 0.01F
enum { PATIENCE_TICKS = TICKS_PER_SECOND };

static CellPos track_cell(CellPos home, Side heading, int steps)
{
    const CellPos step = cell_pos_step((CellPos){0, 0}, heading);
    return (CellPos){home.x + step.x * steps, home.y + step.y * steps};
}

static bool is_track(const World *world, CellPos pos, CellPos home)
{
    const Cell *cell = grid_cell(&world->grid, pos);
    return !cell->linked && cell_takes_push_wall(&world->grid, cell, grid_cell(&world->grid, home)) &&
           !world_cell_cache(world, pos)->first_arrival;
}

/* A wall on its way home does not bury again what it uncovered. */
static bool is_occupied(const World *world, CellPos pos)
{
    for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const Thing *thing = &world->things[thing_id];
        if (thing_is_fixed(world, thing) &&
            (world_kind(world, thing)->role == ROLE_PICKUP || world_is_solid(world, thing))) {
            return true;
        }
    }
    return false;
}

static int track_length(const World *world, CellPos home, Side heading)
{
    int length = 0;
    while (length < world_style(world, home)->push_cells &&
           is_track(world, track_cell(home, heading, length + 1), home)) {
        length++;
    }
    ARRAY_EACH(const Placement, thing, &world->map->things) {
        const CellPos pos = cell_pos_at(thing->position);
        const int steps = abs(pos.x - home.x) + abs(pos.y - home.y);
        if (steps > 0 && cell_pos_equal(pos, track_cell(home, heading, steps)) &&
            placement_is_on(thing, world->difficulty) && placement_stops_push_walls(world->map, thing)) {
            length = min_int(length, steps - 1);
        }
    }
    return length;
}

/* A body in `pos` that the wall's leading face touches when that is `depth` into the cell, or NULL. A dying
 * monster counts until it has dropped what it carries. */
static Thing *body_in_way(World *world, CellPos pos, Side heading, float depth)
{
    Nearby nearby;
    for (nearby_begin_cell(&nearby, world, pos); nearby_next_over(&nearby, pos);) {
        const Thing *thing = nearby.thing;
        const Vec2 offset = vec2_sub(vec3_xy(nearby.at), cell_pos_centre(pos));
        const float ahead = vec2_dot(offset, side_direction(heading)) + 0.5F;
        const bool dying = world_kind(world, thing)->role == ROLE_MONSTER && thing->dead && !thing->spent;
        if ((dying || world_is_solid(world, thing)) && !thing_is_fixed(world, thing) &&
            ahead - thing_radius(world, thing) < depth) {
            return &world->things[thing_id_of(world, thing)];
        }
    }
    return NULL;
}

/* What monsters dropped in the cell that the wall has filled comes out behind it. */
static void leave_drops_behind(World *world, CellPos pos, Side heading)
{
    const Vec2 behind = cell_pos_centre(cell_pos_step(pos, side_opposite(heading)));
    for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;) {
        Thing *thing = &world->things[thing_id];
        thing_id = thing->next_in_cell;
        if (world_kind(world, thing)->role == ROLE_PICKUP && !thing_is_fixed(world, thing)) {
            thing_move(world, thing, vec3_make(behind, thing->position.z));
            thing_forget_motion(thing);
        }
    }
}

static void lay_part(World *world, const Mover *wall, int steps, Shape shape, float slide)
{
    const CellPos pos = track_cell(wall->home, wall->heading, steps);
    Cell *cell = world_edit_cell(world, pos);
    cell->shape = (uint8_t)shape;
    cell->slide = slide;
    cell->skin = shape == SHAPE_OPEN ? cell->style : grid_cell(&world->grid, wall->home)->style;
    cell->heading =
        shape == SHAPE_BLOCK ? (uint8_t)wall->heading : grid_cell(&world->map->grid, pos)->heading;
}

static void lay(World *world, const Mover *wall, bool present)
{
    const int behind = floor_int(wall->progress);
    const float part = wall->progress - (float)behind;
    if (part == 0) {
        lay_part(world, wall, behind, present ? SHAPE_WALL : SHAPE_OPEN, 0);
    } else {
        lay_part(world, wall, behind, present ? SHAPE_BLOCK : SHAPE_OPEN, present ? part : 0);
        lay_part(world, wall, behind + 1, present ? SHAPE_BLOCK : SHAPE_OPEN, present ? part - 1 : 0);
    }
}

/* A wall that is held up for long crushes a monster, so that it ends where the checker expects. For anything
 * else it turns back if it is between two cells, and otherwise stops there. One with a tag gives way instead,
 * because its switch may not work twice. */
static void hold(World *world, Mover *wall, Thing *body, bool on_whole_cell)
{
    wall->held_ticks = min_int(wall->held_ticks + 1, PATIENCE_TICKS);
    if (wall->held_ticks < PATIENCE_TICKS) {
        return;
    }
    if (body && world_kind(world, body)->role == ROLE_MONSTER) {
        wall->held_ticks = 0;
        if (!body->dead) {
            body->health = 0;
            death_begin(world, body);
        }
    } else if (!world_style(world, wall->home)->tag) {
        wall->held_ticks = 0;
        wall->length = on_whole_cell ? floor_int(wall->progress) : wall->length;
        wall->outward = on_whole_cell ? wall->length > 0 : !wall->outward;
    }
}

static bool player_is_on_track(const World *world, const Mover *wall)
{
    const Vec2 offset = vec2_sub(vec3_xy(world_player_thing(world)->position), cell_pos_centre(wall->home));
    const Vec2 ahead = side_direction(wall->heading);
    const float reach = 0.5F + PLAYER_RADIUS - TOUCH_TOLERANCE;
    const float along = vec2_dot(offset, ahead);
    return fabsf(vec2_dot(offset, vec2_right(ahead))) < reach && along > -reach &&
           along < (float)wall->length + reach;
}

bool push_wall_tick(World *world, Mover *wall)
{
    /* Out of patience, a tagged wall backs away for as long as the player is on its track. */
    const bool gives_way = wall->held_ticks == PATIENCE_TICKS && player_is_on_track(world, wall);
    const bool outward = wall->outward != gives_way;
    if (wall->progress == (outward ? (float)wall->length : 0)) {
        return outward || gives_way;
    }
    const int behind = floor_int(wall->progress);
    const bool on_whole_cell = wall->progress == (float)behind;
    const int next = outward ? behind + 1 : behind - on_whole_cell;
    const CellPos pos = track_cell(wall->home, wall->heading, next);
    const Side heading = outward ? wall->heading : side_opposite(wall->heading);
    const float progress = approach(wall->progress, (float)next, PUSH_WALL_SPEED * TICK_SECONDS);
    Thing *body = body_in_way(world, pos, heading, on_whole_cell ? 1 : 1 - fabsf((float)next - progress));
    if (body ||
        (on_whole_cell && (!cell_is_empty(grid_cell(&world->grid, pos)) || is_occupied(world, pos)))) {
        hold(world, wall, body, on_whole_cell);
        return true;
    }
    if (on_whole_cell) {
        emit_cue(world, CUE_PUSH_WALL, pos);
    }
    wall->held_ticks = gives_way ? PATIENCE_TICKS : 0;
    lay(world, wall, false);
    wall->progress = progress;
    lay(world, wall, true);
    if (progress == (float)next) {
        leave_drops_behind(world, pos, heading);
    }
    return true;
}

static Mover *standing_at(const World *world, CellPos pos)
{
    ARRAY_EACH(Mover, wall, &world->movers) {
        if (wall->type == MOVER_PUSH_WALL &&
            cell_pos_equal(track_cell(wall->home, wall->heading, floor_int(wall->progress)), pos)) {
            return wall;
        }
    }
    return NULL;
}

bool push_wall_yields(const World *world, CellPos pos, Side heading)
{
    const Cell *cell = grid_cell(&world->grid, pos);
    const CellStyle *skin = grid_skin(&world->grid, cell);
    if (!cell_is_wall(cell) || skin->push_cells == 0 || skin->tag || !grid_contains(&world->grid, pos)) {
        return false;
    }
    const Mover *wall = standing_at(world, pos);
    return wall ? wall->outward && wall->progress == (float)wall->length
                : track_length(world, pos, heading) > 0;
}

static void start(World *world, CellPos home, Side heading)
{
    Mover *wall = mover_engage(world, MOVER_PUSH_WALL, home);
    wall->heading = heading;
    wall->length = track_length(world, home, heading);
    wall->outward = true;
}

void push_wall_push(World *world, CellPos pos, Side heading)
{
    Mover *wall = standing_at(world, pos);
    if (wall) {
        wall->outward = false;
    } else {
        start(world, pos, heading);
    }
}

void push_wall_send(World *world, CellPos home, Verb verb)
{
    Mover *wall = mover_find(world, MOVER_PUSH_WALL, home);
    const bool outward = mover_obeys_outward(wall, verb);
    if (wall) {
        wall->outward = outward;
        wall->held_ticks = 0;
        return;
    }
    for (int turn = 0; outward && turn < SIDE_COUNT; turn++) {
        const Side heading = side_turn((Side)grid_cell(&world->grid, home)->heading, turn);
        if (track_length(world, home, heading) > 0) {
            start(world, home, heading);
            return;
        }
    }
}
