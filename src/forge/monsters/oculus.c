/* The oculus: a telescope on a tripod. Porcelain petals guard it in front, and its works lie open behind. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct OculusStance {
    float raise;  /* degrees */
    float reach;  /* how far the draw tube is out */
    float petals; /* degrees that they are folded back */
    float pupil;  /* radius */
} OculusStance;

static const OculusStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {0, 0.06F, 42, 0.016F}, [KEYFRAME_READY] = {0, 0.09F, 24, 0.007F},
    [KEYFRAME_WOUND] = {0, 0.11F, 4, 0},      [KEYFRAME_STRIKE] = {3, 0.05F, 0, 0},
    [KEYFRAME_FOLLOW] = {9, 0, 20, 0.01F},    [KEYFRAME_PAIN] = {22, 0, 56, 0.03F},
};

static void add_tripod(Model *m, const RigPose *pose)
{
    for (int leg = 0; leg < 3; leg++) {
        const float bearing = 60 + 120.0F * (float)leg;
        const V3 knee = rig_around(bearing, 0.19F, 0.19F);
        const V3 foot = rig_around(bearing, 0.26F, 0.02F);
        anatomy_bone(m, pose, rig_around(bearing, 0.05F, 0.21F), knee, 0.024F, ANATOMY_BRASS);
        anatomy_bone(m, pose, knee, foot, 0.036F, ANATOMY_PORCELAIN);
        model_use(m, ANATOMY_BRASS);
        model_cone(m, rig_around(bearing, 0.26F, 0), rig_around(bearing, 0.26F, 0.035F), 0.042F, 0.02F);
        model_use(m, ANATOMY_IRON);
        model_limb(m, foot, v3(0, 0.09F, 0), 0.007F, 0.009F);
    }
    model_push_at(m, v3(0, 0.06F, 0));
    rig_land(m, pose, (Landing){{0.02F, 0.06F, -0.08F}, 10, 0, -76, 0.25F});
    model_use(m, ANATOMY_IRON);
    model_lathe(m, ORIGIN,
                OUTLINE({0, 0}, {0.035F, 0.03F}, {0.022F, 0.07F}, {0.07F, 0.13F}, {0.07F, 0.17F},
                        {0.04F, 0.19F}, {0.04F, 0.27F}, {0, 0.27F}));
    model_use(m, ANATOMY_BRASS);
    model_gear(m, v3(0, 0.205F, 0), AXIS_Y, 0.105F, 0.024F, 18, 0);
    model_pop(m);
    model_push_at(m, v3(0, 0.22F, 0.115F));
    model_pitch(m, -10);
    rig_land(m, pose, (Landing){{0.2F, 0.04F, 0.13F}, 30, -68, 0, 0.1F});
    model_use(m, ANATOMY_PORCELAIN);
    model_plate(
        m, ORIGIN, 0.04F, 0.05F,
        OUTLINE({0, -0.15F}, {0.075F, -0.04F}, {0.085F, 0.075F}, {-0.085F, 0.075F}, {-0.075F, -0.04F}));
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_paint(m);
    model_plate(m, ORIGIN, 1, 0, OUTLINE({0, -0.085F}, {0.036F, -0.005F}, {0, 0.045F}, {-0.036F, -0.005F}));
    model_pop(m);
}

static void add_petals(Model *m, const RigPose *pose, float fold)
{
    enum { PETALS = 10 };
    const float reach = 0.14F * rig_display(pose);
    for (int petal = 0; petal < PETALS; petal++) {
        model_push(m);
        model_roll(m, 360.0F * (float)petal / PETALS);
        if (pose->charge > 0) {
            model_use(m, effect_ember(pose, RAMP_MENACE));
            model_limb(m, v3(0, 0.09F, 0.08F), v3(0, 0.1F + reach, 0.1F), 0.014F, 0.014F);
        }
        model_move(m, v3(0, 0.095F + reach, 0.1F));
        model_pitch(m, -fold);
        rig_scatter(m, pose, 0.14F, 0.02F);
        model_use(m, ANATOMY_PORCELAIN);
        model_plate(m, ORIGIN, 0.026F, 0.03F,
                    OUTLINE({-0.03F, -0.01F}, {0.03F, -0.01F}, {0.058F, 0.07F},
                            {0, petal % 2 ? 0.15F : 0.19F}, {-0.058F, 0.07F}));
        model_use(m, pose->charge > 0 ? material_glow(RAMP_MENACE, 0.45F + 0.25F * pose->charge)
                                      : ANATOMY_BRASS);
        model_paint(m);
        model_box(m, v3(0, 0.05F, 0.02F), v3(0.008F, 0.05F, 0.02F), 0);
        model_pop(m);
    }
}

