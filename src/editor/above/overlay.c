/* What lies over the plan: the camera, the handles, the selection, and what the pointer is about to do. */
#include "regions/transform.h"
#include "view.h"

#include <stdio.h>

#define INK_SELECTION INK_GOLD
#define INK_CAMERA 0xFF8FD8FFU
#define INK_GHOST_FLOOR 0xC07C6C8AU
#define INK_GHOST_WALL 0xC0241C3AU
#define CAMERA_REACH 34.0F
#define LEAST_RING 8.0F
#define TAG_TYPE 18.0F
#define LEAST_GHOST_PIXELS 3.0F /* to a cell; with fewer a ghost is only its outline */

static const Viewport *viewport_of(const AbovePass *pass)
{
    return &pass->view->viewport;
}

static void draw_box(const AbovePass *pass, CellRect cells, Color color, float fill)
{
    if (cells.width > 0) {
        const Rect rect = viewport_rect(viewport_of(pass), cells);
        paint_rect(pass->painter, rect, color_faded(color, fill));
        paint_outline(pass->painter, rect_inset(rect, -3, -3), 4, color_faded(INK_NIGHT, 0.7F));
        paint_outline(pass->painter, rect_inset(rect, -2, -2), 2, color);
    }
}

/* Beside the pointer, and never out of the area. */
static void draw_tag(const AbovePass *pass, const char *text)
{
    const TextStyle style = text_plain(TAG_TYPE, INK_PARCHMENT, ALIGN_CENTRE);
    const Rect area = viewport_of(pass)->area;
    Rect rect = {.width = font_width(pass->theme->font, &style, text) + TAG_TYPE, .height = 1.5F * TAG_TYPE};
    rect.x = clamp_float(pass->view->pointer.x + TAG_TYPE, area.x, area.x + area.width - rect.width);
    rect.y = clamp_float(pass->view->pointer.y + TAG_TYPE, area.y, area.y + area.height - rect.height);
    paint_plate(pass->painter, rect, INK_BRASS);
    paint_label(pass->painter, pass->theme, rect_centre(rect), style, text);
}

static void draw_size(const AbovePass *pass, CellRect cells)
{
    char text[32];
    snprintf(text, sizeof text, "%d × %d", cells.width, cells.height);
    draw_tag(pass, text);
}

static void draw_edge(const AbovePass *pass, CellPos pos, Side side, Color color)
{
    const Vec2 out = side_direction(side), middle = vec2_along(cell_pos_centre(pos), out, 0.5F);
    const Vec2 from = viewport_to_screen(viewport_of(pass), vec2_along(middle, vec2_right(out), -0.5F));
    const Vec2 to = viewport_to_screen(viewport_of(pass), vec2_along(middle, vec2_right(out), 0.5F));
    paint_line(pass->painter, from, to, 8, INK_NIGHT);
    paint_line(pass->painter, from, to, 5, color);
}

static Vec2 draw_ring(const AbovePass *pass, Vec2 position, Color color)
{
    const Vec2 at = viewport_to_screen(viewport_of(pass), position);
    const float radius = max_float(viewport_cell_size(viewport_of(pass)) * 0.52F, LEAST_RING);
    paint_ring(pass->painter, at, radius, 4.5F, color_faded(INK_NIGHT, 0.7F));
    paint_ring(pass->painter, at, radius, 2, color);
    return at;
}

static void draw_camera(const AbovePass *pass)
{
    const Camera *camera = &pass->state->camera;
    const Vec2 at = viewport_to_screen(viewport_of(pass), vec3_xy(camera->eye));
    const Vec2 ahead = vec2_from_angle(camera->angle), right = vec2_right(ahead);
    const Vec2 corners[] = {
        at, vec2_along(at, vec2_unit(vec2_along(ahead, right, -camera->half_width)), CAMERA_REACH),
        vec2_along(at, vec2_unit(vec2_along(ahead, right, camera->half_width)), CAMERA_REACH)};
    paint_polygon(pass->painter, corners, COUNT_OF(corners), color_faded(INK_CAMERA, 0.25F));
    paint_line(pass->painter, at, corners[1], 1.5F, INK_CAMERA);
    paint_line(pass->painter, at, corners[2], 1.5F, INK_CAMERA);
    paint_disc(pass->painter, at, 5.5F, INK_NIGHT);
    paint_disc(pass->painter, at, 4, INK_CAMERA);
}

