/* Reads the list of levels in a campaign file. */
#include "document.h"

#include "gloamgate/base/path.h"
#include "pack/fence.h"

#include <string.h>

/* A name is looked up later, in each level's catalogue. */
static bool read_picture(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    StoryPicture *picture = member;
    *picture = (StoryPicture){.place = json_place(reader->file, value)};
    if (!json_text(value)) {
        json_error(reader->file, value, "\"%s\" takes a texture's name or an image's path, not %s",
                   field->key, json_kind_name(value));
        return false;
    }
    if (!texture_name_is_path(value->valuestring)) {
        picture->name = arena_text(reader->arena, value->valuestring);
        return true;
    }
    Catalogue scratch = {0};
    Resolver resolver;
    char *folder = path_folder(reader->file->path);
    resolver_begin(&resolver, &scratch, reader->file, reader->context, folder);
    const char *path = resolver.fields.locate(&resolver.fields, SECTION_TEXTURES, value);
    picture->path = path ? arena_text(reader->arena, path) : NULL;
    resolver_end(&resolver);
    catalogue_free(&scratch);
    free(folder);
    return picture->path;
}

static const Field level_fields[] = {
    FIELD_AS("map", CampaignLevel, path, FIELD_PATH, .required = true,
             .help = "Its file, relative to the campaign."),
    FIELD_AS("level", CampaignLevel, number, FIELD_INT, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT,
             .help = "Which one, from 1, if the file holds several."),
    FIELD(CampaignLevel, story, FIELD_TEXT, .help = "Text shown before it."),
    FIELD(CampaignLevel, picture, FIELD_JSON, .read = read_picture, .schema = SCHEMA_REF("textures"),
          .help = "What its story, and those of later levels, are shown over."),
    FIELD(CampaignLevel, secret, FIELD_BOOL, .help = "Only a secret exit of the level before leads to it."),
};
const FieldTable campaign_level_table = FIELD_TABLE(level_fields);

typedef struct CampaignSpec {
    const char *schema, *name, *author, *ending, *credits;
    StoryPicture ending_picture;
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
    FIELD(CampaignSpec, ending_picture, FIELD_JSON, .read = read_picture, .schema = SCHEMA_REF("textures"),
          .help = "What the ending, the totals and the credits are shown over."),
    FIELD(CampaignSpec, credits, FIELD_TEXT, .help = "Text shown last of all."),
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
    campaign->ending_picture = spec.ending_picture;
    campaign->credits = spec.credits;
    campaign->has_catalogue = spec.catalogue != NULL;
    const int count = cJSON_IsArray(spec.levels) ? json_count(spec.levels) : 0;
    if (count == 0 || count > CAMPAIGN_LEVEL_LIMIT) {
        json_error(file, spec.levels, "a campaign needs a list of at least one level, and the limit is %d",
                   CAMPAIGN_LEVEL_LIMIT);
        return;
    }
    JSON_EACH(value, spec.levels) {
        const int before = campaign->levels.count - 1;
        CampaignLevel level = {.picture =
                                   before >= 0 ? campaign->levels.items[before].picture : (StoryPicture){0}};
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

const char *story_picture_file(const StoryPicture *picture, const Catalogue *catalogue)
{
    return picture->name
               ? catalogue->textures.items[catalogue_find(catalogue, SECTION_TEXTURES, picture->name)].image
               : picture->path;
}

static void check_picture(const StoryPicture *picture, const Catalogue *catalogue, Diagnostics *diagnostics)
{
    if (picture->name && !story_picture_file(picture, catalogue)) {
        diagnostics_error(
            diagnostics, picture->place,
            "there is no picture \"%s\"; give an image's path, or a name such as \"ui_chapter_crypts\"",
            picture->name);
    }
}

void campaign_check_pictures(const Campaign *campaign, int index, const Catalogue *catalogue,
                             Diagnostics *diagnostics)
{
    const CampaignLevel *level = &campaign->levels.items[index];
    if (index == 0 || level->picture.name != level[-1].picture.name) {
        check_picture(&level->picture, catalogue, diagnostics);
    }
    if (index == campaign->levels.count - 1) {
        check_picture(&campaign->ending_picture, catalogue, diagnostics);
    }
}
