#include "lightmap.h"

#include "gloamgate/map/ray.h"

enum { GLINTS_RESERVED = 4096, GLINTS_IN_A_CELL = 4 };

#define FLASH_RADIUS_LIMIT 8.0F

void lightmap_free(Lightmap *lightmap)
{
    for (int i = 0; i < lightmap->arena_count; i++) {
        arena_free(&lightmap->arenas[i]);
    }
    free(lightmap->arenas);
    free(lightmap->cells);
    free(lightmap->dimmer_of);
    free(lightmap->signature.cells);
    free(lightmap->first_cell_light);
    ARRAY_FREE(&lightmap->dimmers);
    ARRAY_FREE(&lightmap->door_dimmers);
    ARRAY_FREE(&lightmap->cell_lights);
    visible_set_free(&lightmap->visible);
    *lightmap = (Lightmap){0};
}

static float wave(double seconds, double hertz)
{
    return vec2_from_angle((float)(360 * fmod(seconds * hertz, 1))).y;
}

void lightmap_set_time(Lightmap *lightmap, double seconds)
{
    for (int flame = 0; flame < FLAME_DIMMERS; flame++) {
        /* Three waves out of tune with each other do not visibly repeat. */
        const double own = seconds * (1 + 0.17 * flame);
        lightmap->dimmers.items[DIMMER_FLAMES + flame] =
            0.5F + 0.2F * wave(own, 1.31) + 0.17F * wave(own, 4.27) + 0.13F * wave(own, 9.83);
    }
}

void lightmap_set_doors(Lightmap *lightmap, const Grid *grid)
{
    float *dimmers = lightmap->dimmers.items;
    ARRAY_EACH(const DoorDimmer, door, &lightmap->door_dimmers) {
        dimmers[door->dimmer] = grid->cells[door->cell].slide * dimmers[door->lamp_dimmer];
    }
}

static int lights_in(const Lightmap *lightmap, int cell)
{
    int count = 0;
    for (int number = lightmap->first_cell_light[cell]; number != 0;
         number = lightmap->cell_lights.items[number].next) {
        count++;
    }
    return count;
}

/* A storey that is level with a light gets it as a plain cell would. Another must be in sight of it. */
static unsigned rooms_lit(const Grid *grid, const VisibleCell *seen, Vec3 source)
{
    if (cell_storey_count(grid, grid_cell(grid, seen->pos)) == 1) {
        return ~0U;
    }
    const Vec3 middle = vec3_make(cell_pos_centre(seen->pos), transform_point(&seen->transform, source).z);
    Room rooms[ROOM_LIMIT];
    const int count = rooms_of_cell(grid, seen->pos, rooms);
    unsigned lit = 0;
    for (const Room *room = rooms; room < rooms + count; room++) {
        const Gap gap = storey_gap(&room->storey, room->pos, vec3_xy(middle), 0);
        const Vec3 heart = vec3_make(vec3_xy(middle), (gap.floor + gap.ceiling) / 2);
        if ((middle.z >= gap.floor && (middle.z <= gap.ceiling || room->storey.sky)) ||
            ray_connects(grid, RAY_SIGHT, source, room_clamp(room, heart), &seen->transform)) {
            lit |= 1U << room_id(room->inside, room->storey.number);
        }
    }
    return lit;
}

void lightmap_set_lights(Lightmap *lightmap, const Grid *grid, const DynamicLight *flashes, int count)
{
    ARRAY_EACH(const CellLight, cell_light, &lightmap->cell_lights) {
        lightmap->first_cell_light[cell_light->cell] = 0;
    }
    ARRAY_RESERVE(&lightmap->cell_lights, GLINTS_RESERVED);
    ARRAY_RESERVE(&lightmap->visible.cells, GLINTS_RESERVED);
    lightmap->cell_lights.count = 0;
    ARRAY_PUSH(&lightmap->cell_lights, (CellLight){.cell = 0});

    for (const DynamicLight *flash = flashes; flash < flashes + count; flash++) {
        const float radius = clamp_float(flash->radius, 0.1F, FLASH_RADIUS_LIMIT);
        visible_set_build(&lightmap->visible, grid, vec3_xy(flash->position), radius);
        ARRAY_EACH(const VisibleCell, visible_cell, &lightmap->visible.cells) {
            const int cell = grid_index(grid, visible_cell->pos);
            if (lights_in(lightmap, cell) < GLINTS_IN_A_CELL &&
                lightmap->cell_lights.count < GLINTS_RESERVED) {
                ARRAY_PUSH(&lightmap->cell_lights,
                           (CellLight){rgb_from_color(flash->color) * flash->intensity,
                                       transform_point(&visible_cell->transform, flash->position), radius,
                                       rooms_lit(grid, visible_cell, flash->position), cell,
                                       lightmap->first_cell_light[cell]});
                lightmap->first_cell_light[cell] = lightmap->cell_lights.count - 1;
            }
        }
    }
}

LightRgb lightmap_door(const Lightmap *lightmap, int cell, int room, CellPos pos, const Probe *probe)
{
    return light_softened(lightmap_layers(lightmap, lightmap_room(lightmap, cell, room), PATCH_AIR,
                                          patch_place(pos, probe), PATCH_STEPS, false) +
                          lightmap_dynamic(lightmap, cell, room, probe));
}
