#include "gloamgate/map/visible_set.h"

#include "gloamgate/map/grid_walk.h"

#include <string.h>

/* Lines in the fan for each cell of radius: at the rim they are about a third of a cell apart. */
enum { LINES_PER_CELL = 20, FORKS_PER_LINE = 8 };

/* Nearly all of the time goes on cells that many lines reach with no portal on the way. Those within this
 * square round the viewer are marked, so that they are looked up once. */
enum { DIRECT_SPAN = 128 };

typedef struct DirectCells {
    CellPos corner;
    uint8_t bits[DIRECT_SPAN][DIRECT_SPAN / 8];
} DirectCells;

static bool is_first_visit(DirectCells *direct, const GridWalk *walk)
{
    const unsigned x = (unsigned)(walk->pos.x - direct->corner.x),
                   y = (unsigned)(walk->pos.y - direct->corner.y);
    if (walk->crossings > 0 || x >= DIRECT_SPAN || y >= DIRECT_SPAN) {
        return true;
    }
    const uint8_t before = direct->bits[y][x / 8];
    direct->bits[y][x / 8] = (uint8_t)(before | 1U << x % 8);
    return direct->bits[y][x / 8] != before;
}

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
static void follow(VisibleSet *visible, DirectCells *direct, GridWalk *walk, float radius, int *forks)
{
    while (walk->enter <= radius && walk->crossings <= CROSSING_LIMIT) {
        if (is_first_visit(direct, walk) && grid_contains(walk->grid, walk->pos)) {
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
                follow(visible, direct, &upper, radius, forks);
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
    DirectCells direct = {
        .corner = {floor_int(viewer.x) - DIRECT_SPAN / 2, floor_int(viewer.y) - DIRECT_SPAN / 2}};
    const int lines = LINES_PER_CELL * (floor_int(radius) + 1);
    for (int line = 0; line < lines; line++) {
        GridWalk walk;
        grid_walk_begin(&walk, grid, viewer, vec2_from_angle(360 * ((float)line + 0.5F) / (float)lines));
        int forks = FORKS_PER_LINE;
        follow(visible, &direct, &walk, radius, &forks);
    }
}

void visible_set_free(VisibleSet *visible)
{
    ARRAY_FREE(&visible->cells);
    memset(visible->buckets, 0, sizeof visible->buckets);
}
