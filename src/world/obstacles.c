#include "obstacles.h"

#include "things.h"

#include "gloamgate/map/player_metrics.h"

/* Things are jumped onto, never walked up like stairs. */
#define THING_STEP 0.05F

static float sign_of(float value)
{
    return value < 0 ? -1 : 1;
}

float obstacle_distance(const Obstacle *obstacle, Vec2 point, Vec2 *normal)
{
    const Box *box = &obstacle->box;
    const Vec2 past = {max_float(box->low.x - point.x, point.x - box->high.x),
                       max_float(box->low.y - point.y, point.y - box->high.y)};
    const Vec2 side = {sign_of(2 * point.x - box->low.x - box->high.x),
                       sign_of(2 * point.y - box->low.y - box->high.y)};
    if (past.x > 0 && past.y > 0) {
        *normal = vec2_unit((Vec2){side.x * past.x, side.y * past.y});
        return vec2_length(past) - obstacle->rounding;
    }
    *normal = past.x > past.y ? (Vec2){side.x, 0} : (Vec2){0, side.y};
    return max_float(past.x, past.y) - obstacle->rounding;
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

/* `box` is in the coordinates of the neighbour. */
static Box box_from_body(Box box, const Neighbour *neighbour, const Body *body)
{
    if (neighbour->through_portal) {
        const PortalTransform back = transform_inverse(&neighbour->transform);
        const Vec3 a = transform_point(&back, vec3_make(box.low, 0));
        const Vec3 b = transform_point(&back, vec3_make(box.high, 0));
        box = (Box){{min_float(a.x, b.x), min_float(a.y, b.y)}, {max_float(a.x, b.x), max_float(a.y, b.y)}};
    }
    return (Box){vec2_sub(box.low, vec3_xy(body->feet)), vec2_sub(box.high, vec3_xy(body->feet))};
}

static void add_cell(Obstacles *obstacles, const World *world, const Body *body, const Nearby *nearby,
                     int index, float reach)
{
    const Neighbour *neighbour = &nearby->cells[index];
    const Cell *cell = grid_cell(&world->grid, neighbour->pos);
    const float rise = neighbour->transform.shift.z;
    if (index > 0 && cell_is_empty(cell) && !cell_hurts(&world->grid, cell) &&
        cell->floor - rise == obstacles->home.floor && cell->ceiling - rise == obstacles->home.ceiling) {
        return; /* more of the same floor */
    }
    const Vec2 corner = cell_pos_corner(neighbour->pos);
    Box box = {corner, vec2_add(corner, (Vec2){1, 1})};

    Obstacle column = {.box = box_from_body(box, neighbour, body), .gap = cell_gap(cell, rise)};
    const bool hurts = cell_hurts(&world->grid, cell) &&
                       !cell_hurts(&world->grid, grid_cell(&world->grid, nearby->cells[0].pos));
    column.shunned =
        body->careful && (hurts || column.gap.floor < obstacles->home.floor - PLAYER_STEP_HEIGHT);
    add(obstacles, &column, reach);

    if (fixture_blocks(&world->grid, cell, BLOCKS_BODIES) && cell_fixture(cell, neighbour->pos, &box)) {
        add(obstacles, &(Obstacle){.box = box_from_body(box, neighbour, body), .gap = NO_GAP}, reach);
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
    nearby_begin(&nearby, world, vec3_xy(body->feet), reach + (body->solid ? THING_RADIUS_LIMIT : 0));
    const Cell *home = grid_cell(&world->grid, nearby.cells[0].pos);
    obstacles->count = 0;
    obstacles->home = (Gap){home->floor, home->ceiling};
    for (int i = 0; i < nearby.cell_count; i++) {
        add_cell(obstacles, world, body, &nearby, i, reach);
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
