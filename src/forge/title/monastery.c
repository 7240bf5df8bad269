#include "title/monastery.h"

enum { LAMP_ROWS = 4 };

static const float DECK = 0.4F;
static const float THRESHOLD = 1.6F;
static const float FIRST_LAMP = -12.5F;
static const float LAMP_SPACING = 4.4F;

static const V3 GATE_CENTRE = {0, 5.2F, 4.4F};
const V3 monastery_lantern = {0.93F, 0, 1.8F};

static V3 lamp_at(int row)
{
    return v3(3.3F, FIRST_LAMP + LAMP_SPACING * (float)row, 2.75F);
}

void monastery_add_tower(Nearest *nearest, V3 p, float radius, float height, bool domed)
{
    const float out = octagon(p);
    const float storey = repeat(p.z + 1.05F, 2.1F);
    const float across = lesser(lesser(fabsf(p.x), fabsf(p.y)), fabsf(fabsf(p.x) - fabsf(p.y)) * 0.7071F);
    const float window = lancet(across, storey - 0.1F, radius * 0.17F, 0.62F);
    const float ends = greater(p.z, -p.z - height);
    add(nearest, greater(greater(out - radius, ends), -window), SKIN_STONE, p);
    add(nearest, greater(out - radius + 0.12F, ends), SKIN_WINDOW, at(p, 0, radius * 40, 0));
    add(nearest, greater(greater(out - radius - 0.1F, fabsf(repeat(p.z, 2.1F)) - 0.1F), ends - 0.1F),
        SKIN_TRIM, p);
    add(nearest, greater(out - radius - 0.22F, fabsf(p.z) - 0.16F), SKIN_TRIM, p);
    const float tip = domed ? radius * 1.3F : radius * 3.3F;
    if (domed) {
        const float dome = greater(v3_length(at(p, 0, 0, radius * 0.3F)) - radius * 1.02F, -p.z);
        add(nearest, dome, SKIN_ROOF, p);
        add(nearest, greater(dome - 0.06F, across - 0.04F), SKIN_BRASS, p);
    } else {
        add(nearest, spike(out, p.z, radius + 0.05F, tip), SKIN_ROOF, p);
        const V3 corner = v3(fabsf(p.x) - radius * 0.82F, fabsf(p.y) - radius * 0.82F, p.z);
        add(nearest, spike(octagon(corner), p.z, radius * 0.22F, radius * 1.4F), SKIN_STONE, p);
    }
    add(nearest,
        lesser(limb(p, v3(0, 0, tip - 0.3F), v3(0, 0, tip + 0.8F), 0.07F, 0.015F),
               v3_length(at(p, 0, 0, tip + 0.1F)) - 0.13F),
        SKIN_BRASS, p);
}

/* Beyond x = `flat` the ground curls up round an axis `radius` above the lake, and on overhead. */
static V3 uncurl(V3 p, float flat, float radius)
{
    const Point q = pt(fabsf(p.x) - flat, radius - p.z);
    if (q.x < 0 && q.y > 0) {
        return p;
    }
    const float angle = atan2f(q.x, q.y);
    return v3(copysignf(flat + radius * (angle < 0 ? angle + TAU : angle), p.x), p.y, radius - norm(q));
}

