/* The mite: a porcelain beetle with steel shears for jaws. It rears and opens its wing cases, then leaps with
 * its legs flung wide. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct MiteStance {
    float rear, gape, cases; /* degrees */
    float leap;              /* 0 with its feet on the floor, 1 with them spread round it */
} MiteStance;

static const MiteStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {6, 24, 2, 0},       [KEYFRAME_READY] = {18, 42, 62, 0},
    [KEYFRAME_WOUND] = {28, 62, 90, 0},    [KEYFRAME_STRIKE] = {52, 40, 84, 1},
    [KEYFRAME_FOLLOW] = {36, 2, 60, 0.7F}, [KEYFRAME_PAIN] = {24, 44, 30, 0},
};

static void add_wing_case(Model *m, const RigPose *pose, int side, float open)
{
    model_push_at(m, v3(0.0004F * open * (float)side, 0.085F, 0.02F));
    model_mirror(m, side);
    model_yaw(m, -0.75F * open);
    model_pitch(m, 0.55F * open);
    model_roll(m, 0.25F * open);
    model_move(m, v3(0, 0, -0.0008F * open));
    rig_land(m, pose,
             (Landing){{0.13F * (float)side, 0.02F, 0.03F * (float)side},
                       -25.0F * (float)side,
                       0,
                       125.0F * (float)side,
                       0});
    model_scale(m, 1 - 0.35F * pose->fall);
    model_use(m, ANATOMY_PORCELAIN);
    model_ellipsoid(m, v3(0, -0.06F, -0.085F), v3(0.155F, 0.155F, 0.17F))->hollow = 0.005F;
    model_intersect(m, 0);
    model_box(m, v3(0.105F, 0.02F, -0.1F), v3(0.1F, 0.1F, 0.2F), 0);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_paint(m);
    model_box(m, ORIGIN, v3(0.02F, 1, 1), 0);
    model_use(m, ANATOMY_BRASS);
    for (int spike = 0; spike < 3; spike++) {
        const V3 root = v3(0.085F, spike == 1 ? 0.068F : 0.055F, -0.025F - 0.06F * (float)spike);
        model_limb(m, root, v3_add(root, v3(0.028F, 0.05F, -0.025F)), 0.014F, 0.002F);
    }
    model_pop(m);
}

static void add_head(Model *m, const RigPose *pose, float gape)
{
    model_push_at(m, v3(0, 0.01F, 0.115F));
    model_pitch(m, STANCES[pose->key].rear + 6);
    model_scale(m, 1.15F + 0.25F * STANCES[pose->key].leap);
    rig_land(m, pose, (Landing){{-0.06F, 0.05F, 0.08F}, -55, -20, 20, 0.05F});
    model_use(m, material_metal(RAMP_IRON, 0.35F));
    model_ellipsoid(m, ORIGIN, v3(0.066F, 0.048F, 0.055F));
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        model_use(m, effect_ember(pose, RAMP_MENACE));

        model_ball(m, v3(0.034F, 0.012F, 0.04F), 0.02F);
        model_ball(m, v3(0.06F, 0.012F, 0.015F), 0.01F);
        model_use(m, ANATOMY_IRON);
        model_limb(m, v3(0.006F, 0.02F, 0.06F), v3(0.075F, 0.06F, 0.02F), 0.011F, 0.006F);
        model_move(m, v3(0.04F, -0.022F, 0.03F));
        model_cylinder(m, v3(0, -0.016F, 0), v3(0, 0.016F, 0), 0.018F);
        model_pitch(m, 108 + 50 * STANCES[pose->key].leap);
        model_roll(m, -gape);
        model_yaw(m, 20);
        model_use(m, material_metal(RAMP_SILVER, 0.95F));
        model_plate(m, ORIGIN, 0.026F, 0.014F,
                    OUTLINE({-0.012F, 0}, {0.025F, -0.005F}, {0.048F, 0.055F}, {0.03F, 0.115F},
                            {-0.035F, 0.165F}, {-0.002F, 0.105F}, {-0.024F, 0.09F}, {0.004F, 0.07F},
                            {-0.02F, 0.05F}, {0.002F, 0.036F}));
        model_pop(m);
    }
    model_pop(m);
}

