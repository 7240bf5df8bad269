#include "commands.h"
#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <string.h>

/* The starter lies beside the schema and names it by this, which would not be found from anywhere else. */
static const char schema_name[] = "\"map.schema.json\"";

static void add_schema_address(Text *level, const char *maps_folder)
{
    char *real = file_real_path(maps_folder);
    char *schema = path_join(real ? real : maps_folder, "map.schema.json");
    text_add(level, schema[0] == '/' ? "\"file://" : "\"file:///");
    for (const unsigned char *byte = (const unsigned char *)schema; *byte; byte++) {
        const bool plain = *byte > ' ' && *byte < 0x7F && !strchr("\"\\%#?", *byte);
        text_format(level, plain ? "%c" : "%%%02X", *byte);
    }
    text_add(level, "\"");
    free(schema);
    free(real);
}

static bool write_starter(const char *game_folder, const char *path)
{
    char *maps_folder = path_join(game_folder, "maps");
    char *starter_path = path_join(maps_folder, "starter.json");
    char *folder = path_folder(path);
    Diagnostics diagnostics = {0};
    Bytes starter = {0};
    if (file_read(starter_path, JSON_SIZE_LIMIT, &starter, &diagnostics) &&
        folder_make(folder, &diagnostics)) {
        const char *mention = strstr(starter.data, schema_name);
        Text level = {0};
        text_add_bytes(&level, starter.data, mention ? (size_t)(mention - starter.data) : starter.size);
        if (mention) {
            add_schema_address(&level, maps_folder);
            text_add(&level, mention + strlen(schema_name));
        }
        file_create(path, level.data, level.size, &diagnostics);
        text_free(&level);
    }
    free(starter.data);
    free(folder);
    free(starter_path);
    free(maps_folder);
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
