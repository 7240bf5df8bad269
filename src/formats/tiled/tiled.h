/* Translates Tiled's JSON maps to format 1. Layers and areas are painted in order over a blank grid: each
 * cell ends with the custom properties of everything that covers it, which are a legend entry's keys. */
#ifndef GLOAMGATE_FORMATS_TILED_TILED_H
#define GLOAMGATE_FORMATS_TILED_TILED_H

#include "draft.h"

/* The top bits of a tile's global id. The fourth is for hexagonal maps. */
#define GID_FLIP_X 0x80000000U
#define GID_FLIP_Y 0x40000000U
#define GID_FLIP_DIAGONAL 0x20000000U
#define GID_NUMBER 0x0FFFFFFFU

typedef struct Tileset {
    const Json *json;   /* in the map's file or in its own */
    const Json *origin; /* where the map names it, if it is in a file of its own */
    const char *folder; /* of that file, from the map's */
    uint32_t first, count;
    Vec2 anchor; /* of a tile object, as a share of its size from the top left */
    bool warned;
} Tileset;

typedef struct Tile {
    uint32_t gid;
    const Json *json; /* NULL if the tileset says nothing about it */
    Tileset *tileset;
} Tile;

typedef struct PortalMark {
    int id;
    CellPos low, high; /* the cells that it covers */
    Json *keys;
    const Json *origin;
    bool paired;
} PortalMark;

enum { TILESET_LIMIT = 64 };

typedef struct Tiled {
    const JsonFile *file;
    Map *map;
    Draft draft; /* until the end, its symbols are indices of recipes */
    Vec2 tile_size;
    Tileset tilesets[TILESET_LIMIT];
    int tileset_count;
    ARRAY(JsonFile) tileset_files;
    ARRAY(Tile) tiles; /* sorted */
    Json *recipes;     /* owns them */
    ARRAY(Json *) recipe_list;
    NameIndex mixes; /* what a recipe became under a brush */
    int brushes;
    Json *things;
    ARRAY(PortalMark) portals;
    long long cells_painted, bytes_made;
    bool stopped; /* it has given up, and said why */
    Arena arena;
} Tiled;

/* What a layer passes on to its tiles and objects, and a group to its layers. */
typedef struct TiledLayer {
    const Json *json;
    Json *keys;
    Vec2 offset;           /* pixels */
    bool floors, ceilings; /* by its name */
} TiledLayer;

/* properties.c. `tileset` is NULL unless the owner is a tile. */
double tiled_number(const Json *owner, const char *key, double otherwise);
const char *tiled_class(const Json *owner);
void tiled_add_properties(Tiled *tiled, Json *keys, const Json *owner, const Tileset *tileset);

/* Lays one object's keys over another's, and counts the memory that takes. */
void tiled_merge(Tiled *tiled, Json *keys, const Json *more);

/* tilesets.c */
bool tiled_read_tilesets(Tiled *tiled, const Json *tilesets, const Files *files);

/* What a tile means on a layer, as a cell's keys; the caller frees them. NULL, with an error at `origin`, if
 * no tileset has it. */
Json *tiled_tile_keys(Tiled *tiled, uint32_t gid, const TiledLayer *layer, const Json *origin);
const Tileset *tiled_tileset(const Tiled *tiled, uint32_t gid);

/* Gives a class its meaning in a cell's keys, and returns the object that its properties belong in. */
Json *tiled_apply_class(Json *keys, const char *name);

/* layer_data.c: one id for each cell. False, with an error, if the data will not do. */
bool tiled_read_data(Tiled *tiled, const Json *layer, uint32_t *gids);

/* paint.c */
bool tiled_afford_cells(Tiled *tiled, long long cells, const Json *origin);
void tiled_paint_layer(Tiled *tiled, const TiledLayer *layer);
void tiled_paint_area(Tiled *tiled, CellPos low, CellPos high, const Json *keys);

/* objects.c */
void tiled_read_object(Tiled *tiled, const TiledLayer *layer, const Json *object);
void tiled_pair_portals(Tiled *tiled);

#endif
