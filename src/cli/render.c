#include "commands.h"
#include "gloamgate/platform/image_file.h"
#include "offscreen.h"

static Status run(Arguments *arguments)
{
    OffscreenSettings settings;
    const char *output = NULL;
    Flag flags[1 + OFFSCREEN_FLAG_COUNT] = {{"-o", .text = &output}};
    offscreen_flags(&settings, (PixelSize){1280, 720}, flags + 1);
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, 1)) {
        return STATUS_USAGE_ERROR;
    }
    if (!output) {
        return arguments_refuse(arguments, "say where the picture goes, with -o OUT.png");
    }
    Offscreen offscreen;
    Status status = offscreen_open(&offscreen, &settings, arguments);
    if (status == STATUS_OK) {
        Diagnostics diagnostics = {0};
        offscreen_draw(&offscreen, &settings, 0);
        image_file_save(output, &offscreen.frame, &diagnostics);
        status = content_report(&diagnostics) ? STATUS_OK : STATUS_FAILED;
    }
    offscreen_close(&offscreen);
    return status;
}

const Command command_render = {
    .name = "render",
    .usage = "MAP -o OUT.png [OPTIONS]",
    .summary = "Draws one frame of a level, with no HUD or weapon.",
    .options = "  -o OUT.png      where the picture goes; it is 1280x720 by default\n" OFFSCREEN_HELP,
    .run = run,
};
