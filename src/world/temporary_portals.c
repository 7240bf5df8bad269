#include "temporary_portals.h"

#include "emit.h"
#include "temporary_links.h"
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
           !style->mirror && !style->portal_stone;
}

bool temporary_portal_fits(const World *world, PortalEnd end)
{
    return end.storey == 0 && is_fixed_floor(world, end.pos) &&
           is_plain_wall(world, cell_pos_step(end.pos, end.side)) &&
           !(grid_cell(&world->grid, end.pos)->linked >> end.side & 1);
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
    temporary_links_join(world, slot, portal->a, portal->b);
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

void temporary_portal_close(World *world, TemporaryPortal *portal)
{
    portal->open = false;
    temporary_links_part(world, (int)(portal - world->temporary_portals));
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
