/* Gives a column's open rows to the upright faces that they show: walls, steps, lintels, doors and panes, and
 * the decals on them. */
#include "ambient.h"
#include "column.h"

/* A door is lit from the air this far in front of it. */
#define PANEL_LIGHT_GAP 0.19F
#define DOOR_EDGE_SHADE 0.55F

#define FULL_TURN (360 * RADIANS_PER_DEGREE)

/* Where the ray goes through an upright face. */
typedef struct FaceHit {
    float depth;
    Vec2 ahead;            /* square into the face */
    Side heading;          /* the nearest to that */
    float along;           /* the position to the right, in cells, of someone who looks ahead */
    float along_per_pixel; /* how that changes from column to column */
    float radius;          /* of a round face; otherwise 0 */
} FaceHit;

static inline FaceHit flat_hit(const Column *column, float depth, Vec2 ahead, Side heading)
{
    const float squareness = max_float(fabsf(vec2_dot(column->walk.direction, ahead)), 1e-3F);
    return (FaceHit){depth,
                     ahead,
                     heading,
                     vec2_dot(grid_walk_point(&column->walk, depth), vec2_right(ahead)),
                     depth / column->context->focal / squareness,
                     0};
}

/* On the cell's outline, as the ray is entering the inside zone or leaving it. */
static FaceHit outline_hit(const Column *column, float depth, bool entering)
{
    const GridWalk *walk = &column->walk;
    const Outline *outline = &column_style(column)->outline;
    const Vec2 point = grid_walk_point(walk, depth);
    Vec2 outward;
    outline_distance(outline, walk->pos, point, &outward);
    const Vec2 ahead = vec2_scale(outward, entering ? -1 : 1);
    const Side heading = fabsf(ahead.x) >= fabsf(ahead.y) ? (ahead.x > 0 ? SIDE_EAST : SIDE_WEST)
                                                          : (ahead.y > 0 ? SIDE_SOUTH : SIDE_NORTH);
    FaceHit hit = flat_hit(column, depth, ahead, heading);
    if (outline->type == OUTLINE_RING) {
        const Vec2 spoke = vec2_sub(point, outline_point(outline, walk->pos));
        hit.radius = vec2_dot(spoke, outward) > 0 ? outline->outer : outline->inner;
        hit.along = vec2_angle(spoke) * RADIANS_PER_DEGREE * copysignf(hit.radius, vec2_dot(spoke, ahead));
    }
    return hit;
}

static inline FaceHit border_hit(const Column *column, const LeftRoom *left)
{
    const Side heading = column->walk.entered;
    return left->face == FACE_OUTLINE ? outline_hit(column, left->depth, true)
                                      : flat_hit(column, left->depth, side_direction(heading), heading);
}

/* The nearest rate that fits a whole number of repeats round a circle. With a whole radius its quarters can
 * run on from straight walls, so each of them gets a whole number. */
static float repeats_round(float repeats, float radius)
{
    const float length = FULL_TURN * radius / (radius == floorf(radius) ? 4 : 1);
    return max_float(floorf(length * repeats + 0.5F), 1) / length;
}

/* A repeating texture, with the bottom of a repeat at height `base`. */
static ColumnSpan textured(const Column *column, const FaceHit *hit, TextureId texture, float base)
{
    const Surface *surface = &column->context->scene->surfaces[texture];
    const float across =
        hit->radius > 0 ? repeats_round(surface->repeats.x, hit->radius) : surface->repeats.x;
    return (ColumnSpan){.portal_view = column->portal_view,
                        .depth = hit->depth,
                        .bitmap = surface->bitmap,
                        .u = hit->along * across + surface->offset.x,
                        .u_per_pixel = hit->along_per_pixel * across,
                        .v = (base - column->eye_z) * surface->repeats.y + surface->offset.y,
                        .v_per_pixel = hit->depth / column->context->focal * surface->repeats.y,
                        .shade = 1};
}

static void add_span(Column *column, ColumnSpan *span, SpanKind kind, Rows rows)
{
    if (rows_empty(rows)) {
        return;
    }
    span->kind = kind;
    span->rows = rows;
    if (kind == SPAN_SOLID) {
        ARRAY_PUSH(&column->strip->solids, *span);
        return;
    }
    column_sort_billboards(column);
    if (column->allowance > 0) {
        column_pay_for(column, rows);
        ARRAY_PUSH(&column->strip->layers, *span);
        column->unsorted++;
    }
}

