#include "lamp_shadows.h"

#include "gloamgate/map/ray.h"
#include "patches.h"

#include <string.h>

#define LAMP_SIZE 0.22F /* cells from its middle to its points */
#define LAMP_CLEARANCE 0.02F

/* One lamp shining on one room. */
typedef struct LampOnRoom {
    const Grid *grid;
    const Lamp *lamp;
    PortalTransform transform, back;
    const Room *room;
} LampOnRoom;

Lamp lamp_make(const Map *map, const Placement *placement)
{
    static const Vec3 tetrahedron[LAMP_POINTS] = {
        {0.9F, 0.35F, 0.4F}, {-0.35F, 0.9F, -0.4F}, {-0.9F, -0.35F, 0.4F}, {0.35F, -0.9F, -0.4F}};
    const Vec2 position = placement->position;
    const LightSpec *spec = &placement->light;
    const ThingKind *kind = &map->catalogue.things.items[placement->kind];
    const float placed = grid_gap_at(&map->grid, vec3_make(position, -ENDLESS_HEIGHT)).floor + placement->z;
    const Gap gap = grid_gap_at(&map->grid, vec3_make(position, placed));
    const float feet = kind->hangs && placed - gap.floor < HEIGHT_TOLERANCE && placement->z >= 0
                           ? gap.ceiling - placement_height(placement, kind)
                           : placed;

    /* A bare light has no body to keep it on the storey that it was placed in. */
    Room room = room_at(&map->grid, vec3_make(position, placed + (kind->role == ROLE_LIGHT ? spec->z : 0)));
    if (room.storey.sky) {
        room.storey.ceiling.height = INFINITY;
    }
    const Gap air = storey_gap(&room.storey, room.pos, position, 0);
    const float z = clamp_float(feet + spec->z, air.floor + LAMP_CLEARANCE, air.ceiling - LAMP_CLEARANCE);
    Lamp lamp = {.position = vec3_make(position, z),
                 .radius = spec->radius,
                 .color = rgb_from_color(spec->color) * spec->intensity,
                 .flicker = spec->flicker};
    for (int i = 0; i < LAMP_POINTS; i++) {
        lamp.points[i] = room_clamp(&room, vec3_along(lamp.position, tetrahedron[i], LAMP_SIZE));
    }
    return lamp;
}

/* `target` is clear of the room's surfaces. */
static bool point_shines_on(const LampOnRoom *lighting, int point, Vec3 target)
{
    const Vec3 from = lighting->lamp->points[point];
    const Vec3 line = vec3_sub(transform_point(&lighting->back, target), from);
    const Ray ray = ray_cast(lighting->grid, RAY_SIGHT, from, line, 1);
    if (!transform_equal(&ray.walk.transform, &lighting->transform)) {
        return false;
    }
    /* Ground under a push-wall or a door is lit for when it has moved away. */
    const Cell *cell = ray.walk.cell;
    return ray.end == RAY_ARRIVED ||
           (cell_pos_equal(ray.walk.pos, lighting->room->pos) &&
            (cell_is_wall(cell) ||
             (cell_is_door(cell) && (1 - ray.reach) * vec3_length(line) < DOOR_THICKNESS)));
}

typedef enum Shadow { SHADOW_NONE, SHADOW_PARTIAL, SHADOW_FULL } Shadow;

/* Most patches are wholly in light or wholly in shadow, and a few rays tell that. Their corners are tried
 * from opposite sides of the lamp, to find the outermost fringe of a shadow. */
static Shadow patch_shadow(const LampOnRoom *lighting, const Probe *probes, int rows)
{
    const int steps = lighting->lamp->thin_shadows ? PATCH_STEPS : 2;
    int tried = 0;
    int lit = 0;
    for (int row = 0; row <= steps; row++) {
        for (int column = 0; column <= steps; column++) {
            const Probe *probe = &probes[row * rows / steps * PATCH_WIDTH + column * PATCH_STEPS / steps];
            const Vec3 target = room_clamp(lighting->room, probe->point);
            const bool corner = row % steps == 0 && column % steps == 0;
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

static void expose_patch(const LampOnRoom *lighting, const Probe *probes, int rows, float *amounts)
{
    const float faintest = 1.0F / SAMPLE_ONE;
    const int count = PATCH_WIDTH * (rows + 1);
    const Vec3 source = transform_point(&lighting->transform, lighting->lamp->position);
    bool matters = false;
    for (int i = 0; i < count; i++) {
        const bool behind = vec3_dot(vec3_sub(source, probes[i].point), probes[i].normal) < -LAMP_SIZE;
        amounts[i] = behind ? 0 : light_falloff(&probes[i], source, lighting->lamp->radius);
        matters |= amounts[i] >= faintest;
    }
    const Shadow shadow = matters ? patch_shadow(lighting, probes, rows) : SHADOW_FULL;
    for (int i = 0; i < count && shadow != SHADOW_NONE; i++) {
        int lit = 0;
        if (shadow == SHADOW_PARTIAL && amounts[i] >= faintest) {
            const Vec3 target = room_clamp(lighting->room, probes[i].point);
            for (int point = 0; point < LAMP_POINTS; point++) {
                lit += point_shines_on(lighting, point, target);
            }
        }
        amounts[i] *= (float)lit / LAMP_POINTS;
    }
}

void lamp_shadows_measure(const Grid *grid, const Lamp *lamp, const PortalTransform *transform,
                          const SampledRoom *sampled, float *amounts)
{
    const LampOnRoom lighting = {grid, lamp, *transform, transform_inverse(transform), &sampled->room};
    const BakedRoom *layout = sampled->layout;
    memset(amounts, 0, (size_t)layout->sample_count * sizeof *amounts);
    for (int patch = 0; patch < PATCH_FACES; patch += PATCH_SAMPLES) {
        if (patch != PATCH_CEILING || !sampled->room.storey.sky) {
            expose_patch(&lighting, sampled->probes + patch, PATCH_STEPS, amounts + patch);
        }
    }
    for (int patch = PATCH_FACES; patch < layout->sample_count; patch += face_patch_size(layout)) {
        expose_patch(&lighting, sampled->probes + patch, layout->face_steps, amounts + patch);
    }
}
