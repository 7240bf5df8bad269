#include "combat/strike.h"

#include "body.h"
#include "combat/damage.h"
#include "combat/impact.h"
#include "difficulty.h"
#include "emit.h"
#include "gloamgate/map/player_metrics.h"
#include "monsters/senses.h"
#include "things.h"

#define VERTICAL_SPREAD 0.5F /* as a share of the sideways spread */
#define SUMMONING_GAP 0.3F
enum { SUMMONS_PER_COUNT = 2 };

static const ThingKind *kind_by_id(const World *world, KindId id)
{
    return &world->map->catalogue.things.items[id];
}

/* The sum of two draws, so that most of a spread falls near its middle. */
static float stray(World *world, float limit)
{
    const float first = random_float(&world->random, -limit, limit);
    return (first + random_float(&world->random, -limit, limit)) / 2;
}

/* Its part along the ground is a unit vector. */
static Vec3 direction_of(World *world, const Strike *strike, const StrikeAim *aim, int index)
{
    const float across = strike->count > 1 ? (float)index / (float)(strike->count - 1) - 0.5F : 0;
    const float angle = aim->angle + across * strike->fan + stray(world, strike->spread);
    const float slope = aim->slope + stray(world, strike->spread) * VERTICAL_SPREAD * RADIANS_PER_DEGREE;
    return vec3_make(vec2_from_angle(angle), slope);
}

/* Of the lines of one strike, only the first to land on a thing and the first on a surface are heard. */
typedef struct Heard {
    bool thing, surface;
} Heard;

static void shoot_line(World *world, const Strike *strike, const StrikeAim *aim, const Shot *shot,
                       Heard *heard)
{
    const Impact impact = shot_trace(world, shot);
    if (impact.thing) {
        damage_deal(world, impact.thing,
                    &(Damage){.amount = strike->damage,
                              .source = shot->owner,
                              .weapon_slot = aim->weapon_slot,
                              .direction = impact.thing_direction,
                              .knock_back = strike->knock_back,
                              .death = strike->death,
                              .point = impact.point,
                              .sound = heard->thing ? 0 : strike->hit_sound,
                              .quiet = heard->thing,
                              .shown = true});
        heard->thing = true;
    } else if (impact_is_on_surface(&impact)) {
        const HitMaterial material =
            impact_show_surface(world, &impact, strike->melee ? MARK_NONE : MARK_BULLET, 0);
        const SoundId sound = impact_sound(world, material);
        if (!heard->surface) {
            emit_sound(world, sound ? sound : world->cache->cues[CUE_RICOCHET], impact.point);
        }
        heard->surface = true;
    }
}

float strike_missile_speed(const World *world, const Thing *attacker, KindId missile)
{
    const bool by_player = attacker == world_player_thing(world);
    return kind_by_id(world, missile)->speed * (by_player ? 1 : difficulty_params(world)->missile_speed);
}

static void launch(World *world, const Thing *attacker, KindId kind, const StrikeAim *aim, Vec3 direction)
{
    Thing *missile = thing_spawn(world, kind, aim->origin, vec2_angle(vec3_xy(direction)));
    if (!missile) {
        return;
    }
    const float speed = strike_missile_speed(world, attacker, kind);
    missile->owner = thing_id_of(world, attacker);
    missile->weapon_slot = aim->weapon_slot;
    missile->velocity = vec3_scale(direction, speed / vec3_length(direction));
    if (kind_by_id(world, kind)->flight.homing > 0 && attacker->ai.mode == AI_HUNTING &&
        attacker->ai.target == world->player.thing_id) {
        missile->ai.mode = AI_HUNTING;
        missile->ai.target_at = attacker->ai.target_at;
    }
    if (speed > 0) {
        missile->velocity.z += kind_by_id(world, kind)->flight.gravity * aim->distance / speed / 2;
    }
}

static void summon(World *world, const Thing *summoner, KindId id, Vec2 direction)
{
    const ThingKind *kind = kind_by_id(world, id);
    const float distance = thing_radius(world, summoner) + kind->radius + SUMMONING_GAP;
    const Ray ray =
        ray_cast(&world->grid, RAY_TOUCH, thing_middle(world, summoner), vec3_make(direction, 0), distance);
    const Vec2 spot = point_within(grid_walk_point(&ray.walk, distance), ray.walk.pos);
    const Gap gap = grid_gap_at(&world->grid, vec3_make(spot, ray_point(&ray, distance).z));
    const Body body = {
        .feet = vec3_make(spot, gap.floor), .radius = kind->radius, .height = kind->height, .solid = true};
    Thing *thing = ray.end == RAY_ARRIVED && body_fits(world, &body)
                       ? thing_spawn(world, id, body.feet, vec2_angle(ray.walk.direction))
                       : NULL;
    if (thing) {
        thing->owner = thing_id_of(world, summoner);
        senses_alert(world, thing);
        emit_flash(world, thing_middle(world, thing), (Vec3){0, 0, 1});
    }
}

bool strike_is_exhausted(const World *world, const Thing *attacker, const Strike *strike)
{
    if (kind_by_id(world, strike->missile)->role != ROLE_MONSTER) {
        return false;
    }
    int alive = 0;
    for (int thing_id = world->map->things.count; thing_id < world->thing_count; thing_id++) {
        const Thing *thing = &world->things[thing_id];
        alive += thing_is_live_monster(world, thing) && thing->owner == thing_id_of(world, attacker);
    }
    return alive + strike->count > SUMMONS_PER_COUNT * strike->count;
}

void strike_deliver(World *world, Thing *attacker, const Strike *strike, const StrikeAim *aim)
{
    emit_sound_of(world, strike->sound, attacker);
    emit(world, (Event){.type = EVENT_SHOT,
                        .thing_id = thing_id_of(world, attacker),
                        .position = aim->origin,
                        .direction = vec3_make(vec2_from_angle(aim->angle), aim->slope),
                        .flash = strike->flash,
                        .amount = aim->kick});
    Heard heard = {0};
    for (int i = 0; i < strike->count; i++) {
        const Vec3 direction = direction_of(world, strike, aim, i);
        if (!strike->missile) {
            const Shot shot = {.origin = aim->origin,
                               .direction = direction,
                               .length = strike->range / vec3_length(direction),
                               .kind = strike->melee ? RAY_TOUCH : RAY_BULLET,
                               .radius = strike->melee ? MELEE_BREADTH : 0,
                               .owner = thing_id_of(world, attacker)};
            shoot_line(world, strike, aim, &shot, &heard);
        } else if (kind_by_id(world, strike->missile)->role == ROLE_MONSTER) {
            summon(world, attacker, strike->missile, vec3_xy(direction));
        } else {
            launch(world, attacker, strike->missile, aim, direction);
        }
    }
}
