#include "waves.h"

#include "emit.h"
#include "monsters/arrival.h"
#include "things.h"

#define FAIR_DISTANCE 4.0F /* from the player, within which a spawn point is the last choice */
enum { POINTS_PER_COST = 10, BONUS_PER_WAVE = 50 };

/* What a monster summons has an owner. */
static bool is_of_a_wave(const World *world, const Thing *thing)
{
    return thing->present && world_kind(world, thing)->role == ROLE_MONSTER &&
           !thing_placement(world, thing) && thing->owner == NO_THING;
}

static int count_alive(const World *world)
{
    int alive = 0;
    for (int thing_id = world->map->things.count; thing_id < world->thing_count; thing_id++) {
        const Thing *thing = &world->things[thing_id];
        alive += is_of_a_wave(world, thing) && (!thing->dead || world_kind(world, thing)->becomes);
    }
    return alive;
}

static void add_score(WaveState *waves, int points)
{
    waves->score = min_int(waves->score + points, SCORE_LIMIT);
}

/* At random among those that the budget still runs to; NULL if there is none. */
static const WaveMonster *draw_monster(World *world)
{
    const WaveRules *rules = &world->map->waves;
    const WaveMonster *drawn = NULL;
    int count = 0;
    for (const WaveMonster *monster = rules->monsters; monster < rules->monsters + rules->monster_count;
         monster++) {
        if (monster->from <= world->waves.number && monster->cost <= world->waves.budget &&
            random_int(&world->random, 0, count++) == 0) {
            drawn = monster;
        }
    }
    return drawn;
}

static const Thing *draw_spawn_point(World *world)
{
    const Thing *drawn = NULL;
    float best = -1;
    ARRAY_EACH(const int, thing_id, &world->cache->spawn_points) {
        const Thing *point = &world->things[*thing_id];
        const float distance = vec3_length(vec3_sub(point->position, world_player_thing(world)->position));
        const float merit = random_float(&world->random, 0, 1) + (distance > FAIR_DISTANCE ? 1.0F : 0);
        if (point->present && merit > best) {
            drawn = point;
            best = merit;
        }
    }
    return drawn;
}

static void send_monster(World *world)
{
    const WaveRules *rules = &world->map->waves;
    WaveState *waves = &world->waves;
    const WaveMonster *drawn = draw_monster(world);
    const Thing *point = drawn ? draw_spawn_point(world) : NULL;
    Thing *monster = point ? thing_spawn(world, drawn->kind, point->position, point->angle) : NULL;
    if (monster) {
        arrival_begin(world, monster, 0);
        world->totals.kills++;
    }
    waves->budget = drawn ? waves->budget - drawn->cost : 0;
    waves->ticks = ticks_of(waves->budget > 0 ? rules->interval : rules->patience);
}

static void restock(World *world, int wave)
{
    for (int thing_id = 0; thing_id < world->map->things.count; thing_id++) {
        const Placement *supply = &world->map->things.items[thing_id];
        const int since = wave - max_int(supply->wave, 1);
        const bool due =
            since == 0 ? supply->wave > 1 : since > 0 && supply->every > 0 && since % supply->every == 0;
        if (due && !world->things[thing_id].present && placement_is_on(supply, world->difficulty)) {
            emit_flash(world, thing_middle(world, thing_make_placed(world, thing_id)), (Vec3){0, 0, 1});
            world->totals.treasures += placement_kind(world->map, supply)->gives.treasure;
        }
    }
}

static void start_wave(World *world)
{
    const WaveRules *rules = &world->map->waves;
    WaveState *waves = &world->waves;
    waves->number = min_int(waves->number + 1, WAVE_NUMBER_LIMIT);
    waves->budget = rules->budget + (waves->number - 1) * rules->growth;
    waves->fighting = true;
    emit(world, (Event){.type = EVENT_WAVE, .amount = (float)waves->number});
    emit_player_cue(world, CUE_WAVE_START);
}

static void end_wave(World *world, bool cleared)
{
    WaveState *waves = &world->waves;
    waves->fighting = false;
    waves->ticks = ticks_of(world->map->waves.pause);
    restock(world, waves->number + 1);
    if (cleared) {
        add_score(waves, BONUS_PER_WAVE * waves->number);
        emit(world, (Event){.type = EVENT_WAVE_CLEARED, .amount = (float)(BONUS_PER_WAVE * waves->number)});
        emit_player_cue(world, CUE_SECRET);
    }
}

void waves_begin(World *world)
{
    world->waves.ticks = map_has_waves(world->map) ? ticks_of(world->map->waves.pause) : 0;
}

void waves_tick(World *world)
{
    WaveState *waves = &world->waves;
    if ((!waves->fighting && waves->ticks == 0) || world->outcome != OUTCOME_PLAYING) {
        return;
    }
    waves->ticks = max_int(waves->ticks - 1, 0);
    const int alive = count_alive(world);
    if (!waves->fighting) {
        if (waves->ticks == 0) {
            start_wave(world);
        }
    } else if (waves->budget > 0) {
        if (waves->ticks == 0 && alive < world->map->waves.at_once) {
            send_monster(world);
        }
    } else if (alive == 0 || waves->ticks == 0) {
        end_wave(world, alive == 0);
    }
}

void waves_note_death(World *world, const Thing *monster)
{
    const WaveRules *rules = &world->map->waves;
    if (!is_of_a_wave(world, monster) || monster->phase > 0 || world->outcome != OUTCOME_PLAYING) {
        return;
    }
    for (int i = 0; i < rules->monster_count; i++) {
        if (rules->monsters[i].kind == monster->kind) {
            add_score(&world->waves, POINTS_PER_COST * rules->monsters[i].cost);
            world->tally.kills++;
            return;
        }
    }
}
