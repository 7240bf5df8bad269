/* The limits on a translation's time and memory, and what it remembers to stay within them. */
#include "tiled.h"

enum { MADE_BYTE_LIMIT = 8 * 1024 * 1024, MEMO_LIMIT = 400000, RECIPE_LIMIT = 100000, MEMO_NAME_SIZE = 40 };

bool tiled_afford_cells(Tiled *tiled, long long cells, TiledOrigin origin)
{
    tiled->cells_painted += cells;
    const bool varied = tiled->memo.count > MEMO_LIMIT || tiled->recipes.count > RECIPE_LIMIT;
    if ((tiled->cells_painted > PAINT_LIMIT || varied) && !tiled->stopped) {
        tiled_report(tiled->source, SEVERITY_ERROR, origin,
                     "too many layers and areas; the limit is %d cells painted in all, in %d combinations of "
                     "keys and %d of pictures",
                     PAINT_LIMIT, RECIPE_LIMIT, MEMO_LIMIT);
        tiled->stopped = true;
    }
    return !tiled->stopped;
}

bool tiled_afford_json(Tiled *tiled, const Json *value)
{
    Text text = {0};
    json_print_compact(&text, value);
    tiled->bytes_made += (long long)text.size;
    text_free(&text);
    if (tiled->bytes_made > MADE_BYTE_LIMIT && !tiled->stopped) {
        tiled_report(tiled->source, SEVERITY_ERROR, (TiledOrigin){.json = NULL},
                     "too many different cells and properties; the limit is %d MiB of them",
                     MADE_BYTE_LIMIT >> 20);
        tiled->stopped = true;
    }
    return !tiled->stopped;
}

/* The numbers as letters. This runs for every cell of a busy layer, where printf would be the whole cost. */
static void name_key(char name[MEMO_NAME_SIZE], MemoKey key)
{
    *name++ = (char)('0' + key.kind);
    for (int i = 0; i < COUNT_OF(key.numbers); i++) {
        for (uint32_t rest = key.numbers[i]; rest > 0; rest >>= 4) {
            *name++ = (char)('a' + (rest & 15));
        }
        *name++ = ' ';
    }
    name[-1] = '\0';
}

uint32_t tiled_recall(const Tiled *tiled, MemoKey key)
{
    char name[MEMO_NAME_SIZE];
    name_key(name, key);
    return (uint32_t)name_index_find(&tiled->memo, name);
}

uint32_t tiled_remember(Tiled *tiled, MemoKey key, int value)
{
    char name[MEMO_NAME_SIZE];
    name_key(name, key);
    name_index_set(&tiled->memo, arena_text(&tiled->arena, name), value);
    return (uint32_t)value;
}

bool tiled_first_time(Tiled *tiled, const char *kind, const char *name)
{
    Text key = {0};
    text_format(&key, "%s %.200s", kind, name);
    const bool first = name_index_find(&tiled->told, key.data) == 0;
    if (first) {
        name_index_set(&tiled->told, arena_text(&tiled->arena, key.data), 1);
    }
    text_free(&key);
    return first;
}
