#include "viewport.h"

#define LEAST_CELL_PIXELS 0.25F
#define LARGEST_CELL 128.0F
#define LARGEST_FITTED_CELL 36.0F /* which leaves room to draw beside a small level */
#define FIT_MARGIN 28.0F
#define ZOOM_STEP 1.25F

static Vec2 whole_pixels(Vec2 pixels)
{
    return (Vec2){floorf(pixels.x + 0.5F), floorf(pixels.y + 0.5F)};
}

Vec2 viewport_to_screen(const Viewport *viewport, Vec2 point)
{
    return vec2_scale(vec2_along(whole_pixels(viewport->corner), point, viewport->cell_pixels),
                      1 / viewport->scale);
}

Vec2 viewport_to_level(const Viewport *viewport, Vec2 at)
{
    /* The pointer is at the corner of its pixel, but means the middle. */
    const Vec2 pixel = vec2_along((Vec2){0.5F, 0.5F}, at, viewport->scale);
    return vec2_scale(vec2_sub(pixel, whole_pixels(viewport->corner)), 1 / viewport->cell_pixels);
}

Rect viewport_rect(const Viewport *viewport, CellRect cells)
{
    const Vec2 corner = viewport_to_screen(viewport, cell_pos_corner((CellPos){cells.x, cells.y}));
    const float size = viewport_cell_size(viewport);
    return (Rect){corner.x, corner.y, (float)cells.width * size, (float)cells.height * size};
}

CellRect viewport_cells(const Viewport *viewport)
{
    const Rect area = viewport->area;
    return cell_rect_between(
        cell_pos_at(viewport_to_level(viewport, (Vec2){area.x, area.y})),
        cell_pos_at(viewport_to_level(viewport, (Vec2){area.x + area.width, area.y + area.height})));
}

PlanFraming viewport_framing(const Viewport *viewport, int storey)
{
    const Vec2 area = whole_pixels(vec2_scale((Vec2){viewport->area.x, viewport->area.y}, viewport->scale));
    const Vec2 offset = vec2_sub(whole_pixels(viewport->corner), area);
    return (PlanFraming){viewport->cell_pixels, (int)offset.x, (int)offset.y, storey};
}

/* The largest size that can be drawn and is not above `pixels`. */
static void set_cell_pixels(Viewport *viewport, float pixels)
{
    viewport->cell_pixels = pixels >= 1 ? floorf(min_float(pixels, LARGEST_CELL * viewport->scale))
                            : pixels >= 2 * LEAST_CELL_PIXELS ? 2 * LEAST_CELL_PIXELS
                                                              : LEAST_CELL_PIXELS;
}

static void pin(Viewport *viewport, Vec2 point, Vec2 at)
{
    viewport->corner = vec2_along(vec2_scale(at, viewport->scale), point, -viewport->cell_pixels);
}

static Vec2 exact_point(const Viewport *viewport, Vec2 at)
{
    return vec2_scale(vec2_sub(vec2_scale(at, viewport->scale), viewport->corner), 1 / viewport->cell_pixels);
}

void viewport_place(Viewport *viewport, Rect area, float scale)
{
    const Viewport old = *viewport;
    viewport->area = area;
    viewport->scale = scale;
    if (old.cell_pixels > 0 && old.scale != scale) {
        set_cell_pixels(viewport, old.cell_pixels * scale / old.scale);
        viewport_centre(viewport, exact_point(&old, rect_centre(old.area)));
    }
}

void viewport_pan(Viewport *viewport, Vec2 units)
{
    viewport->corner = vec2_along(viewport->corner, units, viewport->scale);
}

void viewport_centre(Viewport *viewport, Vec2 point)
{
    pin(viewport, point, rect_centre(viewport->area));
}

void viewport_fit(Viewport *viewport, CellRect cells)
{
    const Rect room = rect_inset(viewport->area, FIT_MARGIN, FIT_MARGIN);
    const float size = min_float(room.width / (float)cells.width, room.height / (float)cells.height);
    set_cell_pixels(viewport, min_float(size, LARGEST_FITTED_CELL) * viewport->scale);
    viewport_centre(
        viewport, (Vec2){(float)cells.x + (float)cells.width / 2, (float)cells.y + (float)cells.height / 2});
}

void viewport_zoom(Viewport *viewport, int step, Vec2 at)
{
    const Vec2 point = exact_point(viewport, at);
    const float old = viewport->cell_pixels;
    set_cell_pixels(viewport, step < 0 ? old / ZOOM_STEP : old < 1 ? 2 * old : ceilf(old * ZOOM_STEP));
    pin(viewport, point, at);
}

void viewport_keep_near(Viewport *viewport, CellRect cells)
{
    const Rect rect = viewport_rect(viewport, cells),
               room = rect_inset(viewport->area, FIT_MARGIN, FIT_MARGIN);
    viewport_pan(viewport,
                 (Vec2){clamp_float(0, room.x - rect.x - rect.width, room.x + room.width - rect.x),
                        clamp_float(0, room.y - rect.y - rect.height, room.y + room.height - rect.y)});
}
