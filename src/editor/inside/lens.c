#include "lens.h"

#include "gloamgate/map/ray.h"

#define NEAREST_DEPTH 0.05F
#define FURTHEST_AIM 64.0F
#define FURTHEST_THING 24.0F
#define MARKER_SIZE 0.22F /* cells */
#define LEAST_BODY 0.4F   /* cells; a pickup is drawn larger than it is */
#define LEAST_THING_SIZE 18.0F

Lens lens_make(const EditState *state, Rect window)
{
    const Vec2 forward = vec2_from_angle(state->camera.angle);
    return (Lens){level_text_map(state->text), state->camera, forward,
                  vec2_right(forward),         window,        window.width / 2 / state->camera.half_width};
}

Vec3 lens_direction(const Lens *lens, Vec2 at)
{
    const Vec2 offset = vec2_scale(vec2_sub(at, rect_centre(lens->window)), 1 / lens->units);
    return vec3_make(vec2_along(lens->forward, lens->right, offset.x), lens->camera.slope - offset.y);
}

static float depth_of(const Lens *lens, Vec3 point)
{
    return vec2_dot(vec3_xy(vec3_sub(point, lens->camera.eye)), lens->forward);
}

static Vec2 place_of(const Lens *lens, Vec3 point)
{
    const Vec3 offset = vec3_scale(vec3_sub(point, lens->camera.eye), 1 / depth_of(lens, point));
    return vec2_along(rect_centre(lens->window),
                      (Vec2){vec2_dot(vec3_xy(offset), lens->right), lens->camera.slope - offset.z},
                      lens->units);
}

bool lens_project(const Lens *lens, Vec3 point, Vec2 *at)
{
    if (depth_of(lens, point) < NEAREST_DEPTH) {
        return false;
    }
    *at = place_of(lens, point);
    return true;
}

bool lens_sees(const Lens *lens, Vec3 point, Vec2 *at)
{
    return lens_project(lens, point, at) && rect_contains(lens->window, *at) &&
           ray_connects(&lens->map->grid, RAY_SIGHT, lens->camera.eye, point, &TRANSFORM_IDENTITY);
}

/* Keeps the part of a line on which a measure, which is `from` and `to` at its ends, is not negative. */
static void clip_range(float from, float to, float *start, float *end)
{
    if (from < 0 && to < 0) {
        *end = -1;
    } else if (from < 0) {
        *start = max_float(*start, from / (from - to));
    } else if (to < 0) {
        *end = min_float(*end, from / (from - to));
    }
}

void lens_line(const Lens *lens, Painter *painter, Vec3 from, Vec3 to, float thickness, Color color)
{
    float start = 0, end = 1;
    clip_range(depth_of(lens, from) - NEAREST_DEPTH, depth_of(lens, to) - NEAREST_DEPTH, &start, &end);
    if (start < end) {
        const Vec3 along = vec3_sub(to, from);
        paint_line(painter, place_of(lens, vec3_add(from, vec3_scale(along, start))),
                   place_of(lens, vec3_add(from, vec3_scale(along, end))), thickness, color);
    }
}

Vec3 placement_feet(const Map *map, const Placement *thing)
{
    const CellPos pos = cell_pos_at(thing->position);
    const Cell *cell = grid_cell(&map->grid, pos);
    const ThingKind *kind = placement_kind(map, thing);
    const Storey storey = cell_storey(&map->grid, cell, thing->storey);
    const float z = kind->hangs
                        ? face_height(&storey.ceiling, pos, thing->position) - placement_height(thing, kind)
                        : cell->floor + thing->z;
    return vec3_make(thing->position, z + (kind->role == ROLE_LIGHT ? thing->light.z - MARKER_SIZE / 2 : 0));
}

