#include "props/woodwork.h"

void wood_barrel(Model *m, float phase)
{
    static const V2 hoops[] = {{13.6F, 3}, {15.7F, 12}, {15.7F, 28}, {13.6F, 37}};
    (void)phase;
    for (int i = 0; i < 360; i += 24) {
        kit_use(m, KIT_WOOD);
        m->material.tone += 0.08F * kit_jitter(i, 0);
        model_push(m);
        model_yaw(m, (float)i + 90);
        shape_smooth(model_plate(m, KIT_ORIGIN, 5.5F, 0,
                                 OUTLINE({10.5F, 0}, {12, 0}, {12.3F, 0}, {15, 12}, {15.6F, 20}, {15, 28},
                                         {12.3F, 40}, {12, 40}, {10.5F, 40})));
        model_pop(m);
    }
    m->material.tone = 0.45F;
    model_cylinder(m, KIT_ORIGIN, v3(0, 38.5F, 0), 11.5F);
    for (int i = 0; i < KIT_COUNT(hoops); i++) {
        kit_use(m, KIT_IRON);
        kit_band(m, v3(0, hoops[i].y, 0), KIT_Y, hoops[i].x, 2.6F, 2);
        model_studs(m, v3(0, hoops[i].y, 0), KIT_Y, hoops[i].x, 12, 0.7F);
    }
    kit_use(m, KIT_OLD_BRASS);
    model_cylinder(m, v3(0, 19, 14), v3(0, 19, 17), 2);
}

/* The side that looks along +z. */
static void crate_side(Model *m, int seed)
{
    for (int i = -2; i <= 2; i++) {
        kit_use(m, KIT_WOOD);
        m->material.tone += 0.07F * kit_jitter(i, seed) - 0.06F;
        model_box(m, v3(6.2F * (float)i, 0, 15), v3(2.9F, 16, 1), 0.4F);
    }
    for (int i = 0; i < 360; i += 90) {
        model_push(m);
        model_roll(m, (float)i);
        kit_use(m, KIT_WOOD);
        model_box(m, v3(15, 0, 16.3F), v3(2.4F, 17, 1), 0.4F);
        kit_use(m, KIT_IRON);
        model_plate(m, v3(17.7F, 17.7F, 17.2F), 1, 0, OUTLINE({0, 0}, {-9, 0}, {-9, -3}, {-3, -9}, {0, -9}));
        kit_use(m, KIT_OLD_BRASS);
        model_ball(m, v3(14.5F, 14.5F, 17.6F), 1);
        model_pop(m);
    }
    kit_use(m, KIT_WOOD);
    model_push(m);
    model_roll(m, 45);
    model_box(m, v3(0, 0, 16), v3(2.4F, 20, 1), 0.4F);
    model_pop(m);
}

void wood_crate(Model *m, float phase)
{
    (void)phase;
    model_move(m, v3(0, 17.7F, 0));
    model_yaw(m, 28);
    kit_use(m, KIT_SOOT);
    model_box(m, KIT_ORIGIN, v3(14.5F, 14.5F, 14.5F), 0);
    crate_side(m, 0);
    model_yaw(m, -90);
    crate_side(m, 1);
    model_pitch(m, -90);
    crate_side(m, 2);
}

