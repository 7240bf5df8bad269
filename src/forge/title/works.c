/* The second chapter's picture: a catwalk over the melt, before the great wheels and the furnace. */
#include "title/monastery.h"

static const float DECK = 2.2F;

static void add_wheel(Nearest *nearest, V3 p, float radius, Skin skin)
{
    const Point face = pt(p.x, p.z);
    const float r = norm(face);
    const float bound = greater(r - radius - 0.4F, fabsf(p.y) - 0.7F);
    if (bound > 0.5F) { /* spares the trigonometry */
        add(nearest, bound, skin, p);
        return;
    }
    const float rim = greater(cog(face, 2 * (int)(radius * 3), radius, 0.55F), radius * 0.8F - r);
    const Point spoke = spoked(face, 8);
    const float web = lesser(
        fabsf(spoke.x) - 0.04F * radius,
        outline(circle(from(spoked(turned(face, 0.0625F), 8), 0, 0.61F * radius), 0.19F * radius), 0.06F));
    add(nearest, greater(rim, fabsf(p.y) - 0.35F), skin, p);
    add(nearest, greater(greater(web, r - radius * 0.82F), fabsf(p.y) - 0.18F), skin, p);
    add(nearest, greater(r - radius * 0.17F, fabsf(p.y) - 0.6F), SKIN_TRIM, p);
    add(nearest, norm(pt(norm(from(spoked(face, 24), 0, 0.87F * radius)), p.y + 0.33F)) - 0.11F, SKIN_IRON,
        p);
}

static Nearest wheels(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    add_wheel(&nearest, at(p, -9.5F, 0, 5), 6.5F, SKIN_BRASS);
    add_wheel(&nearest, at(p, -2.9F, 0, 13.2F), 4, SKIN_BRASS);
    add_wheel(&nearest, at(p, 13.2F, 0, 2.4F), 4, SKIN_BRASS);
    add_wheel(&nearest, at(p, 13, 0, 12.2F), 5.8F, SKIN_BRASS);
    return nearest;
}

static Nearest furnace_wall(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const float mouth = arch(pt(p.x, 5 - p.z), 3.3F, 0);
    add(&nearest, greater(-p.y, -mouth), SKIN_STONE, p);
    add(&nearest, greater(outline(mouth - 0.5F, 0.5F), -p.y - 0.5F), SKIN_TRIM, p);
    add(&nearest, 1.5F - p.y, SKIN_MELT, at(p, 0, 0, -1));
    add(&nearest,
        greater(norm(pt(lesser(fabsf(repeat(p.x, 0.8F)), fabsf(repeat(p.z, 1.1F))), p.y)) - 0.08F,
                6.4F - p.z),
        SKIN_IRON, p);
    const Point pipe = pt(repeat(p.x, 2.6F), p.y + 0.8F);
    const float flange = greater(circle(pipe, 0.62F), fabsf(repeat(p.z, 3)) - 0.12F);
    add(&nearest, greater(lesser(circle(pipe, 0.45F), flange), 4.2F - fabsf(p.x)), SKIN_ROOF, p);
    return nearest;
}

static Nearest catwalk(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const V3 q = v3(repeat(p.x, 1.5F), fabsf(p.y) - 0.8F, p.z - DECK);
    const float rail = norm(pt(q.y, fabsf(q.z - 0.7F) - 0.22F)) - 0.025F;
    const float span = arch(pt(repeat(p.x, 9), -q.z - 6.35F), 6, 0);
    const float lattice = lesser(fabsf(fabsf(q.x) - fabsf(repeat(q.z, 1.5F))) * 0.7F - 0.04F, span - 0.14F);
    add(&nearest, block(v3(0, p.y, q.z + 0.1F), 1, 0.9F, 0.1F), SKIN_TRIM, p);
    add(&nearest, lesser(rail, limb(q, v3(0, 0, 0), v3(0, 0, 0.95F), 0.035F, 0.035F)), SKIN_IRON, p);
    add(&nearest, v3_length(at(q, 0, 0, 1)) - 0.07F, SKIN_BRASS, p);
    add(&nearest, greater(greater(lattice, -span), greater(fabsf(q.y) - 0.06F, q.z)), SKIN_IRON, p);
    return nearest;
}

/* A ladle on chains, pouring from its lip at the origin. */
static Nearest ladle(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const Point tipped = turned(pt(p.x - 1.2F, p.z - 0.3F), 0.13F);
    const float out = norm(pt(tipped.x, p.y));
    const float bowl = greater(norm(pt(out, lesser(tipped.y + 0.4F, 0))) - 1.1F, tipped.y - 0.7F);
    add(&nearest, bowl, SKIN_BRASS, p);
    add(&nearest, norm(pt(out - 1.1F, fabsf(tipped.y - 0.1F) - 0.55F)) - 0.09F, SKIN_IRON, p);
    add(&nearest,
        greater(norm(pt(p.x - 1.2F, fabsf(p.y) - 1.2F)) - 0.06F - 0.03F * sinf(p.z * 18), 0.2F - p.z) * 0.8F,
        SKIN_IRON, p);
    add(&nearest, greater(norm(pt(p.x + 0.5F - 0.5F * expf(p.z), p.y)) - 0.13F, p.z - 0.1F) * 0.8F, SKIN_MELT,
        at(p, 0, 0, -9));
    return nearest;
}

static const Quarter WHEELS = {{-17, -0.8F, -0.1F}, {20, 0.8F, 19}, wheels};
static const Quarter FURNACE_WALL = {{-50, -1.6F, -0.1F}, {50, 2, 40}, furnace_wall};
static const Quarter CATWALK = {{-30, -1, -0.1F}, {30, 1, 3.4F}, catwalk};
static const Quarter LADLE = {{-1, -1.5F, -7}, {3, 1.5F, 14}, ladle};

static const SkinTexture SKINS[SKIN_TEXTURED_COUNT] = {
    [SKIN_STONE] = {"works_brick", 4.4F, 0},
    [SKIN_TRIM] = {"works_plate", 1.6F, 0},
    [SKIN_ROOF] = {"orrery_copper", 2.4F, 0},
};

const Scene scene_works = {
    .path = "ui/chapter_works.jpg",
    .eye = {-4.5F, -15, 2.7F},
    .yaw = 10,
    .horizon = 0.72F,
    .sky = SKY_STORM,
    .squeeze = {1, 1},
    .sun = {-0.5F, -0.6F, 0.62F},
    .sunlight = {0.12F, 0.2F, 0.36F},
    .skylight = {0.04F, 0.04F, 0.07F},
    .mist = {0.07F, 0.025F, 0.03F},
    .mist_from = 19,
    .mist_density = 0.045F,
    .scatter = 0.0005F,
    .lamp_light = 1,
    .molten = true,
    .skins = SKINS,
    .quarters = {{&monastery_lamplighter, {-0.6F, -1.5F, 2.2F}},
                 {&CATWALK, {0, -1.5F, 0}},
                 {&LADLE, {7, 1.5F, 6.2F}},
                 {&WHEELS, {0, 8, 0}},
                 {&FURNACE_WALL, {3.5F, 13, 0}}},
    .lamps = {{{3.5F, 10, 4}, {110, 40, 8}, 9, false},
              {{6.3F, 0.5F, 3.5F}, {26, 10, 2}, 4, false},
              {{-8, 3, 1}, {26, 11, 3}, 9, false}},
};
