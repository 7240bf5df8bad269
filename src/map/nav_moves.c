/* The rules of movement from cell to cell. */
#include "gloamgate/map/nav_grid.h"

#include "gloamgate/map/player_metrics.h"

#define CORNER_INSET 0.185F /* on each axis, which is a little over the player's radius on the diagonal */
#define CLIMB_MARGIN 0.03F
enum { SQUEEZE_LIMIT = 3 }; /* cells of props that a squeeze passes */

Barrier move_type_between(Gap from, Gap to, bool through_portal, MoveType *move_type)
{
    if (through_portal) {
        /* A portal brings the two floors level. */
        to = (Gap){from.floor, from.floor + to.ceiling - to.floor};
    }
    const float rise = to.floor - from.floor;
    *move_type = rise > PLAYER_STEP_HEIGHT ? MOVE_JUMP : rise < -PLAYER_JUMP_REACH ? MOVE_DROP : MOVE_WALK;
    if (gap_admits(from, to, PLAYER_JUMP_REACH, PLAYER_HEIGHT)) {
        return BARRIER_NONE;
    }
    return rise > PLAYER_JUMP_REACH ? BARRIER_LEDGE : BARRIER_HEAD_ROOM;
}

enum { GAP_LIMIT = 3 };

/* The heights worth trying for a cell: a roaming lift's two ends, and where it passes `level`. */
static int gaps_to_try(const NavGrid *nav, CellPos pos, float level, Gap gaps[GAP_LIMIT])
{
    if (!(nav_flags(nav, pos) & NAV_LIFT)) {
        gaps[0] = grid_gap(&nav->grid, pos);
        return 1;
    }
    gaps[0] = lift_gap(&nav->map->grid, pos, 0);
    gaps[1] = lift_gap(&nav->map->grid, pos, 1);
    if ((level - gaps[0].floor) * (level - gaps[1].floor) >= 0) {
        return 2;
    }
    gaps[2] = lift_gap(&nav->map->grid, pos, (level - gaps[0].floor) / (gaps[1].floor - gaps[0].floor));
    return GAP_LIMIT;
}

/* A lift that goes when it is stood on can be called only while it is more than a step away, or in the face.
 */
static bool comes_when_wanted(const NavGrid *nav, const Move *move, Gap from)
{
    const Cell *home = grid_cell(&nav->map->grid, move->to);
    const float rise = move->through_portal ? 0 : home->floor - from.floor;
    return grid_style(&nav->grid, home)->lift.start != LIFT_ON_STEP || fabsf(rise) > PLAYER_STEP_HEIGHT ||
           rise + home->ceiling - home->floor < PLAYER_EYE_HEIGHT;
}

/* The gentlest type of move that some height of the two cells allows. */
static Barrier move_type_with_lifts(const NavGrid *nav, Move *move)
{
    const Cell *from = grid_cell(&nav->grid, move->from);
    const Cell *to = grid_cell(&nav->grid, move->to);
    if (!((nav_flags(nav, move->from) | nav_flags(nav, move->to)) & NAV_LIFT)) {
        return move_type_between(cell_gap(from, 0), cell_gap(to, 0), move->through_portal, &move->type);
    }
    Gap starts[GAP_LIMIT];
    Gap ends[GAP_LIMIT];
    const int start_count = gaps_to_try(nav, move->from, to->floor, starts);
    const int end_count = gaps_to_try(nav, move->to, from->floor, ends);
    const bool one_lift = grid_same_entry(&nav->grid, from, to) && !move->through_portal;
    Barrier best = BARRIER_LEDGE;
    for (int i = 0; i < start_count; i++) {
        for (int j = 0; j < end_count; j++) {
            if (one_lift ? i != j || i == GAP_LIMIT - 1 : j > 0 && !comes_when_wanted(nav, move, starts[i])) {
                continue;
            }
            MoveType move_type;
            const Barrier barrier = move_type_between(starts[i], ends[j], move->through_portal, &move_type);
            if (best != BARRIER_NONE || (barrier == BARRIER_NONE && move_type < move->type)) {
                best = barrier;
                move->type = move_type;
            }
        }
    }
    return best;
}

Barrier nav_barrier(const NavGrid *nav, CellPos pos)
{
    const Cell *cell = grid_cell(&nav->grid, pos);
    if (cell_is_wall(cell)) {
        const bool pushes = grid_contains(&nav->grid, pos) && grid_skin(&nav->grid, cell)->push_cells > 0;
        return pushes ? BARRIER_PUSH_WALL : BARRIER_WALL;
    }
    const CellStyle *style = grid_style(&nav->grid, cell);
    if (!cell_is_door(cell) && fixture_blocks(&nav->grid, cell, BLOCKS_BODIES)) {
        return BARRIER_WINDOW;
    }
    if (cell_is_door(cell) && style->tag && cell->slide < 1) {
        return BARRIER_SHUT_DOOR;
    }
    if (cell_is_door(cell) && !style->tag && !keys_open(nav->keys, style->lock)) {
        return BARRIER_LOCK;
    }
    Vec2 stand_point;
    const bool filled = (nav_flags(nav, pos) & NAV_OBSTRUCTED) && !nav_stand_point(nav, pos, &stand_point);
    return filled ? BARRIER_PROP : BARRIER_NONE;
}

