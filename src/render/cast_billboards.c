/* A ray meets a billboard as it meets anything else: in the cell where the two cross. */
#include "marks.h"

/* A billboard nearer than this is not drawn. The player's own, which only mirrors and portals show, is one.
 */
#define NEAREST_BILLBOARD 0.05F

/* In a picture narrower than this, what is held shrinks to fit. */
#define HELD_NARROWEST_ASPECT 1.2F

#define HOVER_HERTZ 0.55

static const Bitmap *frame_for(const Scene *scene, const Billboard *billboard,
                               const PortalTransform *transform, Vec2 line_of_sight)
{
    const Clip *clip = &billboard->clip;
    int frame = clip->first;
    if (clip->count > 1) {
        frame += (int)((int64_t)fabs(scene->seconds * clip->fps + billboard->clip_offset) % clip->count) *
                 clip->facings;
    }
    if (clip->facings > 1) {
        const float turned =
            angle_wrap(vec2_angle(line_of_sight) + 180 - transform_angle(transform, billboard->angle));
        frame += (int)(turned / 360 * (float)clip->facings + 0.5F) % clip->facings;
    }
    return &billboard->sheet->frames[min_int(frame, billboard->sheet->frame_count - 1)];
}

/* Lays a frame over the pixels between `left` and `left + width`; a negative width mirrors it. */
static void span_frame(Projection *projection, float left, float width)
{
    const Bitmap *bitmap = projection->bitmap;
    const float one_edge = left + width * bitmap->corner.x;
    const float other_edge = one_edge + width * bitmap->extent.x;
    projection->left = left;
    projection->u_per_pixel = 1 / width;
    projection->first_x = min_float(one_edge, other_edge);
    projection->last_x = max_float(one_edge, other_edge);
}

static float hover_height(const FrameContext *context, const Billboard *billboard)
{
    if (billboard->hover == 0 || !context->lightmap) {
        return 0;
    }
    const double turns = fmod(context->scene->seconds * HOVER_HERTZ + billboard->clip_offset, 1);
    return billboard->hover * (1 + vec2_from_angle(360 * (float)turns).y / 2);
}

static void find_home(Projection *projection, const Grid *grid, const BillboardLink *link,
                      const Billboard *billboard)
{
    const Vec3 feet = billboard->bottom;
    const CellPos pos = cell_pos_at(vec3_xy(feet));
    if (grid_cell(grid, pos)->shaped && transform_equal(&link->transform, &TRANSFORM_IDENTITY)) {
        const Room room = room_at(grid, feet);
        const float steepness = vec2_length(profile_gradient(room.storey.floor.profile, pos, vec3_xy(feet)));
        projection->among_shapes = true;
        projection->home = grid_index(grid, pos);
        projection->room = room_id(room.inside, room.storey.number);
        projection->sunk =
            billboard->thickness > 0 ? steepness * (billboard->width / 2 + billboard->thickness) : 0;
    }
}

/* The pixels that a disc on the ground may show in. Its middle is `aside` to the right of the view's. */
static void bound_disc(Projection *projection, const FrameContext *context, float aside, float radius)
{
    const float near = max_float(projection->depth - radius, NEAREST_DEPTH);
    const float far = max_float(projection->depth + radius, NEAREST_DEPTH);
    const float middle = (float)context->frame->width / 2;
    projection->first_x =
        middle + context->focal * min_float((aside - radius) / near, (aside - radius) / far);
    projection->last_x = middle + context->focal * max_float((aside + radius) / near, (aside + radius) / far);
}

/* From a mark's middle to its corners. */
static float mark_reach(const Billboard *mark)
{
    return 0.7072F * max_float(mark->width, mark->height);
}

/* The rows that a mark on a floor or a ceiling may show in. Its middle is `rise` above the eye. */
static void bound_mark_rows(Projection *projection, const FrameContext *context, const Billboard *mark,
                            float rise)
{
    const float reach = mark_reach(mark);
    const float tilt = reach * vec2_length(vec3_xy(mark->normal)) / max_float(fabsf(mark->normal.z), 0.01F);
    const float near = context->focal / max_float(projection->depth - reach, NEAREST_DEPTH);
    const float far = context->focal / max_float(projection->depth + reach, NEAREST_DEPTH);
    const float highest = max_float((rise + tilt) * near, (rise + tilt) * far);
    projection->top = context->horizon - highest;
    projection->height = highest - min_float((rise - tilt) * near, (rise - tilt) * far);
}

