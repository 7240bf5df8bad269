/* Reads a Tiled map as one made for the game, and again as another program's if it turns out to be that. */
#include "import.h"

#include "pack/fence.h"
#include "tiled.h"
#include "tmx.h"

#include <string.h>

/* Leaving one thing out can make an error of the next. After this many tries, all are left out. */
enum { RETRY_LIMIT = 3 };

/* The reader of format 1 names a cell as " at X,Y". */
static bool find_cell(const Tiled *tiled, const char *message, CellPos *pos)
{
    for (const char *at = strstr(message, " at "); at; at = strstr(at + 1, " at ")) {
        char *end = NULL;
        const long x = strtol(at + strlen(" at "), &end, 10);
        const long y = *end == ',' ? strtol(end + 1, NULL, 10) : -1;
        if (x >= 0 && y >= 0 && x < tiled->draft.width && y < tiled->draft.height) {
            *pos = (CellPos){(int)x, (int)y};
            return true;
        }
    }
    return false;
}

static const CellRecipe *recipe_at(const Tiled *tiled, CellPos pos)
{
    return &tiled->recipes.items[tiled_contains(tiled, pos) ? tiled->cells[tiled_index(tiled, pos)] : 0];
}

/* A message about the grid is about whatever painted the cell that it names. */
static TiledOrigin origin_of(const Tiled *tiled, const Diagnostic *diagnostic)
{
    TiledOrigin origin = tiled_origin_at(tiled->source, diagnostic->place);
    CellPos pos;
    if (find_cell(tiled, diagnostic->message, &pos)) {
        origin = origin.layer || origin.owner ? origin : recipe_at(tiled, pos)->painter;
        origin.has_cell = true;
        origin.cell = pos;
    }
    return origin;
}

static void tell(const Tiled *tiled, const Diagnostic *diagnostic, bool left_out)
{
    static const char legend_words[] = "its legend entry";
    const TiledOrigin origin = origin_of(tiled, diagnostic);
    const CellRecipe *recipe = recipe_at(tiled, origin.cell);
    const char *message = diagnostic->message;
    const char *legend = strstr(message, legend_words);
    Text text = {0};
    text_add(&text, left_out ? "left out, because " : "");
    if (legend) {
        text_format(&text, "%.*sit the property", (int)(legend - message), message);
        message = legend + strlen(legend_words);
    }
    text_add(&text, message);
    const CellPos corner = tiled->source->corner;
    if ((corner.x != 0 || corner.y != 0) && find_cell(tiled, diagnostic->message, &(CellPos){0})) {
        text_format(&text, " (the game's 0,0 is Tiled's %d,%d)", corner.x, corner.y);
    }
    if (diagnostic->severity == SEVERITY_ERROR && origin.has_cell && tiled_is_wall(recipe->keys) &&
        recipe->painter.layer && recipe->painter.layer != origin.layer) {
        text_format(&text, ". The wall is on the layer \"%s\": in Tiled, erase it",
                    tiled_text(recipe->painter.layer, "name"));
        text_add(&text,
                 recipe->guessed_wall
                     ? ", or start that layer's name with \"floor\" or \"ceiling\" if it holds no walls"
                 : origin.object ? ", or move this object"
                                 : "");
    }
    tiled_tell(tiled->source, left_out ? SEVERITY_WARNING : diagnostic->severity, origin, text.data);
    text_free(&text);
}

static void read_translation(const Tiled *tiled, Map *map, Spellings *spellings, const Files *files)
{
    level_read(
        map, &(LevelSource){.file = &tiled->source->labelled, .level = tiled->level, .spellings = spellings},
        files);
}

/* Finds the classes and properties that cause errors, and warns that they are left out. False if none does.
 */
