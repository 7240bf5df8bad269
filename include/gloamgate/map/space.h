/* Cells, their sides, and the transforms by which portals and mirrors carry one part of space onto another.
 */
#ifndef GLOAMGATE_MAP_SPACE_H
#define GLOAMGATE_MAP_SPACE_H

#include "gloamgate/base/vec.h"

#include <stdbool.h>

typedef struct CellPos {
    int x, y;
} CellPos;

typedef struct CellRect {
    int x, y, width, height;
} CellRect;

/* An edge of a cell, or the heading that leaves through it. Each is 90 degrees on from the one before. */
typedef enum Side { SIDE_EAST, SIDE_SOUTH, SIDE_WEST, SIDE_NORTH, SIDE_COUNT } Side;

/* As files write them, and then NULL. */
extern const char *const side_names[SIDE_COUNT + 1];

static inline Side side_turn(Side side, int quarters_right)
{
    return (Side)(((int)side + quarters_right) & 3);
}

static inline Side side_opposite(Side side)
{
    return side_turn(side, 2);
}

static inline bool side_is_east_or_west(Side side)
{
    return side == SIDE_EAST || side == SIDE_WEST;
}

/* The cell next to this one on paper. To move through a level use grid_neighbour, which knows portals. */
static inline CellPos cell_pos_step(CellPos pos, Side side)
{
    return (CellPos){pos.x + (side == SIDE_EAST) - (side == SIDE_WEST),
                     pos.y + (side == SIDE_SOUTH) - (side == SIDE_NORTH)};
}

static inline Vec2 side_direction(Side side)
{
    const CellPos step = cell_pos_step((CellPos){0, 0}, side);
    return (Vec2){(float)step.x, (float)step.y};
}

/* The heading that is nearest to a direction. */
static inline Side side_nearest(Vec2 direction)
{
    if (fabsf(direction.x) > fabsf(direction.y)) {
        return direction.x > 0 ? SIDE_EAST : SIDE_WEST;
    }
    return direction.y > 0 ? SIDE_SOUTH : SIDE_NORTH;
}

static inline bool cell_pos_equal(CellPos a, CellPos b)
{
    return a.x == b.x && a.y == b.y;
}

/* With both as corners. */
static inline CellRect cell_rect_between(CellPos a, CellPos b)
{
    const CellPos low = {min_int(a.x, b.x), min_int(a.y, b.y)};
    return (CellRect){low.x, low.y, max_int(a.x, b.x) - low.x + 1, max_int(a.y, b.y) - low.y + 1};
}

static inline bool cell_rect_contains(CellRect rect, CellPos pos)
{
    return pos.x >= rect.x && pos.x < rect.x + rect.width && pos.y >= rect.y && pos.y < rect.y + rect.height;
}

/* Its cells are counted row by row. */
static inline CellPos cell_rect_pos(CellRect rect, int index)
{
    return (CellPos){rect.x + index % rect.width, rect.y + index / rect.width};
}

/* All zero if they share no cell. */
static inline CellRect cell_rect_overlap(CellRect a, CellRect b)
{
    const CellPos low = {max_int(a.x, b.x), max_int(a.y, b.y)};
    const CellRect both = {low.x, low.y, min_int(a.x + a.width, b.x + b.width) - low.x,
                           min_int(a.y + a.height, b.y + b.height) - low.y};
    return both.width > 0 && both.height > 0 ? both : (CellRect){0};
}

static inline bool cell_rect_covers(CellRect outer, CellRect inner)
{
    const CellRect both = cell_rect_overlap(outer, inner);
    return both.width == inner.width && both.height == inner.height;
}

static inline CellRect cell_rect_grown(CellRect rect, const int cells[SIDE_COUNT])
{
    return (CellRect){rect.x - cells[SIDE_WEST], rect.y - cells[SIDE_NORTH],
                      rect.width + cells[SIDE_WEST] + cells[SIDE_EAST],
                      rect.height + cells[SIDE_NORTH] + cells[SIDE_SOUTH]};
}

static inline CellPos cell_pos_at(Vec2 point)
{
    return (CellPos){floor_int(point.x), floor_int(point.y)};
}

static inline Vec2 cell_pos_corner(CellPos pos)
{
    return (Vec2){(float)pos.x, (float)pos.y};
}

static inline Vec2 cell_pos_centre(CellPos pos)
{
    return vec2_add(cell_pos_corner(pos), (Vec2){0.5F, 0.5F});
}

/* A rigid motion that keeps the grid on the grid. It takes coordinates on the near side of some portals and
 * mirrors to coordinates on the far side. */
typedef struct PortalTransform {
    Vec2 east, south; /* where those two directions go */
    Vec3 shift;
} PortalTransform;

#define TRANSFORM_IDENTITY ((PortalTransform){{1, 0}, {0, 1}, {0, 0, 0}})

static inline Vec2 transform_direction(const PortalTransform *transform, Vec2 direction)
{
    return vec2_add(vec2_scale(transform->east, direction.x), vec2_scale(transform->south, direction.y));
}

static inline Vec3 transform_point(const PortalTransform *transform, Vec3 point)
{
    return vec3_add(vec3_make(transform_direction(transform, vec3_xy(point)), point.z), transform->shift);
}

static inline bool transform_is_mirrored(const PortalTransform *transform)
{
    return vec2_dot(vec2_right(transform->east), transform->south) < 0;
}

float transform_angle(const PortalTransform *transform, float degrees);
Side transform_side(const PortalTransform *transform, Side side);
PortalTransform transform_then(const PortalTransform *first, const PortalTransform *second);
PortalTransform transform_inverse(const PortalTransform *transform);
bool transform_equal(const PortalTransform *a, const PortalTransform *b);

/* Leaves `from` through its side and enters `to` through its side, `rise` higher. */
PortalTransform transform_between(CellPos from, Side from_side, CellPos to, Side to_side, float rise);

/* The reflection in a side of a cell. */
PortalTransform transform_mirror(CellPos pos, Side side);

#endif
