#include "strip.h"

/* Light is sampled about this far apart on the ground, across the picture and up it, and blended between. */
#define KNOT_CELLS 0.36F
#define BAND_CELLS 0.16F
enum { CLOSEST_KNOTS = 16, TALLEST_BAND = 32, ROW_KNOT_LIMIT = STRIP_WIDTH / CLOSEST_KNOTS + 1 };

/* A flat that is being drawn from column `x` for `count` pixels. */
typedef struct Plane {
    Strip *strip;
    const FrameContext *context;
    const PortalView *portal_view;
    const Surface *surface;
    float height;
    float drop; /* from the eye down to it; negative for a ceiling */
    int x, count;
    Vec2 ray; /* of column x */
} Plane;

static float row_depth(const Plane *plane, int y)
{
    const FrameContext *context = plane->context;
    return clamp_float(plane->drop * context->focal / ((float)y + 0.5F - context->horizon), 0, context->far);
}

/* The room of a cell whose floor or ceiling it is, or -1. */
static inline int room_with_plane(const Plane *plane, CellPos pos, Vec2 point)
{
    const Grid *grid = &plane->context->scene->grid;
    const Cell *cell = grid_cell(grid, pos);
    if (cell->shaped) {
        return room_with_flat(grid, pos, vec3_make(point, plane->height), plane->drop > 0);
    }
    return !cell_is_wall(cell) && (plane->drop > 0 ? cell->floor : cell->ceiling) == plane->height ? 0 : -1;
}

/* A pixel on the very edge of a flat can round into the cell next door, whose light may be anything. */
static int find_plane_nearby(const Plane *plane, Vec2 point, CellPos *pos)
{
    const float nudge = 0.02F;
    int room = -1;
    for (int corner = 0; corner < 4 && room < 0; corner++) {
        *pos = cell_pos_at(vec2_add(point, (Vec2){corner & 1 ? nudge : -nudge, corner & 2 ? nudge : -nudge}));
        room = room_with_plane(plane, *pos, point);
    }
    return room;
}

static inline LightRgb light_at(const Plane *plane, Vec2 point)
{
    const Lightmap *lightmap = plane->context->lightmap;
    CellPos pos = {(int)point.x, (int)point.y};
    int room = room_with_plane(plane, pos, point);
    room = room >= 0 ? room : find_plane_nearby(plane, point, &pos);
    if (room < 0) {
        return lightmap_baked(lightmap, lightmap->fallback, PATCH_AIR, (Vec2){0, 0}, PATCH_STEPS);
    }
    const bool is_floor = plane->drop > 0;
    const Probe probe = {vec3_make(point, plane->height), {0, 0, is_floor ? 1 : -1}};
    return lightmap_level(lightmap, grid_index(&plane->context->scene->grid, pos), room, pos,
                          is_floor ? PATCH_FLOOR : PATCH_CEILING, &probe);
}

/* The inner knots fall on the same columns in every row, or the light would shimmer along slanting edges. */
static int space_knots(const Plane *plane, float depth, Knot *knots)
{
    int spacing = STRIP_WIDTH;
    while (spacing > CLOSEST_KNOTS && (float)spacing * depth > KNOT_CELLS * plane->context->focal) {
        spacing /= 2;
    }
    int count = 0;
    for (int at = 0; at < plane->count; at = ((plane->x + at) | (spacing - 1)) + 1 - plane->x) {
        knots[count++].at = at;
    }
    knots[count++].at = plane->count;
    return count;
}

static void light_knots(const Plane *plane, float depth, LightRgb keep, const Knot *spaced, int count,
                        Knot *knots)
{
    const FrameContext *context = plane->context;
    const Vec2 first = vec2_along(vec3_xy(plane->portal_view->eye), plane->ray, depth);
    const Vec2 step = vec2_scale(plane->portal_view->right, depth / context->focal);
    for (int i = 0; i < count; i++) {
        const Vec2 point = vec2_along(first, step, (float)min_int(spaced[i].at, plane->count - 1));
        knots[i] = (Knot){context->lightmap ? light_at(plane, point) * keep * context->brightness : keep,
                          spaced[i].at};
    }
}

