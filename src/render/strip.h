/* One vertical strip of the frame while a worker draws it. It is small enough to stay in cache, and goes
 * through three steps:
 *
 *   cast.c          walks a ray for each column, front to back, and notes what shows in which rows;
 *   flats.c         joins the floors and ceilings of neighbouring columns into rows, along which depth, fog
 *                   and mip level are constant, and draws those;
 *   column_spans.c  draws walls, slopes and sky a column at a time, then blends panes and billboards over
 *                   them, far to near. */
#ifndef GLOAMGATE_RENDER_STRIP_H
#define GLOAMGATE_RENDER_STRIP_H

#include "gloamgate/map/grid_walk.h"
#include "kernels.h"
#include "scene_internal.h"

enum { STRIP_WIDTH = 128 };

/* Past the first of these counts of portals and mirrors the picture fades, and at the second it is all fog.
 */
enum { CLEAR_CROSSINGS = 16, DRAWN_CROSSINGS = 20 };

/* At this many times the distance of half fog, nothing else is left and rays stop. */
#define FAR_FOG_DISTANCES 4.0F

/* Nothing is taken to be nearer than this, which keeps every projection finite. */
#define NEAREST_DEPTH 1e-4F

/* Far floors are squeezed much more up the picture than across it. Choosing the mip by the full squeeze would
 * blur them to mud, so only this share of it counts. */
#define FLAT_SQUEEZE_SHARE 0.5F

/* What all the strips of one frame share. Depth is measured along `forward`. */
typedef struct FrameContext {
    const Scene *scene;
    const Lightmap *lightmap; /* NULL for even light */
    const Kernels *kernels;
    Image *frame;
    Vec3 eye;
    Vec2 forward;
    float focal;   /* pixels that one cell spans at a depth of one */
    float horizon; /* pixels from the top */
    float sky_turn;
    float brightness;
    LightRgb fog;
    float fog_density; /* 1 / the square of the depth at which half is fog */
    float far;         /* the depth at which all is fog */
    Color wash;        /* premultiplied */
} FrameContext;

/* The camera as it stands on the far side of some portals and mirrors. */
typedef struct PortalView {
    LightRgb tint; /* of the mirrors */
    PortalTransform transform;
    Vec3 eye;
    Vec2 forward, right;
    float clarity; /* 1, falling to 0 as the crossings run out */
} PortalView;

/* Rows from `top` up to but not including `bottom`. */
typedef struct Rows {
    int top, bottom;
} Rows;

/* Level floor or ceiling in one column. */
typedef struct Flat {
    Rows rows;
    float height;
    TextureId texture;
    int portal_view;
} Flat;

typedef ARRAY(Flat) Flats;

static inline bool flats_share_plane(const Flat *a, const Flat *b)
{
    return a->height == b->height && a->texture == b->texture && a->portal_view == b->portal_view;
}

/* One facet of a sloping or arched floor or ceiling in one column. */
typedef struct Slope {
    Rows rows;
    int portal_view;
    int room;
    CellFace face;
    int facet;
    float drop;          /* from the eye down to the facet's plane; negative for a ceiling */
    float tilt;          /* the rows by which its horizon lies above the true one, in this column */
    float near, far;     /* depths */
    CellPos first, last; /* the cells that it spans, which lie side by side across the profile */
} Slope;

/* What the air between the eye and a surface does: the surface's light is multiplied by `transmitted`, and
 * `fog` is added. */
typedef struct FogBlend {
    LightRgb transmitted;
    LightRgb fog;
} FogBlend;

typedef enum SpanKind {
    SPAN_SOLID, /* a wall, step or door */
    SPAN_SKY,
    SPAN_FOG,  /* where the ray gave up */
    SPAN_PANE, /* a window, a see-through door or a decal */
    SPAN_BILLBOARD,
    SPAN_MARK, /* its u and v are those of its first row, and both change from row to row */
} SpanKind;

/* What a span is lit from, if not from a Side of its room. */
enum { FACE_AIR = SIDE_COUNT, FACE_DOOR, FACE_OUTLINE };

/* Part of one column that shows a single column of a picture. */
typedef struct ColumnSpan {
    SpanKind kind;
    Rows rows;
    int portal_view;
    float depth;
    const Bitmap *bitmap;
    /* Picture coordinates: 1 is a whole repeat, or a billboard's whole frame. */
    float u;
    float v, v_per_pixel; /* v at the horizon; for the sky, only the ray's slope for each pixel */
    float u_per_pixel;    /* for choosing the mip */
    int cell, room, face; /* that it is lit from */
    Vec2 point;
    float shade;
    const Billboard *billboard;
    TextureId sky;
} ColumnSpan;

typedef ARRAY(ColumnSpan) ColumnSpans;

/* Rows of water in one column that mirror one thing: row y shows row `source - source_step * y`. */
typedef struct Reflection {
    Rows rows;
    float depth; /* of what is mirrored */
    float source, source_step;
    float drop; /* from the eye down to the water */
    float strength;
    int portal_view;
} Reflection;

/* A billboard as one portal view sees it. Neighbouring columns meet the same ones, so this is kept between
 * them.
 */
