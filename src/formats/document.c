#include "document.h"

#include "draft.h"
#include "gloamgate/formats/level.h"
#include "tiled/import.h"

bool document_is_campaign(const JsonFile *file)
{
    const Json *first = cJSON_IsArray(file->root) ? file->root->child : NULL;
    return json_text(first) || json_text(json_get(first, "map")) ||
           (json_get(file->root, "levels") && !json_get(file->root, "grid"));
}

const Json *document_first_level(const JsonFile *file)
{
    if (!cJSON_IsArray(file->root)) {
        return file->root;
    }
    const int count = json_count(file->root);
    if (count == 0 || count > CAMPAIGN_LEVEL_LIMIT) {
        json_error(file, file->root, "this list holds %d levels; it needs at least one, and the limit is %d",
                   count, CAMPAIGN_LEVEL_LIMIT);
        return NULL;
    }
    if (!cJSON_IsObject(file->root->child)) {
        json_error(file, file->root,
                   "this is not a level; if it is the grid, write {\"grid\": [...]} round it");
        return NULL;
    }
    return file->root->child;
}

const Json *document_next_level(const JsonFile *file, const Json *level)
{
    return level == file->root ? NULL : level->next;
}

const Json *document_level(const JsonFile *file, int number)
{
    if (document_is_campaign(file)) {
        json_error(file, file->root, "this is a campaign, but a level is needed here");
        return NULL;
    }
    const Json *first = document_first_level(file);
    const int count = first == file->root ? 1 : json_count(file->root);
    if (first && (number == 0 ? count > 1 : number > count)) {
        json_error(file, file->root,
                   "this file holds %d level%s; a campaign picks one with \"level\", from 1", count,
                   count == 1 ? "" : "s");
        return NULL;
    }
    for (; first && number > 1; number--) {
        first = first->next;
    }
    return first;
}

void map_begin(Map *map, const char *path, const Catalogue *builtin)
{
    *map = (Map){.name = "", .author = "", .text = "", .player = -1};
    map->path = arena_text(&map->arena, path);
    catalogue_copy(&map->catalogue, builtin);
}

static void store_text(Map *map, const JsonFile *file, const Json *level)
{
    Text text = {0};
    if (level != file->root) {
        json_print_compact(&text, level);
    }
    map->text = arena_text(&map->arena, text.data ? text.data : file->source.data);
    text_free(&text);
}

/* An object that shares the level's members, because a copy of a large one might not fit in memory. */
static Json *view_of(const Json *level)
{
    Json *view = cJSON_CreateObjectReference(level->child);
    if (!view) {
        memory_run_out();
    }
    view->valueint = level->valueint;
    return view;
}

void document_read_level(const JsonFile *file, const Json *level, Map *map, const Files *files, Tidying *tidy)
{
    /* The places that the map keeps must name a path that lasts as long as it does. */
    JsonFile view = *file;
    view.path = map->path;
    const int errors = file->diagnostics->errors;
    const bool native = json_get(level, "grid") != NULL;
    const bool tiled =
        file->tmx || (!native && (json_get(level, "layers") || json_get(level, "tiledversion")));
    const bool tile_array = !native && !tiled && json_get(level, "tiles");
    Json *own = tile_array ? tile_array_translate(&view, level) : NULL;
    if (tile_array && !own) {
        return;
    }
    Spellings spellings = {0};
    LevelSource source = {&view, own ? own : level, tile_array ? json_get(level, "things") : NULL,
                          tidy ? &spellings : NULL};
    if (tiled) {
        own = tiled_read_level(map, &source, files);
        source.level = own;
    } else {
        level_read(map, &source, files);
    }
    if (file->diagnostics->errors == errors && tidy) {
        tidy_level((Json *)source.level, &spellings, &map->catalogue, tidy->relocation);
        tidy->level = own ? own : view_of(level);
        own = NULL;
    } else if (file->diagnostics->errors == errors) {
        store_text(map, file, source.level);
    }
    ARRAY_FREE(&spellings);
    json_free(own);
}

bool map_parse(Map *map, const char *path, const char *text, size_t size, const Catalogue *builtin,
               const Files *files, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    map_begin(map, path, builtin);
    JsonFile file;
    json_parse(&file, map->path, text, size, diagnostics);
    const Json *level = file.root ? document_level(&file, 1) : NULL;
    if (level) {
        document_read_level(&file, level, map, files, NULL);
    }
    json_close(&file);
    return diagnostics->errors == errors;
}
