/* Draws sloping floors and ceilings, a column at a time. Neither a row nor a column of one keeps its depth,
 * so every pixel is divided for perspective. */
#include "patches.h"
#include "strip.h"

/* Light, fog and the mip are worked out about this far apart on the surface, within these numbers of rows. */
#define PIECE_CELLS 0.3F
enum { SHORTEST_PIECE = 32, TALLEST_PIECE = 128 };

/* A crease is about this deep, and over this many rows it does not matter. */
#define CREASE_DEPTH 0.4F
enum { SMEAR_ROWS = 6 };

/* Near the plane's horizon, a piece spans at most this share of the way there. */
#define PIECE_SHARE_OF_HORIZON 0.5F

/* Levels of colour by which the fog may step from row to row. */
#define FOG_STEP 3.0F

/* A slope as one column sees it. A row's depth is `scale` over its distance from `horizon`. */
typedef struct SlopeView {
    Strip *strip;
    const FrameContext *context;
    const Slope *slope;
    const PortalView *portal_view;
    const Surface *surface;
    float horizon, scale;
    Vec2 ray;
    float run, run_per_depth; /* along the profile: at the eye, and its change */
    float texels_per_cell;
    float distance; /* from the eye to the plane */
} SlopeView;

/* What is worked out at each end of a piece. */
typedef struct PieceEnd {
    int row;
    float depth;
    LightRgb light;
    FogBlend fog_blend;
} PieceEnd;

static LightRgb light_at(const SlopeView *view, float depth)
{
    const Slope *slope = view->slope;
    const HeightProfile *profile = slope->face.profile;
    const Lightmap *lightmap = view->context->lightmap;
    const Vec2 point = vec2_along(vec3_xy(view->portal_view->eye), view->ray, depth);
    const CellPos pos = {clamp_int((int)point.x, min_int(slope->first.x, slope->last.x),
                                   max_int(slope->first.x, slope->last.x)),
                         clamp_int((int)point.y, min_int(slope->first.y, slope->last.y),
                                   max_int(slope->first.y, slope->last.y))};
    const int cell = grid_index(&view->context->scene->grid, pos);
    const float run = view->run + view->run_per_depth * depth;
    const float up = profile_share(profile, run);
    const Vec2 within = profile->southward ? (Vec2){clamp_float(point.x - (float)pos.x, 0, 1), up}
                                           : (Vec2){up, clamp_float(point.y - (float)pos.y, 0, 1)};
    const bool is_floor = slope->drop > 0;
    LightRgb light =
        lightmap_baked(lightmap, lightmap_room(lightmap, cell, slope->room),
                       is_floor ? PATCH_FLOOR : PATCH_CEILING, vec2_scale(within, PATCH_STEPS), PATCH_STEPS);
    if (lightmap->first_cell_light[cell] != 0) {
        const Probe probe = {vec3_make(point, face_height(&slope->face, pos, point)),
                             vec3_scale(profile_normal(profile, run), is_floor ? 1 : -1)};
        light += lightmap_dynamic(lightmap, cell, slope->room, &probe);
    }
    return light_softened(light) * view->context->brightness;
}

static inline PieceEnd piece_end(const SlopeView *view, int row)
{
    const Slope *slope = view->slope;
    const float to_horizon = ((float)row - view->horizon) / view->scale;
    const float depth = to_horizon > 0 ? clamp_float(1 / to_horizon, slope->near, slope->far) : slope->far;
    const FogBlend fog_blend = fog_at(view->context, view->portal_view, depth);
    return (PieceEnd){row, depth,
                      view->context->lightmap ? light_at(view, depth) * fog_blend.transmitted
                                              : fog_blend.transmitted,
                      fog_blend};
}

/* The far end of a piece. Pieces are powers of two high and end on multiples of that, so that those of
 * neighbouring columns line up. */
static int next_row(const SlopeView *view, const PieceEnd *near)
{
    const float to_horizon = fabsf((float)near->row - view->horizon);
    const float cells = near->depth * max_float(fabsf(view->run_per_depth), 1);
    const float wanted = min_float(max_float(PIECE_CELLS * to_horizon / cells, SHORTEST_PIECE),
                                   PIECE_SHARE_OF_HORIZON * to_horizon);
    const int height = 1 << (31 - __builtin_clz((unsigned)clamp_float(wanted, 1, TALLEST_PIECE)));
    const Slope *slope = view->slope;
    const bool upwards = view->scale > 0;
    const int row = upwards ? max_int((near->row - 1) & -height, slope->rows.top)
                            : min_int((near->row | (height - 1)) + 1, slope->rows.bottom);
    if (abs(row - near->row) <= SMEAR_ROWS || slope->far - near->depth <= CREASE_DEPTH) {
        return row;
    }
    /* The slope may end in a dark crease, which must not be smeared over a long piece. */
    const int crease = row_from(view->horizon + view->scale / (slope->far - CREASE_DEPTH), slope->rows);
    return (upwards ? crease > row && crease < near->row : crease < row && crease > near->row) ? crease : row;
}

static float footprint(const SlopeView *view, float depth)
{
    return view->texels_per_cell * depth / view->context->focal *
           max_float(FLAT_SQUEEZE_SHARE * depth / view->distance, 1);
}

