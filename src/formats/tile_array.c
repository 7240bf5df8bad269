/* Tile-array maps: {"width", "tiles", "things"}, with a number for each cell in both lists. */
#include "draft.h"

#include "gloamgate/base/fields.h"

typedef enum TileThing {
    TILE_NOTHING,
    TILE_PLAYER,
    TILE_MONSTER,
    TILE_DOOR,
    TILE_PUSH_WALL,
    TILE_SWITCH,
    TILE_MEDKIT,
    TILE_SHOTGUN,
    TILE_THING_COUNT
} TileThing;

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
    const char *name, *author;
} TileLevel;

static const Field level_fields[] = {
    FIELD(TileLevel, width, FIELD_INT, .low = 1, .high = 1e9, .required = true),
    FIELD(TileLevel, height, FIELD_INT, .low = 1, .high = 1e9),
    FIELD(TileLevel, tiles, FIELD_JSON, .required = true),
    FIELD(TileLevel, things, FIELD_JSON, .required = true),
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
    if (!cJSON_IsArray(level->tiles) || !cJSON_IsArray(level->things) || count == 0) {
        json_error(file, count > 0 && cJSON_IsArray(level->tiles) ? level->things : level->tiles,
                   "a flat list of numbers belongs here, one for each cell");
    } else if (count % level->width != 0 || (level->height && count / level->width != level->height)) {
        json_error(file, level->tiles, "%d tiles do not make %s rows of width %d; add or remove some", count,
                   level->height ? "the given number of" : "whole", level->width);
    } else if (json_count(level->things) != count) {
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

Json *tile_array_translate(const JsonFile *file, const Json *level)
{
    Arena arena = {0};
    const FieldReader reader = {.file = file, .arena = &arena};
    TileLevel spec = {0};
    fields_read(&reader, &level_table, level, &spec);
    Json *translation = NULL;
    Draft draft;
    if (spec.width && spec.tiles && spec.things && check_lists(file, &spec) &&
        draft_begin(&draft, file, spec.tiles, spec.width, (double)json_count(spec.tiles) / spec.width)) {
        if (spec.name) {
            json_add_text(draft.level, "name", spec.name);
        }
        if (spec.author) {
            json_add_text(draft.level, "author", spec.author);
        }
        fill(&draft, &reader, &spec);
        translation = draft_finish(&draft, level);
    }
    if (translation && !has_player(file, spec.things)) {
        json_free(translation);
        translation = NULL;
    }
    arena_free(&arena);
    return translation;
}
