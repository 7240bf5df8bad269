#include "title/vista.h"

#include "textures/recipes.h"
#include "title/monastery.h"

enum { SAMPLES = 2, MARCH_STEPS = 160 };

static const float FOCAL_LENGTH = 0.7F; /* in picture widths */
static const float HORIZON_DISTANCE = 400;
static const float FAINTEST_LIGHT = 0.004F; /* that is worth a shadow ray */

typedef struct Vista {
    const Scene *scene;
    Canvas textures[SKIN_TEXTURED_COUNT];
} Vista;

typedef struct RayHit {
    float distance;
    const PlacedQuarter *quarter; /* NULL for the lake or the sky */
} RayHit;

static Rgb product(Rgb a, Rgb b)
{
    return (Rgb){a.r * b.r, a.g * b.g, a.b * b.b};
}

/* Squaring is near enough to the sRGB curve, and the root that undoes it is exact. */
static Rgb linear(Rgb color)
{
    return product(color, color);
}

static void clip_to_slab(float origin, float direction, float low, float high, Point *range)
{
    const float a = (low - origin) / direction;
    const float b = (high - origin) / direction;
    *range = pt(greater(range->x, lesser(a, b)), lesser(range->y, greater(a, b)));
}

static Nearest nearest_in(const Vista *vista, const PlacedQuarter *placed, V3 p)
{
    return placed->quarter->nearest(v3_sub(p, placed->at), vista->scene->folded);
}

static RayHit march(const Vista *vista, V3 origin, V3 direction, float reach)
{
    RayHit meeting = {reach, NULL};
    for (const PlacedQuarter *quarter = vista->scene->quarters; quarter->quarter; quarter++) {
        const V3 low = v3_add(quarter->at, quarter->quarter->low);
        const V3 high = v3_add(quarter->at, quarter->quarter->high);
        Point range = pt(0, meeting.distance);
        clip_to_slab(origin.x, direction.x, low.x, high.x, &range);
        clip_to_slab(origin.y, direction.y, low.y, high.y, &range);
        clip_to_slab(origin.z, direction.z, low.z, high.z, &range);
        for (int step = 0; step < MARCH_STEPS && range.x < range.y; step++) {
            const float gap = nearest_in(vista, quarter, v3_along(origin, direction, range.x)).distance;
            if (gap < 0.002F) {
                meeting = (RayHit){range.x, quarter};
                break;
            }
            range.x += gap;
        }
    }
    return meeting;
}

static Rgb sky_light(const Vista *vista, V3 direction)
{
    const Scene *scene = vista->scene;
    const float aside = atan2f(direction.x, direction.y) * 360 / TAU - scene->yaw;
    /* Clouds part where the logo and the words go. */
    const float clouds = smoothstep(0.9F, 1.5F, norm(pt(aside / 18, (direction.z - 0.4F) / 0.15F)));
    return linear(tex_sky_color(scene->sky, scene->azimuth + aside * scene->squeeze.x,
                                asinf(direction.z) * 360 / TAU * scene->squeeze.y, 0.09F, clouds));
}

static Rgb vortex(V3 local)
{
    const Point p = pt(local.x / 2, local.z / 3);
    const float r = norm(p);
    const Point wound = turned(p, 0.42F * logf(r + 0.04F));
    const float arms = noise_solid(wound.x * 4, wound.y * 4, r * 2, 5) +
                       0.45F * noise_solid(wound.x * 13, wound.y * 13, r * 4, 6);
    const float heat = 0.56F * arms + 0.85F * expf(-r * 2.8F) - 0.02F;
    return rgb_scale(linear(palette_color(RAMP_VIOLET, heat)), 1 + 3.2F * heat * heat);
}

/* Molten metal: white in the veins between plates of dark crust. */
static Rgb melt(V3 p)
{
    const float flow = noise_solid(p.x * 0.5F, p.y * 0.5F, p.z * 0.12F, 13) +
                       0.4F * noise_solid(p.x * 1.9F, p.y * 1.9F, p.z * 0.3F, 14) +
                       0.12F * noise_solid(p.x * 7, p.y * 7, p.z, 15);
    const float heat = 0.1F + 0.55F * expf(-9 * fabsf(flow - 0.76F)) + 0.35F * smoothstep(0, 0.2F, p.z);
    return rgb_scale(linear(palette_color(RAMP_FLAME, heat)), 0.7F + 2.4F * heat * heat);
}

