#include "ambient.h"
#include "column.h"

/* A door is lit from the air this far in front of it. */
#define PANEL_LIGHT_GAP 0.19F
#define DOOR_EDGE_SHADE 0.55F

/* The cell that the ray is leaving. */
typedef struct LeftCell {
    const Cell *cell;
    const CellStyle *style;
    int index;
    Side side;            /* that it leaves by */
    Vec2 exit;            /* the point there */
    float floor, ceiling; /* in the coordinates of the next cell */
    int portal_view;
} LeftCell;

static bool rows_empty(Rows rows)
{
    return rows.top >= rows.bottom;
}

static const CellStyle *style_here(const Column *column)
{
    return grid_style(column->walk.grid, column->walk.cell);
}

static int index_here(const Column *column)
{
    return grid_contains(column->walk.grid, column->walk.pos)
               ? grid_index(column->walk.grid, column->walk.pos)
               : 0;
}

/* Follows the walk through a portal or off a mirror. Neighbouring columns mostly cross the same ones, and
 * then share the portal view, which is what lets their floors join up. */
static void enter_portal_view(Column *column, LightRgb tint)
{
    Strip *strip = column->strip;
    const GridWalk *walk = &column->walk;
    const int known = strip->view_after[walk->crossings];
    const PortalView *last = known >= 0 ? &strip->portal_views.items[known] : NULL;
    if (!last || !transform_equal(&last->transform, &walk->transform) ||
        rgb_to_color(last->tint) != rgb_to_color(tint)) {
        const FrameContext *context = column->context;
        const float faded =
            (float)max_int(walk->crossings - CLEAR_CROSSINGS, 0) / (DRAWN_CROSSINGS - CLEAR_CROSSINGS);
        ARRAY_PUSH(&strip->portal_views,
                   (PortalView){.tint = tint,
                                .transform = walk->transform,
                                .eye = transform_point(&walk->transform, context->eye),
                                .forward = transform_direction(&walk->transform, context->forward),
                                .right = transform_direction(&walk->transform, vec2_right(context->forward)),
                                .clarity = 1 - faded});
        strip->view_after[walk->crossings] = strip->portal_views.count - 1;
    }
    column->portal_view = strip->view_after[walk->crossings];
    column->eye_z = strip->portal_views.items[column->portal_view].eye.z;
    column->portal_depth = walk->enter;
}

static LightRgb tint_here(const Column *column)
{
    return column->strip->portal_views.items[column->portal_view].tint;
}

static void add_flat(Flats *flats, Flat flat)
{
    Flat *last = flats->count > 0 ? &flats->items[flats->count - 1] : NULL;
    if (last && last->texture == flat.texture && last->height == flat.height &&
        last->portal_view == flat.portal_view &&
        (last->rows.top == flat.rows.bottom || last->rows.bottom == flat.rows.top)) {
        last->rows =
            (Rows){min_int(last->rows.top, flat.rows.top), max_int(last->rows.bottom, flat.rows.bottom)};
    } else {
        ARRAY_PUSH(flats, flat);
    }
}

/* Takes the rows that show the floor and ceiling of `cell`, up to this depth. */
static void close_flats(Column *column, const Cell *cell, float depth)
{
    const CellStyle *style = grid_style(column->walk.grid, cell);
    if (cell->floor < column->eye_z) {
        const Rows floor = {column_row(column, cell->floor, depth), column->open.bottom};
        if (!rows_empty(floor)) {
            add_flat(&column->strip->floors, (Flat){floor, cell->floor, style->floor, column->portal_view});
            column->open.bottom = floor.top;
        }
    }
    if (cell->ceiling > column->eye_z && !style->sky) {
        const Rows ceiling = {column->open.top, column_row(column, cell->ceiling, depth)};
        if (!rows_empty(ceiling)) {
            add_flat(&column->strip->ceilings,
                     (Flat){ceiling, cell->ceiling, style->ceiling, column->portal_view});
            column->open.top = ceiling.bottom;
        }
    }
}

