#include "commands.h"
#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/editor/starter.h"
#include "gloamgate/platform/file.h"

#include <string.h>

static bool write_starter(const char *game_folder, const char *path)
{
    char *folder = path_folder(path);
    Diagnostics diagnostics = {0};
    Text level = {0};
    if (starter_add(&level, game_folder, &diagnostics) && folder_make(folder, &diagnostics)) {
        file_create(path, level.data, level.size, &diagnostics);
    }
    text_free(&level);
    free(folder);
    return content_report(&diagnostics);
}

static void print_word(const char *word)
{
    const char *quote = strpbrk(word, " '&()") ? "\"" : "";
    printf(" %s%s%s", quote, word, quote);
}

static Status run(Arguments *arguments)
{
    if (!arguments_parse(arguments, NULL, 0, 1, 1)) {
        return STATUS_USAGE_ERROR;
    }
    const char *path = arguments->words[0];
    Content content;
    const bool written = content_open(&content) && write_starter(content.game_folder, path);
    content_close(&content);
    if (written) {
        printf("Wrote %s. Play it, and edit it while it runs:\n ", path);
        print_word(arguments->program);
        print_word(path);
        putchar('\n');
    }
    return written ? STATUS_OK : STATUS_FAILED;
}

const Command command_new = {
    .name = "new",
    .usage = "FILE",
    .summary = "Writes a small commented level to start from. It never overwrites a file.",
    .run = run,
};
