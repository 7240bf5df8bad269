/* The verger: a barrel of a beadle under a steeple hat, with a gun for each forearm. To fire he throws his
 * arms wide, and their barrels spread like fans. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct VergerStance {
    float lean;
    V3 elbow, aim; /* of the left arm, from the waist; the right mirrors it */
    float fan;     /* degrees between two barrels */
} VergerStance;

static const VergerStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {5, {0.26F, 0.1F, 0}, {0.12F, -1, 0.55F}, 0},
    [KEYFRAME_READY] = {-2, {0.3F, 0.15F, 0.02F}, {1, 0.05F, 0.5F}, 20},
    [KEYFRAME_WOUND] = {-7, {0.3F, 0.2F, 0.02F}, {1, 0.45F, 0.45F}, 34},
    [KEYFRAME_STRIKE] = {8, {0.25F, 0.14F, 0.07F}, {0.1F, 0.1F, 1}, 12},
    [KEYFRAME_FOLLOW] = {-5, {0.26F, 0.13F, 0}, {0.15F, 0.35F, 1}, 5},
    [KEYFRAME_PAIN] = {-18, {0.22F, 0.08F, 0.08F}, {-0.6F, -0.55F, 0.6F}, 0},
};

#define GOWN material_cloth(RAMP_IRON, 0.3F)

static void add_gun(Model *m, const RigPose *pose, int side, V3 elbow, V3 aim)
{
    const V3 muzzle = v3(0, 0.25F, 0);
    model_push_aimed(m, elbow, v3_add(elbow, aim));
    rig_land(m, pose, (Landing){{0.13F * (float)side, 0.06F, 0.12F}, 0, 10, -84.0F * (float)side, 0});
    model_use(m, ANATOMY_PORCELAIN);
    model_limb(m, ORIGIN, v3(0, 0.08F, 0), 0.05F, 0.068F);
    for (int barrel = -1; barrel <= 1; barrel++) {
        model_push_at(m, v3(0.036F * (float)barrel, 0, 0));
        model_roll(m, -STANCES[pose->key].fan * (float)barrel);
        model_use(m, ANATOMY_IRON);
        model_cone(m, ORIGIN, muzzle, 0.018F, 0.024F);
        model_use(m, effect_ember(pose, RAMP_MENACE));
        model_ball(m, muzzle, 0.023F);
        effect_flare(m, pose, muzzle, barrel == 0 ? 0.16F : 0.11F);
        model_pop(m);
    }
    model_pop(m);
}

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.29F, 0.11F));
    model_push(m);
    rig_land(m, pose, (Landing){{-0.06F, 0.06F, 0.17F}, 10, -25, -25, 0.1F});
    anatomy_skull(m, pose, 0.066F, material_matt(RAMP_BONE, 1.4F));
    model_pop(m);
    model_move(m, v3(0, 0.035F, -0.04F));
    model_pitch(m, -7);
    rig_land(m, pose, (Landing){{-0.12F, 0.05F, -0.04F}, 0, 8, 14, 0});
    model_use(m, ANATOMY_PORCELAIN);
    model_lathe(
        m, ORIGIN,
        OUTLINE({0, 0.012F}, {0.25F, 0.004F}, {0.255F, 0.03F}, {0.098F, 0.042F}, {0.07F, 0.19F}, {0, 0.19F}));
    model_use(m, ANATOMY_SOOT);
    model_paint(m);
    model_cylinder(m, v3(0, -0.05F, 0), v3(0, 0.095F, 0), 0.105F);
    model_paint(m);
    model_cylinder(m, v3(0, -0.05F, 0), v3(0, 0.016F, 0), 0.235F);
    effect_eye(m, pose, v3(0, 0.072F, 0.088F), 0.022F, RAMP_MENACE);
    model_pop(m);
}

static void add_trunk(Model *m, const RigPose *pose)
{
    model_use(m, ANATOMY_PORCELAIN);
    m->material.tone *= 1.25F; /* the hat shades it */
    model_lathe(
        m, ORIGIN,
        OUTLINE({0, -0.04F}, {0.13F, -0.02F}, {0.2F, 0.12F}, {0.225F, 0.22F}, {0.1F, 0.28F}, {0, 0.28F}))
        ->flatten = 0.25F;
    model_use(m, GOWN);
    model_paint(m);
    model_plate(m, v3(0, 0, 0.2F), 0.4F, 0, OUTLINE({0, 0.02F}, {0.1F, 0.3F}, {-0.1F, 0.3F}));
    model_use(m, ANATOMY_BRASS);
    model_torus(m, v3(0, 0.01F, 0), AXIS_Y, 0.118F, 0.02F);
    model_gear(m, v3(0, 0.13F, 0.148F), AXIS_Z, 0.052F, 0.016F, 9, 40 * pose->phase);
    anatomy_winding_key(m, v3(0, 0.12F, -0.14F), 0.09F, 20 + 180 * pose->phase);
    effect_eye(m, pose, v3(0, 0.13F, 0.15F), 0.03F, RAMP_MENACE);
}

void bestiary_verger(Model *m, const RigPose *pose)
{
    const VergerStance *stance = &STANCES[pose->key];
    const float waist = 0.39F - 0.016F * fabsf(pose->stride);
    for (int side = -1; side <= 1; side += 2) {
        const float x = (float)side;
        const V3 foot = rig_step(pose, side, v3(mix(0.13F, 0.2F, rig_display(pose)) * x, 0.04F, 0), 0.11F);
        anatomy_leg(
            m, pose,
            &(Limb){
                {0.08F * x, waist - 0.02F, 0}, foot, {0.4F * x, 0, 1}, 0.185F, 0.042F, ANATOMY_PORCELAIN});
    }
    anatomy_robe(m, pose, &(Robe){0.15F, waist, 0.2F, 0.12F, 0.03F, 0.11F, 0, ANATOMY_PORCELAIN, GOWN});
    model_push_at(m, v3(0, waist, 0));
    model_pitch(m, stance->lean);
    model_roll(m, 4 * pose->lift);
    model_yaw(m, -8 * pose->stride);
    for (int side = -1; side <= 1; side += 2) {
        const V3 shoulder = v3(0.19F, 0.2F, 0);
        model_push(m);
        model_mirror(m, side);
        anatomy_bone(m, pose, shoulder, stance->elbow, 0.045F, ANATOMY_PORCELAIN);
        add_gun(m, pose, side, stance->elbow,
                v3_along(stance->aim, AXIS_Z, -0.4F * (float)side * pose->stride));
        model_pop(m);
    }
    add_head(m, pose);
    rig_land(m, pose, (Landing){{0.1F, 0.08F, 0.04F}, 20, -80, 0, RIG_TRUNK_DELAY});
    add_trunk(m, pose);
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.52F, 0.05F), 0.2F);
}
