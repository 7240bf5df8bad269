#include "gloamgate/editor/starter.h"

#include "gloamgate/base/json.h"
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

bool starter_add(Text *level, const char *game_folder, Diagnostics *diagnostics)
{
    char *maps_folder = path_join(game_folder, "maps");
    char *path = path_join(maps_folder, "starter.json");
    Bytes starter = {0};
    const bool read = file_read(path, JSON_SIZE_LIMIT, &starter, diagnostics);
    const char *mention = read ? strstr(starter.data, schema_name) : NULL;
    if (mention) {
        text_add_bytes(level, starter.data, (size_t)(mention - starter.data));
        add_schema_address(level, maps_folder);
        text_add(level, mention + strlen(schema_name));
    } else if (read) {
        text_add(level, starter.data);
    }
    free(starter.data);
    free(path);
    free(maps_folder);
    return read;
}
