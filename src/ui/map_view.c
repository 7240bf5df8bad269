#include "gloamgate/ui/map_view.h"

#include "gloamgate/base/memory.h"
#include "section.h"

#include <stdlib.h>

#define SIGHT_RANGE 28.0F
#define SIGHT_FAN 110.0F

enum { SIGHT_LINES = 32, SIGHT_ROUNDS = 8 };

ExploredCells explored_make(const Grid *grid)
{
    const size_t size = ((size_t)grid->width * (size_t)grid->height + 7) / 8;
    return (ExploredCells){memory_make(size, 1), size};
}

void explored_free(ExploredCells *seen)
{
    free(seen->bits);
    *seen = (ExploredCells){0};
}

bool explored_has(const ExploredCells *seen, const Grid *grid, CellPos pos)
{
    return grid_contains(grid, pos) &&
           (seen->bits[grid_index(grid, pos) / 8] >> grid_index(grid, pos) % 8 & 1);
}

static void mark(ExploredCells *seen, const Grid *grid, CellPos pos)
{
    if (grid_contains(grid, pos)) {
        seen->bits[grid_index(grid, pos) / 8] |= (uint8_t)(1 << grid_index(grid, pos) % 8);
    }
}

/* Keeps the range of slopes that is still open, as the renderer does, so that what a high ledge hides stays
 * unknown. */
static void look_along(ExploredCells *seen, const Grid *grid, Vec3 eye, Vec2 direction)
{
    float low = -INFINITY, high = INFINITY;
    GridWalk walk;
    for (grid_walk_begin(&walk, grid, vec3_xy(eye), direction);
         walk.enter < SIGHT_RANGE && walk.crossings < CROSSING_LIMIT && low < high; grid_walk_step(&walk)) {
        mark(seen, grid, walk.pos);
        const float level = eye.z + walk.transform.shift.z;
        float stop;
        if (cell_is_filled(walk.cell) || section_stops_sight(&walk, level, &stop)) {
            return;
        }
        const Vec2 exit = grid_walk_point(&walk, walk.leave);
        const ZoneSection section = section_at(grid, walk.pos, vec3_make(exit, level));
        const Gap gap = section.open ? storey_gap(&section.storey, walk.pos, exit, level) : NO_GAP;
        low = max_float(low, gap.floor / max_float(walk.leave, 0.01F));
        high = min_float(high, gap.ceiling / max_float(walk.leave, 0.01F));
        walk.storey = section.storey.number;
    }
}

void explored_look(ExploredCells *seen, const Grid *grid, Vec3 eye, float angle, int round)
{
    const float between = (float)(round % SIGHT_ROUNDS * 3 % SIGHT_ROUNDS) / SIGHT_ROUNDS;
    for (int line = 0; line < SIGHT_LINES; line++) {
        look_along(seen, grid, eye,
                   vec2_from_angle(angle + SIGHT_FAN * (((float)line + between) / SIGHT_LINES - 0.5F)));
    }
    const Spot here = grid_spot_at(grid, eye);
    for (int side = 0; side < SIDE_COUNT; side++) {
        mark(seen, grid, grid_neighbour(grid, here.pos, here.storey, (Side)side).pos);
    }
}

void map_view_extent(const MapView *map_view, CellPos *first, CellPos *last)
{
    const Vec2 across = map_view_turned((Vec2){map_view->area.width, 0}, map_view->turn);
    const Vec2 down = map_view_turned((Vec2){0, map_view->area.height}, map_view->turn);
    const Vec2 half = vec2_scale((Vec2){fabsf(across.x) + fabsf(down.x), fabsf(across.y) + fabsf(down.y)},
                                 0.5F / map_view->cell_size);
    const Vec2 middle = vec2_add(vec3_xy(map_view->eye), map_view->pan);
    const CellPos low = cell_pos_at(vec2_sub(middle, half)), high = cell_pos_at(vec2_add(middle, half));
    *first = (CellPos){max_int(low.x, 0), max_int(low.y, 0)};
    *last =
        (CellPos){min_int(high.x, map_view->grid->width - 1), min_int(high.y, map_view->grid->height - 1)};
}

Rect map_view_rect(const MapView *map_view, Box box)
{
    const Vec2 low = map_view_point(map_view, box.low), high = map_view_point(map_view, box.high);
    return (Rect){low.x, low.y, high.x - low.x, high.y - low.y};
}

Rect map_view_cell_rect(const MapView *map_view, CellPos pos)
{
    return map_view_rect(map_view,
                         (Box){cell_pos_corner(pos), cell_pos_corner((CellPos){pos.x + 1, pos.y + 1})});
}

void map_view_fill(const MapView *map_view, Painter *painter, const Vec2 *corners, int count, Color color)
{
    Vec2 points[POLYGON_CORNER_LIMIT];
    for (int i = 0; i < count; i++) {
        points[i] = map_view_point(map_view, corners[i]);
    }
    if (count > 2) {
        paint_tile(painter, points, count, color);
    }
}

void map_view_edge(const MapView *map_view, CellPos pos, Side side, Vec2 ends[2])
{
    const Vec2 out = side_direction(side), middle = vec2_along(cell_pos_centre(pos), out, 0.5F);
    ends[0] = map_view_point(map_view, vec2_along(middle, vec2_right(out), -0.5F));
    ends[1] = map_view_point(map_view, vec2_along(middle, vec2_right(out), 0.5F));
}

Color map_view_portal_color(int portal)
{
    static const Color colors[] = {0xFF54E0D8U, 0xFF6FB8FFU, 0xFFFF8CC0U,
                                   0xFFA6E06EU, 0xFFFFA266U, 0xFF8F94FFU};
    return colors[portal % COUNT_OF(colors)];
}
