/* Turns a painted height field into a picture: grain, light, shadow, wear and the shared ramps. */
#ifndef FORGE_TEXTURES_RENDER_H
#define FORGE_TEXTURES_RENDER_H

#include "textures/quiet.h"
#include "textures/surface.h"

typedef struct TexRecipe {
    const char *name;
    void (*paint)(Texel *s);
    int across, down; /* cells */
    int frames;
    Quiet quiet; /* applied when it is saved: the title picture uses it as painted */
} TexRecipe;

/* Frames lie left to right. The caller frees the canvas. */
Canvas tex_render(const TexRecipe *recipe);

#endif
