/* What a bake takes over from an earlier one. A room is copied whole if its lamps and all the cells that it
 * depends on are as they were. Otherwise it is added up again, but keeps each shadow whose rays met no cell
 * that has changed. Either way the result is that of a full bake, to the bit. */
#ifndef GLOAMGATE_RENDER_BAKE_REUSE_H
#define GLOAMGATE_RENDER_BAKE_REUSE_H

#include "lamp_reach.h"

/* The room as it was baked before, or NULL. */
const BakedRoom *reuse_find_room(const Lightmap *earlier, const Room *room);

/* A copy of `before`, which may be NULL; or NULL if it is out of date. */
BakedRoom *reuse_room(const BakedRoom *before, const GridChanges *changes, const Room *room,
                      const CellLamps *lamps, uint64_t key, Arena *arena);

/* Likewise, of the one among its shadows that has this key. */
LampShadow *reuse_shadow(const BakedRoom *before, const GridChanges *changes, uint64_t key, Arena *arena);

#endif
