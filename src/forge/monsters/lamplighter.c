/* The lamplighter, as mirrors show the player: long coat, wide hat, red scarf, lantern and pistol. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct LamplighterStance {
    float lean, twist;
    V3 pistol, aim, lantern; /* from the waist */
} LamplighterStance;

static const LamplighterStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {3, 0, {-0.1F, 0.05F, 0.15F}, {0.05F, 0.1F, 1}, {0.19F, 0.08F, 0.1F}},
    [KEYFRAME_READY] = {2, 8, {-0.09F, 0.12F, 0.17F}, {0, 0.4F, 1}, {0.19F, 0.07F, 0.06F}},
    [KEYFRAME_WOUND] = {4, 16, {-0.09F, 0.16F, 0.19F}, {-0.27F, 0.05F, 1}, {0.19F, 0.06F, 0.04F}},
    [KEYFRAME_STRIKE] = {1, 16, {-0.09F, 0.165F, 0.18F}, {-0.27F, 0.1F, 1}, {0.19F, 0.06F, 0.04F}},
    [KEYFRAME_FOLLOW] = {-3, 12, {-0.09F, 0.19F, 0.15F}, {-0.2F, 0.7F, 1}, {0.19F, 0.07F, 0.05F}},
    [KEYFRAME_PAIN] = {-16, -12, {-0.17F, 0.1F, 0.1F}, {-0.5F, 0.8F, 0.6F}, {0.21F, 0.15F, 0.06F}},
};

#define COAT material_cloth(RAMP_WATER, 0.74F)
#define LEATHER material_matt(RAMP_WOOD, 0.7F)
#define SCARF material_cloth(RAMP_CRIMSON, 0.68F)

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.235F, 0.008F));
    model_use(m, material_matt(RAMP_COPPER, 0.95F));
    model_ellipsoid(m, ORIGIN, v3(0.039F, 0.047F, 0.042F));
    model_use(m, material_cloth(RAMP_WOOD, 0.35F));
    model_paint(m);
    model_box(m, v3(0, 0, -0.05F), v3(1, 1, 0.05F), 0);
    model_paint(m);
    model_box(m, v3(0, 0.07F, 0), v3(1, 0.046F, 1), 0);
    for (int side = -1; side <= 1; side += 2) {
        model_use(m, ANATOMY_BRASS);
        model_torus(m, v3(0.018F * (float)side, 0.005F, 0.038F), AXIS_Z, 0.012F, 0.004F);
        model_use(m, effect_ember(pose, RAMP_WATER));
        model_ball(m, v3(0.018F * (float)side, 0.005F, 0.034F), 0.011F);
    }
    model_use(m, SCARF);
    model_torus(m, v3(0, -0.03F, 0.004F), v3(0, 1, -0.1F), 0.03F, 0.018F);
    model_torus(m, v3(0, -0.05F, 0), v3(0.2F, 1, 0.3F), 0.04F, 0.016F);
    model_limb(m, v3(0.02F, -0.04F, -0.05F), v3(0.05F + 0.02F * pose->stride, -0.18F, -0.11F), 0.016F, 0.024F)
        ->flatten = 0.5F;
    model_move(m, v3(0, 0.032F, 0));
    model_pitch(m, -10);
    rig_land(m, pose, (Landing){{-0.2F, 0.015F, 0.17F}, 0, 8, 8, 0});
    model_use(m, LEATHER);
    model_lathe(
        m, ORIGIN,
        OUTLINE({0, 0}, {0.095F, -0.006F}, {0.097F, 0.003F}, {0.046F, 0.012F}, {0.04F, 0.075F}, {0, 0.078F}));
    model_use(m, ANATOMY_BRASS);
    model_torus(m, v3(0, 0.02F, 0), AXIS_Y, 0.043F, 0.007F);
    model_pop(m);
}

static void add_lantern(Model *m, const RigPose *pose, V3 hand)
{
    model_push_at(m, hand);
    model_pitch(m, 14 * pose->lift);
    model_move(m, v3(0, -0.085F, 0));
    rig_land(m, pose, (Landing){{0.23F, 0.035F, 0.16F}, 0, 0, 80, 0});
    model_use(m, ANATOMY_BRASS);
    model_torus(m, v3(0, 0.068F, 0), AXIS_Z, 0.016F, 0.004F);
    model_cone(m, v3(0, 0.028F, 0), v3(0, 0.056F, 0), 0.042F, 0.008F);
    model_cylinder(m, v3(0, -0.045F, 0), v3(0, -0.033F, 0), 0.033F);
    for (int bar = 0; bar < 4; bar++) {
        const float bearing = 45 + 90.0F * (float)bar;
        model_limb(m, rig_around(bearing, 0.029F, -0.035F), rig_around(bearing, 0.035F, 0.03F), 0.004F,
                   0.004F);
    }
    model_use(m, effect_ember(pose, RAMP_FLAME));
    m->material.tone *= 1.2F;
    model_cone(m, v3(0, -0.035F, 0), v3(0, 0.03F, 0), 0.024F, 0.03F);
    effect_aura(m, ORIGIN, 0.085F, RAMP_FLAME, 0.7F * rig_life(pose));
    model_pop(m);
}

