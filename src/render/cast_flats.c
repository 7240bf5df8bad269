/* Gives a column's open rows to the floors, the ceilings and the sky that they show. */
#include "column.h"

/* Halvings that find where a floor meets its ceiling, to well within a pixel. */
enum { PINCH_HALVINGS = 14 };

static bool flats_join(const Flat *a, const Flat *b)
{
    return flats_share_plane(a, b) && (a->rows.top == b->rows.bottom || a->rows.bottom == b->rows.top);
}

static void add_flat(Flats *flats, Flat flat)
{
    Flat *last = flats->count > 0 ? &flats->items[flats->count - 1] : NULL;
    if (last && flats_join(last, &flat)) {
        last->rows =
            (Rows){min_int(last->rows.top, flat.rows.top), max_int(last->rows.bottom, flat.rows.bottom)};
    } else {
        ARRAY_PUSH(flats, flat);
    }
}

/* Takes the open rows from the bottom up to `row`, or from the top down to it. */
static Rows take_rows(Column *column, bool from_bottom, int row)
{
    const Rows rows = from_bottom ? (Rows){row, column->open.bottom} : (Rows){column->open.top, row};
    *(from_bottom ? &column->open.bottom : &column->open.top) = row;
    return rows;
}

__attribute__((always_inline)) static inline void close_level(Column *column, const CellFace *face,
                                                              bool is_floor, float depth)
{
    if (is_floor ? face->height < column->eye_z : face->height > column->eye_z) {
        const Rows rows = take_rows(column, is_floor, column_row(column, face->height, depth));
        if (!rows_empty(rows)) {
            add_flat(is_floor ? &column->strip->floors : &column->strip->ceilings,
                     (Flat){rows, face->height, face->texture, column->portal_view});
        }
    }
}

/* The ray on the ground since the column last closed its flats. The walk may be through a portal by now. */
typedef struct Track {
    Vec2 origin, direction;
    CellPos first, last;
    float from, to;
} Track;

static void close_facets(Column *column, const CellFace *face, bool is_floor, const Track *track)
{
    const HeightProfile *profile = face->profile;
    const float lowest = face_lowest(face);
    if (!is_floor && lowest > column->eye_z && column_row(column, lowest, track->to) == column->open.top) {
        return; /* the whole vault is above the open rows */
    }
    const float start = profile_coordinate(profile, track->first, track->origin);
    const float rate = profile->southward ? track->direction.y : track->direction.x;
    int facet = profile_facet(profile, start + rate * track->from);
    for (float from = track->from; !rows_empty(column->open); facet += rate > 0 ? 1 : -1) {
        const ProfilePoint *point = &profile->points[facet];
        const bool has_next = rate > 0 ? facet + 2 < profile->count : rate < 0 && facet > 0;
        const float to =
            has_next ? clamp_float((point[rate > 0].at - start) / rate, from, track->to) : track->to;
        const float gradient = (point[1].rise - point->rise) / (point[1].at - point->at);
        const float under_eye = face->height + point->rise + gradient * (start - point->at);
        const float drop = column->eye_z - under_eye;
        if (is_floor ? drop > 0 : drop < 0) {
            const Rows rows =
                take_rows(column, is_floor, column_row(column, under_eye + gradient * rate * to, to));
            if (!rows_empty(rows)) {
                ARRAY_PUSH(&column->strip->slopes, (Slope){.rows = rows,
                                                           .portal_view = column->portal_view,
                                                           .room = column->room,
                                                           .face = *face,
                                                           .facet = facet,
                                                           .drop = drop,
                                                           .tilt = gradient * rate * column->context->focal,
                                                           .near = from,
                                                           .far = to,
                                                           .first = track->first,
                                                           .last = track->last});
            }
        } else if (is_floor) { /* it falls away behind a crest */
            column->ledge = column->open.bottom;
        }
        if (to >= track->to) {
            return;
        }
        from = to;
    }
}

static bool is_pinched(const Storey *storey, const Track *track, float depth)
{
    const Vec2 point = vec2_along(track->origin, track->direction, depth);
    return face_height(&storey->floor, track->first, point) >
           face_height(&storey->ceiling, track->first, point);
}

/* Where the floor runs into the ceiling, or else the track's end. */
static float open_until(const Storey *storey, const Track *track)
{
    float open = track->from;
    float closed = track->to;
    if (storey->sky || face_highest(&storey->floor) <= face_lowest(&storey->ceiling) ||
        !is_pinched(storey, track, closed)) {
        return track->to;
    }
    for (int i = 0; i < PINCH_HALVINGS; i++) {
        const float middle = (open + closed) / 2;
        *(is_pinched(storey, track, middle) ? &closed : &open) = middle;
    }
    return closed;
}

__attribute__((noinline)) static void close_sloping(Column *column, CellPos pos, float depth)
{
    const Storey *storey = &column->storey;
    const PortalView *view = &column->strip->portal_views.items[column->portal_view];
    Track track = {
        vec3_xy(view->eye),   vec2_along(view->forward, view->right, strip_lean(column->strip, column->x)),
        column->closed_pos,   pos,
        column->closed_depth, depth};
    track.to = open_until(storey, &track);
    if (storey->floor.profile) {
        close_facets(column, &storey->floor, true, &track);
    } else {
        close_level(column, &storey->floor, true, track.to);
    }
    if (storey->sky) {
        return;
    }
    if (storey->ceiling.profile) {
        close_facets(column, &storey->ceiling, false, &track);
    } else {
        close_level(column, &storey->ceiling, false, track.to);
    }
}

void column_close_flats(Column *column, CellPos pos, float depth)
{
    const Storey *storey = &column->storey;
    if (storey->floor.profile || storey->ceiling.profile) {
        close_sloping(column, pos, depth);
    } else {
        close_level(column, &storey->floor, true, depth);
        if (!storey->sky) {
            close_level(column, &storey->ceiling, false, depth);
        }
    }
    column->closed_depth = depth;
    column->closed_pos = pos;
}

void column_close_sky(Column *column, const CellStyle *style, float z, float depth)
{
    const Rows rows = take_rows(column, false, column_row(column, z, depth));
    if (rows_empty(rows)) {
        return;
    }
    const Scene *scene = column->context->scene;
    const Surface *surface = &scene->surfaces[scene_panorama(scene, style)];
    const float angle =
        vec2_angle(column->walk.direction) + 90 * (float)column->sky_quarters + column->context->sky_turn;
    ARRAY_PUSH(&column->strip->solids,
               (ColumnSpan){.kind = SPAN_SKY,
                            .rows = rows,
                            .portal_view = column->portal_view,
                            .bitmap = surface->bitmap,
                            .sky = scene_panorama(scene, style),
                            .u = angle / 360 + surface->offset.x,
                            .v_per_pixel = 1 / (column->length * column->context->focal)});
}

void column_close_fog(Column *column)
{
    if (!rows_empty(column->open)) {
        ARRAY_PUSH(&column->strip->solids, (ColumnSpan){.kind = SPAN_FOG, .rows = column->open});
        column->open.top = column->open.bottom;
    }
}

static void sort_flats(Flats *flats, bool upwards)
{
    for (int i = 1; i < flats->count; i++) {
        for (Flat *flat = &flats->items[i];
             flat > flats->items && (flat->rows.top > flat[-1].rows.top) == upwards; flat--) {
            const Flat moved = *flat;
            *flat = flat[-1];
            flat[-1] = moved;
        }
    }
}

void column_sort_flats(const Column *column)
{
    sort_flats(&column->strip->floors, true);
    sort_flats(&column->strip->ceilings, false);
}
