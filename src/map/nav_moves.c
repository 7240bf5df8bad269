/* The rules of movement from cell to cell. */
#include "gloamgate/map/nav_grid.h"

#include "gloamgate/map/player_metrics.h"

#define TRACK_TOLERANCE 0.01F /* a push-wall slides on level floor only */
#define CORNER_INSET 0.185F   /* on each axis, which is a little over the player's radius on the diagonal */
enum { SQUEEZE_LIMIT = 3 };   /* cells of posts that a squeeze passes */

Barrier gait_between(const Cell *from, const Cell *to, bool folded, Gait *gait)
{
    /* A portal brings the two floors level. */
    const float rise = folded ? 0 : to->floor - from->floor;
    const float opening = min_float(from->ceiling - from->floor - max_float(rise, 0),
                                    to->ceiling - to->floor + min_float(rise, 0));
    *gait = rise > PLAYER_STEP_HEIGHT ? GAIT_JUMP : rise < -PLAYER_JUMP_REACH ? GAIT_DROP : GAIT_WALK;
    if (rise > PLAYER_JUMP_REACH) {
        return BARRIER_LEDGE;
    }
    return opening < PLAYER_HEIGHT ? BARRIER_HEAD_ROOM : BARRIER_NONE;
}

Cell lift_cell_at(const Map *map, CellPos pos, float progress)
{
    Cell cell = *grid_cell(&map->grid, pos);
    const LiftSpec *lift = &grid_style(&map->grid, &cell)->lift;
    cell.floor = lift->moves_floor ? lerp(cell.floor, lift->floor, progress) : cell.floor;
    cell.ceiling = lift->moves_ceiling ? lerp(cell.ceiling, lift->ceiling, progress) : cell.ceiling;
    return cell;
}

enum { STANCE_LIMIT = 3 };

/* The heights worth trying for a cell: a roaming lift's two ends, and where it passes `level`. */
static int stances(const Terrain *terrain, CellPos pos, float level, Cell cells[STANCE_LIMIT])
{
    if (!(terrain_ground(terrain, pos) & GROUND_ROAMS)) {
        cells[0] = *grid_cell(&terrain->grid, pos);
        return 1;
    }
    cells[0] = lift_cell_at(terrain->map, pos, 0);
    cells[1] = lift_cell_at(terrain->map, pos, 1);
    if ((level - cells[0].floor) * (level - cells[1].floor) >= 0) {
        return 2;
    }
    cells[2] = lift_cell_at(terrain->map, pos, (level - cells[0].floor) / (cells[1].floor - cells[0].floor));
    return STANCE_LIMIT;
}

/* A lift that goes when it is stood on can be called only while it is more than a step away, or in the face.
 */
static bool comes_when_wanted(const Terrain *terrain, const Move *move, const Cell *from)
{
    const Cell *home = grid_cell(&terrain->map->grid, move->to);
    const float rise = move->folded ? 0 : home->floor - from->floor;
    return grid_style(&terrain->grid, home)->lift.start != LIFT_ON_STEP || fabsf(rise) > PLAYER_STEP_HEIGHT ||
           rise + home->ceiling - home->floor < PLAYER_EYE_HEIGHT;
}

/* The gentlest gait that some height of the two cells allows. */
static Barrier gait_with_lifts(const Terrain *terrain, Move *move)
{
    const Cell *from = grid_cell(&terrain->grid, move->from);
    const Cell *to = grid_cell(&terrain->grid, move->to);
    if (!((terrain_ground(terrain, move->from) | terrain_ground(terrain, move->to)) & GROUND_ROAMS)) {
        return gait_between(from, to, move->folded, &move->gait);
    }
    Cell starts[STANCE_LIMIT];
    Cell ends[STANCE_LIMIT];
    const int start_count = stances(terrain, move->from, to->floor, starts);
    const int end_count = stances(terrain, move->to, from->floor, ends);
    const bool one_lift = grid_same_entry(&terrain->grid, from, to) && !move->folded;
    Barrier best = BARRIER_LEDGE;
    for (int i = 0; i < start_count; i++) {
        for (int j = 0; j < end_count; j++) {
            if (one_lift ? i != j || i == STANCE_LIMIT - 1
                         : j > 0 && !comes_when_wanted(terrain, move, &starts[i])) {
                continue;
            }
            Gait gait;
            const Barrier barrier = gait_between(&starts[i], &ends[j], move->folded, &gait);
            if (best != BARRIER_NONE || (barrier == BARRIER_NONE && gait < move->gait)) {
                best = barrier;
                move->gait = gait;
            }
        }
    }
    return best;
}

