#include "textures/render.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    SAMPLES = 3,       /* each way, in a texel */
    SHADOW_STEPS = 12, /* of two samples each */
};

static const float METAL_GLOSS = 0.5F;

typedef enum Grain { GRAIN_PLAIN, GRAIN_PITTED, GRAIN_VEINED, GRAIN_DOWN, GRAIN_ACROSS, GRAIN_WOVEN } Grain;

typedef struct TexelFinish {
    Ramp ramp;
    float shade;
    float mottle; /* how far the shade wanders */
    float bump;   /* texels */
    float gloss;
    Grain grain_kind;
    Ramp patina; /* what gathers in its hollows */
    float age;
    float dust; /* how far it has faded to grey */
} TexelFinish;

static const TexelFinish finishes[SUBSTANCE_COUNT] = {
    [SUBSTANCE_STONE] = {RAMP_STONE, 0.6F, 0.085F, 0.75F, 0.05F, GRAIN_PITTED, RAMP_MOSS, 0.3F, 0},
    [SUBSTANCE_DRESSED] = {RAMP_STONE, 0.69F, 0.085F, 0.28F, 0.08F, GRAIN_PITTED, RAMP_MOSS, 0.25F, 0},
    [SUBSTANCE_MORTAR] = {RAMP_STONE, 0.36F, 0.1F, 0.6F, 0, GRAIN_PLAIN, RAMP_WOOD, 0.4F, 0},
    [SUBSTANCE_SANDSTONE] = {RAMP_SANDSTONE, 0.58F, 0.07F, 0.45F, 0.03F, GRAIN_PITTED, RAMP_STONE, 0.4F, 0},
    [SUBSTANCE_BRICK] = {RAMP_BRICK, 0.52F, 0.09F, 0.55F, 0.03F, GRAIN_PITTED, RAMP_STONE, 0.4F, 0},
    [SUBSTANCE_MARBLE] = {RAMP_MARBLE, 0.64F, 0.055F, 0.1F, 0.15F, GRAIN_VEINED, RAMP_SANDSTONE, 0.3F, 0.42F},
    [SUBSTANCE_SLATE] = {RAMP_MARBLE, 0.19F, 0.04F, 0.06F, 0.25F, GRAIN_VEINED, RAMP_LAPIS, 0.3F, 0.3F},
    [SUBSTANCE_LAPIS] = {RAMP_LAPIS, 0.43F, 0.1F, 0.03F, 0.2F, GRAIN_PLAIN, RAMP_VIOLET, 0.5F, 0.14F},
    [SUBSTANCE_BONE] = {RAMP_BONE, 0.72F, 0.08F, 0.12F, 0.15F, GRAIN_PLAIN, RAMP_WOOD, 0.4F, 0},
    [SUBSTANCE_WOOD] = {RAMP_WOOD, 0.56F, 0.05F, 0.12F, 0.08F, GRAIN_DOWN, RAMP_STONE, 0.25F, 0},
    [SUBSTANCE_BEAM] = {RAMP_WOOD, 0.56F, 0.05F, 0.12F, 0.08F, GRAIN_ACROSS, RAMP_STONE, 0.25F, 0},
    [SUBSTANCE_IRON] = {RAMP_IRON, 0.47F, 0.06F, 0.16F, 0.6F, GRAIN_PLAIN, RAMP_BRICK, 0.5F, 0},
    [SUBSTANCE_STEEL] = {RAMP_IRON, 0.63F, 0.06F, 0.1F, 0.5F, GRAIN_PLAIN, RAMP_BRICK, 0.5F, 0},
    [SUBSTANCE_SILVER] = {RAMP_SILVER, 0.66F, 0.05F, 0.05F, 0.9F, GRAIN_PLAIN, RAMP_IRON, 0.2F, 0},
    [SUBSTANCE_BRASS] = {RAMP_BRASS, 0.53F, 0.07F, 0.08F, 0.9F, GRAIN_PLAIN, RAMP_VERDIGRIS, 0.4F, 0.12F},
    [SUBSTANCE_GOLD] = {RAMP_BRASS, 0.69F, 0.06F, 0.04F, 0.9F, GRAIN_PLAIN, RAMP_COPPER, 0.2F, 0},
    [SUBSTANCE_COPPER] = {RAMP_COPPER, 0.5F, 0.06F, 0.08F, 0.9F, GRAIN_PLAIN, RAMP_VERDIGRIS, 0.6F, 0.2F},
    [SUBSTANCE_VERDIGRIS] = {RAMP_VERDIGRIS, 0.55F, 0.08F, 0.14F, 0.25F, GRAIN_PLAIN, RAMP_COPPER, 0.45F,
                             0.25F},
    [SUBSTANCE_RED_CLOTH] = {RAMP_CRIMSON, 0.5F, 0.04F, 0, 0, GRAIN_WOVEN, RAMP_WOOD, 0.2F, 0.12F},
    [SUBSTANCE_BLUE_CLOTH] = {RAMP_LAPIS, 0.47F, 0.04F, 0, 0, GRAIN_WOVEN, RAMP_STONE, 0.2F, 0},
    [SUBSTANCE_AMETHYST] = {RAMP_VIOLET, 0.5F, 0.06F, 0.03F, 0.7F, GRAIN_PLAIN, RAMP_LAPIS, 0.2F, 0.22F},
    [SUBSTANCE_LEAF] = {RAMP_MOSS, 0.57F, 0.08F, 0.2F, 0.12F, GRAIN_PLAIN, RAMP_VERDIGRIS, 0.4F, 0.12F},
    [SUBSTANCE_WATER] = {RAMP_WATER, 0.54F, 0, 0, 0.5F, GRAIN_PLAIN, RAMP_WATER, 0, 0.15F},
    [SUBSTANCE_SOOT] = {RAMP_IRON, 0.2F, 0.05F, 0.2F, 0, GRAIN_PLAIN, RAMP_WOOD, 0.2F, 0},
    [SUBSTANCE_SALT] = {RAMP_SALT, 0.62F, 0.05F, 0.3F, 0.3F, GRAIN_PLAIN, RAMP_WATER, 0.2F, 0},
    [SUBSTANCE_LIMESTONE] = {RAMP_LIMESTONE, 0.62F, 0.06F, 0.25F, 0.06F, GRAIN_PITTED, RAMP_WATER, 0.25F, 0},
    [SUBSTANCE_SHALE] = {RAMP_SHALE, 0.5F, 0.06F, 0.3F, 0.2F, GRAIN_PLAIN, RAMP_WATER, 0.3F, 0},
    [SUBSTANCE_SEA_GLASS] = {RAMP_SEA_GLASS, 0.5F, 0.06F, 0.1F, 0.9F, GRAIN_PLAIN, RAMP_WATER, 0.3F, 0},
    [SUBSTANCE_SAND] = {RAMP_BONE, 0.55F, 0.03F, 0.1F, 0.1F, GRAIN_PLAIN, RAMP_SHALE, 0.2F, 0},
    [SUBSTANCE_DRIFTWOOD] = {RAMP_BONE, 0.58F, 0.05F, 0.2F, 0.03F, GRAIN_DOWN, RAMP_SALT, 0.6F, 0},
};

