#include "obstacles.h"

#include "player/lantern.h"
#include "things.h"

#include "gloamgate/map/cell_room.h"
#include "gloamgate/map/player_metrics.h"

/* Things are jumped onto, never walked up like stairs. */
#define THING_STEP 0.05F

static float sign_of(float value)
{
    return value < 0 ? -1 : 1;
}

static float box_distance(const Box *box, Vec2 point, Vec2 *normal)
{
    const Vec2 past = {max_float(box->low.x - point.x, point.x - box->high.x),
                       max_float(box->low.y - point.y, point.y - box->high.y)};
    const Vec2 side = {sign_of(2 * point.x - box->low.x - box->high.x),
                       sign_of(2 * point.y - box->low.y - box->high.y)};
    if (past.x > 0 && past.y > 0) {
        *normal = vec2_unit((Vec2){side.x * past.x, side.y * past.y});
        return vec2_length(past);
    }
    *normal = past.x > past.y ? (Vec2){side.x, 0} : (Vec2){0, side.y};
    return max_float(past.x, past.y);
}

/* What is part of a box and of a zone, or of both zones, is as far away as the furthest of them. */
float obstacle_distance(const Obstacle *obstacle, Vec2 point, Vec2 *normal)
{
    float furthest = box_distance(&obstacle->box, point, normal) - obstacle->rounding;
    const NearOutline *cut = obstacle->cut;
    for (OutlinePart zone = PART_INSIDE; cut && zone <= PART_OUTSIDE; zone++) {
        if (obstacle->part == zone || obstacle->part == PART_LINE) {
            const Vec2 in_cell = vec3_xy(transform_point(&cut->to_cell, vec3_make(point, 0)));
            Vec2 away;
            const float distance =
                outline_zone_distance(cut->outline, cut->pos, zone == PART_INSIDE, in_cell, &away);
            if (distance > furthest) {
                furthest = distance;
                *normal = (Vec2){vec2_dot(away, cut->to_cell.east), vec2_dot(away, cut->to_cell.south)};
            }
        }
    }
    return furthest;
}

static bool overlaps(const Obstacle *obstacle, const Body *body, Vec2 offset)
{
    Vec2 normal;
    return obstacle_distance(obstacle, offset, &normal) < body->radius - OBSTACLE_SKIN;
}

static void add(Obstacles *obstacles, const Obstacle *obstacle, float reach)
{
    Vec2 normal;
    if (obstacles->count < OBSTACLE_LIMIT && obstacle_distance(obstacle, (Vec2){0, 0}, &normal) < reach) {
        obstacles->items[obstacles->count++] = *obstacle;
    }
}

/* What is the same for every cell round one body. */
typedef struct Gathering {
    Obstacles *obstacles;
    const World *world;
    const Grid *grid;
    const Body *body;
    float reach;
    CellPos home;
    const HeightProfile *home_slope; /* of the floor under the centre */
    bool home_hurts;
} Gathering;

/* One of those cells. */
typedef struct NearCell {
    const Neighbour *neighbour;
    const Cell *cell;
    Vec3 feet;    /* the body's, in the cell's coordinates */
    Vec2 nearest; /* the cell's point that is nearest to them */
    /* How much higher the body's own floor is at that point than under its centre. Taking this off the
     * cell's floor makes a slope that runs on count as level, and a step at its end as the step that it is.
     */
    float lean;
} NearCell;

/* `box` is in the coordinates of the cell. */
static Box box_from_body(Box box, const NearCell *near, const Body *body)
{
    if (near->neighbour->through_portal) {
        const PortalTransform back = transform_inverse(&near->neighbour->transform);
        const Vec3 a = transform_point(&back, vec3_make(box.low, 0));
        const Vec3 b = transform_point(&back, vec3_make(box.high, 0));
        box = (Box){{min_float(a.x, b.x), min_float(a.y, b.y)}, {max_float(a.x, b.x), max_float(a.y, b.y)}};
    }
    return (Box){vec2_sub(box.low, vec3_xy(body->feet)), vec2_sub(box.high, vec3_xy(body->feet))};
}