/* A mark is listed in every cell that it may reach, and a far one mostly falls between two rows. */
static bool mark_may_show(const Column *column, const Projection *projection, const Billboard *mark,
                          float from, float to)
{
    return projection->depth + mark_reach(mark) > from && projection->depth - mark_reach(mark) < to &&
           row_from(projection->top, column->open) !=
               row_from(projection->top + projection->height, column->open);
}

/* A body that comes right up to the eye would fill the picture with a few blurred texels. */
static float depth_for_size(const FrameContext *context, const Billboard *billboard, float depth)
{
    const float growth = 0.25F;
    return context->lightmap ? max_float(depth, lerp(billboard->least_depth, depth, growth)) : depth;
}

static const Projection *project(const Column *column, int number)
{
    Projection *projection =
        &column->strip->projections[(unsigned)(number + column->portal_view * 613) % PROJECTION_BUCKETS];
    if (projection->link == number && projection->portal_view == column->portal_view &&
        projection->generation == column->strip->generation) {
        return projection;
    }
    const FrameContext *context = column->context;
    const PortalView *portal_view = &column->strip->portal_views.items[column->portal_view];
    const BillboardLink *link = &context->scene->billboards.links.items[number];
    const Billboard *billboard = &context->scene->billboards.entries.items[link->id].billboard;
    const Vec3 offset = vec3_sub(transform_point(&link->transform, billboard->bottom), portal_view->eye);
    *projection = (Projection){.link = number,
                               .generation = column->strip->generation,
                               .portal_view = column->portal_view,
                               .depth = vec2_dot(vec3_xy(offset), portal_view->forward)};
    projection->turns = !billboard_is_mark(billboard) && !billboard->fixed;
    if (!projection->turns) {
        bound_disc(projection, context, vec2_dot(vec3_xy(offset), portal_view->right), billboard->width / 2);
        bound_mark_rows(projection, context, billboard, offset.z);
        return projection;
    }
    if (projection->depth < NEAREST_BILLBOARD ||
        (billboard->in_mirrors_only && !transform_is_mirrored(&portal_view->transform))) {
        return projection;
    }
    const float scale = context->focal / depth_for_size(context, billboard, projection->depth);
    const float middle = (float)context->frame->width / 2 +
                         vec2_dot(vec3_xy(offset), portal_view->right) * (context->focal / projection->depth);
    const float width = billboard->width * (transform_is_mirrored(&portal_view->transform) ? -scale : scale);
    if (fabsf(middle - (float)column->strip->left - STRIP_WIDTH / 2.0F) > (fabsf(width) + STRIP_WIDTH) / 2) {
        return projection;
    }
    projection->bitmap = frame_for(context->scene, billboard, &link->transform, vec3_xy(offset));
    projection->height = billboard->height * scale;
    projection->top =
        context->horizon - (offset.z + hover_height(context, billboard)) * scale - projection->height;
    span_frame(projection, middle - width / 2, width);
    find_home(projection, &context->scene->grid, link, billboard);
    return projection;
}

static float column_centre(const Column *column)
{
    return (float)(column->strip->left + column->x) + 0.5F;
}

static bool covers(const Projection *projection, float x)
{
    return x >= projection->first_x && x < projection->last_x;
}

/* What stands in a shaped cell is lit from its own room all over, even where it overhangs a bridge. */
static void add_layer(Column *column, const Projection *projection, const Billboard *billboard, Rows rows,
                      Vec2 lit_at)
{
    const Bitmap *bitmap = projection->bitmap;
    const float top = projection->top + projection->height * bitmap->corner.y;
    rows = (Rows){row_from(top, rows), row_from(top + projection->height * bitmap->extent.y, rows)};
    if (rows.top >= rows.bottom) {
        return;
    }
    ColumnSpan span = column_air_span(column, projection->depth, lit_at);
    if (projection->among_shapes) {
        span.cell = projection->home;
        span.room = projection->room;
    }
    span.kind = SPAN_BILLBOARD;
    span.rows = rows;
    span.bitmap = bitmap;
    span.u = (column_centre(column) - projection->left) * projection->u_per_pixel;
    span.v = (column->context->horizon - projection->top) / projection->height;
    span.v_per_pixel = 1 / projection->height;
    span.u_per_pixel = fabsf(projection->u_per_pixel);
    span.billboard = billboard;
    ARRAY_PUSH(&column->strip->layers, span);
}

