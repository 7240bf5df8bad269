/* Which node a point is in, and where in a node there is room. */
#include "gloamgate/map/placement_room.h"
#include "gloamgate/map/ray.h"

#include "nav_internal.h"

#define OWN_CELL_BIAS 0.15F /* a node of the cell that holds the point may be this much further away */
#define NEAR_NODE 0.45F     /* no wall or pane fits between the player and a place to stand this near */
#define CARRYING_NODE 0.55F /* from a body on the rim of a ledge to a place to stand on it */
#define FARTHEST_NODE 1.0F
#define EDGE_SHYNESS 0.96F /* draws a lattice point on an edge into its own cell */

unsigned nav_cell_flags(const NavGrid *nav, CellPos pos)
{
    unsigned flags = 0;
    NAV_EACH_NODE(node, nav, pos) {
        flags |= nav->flags[node];
    }
    return flags;
}

bool nav_rides_lift(const NavGrid *nav, NavNode node)
{
    const LiftSpec *lift = &nav_style(nav, node)->lift;
    return lift->start != LIFT_NONE && (lift->moves_ceiling || nav_spot(nav, node).storey == 0);
}

Vec2 box_stand_point(CellPos pos, int number)
{
    static const Vec2 offsets[NO_STAND_POINT + 1] = {{0, 0}, {1, 0},  {0, 1},   {-1, 0}, {0, -1},
                                                     {1, 1}, {-1, 1}, {-1, -1}, {1, -1}, {0, 0}};
    return vec2_along(cell_pos_centre(pos), offsets[number], STAND_OFFSET);
}

static Vec2 point_in_cell(CellPos pos, int bit)
{
    const Vec2 centre = cell_pos_centre(pos);
    return vec2_along(centre, vec2_sub(lattice_point(pos, bit), centre), EDGE_SHYNESS);
}

bool nav_stand_point(const NavGrid *nav, NavNode node, Vec2 *stand_point)
{
    const CellPos pos = nav_pos(nav, node);
    if (nav_flags(nav, node) & NAV_PARTIAL) {
        const NavPatch *patch = nav_patch(nav, node);
        *stand_point = point_in_cell(pos, patch->stand_point);
        return patch->points != 0;
    }
    const int number = node == NO_NODE ? 0 : nav->stand_points[node];
    *stand_point = box_stand_point(pos, number);
    return number != NO_STAND_POINT;
}

/* The cell's centre if there are none. */
static int nearest_bit(Lattice points, CellPos pos, Vec2 point)
{
    int best = lattice_bit(SIDE_EAST, LATTICE_MIDDLE, LATTICE_MIDDLE);
    float least = INFINITY;
    for (; points; points &= points - 1) {
        const int bit = __builtin_ctzll(points);
        const Vec2 offset = vec2_sub(lattice_point(pos, bit), point);
        if (vec2_dot(offset, offset) < least) {
            least = vec2_dot(offset, offset);
            best = bit;
        }
    }
    return best;
}

Vec2 nav_nearest_point(const NavGrid *nav, NavNode node, Vec2 point)
{
    const CellPos pos = nav_pos(nav, node);
    if (nav_flags(nav, node) & NAV_PARTIAL) {
        return point_in_cell(pos, nearest_bit(nav_patch(nav, node)->points, pos, point));
    }
    const Vec2 centre = cell_pos_centre(pos);
    return (Vec2){clamp_float(point.x, centre.x - STAND_OFFSET, centre.x + STAND_OFFSET),
                  clamp_float(point.y, centre.y - STAND_OFFSET, centre.y + STAND_OFFSET)};
}

Vec2 nav_waypoint(const NavGrid *nav, NavNode node, Vec2 from, Vec2 to)
{
    const CellPos pos = nav_pos(nav, node);
    const Lattice points = nav_patch(nav, node)->points;
    const int start = nearest_bit(points, pos, from);
    const Lattice goal = (Lattice)1 << nearest_bit(points, pos, to);
    Lattice nearer = 0;
    for (Lattice reached = goal; reached != nearer && !lattice_has(reached, start);) {
        nearer = reached;
        reached = lattice_grown(reached) & points;
    }
    return nearer & ~goal
               ? lattice_point(pos, nearest_bit(nearer & lattice_grown((Lattice)1 << start), pos, to))
               : to;
}

