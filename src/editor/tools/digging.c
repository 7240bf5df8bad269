/* Digging cells out, filling them, and moving floors and ceilings. */
#include "gloamgate/map/player_metrics.h"
#include "internal.h"
#include "regions/tags.h"

static bool is_solid(const Grid *grid, CellPos pos)
{
    const Cell *cell = grid_cell(grid, pos);
    return cell_is_wall(cell) || grid_style(grid, cell)->filling == FILLING_WALL;
}

/* Leaves a wall all round the cells. */
static GridMargins margins_for(const Grid *grid, CellRect cells)
{
    GridMargins margins = {0};
    margins.cells[SIDE_WEST] = max_int(0, 1 - cells.x);
    margins.cells[SIDE_NORTH] = max_int(0, 1 - cells.y);
    margins.cells[SIDE_EAST] = max_int(0, cells.x + cells.width + 1 - grid->width);
    margins.cells[SIDE_SOUTH] = max_int(0, cells.y + cells.height + 1 - grid->height);
    return margins;
}

bool edit_dig(EditState *state, CellRect cells, CellPos room)
{
    const Grid *grid = edit_grid(state);
    const GridMargins margins = margins_for(grid, cells);
    Json *keys = edit_add_room_keys(state, room, json_add_object(NULL, NULL));
    level_text_begin(state->text, "dig", 0);
    level_text_resize(state->text, margins);
    Json *floor = json_add_object(NULL, NULL);
    JSON_EACH(key, keys) {
        if (!cJSON_IsNull(key)) {
            json_add_copy(floor, key->string, key);
        }
    }
    RECT_EACH(pos, cells) {
        if (is_solid(grid, pos)) {
            const CellPos moved = {pos.x + margins.cells[SIDE_WEST], pos.y + margins.cells[SIDE_NORTH]};
            level_text_replace_cell(state->text, moved, floor);
        }
    }
    json_free(floor);
    json_free(keys);
    return edit_finish(state, "Dug out %d by %d.", cells.width, cells.height);
}

static void set_height(EditState *state, CellPos pos, const char *key, double height)
{
    Json *keys = json_add_object(NULL, NULL);
    json_add_float(keys, key, (float)height);
    if (text_same(key, "floor_height")) {
        edit_keep_sky_above(state, pos, height, keys);
    }
    edit_set_cell(state, pos, keys);
}

bool edit_dig_at(EditState *state, const Aim *aim)
{
    if (aim->surface == SURFACE_WALL) {
        return edit_dig(state, one_cell(aim->cell), aim->open.pos);
    }
    if (aim->surface != SURFACE_DROP && (aim->surface != SURFACE_RISER || aim->storey > 0)) {
        return edit_refuse(state, "Point at a wall or a step to dig it away.");
    }
    const char *key = aim->surface == SURFACE_DROP ? "ceiling_height" : "floor_height";
    level_text_begin(state->text, "dig", 0);
    set_height(state, aim->cell, key, edit_cell_number(state, aim->open.pos, key));
    return edit_finish(state, "Dug the step away.");
}

/* A new wall looks like the nearest plain one. */
static const Json *wall_look(EditState *state, CellPos from)
{
    enum { REACH = 8 };
    const Grid *grid = edit_grid(state);
    for (int reach = 0; reach <= REACH; reach++) {
        const CellRect round = with_margin(one_cell(from), reach);
        RECT_EACH(pos, round) {
            const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
            if (grid_contains(grid, pos) && cell_is_wall(grid_cell(grid, pos)) && !style->mirror &&
                !style->portal_stone && !style->on_use) {
                return json_get(level_text_cell(state->text, pos), "wall");
            }
        }
    }
    return NULL;
}

