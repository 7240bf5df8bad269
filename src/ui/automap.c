#include "gloamgate/ui/map_view.h"

#include "gloamgate/base/memory.h"

#define FLOOR_LOW 0xFF1F1A3CU
#define FLOOR_HIGH 0xFF64568EU
#define FLOOR_HARMFUL 0xFF9A3A26U
#define FLOOR_LIFT 0xFF35607AU
#define LEDGE 0xFF9488B8U
#define PANE 0xFF86B4E8U
#define DOOR 0xFFB08058U
#define EXIT 0xFF7CF0A0U
#define HEIGHT_SPAN 3.0F /* cells between the darkest floor and the lightest */
#define KEY_SIZE 30.0F

typedef struct Automap {
    const MapView *map_view;
    const ExploredCells *seen;
    Painter *painter;
    Theme *theme;
    float line; /* the thickness of a wall */
} Automap;

typedef void CellDrawing(const Automap *map, CellPos pos, const Cell *cell);

static bool is_known(const Automap *map, CellPos pos)
{
    return !map->seen || explored_has(map->seen, map->map_view->grid, pos);
}

/* A push-wall, and a floor that meets its ceiling, look like any other wall. */
static bool is_solid(const Cell *cell)
{
    return cell_is_closed(cell);
}

static void draw_floor(const Automap *map, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(map->map_view->grid, cell);
    Color color =
        color_mix(FLOOR_LOW, FLOOR_HIGH, 0.55F + (cell->floor - map->map_view->eye.z) / HEIGHT_SPAN);
    color = color_mix(color, FLOOR_HARMFUL, style->damage > 0 ? 0.6F : 0);
    color = color_mix(color, FLOOR_LIFT, style->lift.start != LIFT_NONE ? 0.8F : 0);
    color = color_mix(color, COLOR_WHITE, (pos.x + pos.y) % 2 ? 0.018F : 0);
    paint_rect(map->painter, map_view_cell_rect(map->map_view, pos), color_faded(color, 0.9F));
}

/* Lengthened by half its thickness at each end, so that corners close. */
static void draw_edge(const Automap *map, CellPos pos, Side side, float thickness, Color color)
{
    Vec2 ends[2];
    map_view_edge(map->map_view, pos, side, ends);
    const float snapped = max_float(roundf(thickness * map->painter->scale), 1) / map->painter->scale;
    paint_rect(map->painter,
               rect_around(vec2_scale(vec2_add(ends[0], ends[1]), 0.5F),
                           fabsf(ends[1].x - ends[0].x) + snapped, fabsf(ends[1].y - ends[0].y) + snapped),
               color);
}

static void draw_ledges(const Automap *map, CellPos pos, const Cell *cell)
{
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Neighbour next = grid_neighbour(map->map_view->grid, pos, (Side)side);
        const Cell *other = grid_cell(map->map_view->grid, next.pos);
        if (!next.through_portal && !is_solid(other) && other->floor < cell->floor &&
            is_known(map, next.pos)) {
            draw_edge(map, pos, (Side)side, map->line / 2,
                      color_mix(FLOOR_HIGH, LEDGE, 2 * (cell->floor - other->floor)));
        }
    }
}

static void draw_walls(const Automap *map, CellPos pos, const Cell *cell)
{
    const Grid *grid = map->map_view->grid;
    Box box;
    if (cell_has_panel(cell)) {
        const Key lock = grid_style(grid, cell)->lock;
        const bool door = cell_is_door(cell);
        const bool across = side_is_east_or_west((Side)cell->heading);
        const float size = map->map_view->cell_size, depth = door ? size * 0.26F : map->line;
        paint_rect(map->painter,
                   rect_around(map_view_point(map->map_view, cell_pos_centre(pos)), across ? size : depth,
                               across ? depth : size),
                   color_faded(!door  ? PANE
                               : lock ? theme_key_color(lock)
                                      : DOOR,
                               1 - 0.65F * cell->slide));
    } else if (cell_fixture(cell, pos, &box)) {
        paint_rect(map->painter, map_view_rect(map->map_view, box), INK_BRASS);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Neighbour next = grid_neighbour(grid, pos, (Side)side);
        const Cell *other = grid_cell(grid, next.pos);
        if (!next.through_portal && is_solid(other)) {
            draw_edge(map, pos, (Side)side, map->line, grid_skin(grid, other)->mirror ? PANE : INK_BRASS);
        }
    }
}

