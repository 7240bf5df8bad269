/* The grid itself: floors by height, walls, doors and what the ground does. */
#include "page.h"

#include "gloamgate/map/player_metrics.h"

typedef void CellLayer(PlanPage *page, CellPos pos, const Cell *cell);

static bool borders_floor(const Grid *grid, CellPos pos)
{
    for (int i = 0; i < 9; i++) {
        if (!cell_is_wall(grid_cell(grid, (CellPos){pos.x + i % 3 - 1, pos.y + i / 3 - 1}))) {
            return true;
        }
    }
    return false;
}

static void draw_fill(PlanPage *page, CellPos pos, const Cell *cell)
{
    const Rect rect = map_view_cell_rect(&page->map_view, pos);
    if (cell->shaped) {
        draw_shaped_fill(page, pos, cell);
    } else if (borders_floor(&page->map->grid, pos)) {
        const PanelZone ground = panel_zone(page, cell, false);
        paint_rect(&page->painter, rect, ground_color(page, &ground, pos, cell_pos_centre(pos)));
    } else {
        return;
    }
    draw_texture_picture(page, pos, cell);
}

static void draw_ground(PlanPage *page, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(&page->map->grid, cell);
    if (cell_is_wall(cell)) {
        return;
    }
    const bool lift = style->lift.start != LIFT_NONE;
    const bool here = feature_panel(page, cell) == page->panel;
    const PanelZone ground = panel_zone(page, cell, false);
    const float room = face_highest(&ground.storey.ceiling) - face_lowest(&ground.storey.floor);
    const struct {
        bool applies;
        Symbol symbol;
    } layers[] = {
        {ground.storey.sky && !ground.below && page->map_view.cell_size >= LEGIBLE_CELL, SYMBOL_SKY},
        {here && style->damage > 0, SYMBOL_HURT},
        {here && style->secret, SYMBOL_SECRET},
        {!lift && !ground.below && room < PLAYER_HEIGHT, SYMBOL_LOW},
        {here && style->on_enter != 0, SYMBOL_TRIGGER},
        {here && style->exit != EXIT_NONE, SYMBOL_EXIT}};
    for (int i = 0; i < COUNT_OF(layers); i++) {
        if (layers[i].applies) {
            Stamp it = in_cell(page, layers[i].symbol, pos, SIDE_EAST);
            it.color = layers[i].symbol == SYMBOL_EXIT && style->exit == EXIT_SECRET ? INK_SECRET : 0;
            stamp(page, it);
        }
    }
    if (lift) {
        const bool rises =
            style->lift.moves_floor ? style->lift.floor > cell->floor : style->lift.ceiling > cell->ceiling;
        stamp(page, in_cell(page, SYMBOL_LIFT, pos, rises ? SIDE_NORTH : SIDE_SOUTH));
    }
}

static void draw_switch(PlanPage *page, CellPos pos, const Action *action)
{
    Stamp it = in_cell(page, action->exit ? SYMBOL_EXIT : SYMBOL_SWITCH, pos, SIDE_EAST);
    it.color = action->exit == EXIT_SECRET ? INK_SECRET : action->lock ? theme_key_color(action->lock) : 0;
    it.size *= action->exit ? 1 : 1.5F;
    stamp(page, it);
}

static void draw_fixture(PlanPage *page, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(&page->map->grid, cell);
    const Side across = side_turn((Side)cell->heading, 1);
    if (style->portal_stone) {
        stamp(page, in_cell(page, SYMBOL_PORTAL_STONE, pos, SIDE_EAST));
    }
    if (feature_panel(page, cell) != page->panel) {
        return;
    }
    if (cell->shape == SHAPE_WINDOW) {
        Stamp it = in_cell(page, SYMBOL_WINDOW, pos, across);
        it.color = style->passable ? color_faded(INK_PARCHMENT, 0.35F) : 0;
        stamp(page, it);
    } else if (cell_is_door(cell)) {
        Stamp it = in_cell(page,
                           style->tag    ? SYMBOL_TAGGED_DOOR
                           : style->lock ? SYMBOL_LOCKED_DOOR
                                         : SYMBOL_DOOR,
                           pos, across);
        it.color = it.symbol == SYMBOL_LOCKED_DOOR ? theme_key_color(style->lock) : 0;
        stamp(page, it);
    } else if (cell_is_wall(cell) && style->push_cells > 0) {
        stamp(page, in_cell(page, SYMBOL_PUSH_WALL, pos, SIDE_EAST));
    } else if (style->on_use) {
        draw_switch(page, pos, &page->map->actions.items[style->on_use]);
    }
}

