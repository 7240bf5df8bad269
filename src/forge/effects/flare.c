#include "effects/flare.h"

#include "props/kit.h"

V2 flare_scaled(V2 at, float by)
{
    return (V2){at.x * by, at.y * by};
}

V2 flare_turned(V2 at, float turns)
{
    const float c = cosf(TAU * turns);
    const float s = sinf(TAU * turns);
    return (V2){at.x * c - at.y * s, at.x * s + at.y * c};
}

float flare_glare(V2 at, float radius)
{
    const float fade = saturate(1 - hypotf(at.x, at.y) / radius);
    return fade * fade;
}

float flare_rays(V2 at, int count, float length, float width)
{
    float strength = 0;
    for (int i = 0; i < count; i++) {
        const V2 p = flare_turned(at, (float)i / (float)count);
        const float left = 1 - p.y / length;
        if (p.y > 0 && left > 0) {
            strength = greater(strength, saturate(1 - fabsf(p.x) / (width * left)) * (0.4F + 0.6F * left));
        }
    }
    return strength;
}

float flare_ring(V2 at, float radius, float width)
{
    return saturate(1 - fabsf(hypotf(at.x, at.y) - radius) / width);
}

float flare_spray(V2 at, float age, int count, float width, float fall)
{
    float strength = 0;
    const float before = greater(age - 0.22F, 0);
    for (int i = 0; i < count; i++) {
        const V2 flight = flare_turned((V2){0.62F + 0.27F * kit_jitter(i, 1), 0},
                                       ((float)i + 0.5F * kit_jitter(i, 2)) / (float)count);
        const V2 head = flare_scaled(flight, sqrtf(age));
        const V2 tail = flare_scaled(flight, sqrtf(before));
        strength = greater(strength, flare_streak(at, (V2){tail.x, tail.y + fall * before * (0.8F - before)},
                                                  (V2){head.x, head.y + fall * age * (0.8F - age)}, width));
    }
    return strength * (1.25F - age);
}

float flare_outflow(V2 at, float phase)
{
    float sum = 0;
    for (uint32_t copy = 0; copy < 2; copy++) {
        const float age = fmodf(phase + 0.5F * (float)copy, 1);
        sum += (1 - fabsf(2 * age - 1)) * flare_turbulence(flare_scaled(at, 6 - 3 * age), age, 7 * copy);
    }
    return sum;
}

Paint flare_light(Ramp ramp, float strength)
{
    const Rgb color = palette_color(ramp, 0.42F + 0.62F * strength);
    return (Paint){rgb_mix(color, (Rgb){1, 1, 1}, smoothstep(0.9F, 1.5F, strength)),
                   saturate(strength * 2.4F), 1};
}

float flare_turbulence(V2 at, float depth, uint32_t seed)
{
    return 0.55F * noise_solid(at.x, at.y, depth, seed) +
           0.3F * noise_solid(at.x * 2.1F, at.y * 2.1F, depth * 1.5F, seed + 1) +
           0.15F * noise_solid(at.x * 4.7F, at.y * 4.7F, depth * 2, seed + 2);
}

float flare_burst(V2 at, int tongues, uint32_t seed)
{
    const float radius = hypotf(at.x, at.y);
    const float turn = atan2f(at.y, at.x) / TAU + 0.5F;
    const float rough = flare_turbulence((V2){at.x * 6, at.y * 6}, 0, seed);
    const float spoke = (turn + 0.05F * (rough - 0.5F)) * (float)tongues + 1;
    const float spike = 1 - 2 * fabsf(spoke - floorf(spoke) - 0.5F);
    const float length = 0.12F + 0.33F * noise_hash((int)spoke % tongues, 0, seed);
    const float reach = 0.42F + length * spike * sqrtf(spike) + 0.12F * noise_tiled(turn, 0, 37, 1, seed);
    const float glare = saturate(1 - radius);
    return saturate(1 - radius / reach) * (0.75F + 1.1F * rough) + 0.3F * glare * glare;
}

float flare_streak(V2 at, V2 tail, V2 head, float width)
{
    const V2 run = {head.x - tail.x, head.y - tail.y};
    const V2 to = {at.x - tail.x, at.y - tail.y};
    const float along = saturate((to.x * run.x + to.y * run.y) / (run.x * run.x + run.y * run.y + 1e-9F));
    const float gap = hypotf(to.x - run.x * along, to.y - run.y * along);
    return saturate(1 - gap / width) * (0.25F + 0.75F * along);
}

static float puff_density(V2 at, float age, uint32_t seed)
{
    const float size = mix(0.45F, 1, sqrtf(age));
    const V2 within = {at.x / size, at.y / size};
    const float body = 1 - hypotf(within.x, within.y);
    const float curl = flare_turbulence((V2){within.x * 2.6F, within.y * 2.6F - age}, age * 1.5F, seed);
    return lesser(body * 3, body + 1.5F * (curl - 0.48F) - 0.3F * age);
}

Paint flare_puff(V2 at, float age, Ramp ramp, uint32_t seed)
{
    const float density = puff_density(at, age, seed);
    const float towards_light = puff_density((V2){at.x - 0.06F, at.y + 0.08F}, age, seed);
    return (Paint){palette_color(ramp, 0.66F + 0.7F * (density - towards_light)),
                   smoothstep(0, 0.55F, density) * 0.9F * (1 - age * age), 0};
}
