#include "temporary_portals.h"

#include "emit.h"
#include "things.h"

static bool is_fixed_floor(const World *world, CellPos pos)
{
    const Cell *cell = grid_cell(&world->grid, pos);
    return cell_is_empty(cell) && cell_is_empty(grid_cell(&world->map->grid, pos)) && !cell_is_closed(cell) &&
           world_style(world, pos)->lift.start == LIFT_NONE;
}

static bool is_plain_wall(const World *world, CellPos pos)
{
    const CellStyle *style = world_style(world, pos);
    return cell_is_wall(grid_cell(&world->map->grid, pos)) && style->push_cells == 0 && !style->on_use &&
           !style->mirror;
}

bool temporary_portal_fits(const World *world, PortalEnd end)
{
    return end.storey == 0 && is_fixed_floor(world, end.pos) &&
           is_plain_wall(world, cell_pos_step(end.pos, end.side)) &&
           !(grid_cell(&world->grid, end.pos)->linked >> end.side & 1);
}

/* Makes the grid agree with a slot that has just opened or closed. */
static void link_slot(World *world, int slot)
{
    const TemporaryPortal *portal = &world->temporary_portals[slot];
    const PortalEnd ends[] = {portal->a, portal->b};
    for (int i = 0; i < 2; i++) {
        const PortalEnd from = ends[i];
        const PortalEnd to = ends[1 - i];
        world->grid.temporary_links[2 * slot + i] =
            (PortalLink){.from = from.pos,
                         .to = to.pos,
                         .from_side = from.side,
                         .to_side = to.side,
                         .portal = world->map->portals.count + slot,
                         .open = portal->open,
                         .one_storey = from.storey > 0 || to.storey > 0,
                         .from_storey = from.storey,
                         .to_storey = to.storey};
        world_edit_cell(world, from.pos)->linked ^= 1U << from.side;
        world->grid.temporary_count += portal->open ? 1 : -1;
    }
    world->changes.links = true;
}

static void announce(World *world, const TemporaryPortal *portal)
{
    const SoundId sound = world->cache->cues[portal->open ? CUE_PORTAL_APPEAR : CUE_PORTAL_VANISH];
    emit_edge_flash(world, portal->a, sound);
    emit_edge_flash(world, portal->b, sound);
}

bool temporary_portal_restore(World *world, int slot, const TemporaryPortal *portal)
{
    const bool one_edge = cell_pos_equal(portal->a.pos, portal->b.pos) && portal->a.side == portal->b.side;
    if (world->temporary_portals[slot].open || one_edge || !temporary_portal_fits(world, portal->a) ||
        !temporary_portal_fits(world, portal->b)) {
        return false;
    }
    world->temporary_portals[slot] = *portal;
    world->temporary_portals[slot].open = true;
    link_slot(world, slot);
    return true;
}

bool temporary_portal_open(World *world, PortalEnd a, PortalEnd b, int owner, int ticks)
{
    const TemporaryPortal portal = {true, a, b, owner, world->tick, world->tick + ticks};
    for (int slot = 0; slot < TEMPORARY_PORTAL_LIMIT; slot++) {
        if (temporary_portal_restore(world, slot, &portal)) {
            announce(world, &portal);
            return true;
        }
    }
    return false;
}

/* No body is wider than a cell, so it stays in this one. */
static void clear_edge(World *world, PortalEnd end)
{
    const Vec2 outward = side_direction(end.side);
    for (int thing_id = world_first_in_cell(world, end.pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        Thing *thing = &world->things[thing_id];
        const float along = vec2_dot(vec2_sub(vec3_xy(thing->position), cell_pos_centre(end.pos)), outward);
        const float overlap = along + thing_radius(world, thing) - 0.5F;
        if (overlap > 0 && !thing_is_fixed(world, thing) && world_kind(world, thing)->role != ROLE_MISSILE) {
            thing_move(world, thing, vec3_along(thing->position, vec3_make(outward, 0), -overlap));
        }
    }
}

void temporary_portal_close(World *world, TemporaryPortal *portal)
{
    portal->open = false;
    link_slot(world, (int)(portal - world->temporary_portals));
    clear_edge(world, portal->a);
    clear_edge(world, portal->b);
    announce(world, portal);
}

const TemporaryPortal *temporary_portal_of(const World *world, int owner)
{
    for (int slot = 0; slot < TEMPORARY_PORTAL_LIMIT; slot++) {
        if (world->temporary_portals[slot].open && world->temporary_portals[slot].owner == owner) {
            return &world->temporary_portals[slot];
        }
    }
    return NULL;
}

void temporary_portals_tick(World *world)
{
    for (int slot = 0; slot < TEMPORARY_PORTAL_LIMIT; slot++) {
        TemporaryPortal *portal = &world->temporary_portals[slot];
        if (portal->open && world->tick >= portal->closing_tick) {
            temporary_portal_close(world, portal);
        }
    }
}
