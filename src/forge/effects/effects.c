#include "effects/effects.h"

#include "effects/flare.h"
#include "props/pickups.h"
#include "props/picture.h"

static Paint prism_bolt(V2 at, float phase)
{
    const V2 spun = flare_turned(at, phase / 3);
    const float core = flare_glare(at, 0.5F) + 0.45F * flare_glare(at, 1) + flare_rays(spun, 3, 0.98F, 0.17F);
    return picture_over(
        flare_light(RAMP_VIOLET, core),
        flare_light(RAMP_LAPIS, 1.2F * flare_rays(flare_turned(spun, 0.5F), 3, 0.72F, 0.16F)));
}

static Paint sparks(V2 at, float phase)
{
    const float age = flare_age(phase);
    return flare_light(RAMP_FLAME, 1.3F * flare_spray(at, age, 13, 0.05F, 0.5F) +
                                       1.6F * flare_glare(at, 0.55F) * smoothstep(0.45F, 0, age));
}

static Paint smoke(V2 at, float phase)
{
    return flare_puff(at, flare_age(phase), RAMP_STONE, 3);
}

static Paint dust(V2 at, float phase)
{
    const float age = flare_age(phase);
    const Paint chips = {palette_color(RAMP_SANDSTONE, 0.8F),
                         saturate(3 * flare_spray(at, age, 7, 0.04F, 0.6F)), 0};
    const float flash = flare_burst(flare_scaled(at, 1.7F), 6, 2) * smoothstep(0.35F, 0.05F, age);
    return picture_over(flare_light(RAMP_FLAME, flash),
                        picture_over(chips, flare_puff(flare_scaled(at, 1.1F), age, RAMP_BONE, 8)));
}

/* Billows fly apart; each cools from its rim inwards, and is smoke once it has. */
static Paint explosion(V2 at, float phase)
{
    enum { BILLOWS = 26 };
    const float age = mix(phase, flare_age(phase), 0.5F);
    const float size = 1 - 0.8F * expf(-age * 7);
    const float rough =
        flare_turbulence(flare_scaled((V2){at.x, at.y - 0.3F * age}, 6.5F / size), age * 2.5F, 5);
    Paint paint = flare_light(RAMP_FLAME, 0.8F * flare_glare(at, 1) * smoothstep(0.55F, 0, age));
    for (int i = 0; i < BILLOWS; i++) {
        const float outward = sqrtf(1 - (float)i / BILLOWS);
        const V2 centre = flare_turned((V2){0.54F * outward * size, 0}, 0.382F * (float)i);
        const float radius = size * (0.27F + 0.07F * kit_jitter(i, 3));
        const V2 p = {(at.x - centre.x) / radius, (at.y - centre.y - 0.12F * age * age) / radius};
        const float depth = 1 - hypotf(p.x, p.y) + 1.1F * (rough - 0.5F);
        if (depth > 0) {
            const float heat = 1.08F - 1.5F * age - 0.42F * outward + 0.5F * depth + 0.5F * (rough - 0.5F);
            const float burning = smoothstep(0.02F, 0.32F, heat);
            const Rgb soot = palette_color(RAMP_STONE, 0.24F + 0.1F * (p.y - p.x) + 0.15F * depth);
            const float cover = smoothstep(0, 0.2F + age, depth - 0.7F * smoothstep(0.55F, 1, age));
            paint = picture_over((Paint){rgb_mix(soot, palette_color(RAMP_FLAME, heat), burning),
                                         cover * smoothstep(1.1F, 0.6F, age), burning},
                                 paint);
        }
    }
    return picture_over(flare_light(RAMP_FLAME, flare_spray(at, lesser(age * 1.7F, 1.25F), 22, 0.014F, 0.1F)),
                        paint);
}

static Paint prism_burst(V2 at, float phase)
{
    static const Ramp spectrum[] = {RAMP_LAPIS, RAMP_VERDIGRIS, RAMP_CRIMSON};
    const float age = flare_age(phase);
    Paint paint = {0};
    for (int i = 0; i < KIT_COUNT(spectrum); i++) {
        const float radius = sqrtf(age) * (0.76F + 0.07F * (float)i);
        paint =
            picture_over(flare_light(spectrum[i], 0.7F * (1 - age) * flare_ring(at, radius, 0.06F)), paint);
    }
    const float flash = (flare_glare(at, 0.9F) + flare_rays(at, 6, 0.95F, 0.12F)) * smoothstep(0.7F, 0, age);
    return picture_over(flare_light(RAMP_VIOLET, 1.2F * flash + 1.3F * flare_spray(at, age, 15, 0.05F, 0)),
                        paint);
}

static Paint gate_flash(V2 at, float phase)
{
    const float age = flare_age(phase);
    const V2 slit = {at.x / mix(0.7F, 0.12F, age), at.y};
    const V2 whirl = flare_turned(at, 0.45F * hypotf(at.x, at.y) - 0.3F * age);
    const float wisps = flare_ring(at, mix(0.3F, 0.7F, age), 0.3F) *
                        smoothstep(0.4F, 0.75F, flare_turbulence(flare_scaled(whirl, 5), age, 4));
    return flare_light(RAMP_VIOLET,
                       (1.7F * flare_glare(slit, 1) + wisps + 0.3F * flare_glare(at, 1)) * (1 - age) +
                           flare_spray(whirl, age, 18, 0.022F, 0));
}

static void flask(Model *m, float phase)
{
    model_roll(m, -360 * phase);
    model_scale(m, 0.8F);
    model_move(m, v3(0, -9, 0));
    pickup_oil(m, 0);
    kit_flame(m, v3(0, 19, 0), 2.8F, 9, 2 * phase);
}

static void debris(Model *m, float phase)
{
    kit_use(m, KIT_GOLD);
    model_roll(m, 30);
    model_pitch(m, 180 * phase);
    model_gear(m, KIT_ORIGIN, KIT_Z, 5, 1.5F, 8, 45 * phase);
    model_cut(m, 0);
    model_cylinder(m, v3(0, 0, -2), v3(0, 0, 2), 1.5F);
}

/* Sizes and counts must agree with catalogue/effect_sprites.json. */
static const PictureRecipe effects[] = {
    {"sprites/prism_bolt.png", 64, 64, 6, .rule = prism_bolt},
    {"sprites/sparks.png", 72, 72, 6, .rule = sparks},
    {"sprites/smoke.png", 72, 72, 8, .rule = smoke},
    {"sprites/dust.png", 56, 56, 6, .rule = dust},
    {"sprites/explosion.png", 192, 192, 12, .rule = explosion},
    {"sprites/prism_burst.png", 112, 112, 7, .rule = prism_burst},
    {"sprites/gate_flash.png", 128, 128, 8, .rule = gate_flash},
    {"sprites/flask.png", 68, 68, 8, .build = flask},
    {"sprites/debris.png", 22, 22, 6, .build = debris},
};

bool effects_forge(const Forge *forge)
{
    return picture_of_recipes(forge, effects, KIT_COUNT(effects));
}
