#include "water.h"

#include "span_drawing.h"

/* Pixels that share one sample of the ripples. */
enum { GROUP_WIDTH = 4, GROUP_HEIGHT = 2 };

typedef uint16_t GroupWords __attribute__((vector_size(4 * GROUP_WIDTH)));
typedef uint32_t GroupPixels __attribute__((vector_size(4 * GROUP_WIDTH)));

/* One lane for each of four waves, which are out of tune so that they do not visibly repeat. */
typedef float Waves __attribute__((vector_size(16)));
#define WAVES_PER_CELL_EAST ((Waves){1.3F, -0.9F, 2.7F, -3.1F})
#define WAVES_PER_CELL_SOUTH ((Waves){0.8F, 1.9F, -2.2F, -1.4F})
static const double wave_hertz[] = {0.31, 0.43, 0.57, 0.71};

/* How far ripples shift a reflection, as shares of a row's distance below the horizon. */
#define RIPPLE_ACROSS 0.011F
#define RIPPLE_DOWN 0.022F
#define RIPPLE_SHEEN 0.09F /* and by how much they vary its strength */

/* The share of its strength that water keeps when seen from above. */
#define STEEP_SHARE 0.55F

/* What is above the top of the picture cannot be copied. The top few rows are stretched in its place, and
 * fade over a share of the picture's height. */
#define OFF_SCREEN_FADE 0.5F
#define OFF_SCREEN_SQUEEZE 0.06F

/* What of one column could be mirrored, laid out as its reflection would be. */
typedef struct Reflector {
    Rows rows;
    float depth;
    float source, source_step; /* as in Reflection */
} Reflector;

static Reflector solid_reflector(const FrameContext *context, const ColumnSpan *solid, float drop, Rows water)
{
    const float waterline = context->horizon + drop * context->focal / max_float(solid->depth, NEAREST_DEPTH);
    return (Reflector){{row_from(max_float(2 * waterline - (float)solid->rows.bottom, waterline), water),
                        row_from(2 * waterline - (float)solid->rows.top, water)},
                       solid->depth,
                       2 * waterline,
                       1};
}

/* A ceiling `rise` above the eye is, in the water, `rise + 2 * drop` below it, and tilts the other way. */
static Reflector ceiling_reflector(const FrameContext *context, Rows rows, float rise, float tilt, float drop,
                                   Rows water)
{
    const float squeeze = rise / (rise + 2 * drop);
    const float horizon = context->horizon - tilt;
    const float mirrored_horizon = context->horizon + tilt;
    const float far_edge = max_float(horizon - (float)rows.bottom, 0.5F);
    const float near_edge = horizon - (float)rows.top;
    return (Reflector){{row_from(mirrored_horizon + far_edge / squeeze, water),
                        row_from(mirrored_horizon + near_edge / squeeze, water)},
                       rise * context->focal / far_edge,
                       horizon + mirrored_horizon * squeeze,
                       squeeze};
}

/* Keeps the nearer of the two for the first of `best`'s rows, and ends those rows where that may change. */
static void keep_nearer(Reflector *best, Reflector other)
{
    if (other.depth >= best->depth || other.rows.bottom <= best->rows.top ||
        other.rows.top >= other.rows.bottom) {
        return;
    }
    if (other.rows.top > best->rows.top) {
        best->rows.bottom = min_int(best->rows.bottom, other.rows.top);
        return;
    }
    other.rows = (Rows){best->rows.top, min_int(best->rows.bottom, other.rows.bottom)};
    *best = other;
}

