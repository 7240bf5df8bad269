/* What lies under the pointer. */
#include "view.h"

#include "gloamgate/map/storeys.h"

#define THING_REACH 0.4F /* cells */
#define LEAST_REACH 5.0F
#define PORTAL_REACH 0.3F /* cells */
#define HANDLE_LENGTH 44.0F
#define HANDLE_THICKNESS 10.0F
#define HANDLE_GAP 5.0F
#define FACING_HANDLE_REACH 9.0F

/* Cells by which an edge between wall and floor counts as nearer, since that is the kind that is wanted. */
#define BOUNDARY_PULL 0.4F

static Side nearest_edge(const Grid *grid, Vec2 point)
{
    const CellPos pos = cell_pos_at(point);
    const bool wall = cell_is_wall(grid_cell(grid, pos));
    Side nearest = SIDE_EAST;
    float best = -INFINITY;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const bool boundary = cell_is_wall(grid_cell(grid, cell_pos_step(pos, side))) != wall;
        /* A wall's face that nobody can see is of no use at all. */
        const float pull = !boundary ? 0 : wall ? 1 : BOUNDARY_PULL;
        const float nearness = vec2_dot(vec2_sub(point, cell_pos_centre(pos)), side_direction(side)) + pull;
        if (nearness > best) {
            best = nearness;
            nearest = side;
        }
    }
    return nearest;
}

static float reach_in_cells(const AbovePass *pass, float cells)
{
    return max_float(cells, LEAST_REACH / viewport_cell_size(&pass->view->viewport));
}

/* On the storey that is shown, or on a lower one that nothing covers. */
static bool is_in_sight(const Map *map, const Placement *thing, int storey)
{
    const CellPos pos = cell_pos_at(thing->position);
    const int own = plan_thing_storey(map, thing);
    return own <= storey &&
           plan_cell_storey(&map->grid, pos, own) == plan_cell_storey(&map->grid, pos, storey);
}

static int thing_at(const AbovePass *pass)
{
    const Map *map = above_map(pass);
    float best = reach_in_cells(pass, THING_REACH);
    int found = NO_AIMED_THING;
    for (int i = 0; i < map->things.count; i++) {
        const float distance = vec2_length(vec2_sub(map->things.items[i].position, pass->point));
        if (distance <= best && is_in_sight(map, &map->things.items[i], pass->view->storey)) {
            best = distance;
            found = i;
        }
    }
    return found;
}

Aim above_aim(const AbovePass *pass)
{
    const Grid *grid = &above_map(pass)->grid;
    const CellPos pos = cell_pos_at(pass->point);
    const Side edge = nearest_edge(grid, pass->point);
    Aim aim = {.cell = pos,
               .face = edge,
               .heading = edge,
               .point = vec3_make(pass->point, 0),
               .thing = NO_AIMED_THING};
    if (!grid_contains(grid, pos)) {
        return aim;
    }
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    const bool cut_wall =
        style->filling == FILLING_WALL && outline_contains(&style->outline, pos, pass->point);
    const CellPos open = cell_is_wall(cell) ? cell_pos_step(pos, edge) : pos;
    aim.surface = cell_is_wall(cell) || cut_wall ? SURFACE_WALL
                  : cell_has_panel(cell)         ? SURFACE_PANEL
                                                 : SURFACE_FLOOR;
    aim.open = (Spot){open, plan_cell_storey(grid, open, pass->view->storey)};
    aim.storey = aim.open.storey;
    aim.heading = aim.surface == SURFACE_WALL ? side_opposite(edge) : edge;
    const CellFace floor = cell_storey(grid, grid_cell(grid, open), aim.storey).floor;
    aim.point.z = face_height(&floor, open, pass->point);
    aim.thing = thing_at(pass);
    /* The other tools want the cell behind a portal's sign. */
    const Tool tool = pass->state->tool;
    PortalEnd end;
    if ((tool == TOOL_SELECT || tool == TOOL_LINK) && above_portal_at(pass, &end) >= 0) {
        aim.surface = SURFACE_PORTAL;
        aim.open = (Spot){end.pos, end.storey};
        aim.face = end.side;
    }
    return aim;
}

int above_portal_at(const AbovePass *pass, PortalEnd *end)
{
    const Grid *grid = &above_map(pass)->grid;
    float best = reach_in_cells(pass, PORTAL_REACH);
    int found = -1;
    for (int i = 0; i < 2 * grid->link_count; i++) {
        const PortalLink *link = &grid->links[i / 2];
        const PortalEnd it = i % 2 ? (PortalEnd){link->to, link->to_side, link->to_storey}
                                   : (PortalEnd){link->from, link->from_side, link->from_storey};
        const Vec2 out = side_direction(it.side), along = vec2_scale(vec2_right(out), THING_REACH);
        const Vec2 middle = vec2_along(cell_pos_centre(it.pos), out, 0.5F);
        const float distance =
            vec2_distance_to_segment(pass->point, vec2_sub(middle, along), vec2_add(middle, along));
        if (distance < best &&
            (!link->one_storey || it.storey == plan_cell_storey(grid, it.pos, pass->view->storey))) {
            best = distance;
            found = link->portal;
            *end = it;
        }
    }
    return found;
}

bool above_facing_handle(const AbovePass *pass, Vec2 *at)
{
    const EditState *state = pass->state;
    const Map *map = above_map(pass);
    if (state->selection.type != SELECTED_THING || state->selection.index >= map->things.count ||
        (state->tool != TOOL_SELECT && state->tool != TOOL_THING)) {
        return false;
    }
    const Viewport *viewport = &pass->view->viewport;
    const Placement *thing = &map->things.items[state->selection.index];
    *at = vec2_along(viewport_to_screen(viewport, thing->position), vec2_from_angle(thing->angle),
                     viewport_cell_size(viewport) / 2 + 1.5F * FACING_HANDLE_REACH);
    return placement_kind(map, thing)->role != ROLE_LIGHT;
}

bool above_on_facing_handle(const AbovePass *pass)
{
    Vec2 at;
    return above_facing_handle(pass, &at) &&
           vec2_length(vec2_sub(at, pass->view->pointer)) < FACING_HANDLE_REACH;
}

/* It keeps to the middle of as much of its side as shows. */
Rect above_grid_handle(const AbovePass *pass, CellRect grid, Side side)
{
    const Rect area = pass->view->viewport.area, rect = viewport_rect(&pass->view->viewport, grid);
    const Vec2 middle = {
        (max_float(rect.x, area.x) + min_float(rect.x + rect.width, area.x + area.width)) / 2,
        (max_float(rect.y, area.y) + min_float(rect.y + rect.height, area.y + area.height)) / 2};
    const Vec2 centre = rect_centre(rect), out = side_direction(side);
    const float beyond = HANDLE_GAP + HANDLE_THICKNESS / 2;
    return side_is_east_or_west(side)
               ? rect_around((Vec2){centre.x + out.x * (rect.width / 2 + beyond), middle.y}, HANDLE_THICKNESS,
                             HANDLE_LENGTH)
               : rect_around((Vec2){middle.x, centre.y + out.y * (rect.height / 2 + beyond)}, HANDLE_LENGTH,
                             HANDLE_THICKNESS);
}

Side above_grid_side_at(const AbovePass *pass)
{
    const float slack = HANDLE_GAP / 2;
    const CellRect grid = grid_rect(&above_map(pass)->grid);
    Side side = 0;
    while (side < SIDE_COUNT &&
           !rect_contains(rect_inset(above_grid_handle(pass, grid, side), -slack, -slack),
                          pass->view->pointer)) {
        side++;
    }
    return side;
}
