/* Where an object lies, and which cells it covers. */
#ifndef GLOAMGATE_FORMATS_TILED_FOOTPRINTS_H
#define GLOAMGATE_FORMATS_TILED_FOOTPRINTS_H

#include "tiled.h"

typedef struct Footprint {
    Vec2 corner, size; /* pixels: its own top left corner, wherever its rotation has put that */
    Vec2 across;       /* the unit vector along its top edge */
    float rotation;
    Vec2 centre;       /* cells */
    CellPos low, high; /* the cells whose middles its bounds cover, or else the one that its centre is in */
} Footprint;

typedef struct ObjectReader {
    Tiled *tiled;
    const LayerRole *role;
    const TiledObject *object;
    TiledOrigin origin;
    Tile tile; /* its tileset is NULL unless it is a tile object */
    Footprint footprint;
} ObjectReader;

static inline double object_number(const TiledObject *object, const char *key, double otherwise)
{
    return tiled_number(tiled_holder(object, key), key, otherwise);
}

static inline const Json *object_member(const TiledObject *object, const char *key)
{
    return json_get(tiled_holder(object, key), key);
}

static inline const char *object_class(const TiledObject *object)
{
    return tiled_class(*tiled_class(object->json) ? object->json : object->model);
}

Footprint object_footprint(const ObjectReader *reader);

/* An ellipse of the class "ring" gives its cells that key. */
bool object_is_ring(const TiledObject *object);
void object_add_ring(const ObjectReader *reader, Json *keys);

/* `picture` is fitted to each cell; 0 for none. */
void object_paint_area(const ObjectReader *reader, CellBrush *brush, uint32_t picture);

#endif
