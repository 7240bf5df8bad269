#include "autoplay_stats.h"

static void add_point(Json *parent, const char *key, Vec3 point)
{
    char text[96];
    snprintf(text, sizeof text, "%.2f,%.2f,%.2f", (double)point.x, (double)point.y, (double)point.z);
    json_add_text(parent, key, text);
}

Json *autoplay_stats_add_view(Json *views, const RouteView *view)
{
    Json *item = json_add_object(views, NULL);
    json_add_number(item, "tick", view->tick);
    add_point(item, "at", view->eye);
    json_add_number(item, "angle", floor_int(view->angle + 0.5F) % 360);
    return item;
}

static int seconds_of(int ticks)
{
    return (ticks + TICKS_PER_SECOND / 2) / TICKS_PER_SECOND;
}

static Json *add_stretch(Json *object, const TickSpan *stretch)
{
    json_add_number(object, "start", seconds_of(stretch->first_tick));
    json_add_number(object, "seconds", seconds_of(tick_span_length(stretch)));
    add_point(object, "at", stretch->eye);
    return object;
}

static void add_tempo(Json *level, const Tempo *tempo)
{
    static const char *const full_keys[AMMO_COUNT] = {NULL, "bullets_full", "shells_full", "oil_full"};
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        json_add_number(level, full_keys[ammo],
                        round(100.0 * tempo->full_ticks[ammo] / max_int(tempo->ticks, 1)) / 100);
    }
    add_stretch(json_add_object(level, "longest_lull"), &tempo->longest_lull);
    Json *fights = json_add_list(level, "fights");
    ARRAY_EACH(const Skirmish, fight, &tempo->fights) {
        Json *item = add_stretch(json_add_object(fights, NULL), &fight->stretch);
        json_add_number(item, "kills", fight->kills);
        json_add_number(item, "most_monsters", fight->most_monsters);
        json_add_number(item, "damage_taken", fight->damage_taken);
    }
}

static void add_trouble(Json *level, const Autoplay *run, bool scripted)
{
    char doing[320] = "following the script";
    if (!scripted) {
        bot_describe(run->bot, &run->world, doing, sizeof doing);
    }
    add_point(level, "at", world_player_eye(&run->world));
    json_add_number(level, "angle", floor_int(world_player_thing(&run->world)->angle));
    json_add_text(level, "doing", doing);
}

/* What the pickups and the monsters' drops add up to at face value, leaving out what lies in secrets. */
static PickupParams supplies_placed(const Map *map, Difficulty difficulty)
{
    PickupParams sum = {0};
    World start;
    world_make(&start, map, &(WorldOptions){.difficulty = difficulty});
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        const Thing *thing = &start.things[thing_id];
        const ThingKind *kind = world_kind(&start, thing);
        const Cell *cell = grid_cell(&start.grid, cell_pos_at(vec3_xy(thing->position)));
        kind = kind->drops ? &map->catalogue.things.items[kind->drops] : kind;
        if (thing->present && kind->role == ROLE_PICKUP && !grid_style(&start.grid, cell)->secret) {
            sum.health += kind->gives.health;
            for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
                sum.ammo[ammo] += kind->gives.ammo[ammo];
            }
        }
    }
    world_free(&start);
    return sum;
}

static void add_damage_by_weapon(Json *object, const World *world)
{
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponId weapon = world_weapon_in_slot(world, slot);
        if (weapon) {
            json_add_number(object, catalogue_name(&world->map->catalogue, SECTION_WEAPONS, weapon),
                            world->player.damage_by_slot[slot]);
        }
    }
}

