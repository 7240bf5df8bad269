/* Rectangles that lay cell keys over the grid. Each style under one gets a copy with those keys on top. */
#include "reader.h"

#include <string.h>

/* Styles must fit a cell's 16 bits even after "sky_cells" has doubled them. */
enum { AREA_STYLE_LIMIT = 30000, AREA_CELL_LIMIT = 16 * MAP_SIZE_LIMIT * MAP_SIZE_LIMIT };

typedef struct AreaSpec {
    CellSpec cell; /* first, so that a cell's fields serve */
    int x, y, width, height;
} AreaSpec;

static const Field rectangle_fields[] = {
    FIELD(AreaSpec, x, FIELD_INT, .high = MAP_SIZE_LIMIT - 1, .required = true,
          .help = "Its first column, from 0."),
    FIELD(AreaSpec, y, FIELD_INT, .high = MAP_SIZE_LIMIT - 1, .required = true,
          .help = "Its first row, from 0."),
    FIELD(AreaSpec, width, FIELD_INT, .low = 1, .high = MAP_SIZE_LIMIT, .help = "Columns; 1 by default."),
    FIELD(AreaSpec, height, FIELD_INT, .low = 1, .high = MAP_SIZE_LIMIT, .help = "Rows; 1 by default."),
};

FieldTable area_table(Field fields[FIELD_LIMIT])
{
    memcpy(fields, rectangle_fields, sizeof rectangle_fields);
    int count = COUNT_OF(rectangle_fields);
    for (int i = 0; i < cell_table.count; i++) {
        if (strcmp(cell_table.fields[i].key, "like") != 0) {
            fields[count++] = cell_table.fields[i];
        }
    }
    return (FieldTable){fields, count};
}

typedef struct StyleCopy {
    const Json *area; /* for which `style` holds */
    int style;
} StyleCopy;

typedef struct AreaPainter {
    Reader *reader;
    FieldTable table;
    StyleCopy *copies; /* by the style underneath */
    int cells_left;

    const Json *area;
    unsigned shapes; /* that its cells have */
    int entry;       /* that they share if it is a lift or a trigger, or 0 */
} AreaPainter;

/* An area's things join those of the cell, which stay on their storey. */
static CellThings joined(Reader *reader, const CellSpec *cell, CellThings over)
{
    const CellThings under = cell->things;
    if (under.count == 0) {
        return over;
    }
    over.count = under.items == over.items ? 0 : over.count;
    Placement *all = arena_make(&reader->scratch, (size_t)under.count + (size_t)over.count, sizeof *all);
    for (int i = 0; i < under.count + over.count; i++) {
        all[i] = i < under.count ? under.items[i] : over.items[i - under.count];
        if (i < under.count && all[i].storey == FIELD_UNSET) {
            all[i].storey = cell->style.storey;
        }
    }
    return (CellThings){all, under.count + over.count};
}

static int copy_style(AreaPainter *painter, int under)
{
    Reader *reader = painter->reader;
    AreaSpec *spec = arena_make(&reader->scratch, 1, sizeof *spec);
    spec->cell = *reader->style_specs.items[under];
    spec->cell.place = json_place(reader->file, painter->area);
    /* Its values have been noted once already. */
    Spellings *spellings = reader->spellings;
    reader->spellings = NULL;
    fields_read(&reader->resolver.fields, &painter->table, painter->area, spec);
    reader->spellings = spellings;
    spec->cell.things = joined(reader, reader->style_specs.items[under], spec->cell.things);
    painter->shapes |= cell_spec_imply(painter->area, &spec->cell);
    spec->cell.doubtful |= !shape_keys_check(reader, painter->area, &spec->cell.shapes);

    const int style = legend_add_style(reader, &spec->cell, reader->map->styles.items[under].symbol);
    CellStyle *styles = reader->map->styles.items;
    const bool moves_as_one = (json_get(painter->area, "lift") && styles[style].lift.start) ||
                              (json_get(painter->area, "trigger") && styles[style].on_enter);
    if (moves_as_one && !painter->entry) {
        painter->entry = style;
    }
    styles[style].entry = moves_as_one ? painter->entry : styles[under].entry;
    return style;
}

static bool paint_cell(AreaPainter *painter, CellPos pos)
{
    Reader *reader = painter->reader;
    Cell *cell = &reader->map->grid.cells[grid_index(&reader->map->grid, pos)];
    if (reader->map->styles.count >= AREA_STYLE_LIMIT) {
        json_error(reader->file, painter->area, "the areas make too many kinds of cell; the limit is %d",
                   AREA_STYLE_LIMIT);
        return false;
    }
    StyleCopy *copy = &painter->copies[cell->style];
    if (copy->area != painter->area) {
        *copy = (StyleCopy){painter->area, copy_style(painter, cell->style)};
    }
    const CellThings had =
        cell_is_wall(cell) ? (CellThings){0} : reader->style_specs.items[cell->style]->things;
    *cell = cell_of_style(reader, copy->style);
    const CellSpec *spec = reader->style_specs.items[copy->style];
    if (spec->things.count > CELL_THING_LIMIT) {
        json_error(reader->file, painter->area, "this area leaves %d things at %d,%d; the limit is %d",
                   spec->things.count, pos.x, pos.y, CELL_THING_LIMIT);
        return false;
    }
    if (had.count > 0 && cell_is_wall(cell) && spec->style.push_cells == 0) {
        json_error(reader->file, painter->area,
                   "this area puts a wall over the %s at %d,%d; move one of them",
                   placement_kind(reader->map, had.items)->entry.name, pos.x, pos.y);
        reader->things_complete = false;
    }
    return true;
}

/* False if a limit was reached. */
static bool paint_area(AreaPainter *painter)
{
    Reader *reader = painter->reader;
    const Grid *grid = &reader->map->grid;
    AreaSpec area = {.cell = reader->defaults, .width = 1, .height = 1};
    if (!fields_read(&reader->resolver.fields, &painter->table, painter->area, &area)) {
        return true;
    }
    if (area.x + area.width > grid->width || area.y + area.height > grid->height) {
        json_error(reader->file, painter->area, "this area reaches %d,%d, but the grid ends at %d,%d",
                   area.x + area.width - 1, area.y + area.height - 1, grid->width - 1, grid->height - 1);
        return true;
    }
    painter->cells_left -= area.width * area.height;
    if (painter->cells_left < 0) {
        json_error(reader->file, painter->area, "the areas cover too many cells in all; the limit is %d",
                   AREA_CELL_LIMIT);
        return false;
    }
    for (CellPos pos = {area.x, area.y}; pos.y < area.y + area.height; pos.y++) {
        for (pos.x = area.x; pos.x < area.x + area.width; pos.x++) {
            if (!paint_cell(painter, pos)) {
                return false;
            }
        }
    }
    cell_keys_check(reader, painter->area, painter->shapes);
    return true;
}

void areas_read(Reader *reader, const Json *areas)
{
    Field fields[FIELD_LIMIT];
    AreaPainter painter = {reader, area_table(fields),
                           memory_make(areas ? AREA_STYLE_LIMIT : 0, sizeof(StyleCopy)),
                           .cells_left = AREA_CELL_LIMIT};
    for (painter.area = json_first(areas); painter.area && paint_area(&painter);
         painter.area = painter.area->next) {
        painter.shapes = 0;
        painter.entry = 0;
    }
    free(painter.copies);
}
