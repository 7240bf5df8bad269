#include "lamp_shadows.h"

#include "ambient.h"
#include "gloamgate/map/ray.h"

#include <string.h>

#define LAMP_SIZE 0.22F /* cells from its middle to its points */
#define CLEARANCE 0.02F /* keeps the ends of rays off the surfaces that they start and end on */
#define AIR_HEIGHT 0.5F

/* Where a patch's samples lie: first + column * across + row * up. */
typedef struct Patch {
    Vec3 first, across, up, normal;
    int rows;
} Patch;

/* One lamp shining on one cell. */
typedef struct LampOnCell {
    const Grid *grid;
    const Lamp *lamp;
    PortalTransform transform, back;
    CellPos pos;
    const Cell *cell;
} LampOnCell;

static Vec3 inside_cell(Vec3 point, CellPos pos, float floor, float ceiling)
{
    const Vec2 corner = cell_pos_corner(pos);
    return (Vec3){clamp_float(point.x, corner.x + CLEARANCE, corner.x + 1 - CLEARANCE),
                  clamp_float(point.y, corner.y + CLEARANCE, corner.y + 1 - CLEARANCE),
                  clamp_float(point.z, floor + CLEARANCE, ceiling - CLEARANCE)};
}

Lamp lamp_make(const Map *map, const Placement *placement)
{
    static const Vec3 tetrahedron[LAMP_POINTS] = {
        {0.9F, 0.35F, 0.4F}, {-0.35F, 0.9F, -0.4F}, {-0.9F, -0.35F, 0.4F}, {0.35F, -0.9F, -0.4F}};
    const CellPos pos = cell_pos_at(placement->position);
    const Cell *cell = grid_cell(&map->grid, pos);
    const LightSpec *spec = &placement->light;
    const float top = grid_style(&map->grid, cell)->sky ? INFINITY : cell->ceiling;
    const ThingKind *kind = &map->catalogue.things.items[placement->kind];
    const float feet = kind->hangs && placement->z == 0 ? cell->ceiling - placement_height(placement, kind)
                                                        : cell->floor + placement->z;
    const float z = clamp_float(feet + spec->z, cell->floor + CLEARANCE, top - CLEARANCE);
    Lamp lamp = {.position = vec3_make(placement->position, z),
                 .radius = spec->radius,
                 .color = rgb_from_color(spec->color) * spec->intensity,
                 .flicker = spec->flicker};
    for (int i = 0; i < LAMP_POINTS; i++) {
        lamp.points[i] =
            inside_cell(vec3_along(lamp.position, tetrahedron[i], LAMP_SIZE), pos, cell->floor, top);
    }
    return lamp;
}

static bool point_shines_on(const LampOnCell *lighting, int point, Vec3 target)
{
    const Cell *cell = lighting->cell;
    const Vec3 from = lighting->lamp->points[point];
    const Vec3 line = vec3_sub(
        transform_point(&lighting->back, inside_cell(target, lighting->pos, cell->floor, cell->ceiling)),
        from);
    const Ray ray = ray_cast(lighting->grid, RAY_SIGHT, from, line, 1);
    if (!cell_pos_equal(ray.walk.pos, lighting->pos) ||
        !transform_equal(&ray.walk.transform, &lighting->transform)) {
        return false;
    }
    /* Ground under a push-wall or a door is lit for when it has moved away. */
    return ray.end == RAY_ARRIVED || cell_is_wall(cell) ||
           (cell_is_door(cell) && (1 - ray.reach) * vec3_length(line) < DOOR_THICKNESS);
}

static Vec3 patch_point(const Patch *patch, int column, int row)
{
    return vec3_along(vec3_along(patch->first, patch->across, (float)column), patch->up, (float)row);
}

typedef enum Shadow { SHADOW_NONE, SHADOW_PARTIAL, SHADOW_FULL } Shadow;

/* Most patches are wholly in light or wholly in shadow, and a few rays tell that. Their corners are tried
 * from opposite sides of the lamp, to find the outermost fringe of a shadow. */
