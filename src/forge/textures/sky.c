#include "textures/sky.h"

#include "textures/eclipse.h"

#include <stddef.h>

enum { SKY_WIDTH = 2048, SKY_HEIGHT = 512, HORIZON_ROW = 384, BANDS = 6, RANGES = 4, SUN_AZIMUTH = 180 };

static const float DEGREE = TAU / 360;

/* In degrees: low enough to be in view with a level gaze, and high enough to clear a wall. */
static const float ECLIPSE_ELEVATION = 19;
static const float ECLIPSE_RADIUS = 6;

typedef struct Weather {
    const char *path, *clouds_path; /* with no picture of their own, the clouds are painted into the sky */
    unsigned air[BANDS];            /* at band_elevations */
    unsigned sunglow, cloud_lit, cloud_dark, haze, land;
    float cover; /* of cloud, 0..1 */
    float stars;
    uint32_t seed;
    bool sea; /* in place of mountains */
} Weather;

static const float band_elevations[BANDS] = {0, 6, 14, 26, 44, 66};

static const Weather weathers[SKY_COUNT] = {
    [SKY_DUSK] = {"textures/sky_dusk.jpg",
                  "textures/clouds_dusk.png",
                  {0xd98c6c, 0x97697c, 0x634894, 0x42337f, 0x281f5a, 0x17143a},
                  0xffb454,
                  0xff9c78,
                  0x35244f,
                  0x6c4e80,
                  0x161128,
                  0.52F,
                  0.6F,
                  5,
                  false},
    [SKY_NIGHT] = {"textures/sky_night.jpg",
                   "textures/clouds_night.png",
                   {0x3d4684, 0x2d346e, 0x202556, 0x161944, 0x0e1030, 0x090a20},
                   0x34508c,
                   0x8492c8,
                   0x141733,
                   0x2a3064,
                   0x090a18,
                   0.36F,
                   1,
                   9,
                   false},
    [SKY_STORM] = {"textures/sky_storm.jpg",
                   "textures/clouds_storm.png",
                   {0xb85a3c, 0x5c3c54, 0x3c2c74, 0x2c2260, 0x1c1444, 0x100b28},
                   0xe8703c,
                   0x8f7cd8,
                   0x140f28,
                   0x3c2c58,
                   0x0e0818,
                   0.66F,
                   0,
                   13,
                   false},
    [SKY_DAWN] = {"textures/sky_dawn.jpg",
                  "textures/clouds_dawn.png",
                  {0xffd6a0, 0xf6b8a4, 0xc4aec4, 0x8ca2d0, 0x5f84c2, 0x4468ac},
                  0xffe8a0,
                  0xffe6c4,
                  0x8c7ea8,
                  0xc8a4b4,
                  0x3a3c60,
                  0.43F,
                  0,
                  21,
                  false},
    [SKY_ECLIPSE] = {"textures/sky_eclipse.jpg",
                     NULL,
                     {0xf0c070, 0x5ca088, 0x1f6e6c, 0x114c56, 0x0a3040, 0x061c2a},
                     0xe8b860,
                     0x7cc0a0,
                     0x0a2c36,
                     0x4c9484,
                     0x06222c,
                     0.4F,
                     0.55F,
                     27,
                     true},
    [SKY_SEA_DAWN] = {"textures/sky_sea_dawn.jpg",
                      NULL,
                      {0xffe0a8, 0xf4d0b0, 0xb0d0c8, 0x78b8cc, 0x5094c0, 0x3c74ac},
                      0xffe8a0,
                      0xfff0d4,
                      0x7c98ac,
                      0xc8d4bc,
                      0x20647c,
                      0.4F,
                      0,
                      27,
                      true},
};

typedef struct SkyDirection {
    float azimuth, elevation, pixel; /* degrees */
    float x, y, z;                   /* the same direction as a unit vector, z up */
    float sunward;                   /* 1 towards the sun, 0 away from it */
} SkyDirection;

static float billows(float x, float y, float z, int octaves, uint32_t seed)
{
    float sum = 0;
    float weight = 0.5F;
    for (int i = 0; i < octaves; i++) {
        sum += weight * (noise_solid(x, y, z, seed + (uint32_t)i) - 0.5F);
        /* Turning each octave hides the lattice. */
        const float next_x = 1.6F * x + 1.2F * y + 3.1F;
        y = 1.6F * y - 1.2F * x + 1.7F;
        x = next_x;
        z = z * 2 + 0.4F;
        weight *= 0.54F;
    }
    return 0.5F + sum;
}