bool edit_fill(EditState *state, CellRect cells, CellPos look_from)
{
    const Map *map = level_text_map(state->text);
    const Json *look = wall_look(state, look_from);
    Json *wall = json_add_object(NULL, NULL);
    if (look) {
        json_add_copy(wall, "wall", look);
    } else {
        json_add_bool(wall, "wall", true);
    }
    level_text_begin(state->text, "wall", 0);
    for (int i = 0; i < map->things.count; i++) {
        if (i != map->player && cell_rect_contains(cells, cell_pos_at(map->things.items[i].position))) {
            level_text_remove_thing(state->text, i);
        }
    }
    RECT_EACH(pos, cells) {
        if (!cell_is_wall(grid_cell(&map->grid, pos))) {
            level_text_replace_cell(state->text, pos, wall);
        }
    }
    json_free(wall);
    tags_drop_loose(state->text, (CellPos){0}, (CellRect){0});
    return edit_finish(state, "Filled %d by %d.", cells.width, cells.height);
}

static bool raise_cells(EditState *state, CellRect cells, const char *part, const char *key, int steps)
{
    const Grid *grid = edit_grid(state);
    double height = 0;
    bool too_low = false;
    level_text_begin(state->text, steps > 0 ? "raise" : "lower", 0);
    RECT_EACH(pos, cells) {
        if (grid_contains(grid, pos) && !cell_is_wall(grid_cell(grid, pos))) {
            height = edit_cell_number(state, pos, key) + steps * HEIGHT_STEP;
            set_height(state, pos, key, height);
            too_low |= edit_cell_number(state, pos, "ceiling_height") -
                           edit_cell_number(state, pos, "floor_height") <
                       PLAYER_HEIGHT;
        }
    }
    return edit_finish(state, "The %s is at %g.%s", part, height,
                       too_low ? " The player does not fit there; Home raises the ceiling." : "");
}

bool edit_raise_floors(EditState *state, CellRect cells, int steps)
{
    return raise_cells(state, cells, "floor", "floor_height", steps);
}

bool edit_raise_ceilings(EditState *state, CellRect cells, int steps)
{
    return raise_cells(state, cells, "ceiling", "ceiling_height", steps);
}

static void move_height(Json *object, const char *key, double by)
{
    double height;
    if (json_number(json_get(object, key), &height)) {
        cJSON_DeleteItemFromObject(object, key);
        json_add_float(object, key, (float)(height + by));
    }
}

/* Its top carries the whole slab along, and its underside makes it thicker or thinner. */
static bool raise_slab(EditState *state, CellPos pos, int number, bool whole, int steps)
{
    Json *keys = json_add_object(NULL, NULL);
    Json *slab = slab_from_bottom(edit_copy_slabs(state, pos, keys), number);
    if (slab) {
        move_height(slab, "bottom", steps * HEIGHT_STEP);
        move_height(slab, "top", whole ? steps * HEIGHT_STEP : 0);
    }
    level_text_begin(state->text, steps > 0 ? "raise" : "lower", 0);
    edit_set_cell(state, pos, keys);
    return edit_finish(state, "Moved the slab.");
}

bool edit_raise_surface(EditState *state, const Aim *aim, int steps)
{
    const Grid *grid = edit_grid(state);
    const int slabs = cell_storey_count(grid, grid_cell(grid, aim->cell)) - 1;
    switch (aim->surface) {
    case SURFACE_NONE:
        return edit_refuse(state, "Point at a floor or a ceiling.");
    case SURFACE_CEILING:
    case SURFACE_DROP:
        return aim->storey < slabs ? raise_slab(state, aim->cell, aim->storey, false, steps)
                                   : edit_raise_ceilings(state, one_cell(aim->cell), steps);
    case SURFACE_WALL:
        return aim->open.storey > 0 ? raise_slab(state, aim->open.pos, aim->open.storey - 1, true, steps)
                                    : edit_raise_floors(state, one_cell(aim->open.pos), steps);
    default:
        return aim->storey > 0 ? raise_slab(state, aim->cell, aim->storey - 1, true, steps)
                               : edit_raise_floors(state, one_cell(aim->cell), steps);
    }
}
