#include "combat/boss_death.h"

#include "combat/damage.h"
#include "combat/death.h"
#include "emit.h"
#include "monsters/truce.h"
#include "things.h"

enum { BLAST_TICKS = 14, BLAST_SPARKS = 16, BLAST_DEBRIS = 4 };
#define FIRST_SHAKE 0.15F
#define LAST_SHAKE 0.55F
#define FLASH_SHARE 0.5F /* of the reach of its last burst's light */

/* Small copies of its last burst break out all over it, and the ground shakes harder as that nears. */
static void show_blast(World *world, const Thing *boss, float progress)
{
    const ThingKind *kind = world_kind(world, boss);
    const Vec2 outward = vec2_from_angle(random_float(&world->random, 0, 360));
    const float z = random_float(&world->random, 0, kind->height);
    LightSpec flash = kind->burst.flash;
    flash.radius *= FLASH_SHARE;
    flash.intensity *= FLASH_SHARE;
    emit(world,
         (Event){.type = EVENT_EFFECT,
                 .sprite = kind->burst.effect,
                 .position = vec3_add(boss->position, vec3_make(vec2_scale(outward, 2 * kind->radius), z)),
                 .direction = vec3_make(outward, 0),
                 .flash = flash,
                 .material = kind->material,
                 .sparks = BLAST_SPARKS,
                 .debris = BLAST_DEBRIS});
    emit(world, (Event){.type = EVENT_SHAKE, .amount = FIRST_SHAKE + (LAST_SHAKE - FIRST_SHAKE) * progress});
}

static void kill_followers(World *world, int count)
{
    for (int thing_id = 0; thing_id < world->thing_count && count > 0; thing_id++) {
        Thing *thing = &world->things[thing_id];
        const bool arriving = thing->present && thing->ai.mode == AI_ARRIVING;
        if (arriving || (thing_is_live_monster(world, thing) && thing->ai.mode != AI_ASLEEP)) {
            thing->ai.mode = arriving ? AI_WAITING : thing->ai.mode;
            thing->health = 0;
            death_by_hit(world, thing, DEATH_BURST, (Vec2){0, 0});
            count--;
        }
    }
}

bool boss_death_applies(const ThingKind *kind)
{
    return (kind->ai_params.boss || kind->ai_params.leader) && !kind->becomes;
}

void boss_death_tick(World *world, Thing *boss)
{
    const AiParams *ai_params = &world_kind(world, boss)->ai_params;
    const int elapsed = world->tick - boss->pose_tick;
    const int climax = max_int(boss->pose_length / 2, 1);
    int followers = 0;
    if (elapsed == climax) {
        damage_explode(world, boss, thing_middle(world, boss), (Vec3){0, 0, 1});
        emit(world, (Event){.type = EVENT_SHAKE, .amount = 1});
        followers = world->thing_count;
    } else if (elapsed < climax && elapsed % BLAST_TICKS == 1) {
        show_blast(world, boss, (float)elapsed / (float)climax);
        followers = 1;
    }
    if (ai_params->leader) {
        truce_call(world, BLAST_TICKS);
        kill_followers(world, followers);
    }
}
