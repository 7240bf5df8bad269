#include "document.h"

#include "gloamgate/base/path.h"

#include <string.h>

static const Field level_fields[] = {
    FIELD_AS("map", CampaignLevel, path, FIELD_PATH, .required = true,
             .help = "Its file, relative to the campaign."),
    FIELD_AS("level", CampaignLevel, number, FIELD_INT, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT,
             .help = "Which one, from 1, if the file holds several."),
    FIELD(CampaignLevel, story, FIELD_TEXT, .help = "Text shown before it."),
    FIELD(CampaignLevel, secret, FIELD_BOOL, .help = "Only a secret exit of the level before leads to it."),
};
const FieldTable campaign_level_table = FIELD_TABLE(level_fields);

typedef struct CampaignSpec {
    const char *schema, *name, *author, *ending;
    int format;
    const Json *levels;
} CampaignSpec;

static const Field campaign_fields[] = {
    FIELD_AS("$schema", CampaignSpec, schema, FIELD_TEXT, .help = "Where an editor finds this schema."),
    FIELD(CampaignSpec, format, FIELD_INT, .low = 1, .high = 1, .help = "The version of the format: 1."),
    FIELD(CampaignSpec, name, FIELD_TEXT, .help = "The campaign's title."),
    FIELD(CampaignSpec, author, FIELD_TEXT, .help = "Who made it."),
    FIELD(CampaignSpec, levels, FIELD_JSON, .required = true, .schema = SCHEMA_REF("campaign_levels"),
          .help = "The levels in order: paths, or objects that say more."),
    FIELD(CampaignSpec, ending, FIELD_TEXT, .help = "Text shown after the last level."),
};
const FieldTable campaign_table = FIELD_TABLE(campaign_fields);

static const char *locate_level(const FieldReader *reader, int section, const Json *value)
{
    (void)section;
    const Files *files = reader->context;
    char *written = path_from_json(value->valuestring);
    char *beside = path_beside(reader->file->path, written);
    const char *path = NULL;
    Diagnostics trouble = {0};
    Bytes start = {0};
    if ((!text_ends_with(written, ".json") && !text_ends_with(written, ".tmj")) ||
        strncmp(written, "//", 2) == 0) {
        json_error(
            reader->file, value,
            "\"%s\" is not a .json or .tmj file on this computer; a list of text is read as a campaign, "
            "and a level starts {\"grid\": [",
            written);
    } else if (files->peek(files->context, beside, 0, &start, &trouble)) {
        path = arena_text(reader->arena, beside);
    }
    report_at(reader->file, value, &trouble);
    free(start.data);
    free(beside);
    free(written);
    return path;
}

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

void campaign_read(Campaign *campaign, const JsonFile *file, const Files *files)
{
    Files context = *files;
    const FieldReader reader = {
        .file = file, .arena = &campaign->arena, .context = &context, .locate = locate_level};
    CampaignSpec spec = {.name = campaign->name, .levels = file->root};
    if (cJSON_IsObject(file->root)) {
        fields_read(&reader, &campaign_table, file->root, &spec);
    }
    campaign->name = spec.name;
    campaign->ending = spec.ending;
    const int count = cJSON_IsArray(spec.levels) ? json_count(spec.levels) : 0;
    if (count == 0 || count > CAMPAIGN_LEVEL_LIMIT) {
        json_error(file, spec.levels, "a campaign needs a list of at least one level, and the limit is %d",
                   CAMPAIGN_LEVEL_LIMIT);
        return;
    }
    JSON_EACH(value, spec.levels) {
        CampaignLevel level = {0};
        if (json_text(value)) {
            field_read(&reader, &level_fields[0], value, &level);
        } else {
            fields_read(&reader, &campaign_level_table, value, &level);
        }
        if (level.secret && value == spec.levels->child) {
            json_error(file, value, "the first level cannot be secret: no exit leads to it");
        }
        if (level.path) {
            ARRAY_PUSH(&campaign->levels, level);
        }
    }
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

bool campaign_load(const Campaign *campaign, int index, Map *map, const Catalogue *builtin,
                   const Files *files, Diagnostics *diagnostics)
{
    const CampaignLevel *entry = &campaign->levels.items[index];
    const int errors = diagnostics->errors;
    map_begin(map, entry->path, builtin);
    JsonFile file;
    json_open(&file, map->path, files, diagnostics);
    const Json *level = file.root ? document_level(&file, entry->number) : NULL;
    if (level) {
        document_read_level(&file, level, map, files, NULL);
    }
    json_close(&file);
    return diagnostics->errors == errors;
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
        if (campaign_load(&campaign, i, &map, builtin, files, diagnostics)) {
            visit(context, &map, diagnostics);
        }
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