/* A cloister on a viaduct, with a tower at every `pitch` metres. */
static Nearest wing(V3 p, float pitch, float length, float tallest, uint32_t seed)
{
    Nearest nearest = NOTHING_NEAR(p);
    const float end = fabsf(p.x) - length;
    const float span = lancet(repeat(p.x, pitch / 3), p.z + 0.3F, pitch / 6 - 0.3F, 9);
    const float walls = greater(greater(fabsf(p.y) - 0.9F, fabsf(p.z - 0.4F) - 3), end);
    const float window = greater(lancet(repeat(p.x, pitch / 8), p.z - 2.6F, 0.2F, 0.65F), 1.5F - p.z);
    add(&nearest, greater(walls, -lesser(span, window)), SKIN_STONE, p);
    add(&nearest, greater(walls + 0.12F, 1.6F - p.z), SKIN_WINDOW, p);
    add(&nearest, greater(block(v3(0, p.y, fabsf(p.z - 2.4F) - 1), 1, 1.05F, 0.13F), end), SKIN_TRIM, p);
    add(&nearest, greater(spike(fabsf(p.y), p.z - 3.5F, 1, 1.3F), end), SKIN_ROOF, p);
    add(&nearest, greater(block(v3(0, p.y, p.z + 2.7F), 1, 1.1F, 0.22F), end), SKIN_TRIM, p);
    const V3 pier = v3(repeat(p.x - pitch / 6, pitch / 3), p.y + 1, p.z);
    add(&nearest,
        greater(lesser(block(pier, 0.13F, 0.22F, 2.7F), spike(octagon(pier), p.z - 2.7F, 0.2F, 2)), end),
        SKIN_STONE, p);
    const int last = (int)(length / pitch);
    const int index = (int)lesser(greater(roundf(fabsf(p.x) / pitch), 1), (float)last);
    const int side = p.x < 0;
    const float height = tallest * (0.66F + 0.34F * noise_hash(index, side, seed));
    const bool domed = (index + side + (int)seed) % 3 == 0;
    monastery_add_tower(&nearest, at(p, copysignf(pitch * (float)index, p.x), -0.4F, height),
                        (domed ? 1.2F : 0.8F) + 0.25F * noise_hash(index, side, seed + 1), height + 2.9F,
                        domed);
    /* Bending stretches distances, and the next tower may be taller than this one. */
    nearest.distance = lesser(nearest.distance * 0.6F, 1);
    return nearest;
}

static Nearest near_wing(V3 p, bool folded)
{
    const V3 q = at(p, 0, 8.5F, 0);
    return wing(folded ? uncurl(q, 10.5F, 13) : q, 7, 50, folded ? 6.4F : 7.6F, 2);
}

static Nearest far_wing(V3 p, bool folded)
{
    const V3 q = v3_scale(at(p, 0, 30, 0), 1 / 1.25F);
    Nearest nearest = wing(folded ? uncurl(q, 4.5F, 19) : q, 6, 55, folded ? 6.8F : 11, 7);
    nearest.distance *= 1.25F;
    return nearest;
}

static void add_portal(Nearest *nearest, V3 p, bool open)
{
    const float opening = arch(pt(p.x, 4.9F - p.z), 2, 0.7F);
    const float gable = greater(fabsf(p.x) - 3.9F, (p.z - 10.9F + fabsf(p.x) * 0.95F) * 0.72F);
    const float orders = opening - 0.3F * saturate(floorf((6.2F - p.y) / 0.35F) / 3) * 3;
    const V3 eye = at(p, 0, 0, 9.15F);
    const float front = fabsf(p.y - 6.4F) - 1.4F;
    add(nearest, greater(greater(gable, front), -orders) * 0.6F, opening < 0.95F ? SKIN_TRIM : SKIN_STONE, p);
    add(nearest, greater(outline(gable, 0.14F), front - 0.25F), SKIN_TRIM, p);
    add(nearest, greater(outline(opening - 1.15F, 0.25F), front - 0.12F), SKIN_RUNES,
        v3(opening - 1.15F, p.y, p.z - fabsf(p.x) * 0.6F));
    add(nearest, greater(circle(pt(eye.x, eye.z), 0.8F), front - 0.18F), SKIN_ROSE, eye);
    add(nearest, greater(opening - 0.1F, fabsf(p.y - 6.4F) - 0.1F), open ? SKIN_GATE : SKIN_DOOR,
        at(p, 0, 0, open ? GATE_CENTRE.z : THRESHOLD + 1.95F));
    const V3 hub = at(p, 0, 7.2F, 6.2F);
    const Point wheel = pt(hub.x, hub.z);
    const float rim = greater(cog(wheel, 44, 5.75F, 0.4F), -circle(wheel, 5.1F));
    const float spokes = greater(
        lesser(fabsf(spoked(wheel, 16).x) - 0.06F, outline(circle(wheel, 4.6F), 0.07F)), circle(wheel, 5.2F));
    const float beads = norm(pt(outline(circle(wheel, 5.32F), 0.2F), hub.y + 0.15F)) - 0.07F;
    const float studs = norm(pt(norm(from(spoked(wheel, 44), 0, 5.32F)), hub.y + 0.15F)) - 0.09F;
    add(nearest, lesser(greater(lesser(rim, spokes), fabsf(hub.y) - 0.15F), lesser(beads, studs)), SKIN_BRASS,
        p);
}

