#include "combat/corpse.h"

#include "body.h"
#include "combat/boss_death.h"
#include "combat/damage.h"
#include "emit.h"
#include "machinery/actions.h"
#include "monsters/senses.h"
#include "monsters/ward.h"
#include "player/player.h"
#include "things.h"

#define DROP_TOSS 2.0F /* cells a second, upward */

/* Should there be no id left for it, the player is handed it, because it may be a key. */
static void drop(World *world, const Thing *thing, KindId id)
{
    const ThingKind *kind = &world->map->catalogue.things.items[id];
    Thing *dropped = thing_spawn(world, id, thing->position, thing->angle);
    if (dropped) {
        dropped->velocity.z = DROP_TOSS;
    } else if (kind->role == ROLE_PICKUP && world->outcome == OUTCOME_PLAYING) {
        pickup_grant(world, kind);
    }
}

static void rise_again(World *world, Thing *thing, KindId id)
{
    thing->kind = id;
    thing->phase++;
    thing->dead = thing->spent = false;
    thing->death = DEATH_FALL;
    thing->health = world_kind(world, thing)->health;
    thing->ai.mode = AI_WAITING;
    thing->ai.attack = 0;
    thing_set_pose(world, thing, POSE_IDLE, 0);
    if (world_kind(world, thing)->role == ROLE_MONSTER) {
        senses_alert(world, thing);
        ward_renew(world, thing);
    }
}

static void finish(World *world, Thing *thing)
{
    const ThingKind *kind = world_kind(world, thing);
    const bool is_monster = kind->role == ROLE_MONSTER;
    thing->spent = true;
    if (!is_monster) {
        emit_sound_of(world, kind->sounds.death, thing);
    }
    if (!boss_death_applies(kind)) {
        damage_explode(world, thing, thing_middle(world, thing), (Vec3){0, 0, 1});
    }
    if (kind->drops) {
        drop(world, thing, kind->drops);
    }
    action_run_for(world, thing);
    if (kind->becomes) {
        rise_again(world, thing, kind->becomes);
    } else if (is_monster && thing_placement(world, thing)) {
        thing->lit = false;
    } else {
        thing_remove(world, thing);
    }
}

void corpse_tick(World *world, Thing *thing)
{
    const bool still = thing_is_fixed(world, thing) || body_coast(world, thing);
    thing_mark_changed(world, thing);
    if (!thing->spent && boss_death_applies(world_kind(world, thing))) {
        boss_death_tick(world, thing);
    }
    if (!thing->spent && thing_pose_is_over(world, thing)) {
        finish(world, thing);
    } else if (thing->spent && still) {
        thing_set_active(world, thing, false);
    }
}
