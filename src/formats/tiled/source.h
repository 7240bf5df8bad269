/* A Tiled map as its files give it, before any of it has a meaning in the game: tilesets, templates, and the
 * layers in one flat list with their tiles decoded. Also the messages, which name a layer, a cell or an
 * object. */
#ifndef GLOAMGATE_FORMATS_TILED_SOURCE_H
#define GLOAMGATE_FORMATS_TILED_SOURCE_H

#include "gloamgate/base/name_index.h"
#include "gloamgate/map/map.h"

/* The top bits of a tile's global id. The fourth is for hexagonal maps. */
#define GID_FLIP_X 0x80000000U
#define GID_FLIP_Y 0x40000000U
#define GID_FLIP_DIAGONAL 0x20000000U
#define GID_NUMBER 0x0FFFFFFFU

/* Compression lets a small file hold thousands of layers. */
enum { TILESET_LIMIT = 64, PAINT_LIMIT = 8 * MAP_SIZE_LIMIT * MAP_SIZE_LIMIT };

/* What a message is about. */
typedef struct TiledOrigin {
    const Json *json;           /* the value in the map's own file that it points at */
    const Json *layer, *object; /* or NULL */
    const Json *owner;          /* the property, tile or object without which it would not arise; or NULL */
    bool has_cell;
    CellPos cell; /* of the grid */
} TiledOrigin;

/* The keys of whatever has custom properties. Up to Tiled 1.1, JSON has an object of values and one of types.
 */
typedef struct TiledProperties {
    const Json *values, *types;
    const char *folder; /* of their file, from the map's; NULL for the map's own file */
} TiledProperties;

typedef struct Tileset {
    const Json *json;   /* in the map's file or in its own */
    const char *path;   /* of its own file, from the map's folder; or NULL */
    const char *folder; /* likewise */
    uint32_t first, count;
    Vec2 anchor; /* of a tile object, as a share of its size from the top left */
    Vec2 offset; /* pixels */
} Tileset;

typedef struct Tile {
    uint32_t gid;
    const Json *json; /* NULL if the tileset says nothing about it */
    TiledProperties properties;
    const Tileset *tileset;
} Tile;

typedef struct TiledObject {
    const Json *json;
    const Json *model;  /* its template's object, or NULL */
    const char *folder; /* of the template */
    uint32_t gid;
    int order;
} TiledObject;

/* A rectangle of a tile layer, in Tiled's cells. */
typedef struct TiledChunk {
    CellPos corner;
    int width, height;
    uint32_t *gids;
} TiledChunk;

typedef enum TiledLayerType { LAYER_TILES, LAYER_OBJECTS, LAYER_IMAGE, LAYER_GROUP } TiledLayerType;

/* Its groups' settings are already applied. */
typedef struct TiledLayer {
    const Json *json;
    TiledLayerType type;
    int group;   /* index among the layers, or -1 */
    Vec2 offset; /* pixels from the grid's corner to the layer's */
    Color tint;  /* its alpha is the opacity */
    bool hidden;
    ARRAY(TiledChunk) chunks;
    ARRAY(TiledObject) objects;
} TiledLayer;

typedef struct TiledTemplate {
    const Json *object;
    const char *folder;
    uint32_t gid; /* among the map's tilesets */
} TiledTemplate;

typedef struct TiledSource {
    const JsonFile *file;
    const Json *json;
    const Files *files;
    Map *map;
    Vec2 tile_size;
    int width, height;
    CellPos corner; /* Tiled's name for the grid's first cell; 0,0 unless the map is infinite */
    Tileset tilesets[TILESET_LIMIT];
    int tileset_count;
    ARRAY(Tile) tiles;        /* sorted */
    ARRAY(TiledLayer) layers; /* from the bottom up, each group before its members */
    ARRAY(TiledTemplate) templates;
    NameIndex template_numbers; /* by path, from 1 */
    ARRAY(JsonFile) opened;
    size_t bytes_opened;
    long long cells;
    int objects;
    /* Messages wait in `pending`. The marks of `labelled` stand for `origins`, one for one. */
    JsonFile labelled;
    Diagnostics pending;
    ARRAY(TiledOrigin) origins;
    Arena arena;
} TiledSource;

/* values.c. They take NULL. A flag may be 0 or 1, as XML has it. */
double tiled_number(const Json *owner, const char *key, double otherwise);
int tiled_whole(const Json *owner, const char *key, int otherwise);
Vec2 tiled_vec2(const Json *owner, const char *x, const char *y);
bool tiled_flag(const Json *owner, const char *key, bool otherwise);
const char *tiled_text(const Json *owner, const char *key); /* "" if there is none */
const char *tiled_class(const Json *owner);
Color tiled_color(const char *text, Color otherwise);
TiledProperties tiled_properties(const Json *owner, const char *folder);
Color tiled_tinted(Color tint, const Json *owner); /* by the owner's tint colour and opacity */

/* Whether its names and objects are small enough to be looked at again for each tile and object. */
bool tiled_is_modest(const Json *json);
#define TILED_IMMODEST "a name or an element is too large; the limits are 2048 bytes and 256 fields"

/* A path in a file that lies in `folder`, which may be NULL, as a path from the map's folder. */
const char *tiled_path(TiledSource *source, const char *folder, const char *written);

/* Whichever of an object and its template has the key. */
const Json *tiled_holder(const TiledObject *object, const char *key);

/* messages.c. Messages about a stamped value, and what is in it, are about the origin. */
Json *tiled_stamp(TiledSource *source, Json *value, TiledOrigin origin);
TiledOrigin tiled_origin_of(const TiledSource *source, const Json *value);
TiledOrigin tiled_origin_at(const TiledSource *source, FileLocation place);
__attribute__((format(printf, 4, 5))) void tiled_report(TiledSource *source, Severity severity,
                                                        TiledOrigin origin, const char *format, ...);

/* Words a message for the map's file, and adds it to that file's list. */
void tiled_tell(const TiledSource *source, Severity severity, TiledOrigin origin, const char *message);

/* Points the places that the map keeps at the map's file. */
void tiled_restore_places(const TiledSource *source);

/* tilesets.c. These return false or NULL with an error. */
bool tiled_read_tilesets(TiledSource *source);
bool tiled_apply_template(TiledSource *source, TiledObject *object, TiledOrigin origin);
void tiled_sort_tiles(TiledSource *source);

/* Its tileset is NULL if none has it. */
Tile tiled_tile(const TiledSource *source, uint32_t gid);

/* layer_data.c: fills in a chunk's ids from `data`. False, with an error, if they will not do. */
bool tiled_read_data(TiledSource *source, const Json *layer, const Json *data, TiledChunk *chunk);

/* source.c. `source` has its first four members. Whatever the result, end with tiled_source_free. */
bool tiled_source_read(TiledSource *source);
void tiled_source_free(TiledSource *source);

#endif