/* Whether the panel shows a level floor in the cell, and how high. */
static bool level_floor(const PlanPage *page, const Cell *cell, float *height)
{
    const PanelZone ground = panel_zone(page, cell, false);
    *height = ground.storey.floor.height;
    return !ground.wall && !ground.below && !ground.storey.floor.profile;
}

static bool is_same_floor(const PlanPage *page, const Cell *cell, float height, CellPos pos)
{
    const Grid *grid = &page->map->grid;
    float other_height = 0;
    const Cell *other = grid_cell(grid, pos);
    const bool lifts = grid_style(grid, cell)->lift.start || grid_style(grid, other)->lift.start;
    return level_floor(page, other, &other_height) && other_height == height &&
           (!lifts || grid_same_entry(grid, other, cell));
}

/* A level stretch of floor has its height written in each of its north-west corners. */
static void draw_height(PlanPage *page, CellPos pos, const Cell *cell)
{
    const Grid *grid = &page->map->grid;
    const CellStyle *style = grid_style(grid, cell);
    float height = 0;
    if (cell_has_panel(cell) || style->outline.type || !level_floor(page, cell, &height) || style->exit ||
        (page->measures.highest == page->measures.lowest && !style->lift.start) ||
        is_same_floor(page, cell, height, cell_pos_step(pos, SIDE_WEST)) ||
        is_same_floor(page, cell, height, cell_pos_step(pos, SIDE_NORTH)) ||
        (is_same_floor(page, cell, height, (CellPos){pos.x + 1, pos.y - 1}) &&
         is_same_floor(page, cell, height, cell_pos_step(pos, SIDE_EAST)))) {
        return;
    }
    const float shift = page->map_view.cell_size * 0.26F;
    const Vec2 centre = sheet_centre(page, pos);
    char text[32];
    snprintf(text, sizeof text, "%.3g", (double)height);
    paint_note(page, (Vec2){centre.x, centre.y - shift}, INK_PARCHMENT, text);
    if (style->lift.start) {
        snprintf(text, sizeof text, "%.3g",
                 (double)(style->lift.moves_floor ? style->lift.floor : style->lift.ceiling));
        paint_note(page, (Vec2){centre.x, centre.y + shift}, INK_LIFT, text);
    }
}

static Key lock_at(const Map *map, CellPos pos)
{
    const Cell *cell = grid_cell(&map->grid, pos);
    const CellStyle *style = grid_style(&map->grid, cell);
    return cell_is_door(cell) && !style->tag ? style->lock : map->actions.items[style->on_use].lock;
}

/* Colour alone would not tell everyone which key a lock wants. */
static void draw_lock_name(PlanPage *page, CellPos pos, const Cell *cell)
{
    const Key lock = lock_at(page->map, pos);
    if (lock && feature_panel(page, cell) == page->panel &&
        lock_at(page->map, cell_pos_step(pos, SIDE_SOUTH)) != lock &&
        lock_at(page->map, cell_pos_step(pos, SIDE_EAST)) != lock) {
        const bool lies_across = cell_is_door(cell) && side_is_east_or_west((Side)cell->heading);
        const Vec2 beside = lies_across ? (Vec2){1.1F, 0} : (Vec2){0, 0.75F};
        paint_note(page, vec2_along(sheet_centre(page, pos), beside, page->map_view.cell_size),
                   theme_key_color(lock), key_name(lock));
    }
}

void draw_cells(PlanPage *page)
{
    const Grid *grid = &page->map->grid;
    CellLayer *const layers[] = {draw_fill,    draw_ground, draw_shapes,   draw_edges,
                                 draw_fixture, draw_height, draw_lock_name};
    for (int layer = 0; layer < COUNT_OF(layers); layer++) {
        for (CellPos pos = page->first; pos.y <= page->last.y; pos.y++) {
            for (pos.x = page->first.x; pos.x <= page->last.x; pos.x++) {
                layers[layer](page, pos, grid_cell(grid, pos));
            }
        }
        if (layers[layer] == draw_fill && page->plan && page->panel == 0) {
            draw_textures(page);
        }
    }
}
