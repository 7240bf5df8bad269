#include "check.h"
#include "commands.h"
#include "offscreen.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"

static bool passes_check(const char *path)
{
    Content content;
    Diagnostics diagnostics = {0};
    const bool opened = content_open(&content);
    if (opened) {
        check_levels(&content, path, &diagnostics);
    }
    content_close(&content);
    return content_report(&diagnostics) && opened;
}

static bool write_pack(const Offscreen *offscreen, const char *input, const char *output)
{
    const Content *content = &offscreen->content;
    Diagnostics diagnostics = {0};
    char *path = file_absolute_path(input);
    Bytes picture;
    NamedFiles packed = {0};
    if (image_file_encode(output, &offscreen->frame, &picture, &diagnostics) &&
        pack_gather(&packed, path, picture, &content->catalogue, &content->files, &diagnostics)) {
        file_replace_zip(output, &packed, &diagnostics);
    }
    pack_files_free(&packed);
    free(picture.data);
    free(path);
    return content_report(&diagnostics);
}

static Status run(Arguments *arguments)
{
    const char *output = NULL;
    const Flag flags[] = {{"-o", .text = &output}, {"--output", .text = &output}};
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, 1)) {
        return STATUS_USAGE_ERROR;
    }
    if (!output || !path_is_pack(output)) {
        return arguments_refuse(arguments, "say where the pack goes, with -o NAME.zip");
    }
    if (!passes_check(arguments->words[0])) {
        return STATUS_FAILED;
    }
    OffscreenSettings settings = offscreen_defaults((PixelSize){PACK_PICTURE_WIDTH, PACK_PICTURE_HEIGHT});
    settings.checked = true;
    Offscreen offscreen;
    Status status = offscreen_open(&offscreen, &settings, arguments);
    if (status == STATUS_OK) {
        offscreen_draw(&offscreen, &settings, 0);
        status = write_pack(&offscreen, arguments->words[0], output) ? STATUS_OK : STATUS_FAILED;
    }
    offscreen_close(&offscreen);
    return status;
}

const Command command_pack = {
    .name = "pack",
    .usage = "MAP -o OUT.zip",
    .summary = "Makes one file of a level or a campaign, with its images and sounds.",
    .options = "  -o OUT.zip    the file to write\n\n"
               "MAP must pass \"check\". Every command takes a pack as its MAP.\n",
    .run = run,
};