static void add_legs(Model *m, const RigPose *pose, const MiteStance *stance)
{
    for (int leg = 0; leg < 6; leg++) {
        const int side = leg % 2 ? 1 : -1;
        const int row = leg / 2 - 1;
        const float pawing = row > 0 ? greater(stance->rear - 10, 0) * 0.007F : 0;
        const V3 standing_hip = v3(0.06F * (float)side, 0.12F + pawing * 0.4F, 0.05F * (float)row);
        const V3 rest = v3((row == 0 ? 0.225F : 0.18F) * (float)side, 0.004F + pawing, 0.15F * (float)row);
        const V3 hip =
            v3_mix(standing_hip, v3(0.05F * (float)side, 0.19F + 0.04F * (float)row, 0.03F * (float)row),
                   stance->leap);
        const V3 flung = v3((row == 0 ? 0.29F : 0.22F) * (float)side, 0.17F + 0.15F * (float)row, 0.1F);
        const V3 foot = v3_mix(rig_step(pose, row == 0 ? -side : side, rest, 0.055F), flung, stance->leap);
        const V3 knee = rig_bend(hip, foot, 0.135F, AXIS_Y);
        anatomy_bone(m, pose, hip, knee, 0.014F, ANATOMY_IRON);
        model_push_aimed(m, knee, foot);
        rig_scatter(m, pose, 0.13F, 0.015F);
        model_use(m, ANATOMY_PORCELAIN);
        model_limb(m, ORIGIN, v3(0, 0.135F, 0), 0.023F, 0.004F);
        model_limb(m, ORIGIN, v3(0, -0.04F, 0), 0.011F, 0.002F);
        model_pop(m);
    }
}

void bestiary_mite(Model *m, const RigPose *pose)
{
    const MiteStance *stance = &STANCES[pose->key];
    add_legs(m, pose, stance);
    model_push_at(m, v3(0, 0.125F + stance->rear * 0.0014F, 0));
    model_pitch(m, -stance->rear);
    model_roll(m, pose->key == KEYFRAME_PAIN ? 16 : 4 * pose->stride);
    rig_land(m, pose, (Landing){{0, 0.04F, -0.02F}, 30, 0, -20, 0.1F});
    model_use(m, material_patterned(material_matt(RAMP_IRON, 0.5F), PATTERN_RIBBED, 0.3F, 30));
    model_limb(m, v3(0, -0.005F, 0.03F), v3(0, -0.005F, -0.12F), 0.055F, 0.066F);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_ellipsoid(m, v3(0, 0.05F, -0.06F), v3(0.06F, 0.06F, 0.085F));
    if (stance->leap <= 0) {
        effect_flare(m, pose, v3(0, 0.15F, 0.1F), 0.2F);
    }
    model_use(m, ANATOMY_PORCELAIN);
    model_ellipsoid(m, v3(0, 0.035F, 0.055F), v3(0.09F, 0.065F, 0.055F));
    model_blend(m, 0.02F);
    model_limb(m, v3(0, 0.07F, 0.08F), v3(0, 0.135F, 0.125F), 0.018F, 0.003F);
    for (int side = -1; side <= 1; side += 2) {
        model_use(m, ANATOMY_STEEL);
        model_gear(m, v3(0.085F * (float)side, 0.005F, 0.02F), AXIS_X, 0.045F, 0.014F, 10, 36 * pose->phase);
        add_wing_case(m, pose, side, stance->cases);
    }
    add_head(m, pose, stance->gape + 8 * pose->lift);
    model_push_at(m, v3(0, 0.11F, -0.07F));
    model_pitch(m, 80);
    rig_land(m, pose, (Landing){{0.04F, 0.06F, -0.04F}, -60, 30, 0, 0});
    model_use(m, ANATOMY_STEEL);
    anatomy_winding_key(m, ORIGIN, 0.07F, 20 + 180 * pose->phase);
    model_pop(m);

    model_pop(m);
    effect_damage(m, pose, v3(0, 0.2F, 0), 0.13F);
}