Vec2 move_edge_point(const Move *move)
{
    const Vec2 ahead = side_direction(move->side);
    return vec2_along(vec2_along(cell_pos_centre(move->from), ahead, 0.5F), vec2_right(ahead),
                      move->edge_offset);
}

/* Whether the player gets between a cell's stand point and a point on its edge. Someone who starts among
 * props that leave no stand point is let out. */
static bool reaches_edge(const NavGrid *nav, CellPos pos, Vec2 edge_point)
{
    Vec2 stand_point;
    return !nav_stand_point(nav, pos, &stand_point) ||
           !nav_prop_between(nav, pos, stand_point, edge_point, 0);
}

static bool choose_edge_point(const NavGrid *nav, const PortalTransform *transform, Move *move)
{
    if (!((nav_flags(nav, move->from) | nav_flags(nav, move->to)) & NAV_OBSTRUCTED)) {
        return true;
    }
    const float edge_offsets[] = {0, STAND_OFFSET, -STAND_OFFSET};
    for (int i = 0; i < COUNT_OF(edge_offsets); i++) {
        move->edge_offset = edge_offsets[i];
        const Vec2 edge_point = move_edge_point(move);
        if (reaches_edge(nav, move->from, edge_point) &&
            reaches_edge(nav, move->to, vec3_xy(transform_point(transform, vec3_make(edge_point, 0))))) {
            return true;
        }
    }
    return false;
}

Barrier nav_step(const NavGrid *nav, CellPos from, Side side, Move *move)
{
    const Neighbour next = grid_neighbour(&nav->grid, from, side);
    *move = (Move){
        .from = from, .to = next.pos, .side = side, .length = 1, .through_portal = next.through_portal};
    Barrier barrier = nav_barrier(nav, next.pos);
    if (barrier != BARRIER_NONE) {
        return barrier;
    }
    if (cell_is_door_edge(grid_cell(&nav->grid, next.pos), transform_side(&next.transform, side))) {
        return BARRIER_WALL;
    }
    barrier = move_type_with_lifts(nav, move);
    if (barrier != BARRIER_NONE) {
        return barrier;
    }
    return choose_edge_point(nav, &next.transform, move) ? BARRIER_NONE : BARRIER_PROP;
}

/* Whether a cell is open, is no lift, and has none of these bits of NavFlag. */
static bool is_open_without(const NavGrid *nav, CellPos pos, unsigned flags)
{
    const Cell *cell = grid_cell(&nav->grid, pos);
    return cell_is_empty(cell) && !(nav_flags(nav, pos) & flags) &&
           grid_style(&nav->grid, cell)->lift.start == LIFT_NONE;
}

int nav_push_length(const NavGrid *nav, CellPos wall, Side heading)
{
    const Grid *grid = &nav->grid;
    const Cell *home = grid_cell(grid, wall);
    int length = 0;
    for (CellPos pos = cell_pos_step(wall, heading); length < grid_style(grid, home)->push_cells &&
                                                     !(nav_flags(nav, pos) & (NAV_OCCUPIED | NAV_PORTAL)) &&
                                                     cell_takes_push_wall(grid, grid_cell(grid, pos), home);
         pos = cell_pos_step(pos, heading)) {
        length++;
    }
    return length;
}

static bool find_leap(const NavGrid *nav, CellPos from, Side side, Move *move)
{
    const Grid *grid = &nav->grid;
    const CellPos over = cell_pos_step(from, side);
    const CellPos to = cell_pos_step(over, side);
    const Cell *start = grid_cell(grid, from);
    const Cell *gap = grid_cell(grid, over);
    const bool is_pit = gap->floor < start->floor - PLAYER_STEP_HEIGHT;
    if (!cell_is_empty(gap) || !(is_pit || (cell_hurts(grid, gap) && gap->floor <= start->floor))) {
        return false;
    }
    const Cell *end = grid_cell(grid, to);
    const Gap take_off = gap_overlap(cell_gap(start, 0), cell_gap(gap, 0));
    *move = (Move){.from = from, .to = to, .side = side, .type = MOVE_LEAP, .length = 2};
    return !((start->linked | gap->linked) >> side & 1) && is_open_without(nav, from, NAV_OBSTRUCTED) &&
           is_open_without(nav, over, NAV_TRIGGER | NAV_OBSTRUCTED) &&
           is_open_without(nav, to, NAV_OBSTRUCTED) && end->floor >= gap->floor &&
           gap_admits(take_off, cell_gap(end, 0), PLAYER_STEP_HEIGHT, PLAYER_HEIGHT);
}

