#include "props/shore.h"

static void crystal(Model *m, V3 foot, float lean, float radius, float height)
{
    model_push_at(m, foot);
    model_roll(m, lean);
    model_yaw(m, 17 + 3 * lean);
    kit_prism(m, v3(0, height / 2, 0), radius, height / 2, 3);
    model_intersect(m, 0.1F);
    model_cone(m, v3(0, -1, 0), v3(0, height, 0), height * 0.42F, 0);
    model_pop(m);
}

static void salt_heap(Model *m, float radius)
{
    kit_use(m, KIT_SALT);
    for (int i = 0; i < 9; i++) {
        const V3 foot = kit_around(radius * 0.7F, 0, 40 * (float)i);
        crystal(m, foot, -35 * foot.x / radius, radius * 0.2F, radius * (0.7F + 0.3F * kit_jitter(i, 21)));
    }
}

void shore_glass_tree(Model *m, float phase)
{
    /* Branch n forks into 2n and 2n + 1, and the trunk is branch 1. */
    enum { BRANCHES = 64, FIRST_TWIG = 16 };
    (void)phase;
    V3 tips[BRANCHES] = {[1] = {-2, 56, 0}};
    float leans[BRANCHES] = {0};
    salt_heap(m, 16);
    kit_use(m, KIT_SEA_GLASS);
    kit_bend(m, v3(-3, 2, 0), v3(11, 28, 3), tips[1], 5, 3.6F);
    kit_bend(m, v3(4, 2, 0), v3(-10, 26, -3), tips[1], 4, 3);
    for (int i = 2; i < BRANCHES; i++) {
        const float size = powf(0.74F, floorf(log2f((float)i)));
        leans[i] = leans[i / 2] * 0.8F + (i % 2 ? 29 : -29) + 12 * kit_jitter(i, 22);
        const V3 run = kit_around(size * (44 + 17 * kit_jitter(i, 23)), 0, leans[i]);
        tips[i] = v3_add(tips[i / 2], v3(run.x, run.z, 8 * kit_jitter(i, 24)));
        kit_use(m, KIT_SEA_GLASS);
        kit_bend(m, tips[i / 2], v3_along(tips[i / 2], v3(run.x, run.z * 0.4F, 0), 0.7F), tips[i], 4 * size,
                 2.9F * size);
        for (int leaf = -1; leaf <= 1 && i >= FIRST_TWIG; leaf++) {
            m->material.tone = 0.72F + 0.2F * kit_jitter(i, 25 + leaf);
            model_push_at(m, tips[i]);
            model_roll(m, 55 * (float)leaf - leans[i]);
            model_plate(m, KIT_ORIGIN, 1.6F, 2.5F, OUTLINE({0, 0}, {3.2F, 6}, {0, 14}, {-3.2F, 6}));
            model_pop(m);
        }
        if (i >= 6 && i % 4 == 2) {
            model_limb(m, tips[i], v3_along(tips[i], KIT_Y, -11), 0.3F, 0.3F);
            model_use(m, material_glow(RAMP_AMBER, 0.68F));
            model_limb(m, v3_along(tips[i], KIT_Y, -10), v3_along(tips[i], KIT_Y, -14), 0.8F, 2.3F);
        }
    }
}

void shore_salt_spire(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_SALT);
    crystal(m, v3(0, 0, -2), -3, 10, 136);
    crystal(m, v3(-9, 0, 3), 8, 7.5F, 88);
    crystal(m, v3(10, 0, 2), -11, 7, 70);
    crystal(m, v3(1, 0, 11), 4, 6, 46);
    salt_heap(m, 25);
}

