#include "props/stonework.h"

static void roughen(Primitive *shape, float height, float lumps)
{
    shape->rough = height;
    shape->lumps = lumps;
}

static void block(Model *m, V3 at, V3 half_size, int seed)
{
    model_push_at(m, at);
    model_yaw(m, 60 * kit_jitter(seed, 0));
    model_roll(m, 22 * kit_jitter(seed, 1));
    roughen(model_box(m, KIT_ORIGIN, half_size, 0.6F), 0.7F, 0.22F);
    model_pop(m);
}

static void pedestal(Model *m)
{
    kit_use(m, KIT_STONE);
    roughen(model_box(m, v3(0, 3, 0), v3(17, 3, 17), 0.7F), 0.3F, 0.25F);
    model_torus(m, v3(0, 8, 0), KIT_Y, 14, 2.4F);
    model_torus(m, v3(0, 12, 0), KIT_Y, 12.5F, 1.5F);
}

/* A cluster of colonnettes round a core, broken off if `broken`. */
static void shaft(Model *m, float height, bool broken)
{
    kit_use(m, KIT_STONE);
    roughen(model_cylinder(m, v3(0, 6, 0), v3(0, height - 2, 0), 10.5F), broken ? 1.5F : 0, 0.25F);
    for (int i = 0; i < 360; i += 36) {
        const V3 foot = kit_around(10, 6, (float)i);
        const float top = broken ? height - 0.7F * foot.x - 0.5F * foot.z + 3 * kit_jitter(i, 3) : height;
        roughen(model_cylinder(m, foot, v3(foot.x, top, foot.z), 2.7F), broken ? 0.6F : 0.2F, 0.3F);
    }
}

void stone_column(Model *m, float phase)
{
    (void)phase;
    pedestal(m);
    shaft(m, 86, false);
    model_torus(m, v3(0, 82, 0), KIT_Y, 12.3F, 1.4F);
    model_cone(m, v3(0, 83, 0), v3(0, 95, 0), 11, 15);
    for (int i = 0; i < 360; i += 36) {
        kit_bend(m, kit_around(11, 84, (float)i), kit_around(12, 93, (float)i),
                 kit_around(16, 91.5F, (float)i), 2.4F, 1.6F);
    }
    model_box(m, v3(0, 97.5F, 0), v3(17, 2.5F, 17), 0.7F);
    kit_use(m, KIT_OLD_BRASS);
    kit_band(m, v3(0, 48, 0), KIT_Y, 13.5F, 4, 3);
    model_studs(m, v3(0, 48, 0), KIT_Y, 13.5F, 14, 1);
}

void stone_broken_column(Model *m, float phase)
{
    (void)phase;
    pedestal(m);
    shaft(m, 44, true);
    block(m, v3(19, 3, 16), v3(5, 3.4F, 4), 1);
    block(m, v3(-18, 2, 19), v3(3.4F, 2.4F, 3), 2);
    kit_use(m, KIT_MOSS);
    for (int i = 0; i < 22; i++) {
        model_ellipsoid(m, kit_around(12.6F, 9 + 1.2F * (float)i, -55 + 2 * (float)i + 22 * kit_jitter(i, 4)),
                        v3(1.9F, 1.5F, 1.2F));
    }
}

void stone_rubble(Model *m, float phase)
{
    (void)phase;
    for (int i = 0; i < 22; i++) {
        const float x = 27 * kit_jitter(i, 5);
        const float size = 5.5F - fabsf(x) * 0.13F + kit_jitter(i, 6);
        kit_use(m, i % 3 ? KIT_STONE : KIT_SANDSTONE);
        block(m, v3(x, size * 0.6F + (i < 6 ? 8 - fabsf(x) * 0.3F : 0), (i < 6 ? 4 : 13) * kit_jitter(i, 7)),
              v3(size * 1.3F, size * 0.7F, size), i);
    }
}

/* A hooded figure 90 high, with its hands together at the breast. */
static void saint(Model *m)
{
    kit_use(m, KIT_MARBLE);
    Primitive *robe = model_cone(m, KIT_ORIGIN, v3(0, 58, 0), 15, 8.5F);
    robe->folds = 13;
    robe->fold_depth = 1.5F;
    robe->flatten = 0.2F;
    Primitive *cape = model_limb(m, v3(0, 58, -2), v3(0, 65, -1), 13.5F, 9.5F);
    cape->flatten = 0.3F;
    cape->folds = 11;
    cape->fold_depth = 0.5F;
    model_limb(m, v3(0, 77, 1), v3(0, 86, 3), 8.2F, 3);
    model_blend(m, 3);
    model_ellipsoid(m, v3(0, 70, 0), v3(10, 4, 8));
    m->material.tone = 0.16F;
    model_cut(m, 0.8F);
    model_limb(m, v3(0, 76, 7), v3(0, 82, 8), 5.2F, 2.5F);
    m->material.tone = 0.5F;
    model_ellipsoid(m, v3(0, 76.5F, 3), v3(3.4F, 4.6F, 3.4F));
    model_blend(m, 0.6F);
    model_limb(m, v3(0, 78, 6), v3(0, 76, 6.8F), 0.4F, 0.7F);
    kit_use(m, KIT_MARBLE);
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        model_limb(m, v3(10, 64, 0), v3(13, 51, 4), 4, 4.2F);
        model_blend(m, 1);
        model_limb(m, v3(13, 51, 4), v3(6, 53, 11), 4, 3.6F);
        model_blend(m, 2);
        model_limb(m, v3(9, 50, 9), v3(9, 32, 9), 4.2F, 0.8F);
        model_limb(m, v3(4, 54, 13), v3(0.9F, 60, 15), 1.9F, 1.1F);
        model_pop(m);
    }
}

