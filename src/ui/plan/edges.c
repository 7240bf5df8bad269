/* The lines between cells: walls, mirrors, and drops by how hard they are to climb. */
#include "page.h"

#include "gloamgate/map/player_metrics.h"

/* An edge is taken a little short, so that an outline which only touches a corner does not divide it. */
#define CORNER_MARGIN 0.002F

Symbol fall_symbol(float fall)
{
    return fall > PLAYER_JUMP_REACH ? SYMBOL_CLIFF : fall > PLAYER_STEP_HEIGHT ? SYMBOL_JUMP : SYMBOL_STEP;
}

float wall_line_width(const PlanPage *page)
{
    return clamp_float(page->map_view.cell_size / 14, 0.7F, 2.5F);
}

/* A stretch of an edge that has one zone on each side. */
typedef struct EdgePart {
    CellPos pos;
    Side side;
    Vec2 from, to;
    PanelZone near, far;
} EdgePart;

static void draw_part(PlanPage *page, const EdgePart *part)
{
    const Grid *grid = &page->map->grid;
    const CellPos beyond = cell_pos_step(part->pos, part->side);
    const Vec2 middle = vec2_scale(vec2_add(part->from, part->to), 0.5F);
    const Gap near = storey_gap(&part->near.storey, part->pos, middle, 0);
    const Gap far = storey_gap(&part->far.storey, beyond, middle, 0);
    /* Beside an upper storey, what stands on a low ceiling is as good as a wall. */
    const bool built_over = part->far.below && !part->near.below && far.ceiling <= near.floor;
    Stamp it = {.at = map_view_point(&page->map_view, middle),
                .size = page->map_view.cell_size,
                .facing = 90 * (float)part->side};
    if (part->far.wall && grid_style(grid, grid_cell(grid, beyond))->mirror) {
        it.symbol = SYMBOL_MIRROR;
        it.facing = 90 * (float)side_opposite(part->side);
        stamp(page, it);
    } else if (part->far.wall || built_over) {
        paint_line(&page->painter, map_view_point(&page->map_view, part->from),
                   map_view_point(&page->map_view, part->to), wall_line_width(page), INK_BRASS);
    } else if (near.floor > far.floor + HEIGHT_TOLERANCE && !(part->near.below && part->far.below)) {
        it.symbol = fall_symbol(near.floor - far.floor);
        it.shortfall = 1 - vec2_length(vec2_sub(part->to, part->from));
        stamp(page, it);
    }
}

static void draw_edge(PlanPage *page, CellPos pos, const Cell *cell, Side side)
{
    const Grid *grid = &page->map->grid;
    const CellPos beyond = cell_pos_step(pos, side);
    const Cell *next = grid_cell(grid, beyond);
    const Vec2 along = side_direction(side_turn(side, 1));
    const Vec2 start = vec2_along(vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F), along, -0.5F);
    ZoneRun own[OUTLINE_CROSSING_LIMIT + 1];
    const int own_count = outline_runs(&grid_style(grid, cell)->outline, pos, start, along, CORNER_MARGIN,
                                       1 - CORNER_MARGIN, own);
    for (int i = 0; i < own_count; i++) {
        const PanelZone near = panel_zone(page, cell, own[i].inside);
        ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1];
        const int count = near.wall ? 0
                                    : outline_runs(&grid_style(grid, next)->outline, beyond, start, along,
                                                   own[i].from, own[i].to, runs);
        for (const ZoneRun *run = runs; run < runs + count; run++) {
            if (run->to - run->from > CORNER_MARGIN) {
                draw_part(page, &(EdgePart){pos, side, vec2_along(start, along, run->from),
                                            vec2_along(start, along, run->to), near,
                                            panel_zone(page, next, run->inside)});
            }
        }
    }
}

void draw_edges(PlanPage *page, CellPos pos, const Cell *cell)
{
    for (Side side = 0; side < SIDE_COUNT && !cell_is_wall(cell); side++) {
        const Cell *next = grid_cell(&page->map->grid, cell_pos_step(pos, side));
        if (cell->shaped || next->shaped || cell_is_wall(next) || next->floor < cell->floor) {
            draw_edge(page, pos, cell, side);
        }
    }
}