static bool leave_out_misfits(const Tiled *tiled, TiledReading *reading)
{
    TiledSource *source = tiled->source;
    Diagnostics trial = {0};
    if (tiled->level) {
        Map map = {.path = source->map->path, .player = -1};
        catalogue_copy(&map.catalogue, &source->map->catalogue);
        source->labelled.diagnostics = &trial;
        read_translation(tiled, &map, NULL, NULL);
        source->labelled.diagnostics = &source->pending;
        map_free(&map);
    }
    const int known = reading->left_out.count;
    const Diagnostics *found = tiled->level ? &trial : &source->pending;
    ARRAY_EACH(const Diagnostic, diagnostic, &found->list) {
        const Json *owner = origin_of(tiled, diagnostic).owner;
        if (diagnostic->severity == SEVERITY_ERROR && owner && !tiled_leaves_out(tiled, owner)) {
            tell(tiled, diagnostic, true);
            /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
            ARRAY_PUSH(&reading->left_out, owner);
        }
    }
    diagnostics_free(&trial);
    return reading->left_out.count > known;
}

static void translate_again(Tiled *tiled, const TiledReading *reading)
{
    TiledSource *source = tiled->source;
    tiled_free(tiled);
    diagnostics_free(&source->pending);
    tiled_translate(tiled, source, reading);
}

/* Later messages about a cell, such as the solver's, point at what painted it. */
static void place_cells(const Tiled *tiled)
{
    const Map *map = tiled->source->map;
    for (int index = 0; map->spots && index < map->grid.width * map->grid.height; index++) {
        const FileLocation place =
            json_place(tiled->source->file, recipe_at(tiled, grid_pos(&map->grid, index))->painter.json);
        map->spots[index] = (TextPosition){place.line, place.column};
    }
}

static Json *read_source(TiledSource *source, Spellings *spellings)
{
    TiledReading reading = {0};
    Tiled tiled;
    tiled_translate(&tiled, source, &reading);
    if (!tiled.game_tiles && !tiled.stopped && (tiled.lacks_floor || tiled.foreign_names)) {
        reading = (TiledReading){.foreign = true, .guess_floors = tiled.lacks_floor};
        translate_again(&tiled, &reading);
    }
    for (int retry = 0;
         reading.foreign && !reading.all_left_out && !tiled.stopped && leave_out_misfits(&tiled, &reading);
         retry++) {
        reading.all_left_out = retry == RETRY_LIMIT;
        translate_again(&tiled, &reading);
    }
    if (reading.all_left_out) {
        tiled_tell(source, SEVERITY_WARNING, (TiledOrigin){.json = source->json},
                   "so many classes and properties do not fit the game that all are left out");
    }
    if (tiled.level) {
        read_translation(&tiled, source->map, spellings, source->files);
        tiled_restore_places(source);
        place_cells(&tiled);
    }
    ARRAY_EACH(const Diagnostic, diagnostic, &source->pending.list) {
        tell(&tiled, diagnostic, false);
    }
    Json *level = tiled.level;
    tiled.level = NULL;
    tiled_free(&tiled);
    free((void *)reading.left_out.items);
    return level;
}

Json *tiled_read_level(Map *map, const LevelSource *source, const Files *files)
{
    JsonFile file = *source->file;
    Json *tree = file.tmx ? tmx_parse(&file) : NULL;
    PackFence fence;
    TiledSource tiled = {.file = &file,
                         .json = file.tmx ? tree : source->level,
                         .files = pack_fence(&fence, files, file.path),
                         .map = map};
    const bool read = tiled.json && tiled_source_read(&tiled);
    ARRAY_EACH(const Diagnostic, diagnostic, &tiled.pending.list) {
        tiled_tell(&tiled, diagnostic->severity, tiled_origin_at(&tiled, diagnostic->place),
                   diagnostic->message);
    }
    diagnostics_free(&tiled.pending);
    Json *level = read ? read_source(&tiled, source->spellings) : NULL;
    tiled_source_free(&tiled);
    json_free(tree);
    if (file.tmx) {
        ARRAY_FREE(&file.marks);
    }
    return level;
}
