/* The automap's lowest layers: floors, and the lines between them. */
#ifndef GLOAMGATE_UI_AUTOMAP_GROUND_H
#define GLOAMGATE_UI_AUTOMAP_GROUND_H

#include "section.h"
#include "signs.h"

typedef struct Automap {
    const MapView *map_view;
    const ExploredCells *seen;
    Painter *painter;
    Theme *theme;
    float line; /* the thickness of a wall */
} Automap;

static inline bool automap_knows(const Automap *map, CellPos pos)
{
    return !map->seen || explored_has(map->seen, map->map_view->grid, pos);
}

void ground_draw_floor(const Automap *map, CellPos pos, const Cell *cell);

/* Walls, mirrors, panes, ledges and the edges of what is overhead, along the cell's sides and its outline. */
void ground_draw_borders(const Automap *map, CellPos pos, const Cell *cell);

#endif