static void draw_grid_outline(const AbovePass *pass)
{
    const Drag *drag = &pass->view->drag;
    const bool dragged = drag->type == DRAG_GRID_SIDE;
    const CellRect old = grid_rect(&above_map(pass)->grid);
    const GridMargins margins = dragged ? drag_margins(pass) : (GridMargins){0};
    const CellRect grid = cell_rect_grown(old, margins.cells);
    const Side lit = dragged                                     ? drag->side
                     : pass->pointing && drag->type == DRAG_NONE ? above_grid_side_at(pass)
                                                                 : SIDE_COUNT;
    paint_outline(pass->painter, rect_inset(viewport_rect(viewport_of(pass), old), -1, -1), 1, INK_FAINT);
    if (dragged) {
        draw_box(pass, grid, margins.cells[drag->side] < 0 ? INK_EMBER : INK_SELECTION, 0.06F);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        paint_rounded(pass->painter, above_grid_handle(pass, grid, side), 4,
                      side == lit ? INK_GOLD : INK_FAINT);
    }
    if (dragged) {
        draw_size(pass, grid);
    } else if (lit < SIDE_COUNT) {
        draw_tag(pass, "Drag to grow or crop the grid");
    }
}

static void draw_portal(const AbovePass *pass, int portal, Color color)
{
    const Grid *grid = &above_map(pass)->grid;
    for (const PortalLink *link = grid->links; link && link < grid->links + grid->link_count; link++) {
        if (link->portal == portal) {
            draw_edge(pass, link->from, link->from_side, color);
            draw_edge(pass, link->to, link->to_side, color);
        }
    }
}

static void draw_selection(const AbovePass *pass)
{
    const Selection *selection = &pass->state->selection;
    const Map *map = above_map(pass);
    if (selection->type == SELECTED_CELLS) {
        draw_box(pass, selection->cells, INK_SELECTION, 0.12F);
    } else if (selection->type == SELECTED_PORTAL) {
        draw_portal(pass, selection->index, INK_SELECTION);
    } else if (selection->type == SELECTED_THING && selection->index < map->things.count) {
        const Placement *thing = &map->things.items[selection->index];
        const Vec2 at = draw_ring(pass, thing->position, INK_SELECTION);
        if (thing->light.radius > 0) {
            paint_ring(pass->painter, at, thing->light.radius * viewport_cell_size(viewport_of(pass)), 1.5F,
                       color_faded(thing->light.color | COLOR_BLACK, 0.7F));
        }
        Vec2 handle;
        if (above_facing_handle(pass, &handle)) {
            paint_disc(pass->painter, handle, 7.5F, INK_NIGHT);
            paint_disc(pass->painter, handle, 6, above_on_facing_handle(pass) ? COLOR_WHITE : INK_SELECTION);
        }
    }
}

/* From the first click of a portal or a link to the pointer. */
static void draw_first_click(const AbovePass *pass)
{
    const Aim *first = &pass->state->first_click;
    const Tool tool = pass->state->tool;
    if (first->surface == SURFACE_NONE || (tool != TOOL_PORTAL && tool != TOOL_LINK)) {
        return;
    }
    if (tool == TOOL_PORTAL) {
        draw_edge(pass, first->cell, first->face, INK_VERDIGRIS);
    } else {
        draw_box(pass, cell_rect_between(first->cell, first->cell), INK_VERDIGRIS, 0.25F);
    }
    if (pass->pointing) {
        paint_dashes(pass->painter, viewport_to_screen(viewport_of(pass), vec3_xy(first->point)),
                     pass->view->pointer, 2, 7, INK_VERDIGRIS);
    }
}

static void draw_hover(const AbovePass *pass)
{
    const Aim *aim = &pass->aim;
    const Tool tool = pass->state->tool;
    PortalEnd end;
    const int portal = aim->surface == SURFACE_PORTAL ? above_portal_at(pass, &end) : -1;
    if (above_on_facing_handle(pass)) {
        draw_tag(pass, "Drag to turn");
    } else if (above_grid_side_at(pass) < SIDE_COUNT || (aim->surface == SURFACE_NONE && tool != TOOL_DIG)) {
        return;
    } else if (aim->thing != NO_AIMED_THING &&
               (tool == TOOL_SELECT || tool == TOOL_THING || tool == TOOL_LINK)) {
        draw_ring(pass, above_map(pass)->things.items[aim->thing].position, INK_PARCHMENT);
    } else if (portal >= 0) {
        draw_portal(pass, portal, INK_PARCHMENT);
    } else if (tool == TOOL_PORTAL) {
        draw_edge(pass, aim->cell, aim->face, INK_PARCHMENT);
    } else {
        const Rect rect = viewport_rect(viewport_of(pass), cell_rect_between(aim->cell, aim->cell));
        paint_rect(pass->painter, rect, color_faded(INK_PARCHMENT, 0.12F));
        paint_outline(pass->painter, rect, 1.5F, INK_PARCHMENT);
    }
}

