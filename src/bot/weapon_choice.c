/* Which weapon suits an enemy, where to point it, and when to pull the trigger. All of it is worked out from
 * the catalogue's numbers, so a map's own weapons and monsters need nothing here. */
#include "internal.h"

#define BLAST_MARGIN 0.7F
#define SWING_RISK 0.25F     /* of the worth of a melee blow, against what hits back */
#define MISS_PER_SECOND 0.6F /* of a missile's flight, at something that moves */
/* The share of the pause after a killing shot that goes on finding the next target anyway. */
#define SPARE_CYCLE 0.55F
#define HABIT_DAMAGE 200.0F /* that it deals before it tires of anything */
#define LEAST_HIT_SHARE 0.3F
#define ENOUGH_SHIELD_LEAK 0.5F
#define LEAST_SHIELD_LEAK 0.2F /* of one that is never lowered */
enum { SHIELD_PATIENCE = 4 * TICKS_PER_SECOND };

static const ThingKind *missile_of(const World *world, const WeaponKind *weapon)
{
    return weapon->strike.missile ? &world->map->catalogue.things.items[weapon->strike.missile] : NULL;
}

float weapon_blast_radius(const World *world, const WeaponKind *weapon)
{
    const ThingKind *missile = missile_of(world, weapon);
    return missile && missile->burst.damage > 0 ? missile->burst.radius + BLAST_MARGIN : 0;
}

/* The half-width of the cone that most of a discharge falls in, at one cell. */
static float scatter_of(const WeaponKind *weapon)
{
    return (weapon->strike.spread * 0.6F + weapon->strike.fan / 2) * RADIANS_PER_DEGREE;
}

float weapon_reach(const World *world, const WeaponKind *weapon)
{
    const float usual_radius = 0.27F;
    const ThingKind *missile = missile_of(world, weapon);
    const float range =
        missile ? missile->speed * min_float(missile->flight.lifetime, 1) : weapon->strike.range;
    return min_float(range, usual_radius / LEAST_HIT_SHARE / max_float(scatter_of(weapon), 1e-3F));
}

static bool pierces(const World *world, const WeaponKind *weapon)
{
    return weapon->strike.missile && missile_of(world, weapon)->flight.pierces;
}

/* The useful harm that one discharge is likely to do. */
static float harm_of(const Bot *bot, const WeaponKind *weapon, const Enemy *enemy)
{
    const World *world = bot->world;
    const ThingKind *kind = enemy_kind(bot, enemy);
    const ThingKind *missile = missile_of(world, weapon);
    const float distance = enemy_distance(bot, enemy);
    const float scatter =
        max_float(scatter_of(weapon), bot_skill_params(bot)->aim_wander * RADIANS_PER_DEGREE);
    float share = min_float(kind->radius / max_float(scatter * distance, 1e-3F), 1);
    float harm = (float)weapon->strike.damage;
    if (missile) {
        harm = (float)(missile->flight.damage + missile->burst.damage);
        share /= 1 + (kind->speed > 0 ? MISS_PER_SECOND * distance / max_float(missile->speed, 1) : 0);
    }
    if (enemy_is_shielded(bot, enemy, bot_spot(bot)) && !pierces(world, weapon)) {
        share *= (1 + kind->ai_params.shield_leak) / 2;
    }
    return min_float(harm * (float)max_int(weapon->strike.count, 1) * share,
                     (float)world->things[enemy->thing_id].health);
}

/* What a blast at one enemy does to the others round it. */
static float splash_of(const Bot *bot, const WeaponKind *weapon, const Enemy *enemy)
{
    const ThingKind *missile = missile_of(bot->world, weapon);
    float harm = 0;
    for (int i = 0; missile && missile->burst.radius > 0 && i < bot->state.enemy_count; i++) {
        const Enemy *other = &bot->state.enemies[i];
        const float apart = vec3_length(vec3_sub(enemy_feet(bot, other), enemy_feet(bot, enemy)));
        if (other->thing_id != enemy->thing_id && apart < missile->burst.radius) {
            harm += min_float((float)missile->burst.damage * (1 - apart / missile->burst.radius),
                              (float)bot->world->things[other->thing_id].health);
        }
    }
    return harm;
}

