#include "gloamgate/map/grid_walk.h"

/* Stands for "never" on an axis that the line does not move along, and keeps infinities out of the sums. */
#define NEVER 1e30F

static float per_unit(float direction)
{
    return fabsf(direction) > 1 / NEVER ? 1 / fabsf(direction) : NEVER;
}

static float first_edge(float origin, float direction, int cell, float per_cell)
{
    if (per_cell == NEVER) {
        return NEVER;
    }
    return (direction > 0 ? (float)cell + 1 - origin : origin - (float)cell) * per_cell;
}

static void start_in_cell(GridWalk *walk, CellPos pos)
{
    walk->pos = pos;
    walk->cell = grid_cell(walk->grid, pos);
    walk->per_unit = (Vec2){per_unit(walk->direction.x), per_unit(walk->direction.y)};
    walk->heading_x = walk->direction.x > 0 ? SIDE_EAST : SIDE_WEST;
    walk->heading_y = walk->direction.y > 0 ? SIDE_SOUTH : SIDE_NORTH;
    walk->next_edge = (Vec2){first_edge(walk->origin.x, walk->direction.x, pos.x, walk->per_unit.x),
                             first_edge(walk->origin.y, walk->direction.y, pos.y, walk->per_unit.y)};
    grid_walk_choose_exit(walk);
}

void grid_walk_begin(GridWalk *walk, const Grid *grid, Vec2 origin, Vec2 direction)
{
    walk->grid = grid;
    walk->origin = origin;
    walk->direction = direction;
    walk->enter = 0;
    walk->transform = TRANSFORM_IDENTITY;
    walk->crossings = 0;
    walk->storey = EVERY_STOREY;
    start_in_cell(walk, cell_pos_at(origin));
    walk->entered = walk->leaving;
}

/* Carries the line over at the edge that it is leaving by, into the cell at `pos`. */
static void cross(GridWalk *walk, const PortalTransform *transform, CellPos pos)
{
    walk->origin = vec3_xy(transform_point(transform, vec3_make(walk->origin, 0)));
    walk->direction = transform_direction(transform, walk->direction);
    walk->enter = walk->leave;
    walk->entered = transform_side(transform, walk->leaving);
    walk->transform = transform_then(&walk->transform, transform);
    walk->crossings++;
    start_in_cell(walk, pos);
}

bool grid_walk_through_portal(GridWalk *walk)
{
    const Neighbour beyond = grid_neighbour(walk->grid, walk->pos, max_int(walk->storey, 0), walk->leaving);
    if (beyond.through_portal) {
        cross(walk, &beyond.transform, beyond.pos);
        walk->storey = beyond.storey;
    }
    return beyond.through_portal;
}

void grid_walk_reflect(GridWalk *walk)
{
    const Side back = side_opposite(walk->entered);
    const PortalTransform mirror = transform_mirror(walk->pos, back);
    walk->leave = walk->enter;
    walk->leaving = walk->entered;
    cross(walk, &mirror, cell_pos_step(walk->pos, back));
}

/* The stretch of t in which one coordinate lies between two bounds; empty if `from` exceeds `to`. */
typedef struct Stretch {
    float from, to;
} Stretch;

static Stretch between(float origin, float direction, float low, float high)
{
    if (per_unit(direction) == NEVER) {
        return origin >= low && origin <= high ? (Stretch){-NEVER, NEVER} : (Stretch){NEVER, -NEVER};
    }
    const float at_low = (low - origin) / direction;
    const float at_high = (high - origin) / direction;
    return (Stretch){min_float(at_low, at_high), max_float(at_low, at_high)};
}

bool grid_walk_fixture(const GridWalk *walk, FixtureHit *hit)
{
    Box box;
    if (!cell_fixture(walk->cell, walk->pos, &box)) {
        return false;
    }
    const Stretch x = between(walk->origin.x, walk->direction.x, box.low.x, box.high.x);
    const Stretch y = between(walk->origin.y, walk->direction.y, box.low.y, box.high.y);
    const float in = max_float(x.from, y.from);
    const float out = min_float(x.to, y.to);
    if (in > out || out <= 0) {
        return false;
    }
    *hit = (FixtureHit){clamp_float(in, walk->enter, walk->leave),
                        x.from > y.from ? walk->heading_x : walk->heading_y};
    return true;
}
