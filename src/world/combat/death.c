#include "combat/death.h"

#include "emit.h"
#include "things.h"

#define BOSS_SHAKE 0.8F
enum { DEATH_SPARKS = 14, DEATH_DEBRIS = 6 };

void death_begin(World *world, Thing *thing)
{
    const ThingKind *kind = world_kind(world, thing);
    thing->dead = true;
    thing_set_pose(world, thing, POSE_DEATH, max_int(ticks_of(kind->death_time), 1));
    thing_set_active(world, thing, kind->role != ROLE_PLAYER);
    if (kind->role == ROLE_PLAYER || kind->role == ROLE_MONSTER) {
        emit_sound_of(world, kind->sounds.death, thing);
    }
    if (kind->role == ROLE_MONSTER) {
        world->tally.kills += !kind->becomes && thing_placement(world, thing);
        emit(world, (Event){.type = EVENT_EFFECT,
                            .position = thing_middle(world, thing),
                            .direction = {0, 0, 1},
                            .sparks = DEATH_SPARKS,
                            .debris = DEATH_DEBRIS});
    }
    if (kind->ai_params.boss) {
        emit(world, (Event){.type = EVENT_SHAKE, .amount = BOSS_SHAKE});
    }
}
