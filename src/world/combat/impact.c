#include "combat/impact.h"

#include "emit.h"

#include <stdio.h>

#define SCORCH_REACH 0.15F /* to the surface behind an explosion */
#define SCORCH_DROP 0.8F   /* to the floor under it */

static HitMaterial surface_material(const World *world, const Impact *impact)
{
    const SurfaceHit *surface = &impact->surface;
    const Cell *cell = grid_cell(&world->grid, surface->cell);
    return impact->end == RAY_HIT_FACE && grid_skin(&world->grid, cell)->mirror
               ? MATERIAL_GLASS
               : world->map->catalogue.textures.items[surface->texture].material;
}

SoundId impact_sound(const World *world, HitMaterial material)
{
    char name[32];
    snprintf(name, sizeof name, "hit_%s", material_names[material]);
    return catalogue_find(&world->map->catalogue, SECTION_SOUNDS, name);
}

HitMaterial impact_show_surface(World *world, const Impact *impact, MarkType mark, float radius)
{
    const HitMaterial material = surface_material(world, impact);
    emit(world, (Event){.type = EVENT_IMPACT,
                        .thing_id = NO_THING,
                        .position = impact->surface.point,
                        .direction = impact->normal,
                        .cell = impact->surface.cell,
                        .texture = impact->surface.texture,
                        .material = material,
                        .mark = material == MATERIAL_WATER ? MARK_NONE : mark,
                        .amount = radius});
    return material;
}

void impact_scorch(World *world, Vec3 centre, Vec3 outward, float radius)
{
    const Vec3 ways[] = {vec3_scale(outward, -SCORCH_REACH), {0, 0, -SCORCH_DROP}};
    for (int i = 0; i < COUNT_OF(ways); i++) {
        const Impact impact = shot_trace(world, &(Shot){.origin = centre,
                                                        .direction = ways[i],
                                                        .length = 1,
                                                        .kind = RAY_BULLET,
                                                        .ignores_bodies = true});
        if (impact_is_on_surface(&impact)) {
            impact_show_surface(world, &impact, MARK_SCORCH, radius);
            return;
        }
    }
}