static void add_pistol(Model *m, const RigPose *pose, V3 hand, V3 aim)
{
    model_push_aimed(m, hand, v3_add(hand, aim));
    rig_land(m, pose, (Landing){{0, 0.02F, 0.22F}, 0, 0, -85, 0});
    model_use(m, LEATHER);
    model_limb(m, v3(0, 0.005F, -0.02F), v3(0, -0.015F, 0.025F), 0.01F, 0.012F);
    model_use(m, ANATOMY_BRASS);
    model_cylinder(m, v3(0, 0.005F, -0.022F), v3(0, 0.045F, -0.022F), 0.016F);
    model_use(m, ANATOMY_STEEL);
    model_cylinder(m, v3(0, 0.04F, -0.026F), v3(0, 0.125F, -0.026F), 0.009F);
    if (pose->key == KEYFRAME_STRIKE) {
        effect_flash(m, v3(0, 0.15F, -0.026F), 0.08F, RAMP_FLAME);
    }
    model_pop(m);
}

static void add_arm(Model *m, float side, V3 hand)
{
    const V3 shoulder = v3(0.078F * side, 0.15F, 0);
    const V3 elbow = rig_bend(shoulder, hand, 0.105F, v3(0.4F * side, -1, -0.5F));
    model_use(m, COAT);
    model_limb(m, shoulder, elbow, 0.028F, 0.024F);
    model_blend(m, 0.005F);
    model_limb(m, elbow, v3_mix(elbow, hand, 0.6F), 0.024F, 0.021F);
    model_use(m, LEATHER);
    model_cone(m, v3_mix(elbow, hand, 0.5F), v3_mix(elbow, hand, 0.9F), 0.028F, 0.016F);
    model_ball(m, hand, 0.02F);
}

static void add_chest(Model *m)
{
    model_use(m, COAT);
    model_limb(m, v3(0, 0.01F, 0), v3(0, 0.115F, 0), 0.062F, 0.074F)->flatten = 0.2F;
    model_use(m, LEATHER);
    model_paint(m);
    model_plate(m, ORIGIN, 1, 0, OUTLINE({-0.08F, 0.17F}, {-0.055F, 0.18F}, {0.08F, 0.02F}, {0.06F, 0}));
    model_paint(m);
    model_box(m, v3(0, 0.008F, 0), v3(1, 0.012F, 1), 0);
    model_box(m, v3(0.075F, -0.03F, -0.02F), v3(0.02F, 0.032F, 0.04F), 0.01F);
    model_use(m, COAT);
    Primitive *cape =
        model_lathe(m, v3(0, 0.105F, -0.005F),
                    OUTLINE({0, 0.01F}, {0.122F, 0}, {0.102F, 0.06F}, {0.04F, 0.09F}, {0, 0.09F}));
    cape->flatten = 0.35F;
    cape->folds = 8;
    cape->fold_depth = 0.006F;
    model_use(m, ANATOMY_BRASS);
    model_paint(m);
    model_box(m, v3(0, 0.105F, 0), v3(1, 0.009F, 1), 0);
    model_box(m, v3(0, 0.008F, 0.051F), v3(0.014F, 0.012F, 0.004F), 0.002F);
    for (int button = 0; button < 4; button++) {
        model_ball(m, v3(button % 2 ? 0.022F : -0.022F, button < 2 ? 0.045F : 0.08F, 0.054F), 0.006F);
    }
}

static void add_leg(Model *m, const RigPose *pose, int side, float waist)
{
    const float down = rig_slump(pose);
    const V3 hip =
        v3_mix(v3(0.036F * (float)side, waist - 0.02F, 0), v3(0.05F, 0.05F, 0.03F * (float)side), down);
    const V3 standing = rig_step(pose, side, v3(0.05F * (float)side, 0.022F, 0), 0.1F);
    const V3 ankle = v3_mix(standing, v3(0.29F, 0.025F, 0.06F * (float)side), down);
    const V3 knee = rig_bend(hip, ankle, 0.165F, AXIS_Z);
    model_use(m, material_cloth(RAMP_SANDSTONE, 0.55F));
    model_limb(m, hip, knee, 0.033F, 0.026F);
    model_use(m, LEATHER);
    model_cone(m, knee, ankle, 0.03F, 0.02F);
    model_limb(m, ankle, v3_add(ankle, v3(0, -0.006F, 0.052F)), 0.023F, 0.016F);
}

void bestiary_lamplighter(Model *m, const RigPose *pose)
{
    const LamplighterStance *stance = &STANCES[pose->key];
    const float waist = 0.365F - 0.012F * fabsf(pose->stride);
    add_leg(m, pose, 1, waist);
    add_leg(m, pose, -1, waist);
    anatomy_robe(m, pose,
                 &(Robe){0.11F, waist, 0.118F, 0.056F, 0, 0.085F, 0, COAT, material_cloth(RAMP_WATER, 0.4F)});
    model_push_at(m, v3(0, waist, 0));
    model_pitch(m, stance->lean);
    model_yaw(m, stance->twist - 6 * pose->stride);
    rig_land(m, pose, (Landing){{0.02F, 0.07F, 0}, 80, -90, 0, RIG_TRUNK_DELAY});
    const float limp = smoothstep(0.3F, 0.85F, pose->fall);
    add_chest(m);
    add_head(m, pose);
    add_arm(m, -1, v3_mix(stance->pistol, v3(-0.2F, 0.08F, -0.04F), limp));
    add_arm(m, 1, v3_mix(stance->lantern, v3(0.03F, 0.04F, 0.07F), limp));
    add_pistol(m, pose, stance->pistol, stance->aim);
    add_lantern(m, pose, stance->lantern);
    model_pop(m);
}