/* A thick billboard that straddles a portal can be met on both sides of it. */
static bool already_met(const Column *column, const Billboard *billboard, float depth)
{
    const float same_depth = 1e-2F;
    const Strip *strip = column->strip;
    for (int i = strip->first_layer[column->x]; i < strip->layers.count; i++) {
        const ColumnSpan *layer = &strip->layers.items[i];
        if (layer->billboard == billboard && fabsf(layer->depth - depth) < same_depth &&
            layer->rows.top < column->open.bottom && layer->rows.bottom > column->open.top) {
            return true;
        }
    }
    return false;
}

/* The rows in which the storey lets a billboard show, if the ray meets it at depth `met`. */
static Rows rows_for(const Column *column, const Projection *projection, const Billboard *billboard,
                     float feet, float met)
{
    const Storey *storey = &column->storey;
    const float floor = column_height(column, &storey->floor, met);
    const float ceiling = column_height(column, &storey->ceiling, met);
    Rows rows = {storey->sky ? column->open.top : column_row(column, ceiling, met),
                 column_row(column, floor, met)};

    /* A body stands upright on a slope, so the ground beside it must not bury its feet. */
    if (projection->sunk > 0 && floor - feet <= projection->sunk && rows.bottom < column->open.bottom) {
        rows.bottom = column->ledge;
    }
    /* Its thickness must not carry it through a slab that it is over or under. */
    const float middle = feet + billboard->height / 2;
    if (storey->number > 0 && middle < floor - projection->sunk) {
        rows.bottom = min_int(rows.bottom, column_row(column, floor, projection->depth));
    }
    if (column->walk.cell->shaped && !storey->sky && middle > ceiling) {
        rows.top = max_int(rows.top, column_row(column, ceiling, projection->depth));
    }
    return (Rows){rows.top, max_int(rows.top, rows.bottom)};
}

static void meet_fixed(Column *column, const BillboardLink *link, float from, float to)
{
    const FrameContext *context = column->context;
    const GridWalk *walk = &column->walk;
    const Billboard *billboard = &context->scene->billboards.entries.items[link->id].billboard;
    const Vec3 bottom = transform_point(&link->transform, billboard->bottom);
    const Vec2 inward =
        vec2_scale(transform_direction(&link->transform, vec2_from_angle(billboard->angle)), -1);
    const float squareness = vec2_dot(walk->direction, inward);
    const float depth =
        squareness > 0 ? vec2_dot(vec2_sub(vec3_xy(bottom), walk->origin), inward) / squareness : 0;
    if (depth < max_float(from, NEAREST_BILLBOARD) || depth >= to) {
        return;
    }
    /* For this one column it is as good as a billboard that turns. */
    const Vec2 point = grid_walk_point(walk, depth);
    const float u = 0.5F + vec2_dot(vec2_sub(point, vec3_xy(bottom)), vec2_right(inward)) / billboard->width;
    const float scale = context->focal / depth;
    const float width = billboard->width * scale * squareness;
    Projection projection = {.bitmap =
                                 frame_for(context->scene, billboard, &link->transform, walk->direction),
                             .depth = depth,
                             .top = context->horizon - (bottom.z + billboard->height - column->eye_z) * scale,
                             .height = billboard->height * scale};
    span_frame(&projection, column_centre(column) - u * width, width);
    if (covers(&projection, column_centre(column))) {
        add_layer(column, &projection, billboard, rows_for(column, &projection, billboard, bottom.z, depth),
                  point);
    }
}

