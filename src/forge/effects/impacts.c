#include "effects/impacts.h"

#include "effects/flare.h"
#include "props/picture.h"

/* Solid bits that fly out of a cloud of the same stuff. */
static Paint crumble(V2 at, float age, Ramp ramp, int bits, float bit_width)
{
    const Paint flying = {palette_color(ramp, 0.95F),
                          saturate(4 * flare_spray(at, age, bits, bit_width, 0.6F)), 0};
    Paint cloud = flare_puff(flare_scaled(at, 1.05F), age, ramp, (uint32_t)bits);
    cloud.color = rgb_mix(cloud.color, palette_color(ramp, 1), 0.7F * smoothstep(0.6F, 0, age));
    const Paint spurt = {
        palette_color(ramp, 1),
        saturate(3 * flare_burst(flare_scaled(at, 1.4F), bits, 2) - 0.4F) * smoothstep(0.4F, 0.1F, age), 0};
    return picture_over(spurt, picture_over(flying, cloud));
}

static Paint hit_stone(V2 at, float phase)
{
    return crumble(at, flare_age(phase), RAMP_STONE, 8, 0.045F);
}

static Paint hit_wood(V2 at, float phase)
{
    return crumble(at, flare_age(phase), RAMP_WOOD, 13, 0.035F);
}

static Paint hit_soft(V2 at, float phase)
{
    Paint puff = flare_puff(at, flare_age(phase), RAMP_SANDSTONE, 5);
    puff.alpha *= 0.8F;
    return puff;
}

static Paint hit_metal(V2 at, float phase)
{
    const float age = flare_age(phase);
    const float star = flare_rays(flare_turned(at, 0.04F), 5, 0.95F, 0.11F) + 1.4F * flare_glare(at, 0.5F);
    return flare_light(RAMP_BRASS, 1.3F * star * smoothstep(0.5F, 0.05F, age) +
                                       1.5F * flare_spray(at, age, 11, 0.035F, 0.5F));
}

static Paint hit_glass(V2 at, float phase)
{
    enum { GLINTS = 11 };
    const float age = flare_age(phase);
    float strength = flare_rays(at, 7, 0.8F, 0.06F) * smoothstep(0.4F, 0.05F, age);
    for (int i = 0; i < GLINTS; i++) {
        const V2 flown =
            flare_turned((V2){(0.5F + 0.25F * kit_jitter(i, 4)) * sqrtf(age), 0}, 0.382F * (float)i);
        const float twinkle = 0.6F + 0.4F * sinf(14 * age + 2.4F * (float)i);
        strength += (1.3F - age) *
                    flare_rays((V2){at.x - flown.x, at.y - flown.y + 0.1F * age}, 4, 0.17F * twinkle, 0.05F);
    }
    return flare_light(RAMP_SILVER, 1.2F * strength);
}

/* A jet between the two walls of a crown, over a ring that spreads on the surface. */
static Paint hit_water(V2 at, float phase)
{
    enum { JETS = 15 };
    const float surface = -0.83F;
    const float age = flare_age(phase);
    const V2 p = {at.x, at.y - surface};
    float spray = 0;
    for (int i = 0; i < JETS; i++) {
        const float lean = 2 * (float)i / (JETS - 1) - 1;
        const float peak = (0.55F + 1.05F * expf(-14 * lean * lean)) * (0.85F + 0.15F * kit_jitter(i, 5));
        const float lag = greater(age - 0.3F, 0) * 0.9F;
        const float rise = sinf(TAU / 2 * powf(age / 1.05F, 0.6F));
        const V2 head = {0.7F * lean * sqrtf(age), peak * rise};
        const V2 tail = {head.x * (0.25F + lag), head.y * lag};
        spray = greater(spray, flare_streak(p, head, tail, 0.09F * (1.2F - age)));
        spray = greater(spray, 1.5F * flare_glare((V2){p.x - head.x, p.y - head.y}, 0.075F));
    }
    const float froth = flare_turbulence((V2){p.x * 13, p.y * 7 - 3 * age}, age, 6);
    const float ripple = flare_ring((V2){p.x, p.y * 5}, 0.7F * sqrtf(age), 0.12F) * (1 - age);
    const float cover = saturate(4.5F * spray * froth + ripple);
    return (Paint){rgb_mix(palette_color(RAMP_WATER, 0.85F), (Rgb){1, 1, 1}, saturate(1.4F * spray)),
                   cover * smoothstep(1.25F, 0.5F, age), 0};
}

