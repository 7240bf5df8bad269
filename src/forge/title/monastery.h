/* The monastery as signed distances, in metres: x runs right, y away from the viewer and z up from the lake.
 */
#ifndef FORGE_TITLE_MONASTERY_H
#define FORGE_TITLE_MONASTERY_H

#include "model/space.h"

#include <stdbool.h>

typedef enum Skin {
    SKIN_STONE,
    SKIN_TRIM,
    SKIN_RUNES,
    SKIN_ROOF,
    SKIN_PAVING,
    SKIN_ROSE,
    SKIN_DOOR,
    SKIN_TEXTURED_COUNT,
    SKIN_BRASS = SKIN_TEXTURED_COUNT,
    SKIN_IRON,
    SKIN_COAT,
    SKIN_SCARF,
    SKIN_WINDOW,
    SKIN_LAMP,
    SKIN_GATE,
    SKIN_LAKE
} Skin;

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

enum { TITLE_QUARTERS = 6, TITLE_LAMP_ROWS = 4 };

extern const Quarter title_quarters[TITLE_QUARTERS]; /* the first is the lamplighter */
extern const V3 title_gate_centre;
extern const V3 title_lantern;

/* The lamp on the right of the causeway; its twin is at -x. */
V3 title_lamp(int row);

#endif