void column_meet_billboards(Column *column, float from, float to)
{
    const GridWalk *walk = &column->walk;
    const Billboards *billboards = &column->context->scene->billboards;
    const BillboardLink *links = billboards->links.items;
    if (column->strip->layers.count - column->unsorted >= FULL_LAYER_LIMIT) {
        column_sort_billboards(column);
    }
    int looks = column->allowance > 0 ? BILLBOARDS_IN_A_CELL : 0;
    for (int number = billboards->first_in_cell[grid_index(walk->grid, walk->pos)]; number != 0 && looks > 0;
         number = links[number].next) {
        const Projection *projection = project(column, number);
        looks -= projection->turns;
        if (!covers(projection, column_centre(column))) {
            continue;
        }
        const BillboardLink *link = &links[number];
        const Billboard *billboard = &billboards->entries.items[link->id].billboard;
        if (!projection->turns) {
            if (billboard->fixed) {
                meet_fixed(column, link, from, to);
            } else if (mark_may_show(column, projection, billboard, from, to)) {
                column_meet_mark(column, link, from, to);
            }
            continue;
        }
        /* Thickness brings it nearer, but never out of the mirror or portal that it is seen in. */
        const float nearer = projection->depth - billboard->thickness / column->length;
        const float met = max_float(nearer, min_float(column->portal_depth, projection->depth));
        if (met < from || met >= to || (met > nearer && already_met(column, billboard, projection->depth))) {
            continue;
        }
        const Vec2 point = grid_walk_point(walk, met);
        if (link->near_portal && !billboards_reach(billboards, walk->grid, link, point)) {
            continue;
        }
        const float feet = billboard->bottom.z + link->transform.shift.z;
        add_layer(column, projection, billboard, rows_for(column, projection, billboard, feet, met), point);
    }
}

/* Marks lie under whatever stands on them, and keep one order among themselves wherever they overlap. */
static bool is_nearer(const ColumnSpan *a, const ColumnSpan *b)
{
    if (a->kind == SPAN_MARK || b->kind == SPAN_MARK) {
        return a->kind != b->kind ? b->kind == SPAN_MARK : a->billboard > b->billboard;
    }
    return a->depth != b->depth ? a->depth < b->depth : a->billboard > b->billboard;
}

/* A Shell sort: they come nearly in order, but a heap of them in one cell must not cost the square. */
void column_sort_billboards(Column *column)
{
    ColumnSpan *layers = column->strip->layers.items + column->unsorted;
    const int count = column->strip->layers.count - column->unsorted;
    int gap = 1;
    while (gap < count / 16) {
        gap = 3 * gap + 1;
    }
    for (; gap > 0; gap /= 3) {
        for (int i = gap; i < count; i++) {
            if (!is_nearer(&layers[i], &layers[i - gap])) {
                continue;
            }
            const ColumnSpan moved = layers[i];
            int at = i;
            for (; at >= gap && is_nearer(&moved, &layers[at - gap]); at -= gap) {
                layers[at] = layers[at - gap];
            }
            layers[at] = moved;
        }
    }
    int kept = 0;
    for (; kept < count && column->allowance > 0; kept++) {
        column_pay_for(column, layers[kept].rows);
    }
    column->strip->layers.count = column->unsorted += kept;
}

static void meet_held(Column *column, const WeaponSprite *held)
{
    static const Billboard plain = {.opacity = 1};
    static const Billboard smooth = {.opacity = 1, .smooth = true};
    const Image *frame = column->context->frame;
    if (!held->sheet) {
        return;
    }
    const float unit = min_float((float)frame->height, (float)frame->width / HELD_NARROWEST_ASPECT);
    const float height = held->height * unit;
    const float width = height * (float)held->sheet->frame_width / (float)held->sheet->frame_height;
    Projection projection = {.bitmap =
                                 &held->sheet->frames[min_int(held->frame, held->sheet->frame_count - 1)],
                             .top = (float)frame->height + held->offset.y * unit - height,
                             .height = height};
    span_frame(&projection, ((float)frame->width - width) / 2 + held->offset.x * unit, width);
    if (covers(&projection, column_centre(column))) {
        add_layer(column, &projection, held->smooth ? &smooth : &plain, column->open,
                  vec3_xy(column->context->eye));
    }
}

void column_meet_weapon(Column *column)
{
    meet_held(column, &column->context->scene->held);
    meet_held(column, &column->context->scene->off_hand);
}
