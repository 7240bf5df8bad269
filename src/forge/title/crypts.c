/* The first chapter's picture: the lamplighter in a boat, among the piers of the flooded crypt. */
#include "title/monastery.h"

static const float BAY = 6;
static const float SPRINGING = 3.3F;
static const float END_WALL = 15;

static Nearest undercroft(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const V3 bay = v3(repeat(p.x, BAY), repeat(p.y, BAY), p.z - SPRINGING);
    const V3 pier = v3(BAY / 2 - fabsf(bay.x), BAY / 2 - fabsf(bay.y), p.z);
    const float vault = -lesser(arch(pt(bay.x, -bay.z), 2.62F, 0.45F), arch(pt(bay.y, -bay.z), 2.62F, 0.45F));
    const float rib = lesser(lesser(pier.x, pier.y), fabsf(pier.x - pier.y) * 0.7071F);
    const float band = lesser(fabsf(bay.z) - 0.13F, lesser(fabsf(bay.z + 0.36F) - 0.04F, p.z - 0.55F));
    add(&nearest, vault, SKIN_STONE, p);
    add(&nearest, 0.8F * (norm(pt(greater(vault, 0), rib)) - 0.16F), SKIN_TRIM, p);
    add(&nearest, greater(octagon(pier) - 0.72F, band), SKIN_TRIM, p);
    const V3 wall = at(p, 0, END_WALL, 0);
    const V3 rose = v3(bay.x, wall.y, p.z - 3.7F);
    add(&nearest, -wall.y, SKIN_STONE, p);
    add(&nearest, greater(circle(pt(p.x, rose.z), 1.9F), -wall.y - 0.1F), SKIN_ROSE, rose);
    add(&nearest, greater(lancet(bay.x, p.z - 2.2F, 1.3F, 2), greater(-wall.y - 0.1F, 3 - fabsf(p.x))),
        SKIN_DOOR, v3(bay.x, p.y, p.z));
    return nearest;
}

static Nearest stair(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    for (int step = 0; step < 6; step++) {
        add(&nearest, block(p, 2.4F, 2 + 0.5F * (float)step, 1.3F - 0.22F * (float)step), SKIN_PAVING, p);
    }
    return nearest;
}

static Nearest boat(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const Point plan = turned(pt(p.x, p.y), 0.04F);
    const float hull = v3_length(v3(plan.x, fabsf(plan.y) + 3.3F, 2.6F * (p.z - 0.55F))) - 4.05F;
    const float sheer = p.z - 0.36F - 0.085F * plan.x * plan.x;
    add(&nearest, 0.5F * greater(fabsf(hull) - 0.05F, sheer), SKIN_WOOD, p);
    add(&nearest, 0.5F * greater(hull, p.z - 0.12F), SKIN_WOOD, p);
    add(&nearest, 0.6F * (norm(pt(hull, sheer)) - 0.06F), SKIN_BRASS, p);
    return nearest;
}

static Nearest hanging_lamp(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    add(&nearest, limb(p, v3(0, 0, 0.3F), v3(0, 0, 4), 0.015F, 0.015F), SKIN_IRON, p);
    monastery_add_lantern(&nearest, p, 0.17F);
    return nearest;
}

static const Quarter UNDERCROFT = {{-40, -30, -0.1F}, {60, 16, 8}, undercroft};
static const Quarter STAIR = {{-2.5F, -5, -0.1F}, {2.5F, 0, 1.4F}, stair};
static const Quarter BOAT = {{-2.6F, -1.3F, -0.1F}, {2.6F, 1.3F, 1.1F}, boat};
static const Quarter HANGING_LAMP = {{-0.3F, -0.3F, -0.3F}, {0.3F, 0.3F, 4}, hanging_lamp};

static const SkinTexture SKINS[SKIN_TEXTURED_COUNT] = {
    [SKIN_STONE] = {"crypt_slime", 1.9F, 0},   [SKIN_TRIM] = {"crypt_stone", 2.6F, 0},
    [SKIN_PAVING] = {"crypt_floor", 2.4F, 0},  [SKIN_ROSE] = {"glass_rose", 3.9F, 0.5F},
    [SKIN_DOOR] = {"crypt_niche", 2.6F, 0.5F}, [SKIN_WOOD] = {"works_planks", 0.9F, 0},
};

const Scene scene_crypts = {
    .path = "ui/chapter_crypts.jpg",
    .eye = {-1.5F, -12.3F, 1.2F},
    .yaw = 13,
    .horizon = 0.7F,
    .sky = SKY_NIGHT,
    .squeeze = {1, 1},
    .skylight = {0.05F, 0.1F, 0.14F},
    .mist = {0.03F, 0.12F, 0.15F},
    .mist_from = 9,
    .mist_density = 0.014F,
    .scatter = 0.0016F,
    .lamp_light = 1,
    .skins = SKINS,
    .quarters = {{&monastery_lamplighter, {0.5F, -3.6F, 0.12F}},
                 {&BOAT, {0.7F, -3.6F, 0}},
                 {&STAIR, {0, 15, 0}},
                 {&HANGING_LAMP, {6, 0, 2.7F}},
                 {&HANGING_LAMP, {12, 6, 2.7F}},
                 {&HANGING_LAMP, {-6, 6, 2.7F}},
                 {.quarter = &UNDERCROFT}},
    .lamps = {{{0, 11.5F, 3.4F}, {9, 12, 34}, 4, true},
              {{6, 0, 2.7F}, {7, 3.2F, 0.9F}, 0.5F, false},
              {{12, 6, 2.7F}, {7, 3.2F, 0.9F}, 0.5F, false},
              {{-6, 6, 2.7F}, {7, 3.2F, 0.9F}, 0.5F, false},
              {{6.5F, -6, 0.6F}, {0.8F, 5, 4}, 2, false},
              {{-5, -3, 0.6F}, {0.6F, 3.6F, 3}, 2, false},
              {{0.3F, -9.5F, 1}, {1, 4, 4.5F}, 3, false}},
};
