/* Every smooth shape is a signed distance, in pixels, that one scan turns into coverage. */
#include "painter_internal.h"

/* Negative inside. It may understate the true distance but never overstate it, because the scan skips ahead
 * by it. */
typedef float Distance(const void *shape, Vec2 point);

static Vec2 in_pixels(const Painter *painter, Vec2 point)
{
    return vec2_scale(point, painter->scale);
}

static void scan(Painter *painter, Rect bounds, Distance *distance, const void *shape, Color color)
{
    const float margin = 1.5F / painter->scale;
    const PixelBox box = painter_touch(painter, painter_snap(painter, rect_inset(bounds, -margin, -margin)));
    const Color ink = painter_ink(painter, color);
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = image_row(painter->image, y);
        for (int x = box.left; x < box.right;) {
            const float away = distance(shape, (Vec2){(float)x + 0.5F, (float)y + 0.5F});
            const int end = x + (int)clamp_float(fabsf(away) - 0.5F, 1, (float)(box.right - x));
            const Color covered = pixel_scaled(ink, (unsigned)(clamp_float(0.5F - away, 0, 1) * 255 + 0.5F));
            if (covered) {
                pixels_tint(row + x, end - x, covered);
            }
            x = end;
        }
    }
}

static Rect bounds_of(const Vec2 *points, int count, float margin)
{
    Vec2 low = points[0], high = points[0];
    for (int i = 1; i < count; i++) {
        low = (Vec2){min_float(low.x, points[i].x), min_float(low.y, points[i].y)};
        high = (Vec2){max_float(high.x, points[i].x), max_float(high.y, points[i].y)};
    }
    return rect_inset((Rect){low.x, low.y, high.x - low.x, high.y - low.y}, -margin, -margin);
}

typedef struct Capsule {
    Vec2 from, along;
    float per_length_squared, radius;
} Capsule;

static float capsule_distance(const void *shape, Vec2 point)
{
    const Capsule *capsule = shape;
    const Vec2 offset = vec2_sub(point, capsule->from);
    const float t = clamp_float(vec2_dot(offset, capsule->along) * capsule->per_length_squared, 0, 1);
    return vec2_length(vec2_along(offset, capsule->along, -t)) - capsule->radius;
}

void paint_line(Painter *painter, Vec2 from, Vec2 to, float thickness, Color color)
{
    const Vec2 along = in_pixels(painter, vec2_sub(to, from));
    const float width = thickness * painter->scale;
    const Capsule capsule = {in_pixels(painter, from), along, 1 / max_float(vec2_dot(along, along), 1e-6F),
                             max_float(width, 1) / 2};
    /* A line thinner than a pixel is drawn a pixel wide and fainter. */
    scan(painter, bounds_of((Vec2[]){from, to}, 2, thickness / 2), capsule_distance, &capsule,
         color_faded(color, width));
}

void paint_dashes(Painter *painter, Vec2 from, Vec2 to, float thickness, float dash, Color color)
{
    enum { DASH_LIMIT = 4096 };
    const Vec2 along = vec2_sub(to, from);
    const int steps = 2 * (int)clamp_float(vec2_length(along) / (2 * dash), 0, DASH_LIMIT) + 1;
    for (int i = 0; i < steps; i += 2) {
        paint_line(painter, vec2_along(from, along, (float)i / (float)steps),
                   vec2_along(from, along, (float)(i + 1) / (float)steps), thickness, color);
    }
}

void paint_disc(Painter *painter, Vec2 centre, float radius, Color color)
{
    paint_line(painter, centre, centre, 2 * radius, color);
}

typedef struct Ring {
    Vec2 centre, middle; /* `middle` points at the thickest part */
    float radius, half_thickness;
    float taper; /* how fast it thins as the cosine of the angle from `middle` falls */
} Ring;

static float ring_distance(const void *shape, Vec2 point)
{
    const Ring *ring = shape;
    const Vec2 offset = vec2_sub(point, ring->centre);
    const float length = vec2_length(offset);
    const float thinning = ring->taper * (1 - vec2_dot(offset, ring->middle) / max_float(length, 1));
    return fabsf(length - ring->radius) - max_float(ring->half_thickness * (1 - thinning), -1);
}

void paint_ring(Painter *painter, Vec2 centre, float radius, float thickness, Color color)
{
    const Ring ring = {.centre = in_pixels(painter, centre),
                       .radius = radius * painter->scale,
                       .half_thickness = thickness * painter->scale / 2};
    scan(painter, bounds_of(&centre, 1, radius + thickness / 2), ring_distance, &ring, color);
}

void paint_crescent(Painter *painter, Vec2 centre, float radius, float thickness, float angle, float spread,
                    Color color)
{
    enum { SAMPLES = 9 };
    const Ring ring = {in_pixels(painter, centre), vec2_from_angle(angle), radius * painter->scale,
                       thickness * painter->scale / 2, 1 / max_float(1 - vec2_from_angle(spread).x, 1e-4F)};
    Vec2 points[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        const float turn = spread * lerp(-1.2F, 1.2F, (float)i / (SAMPLES - 1));
        points[i] = vec2_along(centre, vec2_from_angle(angle + turn), radius);
    }
    scan(painter, bounds_of(points, SAMPLES, thickness), ring_distance, &ring, color);
}

