#include "ground.h"

#define DOOR_DEPTH 0.26F
#define SMALLEST_SIGNED_CELL 9.0F /* below this size, a floor's sign would be a blot */
#define LAMP_SIZE 11.0F
#define EDGE_CLEARANCE 18.0F

typedef void CellDrawing(const Automap *map, CellPos pos, const Cell *cell);

static bool shows_storey(const Automap *map, CellPos pos, int storey)
{
    return section_storey(map->map_view->grid, pos, map->map_view->eye.z) == storey;
}

static void fill_box(const Automap *map, Box box, Color color)
{
    const Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    map_view_fill(map->map_view, map->painter, corners, 4, color);
}

static void draw_panel(const Automap *map, CellPos pos, const Cell *cell)
{
    const Vec2 centre = cell_pos_centre(pos), along = side_direction((Side)cell->heading);
    if (!cell_is_door(cell)) {
        sign_window(map->painter, map_view_point(map->map_view, vec2_along(centre, along, -0.5F)),
                    map_view_point(map->map_view, vec2_along(centre, along, 0.5F)), map->line);
        return;
    }
    const Key lock = grid_style(map->map_view->grid, cell)->lock;
    const Vec2 half = along.x != 0 ? (Vec2){0.5F, DOOR_DEPTH / 2} : (Vec2){DOOR_DEPTH / 2, 0.5F};
    fill_box(map, (Box){vec2_sub(centre, half), vec2_add(centre, half)},
             color_faded(lock ? theme_key_color(lock) : DOOR_COLOR, 1 - 0.65F * cell->slide));
}

static void draw_fixture(const Automap *map, CellPos pos, const Cell *cell)
{
    Box box;
    if (!cell_has_panel(cell) && cell_fixture(cell, pos, &box)) {
        fill_box(map, box, INK_BRASS);
    } else if (cell_has_panel(cell) &&
               shows_storey(map, pos, grid_style(map->map_view->grid, cell)->storey)) {
        draw_panel(map, pos, cell);
    }
}

static Vec2 beyond_edge(const Automap *map, CellPos pos, Side side, float units)
{
    return map_view_point(map->map_view, vec2_along(cell_pos_centre(pos), side_direction(side),
                                                    0.5F + units / map->map_view->cell_size));
}

static void draw_arch(const Automap *map, CellPos pos, const HeightProfile *profile)
{
    for (const ProfilePoint *point = profile->points; point < profile->points + profile->count; point++) {
        if (point->rise == 0) {
            const Vec2 crown = profile->southward ? (Vec2){0.5F, point->at} : (Vec2){point->at, 0.5F};
            sign_arch(map->painter, map_view_point(map->map_view, vec2_add(cell_pos_corner(pos), crown)),
                      map->map_view->cell_size * 0.2F);
        }
    }
}

static void draw_floor_sign(const Automap *map, CellPos pos, const CellStyle *style, const Storey *storey)
{
    const Vec2 centre = map_view_point(map->map_view, cell_pos_centre(pos));
    const Vec2 uphill = vec2_unit(profile_gradient(storey->floor.profile, pos, cell_pos_centre(pos)));
    const float size = map->map_view->cell_size;
    if (style->damage > 0 && storey->number == style->storey) {
        sign_harm(map->painter, centre, size * 0.16F);
    } else if (style->lift.start != LIFT_NONE && storey->number == 0) {
        sign_lift(map->painter, centre, size * 0.3F);
    } else if (uphill.x != 0 || uphill.y != 0) {
        sign_slope(map->painter, centre, map_view_turned(uphill, map->map_view->turn), size * 0.2F);
    } else if (face_is_arched(&storey->ceiling)) {
        draw_arch(map, pos, storey->ceiling.profile);
    }
}

static void draw_signs(const Automap *map, CellPos pos, const Cell *cell)
{
    const Grid *grid = map->map_view->grid;
    const CellStyle *style = grid_style(grid, cell);
    const ZoneSection section = section_at(grid, pos, vec3_make(cell_pos_centre(pos), map->map_view->eye.z));
    const Vec2 centre = map_view_point(map->map_view, cell_pos_centre(pos));
    const bool featured = section.storey.number == style->storey;
    if (featured && style->exit == EXIT_NORMAL) {
        sign_exit(map->painter, centre, max_float(map->map_view->cell_size * 0.3F, 4));
    } else if (featured && cell_is_door(cell) && style->lock && cell->slide == 0) {
        sign_key(map->painter, map->theme, centre, style->lock);
    } else if (section.open && !cell_has_panel(cell) && map->map_view->cell_size >= SMALLEST_SIGNED_CELL) {
        draw_floor_sign(map, pos, style, &section.storey);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Neighbour next = grid_neighbour(grid, pos, section.storey.number, (Side)side);
        const Cell *other = grid_cell(grid, next.pos);
        const CellStyle *skin = grid_skin(grid, other);
        if (cell_is_closed(other) && skin->storey == section.storey.number && skin->on_use &&
            skin->decal[side_opposite((Side)side)] && automap_knows(map, next.pos)) {
            sign_switch(map->painter, beyond_edge(map, pos, (Side)side, 0), map->line * 2, other->thrown);
        }
    }
}

static void for_known_cells(const Automap *map, CellDrawing *draw)
{
    const Rect reach = rect_inset(map->map_view->area, -map->map_view->cell_size, -map->map_view->cell_size);
    CellPos first, last;
    map_view_extent(map->map_view, &first, &last);
    for (CellPos pos = first; pos.y <= last.y; pos.y++) {
        for (pos.x = first.x; pos.x <= last.x; pos.x++) {
            const Cell *cell = grid_cell(map->map_view->grid, pos);
            if (!cell_is_closed(cell) && automap_knows(map, pos) &&
                rect_contains(reach, map_view_point(map->map_view, cell_pos_centre(pos)))) {
                draw(map, pos, cell);
            }
        }
    }
}

