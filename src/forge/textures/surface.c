#include "textures/surface.h"

float tex_streaks(const Texel *s, float width, float height, int octaves, uint32_t seed)
{
    const int across = (int)fmaxf(1, s->size.x / width + 0.5F);
    const int down = (int)fmaxf(1, s->size.y / height + 0.5F);
    /* The offset keeps the lattice off the cell's edges, where joints would draw the eye to it. */
    const float u = s->at.x / s->size.x + tex_chance(seed, 0);
    const float v = s->at.y / s->size.y + tex_chance(seed, 1);
    return (noise_fractal(u, v, across, down, octaves, seed) - 0.5F) * 2.8F;
}

float tex_noise(const Texel *s, float size, int octaves, uint32_t seed)
{
    return tex_streaks(s, size, size, octaves, seed);
}

float tex_chance(uint32_t piece, int which)
{
    return noise_hash(which, 17, piece);
}

void tex_fill(Texel *s, Substance substance, float z)
{
    *s = (Texel){.at = s->at,
                 .mid = s->mid,
                 .size = s->size,
                 .phase = s->phase,
                 .substance = substance,
                 .z = z,
                 .alpha = substance == SUBSTANCE_NONE ? 0 : 1};
}

bool tex_inlay(Texel *s, float distance, Substance substance)
{
    if (distance < 0) {
        tex_fill(s, substance, s->z);
    }
    return distance < 0;
}

bool tex_slab(Texel *s, float distance, float top, float bevel, Substance substance)
{
    if (distance < 0) {
        const float edge = 1 - saturate(-distance / bevel);
        tex_fill(s, substance, top - bevel * 0.8F * edge * edge);
    }
    return distance < 0;
}

bool tex_bead(Texel *s, float distance, float radius, float base, Substance substance)
{
    const float squared = radius * radius - distance * distance;
    if (squared > 0) {
        tex_fill(s, substance, base + sqrtf(squared));
    }
    return squared > 0;
}

void tex_carve(Texel *s, float distance, float depth, float bevel)
{
    const float inside = saturate(-distance / bevel);
    s->z -= depth * inside * (2 - inside);
    s->tone -= fminf(depth * 0.035F, 0.14F) * inside;
}

void tex_stain(Texel *s, Ramp ramp, float shade, float cover)
{
    s->stain = rgb_mix(s->stain, palette_color(ramp, shade), saturate(cover));
    s->stain_cover = mix(s->stain_cover, 1, saturate(cover));
}

void tex_shine(Texel *s, Ramp ramp, float shade, float cover)
{
    s->light = rgb_mix(s->light, palette_color(ramp, shade), saturate(cover));
    s->glow = mix(s->glow, 1, saturate(cover));
}