typedef struct HeightField {
    int width, height; /* samples */
    Texel *texels;
    float *z;
} HeightField;

static float height_at(const HeightField *field, int x, int y)
{
    x += x < 0 ? field->width : x >= field->width ? -field->width : 0;
    y += y < 0 ? field->height : y >= field->height ? -field->height : 0;
    return field->z[y * field->width + x];
}

static void add_figure(Texel *s, Grain grain_kind)
{
    switch (grain_kind) {
    case GRAIN_PLAIN:
        break;
    case GRAIN_PITTED:
        s->z -=
            0.55F * smoothstep(0.7F, 1.1F, tex_noise(s, 2.2F, 1, 3) + 0.35F * tex_noise(s, 19, 1, s->vein));
        break;
    case GRAIN_VEINED: {
        const float slant = tex_chance(s->vein, 5) < 0.5F ? s->at.x + s->at.y : s->at.x - s->at.y;
        const float vein = fabsf(sinf(slant * TAU / TEX_CELL + 2.4F * tex_noise(s, 40, 5, s->vein + 4)));
        const float contrast = s->substance == SUBSTANCE_SLATE ? 0.7F : -1;
        s->tone += contrast * (0.085F * smoothstep(0.13F, 0, vein) + 0.06F * smoothstep(0.7F, 0, vein));
        break;
    }
    case GRAIN_DOWN:
    case GRAIN_ACROSS: {
        const Point size = grain_kind == GRAIN_DOWN ? pt(1, 14) : pt(14, 1);
        const float rings = sinf(13 * tex_streaks(s, size.x * 10, size.y * 6, 2, s->vein + 5));
        const float fibre = tex_streaks(s, size.x * 1.5F, size.y * 2, 2, s->vein + 6);
        s->tone += 0.04F * rings + 0.06F * fibre;
        s->z += 0.07F * rings + 0.12F * fibre;
        break;
    }
    case GRAIN_WOVEN:
        s->tone += 0.03F * (tex_streaks(s, 1, 5, 1, 7) + tex_streaks(s, 5, 1, 1, 8));
        break;
    }
}

