#include "combat/death.h"

#include "body.h"
#include "emit.h"
#include "things.h"
#include "waves.h"

#define BOSS_SHAKE 0.8F
#define THROW_DISTANCE 1.3F /* cells, for a mass of 1 */
#define THROW_LIFT 2.2F     /* cells a second */

/* A boss, or one that will rise again, always plays its own death to the end. */
static void begin_monster_death(World *world, Thing *monster, DeathStyle style, Vec2 direction)
{
    const ThingKind *kind = world_kind(world, monster);
    monster->death = kind->ai_params.boss || kind->becomes ? DEATH_FALL : style;
    if (monster->death == DEATH_THROWN && kind->mass > 0) {
        body_knock(world, monster, direction, THROW_DISTANCE);
        monster->velocity.z = THROW_LIFT / max_float(kind->mass, 1);
    }
    world->tally.kills += !kind->becomes && thing_placement(world, monster);
    waves_note_death(world, monster);
    emit(world, (Event){.type = EVENT_DEATH,
                        .thing_id = thing_id_of(world, monster),
                        .position = thing_middle(world, monster),
                        .direction = vec3_make(vec2_unit(direction), 0),
                        .material = kind->material});
    if (kind->ai_params.boss) {
        emit(world, (Event){.type = EVENT_SHAKE, .amount = BOSS_SHAKE});
    }
}

void death_by_hit(World *world, Thing *thing, DeathStyle style, Vec2 direction)
{
    const ThingKind *kind = world_kind(world, thing);
    thing->dead = true;
    thing->hidden = thing->warded = false;
    thing_set_pose(world, thing, POSE_DEATH, max_int(ticks_of(kind->death_time), 1));
    thing_set_active(world, thing, kind->role != ROLE_PLAYER);
    if (kind->role == ROLE_PLAYER || kind->role == ROLE_MONSTER) {
        emit_sound_of(world, kind->sounds.death, thing);
    }
    if (kind->role == ROLE_MONSTER) {
        begin_monster_death(world, thing, style, direction);
    }
}

void death_begin(World *world, Thing *thing)
{
    death_by_hit(world, thing, DEATH_FALL, (Vec2){0, 0});
}