/* Black oil, which shows against a pale body, round a few hot sparks, which show in the dark. */
static Paint hit_monster(V2 at, float phase)
{
    const float age = flare_age(phase);
    const float burst = flare_burst(flare_scaled(at, 2.2F + 2 * age), 7, 9) * smoothstep(0.5F, 0.1F, age);
    const float splash = flare_burst(flare_scaled(at, 1.1F), 9, 4) * smoothstep(0.7F, 0.2F, age);
    const Paint oil = {palette_color(RAMP_IRON, 0.05F),
                       saturate(4 * splash + 5 * flare_spray(flare_turned(at, 0.03F), age, 11, 0.085F, 0.5F)),
                       0};
    return picture_over(flare_light(RAMP_FLAME, burst + 0.9F * flare_spray(at, age, 9, 0.04F, 0.4F)), oil);
}

/* A monster's bolt keeps its colour as it breaks, so that it is not taken for the player's fire. */
static Paint bolt_burst(V2 at, float phase)
{
    const float age = flare_age(phase);
    return flare_light(RAMP_MENACE, 0.8F * (1 - age) * flare_ring(at, 0.75F * sqrtf(age), 0.12F) +
                                        flare_glare(at, 0.6F) * smoothstep(0.5F, 0, age));
}

static Paint glint(V2 at, float phase)
{
    const float size = sinf(TAU / 2 * flare_age(phase));
    const V2 p = flare_turned(at, phase / 8);
    return flare_light(RAMP_SILVER, 1.3F * flare_rays(p, 4, size, 0.13F) + flare_glare(p, 0.45F * size));
}

static Paint droplet(V2 at, float phase)
{
    const float wobble = 1 + 0.18F * sinf(TAU * phase);
    const V2 p = {at.x * wobble, at.y / wobble};
    return (Paint){palette_color(RAMP_WATER, 0.85F + flare_glare((V2){p.x + 0.2F, p.y - 0.2F}, 0.7F)),
                   0.85F * smoothstep(0.7F, 0.5F, hypotf(p.x, p.y)), 0};
}

static Paint ember(V2 at, float phase)
{
    return flare_light(RAMP_FLAME, (1.3F + 0.4F * sinf(TAU * phase)) * flare_glare(at, 0.95F));
}

static void tumble(Model *m, KitMaterial stuff, float phase)
{
    kit_use(m, stuff);
    model_roll(m, 180 * phase);
    model_pitch(m, 25 + 180 * phase);
}

static void chip_stone(Model *m, float phase)
{
    tumble(m, KIT_STONE, phase);
    model_plate(m, KIT_ORIGIN, 4, 1.8F,
                OUTLINE({-4.5F, -1}, {-1, -3.5F}, {4.4F, -1.5F}, {3, 2.8F}, {-2, 3.4F}));
}

static void chip_wood(Model *m, float phase)
{
    tumble(m, KIT_WOOD, phase);
    m->material.tone = 0.85F;
    model_plate(m, KIT_ORIGIN, 1.4F, 0.5F,
                OUTLINE({-5.4F, 0}, {-1, -1.1F}, {5.4F, -0.4F}, {2, 0.3F}, {3.5F, 1.1F}, {-2, 0.9F}));
}

static void chip_glass(Model *m, float phase)
{
    tumble(m, KIT_SILVER, phase);
    model_use(m, (Material){RAMP_SILVER, 0.8F, .metal = 2.4F, .wear = 2, .glow = 0.3F});
    model_plate(m, KIT_ORIGIN, 0.9F, 0.4F, OUTLINE({-4.5F, -2.4F}, {5.2F, -0.6F}, {-2, 3.2F}));
}

/* Sizes and counts must agree with catalogue/effect_sprites.json. */
static const PictureRecipe impacts[] = {
    {"sprites/hit_stone.png", 72, 72, 6, .rule = hit_stone},
    {"sprites/hit_wood.png", 72, 72, 6, .rule = hit_wood},
    {"sprites/hit_soft.png", 56, 56, 6, .rule = hit_soft},
    {"sprites/hit_metal.png", 72, 72, 6, .rule = hit_metal},
    {"sprites/hit_glass.png", 72, 72, 6, .rule = hit_glass},
    {"sprites/hit_water.png", 80, 96, 8, .rule = hit_water},
    {"sprites/hit_monster.png", 88, 88, 6, .rule = hit_monster},
    {"sprites/bolt_burst.png", 72, 72, 6, .rule = bolt_burst},
    {"sprites/glint.png", 48, 48, 6, .rule = glint},
    {"sprites/droplet.png", 16, 16, 6, .rule = droplet},
    {"sprites/ember.png", 16, 16, 6, .rule = ember},
    {"sprites/chip_stone.png", 22, 22, 6, .build = chip_stone},
    {"sprites/chip_wood.png", 22, 22, 6, .build = chip_wood},
    {"sprites/chip_glass.png", 22, 22, 6, .build = chip_glass},
};

bool impacts_forge(const Forge *forge)
{
    return picture_of_recipes(forge, impacts, KIT_COUNT(impacts));
}