static void light_by_room(const Column *column, ColumnSpan *span, const LeftRoom *left)
{
    span->cell = grid_index(column->walk.grid, left->pos);
    span->room = left->room;
    span->face = left->face;
    span->point = left->exit;
    span->portal_view = left->portal_view;
}

static void light_by_air(const Column *column, ColumnSpan *span, const FaceHit *hit, float gap)
{
    span->cell = grid_index(column->walk.grid, column->walk.pos);
    span->room = column->room;
    span->face = FACE_AIR;
    span->point = vec2_along(grid_walk_point(&column->walk, hit->depth), hit->ahead, -gap);
    span->shade = ambient_facing_shade(hit->ahead);
}

/* The side whose decal an outline shows: of those that have one, the one that it faces best. */
static Side side_with_decal(const CellStyle *skin, Vec2 ahead)
{
    Side best = SIDE_COUNT;
    float most = 0.01F;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const float facing = -vec2_dot(ahead, side_direction(side));
        if (skin->decal[side] != 0 && facing > most) {
            most = facing;
            best = side;
        }
    }
    return best;
}

/* How far along an outline the hit is from a decal's middle. That is the point nearest the cell's middle, or
 * on a pillar the one that faces `side`. */
static float along_from_decal(const Column *column, const FaceHit *hit, Side side)
{
    const Vec2 middle = cell_pos_centre(column->walk.pos);
    const Vec2 point = grid_walk_point(&column->walk, hit->depth);
    if (hit->radius == 0) {
        return vec2_dot(vec2_sub(point, middle), vec2_right(hit->ahead));
    }
    const Vec2 centre = outline_point(&column_style(column)->outline, column->walk.pos);
    const Vec2 spoke = vec2_sub(point, centre);
    const Vec2 to_middle = vec2_sub(middle, centre);
    const float turn = angle_between(
        vec2_angle(vec2_dot(to_middle, to_middle) > 0 ? to_middle : side_direction(side)), vec2_angle(spoke));
    return turn * RADIANS_PER_DEGREE * copysignf(hit->radius, vec2_dot(spoke, hit->ahead));
}

/* `wall` is the face that it lies on. */
static void add_decal(Column *column, FaceHit hit, const ColumnSpan *wall, float floor, Rows rows)
{
    const Cell *cell = column->walk.cell;
    const CellStyle *skin = grid_skin(column->walk.grid, cell);
    const bool on_outline = wall->face == FACE_OUTLINE;
    const Side side = on_outline ? side_with_decal(skin, hit.ahead) : side_opposite(hit.heading);
    if (side == SIDE_COUNT || skin->decal[side] == 0) {
        return;
    }
    if (on_outline) {
        hit.along = along_from_decal(column, &hit, side) + 0.5F;
        hit.radius = 0;
        if (hit.along < 0 || hit.along >= 1) {
            return;
        }
    }
    const TextureId texture = cell->thrown && skin->thrown_decal ? skin->thrown_decal : skin->decal[side];
    const float base = floor + skin->decal_z;
    const float height = 1 / column->context->scene->surfaces[texture].repeats.y;
    ColumnSpan decal = textured(column, &hit, texture, base);
    decal.portal_view = wall->portal_view;
    decal.cell = wall->cell;
    decal.room = wall->room;
    decal.face = wall->face;
    decal.point = wall->point;
    decal.shade = wall->shade;
    add_span(column, &decal, SPAN_PANE,
             (Rows){max_int(rows.top, column_row(column, base + height, hit.depth)),
                    min_int(rows.bottom, column_row(column, base, hit.depth))});
}

/* The floor that a decal stands over. That of a slope is taken at one point, to keep the decal upright. */
static inline float floor_in_front(const Column *column, const LeftRoom *left)
{
    const HeightProfile *profile = column->storey.floor.profile;
    if (!profile) {
        return left->floor;
    }
    const Vec2 out = left->face == FACE_OUTLINE ? (Vec2){0, 0} : side_direction((Side)left->face);
    return left->floor - profile_rise(profile, left->pos, left->exit) +
           profile_rise(profile, left->pos, vec2_along(cell_pos_centre(left->pos), out, 0.5F));
}

