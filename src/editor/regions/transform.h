/* Carries rectangles, and the keys of cells, things and portals, through a shift, a quarter turn or a flip.
 */
#ifndef GLOAMGATE_EDITOR_REGIONS_TRANSFORM_H
#define GLOAMGATE_EDITOR_REGIONS_TRANSFORM_H

#include "gloamgate/map/map.h"

#define TURN_RIGHT ((PortalTransform){.east = {0, 1}, .south = {-1, 0}})
#define TURN_LEFT ((PortalTransform){.east = {0, -1}, .south = {1, 0}})
#define FLIP_EAST_WEST ((PortalTransform){.east = {-1, 0}, .south = {0, 1}})
#define FLIP_NORTH_SOUTH ((PortalTransform){.east = {1, 0}, .south = {0, -1}})

CellPos transform_cell(const PortalTransform *transform, CellPos pos);
CellRect transform_rect(const PortalTransform *transform, CellRect rect);
PortalTransform transform_shifted(PortalTransform transform, CellPos by);

/* Turns as `turn` does, and keeps the rectangle's middle in place to within half a cell. What it rounds off
 * is given back by the next quarter turn, so that a rectangle which is turned again and again does not
 * wander. */
PortalTransform transform_in_place(PortalTransform turn, CellRect rect);

/* The keys of a cell that can point some way, and then NULL. */
extern const char *const directed_cell_keys[];

void transform_cell_keys(const PortalTransform *transform, Json *cell);

/* A thing that looks the same from every side gets no "angle" that it did not have. */
void transform_thing_keys(const PortalTransform *transform, const Catalogue *catalogue, Json *thing);

/* The cells along a portal's end "a" or "b". */
CellRect portal_end_cells(const Json *portal, const char *end);
void transform_portal_end(const PortalTransform *transform, Json *portal, const char *end);

CellPos thing_keys_cell(const Json *thing);

#endif
