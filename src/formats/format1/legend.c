/* From the grid's symbols to styles, by way of the map's legend or the built-in one. */
#include "reader.h"

#include "gloamgate/formats/legend.h"

#include <string.h>

enum { LIKE_DEPTH_LIMIT = 32, ASCII_LIMIT = 0x7F };

void symbol_name(uint32_t symbol, char name[SYMBOL_NAME_SIZE])
{
    if (symbol >= SYMBOL_NUMBERS) {
        snprintf(name, SYMBOL_NAME_SIZE, "%u", (unsigned)(symbol - SYMBOL_NUMBERS));
    } else {
        name[utf8_encode(symbol, name)] = '\0';
    }
}

uint32_t symbol_named(const char *name)
{
    const size_t digits = strspn(name, "0123456789");
    if (digits > 1 && name[0] != '0' && !name[digits] && strtod(name, NULL) <= SYMBOL_NUMBER_LIMIT) {
        return SYMBOL_NUMBERS + (uint32_t)strtol(name, NULL, 10);
    }
    const uint32_t symbol = utf8_next(&name);
    return *name ? 0 : symbol;
}

static bool is_combining_accent(uint32_t code)
{
    return code >= 0x300 && code < 0x370;
}

static LegendEntry *find_entry(const Reader *reader, uint32_t symbol)
{
    char name[SYMBOL_NAME_SIZE];
    symbol_name(symbol, name);
    const int number = name_index_find(&reader->legend_numbers, name);
    return number ? reader->legend.items[number - 1] : NULL;
}

static LegendEntry *add_entry(Reader *reader, uint32_t symbol, const Json *json)
{
    LegendEntry *entry = arena_make(&reader->scratch, 1, sizeof *entry);
    *entry = (LegendEntry){.json = json, .symbol = symbol, .spec = reader->defaults};
    char *name = arena_make(&reader->scratch, SYMBOL_NAME_SIZE, 1);
    symbol_name(symbol, name);
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    ARRAY_PUSH(&reader->legend, entry);
    name_index_set(&reader->legend_numbers, name, reader->legend.count);
    return entry;
}

/* Lays a built-in entry over `spec`. False if the symbol has none. */
static bool read_builtin(Reader *reader, uint32_t symbol, const Json *origin, CellSpec *spec)
{
    const BuiltinSymbol *builtin = builtin_legend;
    while (builtin->symbol && (uint32_t)builtin->symbol != symbol) {
        builtin++;
    }
    if (builtin->symbol) {
        Spellings *spellings = reader->spellings;
        reader->spellings = NULL;
        Json *cell = json_stamp(json_add_literal(NULL, NULL, builtin->cell), origin);
        cell_spec_read(reader, cell, spec);
        cell_spec_check(reader, cell, spec);
        json_free(cell);
        reader->spellings = spellings;
    }
    return builtin->symbol != 0;
}

static void read_entry(Reader *reader, LegendEntry *entry);

static bool copy_like(Reader *reader, LegendEntry *entry, const Json *like)
{
    const uint32_t symbol = json_text(like) ? symbol_named(like->valuestring) : 0;
    LegendEntry *model = symbol && symbol != entry->symbol ? find_entry(reader, symbol) : NULL;
    if (model && model->json && model->state != ENTRY_READ &&
        (model->state == ENTRY_READING || reader->like_depth >= LIKE_DEPTH_LIMIT)) {
        json_error(reader->file, like, "\"like\" goes round in a circle, or through more than %d entries",
                   LIKE_DEPTH_LIMIT);
        return false;
    }
    if (model) {
        reader->like_depth++;
        read_entry(reader, model);
        reader->like_depth--;
        entry->spec = model->spec;
    } else if (!read_builtin(reader, symbol, like, &entry->spec)) {
        json_error(reader->file, like, "\"like\" takes another character of the legend, in quotes");
        return false;
    }
    return true;
}

static void read_entry(Reader *reader, LegendEntry *entry)
{
    if (entry->state != ENTRY_UNREAD) {
        return;
    }
    entry->state = ENTRY_READING;
    entry->spec = reader->defaults;
    const Json *like = json_get(entry->json, "like");
    if (like && !copy_like(reader, entry, like)) {
        entry->spec.doubtful = true;
    }
    const char *text = json_text(entry->json);
    if (text) {
        const bool thing = catalogue_find(&reader->map->catalogue, SECTION_THINGS, text) != 0;
        json_error(reader->file, entry->json, "a legend entry is an object, such as {\"%s\": \"%s\"}",
                   thing ? "thing" : "wall", text);
        entry->spec.doubtful = true;
    } else {
        cell_spec_read(reader, entry->json, &entry->spec);
        cell_spec_check(reader, entry->json, &entry->spec);
    }
    entry->state = ENTRY_READ;
}

