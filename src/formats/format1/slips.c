/* Warns of cells that are legal but seldom what was meant: a legend entry that loses what its character
 * stood for, and a thing's character that breaks the floor or the sky round it. */
#include "reader.h"

#include "gloamgate/formats/legend.h"
#include "gloamgate/map/player_metrics.h"

/* The keys that say what a cell is, and not only how it looks. */
static const char *const defining_keys[] = {"wall",   "door",   "window", "switch",      "push",
                                            "mirror", "thing",  "exit",   "trigger",     "lift",
                                            "damage", "secret", "like",   "corner",      "round",
                                            "ring",   "arch",   "slabs",  "floor_slope", "ceiling_slope"};

static const char *defining_key(const Json *entry)
{
    for (int i = 0; i < COUNT_OF(defining_keys); i++) {
        if (json_get(entry, defining_keys[i])) {
            return defining_keys[i];
        }
    }
    return NULL;
}

static bool looks_alike(const Grid *grid, const Cell *a, const Cell *b)
{
    const CellStyle *first = grid_style(grid, a);
    const CellStyle *second = grid_style(grid, b);
    return a->floor == b->floor && a->ceiling == b->ceiling && first->sky == second->sky &&
           first->floor == second->floor && first->ceiling == second->ceiling;
}

/* What holds of every cell of one legend entry. Zero has seen no exception. */
typedef struct EntryUse {
    bool unframed;   /* one of them has no walls to hold a door */
    bool stands_out; /* one of them does not look like most of its neighbours */
} EntryUse;

static void note_use(const Grid *grid, CellPos pos, EntryUse *use)
{
    const Cell *cell = grid_cell(grid, pos);
    bool walls[SIDE_COUNT];
    int likeness = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Cell *next = grid_cell(grid, cell_pos_step(pos, side));
        walls[side] = cell_is_closed(next);
        if (!walls[side] && !grid_same_entry(grid, cell, next)) {
            likeness += looks_alike(grid, cell, next) ? 1 : -1;
        }
    }
    use->unframed |= !(walls[SIDE_EAST] && walls[SIDE_WEST]) && !(walls[SIDE_NORTH] && walls[SIDE_SOUTH]);
    use->stands_out |= likeness <= 0;
}

/* Any character may be given a new meaning, so this speaks only where the old one fits the cells better. */
static void check_override(const Reader *reader, const LegendEntry *entry, EntryUse use)
{
    const BuiltinSymbol *builtin = builtin_legend;
    while (builtin->symbol && (uint32_t)builtin->symbol != entry->symbol) {
        builtin++;
    }
    if (!builtin->symbol || defining_key(entry->json)) {
        return;
    }
    Json *before = json_add_literal(NULL, NULL, builtin->cell);
    const bool panel = json_get(before, "door") || json_get(before, "window");
    const bool plain_wall = builtin->symbol == '#';
    if (defining_key(before) && (plain_wall || !use.stands_out || (panel && !use.unframed))) {
        diagnostics_warning(
            reader->file->diagnostics, json_key_place(reader->file, entry->json),
            "this entry replaces the built-in \"%c\", %s, so the cell is now plain floor; add "
            "\"like\": \"%c\" to keep that, or \"like\": \".\" if floor is meant",
            builtin->symbol, builtin->cell, builtin->symbol);
    }
    json_free(before);
}

static void check_overrides(const Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    EntryUse *uses = memory_make((size_t)reader->map->styles.count, sizeof *uses);
    for (int index = 0; index < grid_area(grid); index++) {
        const CellStyle *style = grid_style(grid, &grid->cells[index]);
        if (style->symbol != '.' && cell_is_empty(&grid->cells[index])) {
            note_use(grid, grid_pos(grid, index), &uses[style->entry]);
        }
    }
    for (int i = 0; i < reader->legend.count; i++) {
        const LegendEntry *entry = reader->legend.items[i];
        if (entry->style && entry->json && !entry->spec.doubtful) {
            check_override(reader, entry, uses[entry->style]);
        }
    }
    free(uses);
}

static bool holds_things(const Reader *reader, const Cell *cell)
{
    return reader->style_specs.items[cell->style]->things.count > 0;
}

/* One of the floors round a cell, if there are two or more and they have the same heights and sky, and all or
 * none have shapes. */
static const Cell *agreed_surroundings(const Reader *reader, CellPos pos)
{
    const Grid *grid = &reader->map->grid;
    const Cell *agreed = NULL;
    int count = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Cell *next = grid_cell(grid, cell_pos_step(pos, side));
        const CellStyle *style = grid_style(grid, next);
        if (cell_is_closed(next) || holds_things(reader, next) || style->lift.start || style->outline.type ||
            style->floor_profile) {
            continue;
        }
        if (agreed && (next->floor != agreed->floor || next->ceiling != agreed->ceiling ||
                       style->sky != grid_style(grid, agreed)->sky || next->shaped != agreed->shaped)) {
            return NULL;
        }
        agreed = next;
        count++;
    }
    return count >= 2 ? agreed : NULL;
}

/* What the cell does by keeping to the defaults where its neighbours do not; or NULL. */
static const char *break_in(const Reader *reader, const Cell *cell, const Cell *around)
{
    const Grid *grid = &reader->map->grid;
    const CellSpec *defaults = &reader->defaults;
    const bool sky = grid_style(grid, cell)->sky;
    if (cell->floor == defaults->floor_height && fabsf(cell->floor - around->floor) > PLAYER_STEP_HEIGHT) {
        return cell->floor < around->floor ? "digs a hole in the floor" : "raises a pillar from the floor";
    }
    if (sky == defaults->style.sky && sky != grid_style(grid, around)->sky) {
        return sky ? "opens a hole in the roof" : "hangs a roof in the sky";
    }
    if (around->shaped) {
        return grid_style(grid, around)->slab_count > 0 ? "cuts a hole in the slabs"
                                                        : "breaks the ceiling's shape";
    }
    const bool lower = cell->ceiling == defaults->ceiling_height && cell->ceiling < around->ceiling;
    return lower && !sky ? "hangs a block from the ceiling" : NULL;
}

static void check_thing_cells(const Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    for (int index = 0; index < grid_area(grid) && !diagnostics_full(reader->file->diagnostics); index++) {
        const Cell *cell = &grid->cells[index];
        const CellPos pos = grid_pos(grid, index);
        const Cell *around =
            cell_is_empty(cell) && holds_things(reader, cell) ? agreed_surroundings(reader, pos) : NULL;
        const char *effect = around ? break_in(reader, cell, around) : NULL;
        if (effect) {
            char own[SYMBOL_NAME_SIZE];
            symbol_name(grid_style(grid, cell)->symbol, own);
            diagnostics_warning(
                reader->file->diagnostics, map_cell_place(reader->map, pos),
                "the \"%s\" at %d,%d %s, because a thing's character also stands for the default "
                "floor and ceiling; write its neighbours' character here, and move it to \"thing_grid\"",
                own, pos.x, pos.y, effect);
        }
    }
}

void slips_check(const Reader *reader)
{
    check_overrides(reader);
    check_thing_cells(reader);
}