static Paint texel(const Vista *vista, Skin skin, V3 local, V3 facing)
{
    const Canvas *texture = &vista->textures[skin];
    const bool level = fabsf(facing.z) > 0.8F && skin != SKIN_ROOF;
    const float u = level || fabsf(facing.y) > 0.6F * fabsf(facing.x) ? local.x : local.y;
    const float v = level ? local.y : -local.z;
    const int x =
        (int)floorf((u / vista->scene->skins[skin].metres + vista->scene->skins[skin].centre) * TEX_CELL);
    const int y =
        (int)floorf((v / vista->scene->skins[skin].metres + vista->scene->skins[skin].centre) * TEX_CELL);
    return *canvas_at(texture, x & (texture->width - 1), y & (texture->height - 1));
}

/* The colour of a surface that shines by itself; black for any other. */
static Rgb emission(const Vista *vista, const Nearest *nearest)
{
    const V3 p = nearest->local;
    switch (nearest->skin) {
    case SKIN_GATE:
        return vortex(p);
    case SKIN_MELT:
        return melt(p);
    case SKIN_LAMP:
        return rgb_scale((Rgb){1, 0.5F, 0.14F},
                         (2.2F + 9 * expf(-3 * (p.z * p.z + 2 * p.x * p.x))) * vista->scene->lamp_light);
    case SKIN_WINDOW: {
        const float lit = smoothstep(0.36F, 0.7F, noise_solid(p.x * 0.8F, p.y * 0.7F, p.z * 0.6F, 3));
        return rgb_scale((Rgb){1, 0.36F + 0.12F * lit, 0.09F},
                         2.2F * lit * vista->scene->lamp_light * vista->scene->lamp_light);
    }
    default:
        return (Rgb){0};
    }
}

static Rgb plain_color(Skin skin, V3 p)
{
    switch (skin) {
    case SKIN_BRASS:
        return palette_color(RAMP_BRASS, 0.4F + 0.2F * noise_solid(p.x * 2, p.y, p.z * 2, 1) +
                                             0.1F * noise_solid(p.x * 9, p.y, p.z * 9, 2));
    case SKIN_COAT:
        return palette_color(RAMP_WATER, 0.4F);
    case SKIN_SCARF:
        return palette_color(RAMP_CRIMSON, 0.8F);
    default:
        return palette_color(RAMP_IRON, 0.36F);
    }
}

static SceneLamp lantern_of(const Scene *scene)
{
    return (SceneLamp){v3_add(scene->quarters[0].at, monastery_lantern),
                       rgb_scale((Rgb){9.6F, 4.4F, 1.3F}, scene->lamp_light), 1, true};
}

/* The lamp's light, summed along a stretch of a ray. */
static Rgb scattered(const SceneLamp *lamp, V3 origin, V3 direction, float length)
{
    const V3 to = v3_sub(lamp->at, origin);
    const float along = v3_dot(to, direction);
    const float miss = sqrtf(v3_dot(to, to) - along * along + 0.2F * lamp->softness);
    return rgb_scale(lamp->color, (atanf((length - along) / miss) + atanf(along / miss)) / miss);
}

static Rgb glow_in_air(const Scene *scene, V3 origin, V3 direction, float length)
{
    const SceneLamp lantern = lantern_of(scene);
    Rgb sum = scattered(&lantern, origin, direction, length);
    for (const SceneLamp *lamp = scene->lamps; lamp->softness > 0; lamp++) {
        sum = rgb_add(sum, scattered(lamp, origin, direction, length));
    }
    return rgb_scale(sum, scene->scatter);
}

static Rgb lamplight(V3 p, V3 normal, const SceneLamp *lamp)
{
    const V3 to = v3_sub(lamp->at, p);
    const float facing = saturate(0.12F + v3_dot(normal, v3_unit(to)));
    return rgb_scale(lamp->color, facing / (lamp->softness + v3_dot(to, to)));
}

static bool sees(const Vista *vista, V3 p, V3 target, float margin)
{
    const V3 to = v3_sub(target, p);
    return !march(vista, p, v3_unit(to), v3_length(to) - margin).quarter;
}

