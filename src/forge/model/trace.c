#include "model/trace.h"

#include <stdlib.h>

enum { MAX_STEPS = 96 };
static const float NEAREST_DEPTH = 0.01F;

bool trace_is_solid(const Part *part)
{
    return part->shapes->material.clear <= 0 && part->shapes->material.soft <= 0;
}

ModelRay trace_ray(const ModelCamera *view, int x, int y)
{
    const float right = (((float)x + 0.5F) / (float)view->samples - view->centre.x) / view->zoom;
    const float up = (view->centre.y - ((float)y + 0.5F) / (float)view->samples) / view->zoom;
    if (view->perspective) {
        return (ModelRay){view->eye.origin, placement_direction(&view->eye, v3_unit(v3(right, up, -1)))};
    }
    return (ModelRay){placement_point(&view->eye, v3(right, up, 0)), v3_scale(view->eye.z, -1)};
}

float trace_sample_size(const ModelCamera *view, float depth)
{
    return (view->perspective ? greater(depth, NEAREST_DEPTH) : 1) / (view->zoom * (float)view->samples);
}

V3 trace_project(const ModelCamera *view, V3 point)
{
    const V3 seen = placement_local_point(&view->eye, point);
    const float size = trace_sample_size(view, -seen.z);
    return v3(view->centre.x * (float)view->samples + seen.x / size,
              view->centre.y * (float)view->samples - seen.y / size, -seen.z);
}

SampleBox trace_bounds(const ModelCamera *view, const Part *part)
{
    const V3 size = v3((float)(view->width * view->samples), (float)(view->height * view->samples), 0);
    V3 low = size;
    V3 high = v3(0, 0, 0);
    for (int corner = 0; corner < 8; corner++) {
        const V3 at = trace_project(view, part_corner(part, corner));
        low = v3_min(low, at);
        high = v3_max(high, v3_add(at, v3(1, 1, 0)));
    }
    low = v3_max(low, v3(0, 0, 0));
    high = v3_min(high, size);
    return (SampleBox){(int)low.x, (int)low.y, (int)high.x, (int)high.y};
}

/* Narrows the stretch of a ray, span.x to span.y, to where one coordinate is between `low` and `high`. */
static V2 clip_to_slab(V2 span, float origin, float direction, float low, float high)
{
    const float inverse = 1 / (fabsf(direction) > 1e-9F ? direction : 1e-9F);
    const float a = (low - origin) * inverse;
    const float b = (high - origin) * inverse;
    return (V2){greater(span.x, lesser(a, b)), lesser(span.y, greater(a, b))};
}

/* The stretch of a ray, up to `limit`, that lies within `margin` of the part's box. */
static V2 span_in_box(const Part *part, ModelRay ray, float limit, float margin)
{
    const Transform3 *place = &part->shapes->place;
    const V3 origin = placement_local_point(place, ray.origin);
    const V3 direction = v3_scale(placement_local_direction(place, ray.direction), 1 / place->scale);
    const float wider = margin / place->scale;
    V2 span = {NEAREST_DEPTH, limit};
    span = clip_to_slab(span, origin.x, direction.x, part->low.x - wider, part->high.x + wider);
    span = clip_to_slab(span, origin.y, direction.y, part->low.y - wider, part->high.y + wider);
    return clip_to_slab(span, origin.z, direction.z, part->low.z - wider, part->high.z + wider);
}

/* The first depth in the span at which the part, grown by `keep_clear`, is near enough; or INFINITY. */
static float march(const Part *part, ModelRay ray, V2 span, float near_enough, float keep_clear)
{
    float depth = span.x;
    for (int step = 0; step < MAX_STEPS && depth < span.y; step++) {
        const float distance = part_distance(part, v3_along(ray.origin, ray.direction, depth)) - keep_clear;
        if (distance < near_enough) {
            return depth + (keep_clear > 0 ? 0 : distance);
        }
        depth += distance;
    }
    return INFINITY;
}

float trace_part(const ModelCamera *view, const Part *part, ModelRay ray, float start, float limit)
{
    V2 span = span_in_box(part, ray, limit, 0);
    span.x = greater(span.x, start);
    const float depth = march(part, ray, span, 0.35F * trace_sample_size(view, span.x), 0);
    return depth < limit ? depth : INFINITY;
}

float trace_block(const DepthMap *map, const Part *part, SampleBox block)
{
    float limit = 0;
    for (int y = block.top; y < block.bottom; y++) {
        for (int x = block.left; x < block.right; x++) {
            limit = greater(limit, map->depths[y * map->width + x]);
        }
    }
    const ModelRay ray = trace_ray(&map->view, block.left + TRACE_BLOCK / 2, block.top + TRACE_BLOCK / 2);
    const float depth = v3_length(v3_sub(part->shapes->place.origin, ray.origin)) +
                        v3_length(v3_sub(part->high, part->low)) * part->shapes->place.scale;
    const float radius = 0.65F * TRACE_BLOCK * trace_sample_size(&map->view, depth);
    return march(part, ray, span_in_box(part, ray, limit, radius), radius / 4, radius);
}

SampleBox trace_next_block(SampleBox box, SampleBox block)
{
    const bool wraps = block.right >= box.right;
    const int left = wraps ? box.left : block.right;
    const int top = wraps ? block.bottom : block.top;
    return (SampleBox){left, top, left + TRACE_BLOCK < box.right ? left + TRACE_BLOCK : box.right,
                       top + TRACE_BLOCK < box.bottom ? top + TRACE_BLOCK : box.bottom};
}

SampleBox trace_first_block(SampleBox box)
{
    return trace_next_block(box, (SampleBox){.right = box.right, .bottom = box.top});
}

static void add_solid(DepthMap *map, const Part *part, int index)
{
    const SampleBox box = trace_bounds(&map->view, part);
    for (SampleBox block = trace_first_block(box); block.top < box.bottom;
         block = trace_next_block(box, block)) {
        const float start = trace_block(map, part, block);
        for (int y = block.top; y < block.bottom && start < INFINITY; y++) {
            for (int x = block.left; x < block.right; x++) {
                const int at = y * map->width + x;
                const float depth =
                    trace_part(&map->view, part, trace_ray(&map->view, x, y), start, map->depths[at]);
                if (depth < INFINITY) {
                    map->depths[at] = depth;
                    map->parts[at] = index;
                }
            }
        }
    }
}

DepthMap trace_solids(const ModelCamera *view, const Part *parts, int count)
{
    DepthMap map = {*view, view->width * view->samples, view->height * view->samples, NULL, NULL};
    const size_t area = (size_t)map.width * (size_t)map.height;
    map.depths = model_allocate(area, sizeof(float));
    map.parts = model_allocate(area, sizeof(int));
    for (size_t i = 0; i < area; i++) {
        map.depths[i] = INFINITY;
    }
    for (int i = 0; i < count; i++) {
        if (trace_is_solid(&parts[i])) {
            add_solid(&map, &parts[i], i);
        }
    }
    return map;
}

void trace_free(DepthMap *map)
{
    free(map->depths);
    free(map->parts);
    *map = (DepthMap){0};
}
