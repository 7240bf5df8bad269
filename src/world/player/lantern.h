/* The player's own portal: sparks open its two ends on portal stone. */
#ifndef GLOAMGATE_WORLD_PLAYER_LANTERN_H
#define GLOAMGATE_WORLD_PLAYER_LANTERN_H

#include "world_cache.h"

void lantern_tick(World *world, bool pressed);

/* Joins the ends of a world that has just been loaded. False if one is where none can open. */
bool lantern_restore(World *world);

/* Whether one of two joined ends is in the cell. */
static inline bool lantern_leads_to(const World *world, CellPos pos)
{
    const Lantern *lantern = &world->player.lantern;
    return lantern->count == LANTERN_ENDS &&
           (cell_pos_equal(lantern->ends[0].pos, pos) || cell_pos_equal(lantern->ends[1].pos, pos));
}

#endif
