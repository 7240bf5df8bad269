#include "gloamgate/bot/tempo.h"

enum { IN_SIGHT_TICKS = TICKS_PER_SECOND / 2 };

static bool is_blow(const World *world, const Event *event)
{
    return event->type == EVENT_HIT ||
           (event->type == EVENT_SHOT && event->thing_id != world->player.thing_id &&
            world->things[event->thing_id].ai.target == world->player.thing_id);
}

/* Everyday supplies are no find. */
static bool is_find(const ThingKind *kind)
{
    const PickupParams *gives = &kind->gives;
    bool rare = gives->weapon || gives->key || gives->lantern || gives->treasure ||
                (gives->overfills && gives->health > 0);
    for (Power power = 0; power < POWER_COUNT; power++) {
        rare = rare || gives->power_time[power] > 0;
    }
    return rare;
}

static bool ends_lull(const World *world, const Event *event)
{
    return is_blow(world, event) || event->type == EVENT_WORKED || event->type == EVENT_PORTAL_END ||
           event->type == EVENT_SECRET ||
           (event->type == EVENT_PICKUP && is_find(&world->map->catalogue.things.items[event->kind]));
}

static int count_hunters(const World *world)
{
    int count = 0;
    for (const Thing *thing = world->things; thing < world->things + world->thing_count; thing++) {
        count += thing->present && !thing->dead && thing->ai.mode == AI_HUNTING &&
                 world_kind(world, thing)->role == ROLE_MONSTER &&
                 world->tick - thing->ai.seen_tick < IN_SIGHT_TICKS;
    }
    return count;
}

static void note_fight(Tempo *tempo, const World *world, const Event *event)
{
    Skirmish *fight = tempo->fights.count > 0 ? &tempo->fights.items[tempo->fights.count - 1] : NULL;
    if (!fight || world->tick - fight->stretch.last_tick > FIGHT_GAP_TICKS) {
        if (!is_blow(world, event)) {
            return;
        }
        ARRAY_PUSH(&tempo->fights,
                   (Skirmish){.stretch = {world->tick, world->tick, world_player_eye(world)}});
        fight = &tempo->fights.items[tempo->fights.count - 1];
    }
    if (is_blow(world, event)) {
        fight->stretch.last_tick = world->tick;
        fight->most_monsters = max_int(fight->most_monsters, count_hunters(world));
    }
    fight->kills += event->type == EVENT_DEATH;
    fight->damage_taken += event->type == EVENT_HURT ? (int)event->amount : 0;
}

void tempo_note(Tempo *tempo, const World *world, const Events *events)
{
    const TickSpan now = {world->tick, world->tick, world_player_eye(world)};
    if (tempo->ticks == 0 || world->tick == 1) {
        tempo_free(tempo);
        tempo->lull = tempo->longest_lull = now;
    }
    tempo->ticks++;
    tempo->lull.last_tick = world->tick;
    if (tick_span_length(&tempo->lull) > tick_span_length(&tempo->longest_lull)) {
        tempo->longest_lull = tempo->lull;
    }
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        note_fight(tempo, world, event);
        tempo->lull = ends_lull(world, event) ? now : tempo->lull;
    }
    const PlayerRules *rules = &world_kind(world, world_player_thing(world))->rules;
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        tempo->full_ticks[ammo] += world->player.inventory.ammo[ammo] >= rules->ammo_limit[ammo];
    }
}

void tempo_free(Tempo *tempo)
{
    ARRAY_FREE(&tempo->fights);
    *tempo = (Tempo){0};
}