void wood_lectern(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_WOOD);
    model_lathe(m, KIT_ORIGIN,
                OUTLINE({0, 0}, {12, 0}, {12, 2}, {8, 4}, {3, 7}, {5, 12}, {2.6F, 18}, {2.4F, 27}, {4, 29},
                        {2.5F, 31}, {4, 38}, {0, 38}));
    kit_use(m, KIT_OLD_BRASS);
    model_torus(m, v3(0, 7, 0), KIT_Y, 3.3F, 1);
    model_torus(m, v3(0, 19, 0), KIT_Y, 2.6F, 0.9F);
    model_move(m, v3(0, 42, 3));
    model_pitch(m, -42);
    model_box(m, v3(0, -11, 1), v3(16, 0.7F, 2), 0.4F);
    kit_use(m, KIT_WOOD);
    model_box(m, v3(0, 0, -1), v3(17, 11.5F, 1), 0.5F);
    kit_use(m, KIT_RED_CLOTH);
    model_box(m, v3(0, 0, 0.4F), v3(15, 10.2F, 0.5F), 0.3F);
    kit_bend(m, v3(0, 8, 2.6F), v3(0, -17, 4), v3(1, -18, -4), 0.6F, 0.8F);
    kit_use(m, KIT_IVORY);
    model_box(m, v3(-7, 0, 1.6F), v3(6.8F, 9.2F, 1.2F), 0.9F);
    model_box(m, v3(7, 0, 1.6F), v3(6.8F, 9.2F, 1.2F), 0.9F);
    model_use(m, material_matt(RAMP_WOOD, 0.3F));
    for (int i = 0; i < 6; i++) {
        const float y = 6.5F - 2.6F * (float)i;
        model_limb(m, v3(-11.5F, y, 2.7F), v3(-3.5F + kit_jitter(i, 1), y, 2.7F), 0.4F, 0.4F);
    }
    kit_use(m, KIT_BLUE_ENAMEL);
    model_cylinder(m, v3(7, 0, 2), v3(7, 0, 3), 5.2F);
    kit_use(m, KIT_GOLD);
    kit_star(m, v3(7, 0, 3), 4.4F, 8);
}

void wood_dead_tree(Model *m, float phase)
{
    /* Branch n forks into 2n and 2n + 1, and the trunk is branch 1. */
    enum { BRANCHES = 128 };
    typedef struct Branch {
        V3 tip;
        float lean, length, radius;
    } Branch;
    (void)phase;
    Branch branches[BRANCHES] = {[1] = {{3, 48, 0}, 4, 44, 6}};
    model_use(m, material_patterned(material_matt(RAMP_WOOD, 0.5F), PATTERN_MOTTLED, 0.25F, 45));
    kit_bend(m, v3(0, 6, 0), v3(-9, 26, 0), branches[1].tip, 8.5F, 6);
    for (int i = 0; i < 360; i += 60) {
        kit_bend(m, kit_around(2, 16, (float)i), kit_around(8, 1, (float)i), kit_around(23, 1, (float)i + 20),
                 5, 1);
    }
    for (int i = 2; i < BRANCHES; i++) {
        const Branch parent = branches[i / 2];
        Branch *branch = &branches[i];
        branch->lean = parent.lean * 0.85F + (i % 2 ? 30 : -30) + 17 * kit_jitter(i, 12);
        branch->length = parent.length * (0.72F + 0.18F * kit_jitter(i, 13));
        branch->radius = parent.radius * 0.64F;
        const V3 run = kit_around(branch->length, 0, branch->lean);
        branch->tip = v3_add(parent.tip, v3(run.x, run.z, 6 * kit_jitter(i, 14)));
        const V3 kink = v3(kit_jitter(i, 15), kit_jitter(i, 16), 0);
        kit_bend(m, parent.tip, v3_along(v3_mix(parent.tip, branch->tip, 0.5F), kink, branch->length * 0.55F),
                 branch->tip, parent.radius * 0.9F, branch->radius);
    }
    for (int i = 0; i < m->shape_count; i++) {
        Primitive *bough = &m->shapes[i];
        bough->folds = 7;
        bough->fold_depth = bough->size.x * 0.14F;
        bough->rough = bough->size.x * 0.14F;
        bough->lumps = 0.3F;
    }
    /* Moss hangs from the forks. */
    kit_use(m, KIT_MOSS);
    for (int i = 0; i < 72; i++) {
        const V3 from = v3_along(branches[4 + i / 3].tip, KIT_X, 1.2F * (float)(i % 3 - 1));
        model_limb(m, from, v3_along(from, KIT_Y, -8 + 7 * kit_jitter(i, 17)), 0.8F, 0.2F);
    }
}
