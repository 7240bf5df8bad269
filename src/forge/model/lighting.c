#include "model/lighting.h"

enum { SHADOW_MAP_SIZE = 176, TAPS = 8 };

/* Directions to the lights, in the eye's space. */
static const V3 KEY = {-0.50F, 0.64F, 0.583F};
static const V3 FILL = {0.70F, -0.10F, 0.707F};
static const V3 RIM = {0.80F, 0.40F, -0.447F};
static const Rgb RIM_COLOR = {0.50F, 0.52F, 0.80F};

/* A spiral over the unit disc. */
static const V2 DISC[TAPS] = {{0.25F, 0},       {-0.32F, 0.29F}, {0.05F, -0.56F}, {0.40F, 0.52F},
                              {-0.74F, -0.13F}, {0.70F, -0.45F}, {-0.23F, 0.87F}, {-0.45F, -0.86F}};

typedef struct SurfacePoint {
    V3 point, normal;
    float bend; /* how sharply it curves outwards, in radians a pixel */
} SurfacePoint;

Lighting lighting_make(const Model *model, const Part *parts, int count, const DepthMap *seen)
{
    const V3 z = placement_direction(&seen->view.eye, KEY);
    const V3 x = v3_unit(v3_cross(seen->view.eye.y, z));
    Transform3 eye = {x, v3_cross(z, x), z, v3(0, 0, 0), 1};
    V3 low = v3(INFINITY, INFINITY, INFINITY);
    V3 high = v3_scale(low, -1);
    for (int i = 0; i < count * 8; i++) {
        const V3 at = placement_local_point(&eye, part_corner(&parts[i / 8], i % 8));
        low = v3_min(low, at);
        high = v3_max(high, at);
    }
    eye.origin = placement_point(&eye, v3(low.x, high.y, high.z + 1));
    const int size = (int)greater(SHADOW_MAP_SIZE, (float)seen->view.width);
    const ModelCamera view = {.width = size,
                              .height = size,
                              .eye = eye,
                              .zoom = (float)size / greater(high.x - low.x, high.y - low.y),
                              .samples = 1};
    return (Lighting){model, seen, trace_solids(&view, parts, count)};
}

void lighting_free(Lighting *lighting)
{
    trace_free(&lighting->from_key);
}

/* Four probes at the corners of a tetrahedron give the slope, and their mean gives the curvature. */
static SurfacePoint surface_at(const Part *part, V3 point, float pixel)
{
    static const V3 corners[4] = {{1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}, {1, 1, 1}};
    const float reach = 0.3F * pixel;
    V3 slope = v3(0, 0, 0);
    float mean = 0;
    for (int i = 0; i < 4; i++) {
        const float distance = part_distance(part, v3_along(point, corners[i], reach));
        slope = v3_along(slope, corners[i], distance);
        mean += distance / 4;
    }
    return (SurfacePoint){point, v3_unit(slope),
                          (mean - part_distance(part, point)) * pixel / (reach * reach)};
}

/* Neighbouring samples turn the spiral differently, so that the noise averages out within a pixel. */
static V2 tap_offset(int tap, int x, int y, float radius)
{
    const V2 at = x & 1 ? (V2){-DISC[tap].y, DISC[tap].x} : DISC[tap];
    const float scale = y & 1 ? -radius : radius;
    return (V2){at.x * scale, at.y * scale};
}

static float depth_at(const DepthMap *map, int x, int y)
{
    return x < 0 || y < 0 || x >= map->width || y >= map->height ? INFINITY : map->depths[y * map->width + x];
}

static float key_reaching(const DepthMap *map, const SurfacePoint *surface, int x, int y)
{
    const float softness = 2.2F; /* in texels */
    const float texel = trace_sample_size(&map->view, 0);
    const V3 at = trace_project(&map->view, v3_along(surface->point, surface->normal, softness * texel));
    float lit = 0;
    for (int tap = 0; tap < TAPS; tap++) {
        const V2 offset = tap_offset(tap, x, y, softness);
        lit += depth_at(map, (int)(at.x + offset.x), (int)(at.y + offset.y)) > at.z - texel ? 1 : 0;
    }
    return lit / TAPS;
}

/* How much of what is seen nearby rises above the surface: 0 in the open, 1 deep in a crevice. */
static float occlusion_at(const DepthMap *map, const SurfacePoint *surface, int x, int y, float pixel)
{
    const float reach = map->view.occlusion * pixel;
    float sum = 0;
    for (int tap = 0; tap < TAPS; tap++) {
        const V2 offset = tap_offset(tap, x, y, map->view.occlusion * (float)map->view.samples);
        const float depth = depth_at(map, x + (int)offset.x, y + (int)offset.y);
        if (depth < INFINITY) {
            const ModelRay ray = trace_ray(&map->view, x + (int)offset.x, y + (int)offset.y);
            const V3 to = v3_sub(v3_along(ray.origin, ray.direction, depth), surface->point);
            const float distance = v3_length(to) + 0.3F * pixel;
            sum += saturate(v3_dot(to, surface->normal) / distance - 0.1F) * lesser(2 * reach / distance, 1);
        }
    }
    return saturate(2.2F * sum / TAPS);
}

/* What polished metal mirrors: a bright sky, a dark band under the horizon, and a lamplit floor. */
static float surroundings(V3 mirrored)
{
    const float sky = smoothstep(-0.12F, 0.2F, mirrored.y - 0.25F * mirrored.x);
    const float ground = smoothstep(-0.45F, -0.95F, mirrored.y);
    return 0.5F + 0.42F * sky + 0.3F * ground + 0.4F * smoothstep(0.45F, 0.9F, v3_dot(mirrored, KEY)) +
           0.3F * smoothstep(0.8F, 0.95F, v3_dot(mirrored, FILL));
}