Barrier terrain_barrier(const Terrain *terrain, CellPos pos)
{
    const Cell *cell = grid_cell(&terrain->grid, pos);
    if (cell->shape == SHAPE_WALL) {
        const bool pushes =
            grid_contains(&terrain->grid, pos) && grid_skin(&terrain->grid, cell)->push_cells > 0;
        return pushes ? BARRIER_PUSH_WALL : BARRIER_WALL;
    }
    const CellStyle *style = grid_style(&terrain->grid, cell);
    if (cell->shape == SHAPE_WINDOW && !style->passable) {
        return BARRIER_WINDOW;
    }
    if (cell->shape == SHAPE_DOOR && style->tag && cell->slide < 1) {
        return BARRIER_SHUT_DOOR;
    }
    if (cell->shape == SHAPE_DOOR && !style->tag && !keys_open(terrain->keys, style->lock)) {
        return BARRIER_LOCK;
    }
    Vec2 footing;
    const bool filled =
        (terrain_ground(terrain, pos) & GROUND_CROWDED) && !terrain_footing(terrain, pos, &footing);
    return filled ? BARRIER_POST : BARRIER_NONE;
}

Vec2 move_gate(const Move *move)
{
    const Vec2 ahead = side_direction(move->side);
    return vec2_along(vec2_along(cell_pos_centre(move->from), ahead, 0.5F), vec2_right(ahead), move->gate);
}

/* Whether the player gets between a cell's footing and a point on its edge. Someone who starts among posts
 * that leave no footing is let out. */
static bool reaches_gate(const Terrain *terrain, CellPos pos, Vec2 gate)
{
    Vec2 footing;
    return !terrain_footing(terrain, pos, &footing) || !terrain_post_between(terrain, pos, footing, gate, 0);
}

static bool choose_gate(const Terrain *terrain, const Fold *fold, Move *move)
{
    if (!((terrain_ground(terrain, move->from) | terrain_ground(terrain, move->to)) & GROUND_CROWDED)) {
        return true;
    }
    const float gates[] = {0, FOOTING_SHIFT, -FOOTING_SHIFT};
    for (int i = 0; i < COUNT_OF(gates); i++) {
        move->gate = gates[i];
        const Vec2 gate = move_gate(move);
        if (reaches_gate(terrain, move->from, gate) &&
            reaches_gate(terrain, move->to, vec3_xy(fold_point(fold, vec3_make(gate, 0))))) {
            return true;
        }
    }
    return false;
}

static bool is_door_edge(const Cell *cell, Side heading)
{
    return cell->shape == SHAPE_DOOR &&
           side_is_east_or_west(heading) == side_is_east_or_west((Side)cell->heading);
}

Barrier terrain_step(const Terrain *terrain, CellPos from, Side side, Move *move)
{
    const Neighbour next = grid_neighbour(&terrain->grid, from, side);
    *move = (Move){.from = from, .to = next.pos, .side = side, .length = 1, .folded = next.folded};
    Barrier barrier = terrain_barrier(terrain, next.pos);
    if (barrier != BARRIER_NONE) {
        return barrier;
    }
    if (is_door_edge(grid_cell(&terrain->grid, next.pos), fold_side(&next.fold, side))) {
        return BARRIER_WALL;
    }
    barrier = gait_with_lifts(terrain, move);
    if (barrier != BARRIER_NONE) {
        return barrier;
    }
    return choose_gate(terrain, &next.fold, move) ? BARRIER_NONE : BARRIER_POST;
}

/* Whether a cell is open, is no lift, and has none of these bits of Ground. */
static bool is_open_without(const Terrain *terrain, CellPos pos, unsigned grounds)
{
    const Cell *cell = grid_cell(&terrain->grid, pos);
    return cell->shape == SHAPE_OPEN && !(terrain_ground(terrain, pos) & grounds) &&
           grid_style(&terrain->grid, cell)->lift.start == LIFT_NONE;
}

int terrain_push_length(const Terrain *terrain, CellPos wall, Side heading)
{
    const Grid *grid = &terrain->grid;
    const Cell *home = grid_cell(grid, wall);
    int length = 0;
    for (CellPos pos = cell_pos_step(wall, heading);
         length < grid_style(grid, home)->push_cells &&
         is_open_without(terrain, pos, GROUND_GOODS | GROUND_PORTAL) &&
         fabsf(grid_cell(grid, pos)->floor - home->floor) < TRACK_TOLERANCE;
         pos = cell_pos_step(pos, heading)) {
        length++;
    }
    return length;
}

