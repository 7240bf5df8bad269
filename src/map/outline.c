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

/* Lowers `distance` to that of the nearest point which the zone has on one edge of the cell. */
static void try_edge(const Outline *outline, CellPos pos, bool inside, Side side, Vec2 point, float *distance,
                     Vec2 *normal)
{
    const Vec2 middle = vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
    const Vec2 along = vec2_right(side_direction(side));
    ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1];
    const int count = outline_runs(outline, pos, middle, along, -0.5F, 0.5F, runs);
    for (int i = 0; i < count; i++) {
        const float t = clamp_float(vec2_dot(vec2_sub(point, middle), along), runs[i].from, runs[i].to);
        const Vec2 away = vec2_sub(point, vec2_along(middle, along, t));
        if (runs[i].inside == inside && vec2_length(away) < *distance) {
            *distance = vec2_length(away);
            *normal = *distance > 0 ? vec2_unit(away) : side_direction(side);
        }
    }
}

float outline_zone_distance(const Outline *outline, CellPos pos, bool inside, Vec2 point, Vec2 *normal)
{
    const float sign = inside ? 1 : -1;
    const float to_outline = sign * outline_distance(outline, pos, point, normal);
    *normal = vec2_scale(*normal, sign);
    if (cell_pos_equal(cell_pos_at(vec2_along(point, *normal, -max_float(to_outline, 0))), pos)) {
        return to_outline;
    }
    float distance = ENDLESS_RADIUS;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        try_edge(outline, pos, inside, side, point, &distance, normal);
    }
    return distance;
}
