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

static bool convert(const Content *content, const char *input, const char *output)
{
    const bool to_file = strcmp(output, "-") != 0;
    char *from = real_folder_of(input);
    char *to = to_file ? real_folder_of(output) : NULL;
    Diagnostics diagnostics = {0};
    Text json = {0};
    if (convert_file(input, from && to ? (Relocation){from, to} : (Relocation){0}, &content->catalogue,
                     &content->files, &json, &diagnostics)) {
        if (to_file) {
            file_replace(output, json.data, json.size, &diagnostics);
        } else {
            fputs(json.data, stdout);
        }
    }
    text_free(&json);
    free(from);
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
