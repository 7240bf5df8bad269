#include "monsters/truce.h"

#include "things.h"

/* An attack that is broken off starts again with its wind-up, so the player has the usual warning. */
static void hold_fire(World *world, Thing *monster, int ticks)
{
    if (monster->pose == POSE_WINDUP || monster->pose == POSE_ATTACK) {
        thing_set_pose(world, monster, POSE_IDLE, 0);
    }
    monster->ai.cooldown_ticks = max_int(monster->ai.cooldown_ticks, ticks);
}

void truce_call(World *world, int ticks)
{
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        Thing *thing = &world->things[thing_id];
        if (thing_is_live_monster(world, thing) && thing->ai.mode == AI_HUNTING) {
            hold_fire(world, thing, ticks);
        } else if (thing->present && world_kind(world, thing)->role == ROLE_MISSILE &&
                   thing->owner != world->player.thing_id) {
            thing_remove(world, thing);
        }
    }
}