static void declare(Reader *reader, const Json *member)
{
    const JsonFile *file = reader->file;
    const uint32_t symbol = symbol_named(member->string);
    const LegendEntry *earlier = symbol ? find_entry(reader, symbol) : NULL;
    const FileLocation place = json_key_place(file, member);
    if (earlier) {
        diagnostics_error(file->diagnostics, place, "duplicate key \"%s\", first on line %d; keep only one",
                          member->string, json_key_place(file, earlier->json).line);
    } else if (reader->legend.count >= LEGEND_LIMIT) {
        diagnostics_error(file->diagnostics, place, "the legend is too long; the limit is %d entries",
                          LEGEND_LIMIT);
    } else if (symbol) {
        add_entry(reader, symbol, member);
    } else if (!fields_is_note(member->string)) {
        diagnostics_error(file->diagnostics, place,
                          "a legend's key is one character (one Unicode code point), but \"%s\" is %d",
                          member->string, utf8_count(member->string));
    }
}

int legend_store_style(Reader *reader, const CellSpec *spec, const CellStyle *style)
{
    ARRAY_PUSH(&reader->map->styles, *style);
    reader->map->grid.styles = reader->map->styles.items;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    ARRAY_PUSH(&reader->style_specs, spec);
    return reader->map->styles.count - 1;
}

int legend_add_style(Reader *reader, const CellSpec *spec, uint32_t symbol)
{
    CellStyle style = cell_spec_style(reader, spec);
    style.symbol = symbol < SYMBOL_NUMBERS ? symbol : UTF8_REPLACEMENT;
    style.entry = reader->map->styles.count;
    return legend_store_style(reader, spec, &style);
}

int legend_add_sky_style(Reader *reader, int style)
{
    const CellSpec *spec = reader->style_specs.items[style];
    CellStyle copy = reader->map->styles.items[style];
    copy.sky = true;
    /* Leaving out those with mistakes keeps the styles within a cell's 16 bits. */
    return spec->doubtful ? style : legend_store_style(reader, spec, &copy);
}

static void add_outside(Reader *reader)
{
    CellSpec *outside = arena_make(&reader->scratch, 1, sizeof *outside);
    *outside = cell_spec_usual(&reader->map->catalogue);
    outside->shape = SHAPE_WALL;
    memcpy(outside->style.wall, reader->defaults.style.wall, sizeof outside->style.wall);
    legend_add_style(reader, outside, '#');
    reader->map->grid.outside = (Cell){.shape = SHAPE_WALL,
                                       .floor = reader->defaults.floor_height,
                                       .ceiling = reader->defaults.ceiling_height};
}

void legend_read(Reader *reader, const Json *defaults, const Json *legend)
{
    reader->defaults = cell_spec_usual(&reader->map->catalogue);
    if (defaults) {
        cell_spec_read(reader, defaults, &reader->defaults);
        /* Its "wall", "door" and "window" only choose textures. */
        reader->defaults.shape = SHAPE_OPEN;
        reader->defaults.doubtful = false;
    }
    if (reader->defaults.like) {
        json_error(reader->file, reader->defaults.like,
                   "\"like\" belongs in a legend entry, not in the defaults");
    }
    if (shape_spec_has_outline(&reader->defaults.shapes)) {
        json_error(
            reader->file, defaults,
            "\"corner\", \"round\" and \"ring\" belong in a legend entry or an area, not in the defaults");
        reader->defaults.shapes = (ShapeSpec){0};
    }
    if (legend && !cJSON_IsObject(legend)) {
        json_error(reader->file, legend,
                   "\"legend\" takes an object such as {\"x\": {\"wall\": true}}, not %s",
                   json_kind_name(legend));
        legend = NULL;
    }
    JSON_EACH(member, legend) {
        declare(reader, member);
    }
    /* Push-walls, switches and the world's edge look like "#" unless the defaults say otherwise. */
    LegendEntry *plain_wall = find_entry(reader, '#');
    if (plain_wall && !json_get(defaults, "wall")) {
        read_entry(reader, plain_wall);
        memcpy(reader->defaults.style.wall, plain_wall->spec.style.wall, sizeof plain_wall->spec.style.wall);
    }
    for (int i = 0; i < reader->legend.count; i++) {
        read_entry(reader, reader->legend.items[i]);
    }
    add_outside(reader);
}