/* What shows in the first of some rows of water. Where nothing else does, it is the sky. */
static Reflector find_reflector(const Strip *strip, int x, float drop, Rows water)
{
    const FrameContext *context = strip->context;
    Reflector best = {water, INFINITY, 2 * context->horizon, 1};
    for (int i = strip->first_solid[x]; i < strip->solids.count; i++) {
        if (strip->solids.items[i].kind == SPAN_SOLID) {
            keep_nearer(&best, solid_reflector(context, &strip->solids.items[i], drop, water));
        }
    }
    ARRAY_EACH(const Flat, ceiling, &strip->ceilings) {
        const float rise = ceiling->height - strip->portal_views.items[ceiling->portal_view].eye.z;
        if (rise > 0) {
            keep_nearer(&best, ceiling_reflector(context, ceiling->rows, rise, 0, drop, water));
        }
    }
    for (int i = strip->first_slope[x]; i < strip->slopes.count; i++) {
        const Slope *slope = &strip->slopes.items[i];
        if (slope->drop < 0) {
            keep_nearer(&best,
                        ceiling_reflector(context, slope->rows, -slope->drop, slope->tilt, drop, water));
        }
    }
    return best;
}

static bool touches_water(const Strip *strip, int x, Rows rows)
{
    for (int i = strip->first_reflection[x]; i < strip->reflections.count; i++) {
        const Rows water = strip->reflections.items[i].rows;
        if (rows.top < water.bottom && water.top < rows.bottom) {
            return true;
        }
    }
    return false;
}

void water_meet(Strip *strip, int x)
{
    const FrameContext *context = strip->context;
    ARRAY_EACH(const Flat, flat, &strip->floors) {
        const float strength = context->scene->surfaces[flat->texture].reflects;
        const float drop = strip->portal_views.items[flat->portal_view].eye.z - flat->height;
        if (strength == 0 || drop <= 0) {
            continue;
        }
        for (Rows water = flat->rows; water.top < water.bottom;) {
            const Reflector found = find_reflector(strip, x, drop, water);
            ARRAY_PUSH(&strip->reflections,
                       (Reflection){found.rows, found.depth, found.source, found.source_step, drop, strength,
                                    flat->portal_view});
            water.top = found.rows.bottom;
        }
    }
    strip->first_reflection[x + 1] = strip->reflections.count;

    /* Decals and far panes join the backdrop, so that a sconce is reflected with its wall. */
    const ColumnSpan *layers = strip->layers.items;
    int backdrop = strip->layers.count;
    while (backdrop > strip->first_layer[x] && layers[backdrop - 1].kind != SPAN_BILLBOARD &&
           !touches_water(strip, x, layers[backdrop - 1].rows)) {
        backdrop--;
    }
    strip->first_backdrop[x] = backdrop;
}

/* Close to a sine, in -1..1, for phases in turns. */
static inline Waves waves_at(Waves phase)
{
    const Waves turn =
        2 * (phase - __builtin_convertvector(__builtin_convertvector(phase, LightBits), Waves));
    const Waves signed_turn = (Waves)((LightBits)turn & INT32_MAX) - 1;
    return 4 * signed_turn * (1 - (Waves)((LightBits)signed_turn & INT32_MAX));
}

/* The ripples along one column's ray: their phases are `at_eye + per_depth * depth`. */
typedef struct Ripples {
    Waves at_eye, per_depth;
} Ripples;

static Ripples ripples_of(const Strip *strip, const Reflection *reflection, int x, Waves clock)
{
    const PortalView *view = &strip->portal_views.items[reflection->portal_view];
    const Vec2 ray = vec2_along(view->forward, view->right, strip_lean(strip, x));
    return (Ripples){WAVES_PER_CELL_EAST * view->eye.x + WAVES_PER_CELL_SOUTH * view->eye.y + clock,
                     (WAVES_PER_CELL_EAST * ray.x + WAVES_PER_CELL_SOUTH * ray.y) * reflection->drop *
                         strip->context->focal};
}

/* What the water does to a reflection at one pixel. */
typedef struct Ripple {
    Vec2 shift; /* pixels */
    float strength;
} Ripple;

