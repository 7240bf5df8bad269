/* Finds every cell from which some line may come to a target. It sweeps each quarter of the compass cell by
 * cell, and keeps the bearings and climbs that every edge so far has let through. */
#include "bound/internal.h"

#define LEAST_DISTANCE 1e-3F
enum { MERGE_WINDOW = 8 }; /* two ways into one cell are listed at most this far apart */

typedef ARRAY(Beam) Beams;

typedef struct Sweep {
    const BeamCast *cast;
    Box from;
    Side sides[2]; /* east or west, then south or north */
    Beams beams;
} Sweep;

static bool narrow(MinMax *extent, MinMax to)
{
    *extent = (MinMax){max_float(extent->low, to.low), min_float(extent->high, to.high)};
    return extent->low <= extent->high;
}

static MinMax hull(MinMax a, MinMax b)
{
    return (MinMax){min_float(a.low, b.low), max_float(a.high, b.high)};
}

/* Every offset from a point of one box to a point of the other. */
static Box offsets_between(Box from, Box to)
{
    return (Box){vec2_sub(to.low, from.high), vec2_sub(to.high, from.low)};
}

static MinMax lengths_of(Box offsets)
{
    const Vec2 least = {max_float(max_float(offsets.low.x, -offsets.high.x), 0),
                        max_float(max_float(offsets.low.y, -offsets.high.y), 0)};
    const Vec2 most = {max_float(offsets.high.x, -offsets.low.x), max_float(offsets.high.y, -offsets.low.y)};
    return (MinMax){max_float(vec2_length(least), LEAST_DISTANCE),
                    max_float(vec2_length(most), LEAST_DISTANCE)};
}

/* Keeps the climbs that pass between two heights of the beam's cell, somewhere at these distances. */
static bool narrow_climb(const BeamCast *cast, Beam *beam, MinMax heights, MinMax distance)
{
    if (cast->path == BEAM_ANY_HEIGHT || beam->any_height) {
        return true;
    }
    const float low = heights.low - beam->transform.shift.z - cast->height.high - SLACK;
    const float high = heights.high - beam->transform.shift.z - cast->height.low + SLACK;
    distance = cast->path == BEAM_LEVEL ? (MinMax){1, 1} : distance;
    return narrow(&beam->climb, (MinMax){low / (low > 0 ? distance.high : distance.low),
                                         high / (high < 0 ? distance.high : distance.low)});
}

bool beam_meets_heights(const BeamCast *cast, const Beam *beam, MinMax heights)
{
    const Vec2 corner = cell_pos_corner(beam->unfolded);
    const Box cell = {corner, vec2_add(corner, (Vec2){1, 1})};
    Beam trial = *beam;
    return narrow_climb(cast, &trial, heights, lengths_of(offsets_between(cast->box, cell)));
}

Box beam_target(const BeamCast *cast, const Beam *beam)
{
    const Vec3 a = transform_point(&beam->transform, vec3_make(cast->box.low, 0));
    const Vec3 b = transform_point(&beam->transform, vec3_make(cast->box.high, 0));
    return (Box){{min_float(a.x, b.x), min_float(a.y, b.y)}, {max_float(a.x, b.x), max_float(a.y, b.y)}};
}

/* The heights at which a line may be in a cell. */
static MinMax open_heights(const Bound *bound, CellPos pos)
{
    const Grid *grid = &bound->map->grid;
    const Heights heights = heights_of(bound, pos, bound->unlocks);
    return (MinMax){heights.low_floor,
                    grid_style(grid, grid_cell(grid, pos))->sky ? ENDLESS_HEIGHT : heights.ceiling};
}

static bool fits_cell(const BeamCast *cast, Beam *beam, MinMax distance)
{
    const MinMax open = open_heights(cast->bound, beam->pos);
    return open.low < open.high && (cast->path == BEAM_LOBBED || narrow_climb(cast, beam, open, distance));
}

/* The part of a cell that is on the same side of its pane as these squares. */
static Squares squares_by_panel(const BeamCast *cast, CellPos pos, Squares seeds)
{
    Box panel;
    if (!panel_stays(cast->bound, pos, cast->bound->unlocks, cast->what) ||
        !cell_fixture(grid_cell(&cast->bound->map->grid, pos), pos, &panel)) {
        return ALL_SQUARES;
    }
    const Squares middle = squares_touching(pos, panel, 0);
    return seeds & middle ? ALL_SQUARES : squares_fill(seeds, ~middle) | middle;
}

/* A bearing is the share of a line's run that lies north or south. */
static MinMax bearings_of(const Sweep *sweep, Box offsets)
{
    const bool east = sweep->sides[0] == SIDE_EAST;
    const bool south = sweep->sides[1] == SIDE_SOUTH;
    const MinMax x = {max_float(east ? offsets.low.x : -offsets.high.x, 0),
                      max_float(east ? offsets.high.x : -offsets.low.x, 0)};
    const MinMax y = {max_float(south ? offsets.low.y : -offsets.high.y, 0),
                      max_float(south ? offsets.high.y : -offsets.low.y, 0)};
    return (MinMax){y.low / (y.low + x.high + LEAST_DISTANCE), 1 - x.low / (x.low + y.high + LEAST_DISTANCE)};
}

