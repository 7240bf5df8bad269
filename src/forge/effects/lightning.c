#include "effects/lightning.h"

#include "effects/flare.h"
#include "props/picture.h"

enum { BOLTS = 4, FORKS = 5, BOLT_WIDTH = 256, BOLT_HEIGHT = 512 };

/* How far a channel strays to the side at a height: straight runs between sharp turns, at every scale. */
static float stray(float y, uint32_t seed)
{
    float sum = 0;
    for (int octave = 0; octave < 5; octave++) {
        const float runs = (float)(2 << octave);
        const float along = (y + 1) * runs;
        const int run = (int)along;
        sum += (mix(noise_hash(run, octave, seed), noise_hash(run + 1, octave, seed), along - (float)run) -
                0.5F) /
               runs;
    }
    return 0.55F * sum;
}

static float channel(float off, float width)
{
    return 1.5F * expf(-off * off / (width * width)) + 0.3F * expf(-fabsf(off) / (3.5F * width));
}

static Paint bolt(V2 at, float phase)
{
    const uint32_t seed = 60 + (FORKS + 1) * (uint32_t)lroundf(phase * BOLTS);
    const float top = 0.8F;
    float strength = channel(at.x - stray(at.y, seed), 0.015F);
    for (int i = 0; i < FORKS; i++) {
        const uint32_t own = seed + 1 + (uint32_t)i;
        const float start = 0.6F - 0.22F * (float)i - 0.15F * noise_hash(0, 9, own);
        const float fallen = start - at.y;
        if (fallen > 0) {
            const float lean = (i % 2 ? 1.0F : -1.0F) * (0.3F + 0.3F * noise_hash(1, 9, own));
            const float x =
                stray(start, seed) + lean * fallen + 0.7F * (stray(at.y, own) - stray(start, own));
            strength = greater(strength, 0.8F * channel(at.x - x, 0.009F) * smoothstep(0.65F, 0, fallen));
        }
    }
    const V2 from_cloud = {at.x - 0.5F * stray(top, seed), 1.5F * (at.y - top + 0.1F)};
    const float cloud =
        0.9F * flare_glare(from_cloud, 0.44F) * flare_turbulence(flare_scaled(from_cloud, 9), 0, seed);
    const float ends = smoothstep(top + 0.05F, top - 0.2F, at.y) * smoothstep(-1, -0.8F, at.y) *
                       smoothstep(0.5F, 0.35F, fabsf(at.x));
    Paint paint = flare_light(RAMP_VIOLET, strength * ends + cloud);
    paint.glow = 0; /* a sky is never lit, and needs no mask */
    return paint;
}

bool lightning_forge(const Forge *forge)
{
    return picture_of_rule(forge, "textures/sky_bolts.png", bolt, BOLT_WIDTH, BOLT_HEIGHT, BOLTS);
}
