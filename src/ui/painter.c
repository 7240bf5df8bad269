#include "painter_internal.h"

#define FARTHEST_PIXEL 1e6F

Painter painter_make(Image *image, float scale)
{
    Painter painter = {.image = image, .opacity = 1, .clip = {0, 0, image->width, image->height}};
    painter_set_scale(&painter, scale);
    return painter;
}

void painter_set_scale(Painter *painter, float scale)
{
    painter->scale = scale;
    painter->width = (float)painter->image->width / scale;
    painter->height = (float)painter->image->height / scale;
}

int painter_pixel(const Painter *painter, float units)
{
    return floor_int(clamp_float(units * painter->scale + 0.5F, -FARTHEST_PIXEL, FARTHEST_PIXEL));
}

PixelBox painter_snap(const Painter *painter, Rect rect)
{
    const int left = painter_pixel(painter, rect.x), top = painter_pixel(painter, rect.y);
    return (PixelBox){left, top,
                      max_int(painter_pixel(painter, rect.x + rect.width), left + (rect.width > 0)),
                      max_int(painter_pixel(painter, rect.y + rect.height), top + (rect.height > 0))};
}

static PixelBox overlap(PixelBox a, PixelBox b)
{
    const PixelBox both = {max_int(a.left, b.left), max_int(a.top, b.top), min_int(a.right, b.right),
                           min_int(a.bottom, b.bottom)};
    return both.left < both.right && both.top < both.bottom ? both : (PixelBox){0};
}

PixelBox painter_touch(Painter *painter, PixelBox box)
{
    const PixelBox inside = overlap(box, painter->clip);
    image_tiles_mark(&painter->touched, painter->image, inside);
    return inside;
}

PixelBox painter_clip(Painter *painter, Rect rect)
{
    const PixelBox old = painter->clip;
    painter->clip = overlap(old, painter_snap(painter, rect));
    return old;
}

Color color_mix(Color from, Color to, float t)
{
    const float share = clamp_float(t, 0, 1);
    Color mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        mixed |= (Color)(lerp((float)(from >> shift & 255), (float)(to >> shift & 255), share) + 0.5F)
                 << shift;
    }
    return mixed;
}

Color color_faded(Color color, float opacity)
{
    return (color & 0x00FFFFFFU) | (Color)((float)color_alpha(color) * clamp_float(opacity, 0, 1) + 0.5F)
                                       << 24;
}

static void fill(Painter *painter, PixelBox whole, Color color)
{
    const Color ink = painter_ink(painter, color);
    const PixelBox box = ink ? painter_touch(painter, whole) : (PixelBox){0};
    for (int y = box.top; y < box.bottom; y++) {
        pixels_tint(image_row(painter->image, y) + box.left, box.right - box.left, ink);
    }
}

void paint_rect(Painter *painter, Rect rect, Color color)
{
    fill(painter, painter_snap(painter, rect), color);
}

void paint_outline(Painter *painter, Rect rect, float thickness, Color color)
{
    const PixelBox box = painter_snap(painter, rect);
    const int line = max_int(1, painter_pixel(painter, thickness));
    fill(painter, (PixelBox){box.left, box.top, box.right, box.top + line}, color);
    fill(painter, (PixelBox){box.left, box.bottom - line, box.right, box.bottom}, color);
    fill(painter, (PixelBox){box.left, box.top + line, box.left + line, box.bottom - line}, color);
    fill(painter, (PixelBox){box.right - line, box.top + line, box.right, box.bottom - line}, color);
}

static Color fade_at(Color from, Color to, int pixel, int start, int end)
{
    return color_mix(from, to, ((float)(pixel - start) + 0.5F) / (float)(end - start));
}

static void fade_across(Painter *painter, PixelBox whole, PixelBox box, Color from, Color to)
{
    enum { STRIP = 256 };
    for (int left = box.left; left < box.right; left += STRIP) {
        Color inks[STRIP];
        const int count = min_int(STRIP, box.right - left);
        for (int x = 0; x < count; x++) {
            inks[x] = painter_ink(painter, fade_at(from, to, left + x, whole.left, whole.right));
        }
        for (int y = box.top; y < box.bottom; y++) {
            pixels_over(image_row(painter->image, y) + left, inks, count);
        }
    }
}

void paint_fade(Painter *painter, Rect rect, Color from, Color to, bool downwards)
{
    const PixelBox whole = painter_snap(painter, rect), box = painter_touch(painter, whole);
    if (!downwards) {
        fade_across(painter, whole, box, from, to);
        return;
    }
    for (int y = box.top; y < box.bottom; y++) {
        pixels_tint(image_row(painter->image, y) + box.left, box.right - box.left,
                    painter_ink(painter, fade_at(from, to, y, whole.top, whole.bottom)));
    }
}