/* A fisherman's glass float, on a crook. */
void shore_cold_lamp(Model *m, float phase)
{
    const V3 globe = {0, 76, 0};
    salt_heap(m, 10);
    kit_use(m, KIT_VERDIGRIS);
    model_lathe(m, KIT_ORIGIN,
                OUTLINE({0, 0}, {5, 0}, {2.4F, 14}, {3.6F, 17}, {1.8F, 20}, {1.5F, 56}, {3.4F, 60}, {0, 62}));
    for (int side = -1; side <= 1; side += 2) {
        const float x = (float)side;
        kit_bend(m, v3(0, 56, 0), v3(24 * x, 72, 0), v3(5 * x, 96, 0), 1.7F, 0.5F);
    }
    kit_use(m, KIT_OLD_BRASS);
    model_torus(m, globe, v3(0.6F, 0.8F, 0), 8.6F, 0.55F);
    model_torus(m, globe, v3(-0.6F, 0.8F, 0), 8.6F, 0.55F);
    model_cone(m, v3(0, 61, 0), v3(0, 69, 0), 1, 4);
    model_use(m, material_glow(RAMP_SEA_GLASS, 0.98F + 0.04F * sinf(TAU * phase)));
    model_ball(m, globe, 8.3F);
    kit_halo(m, globe, 20, RAMP_SEA_GLASS);
    model_lamp(m, v3(0, 74, 12), palette_color(RAMP_SEA_GLASS, 0.7F), 30);
}

void shore_driftwood(Model *m, float phase)
{
    (void)phase;
    model_use(m, material_patterned(material_matt(RAMP_LIMESTONE, 0.55F), PATTERN_STREAKED, 0.3F, 40));
    kit_bend(m, v3(-26, 8, 2), v3(2, 15, 0), v3(40, 3, -4), 7, 2.6F);
    kit_bend(m, v3(2, 10, 0), v3(10, 25, 0), v3(26, 29, 3), 3.4F, 0.8F);
    kit_bend(m, v3(14, 23, 1), v3(11, 30, 0), v3(13, 36, 0), 1.6F, 0.5F);
    for (int i = 0; i < 6; i++) {
        const V3 tip = v3(-38 + 5 * kit_jitter(i, 28), 1 + 5.5F * (float)i, 10 * kit_jitter(i, 29));
        kit_bend(m, v3(-24, 8, 2), v3(-29, tip.y, 2), tip, 3.6F, 0.6F);
    }
    for (int i = 0; i < m->shape_count; i++) {
        m->shapes[i].folds = 6;
        m->shapes[i].fold_depth = m->shapes[i].size.x * 0.18F;
    }
    kit_use(m, KIT_MOSS);
    for (int i = 0; i < 7; i++) {
        const float x = -12 + 2 * (float)i;
        kit_bend(m, v3(x, 16, 1), v3(x + 1, 16, 9),
                 v3(x + 2 * kit_jitter(i, 30), 3 + 2 * kit_jitter(i, 31), 8), 1.1F, 0.6F);
    }
}

void shore_bell_buoy(Model *m, float phase)
{
    model_move(m, v3(0, 4, 0));
    model_roll(m, 5 * sinf(TAU * phase));
    kit_use(m, KIT_COPPER);
    model_lathe(m, KIT_ORIGIN, OUTLINE({0, -3}, {19, -3}, {24, 4}, {24, 11}, {17, 16}, {0, 17}));
    kit_use(m, KIT_VERDIGRIS);
    kit_band(m, v3(0, 4, 0), KIT_Y, 25, 5, 3);
    model_studs(m, v3(0, 10, 0), KIT_Y, 24, 18, 1);
    for (int i = 45; i < 360; i += 90) {
        kit_bend(m, kit_around(18, 14, (float)i), kit_around(21, 56, (float)i), kit_around(4, 72, (float)i),
                 1.6F, 1.2F);
    }
    model_torus(m, v3(0, 27, 0), KIT_Y, 18.3F, 1);
    model_cone(m, v3(0, 70, 0), v3(0, 75, 0), 7, 3);
    model_use(m, material_glow(RAMP_AMBER, 0.78F));
    model_ball(m, v3(0, 79, 0), 4);
    kit_halo(m, v3(0, 79, 0), 11, RAMP_AMBER);
    model_move(m, v3(0, 66, 0));
    model_roll(m, -13 * sinf(TAU * phase - 0.8F));
    kit_use(m, KIT_OLD_BRASS);
    shape_smooth(
        model_lathe(m, KIT_ORIGIN,
                    OUTLINE({0, 3}, {1, 0}, {1, -6}, {6, -8}, {6.5F, -20}, {11, -27}, {10, -28}, {0, -27})));
    model_ball(m, v3(0, -29, 0), 2.2F);
}
