/* The last chapter's picture: a sand bar that leads out to the black sun, past the unbuilt abbey. */
#include "title/monastery.h"

static Nearest sand_bar(V3 p, bool folded)
{
    (void)folded;
    const float aside = (p.x - 2.2F * sinf(p.y * 0.17F)) / 3.4F;
    const float height =
        0.16F * (1 - aside * aside) + 0.2F * (noise_solid(p.x * 0.5F, p.y * 0.7F, 0, 21) - 0.6F);
    return (Nearest){0.9F * (p.z - height), SKIN_PAVING, p};
}

/* An arcade along x, built less and less high towards its end, in scaffolding. */
static Nearest abbey(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const float bay = repeat(p.x, 4.4F);
    const float openings =
        lesser(lancet(bay, p.z - 3.6F, 1.5F, 9), lancet(repeat(p.x - 1.1F, 2.2F), p.z - 9, 0.55F, 1.6F));
    const float built = 3.2F - 0.85F * p.x;
    const float top = greater(
        p.z - 0.6F * floorf((built + noise_hash((int)floorf(p.x / 0.9F), 0, 22) * 1.6F) / 0.6F), p.x - 2.9F);
    const float unbuilt = lesser(top, 0.15F + greater(p.z - built - 1.8F, 0) * 0.6F);
    add(&nearest, greater(greater(fabsf(p.y) - 0.6F, -openings), unbuilt), SKIN_STONE, p);
    add(&nearest,
        greater(greater(fabsf(p.y) - 0.75F, outline(openings - 0.14F, 0.16F)),
                greater(p.x - 2.2F, p.z - built - 4.5F) * 0.7F),
        SKIN_TRIM, p);
    const V3 pole = v3(repeat(p.x - 1.1F + 0.03F * p.z, 2.2F), p.y + 1.3F, repeat(p.z + 0.02F * p.x, 2.3F));
    const float poles = norm(pt(lesser(fabsf(pole.x), fabsf(pole.z)), pole.y)) - 0.055F;
    add(&nearest, greater(poles, 0.7F * greater(fabsf(p.z - built) - 4.2F, p.x - 1.6F)), SKIN_WOOD, p);
    return nearest;
}

static Nearest salt_spires(V3 p, bool folded)
{
    static const struct {
        float x, y, lean, radius, height;
    } crystals[] = {{0, 0, 0.06F, 0.6F, 5.6F},           {-0.8F, -0.3F, -0.2F, 0.45F, 3.3F},
                    {0.9F, -0.2F, 0.28F, 0.42F, 3.9F},   {0.1F, -0.9F, 0.1F, 0.36F, 1.9F},
                    {-1.3F, -0.8F, -0.55F, 0.25F, 1.2F}, {1.5F, -0.7F, 0.6F, 0.25F, 1.4F}};
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    for (size_t i = 0; i < sizeof crystals / sizeof *crystals; i++) {
        const V3 q = at(p, crystals[i].x + crystals[i].lean * p.z, crystals[i].y, 0);
        const float out = greater(fabsf(q.x), 0.5F * fabsf(q.x) + 0.866F * fabsf(q.y));
        add(&nearest,
            0.8F * greater(out - crystals[i].radius, 0.9F * out + 0.4F * (q.z - crystals[i].height)),
            SKIN_DOOR, p);
    }
    return nearest;
}

static Nearest lighthouse(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const float out = octagon(p);
    add(&nearest, greater(out - 2.1F + 0.065F * p.z, p.z - 14), SKIN_STONE, p);
    add(&nearest, lesser(box(pt(out, p.z - 14), 1.8F, 0.2F), box(pt(out, p.z), 3.2F, 1)), SKIN_TRIM, p);
    monastery_add_lantern(&nearest, at(p, 0, 0, 15.3F), 1.1F);
    return nearest;
}

static const Quarter SAND_BAR = {{-7, -20, -0.1F}, {7, 50, 0.3F}, sand_bar};
static const Quarter ABBEY = {{-22, -1.5F, -0.1F}, {3, 0.9F, 24}, abbey};
static const Quarter SALT_SPIRES = {{-2.4F, -1.5F, -0.1F}, {2.8F, 0.9F, 5.7F}, salt_spires};
static const Quarter LIGHTHOUSE = {{-3.3F, -3.3F, -0.1F}, {3.3F, 3.3F, 17.7F}, lighthouse};

static const SkinTexture SKINS[SKIN_TEXTURED_COUNT] = {
    [SKIN_STONE] = {"far_ashlar", 3, 0}, [SKIN_TRIM] = {"far_salt", 1.8F, 0},
    [SKIN_PAVING] = {"far_sand", 2, 0},  [SKIN_DOOR] = {"far_crust", 2, 0},
    [SKIN_WOOD] = {"far_planks", 1, 0},
};

const Scene scene_far_side = {
    .path = "ui/chapter_far_side.jpg",
    .eye = {-1, -16, 1.5F},
    .horizon = 0.78F,
    .sky = SKY_ECLIPSE,
    .azimuth = 170,
    .squeeze = {1.75F, 1.75F},
    .sun = {0.75F, 0.3F, 0.3F},
    .sunlight = {2.4F, 1.5F, 0.5F},
    .skylight = {0.1F, 0.24F, 0.27F},
    .mist = {0.1F, 0.27F, 0.22F},
    .mist_from = 26,
    .mist_density = 0.001F,
    .scatter = 0.0004F,
    .lamp_light = 1,
    .skins = SKINS,
    .quarters = {{&monastery_lamplighter, {-1.9F, -4.6F, 0.12F}},
                 {.quarter = &SAND_BAR},
                 {&ABBEY, {-7.5F, 8, 0}},
                 {&SALT_SPIRES, {7, -3, 0}},
                 {&SALT_SPIRES, {13.5F, 14, -1.4F}},
                 {&SALT_SPIRES, {-8, -5, -2.6F}},
                 {&LIGHTHOUSE, {21, 44, 0}}},
    .lamps = {{{21, 41, 15.3F}, {60, 36, 10}, 2, false},
              {{-11, 3, 1.5F}, {26, 15, 4}, 4, false},
              {{4.5F, -5.5F, 1}, {2, 8, 6}, 3, false}},
};
