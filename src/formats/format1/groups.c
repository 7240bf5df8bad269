/* The key "group", which makes one lift or one trigger of cells that differ in other keys. */
#include "reader.h"

enum { GROUP_NAME_SIZE = 64 };

bool read_group(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    Reader *reader = reader_of(fields);
    char name[GROUP_NAME_SIZE] = "";
    if (cJSON_IsNumber(value)) {
        snprintf(name, sizeof name, "%.15g", value->valuedouble);
    } else if (!read_as(fields, field, (Field){.type = FIELD_CHARS, .size = sizeof name}, value, name)) {
        return false;
    }
    if (!name[0]) {
        json_error(reader->file, value, "a group's name cannot be empty");
        return false;
    }
    NameIndex *numbers = &reader->group_numbers;
    if (!name_index_find(numbers, name)) {
        name_index_set(numbers, arena_text(&reader->scratch, name), numbers->count + 1);
    }
    *(int *)member = name_index_find(numbers, name);
    return true;
}

static bool is_mechanism(const CellStyle *style)
{
    return style->lift.start || style->on_enter;
}

/* The world starts a whole mechanism by what one of its cells says, so only cells that agree are joined. */
static void join_styles(Reader *reader)
{
    NameIndex firsts = {.exact = true};
    for (int index = STYLE_OUTSIDE + 1; index < reader->map->styles.count; index++) {
        CellStyle *style = &reader->map->styles.items[index];
        const int group = reader->style_specs.items[index]->group;
        if (!group || !is_mechanism(style)) {
            continue;
        }
        char name[GROUP_NAME_SIZE];
        snprintf(name, sizeof name, "%d %d %d %d %d %d", group, (int)style->lift.start,
                 style->lift.moves_floor, style->lift.moves_ceiling, style->lift.start ? style->tag : 0,
                 style->on_enter != 0);
        if (!name_index_find(&firsts, name)) {
            name_index_set(&firsts, arena_text(&reader->scratch, name), index);
        }
        style->entry = name_index_find(&firsts, name);
    }
    name_index_free(&firsts);
}

typedef struct GroupUse {
    const CellSpec *first; /* NULL if no cell is in it */
    bool has_mechanism, split;
} GroupUse;

static void note_cell(const Reader *reader, CellPos pos, GroupUse *uses)
{
    const Grid *grid = &reader->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const CellSpec *spec = reader->style_specs.items[cell->style];
    GroupUse *use = &uses[spec->group];
    use->first = use->first ? use->first : spec;
    use->has_mechanism |= spec->doubtful || is_mechanism(grid_style(grid, cell));
    for (Side side = 0; side < SIDE_COUNT && spec->group && !use->split; side++) {
        const CellPos beside = cell_pos_step(pos, side);
        const Cell *next = grid_cell(grid, beside);
        use->split = reader->style_specs.items[next->style]->group == spec->group &&
                     is_mechanism(grid_style(grid, cell)) && is_mechanism(grid_style(grid, next)) &&
                     !grid_same_entry(grid, cell, next);
        if (use->split) {
            diagnostics_warning(
                reader->file->diagnostics, spec->place,
                "the cell at %d,%d works apart from %d,%d in its \"group\"; give both a trigger "
                "or neither, and lifts that move the same surfaces with the same start and tag",
                pos.x, pos.y, beside.x, beside.y);
        }
    }
}

void groups_join(Reader *reader)
{
    const int count = reader->group_numbers.count;
    if (reader->defaults.group) {
        diagnostics_error(reader->file->diagnostics, reader->defaults.place,
                          "\"group\" belongs in a legend entry or an area, not in the defaults");
    }
    if (count == 0 || reader->defaults.group) {
        return;
    }
    join_styles(reader);
    const Grid *grid = &reader->map->grid;
    GroupUse *uses = memory_make((size_t)count + 1, sizeof *uses);
    for (int index = 0; index < grid_area(grid); index++) {
        note_cell(reader, grid_pos(grid, index), uses);
    }
    for (int group = 1; group <= count; group++) {
        if (uses[group].first && !uses[group].has_mechanism) {
            diagnostics_warning(reader->file->diagnostics, uses[group].first->place,
                                "this \"group\" does nothing, as none of its cells has a lift or a trigger");
        }
    }
    free(uses);
}