static Nearest gatehouse(V3 p, bool folded)
{
    Nearest nearest = NOTHING_NEAR(p);
    const V3 m = v3(fabsf(p.x), p.y, p.z);
    add_portal(&nearest, p, folded);
    monastery_add_tower(&nearest, at(m, 4.35F, 5.1F, 6.9F), 0.72F, 7, false);
    for (int step = 0; step < 6; step++) {
        const float below = (float)step;
        add(&nearest, block(at(p, 0, 6, 0), 4.2F + 0.3F * below, 2 + 0.45F * below, THRESHOLD - 0.2F * below),
            SKIN_PAVING, p);
    }
    return nearest;
}

static Nearest causeway(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    add(&nearest, block(p, 3.5F, 40, DECK), SKIN_PAVING, p);
    add(&nearest, block(v3(fabsf(p.x) - 3.3F, repeat(p.y, 1.1F), p.z), 0.22F, 0.49F, DECK + 0.12F) - 0.03F,
        SKIN_TRIM, p);
    return nearest;
}

void monastery_add_lantern(Nearest *nearest, V3 p, float size)
{
    const V3 q = v3_scale(p, 1 / size);
    const float out = greater(fabsf(q.x), fabsf(q.y));
    const float glass = greater(out - 0.62F - 0.16F * q.z, fabsf(q.z) - 1);
    const float frame =
        greater(glass - 0.08F, lesser(0.5F + 0.16F * q.z - lesser(fabsf(q.x), fabsf(q.y)), q.z + 0.85F));
    add(nearest, glass * size, SKIN_LAMP, q);
    add(nearest, lesser(frame, spike(out, q.z - 1, 1.05F, 1)) * size, SKIN_IRON, p);
}

static Nearest lamp_posts(V3 p, bool folded)
{
    (void)folded;
    const float row = lesser(greater(roundf((p.y - FIRST_LAMP) / LAMP_SPACING), 0), LAMP_ROWS - 1);
    const V3 q = v3_sub(v3(fabsf(p.x), p.y, p.z), lamp_at((int)row));
    Nearest nearest = NOTHING_NEAR(p);
    add(&nearest,
        lesser(block(at(q, 0, 0, -2), 0.22F, 0.22F, 0.5F), block(at(q, 0, 0, -1.5F), 0.29F, 0.29F, 0.05F)),
        SKIN_TRIM, p);
    add(&nearest,
        lesser(limb(q, v3(0, 0, -1.5F), v3(0, 0, -0.22F), 0.06F, 0.03F),
               spike(octagon(q), q.z + 1.45F, 0.15F, 0.4F)),
        SKIN_IRON, p);
    add(&nearest, lesser(v3_length(at(q, 0, 0, -0.42F)) - 0.075F, v3_length(at(q, 0, 0, 0.41F)) - 0.04F),
        SKIN_BRASS, p);
    monastery_add_lantern(&nearest, q, 0.2F);
    return nearest;
}

