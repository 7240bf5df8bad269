#include "commands.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/game/game.h"

static Status run(Arguments *arguments)
{
    GameOptions options = {0};
    PixelSize size = {0};
    int level = 1;
    const char *difficulty = "normal";
    const Flag flags[] = {
        {.name = "--windowed", .on = &options.windowed},
        {.name = "--size", .size = &size},
        {.name = "--level", .whole = &level, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT},
        {.name = "--difficulty", .text = &difficulty},
        {.name = "--mapping", .on = &options.mapping},
        {.name = "--campaign", .text = &options.campaign},
        {.name = "--user-folder", .text = &options.user_folder},
    };
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 0, 1)) {
        return STATUS_USAGE_ERROR;
    }
    if (!arguments_difficulty(arguments, difficulty, &options.difficulty)) {
        return STATUS_USAGE_ERROR;
    }
    if (arguments->count == 0 && (level != 1 || options.mapping)) {
        return arguments_refuse(arguments, "--level and --mapping need a map");
    }
    options.map = arguments->count > 0 ? arguments->words[0] : NULL;
    options.level = level - 1;
    options.width = size.width;
    options.height = size.height;
    return game_launch(&options) ? STATUS_OK : STATUS_FAILED;
}

const Command command_play = {
    .name = "",
    .usage = "[MAP] [OPTIONS]",
    .summary = "Opens the title screen, or plays a map or a campaign at once.",
    .options = "  --windowed           in a window, whatever the settings say\n"
               "  --size WxH           in a window of this size\n"
               "  --level N            start at this level of MAP\n"
               "  --difficulty NAME    easy, normal (the default), hard or nightmare\n"
               "  --mapping            start in mapping mode: flying and unharmed\n"
               "  --campaign FILE      offer this at the title screen, in place of the game's own\n"
               "  --user-folder DIR    keep saves and settings here\n",
    .run = run,
};
