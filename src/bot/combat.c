/* Footwork in a fight: every few ticks it scores the ways that it could run, and takes the best. */
#include "wards.h"

#include "gloamgate/map/ray.h"

enum {
    WAYS = 12,
    FOOTWORK_PAUSE = 3,
    MISSILE_LIMIT = 16,
    WEAPON_PAUSE = TICKS_PER_SECOND * 2 / 3,
    STALEMATE_TICKS = 7 * TICKS_PER_SECOND,
    STALEMATE_SHUN_TICKS = 12 * TICKS_PER_SECOND
};

#define STEP 0.95F         /* how far ahead a way has to be clear */
#define DODGE_SECONDS 0.9F /* missiles that take longer are left for later */
#define DODGE_MARGIN 0.3F
#define RUN_UP_SECONDS 0.08F /* that it takes to change course */
#define USUAL_RANGE 5.0F
#define FLANKING_RANGE 2.0F
#define MELEE_MARGIN 1.3F

/* What each consideration counts for. */
#define MISSILE_WEIGHT 14.0F
#define RANGE_WEIGHT 1.6F
#define MELEE_WEIGHT 4.0F
#define STRAFE_WEIGHT 1.4F
#define FLANK_WEIGHT 2.5F
#define MOMENTUM_WEIGHT 1.0F
#define EFFORT_WEIGHT 1.0F /* while it is flat-footed */
#define SIGHT_WEIGHT 2.5F
#define ROOM_WEIGHT 0.7F
#define GOAL_WEIGHT 4.0F

/* In the bot's coordinates. */
typedef struct Missile {
    Vec2 offset, velocity;
    float radius; /* within which it hurts */
} Missile;

typedef struct CombatSituation {
    const Enemy *target; /* or NULL */
    float range;         /* that it would like to keep */
    Vec2 goal;           /* the way that it wants to go for other reasons, or zero */
    Missile missiles[MISSILE_LIMIT];
    int missile_count;
} CombatSituation;

static void find_missiles(const Bot *bot, CombatSituation *situation)
{
    const World *world = bot->world;
    for (int thing_id = world->map->things.count; thing_id < world->thing_count; thing_id++) {
        const Thing *thing = &world->things[thing_id];
        const ThingKind *kind = world_kind(world, thing);
        if (!thing->present || kind->role != ROLE_MISSILE || thing->owner == world->player.thing_id ||
            world->tick - thing->pose_tick < bot_skill_params(bot)->dodge_ticks) {
            continue;
        }
        for (int view = 0; view < bot->state.view_count && situation->missile_count < MISSILE_LIMIT; view++) {
            const PortalTransform *transform = &bot->state.views[view];
            const Vec3 at = transform_point(transform, thing->position);
            const Missile missile = {vec2_sub(vec3_xy(at), bot_spot(bot)),
                                     transform_direction(transform, vec3_xy(thing->velocity)),
                                     PLAYER_RADIUS + kind->radius + DODGE_MARGIN +
                                         (kind->burst.damage > 0 ? kind->burst.radius / 2 : 0)};
            const PortalTransform outward = transform_inverse(transform);
            if (vec2_dot(missile.offset, missile.velocity) < 0 &&
                vec2_length(missile.offset) <
                    (vec2_length(missile.velocity) + PLAYER_RUN_SPEED) * DODGE_SECONDS &&
                ray_connects(&world->grid, RAY_BULLET, world_player_eye(world), thing->position, &outward)) {
                situation->missiles[situation->missile_count++] = missile;
            }
        }
    }
}

/* 0 if every missile would pass well clear of someone who runs at this velocity; about 1 for each hit. */
static float missile_danger(const Bot *bot, const CombatSituation *situation, Vec2 velocity)
{
    const Vec2 lag = vec2_scale(vec2_sub(vec3_xy(bot->body->velocity), velocity), RUN_UP_SECONDS);
    float danger = 0;
    for (int i = 0; i < situation->missile_count; i++) {
        const Missile *missile = &situation->missiles[i];
        const Vec2 from = vec2_sub(missile->offset, lag);
        const Vec2 to = vec2_along(from, vec2_sub(missile->velocity, velocity), DODGE_SECONDS);
        danger += max_float(1 - vec2_distance_to_segment((Vec2){0, 0}, from, to) / missile->radius, 0);
    }
    return danger;
}

/* How near an enemy's blows and blasts reach. */
static float danger_radius(const ThingKind *kind)
{
    float radius = kind->burst.damage > 0 ? kind->burst.radius : 0;
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        const Attack *attack = &kind->ai_params.attacks[i];
        radius = attack->strike.melee ? max_float(radius, attack->max_range) : radius;
    }
    return radius > 0 ? radius + MELEE_MARGIN : 0;
}

/* A point over the floor that a short run there would end on. */
static Vec3 stride_to(const Bot *bot, Vec2 end)
{
    return vec3_make(end, bot->body->position.z + PLAYER_EYE_HEIGHT);
}

