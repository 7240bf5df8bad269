#include "markers.h"

#define LINE 2.0F
#define LIFTED 0.01F
#define ARROW_CELLS 0.55F
#define LABEL_SIZE 16.0F

enum { LABEL_REACH = 8 };

static void draw_loop(const Lens *lens, Painter *painter, const Vec3 corners[4], Color color)
{
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < 4; i++) {
            lens_line(lens, painter, corners[i], corners[(i + 1) % 4], pass == 0 ? 2 * LINE : LINE,
                      pass == 0 ? color_faded(INK_NIGHT, 0.6F) : color);
        }
    }
}

static void edge_ends(CellPos pos, Side side, Vec2 ends[2])
{
    const Vec2 middle = vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
    ends[0] = vec2_along(middle, vec2_right(side_direction(side)), -0.5F);
    ends[1] = vec2_along(middle, vec2_right(side_direction(side)), 0.5F);
}

static void draw_upright(const Lens *lens, Painter *painter, CellPos pos, Side side, Gap heights, Color color)
{
    Vec2 ends[2];
    edge_ends(pos, side, ends);
    draw_loop(lens, painter,
              (const Vec3[]){vec3_make(ends[0], heights.floor), vec3_make(ends[1], heights.floor),
                             vec3_make(ends[1], heights.ceiling), vec3_make(ends[0], heights.ceiling)},
              color);
}

static void draw_flat(const Lens *lens, Painter *painter, CellPos pos, const CellFace *face, Color color)
{
    static const Vec2 offsets[4] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    Vec3 corners[4];
    for (int i = 0; i < 4; i++) {
        const Vec2 corner = vec2_add(cell_pos_corner(pos), offsets[i]);
        corners[i] = vec3_make(corner, face_height(face, pos, corner));
    }
    draw_loop(lens, painter, corners, color);
}

static Storey storey_at(const Grid *grid, CellPos pos, int number)
{
    const Cell *cell = grid_cell(grid, pos);
    return cell_storey(grid, cell, min_int(number, cell_storey_count(grid, cell) - 1));
}

void markers_draw_surface(const Lens *lens, const Aim *aim, bool as_edge, Painter *painter, Color color)
{
    const Grid *grid = &lens->map->grid;
    if (aim->surface == SURFACE_NONE) {
        return;
    }
    const Storey own = storey_at(grid, aim->cell, aim->storey),
                 open = storey_at(grid, aim->open.pos, aim->open.storey);
    Gap heights = {open.floor.height, open.ceiling.height};
    if (as_edge || aim->surface == SURFACE_PORTAL) {
        draw_upright(lens, painter, aim->open.pos, aim_edge(aim), heights, color);
    } else if (aim_is_level(aim) || grid_style(grid, grid_cell(grid, aim->cell))->filling != FILLING_NONE) {
        draw_flat(lens, painter, aim->cell, aim->surface == SURFACE_CEILING ? &own.ceiling : &own.floor,
                  color);
    } else {
        if (aim->surface == SURFACE_RISER) {
            heights.ceiling = own.floor.height;
            heights.floor =
                aim->storey > 0 ? storey_at(grid, aim->cell, aim->storey - 1).ceiling.height : heights.floor;
        } else if (aim->surface == SURFACE_DROP) {
            heights.floor = own.ceiling.height;
        } else if (aim->surface == SURFACE_PANEL) {
            heights = (Gap){own.floor.height, own.ceiling.height};
        }
        draw_upright(lens, painter, aim->cell, aim->face, heights, color);
    }
}

static void draw_facing(const Lens *lens, const Placement *thing, Painter *painter, Color color)
{
    const Vec3 feet = vec3_add(placement_feet(lens->map, thing), (Vec3){0, 0, LIFTED});
    const Vec3 tip = vec3_add(feet, vec3_make(vec2_scale(vec2_from_angle(thing->angle), ARROW_CELLS), 0));
    lens_line(lens, painter, feet, tip, LINE, color);
    for (int side = -1; side <= 1; side += 2) {
        const Vec2 barb = vec2_scale(vec2_from_angle(thing->angle + (float)side * 150), ARROW_CELLS / 3);
        lens_line(lens, painter, tip, vec3_add(tip, vec3_make(barb, 0)), LINE, color);
    }
}

void markers_draw_thing(const Lens *lens, int thing, Painter *painter, Color color)
{
    const Placement *placement = &lens->map->things.items[thing];
    const Role role = placement_kind(lens->map, placement)->role;
    Rect rect;
    if (lens_thing_rect(lens, placement, &rect)) {
        paint_outline(painter, rect_inset(rect, -LINE, -LINE), LINE, color);
        if (role == ROLE_MONSTER || role == ROLE_PLAYER) {
            draw_facing(lens, placement, painter, color);
        }
    }
}