static float coverage(const SkyDirection *gaze, float distance)
{
    return saturate(0.5F - distance / gaze->pixel);
}

static Rgb air(const Weather *weather, const SkyDirection *gaze)
{
    /* The bright bands lie lower on the side away from the sun. */
    const float elevation = fmaxf(gaze->elevation, 0);
    const float at = elevation + 6 * (1 - gaze->sunward) * smoothstep(50, 0, elevation);
    int band = 0;
    while (band < BANDS - 2 && at > band_elevations[band + 1]) {
        band++;
    }
    const float t =
        saturate((at - band_elevations[band]) / (band_elevations[band + 1] - band_elevations[band]));
    const Rgb color = rgb_mix(rgb_hex(weather->air[band]), rgb_hex(weather->air[band + 1]), t);
    return rgb_mix(color, rgb_hex(weather->sunglow),
                   saturate(1.5F * powf(gaze->sunward, 5) * expf(-elevation / 8)));
}

static float starlight(const SkyDirection *gaze, float spacing, float size)
{
    const int column = (int)floorf(gaze->azimuth / spacing);
    const int row = (int)floorf(gaze->elevation / spacing);
    const Point p = pt(gaze->azimuth - spacing * ((float)column + 0.2F + 0.6F * noise_hash(column, row, 1)),
                       gaze->elevation - spacing * ((float)row + 0.2F + 0.6F * noise_hash(column, row, 2)));
    const float distance = norm(pt(p.x * cosf(gaze->elevation * DEGREE), p.y)) / (gaze->pixel * size);
    return powf(noise_hash(column, row, 3), 4) * expf(-distance * distance);
}

static Rgb add_stars(Rgb color, const Weather *weather, const SkyDirection *gaze)
{
    const float visible =
        weather->stars * smoothstep(30 - 26 * weather->stars, 45 - 26 * weather->stars, gaze->elevation);
    if (visible <= 0) {
        return color;
    }
    const float off_band = 0.72F * gaze->z - 0.62F * gaze->y + 0.3F * gaze->x;
    const float dust = billows(gaze->x * 6, gaze->y * 6, gaze->z * 6, 5, 77);
    const float galaxy = expf(-off_band * off_band * 34) * smoothstep(0.3F, 0.8F, dust) * visible * visible;
    const float stars = starlight(gaze, 1.5F, 0.5F) * (0.4F + galaxy) + 1.3F * starlight(gaze, 5, 0.75F);
    color = rgb_add(color, rgb_scale(rgb_hex(0x6a58a0), galaxy * 0.55F));
    return rgb_mix(color, rgb_hex(0xfff4e8), saturate(stars * visible));
}

/* Where a direction falls on a plane that faces the given one, in degrees; far out if it points away. */
static Point facing(const SkyDirection *gaze, float azimuth, float elevation)
{
    const Point flat = turned(pt(gaze->x, gaze->y), azimuth / 360);
    const Point tipped = turned(pt(flat.x, gaze->z), elevation / 360);
    return scaled(pt(flat.y, -tipped.y), 2 / DEGREE / fmaxf(1 + tipped.x, 0.01F));
}

static Rgb add_sun(Rgb color, const SkyDirection *gaze, float elevation, float radius)
{
    const float out = circle(facing(gaze, SUN_AZIMUTH, elevation), radius);
    return rgb_mix(color, rgb_hex(0xfffcec),
                   saturate(expf(-out * 1.1F / radius) * 0.6F + coverage(gaze, out)));
}

static Rgb add_moon(Rgb color, const SkyDirection *gaze, float radius, Point lit_from)
{
    const Point p = scaled(facing(gaze, 20, 24), 1 / radius);
    const float r = norm(p);
    color = rgb_add(color, rgb_scale(rgb_hex(0x56609c), 0.05F * radius * expf(-fmaxf(r - 1, 0) * 1.7F)));
    if (r > 1.1F) {
        return color;
    }
    const float z = sqrtf(fmaxf(1 - r * r, 0));
    float ground = 0.66F + 0.3F * smoothstep(0.42F, 0.56F, billows(p.x * 2, p.y * 2, z * 2, 6, 31));
    for (int i = 0; i < 60; i++) {
        const float size = 0.025F + 0.1F * powf(noise_hash(i, 0, 33), 4);
        const Point q = scaled(from(p, 2 * noise_hash(i, 1, 33) - 1, 2 * noise_hash(i, 2, 33) - 1), 1 / size);
        ground += 0.14F * q.x * smoothstep(1.1F, 0.8F, norm(q)) +
                  0.06F * smoothstep(0.3F, 0, fabsf(norm(q) - 1.1F));
    }
    const float day = smoothstep(-0.1F, 0.55F, p.x * lit_from.x + p.y * 0.25F + z * lit_from.y);
    return rgb_mix(color, rgb_scale(rgb_hex(0xf4f0f4), ground),
                   coverage(gaze, (r - 1) * radius) * (0.08F + 0.92F * day));
}