Json *autoplay_stats_add(Json *levels, const Autoplay *run, const Tempo *tempo, bool scripted)
{
    static const char *const outcomes[] = {[OUTCOME_PLAYING] = "stopped",
                                           [OUTCOME_DEAD] = "died",
                                           [OUTCOME_EXITED] = "finished",
                                           [OUTCOME_SECRET_EXIT] = "finished"};
    const World *world = &run->world;
    const Inventory *held = &world->player.inventory;
    const PickupParams placed = supplies_placed(world->map, world->difficulty);
    const bool stuck = !scripted && world->outcome == OUTCOME_PLAYING &&
                       (bot_gave_up(run->bot) || world->tick >= AUTOPLAY_TICK_LIMIT);
    const struct {
        const char *key;
        int value;
    } numbers[] = {{"ticks", world->tick},
                   {"seconds", seconds_of(world->tick)},
                   {"deaths", run->record.deaths},
                   {"damage_taken", run->record.damage_taken},
                   {"health", held->health},
                   {"least_health", run->record.least_health},
                   {"armour", held->armour},
                   {"bullets", held->ammo[AMMO_BULLETS]},
                   {"shells", held->ammo[AMMO_SHELLS]},
                   {"oil", held->ammo[AMMO_OIL]},
                   {"bullets_spent", run->record.ammo_spent[AMMO_BULLETS]},
                   {"shells_spent", run->record.ammo_spent[AMMO_SHELLS]},
                   {"oil_spent", run->record.ammo_spent[AMMO_OIL]},
                   {"bullets_placed", placed.ammo[AMMO_BULLETS]},
                   {"shells_placed", placed.ammo[AMMO_SHELLS]},
                   {"oil_placed", placed.ammo[AMMO_OIL]},
                   {"health_placed", placed.health},
                   {"kills", world->tally.kills},
                   {"monsters", world->totals.kills},
                   {"secrets", world->tally.secrets},
                   {"all_secrets", world->totals.secrets},
                   {"lamps", world->tally.lamps},
                   {"all_lamps", world->totals.lamps},
                   {"treasures", world->tally.treasures},
                   {"all_treasures", world->totals.treasures}};
    Json *level = json_add_object(levels, NULL);
    json_add_text(level, "file", world->map->path);
    json_add_text(level, "name", world->map->name);
    json_add_bool(level, "finished", autoplay_finished(run));
    json_add_text(level, "outcome", stuck ? "stuck" : outcomes[world->outcome]);
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        json_add_number(level, numbers[i].key, numbers[i].value);
    }
    add_damage_by_weapon(json_add_object(level, "damage_by_weapon"), world);
    add_tempo(level, tempo);
    if (map_has_waves(world->map)) {
        json_add_number(level, "wave", world->waves.number);
        json_add_number(level, "score", world->waves.score);
    }
    if (!autoplay_finished(run)) {
        add_trouble(level, run, scripted);
    }
    return level;
}

static int whole(const Json *object, const char *key)
{
    return (int)json_get(object, key)->valuedouble;
}

static const char *words(const Json *object, const char *key)
{
    return json_text(json_get(object, key));
}

void autoplay_stats_print(const Json *level)
{
    Text text = {0};
    text_add_safe(&text, words(level, words(level, "name")[0] ? "name" : "file"));
    text_format(&text, ": %s after %d:%02d", words(level, "outcome"), whole(level, "seconds") / 60,
                whole(level, "seconds") % 60);
    if (json_get(level, "doing")) {
        text_format(&text, " at %s, ", words(level, "at"));
        text_add_safe(&text, words(level, "doing"));
    }
    text_format(&text, "\n  deaths %d, damage taken %d, kills %d/%d, secrets %d/%d\n", whole(level, "deaths"),
                whole(level, "damage_taken"), whole(level, "kills"), whole(level, "monsters"),
                whole(level, "secrets"), whole(level, "all_secrets"));
    text_format(&text, "  left: health %d (least %d), armour %d, bullets %d, shells %d, oil %d\n",
                whole(level, "health"), whole(level, "least_health"), whole(level, "armour"),
                whole(level, "bullets"), whole(level, "shells"), whole(level, "oil"));
    const Json *lull = json_get(level, "longest_lull");
    text_format(&text, "  fights %d, longest lull %d s from %s\n", json_count(json_get(level, "fights")),
                whole(lull, "seconds"), words(lull, "at"));
    if (json_get(level, "wave")) {
        text_format(&text, "  wave %d, score %d\n", whole(level, "wave"), whole(level, "score"));
    }
    JSON_EACH(view, json_get(level, "views")) {
        text_format(&text, "  view: --at %s --angle %d\n", words(view, "at"), whole(view, "angle"));
    }
    fputs(text.data, stdout);
    text_free(&text);
}
