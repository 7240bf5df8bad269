/* A small random level, described with none of the game's own types, so that the reference tracer shares no
 * code and no mistakes with the renderer or the map reader. */
#ifndef GLOAMGATE_TESTS_MODEL_H
#define GLOAMGATE_TESTS_MODEL_H

#include "gloamgate/base/random.h"

enum { MODEL_SIZE = 9, MODEL_PORTALS = 3, MODEL_SPRITES = 8, MODEL_TEXTURE_SIZE = 6 };

/* The first few are opaque images, then come flat colours, then images with every degree of alpha. */
enum { MODEL_FIRST_COLOR = 5, MODEL_FIRST_CLEAR = 7, MODEL_TEXTURES = 10 };

typedef struct ModelTexture {
    int width, height;
    uint32_t texels[MODEL_TEXTURE_SIZE][MODEL_TEXTURE_SIZE]; /* [y][x], 0xAARRGGBB, not premultiplied */
} ModelTexture;

typedef enum ModelShape { MODEL_OPEN, MODEL_WALL, MODEL_MIRROR, MODEL_DOOR, MODEL_WINDOW } ModelShape;

typedef struct ModelCell {
    ModelShape shape;
    double floor, ceiling;
    int floor_texture, ceiling_texture, side_texture;
    int texture;   /* of its wall, door or window */
    int jamb;      /* or -1 */
    uint32_t tint; /* of a mirror */
    bool along_x;  /* the way that a door or window lies */
} ModelCell;

typedef struct ModelEdge {
    int x, y;
    int out_x, out_y; /* the direction that leaves through it */
} ModelEdge;

typedef struct ModelPortal {
    ModelEdge a, b;
    bool one_way;
} ModelPortal;

typedef enum ModelBlend { MODEL_ALPHA, MODEL_ADD, MODEL_INVERT } ModelBlend;

typedef struct ModelSprite {
    double x, y, z, width, height, opacity;
    int texture;
    ModelBlend blend;
    bool keyed; /* by the colour of its first texel */
} ModelSprite;

typedef struct TestLevel {
    ModelCell cells[MODEL_SIZE][MODEL_SIZE]; /* [y][x]; the border is wall */
    ModelTexture textures[MODEL_TEXTURES];
    ModelPortal portals[MODEL_PORTALS];
    ModelSprite sprites[MODEL_SPRITES];
    int portal_count, sprite_count;
} TestLevel;

typedef struct ModelView {
    double x, y, z, angle, pitch, fov;
    int width, height;
} ModelView;

/* `through_portal` adds portals, mirrors and windows. */
void model_invent(TestLevel *model, Random *random, bool through_portal);

/* Some of these stand exactly on cell edges and corners, look exactly along an axis, or touch a wall. */
ModelView model_invent_view(const TestLevel *model, Random *random);

/* Writes map.json and its images. */
void model_write(const TestLevel *model, const char *folder);

#endif