static float texels_per_pixel(const Plane *plane, float depth)
{
    return surface_texels_per_cell(plane->surface) * depth / plane->context->focal *
           max_float(FLAT_SQUEEZE_SHARE * depth / fabsf(plane->drop), 1);
}

/* Rows so close together on the ground that only the first and last are lit. Fog and mip must still be those
 * of each row, or the single rows along a slanting border would show as a seam. */
static void draw_band(const Plane *plane, Rows rows)
{
    Strip *strip = plane->strip;
    const FrameContext *context = plane->context;
    const Surface *surface = plane->surface;
    const float depth = row_depth(plane, rows.top);
    FogBlend fog_blend = fog_at(context, plane->portal_view, depth);
    LightRgb fog_change = RGB_BLACK;
    float footprint = texels_per_pixel(plane, depth);
    float footprint_change = 0;
    Color fog = rgb_to_color(fog_blend.fog);
    const Mip *mip = bitmap_mip(surface->bitmap, footprint);
    bool graded = false; /* the fog or the mip is not the same in every row */

    Knot knots[ROW_KNOT_LIMIT];
    Knot changes[ROW_KNOT_LIMIT];
    const int knot_count = space_knots(plane, depth, knots);
    light_knots(plane, depth, fog_blend.transmitted, knots, knot_count, knots);
    if (rows.bottom - rows.top > 1) {
        const float steps = (float)(rows.bottom - 1 - rows.top);
        const float last_depth = row_depth(plane, rows.bottom - 1);
        const FogBlend last_blend = fog_at(context, plane->portal_view, last_depth);
        fog_change = (last_blend.fog - fog_blend.fog) / steps;
        const float last_footprint = texels_per_pixel(plane, last_depth);
        footprint_change = (last_footprint - footprint) / steps;
        graded = rgb_to_color(last_blend.fog) != fog || bitmap_mip(surface->bitmap, last_footprint) != mip;
        light_knots(plane, last_depth, last_blend.transmitted, knots, knot_count, changes);
        for (int i = 0; i < knot_count; i++) {
            changes[i].light = (changes[i].light - knots[i].light) / steps;
        }
    }

    /* A row's place in the texture, and its step from pixel to pixel, are both straight lines in depth. */
    const PortalView *portal_view = plane->portal_view;
    const Coordinates repeats = {surface->repeats.x, surface->repeats.y, surface->repeats.x,
                                 surface->repeats.y};
    const Coordinates at_eye = (Coordinates){portal_view->eye.x, portal_view->eye.y, 0, 0} * repeats +
                               (Coordinates){surface->offset.x, surface->offset.y, 0, 0};
    const Coordinates per_depth =
        (Coordinates){plane->ray.x, plane->ray.y, portal_view->right.x / context->focal,
                      portal_view->right.y / context->focal} *
        repeats;
    Color *texels = image_row(&strip->lines, LINE_TEXELS);

    for (int y = rows.top; y < rows.bottom; y++) {
        if (graded && y > rows.top) {
            fog_blend.fog += fog_change;
            footprint += footprint_change;
            fog = rgb_to_color(fog_blend.fog);
            mip = bitmap_mip(surface->bitmap, footprint);
        }
        for (int i = 0; i < knot_count && y > rows.top; i++) {
            knots[i].light += changes[i].light;
        }
        /* A row that nothing else will touch goes to the frame at once, while the next is being worked out.
         * If it is all this one flat, it need never leave the nearest cache. */
        const bool finished = y < strip->unfinished.top || y >= strip->unfinished.bottom;
        Color *row =
            finished && plane->x == 0 ? image_row(&strip->lines, LINE_ROW) : image_row(&strip->pixels, y);
        Sampler sampler = sampler_make(mip, at_eye + per_depth * row_depth(plane, y));
        context->kernels->fetch(texels, plane->count, &sampler);
        context->kernels->light(row + plane->x, texels, knots, knot_count, fog);
        if (surface->bitmap->glow) {
            sampler.mip = bitmap_mip(surface->bitmap->glow, footprint);
            context->kernels->fetch(texels, plane->count, &sampler);
            strip_blend_texels(strip, row + plane->x, plane->count, fog_for_glow(fog_blend), BLEND_ADD, 0);
        }
        if (finished) {
            context->kernels->publish(image_row(context->frame, y) + strip->left, 0, row, 0, strip->width, 1);
        }
    }
}

