/* The scene's billboards, listed by every cell in which a ray might meet them. A ray asks only the cells that
 * it walks through, so it finds a billboard through any portal or mirror, and never hears of the rest. */
#ifndef GLOAMGATE_RENDER_BILLBOARDS_H
#define GLOAMGATE_RENDER_BILLBOARDS_H

#include "gloamgate/render/scene.h"

/* A billboard as one cell knows it. Links are numbered from 1; 0 ends a list. */
typedef struct BillboardLink {
    int id;
    int next, previous; /* in the cell */
    int sibling;        /* the next of the same billboard, or the next free one */
    int cell;
    bool near_portal;          /* some of the billboard lies beyond one */
    PortalTransform transform; /* from the billboard's coordinates to the cell's */
} BillboardLink;

typedef struct BillboardEntry {
    Billboard billboard;
    int links; /* the first; 0 for an unused id */
} BillboardEntry;

typedef struct Billboards {
    ARRAY(BillboardEntry) entries;
    ARRAY(BillboardLink) links;
    int first_free;
    int *first_in_cell;
} Billboards;

static inline bool billboard_is_mark(const Billboard *billboard)
{
    return vec3_dot(billboard->normal, billboard->normal) > 0;
}

/* Free it with billboards_free. */
Billboards billboards_make(const Grid *grid);
void billboards_free(Billboards *billboards);

void billboards_place(Billboards *billboards, const Grid *grid, int id, const Billboard *billboard);
void billboards_remove(Billboards *billboards, int id);

/* Whether the billboard really extends to a point in the cell of this link. Beside the end of a portal, a
 * cell can be partly on the billboard's side of it and partly not. */
bool billboards_reach(const Billboards *billboards, const Grid *grid, const BillboardLink *link, Vec2 point);

#endif
