/* A small random level, described with none of the game's own types, so that the reference tracer shares no
 * code and no mistakes with the renderer or the map reader. */
#ifndef GLOAMGATE_TESTS_MODEL_H
#define GLOAMGATE_TESTS_MODEL_H

#include "gloamgate/base/random.h"

enum { MODEL_SIZE = 9, MODEL_PORTALS = 3, MODEL_SPRITES = 8, MODEL_TEXTURE_SIZE = 6 };
enum { MODEL_MIDDLE = MODEL_SIZE / 2, MODEL_SLABS = 3, MODEL_BENDS = 25, MODEL_SKY = 0x204080 };

/* The first few are opaque images, then come flat colours, then images with every degree of alpha. */
enum { MODEL_FIRST_COLOR = 5, MODEL_FIRST_CLEAR = 7, MODEL_TEXTURES = 10 };

typedef struct ModelTexture {
    int width, height;
    uint32_t texels[MODEL_TEXTURE_SIZE][MODEL_TEXTURE_SIZE]; /* [y][x], 0xAARRGGBB, not premultiplied */
} ModelTexture;

typedef struct Pair {
    double x, y;
} Pair;

typedef enum ModelShape {
    MODEL_OPEN,
    MODEL_WALL,
    MODEL_MIRROR,
    MODEL_DOOR,
    MODEL_WINDOW,
    MODEL_CUT_WALL,
    MODEL_CUT_WINDOW
} ModelShape;

typedef enum ModelArch { MODEL_NO_ARCH, MODEL_ROUND, MODEL_POINTED } ModelArch;

typedef struct ModelBend {
    double at; /* the x or y on the map */
    double rise, run;
} ModelBend;

/* A floor or a ceiling. A slope has two bends, and a level one has none. */
typedef struct ModelFace {
    double height;
    int texture;
    bool along_y;
    ModelBend bends[MODEL_BENDS];
    int bend_count;
    ModelArch arch;
    int span;
    double arch_rise;
} ModelFace;

typedef struct ModelSlab {
    ModelFace bottom, top;
    int side_texture;
    bool cut;
} ModelSlab;

typedef enum ModelCut {
    MODEL_UNCUT,
    MODEL_DIAGONAL,
    MODEL_CONVEX,
    MODEL_CONCAVE,
    MODEL_PILLAR,
    MODEL_RING
} ModelCut;

typedef struct ModelOutline {
    ModelCut type;
    Pair corner; /* the signs of the way to the solid corner */
    Pair centre; /* on the map: of the circles, or of the diagonal */
    double inner, outer;
} ModelOutline;

typedef struct ModelCell {
    ModelShape shape;
    ModelFace floor, ceiling;
    bool sky;
    bool copied; /* from the cell to its west */
    ModelOutline outline;
    ModelSlab slabs[MODEL_SLABS];
    int slab_count;
    int storey; /* of its door or window */
    int side_texture;
    int texture;   /* of its wall, door or window */
    int jamb;      /* or -1 */
    uint32_t tint; /* of a mirror */
    bool along_x;  /* the way that a door or window lies */
} ModelCell;

static inline bool model_is_wall(const ModelCell *cell)
{
    return cell->shape == MODEL_WALL || cell->shape == MODEL_MIRROR;
}

typedef struct ModelEdge {
    int x, y;
    int out_x, out_y; /* the direction that leaves through it */
    int storey;
} ModelEdge;

typedef struct ModelPortal {
    ModelEdge a, b;
    bool one_way, one_storey;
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
    bool shaped;
} TestLevel;

typedef struct ModelView {
    double x, y, z, angle, pitch, fov;
    int width, height;
} ModelView;

/* Each has what the one before has. The second adds portals, mirrors and windows. */
typedef enum ModelKind { MODEL_BOXES, MODEL_FOLDED, MODEL_SHAPED } ModelKind;

void model_invent(TestLevel *model, Random *random, ModelKind kind);

/* Some of these stand exactly on cell edges and corners, look exactly along an axis, or touch a wall. */
ModelView model_invent_view(const TestLevel *model, Random *random);

/* Writes map.json and its images. */
void model_write(const TestLevel *model, const char *folder);

#endif
