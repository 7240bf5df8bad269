#include "model/outline.h"

#include <stdlib.h>

static const Rgb INK = {0.03F, 0.01F, 0.05F};
static const float RIM_SHADE = 0.56F;
static const float SPILL = 2; /* how far the rim's light reaches into the body, in widths of the rim */

/* One sweep of a chamfer distance transform: `way` is 1 from the top left, and -1 from the bottom right. */
static void sweep(float *distances, int width, int height, int way)
{
    const float diagonal = sqrtf(2);
    for (int row = 1; row < height; row++) {
        float *line = distances + (ptrdiff_t)(way > 0 ? row : height - 1 - row) * width;
        const float *before = line - (ptrdiff_t)way * width;
        for (int column = 1; column < width - 1; column++) {
            const int x = way > 0 ? column : width - 1 - column;
            const float straight = lesser(line[x - way], before[x]) + 1;
            line[x] = lesser(line[x], lesser(straight, lesser(before[x - 1], before[x + 1]) + diagonal));
        }
    }
}

/* From each sample to the nearest that is solid, or to the nearest that is not. The caller frees them. */
static float *distances_to(const DepthMap *seen, bool solid)
{
    const int area = seen->width * seen->height;
    float *distances = model_allocate((size_t)area, sizeof(float));
    for (int i = 0; i < area; i++) {
        distances[i] = (seen->depths[i] < INFINITY) == solid ? 0 : INFINITY;
    }
    sweep(distances, seen->width, seen->height, 1);
    sweep(distances, seen->width, seen->height, -1);
    return distances;
}

void outline_draw(const DepthMap *seen, Canvas *samples)
{
    const ModelOutline *outline = &seen->view.outline;
    if (outline->rim + outline->ink <= 0) {
        return;
    }
    const float rim = outline->rim * (float)seen->view.samples;
    const float ink = outline->ink * (float)seen->view.samples;
    const Rgb light = palette_color(outline->ramp, RIM_SHADE);
    float *outside = distances_to(seen, true);
    float *inside = distances_to(seen, false);
    for (int i = 0; i < seen->width * seen->height; i++) {
        Paint *sample = &samples->pixels[i];
        if (outside[i] <= 0) {
            const float spill = rim > 0 ? saturate(1 - inside[i] / (SPILL * rim)) : 0;
            sample->color = rgb_mix(sample->color, light, 0.32F * spill * spill);

        } else if (outside[i] <= rim) {
            *sample = (Paint){light, 1, 1};
        } else if (outside[i] <= rim + ink) {
            *sample = (Paint){INK, 1, 0};
        }
    }
    free(inside);
    free(outside);
}
