/* Tile-array maps: {"width", "tiles", "things"}, with a number for each cell in both lists. A seed and
 * counts can stand in place of "things". */
#include "draft.h"
#include "tile_scatter.h"

#include "gloamgate/base/fields.h"

#include <string.h>

typedef struct TileTextures {
    const char *wall, *floor, *ceiling;
} TileTextures;

static const TileTextures tiles[] = {
    {.wall = NULL},
    {.wall = "crypt_stone"},
    {.wall = "crypt_cracked"},
    {.wall = "crypt_slime"},
    {.floor = "crypt_floor_cracked"},
    {.floor = "lift_floor", .ceiling = "works_ceiling"},
    {.wall = "lift_side"},
    {.wall = "lift_back"},
};

static const char *const thing_types[TILE_THING_COUNT] = {[TILE_PLAYER] = "player",
                                                          [TILE_MONSTER] = "sexton",
                                                          [TILE_MEDKIT] = "medkit",
                                                          [TILE_SHOTGUN] = "shotgun"};

typedef struct TileLevel {
    int width, height;
    const Json *tiles, *things;
    const Json *seed;
    int counts[TILE_THING_COUNT];
    const char *name, *author;
} TileLevel;

static const Field level_fields[] = {
    FIELD(TileLevel, width, FIELD_INT, .low = 1, .high = MAP_SIZE_LIMIT, .required = true),
    FIELD(TileLevel, height, FIELD_INT, .low = 1, .high = MAP_SIZE_LIMIT),
    FIELD(TileLevel, tiles, FIELD_JSON, .required = true),
    FIELD(TileLevel, things, FIELD_JSON),
    FIELD(TileLevel, seed, FIELD_JSON),
    FIELD_AS("monsters", TileLevel, counts[TILE_MONSTER], FIELD_INT, .high = MAP_THING_LIMIT),
    FIELD_AS("pushwalls", TileLevel, counts[TILE_PUSH_WALL], FIELD_INT, .high = MAP_THING_LIMIT),
    FIELD_AS("medkits", TileLevel, counts[TILE_MEDKIT], FIELD_INT, .high = MAP_THING_LIMIT),
    FIELD_AS("shotguns", TileLevel, counts[TILE_SHOTGUN], FIELD_INT, .high = MAP_THING_LIMIT),
    FIELD(TileLevel, name, FIELD_TEXT),
    FIELD(TileLevel, author, FIELD_TEXT),
};
static const FieldTable level_table = FIELD_TABLE(level_fields);

static Json *make_cell(const TileTextures *tile, TileThing thing)
{
    Json *cell = json_add_object(NULL, NULL);
    const char *const keys[] = {"wall", "floor", "ceiling", "thing"};
    const char *const values[] = {tile->wall, tile->floor, tile->ceiling, thing_types[thing]};
    for (int i = 0; i < COUNT_OF(keys); i++) {
        if (values[i]) {
            json_add_text(cell, keys[i], values[i]);
        }
    }
    if (thing == TILE_DOOR) {
        json_add_bool(cell, "door", true);
        json_add_text(cell, "jamb", "jamb");
    } else if (thing == TILE_PUSH_WALL) {
        json_add_bool(cell, "push", true);
    } else if (thing == TILE_SWITCH) {
        json_add_bool(json_add_object(cell, "switch"), "exit", true);
    }
    return cell;
}

static bool check_lists(const JsonFile *file, const TileLevel *level)
{
    const int count = json_count(level->tiles);
    if (!cJSON_IsArray(level->tiles) || (level->things && !cJSON_IsArray(level->things)) || count == 0) {
        json_error(file, count > 0 && cJSON_IsArray(level->tiles) ? level->things : level->tiles,
                   "a flat list of numbers belongs here, one for each cell");
    } else if (level->height && count != level->width * level->height) {
        json_error(file, level->tiles, "%d tiles do not make %d rows of width %d; add or remove some", count,
                   level->height, level->width);
    } else if (count % level->width != 0) {
        json_error(file, level->tiles, "%d tiles do not make whole rows of width %d; add or remove some",
                   count, level->width);
    } else if (level->things && json_count(level->things) != count) {
        json_error(file, level->things,
                   "there are %d things for %d tiles; each tile needs one, 0 for nothing",
                   json_count(level->things), count);
    } else {
        return true;
    }
    return false;
}

static void fill(Draft *draft, const FieldReader *reader, const TileLevel *level)
{
    static const Field tile_field = {"tiles", .size = sizeof(int), .type = FIELD_INT,
                                     .high = COUNT_OF(tiles) - 1};
    static const Field thing_field = {"things", .size = sizeof(int), .type = FIELD_INT,
                                      .high = TILE_THING_COUNT - 1};
    uint32_t symbols[COUNT_OF(tiles)][TILE_THING_COUNT] = {{0}};
    const Json *thing_value = level->things->child;
    int index = 0;
    JSON_EACH(tile_value, level->tiles) {
        int tile = 0;
        int thing = TILE_NOTHING;
        field_read(reader, &tile_field, tile_value, &tile);
        field_read(reader, &thing_field, thing_value, &thing);
        const bool wall = tiles[tile].wall != NULL;
        if (thing != TILE_NOTHING && thing != TILE_PUSH_WALL && wall != (thing == TILE_SWITCH)) {
            json_error(reader->file, thing_value, "thing %d at %d,%d is %s tile", thing, index % level->width,
                       index / level->width,
                       wall ? "in a wall; it needs a floor" : "a switch on a floor; it needs a wall");
            tile = wall ? 0 : 1;
        }
        if (!symbols[tile][thing]) {
            symbols[tile][thing] =
                draft_symbol(draft, json_stamp(make_cell(&tiles[tile], (TileThing)thing), thing_value));
        }
        draft->symbols[index++] = symbols[tile][thing];
        thing_value = thing_value->next;
    }
}