static bool find_leap(const Terrain *terrain, CellPos from, Side side, Move *move)
{
    const Grid *grid = &terrain->grid;
    const CellPos over = cell_pos_step(from, side);
    const CellPos to = cell_pos_step(over, side);
    const Cell *start = grid_cell(grid, from);
    const Cell *gap = grid_cell(grid, over);
    const bool is_pit = gap->floor < start->floor - PLAYER_STEP_HEIGHT;
    if (gap->shape != SHAPE_OPEN ||
        !(is_pit || (grid_style(grid, gap)->damage > 0 && gap->floor <= start->floor))) {
        return false;
    }
    const Cell *end = grid_cell(grid, to);
    const float top = max_float(start->floor, end->floor);
    const float roof = min_float(gap->ceiling, min_float(start->ceiling, end->ceiling));
    *move = (Move){.from = from, .to = to, .side = side, .gait = GAIT_LEAP, .length = 2};
    return !((start->linked | gap->linked) >> side & 1) && is_open_without(terrain, from, GROUND_CROWDED) &&
           is_open_without(terrain, over, GROUND_MARKED | GROUND_CROWDED) &&
           is_open_without(terrain, to, GROUND_CROWDED) && end->floor >= gap->floor &&
           end->floor <= start->floor + PLAYER_STEP_HEIGHT && roof - top >= PLAYER_HEIGHT;
}

/* Whether a cell is bare, changeless floor that someone at `level` walks across. */
static bool is_level_floor(const Terrain *terrain, CellPos pos, float level)
{
    const Cell *cell = grid_cell(&terrain->grid, pos);
    return is_open_without(terrain, pos, GROUND_SHIFTS | GROUND_MARKED) && !cell->linked &&
           cell->floor <= level + PLAYER_STEP_HEIGHT / 2 && cell->floor >= level - PLAYER_STEP_HEIGHT / 2 &&
           cell->ceiling >= level + PLAYER_STEP_HEIGHT / 2 + PLAYER_HEIGHT;
}

/* Follows the line between two rows of cells until the first row has a footing again. */
static bool squeeze_along(const Terrain *terrain, Side beside, Move *move)
{
    const float level = grid_cell(&terrain->grid, move->from)->floor;
    const Vec2 gate = move_gate(move);
    CellPos pos = move->from;
    for (int length = 0; length <= SQUEEZE_LIMIT + 1; length++, pos = cell_pos_step(pos, move->side)) {
        if (!is_level_floor(terrain, pos, level) ||
            !is_level_floor(terrain, cell_pos_step(pos, beside), level)) {
            return false;
        }
        const Vec2 entry = vec2_along(gate, side_direction(move->side), (float)length - 1);
        const Vec2 leaving = vec2_add(entry, side_direction(move->side));
        if (length > 1 && terrain_barrier(terrain, pos) == BARRIER_NONE) {
            move->to = pos;
            move->length = length;
            return reaches_gate(terrain, move->from, gate) && reaches_gate(terrain, pos, entry);
        }
        if (length > 0 && terrain_post_between(terrain, pos, entry, leaving, 0)) {
            return false;
        }
    }
    return false;
}

static bool find_squeeze(const Terrain *terrain, CellPos from, Side side, Move *move)
{
    for (int right = 1; right >= -1; right -= 2) {
        *move = (Move){.from = from, .side = side, .gait = GAIT_SQUEEZE, .gate = 0.5F * (float)right};
        if (squeeze_along(terrain, side_turn(side, right), move)) {
            return true;
        }
    }
    return false;
}

Vec2 move_corner(const Move *move)
{
    return vec2_along(move_gate(move), side_direction(move->side), CORNER_INSET);
}

static bool find_sidle(const Terrain *terrain, CellPos from, Side side, int right, Move *move)
{
    const Grid *grid = &terrain->grid;
    const CellPos past = cell_pos_step(from, side);
    const Side onward = side_turn(side, right);
    const Cell *start = grid_cell(grid, from);
    *move = (Move){from, cell_pos_step(past, onward),          side, GAIT_SIDLE,
                   2,    (0.5F - CORNER_INSET) * (float)right, false};
    const Cell *end = grid_cell(grid, move->to);
    const Vec2 corner = move_corner(move);
    Gait gait;
    return !start->linked && is_level_floor(terrain, past, start->floor) &&
           terrain_barrier(terrain, move->to) == BARRIER_NONE && !is_door_edge(end, onward) &&
           !grid_style(grid, start)->lift.start && !grid_style(grid, end)->lift.start &&
           gait_between(start, end, false, &gait) == BARRIER_NONE &&
           fabsf(end->floor - start->floor) <= PLAYER_STEP_HEIGHT / 2 &&
           !terrain_post_between(terrain, past, corner, corner, 0) && reaches_gate(terrain, from, corner) &&
           reaches_gate(terrain, move->to, corner);
}

int terrain_moves(const Terrain *terrain, CellPos from, Side side, Move moves[MOVES_PER_SIDE])
{
    const Barrier barrier = terrain_step(terrain, from, side, &moves[0]);
    int count = barrier == BARRIER_NONE;
    if (barrier != BARRIER_POST) {
        return count + find_leap(terrain, from, side, &moves[count]);
    }
    count += find_squeeze(terrain, from, side, &moves[count]);
    count += find_sidle(terrain, from, side, 1, &moves[count]);
    return count + find_sidle(terrain, from, side, -1, &moves[count]);
}
