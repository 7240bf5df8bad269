#include "monsters/senses.h"

#include "emit.h"
#include "things.h"

#include "gloamgate/map/footing.h"
#include "gloamgate/map/ray.h"

#define FIELD_OF_VIEW 200.0F
#define NOTICE_DISTANCE 1.5F /* this close, it needs no eyes */
#define EYE_SHARE 0.8F       /* of a body's height */
#define GUESSED_DISTANCE 6.0F
enum { SHORTEST_REACTION_TICKS = 15, LONGEST_REACTION_TICKS = 45, NOISE_CELL_LIMIT = 2048 };

static Vec3 eye_of(const World *world, const Thing *thing)
{
    return vec3_add(thing->position, (Vec3){0, 0, thing_height(world, thing) * EYE_SHARE});
}

void senses_alert(World *world, Thing *monster)
{
    AiState *ai = &monster->ai;
    if (ai->mode == AI_HUNTING) {
        return;
    }
    /* It has not seen anything yet, but its patience is counted from now. */
    *ai = (AiState){.mode = AI_HUNTING,
                    .target = world->player.thing_id,
                    .target_at = monster->position,
                    .seen_tick = world->tick - LOOK_TICKS - 1,
                    .route_tick = LONG_AGO,
                    .cooldown_ticks =
                        random_int(&world->random, SHORTEST_REACTION_TICKS, LONGEST_REACTION_TICKS)};
    thing_set_active(world, monster, true);
    emit_sound_of(world, world_kind(world, monster)->sounds.alert, monster);
}

static bool is_in_view(const World *world, const Thing *monster, Vec3 offset)
{
    const Placement *placement = thing_placement(world, monster);
    return monster->ai.mode == AI_HUNTING || (placement && placement->ambush) ||
           vec3_length(offset) < NOTICE_DISTANCE ||
           fabsf(angle_between(monster->angle, vec2_angle(vec3_xy(offset)))) < FIELD_OF_VIEW / 2;
}

/* Of the ways in which it can see the player, it takes the shortest. */
static void look_for_player(World *world, Thing *monster)
{
    const Thing *player = world_player_thing(world);
    float nearest = world_kind(world, monster)->ai_params.sight;
    for (const VisibleCell *way = NULL;
         (way = visible_set_find(&world->cache->visible, thing_cell(monster), way));) {
        const Vec3 at = transform_point(&way->transform, player->position);
        const Vec3 offset = vec3_sub(at, monster->position);
        if (vec3_length(offset) < nearest && is_in_view(world, monster, offset) &&
            ray_connects(&world->grid, RAY_SIGHT, eye_of(world, player), eye_of(world, monster),
                         &way->transform)) {
            nearest = vec3_length(offset);
            senses_alert(world, monster);
            monster->ai.target_at = at;
            monster->ai.seen_tick = world->tick;
        }
    }
}

void senses_look(World *world)
{
    VisibleSet *visible = &world->cache->visible;
    if (world->tick % LOOK_TICKS != 0 || world->outcome != OUTCOME_PLAYING) {
        return;
    }
    visible_set_build(visible, &world->grid, vec3_xy(world_player_thing(world)->position),
                      world->cache->farthest_sight);
    ARRAY_EACH(const VisibleCell, visible_cell, &visible->cells) {
        int thing_id = world_first_in_cell(world, visible_cell->pos);
        if (thing_id == NO_THING || visible_set_find(visible, visible_cell->pos, NULL) != visible_cell) {
            continue;
        }
        for (; thing_id != NO_THING; thing_id = world->things[thing_id].next_in_cell) {
            Thing *thing = &world->things[thing_id];
            if (thing_is_live_monster(world, thing) && thing->ai.mode != AI_ASLEEP &&
                thing->ai.target == world->player.thing_id) {
                look_for_player(world, thing);
            }
        }
    }
}

static bool sees_by(World *world, Thing *monster, const PortalTransform *transform)
{
    const Thing *target = &world->things[monster->ai.target];
    const PortalTransform back = transform_inverse(transform);
    const Vec3 at = transform_point(&back, target->position);
    if (vec3_length(vec3_sub(at, monster->position)) > world_kind(world, monster)->ai_params.sight ||
        !ray_connects(&world->grid, RAY_SIGHT, eye_of(world, monster), eye_of(world, target), transform)) {
        return false;
    }
    monster->ai.target_at = at;
    monster->ai.seen_tick = world->tick;
    return true;
}