/* A person prefers what they have found to what they began with, and likes a change. */
static float taste_for(const Bot *bot, const WeaponKind *weapon)
{
    const SkillParams *params = bot_skill_params(bot);
    const int *dealt = bot->world->player.damage_by_slot;
    float all = HABIT_DAMAGE;
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        all += (float)dealt[slot];
    }
    const float share = (float)dealt[weapon->slot] / all;
    return weapon->at_start ? params->sidearm_taste : 1 / (1 + params->variety * share);
}

static float worth_of(const Bot *bot, const WeaponKind *weapon, const Enemy *enemy)
{
    const World *world = bot->world;
    const ThingKind *kind = enemy_kind(bot, enemy);
    const float distance = enemy_distance(bot, enemy);
    const float direct = harm_of(bot, weapon, enemy);
    const float harm = direct + splash_of(bot, weapon, enemy);
    const bool kills = direct >= (float)world->things[enemy->thing_id].health;
    const float seconds = max_float(weapon->cycle * (kills ? 1 - SPARE_CYCLE : 1), TICK_SECONDS);
    float worth = harm / seconds;
    if (weapon->ammo != AMMO_NONE) {
        /* A shot also costs the time that it takes to find another, the more so as they run out. From a full
         * pack it is free, since the next one would be left lying. */
        const float left = (float)max_int(world->player.inventory.ammo[weapon->ammo], 1);
        const float limit =
            max_float((float)world_kind(world, bot->body)->rules.ammo_limit[weapon->ammo], left);
        const float search_seconds = 2 * bot_skill_params(bot)->search_seconds * (1 - left / limit);
        worth = harm / (seconds + search_seconds * (float)weapon->ammo_per_shot / left);
    } else if (weapon->strike.melee && (kind->role == ROLE_MONSTER || kind->burst.damage > 0)) {
        worth *= SWING_RISK * (kind->burst.damage > 0 ? SWING_RISK * SWING_RISK : 1);
    }
    if (distance - kind->radius > weapon_reach(world, weapon)) {
        worth /= 4 + distance;
    }
    if (distance < weapon_blast_radius(world, weapon)) {
        worth /= 100;
    }
    return worth * taste_for(bot, weapon) *
           (weapon->slot == world->player.inventory.weapon_slot ? bot_skill_params(bot)->switching_gain : 1);
}

const WeaponKind *weapon_choose(const Bot *bot, const Enemy *enemy)
{
    const World *world = bot->world;
    const Inventory *inventory = &world->player.inventory;
    const WeaponKind *best = NULL;
    float best_worth = 0;
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponId id = inventory_has_weapon(inventory, slot) ? world_weapon_in_slot(world, slot) : 0;
        const WeaponKind *weapon = &world->map->catalogue.weapons.items[id];
        const float worth = id && inventory_can_fire(inventory, weapon) ? worth_of(bot, weapon, enemy) : 0;
        if (worth > best_worth) {
            best = weapon;
            best_worth = worth;
        }
    }
    return best;
}

/* From the eye: ahead of a target that moves, and above it for a missile that falls. */
static Vec3 line_to(const Bot *bot, const WeaponKind *weapon, const Enemy *enemy)
{
    const World *world = bot->world;
    const ThingKind *missile = missile_of(world, weapon);
    Vec3 line = vec3_sub(enemy_aim_point(bot, enemy), world_player_eye(world));
    const Vec2 drift =
        transform_direction(&bot->state.views[enemy->view], vec3_xy(world->things[enemy->thing_id].velocity));
    if (missile && missile->speed > 0) {
        const float seconds = vec3_length(line) / missile->speed;
        line = vec3_along(line, vec3_make(drift, 0), min_float(seconds, 0.5F));
        line.z += missile->flight.gravity * seconds * seconds / 2;
    }
    return line;
}

