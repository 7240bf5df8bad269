#include "document.h"

#include "gloamgate/base/path.h"
#include "pack/contents.h"
#include "tiled/tmx.h"

#include <string.h>

static void campaign_begin(Campaign *campaign, const char *path)
{
    *campaign = (Campaign){0};
    campaign->path = campaign->main_file = arena_text(&campaign->arena, path);
    char *name = arena_text(&campaign->arena, path_name(path));
    name[path_ending(name) - name] = '\0';
    campaign->name = name;
}

/* A text at the top of a level, or among the properties of a Tiled map; NULL if it is missing or empty. */
static const char *find_heading(JsonFile *file, const Json *level, const char *key, Arena *arena)
{
    Json *tree = file->tmx ? tmx_parse(file) : NULL;
    const char *text = json_text(json_get(level, key));
    JSON_EACH(property, json_get(tree ? tree : level, "properties")) {
        const char *name = property->string ? property->string : json_text(json_get(property, "name"));
        if (name && text_same(name, key)) {
            text = json_text(property->string ? property : json_get(property, "value"));
        }
    }
    text = text && *text ? arena_text(arena, text) : NULL;
    json_free(tree);
    return text;
}

/* Only a file that is `alone` can name others. */
static void add_levels(Campaign *campaign, const char *path, Bytes bytes, bool alone, const Files *files,
                       Diagnostics *diagnostics)
{
    /* A file of levels has its syntax errors told with its other mistakes, when a level is loaded. */
    Diagnostics unheard = {0};
    JsonFile file;
    json_parse(&file, path, bytes.data, bytes.size, &unheard);
    const bool names_files = alone && document_is_campaign(&file);
    const bool listed = cJSON_IsArray(file.root);
    const int count = listed ? clamp_int(json_count(file.root), 1, CAMPAIGN_LEVEL_LIMIT) : 1;
    if (campaign->levels.count == 0) {
        campaign->main_file = path;
        campaign->author =
            find_heading(&file, listed ? file.root->child : file.root, "author", &campaign->arena);
    }
    json_close(&file);
    diagnostics_free(&unheard);

    if (names_files) {
        json_parse(&file, path, bytes.data, bytes.size, diagnostics);
        campaign_read(campaign, &file, files);
        json_close(&file);
    }
    for (int i = 0; i < count && !names_files; i++) {
        ARRAY_PUSH(&campaign->levels, (CampaignLevel){.path = path, .number = count > 1 ? i + 1 : 0});
    }
}

bool campaign_open(Campaign *campaign, const char *path, const Files *files, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    campaign_begin(campaign, path);
    PackContents contents;
    pack_contents_read(&contents, path, files, diagnostics);
    campaign->picture = contents.picture ? arena_text(&campaign->arena, contents.picture) : NULL;
    size_t size = 0;
    for (int i = 0; i < contents.maps.count && diagnostics->errors == errors; i++) {
        const char *map = arena_text(&campaign->arena, contents.maps.items[i]);
        Bytes bytes = {0};
        if (files->read(files->context, map, JSON_SIZE_LIMIT, &bytes, diagnostics)) {
            add_levels(campaign, map, bytes, contents.maps.count == 1, files, diagnostics);
        }
        size += bytes.size;
        if (campaign->levels.count > CAMPAIGN_LEVEL_LIMIT || size > PACK_LOOSE_MAP_BYTES) {
            diagnostics_error(
                diagnostics, (FileLocation){.file = path},
                "too many maps with no campaign to list them; the limit is %d levels and %d MiB",
                CAMPAIGN_LEVEL_LIMIT, PACK_LOOSE_MAP_BYTES >> 20);
        }
        free(bytes.data);
    }
    pack_contents_free(&contents);
    return diagnostics->errors == errors;
}

void campaign_free(Campaign *campaign)
{
    ARRAY_FREE(&campaign->levels);
    arena_free(&campaign->arena);
    *campaign = (Campaign){0};
}

static bool inherit_catalogue(const Campaign *campaign, Map *map, Inheritance *inherited, const Files *files,
                              Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    *inherited = (Inheritance){0};
    if (campaign->has_catalogue) {
        const char *path = arena_text(&map->arena, campaign->main_file);
        ARRAY_PUSH(&map->files, path);
        JsonFile file;
        json_open(&file, path, files, diagnostics);
        inheritance_read_catalogue(inherited, map, &file, files);
        json_close(&file);
    }
    return diagnostics->errors == errors;
}

