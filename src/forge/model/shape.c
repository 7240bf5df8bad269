#include "model/shape.h"

#include <string.h>

static float length2(float x, float y)
{
    return sqrtf(x * x + y * y);
}

/* Rough stand-ins for atan2f and sinf, which would otherwise take a quarter of the time. */
static float quick_angle(float y, float x)
{
    const float ratio = (fabsf(x) - fabsf(y)) / (fabsf(x) + fabsf(y) + 1e-12F);
    const float angle = TAU / 8 * (1 - ratio * (1.25F - 0.25F * ratio * ratio));
    return copysignf(x < 0 ? TAU / 2 - angle : angle, y);
}

static float quick_sine(float radians)
{
    const float turns = radians / TAU + 64; /* kept positive, so that the cast rounds down */
    const float t = 1 - 2 * (turns - (float)(int)turns);
    return 4 * t * (1 - fabsf(t));
}

/* The distance to the overlap of two slabs that meet square, from the distance to each. */
static float corner_distance(float a, float b, float round)
{
    a += round;
    b += round;
    return lesser(greater(a, b), 0) + length2(greater(a, 0), greater(b, 0)) - round;
}

static float ellipsoid_distance(V3 radii, V3 p)
{
    const V3 once = {p.x / radii.x, p.y / radii.y, p.z / radii.z};
    const float reach = v3_length(once);
    const float slope = v3_length(v3(once.x / radii.x, once.y / radii.y, once.z / radii.z));
    return slope > 0 ? reach * (reach - 1) / slope : -radii.x;
}

static float limb_distance(V3 size, V3 p)
{
    const float radial = length2(p.x, p.z);
    const float sine = greater(lesser((size.x - size.z) / size.y, 0.99F), -0.99F);
    const float cosine = sqrtf(1 - sine * sine);
    const float along = cosine * p.y - sine * radial;
    if (along < 0) {
        return length2(radial, p.y) - size.x;
    }
    if (along > cosine * size.y) {
        return length2(radial, p.y - size.y) - size.z;
    }
    return radial * cosine + p.y * sine - size.x;
}

static float box_distance(const Primitive *shape, V3 p)
{
    const float plan = corner_distance(fabsf(p.x) - shape->size.x, fabsf(p.z) - shape->size.z, shape->round);
    return corner_distance(plan, fabsf(p.y) - shape->size.y, shape->round);
}

static float cone_distance(const Primitive *shape, V3 p)
{
    const V3 size = shape->size;
    const float slope = (size.z - size.x) / size.y;
    const float side = (length2(p.x, p.z) - size.x - slope * p.y) / length2(1, slope);
    return corner_distance(side, fabsf(p.y - size.y / 2) - size.y / 2, shape->round);
}

/* How far round from the nearest of `count` evenly spaced spokes a point is, as a length of arc. */
static float arc_from_spoke(float angle, float radius, int count)
{
    const float turns = angle / TAU * (float)count;
    return fabsf(turns - floorf(turns + 0.5F)) * TAU / (float)count * radius;
}

static float gear_distance(const Primitive *shape, V3 p)
{
    enum { SPOKES = 5, FEWEST_TEETH_FOR_SPOKES = 10 };
    const float outer = shape->size.x;
    const float radius = length2(p.x, p.y);
    const float angle = quick_angle(p.y, p.x);
    const float pitch = TAU * outer / (float)shape->teeth;
    const float root = outer - lesser(pitch * 0.45F, outer * 0.3F);
    const float flank =
        arc_from_spoke(angle, radius, shape->teeth) - pitch * 0.16F - (outer - radius) * 0.25F;
    float face = lesser(radius - root, greater(flank, radius - outer));
    if (shape->teeth >= FEWEST_TEETH_FOR_SPOKES) {
        const float window = greater(fabsf(radius - root * 0.53F) - root * 0.23F,
                                     outer * 0.07F - arc_from_spoke(angle, radius, SPOKES));
        face = greater(face, -window);
    }
    return corner_distance(face, fabsf(p.z) - shape->size.z, shape->round);
}

/* Inside is found by counting crossings towards +x, so a lathe needs no edge along its axis. */
static float outline_distance(const Primitive *shape, float x, float y)
{
    float nearest = INFINITY;
    bool inside = false;
    for (int i = 1; i < shape->point_count; i++) {
        const V2 a = shape->points[i - 1];
        const V2 b = shape->points[i];
        const V2 edge = {b.x - a.x, b.y - a.y};
        const V2 to = {x - a.x, y - a.y};
        const float t =
            saturate((to.x * edge.x + to.y * edge.y) / (edge.x * edge.x + edge.y * edge.y + 1e-12F));
        const V2 gap = {to.x - edge.x * t, to.y - edge.y * t};
        nearest = lesser(nearest, gap.x * gap.x + gap.y * gap.y);
        inside ^= (a.y > y) != (b.y > y) && (edge.x * to.y > edge.y * to.x) == (edge.y > 0);
    }
    return inside ? -sqrtf(nearest) : sqrtf(nearest);
}

static float plate_distance(const Primitive *shape, V3 p)
{
    const float outline = outline_distance(shape, p.x, p.y);
    const float face = corner_distance(outline, fabsf(p.z) - shape->size.z, 0);
    if (shape->round <= 0) {
        return face;
    }
    const float slope = shape->size.z / shape->round;
    return greater(face, (fabsf(p.z) + outline * slope) / length2(1, slope));
}