static NearCell near_cell(const Gathering *gathering, const Neighbour *neighbour)
{
    const Body *body = gathering->body;
    NearCell near = {neighbour, grid_cell(gathering->grid, neighbour->pos),
                     transform_point(&neighbour->transform, body->feet), .lean = 0};
    near.nearest = cell_nearest_point(neighbour->pos, vec3_xy(near.feet));
    if (gathering->home_slope) {
        const Vec2 centre = vec3_xy(body->feet);
        const Vec2 offset = box_from_body((Box){near.nearest, near.nearest}, &near, body).low;
        near.lean = profile_rise(gathering->home_slope, gathering->home, vec2_add(centre, offset)) -
                    profile_rise(gathering->home_slope, gathering->home, centre);
    }
    return near;
}

/* The height at which the cell's floor holds the body. It is never above the floor itself. */
static float carrying_height(const NearCell *near, float floor)
{
    return floor - max_float(near->lean, 0);
}

/* A monster does not look where the player's portal leads. */
static bool is_shunned(const Gathering *gathering, const NearCell *near, Gap gap, bool hurts)
{
    const Neighbour *neighbour = near->neighbour;
    const bool blind = neighbour->through_portal && lantern_leads_to(gathering->world, neighbour->pos);
    return gathering->body->careful && !blind &&
           ((hurts && !gathering->home_hurts) ||
            gap.floor - min_float(near->lean, 0) < gathering->obstacles->home.floor - PLAYER_STEP_HEIGHT);
}

/* The part of an obstacle's cell between two coordinates of a profile, as a wall. */
static void add_strip(const Gathering *gathering, const NearCell *near, Obstacle strip,
                      const HeightProfile *profile, float from, float to)
{
    const Vec2 corner = cell_pos_corner(near->neighbour->pos);
    const Box box = profile->southward ? (Box){{0, from}, {1, to}} : (Box){{from, 0}, {to, 1}};
    strip.box =
        box_from_body((Box){vec2_add(corner, box.low), vec2_add(corner, box.high)}, near, gathering->body);
    strip.gap = NO_GAP;
    if (to > from) {
        add(gathering->obstacles, &strip, gathering->reach);
    }
}

/* The ceiling over the body's rim, in the cell's coordinates. Where a sloped or arched one is lower than
 * `head` it becomes a wall, so that the body slides along it and into an arch as into a doorway. */
static float add_low_ceiling(const Gathering *gathering, const NearCell *near, const Obstacle *zone,
                             const CellFace *ceiling, float head)
{
    const CellPos pos = near->neighbour->pos;
    float from = 0;
    float to = 1;
    if (!ceiling->profile ||
        !profile_above(ceiling->profile, head - HEIGHT_TOLERANCE / 2 - ceiling->height, &from, &to)) {
        return face_highest(ceiling);
    }
    add_strip(gathering, near, *zone, ceiling->profile, 0, from);
    add_strip(gathering, near, *zone, ceiling->profile, to, 1);
    return max_float(face_lowest_within(ceiling, pos, vec3_xy(near->feet), gathering->body->radius), head);
}

/* Of a zone's storeys only one matters: the highest that the body is over or can step onto. */
static void add_zone(const Gathering *gathering, const NearCell *near, Obstacle zone, bool inside)
{
    const Body *body = gathering->body;
    const Neighbour *neighbour = near->neighbour;
    Storeys storeys;
    cell_storeys(gathering->grid, near->cell, inside, &storeys);
    const Vec3 stride = vec3_make(near->nearest, near->feet.z + max_float(near->lean, 0) + body->step);
    const Storey *storey = storeys.count > 0 ? storeys_find(&storeys, neighbour->pos, stride) : NULL;
    zone.gap = NO_GAP;
    if (storey && neighbour_admits(neighbour, storey->number)) {
        const float rise = neighbour->transform.shift.z;
        const float floor = carrying_height(near, face_height(&storey->floor, neighbour->pos, near->nearest));
        const float head = max_float(near->feet.z, floor) + body->height;
        zone.gap =
            (Gap){floor - rise, add_low_ceiling(gathering, near, &zone, &storey->ceiling, head) - rise};
        zone.shunned = is_shunned(gathering, near, zone.gap,
                                  spot_hurts(gathering->grid, (Spot){neighbour->pos, storey->number}));
    }
    add(gathering->obstacles, &zone, gathering->reach);
}

