#include "model/starburst.h"

/* Four points that thin from the middle along the axes. Above 0 inside, and 1 in the middle. */
static float four_points(float x, float y, float length)
{
    const float sharpness = 0.56F;
    return 1 - powf(fabsf(x) / length, sharpness) - powf(fabsf(y) / length, sharpness);
}

/* `x` and `y` run from -1 to 1. */
static Paint star_paint(Ramp ramp, float x, float y)
{
    const float half_root = sqrtf(0.5F);
    const float radius = hypotf(x, y);
    const float points =
        greater(four_points(x, y, 1), four_points((x + y) * half_root, (x - y) * half_root, 0.68F));
    const float haze = saturate(1 - radius / 0.85F);
    const float heat = greater(2.4F * points, 1.7F - 5 * radius);
    return (Paint){palette_color(ramp, 0.5F + saturate(heat)),
                   greater(saturate(30 * points), haze * sqrtf(haze)), 1};
}

void starburst_draw(const Starburst *star, const DepthMap *seen, Canvas *samples)
{
    const V3 centre = trace_project(&seen->view, star->at);
    const float reach = star->radius / trace_sample_size(&seen->view, centre.z);
    const float nearest = centre.z - 0.4F * star->radius;
    for (int y = (int)greater(centre.y - reach, 0); y < (int)lesser(centre.y + reach, (float)seen->height);
         y++) {
        for (int x = (int)greater(centre.x - reach, 0); x < (int)lesser(centre.x + reach, (float)seen->width);
             x++) {
            if (seen->depths[y * seen->width + x] > nearest) {
                const Paint paint =
                    star_paint(star->ramp, ((float)x - centre.x) / reach, ((float)y - centre.y) / reach);
                Paint *sample = canvas_at(samples, x, y);
                *sample = (Paint){rgb_mix(sample->color, paint.color, paint.alpha),
                                  mix(sample->alpha, 1, paint.alpha), mix(sample->glow, 1, paint.alpha)};
            }
        }
    }
}
