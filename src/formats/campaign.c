#include "document.h"

#include "gloamgate/base/path.h"

#include <string.h>

static void campaign_begin(Campaign *campaign, const char *path)
{
    *campaign = (Campaign){0};
    campaign->path = arena_text(&campaign->arena, path);
    char *name = arena_text(&campaign->arena, path_name(path));
    char *dot = strrchr(name, '.');
    if (dot && dot != name) {
        *dot = '\0';
    }
    campaign->name = name;
}

bool campaign_open(Campaign *campaign, const char *path, const Files *files, Diagnostics *diagnostics)
{
    campaign_begin(campaign, path);
    Bytes bytes = {0};
    if (!files->read(files->context, path, JSON_SIZE_LIMIT, &bytes, diagnostics)) {
        return false;
    }
    /* A file of levels has its syntax errors told with its other mistakes, when a level is loaded. */
    Diagnostics unheard = {0};
    JsonFile file;
    json_parse(&file, campaign->path, bytes.data, bytes.size, &unheard);
    const bool names_files = document_is_campaign(&file);
    const int count =
        cJSON_IsArray(file.root) ? clamp_int(json_count(file.root), 1, CAMPAIGN_LEVEL_LIMIT) : 1;
    json_close(&file);
    diagnostics_free(&unheard);

    const int errors = diagnostics->errors;
    if (names_files) {
        json_parse(&file, campaign->path, bytes.data, bytes.size, diagnostics);
        campaign_read(campaign, &file, files);
        json_close(&file);
    }
    for (int i = 0; i < count && !names_files; i++) {
        ARRAY_PUSH(&campaign->levels,
                   (CampaignLevel){.path = campaign->path, .number = count > 1 ? i + 1 : 0});
    }
    free(bytes.data);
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
        const char *path = arena_text(&map->arena, campaign->path);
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
    const char *own = json_text(json_get(file.root ? document_level(&file, entry->number) : NULL, "name"));
    Campaign alone;
    campaign_begin(&alone, entry->path);
    Text text = {0};
    text_add_safe(&text, own && *own ? own : alone.name);
    if (!(own && *own) && entry->number > 0) {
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

bool campaign_visit(const char *path, const Catalogue *builtin, const Files *files, LevelVisit *visit,
                    void *context, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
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
    return diagnostics->errors == errors;
}