/* Bands are powers of two high and start on multiples of that, so that those of neighbouring strips line up.
 */
static int band_end(const Plane *plane, int y, int limit)
{
    const int *starts = plane->strip->row_start;
    int end = y + 1;
    if (end == limit || starts[end] != starts[y]) {
        return end;
    }
    int height = TALLEST_BAND;
    for (; height > 1; height /= 2) {
        const float middle = (float)(y & -height) + (float)height / 2 - plane->context->horizon;
        if ((float)height * fabsf(plane->drop) * plane->context->focal <
            BAND_CELLS * (middle * middle - (float)(height * height) / 4)) {
            break;
        }
    }
    limit = min_int(limit, (y & -height) + height);
    while (end < limit && starts[end] == starts[y]) {
        end++;
    }
    return end;
}

/* Draws rows of a flat from where each began up to column `end`. */
static void draw_rows(Strip *strip, const Flat *flat, Rows rows, int end)
{
    const PortalView *portal_view = &strip->portal_views.items[flat->portal_view];
    Plane plane = {.strip = strip,
                   .context = strip->context,
                   .portal_view = portal_view,
                   .surface = &strip->context->scene->surfaces[flat->texture],
                   .height = flat->height,
                   .drop = portal_view->eye.z - flat->height};
    for (int y = rows.top; y < rows.bottom;) {
        const Rows band = {y, band_end(&plane, y, rows.bottom)};
        plane.x = strip->row_start[y];
        plane.count = end - plane.x;
        plane.ray = vec2_along(portal_view->forward, portal_view->right, strip_lean(strip, plane.x));
        draw_band(&plane, band);
        y = band.bottom;
    }
}

/* A list of flats, read from the top of the picture down. */
typedef struct FlatList {
    const Flats *flats;
    bool upwards; /* it is stored the other way */
} FlatList;

static const Flat *list_item(FlatList list, int index)
{
    return &list.flats->items[list.upwards ? list.flats->count - 1 - index : index];
}

typedef void RowsHandler(Strip *strip, const Flat *flat, Rows rows, int x);

static void begin_rows(Strip *strip, const Flat *flat, Rows rows, int x)
{
    (void)flat;
    for (int y = rows.top; y < rows.bottom; y++) {
        strip->row_start[y] = x;
    }
}

/* Hands on the rows of each flat in `these` that do not show the same plane in `those`. */
static inline void for_rows_not_shared(Strip *strip, FlatList these, FlatList those, int x,
                                       RowsHandler *handle)
{
    int passed = 0;
    for (int i = 0; i < these.flats->count; i++) {
        const Flat *flat = list_item(these, i);
        int y = flat->rows.top;
        while (passed < those.flats->count && list_item(those, passed)->rows.bottom <= y) {
            passed++;
        }
        for (int j = passed; j < those.flats->count && list_item(those, j)->rows.top < flat->rows.bottom;
             j++) {
            const Flat *other = list_item(those, j);
            if (flats_share_plane(flat, other)) {
                if (y < other->rows.top) {
                    handle(strip, flat, (Rows){y, other->rows.top}, x);
                }
                y = other->rows.bottom;
            }
        }
        if (y < flat->rows.bottom) {
            handle(strip, flat, (Rows){y, flat->rows.bottom}, x);
        }
    }
}

static void advance(Strip *strip, Flats *earlier, Flats *current, bool upwards, int x)
{
    const FlatList before = {earlier, upwards};
    const FlatList now = {current, upwards};
    for_rows_not_shared(strip, before, now, x, draw_rows);
    for_rows_not_shared(strip, now, before, x, begin_rows);
    const Flats spare = *earlier;
    *earlier = *current;
    *current = spare;
    current->count = 0;
}

void flats_advance(Strip *strip, int x)
{
    advance(strip, &strip->earlier_ceilings, &strip->ceilings, false, x);
    advance(strip, &strip->earlier_floors, &strip->floors, true, x);
}
