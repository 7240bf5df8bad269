/* Translates a Tiled map to format 1. Layers and areas are painted in order over a blank grid: each cell ends
 * with the custom properties of everything that covers it, which are a legend entry's keys, and with the
 * pictures of the tiles that name no texture. */
#ifndef GLOAMGATE_FORMATS_TILED_TILED_H
#define GLOAMGATE_FORMATS_TILED_TILED_H

#include "draft.h"
#include "source.h"

#include "gloamgate/base/fields.h"

/* How a map is to be read. One translation shows what the next needs. */
typedef struct TiledReading {
    bool foreign;      /* made for another program: it looks as in Tiled, and what does not fit is left out */
    bool guess_floors; /* a layer whose name does not say is floor, unless it looks like walls */
    ARRAY(const Json *) left_out; /* the owners whose classes and properties caused errors */
    bool all_left_out;
} TiledReading;

typedef enum TiledSurface { TILED_FLOOR, TILED_WALL, TILED_CEILING, TILED_NO_SURFACE } TiledSurface;

/* What a layer passes on to its tiles and objects, and a group to its layers. */
typedef struct LayerRole {
    const TiledLayer *layer;
    Json *keys;
    TiledSurface surface; /* of its plain tiles */
    bool named;           /* its name says so */
} LayerRole;

/* What a tile or an area paints. */
typedef struct CellBrush {
    Json *keys;
    TiledSurface picture;    /* where its tile's picture goes */
    bool plain;              /* the tile adds no key of its own */
    bool pictured_wall;      /* it makes a wall that shows the cell's pictures */
    bool guessed_wall;       /* and only because nothing says otherwise */
    const Json *floor_layer; /* if Tiled shows it as a floor, which hides what is below */
    int area;                /* index in `areas`, or 0 for a tile layer */
    int number;              /* 0 until it first paints */
    uint32_t under, result;  /* its last stroke, which is nearly always the next one too */
} CellBrush;

/* A mix of brushes. */
typedef struct CellRecipe {
    Json *keys;
    TiledOrigin painter; /* of its wall, door or window, or else of its last keys */
    bool pictured_wall, guessed_wall;
    bool mixed; /* of more than one brush */
    int lift_area, trigger_area;
} CellRecipe;

typedef struct TiledArea {
    TiledOrigin origin;
    uint32_t recipe; /* of one of its cells */
    bool varied;     /* others have another */
    int mechanism;
} TiledArea;

/* As a TexturePiece, with the cell as 0..1. It has no padding, so its bytes can be hashed. */
typedef struct TilePicture {
    const char *image; /* from the map's folder; NULL if there is nothing to draw */
    int rect[4];
    Vec2 at, across, down;
    Color tint, color_key;
} TilePicture;

/* A picture on top of a stack. Stack 0 is empty. */
typedef struct PictureStack {
    uint32_t under, picture;
    int height;
} PictureStack;

typedef struct TiledImage {
    const char *path; /* NULL if it will not do */
    int width, height;
} TiledImage;

typedef struct PortalMark {
    int id;
    CellPos low, high; /* the cells that it covers */
    Json *keys;
    TiledOrigin origin;
    bool paired;
} PortalMark;

/* Where an object suggests that a player should start. */
typedef struct StartHint {
    Vec2 position;
    TiledOrigin origin;
} StartHint;

typedef struct Tiled {
    TiledSource *source;
    const TiledReading *reading;
    Draft draft;
    uint32_t *cells;                    /* indices of recipes */
    uint32_t *stacks[TILED_NO_SURFACE]; /* of each cell */
    ARRAY(CellRecipe) recipes;
    ARRAY(TiledArea) areas;
    ARRAY(TilePicture) pictures;
    ARRAY(PictureStack) stack_list;
    ARRAY(TiledImage) images;
    ARRAY(PortalMark) portals;
    ARRAY(StartHint) start_hints;
    NameIndex memo, image_numbers, told;
    Json *things, *textures;
    Json *level; /* the result, or NULL */
    int brushes, texture_count, unusable_images;
    long long cells_painted, bytes_made;
    /* What it found, for the next reading. */
    bool game_tiles;     /* a tile names one of the game's textures */
    bool foreign_names;  /* a class or property is not the game's */
    bool lacks_floor;    /* there is no player, or the player is in a guessed wall */
    bool floor_pictures; /* an open cell has one */
    bool stopped;        /* it has given up, and said why */
    Arena arena;
} Tiled;

static inline bool tiled_contains(const Tiled *tiled, CellPos pos)
{
    return pos.x >= 0 && pos.y >= 0 && pos.x < tiled->draft.width && pos.y < tiled->draft.height;
}

static inline int tiled_index(const Tiled *tiled, CellPos pos)
{
    return pos.y * tiled->draft.width + pos.x;
}

static inline Vec2 tiled_in_cells(const Tiled *tiled, Vec2 pixels)
{
    return (Vec2){pixels.x / tiled->source->tile_size.x, pixels.y / tiled->source->tile_size.y};
}

/* budget.c: the limits on time and memory, and what is remembered to stay within them. The first two return
 * false, with one error, once a limit is passed. */
bool tiled_afford_cells(Tiled *tiled, long long cells, TiledOrigin origin);
bool tiled_afford_json(Tiled *tiled, const Json *value);

