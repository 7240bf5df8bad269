#include "patches.h"

#define AIR_HEIGHT 0.5F
#define DIAGONAL 1.41421356F
#define EDGE_TOLERANCE 1e-3F

static float arc_radius(const Outline *outline, int arc)
{
    return arc == ARC_INNER ? outline->inner : outline->outer;
}

/* The part of a circle that lies in the cell, from where it first comes in to where it last leaves. */
static Arc arc_in_cell(Vec2 centre, float radius, CellPos pos)
{
    const Vec2 to_middle = vec2_sub(cell_pos_centre(pos), centre);
    if (max_float(fabsf(to_middle.x), fabsf(to_middle.y)) < 0.5F) {
        return (Arc){.sweep = radius > 0 && radius < DIAGONAL ? 360 : 0};
    }
    const float middle = vec2_angle(to_middle);
    float least = 180;
    float most = -180;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Vec2 out = side_direction(side);
        const float to_edge = vec2_dot(to_middle, out) + 0.5F;
        const float half_chord = sqrtf(max_float(radius * radius - to_edge * to_edge, 0));
        for (int sign = -1; sign <= 1 && fabsf(to_edge) <= radius; sign += 2) {
            const Vec2 spoke =
                vec2_along(vec2_scale(out, to_edge), vec2_right(out), (float)sign * half_chord);
            if (fabsf(vec2_dot(vec2_sub(spoke, to_middle), vec2_right(out))) <= 0.5F + EDGE_TOLERANCE) {
                const float turn = angle_between(middle, vec2_angle(spoke));
                least = min_float(least, turn);
                most = max_float(most, turn);
            }
        }
    }
    return (Arc){.start = middle + least, .sweep = radius > 0 ? max_float(most - least, 0) : 0};
}

void patches_add_outline(const Room *room, BakedRoom *layout)
{
    const Outline *outline = &room_style(room)->outline;
    for (int i = 0; i < ARC_COUNT && !room->inside && outline->type != OUTLINE_NONE; i++) {
        Arc *arc = &layout->arcs[i];
        if (outline->type == OUTLINE_RING) {
            *arc = arc_in_cell(outline_point(outline, room->pos), arc_radius(outline, i), room->pos);
            arc->patches = min_int((int)ceilf(arc->sweep / 90 - EDGE_TOLERANCE), ARC_PATCH_LIMIT);
        } else {
            arc->patches = i == ARC_OUTER;
        }
        arc->first_patch = layout->sample_count;
        layout->sample_count += arc->patches * face_patch_size(layout);
    }
}

FaceLine patches_on_outline(const Outline *outline, CellPos pos, const BakedRoom *layout, Vec2 point)
{
    Vec2 normal;
    outline_distance(outline, pos, point, &normal);
    const Arc *arc = &layout->arcs[ARC_OUTER];
    float share = vec2_dot(vec2_sub(point, cell_pos_centre(pos)), vec2_right(normal)) / DIAGONAL + 0.5F;
    if (outline->type == OUTLINE_RING) {
        const Vec2 spoke = vec2_sub(point, outline_point(outline, pos));
        arc = &layout->arcs[vec2_dot(spoke, normal) > 0 ? ARC_OUTER : ARC_INNER];
        share = angle_between(arc->start + arc->sweep / 2, vec2_angle(spoke)) / arc->sweep + 0.5F;
    }
    const float along = clamp_float(share, 0, 1) * (float)arc->patches;
    const int patch = min_int((int)along, arc->patches - 1);
    return (FaceLine){patch < 0 ? 0 : arc->first_patch + patch * face_patch_size(layout),
                      (along - (float)patch) * PATCH_STEPS, normal};
}

static ProfilePoint point_at_run(const HeightProfile *profile, float run)
{
    const ProfilePoint *a = profile->points;
    while (a + 2 < profile->points + profile->count && a[1].run < run) {
        a++;
    }
    const float share = (run - a->run) / (a[1].run - a->run);
    return (ProfilePoint){lerp(a->at, a[1].at, share), lerp(a->rise, a[1].rise, share), run};
}