static Rgb illumination(const Vista *vista, V3 p, V3 normal, float open)
{
    const Scene *scene = vista->scene;
    const V3 lifted = v3_along(p, normal, 0.03F);
    Rgb light = rgb_scale(scene->skylight, open * (0.75F + 0.35F * normal.z));
    const float sunward = v3_dot(normal, scene->sun);
    if (sunward > 0 && sees(vista, lifted, v3_along(p, scene->sun, 6), 0)) {
        light = rgb_add(light, rgb_scale(scene->sunlight, sunward));
    }
    for (const SceneLamp *lamp = scene->lamps; lamp->softness > 0; lamp++) {
        const Rgb lit = lamplight(p, normal, lamp);
        if (!lamp->casts_shadows ||
            (rgb_luma(lit) > FAINTEST_LIGHT && sees(vista, lifted, lamp->at, sqrtf(lamp->softness)))) {
            light = rgb_add(light, rgb_scale(lit, mix(1, open, smoothstep(1, 9, lamp->softness))));
        }
    }
    const SceneLamp lantern = lantern_of(scene);
    const Rgb lit = lamplight(p, normal, &lantern);
    if (rgb_luma(lit) > FAINTEST_LIGHT && sees(vista, lifted, lantern.at, 0.3F)) {
        light = rgb_add(light, lit);
    }
    if (scene->molten) {
        light = rgb_add(
            light, rgb_scale((Rgb){2.6F, 0.7F, 0.12F}, open * (0.5F - 0.5F * normal.z) * expf(-0.25F * p.z)));
    }
    return light;
}

static V3 normal_at(const Vista *vista, const PlacedQuarter *quarter, V3 p)
{
    static const V3 corners[] = {{1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}, {1, 1, 1}};
    V3 sum = {0};
    for (int i = 0; i < 4; i++) {
        sum = v3_along(sum, corners[i], nearest_in(vista, quarter, v3_along(p, corners[i], 0.006F)).distance);
    }
    return v3_unit(v3_along(sum, v3(0, -1, 0), 1e-7F));
}

/* What a ray finds, before any reflection. */
typedef struct Sight {
    Rgb color;
    V3 point;
    float mirror; /* how much of the sky and buildings it reflects */
    float ripple;
} Sight;

static Sight shade(const Vista *vista, const PlacedQuarter *quarter, V3 p, V3 direction)
{
    const Nearest nearest = nearest_in(vista, quarter, p);
    const V3 normal = normal_at(vista, quarter, p);
    Paint paint = {plain_color(nearest.skin, p), 1, 0};
    if (nearest.skin < SKIN_TEXTURED_COUNT) {
        const V3 ahead = nearest_in(vista, quarter, v3_along(p, normal, 0.002F)).local;
        paint = texel(vista, nearest.skin, nearest.local, v3_unit(v3_sub(ahead, nearest.local)));
    }
    if (nearest.skin == SKIN_ROOF || (nearest.skin == SKIN_RUNES && !vista->scene->folded)) {
        paint = (Paint){
            rgb_mix(paint.color, palette_color(RAMP_STONE, 0.35F), nearest.skin == SKIN_ROOF ? 0.12F : 0.75F),
            1, 0};
    }
    const float room = nearest_in(vista, quarter, v3_along(p, normal, 0.35F)).distance / 0.35F;
    const Rgb albedo = rgb_scale(linear(paint.color), nearest.skin == SKIN_TRIM ? 0.8F : 1);
    Rgb light = illumination(vista, p, normal, 0.35F + 0.65F * saturate(room * 1.5F));
    light = rgb_add(light, rgb_scale((Rgb){3, 3, 3}, paint.glow * vista->scene->lamp_light));
    Sight sight = {rgb_add(product(albedo, light), emission(vista, &nearest)), p, 0, 0};
    if (quarter ==
        vista->scene->quarters) { /* the lamplighter is edged with the light that he walks towards */
        const float rim = powf(saturate(1 + v3_dot(normal, direction)), 3);
        sight.color = rgb_add(sight.color,
                              rgb_scale(vista->scene->mist, rim * mix(0.15F, 2, vista->scene->lamp_light)));
    }
    if (nearest.skin == SKIN_PAVING && normal.z > 0.9F && p.z < 1) {
        const float from_boots = nearest_in(vista, vista->scene->quarters, p).distance;
        sight.color = rgb_scale(sight.color, 0.15F + 0.85F * smoothstep(0, 0.5F, from_boots));
        const float puddle =
            noise_solid(p.x * 0.8F, p.y * 0.6F, 0, 8) + 0.3F * noise_solid(p.x * 3, p.y * 3, 0, 9);
        const float wet = smoothstep(0.62F, 0.8F, puddle);
        sight.mirror = mix(0.1F, 0.42F, wet) * smoothstep(0.2F, 0.4F, paint.color.g);
        sight.ripple = mix(2.5F, 0.3F, wet);
    }
    return sight;
}

