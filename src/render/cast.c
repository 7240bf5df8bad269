/* Walks a column's ray from zone to zone and from cell to cell, and keeps track of the storey that it is in.
 */
#include "column.h"

/* These bound the work and the stack for one column, however a map stacks its slabs. The rest is fog. */
enum { FORK_STEP_LIMIT = 4096, FORK_LIMIT = 32 };

/* A fork is narrow, so the floor soon fills it. It looks for that after so many steps. */
enum { STEPS_BETWEEN_CLOSING = 8 };

static void cast_range(Column *column);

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

static const PortalView *view_here(const Column *column)
{
    return &column->strip->portal_views.items[column->portal_view];
}

static bool is_inside(const Column *column)
{
    return column->run_count > 0 && column->runs[column->run].inside;
}

/* Call on coming into a cell. */
static void find_runs(Column *column)
{
    const GridWalk *walk = &column->walk;
    column->run = column->run_count = 0;
    if (walk->cell->shaped && column_style(column)->outline.type != OUTLINE_NONE) {
        column->run_count = outline_runs(&column_style(column)->outline, walk->pos, walk->origin,
                                         walk->direction, walk->enter, walk->leave, column->runs);
        column->run = column->run_count > 1 && column->runs[0].to < NEAREST_DEPTH; /* an eye on the outline */
    }
}

static inline void enter_storey(Column *column, const Storey *storey)
{
    column->storey = *storey;
    column->room = room_id(is_inside(column), storey->number);
    column->closed_pos = column->walk.pos;
}

/* Where no faces are drawn on the way in: at the eye, and behind a mirror. False in a wall. */
static bool enter_storey_at(Column *column, Vec3 point)
{
    Storeys storeys;
    find_runs(column);
    cell_storeys(column->walk.grid, column->walk.cell, is_inside(column), &storeys);
    if (storeys.count > 0) {
        enter_storey(column, storeys_find(&storeys, column->walk.pos, point));
    }
    return storeys.count > 0;
}

/* Follows the open rows from `top` down to their end, in a storey under a slab. */
static void fork_range(Column *column, const Storey *storey, int top)
{
    Column fork = *column;
    fork.open.top = column->open.bottom = column->ledge = top;
    if (++fork.forks <= FORK_LIMIT) {
        enter_storey(&fork, storey);
        cast_range(&fork);
    }
    column_close_fog(&fork);
    column->steps = fork.steps;
    column->unsorted = fork.unsorted;
    column->allowance = fork.allowance;
}

/* Shares the open rows out, from the bottom up, between the storeys beyond and the faces that part them. */
__attribute__((always_inline)) static inline void meet_storeys(Column *column, const LeftRoom *left,
                                                               const Storey *storey, const Storey *last)
{
    for (;; storey++) {
        const float floor = column_height(column, &storey->floor, left->depth);
        const float ceiling = column_height(column, &storey->ceiling, left->depth);
        if (floor > left->floor + SAME_HEIGHT) {
            column_meet_riser(column, left, storey, floor);
        }
        column->ledge = fabsf(floor - left->floor) > SAME_HEIGHT ? column->open.bottom : column->ledge;
        const bool lower = ceiling < left->ceiling - SAME_HEIGHT;
        if (storey == last) {
            if (left->sky ? !storey->sky : lower) {
                column_meet_lintel(column, left, storey, ceiling);
            }
            break;
        }
        const int top = lower || left->sky ? column_row(column, ceiling, left->depth) : column->open.top;
        if (top == column->open.top) {
            break;
        }
        if (top < column->open.bottom && ceiling > max_float(floor, left->floor) + SAME_HEIGHT) {
            fork_range(column, storey, top);
        }
    }
    enter_storey(column, storey);
}

static void meet_mirror(Column *column, const LeftRoom *left)
{
    GridWalk *walk = &column->walk;
    if (walk->crossings >= DRAWN_CROSSINGS) {
        column_close_fog(column);
        return;
    }
    const LightRgb tint = rgb_from_color(grid_skin(walk->grid, walk->cell)->mirror);
    grid_walk_reflect(walk);
    enter_portal_view(column, view_here(column)->tint * tint);
    if (!enter_storey_at(column, vec3_make(left->exit, (left->floor + left->ceiling) / 2))) {
        column_close_fog(column); /* a mirror in a portal's mouth can send it into a wall */
    }
}