/* Seen from behind, in a long coat and a wide hat, with a lantern hung from a crooked pole. */
static Nearest lamplighter(V3 p, bool folded)
{
    (void)folded;
    const V3 m = v3(fabsf(p.x), p.y, p.z);
    Nearest nearest = NOTHING_NEAR(p);
    const float drop = saturate(1.15F - p.z);
    const V3 blown = v3(p.x + 0.2F * drop * drop, p.y * 1.3F, p.z);
    const float pleats = 0.022F * drop * sinf(atan2f(blown.x, blown.y) * 11);
    const float skirt = greater(norm(pt(blown.x, blown.y)) - 0.165F - 0.27F * drop + pleats,
                                greater(0.42F - 0.2F * p.x + pleats - p.z, p.z - 1.4F));
    const float cape =
        greater(limb(v3(p.x, p.y * 1.4F, p.z), v3(0, 0, 1.32F), v3(-0.02F, 0, 1.05F), 0.2F, 0.31F),
                1.14F + 0.012F * sinf(p.x * 35) - p.z);
    const float arms = lesser(lesser(limb(p, v3(0.17F, 0, 1.33F), v3(0.34F, 0, 1.1F), 0.07F, 0.06F),
                                     limb(p, v3(0.34F, 0, 1.1F), v3(0.52F, 0.05F, 1.25F), 0.06F, 0.05F)),
                              limb(p, v3(-0.2F, 0, 1.3F), v3(-0.33F, 0, 0.88F), 0.07F, 0.045F));
    add(&nearest, lesser(lesser(skirt, cape) * 0.6F, arms), SKIN_COAT, p);
    add(&nearest,
        lesser(limb(m, v3(0.1F, 0, 0.7F), v3(0.17F, 0, 0.05F), 0.085F, 0.05F),
               limb(m, v3(0.17F, 0, 0.05F), v3(0.22F, 0.14F, 0.04F), 0.055F, 0.045F)),
        SKIN_IRON, p);
    const float brim =
        greater(circle(pt(p.x, p.y), 0.29F), fabsf(p.z - 1.69F - 0.1F * p.x - 0.15F * p.y) - 0.013F);
    const float crown =
        greater(circle(pt(p.x, p.y), 0.125F - 0.15F * (p.z - 1.7F)), fabsf(p.z - 1.78F) - 0.1F);
    add(&nearest, lesser(lesser(brim, crown), v3_length(at(p, 0, 0, 1.62F)) - 0.105F), SKIN_IRON, p);
    const V3 wave = at(p, 0, 0, 0.035F * sinf(p.x * 13));
    add(&nearest,
        lesser(limb(p, v3(-0.05F, -0.03F, 1.51F), v3(0.05F, -0.03F, 1.51F), 0.075F, 0.075F),
               0.8F * limb(wave, v3(-0.05F, -0.1F, 1.5F), v3(-0.68F, -0.1F, 1.36F), 0.04F, 0.025F)),
        SKIN_SCARF, p);
    const float crook =
        greater(norm(pt(circle(pt(p.x - 0.765F, p.z - 2.08F), 0.165F), p.y)) - 0.016F, 2.02F - p.z);
    add(&nearest, lesser(limb(p, v3(0.45F, 0, 0), v3(0.6F, 0, 2.08F), 0.018F, 0.018F), crook), SKIN_BRASS, p);
    monastery_add_lantern(&nearest, v3_sub(p, monastery_lantern), 0.11F);
    return nearest;
}

const Quarter monastery_lamplighter = {{-0.9F, -0.5F, -0.1F}, {1.2F, 0.5F, 2.4F}, lamplighter};
const Quarter monastery_causeway = {{-3.7F, -40, -0.1F}, {3.7F, 2, 0.6F}, causeway};
const Quarter monastery_lamp_posts = {{-3.7F, -13, 0.3F}, {3.7F, 1.2F, 3.3F}, lamp_posts};
const Quarter monastery_gatehouse = {{-6.2F, 1.6F, -0.1F}, {6.2F, 8, 12.4F}, gatehouse};
const Quarter monastery_near_wing = {{-52, 6.3F, -0.1F}, {52, 10, 32}, near_wing};
const Quarter monastery_far_wing = {{-70, 27, -0.1F}, {70, 32, 50}, far_wing};

const SkinTexture monastery_skins[SKIN_TEXTURED_COUNT] = {
    [SKIN_STONE] = {"crypt_stone", 2.2F, 0},   [SKIN_TRIM] = {"orrery_marble", 1.6F, 0},
    [SKIN_RUNES] = {"gate_frame", 1.5F, 0.5F}, [SKIN_ROOF] = {"orrery_copper", 1.4F, 0},
    [SKIN_PAVING] = {"crypt_floor", 2.4F, 0},  [SKIN_ROSE] = {"glass_rose", 1.65F, 0.5F},
    [SKIN_DOOR] = {"door_orrery", 3.9F, 0.5F}, [SKIN_WOOD] = {"works_planks", 1.2F, 0},
};