/* The height of the lower of two cut walls that stand on opposite sides of a cell, if there are such. */
static float frame_height(const Grid *grid, CellPos pos)
{
    float height = -ENDLESS_HEIGHT;
    for (Side side = SIDE_EAST; side <= SIDE_SOUTH; side++) {
        const Cell *one = grid_cell(grid, cell_pos_step(pos, side));
        const Cell *other = grid_cell(grid, cell_pos_step(pos, side_opposite(side)));
        if (grid_style(grid, one)->filling == FILLING_WALL &&
            grid_style(grid, other)->filling == FILLING_WALL) {
            height = max_float(height, min_float(one->ceiling, other->ceiling));
        }
    }
    return height;
}

/* Under the sky, a wall or a lintel is as high as the higher of the two ceilings. The lintel of a doorway in
 * a round or diagonal wall is as high as that wall. */
static void close_sky_above(Column *column, const LeftRoom *left, bool is_lintel)
{
    if (!left->sky) {
        return;
    }
    const GridWalk *walk = &column->walk;
    const CellStyle *style = column_style(column);
    const float rise = profile_rise(style->ceiling_profile, walk->pos, grid_walk_point(walk, left->depth));
    float roof = max_float(left->ceiling, walk->cell->ceiling + max_float(rise, 0));
    if (is_lintel && style->outline.type == OUTLINE_NONE) {
        roof = max_float(roof, frame_height(walk->grid, walk->pos));
    }
    column_close_sky(column, left->style, roof, left->depth);
}

bool column_meet_wall(Column *column, const LeftRoom *left)
{
    const GridWalk *walk = &column->walk;
    const CellStyle *skin = grid_skin(walk->grid, walk->cell);
    const FaceHit hit = border_hit(column, left);
    close_sky_above(column, left, false);
    const bool is_jamb =
        cell_has_panel(left->cell) && left->style->jamb && left->number == left->style->storey &&
        side_is_east_or_west((Side)left->face) == side_is_east_or_west((Side)left->cell->heading);
    ColumnSpan wall =
        textured(column, &hit, is_jamb ? left->style->jamb : skin->wall[side_opposite(hit.heading)], 0);
    light_by_room(column, &wall, left);
    if (!is_jamb && left->number == skin->storey) {
        add_decal(column, hit, &wall, floor_in_front(column, left), column->open);
    }
    if (skin->mirror && !is_jamb && cell_is_wall(walk->cell)) {
        return true;
    }
    add_span(column, &wall, SPAN_SOLID, column->open);
    column->open.bottom = column->open.top;
    return false;
}

static void add_side(Column *column, const LeftRoom *left, TextureId texture, float base, Rows rows)
{
    if (rows_empty(rows)) {
        return;
    }
    const FaceHit hit = border_hit(column, left);
    ColumnSpan side = textured(column, &hit, texture, base);
    light_by_room(column, &side, left);
    const CellStyle *style = column_style(column);
    if (left->number == style->storey && style->push_cells == 0) { /* a push-wall has taken its decal along */
        add_decal(column, hit, &side, floor_in_front(column, left), rows);
    }
    add_span(column, &side, SPAN_SOLID, rows);
}

/* A lift's sides move with it. */
static bool is_lift(const Column *column)
{
    return column_style(column)->lift.start != LIFT_NONE;
}

void column_meet_riser(Column *column, const LeftRoom *left, const Storey *storey, float floor)
{
    const int top = column_row(column, floor, left->depth);
    add_side(column, left, storey->floor.side, is_lift(column) ? storey->floor.height : 0,
             (Rows){top, column->open.bottom});
    column->open.bottom = top;
}

void column_meet_lintel(Column *column, const LeftRoom *left, const Storey *storey, float ceiling)
{
    close_sky_above(column, left, true);
    const int bottom = column_row(column, ceiling, left->depth);
    add_side(column, left, storey->ceiling.side, is_lift(column) ? storey->ceiling.height : 0,
             (Rows){column->open.top, bottom});
    column->open.top = bottom;
}

