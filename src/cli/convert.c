#include "commands.h"
#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/convert.h"
#include "gloamgate/platform/file.h"

#include <string.h>

/* NULL if it is not there; reading or writing the file then says so. */
static char *real_folder_of(const char *path)
{
    char *folder = path_folder(path);
    char *real = file_real_path(folder);
    free(folder);
    return real;
}

/* The maps of a pack that has no campaign become one, which names them where they lie. */
static void add_campaign_of(Text *json, const Campaign *pack, const char *to)
{
    Json *campaign = json_add_object(NULL, NULL);
    json_add_text(campaign, "name", pack->name);
    Json *levels = json_add_list(campaign, "levels");
    ARRAY_EACH(const CampaignLevel, level, &pack->levels) {
        char *absolute = file_absolute_path(level->path);
        char *path = to ? path_relative(to, absolute) : path_join("", level->path);
        Json *entry = json_add_object(levels, NULL);
        json_add_text(entry, "map", path);
        if (level->number > 0) {
            json_add_number(entry, "level", level->number);
        }
        free(path);
        free(absolute);
    }
    json_print(json, campaign, NULL);
    json_free(campaign);
}

static void add_converted(Text *json, const Content *content, const char *input, const char *to,
                          Diagnostics *diagnostics)
{
    char *from = real_folder_of(input);
    convert_file(input, from && to ? (Relocation){from, to} : (Relocation){0}, &content->catalogue,
                 &content->files, json, diagnostics);
    free(from);
}

static void add_converted_pack(Text *json, const Content *content, const char *input, const char *to,
                               Diagnostics *diagnostics)
{
    Campaign pack;
    if (campaign_open(&pack, input, &content->files, diagnostics)) {
        const CampaignLevel *levels = pack.levels.items;
        if (strcmp(levels[0].path, pack.main_file) == 0 &&
            strcmp(levels[pack.levels.count - 1].path, pack.main_file) != 0) {
            add_campaign_of(json, &pack, to);
        } else {
            add_converted(json, content, pack.main_file, to, diagnostics);
        }
    }
    campaign_free(&pack);
}

static bool convert(const Content *content, const char *input, const char *output)
{
    const bool to_file = strcmp(output, "-") != 0;
    char *to = to_file ? real_folder_of(output) : NULL;
    Diagnostics diagnostics = {0};
    Text json = {0};
    if (to_file && file_pack_length(output) > 0) {
        diagnostics_error(&diagnostics, (FileLocation){.file = output},
                          "convert writes JSON, and leaves a pack alone; choose another name");
    } else if (input[0] && file_pack_length(input) == strlen(input)) {
        add_converted_pack(&json, content, input, to, &diagnostics);
    } else {
        add_converted(&json, content, input, to, &diagnostics);
    }
    if (json.data && to_file) {
        file_replace(output, json.data, json.size, &diagnostics);
    } else if (json.data) {
        fputs(json.data, stdout);
    }
    text_free(&json);
    free(to);
    return content_report(&diagnostics);
}

static Status run(Arguments *arguments)
{
    const char *output = NULL;
    const Flag flags[] = {{"-o", .text = &output}, {"--output", .text = &output}};
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, 1)) {
        return STATUS_USAGE_ERROR;
    }
    if (!output) {
        return arguments_refuse(arguments, "say where to write: -o FILE, or -o - for standard output");
    }
    Content content;
    const bool converted = content_open(&content) && convert(&content, arguments->words[0], output);
    content_close(&content);
    return converted ? STATUS_OK : STATUS_FAILED;
}

const Command command_convert = {
    .name = "convert",
    .usage = "MAP -o OUT",
    .summary = "Writes any readable map as tidy format 1.",
    .options = "  -o OUT    the file to write, which may be MAP itself; - is standard output\n\n"
               "Paths in the map are rewritten to work from OUT's folder.\n",
    .run = run,
};
