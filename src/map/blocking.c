#include "gloamgate/map/blocking.h"

#define THROUGH_SHUT_DOOR 0.35F
#define THROUGH_WINDOW 0.7F
#define AJAR 0.1F
#define TRACK_TOLERANCE 0.01F /* a push-wall slides on level floor only */

Gap grid_gap_at(const Grid *grid, Vec3 point)
{
    const CellPos pos = cell_pos_at(vec3_xy(point));
    const Cell *cell = grid_cell(grid, pos);
    if (!cell->shaped) {
        return (Gap){cell->floor, cell->ceiling};
    }
    const Storey storey = grid_storey_at(grid, pos, point);
    return storey_gap(&storey, pos, vec3_xy(point), 0);
}

bool grid_is_open_at(const Grid *grid, Vec3 point)
{
    const CellPos pos = cell_pos_at(vec3_xy(point));
    Storeys storeys;
    grid_storeys(grid, pos, vec3_xy(point), &storeys);
    if (storeys.count == 0) {
        return false;
    }
    const Storey *storey = storeys_find(&storeys, pos, point);
    const Gap gap = storey_gap(storey, pos, vec3_xy(point), 0);
    return point.z >= gap.floor && (point.z <= gap.ceiling || storey->sky);
}

Gap fixture_gap(const Grid *grid, CellPos pos, Vec2 point)
{
    const Cell *cell = grid_cell(grid, pos);
    const Storey storey = cell_feature_storey(grid, cell);
    const Gap gap = storey_gap(&storey, pos, point, 0);
    const float height = grid_style(grid, cell)->window_height;
    return (Gap){gap.floor, height > 0 ? min_float(gap.floor + height, gap.ceiling) : gap.ceiling};
}

/* One that fills an open-air storey goes on up into the sky. */
static bool covers(const Grid *grid, CellPos pos, Blocked what, Vec3 point)
{
    const Cell *cell = grid_cell(grid, pos);
    const Storey storey = cell_feature_storey(grid, cell);
    const Gap room = storey_gap(&storey, pos, vec3_xy(point), 0);
    if (what != BLOCKS_BODIES && grid_style(grid, cell)->window_height > 0 &&
        point.z > fixture_gap(grid, pos, vec3_xy(point)).ceiling) {
        return false;
    }
    return cell_storey_count(grid, cell) == 1 ||
           (point.z >= room.floor && (point.z <= room.ceiling || storey.sky));
}

bool fixture_blocks_at(const Grid *grid, CellPos pos, Blocked what, Vec3 point)
{
    return fixture_blocks(grid, grid_cell(grid, pos), what) && covers(grid, pos, what, point);
}

bool pane_blocks_at(const Grid *grid, CellPos pos, Blocked what, Vec3 point)
{
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    return style->filling == FILLING_PANE && panel_blocks(style, what) && covers(grid, pos, what, point);
}

bool cell_hides_all(const Grid *grid, const Cell *cell)
{
    return cell_is_wall(cell) ||
           (cell_is_empty(cell) && cell_is_closed(cell) && !grid_style(grid, cell)->sky);
}

bool fixture_hides_all(const Grid *grid, const Cell *cell)
{
    return fixture_blocks(grid, cell, BLOCKS_SIGHT) && grid_style(grid, cell)->window_height == 0 &&
           cell_storey_count(grid, cell) == 1;
}

bool cell_lets_bodies_through(const Grid *grid, const Cell *cell, float least_slide)
{
    const CellStyle *style = grid_style(grid, cell);
    if (cell->shaped && style->filling == FILLING_PANE) {
        return !panel_blocks(style, BLOCKS_BODIES);
    }
    return cell_is_door(cell) ? cell->slide >= least_slide
                              : !cell_is_wall(cell) && !fixture_blocks(grid, cell, BLOCKS_BODIES);
}

bool cell_is_door_edge(const Cell *cell, Side heading)
{
    return cell_is_door(cell) && side_is_east_or_west(heading) == side_is_east_or_west((Side)cell->heading);
}

float cell_sound_share(const Grid *grid, const Cell *cell)
{
    if (cell_is_filled(cell)) {
        return 0;
    }
    if (cell_is_closed(cell)) {
        return THROUGH_SHUT_DOOR;
    }
    if (!fixture_blocks(grid, cell, BLOCKS_BULLETS)) {
        return cell_carries_noise(grid, cell) ? 1 : THROUGH_WINDOW;
    }
    return cell_is_door(cell) ? lerp(THROUGH_SHUT_DOOR, 1, cell->slide) : THROUGH_WINDOW;
}

bool cell_carries_noise(const Grid *grid, const Cell *cell)
{
    const CellStyle *style = grid_style(grid, cell);
    if (cell->shaped && style->filling == FILLING_PANE) {
        return !panel_blocks(style, BLOCKS_BULLETS);
    }
    return cell_has_panel(cell) ? cell->slide > AJAR || !fixture_blocks(grid, cell, BLOCKS_BULLETS)
                                : !cell_is_filled(cell) && !cell_is_closed(cell);
}

bool cell_takes_push_wall(const Grid *grid, const Cell *cell, const Cell *home)
{
    return cell_is_empty(cell) && grid_style(grid, cell)->lift.start == LIFT_NONE &&
           fabsf(cell->floor - home->floor) < TRACK_TOLERANCE;
}

Gap lift_gap(const Grid *start, CellPos pos, float progress)
{
    const Cell *cell = grid_cell(start, pos);
    const LiftSpec *lift = &grid_style(start, cell)->lift;
    const Gap far = {lift->moves_floor ? lift->floor : cell->floor,
                     lift->moves_ceiling ? lift->ceiling : cell->ceiling};
    return progress == 1
               ? far
               : (Gap){lerp(cell->floor, far.floor, progress), lerp(cell->ceiling, far.ceiling, progress)};
}
