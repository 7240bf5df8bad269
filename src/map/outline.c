#include "gloamgate/map/outline.h"

#define HALF_ROOT_TWO 0.70710678F

/* From the solid corner across the diagonal. */
static Vec2 corner_normal(const Outline *outline)
{
    return (Vec2){outline->point.x > 0 ? -HALF_ROOT_TWO : HALF_ROOT_TWO,
                  outline->point.y > 0 ? -HALF_ROOT_TWO : HALF_ROOT_TWO};
}

float outline_distance(const Outline *outline, CellPos pos, Vec2 point, Vec2 *normal)
{
    Vec2 outward = {1, 0};
    float distance = ENDLESS_RADIUS;
    if (outline->type == OUTLINE_CORNER) {
        outward = corner_normal(outline);
        distance = vec2_dot(vec2_sub(point, cell_pos_centre(pos)), outward);
    } else if (outline->type == OUTLINE_RING) {
        const Vec2 spoke = vec2_sub(point, outline_point(outline, pos));
        const float radius = vec2_length(spoke);
        const bool nearer_hole = outline->inner > 0 && outline->inner - radius > radius - outline->outer;
        outward = radius > 0 ? vec2_scale(spoke, (nearer_hole ? -1 : 1) / radius) : outward;
        distance = nearer_hole ? outline->inner - radius : radius - outline->outer;
    }
    if (normal) {
        *normal = outward;
    }
    return distance;
}

/* The values of t at which a line meets the outline, in order, and whether it comes from the inside. */
typedef struct Crossings {
    float at[OUTLINE_CROSSING_LIMIT];
    int count;
    bool starts_inside;
} Crossings;

static Crossings cross_diagonal(const Outline *outline, CellPos pos, Vec2 start, Vec2 direction)
{
    Vec2 normal;
    const float distance = outline_distance(outline, pos, start, &normal);
    const float rate = vec2_dot(direction, normal);
    return rate == 0 ? (Crossings){.starts_inside = distance < 0}
                     : (Crossings){{-distance / rate}, 1, rate > 0};
}

static Crossings cross_ring(const Outline *outline, CellPos pos, Vec2 start, Vec2 direction)
{
    const float speed_squared = vec2_dot(direction, direction);
    if (speed_squared == 0) {
        return (Crossings){.starts_inside = outline_contains(outline, pos, start)};
    }
    const Vec2 spoke = vec2_sub(start, outline_point(outline, pos));
    const float nearest = -vec2_dot(spoke, direction) / speed_squared;
    const Vec2 miss = vec2_along(spoke, direction, nearest);
    const float outer_chord = (outline->outer * outline->outer - vec2_dot(miss, miss)) / speed_squared;
    const float inner_chord = (outline->inner * outline->inner - vec2_dot(miss, miss)) / speed_squared;
    if (outer_chord <= 0) {
        return (Crossings){.count = 0};
    }
    const float outer = sqrtf(outer_chord);
    if (inner_chord <= 0) {
        return (Crossings){{nearest - outer, nearest + outer}, 2, false};
    }
    const float inner = sqrtf(inner_chord);
    return (Crossings){{nearest - outer, nearest - inner, nearest + inner, nearest + outer}, 4, false};
}

int outline_runs(const Outline *outline, CellPos pos, Vec2 origin, Vec2 direction, float from, float to,
                 ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1])
{
    /* Measuring from where the line enters keeps the precision that a distant origin would lose. */
    const Vec2 start = vec2_along(origin, direction, from);
    const Crossings crossings = outline->type == OUTLINE_CORNER
                                    ? cross_diagonal(outline, pos, start, direction)
                                : outline->type == OUTLINE_RING ? cross_ring(outline, pos, start, direction)
                                                                : (Crossings){.count = 0};
    int count = 1;
    runs[0] = (ZoneRun){from, to, crossings.starts_inside};
    for (int i = 0; i < crossings.count && crossings.at[i] < to - from; i++) {
        ZoneRun *last = &runs[count - 1];
        if (crossings.at[i] <= 0) {
            last->inside = !last->inside;
        } else {
            last->to = from + crossings.at[i];
            runs[count++] = (ZoneRun){last->to, to, !last->inside};
        }
    }
    return count;
}
