/* The thurifer: a prelate in white and crimson, who whirls a burning censer in a hoop of fire and lets fly.
 */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct ThuriferStance {
    float lean, twist;
    V3 hand, censer, free_hand; /* from the waist */
} ThuriferStance;

static const ThuriferStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {4, 0, {-0.28F, 0.07F, 0.1F}, {-0.31F, -0.17F, 0.12F}, {0.27F, 0.08F, 0.11F}},
    [KEYFRAME_READY] = {-4, -18, {-0.31F, 0.2F, 0}, {-0.44F, 0.14F, -0.04F}, {0.33F, 0.18F, 0.08F}},
    [KEYFRAME_WOUND] = {-10, -22, {-0.27F, 0.29F, 0.02F}, {-0.39F, 0.34F, 0.04F}, {0.31F, 0.29F, 0.04F}},
    [KEYFRAME_STRIKE] = {14, 16, {-0.13F, 0.17F, 0.22F}, {-0.1F, 0.12F, 0.37F}, {0.24F, 0, -0.06F}},
    [KEYFRAME_FOLLOW] = {16, 26, {-0.07F, 0.04F, 0.21F}, {0.02F, -0.13F, 0.32F}, {0.23F, 0.03F, -0.1F}},
    [KEYFRAME_PAIN] = {-18, 12, {-0.27F, 0.17F, 0.06F}, {-0.31F, -0.06F, 0.1F}, {0.25F, 0.24F, 0.08F}},
};

#define VESTMENT ANATOMY_LINEN
#define ORPHREY material_cloth(RAMP_CRIMSON, 0.55F)

static void add_censer(Model *m, const RigPose *pose, V3 hand, V3 at)
{
    const float heat = rig_life(pose);
    model_push_aimed(m, at, hand);
    rig_land(m, pose, (Landing){{-0.22F, 0.055F, 0.15F}, 20, 0, -80, 0});
    model_use(m, ANATOMY_STEEL);
    anatomy_chain(m, v3(0, 0.07F, 0), v3(0, v3_length(v3_sub(hand, at)), 0), 0, 0.007F);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_scale(m, 1.25F);
    model_ball(m, ORIGIN, 0.047F);
    model_use(m, material_metal(RAMP_IRON, 0.5F));
    model_lathe(m, ORIGIN,
                OUTLINE({0, -0.085F}, {0.014F, -0.06F}, {0.042F, -0.043F}, {0.058F, -0.016F}, {0, -0.016F}));
    model_lathe(m, ORIGIN,
                OUTLINE({0, 0.028F}, {0.05F, 0.028F}, {0.026F, 0.052F}, {0.008F, 0.08F}, {0, 0.08F}));
    for (int bar = 0; bar < 6; bar++) {
        const float bearing = 60.0F * (float)bar;
        model_limb(m, rig_around(bearing, 0.054F, -0.02F), rig_around(bearing, 0.046F, 0.03F), 0.006F,
                   0.006F);
        model_limb(m, rig_around(bearing, 0.05F, -0.02F), rig_around(bearing, 0.085F, -0.025F), 0.009F,
                   0.002F);
    }
    effect_fire(m, pose, v3(0, 0.02F, 0), heat * (0.036F + 0.05F * pose->charge),
                0.12F + 0.04F * pose->charge);
    effect_aura(m, ORIGIN, 0.095F, RAMP_MENACE, 0.6F * heat);
    effect_flare(m, pose, ORIGIN, 0.19F);
    model_pop(m);
}

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.24F, 0.03F));
    model_yaw(m, -0.7F * STANCES[pose->key].twist);
    model_push(m);
    rig_land(m, pose, (Landing){{-0.03F, 0.07F, 0.17F}, 10, -25, -25, 0.1F});
    anatomy_skull(m, pose, 0.054F, ANATOMY_IVORY);
    model_pop(m);
    model_move(m, v3(0, 0.028F, -0.004F));
    rig_land(m, pose, (Landing){{0.1F, 0.06F, 0.16F}, 10, -25, -72, 0});
    model_use(m, VESTMENT);
    shape_smooth(model_lathe(m, ORIGIN,
                             OUTLINE({0, 0}, {0.054F, 0}, {0.058F, 0.01F}, {0.098F, 0.085F}, {0.04F, 0.155F},
                                     {0, 0.195F})))
        ->flatten = 0.2F;
    model_use(m, ORPHREY);
    model_paint(m);
    model_box(m, v3(0, 0.1F, 0), v3(0.011F, 0.1F, 1), 0);
    model_paint(m);
    model_cylinder(m, v3(0, 0.085F, -1), v3(0, 0.085F, 1), 0.028F);
    model_cut(m, 0);
    model_limb(m, v3(-0.1F, 0.17F, 0), v3(0.1F, 0.17F, 0), 0.006F, 0.006F);
    model_torus(m, v3(0, 0.008F, 0), AXIS_Y, 0.053F, 0.01F);
    effect_eye(m, pose, v3(0, 0.085F, 0.062F), 0.02F, RAMP_MENACE);
    model_pop(m);
}

