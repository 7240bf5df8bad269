#include "commands.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/game/game.h"

static Status run(Arguments *arguments)
{
    GameOptions options = {.editing = true, .difficulty = DIFFICULTY_NORMAL};
    PixelSize size = {0};
    int level = 1;
    const Flag flags[] = {
        {.name = "--windowed", .on = &options.windowed},
        {.name = "--size", .size = &size},
        {.name = "--level", .whole = &level, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT},
        {.name = "--user-folder", .text = &options.user_folder},
    };
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, 1)) {
        return STATUS_USAGE_ERROR;
    }
    options.map = arguments->words[0];
    options.level = level - 1;
    options.width = size.width;
    options.height = size.height;
    return game_launch(&options) ? STATUS_OK : STATUS_FAILED;
}

const Command command_edit = {
    .name = "edit",
    .usage = "MAP [OPTIONS]",
    .summary = "Opens a level in the editor. A file that is not there starts as a new level.",
    .options = "  --windowed           in a window, whatever the settings say\n"
               "  --size WxH           in a window of this size\n"
               "  --level N            this level of a campaign\n"
               "  --user-folder DIR    keep settings and unsaved work here\n",
    .run = run,
};
