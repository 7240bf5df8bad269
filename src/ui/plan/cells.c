/* The grid itself: floors by height, walls, edges, doors and what the ground does. */
#include "page.h"

#include "gloamgate/map/player_metrics.h"

#define LEAST_HEIGHT_RANGE 0.75F

typedef void CellLayer(PlanPage *page, CellPos pos, const Cell *cell);

Color floor_color(const PlanPage *page, float height)
{
    static const Color ramp[] = {0xFF2F4468U, 0xFF55587EU, 0xFF7C6C8AU, 0xFFA68C84U};
    const int last = COUNT_OF(ramp) - 1;
    /* A level with only a step or two is not shown as if it had a chasm. */
    const float range = max_float(page->highest - page->lowest, LEAST_HEIGHT_RANGE);
    const float along = (0.5F + (height - (page->lowest + page->highest) / 2) / range) * (float)last;
    const int step = clamp_int(floor_int(along), 0, last - 1);
    return color_mix(ramp[step], ramp[step + 1], clamp_float(along - (float)step, 0, 1));
}

static Stamp in_cell(const PlanPage *page, Symbol symbol, CellPos pos, Side facing)
{
    return (Stamp){.symbol = symbol,
                   .at = sheet_centre(page, pos),
                   .size = page->map_view.cell_size,
                   .facing = 90 * (float)facing};
}

static Stamp on_edge(const PlanPage *page, Symbol symbol, CellPos pos, Side side)
{
    Stamp it = in_cell(page, symbol, pos, side);
    it.at = vec2_along(it.at, side_direction(side), it.size / 2);
    return it;
}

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
    if (!cell_is_wall(cell)) {
        const Color color = floor_color(page, cell->floor);
        paint_rect(&page->painter, rect, (pos.x + pos.y) % 2 ? color : color_mix(color, INK_NIGHT, 0.05F));
    } else if (borders_floor(&page->map->grid, pos)) {
        paint_rect(&page->painter, rect, INK_WALL);
    }
}

static void draw_ground(PlanPage *page, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(&page->map->grid, cell);
    if (cell_is_wall(cell)) {
        return;
    }
    const bool lift = style->lift.start != LIFT_NONE;
    const struct {
        bool applies;
        Symbol symbol;
    } layers[] = {{style->sky && page->map_view.cell_size >= LEGIBLE_CELL, SYMBOL_SKY},
                  {style->damage > 0, SYMBOL_HURT},
                  {style->secret, SYMBOL_SECRET},
                  {!lift && cell->ceiling - cell->floor < PLAYER_HEIGHT, SYMBOL_LOW},
                  {style->on_enter != 0, SYMBOL_TRIGGER},
                  {style->exit != EXIT_NONE, SYMBOL_EXIT}};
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

static void draw_edges(PlanPage *page, CellPos pos, const Cell *cell)
{
    const Grid *grid = &page->map->grid;
    for (Side side = 0; side < SIDE_COUNT && !cell_is_wall(cell); side++) {
        const CellPos beyond = cell_pos_step(pos, side);
        const Cell *next = grid_cell(grid, beyond);
        const float fall = cell->floor - next->floor;
        if (cell_is_wall(next) && grid_style(grid, next)->mirror) {
            stamp(page, on_edge(page, SYMBOL_MIRROR, beyond, side_opposite(side)));
        } else if (cell_is_wall(next)) {
            Vec2 ends[2];
            map_view_edge(&page->map_view, pos, side, ends);
            paint_line(&page->painter, ends[0], ends[1],
                       clamp_float(page->map_view.cell_size / 14, 0.7F, 2.5F), INK_BRASS);
        } else if (fall > 0) {
            const Symbol symbol = fall > PLAYER_JUMP_REACH    ? SYMBOL_CLIFF
                                  : fall > PLAYER_STEP_HEIGHT ? SYMBOL_JUMP
                                                              : SYMBOL_STEP;
            stamp(page, on_edge(page, symbol, pos, side));
        }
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
    } else if (cell_is_wall(cell) && style->on_use) {
        draw_switch(page, pos, &page->map->actions.items[style->on_use]);
    }
}

static bool is_same_floor(const Grid *grid, const Cell *cell, CellPos pos)
{
    const Cell *other = grid_cell(grid, pos);
    const bool lifts = grid_style(grid, cell)->lift.start || grid_style(grid, other)->lift.start;
    return !cell_is_wall(other) && other->floor == cell->floor &&
           (!lifts || grid_same_entry(grid, other, cell));
}

/* A level stretch of floor has its height written in each of its north-west corners. */
static void draw_height(PlanPage *page, CellPos pos, const Cell *cell)
{
    const Grid *grid = &page->map->grid;
    const CellStyle *style = grid_style(grid, cell);
    if (!cell_is_empty(cell) || style->exit || (page->highest == page->lowest && !style->lift.start) ||
        is_same_floor(grid, cell, cell_pos_step(pos, SIDE_WEST)) ||
        is_same_floor(grid, cell, cell_pos_step(pos, SIDE_NORTH)) ||
        (is_same_floor(grid, cell, (CellPos){pos.x + 1, pos.y - 1}) &&
         is_same_floor(grid, cell, cell_pos_step(pos, SIDE_EAST)))) {
        return;
    }
    const float shift = page->map_view.cell_size * 0.26F;
    const Vec2 centre = sheet_centre(page, pos);
    char text[32];
    snprintf(text, sizeof text, "%.3g", (double)cell->floor);
    paint_note(page, (Vec2){centre.x, centre.y - shift}, INK_PARCHMENT, text);
    if (style->lift.start) {
        snprintf(text, sizeof text, "%.3g",
                 (double)(style->lift.moves_floor ? style->lift.floor : style->lift.ceiling));
        paint_note(page, (Vec2){centre.x, centre.y + shift}, INK_LIFT, text);
    }
}

/* Colour alone would not tell everyone which key a lock wants. */
static void draw_lock_name(PlanPage *page, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(&page->map->grid, cell);
    const Key lock =
        cell_is_door(cell) && !style->tag ? style->lock : page->map->actions.items[style->on_use].lock;
    if (lock && grid_cell(&page->map->grid, cell_pos_step(pos, SIDE_SOUTH))->style != cell->style &&
        grid_cell(&page->map->grid, cell_pos_step(pos, SIDE_EAST))->style != cell->style) {
        const bool lies_across = cell_is_door(cell) && side_is_east_or_west((Side)cell->heading);
        const Vec2 beside = lies_across ? (Vec2){1.1F, 0} : (Vec2){0, 0.75F};
        paint_note(page, vec2_along(sheet_centre(page, pos), beside, page->map_view.cell_size),
                   theme_key_color(lock), key_name(lock));
    }
}

void draw_cells(PlanPage *page)
{
    const Grid *grid = &page->map->grid;
    CellLayer *const layers[] = {draw_fill,    draw_ground, draw_edges,
                                 draw_fixture, draw_height, draw_lock_name};
    for (int layer = 0; layer < COUNT_OF(layers); layer++) {
        for (int i = 0; i < grid->width * grid->height; i++) {
            layers[layer](page, grid_pos(grid, i), &grid->cells[i]);
        }
        if (layers[layer] == draw_fill) {
            draw_textures(page);
        }
    }
}
