#include "marks.h"

#include "span_drawing.h"

/* A surface this near to a mark's plane takes the mark. */
#define MARK_TOLERANCE 0.04F

/* A normal that rises less than this belongs to an upright face. */
#define UPRIGHT_RISE 0.1F

/* A piece of a mark on a floor is drawn without perspective. Its depth changes by at most this share. */
#define PIECE_SHARE 0.125F

/* The oldest are left out. */
enum { MARKS_ON_A_FACE = 24 };

/* A straight line over a mark's bitmap, which covers 0..1 both ways. */
typedef struct MarkLine {
    Vec2 origin, direction;
} MarkLine;

static const Bitmap *mark_bitmap(const Billboard *mark)
{
    return &mark->sheet->frames[min_int(mark->clip.first, mark->sheet->frame_count - 1)];
}

/* From a line in the mark's plane, in cells from its middle. */
static MarkLine mark_line(const Billboard *mark, Vec2 origin, Vec2 direction)
{
    const Bitmap *bitmap = mark_bitmap(mark);
    const Vec2 turn = vec2_from_angle(mark->angle);
    const Vec2 across = vec2_scale(turn, 1 / (mark->width * bitmap->extent.x));
    const Vec2 down = vec2_scale(vec2_right(turn), 1 / (mark->height * bitmap->extent.y));
    return (MarkLine){{vec2_dot(origin, across) + (0.5F - bitmap->corner.x) / bitmap->extent.x,
                       vec2_dot(origin, down) + (0.5F - bitmap->corner.y) / bitmap->extent.y},
                      {vec2_dot(direction, across), vec2_dot(direction, down)}};
}

static void clip_axis(float origin, float direction, float *from, float *to)
{
    const float step = fabsf(direction) > 1e-9F ? direction : 1e-9F;
    *from = max_float(*from, min_float(-origin / step, (1 - origin) / step));
    *to = min_float(*to, max_float(-origin / step, (1 - origin) / step));
}

/* Narrows a stretch of the line to the bitmap. False if nothing is left. */
static bool clip_line(const MarkLine *line, float *from, float *to)
{
    clip_axis(line->origin.x, line->direction.x, from, to);
    clip_axis(line->origin.y, line->direction.y, from, to);
    return *from < *to;
}

static Vec2 line_point(const MarkLine *line, float t)
{
    const Vec2 point = vec2_along(line->origin, line->direction, t);
    return (Vec2){clamp_float(point.x, 1 - BITMAP_END, BITMAP_END),
                  clamp_float(point.y, 1 - BITMAP_END, BITMAP_END)};
}

/* Makes a span that has its place and light show a mark, from `first` in its first row to `last` in its last.
 */
static void show_mark(ColumnSpan *span, const Billboard *mark, Rows rows, Vec2 first, Vec2 last)
{
    const float steps = (float)max_int(rows.bottom - rows.top - 1, 1);
    span->kind = SPAN_MARK;
    span->rows = rows;
    span->billboard = mark;
    span->bitmap = mark_bitmap(mark);
    span->u = first.x;
    span->v = first.y;
    span->u_per_pixel = (last.x - first.x) / steps;
    span->v_per_pixel = (last.y - first.y) / steps;
}

/* Whether the cell's floor, or its ceiling, passes through a point. */
static bool has_surface_at(const GridWalk *walk, Vec3 point, bool floor)
{
    const Storey storey = grid_storey_at(
        walk->grid, walk->pos, vec3_add(point, (Vec3){0, 0, floor ? MARK_TOLERANCE : -MARK_TOLERANCE}));
    const float height = face_height(floor ? &storey.floor : &storey.ceiling, walk->pos, vec3_xy(point));
    return fabsf(height - point.z) < MARK_TOLERANCE && (floor || !storey.sky);
}