/* Each ring of the great orrery is a tilted circle round the viewer, with teeth, marks and one planet. */
static Rgb add_rings(Rgb color, const SkyDirection *gaze)
{
    static const struct {
        float azimuth, tilt, half_width, planet_at;
        unsigned planet;
    } rings[] = {
        {110, 52, 0.55F, 0.11F, 0x66b198}, {250, 40, 0.8F, 0.33F, 0xd98650}, {345, 47, 1.1F, 0.4F, 0x9a6fdc}};
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++) {
        const Point flat = turned(pt(gaze->x, gaze->y), rings[i].azimuth / 360);
        const Point tipped = turned(pt(flat.x, gaze->z), rings[i].tilt / 360);
        const float off = asinf(tipped.y) / DEGREE;
        const float along = atan2f(tipped.x, flat.y) / DEGREE;
        const float across = off / rings[i].half_width;
        const float tooth = smoothstep(0.5F, 0.3F, fabsf(repeat(along, 1.8F))) * (off > 0 ? 0.45F : 0);
        const float mark = fabsf(across) < 0.5F ? smoothstep(0.3F, 0.1F, fabsf(repeat(along, 3.6F))) : 0;
        const float shade = (0.5F + 0.2F * sinf(along * 0.07F + (float)i)) *
                                (fabsf(across) > 0.6F ? 1.05F - 0.3F * across : 0.7F) +
                            0.25F * mark;
        const Rgb brass = rgb_mix(rgb_scale(rgb_hex(0xe0b060), shade), color,
                                  0.15F + 0.6F * smoothstep(22, 0, gaze->elevation));
        color = rgb_mix(color, brass, coverage(gaze, fabsf(off) - rings[i].half_width - tooth));
        const Point ball = scaled(pt(along - rings[i].planet_at * 360, off), 1 / 3.2F);
        const float lit =
            0.12F + 0.95F * smoothstep(1.5F, 0, norm(from(ball, 0.4F, 0.4F))) + 0.04F * sinf(ball.y * 11);
        color =
            rgb_mix(color, rgb_scale(rgb_hex(rings[i].planet), lit), coverage(gaze, circle(ball, 1) * 3.2F));
    }
    return color;
}

static float cloud_density(const Weather *weather, Point p, float pixel)
{
    const int octaves = pixel < 0.1F ? 8 : 6; /* detail finer than a pixel is only speckle */
    const float curl = billows(p.x * 0.8F, p.y * 0.8F, 3.3F, 2, weather->seed + 50) - 0.5F;
    return billows(p.x * 1.25F + curl, p.y * 0.95F - curl, 0.5F, octaves, weather->seed) + weather->cover - 1;
}

static Paint cloud_at(const Weather *weather, const SkyDirection *gaze)
{
    const float twist = weather == &weathers[SKY_STORM] ? 0.16F : 0;
    const float reach = 1.5F / (fmaxf(gaze->z, 0) + 0.16F);
    const Point p = turned(scaled(pt(gaze->x, gaze->y), reach), twist / (reach * 0.4F));
    const float density = cloud_density(weather, p, gaze->pixel);
    if (density < -0.03F) {
        return (Paint){0};
    }
    /* A cloud is bright where it thins towards the low sun, which is on its far side and to the west. */
    const float beyond = cloud_density(weather, from(scaled(p, 1.035F), 0.07F, 0), gaze->pixel);
    const float rim = 0.5F + 0.5F * tanhf((density - beyond) * 12 - density * 4.5F - 0.1F);
    const float warmth = (0.5F + 0.5F * gaze->sunward) * smoothstep(75, 8, gaze->elevation);
    const Rgb lit = rgb_mix(rgb_hex(weather->cloud_lit), rgb_hex(weather->sunglow),
                            powf(gaze->sunward, 6) * smoothstep(28, 4, gaze->elevation));
    const Rgb cloud = rgb_mix(rgb_hex(weather->cloud_dark), lit, rim * warmth);
    return (Paint){
        cloud, smoothstep(-0.03F, 0.1F, density) * (0.25F + 0.7F * smoothstep(1, 15, gaze->elevation)), 0};
}