bool senses_track(World *world, Thing *monster, PortalTransform *transform)
{
    const Vec3 eye = eye_of(world, monster);
    const float eye_height = thing_height(world, &world->things[monster->ai.target]) * EYE_SHARE;
    const Vec3 towards = vec3_sub(vec3_add(monster->ai.target_at, (Vec3){0, 0, eye_height}), eye);
    *transform = ray_cast(&world->grid, RAY_SIGHT, eye, towards, 1).walk.transform;
    if (sees_by(world, monster, transform)) {
        return true;
    }
    const bool was_direct = transform_equal(transform, &TRANSFORM_IDENTITY);
    *transform = TRANSFORM_IDENTITY;
    return !was_direct && sees_by(world, monster, transform);
}

void senses_feel(World *world, Thing *monster, int source, Vec2 direction)
{
    AiState *ai = &monster->ai;
    senses_alert(world, monster);
    const bool by_rival = source != NO_THING && thing_is_live_monster(world, &world->things[source]) &&
                          !world_kind(world, &world->things[source])->ai_params.boss;
    const bool keeps_rival =
        source != world->player.thing_id && thing_is_live_monster(world, &world->things[ai->target]);
    const int target = by_rival ? source : keeps_rival ? ai->target : world->player.thing_id;
    if (target != ai->target || !senses_sees_target(world, monster)) {
        ai->target = target;
        ai->target_at = vec3_along(monster->position, vec3_make(vec2_unit(direction), 0), -GUESSED_DISTANCE);
        ai->seen_tick = world->tick - LOOK_TICKS - 1;
        PortalTransform transform;
        senses_track(world, monster, &transform);
    }
}

static void hear_at(World *world, Spot spot)
{
    for (int thing_id = world_first_in_cell(world, spot.pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        Thing *thing = &world->things[thing_id];
        const Placement *placement = thing_placement(world, thing);
        if (thing_is_live_monster(world, thing) && thing->ai.mode != AI_ASLEEP &&
            !(placement && placement->ambush) &&
            grid_spot_at(&world->grid, thing->position).storey == spot.storey) {
            senses_alert(world, thing);
        }
    }
}

static void reach_with_noise(World *world, Spot spot)
{
    CellCache *cell_cache = world_cell_cache(world, spot.pos);
    const unsigned heard = cell_cache->visit == world->cache->visit ? cell_cache->heard : 0;
    if (!(heard >> spot.storey & 1)) {
        cell_cache->visit = world->cache->visit;
        cell_cache->heard = (uint8_t)(heard | 1U << spot.storey);
        ARRAY_PUSH(&world->cache->frontier, spot);
    }
}

static void spread_noise(World *world, Spot from)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Neighbour way;
        const unsigned storeys = footing_onward(&world->grid, from, side, &SOUND_WALKER, &way);
        for (Spot to = {way.pos, 0}; storeys >> to.storey != 0; to.storey++) {
            if ((storeys >> to.storey & 1) &&
                (!spot_has_features(&world->grid, to) ||
                 cell_carries_noise(&world->grid, grid_cell(&world->grid, to.pos)))) {
                reach_with_noise(world, to);
            }
        }
    }
}

void senses_hear(World *world, Vec3 source, int range)
{
    WorldCache *cache = world->cache;
    cache->visit++;
    cache->frontier.count = 0;
    reach_with_noise(world, grid_spot_at(&world->grid, source));
    for (int next = 0, steps = 0; steps < range && next < cache->frontier.count; steps++) {
        for (const int ring_end = min_int(cache->frontier.count, NOISE_CELL_LIMIT); next < ring_end; next++) {
            hear_at(world, cache->frontier.items[next]);
            spread_noise(world, cache->frontier.items[next]);
        }
    }
}

bool monster_is_in_position(const World *world, const Thing *monster)
{
    return senses_sees_target(world, monster) &&
           vec2_length(monster_to_target(monster)) < world_kind(world, monster)->ai_params.keep_distance;
}
