#include "solids.h"

#include <math.h>
#include <stdlib.h>

FacePoint solids_face(const ModelFace *face, Pair point)
{
    if (face->bend_count == 0) {
        return (FacePoint){face->height, {0, 0}, point};
    }
    const double at = face->along_y ? point.y : point.x;
    const ModelBend *a = face->bends;
    while (a + 2 < face->bends + face->bend_count && a[1].at < at) {
        a++;
    }
    const double slope = (a[1].rise - a->rise) / (a[1].at - a->at);
    const double run = a->run + (at - a->at) * hypot(1, slope);
    const Pair turned = face->arch ? (Pair){point.y, run} : (Pair){run, point.y};
    return (FacePoint){face->height + a->rise + slope * (at - a->at),
                       face->along_y ? (Pair){0, slope} : (Pair){slope, 0},
                       face->along_y ? (Pair){point.x, run} : turned};
}

const ModelFace *solids_floor(const ModelCell *cell, int storey)
{
    return storey > 0 ? &cell->slabs[storey - 1].top : &cell->floor;
}

const ModelFace *solids_ceiling(const ModelCell *cell, int storey)
{
    return storey < cell->slab_count ? &cell->slabs[storey].bottom : &cell->ceiling;
}

static bool is_within(const ModelOutline *outline, Pair point)
{
    const Pair spoke = {point.x - outline->centre.x, point.y - outline->centre.y};
    if (outline->type == MODEL_DIAGONAL) {
        return dot(spoke, outline->corner) > 0;
    }
    const double radius = sqrt(dot(spoke, spoke));
    return outline->type != MODEL_UNCUT && radius >= outline->inner && radius < outline->outer;
}

static bool has_slab(const ModelCell *cell, int slab, Pair point)
{
    return !cell->slabs[slab].cut || is_within(&cell->outline, point);
}

int solids_at(const ModelCell *cell, Pair point, double z)
{
    if (cell->shape == MODEL_CUT_WALL && is_within(&cell->outline, point)) {
        return SOLID_WALL;
    }
    if (z < solids_face(&cell->floor, point).z) {
        return SOLID_FLOOR;
    }
    for (int i = 0; i < cell->slab_count; i++) {
        if (has_slab(cell, i, point) && z >= solids_face(&cell->slabs[i].bottom, point).z &&
            z < solids_face(&cell->slabs[i].top, point).z) {
            return SOLID_SLAB + i;
        }
    }
    return !cell->sky && z > solids_face(&cell->ceiling, point).z ? SOLID_CEILING : SOLID_NONE;
}

int solids_storey(const ModelCell *cell, Pair point, double z)
{
    int storey = 0;
    for (int i = 0; i < cell->slab_count; i++) {
        storey = has_slab(cell, i, point) && z >= solids_face(&cell->slabs[i].top, point).z ? i + 1 : storey;
    }
    return storey;
}

bool solids_under_sky(const ModelCell *cell, Pair point, double z)
{
    bool clear = cell->sky;
    for (int i = solids_storey(cell, point, z); i < cell->slab_count; i++) {
        clear &= !has_slab(cell, i, point);
    }
    return clear;
}

typedef struct Search {
    const Line *line;
    double from, to;
    Meeting *found;
    int count;
} Search;

static void note(Search *search, Meeting meeting)
{
    if (meeting.depth > search->from && meeting.depth < search->to) {
        search->found[search->count++] = meeting;
    }
}

/* Each facet counts as an endless plane. Cutting the line once too often does no harm. */
static void meet_face(Search *search, const ModelFace *face)
{
    const Line *line = search->line;
    if (face->bend_count == 0) {
        note(search, (Meeting){(face->height - line->z) / line->climb, .type = MEETS_FLAT});
    }
    for (const ModelBend *a = face->bends; a + 1 < face->bends + face->bend_count; a++) {
        const double slope = (a[1].rise - a->rise) / (a[1].at - a->at);
        const double start = face->along_y ? line->origin.y : line->origin.x;
        const double rate = face->along_y ? line->direction.y : line->direction.x;
        const double above = face->height + a->rise + slope * (start - a->at) - line->z;
        note(search, (Meeting){above / (line->climb - slope * rate), .type = MEETS_FLAT});
    }
}

static void meet_circle(Search *search, Pair centre, double radius)
{
    const Line *line = search->line;
    const Pair spoke = {line->origin.x - centre.x, line->origin.y - centre.y};
    const double a = dot(line->direction, line->direction);
    const double b = dot(spoke, line->direction);
    const double discriminant = b * b - a * (dot(spoke, spoke) - radius * radius);
    for (int sign = -1; sign <= 1 && discriminant > 0 && radius > 0; sign += 2) {
        const double depth = (-b + sign * sqrt(discriminant)) / a;
        const Pair point = line_point(line, depth);
        const Pair ahead = {sign * (point.x - centre.x) / radius, sign * (point.y - centre.y) / radius};
        note(search, (Meeting){depth, MEETS_OUTLINE, ahead, -sign * radius});
    }
}

static void meet_outline(Search *search, const ModelOutline *outline)
{
    const Line *line = search->line;
    if (outline->type == MODEL_DIAGONAL) {
        const double rate = dot(line->direction, outline->corner);
        const double scale = copysign(sqrt(0.5), rate);
        const Pair apart = {outline->centre.x - line->origin.x, outline->centre.y - line->origin.y};
        note(search, (Meeting){dot(apart, outline->corner) / rate,
                               MEETS_OUTLINE,
                               {outline->corner.x * scale, outline->corner.y * scale},
                               0});
    } else if (outline->type != MODEL_UNCUT) {
        meet_circle(search, outline->centre, outline->inner);
        meet_circle(search, outline->centre, outline->outer);
    }
}

static int near_first(const void *left, const void *right)
{
    const double gap = ((const Meeting *)left)->depth - ((const Meeting *)right)->depth;
    return (gap > 0) - (gap < 0);
}

int solids_meet(const ModelCell *cell, const Line *line, double from, double to, Meeting *meetings)
{
    Search search = {line, from, to, meetings, 0};
    meet_outline(&search, &cell->outline);
    for (int storey = 0; storey <= cell->slab_count; storey++) {
        meet_face(&search, solids_floor(cell, storey));
        meet_face(&search, solids_ceiling(cell, storey));
    }
    qsort(meetings, (size_t)search.count, sizeof *meetings, near_first);
    return search.count;
}
