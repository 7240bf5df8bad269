#include "textures/eclipse.h"

#include "common/palette.h"

Rgb tex_add_corona(Rgb color, Point p, float pixel)
{
    const float out = fmaxf(norm(p) - 1, 0);
    const float turns = bearing(p) + 0.008F * out * sinf(2 * TAU * bearing(p));
    const float streamers = noise_fractal(turns, 0, 9, 1, 2, 91);
    const float threads = noise_fractal(turns, out * 0.03F, 70, 8, 2, 92);
    const float reach = 0.14F + 0.85F * streamers * streamers + 0.3F * threads;
    const float heat = 0.75F * expf(-out / reach) + 0.45F * expf(-out * 11);
    const float bead = norm(from(p, 0.72F, -0.72F)); /* where the sun all but gets out */
    color = rgb_add(color, rgb_scale(rgb_hex(0x2c6858), 0.7F * expf(-out * 0.55F)));
    color = rgb_mix(color, palette_color(RAMP_AMBER, 0.45F + 0.5F * heat), saturate(1.35F * heat));
    color = rgb_mix(color, rgb_hex(0x020609), saturate(0.5F - circle(p, 1) / pixel));
    return rgb_mix(color, rgb_hex(0xfffcec), saturate(1.7F * expf(-bead * 13)));
}

/* Signed, in degrees. They stand in clusters, none of them in the sun's path. */
static float stack_distance(int stack, float azimuth, float height)
{
    const int cluster = stack / 6;
    const float place = (float)(stack % 6) - 2.5F;
    const float x =
        repeat(azimuth - 26 - 47 * (float)cluster - 22 * noise_hash(cluster, 0, 93) - 1.5F * place, 360);
    const float top = (7.5F - 2.4F * fabsf(place)) * (0.35F + 0.8F * noise_hash(stack, 1, 93));
    const float half = 0.45F + 0.6F * noise_hash(stack, 2, 93);
    const float leaning = fabsf(x - 0.06F * place * height);
    return fmaxf(leaning - half + 0.04F * height, (height - top + 2.2F * leaning) * 0.4F);
}

Rgb tex_add_sea(Rgb color, const SeaColors *sea, float azimuth, float elevation, float pixel)
{
    enum { STACKS = 42 };
    const float down = fmaxf(-elevation, 0);
    const float ripple = noise_fractal(azimuth / 360 + 1, logf(down + 0.6F) / 8 + 1, 150, 220, 2, 94);
    if (elevation < 0) {
        const float path = repeat(azimuth, 360) / (3.5F + 0.45F * down);
        color = rgb_mix(sea->horizon, sea->deep,
                        saturate(0.35F + 0.65F * smoothstep(0, 7, down) + 0.5F * (0.5F - ripple)));
        color =
            rgb_mix(color, sea->glitter, expf(-path * path - 0.05F * down) * smoothstep(0.35F, 0.7F, ripple));
    }
    for (int stack = 0; stack < STACKS && fabsf(elevation) < 9; stack++) {
        const float distance =
            stack_distance(stack, azimuth + (elevation < 0 ? ripple - 0.5F : 0), fabsf(elevation));
        const Rgb salt = rgb_mix(sea->horizon, sea->deep,
                                 0.5F + 0.35F * noise_hash(stack, 3, 93) + (elevation < 0 ? 0.2F : 0));
        color = rgb_mix(color, salt, saturate(0.5F - distance / pixel) * (elevation < 0 ? 0.5F : 1));
    }
    return color;
}
