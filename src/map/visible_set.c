#include "gloamgate/map/visible_set.h"

#include "gloamgate/map/grid_walk.h"

#include <string.h>

/* Lines in the fan for each cell of radius: at the rim they are about a third of a cell apart. */
enum { LINES_PER_CELL = 20 };

static int bucket_of(CellPos pos)
{
    return (int)(((unsigned)pos.y * 37 + (unsigned)pos.x) % VISIBLE_SET_BUCKETS);
}

const VisibleCell *visible_set_find(const VisibleSet *visible, CellPos pos, const VisibleCell *after)
{
    for (int number = after ? after->next : visible->buckets[bucket_of(pos)]; number != 0;) {
        const VisibleCell *visible_cell = &visible->cells.items[number - 1];
        if (cell_pos_equal(visible_cell->pos, pos)) {
            return visible_cell;
        }
        number = visible_cell->next;
    }
    return NULL;
}

static void note(VisibleSet *visible, const GridWalk *walk)
{
    for (const VisibleCell *known = NULL; (known = visible_set_find(visible, walk->pos, known));) {
        if (transform_equal(&known->transform, &walk->transform)) {
            return;
        }
    }
    int *bucket = &visible->buckets[bucket_of(walk->pos)];
    ARRAY_PUSH(&visible->cells, (VisibleCell){walk->pos, walk->transform, *bucket});
    *bucket = visible->cells.count;
}

static bool ends_view(const GridWalk *walk)
{
    FixtureHit hit;
    return cell_hides_all(walk->grid, walk->cell) ||
           (!cell_is_empty(walk->cell) && fixture_hides_all(walk->grid, walk->cell) &&
            grid_walk_fixture(walk, &hit));
}

void visible_set_build(VisibleSet *visible, const Grid *grid, Vec2 viewer, float radius)
{
    visible->cells.count = 0;
    memset(visible->buckets, 0, sizeof visible->buckets);
    const int lines = LINES_PER_CELL * (floor_int(radius) + 1);
    for (int line = 0; line < lines; line++) {
        GridWalk walk;
        grid_walk_begin(&walk, grid, viewer, vec2_from_angle(360 * ((float)line + 0.5F) / (float)lines));
        while (walk.enter <= radius && walk.crossings <= CROSSING_LIMIT) {
            if (grid_contains(grid, walk.pos)) {
                note(visible, &walk);
            }
            if (ends_view(&walk)) {
                break;
            }
            grid_walk_step(&walk);
        }
    }
}

void visible_set_free(VisibleSet *visible)
{
    ARRAY_FREE(&visible->cells);
    memset(visible->buckets, 0, sizeof visible->buckets);
}
