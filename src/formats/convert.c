#include "document.h"

static Json *tidy_levels(const JsonFile *file, Relocation relocation, const Catalogue *builtin,
                         const Files *files)
{
    Json *list = cJSON_IsArray(file->root) ? json_stamp(json_add_list(NULL, NULL), file->root) : NULL;
    for (const Json *level = document_first_level(file); level; level = document_next_level(file, level)) {
        Map map;
        map_begin(&map, file->path, builtin);
        Tidying tidy = {.relocation = relocation};
        document_read_level(file, level, &map, files, &tidy);
        map_free(&map);
        if (!list) {
            return tidy.level;
        }
        cJSON_AddItemToArray(list, tidy.level);
    }
    return list;
}

/* The comments of another format are about values that are no longer there. */
static bool keeps_its_shape(const JsonFile *file)
{
    bool native = true;
    JSON_EACH(level, cJSON_IsArray(file->root) ? file->root : NULL) {
        native &= json_get(level, "grid") != NULL;
    }
    return document_is_campaign(file) ||
           (cJSON_IsArray(file->root) ? native : json_get(file->root, "grid") != NULL);
}

bool convert_file(const char *path, Relocation relocation, const Catalogue *builtin, const Files *files,
                  Text *output, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    JsonFile file;
    json_open(&file, path, files, diagnostics);
    Json *tidied = NULL;
    if (document_is_campaign(&file)) {
        Campaign campaign = {0};
        campaign_read(&campaign, &file, files);
        campaign_free(&campaign);
        tidied = diagnostics->errors == errors ? tidy_campaign(&file, relocation) : NULL;
    } else {
        tidied = tidy_levels(&file, relocation, builtin, files);
    }
    const bool converted = tidied && diagnostics->errors == errors;
    if (converted) {
        json_print(output, tidied, keeps_its_shape(&file) ? &file : NULL);
    }
    json_free(tidied);
    json_close(&file);
    return converted;
}
