#include "gloamgate/map/height_profile.h"

/* A pointed arch is two arcs of this many degrees. */
#define POINTED_ARC 60.0F
#define SHORTEST_FACET 1e-4F

static void add_point(HeightProfile *profile, ProfilePoint point)
{
    profile->lowest = profile->count == 0 ? point.rise : min_float(profile->lowest, point.rise);
    profile->highest = profile->count == 0 ? point.rise : max_float(profile->highest, point.rise);
    profile->points[profile->count++] = point;
}

HeightProfile profile_of_slope(Side towards, float rise)
{
    const bool rises_onward = towards == SIDE_EAST || towards == SIDE_SOUTH;
    HeightProfile profile = {.southward = !side_is_east_or_west(towards),
                             .run_per_cell = sqrtf(1 + rise * rise)};
    add_point(&profile, (ProfilePoint){0, rises_onward ? 0 : rise, 0});
    add_point(&profile, (ProfilePoint){1, rises_onward ? rise : 0, profile.run_per_cell});
    return profile;
}

/* The whole arch, with `at` in cells from its first springing and `run` from its crown. */
static void trace_arch(const Arch *arch, ProfilePoint points[PROFILE_POINT_LIMIT])
{
    const int crown = ARCH_FACETS / 2;
    const float half_span = (float)arch->span / 2;
    const float arc = arch->pointed ? POINTED_ARC : 90;
    const Vec2 top = vec2_from_angle(arc);
    points[crown] = (ProfilePoint){half_span, 0, 0};
    for (int i = crown - 1; i >= 0; i--) {
        const Vec2 on_circle = vec2_from_angle(arc * (float)i / (float)crown);
        const float at = i == 0 ? 0 : half_span * (1 - on_circle.x) / (1 - top.x);
        const float rise = arch->rise * (on_circle.y / top.y - 1);
        const ProfilePoint *inner = &points[i + 1];
        const float run = inner->run - vec2_length((Vec2){inner->at - at, inner->rise - rise});
        points[i] = (ProfilePoint){at, rise, run};
        points[ARCH_FACETS - i] = (ProfilePoint){(float)arch->span - at, rise, -run};
    }
}

static int facet_of(const ProfilePoint *points, int count, float at)
{
    int facet = 0;
    while (facet + 2 < count && points[facet + 1].at < at) {
        facet++;
    }
    return facet;
}

static ProfilePoint point_at(const ProfilePoint *points, int count, float at)
{
    const ProfilePoint *a = &points[facet_of(points, count, at)];
    const float share = (at - a->at) / (a[1].at - a->at);
    return (ProfilePoint){at, lerp(a->rise, a[1].rise, share), lerp(a->run, a[1].run, share)};
}

HeightProfile profile_of_arch(const Arch *arch, int cell)
{
    ProfilePoint whole[PROFILE_POINT_LIMIT];
    trace_arch(arch, whole);
    const float first = (float)cell;
    HeightProfile profile = {.southward = arch->southward};
    add_point(&profile, point_at(whole, PROFILE_POINT_LIMIT, first));
    for (int i = 1; i < ARCH_FACETS; i++) {
        if (whole[i].at > first + SHORTEST_FACET && whole[i].at < first + 1 - SHORTEST_FACET) {
            add_point(&profile, whole[i]);
        }
    }
    add_point(&profile, point_at(whole, PROFILE_POINT_LIMIT, first + 1));
    for (int i = 0; i < profile.count; i++) {
        profile.points[i].at -= first;
    }
    return profile;
}

int profile_facet(const HeightProfile *profile, float at)
{
    return facet_of(profile->points, profile->count, at);
}

float profile_rise(const HeightProfile *profile, CellPos pos, Vec2 point)
{
    if (!profile) {
        return 0;
    }
    const float at = clamp_float(profile_coordinate(profile, pos, point), 0, 1);
    return point_at(profile->points, profile->count, at).rise;
}

Vec2 profile_gradient(const HeightProfile *profile, CellPos pos, Vec2 point)
{
    if (!profile) {
        return (Vec2){0, 0};
    }
    const ProfilePoint *a = &profile->points[profile_facet(profile, profile_coordinate(profile, pos, point))];
    const float slope = (a[1].rise - a->rise) / (a[1].at - a->at);
    return profile->southward ? (Vec2){0, slope} : (Vec2){slope, 0};
}

int profile_bends(const HeightProfile *profile, CellPos pos, Vec2 origin, Vec2 direction, float from,
                  float to, float bends[PROFILE_POINT_LIMIT])
{
    int count = 0;
    const float rate = !profile ? 0 : profile->southward ? direction.y : direction.x;
    for (int i = 1; profile && rate != 0 && i + 1 < profile->count; i++) {
        const float at = profile->points[rate > 0 ? i : profile->count - 1 - i].at;
        const float t = (at - profile_coordinate(profile, pos, origin)) / rate;
        if (t > from && t < to) {
            bends[count++] = t;
        }
    }
    bends[count++] = to;
    return count;
}

/* Where the rise reaches `least`, going by `step` from the end point `point`. */
static float first_at_least(const ProfilePoint *point, int step, float least)
{
    if (point->rise >= least) {
        return point->at;
    }
    while (point[step].rise < least) {
        point += step;
    }
    return lerp(point->at, point[step].at, (least - point->rise) / (point[step].rise - point->rise));
}

bool profile_above(const HeightProfile *profile, float least, float *from, float *to)
{
    if (least > profile->highest) {
        return false;
    }
    *from = first_at_least(&profile->points[0], 1, least);
    *to = first_at_least(&profile->points[profile->count - 1], -1, least);
    return true;
}
