#include "gloamgate/formats/inheritance.h"

#include "document.h"
#include "weapon_export.h"

#include "gloamgate/base/path.h"

#include <string.h>

static void add_entries(Map *map, const JsonFile *file, const Json *sections, const Files *files,
                        const char *folder)
{
    Resolver resolver;
    resolver_begin(&resolver, &map->catalogue, file, files, folder);
    entries_declare(&resolver, sections);
    entries_read(&resolver, sections);
    entries_finish(&resolver, sections);
    ARRAY_EACH(const Asset, asset, &resolver.assets) {
        ARRAY_PUSH(&map->files, asset->path);
    }
    resolver_end(&resolver);
}

/* The text was read once before, so its files are taken on trust and only errors are news. */
static void add_entries_again(Map *map, const char *text, const char *folder, Diagnostics *diagnostics)
{
    if (!text) {
        return;
    }
    Diagnostics details = {0};
    JsonFile file;
    if (json_parse(&file, map->path, text, strlen(text), &details)) {
        add_entries(map, &file, file.root, NULL, folder ? folder : "");
    }
    json_close(&file);
    ARRAY_EACH(const Diagnostic, detail, &details.list) {
        if (detail->severity == SEVERITY_ERROR) {
            diagnostics_error(diagnostics, (FileLocation){.file = map->path}, "%s", detail->message);
        }
    }
    diagnostics_free(&details);
}

static const char *keep_json(Map *map, const Json *value)
{
    Text text = {0};
    json_print_compact(&text, value);
    const char *kept = arena_text(&map->arena, text.data);
    text_free(&text);
    return kept;
}

void inheritance_read_catalogue(Inheritance *inherited, Map *map, const JsonFile *campaign,
                                const Files *files)
{
    const Json *sections = json_get(campaign->root, "catalogue");
    if (sections) {
        char *folder = path_folder(campaign->path);
        add_entries(map, campaign, sections, files, folder);
        inherited->catalogue = keep_json(map, sections);
        inherited->folder = arena_text(&map->arena, folder);
        free(folder);
    }
}

/* They may not, as when the catalogue is at its limit. Half an entry would spoil the level and its saves. */
static bool weapons_fit(const Map *map, const char *text, Diagnostics *diagnostics)
{
    Diagnostics trouble = {0};
    Map trial;
    map_begin(&trial, map->path, &map->catalogue);
    add_entries_again(&trial, text, NULL, &trouble);
    const bool fit = trouble.errors == 0;
    if (!fit) {
        diagnostics_warning(diagnostics, (FileLocation){.file = map->path}, "a weapon was left behind: %s",
                            trouble.list.items[0].message);
    }
    map_free(&trial);
    diagnostics_free(&trouble);
    return fit;
}

void inheritance_carry_weapons(Inheritance *inherited, Map *map, CarriedWeapons *carried,
                               Diagnostics *diagnostics)
{
    Json *sections = weapon_export(carried, map);
    const char *text = json_first(sections) ? keep_json(map, sections) : NULL;
    json_free(sections);
    inherited->weapons = text && weapons_fit(map, text, diagnostics) ? text : NULL;
    add_entries_again(map, inherited->weapons, NULL, diagnostics);
}

bool inheritance_parse_map(Map *map, const char *path, const char *text, size_t size,
                           const Catalogue *builtin, const Inheritance *inherited, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    map_begin(map, path, builtin);
    add_entries_again(map, inherited->catalogue, inherited->folder, diagnostics);
    JsonFile file;
    json_parse(&file, map->path, text, size, diagnostics);
    const Json *level = file.root ? document_level(&file, 1) : NULL;
    if (level) {
        document_read_level(&file, level, map, NULL, NULL);
    }
    json_close(&file);
    add_entries_again(map, inherited->weapons, NULL, diagnostics);
    return diagnostics->errors == errors;
}

static const char *copy_text(Map *map, const char *text)
{
    return text ? arena_text(&map->arena, text) : NULL;
}

Inheritance inheritance_copy(const Inheritance *inherited, Map *map)
{
    return (Inheritance){copy_text(map, inherited->catalogue), copy_text(map, inherited->folder),
                         copy_text(map, inherited->weapons)};
}
