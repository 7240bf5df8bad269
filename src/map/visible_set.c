#include "gloamgate/map/visible_set.h"

#include "gloamgate/map/grid_walk.h"

#include <string.h>

/* Lines in the fan for each cell of radius: at the rim they are about a third of a cell apart. */
enum { LINES_PER_CELL = 20 };

static int bucket_of(CellPos pos)
{
    return (int)(((unsigned)pos.y * 37 + (unsigned)pos.x) % SURVEY_BUCKETS);
}

const Glimpse *survey_find(const Survey *survey, CellPos pos, const Glimpse *after)
{
    for (int number = after ? after->next : survey->buckets[bucket_of(pos)]; number != 0;) {
        const Glimpse *glimpse = &survey->glimpses.items[number - 1];
        if (cell_pos_equal(glimpse->pos, pos)) {
            return glimpse;
        }
        number = glimpse->next;
    }
    return NULL;
}

static void note(Survey *survey, const Walk *walk)
{
    for (const Glimpse *known = NULL; (known = survey_find(survey, walk->pos, known));) {
        if (fold_equal(&known->fold, &walk->fold)) {
            return;
        }
    }
    int *bucket = &survey->buckets[bucket_of(walk->pos)];
    ARRAY_PUSH(&survey->glimpses, (Glimpse){walk->pos, walk->fold, *bucket});
    *bucket = survey->glimpses.count;
}

static bool ends_view(const Walk *walk)
{
    const Cell *cell = walk->cell;
    FixtureHit hit;
    if (cell->shape == SHAPE_OPEN) {
        return cell->ceiling <= cell->floor && !grid_style(walk->grid, cell)->sky;
    }
    const CellStyle *style = grid_style(walk->grid, cell);
    const bool opaque = cell->shape == SHAPE_BLOCK || (style->stops_sight && style->window_height == 0);
    return cell->shape == SHAPE_WALL || (opaque && walk_fixture(walk, &hit));
}

void survey_run(Survey *survey, const Grid *grid, Vec2 viewer, float radius)
{
    survey->glimpses.count = 0;
    memset(survey->buckets, 0, sizeof survey->buckets);
    const int lines = LINES_PER_CELL * (floor_int(radius) + 1);
    for (int line = 0; line < lines; line++) {
        Walk walk;
        walk_begin(&walk, grid, viewer, vec2_from_angle(360 * ((float)line + 0.5F) / (float)lines));
        while (walk.enter <= radius && walk.folds <= WALK_FOLD_LIMIT) {
            if (grid_contains(grid, walk.pos)) {
                note(survey, &walk);
            }
            if (ends_view(&walk)) {
                break;
            }
            walk_step(&walk);
        }
    }
}

void survey_free(Survey *survey)
{
    ARRAY_FREE(&survey->glimpses);
    memset(survey->buckets, 0, sizeof survey->buckets);
}
