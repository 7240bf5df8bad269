#include "gloamgate/map/ray.h"

/* Where two slopes join, their heights differ by rounding. */
#define JOIN_TOLERANCE 1e-4F

static Blocked blocked_as(RayKind kind)
{
    return kind == RAY_TOUCH ? BLOCKS_BODIES : kind == RAY_SIGHT ? BLOCKS_SIGHT : BLOCKS_BULLETS;
}

static void end_at(Ray *ray, RayEnd end, float t)
{
    ray->end = end;
    ray->reach = max_float(t, ray->walk.enter);
}

static void hit(Ray *ray, RayEnd end, float t, Vec3 normal, TextureId texture)
{
    end_at(ray, end, t);
    ray->normal = normal;
    ray->texture = texture;
}

static void hit_face(Ray *ray, float t, Vec2 normal, TextureId texture)
{
    hit(ray, RAY_HIT_FACE, t, vec3_make(normal, 0), texture);
    ray->heading = side_opposite(side_nearest(normal));
}

static TextureId wall_texture(const GridWalk *walk, Vec2 normal)
{
    return grid_skin(walk->grid, walk->cell)->wall[side_nearest(normal)];
}

static void note_storey(Ray *ray, int number, bool sky, float ceiling)
{
    ray->storey = number;
    ray->skyline = sky ? ceiling - ray->walk.transform.shift.z : ENDLESS_HEIGHT;
}

/* Ends the ray at an upright face, unless it is over the top of that and in the sky. */
static void meet_face(Ray *ray, float t, Vec2 normal, TextureId texture)
{
    const GridWalk *walk = &ray->walk;
    if (ray_point(ray, t).z > max_float(ray->skyline + walk->transform.shift.z, walk->cell->ceiling)) {
        end_at(ray, RAY_LOST, t);
    } else {
        hit_face(ray, t, normal, texture);
    }
}

/* The storey that the ray goes on in, as it comes to a zone through a face with this normal; or NULL. */
static const Storey *enter_zone(Ray *ray, const Storeys *storeys, float t, Vec2 normal, int only_storey)
{
    const GridWalk *walk = &ray->walk;
    if (storeys->count == 0) {
        meet_face(ray, t, normal, wall_texture(walk, normal));
        return NULL;
    }
    const Vec3 point = ray_point(ray, t);
    const Storey *storey = storeys_find(storeys, walk->pos, point);
    const Gap gap = storey_gap(storey, walk->pos, vec3_xy(point), 0);
    const bool overhead =
        point.z > gap.ceiling + JOIN_TOLERANCE && !(storey->sky && ray->skyline < ENDLESS_HEIGHT);
    if (overhead || point.z < gap.floor - JOIN_TOLERANCE ||
        (only_storey != EVERY_STOREY && storey->number != only_storey)) {
        meet_face(ray, t, normal, overhead ? storey->ceiling.side : storey->floor.side);
        return NULL;
    }
    return storey;
}

/* Ends the ray if it goes through a floor (`up` is 1) or a ceiling (-1) between `from` and `to`. */
static bool meet_flat(Ray *ray, const CellFace *face, float up, float from, float to)
{
    const GridWalk *walk = &ray->walk;
    float bends[PROFILE_POINT_LIMIT];
    const int count = profile_bends(face->profile, walk->pos, walk->origin, walk->direction, from, to, bends);
    float before = up * (ray_point(ray, from).z - face_height(face, walk->pos, grid_walk_point(walk, from)));
    for (int i = 0; i < count; from = bends[i++]) {
        const Vec3 point = ray_point(ray, bends[i]);
        const float after = up * (point.z - face_height(face, walk->pos, vec3_xy(point)));
        if (after < 0 && after < before) {
            const Vec2 middle = grid_walk_point(walk, (from + bends[i]) / 2);
            const Vec3 normal =
                vec3_make(vec2_scale(profile_gradient(face->profile, walk->pos, middle), -1), 1);
            hit(ray, up > 0 ? RAY_HIT_FLOOR : RAY_HIT_CEILING,
                lerp(from, bends[i], max_float(before, 0) / (before - after)),
                vec3_scale(normal, up / vec3_length(normal)), face->texture);
            return true;
        }
        before = after;
    }
    return false;
}

/* True if it gets to `to`. */
static bool cross_storey(Ray *ray, const Storey *storey, float from, float to)
{
    const GridWalk *walk = &ray->walk;
    note_storey(ray, storey->number, storey->sky,
                face_height(&storey->ceiling, walk->pos, grid_walk_point(walk, to)));
    const bool grounded = meet_flat(ray, &storey->floor, 1, from, to);
    const bool roofed =
        !storey->sky && meet_flat(ray, &storey->ceiling, -1, from, grounded ? ray->reach : to);
    return !grounded && !roofed;
}

/* The storey that the ray goes on in, as it crosses the cell's outline; or NULL. */
static const Storey *cross_outline(Ray *ray, const Storeys *storeys, const ZoneRun *run)
{
    const GridWalk *walk = &ray->walk;
    const CellStyle *style = grid_style(walk->grid, walk->cell);
    const Vec3 point = ray_point(ray, run->from);
    Vec2 outward;
    outline_distance(&style->outline, walk->pos, vec3_xy(point), &outward);
    const Vec2 normal = vec2_scale(outward, run->inside ? 1 : -1);
    if (pane_blocks_at(walk->grid, walk->pos, blocked_as(ray->kind), point)) {
        hit_face(ray, run->from, normal, style->panel);
        return NULL;
    }
    return enter_zone(ray, storeys, run->from, normal, EVERY_STOREY);
}

