#include "model/material.h"

enum { USUAL_GRAIN = 40, SEED = 71 };

Material material_metal(Ramp ramp, float tone)
{
    const bool tarnishes = ramp == RAMP_BRASS || ramp == RAMP_COPPER;
    return (Material){.ramp = ramp,
                      .tone = tone,
                      .metal = 1,
                      .wear = 0.5F,
                      .patina = tarnishes ? 0.35F : 0,
                      .contrast = 0.1F};
}

Material material_cloth(Ramp ramp, float tone)
{
    return (Material){
        .ramp = ramp, .tone = tone, .wear = 0.2F, .pattern = PATTERN_STREAKED, .contrast = 0.13F};
}

Material material_matt(Ramp ramp, float tone)
{
    return (Material){.ramp = ramp, .tone = tone, .metal = 0.15F, .wear = 0.3F, .contrast = 0.14F};
}

Material material_glow(Ramp ramp, float tone)
{
    return (Material){.ramp = ramp, .tone = tone, .glow = 1};
}

Material material_glass(Ramp ramp, float tone, float clear)
{
    return (Material){.ramp = ramp, .tone = tone, .metal = 1, .wear = 0.8F, .clear = clear};
}

Material material_flame(Ramp ramp, float tone)
{
    return (Material){
        .ramp = ramp, .tone = tone, .glow = 1, .soft = 0.6F, .pattern = PATTERN_FIERY, .contrast = 0.35F};
}

Material material_halo(Ramp ramp, float opacity)
{
    return (Material){.ramp = ramp, .tone = 0.8F, .glow = 1, .clear = 1 - opacity, .soft = 4};
}

Material material_patterned(Material material, Pattern pattern, float contrast, float grain)
{
    material.pattern = pattern;
    material.contrast = contrast;
    material.grain = grain;
    return material;
}

/* Voronoi cells: the lead runs where the two nearest seeds are equally far. */
static Finish stained_finish(const Material *material, V3 p)
{
    static const Ramp accents[] = {RAMP_CRIMSON, RAMP_BRASS, RAMP_VERDIGRIS, RAMP_VIOLET};
    float nearest = INFINITY;
    float second = INFINITY;
    float pick = 0;
    for (int i = 0; i < 9; i++) {
        const int x = (int)floorf(p.x) + i % 3 - 1;
        const int y = (int)floorf(p.y) + i / 3 - 1;
        const float distance =
            hypotf((float)x + noise_hash(x, y, SEED) - p.x, (float)y + noise_hash(x, y, SEED + 1) - p.y);
        second = lesser(second, greater(distance, nearest));
        if (distance < nearest) {
            nearest = distance;
            pick = noise_hash(x, y, SEED + 2);
        }
    }
    if (second - nearest < 0.14F) {
        return (Finish){RAMP_IRON, 0.2F, 0, 1};
    }
    const int slot = (int)(pick * 10);
    return (Finish){slot < 4 ? accents[slot] : material->ramp,
                    material->tone + material->contrast * (pick - 0.2F - nearest), material->glow, 1};
}

Finish material_finish(const Material *material, V3 local)
{
    const V3 p = v3_scale(local, material->grain > 0 ? material->grain : USUAL_GRAIN);
    Finish finish = {material->ramp, material->tone, material->glow, 1};
    if (material->contrast == 0) {
        return finish;
    }
    float value = 0.5F;
    switch (material->pattern) {
    case PATTERN_MOTTLED:
        value = 0.6F * noise_solid(p.x, p.y, p.z, SEED) + 0.4F * noise_solid(p.x * 3, p.y * 3, p.z * 3, SEED);
        break;
    case PATTERN_STREAKED:
        value = noise_solid(p.x * 2, p.y * 0.3F, p.z * 2, SEED);
        break;
    case PATTERN_ENGRAVED:
        value = 0.6F * smoothstep(0.02F, 0.09F, fabsf(noise_solid(fabsf(p.x), p.y, p.z, SEED) - 0.5F));
        break;
    case PATTERN_RIBBED:
        value = 0.7F * fabsf(sinf(p.y * TAU / 2));
        break;
    case PATTERN_STAINED:
        return stained_finish(material, p);
    case PATTERN_FIERY:
        value = noise_solid(p.x, p.y * 0.45F, p.z, SEED);
        finish.density = value;
        break;
    }
    finish.tone += material->contrast * (2 * value - 1);
    return finish;
}
