/* The grid and the rows that lie over it, as a symbol for each cell. */
#include "draft.h"

#include <string.h>

/* Heights from digits are rounded to this, so that seven steps of 0.1 are 0.7. */
#define HEIGHT_GRAIN 1e-5

const char *const rows_keys[ROWS_COUNT] = {"floor_heights", "ceiling_heights", "sky_cells", "thing_grid",
                                           "grid"};
const char *const rows_cell_keys[ROWS_THINGS] = {"floor_height", "ceiling_height", "ceiling"};

static void load_row(const Json *row, uint32_t *symbols)
{
    for (const char *text = json_text(row); text && *text;) {
        *symbols++ = utf8_next(&text);
    }
    JSON_EACH(item, row) {
        *symbols++ = symbol_of_item(item);
    }
}

void rows_load(LevelDraft *draft)
{
    static const char *const bases[] = {"floor_base", "ceiling_base"};
    static const char *const steps[] = {"floor_step", "ceiling_step"};
    for (int kind = 0; kind < ROWS_COUNT; kind++) {
        RowsDraft *rows = &draft->rows[kind];
        const Json *json = json_get(draft->level, rows_keys[kind]);
        rows->symbols = json ? memory_make((size_t)draft_area(draft), sizeof *rows->symbols) : NULL;
        int start = 0;
        JSON_EACH(row, json) {
            load_row(row, rows->symbols + start);
            start += draft->width;
        }
        if (kind < ROWS_SKY) {
            rows->base = (float)tree_number(draft->level, bases[kind], 0);
            rows->step = (float)tree_number(draft->level, steps[kind], USUAL_HEIGHT_STEP);
        }
    }
}

static Json *item_of_symbol(uint32_t symbol)
{
    if (symbol >= SYMBOL_NUMBERS || (symbol >= '0' && symbol <= '9')) {
        return json_add_number(NULL, NULL, symbol - (symbol >= SYMBOL_NUMBERS ? SYMBOL_NUMBERS : '0'));
    }
    char name[SYMBOL_NAME_SIZE];
    symbol_name(symbol, name);
    return json_add_text(NULL, NULL, name);
}

static void store_items(Json *row, const uint32_t *symbols, int width)
{
    Json *item = row->child;
    for (int x = 0; x < width; x++, item = item->next) {
        if (!item) {
            item = tree_append(row, NULL, item_of_symbol(symbols[x]));
        } else if (cJSON_IsNull(item) || symbol_of_item(item) != symbols[x]) {
            item = tree_replace(row, item, item_of_symbol(symbols[x]));
        }
    }
}

void rows_store(LevelDraft *draft)
{
    Text text = {0};
    for (int kind = 0; kind < ROWS_COUNT; kind++) {
        Json *json = draft->rows[kind].changed ? tree_get(draft->level, rows_keys[kind]) : NULL;
        const uint32_t *symbols = draft->rows[kind].symbols;
        for (Json *row = json ? json->child : NULL; row; row = row->next, symbols += draft->width) {
            if (cJSON_IsArray(row)) {
                store_items(row, symbols, draft->width);
                continue;
            }
            text_cut(&text, 0);
            for (int x = 0; x < draft->width; x++) {
                text_add_code(&text, symbols[x]);
            }
            if (strcmp(text_string(&text), row->valuestring) != 0) {
                row = tree_replace(json, row, json_add_text(NULL, NULL, text.data));
            }
        }
    }
    text_free(&text);
}

static uint32_t *make_dots(int count)
{
    uint32_t *symbols = memory_make((size_t)count, sizeof *symbols);
    for (int i = 0; i < count; i++) {
        symbols[i] = '.';
    }
    return symbols;
}

void rows_add(LevelDraft *draft, RowsKind kind)
{
    Json *json = draft_table(draft, rows_keys[kind]);
    for (int y = 0; y < draft->height; y++) {
        json_add_text(json, NULL, "");
    }
    draft->rows[kind].symbols = make_dots(draft_area(draft));
    draft->rows[kind].changed = true;
}

/* Adds copies of `blank` at each end of a list, or takes items away. */
static void resize_list(Json *list, int before, int after, const Json *blank)
{
    for (int i = 0; i < before; i++) {
        tree_insert(list, NULL, NULL, tree_copy(blank));
    }
    for (int i = 0; i < after; i++) {
        tree_append(list, NULL, tree_copy(blank));
    }
    for (int i = 0; i > before; i--) {
        tree_remove(list, list->child);
    }
    for (int i = 0; i > after && list->child; i--) {
        tree_remove(list, list->child->prev);
    }
}

void rows_resize(LevelDraft *draft, GridMargins margins)
{
    const int *cells = margins.cells;
    const CellRect kept = {cells[SIDE_WEST], cells[SIDE_NORTH], draft->width, draft->height};
    const CellRect whole = {0, 0, kept.x + kept.width + cells[SIDE_EAST],
                            kept.y + kept.height + cells[SIDE_SOUTH]};
    for (int kind = 0; kind < ROWS_COUNT; kind++) {
        RowsDraft *rows = &draft->rows[kind];
        Json *json = tree_get(draft->level, rows_keys[kind]);
        if (!json) {
            continue;
        }
        uint32_t *symbols = make_dots(whole.width * whole.height);
        for (int i = 0; i < draft_area(draft); i++) {
            const CellPos pos = rect_cell(kept, i);
            if (cell_rect_contains(whole, pos)) {
                symbols[pos.y * whole.width + pos.x] = rows->symbols[i];
            }
        }
        free(rows->symbols);
        rows->symbols = symbols;
        rows->changed = true;

        for (Json *row = json->child; row; row = row->next) {
            if (cJSON_IsArray(row)) {
                resize_list(row, cells[SIDE_WEST], cells[SIDE_EAST], &(Json){.type = cJSON_NULL});
            }
        }
        Json *blank = cJSON_IsArray(json->child) ? json_add_list(NULL, NULL) : json_add_text(NULL, NULL, "");
        resize_list(json, cells[SIDE_NORTH], cells[SIDE_SOUTH], blank);
        json_free(blank);
    }
    draft->width = whole.width;
    draft->height = whole.height;
}

