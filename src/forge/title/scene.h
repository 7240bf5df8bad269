/* What a traced picture shows: its solids as signed distances, its lights and its camera. Lengths are in
 * metres: x runs right, y away from the viewer and z up from the lake. */
#ifndef FORGE_TITLE_SCENE_H
#define FORGE_TITLE_SCENE_H

#include "model/space.h"
#include "textures/sky.h"

typedef enum Skin {
    SKIN_STONE,
    SKIN_TRIM,
    SKIN_RUNES,
    SKIN_ROOF,
    SKIN_PAVING,
    SKIN_ROSE,
    SKIN_DOOR,
    SKIN_WOOD,
    SKIN_TEXTURED_COUNT,
    SKIN_BRASS = SKIN_TEXTURED_COUNT,
    SKIN_IRON,
    SKIN_COAT,
    SKIN_SCARF,
    SKIN_WINDOW,
    SKIN_LAMP,
    SKIN_GATE,
    SKIN_MELT,
} Skin;

typedef struct SkinTexture {
    const char *name; /* NULL if the scene has no use for the skin */
    float metres;     /* to a cell */
    float centre;     /* where the part's origin falls in the picture, in cells */
} SkinTexture;

typedef struct Nearest {
    float distance;
    Skin skin;
    V3 local; /* the point in the space that the part was drawn in, before any bending */
} Nearest;

/* Every stretch of the place has its own box, so that a ray looks only at those it passes through. */
typedef struct Quarter {
    V3 low, high;
    Nearest (*nearest)(V3 p, bool folded);
} Quarter;

/* A quarter, with its origin moved to `at`. */
typedef struct PlacedQuarter {
    const Quarter *quarter;
    V3 at;
} PlacedQuarter;

typedef struct SceneLamp {
    V3 at;
    Rgb color;
    float softness; /* the square of its radius */
    bool casts_shadows;
} SceneLamp;

enum { SCENE_MAX_QUARTERS = 12, SCENE_MAX_LAMPS = 10 };

/* Both lists end at the first entry that is all zero. */
typedef struct Scene {
    const char *path;
    V3 eye;
    float yaw;     /* degrees to the right of y */
    float horizon; /* of the way down the picture */
    SkyKind sky;
    float azimuth; /* of the middle of the picture, in the sky's degrees */
    V2 squeeze;    /* of the sky, each way, to bring more of it into the picture */
    V3 sun;        /* towards it */
    Rgb sunlight, skylight, mist;
    float mist_from, mist_density;
    float scatter;    /* how much of the lamps' light shows in the air */
    float lamp_light; /* how bright lanterns and windows are */
    bool folded;      /* the monastery's wings are curled up, and its gate is open */
    bool molten;      /* the lake is */
    const SkinTexture *skins;
    PlacedQuarter quarters[SCENE_MAX_QUARTERS]; /* the first is the lamplighter */
    SceneLamp lamps[SCENE_MAX_LAMPS];
} Scene;

extern const Scene scene_title, scene_ending, scene_crypts, scene_works, scene_heights, scene_far_side;

#endif
