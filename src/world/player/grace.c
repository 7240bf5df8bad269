#include "player/grace.h"

#include "monsters/truce.h"

enum { GRACE_TICKS = 3 * TICKS_PER_SECOND / 2 };

void world_give_grace(World *world)
{
    world->grace_ticks = GRACE_TICKS;
}

void grace_tick(World *world)
{
    if (world->grace_ticks > 0) {
        truce_call(world, world->grace_ticks--);
    }
}