static float score_target(const Bot *bot, const CombatSituation *situation, Vec2 way, Vec2 end)
{
    const Enemy *target = situation->target;
    const Vec2 at = vec3_xy(enemy_feet(bot, target));
    const Vec2 line = vec2_sub(at, bot_spot(bot));
    const float sideways = vec2_dot(way, vec2_right(vec2_unit(line)));
    const float nearer = fabsf(vec2_length(line) - situation->range) -
                         fabsf(vec2_length(vec2_sub(at, end)) - situation->range);
    const bool strafes = enemy_kind(bot, target)->role == ROLE_MONSTER && !bot->state.skill_state.flat_footed;
    float score = RANGE_WEIGHT * nearer + (strafes ? STRAFE_WEIGHT * fabsf(sideways) : 0);
    if (enemy_is_shielded(bot, target, bot_spot(bot))) {
        /* Keep going round the way that it is already ahead of the shield. */
        const float facing =
            transform_angle(&bot->state.views[target->view], bot->world->things[target->thing_id].angle);
        score += FLANK_WEIGHT *
                     (angle_between(facing, vec2_angle(vec2_scale(line, -1))) > 0 ? -sideways : sideways) /
                     2 +
                 FLANK_WEIGHT * fabsf(sideways) / 2;
    }
    const PortalTransform outward = transform_inverse(&bot->state.views[target->view]);
    const Vec3 eye =
        vec3_make(end, grid_gap_at(&bot->world->grid, stride_to(bot, end)).floor + PLAYER_EYE_HEIGHT);
    const Vec3 head = vec3_add(bot->world->things[target->thing_id].position,
                               (Vec3){0, 0, enemy_kind(bot, target)->height * 0.8F});
    return score + (ray_connects(&bot->world->grid, RAY_BULLET, eye, head, &outward) ? SIGHT_WEIGHT : 0);
}

static float score_way(const Bot *bot, const CombatSituation *situation, Vec2 way)
{
    const BotState *state = &bot->state;
    const Vec2 end = vec2_along(bot_spot(bot), way, STEP);
    float score =
        (state->skill_state.flat_footed ? -EFFORT_WEIGHT * vec2_length(way)
                                        : MOMENTUM_WEIGHT * vec2_dot(way, state->dodge_direction)) +
        GOAL_WEIGHT * vec2_dot(way, situation->goal) -
        MISSILE_WEIGHT * missile_danger(bot, situation, vec2_scale(way, bot_skill_params(bot)->fight_speed));
    for (int i = 0; i < state->enemy_count; i++) {
        const Enemy *enemy = &state->enemies[i];
        const float radius = danger_radius(enemy_kind(bot, enemy));
        const float keep = enemy == situation->target ? min_float(radius, situation->range) : radius;
        score -=
            MELEE_WEIGHT * max_float(keep - vec2_length(vec2_sub(vec3_xy(enemy_feet(bot, enemy)), end)), 0);
    }
    return score + (situation->target ? score_target(bot, situation, way, end) : 0);
}

static bool can_run(const Bot *bot, Vec2 way, float distance)
{
    const Vec2 end = vec2_along(bot_spot(bot), way, distance);
    const NavNode node = nav_node_at(&bot->puzzle.nav, stride_to(bot, end));
    return goal_allows_dodge_to(bot, node) && line_is_clear(bot, end, PLAYER_RADIUS) &&
           line_thing_in_way(bot, bot_spot(bot), end, true) == NO_THING;
}

static Vec2 choose_dodge(const Bot *bot, const CombatSituation *situation)
{
    Vec2 best = {0, 0};
    float best_score = score_way(bot, situation, best);
    for (int i = 0; i < WAYS; i++) {
        const Vec2 way = vec2_from_angle(360 * (float)i / WAYS);
        float score = score_way(bot, situation, way);
        if (score + ROOM_WEIGHT > best_score && can_run(bot, way, STEP)) {
            score += can_run(bot, way, 2 * STEP) ? ROOM_WEIGHT : 0;
            best = score > best_score ? way : best;
            best_score = max_float(score, best_score);
        }
    }
    return best;
}

static float preferred_range(const Bot *bot, const Enemy *enemy, const WeaponKind *weapon)
{
    const ThingKind *kind = enemy_kind(bot, enemy);
    const float usual =
        kind->ai_params.shield_arc > 0 && !kind->ai_params.boss ? FLANKING_RANGE : USUAL_RANGE;
    const float safe = max_float(danger_radius(kind), weapon_blast_radius(bot->world, weapon) + 1);
    return min_float(max_float(usual, safe), kind->radius + weapon_reach(bot->world, weapon) * 0.7F);
}

