#include "monsters/attack.h"

#include "body.h"
#include "combat/shot.h"
#include "combat/strike.h"
#include "difficulty.h"
#include "emit.h"
#include "monsters/flank.h"
#include "monsters/monster_move.h"
#include "monsters/senses.h"
#include "things.h"

#define MUZZLE_SHARE 0.62F /* of its height */
#define CHEST_SHARE 0.6F
#define FACING_TOLERANCE 40.0F /* it strikes no further than this from the way it faces */
#define AIM_CHASE_SPEED 2.0F   /* cells a second during a burst: slower than the player walks */
#define LONGEST_LEAD 1.2F      /* seconds */
#define COOLDOWN_SCATTER 0.4F
/* A bullet cannot be dodged in flight, so its aim is fixed this long before it is fired. */
enum { AIM_LOCK_TICKS = 9, SHORTEST_RETRY_TICKS = 6, LONGEST_RETRY_TICKS = 18 };

static const Attack *current_attack(const World *world, const Thing *monster)
{
    return &world_kind(world, monster)->ai_params.attacks[monster->ai.attack];
}

static Vec3 muzzle_of(const World *world, const Thing *monster)
{
    const Gap gap = grid_gap_at(&world->grid, monster->position);
    const float height = min_float(thing_height(world, monster), gap.ceiling - monster->position.z);
    return vec3_add(monster->position, (Vec3){0, 0, height * MUZZLE_SHARE});
}

static Vec3 target_chest(const World *world, const Thing *monster)
{
    const float height = thing_height(world, &world->things[monster->ai.target]);
    return vec3_add(monster->ai.target_at, (Vec3){0, 0, height * CHEST_SHARE});
}

/* It holds fire behind cover and behind its own kind. Other kinds take their chance. */
static bool has_clear_line(const World *world, const Thing *monster, const Attack *attack)
{
    const Vec3 muzzle = muzzle_of(world, monster);
    const Impact impact =
        shot_trace(world, &(Shot){.origin = muzzle,
                                  .direction = vec3_sub(target_chest(world, monster), muzzle),
                                  .length = 1,
                                  .kind = attack->strike.melee ? RAY_TOUCH : RAY_BULLET,
                                  .owner = thing_id_of(world, monster)});
    if (!impact.thing) {
        return impact.end == RAY_ARRIVED;
    }
    return thing_id_of(world, impact.thing) == monster->ai.target ||
           (!attack->strike.melee && impact.thing->kind != monster->kind &&
            world_kind(world, impact.thing)->health > 0);
}

/* At random among those that suit, but not the last one again if there is another. -1 if none suits. */
static int choose_attack(World *world, const Thing *monster)
{
    const AiParams *ai_params = &world_kind(world, monster)->ai_params;
    const float distance = vec3_length(vec3_sub(monster->ai.target_at, monster->position));
    int suitable[ATTACK_LIMIT];
    int count = 0;
    int repeat = -1;
    for (int i = 0; i < ai_params->attack_count; i++) {
        const Attack *attack = &ai_params->attacks[i];
        if (distance < attack->min_range || distance > attack->max_range ||
            strike_is_exhausted(world, monster, &attack->strike) ||
            (attack->flank != FLANK_NONE && !flank_is_possible(world, monster, attack->flank))) {
            continue;
        }
        if (i == monster->ai.attack) {
            repeat = i;
        } else {
            suitable[count++] = i;
        }
    }
    return count > 0 ? suitable[random_int(&world->random, 0, count - 1)] : repeat;
}

bool attack_try(World *world, Thing *monster)
{
    const ThingKind *kind = world_kind(world, monster);
    AiState *ai = &monster->ai;
    /* One that turns too slowly to come round during a wind-up must face its target first. */
    const float off = fabsf(angle_between(monster->angle, vec2_angle(monster_to_target(monster))));
    const int choice = choose_attack(world, monster);
    if (choice < 0 ||
        off > FACING_TOLERANCE + kind->ai_params.turn_speed * kind->ai_params.attacks[choice].windup / 2) {
        return false;
    }
    const Attack *attack = &kind->ai_params.attacks[choice];
    if (!has_clear_line(world, monster, attack)) {
        ai->cooldown_ticks = random_int(&world->random, SHORTEST_RETRY_TICKS, LONGEST_RETRY_TICKS);
        ai->detour_ticks = max_int(ai->detour_ticks, ai->cooldown_ticks + 1);
        return false;
    }
    ai->attack = choice;
    ai->strikes = 0;
    ai->aim = target_chest(world, monster);
    thing_set_pose(world, monster, POSE_WINDUP, max_int(ticks_of(attack->windup), 1));
    emit_sound_of(world, kind->sounds.windup, monster);
    return true;
}