void column_meet_mark(Column *column, const BillboardLink *link, float from, float to)
{
    const FrameContext *context = column->context;
    const GridWalk *walk = &column->walk;
    const Billboard *mark = &context->scene->billboards.entries.items[link->id].billboard;
    if (!context->lightmap || fabsf(mark->normal.z) < UPRIGHT_RISE) {
        return;
    }
    const Vec3 middle = transform_point(&link->transform, mark->bottom);
    const Vec2 to_eye = vec2_sub(walk->origin, vec3_xy(middle));
    /* Along the ray, the mark's plane is `rise + climb * depth` above the eye. */
    const Vec2 gradient =
        vec2_scale(transform_direction(&link->transform, vec3_xy(mark->normal)), -1 / mark->normal.z);
    const float rise = middle.z + vec2_dot(gradient, to_eye) - column->eye_z;
    const float climb = vec2_dot(gradient, walk->direction);
    const MarkLine line = mark_line(mark, to_eye, walk->direction);
    from = max_float(from, NEAREST_DEPTH);
    if (rise * mark->normal.z >= 0 || !mark_bitmap(mark)->mip_count || !clip_line(&line, &from, &to)) {
        return;
    }
    const float vanishing = context->horizon - climb * context->focal;
    const float spread = -rise * context->focal; /* a depth shows at the row vanishing + spread / depth */
    const int near_row = row_from(vanishing + spread / from, column->open);
    const int far_row = row_from(vanishing + spread / to, column->open);
    const float depth = (from + to) / 2;
    const Vec3 point = vec3_make(grid_walk_point(walk, depth), column->eye_z + rise + climb * depth);
    if (near_row == far_row || !has_surface_at(walk, point, mark->normal.z > 0)) {
        return;
    }
    ColumnSpan span = column_air_span(column, depth, vec3_xy(point));
    const int end = max_int(near_row, far_row);
    for (Rows rows = {min_int(near_row, far_row), 0}; rows.top < end; rows.top = rows.bottom) {
        const float first = (float)rows.top + 0.5F - vanishing;
        rows.bottom = rows.top + (int)clamp_float(fabsf(first) * PIECE_SHARE, 2, (float)end);
        rows.bottom = min_int(rows.bottom, end);
        show_mark(&span, mark, rows, line_point(&line, spread / first),
                  line_point(&line, spread / ((float)rows.bottom - 0.5F - vanishing)));
        ARRAY_PUSH(&column->strip->layers, span);
    }
}

/* The part of a mark that lies on one column of an upright face, which the ray `ray` meets. */
static bool mark_on_face(const Strip *strip, const BillboardLink *link, Vec2 ray, ColumnSpan *span)
{
    const FrameContext *context = strip->context;
    const Billboard *mark = &context->scene->billboards.entries.items[link->id].billboard;
    if (!billboard_is_mark(mark) || fabsf(mark->normal.z) >= UPRIGHT_RISE) {
        return false;
    }
    const Vec3 eye = strip->portal_views.items[span->portal_view].eye;
    const Vec3 middle = transform_point(&link->transform, mark->bottom);
    const Vec2 apart = vec2_sub(vec2_along(vec3_xy(eye), ray, span->depth), vec3_xy(middle));
    const Vec2 normal = transform_direction(&link->transform, vec3_xy(mark->normal));
    const float aside = vec2_dot(apart, vec2_right(normal));
    if (fabsf(aside) > mark->width / 2 || fabsf(vec2_dot(apart, normal)) > MARK_TOLERANCE + fabsf(aside) ||
        vec2_dot(ray, normal) >= 0 || !mark_bitmap(mark)->mip_count) {
        return false;
    }
    /* Going by the whole distance wraps it round a pillar or a corner without a stretch. */
    const float off_plane = max_float(fabsf(vec2_dot(apart, normal)) - MARK_TOLERANCE, 0);
    const float across = copysignf(vec2_length((Vec2){aside, off_plane}), aside);
    const float cells_per_row = span->depth / context->focal;
    const MarkLine line = mark_line(mark, (Vec2){across, middle.z - eye.z}, (Vec2){0, cells_per_row});
    float from = (float)span->rows.top - context->horizon;
    float to = (float)span->rows.bottom - context->horizon;
    if (!clip_line(&line, &from, &to)) {
        return false;
    }
    const Rows rows = {row_from(context->horizon + from, span->rows),
                       row_from(context->horizon + to, span->rows)};
    show_mark(span, mark, rows, line_point(&line, (float)rows.top + 0.5F - context->horizon),
              line_point(&line, (float)rows.bottom - 0.5F - context->horizon));
    return rows.top < rows.bottom;
}