static void cross_shaped_cell(Ray *ray)
{
    const GridWalk *walk = &ray->walk;
    ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1];
    const int count = outline_runs(&grid_style(walk->grid, walk->cell)->outline, walk->pos, walk->origin,
                                   walk->direction, walk->enter, ray->reach, runs);
    for (int i = 0; i < count; i++) {
        Storeys storeys;
        cell_storeys(walk->grid, walk->cell, runs[i].inside, &storeys);
        const Storey *storey = i > 0 ? cross_outline(ray, &storeys, &runs[i])
                                     : enter_zone(ray, &storeys, walk->enter,
                                                  side_direction(side_opposite(walk->entered)), walk->storey);
        if (!storey || !cross_storey(ray, storey, runs[i].from, runs[i].to)) {
            return;
        }
    }
}

/* The same for a box, in fewer steps. */
static void cross_plain_cell(Ray *ray)
{
    const Cell *cell = ray->walk.cell;
    const CellStyle *style = grid_style(ray->walk.grid, cell);
    const float start = ray->height + ray->walk.transform.shift.z;
    const float z = start + ray->reach * ray->climb;
    note_storey(ray, 0, style->sky, cell->ceiling);
    if (ray->climb < 0 && z < cell->floor) {
        hit(ray, RAY_HIT_FLOOR, (cell->floor - start) / ray->climb, (Vec3){0, 0, 1}, style->floor);
    } else if (ray->climb > 0 && z > cell->ceiling && !style->sky) {
        hit(ray, RAY_HIT_CEILING, (cell->ceiling - start) / ray->climb, (Vec3){0, 0, -1}, style->ceiling);
    }
}

/* Finds how far the ray gets in the current cell. */
static void cross_cell(Ray *ray)
{
    const GridWalk *walk = &ray->walk;
    const Cell *cell = walk->cell;
    ray->reach = walk->leave;
    if (ray->length <= walk->leave) {
        end_at(ray, RAY_ARRIVED, ray->length);
    }
    FixtureHit fixture;
    if (!cell_is_empty(cell) && grid_walk_fixture(walk, &fixture) && fixture.t <= ray->reach &&
        fixture_blocks_at(walk->grid, walk->pos, blocked_as(ray->kind), ray_point(ray, fixture.t))) {
        const Vec2 normal = side_direction(side_opposite(fixture.heading));
        hit_face(ray, fixture.t, normal,
                 cell_is_filled(cell) ? wall_texture(walk, normal) : grid_style(walk->grid, cell)->panel);
    }
    if (cell->shaped) {
        cross_shaped_cell(ray);
    } else {
        cross_plain_cell(ray);
    }
}

Ray ray_begin(const Grid *grid, RayKind kind, Vec3 origin, Vec3 direction, float length)
{
    Ray ray = {.kind = kind, .height = origin.z, .climb = direction.z, .length = length};
    GridWalk *walk = &ray.walk;
    grid_walk_begin(walk, grid, vec3_xy(origin), vec3_xy(direction));
    ray.heading = walk->leaving;
    note_storey(&ray, 0, grid_style(grid, walk->cell)->sky, walk->cell->ceiling);
    if (cell_is_wall(walk->cell)) {
        const Vec2 normal = side_direction(side_opposite(ray.heading));
        hit_face(&ray, 0, normal, wall_texture(walk, normal));
    } else {
        cross_cell(&ray);
    }
    return ray;
}

void ray_step(Ray *ray)
{
    GridWalk *walk = &ray->walk;
    walk->storey = ray->storey;
    grid_walk_step(walk);
    if (ray->kind == RAY_BOLT && cell_is_wall(walk->cell) && grid_skin(walk->grid, walk->cell)->mirror) {
        grid_walk_reflect(walk);
        ray->bounces++;
    }
    ray->heading = walk->entered;

    const Cell *cell = walk->cell;
    const CellStyle *style = grid_style(walk->grid, cell);
    const float z = ray_point(ray, walk->enter).z;
    const bool overhead = z > cell->ceiling && !(style->sky && ray->skyline < ENDLESS_HEIGHT);
    if (walk->crossings > CROSSING_LIMIT) {
        end_at(ray, RAY_LOST, walk->enter);
    } else if (!cell->shaped && (cell_is_wall(cell) || z < cell->floor || overhead)) {
        const Vec2 normal = side_direction(side_opposite(walk->entered));
        meet_face(ray, walk->enter, normal,
                  cell_is_filled(cell) ? wall_texture(walk, normal)
                  : overhead           ? style->ceiling_side
                                       : style->side);
    } else {
        cross_cell(ray);
    }
}

Ray ray_cast(const Grid *grid, RayKind kind, Vec3 origin, Vec3 direction, float length)
{
    Ray ray = ray_begin(grid, kind, origin, direction, length);
    while (ray.end == RAY_GOING) {
        ray_step(&ray);
    }
    return ray;
}

bool ray_connects(const Grid *grid, RayKind kind, Vec3 from, Vec3 to, const PortalTransform *transform)
{
    const PortalTransform back = transform_inverse(transform);
    const Ray ray = ray_cast(grid, kind, from, vec3_sub(transform_point(&back, to), from), 1);
    return ray.end == RAY_ARRIVED && transform_equal(&ray.walk.transform, transform);
}