/* Whether the body is on the storey of the cell's door or window. */
static bool faces_panel(const Gathering *gathering, const NearCell *near)
{
    if (cell_storey_count(gathering->grid, near->cell) == 1) {
        return true;
    }
    const Storey storey = cell_feature_storey(gathering->grid, near->cell);
    const Gap room = storey_gap(&storey, near->neighbour->pos, near->nearest, near->lean);
    return near->feet.z + HEIGHT_TOLERANCE < room.ceiling &&
           near->feet.z + gathering->body->height - HEIGHT_TOLERANCE > room.floor;
}

static void add_shaped_cell(const Gathering *gathering, const NearCell *near, Obstacle whole,
                            NearOutline *cut)
{
    const CellStyle *style = grid_style(gathering->grid, near->cell);
    if (style->outline.type != OUTLINE_NONE) {
        *cut = (NearOutline){&style->outline, near->neighbour->pos, near->neighbour->transform};
        cut->to_cell.shift = near->feet;
        whole.cut = cut;
        whole.part = PART_INSIDE;
        add_zone(gathering, near, whole, true);
    }
    if (style->filling == FILLING_PANE && panel_blocks(style, BLOCKS_BODIES) &&
        faces_panel(gathering, near)) {
        add(gathering->obstacles, &(Obstacle){whole.box, cut, PART_LINE, .gap = NO_GAP}, gathering->reach);
    }
    whole.part = PART_OUTSIDE;
    add_zone(gathering, near, whole, false);
    gathering->obstacles->shaped = true;
}

static void add_cell(const Gathering *gathering, const Neighbour *neighbour, int index)
{
    Obstacles *obstacles = gathering->obstacles;
    const Cell *cell = grid_cell(gathering->grid, neighbour->pos);
    const float rise = neighbour->transform.shift.z;
    const bool hurts = cell_hurts(gathering->grid, cell);
    if (index > 0 && cell_is_empty(cell) && !hurts && !obstacles->shaped &&
        cell->floor - rise == obstacles->home.floor && cell->ceiling - rise == obstacles->home.ceiling) {
        return; /* more of the same floor */
    }
    const NearCell near = near_cell(gathering, neighbour);
    Box box = cell_box(neighbour->pos);
    Obstacle column = {.box = box_from_body(box, &near, gathering->body), .gap = cell_gap(cell, rise)};
    if (cell->shaped) {
        add_shaped_cell(gathering, &near, column, &obstacles->outlines[index]);
    } else {
        column.gap.floor = carrying_height(&near, column.gap.floor);
        column.shunned = is_shunned(gathering, &near, column.gap, hurts);
        add(obstacles, &column, gathering->reach);
    }
    if (fixture_blocks(gathering->grid, cell, BLOCKS_BODIES) && cell_fixture(cell, neighbour->pos, &box) &&
        faces_panel(gathering, &near)) {
        add(obstacles, &(Obstacle){.box = box_from_body(box, &near, gathering->body), .gap = NO_GAP},
            gathering->reach);
    }
}

