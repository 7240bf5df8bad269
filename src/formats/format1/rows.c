/* The grid, and the rows of heights and sky. A row is a string, or a list of numbers and characters. */
#include "reader.h"

#include <string.h>

enum { NO_SYMBOL = 0 };

typedef struct Row {
    int width;
    uint32_t symbols[MAP_SIZE_LIMIT];
    TextPosition spots[MAP_SIZE_LIMIT];
} Row;

/* -1 if it is not a row. */
static int row_width(const Json *row)
{
    return json_text(row) ? utf8_count(row->valuestring) : cJSON_IsArray(row) ? json_count(row) : -1;
}

static TextPosition spot_of(const JsonFile *file, const Json *value)
{
    const FileLocation place = json_place(file, value);
    return (TextPosition){place.line, place.column};
}

static FileLocation place_of(const Reader *reader, TextPosition spot)
{
    return (FileLocation){reader->file->path, spot.line, spot.column};
}

uint32_t symbol_of_item(const Json *item)
{
    const char *text = json_text(item);
    double number = 0;
    if (text && utf8_count(text) == 1) {
        return utf8_next(&text);
    }
    if (json_number(item, &number) && number >= 0 && number <= SYMBOL_NUMBER_LIMIT &&
        number == floor(number)) {
        return (number < 10 ? '0' : SYMBOL_NUMBERS) + (uint32_t)number;
    }
    return NO_SYMBOL;
}

static void row_read(const JsonFile *file, const Json *value, Row *row)
{
    row->width = 0;
    const char *text = json_text(value);
    if (text) {
        while (*text && row->width < MAP_SIZE_LIMIT) {
            row->symbols[row->width++] = utf8_next(&text);
        }
        json_text_positions(file, value, row->spots, row->width);
    }
    for (const Json *item = value->child; item && cJSON_IsArray(value) && row->width < MAP_SIZE_LIMIT;
         item = item->next) {
        row->spots[row->width] = spot_of(file, item);
        row->symbols[row->width] = symbol_of_item(item);
        if (row->symbols[row->width++] == NO_SYMBOL) {
            json_error(file, item, "a cell is a whole number from 0 to %d, or one character in quotes",
                       SYMBOL_NUMBER_LIMIT);
        }
    }
}

static bool is_list_of_rows(const JsonFile *file, const Json *rows)
{
    const Json *wrong = cJSON_IsArray(rows) && rows->child ? NULL : rows;
    JSON_EACH(row, rows) {
        wrong = wrong || json_text(row) || cJSON_IsArray(row) ? wrong : row;
    }
    if (wrong) {
        json_error(
            file, wrong,
            "\"%s\" takes a list of rows, such as [\"###\", \"#@#\"] or [[1, 1], [1, 0]], but this is %s",
            rows->string, cJSON_IsArray(wrong) ? "empty" : json_kind_name(wrong));
    }
    return !wrong;
}

static void check_width(const JsonFile *file, const Json *row, int y, int width, const char *whose)
{
    const int own = row_width(row);
    /* A tab or an ellipsis has a message of its own, which explains the width too. */
    const char *text = json_text(row) ? row->valuestring : "";
    if (own != width && !strchr(text, '\t') && !strstr(text, "\xE2\x80\xA6")) {
        json_error(file, row, "ragged rows: row %d has %d cells, but %s %d; %s %d", y, own, whose, width,
                   own < width ? "add" : "remove", abs(own - width));
    }
}

/* Sets the grid's size, wide enough for its longest row. */
static bool measure(Reader *reader, const Json *rows)
{
    const JsonFile *file = reader->file;
    Grid *grid = &reader->map->grid;
    int widest = 0;
    JSON_EACH(row, rows) {
        widest = max_int(widest, row_width(row));
    }
    const int height = json_count(rows);
    if (widest > MAP_SIZE_LIMIT || height > MAP_SIZE_LIMIT) {
        json_error(file, rows, "the grid is %dx%d cells; the limit is %dx%d", widest, height, MAP_SIZE_LIMIT,
                   MAP_SIZE_LIMIT);
        return false;
    }
    if (widest == 0) {
        json_error(file, rows, "the grid has no cells");
        return false;
    }
    int votes[MAP_SIZE_LIMIT + 1] = {0};
    int usual = row_width(rows->child);
    JSON_EACH(row, rows) {
        const int width = row_width(row);
        usual = ++votes[width] > votes[usual] ? width : usual;
    }
    int y = 0;
    JSON_EACH(row, rows) {
        check_width(file, row, y++, usual, "the other rows have");
    }
    reader->row_width = usual;
    grid->width = widest;
    grid->height = height;
    return true;
}

