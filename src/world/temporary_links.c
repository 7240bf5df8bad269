#include "temporary_links.h"

#include "things.h"

/* Two storeys of one edge may each have a link. */
static void mark_edge(World *world, CellPos pos, Side side)
{
    unsigned linked = grid_cell(&world->grid, pos)->linked & ~(1U << side);
    for (int i = 0; i < TEMPORARY_LINK_LIMIT; i++) {
        const PortalLink *link = &world->grid.temporary_links[i];
        linked |= link->open && cell_pos_equal(link->from, pos) ? 1U << link->from_side : 0;
    }
    cell_set_linked(world_edit_cell(world, pos), linked);
    world->changes.links = true;
}

void temporary_links_join(World *world, int slot, PortalEnd a, PortalEnd b)
{
    const PortalEnd ends[] = {a, b};
    for (int i = 0; i < COUNT_OF(ends); i++) {
        const PortalEnd from = ends[i];
        const PortalEnd to = ends[1 - i];
        world->grid.temporary_links[2 * slot + i] = (PortalLink){.from = from.pos,
                                                                 .to = to.pos,
                                                                 .from_side = from.side,
                                                                 .to_side = to.side,
                                                                 .one_storey = true,
                                                                 .from_storey = from.storey,
                                                                 .to_storey = to.storey,
                                                                 .portal = world->map->portals.count + slot,
                                                                 .open = true};
        world->grid.temporary_count++;
        mark_edge(world, from.pos, from.side);
    }
}

/* No body is wider than a cell, so it stays in this one. It may have stood on something beyond, and is left
 * to settle. */
static void clear_edge(World *world, const PortalLink *link)
{
    const Vec2 outward = side_direction(link->from_side);
    for (int thing_id = world_first_in_cell(world, link->from); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        Thing *thing = &world->things[thing_id];
        const float along =
            vec2_dot(vec2_sub(vec3_xy(thing->position), cell_pos_centre(link->from)), outward);
        const float overlap = along + thing_radius(world, thing) - 0.5F;
        if (overlap > 0 && !thing_is_fixed(world, thing) && world_kind(world, thing)->role != ROLE_MISSILE) {
            Vec3 feet = vec3_along(thing->position, vec3_make(outward, 0), -overlap);
            const Storey storey = grid_storey_at(&world->grid, link->from, thing->position);
            const Gap gap = storey_gap(&storey, link->from, vec3_xy(feet), 0);
            feet.z = max_float(min_float(feet.z, gap.ceiling - thing_height(world, thing)), gap.floor);
            thing_move(world, thing, feet);
            thing_set_active(world, thing, thing != world_player_thing(world));
        }
    }
}

void temporary_links_part(World *world, int slot)
{
    for (int i = 2 * slot; i < 2 * slot + 2; i++) {
        PortalLink *link = &world->grid.temporary_links[i];
        link->open = false;
        world->grid.temporary_count--;
        mark_edge(world, link->from, link->from_side);
        clear_edge(world, link);
    }
}
