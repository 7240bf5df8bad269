#include "title/vista.h"

#include "textures/recipes.h"
#include "textures/sky.h"
#include "title/monastery.h"

enum { SAMPLES = 2, MARCH_STEPS = 160 };

static const V3 EYE = {0, -26, 1.55F};
static const float FOCAL_LENGTH = 0.7F; /* in picture widths */
static const float HORIZON = 0.755F;    /* of the way down the picture */
static const float HORIZON_DISTANCE = 400;
static const float SKY_SQUEEZE = 1.35F; /* brings the dark of the zenith down into the picture */

typedef struct Hour {
    SkyKind sky;
    float azimuth; /* of the middle of the picture, in the sky's degrees */
    V3 sun;        /* towards it */
    Rgb sunlight, skylight, mist;
    float lamps; /* how bright they and the windows are */
} Hour;

static const Hour DUSK = {SKY_DUSK,
                          196,
                          {-0.9F, -0.3F, 0.31F},
                          {0.8F, 0.27F, 0.15F},
                          {0.075F, 0.07F, 0.21F},
                          {0.17F, 0.065F, 0.22F},
                          1};
static const Hour DAWN = {
    SKY_DAWN, 156, {0.8F, -0.53F, 0.28F}, {3.8F, 1.9F, 0.72F}, {0.24F, 0.25F, 0.5F}, {0.72F, 0.46F, 0.38F},
    0.25F};

static const struct {
    const char *name;
    float metres; /* to a cell */
    float centre; /* where the part's origin falls in the picture, in cells */
} skins[SKIN_TEXTURED_COUNT] = {
    [SKIN_STONE] = {"crypt_stone", 2.2F, 0},   [SKIN_TRIM] = {"orrery_marble", 1.6F, 0},
    [SKIN_RUNES] = {"gate_frame", 1.5F, 0.5F}, [SKIN_ROOF] = {"orrery_copper", 1.4F, 0},
    [SKIN_PAVING] = {"crypt_floor", 2.4F, 0},  [SKIN_ROSE] = {"glass_rose", 1.65F, 0.5F},
    [SKIN_DOOR] = {"door_orrery", 3.9F, 0.5F},
};

typedef struct Vista {
    const Hour *hour;
    bool dusk;
    Canvas textures[SKIN_TEXTURED_COUNT];
} Vista;