/* "1 0 1" would be five cells, two of them spaces. */
static void check_spacing(const JsonFile *file, const Json *rows)
{
    bool spaced = row_width(rows->child) > 2;
    JSON_EACH(row, rows) {
        const char *text = json_text(row);
        spaced &= text != NULL;
        for (int x = 0; spaced && *text; x++) {
            spaced = (utf8_next(&text) == ' ') == (x % 2 == 1);
        }
    }
    if (spaced) {
        json_warning(file, rows->child,
                     "every second character is a space, and each of those is a floor cell; if they only "
                     "separate the cells, remove them");
    }
}

bool rows_read_grid(Reader *reader, const Json *rows, const Json *cell_origins)
{
    Map *map = reader->map;
    Grid *grid = &map->grid;
    if (!is_list_of_rows(reader->file, rows) || !measure(reader, rows)) {
        return false;
    }
    check_spacing(reader->file, rows);
    grid->cells = memory_make((size_t)grid->width * (size_t)grid->height, sizeof(Cell));
    map->spots = memory_make((size_t)grid->width * (size_t)grid->height, sizeof(TextPosition));
    const Json *origin = json_first(cell_origins);
    int index = 0;
    JSON_EACH(value, rows) {
        Row row;
        row_read(reader->file, value, &row);
        for (int x = 0; x < grid->width; x++, index++) {
            const bool written = x < row.width;
            map->spots[index] = origin    ? spot_of(reader->file, origin)
                                : written ? row.spots[x]
                                          : spot_of(reader->file, value);
            origin = origin ? origin->next : NULL;
            const int style = written && row.symbols[x] != NO_SYMBOL
                                  ? legend_style(reader, row.symbols[x], value,
                                                 place_of(reader, map->spots[index]), "{\"wall\": true}")
                                  : STYLE_OUTSIDE;
            grid->cells[index] = cell_of_style(reader, style);
        }
    }
    return true;
}

/* A mark in rows that lie over the grid. */
typedef struct OverlayCell {
    uint32_t symbol;
    Cell *cell;
    FileLocation place;
    const Json *row;
} OverlayCell;

/* Visits all but the dots and spaces, and the walls that came along with a copy of the grid. */
static void read_marks(Reader *reader, const Json *rows,
                       void (*visit)(Reader *reader, const OverlayCell *mark, void *context), void *context)
{
    const JsonFile *file = reader->file;
    Grid *grid = &reader->map->grid;
    if (!rows || !is_list_of_rows(file, rows)) {
        return;
    }
    if (json_count(rows) != grid->height) {
        json_error(file, rows, "\"%s\" has %d rows, but the grid has %d", rows->string, json_count(rows),
                   grid->height);
    }
    int y = 0;
    for (const Json *value = rows->child; value && y < grid->height; value = value->next, y++) {
        check_width(file, value, y, reader->row_width, "the grid's rows have");
        Row row;
        row_read(file, value, &row);
        for (int x = 0; x < min_int(row.width, grid->width); x++) {
            const OverlayCell mark = {row.symbols[x], &grid->cells[grid_index(grid, (CellPos){x, y})],
                                      place_of(reader, row.spots[x]), value};
            const bool copied_wall =
                mark.symbol == '#' && reader->style_specs.items[mark.cell->style]->shape == SHAPE_WALL;
            if (!copied_wall && mark.symbol != '.' && mark.symbol != ' ' && mark.symbol != NO_SYMBOL) {
                visit(reader, &mark, context);
            }
        }
    }
}

static void refuse_mark(const Reader *reader, const OverlayCell *mark, const char *reason)
{
    char name[SYMBOL_NAME_SIZE];
    symbol_name(mark->symbol, name);
    diagnostics_error(reader->file->diagnostics, mark->place, "\"%s\" is %s, or a dot to leave it",
                      mark->symbol == '\t' ? "tab" : name, reason);
}

/* `context` has, for each style, its copy under the sky or 0. */
static void mark_sky(Reader *reader, const OverlayCell *mark, void *context)
{
    if (mark->symbol != '_') {
        refuse_mark(reader, mark, "not a mark of the sky; write _ for a cell under the sky");
        return;
    }
    int *copy = (int *)context + mark->cell->style;
    *copy = *copy ? *copy : legend_add_sky_style(reader, mark->cell->style);
    mark->cell->style = mark->cell->skin = (uint16_t)*copy;
}

void rows_read_sky(Reader *reader, const Json *rows)
{
    int *copies = memory_make((size_t)reader->map->styles.count, sizeof *copies);
    read_marks(reader, rows, mark_sky, copies);
    free(copies);
}