static inline Ripple ripple_at(const FrameContext *context, const Reflection *reflection,
                               const Ripples *ripples, int y)
{
    const float below = max_float((float)y + 0.5F - context->horizon, 0.5F);
    const Waves waves = waves_at(ripples->at_eye + ripples->per_depth * (1 / below));
    const float tilt = waves[0] + waves[1] + (waves[2] + waves[3]) / 2;
    const float glancing = max_float(1 - below * (1 / context->focal), 0);
    return (Ripple){
        {(waves[1] - waves[0] + waves[2] - waves[3]) * RIPPLE_ACROSS * below, tilt * RIPPLE_DOWN * below},
        min_float(reflection->strength * (lerp(STEEP_SHARE, 1, glancing * glancing) + RIPPLE_SHEEN * tilt),
                  1)};
}

/* `weights` are 0..256, in both halves of each pixel. */
static inline void mix_group(Color *water, const Color *seen, GroupWords weights)
{
    GroupWords from;
    GroupWords to;
    memcpy(&from, water, sizeof from);
    memcpy(&to, seen, sizeof to);
    const GroupWords kept = 256 - weights;
    const GroupWords mixed = ((from & 255) * kept + (to & 255) * weights) >> 8 |
                             (((from >> 8) * kept + (to >> 8) * weights) & 0xFF00);
    memcpy(water, &mixed, sizeof mixed);
}

/* Mirrors the backdrop into rows of the columns from x on that `wet` picks. */
static void reflect_rows(const Strip *strip, int x, const Reflection *reflection, Rows rows, GroupPixels wet,
                         Waves clock)
{
    const FrameContext context = *strip->context;
    const Reflection mirror = *reflection;
    const Image pixels = strip->pixels;
    const Ripples ripples = ripples_of(strip, reflection, x, clock);
    const float fade = 1 / (OFF_SCREEN_FADE * (float)context.frame->height);
    const float last_x = (float)max_int(strip->width - GROUP_WIDTH, x);
    for (int y = rows.top; y < rows.bottom;) {
        const Ripple ripple = ripple_at(&context, &mirror, &ripples, y & -GROUP_HEIGHT);
        const float source = mirror.source - mirror.source_step * ((float)y + 0.5F + ripple.shift.y);
        const uint16_t weight = (uint16_t)(256 * ripple.strength * clamp_float(1 + source * fade, 0, 1));
        const GroupWords weights = (GroupWords)wet & weight;
        const int from_x = (int)clamp_float((float)x + 0.5F + ripple.shift.x, 0, last_x);
        int from_y = (int)min_float(max_float(source, source * -OFF_SCREEN_SQUEEZE), (float)y);
        const int end = min_int((y | (GROUP_HEIGHT - 1)) + 1, rows.bottom);
        for (; y < end; y++, from_y = max_int(from_y - 1, 0)) {
            mix_group(image_row(&pixels, y) + x, image_row(&pixels, from_y) + from_x, weights);
        }
    }
}

/* The reflection of column x at the first of `rows`, or NULL. Ends `rows` where that changes. */
static const Reflection *reflection_at(const Strip *strip, int x, Rows *rows)
{
    const Reflection *found = NULL;
    for (int i = strip->first_reflection[x]; i < strip->first_reflection[x + 1]; i++) {
        const Reflection *reflection = &strip->reflections.items[i];
        if (reflection->rows.top > rows->top) {
            rows->bottom = min_int(rows->bottom, reflection->rows.top);
        } else if (reflection->rows.bottom > rows->top) {
            rows->bottom = min_int(rows->bottom, reflection->rows.bottom);
            found = reflection;
        }
    }
    return found;
}

static void reflect_backdrop(const Strip *strip, int x, Waves clock)
{
    const int height = strip->context->frame->height;
    for (Rows rows = {0, height}; rows.top < height; rows = (Rows){rows.bottom, height}) {
        const Reflection *any = NULL;
        GroupPixels wet = {0};
        for (int lane = 0; lane < min_int(GROUP_WIDTH, strip->width - x); lane++) {
            const Reflection *reflection = reflection_at(strip, x + lane, &rows);
            wet[lane] = reflection ? UINT32_MAX : 0;
            any = any ? any : reflection;
        }
        if (any) {
            reflect_rows(strip, x, any, rows, wet, clock);
        }
    }
}

