/* The third chapter's picture: a stair over the mist, up to the great orrery, under the moon. */
#include "title/monastery.h"

static const float RISE = 0.3F; /* of the stair, to a metre along x */

/* It passes through the origin, on arches. */
static Nearest stair(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const float pitch = 4.8F;
    const float above = p.z - RISE * p.x;
    const float tread = repeat(p.x, 0.6F);
    const float steps = lesser(greater(above + RISE * tread, above - 0.1F), above + 0.1F);
    const float pier = repeat(p.x, pitch);
    const float span = lancet(pier, above + RISE * pier + 4.3F, 1.85F, 40);
    const V3 post = v3(tread, p.y - 1, above);
    add(&nearest, 0.8F * greater(greater(steps, fabsf(p.y) - 1.1F), -span), SKIN_TRIM, p);
    add(&nearest, 0.8F * greater(greater(outline(span - 0.15F, 0.17F), fabsf(p.y) - 1.22F), above + 0.3F),
        SKIN_STONE, p);
    add(&nearest,
        0.8F * lesser(limb(post, v3(0, 0, 0), v3(0, 0, 0.9F), 0.04F, 0.025F),
                      norm(pt(post.y, above - 0.9F)) - 0.05F),
        SKIN_BRASS, p);
    const V3 lamp = v3(repeat(p.x - pitch / 2, pitch), post.y, 0);
    const V3 head = v3(lamp.x, lamp.y, above + RISE * lamp.x - 1.9F);
    add(&nearest, limb(head, v3(0, 0, -2), v3(0, 0, -0.2F), 0.07F, 0.03F), SKIN_IRON, p);
    monastery_add_lantern(&nearest, head, 0.16F);
    nearest.distance = lesser(nearest.distance, 1);
    return nearest;
}

static Nearest orrery(V3 p, bool folded)
{
    static const struct {
        float radius, roll, tilt, planet_at;
        Skin planet;
    } rings[] = {{6.4F, 0.05F, 0.19F, 0.72F, SKIN_ROOF},
                 {5.3F, -0.11F, 0.15F, 0.2F, SKIN_BRASS},
                 {4.2F, 0.2F, 0.13F, 0.6F, SKIN_TRIM},
                 {3.1F, 0.3F, 0.04F, 0.1F, SKIN_COAT}};
    (void)folded;
    Nearest nearest = {v3_length(p) - 1.1F, SKIN_GATE, p};
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++) {
        const float shell = fabsf(v3_length(p) - rings[i].radius) - 0.7F;
        if (shell > 0.2F) { /* spares the trigonometry */
            add(&nearest, shell, SKIN_BRASS, p);
            continue;
        }
        const Point rolled = turned(pt(p.x, p.z), rings[i].roll);
        const Point tilted = turned(pt(rolled.y, p.y), rings[i].tilt);
        const Point face = turned(pt(rolled.x, tilted.x), rings[i].planet_at);
        const float band = greater(cog(face, (int)(rings[i].radius * 12), rings[i].radius, 0.2F),
                                   -circle(face, rings[i].radius - 0.4F));
        add(&nearest, greater(band, fabsf(tilted.y) - 0.1F), SKIN_BRASS, p);
        add(&nearest, v3_length(v3(face.x, face.y + rings[i].radius, tilted.y)) - 0.62F, rings[i].planet, p);
    }
    add(&nearest, limb(p, v3(0, 0, -7), v3(0, 0, -1), 0.5F, 0.1F), SKIN_BRASS, p);
    return nearest;
}

static Nearest observatory(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    monastery_add_tower(&nearest, p, 2.7F, 30, true);
    monastery_add_tower(&nearest, v3(fabsf(p.x) - 3.4F, p.y + 1.4F, p.z + 1.4F), 0.8F, 30, false);
    return nearest;
}

static Nearest spire(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    monastery_add_tower(&nearest, p, 1.3F, 30, false);
    return nearest;
}

static const Quarter STAIR = {{-14, -1.4F, -30}, {21, 1.4F, 9}, stair};
static const Quarter ORRERY = {{-7.2F, -7.2F, -7.2F}, {7.2F, 7.2F, 7.2F}, orrery};
static const Quarter OBSERVATORY = {{-4.6F, -3.2F, -30}, {4.6F, 3.2F, 4.6F}, observatory};
static const Quarter SPIRE = {{-1.7F, -1.7F, -30}, {1.7F, 1.7F, 5.3F}, spire};

const Scene scene_heights = {
    .path = "ui/chapter_heights.jpg",
    .eye = {-13, -11, 12.6F},
    .yaw = 47,
    .horizon = 0.78F,
    .sky = SKY_NIGHT,
    .azimuth = 60,
    .squeeze = {2.3F, 2.2F},
    .sun = {-0.75F, 0.35F, 0.55F},
    .sunlight = {0.55F, 0.65F, 1.2F},
    .skylight = {0.07F, 0.08F, 0.2F},
    .mist = {0.06F, 0.07F, 0.22F},
    .mist_from = 18,
    .mist_density = 0.005F,
    .scatter = 0.0004F,
    .lamp_light = 1,
    .skins = monastery_skins,
    .quarters = {{&monastery_lamplighter, {-4.8F, -0.4F, 11.06F}},
                 {&STAIR, {0, 0, 12.5F}},
                 {&OBSERVATORY, {23, 1, 19.5F}},
                 {&ORRERY, {23, 1, 27.5F}},
                 {&SPIRE, {-6, 20, 11}},
                 {&SPIRE, {1, 34, 12.5F}},
                 {&SPIRE, {-7, 9, 8}}},
    .lamps = {{{23, 1, 27.5F}, {70, 36, 150}, 4, false},
              {{17, -7, 22}, {90, 50, 18}, 9, false},
              {{-7.2F, 1, 12.24F}, {6, 2.8F, 0.8F}, 1, false},
              {{2.4F, 1, 15.1F}, {6, 2.8F, 0.8F}, 1, false},
              {{7.2F, 1, 16.56F}, {6, 2.8F, 0.8F}, 1, false},
              {{12, 1, 18}, {6, 2.8F, 0.8F}, 1, false}},
};
