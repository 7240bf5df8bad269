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
    const bool exits = nav_style(nav, move->to_node)->exit && nav_has_features(nav, move->to_node);
    for (Side side = 0; side < SIDE_COUNT && !exits && nav_damage(nav, move->to_node) < DEADLY_FLOOR;
         side++) {
        Move back[MOVES_PER_SIDE];
        for (int i = nav_moves(nav, move->to_node, side, back) - 1; i >= 0; i--) {
            if (back[i].to_node == move->from_node) {
                return 0;
            }
        }
    }
    return -1;
}

static bool is_safe_ground(const NavGrid *nav, NavNode node, bool in_doorway)
{
    const Cell *cell = nav_cell(nav, node);
    const bool panel = cell_has_panel(cell) && nav_has_features(nav, node);
    const bool passable = cell_is_door(cell) || !fixture_blocks(&nav->grid, cell, BLOCKS_BODIES);
    return nav_damage(nav, node) == 0 && !(nav_flags(nav, node) & NAV_OBSTRUCTED) && !cell_is_filled(cell) &&
           (!panel || (in_doorway && passable));
}

/* Whether a key stays where it lies, in a node that the player gets to. */
static bool lies_at_hand(const NavGrid *nav, NavNode node, const Thing *key)
{
    const Vec2 spot = vec3_xy(key->position);
    return !(nav_flags(nav, node) & NAV_PARTIAL) ||
           vec2_length(vec2_sub(nav_nearest_point(nav, node, spot), spot)) < PLAYER_RADIUS + GRAB_REACH;
}

/* The key's own place if that will do, or else the nearest that will, or else the player's. */
static Vec3 place_in_reach(const World *world, const NavGrid *nav, const Thing *key)
{
    const Thing *player = world_player_thing(world);
    Vec3 best = player->position;
    float nearest = INFINITY;
    Pathfinder finder = {.extra_cost = forbid_risks, .context = nav};
    const NavNode resting = nav_node_at(nav, key->position);
    pathfinder_begin(&finder, nav, nav_node_at(nav, player->position));
    for (NavNode node; nearest > 0 && pathfinder_next(&finder, &node);) {
        Vec2 stand_point;
        nav_stand_point(nav, node, &stand_point);
        const bool own = node == resting && lies_at_hand(nav, node, key);
        const Vec3 place = own ? key->position : vec3_make(stand_point, nav_gap(nav, node).floor);
        const float distance = vec3_length(vec3_sub(place, key->position));
        if (distance < nearest && is_safe_ground(nav, node, own)) {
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
    if (player->position.z > grid_gap_at(&world->grid, player->position).floor + PLAYER_STEP_HEIGHT ||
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
