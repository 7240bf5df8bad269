#include "draft.h"

#include "format1/reader.h"
#include "gloamgate/formats/legend.h"

#include <string.h>

/* When ASCII runs out: accented letters, then the ideographs, of which there are enough for any legend. */
enum { FIRST_ACCENTED = 0xC0, LAST_ACCENTED = 0x24F, FIRST_IDEOGRAPH = 0x4E00 };

bool draft_begin(Draft *draft, const JsonFile *file, const Json *origin, double width, double height)
{
    if (width > MAP_SIZE_LIMIT || height > MAP_SIZE_LIMIT) {
        json_error(file, origin, "the map is %.0fx%.0f cells; the limit is %dx%d", width, height,
                   MAP_SIZE_LIMIT, MAP_SIZE_LIMIT);
        return false;
    }
    *draft = (Draft){.file = file,
                     .level = json_add_object(NULL, NULL),
                     .legend = json_add_object(NULL, NULL),
                     .width = (int)width,
                     .height = (int)height,
                     .symbols = memory_make((size_t)(width * height), sizeof(uint32_t)),
                     .by_cell = {.exact = true},
                     .last_rare = FIRST_ACCENTED - 1};
    json_add_number(draft->level, "format", 1);
    return true;
}

/* Symbols that look like what they stand for, so that the grid can be read. */
static const char *fitting_symbols(const Json *cell)
{
    const Json *thing = json_get(cell, "thing");
    const char *type = json_text(thing) ? thing->valuestring : json_text(json_get(thing, "type"));
    return json_get(cell, "switch")    ? "/|"
           : json_get(cell, "push")    ? "P"
           : json_get(cell, "wall")    ? "#%&X123456789"
           : json_get(cell, "door")    ? "DBSG"
           : json_get(cell, "window")  ? "W="
           : json_get(cell, "exit")    ? "E"
           : !type                     ? ".,:;_-~`'"
           : text_same(type, "player") ? "@"
                                       : "";
}

static bool is_bare_floor(const Json *cell)
{
    return fitting_symbols(cell)[0] == '.' && !json_get(cell, "mirror");
}

/* Floor under a character that usually stands for more reads as a mistake, and the reader warns of it. */
static bool misleads(char symbol, const Json *cell)
{
    const BuiltinSymbol *builtin = builtin_legend;
    while (builtin->symbol && builtin->symbol != symbol) {
        builtin++;
    }
    Json *usual = builtin->symbol && is_bare_floor(cell) ? json_add_literal(NULL, NULL, builtin->cell) : NULL;
    const bool differs = usual && !is_bare_floor(usual);
    json_free(usual);
    return differs;
}

static uint32_t free_symbol(Draft *draft, const Json *cell)
{
    const char *const choices[] = {fitting_symbols(cell),
                                   "abcdefghijklmnopqrstuvwxyzACFHIJKLMNOQRTUVYZ0!$()*+<>?[]^{}"};
    for (int i = 0; i < COUNT_OF(choices); i++) {
        for (const char *symbol = choices[i]; *symbol; symbol++) {
            if (!draft->taken[(unsigned char)*symbol] && !misleads(*symbol, cell)) {
                draft->taken[(unsigned char)*symbol] = true;
                return (uint32_t)*symbol;
            }
        }
    }
    draft->last_rare = draft->last_rare == LAST_ACCENTED ? FIRST_IDEOGRAPH : draft->last_rare + 1;
    return draft->last_rare;
}

uint32_t draft_symbol(Draft *draft, Json *cell)
{
    Text json = {0};
    json_print_compact(&json, cell);
    uint32_t symbol = (uint32_t)name_index_find(&draft->by_cell, json.data);
    if (symbol == 0 && draft->by_cell.count >= LEGEND_LIMIT) {
        json_error(draft->file, cell, "too many different cells; the limit is %d", LEGEND_LIMIT);
        symbol = '.';
    } else if (symbol == 0) {
        symbol = free_symbol(draft, cell);
        name_index_set(&draft->by_cell, arena_text(&draft->arena, json.data), (int)symbol);
        char name[SYMBOL_NAME_SIZE];
        symbol_name(symbol, name);
        json_add_copy(draft->legend, name, cell);
    }
    json_free(cell);
    text_free(&json);
    return symbol;
}

Json *draft_finish(Draft *draft, const Json *origin)
{
    Json *level = draft->level;
    Json *rows = json_add_list(level, "grid");
    Text row = {0};
    for (int y = 0; y < draft->height; y++) {
        text_cut(&row, 0);
        for (int x = 0; x < draft->width; x++) {
            text_add_code(&row, draft->symbols[y * draft->width + x]);
        }
        json_add_text(rows, NULL, text_string(&row));
    }
    json_add_copy(level, "legend", draft->legend);
    text_free(&row);
    json_free(draft->legend);
    free(draft->symbols);
    name_index_free(&draft->by_cell);
    arena_free(&draft->arena);
    return json_stamp(level, origin);
}
