/* A door or window lies along a run of doors and windows that has a wall at each end. */
#include "reader.h"

#include "gloamgate/map/player_metrics.h"

typedef struct Fit {
    uint16_t run;    /* the length of the shortest framed run through the cell; 0 for none */
    uint8_t heading; /* Side */
} Fit;

static bool is_panel(const Grid *grid, CellPos pos)
{
    const Cell *cell = grid_cell(grid, pos);
    return cell_has_panel(cell);
}

/* A floor raised to its ceiling frames as well as a wall. A cell with a mistake in it is given the benefit.
 */
static bool is_post(const Reader *reader, CellPos panel, Side side)
{
    const Grid *grid = &reader->map->grid;
    const CellPos pos = cell_pos_step(panel, side);
    const Cell *cell = grid_cell(grid, pos);
    if (cell_is_closed(cell) || grid_style(grid, cell)->filling != FILLING_NONE ||
        spec_at(reader, pos)->doubtful) {
        return true;
    }
    /* Among shapes, so does whatever is solid beside the door on its own storey. */
    const Vec2 beside = vec2_along(cell_pos_centre(panel), side_direction(side), 0.51F);
    const Storey storey = cell_feature_storey(grid, grid_cell(grid, panel));
    const float height = face_height(&storey.floor, panel, beside) + PLAYER_HEIGHT;
    return (cell->shaped || grid_cell(grid, panel)->shaped) &&
           !grid_is_open_at(grid, vec3_make(beside, height));
}

/* Doors that stand side by side part in the middle. */
static void fit_run(const Grid *grid, CellPos first, Side along, int length, Fit *fits)
{
    int behind = 0;
    int ahead = 0;
    CellPos pos = first;
    for (int i = 0; i < length; i++, pos = cell_pos_step(pos, along)) {
        if (ahead == 0) {
            behind = 0;
            for (CellPos next = pos; cell_is_door(grid_cell(grid, next)); next = cell_pos_step(next, along)) {
                ahead++;
            }
        }
        ahead -= ahead > 0;
        Fit *fit = &fits[grid_index(grid, pos)];
        if (fit->run == 0 || length < fit->run) {
            *fit = (Fit){(uint16_t)length, (uint8_t)(behind < ahead ? side_opposite(along) : along)};
        }
        behind++;
    }
}

static void fit_runs(const Reader *reader, Side along, Fit *fits)
{
    const Grid *grid = &reader->map->grid;
    for (int index = 0; grid->width > 0 && index < grid->width * grid->height; index++) {
        const CellPos first = grid_pos(grid, index);
        const CellPos before = cell_pos_step(first, side_opposite(along));
        if (!is_panel(grid, first) || is_panel(grid, before) ||
            !is_post(reader, first, side_opposite(along))) {
            continue;
        }
        int length = 0;
        CellPos after = first;
        for (; is_panel(grid, after); after = cell_pos_step(after, along)) {
            length++;
        }
        if (is_post(reader, cell_pos_step(after, side_opposite(along)), along)) {
            fit_run(grid, first, along, length, fits);
        }
    }
}

void doors_orient(Reader *reader)
{
    Grid *grid = &reader->map->grid;
    const int area = grid->width * grid->height;
    Fit *fits = memory_make((size_t)area, sizeof *fits);
    fit_runs(reader, SIDE_EAST, fits);
    fit_runs(reader, SIDE_SOUTH, fits);
    for (int index = 0; index < area && grid->width > 0; index++) {
        const CellPos pos = grid_pos(grid, index);
        if (!is_panel(grid, pos)) {
            continue;
        }
        Cell *cell = &grid->cells[index];
        const int slides = reader->style_specs.items[cell->style]->slides;
        cell->heading = slides != FIELD_UNSET ? (uint8_t)slides : fits[index].heading;
        if (slides == FIELD_UNSET && fits[index].run == 0) {
            diagnostics_error(
                reader->file->diagnostics, map_cell_place(reader->map, pos),
                "the %s at %d,%d has no frame; put walls on two opposite sides of it, or give its "
                "legend entry \"slides\": \"east\" or \"south\"",
                cell_is_door(cell) ? "door" : "window", pos.x, pos.y);
        }
    }
    free(fits);
}