/* With its alpha; clear beyond the bitmap. */
static inline Color texel_at(const Bitmap *bitmap, const Mip *mip, Vec2 at)
{
    const float x = (at.x - bitmap->corner.x) / bitmap->extent.x * (float)mip->width;
    const float y = (at.y - bitmap->corner.y) / bitmap->extent.y * (float)mip->height;
    return x >= 0 && y >= 0 && x < (float)mip->width && y < (float)mip->height
               ? mip->texels[(int)x * mip->stride + (int)y]
               : 0;
}

static void reflect_billboard(const Strip *strip, int x, const ColumnSpan *span, const Reflection *reflection,
                              Waves clock)
{
    const FrameContext *context = strip->context;
    const Reflector mirrored = solid_reflector(context, span, reflection->drop, reflection->rows);
    if (mirrored.rows.top >= mirrored.rows.bottom) {
        return;
    }
    const BillboardLight light = billboard_span_light(strip, span);
    const Ripples ripples = ripples_of(strip, reflection, x, clock);
    const Bitmap *glow = span->billboard->doused ? NULL : span->bitmap->glow;
    const Mip *mip = span_mip(span, span->bitmap);
    const Mip *glow_mip = glow ? span_mip(span, glow) : NULL;
    const float cover = span->billboard->blend == BLEND_ALPHA ? light.lit[CHANNEL_ALPHA] / 255 : 0;
    /* Where the billboard itself shows below its waterline, its reflection comes in gradually. */
    const float waterline = mirrored.source / 2;
    const float fade = 1 / max_float((float)span->rows.bottom - waterline, 1);
    for (int y = mirrored.rows.top; y < mirrored.rows.bottom; y++) {
        const Ripple ripple = ripple_at(context, reflection, &ripples, y);
        const float share = min_float(((float)y + 1 - waterline) * fade, 1);
        const float source = mirrored.source - (float)y - 0.5F - ripple.shift.y;
        const Vec2 at = {span->u + ripple.shift.x * span->u_per_pixel,
                         span->v + (source - context->horizon) * span->v_per_pixel};
        const Color texel = texel_at(span->bitmap, mip, at);
        const Color glowing = glow ? texel_at(glow, glow_mip, at) : 0;
        if (texel | glowing) {
            Color *pixel = image_row(&strip->pixels, y) + x;
            const LightRgb under = rgb_from_color(*pixel);
            const LightRgb added = rgb_from_color(texel) * light.lit +
                                   (rgb_from_color(light.fog) - under) * (cover * (float)color_alpha(texel));
            *pixel = rgb_to_color(
                rgb_at_most(under + added * (ripple.strength * share) +
                                rgb_from_color(glowing) * light.glow * (reflection->strength * share),
                            1));
        }
    }
}

static void reflect_billboards(const Strip *strip, int x, Waves clock)
{
    for (int i = strip->first_reflection[x]; i < strip->first_reflection[x + 1]; i++) {
        const Reflection *reflection = &strip->reflections.items[i];
        for (int layer = strip->first_backdrop[x] - 1; layer >= strip->first_layer[x]; layer--) {
            const ColumnSpan *span = &strip->layers.items[layer];
            if (span->kind == SPAN_BILLBOARD && span->depth > 0 &&
                span->depth < reflection->depth + span->billboard->thickness &&
                span->billboard->blend != BLEND_INVERT) {
                reflect_billboard(strip, x, span, reflection, clock);
            }
        }
    }
}

void water_draw(Strip *strip)
{
    Waves clock;
    for (int wave = 0; wave < COUNT_OF(wave_hertz); wave++) {
        clock[wave] = (float)fmod(strip->context->scene->seconds * wave_hertz[wave], 1);
    }
    for (int x = 0; x < strip->width; x += GROUP_WIDTH) {
        reflect_backdrop(strip, x, clock);
    }
    for (int x = 0; x < strip->width; x++) {
        reflect_billboards(strip, x, clock);
    }
}