typedef struct Rounded {
    Vec2 centre, core; /* `core` is half the size, less the radius */
    float radius;
} Rounded;

static float rounded_distance(const void *shape, Vec2 point)
{
    const Rounded *rounded = shape;
    const float x = fabsf(point.x - rounded->centre.x) - rounded->core.x;
    const float y = fabsf(point.y - rounded->centre.y) - rounded->core.y;
    return vec2_length((Vec2){max_float(x, 0), max_float(y, 0)}) + min_float(max_float(x, y), 0) -
           rounded->radius;
}

void paint_rounded(Painter *painter, Rect rect, float radius, Color color)
{
    const PixelBox box = painter_snap(painter, rect);
    const Vec2 half = {(float)(box.right - box.left) / 2, (float)(box.bottom - box.top) / 2};
    const float corner = min_float(radius * painter->scale, min_float(half.x, half.y));
    const Rounded rounded = {
        {(float)box.left + half.x, (float)box.top + half.y}, {half.x - corner, half.y - corner}, corner};
    /* Only the two ends are curved, and the rest is far quicker filled than scanned. */
    const PixelBox clip = painter->clip;
    const int curve = min_int((int)ceilf(corner), (box.right - box.left) / 2);
    const int cuts[] = {clip.left, box.left + curve, box.right - curve, clip.right};
    for (int part = 0; part < 3; part++) {
        painter->clip.left = max_int(clip.left, cuts[part]);
        painter->clip.right = min_int(clip.right, cuts[part + 1]);
        if (part == 1) {
            paint_rect(painter, rect, color);
        } else {
            scan(painter, rect, rounded_distance, &rounded, color);
        }
    }
    painter->clip = clip;
}

typedef struct Polygon {
    Vec2 corners[POLYGON_CORNER_LIMIT], outwards[POLYGON_CORNER_LIMIT];
    int count;
} Polygon;

static float polygon_distance(const void *shape, Vec2 point)
{
    const Polygon *polygon = shape;
    float away = -INFINITY;
    for (int i = 0; i < polygon->count; i++) {
        away = max_float(away, vec2_dot(vec2_sub(point, polygon->corners[i]), polygon->outwards[i]));
    }
    return away;
}

void paint_polygon(Painter *painter, const Vec2 *corners, int count, Color color)
{
    Polygon polygon = {0};
    float winding = 0;
    for (int i = 2; i < count; i++) {
        winding +=
            vec2_dot(vec2_right(vec2_sub(corners[i - 1], corners[0])), vec2_sub(corners[i], corners[0]));
    }
    if (winding == 0 || count > POLYGON_CORNER_LIMIT) {
        return;
    }
    for (int i = 0; i < count; i++) {
        const Vec2 edge = vec2_sub(corners[(i + 1) % count], corners[i]);
        if (edge.x != 0 || edge.y != 0) {
            polygon.corners[polygon.count] = in_pixels(painter, corners[i]);
            polygon.outwards[polygon.count++] = vec2_scale(vec2_right(vec2_unit(edge)), winding > 0 ? -1 : 1);
        }
    }
    scan(painter, bounds_of(corners, count, 0), polygon_distance, &polygon, color);
}

void paint_tile(Painter *painter, const Vec2 *corners, int count, Color color)
{
    const PixelBox box = painter_touch(painter, painter_snap(painter, bounds_of(corners, count, 0)));
    const Color ink = painter_ink(painter, color);
    for (int y = box.top; y < box.bottom; y++) {
        const float middle = ((float)y + 0.5F) / painter->scale;
        int left = box.right, right = box.left;
        for (int i = 0; i < count; i++) {
            /* Both tiles at an edge follow it downwards, so they round it alike. */
            const Vec2 a = corners[i], b = corners[(i + 1) % count];
            const Vec2 top = a.y < b.y ? a : b, bottom = a.y < b.y ? b : a;
            if (top.y <= middle && middle < bottom.y) {
                const int x =
                    painter_pixel(painter, lerp(top.x, bottom.x, (middle - top.y) / (bottom.y - top.y)));
                left = min_int(left, max_int(x, box.left));
                right = max_int(right, min_int(x, box.right));
            }
        }
        if (left < right) {
            pixels_tint(image_row(painter->image, y) + left, right - left, ink);
        }
    }
}

void paint_diamond(Painter *painter, Vec2 centre, float radius, Color color)
{
    const Vec2 corners[] = {{centre.x - radius, centre.y},
                            {centre.x, centre.y - radius},
                            {centre.x + radius, centre.y},
                            {centre.x, centre.y + radius}};
    paint_polygon(painter, corners, 4, color);
}

void paint_pointer(Painter *painter, Vec2 centre, Vec2 direction, float size, Color color)
{
    const Vec2 back = vec2_along(centre, direction, -0.7F * size), right = vec2_right(direction);
    const Vec2 corners[] = {vec2_along(centre, direction, size), vec2_along(back, right, 0.7F * size),
                            vec2_along(back, right, -0.7F * size)};
    paint_polygon(painter, corners, 3, color);
}
