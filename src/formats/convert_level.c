/* Takes one level out of a file, a campaign or a pack, as format 1 that needs none of them. */
#include "document.h"

#include "gloamgate/base/path.h"

bool convert_is_needed(const LevelOrigin *origin)
{
    Diagnostics unheard = {0};
    JsonFile file;
    json_open(&file, origin->path, origin->files, &unheard);
    const Json *level = file.root ? document_level(&file, origin->number) : NULL;
    const bool needed =
        file.tmx || (!json_get(level, "grid") && (json_get(level, "layers") || json_get(level, "tiles") ||
                                                  json_get(level, "tiledversion")));
    json_close(&file);
    diagnostics_free(&unheard);
    return needed;
}

/* Adds what `own` lacks, `depth` objects down. The copies have no place in any file, and so no comments. */
static void lay_under(Json *own, const Json *shared, int depth)
{
    JSON_EACH(member, shared) {
        Json *kept = (Json *)json_get(own, member->string);
        if (!kept) {
            Text text = {0};
            json_print_compact(&text, member);
            json_add_literal(own, member->string, text.data);
            text_free(&text);
        } else if (depth > 0 && cJSON_IsObject(kept) && cJSON_IsObject(member)) {
            lay_under(kept, member, depth - 1);
        }
    }
}

static void add_campaigns_catalogue(Json *level, const JsonFile *campaign, const char *to)
{
    enum { DOWN_TO_AN_ENTRYS_KEYS = 2 };
    char *from = path_folder(campaign->path);
    Json *tidied = tidy_campaign(campaign, (Relocation){from, to});
    Json *own = (Json *)json_get(level, "catalogue");
    lay_under(own ? own : json_add_object(level, "catalogue"), json_get(tidied, "catalogue"),
              DOWN_TO_AN_ENTRYS_KEYS);
    json_free(tidied);
    free(from);
}

bool convert_level(const LevelOrigin *origin, const char *to, Text *output, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    Map map;
    map_begin(&map, origin->path, origin->builtin);
    JsonFile campaign = {0};
    if (origin->campaign && json_open(&campaign, origin->campaign, origin->files, diagnostics)) {
        Campaign listed = {0};
        campaign_read(&listed, &campaign, origin->files);
        campaign_free(&listed);
        inheritance_read_catalogue(&(Inheritance){0}, &map, &campaign, origin->files);
    }
    JsonFile file;
    json_open(&file, origin->path, origin->files, diagnostics);
    const Json *level = file.root ? document_level(&file, origin->number) : NULL;
    char *written_from = path_folder(origin->path);
    char *from = path_normal(written_from);
    Tidying tidy = {.relocation = {from, to}};
    if (level) {
        document_read_level(&file, level, &map, origin->files, &tidy);
    }
    const bool converted = tidy.level && diagnostics->errors == errors;
    if (converted && origin->campaign) {
        add_campaigns_catalogue(tidy.level, &campaign, to);
    }
    if (converted) {
        json_print(output, tidy.level, json_get(level, "grid") ? &file : NULL);
    }
    json_free(tidy.level);
    free(from);
    free(written_from);
    json_close(&file);
    json_close(&campaign);
    map_free(&map);
    return converted;
}