void stone_statue(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_STONE);
    kit_prism(m, v3(0, 3, 0), 19, 3, 4);
    kit_prism(m, v3(0, 12, 0), 15, 7, 4);
    kit_prism(m, v3(0, 20, 0), 18, 2, 4);
    model_push_at(m, v3(0, 22, 0));
    saint(m);
    kit_use(m, KIT_OLD_BRASS);
    model_gear(m, v3(0, 82, -8), KIT_Z, 16, 1.5F, 20, 0);
    kit_chain(m, v3(0, 54, 14), v3(0, 40, 14), 2.4F);
    kit_use(m, KIT_GOLD);
    kit_star(m, v3(0, 36, 14), 5.5F, 8);
    kit_star(m, v3(0, -10, 15), 5, 4);
    model_pop(m);
}

/* The saint, with one side still in the block. */
void stone_unfinished_statue(Model *m, float phase)
{
    (void)phase;
    model_push_at(m, v3(0, 16, 0));
    saint(m);
    model_pop(m);
    for (int i = 0; i < m->shape_count; i++) {
        m->shapes[i].material.ramp = RAMP_LIMESTONE;
    }
    kit_use(m, KIT_LIMESTONE);
    roughen(model_box(m, v3(0, 16, 0), v3(19, 16, 17), 0.6F), 1, 0.2F);
    for (int i = 0; i < 5; i++) {
        const float step = (float)i;
        roughen(model_box(m, v3(9 + 1.5F * step, 38 + 14 * step, -2 * step),
                          v3(10 - 1.3F * step, 9, 16 - 1.5F * step), 0.5F),
                1.3F, 0.22F);
    }
    block(m, v3(-20, 2.5F, 20), v3(4, 2.6F, 3), 3);
    kit_use(m, KIT_WOOD);
    model_limb(m, v3(27, 0, 14), v3(20, 92, 10), 1.2F, 1.2F);
    model_limb(m, v3(15, 0, 22), v3(10, 92, 14), 1.2F, 1.2F);
    for (int rung = 1; rung < 8; rung++) {
        const float t = (float)rung / 8;
        model_limb(m, v3_mix(v3(27, 0, 14), v3(20, 92, 10), t), v3_mix(v3(15, 0, 22), v3(10, 92, 14), t),
                   0.9F, 0.9F);
    }
}

void stone_sarcophagus(Model *m, float phase)
{
    (void)phase;
    model_yaw(m, -20);
    kit_use(m, KIT_STONE);
    roughen(model_box(m, v3(0, 2, 0), v3(39, 2, 17), 0.6F), 0.3F, 0.3F);
    roughen(model_box(m, v3(0, 25, 0), v3(39, 2.2F, 17), 1), 0.4F, 0.3F);
    model_box(m, v3(0, 13, 0), v3(36, 10, 14), 0.5F);
    m->material.tone = 0.4F;
    for (int i = -2; i <= 2; i++) {
        model_cut(m, 0.3F);
        model_plate(m, v3(13.5F * (float)i, 6, 14), 5, 0,
                    OUTLINE({-4.5F, 0}, {4.5F, 0}, {4.5F, 8}, {3, 12}, {0, 15}, {-3, 12}, {-4.5F, 8}));
    }
    kit_use(m, KIT_OLD_BRASS);
    for (int i = -2; i <= 2; i++) {
        kit_star(m, v3(13.5F * (float)i, 12, 13), 3.6F, 4);
    }
    kit_use(m, KIT_STONE);
    model_box(m, v3(-27, 28, 0), v3(7, 2, 10), 2);
    model_move(m, v3(32, 30.5F, 0));
    model_yaw(m, 90);
    model_pitch(m, -90);
    model_scale(m, 0.74F);
    saint(m);
}

