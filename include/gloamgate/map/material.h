/* What the surfaces of a level are made of. */
#ifndef GLOAMGATE_MAP_MATERIAL_H
#define GLOAMGATE_MAP_MATERIAL_H

#include "gloamgate/map/map.h"
#include "gloamgate/map/ray.h"

/* The sky over a cell of this style, if it has no roof. */
static inline TextureId style_panorama(const Map *map, const CellStyle *style)
{
    return style->panorama ? style->panorama : map->atmosphere.sky;
}

#endif
