#include "props/weather.h"

#include "model/trace.h"

#include <stdlib.h>

enum { SAMPLES = 2, SEED = 23 };

static V3 normal_at(const Part *part, V3 point, float step)
{
    const float here = part_distance(part, point);
    return v3_unit(v3(part_distance(part, v3_add(point, v3(step, 0, 0))) - here,
                      part_distance(part, v3_add(point, v3(0, step, 0))) - here,
                      part_distance(part, v3_add(point, v3(0, 0, step))) - here));
}

/* How much of the neighbourhood stands in front of this sample and close enough to shade it, 0..1. */
static float shelter(const DepthMap *map, int x, int y, V3 point, V3 normal)
{
    enum { TAPS = 20 };
    const float golden_angle = 2.4F;
    const float reach = 2 * map->view.occlusion * SAMPLES;
    const float range = 2 * reach * trace_sample_size(&map->view, map->depths[y * map->width + x]);
    float sum = 0;
    for (int tap = 0; tap < TAPS; tap++) {
        const float angle = golden_angle * (float)tap + (float)(x % 2 + 2 * (y % 2)) * TAU / 4;
        const int u = x + (int)(reach * (float)(tap + 2) / TAPS * cosf(angle));
        const int v = y + (int)(reach * (float)(tap + 2) / TAPS * sinf(angle));
        if (u >= 0 && v >= 0 && u < map->width && v < map->height &&
            map->depths[v * map->width + u] < INFINITY) {
            const ModelRay ray = trace_ray(&map->view, u, v);
            const V3 to = v3_sub(v3_along(ray.origin, ray.direction, map->depths[v * map->width + u]), point);
            sum += saturate(v3_dot(v3_unit(to), normal) - 0.15F) * lesser(range / v3_length(to), 1);
        }
    }
    return saturate(3 * sum / TAPS);
}

/* A gain for polished metal, from a room of dark piers and narrow bright windows. */
static float reflection(V3 mirrored)
{
    const float sweep = 0.8F * mirrored.y - 0.6F * mirrored.x;
    const float window = smoothstep(0.13F, 0.04F, fabsf(sweep - 0.55F));
    const float pier = smoothstep(0.3F, 0.12F, fabsf(sweep + 0.42F));
    return 1 + 0.42F * window - 0.42F * pier;
}

/* What a sample's brightness is multiplied by. */
static float gain_at(const DepthMap *map, const Part *parts, int x, int y)
{
    const float depth = map->depths[y * map->width + x];
    if (depth == INFINITY) {
        return 1;
    }
    const Part *part = &parts[map->parts[y * map->width + x]];
    const ModelRay ray = trace_ray(&map->view, x, y);
    const V3 point = v3_along(ray.origin, ray.direction, depth);
    const Primitive *shape = part_shape_at(part, point);
    const V3 normal = normal_at(part, point, trace_sample_size(&map->view, depth) / 2);
    const V3 mirrored = v3_along(ray.direction, normal, -2 * v3_dot(ray.direction, normal));
    const float polish = saturate(shape->material.metal);

    /* Marks are sized in pixels, so that they show at every scale, but they stay put on the shape. */
    const float pixels_per_cell = map->view.zoom * (map->view.perspective ? 1.4F : 1);
    const V3 p = v3_scale(placement_local_point(&shape->place, point), pixels_per_cell * shape->place.scale);
    const uint32_t seed = SEED + (uint32_t)(shape->size.x * 1e4F);
    const float blotch = 0.6F * noise_solid(p.x / 11, p.y / 16, p.z / 11, seed) +
                         0.4F * noise_solid(p.x / 3, p.y / 4, p.z / 3, seed);
    const float scratch =
        smoothstep(0.8F, 0.93F, noise_solid(p.x / 1.2F + p.y / 3, p.y / 12, p.z / 1.2F, seed));
    const float dirt = smoothstep(0.5F, 1.25F, blotch + 0.9F * shelter(map, x, y, point, normal));
    const float gain = mix(1, reflection(placement_local_direction(&map->view.eye, mirrored)), polish) *
                       (1.04F - 0.56F * dirt) * (1 + 0.22F * scratch * polish);
    return mix(gain, 1, shape->material.glow);
}

static void age(Paint *paint, float gain)
{
    const float fading = 0.14F; /* the share of its colour that an old thing has lost */
    const Rgb aged = rgb_scale(rgb_faded(paint->color, 1 - fading), gain);
    paint->color = rgb_mix(aged, paint->color, paint->glow);
}

void weather_draw(const ModelCamera *view, const Model *model, Canvas *canvas, int left, int top)
{
    view_draw(view, model, canvas, left, top);
    Part *parts = model_allocate((size_t)model->shape_count, sizeof(Part));
    int count = 0;
    for (int i = 0; i < model->shape_count; i += parts[count++].count) {
        parts[count] = part_starting_at(&model->shapes[i], model->shape_count - i);
    }
    ModelCamera coarse = *view;
    coarse.samples = SAMPLES;
    DepthMap map = trace_solids(&coarse, parts, count);
    for (int y = 0; y < view->height; y++) {
        for (int x = 0; x < view->width; x++) {
            float gain = 0;
            for (int i = 0; i < SAMPLES * SAMPLES; i++) {
                gain += gain_at(&map, parts, x * SAMPLES + i % SAMPLES, y * SAMPLES + i / SAMPLES);
            }
            age(canvas_at(canvas, left + x, top + y), gain / (SAMPLES * SAMPLES));
        }
    }
    trace_free(&map);
    free(parts);
}