/* A character that the grid has there too adds nothing, so the rows can start as a copy of the grid. */
static void mark_things(Reader *reader, const OverlayCell *mark, void *context)
{
    (void)context;
    const Grid *grid = &reader->map->grid;
    if (mark->symbol == grid_style(grid, mark->cell)->symbol) {
        return;
    }
    const int style = legend_style(reader, mark->symbol, mark->row, mark->place, "{\"thing\": \"medkit\"}");
    const CellSpec *spec = reader->style_specs.items[style];
    if (spec->things.count > 0) {
        ARRAY_PUSH(&reader->grid_things, (GridThings){grid_pos(grid, (int)(mark->cell - grid->cells)),
                                                      spec->things, spec->style.storey, mark->place});
    } else if (!spec->doubtful) {
        refuse_mark(reader, mark, "not a thing's character; write one whose legend entry has a \"thing\"");
    }
}

void rows_read_things(Reader *reader, const Json *rows)
{
    read_marks(reader, rows, mark_things, NULL);
}

int symbol_height_steps(uint32_t symbol)
{
    const uint32_t letter = text_lower(symbol);
    return symbol >= SYMBOL_NUMBERS         ? (int)(symbol - SYMBOL_NUMBERS)
           : letter >= '0' && letter <= '9' ? (int)(letter - '0')
           : letter >= 'a' && letter <= 'z' ? (int)(letter - 'a') + 10
                                            : -1;
}

typedef struct HeightMarking {
    const HeightRows *heights;
    bool ceilings;
    TextPosition *blame; /* where each cell's height was last set */
} HeightMarking;

static void mark_height(Reader *reader, const OverlayCell *mark, void *context)
{
    const HeightMarking *marking = context;
    const int steps = symbol_height_steps(mark->symbol);
    const float height = marking->heights->base + (float)steps * marking->heights->step;
    if (steps < 0) {
        refuse_mark(reader, mark, "not a height; write 0-9 or a-z");
    } else if (height > HEIGHT_LIMIT) {
        diagnostics_error(reader->file->diagnostics, mark->place, "this is a height of %g; the limit is %d",
                          (double)height, HEIGHT_LIMIT);
    } else {
        *(marking->ceilings ? &mark->cell->ceiling : &mark->cell->floor) = height;
        marking->blame[mark->cell - reader->map->grid.cells] =
            (TextPosition){mark->place.line, mark->place.column};
    }
}

/* `reported` has a flag for each style, so that a legend entry's mistake is told once. */
static void check_headroom(Reader *reader, int index, TextPosition blame, bool *reported)
{
    const Grid *grid = &reader->map->grid;
    const Cell *cell = &grid->cells[index];
    const CellStyle *style = grid_style(grid, cell);
    const float far_floor = style->lift.moves_floor ? style->lift.floor : cell->floor;
    const float far_ceiling = style->lift.moves_ceiling ? style->lift.ceiling : cell->ceiling;
    const bool at_start = cell->ceiling < cell->floor;
    if ((cell_is_wall(cell) && style->push_cells == 0) || (!at_start && far_ceiling >= far_floor) ||
        (blame.line == 0 && reported[cell->style])) {
        return;
    }
    reported[cell->style] |= blame.line == 0;
    const FileLocation place =
        blame.line > 0 ? place_of(reader, blame) : reader->style_specs.items[cell->style]->place;
    const CellPos pos = grid_pos(grid, index);
    diagnostics_error(
        reader->file->diagnostics, place,
        "%sthe ceiling (%g) is under the floor (%g) at %d,%d; raise the ceiling or lower the floor",
        at_start ? "" : "at the lift's far end ", (double)(at_start ? cell->ceiling : far_ceiling),
        (double)(at_start ? cell->floor : far_floor), pos.x, pos.y);
}

void rows_read_heights(Reader *reader, const HeightRows *floors, const HeightRows *ceilings)
{
    const Grid *grid = &reader->map->grid;
    const int area = grid->width * grid->height;
    TextPosition *blame = memory_make((size_t)area, sizeof *blame);
    bool *reported = memory_make((size_t)reader->map->styles.count, sizeof *reported);
    read_marks(reader, floors->rows, mark_height, &(HeightMarking){floors, false, blame});
    read_marks(reader, ceilings->rows, mark_height, &(HeightMarking){ceilings, true, blame});
    for (int index = 0; index < area; index++) {
        check_headroom(reader, index, blame[index], reported);
    }
    free(reported);
    free(blame);
}
