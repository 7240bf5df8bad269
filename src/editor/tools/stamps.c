/* Shapes, doors and special cells: an option's keys, fitted to the place where they are put. */
#include "internal.h"

#include <math.h>

#define GENTLE_RISE 0.25
#define ROOF_RISE 0.5
#define DOOR_HEIGHT 1.0
#define ARCH_HEIGHT 1.5
#define SLAB_CLEARANCE 1.0
#define SLAB_THICKNESS 0.25

/* One cell of those that an option is put on. */
typedef struct Stamping {
    EditState *state;
    const Aim *aim;
    CellRect cells;
    CellPos pos;
    bool is_wall;
    Json *keys;
} Stamping;

static double room_number(const Stamping *stamping, const char *key)
{
    return edit_cell_number(stamping->state, stamping->is_wall ? stamping->aim->open.pos : stamping->pos,
                            key);
}

/* The open part of what was a wall goes on from the room; what was open takes a wall's look. */
static void fit_outline(const Stamping *stamping)
{
    if (stamping->is_wall) {
        edit_add_room_keys(stamping->state, stamping->aim->open.pos, stamping->keys);
    } else if (!json_get(level_text_cell(stamping->state->text, stamping->pos), "wall")) {
        json_add_bool(stamping->keys, "wall", true);
    }
}

static void fit_corner(const Stamping *stamping, bool curved)
{
    static const char *const corners[2][2] = {{"north_west", "north_east"}, {"south_west", "south_east"}};
    const Vec2 centre = cell_pos_centre(stamping->pos);
    const bool south = stamping->aim->point.y > centre.y, east = stamping->aim->point.x > centre.x;
    const bool cuts = stamping->aim->surface == SURFACE_WALL;
    json_add_text(stamping->keys, "corner", corners[south != cuts][east != cuts]);
    if (curved) {
        json_add_text(stamping->keys, "curve", cuts ? "convex" : "concave");
    }
    fit_outline(stamping);
}

static void fit_ring(const Stamping *stamping, const char *radius_key)
{
    const CellRect cells = stamping->cells;
    Json *ring = json_add_object(stamping->keys, "ring");
    json_add_number(ring, "x", cells.x + cells.width / 2.0);
    json_add_number(ring, "y", cells.y + cells.height / 2.0);
    json_add_number(ring, radius_key, min_int(cells.width, cells.height) / 2.0);
    fit_outline(stamping);
}

/* A wall is opened to this height, and stays above that as it looked. */
static void fit_opening(const Stamping *stamping, double height)
{
    if (!stamping->is_wall) {
        return;
    }
    EditState *state = stamping->state;
    const double floor = room_number(stamping, "floor_height");
    const Json *look = json_get(level_text_cell(state->text, stamping->pos), "wall");
    json_add_float(
        stamping->keys, "ceiling_height",
        (float)fmin(floor + height, fmax(room_number(stamping, "ceiling_height"), floor + DOOR_HEIGHT)));
    if (json_text(look)) {
        json_add_copy(stamping->keys, "side", look);
    }
    if (grid_style(edit_grid(state), grid_cell(edit_grid(state), stamping->aim->open.pos))->sky) {
        json_add_literal(stamping->keys, "ceiling", "null");
    }
    edit_add_room_keys(state, stamping->aim->open.pos, stamping->keys);
}

static void fit_panel(const Stamping *stamping)
{
    const Grid *grid = edit_grid(stamping->state);
    bool between_walls = false;
    for (Side side = SIDE_EAST; side <= SIDE_SOUTH; side++) {
        between_walls |= cell_is_wall(grid_cell(grid, cell_pos_step(stamping->pos, side))) &&
                         cell_is_wall(grid_cell(grid, cell_pos_step(stamping->pos, side_opposite(side))));
    }
    bool dead_end = true;
    for (Side side = SIDE_EAST; side < SIDE_COUNT; side++) {
        const CellPos next = cell_pos_step(stamping->pos, side);
        dead_end &= cell_is_wall(grid_cell(grid, next)) || cell_pos_equal(next, stamping->aim->open.pos);
    }
    if (!between_walls && !dead_end) {
        const CellRect cells = stamping->cells;
        const bool across = cells.width != cells.height ? cells.width > cells.height
                                                        : !side_is_east_or_west(stamping->aim->heading);
        json_add_text(stamping->keys, "slides", side_names[across ? SIDE_EAST : SIDE_SOUTH]);
    }
    fit_opening(stamping, DOOR_HEIGHT);
}

/* One even slope through all the cells, to the height of the cell beyond them if that is higher. */
static void fit_slope(const Stamping *stamping, const char *height_key, const char *slope_key,
                      double usual_rise)
{
    const Side heading = stamping->aim->heading;
    CellPos first = stamping->pos, beyond = stamping->pos;
    int before = 0, length = 0;
    for (; cell_rect_contains(stamping->cells, cell_pos_step(first, side_opposite(heading))); before++) {
        first = cell_pos_step(first, side_opposite(heading));
    }
    for (length = before; cell_rect_contains(stamping->cells, beyond); length++) {
        beyond = cell_pos_step(beyond, heading);
    }
    const double low = edit_cell_number(stamping->state, first, height_key);
    const double high = cell_is_wall(grid_cell(edit_grid(stamping->state), beyond))
                            ? low
                            : edit_cell_number(stamping->state, beyond, height_key);
    const double rise = high > low ? (high - low) / length : usual_rise;
    json_add_float(stamping->keys, height_key, (float)(low + rise * before));
    if (text_same(height_key, "floor_height")) {
        edit_keep_sky_above(stamping->state, stamping->pos, low + rise * (before + 1), stamping->keys);
    }
    Json *slope = json_add_object(stamping->keys, slope_key);
    json_add_text(slope, "towards", side_names[heading]);
    json_add_float(slope, "rise", (float)rise);
}