static void add_lamps(const Model *model, const SurfacePoint *surface, Paint *paint)
{
    for (int i = 0; i < model->lamp_count; i++) {
        const ModelLamp *lamp = &model->lamps[i];
        const V3 to = v3_sub(lamp->at, surface->point);
        const float fade = saturate(1 - v3_length(to) / lamp->reach);
        const float light = fade * fade * saturate(0.2F + v3_dot(v3_unit(to), surface->normal));
        paint->color = rgb_add(paint->color, rgb_scale(lamp->color, light));
        paint->glow = saturate(paint->glow + light * greater(lamp->color.r, lamp->color.b));
    }
}

static Rgb weathered(const Primitive *shape, const SurfacePoint *surface, Ramp ramp, float shade,
                     float occlusion)
{
    const Material *material = &shape->material;
    if (material->patina <= 0 && material->grime <= 0) {
        return palette_color(ramp, shade);
    }
    const V3 p = v3_scale(placement_local_point(&shape->place, surface->point), 28);
    const float blotch = noise_solid(p.x, p.y * 0.6F, p.z, 9);
    if (material->grime > 0) {
        const float speck = noise_solid(p.x * 3.3F, p.y * 2.1F, p.z * 3.3F, 10);
        const float soot = 0.3F * smoothstep(0.5F, 0.85F, 0.55F * (1 - blotch) + 0.45F * speck);
        shade *= 1 - material->grime * (soot + 0.45F * occlusion + 0.75F * (0.7F - lesser(shade, 0.8F)));
    }
    const float damp = 0.5F * occlusion + 0.6F * blotch + 0.5F * material->patina;
    const float green = material->patina > 0 ? greater(0.8F, saturate(0.7F * material->patina)) *
                                                   smoothstep(0.68F, 0.95F, damp)
                                             : 0;
    const Rgb color = rgb_mix(palette_color(ramp, shade), palette_color(RAMP_VERDIGRIS, shade), green);
    const float grey = (color.r + color.g + color.b) / 3;
    return rgb_mix(color, (Rgb){grey, grey, grey}, 0.2F * material->grime);
}

static Rgb lit_color(const Lighting *lighting, const Primitive *shape, const SurfacePoint *surface,
                     Finish finish, V3 sight, float occlusion, float key)
{
    const Material *material = &shape->material;
    const V3 normal = placement_local_direction(&lighting->seen->view.eye, surface->normal);
    const V3 mirrored = v3_along(sight, normal, -2 * v3_dot(sight, normal));
    const float matt = 0.52F + 0.1F * normal.y + 0.68F * key * saturate(v3_dot(normal, KEY)) +
                       0.2F * saturate(v3_dot(normal, FILL));
    const float light = mix(matt, surroundings(mirrored) * mix(0.78F, 1.08F, key), 0.6F * material->metal);
    const float glint = smoothstep(0.86F, 1, v3_dot(mirrored, KEY));
    float shade = finish.tone * light + 0.3F * material->metal * key * glint * glint;
    shade += 0.3F * material->wear * smoothstep(0.25F, 1.1F, surface->bend);
    shade *= 1 - 0.6F * occlusion;
    const Rgb color = weathered(shape, surface, finish.ramp, shade, occlusion);
    const float rim = smoothstep(0.15F, 0.85F, v3_dot(normal, RIM)) * (1 - occlusion);
    return rgb_add(color, rgb_scale(RIM_COLOR, rim * mix(0.36F, 0.55F, material->metal)));
}

static float opacity(const Material *material, Finish finish, float facing)
{
    if (material->soft > 0) {
        const float body = saturate(facing * 1.05F - 0.9F * (1 - finish.density) * (1 - 0.7F * facing));
        return (1 - material->clear) * powf(body, material->soft);
    }
    return 1 - material->clear * smoothstep(0.1F, 0.8F, facing);
}

Paint lighting_paint(const Lighting *lighting, const Part *part, int x, int y, float depth)
{
    const ModelCamera *view = &lighting->seen->view;
    const ModelRay ray = trace_ray(view, x, y);
    const float pixel = trace_sample_size(view, depth) * (float)view->samples;
    const SurfacePoint surface = surface_at(part, v3_along(ray.origin, ray.direction, depth), pixel);
    const Primitive *shape = part_shape_at(part, surface.point);
    const Finish finish =
        material_finish(&shape->material, placement_local_point(&shape->place, surface.point));
    const float facing = saturate(-v3_dot(ray.direction, surface.normal));
    Paint paint = {.alpha = trace_is_solid(part) ? 1 : opacity(&shape->material, finish, facing)};
    if (finish.glow < 1) {
        paint.color =
            lit_color(lighting, shape, &surface, finish, placement_local_direction(&view->eye, ray.direction),
                      occlusion_at(lighting->seen, &surface, x, y, pixel),
                      key_reaching(&lighting->from_key, &surface, x, y));
        add_lamps(lighting->model, &surface, &paint);
    }
    const Rgb shine = palette_color(finish.ramp, finish.tone * mix(0.62F, 1.08F, facing * facing));
    paint.color = rgb_mix(paint.color, shine, finish.glow);
    paint.color = (Rgb){saturate(paint.color.r), saturate(paint.color.g), saturate(paint.color.b)};
    paint.glow = greater(paint.glow, finish.glow);
    return paint;
}