/* Gives the open rows above height `z` to the sky that is over a cell of this style. */
static void close_sky(Column *column, const CellStyle *style, float z)
{
    const Rows rows = {column->open.top, column_row(column, z, column->walk.enter)};
    if (!style->sky || rows_empty(rows)) {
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
    column->open.top = rows.bottom;
}

/* Ends the column. */
static void close_fog(Column *column)
{
    if (!rows_empty(column->open)) {
        ARRAY_PUSH(&column->strip->solids, (ColumnSpan){.kind = SPAN_FOG, .rows = column->open});
        column->open.top = column->open.bottom;
    }
}

/* Where the ray goes through an upright plane. */
typedef struct PlaneHit {
    float depth;
    Side heading;
    float along;           /* the position to the right, in cells, of someone with that heading */
    float along_per_pixel; /* how that changes from column to column */
} PlaneHit;

static PlaneHit plane_hit_at(const Column *column, float depth, Side heading)
{
    const Vec2 ahead = side_direction(heading);
    const float squareness = max_float(fabsf(vec2_dot(column->walk.direction, ahead)), 1e-3F);
    return (PlaneHit){depth, heading, vec2_dot(grid_walk_point(&column->walk, depth), vec2_right(ahead)),
                      depth / column->context->focal / squareness};
}

/* A repeating texture, with the bottom of a repeat at height `base`. */
static ColumnSpan textured(const Column *column, const PlaneHit *plane_hit, TextureId texture, float base)
{
    const Surface *surface = &column->context->scene->surfaces[texture];
    return (ColumnSpan){.portal_view = column->portal_view,
                        .depth = plane_hit->depth,
                        .bitmap = surface->bitmap,
                        .u = plane_hit->along * surface->repeats.x + surface->offset.x,
                        .u_per_pixel = plane_hit->along_per_pixel * surface->repeats.x,
                        .v = (base - column->eye_z) * surface->repeats.y + surface->offset.y,
                        .v_per_pixel = plane_hit->depth / column->context->focal * surface->repeats.y,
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

static void light_by_room(ColumnSpan *span, const LeftCell *room)
{
    span->cell = room->index;
    span->face = room->side;
    span->point = room->exit;
    span->portal_view = room->portal_view;
}

static void light_by_air(const Column *column, ColumnSpan *span, const PlaneHit *plane_hit, float gap)
{
    span->cell = index_here(column);
    span->face = SIDE_COUNT;
    span->point = vec2_along(grid_walk_point(&column->walk, plane_hit->depth),
                             side_direction(plane_hit->heading), -gap);
    span->shade = ambient_side_shade(plane_hit->heading);
}

/* `wall` is the wall that it lies on. */
static void add_decal(Column *column, const PlaneHit *plane_hit, const ColumnSpan *wall, float floor,
                      Rows rows)
{
    const Cell *cell = column->walk.cell;
    const CellStyle *skin = grid_skin(column->walk.grid, cell);
    TextureId texture = skin->decal[side_opposite(plane_hit->heading)];
    if (texture == 0) {
        return;
    }
    texture = cell->thrown && skin->thrown_decal ? skin->thrown_decal : texture;
    const float base = floor + skin->decal_z;
    const float height = 1 / column->context->scene->surfaces[texture].repeats.y;
    ColumnSpan decal = textured(column, plane_hit, texture, base);
    decal.portal_view = wall->portal_view;
    decal.cell = wall->cell;
    decal.face = wall->face;
    decal.point = wall->point;
    decal.shade = wall->shade;
    add_span(column, &decal, SPAN_PANE,
             (Rows){max_int(rows.top, column_row(column, base + height, plane_hit->depth)),
                    min_int(rows.bottom, column_row(column, base, plane_hit->depth))});
}

/* A door's picture is stretched from floor to ceiling and moves with it; a window's repeats from the floor
 * up. */
static ColumnSpan panel_face(const Column *column, PlaneHit plane_hit)
{
    const Cell *cell = column->walk.cell;
    const TextureId texture = style_here(column)->panel;
    if (cell->shape == SHAPE_WINDOW) {
        return textured(column, &plane_hit, texture, cell->floor);
    }
    const Vec2 right = vec2_right(side_direction(plane_hit.heading));
    const float sliding_right = vec2_dot(side_direction((Side)cell->heading), right);
    const float middle = vec2_dot(cell_pos_centre(column->walk.pos), right) + cell->slide * sliding_right;
    const float half_span = sliding_right == 0 ? DOOR_THICKNESS / 2 : 0.5F;
    const float height = max_float(cell->ceiling - cell->floor, 1e-3F);
    ColumnSpan door = textured(column, &plane_hit, texture, 0);
    door.u = clamp_float(plane_hit.along - middle + half_span, 0, 0.9999F);
    door.u_per_pixel = plane_hit.along_per_pixel;
    door.v = (cell->ceiling - column->eye_z) / height;
    door.v_per_pixel = plane_hit.depth / column->context->focal / height;
    return door;
}

static void meet_fixture(Column *column, const FixtureHit *hit)
{
    const Cell *cell = column->walk.cell;
    PlaneHit plane_hit = plane_hit_at(column, hit->t, hit->heading);
    const bool edge_on = side_is_east_or_west(hit->heading) == side_is_east_or_west((Side)cell->heading);
    close_flats(column, cell, hit->t);
    const float summit = grid_fixture_top(column->walk.grid, cell);
    const Rows rows = {column_row(column, summit, hit->t), column_row(column, cell->floor, hit->t)};

    ColumnSpan face;
    if (cell->shape == SHAPE_BLOCK) {
        plane_hit.along -= cell->slide * vec2_dot(side_direction((Side)cell->heading),
                                                  vec2_right(side_direction(hit->heading)));
        face = textured(column, &plane_hit,
                        grid_skin(column->walk.grid, cell)->wall[side_opposite(hit->heading)], 0);
        light_by_air(column, &face, &plane_hit, 0);
        add_decal(column, &plane_hit, &face, cell->floor, rows);
    } else {
        face = panel_face(column, plane_hit);
        light_by_air(column, &face, &plane_hit, PANEL_LIGHT_GAP);
        face.shade *= edge_on ? DOOR_EDGE_SHADE : 1;
    }
    if (cell->shape != SHAPE_BLOCK && !face.bitmap->opaque) {
        add_span(column, &face, SPAN_PANE, rows);
        return;
    }
    const int top = style_here(column)->sky || summit < cell->ceiling ? rows.top : column->open.top;
    add_span(column, &face, SPAN_SOLID, (Rows){top, column->open.bottom});
    column->open.bottom = top;
}

/* Meets whatever stands in the current cell. */
static void cross_cell(Column *column)
{
    const GridWalk *walk = &column->walk;
    const bool has_billboards =
        column->context->scene->billboards.first_in_cell[grid_index(walk->grid, walk->pos)] != 0;
    float from = walk->enter;
    FixtureHit hit;
    if (!cell_is_empty(walk->cell) && grid_walk_fixture(walk, &hit)) {
        if (has_billboards) {
            column_meet_billboards(column, from, hit.t);
        }
        meet_fixture(column, &hit);
        from = hit.t;
    }
    if (has_billboards && !rows_empty(column->open)) {
        column_meet_billboards(column, from, walk->leave);
    }
}

/* Either ends the column or, at a mirror, turns the ray back into the room. */
static void meet_wall(Column *column, const LeftCell *room)
{
    GridWalk *walk = &column->walk;
    const CellStyle *skin = grid_skin(walk->grid, walk->cell);
    const PlaneHit plane_hit = plane_hit_at(column, walk->enter, walk->entered);
    close_sky(column, room->style, max_float(room->ceiling, walk->cell->ceiling));
    const bool beside_panel =
        cell_has_panel(room->cell) &&
        side_is_east_or_west(room->side) == side_is_east_or_west((Side)room->cell->heading);
    const bool is_jamb = beside_panel && room->style->jamb;
    ColumnSpan wall = textured(column, &plane_hit,
                               is_jamb ? room->style->jamb : skin->wall[side_opposite(walk->entered)], 0);
    light_by_room(&wall, room);
    if (!is_jamb) {
        add_decal(column, &plane_hit, &wall, room->floor, column->open);
    }
    if (skin->mirror && !is_jamb && walk->crossings < DRAWN_CROSSINGS) {
        grid_walk_reflect(walk);
        enter_portal_view(column, tint_here(column) * rgb_from_color(skin->mirror));
    } else if (skin->mirror && !is_jamb) {
        close_fog(column);
    } else {
        add_span(column, &wall, SPAN_SOLID, column->open);
        column->open.bottom = column->open.top;
    }
}

static void add_side(Column *column, const PlaneHit *plane_hit, ColumnSpan *side, const LeftCell *room,
                     Rows rows)
{
    if (style_here(column)->push_cells == 0) { /* a push-wall has taken its decal along */
        add_decal(column, plane_hit, side, room->floor, rows);
    }
    add_span(column, side, SPAN_SOLID, rows);
}

/* Draws the faces where the current cell's floor is higher, or its ceiling lower, than the room's. */
static void meet_steps(Column *column, const LeftCell *room)
{
    const GridWalk *walk = &column->walk;
    const Cell *cell = walk->cell;
    const CellStyle *style = style_here(column);
    const bool rises = cell->floor > room->floor;
    const bool roofed = room->style->sky ? !style->sky : cell->ceiling < room->ceiling;
    if (!rises && !roofed) {
        return;
    }
    const PlaneHit plane_hit = plane_hit_at(column, walk->enter, walk->entered);
    const bool lift = style->lift.start != LIFT_NONE; /* its sides move with it */
    if (rises) {
        ColumnSpan step = textured(column, &plane_hit, style->side, lift ? cell->floor : 0);
        const int top = column_row(column, cell->floor, walk->enter);
        light_by_room(&step, room);
        add_side(column, &plane_hit, &step, room, (Rows){top, column->open.bottom});
        column->open.bottom = top;
    }
    if (roofed) {
        close_sky(column, room->style, max_float(room->ceiling, cell->ceiling));
        ColumnSpan lintel = textured(column, &plane_hit, style->ceiling_side, lift ? cell->ceiling : 0);
        const int bottom = column_row(column, cell->ceiling, walk->enter);
        light_by_room(&lintel, room);
        add_side(column, &plane_hit, &lintel, room, (Rows){column->open.top, bottom});
        column->open.top = bottom;
    }
}

/* A portal into another sky is as high as the higher ceiling, or it would cut a stripe up to the zenith. */
static void meet_other_sky(Column *column, const LeftCell *room)
{
    const Scene *scene = column->context->scene;
    const CellStyle *style = style_here(column);
    if (style->sky && scene_panorama(scene, style) != scene_panorama(scene, room->style)) {
        close_sky(column, room->style, max_float(room->ceiling, column->walk.cell->ceiling));
    }
}

/* Most steps lead to more of the same room, and need no drawing at all. */
static bool continues(const Grid *grid, const Cell *from, const Cell *to)
{
    const CellStyle *a = grid_style(grid, from);
    const CellStyle *b = grid_style(grid, to);
    return !cell_is_wall(to) && to->floor == from->floor && to->ceiling == from->ceiling &&
           (a == b || (a->floor == b->floor && a->ceiling == b->ceiling && a->sky == b->sky));
}

static void enter_next_cell(Column *column)
{
    GridWalk *walk = &column->walk;
    const Cell *cell = walk->cell;
    const Side side = walk->leaving;
    const Vec2 exit = grid_walk_point(walk, walk->leave);
    const int crossings = walk->crossings;
    grid_walk_step(walk);
    if (walk->crossings == crossings && continues(walk->grid, cell, walk->cell)) {
        return;
    }
    close_flats(column, cell, walk->enter);
    LeftCell room = {
        cell,          grid_style(walk->grid, cell), (int)(cell - walk->grid->cells), side, exit, cell->floor,
        cell->ceiling, column->portal_view};
    if (walk->crossings > DRAWN_CROSSINGS) {
        close_sky(column, room.style, room.ceiling);
        close_fog(column);
        return;
    }
    if (walk->crossings != crossings) {
        column->sky_quarters += (int)side - (int)walk->entered;
        enter_portal_view(column, tint_here(column));
        room.floor = walk->cell->floor;
        room.ceiling = cell->ceiling + (walk->cell->floor - cell->floor);
        meet_other_sky(column, &room);
    }
    if (!cell_is_wall(walk->cell)) {
        meet_steps(column, &room);
        return;
    }
    meet_wall(column, &room);
    if (cell_is_wall(walk->cell)) { /* it ended, or a mirror in a portal's mouth sent it into a wall */
        close_fog(column);
    }
}

void cast_column(Strip *strip, int x)
{
    const FrameContext *context = strip->context;
    const Vec2 direction = vec2_along(context->forward, vec2_right(context->forward), strip_lean(strip, x));
    Column column = {.strip = strip,
                     .context = context,
                     .x = x,
                     .length = vec2_length(direction),
                     .open = {0, context->frame->height},
                     .allowance = LAYER_LIMIT * context->frame->height};
    grid_walk_begin(&column.walk, &context->scene->grid, vec3_xy(context->eye), direction);
    enter_portal_view(&column, RGB_WHITE);
    column_meet_weapon(&column);
    column.unsorted = strip->layers.count;

    const GridWalk *walk = &column.walk;
    if (!cell_is_wall(walk->cell)) {
        while (!rows_empty(column.open) && walk->enter < context->far) {
            cross_cell(&column);
            if (!rows_empty(column.open)) {
                enter_next_cell(&column);
            }
        }
        if (!rows_empty(column.open)) {
            close_flats(&column, walk->cell, walk->enter);
            close_sky(&column, style_here(&column), walk->cell->ceiling);
        }
    }
    close_fog(&column);
    column_sort_billboards(&column);
}