static Sight look(const Vista *vista, V3 origin, V3 direction)
{
    const float to_lake =
        direction.z < 0 ? lesser(-origin.z / direction.z, HORIZON_DISTANCE) : HORIZON_DISTANCE;
    const RayHit meeting = march(vista, origin, direction, to_lake);
    const V3 p = v3_along(origin, direction, meeting.distance);
    if (meeting.distance >= HORIZON_DISTANCE) {
        return (Sight){rgb_add(sky_light(vista, direction),
                               glow_in_air(vista->scene, origin, direction, HORIZON_DISTANCE)),
                       p, 0, 0};
    }
    const Scene *scene = vista->scene;
    Sight sight = meeting.quarter ? shade(vista, meeting.quarter, p, direction)
                  : scene->molten ? (Sight){melt(p), p, 0, 0}
                                  : (Sight){rgb_scale(scene->skylight, 0.02F), p, 0.75F, 0.6F};
    const float bank = noise_solid(p.x * 0.2F, p.y * 0.1F, p.z * 0.7F, 12) * expf(-p.z * 0.55F);
    const float haze = 1 - expf(-greater(meeting.distance - scene->mist_from, 0) *
                                (scene->mist_density + 0.0006F * greater(p.y - 10, 0) + 0.045F * bank));
    const Rgb air = rgb_scale(vista->scene->mist, 0.45F + 0.55F * expf(-p.z * 0.06F));
    sight.color =
        rgb_add(rgb_mix(sight.color, air, haze), glow_in_air(scene, origin, direction, meeting.distance));
    /* Far water gives way to the sky's own horizon. */
    if (!meeting.quarter && meeting.distance > 60) {
        const float beyond = smoothstep(60, 130, meeting.distance);
        sight.color = rgb_mix(sight.color, sky_light(vista, direction), beyond);
        sight.mirror *= 1 - beyond;
    }
    sight.mirror *= 1 - haze;
    return sight;
}

static Rgb trace(const Vista *vista, V3 direction)
{
    const Sight sight = look(vista, vista->scene->eye, direction);
    if (sight.mirror <= 0) {
        return sight.color;
    }
    const V3 p = sight.point;
    const float tip = noise_solid(p.x * 1.3F, p.y * 4, 0, 10) + noise_solid(p.x * 4, p.y * 13, 0, 11) - 1;
    const V3 bounce = v3(direction.x + 0.006F * tip * sight.ripple, direction.y,
                         fabsf(0.028F * tip * sight.ripple - direction.z));
    const Sight reflected = look(vista, v3(p.x, p.y, p.z + 0.02F), v3_unit(bounce));
    return rgb_add(rgb_scale(sight.color, 1 - sight.mirror), rgb_scale(reflected.color, sight.mirror));
}

void title_trace(const Canvas *canvas, const Scene *scene)
{
    Vista vista = {.scene = scene};
    for (int skin = 0; skin < SKIN_TEXTURED_COUNT; skin++) {
        if (scene->skins[skin].name) {
            vista.textures[skin] = tex_render(tex_recipe_named(scene->skins[skin].name));
        }
    }
    const float width = (float)canvas->width;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const int row = i / canvas->width;
        Rgb sum = {0};
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            /* Each sample has a row and a column of its own, which smooths upright and level edges best. */
            const int across = sample % SAMPLES * SAMPLES + sample / SAMPLES;
            const float x = (float)(i % canvas->width) + ((float)across + 0.5F) / (SAMPLES * SAMPLES);
            const float y = (float)row + ((float)sample + 0.5F) / (SAMPLES * SAMPLES);
            const Point level = turned(pt(x - width / 2, FOCAL_LENGTH * width), scene->yaw / 360);
            const V3 direction = v3(level.x, level.y, scene->horizon * (float)canvas->height - y);
            sum = rgb_add(sum, trace(&vista, v3_unit(direction)));
        }
        canvas->pixels[i] = (Paint){rgb_scale(sum, 1.0F / (SAMPLES * SAMPLES)), 1, 0};
    }
    for (int skin = 0; skin < SKIN_TEXTURED_COUNT; skin++) {
        canvas_free(&vista.textures[skin]);
    }
}