static void add_grain(Texel *s)
{
    const TexelFinish *finish = &finishes[s->substance];
    s->tone += finish->mottle * (tex_noise(s, 20, 3, s->vein + 1) + 0.45F * tex_noise(s, 1.6F, 1, 9));
    s->z += finish->bump * tex_noise(s, 7, 3, s->vein + 2);
    add_figure(s, finish->grain_kind);
    if (finish->gloss >= METAL_GLOSS && s->substance != SUBSTANCE_WATER) {
        const float tarnish = smoothstep(0, 1, tex_noise(s, 13, 4, 12));
        const float scratches =
            smoothstep(0.75F, 1.15F, tex_streaks(s, 9, 1, 1, 13) + 0.3F * tex_noise(s, 9, 1, 14));
        s->tone += 0.06F * scratches - 0.1F * tarnish;
    }
}

/* How far the ring of this radius stands above the sample, as a mean slope; negative on a crest. */
static float hollowness(const HeightField *field, int x, int y, int radius)
{
    static const signed char ring[][2] = {{7, 1},   {4, 6},   {-1, 7}, {-6, 4},
                                          {-7, -1}, {-4, -6}, {1, -7}, {6, -4}};
    const float z = height_at(field, x, y);
    float sum = 0;
    for (int i = 0; i < 8; i++) {
        const float rise = height_at(field, x + ring[i][0] * radius / 7, y + ring[i][1] * radius / 7) - z;
        const float slope = rise * SAMPLES / (float)radius;
        sum += slope / (1 + fabsf(slope));
    }
    return sum / 8;
}

/* The light comes from above and a little from the left. */
static float shadow_at(const HeightField *field, int x, int y)
{
    const float z = height_at(field, x, y);
    float shadow = 0;
    /* The foot of a fence must not shade the air above it. */
    const bool wraps = field->texels[y * field->width + x].substance != SUBSTANCE_NONE;
    for (int step = 1; step <= SHADOW_STEPS && (wraps || 2 * step <= y); step++) {
        const float run = 2.2F * (float)step / SAMPLES;
        shadow = fmaxf(shadow, (height_at(field, x - step, y - 2 * step) - z) / run - 0.65F);
    }
    return saturate(shadow * 1.4F);
}