static Box edge_box(CellPos pos, Side side)
{
    const Vec2 middle = vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
    const Vec2 half = side_is_east_or_west(side) ? (Vec2){0, 0.5F} : (Vec2){0.5F, 0};
    return (Box){vec2_sub(middle, half), vec2_add(middle, half)};
}

static void add_beam(Sweep *sweep, const Beam *beam)
{
    for (int i = sweep->beams.count - 1; i >= max_int(sweep->beams.count - MERGE_WINDOW, 0); i--) {
        Beam *known = &sweep->beams.items[i];
        if (cell_pos_equal(known->unfolded, beam->unfolded) &&
            transform_equal(&known->transform, &beam->transform)) {
            known->bearing = hull(known->bearing, beam->bearing);
            known->climb = hull(known->climb, beam->climb);
            known->squares |= beam->squares;
            known->any_height |= beam->any_height;
            return;
        }
    }
    ARRAY_PUSH(&sweep->beams, *beam);
}

static bool is_lift(const Grid *grid, CellPos pos)
{
    return grid_style(grid, grid_cell(grid, pos))->lift.start != LIFT_NONE;
}

/* True if it meets a mirror, beyond which it is not followed and may come from anywhere. */
static bool pass_edge(Sweep *sweep, Beam beam, Side unfolded_side)
{
    const BeamCast *cast = sweep->cast;
    Bound *bound = cast->bound;
    const Grid *grid = &bound->map->grid;
    const Side side = transform_side(&beam.transform, unfolded_side);
    const Box offsets = offsets_between(sweep->from, edge_box(beam.unfolded, unfolded_side));
    const MinMax distance = lengths_of(offsets);
    if (distance.low > cast->range || (beam.squares & squares_along(side)) == 0 ||
        !narrow(&beam.bearing, bearings_of(sweep, offsets)) || !fits_cell(cast, &beam, distance)) {
        return false;
    }
    for (Way way = way_begin(bound, beam.pos, side, bound->unlocks, true); way_next(&way); bound->work += 2) {
        if (cast->bounces && grid_style(grid, grid_cell(grid, way.next.pos))->mirror) {
            return true;
        }
        Beam next = beam;
        next.pos = way.next.pos;
        next.unfolded = cell_pos_step(beam.unfolded, unfolded_side);
        if (way.next.through_portal) {
            next.transform = transform_then(&beam.transform, &way.next.transform);
            next.any_height |= is_lift(grid, beam.pos) || is_lift(grid, next.pos);
        }
        if (!wall_stays(bound, next.pos, bound->unlocks) && fits_cell(cast, &next, distance)) {
            next.squares = squares_by_panel(cast, next.pos, squares_along(side_opposite(way.heading)));
            add_beam(sweep, &next);
        }
    }
    return false;
}

bool beam_cast_from(const BeamCast *cast, CellPos pos)
{
    MinMax exposed = open_heights(cast->bound, pos);
    const bool is_shot = cast->path == BEAM_STRAIGHT || cast->path == BEAM_LOBBED;
    if (wall_stays(cast->bound, pos, cast->bound->unlocks) || (is_shot && !narrow(&exposed, cast->height))) {
        return false;
    }
    const Vec2 corner = cell_pos_corner(pos);
    Sweep sweep = {
        .cast = cast,
        .from = {{max_float(cast->box.low.x, corner.x), max_float(cast->box.low.y, corner.y)},
                 {min_float(cast->box.high.x, corner.x + 1), min_float(cast->box.high.y, corner.y + 1)}}};
    const Beam first = {.pos = pos,
                        .unfolded = pos,
                        .transform = TRANSFORM_IDENTITY,
                        .bearing = {0, 1},
                        .climb = cast->climb,
                        .squares = squares_by_panel(cast, pos, squares_touching(pos, sweep.from, 0))};
    bool ended = false;
    for (int quarter = 0; quarter < 4 && !ended; quarter++) {
        sweep.sides[0] = quarter % 2 ? SIDE_WEST : SIDE_EAST;
        sweep.sides[1] = quarter / 2 ? SIDE_NORTH : SIDE_SOUTH;
        sweep.beams.count = 0;
        ARRAY_PUSH(&sweep.beams, first);
        for (int next = 0; next < sweep.beams.count && !ended && !bound_gave_up(cast->bound); next++) {
            const Beam beam = sweep.beams.items[next];
            cast->bound->work++;
            ended = cast->visit(cast, &beam) || pass_edge(&sweep, beam, sweep.sides[0]) ||
                    pass_edge(&sweep, beam, sweep.sides[1]);
        }
    }
    ARRAY_FREE(&sweep.beams);
    return ended;
}

bool beam_cast(const BeamCast *cast)
{
    const CellPos low = cell_pos_at(cast->box.low);
    const CellPos high = cell_pos_at(cast->box.high);
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (beam_cast_from(cast, pos)) {
                return true;
            }
        }
    }
    return false;
}
