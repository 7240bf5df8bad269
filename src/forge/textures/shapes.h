/* Flat shapes as signed distances: negative inside, positive outside. Each is centred on the origin, and y
 * runs down. */
#ifndef FORGE_TEXTURES_SHAPES_H
#define FORGE_TEXTURES_SHAPES_H

#include "common/noise.h"

typedef struct Point {
    float x, y;
} Point;

static inline Point pt(float x, float y)
{
    return (Point){x, y};
}

/* `p` as seen from (x, y). */
static inline Point from(Point p, float x, float y)
{
    return pt(p.x - x, p.y - y);
}

static inline Point scaled(Point p, float by)
{
    return pt(p.x * by, p.y * by);
}

static inline Point mirrored(Point p)
{
    return pt(fabsf(p.x), p.y);
}

static inline Point quartered(Point p)
{
    return pt(fabsf(p.x), fabsf(p.y));
}

static inline Point turned(Point p, float turns)
{
    const float c = cosf(turns * TAU);
    const float s = sinf(turns * TAU);
    return pt(p.x * c + p.y * s, p.y * c - p.x * s);
}

static inline float norm(Point p)
{
    return sqrtf(p.x * p.x + p.y * p.y);
}

/* Turns clockwise from straight up, in 0..1. */
static inline float bearing(Point p)
{
    return 0.5F - atan2f(p.x, p.y) / TAU;
}

/* The offset from the nearest multiple of `period`. */
static inline float repeat(float x, float period)
{
    return x - period * floorf(x / period + 0.5F);
}

static inline Point tiled(Point p, float period)
{
    return pt(repeat(p.x, period), repeat(p.y, period));
}

/* Folds `count` equal sectors onto the one that points up; there, y is the distance outward. */
static inline Point spoked(Point p, int count)
{
    const float angle = repeat(bearing(p), 1.0F / (float)count) * TAU;
    return scaled(pt(sinf(angle), cosf(angle)), norm(p));
}

static inline float circle(Point p, float radius)
{
    return norm(p) - radius;
}

static inline float ellipse(Point p, float half_width, float half_height)
{
    return (norm(pt(p.x / half_width, p.y / half_height)) - 1) * fminf(half_width, half_height);
}

static inline float box(Point p, float half_width, float half_height)
{
    const Point q = from(quartered(p), half_width, half_height);
    return norm(pt(fmaxf(q.x, 0), fmaxf(q.y, 0))) + fminf(fmaxf(q.x, q.y), 0);
}

static inline float diamond(Point p, float half_width, float half_height)
{
    return (fabsf(p.x) * half_height + fabsf(p.y) * half_width - half_width * half_height) /
           norm(pt(half_width, half_height));
}

static inline float segment(Point p, Point a, Point b)
{
    const Point q = from(p, a.x, a.y);
    const Point along = from(b, a.x, a.y);
    const float t =
        saturate((q.x * along.x + q.y * along.y) / (along.x * along.x + along.y * along.y + 1e-6F));
    return norm(from(q, along.x * t, along.y * t));
}

/* A band of this half width along the edge of another shape. */
static inline float outline(float distance, float half_width)
{
    return fabsf(distance) - half_width;
}

/* An arch that springs at y = 0, with legs that go down for ever. `point` 0 is round, 1 equilateral. */
static inline float arch(Point p, float half_width, float point)
{
    const float offset = half_width * point;
    return norm(pt(fabsf(p.x) + offset, fminf(p.y, 0))) - half_width - offset;
}

static inline float star(Point p, int points, float radius, float sharpness)
{
    const Point q = spoked(p, points);
    return (fabsf(q.x) * sharpness + q.y - radius) / norm(pt(sharpness, 1));
}

/* A ring of round lobes, as in a trefoil or a quatrefoil. */
static inline float foil(Point p, int lobes, float radius)
{
    const float lobe = radius * 1.9F / (float)lobes;
    return fminf(circle(from(spoked(p, lobes), 0, radius - lobe), lobe), circle(p, radius - lobe));
}

static inline float crescent(Point p, float radius)
{
    return fmaxf(circle(p, radius), -circle(from(p, radius * 0.45F, -radius * 0.15F), radius * 0.8F));
}

static inline float cog(Point p, int teeth, float radius, float tooth_height)
{
    const Point q = spoked(p, teeth);
    const float flank = fabsf(q.x) - radius * TAU / (float)teeth * 0.23F + (q.y - radius) * 0.3F;
    return fminf(circle(p, radius - tooth_height / 2), fmaxf(flank, q.y - radius - tooth_height / 2));
}

#endif