static void draw_exit_sign(Painter *painter, Vec2 at, float size)
{
    paint_ring(painter, at, size, size / 4, EXIT);
    paint_diamond(painter, at, size * 0.6F, EXIT);
}

static void draw_switch_sign(Painter *painter, Vec2 at, float size, bool thrown)
{
    paint_disc(painter, at, size + 1.5F, INK_NIGHT);
    paint_disc(painter, at, size, thrown ? INK_FAINT : INK_EMBER);
}

static void draw_key(const Automap *map, Vec2 at, Key key)
{
    paint_disc(map->painter, at, KEY_SIZE * 0.5F, color_faded(INK_NIGHT, 0.75F));
    paint_picture(map->painter, &map->theme->art[theme_key_art(key)], rect_around(at, KEY_SIZE, KEY_SIZE));
}

static void draw_signs(const Automap *map, CellPos pos, const Cell *cell)
{
    const Grid *grid = map->map_view->grid;
    const CellStyle *style = grid_style(grid, cell);
    const Vec2 centre = map_view_point(map->map_view, cell_pos_centre(pos));
    if (style->exit == EXIT_NORMAL) {
        draw_exit_sign(map->painter, centre, max_float(map->map_view->cell_size * 0.3F, 4));
    }
    if (cell_is_door(cell) && style->lock && cell->slide == 0) {
        draw_key(map, centre, style->lock);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Neighbour next = grid_neighbour(grid, pos, (Side)side);
        const Cell *other = grid_cell(grid, next.pos);
        const CellStyle *skin = grid_skin(grid, other);
        if (is_solid(other) && skin->on_use && skin->decal[side_opposite((Side)side)] &&
            is_known(map, next.pos)) {
            draw_switch_sign(map->painter,
                             vec2_along(centre, side_direction((Side)side), map->map_view->cell_size / 2),
                             map->line * 2, other->thrown);
        }
    }
}

static void for_known_cells(const Automap *map, CellDrawing *draw)
{
    CellPos first, last;
    map_view_extent(map->map_view, &first, &last);
    for (CellPos pos = first; pos.y <= last.y; pos.y++) {
        for (pos.x = first.x; pos.x <= last.x; pos.x++) {
            const Cell *cell = grid_cell(map->map_view->grid, pos);
            if (!is_solid(cell) && is_known(map, pos)) {
                draw(map, pos, cell);
            }
        }
    }
}

/* A wide portal has a link for each cell. Its letter goes by the one that is first in reading order. */
static bool leads_its_portal(const Grid *grid, const PortalLink *link)
{
    const Side back = side_is_east_or_west(link->from_side) ? SIDE_NORTH : SIDE_WEST;
    const PortalLink *before = grid_link(grid, cell_pos_step(link->from, back), link->from_side);
    return !before || before->portal != link->portal;
}

static Vec2 beyond_edge(const Automap *map, CellPos pos, Side side, float units)
{
    return vec2_along(map_view_point(map->map_view, cell_pos_centre(pos)), side_direction(side),
                      map->map_view->cell_size / 2 + units);
}