static bool read_level(const CampaignLevel *entry, Map *map, const Files *files, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    JsonFile file;
    json_open(&file, map->path, files, diagnostics);
    const Json *level = file.root ? document_level(&file, entry->number) : NULL;
    if (level) {
        document_read_level(&file, level, map, files, NULL);
    }
    json_close(&file);
    return diagnostics->errors == errors;
}

bool campaign_load_inheriting(const Campaign *campaign, int index, Map *map, Inheritance *inherited,
                              const Catalogue *builtin, const Files *files, Diagnostics *diagnostics)
{
    const CampaignLevel *entry = &campaign->levels.items[index];
    map_begin(map, entry->path, builtin);
    return inherit_catalogue(campaign, map, inherited, files, diagnostics) &&
           read_level(entry, map, files, diagnostics);
}

bool campaign_load(const Campaign *campaign, int index, Map *map, const Catalogue *builtin,
                   const Files *files, Diagnostics *diagnostics)
{
    return campaign_load_inheriting(campaign, index, map, &(Inheritance){0}, builtin, files, diagnostics);
}

void campaign_level_name(const Campaign *campaign, int index, const Files *files, char *name, size_t capacity)
{
    const CampaignLevel *entry = &campaign->levels.items[index];
    Diagnostics unheard = {0};
    JsonFile file;
    json_open(&file, entry->path, files, &unheard);
    Campaign alone;
    campaign_begin(&alone, entry->path);
    const char *own =
        find_heading(&file, file.root ? document_level(&file, entry->number) : NULL, "name", &alone.arena);
    Text text = {0};
    text_add_safe(&text, own ? own : alone.name);
    if (!own && entry->number > 0) {
        text_format(&text, " %d", entry->number);
    }
    text_copy(name, capacity, text.data);
    text_free(&text);
    campaign_free(&alone);
    json_close(&file);
    diagnostics_free(&unheard);
}

int campaign_next(const Campaign *campaign, int index, Exit taken)
{
    int next = index + 1;
    while (next < campaign->levels.count && campaign->levels.items[next].secret && taken != EXIT_SECRET) {
        next++;
    }
    return next < campaign->levels.count ? next : -1;
}

static void visit_file(const char *path, const Catalogue *builtin, const Files *files, LevelVisit *visit,
                       void *context, Diagnostics *diagnostics)
{
    JsonFile file;
    const bool well_formed = json_open(&file, path, files, diagnostics);
    Campaign campaign;
    campaign_begin(&campaign, path);
    const bool names_files = document_is_campaign(&file);
    if (names_files) {
        campaign_read(&campaign, &file, files);
    }
    for (int i = 0; i < campaign.levels.count; i++) {
        Map map;
        map_begin(&map, campaign.levels.items[i].path, builtin);
        /* The mistakes in the shared catalogue are told once. */
        Diagnostics repeated = {0};
        const bool shared =
            inherit_catalogue(&campaign, &map, &(Inheritance){0}, files, i == 0 ? diagnostics : &repeated);
        if (read_level(&campaign.levels.items[i], &map, files, diagnostics) && shared) {
            visit(context, &map, diagnostics);
        }
        campaign_check_pictures(&campaign, i, &map.catalogue, diagnostics);
        diagnostics_free(&repeated);
        map_free(&map);
    }
    for (const Json *level = names_files ? NULL : document_first_level(&file); level;
         level = document_next_level(&file, level)) {
        const int earlier = diagnostics->errors;
        Map map;
        map_begin(&map, path, builtin);
        document_read_level(&file, level, &map, files, NULL);
        if (well_formed && diagnostics->errors == earlier) {
            visit(context, &map, diagnostics);
        }
        map_free(&map);
    }
    campaign_free(&campaign);
    json_close(&file);
}

bool campaign_visit(const char *path, const Catalogue *builtin, const Files *files, LevelVisit *visit,
                    void *context, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    PackContents contents;
    const bool found = pack_contents_read(&contents, path, files, diagnostics);
    for (int i = 0; i < contents.maps.count && found; i++) {
        visit_file(contents.maps.items[i], builtin, files, visit, context, diagnostics);
    }
    pack_contents_free(&contents);
    return diagnostics->errors == errors;
}
