#include "gloamgate/bot/autoplay.h"

#include <string.h>

enum { COUNT_LIMIT = 1 << 30 };

/* Each life has its own random seed. */
static void make_world(const Autoplay *run, World *world, const Map *map, Difficulty difficulty, int deaths)
{
    const AutoplayRecord *record = &run->record;
    world_make(world, map,
               &(WorldOptions){.difficulty = difficulty,
                               .seed = record->seed + (uint64_t)deaths,
                               .inventory = run->arrival.health > 0 ? &run->arrival : NULL,
                               .no_monsters = record->no_monsters});
    if (deaths > 0) {
        world_top_up_player(world);
    }
}

void autoplay_first_world(const Autoplay *run, World *world)
{
    make_world(run, world, run->world.map, run->world.difficulty,
               run->record.deaths - (run->world.outcome == OUTCOME_DEAD));
}

static void begin_life(Autoplay *run, const Map *map, Difficulty difficulty, Skill skill)
{
    AutoplayRecord *record = &run->record;
    make_world(run, &run->world, map, difficulty, record->deaths);
    run->bot = bot_make(&run->world);
    bot_set_skill(run->bot, skill);
    memset(record->ammo_spent, 0, sizeof record->ammo_spent);
    record->damage_taken = 0;
    record->least_health = run->world.player.inventory.health;
}

void autoplay_begin(Autoplay *run, const Map *map, const WorldOptions *options, Skill skill)
{
    run->arrival = options->inventory ? *options->inventory : (Inventory){0};
    run->record = (AutoplayRecord){.seed = options->seed, .no_monsters = options->no_monsters};
    begin_life(run, map, options->difficulty, skill);
}

void autoplay_free(Autoplay *run)
{
    bot_free(run->bot);
    run->bot = NULL;
    world_free(&run->world);
}

void autoplay_step(Autoplay *run, const Input *input)
{
    World *world = &run->world;
    AutoplayRecord *record = &run->record;
    world_tick(world, input, &run->events);
    run->input = *input;
    record->ticks++;
    record->deaths += world->outcome == OUTCOME_DEAD;
    record->least_health = min_int(record->least_health, world->player.inventory.health);
    for (int i = 0; i < run->events.count; i++) {
        const Event *event = &run->events.items[i];
        if (event->type == EVENT_HURT) {
            record->damage_taken += (int)event->amount;
        } else if (event->type == EVENT_SHOT && event->thing_id == world->player.thing_id) {
            const WeaponKind *weapon = &world->map->catalogue.weapons.items[world->player.held.weapon];
            record->ammo_spent[weapon->ammo] += weapon->ammo_per_shot;
        }
    }
}

bool autoplay_tick(Autoplay *run)
{
    World *world = &run->world;
    if (world->outcome == OUTCOME_DEAD && run->record.deaths < AUTOPLAY_LIVES && !map_has_waves(world->map)) {
        const Map *map = world->map;
        const Difficulty difficulty = world->chosen_difficulty;
        const Skill skill = bot_skill(run->bot);
        autoplay_free(run);
        begin_life(run, map, difficulty, skill);
    }
    if (world->outcome != OUTCOME_PLAYING || bot_gave_up(run->bot) || world->tick >= AUTOPLAY_TICK_LIMIT) {
        return false;
    }
    const Input input = bot_think(run->bot, world);
    autoplay_step(run, &input);
    return true;
}

void autoplay_save(const Autoplay *run, Text *bytes)
{
    size_t size;
    const void *state = bot_state(run->bot, &size);
    text_add_bytes(bytes, (const char *)&run->record, sizeof run->record);
    text_add_bytes(bytes, state, size);
}

bool autoplay_resume(Autoplay *run, const World *world, const Inventory *arrival, const void *bytes,
                     size_t size)
{
    AutoplayRecord *record = &run->record;
    run->world = *world;
    run->bot = bot_make(&run->world);
    run->arrival = *arrival;
    *record = (AutoplayRecord){.ticks = world->tick, .least_health = world->player.inventory.health};
    if (size < sizeof *record) {
        return size == 0;
    }
    memcpy(record, bytes, sizeof *record);
    for (Ammo ammo = 0; ammo < AMMO_COUNT; ammo++) {
        if ((unsigned)record->ammo_spent[ammo] >= COUNT_LIMIT) {
            return false;
        }
    }
    return (unsigned)record->ticks < COUNT_LIMIT && (unsigned)record->deaths <= AUTOPLAY_LIVES &&
           (unsigned)record->damage_taken < COUNT_LIMIT &&
           bot_restore(run->bot, (const char *)bytes + sizeof *record, size - sizeof *record);
}
