/* Footwork in a fight: every few ticks it scores the ways that it could run, and takes the best. */
#include "internal.h"

#include "gloamgate/map/ray.h"

enum {
    WAYS = 12,
    FOOTWORK_PAUSE = 3,
    MISSILE_LIMIT = 16,
    WEAPON_PAUSE = TICKS_PER_SECOND * 2 / 3,
    STALEMATE_TICKS = 7 * TICKS_PER_SECOND,
    STALEMATE_SHUN_TICKS = 12 * TICKS_PER_SECOND,
    WOUNDED_HEALTH = 45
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
#define ERRAND_WEIGHT 4.0F

/* In the bot's coordinates. */
typedef struct Missile {
    Vec2 offset, velocity;
    float radius; /* within which it hurts */
} Missile;

typedef struct Skirmish {
    const Foe *target; /* or NULL */
    float range;       /* that it would like to keep */
    Vec2 errand;       /* the way that it wants to go for other reasons, or zero */
    Missile missiles[MISSILE_LIMIT];
    int missile_count;
} Skirmish;

static void find_missiles(const Bot *bot, Skirmish *skirmish)
{
    const World *world = bot->world;
    for (int slot = world->map->things.count; slot < world->thing_count; slot++) {
        const Thing *thing = &world->things[slot];
        const ThingKind *kind = world_kind(world, thing);
        if (!thing->present || kind->role != ROLE_MISSILE || thing->owner == world->player.slot ||
            world->tick - thing->pose_tick < bot_knack(bot)->dodge_ticks) {
            continue;
        }
        for (int view = 0; view < bot->memory.view_count && skirmish->missile_count < MISSILE_LIMIT; view++) {
            const Fold *fold = &bot->memory.views[view];
            const Vec3 at = fold_point(fold, thing->position);
            const Missile missile = {vec2_sub(vec3_xy(at), bot_spot(bot)),
                                     fold_direction(fold, vec3_xy(thing->velocity)),
                                     PLAYER_RADIUS + kind->radius + DODGE_MARGIN +
                                         (kind->burst.damage > 0 ? kind->burst.radius / 2 : 0)};
            const Fold outward = fold_inverse(fold);
            if (vec2_dot(missile.offset, missile.velocity) < 0 &&
                vec2_length(missile.offset) <
                    (vec2_length(missile.velocity) + PLAYER_RUN_SPEED) * DODGE_SECONDS &&
                ray_connects(&world->grid, RAY_BULLET, world_player_eye(world), thing->position, &outward)) {
                skirmish->missiles[skirmish->missile_count++] = missile;
            }
        }
    }
}

/* 0 if every missile would pass well clear of someone who runs at this velocity; about 1 for each hit. */
static float missile_danger(const Bot *bot, const Skirmish *skirmish, Vec2 velocity)
{
    const Vec2 lag = vec2_scale(vec2_sub(vec3_xy(bot->body->velocity), velocity), RUN_UP_SECONDS);
    float danger = 0;
    for (int i = 0; i < skirmish->missile_count; i++) {
        const Missile *missile = &skirmish->missiles[i];
        const Vec2 from = vec2_sub(missile->offset, lag);
        const Vec2 to = vec2_along(from, vec2_sub(missile->velocity, velocity), DODGE_SECONDS);
        danger += max_float(1 - vec2_distance_to_segment((Vec2){0, 0}, from, to) / missile->radius, 0);
    }
    return danger;
}

/* How near a foe's blows and blasts reach. */
static float danger_radius(const ThingKind *kind)
{
    float radius = kind->burst.damage > 0 ? kind->burst.radius : 0;
    for (int i = 0; i < kind->habits.attack_count; i++) {
        const Attack *attack = &kind->habits.attacks[i];
        radius = attack->strike.melee ? max_float(radius, attack->max_range) : radius;
    }
    return radius > 0 ? radius + MELEE_MARGIN : 0;
}

static float score_target(const Bot *bot, const Skirmish *skirmish, Vec2 way, Vec2 end)
{
    const Foe *target = skirmish->target;
    const Vec2 at = vec3_xy(foe_feet(bot, target));
    const Vec2 line = vec2_sub(at, bot_spot(bot));
    const float sideways = vec2_dot(way, vec2_right(vec2_unit(line)));
    const float nearer =
        fabsf(vec2_length(line) - skirmish->range) - fabsf(vec2_length(vec2_sub(at, end)) - skirmish->range);
    const bool strafes = foe_kind(bot, target)->role == ROLE_MONSTER && !bot->memory.nerves.flat_footed;
    float score = RANGE_WEIGHT * nearer + (strafes ? STRAFE_WEIGHT * fabsf(sideways) : 0);
    if (foe_is_shielded(bot, target, bot_spot(bot))) {
        /* Keep going round the way that it is already ahead of the shield. */
        const float facing =
            fold_angle(&bot->memory.views[target->view], bot->world->things[target->slot].angle);
        score += FLANK_WEIGHT *
                     (angle_between(facing, vec2_angle(vec2_scale(line, -1))) > 0 ? -sideways : sideways) /
                     2 +
                 FLANK_WEIGHT * fabsf(sideways) / 2;
    }
    const Fold outward = fold_inverse(&bot->memory.views[target->view]);
    const Vec3 eye =
        vec3_make(end, grid_cell(&bot->world->grid, cell_pos_at(end))->floor + PLAYER_EYE_HEIGHT);
    const Vec3 head = vec3_add(bot->world->things[target->slot].position,
                               (Vec3){0, 0, foe_kind(bot, target)->height * 0.8F});
    return score + (ray_connects(&bot->world->grid, RAY_BULLET, eye, head, &outward) ? SIGHT_WEIGHT : 0);
}

static float score_way(const Bot *bot, const Skirmish *skirmish, Vec2 way)
{
    const Memory *memory = &bot->memory;
    const Vec2 end = vec2_along(bot_spot(bot), way, STEP);
    float score =
        (memory->nerves.flat_footed ? -EFFORT_WEIGHT * vec2_length(way)
                                    : MOMENTUM_WEIGHT * vec2_dot(way, memory->footwork)) +
        ERRAND_WEIGHT * vec2_dot(way, skirmish->errand) -
        MISSILE_WEIGHT * missile_danger(bot, skirmish, vec2_scale(way, bot_knack(bot)->fight_speed));
    for (int i = 0; i < memory->foe_count; i++) {
        const Foe *foe = &memory->foes[i];
        const float radius = danger_radius(foe_kind(bot, foe));
        const float keep = foe == skirmish->target ? min_float(radius, skirmish->range) : radius;
        score -= MELEE_WEIGHT * max_float(keep - vec2_length(vec2_sub(vec3_xy(foe_feet(bot, foe)), end)), 0);
    }
    return score + (skirmish->target ? score_target(bot, skirmish, way, end) : 0);
}

static bool can_run(const Bot *bot, Vec2 way, float distance)
{
    const Vec2 end = vec2_along(bot_spot(bot), way, distance);
    return puzzle_is_round_trip(&bot->puzzle, cell_pos_at(end)) && ground_is_clear(bot, end, PLAYER_RADIUS) &&
           ground_thing_in_way(bot, bot_spot(bot), end, true) == NO_SLOT;
}

static Vec2 choose_footwork(const Bot *bot, const Skirmish *skirmish)
{
    Vec2 best = {0, 0};
    float best_score = score_way(bot, skirmish, best);
    for (int i = 0; i < WAYS; i++) {
        const Vec2 way = vec2_from_angle(360 * (float)i / WAYS);
        float score = score_way(bot, skirmish, way);
        if (score + ROOM_WEIGHT > best_score && can_run(bot, way, STEP)) {
            score += can_run(bot, way, 2 * STEP) ? ROOM_WEIGHT : 0;
            best = score > best_score ? way : best;
            best_score = max_float(score, best_score);
        }
    }
    return best;
}

static float preferred_range(const Bot *bot, const Foe *foe, const WeaponKind *weapon)
{
    const ThingKind *kind = foe_kind(bot, foe);
    const float usual = kind->habits.shield_arc > 0 ? FLANKING_RANGE : USUAL_RANGE;
    const float safe = max_float(danger_radius(kind), arms_blast_radius(bot->world, weapon) + 1);
    return min_float(max_float(usual, safe), kind->radius + arms_reach(bot->world, weapon) * 0.7F);
}

/* A target that it cannot hurt from here is left for later. */
static void watch_target(Bot *bot, int slot)
{
    Memory *memory = &bot->memory;
    const World *world = bot->world;
    const int health = world->things[slot].health;
    const bool wounded = slot == memory->target_slot && health < memory->target_health;
    if (wounded && slot < world->map->things.count) {
        memory->progress_tick = world->tick;
    }
    if (wounded || world->tick - memory->fight_tick > STALEMATE_TICKS) {
        memory->target_tick = world->tick;
    } else if (world->tick - memory->target_tick > STALEMATE_TICKS) {
        shun(bot, slot, STALEMATE_SHUN_TICKS);
        memory->target_tick = world->tick;
    }
    memory->target_slot = slot;
    memory->target_health = health;
    memory->fight_tick = world->tick;
}

/* Takes up the target if it can be shot from here. True if the fight is worth stopping for. */
static bool engage(Bot *bot, Skirmish *skirmish, Intent *intent)
{
    Memory *memory = &bot->memory;
    const World *world = bot->world;
    const Foe *foe = &memory->foes[0];
    const WeaponKind *weapon = memory->foe_count > 0 ? arms_choose(bot, foe) : NULL;
    if (!weapon || world->tick < memory->nerves.notice_tick) {
        return false;
    }
    if (weapon->slot != world->player.inventory.weapon_slot &&
        world->tick - memory->weapon_tick > WEAPON_PAUSE) {
        intent->weapon_slot = weapon->slot;
        memory->weapon_tick = world->tick;
    }
    const bool shunned = is_shunned(bot, foe->slot);
    if (foe_distance(bot, foe) - foe_kind(bot, foe)->radius >
        arms_reach(world, weapon) + (weapon->strike.melee ? STEP : 0)) {
        if (!shunned) {
            errand_chase(bot, foe->slot);
        }
        return false;
    }
    if (shunned && (intent->working || intent->use)) {
        return false;
    }
    arms_aim(bot, foe, intent);
    intent->use = false;
    skirmish->target = foe;
    skirmish->range = preferred_range(bot, foe, weapon);
    if (!shunned) {
        watch_target(bot, foe->slot);
    }
    return !shunned;
}

/* Whether the item that it is going for matters more than standing its ground. */
static bool needs_errand(const Bot *bot)
{
    const World *world = bot->world;
    const Errand *errand = &bot->memory.errand;
    if (errand->type != ERRAND_ITEM) {
        return false;
    }
    const Gift *gift = &world_kind(world, &world->things[errand->slot])->gives;
    const WeaponKind *held = &world->map->catalogue.weapons.items[world->player.hand.weapon];
    return gift->health > 0 ? world->player.inventory.health < WOUNDED_HEALTH
                            : held->ammo == AMMO_NONE && !gift->treasure;
}

void fight(Bot *bot, Intent *intent)
{
    Memory *memory = &bot->memory;
    Skirmish skirmish = {0};
    const bool stands = engage(bot, &skirmish, intent) && !needs_errand(bot);
    if (!bot->body->grounded || (intent->delicate && !stands)) {
        return;
    }
    if (!memory->nerves.flat_footed) {
        find_missiles(bot, &skirmish);
    }
    if (!stands && missile_danger(bot, &skirmish, intent->velocity) == 0) {
        memory->footwork = vec2_unit(intent->velocity);
        return;
    }
    if (grid_style(&bot->world->grid, grid_cell(&bot->world->grid, bot->here))->damage > 0) {
        return;
    }
    if (!stands) {
        skirmish.target = NULL;
        skirmish.errand = vec2_unit(intent->velocity);
    }
    if (bot->world->tick % FOOTWORK_PAUSE == 0 || bot->body->folded ||
        !can_run(bot, memory->footwork, STEP / 2)) {
        memory->footwork = choose_footwork(bot, &skirmish);
    }
    /* With nowhere to go in a tight spot, it keeps to its path as long as that is not into the foe. */
    if (vec2_length(memory->footwork) > 0 || !skirmish.target ||
        foe_distance(bot, skirmish.target) <= skirmish.range + STEP) {
        intent->velocity = vec2_scale(memory->footwork, bot_knack(bot)->fight_speed);
        intent->jump = false;
    }
    memory->anchor_tick = bot->world->tick;
}