void stone_urn(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_CLAY);
    shape_smooth(model_lathe(m, KIT_ORIGIN,
                             OUTLINE({0, 0}, {8, 0}, {8, 2}, {3.5F, 4}, {9.5F, 12}, {13.5F, 24}, {11, 30},
                                     {5, 32}, {5, 36}, {9, 39}, {5, 39}, {0, 33})));
    kit_use(m, KIT_BLUE_ENAMEL);
    model_cone(m, v3(0, 18, 0), v3(0, 25, 0), 12.7F, 13.5F);
    kit_use(m, KIT_OLD_BRASS);
    model_torus(m, v3(0, 18, 0), KIT_Y, 12.1F, 0.6F);
    model_torus(m, v3(0, 25, 0), KIT_Y, 13, 0.6F);
    model_torus(m, v3(0, 33.5F, 0), KIT_Y, 5.2F, 0.7F);
    kit_bend(m, v3(6, 36, 0), v3(19, 39, 0), v3(12, 26, 0), 1, 1);
    kit_bend(m, v3(-6, 36, 0), v3(-19, 39, 0), v3(-12, 26, 0), 1, 1);
    kit_use(m, KIT_GOLD);
    for (int i = -2; i <= 2; i++) {
        model_push(m);
        model_yaw(m, 32 * (float)i);
        kit_star(m, v3(0, 21.5F, 13), 2.7F, 4);
        model_pop(m);
    }
}

void stone_fountain(Model *m, float phase)
{
    enum { SPOUTS = 6, DROPS = 9 };
    kit_use(m, KIT_STONE);
    kit_prism(m, v3(0, 6, 0), 33, 6, 4);
    kit_band(m, v3(0, 13.5F, 0), KIT_Y, 37, 4, 6);
    kit_band(m, v3(0, 1.5F, 0), KIT_Y, 37, 3, 6);
    kit_use(m, KIT_MARBLE);
    shape_smooth(model_lathe(m, v3(0, 12, 0),
                             OUTLINE({0, 0}, {9, 0}, {3, 7}, {6.5F, 15}, {3, 23}, {14, 26}, {19, 33},
                                     {16, 33}, {4, 31}, {2, 38}, {3, 44}, {0, 44})));
    kit_use(m, KIT_OLD_BRASS);
    model_ball(m, v3(0, 60, 0), 4.6F);
    model_torus(m, v3(0, 60, 0), v3(0.4F, 1, 0.2F), 7.5F, 0.7F);
    model_studs(m, v3(0, 7, 0), KIT_Y, 33, 8, 2.4F);
    model_use(m, material_patterned(material_matt(RAMP_WATER, 0.64F), PATTERN_ENGRAVED, -0.2F, 14));
    model_cylinder(m, v3(0, 12, 0), v3(0, 14, 0), 31);
    model_cylinder(m, v3(0, 43, 0), v3(0, 44.8F, 0), 16);
    model_use(m, material_glass(RAMP_WATER, 0.95F, 0.25F));
    for (int spout = 0; spout < SPOUTS; spout++) {
        const float degrees = 25 + 360 * (float)spout / SPOUTS;
        for (int drop = 0; drop < DROPS; drop++) {
            const float t = ((float)drop + phase) / DROPS;
            const float next = t + (1 - 0.6F * t) / DROPS;
            model_limb(m, kit_around(17 + 9 * t, 45 - 29 * t * t, degrees),
                       kit_around(17 + 9 * next, 45 - 29 * next * next, degrees), 0.55F, 0.9F);
        }
        model_torus(m, kit_around(26, 14.2F, degrees), KIT_Y, 1.5F + 3 * phase, 0.7F - 0.5F * phase);
    }
}

static void skull(Model *m, V3 at, float turn)
{
    model_push_at(m, at);
    model_yaw(m, turn);
    model_roll(m, turn / 3);
    kit_use(m, KIT_BONE);
    model_ellipsoid(m, v3(0, 1, 0), v3(4.6F, 4.4F, 5));
    model_blend(m, 1);
    model_box(m, v3(0, -2.4F, 2.4F), v3(2.4F, 1.8F, 2.2F), 1);
    kit_use(m, KIT_SOOT);
    for (int side = -1; side <= 1; side++) {
        model_cut(m, 0.3F);
        model_ball(m, v3(1.9F * (float)side, side ? 0.4F : -1.6F, 4.5F), side ? 1.45F : 0.8F);
    }
    kit_use(m, KIT_IVORY);
    model_studs(m, v3(0, -4.2F, 2.3F), KIT_Y, 2, 11, 0.55F);
    model_pop(m);
}

void stone_bones(Model *m, float phase)
{
    (void)phase;
    skull(m, v3(-8, 5, 8), 18);
    skull(m, v3(-1, 9, -3), -25);
    kit_use(m, KIT_BONE);
    for (int i = 0; i < 5; i++) {
        const float x = 7 + 2.8F * (float)i;
        kit_bend(m, v3(x, 1, -5), v3(x + 3, 18 - 1.6F * (float)i, 0), v3(x - 1, 2, 6), 0.8F, 0.6F);
    }
    for (int i = 0; i < 8; i++) {
        model_push_at(m, v3(4 * (float)i - 15, 1.8F, 4 + 9 * kit_jitter(i, 8)));
        model_yaw(m, 60 * kit_jitter(i, 9));
        model_roll(m, 9 * kit_jitter(i, 10));
        model_limb(m, v3(-7, 0, 0), v3(7, 0, 0), 0.9F, 0.9F);
        for (int knob = 0; knob < 4; knob++) {
            model_blend(m, 0.8F);
            model_ball(m, v3(knob % 2 ? 7 : -7, knob < 2 ? 0.7F : -0.7F, 0), 1.15F);
        }
        model_pop(m);
    }
}
