#include "ground.h"

#include <limits.h>

#define HEIGHT_SPAN 3.0F /* cells between the darkest floor and the lightest */
#define COVER_SHADE 0.3F
#define LOWEST_LEDGE 0.01F
#define SHORTEST_BORDER 0.01F

/* A pane's dots would run together on the many short pieces of a smooth curve. */
enum { CURVED_PANE_STEPS = 3 };

/* One zone of one cell. */
typedef struct CellZone {
    CellPos pos;
    ZoneSection section;
} CellZone;

static CellZone zone_of(const Automap *map, CellPos pos, bool inside)
{
    return (CellZone){pos, section_of_zone(map->map_view->grid, pos, inside, map->map_view->eye.z)};
}

static float floor_at(const CellZone *zone, Vec2 point)
{
    return face_height(&zone->section.storey.floor, zone->pos, point);
}

static Color floor_color(const Automap *map, const CellStyle *style, const CellZone *zone)
{
    const int storey = zone->section.storey.number;
    const float height = floor_at(zone, cell_pos_centre(zone->pos)) - map->map_view->eye.z;
    Color color = color_mix(FLOOR_LOW, FLOOR_HIGH, 0.55F + height / HEIGHT_SPAN);
    color = color_mix(color, FLOOR_HARMFUL, style->damage > 0 && storey == style->storey ? 0.6F : 0);
    color = color_mix(color, FLOOR_LIFT, style->lift.start != LIFT_NONE && storey == 0 ? 0.8F : 0);
    color = color_mix(color, INK_NIGHT, zone->section.covered ? COVER_SHADE : 0);
    return color_faded(color_mix(color, COLOR_WHITE, (zone->pos.x + zone->pos.y) % 2 ? 0.018F : 0), 0.9F);
}

void ground_draw_floor(const Automap *map, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(map->map_view->grid, cell);
    const int steps = section_steps(&style->outline, map->map_view->cell_size);
    for (int inside = 0; inside <= (style->outline.type != OUTLINE_NONE); inside++) {
        const CellZone zone = zone_of(map, pos, inside);
        const Color color = floor_color(map, style, &zone);
        for (int i = 0; zone.section.open && i < steps * steps; i++) {
            const ZonePiece piece = section_piece(&style->outline, pos, inside, steps, i);
            map_view_fill(map->map_view, map->painter, piece.corners, piece.count, color);
        }
    }
}

/* As it is seen from `here`. Each line is drawn from only one of its two sides. */
static void draw_border(const Automap *map, Vec2 start, Vec2 end, const CellZone *here, const CellZone *there)
{
    if (!here->section.open) {
        return;
    }
    const Grid *grid = map->map_view->grid;
    const Vec2 middle = vec2_scale(vec2_add(start, end), 0.5F);
    const float drop = there->section.open ? floor_at(here, middle) - floor_at(there, middle) : 0;
    const bool cover_ends = here->section.covered && !there->section.covered;
    if (there->section.open && ((drop < LOWEST_LEDGE && !cover_ends) || !automap_knows(map, there->pos))) {
        return;
    }
    const Vec2 from = map_view_point(map->map_view, start), to = map_view_point(map->map_view, end);
    const CellStyle *skin = grid_skin(grid, grid_cell(grid, there->pos));
    if (!there->section.open && skin->mirror) {
        sign_mirror(map->painter, from, to, map->line);
    } else if (!there->section.open && skin->portal_stone) {
        sign_portal_stone(map->painter, from, to, map->line);
    } else if (!there->section.open) {
        sign_wall(map->painter, from, to, map->line, INK_BRASS);
    } else if (drop >= LOWEST_LEDGE) {
        sign_wall(map->painter, from, to, map->line / 2, color_mix(FLOOR_HIGH, LEDGE_COLOR, 2 * drop));
    } else {
        sign_overhead(map->painter, from, to, map->line);
    }
}

static void draw_outline(const Automap *map, CellPos pos, const CellStyle *style)
{
    const CellZone zones[] = {zone_of(map, pos, false), zone_of(map, pos, true)};
    const bool pane = style->filling == FILLING_PANE && zones[1].section.storey.number == style->storey;
    const int steps =
        min_int(section_steps(&style->outline, map->map_view->cell_size), pane ? CURVED_PANE_STEPS : INT_MAX);
    for (int i = 0; i < steps * steps; i++) {
        const ZonePiece piece = section_piece(&style->outline, pos, true, steps, i);
        if (piece.border_count > 0 && pane) {
            sign_window(map->painter, map_view_point(map->map_view, piece.border[0]),
                        map_view_point(map->map_view, piece.border[1]), map->line);
        } else if (piece.border_count > 0) {
            draw_border(map, piece.border[0], piece.border[1], &zones[0], &zones[1]);
            draw_border(map, piece.border[0], piece.border[1], &zones[1], &zones[0]);
        }
    }
}

static int runs_along(const Grid *grid, CellPos pos, Vec2 origin, Vec2 along, ZoneRun within, ZoneRun *runs)
{
    return outline_runs(&grid_style(grid, grid_cell(grid, pos))->outline, pos, origin, along, within.from,
                        within.to, runs);
}

/* The side is cut wherever the outline of either cell meets it. */
static void draw_side(const Automap *map, CellPos pos, Side side)
{
    const Grid *grid = map->map_view->grid;
    const CellPos next = cell_pos_step(pos, side);
    const Vec2 along = vec2_right(side_direction(side));
    const Vec2 origin = vec2_along(cell_pos_centre(pos), vec2_sub(side_direction(side), along), 0.5F);
    ZoneRun own[OUTLINE_CROSSING_LIMIT + 1], other[OUTLINE_CROSSING_LIMIT + 1];
    const int own_count = runs_along(grid, pos, origin, along, (ZoneRun){.to = 1}, own);
    for (int i = 0; i < own_count; i++) {
        const CellZone here = zone_of(map, pos, own[i].inside);
        const bool portal = grid_link(grid, pos, here.section.storey.number, side);
        const int other_count = portal ? 0 : runs_along(grid, next, origin, along, own[i], other);
        for (const ZoneRun *run = other; run < other + other_count; run++) {
            const CellZone there = zone_of(map, next, run->inside);
            if (run->to - run->from > SHORTEST_BORDER) {
                draw_border(map, vec2_along(origin, along, run->from), vec2_along(origin, along, run->to),
                            &here, &there);
            }
        }
    }
}

void ground_draw_borders(const Automap *map, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(map->map_view->grid, cell);
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Cell *next = grid_cell(map->map_view->grid, cell_pos_step(pos, (Side)side));
        /* Most sides of a large map have nothing to show, and this spares them the work. */
        if (cell->shaped || next->shaped || cell_is_closed(next) || next->floor < cell->floor) {
            draw_side(map, pos, (Side)side);
        }
    }
    if (style->outline.type != OUTLINE_NONE) {
        draw_outline(map, pos, style);
    }
}