/* A wide portal has a link for each cell. Its letter goes by the one that is first in reading order. */
static bool leads_its_portal(const Grid *grid, const PortalLink *link)
{
    const Side back = side_is_east_or_west(link->from_side) ? SIDE_NORTH : SIDE_WEST;
    const PortalLink *before =
        grid_link(grid, cell_pos_step(link->from, back), link->from_storey, link->from_side);
    return !before || before->portal != link->portal;
}

/* Both ends of a pair have one colour and one letter. */
static void draw_portal_end(const Automap *map, const PortalLink *link, CellPos pos, Side side, bool lettered)
{
    const Color color = map_view_portal_color(link->portal);
    Vec2 ends[2];
    map_view_edge(map->map_view, pos, side, ends);
    sign_wall(map->painter, ends[0], ends[1], map->line * 2.2F, color);
    if (lettered) {
        sign_letter(map->painter, map->theme, beyond_edge(map, pos, side, 14),
                    (char)('A' + link->portal % 26), color);
    }
}

static void draw_portals(const Automap *map)
{
    const Grid *grid = map->map_view->grid;
    for (int i = 0; i < grid->link_count; i++) {
        const PortalLink *link = &grid->links[i];
        if (!link->open || !automap_knows(map, link->from) ||
            (link->one_storey && !shows_storey(map, link->from, link->from_storey))) {
            continue;
        }
        const bool leads = leads_its_portal(grid, link),
                   one_way = !grid_link(grid, link->to, link->to_storey, link->to_side);
        const bool paired = automap_knows(map, link->to);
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

/* They do not last, so a line joins their ends in place of a letter. */
static void draw_temporary_portals(const Automap *map)
{
    const Grid *grid = map->map_view->grid;
    for (const PortalLink *link = grid->temporary_links; link < grid->temporary_links + TEMPORARY_LINK_LIMIT;
         link++) {
        if (!link->open || !automap_knows(map, link->from)) {
            continue;
        }
        Vec2 ends[2];
        map_view_edge(map->map_view, link->from, link->from_side, ends);
        sign_wall(map->painter, ends[0], ends[1], map->line * 2.2F, INK_PARCHMENT);
        if (automap_knows(map, link->to) && grid_index(grid, link->from) < grid_index(grid, link->to)) {
            paint_dashes(map->painter, beyond_edge(map, link->from, link->from_side, 0),
                         beyond_edge(map, link->to, link->to_side, 0), 1.2F, 3,
                         color_faded(INK_PARCHMENT, 0.6F));
        }
    }
}

static void draw_lantern_ends(const Automap *map)
{
    for (int i = 0; i < map->map_view->lantern_end_count; i++) {
        const PortalEnd *end = &map->map_view->lantern_ends[i];
        const EndSign sign = i == 0 ? END_SIGN_RING : END_SIGN_DIAMOND;
        Vec2 ends[2];
        map_view_edge(map->map_view, end->pos, end->side, ends);
        sign_wall(map->painter, ends[0], ends[1], map->line * 2.2F, theme_end_color(sign));
        paint_end_sign(map->painter, sign, beyond_edge(map, end->pos, end->side, 14), 7, 2.6F,
                       theme_end_color(sign));
    }
}

static void draw_marker(const Automap *map, const Marker *mark)
{
    const CellPos pos = cell_pos_at(mark->position);
    const ZoneSection section =
        section_at(map->map_view->grid, pos, vec3_make(mark->position, map->map_view->eye.z));
    if (!automap_knows(map, pos) || section.storey.number != mark->storey) {
        return;
    }
    const Vec2 at = map_view_point(map->map_view, mark->position);
    if (mark->kind == MARKER_KEY) {
        sign_key(map->painter, map->theme, at, mark->key);
    } else if (mark->kind == MARKER_UNLIT_LAMP || mark->kind == MARKER_LIT_LAMP) {
        sign_lamp(map->painter, at, LAMP_SIZE, mark->kind == MARKER_LIT_LAMP);
    }
}

/* A point beyond the area is brought to its edge, along the line from its middle. */
static Vec2 kept_in_view(const MapView *map_view, Vec2 point)
{
    const Rect room = rect_inset(map_view->area, EDGE_CLEARANCE, EDGE_CLEARANCE);
    const Vec2 offset = vec2_sub(point, rect_centre(room));
    const float excess = 2 * max_float(fabsf(offset.x) / room.width, fabsf(offset.y) / room.height);
    return vec2_along(rect_centre(room), offset, 1 / max_float(excess, 1));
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
    for_known_cells(&map, ground_draw_floor);
    for_known_cells(&map, draw_fixture);
    for_known_cells(&map, ground_draw_borders);
    draw_portals(&map);
    draw_temporary_portals(&map);
    draw_lantern_ends(&map);
    for_known_cells(&map, draw_signs);
    for (int i = 0; i < map_view->mark_count; i++) {
        draw_marker(&map, &map_view->marks[i]);
    }
    if (map_view->turn != 0) {
        const Vec2 north = map_view_turned((Vec2){0, -map_view->area.width}, map_view->turn);
        sign_letter(painter, theme, kept_in_view(map_view, vec2_add(rect_centre(map_view->area), north)), 'N',
                    INK_PARCHMENT);
    }
    draw_player(painter, kept_in_view(map_view, map_view_point(map_view, vec3_xy(map_view->eye))),
                map_view->angle + map_view->turn);
    painter->clip = clip;
}