/* Where the target will be when a missile gets there, by as much as the attack allows for it. */
static Vec3 best_aim(World *world, Thing *monster, const Attack *attack)
{
    PortalTransform transform;
    if (!senses_track(world, monster, &transform) || !attack->strike.missile) {
        return target_chest(world, monster);
    }
    const float speed = strike_missile_speed(world, monster, attack->strike.missile);
    const float seconds =
        speed > 0 ? min_float(vec2_length(monster_to_target(monster)) / speed, LONGEST_LEAD) : 0;
    const PortalTransform back = transform_inverse(&transform);
    const Vec2 drift = transform_direction(&back, vec3_xy(world->things[monster->ai.target].velocity));
    return vec3_along(target_chest(world, monster), vec3_make(drift, 0), seconds * attack->lead);
}

static bool fires_bullets(const Attack *attack)
{
    return !attack->strike.missile && !attack->strike.melee;
}

static void renew_aim(World *world, Thing *monster, const Attack *attack)
{
    AiState *ai = &monster->ai;
    if (ai->strikes > 0 && fires_bullets(attack)) {
        const Vec3 gap = vec3_sub(best_aim(world, monster, attack), ai->aim);
        const float reach = AIM_CHASE_SPEED * attack->interval;
        ai->aim = vec3_along(ai->aim, gap, vec3_length(gap) > reach ? reach / vec3_length(gap) : 1);
    } else if (!fires_bullets(attack) && (ai->strikes == 0 || attack->sweep == 0)) {
        ai->aim = best_aim(world, monster, attack);
    }
}

static void strike(World *world, Thing *monster, const Attack *attack)
{
    AiState *ai = &monster->ai;
    renew_aim(world, monster, attack);
    const Vec3 muzzle = muzzle_of(world, monster);
    const Vec3 line = vec3_sub(ai->aim, muzzle);
    const float distance = max_float(vec2_length(vec3_xy(line)), thing_radius(world, monster));
    const float turn = angle_between(monster->angle, vec2_angle(vec3_xy(line)));
    const float swept = attack->repeats > 0 ? (float)ai->strikes / (float)attack->repeats - 0.5F : 0;
    const StrikeAim aim = {.origin = muzzle,
                           .angle = monster->angle + clamp_float(turn, -FACING_TOLERANCE, FACING_TOLERANCE) +
                                    swept * attack->sweep,
                           .slope = line.z / distance,
                           .distance = distance};
    const bool is_last = ai->strikes++ >= attack->repeats;
    thing_set_pose(world, monster, POSE_ATTACK,
                   max_int(ticks_of(is_last ? attack->recovery : attack->interval), 1));
    if (attack->flank != FLANK_NONE) {
        flank_begin(world, monster, attack);
    } else {
        strike_deliver(world, monster, &attack->strike, &aim);
    }
    if (is_last && attack->rebound > 0) {
        monster->velocity = (Vec3){0, 0, monster->velocity.z};
        body_knock(world, monster, vec2_from_angle(monster->angle + 180),
                   attack->rebound * world_kind(world, monster)->mass);
    }
}

static void wind_up(World *world, Thing *monster, const Attack *attack)
{
    const int left = monster->pose_length - (world->tick - monster->pose_tick);
    if (left == AIM_LOCK_TICKS && fires_bullets(attack)) {
        monster->ai.aim = best_aim(world, monster, attack);
    }
    const bool leaping = attack->lunge > 0 && left <= monster->pose_length / 2;
    if (!leaping) {
        monster_move_face(world, monster, monster_to_target(monster));
    } else if (attack->leap > 0 && left == monster->pose_length / 2 && monster->grounded) {
        monster->velocity = vec3_make(vec2_scale(vec2_from_angle(monster->angle), attack->lunge),
                                      sqrtf(2 * GRAVITY * attack->leap));
    }
    monster_move_stand(world, monster,
                       vec2_scale(vec2_from_angle(monster->angle), leaping ? attack->lunge : 0));
}

static void recover(World *world, Thing *monster)
{
    const float pause =
        world_kind(world, monster)->ai_params.cooldown * difficulty_params(world)->monster_cooldown;
    const float scatter = random_float(&world->random, 1 - COOLDOWN_SCATTER, 1 + COOLDOWN_SCATTER);
    monster->ai.cooldown_ticks = ticks_of(pause * scatter);
    monster->ai.sidestep_ticks = 0;
    thing_set_pose(world, monster, POSE_IDLE, 0);
}

void attack_tick(World *world, Thing *monster)
{
    const Attack *attack = current_attack(world, monster);
    const bool more_to_come = monster->ai.strikes <= attack->repeats;
    if (monster->pose == POSE_WINDUP) {
        wind_up(world, monster, attack);
    } else {
        if (more_to_come) {
            monster_move_face(world, monster, vec3_xy(vec3_sub(monster->ai.aim, monster->position)));
        }
        monster_move_stand(world, monster, (Vec2){0, 0});
    }
    if (!thing_pose_is_over(world, monster)) {
        return;
    }
    if (more_to_come) {
        strike(world, monster, attack);
    } else {
        recover(world, monster);
    }
}
