/* Scenery must not compete with what stands before it. Each texture says how far it steps back. */
#ifndef FORGE_TEXTURES_QUIET_H
#define FORGE_TEXTURES_QUIET_H

#include "common/canvas.h"

typedef enum Quiet {
    QUIET_NOT,     /* doors, switches, hazards: what the player must notice */
    QUIET_PLAIN,   /* masonry and boards */
    QUIET_FLOOR,   /* what mites and pickups are seen against */
    QUIET_ORNATE,  /* carving, gilding and machinery, at a monster's height */
    QUIET_PATTERN, /* small bold repeats: trims, coffers, inlays */
    QUIET_COUNT
} Quiet;

/* Lowers the contrast, fine detail, colour and brightness of all that does not glow. */
void quiet_apply(Canvas *canvas, Quiet quiet);

#endif