static void meet_wall(Column *column, const LeftRoom *left)
{
    if (column_meet_wall(column, left)) {
        meet_mirror(column, left);
    }
}

/* Goes on into the current zone of a shaped cell. */
static void enter_zone(Column *column, const LeftRoom *left, int only_storey)
{
    Storeys beyond;
    cell_storeys(column->walk.grid, column->walk.cell, is_inside(column), &beyond);
    if (beyond.count == 0) {
        meet_wall(column, left);
        return;
    }
    const Storey *last = &beyond.items[beyond.count - 1];
    while (only_storey != EVERY_STOREY && last > beyond.items && last->number > only_storey) {
        last--;
    }
    meet_storeys(column, left, only_storey == EVERY_STOREY ? beyond.items : last, last);
}

/* The same for a plain cell. With its one level storey spelled out, most of meet_storeys compiles away. */
static inline void enter_box(Column *column, const LeftRoom *left)
{
    const Cell *cell = column->walk.cell;
    const CellStyle *style = column_style(column);
    const Storey box = {0,
                        {cell->floor, NULL, style->floor, style->side},
                        {cell->ceiling, NULL, style->ceiling, style->ceiling_side},
                        style->sky};
    meet_storeys(column, left, &box, &box);
}

static inline LeftRoom leave_room(Column *column, const Cell *cell, CellPos pos, int face, float depth,
                                  Vec2 exit)
{
    const Storey *storey = &column->storey;
    column_close_flats(column, pos, depth);
    return (LeftRoom){.cell = cell,
                      .style = grid_style(column->walk.grid, cell),
                      .pos = pos,
                      .number = storey->number,
                      .room = column->room,
                      .face = face,
                      .depth = depth,
                      .exit = exit,
                      .floor = face_height(&storey->floor, pos, exit),
                      .ceiling = face_height(&storey->ceiling, pos, exit),
                      .sky = storey->sky,
                      .portal_view = column->portal_view};
}

static void enter_next_zone(Column *column)
{
    const GridWalk *walk = &column->walk;
    const float depth = column->runs[column->run].to;
    const LeftRoom left =
        leave_room(column, walk->cell, walk->pos, FACE_OUTLINE, depth, grid_walk_point(walk, depth));
    column->run++;
    enter_zone(column, &left, EVERY_STOREY);
}

static void follow_portal(Column *column, LeftRoom *left)
{
    const GridWalk *walk = &column->walk;
    const Scene *scene = column->context->scene;
    const float rise = walk->transform.shift.z - view_here(column)->transform.shift.z;
    column->sky_quarters += left->face - (int)walk->entered;
    enter_portal_view(column, view_here(column)->tint);
    left->floor += rise;
    left->ceiling += rise;

    /* A portal into another sky is as high as the higher ceiling, or it would cut a stripe up to the zenith.
     */
    const CellStyle *style = column_style(column);
    if (left->sky && style->sky && scene_panorama(scene, style) != scene_panorama(scene, left->style)) {
        column_close_sky(column, left->style, max_float(left->ceiling, walk->cell->ceiling), left->depth);
    }
}

static bool is_level_along(const CellFace *face, Side heading)
{
    return !face->profile || face->profile->southward == side_is_east_or_west(heading);
}

/* Most steps lead to more of the same room, bridge or vault, and need no drawing at all. */
static inline bool continues(const Column *column, const Cell *from)
{
    const Cell *to = column->walk.cell;
    if (cell_is_wall(to) || to->floor != from->floor || to->ceiling != from->ceiling) {
        return false;
    }
    if (to->style == from->style) {
        return !to->shaped ||
               (column->run_count == 0 && is_level_along(&column->storey.floor, column->walk.entered) &&
                is_level_along(&column->storey.ceiling, column->walk.entered));
    }
    const CellStyle *a = grid_style(column->walk.grid, from);
    const CellStyle *b = grid_style(column->walk.grid, to);
    return !from->shaped && !to->shaped && a->floor == b->floor && a->ceiling == b->ceiling &&
           a->sky == b->sky;
}