bool lens_thing_rect(const Lens *lens, const Placement *thing, Rect *rect)
{
    const ThingKind *kind = placement_kind(lens->map, thing);
    const bool is_marker = kind->role == ROLE_LIGHT;
    const float width = is_marker ? MARKER_SIZE : max_float(2 * placement_radius(thing, kind), LEAST_BODY);
    const float height = is_marker ? MARKER_SIZE : max_float(placement_height(thing, kind), LEAST_BODY);
    const Vec3 middle = vec3_add(placement_feet(lens->map, thing), (Vec3){0, 0, height / 2});
    const float depth = depth_of(lens, middle);
    Vec2 at;
    if (depth < max_float(width, 2 * MARKER_SIZE) || depth > FURTHEST_THING ||
        !lens_sees(lens, middle, &at)) {
        return false;
    }
    *rect = rect_around(at, max_float(width * lens->units / depth, LEAST_THING_SIZE),
                        max_float(height * lens->units / depth, LEAST_THING_SIZE));
    return true;
}

/* The smallest, so that one in front of a larger can be had, and one behind it too. */
static int thing_at(const Lens *lens, Vec2 at)
{
    int found = NO_AIMED_THING;
    float least = INFINITY;
    for (int i = 0; i < lens->map->things.count; i++) {
        Rect rect;
        if (lens_thing_rect(lens, &lens->map->things.items[i], &rect) && rect_contains(rect, at) &&
            rect.width * rect.height < least) {
            least = rect.width * rect.height;
            found = i;
        }
    }
    return found;
}

/* Which of a cell's upright faces a point lies on. */
static void name_upright(const Grid *grid, const Ray *ray, Aim *aim)
{
    const Cell *cell = ray->walk.cell;
    const CellStyle *style = grid_style(grid, cell);
    const Vec3 within = vec3_add(aim->point, vec3_scale(ray->normal, -0.01F));
    const bool is_pane =
        cell->shape == SHAPE_DOOR || cell->shape == SHAPE_WINDOW || style->filling == FILLING_PANE;
    Storeys storeys = {0};
    if (!cell_is_wall(cell)) {
        grid_storeys(grid, aim->cell, vec3_xy(within), &storeys);
    }
    aim->surface = SURFACE_WALL;
    if (storeys.count == 0) {
        return;
    }
    const Storey *storey = storeys_find(&storeys, aim->cell, within);
    const bool over = within.z > face_height(&storey->ceiling, aim->cell, vec3_xy(within));
    const bool has_slab_over = storey != &storeys.items[storeys.count - 1];
    aim->storey = over && has_slab_over ? storey[1].number : storey->number;
    aim->surface = over && !has_slab_over ? SURFACE_DROP
                   : is_pane && !over && within.z > face_height(&storey->floor, aim->cell, vec3_xy(within))
                       ? SURFACE_PANEL
                       : SURFACE_RISER;
}

Aim lens_aim(const Lens *lens, Vec2 at)
{
    const Grid *grid = &lens->map->grid;
    const Vec3 direction = lens_direction(lens, at);
    Aim aim = {.heading = side_nearest(vec3_xy(direction)), .thing = NO_AIMED_THING};
    if (!rect_contains(lens->window, at)) {
        return aim;
    }
    aim.thing = thing_at(lens, at);
    Ray ray = ray_begin(grid, RAY_TOUCH, lens->camera.eye, direction, FURTHEST_AIM), before = ray;
    while (ray.end == RAY_GOING && ray.walk.crossings == 0) {
        before = ray;
        ray_step(&ray);
    }
    const bool at_portal = ray.walk.crossings > 0;
    if (!at_portal && (ray.end == RAY_ARRIVED || ray.end == RAY_LOST)) {
        return aim;
    }
    const Ray *last = at_portal ? &before : &ray;
    aim.cell = last->walk.pos;
    aim.storey = last->storey;
    aim.point = ray_point(last, last->reach);
    aim.open = (Spot){aim.cell, aim.storey};
    if (at_portal) {
        aim.surface = SURFACE_PORTAL;
        aim.face = before.walk.leaving;
    } else if (ray.end == RAY_HIT_FACE) {
        aim.face = side_opposite(ray.heading);
        aim.storey = 0;
        aim.open = (Spot){before.walk.pos, before.storey};
        name_upright(grid, &ray, &aim);
    } else {
        aim.surface = ray.end == RAY_HIT_FLOOR ? SURFACE_FLOOR : SURFACE_CEILING;
        aim.face = side_nearest(vec2_sub(vec3_xy(aim.point), cell_pos_centre(aim.cell)));
    }
    return aim;
}