static void draw_dragged_cells(const AbovePass *pass)
{
    const CellRect cells = drag_cells(pass);
    const Tool tool = pass->state->tool;
    const Rect rect = viewport_rect(viewport_of(pass), cells);
    if (tool == TOOL_DIG || tool == TOOL_WALL) {
        paint_rect(pass->painter, rect, tool == TOOL_DIG ? INK_GHOST_FLOOR : INK_GHOST_WALL);
    }
    draw_box(pass, cells, tool == TOOL_SELECT ? INK_SELECTION : INK_VERDIGRIS, 0.12F);
    if (pass->view->drag.moved && cells.width > 0) {
        draw_size(pass, cells);
    }
}

static void draw_ghost(const AbovePass *pass, const Region *region)
{
    static const Color colors[] = {[SHAPE_OPEN] = INK_GHOST_FLOOR,
                                   [SHAPE_WALL] = INK_GHOST_WALL,
                                   [SHAPE_DOOR] = 0xE0C08A5AU,
                                   [SHAPE_WINDOW] = 0xC0A8E4FFU};
    const Viewport *viewport = viewport_of(pass);
    const PortalTransform transform = drag_transform(pass), back = transform_inverse(&transform);
    const CellRect target = transform_rect(&transform, region->rect);
    const CellRect shown = cell_rect_overlap(target, viewport_cells(viewport));
    for (int i = 0; viewport->cell_pixels >= LEAST_GHOST_PIXELS && i < shown.width * shown.height; i++) {
        const CellPos pos = cell_rect_pos(shown, i);
        paint_rect(pass->painter, viewport_rect(viewport, cell_rect_between(pos, pos)),
                   colors[region_cell(region, transform_cell(&back, pos))->shape]);
    }
    JSON_EACH(thing, region->things) {
        const Vec2 at =
            viewport_to_screen(viewport, cell_pos_centre(transform_cell(&transform, thing_keys_cell(thing))));
        paint_disc(pass->painter, at, viewport_cell_size(viewport) / 5, INK_PARCHMENT);
    }
    draw_box(pass, target, INK_VERDIGRIS, 0);
    char text[64];
    snprintf(text, sizeof text, "%d × %d at %d, %d", target.width, target.height, target.x, target.y);
    draw_tag(pass, text);
}

static void draw_facing(const AbovePass *pass, Vec2 position)
{
    const Vec2 at = draw_ring(pass, position, INK_VERDIGRIS), facing = vec2_from_angle(drag_angle(pass));
    if (pass->view->drag.moved) {
        const Vec2 tip = vec2_along(at, facing, viewport_cell_size(viewport_of(pass)) / 2 + 3 * LEAST_RING);
        paint_line(pass->painter, at, tip, 2.5F, INK_VERDIGRIS);
        paint_pointer(pass->painter, tip, facing, LEAST_RING, INK_VERDIGRIS);
        char text[16];
        snprintf(text, sizeof text, "%.0f°", (double)drag_angle(pass));
        draw_tag(pass, text);
    }
}

static void draw_dragged_thing(const AbovePass *pass)
{
    const Vec2 position = drag_thing_position(pass);
    const bool in_wall = cell_is_wall(grid_cell(&above_map(pass)->grid, cell_pos_at(position)));
    const Color color = in_wall ? INK_EMBER : INK_VERDIGRIS;
    const Vec2 from =
        draw_ring(pass, above_map(pass)->things.items[pass->view->drag.thing].position, INK_MUTED);
    paint_dashes(pass->painter, from, draw_ring(pass, position, color), 1.5F, 6, color);
    char text[48];
    snprintf(text, sizeof text, "%g, %g", (double)position.x, (double)position.y);
    draw_tag(pass, text);
}

void above_draw_overlay(const AbovePass *pass)
{
    const Drag *drag = &pass->view->drag;
    draw_camera(pass);
    draw_selection(pass);
    draw_first_click(pass);
    draw_grid_outline(pass);
    if (drag_region(pass->view)) {
        draw_ghost(pass, drag_region(pass->view));
    } else if (drag->type == DRAG_CELLS) {
        draw_dragged_cells(pass);
    } else if (drag->type == DRAG_FACING || drag->type == DRAG_NEW_THING) {
        draw_facing(pass, drag->type == DRAG_FACING ? drag->from : cell_pos_centre(drag->start.cell));
    } else if (drag->type == DRAG_THING && drag->moved) {
        draw_dragged_thing(pass);
    } else if (drag->type == DRAG_NONE && pass->pointing) {
        draw_hover(pass);
    }
}
