#include "gloamgate/map/blocking.h"

#define THROUGH_SHUT_DOOR 0.35F
#define THROUGH_WINDOW 0.7F
#define AJAR 0.1F
#define TRACK_TOLERANCE 0.01F /* a push-wall slides on level floor only */

bool fixture_blocks_at(const Grid *grid, const Cell *cell, Blocked what, float z)
{
    const bool goes_over = what != BLOCKS_BODIES && grid_style(grid, cell)->window_height > 0 &&
                           z > grid_fixture_top(grid, cell);
    return !goes_over && fixture_blocks(grid, cell, what);
}

bool cell_hides_all(const Grid *grid, const Cell *cell)
{
    return cell_is_wall(cell) ||
           (cell_is_empty(cell) && cell_is_closed(cell) && !grid_style(grid, cell)->sky);
}

bool fixture_hides_all(const Grid *grid, const Cell *cell)
{
    return fixture_blocks_at(grid, cell, BLOCKS_SIGHT, ENDLESS_HEIGHT);
}

bool cell_lets_bodies_through(const Grid *grid, const Cell *cell, float least_slide)
{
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
        return 1;
    }
    return cell_is_door(cell) ? lerp(THROUGH_SHUT_DOOR, 1, cell->slide) : THROUGH_WINDOW;
}

bool cell_carries_noise(const Grid *grid, const Cell *cell)
{
    return cell_has_panel(cell) ? cell->slide > AJAR || !fixture_blocks(grid, cell, BLOCKS_BULLETS)
                                : cell_is_empty(cell) && !cell_is_closed(cell);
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
