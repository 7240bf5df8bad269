/* The sexton: a hooded monk in a white habit, with a cog for a halo and a long gun. To aim he crouches, and
 * the halo opens into a wheel of rays. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct SextonStance {
    float lean, twist;
    V3 grip, aim; /* the gun, from the waist */
} SextonStance;

static const SextonStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {10, 0, {-0.08F, 0.02F, 0.13F}, {0.72F, 0.62F, 0.25F}},
    [KEYFRAME_READY] = {8, -10, {-0.07F, 0.11F, 0.12F}, {0.35F, 0.4F, 0.8F}},
    [KEYFRAME_WOUND] = {12, -22, {-0.01F, 0.15F, 0.09F}, {0.42F, 0.22F, 0.9F}},
    [KEYFRAME_STRIKE] = {4, -22, {-0.02F, 0.15F, 0.06F}, {0.42F, 0.1F, 0.9F}},
    [KEYFRAME_FOLLOW] = {-6, -18, {-0.03F, 0.14F, 0.06F}, {0.36F, 0.26F, 0.88F}},
    [KEYFRAME_PAIN] = {-18, 16, {-0.17F, 0.06F, 0.1F}, {-0.15F, 0.85F, 0.5F}},
};

#define HABIT ANATOMY_LINEN
#define TRIM material_cloth(RAMP_LAPIS, 0.5F)

static void add_gun(Model *m, const RigPose *pose, V3 grip, V3 aim)
{
    const V3 muzzle = v3(0, 0.4F, 0);
    model_push_aimed(m, grip, v3_add(grip, aim));
    rig_land(m, pose, (Landing){{-0.12F, 0.035F, 0.2F}, 0, -12, -86, 0});
    model_use(m, material_patterned(material_matt(RAMP_WOOD, 0.8F), PATTERN_STREAKED, 0.15F, 0));
    model_limb(m, v3(0, -0.11F, 0.025F), v3(0, 0, 0.005F), 0.03F, 0.016F);
    model_limb(m, v3(0, 0, 0.01F), v3(0, 0.22F, 0.012F), 0.021F, 0.015F);
    model_use(m, ANATOMY_IRON);
    model_cylinder(m, ORIGIN, muzzle, 0.017F);
    model_use(m, ANATOMY_BRASS);
    model_cylinder(m, v3(0, 0.03F, 0), v3(0, 0.09F, 0), 0.03F);
    model_torus(m, v3(0, 0.2F, 0.004F), AXIS_Y, 0.02F, 0.006F);
    model_torus(m, v3(0, 0.28F, 0), AXIS_Y, 0.015F, 0.006F);
    model_lathe(m, muzzle,
                OUTLINE({0, -0.07F}, {0.016F, -0.07F}, {0.021F, -0.025F}, {0.036F, 0.005F}, {0.028F, 0.008F},
                        {0, -0.02F}));
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_torus(m, v3(0, 0.06F, 0), AXIS_Y, 0.027F, 0.006F);
    effect_flare(m, pose, muzzle, pose->key == KEYFRAME_STRIKE ? 0.3F : 0.2F);
    if (pose->key == KEYFRAME_FOLLOW) {
        effect_smoke(m, v3(0, 0.44F, -0.01F), 0.05F, 0.7F);
        effect_smoke(m, v3(0.02F, 0.47F, -0.05F), 0.06F, 0.4F);
    }
    model_pop(m);
}

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.265F, 0.03F));
    model_yaw(m, -STANCES[pose->key].twist);
    model_push_at(m, v3(0, 0.02F, -0.085F));
    rig_land(m, pose, (Landing){{0.14F, 0.06F, -0.08F}, -20, -58, 0, 0});
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.tone *= 1.25F;
    model_gear(m, ORIGIN, AXIS_Z, 0.145F, 0.03F, 16, 22.5F * pose->phase);
    if (pose->charge > 0) {
        anatomy_rays(m, 0.15F, mix(0.15F, 0.37F, rig_display(pose)), 0.036F, 9, 270);
    }
    model_pop(m);
    rig_land(m, pose, (Landing){{-0.09F, 0.115F, 0.06F}, 15, -20, 38, 0.1F});
    model_scale(m, 1.18F);
    model_use(m, HABIT);
    model_ellipsoid(m, ORIGIN, v3(0.076F, 0.084F, 0.08F));
    model_blend(m, 0.04F);
    model_limb(m, v3(0, 0.03F, 0.01F), v3(0, 0.105F, 0.025F), 0.045F, 0.004F);

    model_use(m, ANATOMY_SOOT);
    model_cut(m, 0.004F);
    model_ellipsoid(m, v3(0, -0.012F, 0.06F), v3(0.056F, 0.073F, 0.08F));
    model_move(m, v3(0, -0.002F, 0.026F));
    anatomy_skull(m, pose, 0.044F, ANATOMY_IVORY);
    model_pop(m);
}