/* Whether a shot along the present view would do the bot itself no harm. */
static bool is_safe_shot(const Bot *bot, const WeaponKind *weapon, const Enemy *enemy)
{
    const World *world = bot->world;
    const ThingKind *missile = missile_of(world, weapon);
    const Vec3 ahead = vec3_make(vec2_from_angle(bot->body->angle), world->player.slope);
    const float distance = enemy_distance(bot, enemy);
    const LineOfFire shot =
        world_line_of_fire(world, ahead, distance + 1, missile ? missile->radius : scatter_of(weapon));
    const ExplosionParams *burst =
        shot.thing_id != NO_THING ? &world_kind(world, &world->things[shot.thing_id])->burst : NULL;
    const bool cornered =
        world->tick - bot->state.target_tick > SHIELD_PATIENCE / 2 && shot.thing_id == enemy->thing_id;
    if (burst && burst->damage > 0 && shot.distance < burst->radius && !cornered) {
        return false;
    }
    return shot.thing_id != world->player.thing_id && !is_spared(bot, shot.thing_id) &&
           shot.distance >= min_float(weapon_blast_radius(world, weapon), distance + 0.5F) &&
           distance > weapon_blast_radius(world, weapon) &&
           (shot.thing_id != NO_THING || shot.distance > distance - 2 * enemy_kind(bot, enemy)->radius);
}

static bool is_worth_a_shot(const Bot *bot, const WeaponKind *weapon, const Enemy *enemy)
{
    const World *world = bot->world;
    const ThingKind *kind = enemy_kind(bot, enemy);
    /* One that is not hunting will never lower its shield to strike, but any hit rouses it. */
    const bool guarded =
        world->things[enemy->thing_id].ai.mode == AI_HUNTING &&
        enemy_is_shielded(bot, enemy, bot_spot(bot)) && world->things[enemy->thing_id].pose != POSE_ATTACK &&
        !pierces(world, weapon) &&
        kind->ai_params.shield_leak < (kind->ai_params.shield_holds ? LEAST_SHIELD_LEAK : ENOUGH_SHIELD_LEAK);
    const bool impatient =
        world->tick - bot->state.target_tick > SHIELD_PATIENCE && kind->ai_params.shield_leak > 0;
    return enemy_distance(bot, enemy) - kind->radius <= weapon_reach(world, weapon) &&
           (!guarded || impatient || weapon->ammo == AMMO_NONE);
}

void weapon_aim(const Bot *bot, const Enemy *enemy, Intent *intent)
{
    const World *world = bot->world;
    const WeaponKind *weapon = &world->map->catalogue.weapons.items[world->player.held.weapon];
    const ThingKind *kind = enemy_kind(bot, enemy);
    const SkillParams *params = bot_skill_params(bot);
    const SkillState *skill_state = &bot->state.skill_state;
    const Vec3 line = line_to(bot, weapon, enemy);
    const float distance = max_float(vec2_length(vec3_xy(line)), PLAYER_RADIUS);
    intent->look =
        vec2_along(vec3_xy(line), vec2_right(vec3_xy(line)), skill_state->aim_error * RADIANS_PER_DEGREE);
    intent->slope = clamp_float(line.z / distance, -VIEW_SLOPE_LIMIT, VIEW_SLOPE_LIMIT);

    /* The eye follows a target that slides across the view, rather than lagging behind it. */
    const Vec2 drift =
        transform_direction(&bot->state.views[enemy->view], vec3_xy(world->things[enemy->thing_id].velocity));
    const Vec2 across = vec2_right(vec2_unit(intent->look));
    intent->tracking = vec2_dot(vec2_sub(drift, vec3_xy(bot->body->velocity)), across) / distance *
                       TICK_SECONDS / RADIANS_PER_DEGREE * params->tracking_share;

    const float wide =
        fabsf(angle_between(bot->body->angle, vec2_angle(intent->look))) * RADIANS_PER_DEGREE * distance;
    const float high = fabsf(world->player.slope - intent->slope) * distance;
    intent->fire = world->tick >= skill_state->trigger_tick && world->player.held.weapon &&
                   weapon->slot == world->player.inventory.weapon_slot &&
                   wide < kind->radius * params->aim_tolerance && high < kind->height / 2 &&
                   is_worth_a_shot(bot, weapon, enemy) && is_safe_shot(bot, weapon, enemy);
}