/* A door's picture is stretched from floor to ceiling and moves with it. */
static ColumnSpan door_face(const Column *column, const FaceHit *hit)
{
    const Cell *cell = column->walk.cell;
    const Vec2 right = vec2_right(hit->ahead);
    const float sliding_right = vec2_dot(side_direction((Side)cell->heading), right);
    const float middle = vec2_dot(cell_pos_centre(column->walk.pos), right) + cell->slide * sliding_right;
    const float half_span = sliding_right == 0 ? DOOR_THICKNESS / 2 : 0.5F;
    const float top = face_highest(&column->storey.ceiling);
    const float height = max_float(top - face_lowest(&column->storey.floor), 1e-3F);
    ColumnSpan door = textured(column, hit, column_style(column)->panel, 0);
    door.u = clamp_float(hit->along - middle + half_span, 0, 0.9999F);
    door.u_per_pixel = hit->along_per_pixel;
    door.v = (top - column->eye_z) / height;
    door.v_per_pixel = hit->depth / column->context->focal / height;
    return door;
}

/* Stands a door, a window or a block on the storey's floor. */
static void add_fixture(Column *column, ColumnSpan *face, bool opaque)
{
    const Storey *storey = &column->storey;
    const float floor = column_height(column, &storey->floor, face->depth);
    const float ceiling = column_height(column, &storey->ceiling, face->depth);
    const float height = column_style(column)->window_height;
    const float summit = height > 0 ? min_float(floor + height, ceiling) : ceiling;
    const Rows rows = {column_row(column, summit, face->depth), column_row(column, floor, face->depth)};
    if (!opaque) {
        add_span(column, face, SPAN_PANE, rows);
        return;
    }
    const int top = storey->sky || summit < ceiling ? rows.top : column->open.top;
    add_span(column, face, SPAN_SOLID, (Rows){top, column->open.bottom});
    column->open.bottom = column->ledge = top;
}

/* A window's picture repeats from the floor up, so a railing follows a slope. */
static ColumnSpan window_face(const Column *column, const FaceHit *hit)
{
    return textured(column, hit, column_style(column)->panel,
                    column_height(column, &column->storey.floor, hit->depth));
}

static void meet_block(Column *column, FaceHit hit)
{
    const Cell *cell = column->walk.cell;
    hit.along -= cell->slide * vec2_dot(side_direction((Side)cell->heading), vec2_right(hit.ahead));
    ColumnSpan face =
        textured(column, &hit, grid_skin(column->walk.grid, cell)->wall[side_opposite(hit.heading)], 0);
    light_by_air(column, &face, &hit, 0);
    add_decal(column, hit, &face, cell->floor,
              (Rows){column_row(column, cell->ceiling, hit.depth), column->open.bottom});
    add_fixture(column, &face, true);
}

void column_meet_fixture(Column *column, const FixtureHit *fixture_hit)
{
    const Cell *cell = column->walk.cell;
    const Side heading = fixture_hit->heading;
    const FaceHit hit = flat_hit(column, fixture_hit->t, side_direction(heading), heading);
    column_close_flats(column, column->walk.pos, hit.depth);
    if (cell->shape == SHAPE_BLOCK) {
        meet_block(column, hit);
        return;
    }
    const bool edge_on = side_is_east_or_west(heading) == side_is_east_or_west((Side)cell->heading);
    ColumnSpan face = cell->shape == SHAPE_DOOR ? door_face(column, &hit) : window_face(column, &hit);
    light_by_air(column, &face, &hit, PANEL_LIGHT_GAP);
    face.face = cell->shape == SHAPE_DOOR && !edge_on ? FACE_DOOR : FACE_AIR;
    face.shade *= edge_on ? DOOR_EDGE_SHADE : 1;
    add_fixture(column, &face, face.bitmap->opaque);
}

void column_meet_pane(Column *column, float depth, bool entering)
{
    const FaceHit hit = outline_hit(column, depth, entering);
    column_close_flats(column, column->walk.pos, depth);
    ColumnSpan face = window_face(column, &hit);
    light_by_air(column, &face, &hit, PANEL_LIGHT_GAP);
    add_fixture(column, &face, face.bitmap->opaque);
}
