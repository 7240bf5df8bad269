/* Reads a level for one who keeps its text: the editor. */
#include "document.h"

#include "gloamgate/formats/level.h"

static void inherit_catalogue(Map *map, const LevelOrigin *origin, Diagnostics *diagnostics)
{
    const char *path = arena_text(&map->arena, origin->campaign);
    ARRAY_PUSH(&map->files, path);
    JsonFile campaign;
    json_open(&campaign, path, origin->files, diagnostics);
    inheritance_read_catalogue(&(Inheritance){0}, map, &campaign, origin->files);
    json_close(&campaign);
}

const Json *map_read_format1(Map *map, const JsonFile *file, const LevelOrigin *origin)
{
    const int errors = file->diagnostics->errors;
    map_begin(map, origin->path, origin->builtin);
    if (origin->campaign) {
        inherit_catalogue(map, origin, file->diagnostics);
    }
    const Json *level = file->root ? document_level(file, origin->number) : NULL;
    if (level) {
        document_read_level(file, level, map, origin->files, NULL);
    }
    if (level && file->diagnostics->errors == errors && !json_get(level, "grid")) {
        json_error(file, NULL, "only format 1 can be edited; \"gloamgate convert\" writes it");
    }
    return file->diagnostics->errors == errors ? level : NULL;
}