static void add_chest(Model *m, const RigPose *pose)
{
    model_use(m, HABIT);
    model_limb(m, v3(0, 0.02F, -0.01F), v3(0, 0.13F, -0.015F), 0.085F, 0.1F);
    model_use(m, ANATOMY_SOOT);
    model_cut(m, 0);
    model_ellipsoid(m, v3(0, 0.09F, 0.07F), v3(0.045F, 0.08F, 0.07F));
    model_use(m, ANATOMY_BRASS);
    anatomy_ribs(m, v3(0, 0.15F, 0.012F), 0.058F, 0.09F, 4);
    effect_eye(m, pose, v3(0, 0.09F, 0.025F), 0.022F, RAMP_MENACE);
    model_use(m, HABIT);
    Primitive *cape =
        model_lathe(m, v3(0, 0.125F, -0.012F),
                    OUTLINE({0, 0.02F}, {0.185F, -0.015F}, {0.155F, 0.06F}, {0.05F, 0.1F}, {0, 0.1F}));
    cape->flatten = 0.25F;
    cape->folds = 9;
    cape->fold_depth = 0.008F;

    model_use(m, ANATOMY_SOOT);
    model_cut(m, 0);
    model_cone(m, v3(0, 0.11F, 0.085F), v3(0, 0.21F, 0.07F), 0.05F, 0.015F);
    model_use(m, ANATOMY_BRASS);
    model_cylinder(m, v3(0, 0.08F, -0.07F), v3(0, 0.08F, -0.105F), 0.034F);
    anatomy_winding_key(m, v3(0, 0.08F, -0.1F), 0.075F, 20 + 180 * pose->phase);
    model_use(m, material_patterned(TRIM, PATTERN_MOTTLED, 0.3F, 90));
    model_torus(m, ORIGIN, AXIS_Y, 0.094F, 0.011F);
    model_limb(m, v3(0.05F, 0, 0.07F), v3(0.085F, -0.09F, 0.085F), 0.007F, 0.007F);
    model_use(m, ANATOMY_BRASS);
    model_lathe(m, v3(0.088F, -0.14F, 0.09F),
                OUTLINE({0, 0}, {0.032F, 0}, {0.02F, 0.018F}, {0.016F, 0.045F}, {0, 0.052F}));
}

void bestiary_sexton(Model *m, const RigPose *pose)
{
    const SextonStance *stance = &STANCES[pose->key];
    const float crouch = rig_display(pose);
    const float waist = 0.42F - 0.11F * crouch - 0.014F * fabsf(pose->stride);
    for (int side = -1; side <= 1; side += 2) {
        const float x = (float)side;
        const V3 foot =
            v3(mix(0.085F, 0.22F, crouch) * x, 0.024F, pose->key == KEYFRAME_REST ? 0 : 0.07F * x);
        anatomy_leg(m, pose,
                    &(Limb){{0.045F * x, waist - 0.05F, 0},
                            rig_step(pose, side, foot, 0.115F),
                            AXIS_Z,
                            0.185F,
                            0.026F,
                            ANATOMY_PORCELAIN});
    }
    anatomy_robe(m, pose, &(Robe){0.08F, waist, mix(0.225F, 0.3F, crouch), 0.1F, 0.02F, 0, 0, HABIT, TRIM});
    model_push_at(m, v3(0, waist, 0));
    model_pitch(m, stance->lean);
    model_yaw(m, stance->twist - 6 * pose->stride);
    rig_land(m, pose, (Landing){{0.13F, 0.06F, 0}, 60, -84, 0, RIG_TRUNK_DELAY});
    const V3 aim = v3_unit(stance->aim);
    const V3 left_hand =
        pose->key == KEYFRAME_PAIN ? v3(0.25F, 0.2F, 0.08F) : v3_along(stance->grip, aim, 0.17F);
    anatomy_sleeve(m, pose,
                   &(Limb){{-0.125F, 0.15F, 0}, stance->grip, {-1, -0.6F, -0.3F}, 0.135F, 0.036F, HABIT},
                   TRIM, 0);
    anatomy_sleeve(m, pose, &(Limb){{0.125F, 0.15F, 0}, left_hand, {1, -1, 0}, 0.135F, 0.036F, HABIT}, TRIM,
                   pose->key == KEYFRAME_PAIN);
    add_chest(m, pose);
    add_head(m, pose);
    add_gun(m, pose, stance->grip, aim);
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.52F, 0), 0.18F);
}