static void add_eye(Model *m, const RigPose *pose, const OculusStance *stance)
{
    const V3 lens = v3(0, 0, 0.085F);
    model_push_at(m, v3(0, 0, 0.1F + stance->reach));
    rig_land(m, pose, (Landing){{-0.13F, 0.085F, 0.07F}, -22, -12, 0, 0.05F});
    model_use(m, ANATOMY_BRASS);
    model_cylinder(m, v3(0, 0, -0.11F), v3(0, 0, 0.04F), 0.066F);
    model_use(m, ANATOMY_IRON);
    model_cone(m, v3(0, 0, 0.02F), lens, 0.072F, 0.09F);
    model_use(m, ANATOMY_BRASS);
    model_torus(m, lens, AXIS_Z, 0.084F, 0.011F);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.tone *= 0.7F;
    model_ellipsoid(m, lens, v3(0.072F, 0.072F, 0.04F));
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_paint(m);
    model_cylinder(m, ORIGIN, AXIS_Z, 0.04F);
    if (stance->pupil > 0) {
        model_use(m, ANATOMY_SOOT);
        model_paint(m);
        model_ellipsoid(m, lens, v3(stance->pupil, 0.056F, 1));
    }
    effect_flare(m, pose, v3(0, 0, 0.13F), 0.26F);
    model_pop(m);
}

static void add_works(Model *m, const RigPose *pose)
{
    const V3 core = v3(0, 0, -0.13F);
    const float turn = 9.0F * (float)pose->key;
    model_use(m, ANATOMY_PORCELAIN);
    model_cone(m, v3(0, 0, -0.04F), v3(0, 0, 0.11F), 0.085F, 0.1F);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_limb(m, v3(0, 0, -0.06F), v3(0, 0, -0.18F), 0.055F, 0.052F);
    effect_aura(m, core, 0.1F, RAMP_MENACE, 0.5F * rig_life(pose));
    model_use(m, material_metal(RAMP_COPPER, 0.35F));
    for (int coil = 0; coil < 4; coil++) {
        model_torus(m, v3(0, 0, -0.065F - 0.036F * (float)coil), AXIS_Z, 0.064F - 0.004F * (float)coil,
                    0.007F);
    }
    model_use(m, ANATOMY_IRON);
    model_gear(m, v3(0, 0, -0.225F), AXIS_Z, 0.03F, 0.012F, 8, turn);
    model_use(m, ANATOMY_BRASS);
    model_gear(m, v3(0, 0.1F, -0.1F), AXIS_X, 0.06F, 0.02F, 12, -turn);
    for (int side = -1; side <= 1; side += 2) {
        const float x = (float)side;
        model_use(m, ANATOMY_BRASS);
        model_gear(m, v3(0.105F * x, 0, -0.01F), AXIS_X, 0.075F, 0.018F, 14, turn);
        model_use(m, ANATOMY_IRON);
        model_limb(m, v3(0.12F * x, 0, -0.01F), v3(0.085F * x, -0.13F, 0), 0.02F, 0.016F);
        model_limb(m, v3(0.085F * x, -0.13F, 0), v3(0, -0.16F, 0), 0.016F, 0.024F);
        model_use(m, ANATOMY_COPPER);
        anatomy_chain(m, v3(0.04F * x, -0.04F, -0.19F), v3(0.03F * x, -0.17F, -0.04F), 0.06F, 0.008F);
    }
}

void bestiary_oculus(Model *m, const RigPose *pose)
{
    const OculusStance *stance = &STANCES[pose->key];
    add_tripod(m, pose);
    model_push_at(m, v3(0, 0.48F, 0));
    model_pitch(m, -stance->raise);
    model_yaw(m, pose->key == KEYFRAME_PAIN ? 14 : 0);
    add_petals(m, pose, stance->petals);
    add_eye(m, pose, stance);
    rig_land(m, pose, (Landing){{0.02F, 0.09F, -0.03F}, -70, 5, 60, RIG_TRUNK_DELAY});
    add_works(m, pose);
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.48F, 0), 0.19F);
}