Vec3 profile_normal(const HeightProfile *profile, float run)
{
    /* An arch's run counts from its crown. Its halves may lie in two cells, which must agree there. */
    const float reach = 0.125F;
    const float tilt = profile->run_per_cell == 0 ? min_float(fabsf(run) / reach, 1) : 1;
    const ProfilePoint before = point_at_run(profile, run - reach);
    const ProfilePoint after = point_at_run(profile, run + reach);
    const Vec2 normal = vec2_unit((Vec2){(before.rise - after.rise) * tilt, after.at - before.at});
    return profile->southward ? (Vec3){0, normal.x, normal.y} : (Vec3){normal.x, 0, normal.y};
}

static Probe flat_probe(const CellFace *face, CellPos pos, Vec2 within, float up)
{
    const HeightProfile *profile = face->profile;
    if (!profile) {
        return (Probe){vec3_make(vec2_add(cell_pos_corner(pos), within), face->height), {0, 0, up}};
    }
    float *share = profile->southward ? &within.y : &within.x;
    const ProfilePoint point =
        point_at_run(profile, lerp(profile->points[0].run, profile->points[profile->count - 1].run, *share));
    *share = point.at;
    return (Probe){vec3_make(vec2_add(cell_pos_corner(pos), within), face->height + point.rise),
                   vec3_scale(profile_normal(profile, point.run), up)};
}

static void place_line(const BakedRoom *layout, Vec2 point, Vec2 normal, Probe *probes)
{
    const float step = (layout->high - layout->low) / (float)layout->face_steps;
    for (int row = 0; row <= layout->face_steps; row++) {
        probes[row * PATCH_WIDTH] =
            (Probe){vec3_make(point, layout->low + step * (float)row), vec3_make(normal, 0)};
    }
}

static void place_arc(const Room *room, const BakedRoom *layout, int index, Probe *probes)
{
    const Outline *outline = &room_style(room)->outline;
    const Arc *arc = &layout->arcs[index];
    for (int i = 0; i < arc->patches * PATCH_WIDTH; i++) {
        const int patch = i / PATCH_WIDTH;
        const float share = (float)(i - patch) / (float)(arc->patches * PATCH_STEPS);
        Vec2 point = cell_pos_centre(room->pos);
        Vec2 normal;
        if (outline->type == OUTLINE_RING) {
            const Vec2 spoke = vec2_from_angle(arc->start + arc->sweep * share);
            point = vec2_along(outline_point(outline, room->pos), spoke, arc_radius(outline, index));
            normal = vec2_scale(spoke, index == ARC_INNER ? -1 : 1);
        } else {
            outline_distance(outline, room->pos, point, &normal);
            point = vec2_along(point, vec2_right(normal), (share - 0.5F) * DIAGONAL);
        }
        place_line(layout, point, normal,
                   probes + arc->first_patch + patch * face_patch_size(layout) + i % PATCH_WIDTH);
    }
}

void patches_place(const Room *room, const BakedRoom *layout, Probe *probes)
{
    for (int row = 0; row < PATCH_WIDTH; row++) {
        for (int column = 0; column < PATCH_WIDTH; column++) {
            const int i = row * PATCH_WIDTH + column;
            const Vec2 within = {(float)column / PATCH_STEPS, (float)row / PATCH_STEPS};
            const Vec2 point = vec2_add(cell_pos_corner(room->pos), within);
            const Gap gap = storey_gap(&room->storey, room->pos, point, 0);
            probes[PATCH_FLOOR + i] = flat_probe(&room->storey.floor, room->pos, within, 1);
            probes[PATCH_CEILING + i] = flat_probe(&room->storey.ceiling, room->pos, within, -1);
            probes[PATCH_AIR + i] = (Probe){
                .point = vec3_make(point, min_float(gap.floor + AIR_HEIGHT, (gap.floor + gap.ceiling) / 2))};
        }
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        for (int column = 0; column < PATCH_WIDTH && layout->face_patch[side] != 0; column++) {
            place_line(layout, side_point(room->pos, side, (float)column / PATCH_STEPS),
                       vec2_scale(side_direction(side), -1), probes + layout->face_patch[side] + column);
        }
    }
    for (int arc = 0; arc < ARC_COUNT; arc++) {
        place_arc(room, layout, arc, probes);
    }
}