/* The light kernel adds one fog to a whole line, so a piece over which the fog changes takes several. */
static void light_piece(const SlopeView *view, const PieceEnd *top, const PieceEnd *bottom, Color *column)
{
    const LightRgb change = bottom->fog_blend.fog - top->fog_blend.fog;
    const LightRgb squares = change * change;
    const int count = bottom->row - top->row;
    const int parts =
        min_int(1 + (int)(sqrtf(squares[0] + squares[1] + squares[2]) * (255 / FOG_STEP)), count);
    const Color *texels = image_row(&view->strip->lines, LINE_TEXELS);
    Knot knots[] = {{top->light, 0}, {bottom->light, count}};
    for (int part = 1, at = 0; part <= parts; part++) {
        if (parts > 1) {
            knots[1] = (Knot){rgb_mix(top->light, bottom->light, (float)part / (float)parts),
                              count * part / parts - at};
        }
        view->context->kernels->light(
            column + top->row + at, texels + at, knots, COUNT_OF(knots),
            rgb_to_color(top->fog_blend.fog + change * (((float)part - 0.5F) / (float)parts)));
        at += knots[1].at;
        knots[0].light = knots[1].light;
    }
}

/* A slope's picture lies as a floor's does. An arch's has its rows along the axis, as courses of stone are.
 */
static PlaneSampler slope_sampler(const SlopeView *view)
{
    const Slope *slope = view->slope;
    const HeightProfile *profile = slope->face.profile;
    const Vec3 eye = view->portal_view->eye;
    const float run =
        view->run + profile->run_per_cell * (float)(profile->southward ? slope->first.y : slope->first.x);
    Coordinates line = {eye.x, run, view->ray.x, view->run_per_depth};
    if (!profile->southward) {
        line = profile->run_per_cell == 0 ? (Coordinates){eye.y, run, view->ray.y, view->run_per_depth}
                                          : (Coordinates){run, eye.y, view->run_per_depth, view->ray.y};
    }
    const Vec2 repeats = view->surface->repeats;
    line = line * (Coordinates){repeats.x, repeats.y, repeats.x * view->scale, repeats.y * view->scale} +
           (Coordinates){view->surface->offset.x, view->surface->offset.y, 0, 0};
    return plane_sampler_make(line, (float)slope->rows.top + 0.5F - view->horizon,
                              slope->rows.bottom - slope->rows.top);
}

static SlopeView slope_view(Strip *strip, const Slope *slope, float lean)
{
    const FrameContext *context = strip->context;
    const PortalView *portal_view = &strip->portal_views.items[slope->portal_view];
    const Surface *surface = &context->scene->surfaces[slope->face.texture];
    const HeightProfile *profile = slope->face.profile;
    const ProfilePoint *point = &profile->points[slope->facet];
    const Vec2 ray = vec2_along(portal_view->forward, portal_view->right, lean);
    const float rate = profile->southward ? ray.y : ray.x;
    const float stretch = (point[1].run - point->run) / (point[1].at - point->at);
    const float start = profile_coordinate(profile, slope->first, vec3_xy(portal_view->eye));
    return (SlopeView){.strip = strip,
                       .context = context,
                       .slope = slope,
                       .portal_view = portal_view,
                       .surface = surface,
                       .horizon = context->horizon - slope->tilt,
                       .scale = slope->drop * context->focal,
                       .ray = ray,
                       .run = point->run + stretch * (start - point->at),
                       .run_per_depth = stretch * rate,
                       .texels_per_cell = surface_texels_per_cell(surface),
                       .distance = fabsf(slope->drop) / stretch};
}

/* Goes from near to far. `end` starts as the slope's near end, and becomes its far one. */
static void draw_slope(const SlopeView *view, PieceEnd *end, Color *column)
{
    Strip *strip = view->strip;
    const Kernels *kernels = view->context->kernels;
    const Rows rows = view->slope->rows;
    const Bitmap *bitmap = view->surface->bitmap;
    const bool upwards = view->scale > 0;
    Color *texels = image_row(&strip->lines, LINE_TEXELS);
    PlaneSampler sampler = slope_sampler(view);
    const float first_distance = sampler.distance;
    while (end->row != (upwards ? rows.top : rows.bottom)) {
        const PieceEnd far = piece_end(view, next_row(view, end));
        const PieceEnd *top = upwards ? &far : end;
        const int count = abs(far.row - end->row);
        const float texels_per_pixel = footprint(view, end->depth);
        sampler.mip = bitmap_mip(bitmap, texels_per_pixel);
        sampler.distance = first_distance + (float)(top->row - rows.top);
        kernels->fetch_plane(texels, count, &sampler);
        light_piece(view, top, upwards ? end : &far, column);
        if (bitmap->glow) {
            sampler.mip = bitmap_mip(bitmap->glow, texels_per_pixel);
            kernels->fetch_plane(texels, count, &sampler);
            strip_blend_texels(strip, column + top->row, count, fog_for_glow(far.fog_blend), BLEND_ADD, 0);
        }
        *end = far;
    }
}

/* The facets of an arch follow each other, and have the same light where they meet. */
static bool runs_on_from(const Slope *slope, const Slope *before)
{
    return before->far == slope->near && before->face.profile == slope->face.profile &&
           before->room == slope->room && before->portal_view == slope->portal_view &&
           cell_pos_equal(before->first, slope->first);
}

void slopes_draw(Strip *strip, int x, Color *column)
{
    const Slope *first = &strip->slopes.items[strip->first_slope[x]];
    PieceEnd end = {.row = -1};
    for (const Slope *slope = first; slope < &strip->slopes.items[strip->first_slope[x + 1]]; slope++) {
        const SlopeView view = slope_view(strip, slope, strip_lean(strip, x));
        const int near_row = view.scale > 0 ? slope->rows.bottom : slope->rows.top;
        if (end.row != near_row || !runs_on_from(slope, slope - 1)) {
            end = piece_end(&view, near_row);
        }
        draw_slope(&view, &end, column);
    }
}