/* Both ends of a pair have one colour and one letter. */
static void draw_portal_end(const Automap *map, const PortalLink *link, CellPos pos, Side side, bool lettered)
{
    const Color color = map_view_portal_color(link->portal);
    draw_edge(map, pos, side, map->line * 2.2F, color);
    if (lettered) {
        const Vec2 at = beyond_edge(map, pos, side, 14);
        paint_disc(map->painter, at, 10.5F, color_faded(INK_NIGHT, 0.85F));
        paint_label(map->painter, map->theme, at, text_plain(TYPE_SMALL - 2, color, ALIGN_CENTRE),
                    (char[]){(char)('A' + link->portal % 26), '\0'});
    }
}

static void draw_portals(const Automap *map)
{
    const Grid *grid = map->map_view->grid;
    for (int i = 0; i < grid->link_count; i++) {
        const PortalLink *link = &grid->links[i];
        if (!link->open || !is_known(map, link->from)) {
            continue;
        }
        const bool leads = leads_its_portal(grid, link), one_way = !grid_link(grid, link->to, link->to_side);
        const bool paired = is_known(map, link->to);
        if (paired && leads && (one_way || grid_index(grid, link->from) < grid_index(grid, link->to))) {
            paint_dashes(map->painter, beyond_edge(map, link->from, link->from_side, 0),
                         beyond_edge(map, link->to, link->to_side, 0), 1.2F, 6,
                         color_faded(map_view_portal_color(link->portal), 0.4F));
        }
        draw_portal_end(map, link, link->from, link->from_side, leads);
        if (paired && one_way) {
            draw_portal_end(map, link, link->to, link->to_side, leads);
        }
    }
}

static void draw_player(Painter *painter, Vec2 at, float angle)
{
    const Vec2 facing = vec2_from_angle(angle);
    paint_disc(painter, at, 17, color_faded(INK_GOLD, 0.14F));
    paint_pointer(painter, vec2_along(at, facing, 0.6F), facing, 13, INK_NIGHT);
    paint_pointer(painter, at, facing, 9.5F, INK_GOLD);
}

void automap_draw(const MapView *map_view, const ExploredCells *seen, Painter *painter, Theme *theme)
{
    const Automap map = {map_view, seen, painter, theme, clamp_float(map_view->cell_size / 11, 1, 3)};
    const PixelBox clip = painter_clip(painter, map_view->area);
    for_known_cells(&map, draw_floor);
    for_known_cells(&map, draw_ledges);
    for_known_cells(&map, draw_walls);
    draw_portals(&map);
    for_known_cells(&map, draw_signs);
    for (int i = 0; i < map_view->mark_count; i++) {
        const Marker *mark = &map_view->marks[i];
        if (mark->kind == MARKER_KEY && is_known(&map, cell_pos_at(mark->position))) {
            draw_key(&map, map_view_point(map_view, mark->position), mark->key);
        }
    }
    draw_player(painter, rect_centre(map_view->area), map_view->angle);
    painter->clip = clip;
}

void automap_draw_legend(Painter *painter, Theme *theme, Vec2 top_left)
{
    static const char *const names[] = {"Door", "Portal", "Lift", "Harmful", "Switch", "Exit"};
    Vec2 at[COUNT_OF(names)];
    for (int i = 0; i < COUNT_OF(names); i++) {
        at[i] = (Vec2){top_left.x + 9, top_left.y + 13 + 26 * (float)i};
        paint_label(painter, theme, (Vec2){at[i].x + 20, at[i].y},
                    text_haloed(text_plain(TYPE_SMALL - 1, INK_MUTED, ALIGN_LEFT)), names[i]);
    }
    paint_rect(painter, rect_around(at[0], 18, 6), DOOR);
    paint_rect(painter, rect_around(at[1], 18, 5), map_view_portal_color(0));
    paint_rect(painter, rect_around(at[2], 15, 15), FLOOR_LIFT);
    paint_rect(painter, rect_around(at[3], 15, 15), color_mix(FLOOR_LOW, FLOOR_HARMFUL, 0.7F));
    draw_switch_sign(painter, at[4], 4.5F, false);
    draw_exit_sign(painter, at[5], 7);
}