Gap nav_gap_at(const NavGrid *nav, NavNode node, Vec2 point)
{
    return storey_room(&nav->grid, nav_cell(nav, node), nav_spot(nav, node), point, PLAYER_RADIUS);
}

Gap nav_gap(const NavGrid *nav, NavNode node)
{
    if (!nav_patch(nav, node)) {
        return cell_gap(nav_cell(nav, node), 0);
    }
    Vec2 point;
    nav_stand_point(nav, node, &point);
    return storey_room(&nav->grid, nav_cell(nav, node), nav_spot(nav, node), point,
                       nav->flags[node] & NAV_PARTIAL ? PLAYER_RADIUS : 1);
}

NavNode nav_node_under(const NavGrid *nav, CellPos pos, float height)
{
    NavNode under = nav_first_node(nav, pos);
    for (NavNode node = under; (node = nav_next_node(nav, node)) != NO_NODE;) {
        under = nav_gap(nav, node).floor <= height + PLAYER_STEP_HEIGHT ? node : under;
    }
    return under;
}

/* What keeps the player out of the rest of a partial node's cell. */
Barrier barrier_of_shape(const NavGrid *nav, NavNode node)
{
    const CellStyle *style = nav_style(nav, node);

    if (nav->flags[node] & NAV_OBSTRUCTED) {
        return BARRIER_PROP;
    }

    return style->filling == FILLING_PANE && nav_has_features(nav, node) ? BARRIER_WINDOW : BARRIER_NARROW;
}

Barrier nav_barrier(const NavGrid *nav, NavNode node)
{
    const Cell *cell = nav_cell(nav, node);
    if (cell_is_wall(cell)) {
        return node != NO_NODE && grid_skin(&nav->grid, cell)->push_cells > 0 ? BARRIER_PUSH_WALL
                                                                              : BARRIER_WALL;
    }
    if (fixture_blocks(&nav->grid, cell, BLOCKS_BODIES) && !cell_is_door(cell) &&
        nav_has_features(nav, node)) {
        return BARRIER_WINDOW;
    }
    const CellStyle *style = grid_style(&nav->grid, cell);
    const bool door = cell_is_door(cell) && nav_has_features(nav, node);
    if (door && (style->tag ? cell->slide < 1 : !keys_open(nav->keys, style->lock))) {
        return style->tag ? BARRIER_SHUT_DOOR : BARRIER_LOCK;
    }
    if (nav->flags[node] & NAV_PARTIAL) {
        return nav_patch(nav, node)->points ? BARRIER_NONE : barrier_of_shape(nav, node);
    }
    return nav->stand_points[node] == NO_STAND_POINT ? BARRIER_PROP : BARRIER_NONE;
}

/* The way from feet to the nearest place to stand in a node; infinite if they cannot simply walk it. */
static float distance_to_node(const NavGrid *nav, NavNode node, Vec3 feet, float limit)
{
    const Vec2 point = nav_nearest_point(nav, node, vec3_xy(feet));
    const float distance = vec2_length(vec2_sub(point, vec3_xy(feet)));
    const float waist = feet.z + PLAYER_HEIGHT / 2;
    Vec2 stand_point;
    const bool level = distance < limit && nav_stand_point(nav, node, &stand_point) &&
                       (nav_rides_lift(nav, node) || gap_fits(nav_gap(nav, node), PLAYER_HEIGHT)) &&
                       fabsf(nav_gap_at(nav, node, vec3_xy(feet)).floor - feet.z) <= PLAYER_STEP_HEIGHT;
    return level && (distance < NEAR_NODE ||
                     ray_connects(&nav->grid, RAY_TOUCH, vec3_make(vec3_xy(feet), waist),
                                  vec3_make(point, waist), &TRANSFORM_IDENTITY))
               ? distance
               : INFINITY;
}