/* It is level with a slab or a high floor beside it. */
static void fit_slab(const Stamping *stamping)
{
    EditState *state = stamping->state;
    const Grid *grid = edit_grid(state);
    const Cell *cell = grid_cell(grid, stamping->pos);
    const int count = cell_storey_count(grid, cell) - 1;
    const double floor = cell_storey(grid, cell, count).floor.height;
    double bottom = floor + SLAB_CLEARANCE, top = bottom + SLAB_THICKNESS;
    RECT_EACH(pos, with_margin(stamping->cells, 1)) {
        const Cell *next = grid_cell(grid, pos);
        const CellStyle *style = grid_style(grid, next);
        if (style->slab_count > count && style->slabs[count].bottom > floor) {
            bottom = style->slabs[count].bottom;
            top = style->slabs[count].top;
        } else if (!cell_is_wall(next) && next->floor >= floor + SLAB_CLEARANCE) {
            top = next->floor;
            bottom = top - SLAB_THICKNESS;
        }
    }
    Json *slab = json_add_object(edit_copy_slabs(state, stamping->pos, stamping->keys), NULL);
    json_add_float(slab, "bottom", (float)bottom);
    json_add_float(slab, "top", (float)top);
    if (cell->ceiling < top + SLAB_CLEARANCE) {
        json_add_float(stamping->keys, "ceiling_height", (float)(top + SLAB_CLEARANCE));
    }
}

/* It goes to the highest floor beside it. */
static void fit_lift(const Stamping *stamping)
{
    const Grid *grid = edit_grid(stamping->state);
    const Cell *cell = grid_cell(grid, stamping->pos);
    float top = cell->floor;
    RECT_EACH(pos, with_margin(stamping->cells, 1)) {
        const Cell *next = grid_cell(grid, pos);
        if (!cell_is_wall(next)) {
            top = max_float(top, cell_storey(grid, next, cell_storey_count(grid, next) - 1).floor.height);
        }
    }
    top = top > cell->floor ? top : cell->floor + 1;
    json_add_float(json_add_object(stamping->keys, "lift"), "floor_height", top);
    if (cell->ceiling < top + 1) {
        json_add_float(stamping->keys, "ceiling_height", top + 1);
    }
}

static bool suits(Fitting fitting, bool is_wall)
{
    const bool needs_floor = fitting == FIT_FLOOR || fitting == FIT_RAMP || fitting == FIT_ROOF ||
                             fitting == FIT_SLAB || fitting == FIT_LIFT || fitting == FIT_ROUND_ROOM;
    return is_wall ? !needs_floor : fitting != FIT_WALL;
}

static void fit(const Stamping *stamping, Fitting fitting)
{
    switch (fitting) {
    case FIT_PANEL:
        fit_panel(stamping);
        break;
    case FIT_CORNER:
    case FIT_CURVE:
        fit_corner(stamping, fitting == FIT_CURVE);
        break;
    case FIT_PILLAR:
        fit_outline(stamping);
        break;
    case FIT_RAMP:
        fit_slope(stamping, "floor_height", "floor_slope", GENTLE_RISE);
        break;
    case FIT_ROOF:
        fit_slope(stamping, "ceiling_height", "ceiling_slope", ROOF_RISE);
        break;
    case FIT_ARCH:
        json_add_literal(stamping->keys, "wall", "null");
        fit_opening(stamping, ARCH_HEIGHT);
        break;
    case FIT_SLAB:
        fit_slab(stamping);
        break;
    case FIT_TOWER:
    case FIT_ROUND_ROOM:
        fit_ring(stamping, fitting == FIT_TOWER ? "outer" : "inner");
        break;
    case FIT_LIFT:
        fit_lift(stamping);
        break;
    case FIT_WALL:
    case FIT_FLOOR:
        if (stamping->aim->open.storey > 0) {
            json_add_number(stamping->keys, "storey", stamping->aim->open.storey);
        }
        break;
    }
}

bool edit_stamp(EditState *state, CellRect cells, const Aim *aim)
{
    const ToolOption *option = tool_option(state);
    const Grid *grid = edit_grid(state);
    const bool is_ring = option->fitting == FIT_TOWER || option->fitting == FIT_ROUND_ROOM;
    if (is_ring && cells.width == 1 && cells.height == 1) {
        cells = with_margin(cells, 1);
    }
    /* Every cell is fitted to the level as it was, before any is changed. */
    Json *all_keys = json_add_list(NULL, NULL);
    int count = 0;
    RECT_EACH(pos, cells) {
        const bool is_wall = cell_is_wall(grid_cell(grid, pos));
        const bool takes_it = grid_contains(grid, pos) && suits(option->fitting, is_wall);
        Json *keys = json_add_literal(all_keys, NULL, takes_it ? option->value : "null");
        if (takes_it) {
            fit(&(Stamping){state, aim, cells, pos, is_wall, keys}, option->fitting);
            count++;
        }
    }
    if (count == 0) {
        json_free(all_keys);
        return edit_refuse(state, option->hint ? option->hint : tool_info(state->tool)->hint);
    }
    level_text_begin(state->text, option->name, 0);
    const Json *keys = json_first(all_keys);
    RECT_EACH(pos, cells) {
        if (cJSON_IsObject(keys)) {
            level_text_set_cell(state->text, pos, keys);
        }
        keys = keys->next;
    }
    json_free(all_keys);
    return edit_finish(state, "Made: %s. Select it to change its details.", option->name);
}