/* A rank of organ pipes stands behind the shoulders, and fans out and vents fire when he winds up. */
static void add_pipes(Model *m, const RigPose *pose)
{
    for (int pipe = -3; pipe <= 3; pipe++) {
        const float x = (float)pipe;
        const V3 foot = v3(0.014F * x, 0.05F, -0.075F);
        const V3 mouth = v3(mix(0.045F, 0.08F, rig_display(pose)) * x, 0.33F - 0.022F * fabsf(x), -0.1F);
        const float length = v3_length(v3_sub(mouth, foot));
        model_push_aimed(m, foot, mouth);
        rig_scatter(m, pose, length, 0.05F);
        model_use(m, ANATOMY_PORCELAIN);
        model_cone(m, ORIGIN, v3(0, length, 0), 0.012F, 0.022F);
        model_use(m, effect_ember(pose, RAMP_MENACE));
        model_paint(m);
        model_box(m, v3(0, length - 0.035F, 0), v3(0.007F, 0.009F, 1), 0);
        if (pipe % 3 == 0) {
            effect_fire(m, pose, v3(0, length, 0), 0.035F * pose->charge, 0.12F);
        }
        model_pop(m);
    }
}

static void add_chest(Model *m, const RigPose *pose)
{
    model_use(m, VESTMENT);
    model_cone(m, v3(0, -0.01F, 0), v3(0, 0.18F, 0), 0.1F, 0.15F)->flatten = 0.45F;
    model_use(m, ORPHREY);
    model_paint(m);
    model_plate(m, ORIGIN, 1, 0,
                OUTLINE({-0.012F, -0.02F}, {0.012F, -0.02F}, {0.06F, 0.2F}, {0.035F, 0.2F}, {0, 0.05F},
                        {-0.035F, 0.2F}, {-0.06F, 0.2F}));
    model_use(m, ANATOMY_BRASS);
    model_torus(m, ORIGIN, AXIS_Y, 0.09F, 0.012F);
    model_cylinder(m, v3(0, 0.17F, 0), v3(0, 0.22F, 0.02F), 0.024F);
    model_use(m, ANATOMY_BRASS);
    model_gear(m, v3(0, 0.095F, 0.066F), v3(0, -0.15F, 1), 0.036F, 0.014F, 9, 40 * pose->phase);
    effect_eye(m, pose, v3(0, 0.095F, 0.07F), 0.016F, RAMP_MENACE);
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        model_use(m, VESTMENT);
        model_ellipsoid(m, v3(0.1F, 0.16F, 0), v3(0.062F, 0.036F, 0.062F));
        model_blend(m, 0.03F);
        model_limb(m, v3(0.12F, 0.17F, 0), v3(0.24F, 0.215F, 0), 0.034F, 0.003F);
        model_use(m, ANATOMY_BRASS);
        model_torus(m, v3(0.105F, 0.148F, 0), v3(0.1F, 1, 0), 0.057F, 0.008F);
        model_pop(m);
    }
}

void bestiary_thurifer(Model *m, const RigPose *pose)
{
    const ThuriferStance *stance = &STANCES[pose->key];
    const float waist = 0.465F - 0.012F * fabsf(pose->stride);
    for (int side = -1; side <= 1; side += 2) {
        const V3 heel = rig_step(pose, side, v3(0.07F * (float)side, 0.02F, 0.14F), 0.06F);
        model_use(m, ANATOMY_BRASS);
        model_limb(m, heel, v3_add(heel, v3(0, -0.008F, 0.1F)), 0.028F, 0.006F);
    }
    anatomy_robe(m, pose, &(Robe){0.018F, waist, 0.245F, 0.095F, 0, 0, 0.026F, VESTMENT, ORPHREY});
    model_push_at(m, v3(0, waist, 0));
    model_pitch(m, stance->lean);
    model_yaw(m, stance->twist + 7 * pose->stride);
    rig_land(m, pose, (Landing){{-0.08F, 0.06F, 0.03F}, -35, -75, 0, RIG_TRUNK_DELAY});
    const V3 hand = v3_along(stance->hand, AXIS_Z, 0.03F * pose->stride);
    const V3 censer =
        v3_add(stance->censer, v3(0.03F * pose->lift, 0.03F * fabsf(pose->stride), 0.14F * pose->stride));
    anatomy_sleeve(m, pose, &(Limb){{-0.115F, 0.14F, 0}, hand, {-0.5F, -1, -0.5F}, 0.13F, 0.042F, VESTMENT},
                   ORPHREY, 0);
    anatomy_sleeve(m, pose,
                   &(Limb){{0.115F, 0.14F, 0}, stance->free_hand, {0.6F, -1, -0.3F}, 0.13F, 0.042F, VESTMENT},
                   ORPHREY, 1);
    add_chest(m, pose);
    add_pipes(m, pose);
    add_head(m, pose);
    add_censer(m, pose, hand, censer);
    if (pose->key == KEYFRAME_READY || pose->key == KEYFRAME_WOUND) {
        model_use(m, effect_ember(pose, RAMP_MENACE));
        m->material.tone *= 1.15F;
        model_torus(m, v3(0, 0.05F, -0.04F), AXIS_Z, 0.42F, 0.03F * pose->charge);
    } else if (pose->key == KEYFRAME_STRIKE) {
        effect_sweep(m, v3(-0.22F, 0.46F, -0.02F), v3(-0.19F, 0.39F, 0.26F), censer, 0.06F, RAMP_MENACE);
    }
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.56F, 0), 0.19F);
}
