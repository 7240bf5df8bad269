/* Which lamps can reach each cell, and by which way: the first step of baking. */
#ifndef GLOAMGATE_RENDER_LAMP_REACH_H
#define GLOAMGATE_RENDER_LAMP_REACH_H

#include "lamp_shadows.h"

/* This bounds the work for one cell, however many lamps and portals a map piles up. */
enum { LAMPS_IN_A_CELL = 24 };

/* A lamp that may reach a cell. They are numbered from 1; 0 ends a list. */
typedef struct LampReach {
    PortalTransform transform;
    int lamp;
    int dimmer; /* the lamp's, or else that of the door that it shines through */
    bool through_door;
    bool own_door; /* that door stands in the cell that is reached */
    int next;
} LampReach;

typedef struct LampReaches {
    ARRAY(Lamp) lamps;
    ARRAY(LampReach) reaches;
    int *first_reach; /* for each cell */
    Grid doors_open;  /* the map's grid, for the light that comes through a door */
} LampReaches;

/* Also makes the lightmap's dimmers. Free the result with lamp_reaches_free. */
LampReaches lamp_reaches_find(Lightmap *lightmap, const Map *map, Difficulty difficulty);
void lamp_reaches_free(LampReaches *found);

/* Those of one cell, in the order of their dimmers. */
typedef struct CellLamps {
    const LampReach *reaches[LAMPS_IN_A_CELL];
    int count;
} CellLamps;

CellLamps lamp_reaches_of_cell(const LampReaches *found, CellPos pos);

static inline bool cell_holds_light(const Grid *grid, const Cell *cell)
{
    return !cell_is_wall(cell) || grid_skin(grid, cell)->push_cells > 0;
}

#endif