static NavNode nearest_node(const NavGrid *nav, Vec3 feet, float limit)
{
    const CellPos home = cell_pos_at(vec3_xy(feet));
    NavNode best = NO_NODE;
    float least = INFINITY;
    for (int i = 0; i < 9; i++) {
        /* Its own cell comes first, and usually rules out the others. */
        const int place = (i + 4) % 9;
        const CellPos pos = {home.x + place % 3 - 1, home.y + place / 3 - 1};
        const bool own = cell_pos_equal(pos, home);
        const Vec2 offset = vec2_sub(vec3_xy(feet), cell_pos_centre(pos));
        if (max_float(fabsf(offset.x), fabsf(offset.y)) - 0.5F + OWN_CELL_BIAS >= least) {
            continue;
        }
        NAV_EACH_NODE(node, nav, pos) {
            const float distance = distance_to_node(nav, node, feet, limit) + (own ? 0 : OWN_CELL_BIAS);
            if (distance < least && (own || (nav_barrier(nav, node) == BARRIER_NONE &&
                                             !(nav->flags[node] & (NAV_TRIGGER | NAV_LIFT))))) {
                least = distance;
                best = node;
            }
        }
    }
    return best;
}

NavNode nav_node_at(const NavGrid *nav, Vec3 feet)
{
    const Spot spot = grid_spot_at(&nav->grid, feet);
    NavNode node = nav_first_node(nav, spot.pos);
    while (nav_patch(nav, node) && nav_patch(nav, node)->storey < spot.storey) {
        node = nav_next_node(nav, node);
    }
    if (!(nav_flags(nav, node) & NAV_PARTIAL)) {
        return node;
    }
    NavNode near = nav_rides_lift(nav, node) ? NO_NODE : nearest_node(nav, feet, CARRYING_NODE);
    if (near == NO_NODE) {
        near =
            nearest_node(nav, vec3_make(vec3_xy(feet), grid_gap_at(&nav->grid, feet).floor), FARTHEST_NODE);
    }
    return near != NO_NODE ? near : node;
}

NavNode nav_start(const NavGrid *nav)
{
    const Vec3 point = placement_point(nav->map, &nav->map->things.items[nav->map->player]);
    return nav_node_at(nav, vec3_make(vec3_xy(point), grid_gap_at(&nav->grid, point).floor));
}

static bool crowds_spot(const NavGrid *nav, Spot spot, const NavProp *prop)
{
    const Grid *grid = &nav->map->grid;
    const Storey storey = cell_storey(grid, grid_cell(grid, spot.pos), spot.storey);
    const float head = face_highest(&storey.floor) + PLAYER_HEIGHT + PLAYER_STEP_HEIGHT;
    return prop->heights.floor < min_float(head, face_highest(&storey.ceiling)) &&
           prop->heights.ceiling > face_lowest(&storey.floor);
}

bool nav_prop_crowds(const NavGrid *nav, NavNode node, const NavProp *prop)
{
    return crowds_spot(nav, nav_spot(nav, node), prop);
}

bool props_between(const NavGrid *nav, Spot spot, Vec2 from, Vec2 to, float slack)
{
    const int cell = grid_index(&nav->grid, spot.pos);
    const NavProp *props = nav->props.items;
    int first = 0;
    for (int high = nav->props.count; first < high;) {
        const int middle = (first + high) / 2;
        if (props[middle].cell < cell) {
            first = middle + 1;
        } else {
            high = middle;
        }
    }
    for (int i = first; i < nav->props.count && props[i].cell == cell; i++) {
        if (vec2_distance_to_segment(props[i].centre, from, to) < props[i].clearance - slack &&
            crowds_spot(nav, spot, &props[i])) {
            return true;
        }
    }
    return false;
}

bool nav_prop_between(const NavGrid *nav, NavNode node, Vec2 from, Vec2 to, float slack)
{
    return (nav_flags(nav, node) & NAV_OBSTRUCTED) &&
           props_between(nav, nav_spot(nav, node), from, to, slack);
}
