#include "monsters/arrival.h"

#include "body.h"
#include "emit.h"
#include "monsters/senses.h"
#include "things.h"

#define SHOVE_DISTANCE 0.8F /* cells */
enum { RETRY_TICKS = 20 };

void arrival_begin(World *world, Thing *monster, float delay)
{
    monster->hidden = true;
    monster->ai.mode = AI_ARRIVING;
    monster->ai.cooldown_ticks = ticks_of(delay) + ARRIVAL_WARNING_TICKS + 1;
    thing_set_active(world, monster, true);
}

static bool is_in_the_way(const World *world, const Thing *monster, const Nearby *nearby)
{
    const Thing *other = nearby->thing;
    const Vec3 offset = vec3_sub(nearby->at, monster->position);
    return world_is_solid(world, other) && !thing_is_fixed(world, other) &&
           vec2_length(vec3_xy(offset)) < thing_radius(world, monster) + thing_radius(world, other) &&
           offset.z < thing_height(world, monster) && -offset.z < thing_height(world, other);
}

/* Only bodies are waited for, since nothing else would ever leave. One that stands dead centre, or against a
 * wall, gets a new direction each time. */
static bool make_room(World *world, const Thing *monster)
{
    bool clear = true;
    Nearby nearby;
    for (nearby_begin(&nearby, world, monster->position, 2 * THING_RADIUS_LIMIT); nearby_next(&nearby);) {
        if (is_in_the_way(world, monster, &nearby)) {
            const Vec2 away =
                vec2_along(vec3_xy(vec3_sub(nearby.at, monster->position)),
                           vec2_from_angle(random_float(&world->random, 0, 360)), THING_RADIUS_LIMIT);
            body_knock(world, nearby.thing, transform_direction(nearby_transform(&nearby), away),
                       SHOVE_DISTANCE * world_kind(world, nearby.thing)->mass);
            clear = false;
        }
    }
    return clear;
}

void arrival_tick(World *world, Thing *monster)
{
    AiState *ai = &monster->ai;
    if (ai->mode == AI_ABSENT) {
        thing_set_active(world, monster, false);
    } else if (--ai->cooldown_ticks == ARRIVAL_WARNING_TICKS) {
        thing_mark_changed(world, monster);
        emit_flash(world, thing_middle(world, monster), (Vec3){0, 0, 1});
        emit_sound_of(world, world->cache->cues[CUE_ARRIVAL], monster);
    } else if (ai->cooldown_ticks <= 0 && !make_room(world, monster)) {
        ai->cooldown_ticks = RETRY_TICKS;
    } else if (ai->cooldown_ticks <= 0) {
        monster->hidden = false;
        ai->mode = AI_WAITING;
        thing_mark_changed(world, monster);
        emit_flash(world, thing_middle(world, monster), (Vec3){0, 0, 1});
        emit_sound_of(world, world->cache->cues[CUE_PORTAL_APPEAR], monster);
        senses_alert(world, monster);
    }
}