static float ridge_elevation(float azimuth, int range)
{
    float height = 0;
    for (int octave = 0; octave < 6; octave++) {
        const float bump =
            noise_tiled(azimuth / 360, 0, (11 + 2 * range) << octave, 1, (uint32_t)(range * 7 + octave));
        height += (1 - fabsf(2 * bump - 1)) * powf(0.47F, (float)octave);
    }
    return (height - 0.9F) * (5.5F - 0.6F * (float)range) + 4.2F - 2.7F * (float)range;
}

static Rgb add_mountains(Rgb color, const Weather *weather, const SkyDirection *gaze)
{
    const Rgb haze =
        rgb_mix(rgb_hex(weather->haze), rgb_hex(weather->sunglow), 0.3F * powf(gaze->sunward, 6));
    for (int range = 0; range < RANGES; range++) {
        const float depth = ridge_elevation(gaze->azimuth, range) - gaze->elevation;
        if (depth < -gaze->pixel) {
            continue;
        }
        const float u =
            gaze->azimuth / 360 + 0.012F * noise_fractal(gaze->azimuth / 360, depth / 40, 60, 14, 3, 70);
        const float crags = noise_fractal(u, gaze->elevation / 90, 130, 44, 3, 71 + (uint32_t)range) - 0.5F;
        const float near = 0.18F + 0.25F * (float)range;
        const float mist = smoothstep(0.5F, 8, depth);
        const Rgb rock = rgb_mix(haze, rgb_hex(weather->land),
                                 saturate(near * (1 - 0.6F * mist) + 0.3F * crags * (1 - mist)));
        color = rgb_mix(color, rock, coverage(gaze, -depth));
    }
    return color;
}

/* Far towers of the monastery, in clusters, with a few lit windows. */
static Rgb add_spires(Rgb color, const Weather *weather, const SkyDirection *gaze)
{
    for (int i = 0; i < 42; i++) {
        const int cluster = i / 7;
        const float place = (float)(i % 7 - 3);
        const float x =
            repeat(gaze->azimuth - 60 * (float)cluster - 28 * noise_hash(cluster, 0, 81) - place * 1.7F, 360);
        if (fabsf(x) > 2) {
            continue;
        }
        const float half = 0.45F + 0.5F * noise_hash(i, 1, 81);
        const float eaves = (8.5F - 2 * fabsf(place)) * (0.55F + 0.6F * noise_hash(i, 2, 81));
        const Point p = pt(x, eaves - gaze->elevation);
        const float roof = i % 3 ? diamond(p, half * 1.15F, half * 5)
                                 : fminf(circle(p, half * 1.2F), diamond(p, 0.2F, half * 3.5F));
        const float tower =
            fminf(fminf(roof, fmaxf(fabsf(x) - half, -p.y)), fmaxf(fabsf(x) - 1.5F, eaves * 0.65F - p.y));
        Rgb stone = rgb_mix(rgb_hex(weather->haze), rgb_hex(weather->land), x > 0 ? 0.8F : 0.68F);
        if (p.y > 0.6F && gaze->elevation > 0 && noise_hash(i, (int)(p.y / 1.5F), 82) < 0.45F) {
            stone = rgb_mix(stone, rgb_hex(0xffc060),
                            coverage(gaze, box(pt(x, repeat(p.y - 0.75F, 1.5F)), 0.1F, 0.24F)));
        }
        color = rgb_mix(color, stone, coverage(gaze, tower) * smoothstep(-5, -0.5F, gaze->elevation));
    }
    return color;
}

static SkyDirection gaze_at(float azimuth, float elevation, float pixel)
{
    const float level = cosf(elevation * DEGREE);
    return (SkyDirection){azimuth,
                          elevation,
                          pixel,
                          cosf(azimuth * DEGREE) * level,
                          sinf(azimuth * DEGREE) * level,
                          sinf(elevation * DEGREE),
                          0.5F + 0.5F * cosf((azimuth - SUN_AZIMUTH) * DEGREE)};
}