typedef struct Projection {
    int link, portal_view; /* what it is of */
    uint64_t generation;   /* the strip's, when it was made */
    bool turns; /* with the view. If not, only a bound on the pixels is kept, and each column works out the
                   rest */
    const Bitmap *bitmap;
    float depth;
    float first_x, last_x;   /* the pixels that it shows in */
    float left, u_per_pixel; /* u is 0 at the pixel `left` */
    float top, height;       /* of the whole frame, in pixels */
    bool among_shapes;       /* it stands in a shaped cell */
    int home, room;          /* which one, and which room of it */
    float sunk;              /* how far the slope that it stands on can rise above its feet */
} Projection;

enum { PROJECTION_BUCKETS = 4096 };

typedef struct Strip {
    const FrameContext *context;
    int left, width;                 /* in the frame */
    Image pixels;                    /* row by row */
    Image columns;                   /* KERNEL_LANES columns at a time, each as a row */
    Image lines;                     /* scratch */
    Knot knots[FACE_STEP_LIMIT + 3]; /* of one upright */
    Rows unfinished;                 /* rows that may still be drawn on after their flats */

    ARRAY(PortalView) portal_views;
    int view_after[DRAWN_CROSSINGS + 1]; /* so many crossings, in the last column that got that far; or -1 */
    uint64_t generation; /* counts the strips drawn, so that old projections need no clearing */
    Projection projections[PROJECTION_BUCKETS];

    /* Each list runs from the edge of the picture towards the horizon. */
    Flats floors, ceilings;
    Flats earlier_floors, earlier_ceilings; /* of the column before */
    int *row_start;                         /* for each row, the column in which its present flat began */

    /* Those of column x are from first[x] up to first[x + 1], near to far. */
    ColumnSpans solids, layers;
    int first_solid[STRIP_WIDTH + 1], first_layer[STRIP_WIDTH + 1];
    ARRAY(Slope) slopes;
    int first_slope[STRIP_WIDTH + 1];

    ARRAY(Reflection) reflections;
    int first_reflection[STRIP_WIDTH + 1];
    int first_backdrop[STRIP_WIDTH]; /* the layers from this one on are drawn before the water reflects */
} Strip;

typedef enum ScratchLine { LINE_TEXELS, LINE_LIT, LINE_ROW, LINE_COUNT } ScratchLine;

/* Fills in `floors` and `ceilings`, and adds the column's solids, slopes and layers. */
void cast_column(Strip *strip, int x);

/* Draws the rows of floor and ceiling that end before column x, and notes those that begin there. */
void flats_advance(Strip *strip, int x);

/* The rows that the spans of these columns span. Empty if there are none. */
Rows column_spans_rows(const Strip *strip, int x, int end_x);

/* A strip with water in it takes two passes: the solids with the layers of the backdrop, and later the rest.
 */
typedef enum SpanPass { PASS_ALL, PASS_BACKDROP, PASS_FRONT } SpanPass;

/* Draws KERNEL_LANES columns from x on. The flats must be finished. */
void column_spans_draw(Strip *strip, int x, SpanPass pass);

/* Draws the slopes of column x into `column`, which is a whole column of the frame. */
void slopes_draw(Strip *strip, int x, Color *column);

/* How far right of `forward` the ray of a column leans, for each cell of depth. */
static inline float strip_lean(const Strip *strip, int x)
{
    return ((float)(strip->left + x) + 0.5F - (float)strip->context->frame->width / 2) /
           strip->context->focal;
}

/* The first row whose centre is at or below `y`, kept within `rows`. */
static inline int row_from(float y, Rows rows)
{
    const float first = clamp_float(y - 0.5F, (float)rows.top, (float)rows.bottom);
    return (int)first + ((float)(int)first < first);
}

static inline FogBlend fog_at(const FrameContext *context, const PortalView *portal_view, float depth)
{
    /* With x for the depth in distances of half fog, this is about 1 / (1 + x^2), bent to reach 0. */
    const float xx = depth * depth * context->fog_density;
    const float at_half = 1 - 1 / (FAR_FOG_DISTANCES * FAR_FOG_DISTANCES);
    const float left = max_float(1 - xx / (FAR_FOG_DISTANCES * FAR_FOG_DISTANCES), 0);
    const float clear = portal_view->clarity * left * left / (1 + (2 * at_half * at_half - 1) * xx);
    return (FogBlend){portal_view->tint * clear, context->fog * (1 - clear)};
}

/* What glows shows further through fog than what is merely lit. */
static inline LightRgb fog_for_glow(FogBlend fog_blend)
{
    return fog_blend.transmitted * (2 - fog_blend.transmitted);
}

/* Blends the texels just fetched over `out`, in one even light whose alpha is their opacity. */
static inline void strip_blend_texels(const Strip *strip, Color *out, int count, LightRgb light, Blend blend,
                                      Color fog)
{
    const Knot knots[] = {{light, 0}, {light, count}};
    Color *lit = image_row(&strip->lines, LINE_LIT);
    strip->context->kernels->light(lit, image_row(&strip->lines, LINE_TEXELS), knots, COUNT_OF(knots), 0);
    strip->context->kernels->blend(out, lit, count, blend, fog);
}

#endif
