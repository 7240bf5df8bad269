#include "combat/damage.h"
#include "combat/shot.h"
#include "combat/strike.h"
#include "emit.h"
#include "monsters/senses.h"
#include "player/lantern.h"
#include "things.h"

enum { TRAIL_TICKS = 4, BOUNCE_SPARKS = 8 };

/* A monster's missile that has gone through the player's portal is nobody's. It spares no monster, and does
 * them this many times its damage. */
enum { STRAY_DAMAGE = 5 };
#define STRAY_TURN 60.0F

/* It steers at where it last saw the player, which may be through a portal. It only follows what is ahead of
 * it, so one that is sidestepped flies on. */
static void home_in(World *world, Thing *missile, float degrees_a_second)
{
    if (missile->ai.mode != AI_HUNTING) {
        missile->ai.mode = AI_HUNTING;
        missile->ai.target_at = world_player_thing(world)->position;
    }
    PortalTransform transform;
    senses_track(world, missile, &transform);
    const Vec3 offset = vec3_sub(missile->ai.target_at, missile->position);
    const float turn = angle_between(missile->angle, vec2_angle(vec3_xy(offset)));
    if (missile->owner != world->player.thing_id && missile->owner != NO_THING && fabsf(turn) < 90) {
        const float speed = vec2_length(vec3_xy(missile->velocity));
        missile->angle = angle_wrap(missile->angle + approach(0, turn, degrees_a_second * TICK_SECONDS));
        missile->velocity =
            vec3_make(vec2_scale(vec2_from_angle(missile->angle), speed), missile->velocity.z);
    }
}

/* It turns on whoever threw it, if they stand ahead in plain view. Nobody could aim a dodge. */
static void go_astray(World *world, Thing *missile)
{
    const Thing *thrower = &world->things[missile->owner];
    const Vec3 goal = thing_middle(world, thrower);
    const Vec3 offset = vec3_sub(goal, missile->position);
    const float heading = vec2_angle(vec3_xy(offset));
    missile->owner = NO_THING;
    if (thing_is_live_monster(world, thrower) && vec3_length(offset) > 0 &&
        fabsf(angle_between(missile->angle, heading)) < STRAY_TURN &&
        ray_connects(&world->grid, RAY_BULLET, missile->position, goal, &TRANSFORM_IDENTITY)) {
        missile->angle = heading;
        missile->velocity = vec3_scale(offset, vec3_length(missile->velocity) / vec3_length(offset));
    }
}

static void fly_to(World *world, Thing *missile, const Impact *impact)
{
    const ThingKind *kind = world_kind(world, missile);
    if (impact->crossings > 0) {
        thing_cross(missile, &impact->transform);
    }
    thing_move(world, missile, impact->point);
    if (impact->crossings > 0 && missile->owner != world->player.thing_id && missile->owner != NO_THING &&
        lantern_leads_to(world, thing_cell(missile))) {
        go_astray(world, missile);
    }
    if (impact->bounces > 0) {
        missile->bounces += impact->bounces;
        emit_sound(world, kind->sounds.bounce, impact->point);
        emit(world, (Event){.type = EVENT_EFFECT,
                            .position = impact->point,
                            .direction = vec3_make(vec2_from_angle(missile->angle), 0),
                            .sparks = BOUNCE_SPARKS});
    }
    if (kind->flight.trail && (world->tick - missile->pose_tick) % TRAIL_TICKS == TRAIL_TICKS - 1) {
        emit(world, (Event){.type = EVENT_EFFECT, .sprite = kind->flight.trail, .position = impact->point});
    }
}

/* True if the missile flies on. */
static bool hit_body(World *world, const Thing *missile, const Impact *impact)
{
    const MissileParams *flight = &world_kind(world, missile)->flight;
    const bool stray = missile->owner == NO_THING && impact->thing != world_player_thing(world);
    damage_deal(world, impact->thing,
                &(Damage){.amount = flight->damage * (stray ? STRAY_DAMAGE : 1),
                          .source = missile->owner,
                          .weapon_slot = missile->weapon_slot,
                          .death = flight->death,
                          .direction = impact->thing_direction,
                          .knock_back = flight->knock_back,
                          .pierces = flight->pierces,
                          .point = impact->point,
                          .shown = true});
    return flight->pierces && !world_is_solid(world, impact->thing);
}

void missile_tick(World *world, Thing *missile)
{
    const ThingKind *kind = world_kind(world, missile);
    const MissileParams *flight = &kind->flight;
    missile->velocity.z -= flight->gravity * TICK_SECONDS;
    if (flight->homing > 0) {
        home_in(world, missile, flight->homing);
    }
    const Impact impact =
        shot_trace(world, &(Shot){.origin = missile->position,
                                  .direction = missile->velocity,
                                  .length = TICK_SECONDS,
                                  .kind = missile->bounces < flight->bounces ? RAY_BOLT : RAY_BULLET,
                                  .radius = kind->radius,
                                  .owner = missile->owner});
    if (impact.end == RAY_LOST || !grid_contains(&world->grid, cell_pos_at(vec3_xy(impact.point)))) {
        thing_remove(world, missile);
        return;
    }
    fly_to(world, missile, &impact);
    const bool stopped = impact.thing ? !hit_body(world, missile, &impact) : impact.end != RAY_ARRIVED;
    if (stopped || world->tick - missile->pose_tick >= ticks_of(flight->lifetime)) {
        emit_sound(world, kind->sounds.death, impact.point);
        damage_explode(world, missile, impact.point, impact.normal);
        thing_remove(world, missile);
    }
}
