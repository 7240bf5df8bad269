#include "gloamgate/map/visible_set.h"

#include "gloamgate/map/grid_walk.h"

#include <string.h>

/* Lines in the fan for each cell of radius: at the rim they are about a third of a cell apart. */
enum { LINES_PER_CELL = 20, FORKS_PER_LINE = 8 };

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

/* Whether this storey leads somewhere else than all those under it. */
static bool storey_forks(const GridWalk *walk, int storey)
{
    const PortalLink *link = grid_link(walk->grid, walk->pos, storey, walk->leaving);
    for (int below = 0; below < storey; below++) {
        if (grid_link(walk->grid, walk->pos, below, walk->leaving) == link) {
            return false;
        }
    }
    return true;
}

/* Where a portal is on one storey only, the line goes both ways. */
static void follow(VisibleSet *visible, GridWalk *walk, float radius, int *forks)
{
    while (walk->enter <= radius && walk->crossings <= CROSSING_LIMIT) {
        if (grid_contains(walk->grid, walk->pos)) {
            note(visible, walk);
        }
        if (ends_view(walk)) {
            return;
        }
        for (int storey = 1; walk->cell->linked && storey < cell_storey_count(walk->grid, walk->cell);
             storey++) {
            if (*forks > 0 && storey_forks(walk, storey)) {
                --*forks;
                GridWalk upper = *walk;
                upper.storey = storey;
                grid_walk_step(&upper);
                follow(visible, &upper, radius, forks);
            }
        }
        walk->storey = 0;
        grid_walk_step(walk);
    }
}

void visible_set_build(VisibleSet *visible, const Grid *grid, Vec2 viewer, float radius)
{
    visible->cells.count = 0;
    memset(visible->buckets, 0, sizeof visible->buckets);
    const int lines = LINES_PER_CELL * (floor_int(radius) + 1);
    for (int line = 0; line < lines; line++) {
        GridWalk walk;
        grid_walk_begin(&walk, grid, viewer, vec2_from_angle(360 * ((float)line + 0.5F) / (float)lines));
        int forks = FORKS_PER_LINE;
        follow(visible, &walk, radius, &forks);
    }
}

void visible_set_free(VisibleSet *visible)
{
    ARRAY_FREE(&visible->cells);
    memset(visible->buckets, 0, sizeof visible->buckets);
}