uint32_t rows_get(const LevelDraft *draft, RowsKind kind, CellPos pos)
{
    const uint32_t *symbols = draft->rows[kind].symbols;
    return symbols ? symbols[draft_index(draft, pos)] : '.';
}

void rows_put(LevelDraft *draft, RowsKind kind, CellPos pos, uint32_t symbol)
{
    if (rows_get(draft, kind, pos) != symbol) {
        draft->rows[kind].symbols[draft_index(draft, pos)] = symbol;
        draft->rows[kind].changed = true;
    }
}

static float height_of(const RowsDraft *rows, int steps)
{
    const double height = rows->base + (float)steps * rows->step;
    return (float)(round(height / HEIGHT_GRAIN) * HEIGHT_GRAIN) + 0.0F;
}

uint32_t rows_digit(const LevelDraft *draft, RowsKind kind, const Json *height)
{
    const RowsDraft *rows = &draft->rows[kind];
    const double steps = cJSON_IsNumber(height) ? round((height->valuedouble - rows->base) / rows->step) : -1;
    const bool exact =
        steps >= 0 && steps < HEIGHT_DIGITS && height_of(rows, (int)steps) == (float)height->valuedouble;
    return exact ? (uint32_t) "0123456789abcdefghijklmnopqrstuvwxyz"[(int)steps] : 0;
}

bool rows_have_mark(const LevelDraft *draft, RowsKind kind, CellPos pos)
{
    const uint32_t symbol = rows_get(draft, kind, pos);
    return symbol != '.' && symbol != ' ' && symbol != '#';
}

/* What the cell's mark says. */
static const Json *mark_keys(LevelDraft *draft, RowsKind kind, CellPos pos)
{
    RowsDraft *rows = &draft->rows[kind];
    const int steps = kind == ROWS_SKY ? 0 : symbol_height_steps(rows_get(draft, kind, pos));
    const Json *known = steps < HEIGHT_DIGITS ? rows->digit_keys[steps] : NULL;
    if (known) {
        return known;
    }
    Json *keys = json_add_object(NULL, NULL);
    if (kind == ROWS_SKY) {
        json_add_text(keys, rows_cell_keys[kind], "sky");
    } else {
        json_add_float(keys, rows_cell_keys[kind], height_of(rows, steps));
    }
    known = pool_keep(draft->pool, keys);
    if (steps < HEIGHT_DIGITS) {
        rows->digit_keys[steps] = known;
    }
    return known;
}

const Json *rows_lay(LevelDraft *draft, CellPos pos, const Json *stack)
{
    for (RowsKind kind = 0; kind < ROWS_THINGS; kind++) {
        if (rows_have_mark(draft, kind, pos)) {
            stack = layers_add(draft->pool, stack, mark_keys(draft, kind, pos));
        }
    }
    return stack;
}

/* The mark that gives the cell this value: its own if that does, or 0 if none can. */
static uint32_t mark_for(LevelDraft *draft, RowsKind kind, CellPos pos, const Json *value)
{
    if (rows_have_mark(draft, kind, pos) && tree_same(mark_keys(draft, kind, pos)->child, value)) {
        return rows_get(draft, kind, pos);
    }
    if (kind == ROWS_SKY) {
        return json_text(value) && strcmp(value->valuestring, "sky") == 0 ? '_' : 0;
    }
    return rows_digit(draft, kind, value);
}

bool rows_can_say(LevelDraft *draft, RowsKind kind, CellPos pos, const Json *effect)
{
    return draft->rows[kind].symbols && mark_for(draft, kind, pos, json_get(effect, rows_cell_keys[kind]));
}

void rows_mark(LevelDraft *draft, CellPos pos, const Json *stack, const Json *effect)
{
    for (RowsKind kind = 0; kind < ROWS_GRID; kind++) {
        /* Such rows can start as a copy of the grid, but only a wall may keep its "#". */
        if (rows_get(draft, kind, pos) == '#' && !json_get(effect, "wall")) {
            rows_put(draft, kind, pos, '.');
        }
        if (kind == ROWS_THINGS || !draft->rows[kind].symbols) {
            continue;
        }
        const Json *value = json_get(effect, rows_cell_keys[kind]);
        const uint32_t mark = mark_for(draft, kind, pos, value);
        const bool had = rows_have_mark(draft, kind, pos);
        /* The maker's rows keep a digit where they had one. The editor's own go when they say nothing. */
        const bool needed = !tree_same(value, json_get(stack, rows_cell_keys[kind])) ||
                            (had && !additions_have(draft->additions, rows_keys[kind]));
        if (mark && needed) {
            rows_put(draft, kind, pos, mark);
        } else if (had) {
            rows_put(draft, kind, pos, '.');
        }
    }
}
