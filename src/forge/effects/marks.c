#include "effects/marks.h"

#include "effects/flare.h"
#include "props/picture.h"

/* A mark's frames are different marks, and not an animation. */
enum { VARIANTS = 4 };

static uint32_t variant(float phase)
{
    return 11 * (uint32_t)lroundf(phase * VARIANTS);
}

static float turn_of(V2 at)
{
    return atan2f(at.y, at.x) / TAU + 0.5F;
}

/* The distance from the centre, stretched by an outline with this many lobes. */
static float ragged(V2 at, int lobes, float roughness, uint32_t seed)
{
    return hypotf(at.x, at.y) *
           (1 + 2 * roughness * (noise_fractal(turn_of(at), 0, lobes, 1, 3, seed) - 0.5F));
}

/* The strength of hairlines that wander out from the centre. */
static float cracks(V2 at, int count, float width, uint32_t seed)
{
    const float radius = hypotf(at.x, at.y);
    float strength = 0;
    for (int i = 0; i < count; i++) {
        const float wander = 0.05F * noise_solid(radius * 5, (float)i * 3, 0, seed);
        const V2 p = flare_turned(at, ((float)i + 0.7F * noise_hash(i, 0, seed)) / (float)count + wander);
        const float length = 0.6F + 0.35F * noise_hash(i, 1, seed);
        strength = greater(strength, flare_streak(p, (V2){length, 0}, (V2){0, 0}, width));
    }
    return saturate(2 * strength);
}

static Paint soot(float cover)
{
    return (Paint){palette_color(RAMP_IRON, 0.02F), cover, 0};
}

/* Freshly broken stuff round a black hole, lit from above as the textures are. Pale and dark together show on
 * any wall. */
static Paint crater(V2 at, float reach, Ramp ramp, uint32_t seed)
{
    const float radius = hypotf(at.x, at.y) + 1e-6F;
    const float grain = flare_turbulence(flare_scaled(at, 9), 0, seed) - 0.5F;
    const Paint bowl = {palette_color(ramp, 0.68F - 0.26F * at.y / radius + 0.5F * grain),
                        smoothstep(0.62F, 0.54F, reach), 0};
    const Paint smudge = soot(0.6F * smoothstep(0.95F, 0.45F, radius));
    return picture_over(soot(smoothstep(0.33F, 0.24F, ragged(at, 5, 0.2F, seed))),
                        picture_over(bowl, smudge));
}

static Paint mark_stone(V2 at, float phase)
{
    const uint32_t seed = variant(phase);
    return picture_over(soot(0.7F * cracks(at, 4, 0.045F, seed)),
                        crater(at, ragged(at, 7, 0.5F, seed + 1), RAMP_STONE, seed));
}

/* Wood splits along its grain, in long splinters that are paler and warmer than its weathered face. */
static Paint mark_wood(V2 at, float phase)
{
    const uint32_t seed = variant(phase);
    const float fibre = noise_solid(at.x * 13, at.y > 0 ? 0 : 5, 0, seed);
    const float reach = fabsf(at.x) * 2.2F + fabsf(at.y) / (0.45F + 0.65F * fibre);
    const Paint splinters = {
        rgb_mix(palette_color(RAMP_WOOD, 0.6F + 0.5F * fibre), palette_color(RAMP_AMBER, 0.6F), 0.4F),
        smoothstep(1.05F, 0.9F, reach), 0};
    return picture_over(
        soot(smoothstep(0.26F, 0.18F, hypotf(at.x * 1.3F, at.y * 0.85F))),
        picture_over(splinters, soot(0.5F * smoothstep(0.95F, 0.4F, hypotf(at.x * 1.5F, at.y)))));
}

static Paint mark_metal(V2 at, float phase)
{
    const uint32_t seed = variant(phase);
    return crater(at, 1.1F * ragged(at, 9, 0.18F, seed + 1), RAMP_IRON, seed);
}

static Paint mark_glass(V2 at, float phase)
{
    const uint32_t seed = variant(phase);
    const float web = flare_ring((V2){ragged(at, 9, 0.3F, seed), 0}, 0.4F, 0.03F);
    const float crushed = smoothstep(0.26F, 0.1F, ragged(at, 11, 0.5F, seed));
    const Paint frost = {palette_color(RAMP_SILVER, 0.92F),
                         0.9F * saturate(cracks(at, 9, 0.028F, seed) + 0.7F * web + crushed), 0};
    return picture_over(soot(smoothstep(0.1F, 0.06F, hypotf(at.x, at.y))), frost);
}

static Paint mark_scorch(V2 at, float phase)
{
    const uint32_t seed = variant(phase);
    const float radius = hypotf(at.x, at.y);
    const float blotch = flare_turbulence(flare_scaled(at, 5), 0, seed);
    const float streaked = mix(radius, ragged(at, 19, 0.55F, seed), smoothstep(0.1F, 0.5F, radius));
    return soot(0.9F * smoothstep(0.9F, 0.2F, streaked + 0.4F * (blotch - 0.5F)) *
                smoothstep(1, 0.8F, radius));
}

static Paint mark_oil(V2 at, float phase)
{
    enum { DROPS = 12 };
    const uint32_t seed = variant(phase);
    float depth = 0.52F - ragged(at, 4, 0.5F, seed);
    for (int i = 0; i < DROPS; i++) {
        const V2 drop = flare_turned((V2){0.55F + 0.33F * noise_hash(i, 0, seed), 0}, noise_hash(i, 1, seed));
        depth = greater(depth, 0.02F + 0.06F * noise_hash(i, 2, seed) - hypotf(at.x - drop.x, at.y - drop.y));
    }
    const float sheen = smoothstep(0.5F, 0.75F, flare_turbulence(flare_scaled(at, 3), 0, seed));
    return (Paint){palette_color(RAMP_WATER, 0.2F * sheen), 0.85F * smoothstep(-0.01F, 0.03F, depth), 0};
}

static Paint mark_shadow(V2 at, float phase)
{
    (void)phase;
    return (Paint){.alpha = smoothstep(0.97F, 0.35F, hypotf(at.x, at.y))};
}

/* Sizes must agree with catalogue/effect_sprites.json. */
static const PictureRecipe marks[] = {
    {"sprites/mark_stone.png", 48, 48, VARIANTS, .rule = mark_stone},
    {"sprites/mark_wood.png", 48, 48, VARIANTS, .rule = mark_wood},
    {"sprites/mark_metal.png", 48, 48, VARIANTS, .rule = mark_metal},
    {"sprites/mark_glass.png", 64, 64, VARIANTS, .rule = mark_glass},
    {"sprites/mark_scorch.png", 128, 128, VARIANTS, .rule = mark_scorch},
    {"sprites/mark_oil.png", 96, 96, VARIANTS, .rule = mark_oil},
    {"sprites/mark_shadow.png", 128, 128, 1, .rule = mark_shadow},
};

bool marks_forge(const Forge *forge)
{
    return picture_of_recipes(forge, marks, KIT_COUNT(marks));
}
