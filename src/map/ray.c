#include "gloamgate/map/ray.h"

static Blocked blocked_as(RayKind kind)
{
    return kind == RAY_TOUCH ? BLOCKS_BODIES : kind == RAY_SIGHT ? BLOCKS_SIGHT : BLOCKS_BULLETS;
}

static void end_at(Ray *ray, RayEnd end, float t)
{
    ray->end = end;
    ray->reach = max_float(t, ray->walk.enter);
}

/* Finds how far the ray gets in a cell that it has come into. */
static void cross_cell(Ray *ray)
{
    const GridWalk *walk = &ray->walk;
    ray->reach = walk->leave;
    if (ray->length <= walk->leave) {
        end_at(ray, RAY_ARRIVED, ray->length);
    }
    FixtureHit hit;
    if (!cell_is_empty(walk->cell) && grid_walk_fixture(walk, &hit) && hit.t <= ray->reach &&
        fixture_blocks_at(walk->grid, walk->pos, blocked_as(ray->kind), ray_point(ray, hit.t))) {
        end_at(ray, RAY_HIT_FACE, hit.t);
        ray->heading = hit.heading;
    }
    const float start = ray->height + walk->transform.shift.z;
    const float z = start + ray->reach * ray->climb;
    if (ray->climb < 0 && z < walk->cell->floor) {
        end_at(ray, RAY_HIT_FLOOR, (walk->cell->floor - start) / ray->climb);
    } else if (ray->climb > 0 && z > walk->cell->ceiling && !grid_style(walk->grid, walk->cell)->sky) {
        end_at(ray, RAY_HIT_CEILING, (walk->cell->ceiling - start) / ray->climb);
    }
}

Ray ray_begin(const Grid *grid, RayKind kind, Vec3 origin, Vec3 direction, float length)
{
    Ray ray = {.kind = kind, .height = origin.z, .climb = direction.z, .length = length};
    grid_walk_begin(&ray.walk, grid, vec3_xy(origin), vec3_xy(direction));
    ray.heading = ray.walk.leaving;
    if (cell_is_wall(ray.walk.cell)) {
        end_at(&ray, RAY_HIT_FACE, 0);
    } else {
        cross_cell(&ray);
    }
    return ray;
}

void ray_step(Ray *ray)
{
    GridWalk *walk = &ray->walk;
    const bool under_sky = grid_style(walk->grid, walk->cell)->sky;
    const float skyline = walk->cell->ceiling - walk->transform.shift.z;
    grid_walk_step(walk);
    if (ray->kind == RAY_BOLT && cell_is_wall(walk->cell) && grid_skin(walk->grid, walk->cell)->mirror) {
        grid_walk_reflect(walk);
        ray->bounces++;
    }
    ray->heading = walk->entered;

    const Cell *cell = walk->cell;
    const float z = ray_point(ray, walk->enter).z;
    const bool overhead = z > cell->ceiling && !(under_sky && grid_style(walk->grid, cell)->sky);
    if (walk->crossings > CROSSING_LIMIT) {
        end_at(ray, RAY_LOST, walk->enter);
    } else if (cell_is_wall(cell) || z < cell->floor || overhead) {
        const bool in_sky = under_sky && z > max_float(skyline + walk->transform.shift.z, cell->ceiling);
        end_at(ray, in_sky ? RAY_LOST : RAY_HIT_FACE, walk->enter);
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
