/* Scene -> pixels. The result is the same for every number of threads and every instruction set. */
#ifndef GLOAMGATE_RENDER_RENDERER_H
#define GLOAMGATE_RENDER_RENDERER_H

#include "gloamgate/base/image.h"
#include "gloamgate/base/workers.h"
#include "gloamgate/render/camera.h"

#include "gloamgate/render/scene.h"
#include <stdbool.h>

typedef struct Renderer Renderer;

typedef enum Simd {
    SIMD_BEST,     /* AVX2 where the processor has it, else portable */
    SIMD_PORTABLE, /* the compiler's own vectors: SSE2, NEON and the like */
    SIMD_NONE      /* a pixel at a time */
} Simd;

typedef struct RenderOptions {
    bool unlit;       /* textures as they are: no light, fog or shading */
    float brightness; /* multiplies the light; 1 is as the level was made */
    Color wash;       /* laid over the whole picture by its alpha, for damage and pickups */
} RenderOptions;

/* The workers must outlive the renderer. Free it with renderer_free. */
Renderer *renderer_make(Workers *workers, Simd simd);
void renderer_free(Renderer *renderer);

/* Writes every pixel of `frame`. Allocates only when a frame is taller or busier than any before it. */
void renderer_draw(Renderer *renderer, const Scene *scene, const Camera *camera, const RenderOptions *options,
                   Image *frame);

#endif
