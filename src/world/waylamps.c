#include "waylamps.h"

#include "emit.h"
#include "machinery/actions.h"
#include "monsters/ward.h"
#include "things.h"

#include "gloamgate/map/ray.h"

#define HAND_BREADTH 0.35F /* a lamp may stand this far to the side of where the player looks */
#define HAND_RISE 0.75F    /* and its wick this far above or below the eye */
enum { CATCH_TICKS = 36 }; /* the flame takes this long to rise */

static Vec3 wick_of(const World *world, const Thing *lamp)
{
    return vec3_add(lamp->position, (Vec3){0, 0, thing_placement(world, lamp)->light.z});
}

bool world_lamp_waits(const World *world, const Thing *thing)
{
    return thing->present && !thing->dead && thing_is_waylamp(world, thing) &&
           thing->lit == thing_placement(world, thing)->burning;
}

int waylamp_in_reach(const World *world)
{
    const Thing *player = world_player_thing(world);
    const Vec3 hand = vec3_add(player->position, (Vec3){0, 0, PLAYER_EYE_HEIGHT});
    const Vec2 ahead = vec2_from_angle(player->angle);
    int nearest = NO_THING;
    float reach = PLAYER_USE_REACH;
    Nearby nearby;
    for (nearby_begin(&nearby, world, player->position, PLAYER_USE_REACH); nearby_next(&nearby);) {
        const Thing *lamp = nearby.thing;
        if (!world_lamp_waits(world, lamp)) {
            continue;
        }
        const Vec3 wick = wick_of(world, lamp);
        const Vec2 offset = vec3_xy(vec3_sub(nearby.at, hand));
        const float rise = nearby.at.z + wick.z - lamp->position.z - hand.z;
        const float breadth = thing_radius(world, lamp) + HAND_BREADTH;
        if (vec2_length(offset) <= reach && vec2_dot(offset, ahead) >= 0 && fabsf(rise) <= HAND_RISE &&
            fabsf(vec2_dot(offset, vec2_right(ahead))) <= breadth &&
            ray_connects(&world->grid, RAY_TOUCH, hand, wick, nearby_transform(&nearby))) {
            nearest = thing_id_of(world, lamp);
            reach = vec2_length(offset);
        }
    }
    return nearest;
}

static bool shines_on(const World *world, const Thing *lamp, const Thing *monster)
{
    const Vec3 wick = wick_of(world, lamp);
    const Vec3 middle = thing_middle(world, monster);
    return lamp->present && lamp->lit && !lamp->dead &&
           vec3_length(vec3_sub(middle, wick)) < thing_placement(world, lamp)->light.radius &&
           ray_connects(&world->grid, RAY_SIGHT, wick, middle, &TRANSFORM_IDENTITY);
}

void waylamps_reveal(World *world, Thing *monster)
{
    if (world_kind(world, monster)->ai_params.lamp_weakness == 0) {
        return;
    }
    bool revealed = false;
    for (int i = 0; i < world->cache->waylamps.count && !revealed; i++) {
        revealed = shines_on(world, &world->things[world->cache->waylamps.items[i]], monster);
    }
    if (revealed != monster->revealed) {
        monster->revealed = revealed;
        thing_mark_changed(world, monster);
    }
}

void waylamp_use(World *world, Thing *lamp)
{
    lamp->lit = !lamp->lit;
    thing_set_pose(world, lamp, lamp->lit ? POSE_ATTACK : POSE_IDLE, lamp->lit ? CATCH_TICKS : 0);
    thing_mark_changed(world, lamp);
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        if (thing_is_live_monster(world, &world->things[thing_id])) {
            waylamps_reveal(world, &world->things[thing_id]);
            ward_update(world, &world->things[thing_id]);
        }
    }
    emit_sound_of(world, world->cache->cues[lamp->lit ? CUE_WAYLAMP_LIGHT : CUE_WAYLAMP_SNUFF], lamp);
    if (lamp->phase > 0) {
        return; /* a monster had put it out */
    }
    action_run_for(world, lamp);
    if (lamp->lit) {
        world->tally.lamps++;
        emit(world, (Event){.type = EVENT_CHECKPOINT,
                            .thing_id = thing_id_of(world, lamp),
                            .position = wick_of(world, lamp)});
    }
}