typedef struct RayHit {
    float distance;
    const Quarter *quarter; /* NULL for the lake or the sky */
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

static RayHit march(const Vista *vista, V3 origin, V3 direction, float reach)
{
    RayHit meeting = {reach, NULL};
    for (const Quarter *quarter = title_quarters; quarter < title_quarters + TITLE_QUARTERS; quarter++) {
        Point range = pt(0, meeting.distance);
        clip_to_slab(origin.x, direction.x, quarter->low.x, quarter->high.x, &range);
        clip_to_slab(origin.y, direction.y, quarter->low.y, quarter->high.y, &range);
        clip_to_slab(origin.z, direction.z, quarter->low.z, quarter->high.z, &range);
        for (int step = 0; step < MARCH_STEPS && range.x < range.y; step++) {
            const float gap = quarter->nearest(v3_along(origin, direction, range.x), vista->dusk).distance;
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
    const float azimuth = vista->hour->azimuth + atan2f(direction.x, direction.y) * 360 / TAU;
    /* Clouds part above the gate, where the logo and the last words go. */
    const float clouds = smoothstep(0.9F, 1.5F, norm(pt(direction.x / 0.3F, (direction.z - 0.4F) / 0.15F)));
    return linear(tex_sky_color(vista->hour->sky, azimuth, asinf(direction.z) * 360 / TAU * SKY_SQUEEZE,
                                0.09F, clouds));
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

static Paint texel(const Vista *vista, Skin skin, V3 local, V3 facing)
{
    const Canvas *texture = &vista->textures[skin];
    const bool level = fabsf(facing.z) > 0.8F && skin != SKIN_ROOF;
    const float u = level || fabsf(facing.y) > 0.6F * fabsf(facing.x) ? local.x : local.y;
    const float v = level ? local.y : -local.z;
    const int x = (int)floorf((u / skins[skin].metres + skins[skin].centre) * TEX_CELL);
    const int y = (int)floorf((v / skins[skin].metres + skins[skin].centre) * TEX_CELL);
    return *canvas_at(texture, x & (texture->width - 1), y & (texture->height - 1));
}

/* The colour of a surface that shines by itself; black for any other. */
static Rgb emission(const Vista *vista, const Nearest *nearest)
{
    const V3 p = nearest->local;
    switch (nearest->skin) {
    case SKIN_GATE:
        return vortex(p);
    case SKIN_LAMP:
        return rgb_scale((Rgb){1, 0.5F, 0.14F},
                         (2.2F + 9 * expf(-3 * (p.z * p.z + 2 * p.x * p.x))) * vista->hour->lamps);
    case SKIN_WINDOW: {
        const float lit = smoothstep(0.36F, 0.7F, noise_solid(p.x * 0.8F, p.y * 0.7F, p.z * 0.6F, 3));
        return rgb_scale((Rgb){1, 0.36F + 0.12F * lit, 0.09F},
                         2.2F * lit * vista->hour->lamps * vista->hour->lamps);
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

static Rgb lamplight(V3 p, V3 normal, V3 lamp, Rgb color, float softness)
{
    const V3 to = v3_sub(lamp, p);
    const float facing = saturate(0.12F + v3_dot(normal, v3_unit(to)));
    return rgb_scale(color, facing / (softness + v3_dot(to, to)));
}

static bool sees(const Vista *vista, V3 p, V3 target, float margin)
{
    const V3 to = v3_sub(target, p);
    return !march(vista, p, v3_unit(to), v3_length(to) - margin).quarter;
}

static Rgb illumination(const Vista *vista, V3 p, V3 normal, float open)
{
    const Hour *hour = vista->hour;
    const V3 lifted = v3_along(p, normal, 0.03F);
    Rgb light = rgb_scale(hour->skylight, open * (0.75F + 0.35F * normal.z));
    const float sunward = v3_dot(normal, hour->sun);
    if (sunward > 0 && sees(vista, lifted, v3_along(p, hour->sun, 6), 0)) {
        light = rgb_add(light, rgb_scale(hour->sunlight, sunward));
    }
    const Rgb flame = rgb_scale((Rgb){8, 3.7F, 1.1F}, hour->lamps);
    for (int row = 0; row < TITLE_LAMP_ROWS; row++) {
        const V3 lamp = title_lamp(row);
        light =
            rgb_add(light, lamplight(v3(fabsf(p.x), p.y, p.z),
                                     v3(p.x < 0 ? -normal.x : normal.x, normal.y, normal.z), lamp, flame, 1));
    }
    if (p.y < -8 && sees(vista, lifted, title_lantern, 0.3F)) {
        light = rgb_add(light, lamplight(p, normal, title_lantern, rgb_scale(flame, 1.2F), 1));
    }
    if (vista->dusk) {
        const V3 glare = v3(0, title_gate_centre.y - 2.5F, title_gate_centre.z);
        light = rgb_add(light, lamplight(p, normal, glare, rgb_scale((Rgb){15, 6.5F, 40}, open), 9));
    }
    return light;
}

static V3 normal_at(const Vista *vista, const Quarter *quarter, V3 p)
{
    static const V3 corners[] = {{1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}, {1, 1, 1}};
    V3 sum = {0};
    for (int i = 0; i < 4; i++) {
        sum = v3_along(sum, corners[i],
                       quarter->nearest(v3_along(p, corners[i], 0.006F), vista->dusk).distance);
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

static Sight shade(const Vista *vista, const Quarter *quarter, V3 p, V3 direction)
{
    const Nearest nearest = quarter->nearest(p, vista->dusk);
    const V3 normal = normal_at(vista, quarter, p);
    Paint paint = {plain_color(nearest.skin, p), 1, 0};
    if (nearest.skin < SKIN_TEXTURED_COUNT) {
        const V3 ahead = quarter->nearest(v3_along(p, normal, 0.002F), vista->dusk).local;
        paint = texel(vista, nearest.skin, nearest.local, v3_unit(v3_sub(ahead, nearest.local)));
    }
    if (nearest.skin == SKIN_ROOF || (nearest.skin == SKIN_RUNES && !vista->dusk)) {
        paint = (Paint){
            rgb_mix(paint.color, palette_color(RAMP_STONE, 0.35F), nearest.skin == SKIN_ROOF ? 0.12F : 0.75F),
            1, 0};
    }
    const float room = quarter->nearest(v3_along(p, normal, 0.35F), vista->dusk).distance / 0.35F;
    const Rgb albedo = rgb_scale(linear(paint.color), nearest.skin == SKIN_TRIM ? 0.8F : 1);
    Rgb light = illumination(vista, p, normal, 0.35F + 0.65F * saturate(room * 1.5F));
    light = rgb_add(light, rgb_scale((Rgb){3, 3, 3}, paint.glow * vista->hour->lamps));
    Sight sight = {rgb_add(product(albedo, light), emission(vista, &nearest)), p, 0, 0};
    if (quarter == title_quarters) { /* the lamplighter is edged with the light that he walks towards */
        const float rim = powf(saturate(1 + v3_dot(normal, direction)), 3);
        sight.color = rgb_add(sight.color, rgb_scale(vista->hour->mist, rim * (vista->dusk ? 2 : 0.6F)));
    }
    if (nearest.skin == SKIN_PAVING && normal.z > 0.9F && p.y < 1.5F) {
        const float from_boots = title_quarters->nearest(p, vista->dusk).distance;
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
        return (Sight){sky_light(vista, direction), p, 0, 0};
    }
    Sight sight = meeting.quarter ? shade(vista, meeting.quarter, p, direction)
                                  : (Sight){rgb_scale(vista->hour->skylight, 0.02F), p, 0.75F, 0.6F};
    const float bank = noise_solid(p.x * 0.2F, p.y * 0.1F, p.z * 0.7F, 12) * expf(-p.z * 0.55F);
    const float haze = 1 - expf(-greater(meeting.distance - 22, 0) *
                                (0.002F + 0.0006F * greater(p.y - 10, 0) + 0.045F * bank));
    const Rgb air = rgb_scale(vista->hour->mist, 0.45F + 0.55F * expf(-p.z * 0.06F));
    sight.color = rgb_mix(sight.color, air, haze);
    sight.mirror *= 1 - haze;
    return sight;
}

static Rgb trace(const Vista *vista, V3 direction)
{
    const Sight sight = look(vista, EYE, direction);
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

void title_trace(const Canvas *canvas, bool dusk)
{
    Vista vista = {.hour = dusk ? &DUSK : &DAWN, .dusk = dusk};
    for (int skin = 0; skin < SKIN_TEXTURED_COUNT; skin++) {
        vista.textures[skin] = tex_render(tex_recipe_named(skins[skin].name));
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
            const V3 direction = v3(x - width / 2, FOCAL_LENGTH * width, HORIZON * (float)canvas->height - y);
            sum = rgb_add(sum, trace(&vista, v3_unit(direction)));
        }
        canvas->pixels[i] = (Paint){rgb_scale(sum, 1.0F / (SAMPLES * SAMPLES)), 1, 0};
    }
    for (int skin = 0; skin < SKIN_TEXTURED_COUNT; skin++) {
        canvas_free(&vista.textures[skin]);
    }
}