/* For a Cyrillic or Greek letter that is easily typed for one of the built-in legend's; otherwise 0. */
static char latin_look_alike(uint32_t symbol)
{
    static const char latin[] = "ABEMOPaeopABEMOPo";
    const char *others = "\u0410\u0412\u0415\u041C\u041E\u0420\u0430\u0435\u043E\u0440\u0391\u0392\u0395"
                         "\u039C\u039F\u03A1\u03BF";
    int index = 0;
    while (*others && utf8_next(&others) != symbol) {
        index++;
    }
    return latin[index];
}

static void report_unknown(const Reader *reader, uint32_t symbol, FileLocation place, const char *example)
{
    Diagnostics *diagnostics = reader->file->diagnostics;
    char name[SYMBOL_NAME_SIZE];
    symbol_name(symbol, name);
    char code[sizeof " (U+10FFFF)"] = "";
    if (symbol < ' ' || (symbol >= ASCII_LIMIT && symbol < SYMBOL_NUMBERS)) {
        snprintf(code, sizeof code, " (U+%04X)", (unsigned)symbol);
    }
    const char *cause =
        symbol == '\t'                ? "a tab in a row could stand for any number of cells; write them out"
        : is_combining_accent(symbol) ? "an accent stored apart from its letter counts as a cell of its own; "
                                        "type the letter as one character (Unicode NFC), or use another"
        : symbol == 0xA0              ? "a no-break space in a row; write a plain space or a dot"
        : symbol == 0x2026            ? "an ellipsis, as a word processor makes of \"...\"; write three dots"
                                      : NULL;
    const char latin = latin_look_alike(symbol);
    if (latin) {
        diagnostics_error(diagnostics, place,
                          "the character \"%s\"%s only looks like the Latin \"%c\"; type that, or give this "
                          "one a legend entry",
                          name, code, latin);
    } else if (cause) {
        diagnostics_error(diagnostics, place, "%s", cause);
    } else {
        diagnostics_error(diagnostics, place,
                          "the %s \"%s\"%s has no legend entry; add one, such as \"legend\": {\"%s\": %s}%s",
                          symbol < SYMBOL_NUMBERS ? "character" : "number", name, code, name, example,
                          symbol == ',' ? ", or write a row of numbers as [1, 0, 1]" : "");
    }
}

int legend_style(Reader *reader, uint32_t symbol, const Json *origin, FileLocation place, const char *example)
{
    LegendEntry *entry = find_entry(reader, symbol);
    if (!entry && reader->legend.count >= 2 * LEGEND_LIMIT) {
        return STYLE_OUTSIDE; /* half of those have had an error */
    }
    if (!entry) {
        entry = add_entry(reader, symbol, NULL);
        entry->state = ENTRY_READ;
        if (!read_builtin(reader, symbol, origin, &entry->spec)) {
            report_unknown(reader, symbol, place, example);
            entry->spec.doubtful = true;
        }
        entry->spec.place = place;
    }
    if (entry->style == STYLE_OUTSIDE) {
        entry->style = legend_add_style(reader, &entry->spec, symbol);
    }
    return entry->style;
}

/* Whether the cell has a riser or a ceiling drop, or a lift could give it one. */
static bool shows_a_side(const Grid *grid, CellPos pos)
{
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    bool shows = style->lift.start != LIFT_NONE || cell->shaped;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Cell *next = grid_cell(grid, cell_pos_step(pos, side));
        const CellStyle *other = grid_style(grid, next);
        shows |= (next->shape != SHAPE_WALL || other->push_cells > 0) &&
                 (next->shaped || next->floor < cell->floor || next->ceiling > cell->ceiling ||
                  other->lift.start != LIFT_NONE);
    }
    return shows;
}

void legend_check_decals(const Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    bool *shown = memory_make((size_t)reader->map->styles.count, sizeof *shown);
    for (int index = 0; index < grid->width * grid->height; index++) {
        const int entry = grid_style(grid, &grid->cells[index])->entry;
        shown[entry] |=
            reader->style_specs.items[entry]->side_decal && shows_a_side(grid, grid_pos(grid, index));
    }
    for (int i = 0; i < reader->legend.count; i++) {
        const LegendEntry *entry = reader->legend.items[i];
        if (entry->style && entry->spec.side_decal && entry->spec.shape != SHAPE_WALL &&
            !shown[entry->style]) {
            diagnostics_warning(
                reader->file->diagnostics, entry->spec.place,
                "this decal has no face to lie on; add \"wall\": true, or make the floor higher "
                "or the ceiling lower than a neighbour's");
        }
    }
    free(shown);
}
