#include "lamp_shadows.h"

#include "gloamgate/map/ray.h"
#include "patches.h"

#define LAMP_SIZE 0.22F /* cells from its middle to its points */
#define LAMP_CLEARANCE 0.02F

/* The rays from one lamp to one room. */
typedef struct ShadowCast {
    const LampOnRoom *lighting;
    const Room *room;
    PortalTransform back;
    LampShadow *shadow;
} ShadowCast;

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
static bool point_shines_on(const ShadowCast *cast, int point, Vec3 target)
{
    const Vec3 from = cast->lighting->lamp->points[point];
    const Vec3 line = vec3_sub(transform_point(&cast->back, target), from);
    Ray ray = ray_begin(cast->lighting->grid, RAY_SIGHT, from, line, 1);
    footprint_add(&cast->shadow->footprint, ray.walk.pos);
    while (ray.end == RAY_GOING) {
        ray_step(&ray);
        footprint_add(&cast->shadow->footprint, ray.walk.pos);
    }
    if (!transform_equal(&ray.walk.transform, cast->lighting->transform)) {
        return false;
    }
    /* Ground under a push-wall or a door is lit for when it has moved away. */
    const Cell *cell = ray.walk.cell;
    return ray.end == RAY_ARRIVED ||
           (cell_pos_equal(ray.walk.pos, cast->room->pos) &&
            (cell_is_wall(cell) ||
             (cell_is_door(cell) && (1 - ray.reach) * vec3_length(line) < DOOR_THICKNESS)));
}

typedef enum Shadow { SHADOW_NONE, SHADOW_PARTIAL, SHADOW_FULL } Shadow;

/* Most patches are wholly in light or wholly in shadow, and a few rays tell that. Their corners are tried
 * from opposite sides of the lamp, to find the outermost fringe of a shadow. */
static Shadow patch_shadow(const ShadowCast *cast, const Probe *probes, int rows)
{
    const int steps = cast->lighting->lamp->thin_shadows ? PATCH_STEPS : 2;
    int tried = 0;
    int lit = 0;
    for (int row = 0; row <= steps; row++) {
        for (int column = 0; column <= steps; column++) {
            const Probe *probe = &probes[row * rows / steps * PATCH_WIDTH + column * PATCH_STEPS / steps];
            const Vec3 target = room_clamp(cast->room, probe->point);
            const bool corner = row % steps == 0 && column % steps == 0;
            for (int i = 0; i < (corner ? 2 : 1); i++) {
                lit += point_shines_on(cast, (row + column + 2 * i) % LAMP_POINTS, target);
                tried++;
                if (lit != 0 && lit != tried) {
                    return SHADOW_PARTIAL;
                }
            }
        }
    }
    return lit ? SHADOW_NONE : SHADOW_FULL;
}

static Vec3 lamp_source(const LampOnRoom *lighting)
{
    return transform_point(lighting->transform, lighting->lamp->position);
}

static void cast_on_patch(const ShadowCast *cast, int patch, int rows)
{
    const float faintest = 1.0F / SAMPLE_ONE;
    const int count = PATCH_WIDTH * (rows + 1);
    const Probe *probes = cast->lighting->sampled->probes + patch;
    const Vec3 source = lamp_source(cast->lighting);
    float amounts[PATCH_WIDTH * (FACE_STEP_LIMIT + 1)];
    bool matters = false;
    for (int i = 0; i < count; i++) {
        const bool behind = vec3_dot(vec3_sub(source, probes[i].point), probes[i].normal) < -LAMP_SIZE;
        amounts[i] = behind ? 0 : light_falloff(&probes[i], source, cast->lighting->lamp->radius);
        matters |= amounts[i] >= faintest;
    }
    const Shadow shadow = matters ? patch_shadow(cast, probes, rows) : SHADOW_FULL;
    for (int i = 0; i < count && shadow != SHADOW_FULL; i++) {
        int lit = shadow == SHADOW_NONE && amounts[i] > 0 ? LAMP_POINTS : 0;
        if (shadow == SHADOW_PARTIAL && amounts[i] >= faintest) {
            const Vec3 target = room_clamp(cast->room, probes[i].point);
            for (int point = 0; point < LAMP_POINTS; point++) {
                lit += point_shines_on(cast, point, target);
            }
        }
        cast->shadow->lit[patch + i] = (uint8_t)lit;
    }
}

LampShadow *lamp_shadow_cast(const LampOnRoom *lighting, Arena *arena)
{
    const BakedRoom *layout = lighting->sampled->layout;
    const Room *room = &lighting->sampled->room;
    LampShadow *shadow = arena_make(arena, 1, sizeof *shadow + (size_t)layout->sample_count);
    const ShadowCast cast = {lighting, room, transform_inverse(lighting->transform), shadow};
    shadow->footprint = footprint_of(room->pos);
    for (int patch = 0; patch < PATCH_FACES; patch += PATCH_SAMPLES) {
        if (patch != PATCH_CEILING || !room->storey.sky) {
            cast_on_patch(&cast, patch, PATCH_STEPS);
        }
    }
    for (int patch = PATCH_FACES; patch < layout->sample_count; patch += face_patch_size(layout)) {
        cast_on_patch(&cast, patch, layout->face_steps);
    }
    return shadow;
}

void lamp_shadow_measure(const LampOnRoom *lighting, const LampShadow *shadow, float *amounts)
{
    const SampledRoom *sampled = lighting->sampled;
    const Vec3 source = lamp_source(lighting);
    for (int i = 0; i < sampled->layout->sample_count; i++) {
        const float share = (float)shadow->lit[i] / LAMP_POINTS;
        amounts[i] =
            share > 0 ? light_falloff(&sampled->probes[i], source, lighting->lamp->radius) * share : 0;
    }
}