Rgb tex_sky_color(SkyKind kind, float azimuth, float elevation, float pixel, float clouds)
{
    const Weather *weather = &weathers[kind];
    const SkyDirection gaze = gaze_at(azimuth, elevation, pixel);
    Rgb color = add_stars(air(weather, &gaze), weather, &gaze);
    if (kind == SKY_NIGHT) {
        color = add_moon(color, &gaze, 13, pt(0.55F, 0.8F));
    } else if (kind == SKY_DUSK) {
        color = add_moon(color, &gaze, 4.5F, pt(0.95F, -0.1F));
    } else if (kind == SKY_DAWN) {
        color = add_sun(color, &gaze, 8, 2.2F);
    }
    if (elevation > -5 && clouds > 0) {
        const Paint cloud = cloud_at(weather, &gaze);
        color = rgb_mix(color, cloud.color, cloud.alpha * clouds);
    }
    if (kind == SKY_NIGHT) {
        color = add_rings(color, &gaze);
    }
    if (weather->sea) {
        const SeaColors sea = {rgb_hex(weather->haze), rgb_hex(weather->land), rgb_hex(weather->sunglow)};
        Point from_sun = scaled(facing(&gaze, SUN_AZIMUTH, ECLIPSE_ELEVATION), 1 / ECLIPSE_RADIUS);
        from_sun.y /= cosf(ECLIPSE_ELEVATION * DEGREE); /* an upright screen stretches it back to a circle */
        color = kind == SKY_ECLIPSE ? tex_add_corona(color, from_sun, pixel / ECLIPSE_RADIUS)
                                    : add_sun(color, &gaze, ECLIPSE_ELEVATION, 0.8F * ECLIPSE_RADIUS);
        return tex_add_sea(color, &sea, azimuth - SUN_AZIMUTH, elevation, pixel);
    }
    return elevation < 12 ? add_mountains(color, weather, &gaze) : color;
}

/* The share of the cloud that drifts. It is drawn over the whole sky, so that which is low enough to pass
 * behind the mountains and spires stays in the sky's own picture. */
static float drifting_share(float elevation)
{
    return smoothstep(9, 18, elevation);
}

static Paint sky_paint(SkyKind kind, SkyDirection gaze)
{
    const Weather *weather = &weathers[kind];
    const Rgb nadir = rgb_mix(rgb_hex(weather->haze), rgb_hex(weather->land), 0.75F);
    const float drifting = weather->clouds_path ? drifting_share(gaze.elevation - 3) : 0;
    Rgb color = tex_sky_color(kind, gaze.azimuth, gaze.elevation, gaze.pixel, 1 - drifting);
    if (gaze.elevation < 16 && !weather->sea) {
        color = add_spires(color, weather, &gaze);
    }
    /* The first and last rows are stretched to the poles, so each fades to one colour. */
    color = rgb_mix(color, rgb_hex(weather->air[BANDS - 1]), smoothstep(52, 67, gaze.elevation));
    return (Paint){rgb_mix(color, nadir, smoothstep(-8, -21, gaze.elevation)), 1, 0};
}

static Paint clouds_paint(SkyKind kind, SkyDirection gaze)
{
    const float share = drifting_share(gaze.elevation) * smoothstep(66, 50, gaze.elevation);
    gaze.sunward = 0.6F; /* they go all the way round, and cannot take the sun's side with them */
    Paint cloud = share > 0 ? cloud_at(&weathers[kind], &gaze) : (Paint){0};
    cloud.alpha *= share;
    return cloud;
}

static bool make_panorama(const Forge *forge, const char *path, SkyKind kind,
                          Paint paint(SkyKind, SkyDirection))
{
    if (!path || !forge_wants(forge, path)) {
        return true;
    }
    const float pixel = 360.0F / SKY_WIDTH;
    Canvas canvas = canvas_make(SKY_WIDTH, SKY_HEIGHT);
    for (int y = 0; y < SKY_HEIGHT; y++) {
        for (int x = 0; x < SKY_WIDTH; x++) {
            *canvas_at(&canvas, x, y) = paint(
                kind, gaze_at(((float)x + 0.5F) * pixel, ((float)(HORIZON_ROW - y) - 0.5F) * pixel, pixel));
        }
    }
    const bool saved = canvas_save(&canvas, forge, path);
    canvas_free(&canvas);
    return saved;
}

bool tex_skies_forge(const Forge *forge)
{
    for (SkyKind kind = 0; kind < SKY_COUNT; kind++) {
        if (!make_panorama(forge, weathers[kind].path, kind, sky_paint) ||
            !make_panorama(forge, weathers[kind].clouds_path, kind, clouds_paint)) {
            return false;
        }
    }
    return true;
}
