#include "gloamgate/game/music.h"

/* Long enough to duck behind a pillar, or for the next wave to arrive. */
enum { LULL_TICKS = 5 * TICKS_PER_SECOND, SIGHT_TICKS = TICKS_PER_SECOND / 2 };

MusicId music_of_level(const World *world, int boss)
{
    if (boss == NO_THING) {
        return world_music(world);
    }
    const MusicId own = world_kind(world, &world->things[boss])->ai_params.music;
    return own ? own : catalogue_find(&world->map->catalogue, SECTION_MUSIC, "boss");
}

/* One that hunts the player but has lost sight of them may be shut away for good. */
static bool is_fighting_player(const World *world, const Thing *thing)
{
    return thing->present && !thing->dead && thing->ai.mode == AI_HUNTING &&
           thing->ai.target == world->player.thing_id && world->tick - thing->ai.seen_tick <= SIGHT_TICKS;
}

static bool shows_fighting(const World *world, const Events *events)
{
    ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
        if (is_fighting_player(world, &world->things[*thing_id])) {
            return true;
        }
    }
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        if (event->type == EVENT_HIT && !world->things[event->thing_id].dead) {
            return true;
        }
    }
    return false;
}

void fight_meter_tick(FightMeter *meter, const World *world, const Events *events)
{
    meter->ticks_left = world->outcome != OUTCOME_PLAYING ? 0
                        : shows_fighting(world, events)   ? LULL_TICKS
                                                          : max_int(meter->ticks_left - 1, 0);
}