static Paint light_sample(const HeightField *field, int x, int y)
{
    const Texel *s = &field->texels[y * field->width + x];
    const float shadow = shadow_at(field, x, y);
    if (s->substance == SUBSTANCE_NONE) {
        const float cast = 0.42F * shadow * (1 - s->glow);
        return (Paint){s->light, cast + s->glow, s->glow};
    }
    const TexelFinish *finish = &finishes[s->substance];
    const float dx = (height_at(field, x + 1, y) - height_at(field, x - 1, y)) * SAMPLES / 2;
    const float dy = (height_at(field, x, y + 1) - height_at(field, x, y - 1)) * SAMPLES / 2;
    const float nz = 1 / sqrtf(dx * dx + dy * dy + 1);
    const float diffuse = saturate((0.36F * dx + 0.58F * dy + 0.73F) * nz) / 0.73F;
    const float highlight = powf(saturate((0.3F * dx + 0.4F * dy + 0.866F) * nz), 22);
    const float near = hollowness(field, x, y, 4);
    const float far = (hollowness(field, x, y, 10) + hollowness(field, x, y, 21)) / 2;
    const float open = 1 - 0.42F * saturate(near) - 0.62F * saturate(far);
    const float worn = 0.2F * saturate(-near);
    const float light = (0.42F + 0.58F * diffuse * (1 - 0.62F * shadow)) * open + worn;
    const float gleam = finish->gloss * 0.36F * (highlight * (1 - shadow) - 0.04F);

    Rgb color = palette_color(finish->ramp, (finish->shade + s->tone) * light + gleam);
    const float patina = smoothstep(0.15F, 1.1F, tex_noise(s, 22, 4, 11) + 2 * far) * finish->age;
    color = rgb_mix(color, palette_color(finish->patina, 0.46F * light), patina);
    color = rgb_mix(color, palette_color(RAMP_STONE, (finish->shade + s->tone) * light * 0.8F), finish->dust);
    color = rgb_add(rgb_scale(color, 1 - s->stain_cover), rgb_scale(s->stain, light + s->tone + gleam));
    color = rgb_add(rgb_scale(color, 1 - s->glow), s->light);
    return (Paint){rgb_scale(color, s->alpha), s->alpha, s->glow * s->alpha};
}

static Paint light_texel(const HeightField *field, int x, int y)
{
    Paint sum = {0};
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
        const Paint sample = light_sample(field, x * SAMPLES + i % SAMPLES, y * SAMPLES + i / SAMPLES);
        sum = (Paint){rgb_add(sum.color, sample.color), sum.alpha + sample.alpha, sum.glow + sample.glow};
    }
    if (sum.alpha <= 0) {
        return sum;
    }
    return (Paint){rgb_scale(sum.color, 1 / sum.alpha), sum.alpha / (SAMPLES * SAMPLES),
                   sum.glow / sum.alpha};
}

static void paint_field(const HeightField *field, const TexRecipe *recipe, float phase)
{
    const Point size = pt((float)field->width / SAMPLES, (float)field->height / SAMPLES);
    for (int y = 0; y < field->height; y++) {
        for (int x = 0; x < field->width; x++) {
            const Point at = pt(((float)x + 0.5F) / SAMPLES, ((float)y + 0.5F) / SAMPLES);
            Texel s = {.at = at, .mid = from(at, size.x / 2, size.y / 2), .size = size, .phase = phase};
            recipe->paint(&s);
            if (s.substance != SUBSTANCE_NONE) {
                add_grain(&s);
            }
            field->texels[y * field->width + x] = s;
            field->z[y * field->width + x] = s.z;
        }
    }
}

Canvas tex_render(const TexRecipe *recipe)
{
    const int width = recipe->across * TEX_CELL;
    const int height = recipe->down * TEX_CELL;
    const size_t count = (size_t)width * (size_t)height * SAMPLES * SAMPLES;
    const HeightField field = {width * SAMPLES, height * SAMPLES, calloc(count, sizeof(Texel)),
                               calloc(count, sizeof(float))};
    if (!field.texels || !field.z) {
        fputs("forge: out of memory\n", stderr);
        exit(1);
    }
    const Canvas canvas = canvas_make(width * recipe->frames, height);
    for (int frame = 0; frame < recipe->frames; frame++) {
        paint_field(&field, recipe, (float)frame / (float)recipe->frames);
        for (int i = 0; i < width * height; i++) {
            *canvas_at(&canvas, frame * width + i % width, i / width) =
                light_texel(&field, i % width, i / width);
        }
    }
    free(field.texels);
    free(field.z);
    return canvas;
}
