#include "dropped_keys.h"

#include "emit.h"
#include "gloamgate/map/pathfinder.h"
#include "gloamgate/map/player_metrics.h"
#include "things.h"

/* Health a second. A floor that hurts less is worth crossing for a key. */
#define DEADLY_FLOOR 25.0F
#define FAR_MOVE 2.0F /* cells: the player is told of a longer one */

/* Free it with nav_grid_free. */
static NavGrid nav_as_it_stands(const World *world)
{
    NavGrid nav;
    nav_grid_make(&nav, world->map, world->difficulty);
    grid_free(&nav.grid);
    nav.grid = grid_copy(&world->grid);
    nav.keys = world->player.inventory.keys;
    return nav;
}

static float forbid_risks(const void *context, const Move *move)
{
    const NavGrid *nav = context;
    const CellStyle *style = grid_style(&nav->grid, grid_cell(&nav->grid, move->to));
    for (Side side = 0; side < SIDE_COUNT && !style->exit && style->damage < DEADLY_FLOOR; side++) {
        Move back[MOVES_PER_SIDE];
        for (int i = nav_moves(nav, move->to, side, back) - 1; i >= 0; i--) {
            if (cell_pos_equal(back[i].to, move->from)) {
                return 0;
            }
        }
    }
    return -1;
}

static bool is_safe_ground(const NavGrid *nav, CellPos pos)
{
    const Cell *cell = grid_cell(&nav->grid, pos);
    return !cell_hurts(&nav->grid, cell) && !(nav_flags(nav, pos) & NAV_OBSTRUCTED) &&
           (cell_is_door(cell) || !fixture_blocks(&nav->grid, cell, BLOCKS_BODIES));
}

/* The key's own place if that will do, or else the nearest that will, or else the player's. */
static Vec3 place_in_reach(const World *world, const NavGrid *nav, const Thing *key)
{
    const Thing *player = world_player_thing(world);
    Vec3 best = player->position;
    float nearest = INFINITY;
    Pathfinder finder = {.extra_cost = forbid_risks, .context = nav};
    pathfinder_begin(&finder, nav, thing_cell(player));
    for (CellPos pos; nearest > 0 && pathfinder_next(&finder, &pos);) {
        const Cell *cell = grid_cell(&world->grid, pos);
        const bool own = cell_pos_equal(pos, thing_cell(key));
        const Vec3 place = own ? key->position : vec3_make(cell_pos_centre(pos), cell->floor);
        const float distance = vec3_length(vec3_sub(place, key->position));
        if (distance < nearest && is_safe_ground(nav, pos) && (own || cell_is_empty(cell))) {
            best = place;
            nearest = distance;
        }
    }
    pathfinder_free(&finder);
    return best;
}

static void flash_at(World *world, const Thing *key)
{
    emit(world, (Event){.type = EVENT_EFFECT,
                        .sprite = world->cache->portal_flash,
                        .position = thing_middle(world, key),
                        .direction = {0, 0, 1}});
}

static bool ways_are_changing(const World *world)
{
    ARRAY_EACH(const Mover, mover, &world->movers) {
        const LiftStart start = world_style(world, mover->home)->lift.start;
        if (mover->outward && mover->progress < (float)mover->length && start != LIFT_ALWAYS) {
            return true;
        }
    }
    return false;
}

bool dropped_key_settle(World *world, Thing *thing)
{
    const ThingKind *kind = world_kind(world, thing);
    const Thing *player = world_player_thing(world);
    if (kind->role != ROLE_PICKUP || kind->gives.key == KEY_NONE || player->dead) {
        return true;
    }
    /* The way is sought from the floor under the player's centre. */
    if (player->position.z > grid_gap(&world->grid, thing_cell(player)).floor + PLAYER_STEP_HEIGHT ||
        ways_are_changing(world)) {
        return false;
    }
    NavGrid nav = nav_as_it_stands(world);
    const Vec3 place = place_in_reach(world, &nav, thing);
    nav_grid_free(&nav);
    if (vec3_length(vec3_sub(place, thing->position)) > 0) {
        const bool far = vec3_length(vec3_sub(place, thing->position)) > FAR_MOVE;
        flash_at(world, thing);
        thing_move(world, thing, place);
        thing_forget_motion(thing);
        flash_at(world, thing);
        emit_cue(world, CUE_PORTAL_OPEN, thing_cell(thing));
        if (far) {
            emit(world, (Event){.type = EVENT_MESSAGE,
                                .text = "A key fell out of reach, and has moved to safe ground"});
        }
    }
    return true;
}