/* A target that it cannot hurt from here is left for later. */
static void watch_target(Bot *bot, int thing_id)
{
    BotState *state = &bot->state;
    const World *world = bot->world;
    const int health = world->things[thing_id].health;
    const bool wounded = thing_id == state->target_id && health < state->target_health;
    if (wounded && thing_id < world->map->things.count) {
        state->progress_tick = world->tick;
    }
    if (wounded || world->tick - state->fight_tick > STALEMATE_TICKS) {
        state->target_tick = world->tick;
    } else if (world->tick - state->target_tick > STALEMATE_TICKS) {
        ignore_thing(bot, thing_id, STALEMATE_SHUN_TICKS);
        state->target_tick = world->tick;
    }
    state->target_id = thing_id;
    state->target_health = health;
    state->fight_tick = world->tick;
}

/* Takes up the target if it can be shot from here. True if the fight is worth stopping for. */
static bool engage(Bot *bot, CombatSituation *situation, Intent *intent)
{
    BotState *state = &bot->state;
    const World *world = bot->world;
    const Enemy *enemy = &state->enemies[0];
    const WeaponKind *weapon = state->enemy_count > 0 ? weapon_choose(bot, enemy) : NULL;
    if (!weapon || world->tick < state->skill_state.notice_tick) {
        return false;
    }
    if (weapon->slot != world->player.inventory.weapon_slot &&
        world->tick - state->weapon_tick > WEAPON_PAUSE) {
        intent->weapon_slot = weapon->slot;
        state->weapon_tick = world->tick;
    }
    const bool shunned = is_ignored(bot, enemy->thing_id);
    if (enemy_distance(bot, enemy) - enemy_kind(bot, enemy)->radius >
        weapon_reach(world, weapon) + (weapon->strike.melee ? STEP : 0)) {
        if (!shunned) {
            goal_chase(bot, enemy->thing_id);
        }
        return false;
    }
    if (shunned && (intent->working || intent->use)) {
        return false;
    }
    weapon_aim(bot, enemy, intent);
    intent->use = false;
    situation->target = enemy;
    situation->range = preferred_range(bot, enemy, weapon);
    if (!shunned) {
        watch_target(bot, enemy->thing_id);
    }
    return !shunned;
}

/* Whether the item that it is going for matters more than standing its ground. */
static bool needs_goal(const Bot *bot)
{
    const World *world = bot->world;
    const BotGoal *goal = &bot->state.goal;
    if (goal->type != GOAL_ITEM) {
        return false;
    }
    const PickupParams *gives = &world_kind(world, &world->things[goal->thing_id])->gives;
    const WeaponKind *held = &world->map->catalogue.weapons.items[world->player.held.weapon];
    return gives->health > 0 ? world->player.inventory.health < WOUNDED_HEALTH
                             : held->ammo == AMMO_NONE && !gives->treasure;
}

void combat_update(Bot *bot, Intent *intent)
{
    BotState *state = &bot->state;
    CombatSituation situation = {0};
    const bool runs = !needs_goal(bot) && wards_run_for_portal(bot, intent);
    /* On the way to a ward's lamp it shoots only at what it can hurt, and at the lamp it needs its eyes. */
    const bool errand = state->goal.type == GOAL_LAMP && lamp_keeps_ward(bot, state->goal.thing_id);
    const bool busy =
        errand && (state->path_at == state->path_count || intent->use ||
                   (state->enemy_count > 0 && bot->world->things[state->enemies[0].thing_id].warded));
    const bool stands = !busy && engage(bot, &situation, intent) && !needs_goal(bot) && !runs && !errand;
    if (runs && situation.target && bot->world->things[situation.target->thing_id].warded) {
        intent->fire = false;
        state->target_tick = bot->world->tick;
    }
    if (!bot->body->grounded || (intent->delicate && !stands)) {
        return;
    }
    if (!state->skill_state.flat_footed) {
        find_missiles(bot, &situation);
    }
    if (!stands && missile_danger(bot, &situation, intent->velocity) == 0) {
        state->dodge_direction = vec2_unit(intent->velocity);
        return;
    }
    if (nav_damage(&bot->puzzle.nav, bot->here) > 0) {
        return;
    }
    if (!stands) {
        situation.target = NULL;
        situation.goal = vec2_unit(intent->velocity);
    }
    if (bot->world->tick % FOOTWORK_PAUSE == 0 || bot->body->through_portal ||
        !can_run(bot, state->dodge_direction, STEP / 2)) {
        state->dodge_direction = choose_dodge(bot, &situation);
    }
    /* With nowhere to go in a tight spot, it keeps to its path as long as that is not into the enemy. */
    if (vec2_length(state->dodge_direction) > 0 || !situation.target ||
        enemy_distance(bot, situation.target) <= situation.range + STEP) {
        intent->velocity = vec2_scale(state->dodge_direction, bot_skill_params(bot)->fight_speed);
        intent->jump = false;
    }
    state->anchor_tick = bot->world->tick;
}
