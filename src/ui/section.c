#include "section.h"

#define FINE_CELL_SIZE 12.0F

static bool is_open(const Storey *storey)
{
    return face_lowest(&storey->floor) < face_highest(&storey->ceiling);
}

ZoneSection section_of_zone(const Grid *grid, CellPos pos, bool inside, float height)
{
    const Cell *cell = grid_cell(grid, pos);
    Storeys storeys;
    cell_storeys(grid, cell, inside, &storeys);
    ZoneSection section = {0};
    bool above_it = false;
    for (const Storey *storey = storeys.items; storey < storeys.items + storeys.count; storey++) {
        if (!is_open(storey)) {
            continue;
        }
        if (section.open && !above_it) {
            section.covered = true;
            break;
        }
        section = (ZoneSection){true, face_is_arched(&storey->ceiling), *storey};
        above_it = height >= face_highest(&storey->ceiling);
    }
    section.open &= !above_it || height >= cell->ceiling ||
                    section.storey.number == storeys.items[storeys.count - 1].number;
    return section;
}

ZoneSection section_at(const Grid *grid, CellPos pos, Vec3 point)
{
    const Outline *outline = &grid_style(grid, grid_cell(grid, pos))->outline;
    return section_of_zone(grid, pos, outline_contains(outline, pos, vec3_xy(point)), point.z);
}

int section_storey(const Grid *grid, CellPos pos, float height)
{
    return grid_cell(grid, pos)->shaped
               ? section_at(grid, pos, vec3_make(cell_pos_centre(pos), height)).storey.number
               : 0;
}

bool section_stops_sight(const GridWalk *walk, float height, float *t)
{
    const CellStyle *style = grid_style(walk->grid, walk->cell);
    FixtureHit hit;
    if (fixture_blocks(walk->grid, walk->cell, BLOCKS_SIGHT) &&
        section_storey(walk->grid, walk->pos, height) == style->storey && grid_walk_fixture(walk, &hit)) {
        *t = hit.t;
        return true;
    }
    ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1];
    const int count = walk->cell->shaped ? outline_runs(&style->outline, walk->pos, walk->origin,
                                                        walk->direction, walk->enter, walk->leave, runs)
                                         : 0;
    for (int i = 0; i < count; i++) {
        const bool at_pane = i > 0 && style->filling == FILLING_PANE && style->stops_sight;
        if (at_pane || !section_of_zone(walk->grid, walk->pos, runs[i].inside, height).open) {
            *t = runs[i].from;
            return true;
        }
    }
    return false;
}

/* Marching squares: the outline is taken to be straight across each. */
ZonePiece section_piece(const Outline *outline, CellPos pos, bool inside, int steps, int index)
{
    static const CellPos square[4] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    const CellPos first = {index % steps, index / steps};
    Vec2 points[4];
    float distances[4];
    for (int i = 0; i < 4; i++) {
        points[i] = vec2_along(cell_pos_corner(pos),
                               (Vec2){(float)(first.x + square[i].x), (float)(first.y + square[i].y)},
                               1 / (float)steps);
        distances[i] = outline_distance(outline, pos, points[i], NULL);
    }
    ZonePiece piece = {0};
    for (int i = 0; i < 4; i++) {
        const int next = (i + 1) % 4;
        if ((distances[i] < 0) == inside) {
            piece.corners[piece.count++] = points[i];
        }
        if ((distances[i] < 0) != (distances[next] < 0)) {
            const Vec2 crossing = vec2_along(points[i], vec2_sub(points[next], points[i]),
                                             distances[i] / (distances[i] - distances[next]));
            piece.corners[piece.count++] = piece.border[piece.border_count++ % 2] = crossing;
        }
    }
    return piece;
}

int section_steps(const Outline *outline, float cell_size)
{
    return outline->type != OUTLINE_RING ? 1 : cell_size < FINE_CELL_SIZE ? 4 : 8;
}
