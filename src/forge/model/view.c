#include "model/view.h"

#include "model/lighting.h"
#include "model/outline.h"
#include "model/starburst.h"

#include <stdlib.h>

enum { USUAL_SAMPLES = 3, SPRITE_EYE_DISTANCE = 6 };

/* A see-through part, which has to be painted in order of depth. */
typedef struct TranslucentPart {
    int part;
    float depth;
} TranslucentPart;

ModelCamera view_sprite(int width, int height, float pixels_per_cell, float foot, float turn, float tilt)
{
    const Transform3 around = placement_turned(v3(0, 1, 0), -turn);
    const Transform3 above = placement_turned(v3(1, 0, 0), -tilt);
    Transform3 eye = placement_within(&around, &above);
    eye.origin = v3_scale(eye.z, SPRITE_EYE_DISTANCE);
    return (ModelCamera){.width = width,
                         .height = height,
                         .eye = eye,
                         .centre = {(float)width / 2, (float)height - foot},
                         .zoom = pixels_per_cell,
                         .samples = USUAL_SAMPLES,
                         .occlusion = 5};
}

ModelCamera view_perspective(int width, int height, float fov)
{
    return (ModelCamera){.width = width,
                         .height = height,
                         .eye = PLACEMENT_HOME,
                         .centre = {(float)width / 2, (float)height / 2},
                         .zoom = (float)width / 2 / tanf(to_radians(fov) / 2),
                         .perspective = true,
                         .samples = USUAL_SAMPLES,
                         .occlusion = 9};
}

/* Samples are premultiplied until they are gathered into pixels. */
static void paint_over(Paint *sample, Paint paint, bool lightens)
{
    if (lightens) {
        const Rgb under = sample->color;
        paint.color = (Rgb){mix(paint.color.r, 1, under.r), mix(paint.color.g, 1, under.g),
                            mix(paint.color.b, 1, under.b)};
        paint.alpha *= 1 - 0.5F * sample->alpha;
    }
    sample->color = rgb_mix(sample->color, paint.color, paint.alpha);
    sample->glow = mix(sample->glow, paint.glow, paint.alpha);
    sample->alpha = mix(sample->alpha, 1, paint.alpha);
}

/* Where one surface runs on from the sample before, in the same pixel, its colour is shared. */
static void paint_solids(const Lighting *lighting, const Part *parts, Canvas *samples)
{
    const DepthMap *seen = lighting->seen;
    const int side = seen->view.samples;
    for (int y = 0; y < seen->height; y++) {
        for (int x = 0; x < seen->width; x++) {
            const int at = y * seen->width + x;
            const float depth = seen->depths[at];
            if (depth == INFINITY) {
                continue;
            }
            const int before = x % side > 0 ? at - 1 : y % side > 0 ? at - seen->width : at;
            const bool shared =
                before != at && (x % side + y % side) % 3 != 0 && seen->parts[before] == seen->parts[at] &&
                fabsf(seen->depths[before] - depth) < 2 * trace_sample_size(&seen->view, depth);
            samples->pixels[at] = shared ? samples->pixels[before]
                                         : lighting_paint(lighting, &parts[seen->parts[at]], x, y, depth);
        }
    }
}

static void paint_veil(const Lighting *lighting, const Part *part, Canvas *samples)
{
    const DepthMap *seen = lighting->seen;
    const SampleBox box = trace_bounds(&seen->view, part);
    for (SampleBox block = trace_first_block(box); block.top < box.bottom;
         block = trace_next_block(box, block)) {
        const float start = trace_block(seen, part, block);
        for (int y = block.top; y < block.bottom && start < INFINITY; y++) {
            for (int x = block.left; x < block.right; x++) {
                const float depth = trace_part(&seen->view, part, trace_ray(&seen->view, x, y), start,
                                               seen->depths[y * seen->width + x]);
                if (depth < INFINITY) {
                    paint_over(canvas_at(samples, x, y), lighting_paint(lighting, part, x, y, depth),
                               part->shapes->material.lightens);
                }
            }
        }
    }
}

static int farthest_first(const void *first, const void *second)
{
    const TranslucentPart *a = first;
    const TranslucentPart *b = second;
    if (a->depth != b->depth) {
        return a->depth > b->depth ? -1 : 1;
    }
    return a->part - b->part;
}

static void paint_veils(const Lighting *lighting, const Part *parts, int count, Canvas *samples)
{
    TranslucentPart *veils = model_allocate((size_t)count, sizeof(TranslucentPart));
    size_t veil_count = 0;
    for (int i = 0; i < count; i++) {
        if (!trace_is_solid(&parts[i])) {
            const V3 middle = v3_mix(part_corner(&parts[i], 0), part_corner(&parts[i], 7), 0.5F);
            veils[veil_count++] = (TranslucentPart){i, trace_project(&lighting->seen->view, middle).z};
        }
    }
    qsort(veils, veil_count, sizeof(TranslucentPart), farthest_first);
    for (size_t i = 0; i < veil_count; i++) {
        paint_veil(lighting, &parts[veils[i].part], samples);
    }
    free(veils);
}

static Paint gather(const Canvas *samples, int x, int y, int side)
{
    Paint sum = {0};
    for (int i = 0; i < side * side; i++) {
        const Paint *sample = canvas_at(samples, x * side + i % side, y * side + i / side);
        sum = (Paint){rgb_add(sum.color, sample->color), sum.alpha + sample->alpha, sum.glow + sample->glow};
    }
    if (sum.alpha <= 0) {
        return (Paint){0};
    }
    return (Paint){rgb_scale(sum.color, 1 / sum.alpha), sum.alpha / (float)(side * side),
                   sum.glow / sum.alpha};
}

void view_draw(const ModelCamera *view, const Model *model, Canvas *canvas, int left, int top)
{
    Part *parts = model_allocate((size_t)model->shape_count, sizeof(Part));
    int count = 0;
    for (int shape = 0; shape < model->shape_count; shape += parts[count++].count) {
        parts[count] = part_starting_at(&model->shapes[shape], model->shape_count - shape);
    }
    DepthMap seen = trace_solids(view, parts, count);
    Lighting lighting = lighting_make(model, parts, count, &seen);
    Canvas samples = canvas_make(seen.width, seen.height);
    paint_solids(&lighting, parts, &samples);
    outline_draw(&seen, &samples);
    paint_veils(&lighting, parts, count, &samples);
    for (int i = 0; i < model->starburst_count; i++) {
        starburst_draw(&model->starbursts[i], &seen, &samples);
    }
    for (int y = 0; y < view->height; y++) {
        for (int x = 0; x < view->width; x++) {
            *canvas_at(canvas, left + x, top + y) = gather(&samples, x, y, view->samples);
        }
    }
    canvas_free(&samples);
    lighting_free(&lighting);
    trace_free(&seen);
    free(parts);
}