static void draw_label(Painter *painter, Theme *theme, Vec2 at, Color color, const char *text)
{
    paint_label(painter, theme, at,
                text_within(text_haloed(text_plain(LABEL_SIZE, color, ALIGN_CENTRE)), 200), text);
}

static void draw_unseen_thing(const Lens *lens, const Placement *thing, Painter *painter, Theme *theme)
{
    const Role role = placement_kind(lens->map, thing)->role;
    Rect rect;
    if ((role != ROLE_LIGHT && role != ROLE_PLAYER) || !lens_thing_rect(lens, thing, &rect)) {
        return;
    }
    const Vec2 centre = rect_centre(rect);
    if (role == ROLE_PLAYER) {
        draw_facing(lens, thing, painter, INK_VERDIGRIS);
        draw_label(painter, theme, centre, INK_VERDIGRIS, "Start");
        return;
    }
    const float radius = min_float(rect.width / 2, 16);
    const Color color = thing->light.color | 0xFF000000U;
    paint_disc(painter, centre, radius * 0.55F, INK_NIGHT);
    paint_disc(painter, centre, radius * 0.4F, color);
    for (int angle = 0; angle < 360; angle += 45) {
        const Vec2 ray = vec2_from_angle((float)angle);
        paint_line(painter, vec2_along(centre, ray, radius * 0.7F), vec2_along(centre, ray, radius), 1.5F,
                   color);
    }
}

/* NULL if the cell does nothing that the picture hides. */
static const char *cell_label(const Map *map, const CellStyle *style)
{
    return style->tag          ? map->tags.items[style->tag]
           : style->on_enter   ? "trigger"
           : style->secret     ? "secret"
           : style->push_cells ? "push-wall"
                               : NULL;
}

void markers_draw_unseen(const Lens *lens, Painter *painter, Theme *theme)
{
    const Map *map = lens->map;
    ARRAY_EACH(const Placement, thing, &map->things) {
        draw_unseen_thing(lens, thing, painter, theme);
    }
    const CellPos eye = cell_pos_at(vec3_xy(lens->camera.eye));
    const CellRect near =
        cell_rect_overlap(grid_rect(&map->grid), (CellRect){eye.x - LABEL_REACH, eye.y - LABEL_REACH,
                                                            2 * LABEL_REACH + 1, 2 * LABEL_REACH + 1});
    for (int i = 0; i < near.width * near.height; i++) {
        const CellPos pos = cell_rect_pos(near, i);
        const Cell *cell = grid_cell(&map->grid, pos);
        const char *label = cell_label(map, grid_style(&map->grid, cell));
        if (!label) {
            continue;
        }
        /* A door or a wall would hide its own middle. */
        const Vec2 towards =
            side_direction(side_nearest(vec2_sub(vec3_xy(lens->camera.eye), cell_pos_centre(pos))));
        const float out = cell_is_wall(cell) ? 0.55F : cell->shape == SHAPE_OPEN ? 0 : DOOR_THICKNESS;
        const float z = cell_feature_storey(&map->grid, cell).floor.height + (out > 0 ? 0.7F : 0.1F);
        Vec2 at;
        if (lens_sees(lens, vec3_make(vec2_along(cell_pos_centre(pos), towards, out), z), &at)) {
            draw_label(painter, theme, at, INK_VERDIGRIS, label);
        }
    }
}

void markers_draw_selection(const Lens *lens, const Selection *selection, Painter *painter)
{
    const Grid *grid = &lens->map->grid;
    const CellRect cells = selection->cells;
    if (selection->type == SELECTED_THING) {
        markers_draw_thing(lens, selection->index, painter, INK_VERDIGRIS);
    } else if (selection->type == SELECTED_PORTAL) {
        const Portal *portal = &lens->map->portals.items[selection->index];
        for (int i = 0; i < 2; i++) {
            const PortalEnd *end = i == 0 ? &portal->a : &portal->b;
            markers_draw_surface(
                lens, &(Aim){SURFACE_PORTAL, end->pos, .face = end->side, .open = {end->pos, end->storey}},
                true, painter, INK_VERDIGRIS);
        }
    } else if (selection->type == SELECTED_CELLS) {
        const Cell *first = grid_cell(grid, cell_rect_pos(cells, 0));
        const Vec2 low = {(float)cells.x, (float)cells.y};
        const Vec2 high = vec2_add(low, (Vec2){(float)cells.width, (float)cells.height});
        draw_loop(lens, painter,
                  (const Vec3[]){vec3_make(low, first->floor),
                                 {high.x, low.y, first->floor},
                                 vec3_make(high, first->floor),
                                 {low.x, high.y, first->floor}},
                  INK_VERDIGRIS);
    }
}
