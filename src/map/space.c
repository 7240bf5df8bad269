#include "gloamgate/map/space.h"

#include <stddef.h>

const char *const side_names[] = {"east", "south", "west", "north", NULL};

Side transform_side(const PortalTransform *transform, Side side)
{
    const Vec2 to = transform_direction(transform, side_direction(side));
    return to.x > 0 ? SIDE_EAST : to.y > 0 ? SIDE_SOUTH : to.x < 0 ? SIDE_WEST : SIDE_NORTH;
}

float transform_angle(const PortalTransform *transform, float degrees)
{
    return angle_wrap(90 * (float)transform_side(transform, SIDE_EAST) +
                      (transform_is_mirrored(transform) ? -degrees : degrees));
}

PortalTransform transform_then(const PortalTransform *first, const PortalTransform *second)
{
    return (PortalTransform){transform_direction(second, first->east),
                             transform_direction(second, first->south),
                             transform_point(second, first->shift)};
}

PortalTransform transform_inverse(const PortalTransform *transform)
{
    PortalTransform inverse = {
        {transform->east.x, transform->south.x}, {transform->east.y, transform->south.y}, {0, 0, 0}};
    inverse.shift = vec3_scale(transform_point(&inverse, transform->shift), -1);
    return inverse;
}

bool transform_equal(const PortalTransform *a, const PortalTransform *b)
{
    /* All but the rise are whole numbers, and so exact. */
    const float rise_tolerance = 1e-3F;
    return a->shift.x == b->shift.x && a->shift.y == b->shift.y && vec2_dot(a->east, b->east) > 0 &&
           vec2_dot(a->south, b->south) > 0 && fabsf(a->shift.z - b->shift.z) < rise_tolerance;
}

static Vec2 edge_middle(CellPos pos, Side side)
{
    return vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
}

/* Turns as `transform` does, and takes `from` to `to`. */
static PortalTransform pinned(PortalTransform transform, Vec2 from, Vec2 to, float rise)
{
    transform.shift = vec3_make(vec2_sub(to, transform_direction(&transform, from)), rise);
    return transform;
}

PortalTransform transform_between(CellPos from, Side from_side, CellPos to, Side to_side, float rise)
{
    const int quarters = (int)side_opposite(to_side) - (int)from_side;
    const Vec2 east = side_direction(side_turn(SIDE_EAST, quarters));
    return pinned((PortalTransform){.east = east, .south = vec2_right(east)}, edge_middle(from, from_side),
                  edge_middle(to, to_side), rise);
}

PortalTransform transform_mirror(CellPos pos, Side side)
{
    const float x_sign = side_is_east_or_west(side) ? -1 : 1;
    const Vec2 middle = edge_middle(pos, side);
    return pinned((PortalTransform){.east = {x_sign, 0}, .south = {0, -x_sign}}, middle, middle, 0);
}