#define POST_LAMP(x, y)                          \
    {                                            \
        {x, y, 2.75F}, {8, 3.7F, 1.1F}, 1, false \
    }

const Scene scene_title = {
    .path = "ui/title.jpg",
    .eye = {0, -26, 1.55F},
    .horizon = 0.755F,
    .sky = SKY_DUSK,
    .azimuth = 196,
    .squeeze = {1, 1.35F},
    .sun = {-0.9F, -0.3F, 0.31F},
    .sunlight = {0.8F, 0.27F, 0.15F},
    .skylight = {0.075F, 0.07F, 0.21F},
    .mist = {0.17F, 0.065F, 0.22F},
    .mist_from = 22,
    .mist_density = 0.002F,
    .lamp_light = 1,
    .folded = true,
    .skins = monastery_skins,
    .quarters = {{&monastery_lamplighter, {-0.31F, -15.4F, 0.4F}},
                 {.quarter = &monastery_causeway},
                 {.quarter = &monastery_lamp_posts},
                 {.quarter = &monastery_gatehouse},
                 {.quarter = &monastery_near_wing},
                 {.quarter = &monastery_far_wing}},
    .lamps = {POST_LAMP(-3.3F, -12.5F),
              POST_LAMP(3.3F, -12.5F),
              POST_LAMP(-3.3F, -8.1F),
              POST_LAMP(3.3F, -8.1F),
              POST_LAMP(-3.3F, -3.7F),
              POST_LAMP(3.3F, -3.7F),
              POST_LAMP(-3.3F, 0.7F),
              POST_LAMP(3.3F, 0.7F),
              {{0, 2.7F, 4.4F}, {15, 6.5F, 40}, 9, false}},
};

/* A paved lookout on a crag, whose top is at z = 0. */
static Nearest lookout(V3 p, bool folded)
{
    (void)folded;
    Nearest nearest = NOTHING_NEAR(p);
    const float out = octagon(p) - 3;
    const Point post = from(spoked(pt(p.x, p.y), 32), 0, 2.8F);
    const float baluster = norm(post) - 0.07F - 0.03F * sinf(p.z * 11);
    add(&nearest, greater(out, p.z), SKIN_PAVING, p);
    add(&nearest,
        greater(lesser(greater(baluster, fabsf(p.z - 0.35F) - 0.35F),
                       box(pt(circle(pt(p.x, p.y), 2.8F), p.z - 0.75F), 0.14F, 0.06F)),
                -p.y - 0.5F),
        SKIN_TRIM, p);
    return nearest;
}

static const Quarter LOOKOUT = {{-3.3F, -3.3F, -9}, {3.3F, 3.3F, 1}, lookout};

const Scene scene_ending = {
    .path = "ui/ending.jpg",
    .eye = {-27, -32, 9.2F},
    .yaw = 33,
    .horizon = 0.6F,
    .sky = SKY_DAWN,
    .azimuth = 146,
    .squeeze = {1.3F, 1.35F},
    .sun = {0.8F, -0.54F, 0.26F},
    .sunlight = {4.4F, 2.2F, 0.8F},
    .skylight = {0.26F, 0.26F, 0.5F},
    .mist = {0.8F, 0.5F, 0.38F},
    .mist_from = 30,
    .mist_density = 0.002F,
    .lamp_light = 0.25F,
    .skins = monastery_skins,
    .quarters = {{&monastery_lamplighter, {-17.7F, -25, 6.5F}},
                 {&LOOKOUT, {-17.6F, -26.3F, 6.5F}},
                 {.quarter = &monastery_causeway},
                 {.quarter = &monastery_lamp_posts},
                 {.quarter = &monastery_gatehouse},
                 {.quarter = &monastery_near_wing},
                 {.quarter = &monastery_far_wing}},
};
