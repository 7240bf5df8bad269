/* Reads the list of levels in a campaign file. */
#include "document.h"

#include "gloamgate/base/path.h"
#include "pack/fence.h"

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
    const Json *levels, *catalogue;
} CampaignSpec;

static const Field campaign_fields[] = {
    FIELD_AS("$schema", CampaignSpec, schema, FIELD_TEXT, .help = "Where an editor finds this schema."),
    FIELD(CampaignSpec, format, FIELD_INT, .low = 1, .high = 1, .help = "The version of the format: 1."),
    FIELD(CampaignSpec, name, FIELD_TEXT, .help = "The campaign's title."),
    FIELD(CampaignSpec, author, FIELD_TEXT, .help = "Who made it."),
    FIELD(CampaignSpec, levels, FIELD_JSON, .required = true, .schema = SCHEMA_REF("campaign_levels"),
          .help = "The levels in order: paths, or objects that say more."),
    FIELD(CampaignSpec, ending, FIELD_TEXT, .help = "Text shown after the last level."),
    FIELD(CampaignSpec, catalogue, FIELD_JSON, .schema = SCHEMA_REF("catalogue"),
          .help = "Entries that all of its levels share. A level's own are laid over them."),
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
    if (!path_is_level(written) || strncmp(written, "//", 2) == 0) {
        json_error(reader->file, value,
                   "\"%s\" is not a .json, .tmj or .tmx file on this computer; a list of text is read as a "
                   "campaign, "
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

void campaign_read(Campaign *campaign, const JsonFile *file, const Files *files)
{
    PackFence fence;
    Files context = *pack_fence(&fence, files, file->path);
    const FieldReader reader = {
        .file = file, .arena = &campaign->arena, .context = &context, .locate = locate_level};
    CampaignSpec spec = {.name = campaign->name, .levels = file->root};
    if (cJSON_IsObject(file->root)) {
        fields_read(&reader, &campaign_table, file->root, &spec);
    }
    campaign->name = spec.name;
    campaign->ending = spec.ending;
    campaign->has_catalogue = spec.catalogue != NULL;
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
