/* The level's "waves". */
#include "reader.h"

enum { BUDGET_LIMIT = 1000, CROWD_LIMIT = 200, LONGEST_TIME = 600 };

static const Field monster_fields[] = {
    FIELD_AS("type", WaveMonster, kind, FIELD_REFERENCE, .section = SECTION_THINGS, .required = true,
             .help = "A kind of monster."),
    FIELD(WaveMonster, cost, FIELD_INT, .low = 1, .high = BUDGET_LIMIT,
          .help = "What one takes out of a wave's budget; 1 by default. Its death scores ten times this."),
    FIELD(WaveMonster, from, FIELD_INT, .low = 1, .high = BUDGET_LIMIT,
          .help = "The first wave that it can be in; 1 by default."),
};
static const FieldTable monster_table = FIELD_TABLE(monster_fields);

static const Field waves_fields[] = {
    FIELD_LIST("monsters", WaveRules, monsters, monster_count, FIELD_STRUCT, .table = &monster_table,
               .required = true, .help = "What a wave is drawn from, at random."),
    FIELD(WaveRules, budget, FIELD_INT, .low = 1, .high = BUDGET_LIMIT,
          .help = "What the first wave costs; 6 by default."),
    FIELD(WaveRules, growth, FIELD_INT, .high = BUDGET_LIMIT,
          .help = "How much more each wave costs than the last; 4 by default."),
    FIELD(WaveRules, at_once, FIELD_INT, .low = 1, .high = CROWD_LIMIT,
          .help = "The most that are alive together; 16 by default."),
    FIELD(WaveRules, interval, FIELD_FLOAT, .low = 0.1, .high = LONGEST_TIME,
          .help = "Seconds between two arrivals; 0.6 by default."),
    FIELD(WaveRules, pause, FIELD_FLOAT, .low = 1, .high = LONGEST_TIME,
          .help = "Seconds of rest before a wave; 6 by default."),
    FIELD(WaveRules, patience, FIELD_FLOAT, .low = 1, .high = LONGEST_TIME,
          .help = "Seconds after its last arrival at which a wave ends, cleared or not; 45 by default."),
};
const FieldTable waves_table = FIELD_TABLE(waves_fields);

WaveRules waves_usual(void)
{
    WaveRules rules = {.budget = 6, .growth = 4, .at_once = 16, .interval = 0.6F, .pause = 6, .patience = 45};
    for (int i = 0; i < WAVE_MONSTER_LIMIT; i++) {
        rules.monsters[i] = (WaveMonster){.cost = 1, .from = 1};
    }
    return rules;
}

static bool has_spawn_point(const Map *map, Difficulty difficulty)
{
    ARRAY_EACH(const Placement, thing, &map->things) {
        if (placement_kind(map, thing)->spawn_point && placement_is_on(thing, difficulty)) {
            return true;
        }
    }
    return false;
}

void waves_check(const Reader *reader, const Json *value)
{
    const Map *map = reader->map;
    if (!cJSON_IsObject(value)) {
        return;
    }
    bool first_wave = false;
    for (const WaveMonster *monster = map->waves.monsters;
         monster < map->waves.monsters + map->waves.monster_count; monster++) {
        const ThingKind *kind = &map->catalogue.things.items[monster->kind];
        first_wave |= monster->from == 1 && monster->cost <= map->waves.budget;
        if (monster->kind && kind->role != ROLE_MONSTER) {
            json_error(reader->file, json_get(value, "monsters"),
                       "\"%s\" is not a monster; place supplies as pickups with a \"wave\"",
                       kind->entry.name);
        }
    }
    if (!first_wave && json_get(value, "monsters")) {
        json_error(reader->file, value,
                   "the first wave is empty; list a monster with \"from\": 1 and a \"cost\" of at most %d",
                   map->waves.budget);
    }
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT && reader->things_complete; difficulty++) {
        if (!has_spawn_point(map, difficulty)) {
            json_error(reader->file, value,
                       "on %s the waves have nowhere to arrive; place a thing of type \"spawn_point\"",
                       difficulty_name(difficulty));
            return;
        }
    }
}