static Shadow patch_shadow(const LampOnCell *lighting, const Patch *patch)
{
    int tried = 0;
    int lit = 0;
    for (int row = 0; row <= 2; row++) {
        for (int column = 0; column <= 2; column++) {
            const Vec3 target = patch_point(patch, column * PATCH_STEPS / 2, row * patch->rows / 2);
            const bool corner = row != 1 && column != 1;
            for (int i = 0; i < (corner ? 2 : 1); i++) {
                lit += point_shines_on(lighting, (row + column + 2 * i) % LAMP_POINTS, target);
                tried++;
                if (lit != 0 && lit != tried) {
                    return SHADOW_PARTIAL;
                }
            }
        }
    }
    return lit ? SHADOW_NONE : SHADOW_FULL;
}

static void expose_patch(const LampOnCell *lighting, const Patch *patch, float *amounts)
{
    const float faintest = 1.0F / SAMPLE_ONE;
    const int count = PATCH_WIDTH * (patch->rows + 1);
    const Vec3 source = transform_point(&lighting->transform, lighting->lamp->position);
    float most = 0;
    for (int i = 0; i < count; i++) {
        const Probe probe = {patch_point(patch, i % PATCH_WIDTH, i / PATCH_WIDTH), patch->normal};
        amounts[i] = light_falloff(&probe, source, lighting->lamp->radius);
        most = max_float(most, amounts[i]);
    }
    const bool from_behind = vec3_dot(vec3_sub(source, patch->first), patch->normal) < -LAMP_SIZE;
    const Shadow shadow = most < faintest || from_behind ? SHADOW_FULL : patch_shadow(lighting, patch);
    for (int i = 0; i < count && shadow != SHADOW_NONE; i++) {
        int lit = 0;
        for (int point = 0; point < LAMP_POINTS && shadow == SHADOW_PARTIAL && amounts[i] >= faintest;
             point++) {
            lit += point_shines_on(lighting, point, patch_point(patch, i % PATCH_WIDTH, i / PATCH_WIDTH));
        }
        amounts[i] *= (float)lit / LAMP_POINTS;
    }
}

static Patch level_patch(CellPos pos, float z, float normal)
{
    const float step = 1.0F / PATCH_STEPS;
    return (Patch){
        vec3_make(cell_pos_corner(pos), z), {step, 0, 0}, {0, step, 0}, {0, 0, normal}, PATCH_STEPS};
}

static Patch face_patch(CellPos pos, Side side, const BakedCell *layout)
{
    const Vec2 out = side_direction(side);
    return (Patch){.first = vec3_make(face_point(pos, side, 0), layout->low),
                   .across = vec3_make(vec2_scale(vec2_right(out), 1.0F / PATCH_STEPS), 0),
                   .up = {0, 0, (layout->high - layout->low) / (float)layout->face_steps},
                   .normal = vec3_make(vec2_scale(out, -1), 0),
                   .rows = layout->face_steps};
}

void lamp_shadows_measure(const Grid *grid, const Lamp *lamp, const PortalTransform *transform, CellPos pos,
                          const BakedCell *layout, float *amounts)
{
    const Cell *cell = grid_cell(grid, pos);
    const LampOnCell lighting = {grid, lamp, *transform, transform_inverse(transform), pos, cell};
    memset(amounts, 0, (size_t)layout->sample_count * sizeof *amounts);

    Patch patch = level_patch(pos, cell->floor, 1);
    expose_patch(&lighting, &patch, amounts + PATCH_FLOOR);
    patch = level_patch(pos, min_float(cell->floor + AIR_HEIGHT, (cell->floor + cell->ceiling) / 2), 0);
    expose_patch(&lighting, &patch, amounts + PATCH_AIR);
    if (!grid_style(grid, cell)->sky) {
        patch = level_patch(pos, cell->ceiling, -1);
        expose_patch(&lighting, &patch, amounts + PATCH_CEILING);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (layout->face_patch[side] != 0) {
            patch = face_patch(pos, side, layout);
            expose_patch(&lighting, &patch, amounts + layout->face_patch[side]);
        }
    }
}