static void add_thing(Obstacles *obstacles, const World *world, const Body *body, const Nearby *nearby,
                      float reach)
{
    const Vec2 centre = vec2_sub(vec3_xy(nearby->at), vec3_xy(body->feet));
    const float farthest = reach + THING_RADIUS_LIMIT;
    if (vec2_dot(centre, centre) > farthest * farthest || nearby->thing == body->thing ||
        !world_is_solid(world, nearby->thing)) {
        return;
    }
    const float height = thing_height(world, nearby->thing);
    const bool above = nearby->at.z + height / 2 > body->feet.z + body->height / 2;
    add(obstacles,
        &(Obstacle){.box = {centre, centre},
                    .rounding = thing_radius(world, nearby->thing),
                    .gap = above ? (Gap){-ENDLESS_HEIGHT, nearby->at.z}
                                 : (Gap){nearby->at.z + height, ENDLESS_HEIGHT},
                    .is_thing = true},
        reach);
}

bool gap_stops(Gap gap, const Body *body)
{
    return !gap_admits((Gap){body->feet.z, ENDLESS_HEIGHT}, gap, body->step, body->height);
}

/* A step is only mounted if the head clears the lowest ceiling that the body is under now. */
static void decide_what_blocks(Obstacles *obstacles, const Body *body)
{
    const float top = body->feet.z + body->height - HEIGHT_TOLERANCE;
    float lid = obstacles->home.ceiling;
    for (int i = 0; i < obstacles->count; i++) {
        const Obstacle *obstacle = &obstacles->items[i];
        if (obstacle->gap.ceiling >= top && obstacle->gap.ceiling < lid &&
            overlaps(obstacle, body, (Vec2){0, 0})) {
            lid = obstacle->gap.ceiling;
        }
    }
    for (int i = 0; i < obstacles->count; i++) {
        Obstacle *obstacle = &obstacles->items[i];
        const Gap gap = {obstacle->gap.floor, min_float(obstacle->gap.ceiling, lid)};
        obstacle->blocks =
            gap_stops(gap, body) || (obstacle->is_thing && gap.floor > body->feet.z + THING_STEP);
    }
}

void obstacles_gather(Obstacles *obstacles, const World *world, const Body *body, float travel)
{
    const float reach = body->radius + travel + OBSTACLE_SKIN;
    Nearby nearby;
    nearby_begin(&nearby, world, body->feet, reach + (body->solid ? THING_RADIUS_LIMIT : 0));
    const Grid *grid = &world->grid;
    const CellPos home = nearby.cells[0].pos;
    const Storey storey = grid_storey_at(grid, home, body->feet);
    obstacles->count = 0;
    obstacles->home = storey_gap(&storey, home, vec3_xy(body->feet), 0);
    obstacles->uphill = profile_gradient(storey.floor.profile, home, vec3_xy(body->feet));
    obstacles->shaped = false;
    const Gathering gathering = {obstacles,
                                 world,
                                 grid,
                                 body,
                                 reach,
                                 home,
                                 storey.floor.profile,
                                 spot_hurts(grid, (Spot){home, storey.number})};
    for (int i = 0; i < nearby.cell_count; i++) {
        add_cell(&gathering, &nearby.cells[i], i);
    }
    while (body->solid && obstacles->count < OBSTACLE_LIMIT && nearby_next(&nearby)) {
        add_thing(obstacles, world, body, &nearby, reach);
    }
    decide_what_blocks(obstacles, body);
}

Gap obstacles_room(const Obstacles *obstacles, const Body *body, Vec2 offset)
{
    Gap room = {-ENDLESS_HEIGHT, ENDLESS_HEIGHT};
    for (int i = 0; i < obstacles->count; i++) {
        const Obstacle *obstacle = &obstacles->items[i];
        if (!obstacle->blocks && overlaps(obstacle, body, offset)) {
            room = gap_overlap(room, obstacle->gap);
        }
    }
    return room;
}

float obstacles_penetration(const Obstacles *obstacles, const Body *body)
{
    float deepest = 0;
    for (int i = 0; i < obstacles->count; i++) {
        const Obstacle *obstacle = &obstacles->items[i];
        Vec2 normal;
        if (obstacle->blocks && !obstacle->is_thing) {
            deepest = max_float(deepest, body->radius - obstacle_distance(obstacle, (Vec2){0, 0}, &normal));
        }
    }
    return deepest;
}