/* Inserts the marks on a face among the layers, from `at` on. Returns how many. */
static int insert_marks(Strip *strip, int x, ColumnSpan face, int at)
{
    const Billboards *billboards = &strip->context->scene->billboards;
    const PortalView *portal_view = &strip->portal_views.items[face.portal_view];
    const Vec2 ray = vec2_along(portal_view->forward, portal_view->right, strip_lean(strip, x));
    int count = 0;
    int looks = BILLBOARDS_IN_A_CELL;
    for (int number = billboards->first_in_cell[face.cell];
         number != 0 && count < MARKS_ON_A_FACE && looks > 0;
         number = billboards->links.items[number].next, looks--) {
        ColumnSpan span = face;
        if (mark_on_face(strip, &billboards->links.items[number], ray, &span)) {
            ARRAY_PUSH(&strip->layers, span);
            ColumnSpan *place = &strip->layers.items[at + count];
            memmove(place + 1, place, (size_t)(strip->layers.count - 1 - at - count) * sizeof span);
            *place = span;
            count++;
        }
    }
    return count;
}

/* The first span of a kind at a depth, from `first` on; or the count if there is none. */
static int find_span(const ColumnSpans *spans, int first, SpanKind kind, float depth)
{
    while (first < spans->count && (spans->items[first].kind != kind || spans->items[first].depth != depth)) {
        first++;
    }
    return first;
}

static bool may_be_marked(const Strip *strip, const ColumnSpan *span, SpanKind kind)
{
    return span->kind == kind && strip->context->scene->billboards.first_in_cell[span->cell] != 0;
}

void marks_meet_faces(Strip *strip, int x)
{
    /* A pane at the depth of a solid is its decal. The solid's marks go over both. */
    for (int i = strip->first_layer[x]; i < strip->layers.count; i++) {
        const ColumnSpan *pane = &strip->layers.items[i];
        if (may_be_marked(strip, pane, SPAN_PANE) &&
            find_span(&strip->solids, strip->first_solid[x], SPAN_SOLID, pane->depth) ==
                strip->solids.count) {
            i += insert_marks(strip, x, *pane, i);
        }
    }
    for (int i = strip->first_solid[x]; i < strip->solids.count; i++) {
        const ColumnSpan *solid = &strip->solids.items[i];
        if (may_be_marked(strip, solid, SPAN_SOLID)) {
            insert_marks(strip, x, *solid,
                         find_span(&strip->layers, strip->first_layer[x], SPAN_PANE, solid->depth));
        }
    }
}

void mark_span_draw(const Strip *strip, const ColumnSpan *span, Color *column)
{
    const FrameContext *context = strip->context;
    const PortalView *portal_view = &strip->portal_views.items[span->portal_view];
    const Billboard *mark = span->billboard;
    const FogBlend fog_blend = fog_at(context, portal_view, span->depth);
    const float texels_per_pixel =
        (float)mark->sheet->frame_width / mark->width * span->depth / context->focal;
    const Sampler sampler = {bitmap_mip(span->bitmap, texels_per_pixel), sampler_coordinate(span->u),
                             sampler_coordinate(span->v), sampler_coordinate(span->u_per_pixel),
                             sampler_coordinate(span->v_per_pixel)};
    const int count = span->rows.bottom - span->rows.top;
    LightRgb light = fog_blend.transmitted * span->shade * context->brightness;
    if (!mark->bright) {
        light *= span_air_light(context, span, portal_view->eye.z);
    }
    light[CHANNEL_ALPHA] = 1;
    context->kernels->fetch(image_row(&strip->lines, LINE_TEXELS), count, &sampler);
    strip_blend_texels(strip, column + span->rows.top, count, light * mark->opacity, mark->blend,
                       rgb_to_color(fog_blend.fog));
}