static float plain_distance(const Primitive *shape, V3 p)
{
    switch (shape->kind) {
    case SHAPE_ELLIPSOID:
        return ellipsoid_distance(shape->size, p);
    case SHAPE_LIMB:
        return limb_distance(shape->size, p);
    case SHAPE_BOX:
        return box_distance(shape, p);
    case SHAPE_CONE:
        return cone_distance(shape, p);
    case SHAPE_TORUS:
        return length2(length2(p.x, p.z) - shape->size.x, p.y) - shape->size.y;
    case SHAPE_GEAR:
        return gear_distance(shape, p);
    case SHAPE_LATHE:
        return outline_distance(shape, length2(p.x, p.z), p.y);
    case SHAPE_PLATE:
        return plate_distance(shape, p);
    }
    return INFINITY;
}

static float shape_distance(const Primitive *shape, V3 point)
{
    V3 p = placement_local_point(&shape->place, point);
    float scale = shape->place.scale;
    if (shape->flatten > 0) {
        p.z /= 1 - shape->flatten;
        scale *= 1 - shape->flatten;
    }
    float distance = plain_distance(shape, p);
    const float relief = shape->fold_depth + shape->rough;
    if (distance > 2 * relief + shape->hollow + shape->fillet) { /* too far off for the relief to matter */
        return (distance - relief - shape->hollow) * scale;
    }
    if (shape->folds > 0) {
        /* The pleats wander a little, as cloth does, and die away towards the axis. */
        const float angle = quick_angle(p.x, p.z);
        const float pleat = quick_sine(angle * (float)shape->folds + 1.3F * quick_sine(angle * 3 + p.y * 7));
        distance += shape->fold_depth * pleat * lesser(length2(p.x, p.z) / shape->high.x, 1);
        scale *= 0.8F;
    }
    if (shape->rough > 0) {
        const V3 at = v3_scale(p, shape->lumps);
        distance += shape->rough * (2 * noise_solid(at.x, at.y, at.z, 5) - 1);
        scale /= 1 + shape->rough * shape->lumps;
    }
    return (shape->hollow > 0 ? fabsf(distance) - shape->hollow : distance) * scale;
}

Primitive *shape_smooth(Primitive *shape)
{
    const int count = shape->point_count;
    if (count < 3 || 2 * count > SHAPE_MAX_POINTS) {
        return shape;
    }
    V2 old[SHAPE_MAX_POINTS];
    memcpy(old, shape->points, sizeof old);
    const bool closed = shape->kind == SHAPE_PLATE;
    int made = closed ? 0 : 1;
    for (int i = 1; i < count; i++) {
        shape->points[made++] = (V2){mix(old[i - 1].x, old[i].x, 0.25F), mix(old[i - 1].y, old[i].y, 0.25F)};
        shape->points[made++] = (V2){mix(old[i - 1].x, old[i].x, 0.75F), mix(old[i - 1].y, old[i].y, 0.75F)};
    }
    shape->points[made] = closed ? shape->points[0] : old[count - 1];
    shape->point_count = made + 1;
    return shape;
}

static V3 box_corner(V3 low, V3 high, int corner)
{
    return v3(corner & 1 ? high.x : low.x, corner & 2 ? high.y : low.y, corner & 4 ? high.z : low.z);
}

static void enclose(Part *part, const Primitive *shape)
{
    const float margin = shape->hollow + shape->fold_depth + shape->rough + shape->fillet / 4 + 0.001F;
    const V3 low = v3_sub(shape->low, v3(margin, margin, margin));
    const V3 high = v3_add(shape->high, v3(margin, margin, margin));
    for (int corner = 0; corner < 8; corner++) {
        V3 local = box_corner(low, high, corner);
        local.z *= 1 - shape->flatten;
        const V3 at = placement_local_point(&part->shapes[0].place, placement_point(&shape->place, local));
        part->low = v3_min(part->low, at);
        part->high = v3_max(part->high, at);
    }
}

Part part_starting_at(const Primitive *shapes, int available)
{
    Part part = {shapes, 1, {INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    enclose(&part, shapes);
    for (; part.count < available && shapes[part.count].join != JOIN_APART; part.count++) {
        if (shapes[part.count].join == JOIN_BLEND) {
            enclose(&part, &shapes[part.count]);
        }
    }
    return part;
}

V3 part_corner(const Part *part, int corner)
{
    return placement_point(&part->shapes[0].place, box_corner(part->low, part->high, corner));
}

static float smooth_min(float a, float b, float width)
{
    const float overlap = width - fabsf(a - b);
    return overlap > 0 ? lesser(a, b) - overlap * overlap / (4 * width) : lesser(a, b);
}

static float joined(float so_far, const Primitive *shape, float distance)
{
    const float fillet = shape->fillet * shape->place.scale;
    if (shape->join == JOIN_BLEND) {
        return smooth_min(so_far, distance, fillet);
    }
    return -smooth_min(-so_far, shape->join == JOIN_CUT ? distance : -distance, fillet);
}

float part_distance(const Part *part, V3 point)
{
    float distance = shape_distance(part->shapes, point);
    for (int i = 1; i < part->count; i++) {
        if (part->shapes[i].join != JOIN_PAINT) {
            distance = joined(distance, &part->shapes[i], shape_distance(&part->shapes[i], point));
        }
    }
    return distance;
}

const Primitive *part_shape_at(const Part *part, V3 point)
{
    const Primitive *owner = part->shapes;
    float so_far = part->count > 1 ? shape_distance(owner, point) : 0;
    for (int i = 1; i < part->count; i++) {
        const Primitive *shape = &part->shapes[i];
        const float distance = shape_distance(shape, point);
        if (shape->join == JOIN_PAINT) {
            owner = distance < 0 ? shape : owner;
            continue;
        }
        if ((shape->join == JOIN_BLEND && distance < so_far) ||
            (shape->join == JOIN_CUT && -distance > so_far)) {
            owner = shape;
        }
        so_far = joined(so_far, shape, distance);
    }
    return owner;
}