typedef enum MemoKind {
    MEMO_TILE,
    MEMO_BRUSH,
    MEMO_MIX,
    MEMO_PICTURE,
    MEMO_STACK,
    MEMO_TEXTURE,
    MEMO_CELL,
    MEMO_TAKEN,
    MEMO_PASSED_OVER
} MemoKind;
typedef struct MemoKey {
    MemoKind kind;
    uint32_t numbers[4];
} MemoKey;

/* 0 if nothing is remembered. */
uint32_t tiled_recall(const Tiled *tiled, MemoKey key);
uint32_t tiled_remember(Tiled *tiled, MemoKey key, int value);

/* Whether a warning of this kind is still to be given about this name. */
bool tiled_first_time(Tiled *tiled, const char *kind, const char *name);

/* properties.c */
bool tiled_leaves_out(const Tiled *tiled, const Json *owner);
void tiled_add_properties(Tiled *tiled, Json *keys, TiledProperties properties, TiledOrigin origin);
void tiled_merge(Tiled *tiled, Json *keys, const Json *more);
bool tiled_has(const Json *keys, const char *key); /* and it is not false */

/* Removes, with a warning, the keys that the table lacks. */
void tiled_keep_known(Tiled *tiled, Json *keys, const FieldTable *table);

/* roles.c: the caller frees the keys. `group` may be NULL. */
LayerRole tiled_layer_role(Tiled *tiled, const TiledLayer *layer, const LayerRole *group);
bool tiled_mentions(const char *name, const char *const *words); /* the list ends with NULL */

/* layer_keys.c. `cell` or `thing` is NULL where a tile or an object makes none. */
void tiled_add_layer_keys(Tiled *tiled, const LayerRole *role, Json *cell, Json *thing);
void tiled_warn_of_idle_keys(Tiled *tiled, const LayerRole *role); /* once every layer is painted */

/* meanings.c. Gives a class its meaning in a cell's keys, and returns the object that its properties belong
 * in. */
Json *tiled_apply_class(Tiled *tiled, Json *keys, const char *name, TiledOrigin origin);

/* A tile's own keys, for the caller to free. NULL, with an error, if no tileset has it. */
Json *tiled_tile_keys(Tiled *tiled, uint32_t gid, const LayerRole *role, TiledOrigin origin);

/* Takes over a cell's keys, which include the layer's, and adds what a plain tile means. `tile` may be NULL.
 */
CellBrush tiled_make_brush(Tiled *tiled, Json *keys, const Tile *tile, const LayerRole *role,
                           TiledOrigin origin);

/* pictures.c. A picture starts as one whole cell. `size` gets the pixels that Tiled draws it at. */
TilePicture tiled_tile_picture(Tiled *tiled, const Tile *tile, Vec2 *size, TiledOrigin origin);
TilePicture tiled_image_picture(Tiled *tiled, const TiledLayer *layer, Vec2 *size);
void tiled_flip_picture(TilePicture *picture, uint32_t gid);

/* For a tile that builds something other than its picture, and so cannot take a tint. */
void tiled_warn_of_tint(Tiled *tiled, Color tint, TiledOrigin origin);

/* Whether the picture is stretched over its own cell, rather than laid where Tiled draws it. */
bool tiled_fits_picture(const Tiled *tiled, const TilePicture *picture, TiledSurface surface);
uint32_t tiled_picture_number(Tiled *tiled, const TilePicture *picture);
void tiled_stack_picture(Tiled *tiled, uint32_t picture, TiledSurface surface, CellPos pos);

/* Stacks it in each cell that it reaches; it is placed from the corner of `pos`. */
void tiled_lay_picture(Tiled *tiled, TilePicture picture, TiledSurface surface, CellPos pos,
                       TiledOrigin origin);

/* textures.c. Gives a cell's keys the textures that its stacks make; false if there are none. */
bool tiled_add_textures(Tiled *tiled, Json *cell, int index);
void tiled_finish_textures(Tiled *tiled);

/* shapes.c. Flips come first, and then the rotation in degrees. */
Side tiled_turn_side(Side side, uint32_t gid, float rotation);
void tiled_turn_shapes(Tiled *tiled, Json *keys, uint32_t gid, float rotation, TiledOrigin origin);

/* Removes the keys that those laid over them rule out. */
void tiled_make_way_for_shapes(Json *under, const Json *over);

/* For a wall's keys: a storey or a vault that is painted across walls leaves them as they are. */
void tiled_drop_buried_shapes(Json *keys);

/* paint.c */
bool tiled_is_wall(const Json *keys);
void tiled_paint(Tiled *tiled, CellBrush *brush, CellPos pos);

/* tile_layers.c */
void tiled_paint_tiles(Tiled *tiled, const LayerRole *role);
void tiled_paint_image(Tiled *tiled, const LayerRole *role);

/* objects.c */
void tiled_read_objects(Tiled *tiled, const LayerRole *role);

/* portals.c */
void tiled_turn_portal(Tiled *tiled, PortalMark *mark, uint32_t gid, float rotation);
void tiled_pair_portals(Tiled *tiled);

/* player_start.c: adds a player if there is none. */
void tiled_place_player(Tiled *tiled);

/* legend.c: fills in the draft's symbols. */
void tiled_make_legend(Tiled *tiled);

/* translate.c. Its messages are left pending. Whatever the result, end with tiled_free. */
void tiled_translate(Tiled *tiled, TiledSource *source, const TiledReading *reading);
void tiled_free(Tiled *tiled);

#endif