static void enter_next_cell(Column *column)
{
    GridWalk *walk = &column->walk;
    const Cell *cell = walk->cell;
    const CellPos pos = walk->pos;
    const Side side = walk->leaving;
    const int crossings = walk->crossings;
    Vec2 exit = {0, 0};
    if (cell->linked) {
        exit = grid_walk_point(walk, walk->leave);
        walk->storey = column->storey.number;
    }
    grid_walk_step(walk);
    if (walk->crossings == crossings) {
        if (continues(column, cell)) {
            return;
        }
        exit = grid_walk_point(walk, walk->enter);
    }
    LeftRoom left = leave_room(column, cell, pos, (int)side, walk->enter, exit);
    if (walk->crossings > DRAWN_CROSSINGS) {
        if (left.sky) {
            column_close_sky(column, left.style, left.ceiling, left.depth);
        }
        column_close_fog(column);
        return;
    }
    if (walk->crossings != crossings) {
        follow_portal(column, &left);
    }
    find_runs(column);
    if (walk->cell->shaped) {
        enter_zone(column, &left, walk->storey);
    } else if (cell_is_wall(walk->cell)) {
        meet_wall(column, &left);
    } else {
        enter_box(column, &left);
    }
}

/* Meets whatever stands in the current storey between two depths. */
static inline void cross_zone(Column *column, float from, float to)
{
    const GridWalk *walk = &column->walk;
    const bool has_billboards =
        column->context->scene->billboards.first_in_cell[grid_index(walk->grid, walk->pos)] != 0;
    FixtureHit hit;
    if (walk->cell->shape != SHAPE_OPEN && column->storey.number == column_style(column)->storey &&
        grid_walk_fixture(walk, &hit) && hit.t >= from && hit.t <= to) {
        if (has_billboards) {
            column_meet_billboards(column, from, hit.t);
        }
        column_meet_fixture(column, &hit);
        from = hit.t;
    }
    if (has_billboards && !rows_empty(column->open)) {
        column_meet_billboards(column, from, to);
    }
}

/* A pane belongs to the inside zone, since that has all the storeys. */
static void cross_cut_cell(Column *column)
{
    const CellStyle *style = column_style(column);
    while (!rows_empty(column->open)) {
        const ZoneRun run = column->runs[column->run];
        const bool is_last = column->run + 1 == column->run_count;
        const bool glazed =
            run.inside && style->filling == FILLING_PANE && column->storey.number == style->storey;
        if (glazed && column->run > 0) {
            column_meet_pane(column, run.from, true);
        }
        cross_zone(column, run.from, run.to);
        if (is_last) {
            return;
        }
        if (glazed) {
            column_meet_pane(column, run.to, false);
        }
        enter_next_zone(column);
    }
}

static void close_flats_so_far(Column *column)
{
    column_close_flats(column, column->walk.pos, max_float(column->walk.enter, column->closed_depth));
}

/* False if it may go no further. */
static bool pay_for_fork(Column *column)
{
    if (--column->steps % STEPS_BETWEEN_CLOSING == 0) {
        close_flats_so_far(column);
    }
    return column->steps > 0;
}

static void cast_range(Column *column)
{
    const GridWalk *walk = &column->walk;
    while (!rows_empty(column->open) && walk->enter < column->context->far &&
           (column->forks == 0 || pay_for_fork(column))) {
        if (column->run_count > 0) {
            cross_cut_cell(column);
        } else {
            cross_zone(column, walk->enter, walk->leave);
        }
        if (!rows_empty(column->open)) {
            enter_next_cell(column);
        }
    }
    if (!rows_empty(column->open)) {
        close_flats_so_far(column);
        if (column->storey.sky) {
            column_close_sky(column, column_style(column), walk->cell->ceiling, walk->enter);
        }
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
                     .ledge = context->frame->height,
                     .steps = FORK_STEP_LIMIT,
                     .allowance = LAYER_LIMIT * context->frame->height};
    grid_walk_begin(&column.walk, &context->scene->grid, vec3_xy(context->eye), direction);
    enter_portal_view(&column, RGB_WHITE);
    const bool in_open = enter_storey_at(&column, context->eye);
    column_meet_weapon(&column);
    column.unsorted = strip->layers.count;

    if (in_open) {
        cast_range(&column);
    }
    column_close_fog(&column);
    column_sort_flats(&column);
    column_sort_billboards(&column);
}