static bool has_player(const JsonFile *file, const Json *things)
{
    JSON_EACH(thing, things) {
        double number = 0;
        if (json_number(thing, &number) && number == TILE_PLAYER) {
            return true;
        }
    }
    json_error(file, things, "there is no player; put a %d in \"things\"", TILE_PLAYER);
    return false;
}

static const char *const count_keys[TILE_THING_COUNT] = {[TILE_MONSTER] = "monsters",
                                                         [TILE_PUSH_WALL] = "pushwalls",
                                                         [TILE_MEDKIT] = "medkits",
                                                         [TILE_SHOTGUN] = "shotguns"};

static uint64_t seed_of(const JsonFile *file, const Json *seed)
{
    double number = 0;
    if (seed && !cJSON_IsNull(seed) && !(json_number(seed, &number) && number >= 0)) {
        json_error(file, seed, "\"seed\" takes a number from 0 up");
    }
    return number > 0 && isfinite(number) ? (uint64_t)fmod(number, 0x1p63) : 0;
}

/* The list of things that the seed and the counts come to, for the caller to json_free; or NULL. */
static Json *scattered_things(const JsonFile *file, const Json *level, const TileLevel *spec)
{
    enum { LIFT_BACK = 7 };
    const int count = json_count(spec->tiles);
    TileGround *ground = memory_make((size_t)count, sizeof *ground);
    int index = 0;
    JSON_EACH(value, spec->tiles) {
        double tile = 0;
        const bool wall =
            json_number(value, &tile) && tile >= 0 && tile < COUNT_OF(tiles) && tiles[(int)tile].wall;
        ground[index++] = tile == LIFT_BACK ? TILE_GROUND_LIFT_BACK
                          : wall            ? TILE_GROUND_WALL
                                            : TILE_GROUND_FLOOR;
    }
    TileScatter scatter = {spec->width, count / spec->width, ground, .seed = seed_of(file, spec->seed)};
    memcpy(scatter.counts, spec->counts, sizeof scatter.counts);
    TileThing *things = memory_make((size_t)count, sizeof *things);
    Json *list = tile_scatter(&scatter, things) ? json_add_list(NULL, NULL) : NULL;
    if (!list) {
        json_error(file, spec->tiles,
                   "there is no floor with a wall beside it, so no place for the player and the exit");
    }
    for (int i = 0; list && i < count; i++) {
        json_add_number(list, NULL, things[i]);
    }
    for (TileThing thing = 0; list && thing < TILE_THING_COUNT; thing++) {
        if (scatter.counts[thing] > 0) {
            json_warning(file, json_get(level, count_keys[thing]), "there is room for only %d of these %d %s",
                         spec->counts[thing] - scatter.counts[thing], spec->counts[thing], count_keys[thing]);
        }
    }
    free(things);
    free(ground);
    return list ? json_stamp(list, spec->tiles) : NULL;
}

static void warn_of_unused_counts(const JsonFile *file, const Json *level)
{
    for (TileThing thing = 0; thing < TILE_THING_COUNT; thing++) {
        if (count_keys[thing] && json_get(level, count_keys[thing])) {
            json_warning(file, json_get(level, count_keys[thing]),
                         "\"%s\" does nothing beside a list of \"things\"", count_keys[thing]);
        }
    }
}

Json *tile_array_translate(const JsonFile *file, const Json *level)
{
    Arena arena = {0};
    const FieldReader reader = {.file = file, .arena = &arena};
    TileLevel spec = {0};
    fields_read(&reader, &level_table, level, &spec);
    Json *translation = NULL;
    Json *scattered = NULL;
    Draft draft;
    if (spec.width && spec.tiles && check_lists(file, &spec) &&
        draft_begin(&draft, file, spec.tiles, spec.width, (double)json_count(spec.tiles) / spec.width)) {
        if (spec.name) {
            json_add_text(draft.level, "name", spec.name);
        }
        if (spec.author) {
            json_add_text(draft.level, "author", spec.author);
        }
        if (spec.things) {
            warn_of_unused_counts(file, level);
        } else {
            spec.things = scattered = scattered_things(file, level, &spec);
        }
        if (spec.things) {
            fill(&draft, &reader, &spec);
        }
        translation = draft_finish(&draft, level);
    }
    if (translation && !(spec.things && has_player(file, spec.things))) {
        json_free(translation);
        translation = NULL;
    }
    json_free(scattered);
    arena_free(&arena);
    return translation;
}