/* Whether a cell is bare, changeless floor that someone at `level` walks across. */
static bool is_level_floor(const NavGrid *nav, CellPos pos, float level)
{
    const Cell *cell = grid_cell(&nav->grid, pos);
    return is_open_without(nav, pos, NAV_DYNAMIC | NAV_TRIGGER) && !cell->linked &&
           cell->floor <= level + PLAYER_STEP_HEIGHT / 2 && cell->floor >= level - PLAYER_STEP_HEIGHT / 2 &&
           cell->ceiling >= level + PLAYER_STEP_HEIGHT / 2 + PLAYER_HEIGHT;
}

/* Follows the line between two rows of cells until the first row has a stand point again. */
static bool squeeze_along(const NavGrid *nav, Side beside, Move *move)
{
    const float level = grid_cell(&nav->grid, move->from)->floor;
    const Vec2 edge_point = move_edge_point(move);
    CellPos pos = move->from;
    for (int length = 0; length <= SQUEEZE_LIMIT + 1; length++, pos = cell_pos_step(pos, move->side)) {
        if (!is_level_floor(nav, pos, level) || !is_level_floor(nav, cell_pos_step(pos, beside), level)) {
            return false;
        }
        const Vec2 entry = vec2_along(edge_point, side_direction(move->side), (float)length - 1);
        const Vec2 leaving = vec2_add(entry, side_direction(move->side));
        if (length > 1 && nav_barrier(nav, pos) == BARRIER_NONE) {
            move->to = pos;
            move->length = length;
            return reaches_edge(nav, move->from, edge_point) && reaches_edge(nav, pos, entry);
        }
        if (length > 0 && nav_prop_between(nav, pos, entry, leaving, 0)) {
            return false;
        }
    }
    return false;
}

static bool find_squeeze(const NavGrid *nav, CellPos from, Side side, Move *move)
{
    for (int right = 1; right >= -1; right -= 2) {
        *move = (Move){.from = from, .side = side, .type = MOVE_SQUEEZE, .edge_offset = 0.5F * (float)right};
        if (squeeze_along(nav, side_turn(side, right), move)) {
            return true;
        }
    }
    return false;
}

Vec2 move_corner(const Move *move)
{
    return vec2_along(move_edge_point(move), side_direction(move->side), CORNER_INSET);
}

static bool find_corner_move(const NavGrid *nav, CellPos from, Side side, int right, Move *move)
{
    const Grid *grid = &nav->grid;
    const CellPos past = cell_pos_step(from, side);
    const Side onward = side_turn(side, right);
    const Cell *start = grid_cell(grid, from);
    *move = (Move){from, cell_pos_step(past, onward),          side, MOVE_CORNER,
                   2,    (0.5F - CORNER_INSET) * (float)right, false};
    const Cell *end = grid_cell(grid, move->to);
    const Vec2 corner = move_corner(move);
    MoveType move_type;
    return !start->linked && is_level_floor(nav, past, start->floor) &&
           nav_barrier(nav, move->to) == BARRIER_NONE && !cell_is_door_edge(end, onward) &&
           !grid_style(grid, start)->lift.start && !grid_style(grid, end)->lift.start &&
           move_type_between(cell_gap(start, 0), cell_gap(end, 0), false, &move_type) == BARRIER_NONE &&
           fabsf(end->floor - start->floor) <= PLAYER_STEP_HEIGHT / 2 &&
           !nav_prop_between(nav, past, corner, corner, 0) && reaches_edge(nav, from, corner) &&
           reaches_edge(nav, move->to, corner);
}

/* `move` is a step that a ledge bars. */
static bool find_climb(const NavGrid *nav, Move *move)
{
    if (!grid_contains(&nav->grid, move->from) || move->through_portal) {
        return false;
    }
    Gap top = grid_gap(&nav->grid, move->from);
    top.floor += nav->perches[grid_index(&nav->grid, move->from)];
    move->type = MOVE_CLIMB;
    return is_open_without(nav, move->from, NAV_OBSTRUCTED) &&
           is_open_without(nav, move->to, NAV_OBSTRUCTED) &&
           gap_admits(top, grid_gap(&nav->grid, move->to), PLAYER_JUMP_REACH - CLIMB_MARGIN, PLAYER_HEIGHT);
}

int nav_moves(const NavGrid *nav, CellPos from, Side side, Move moves[MOVES_PER_SIDE])
{
    const Barrier barrier = nav_step(nav, from, side, &moves[0]);
    int count = barrier == BARRIER_NONE;
    if (barrier == BARRIER_LEDGE && find_climb(nav, &moves[0])) {
        return 1;
    }
    if (barrier != BARRIER_PROP) {
        return count + find_leap(nav, from, side, &moves[count]);
    }
    count += find_squeeze(nav, from, side, &moves[count]);
    count += find_corner_move(nav, from, side, 1, &moves[count]);
    return count + find_corner_move(nav, from, side, -1, &moves[count]);
}
