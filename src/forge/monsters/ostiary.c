/* The ostiary: a doorway that walks, with a skull in its gable and a great key for a staff. It winds up by
 * throwing its doors open on the light inside. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct OstiaryStance {
    float lean;
    float doors;             /* degrees that they stand open */
    V3 hand, key, free_hand; /* from the sill; `key` is the way that it points */
} OstiaryStance;

static const OstiaryStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {2, 0, {-0.33F, 0.26F, 0.1F}, {-0.06F, 1, 0.05F}, {0.3F, 0.16F, 0.06F}},
    [KEYFRAME_READY] = {-3, 125, {-0.42F, 0.42F, -0.02F}, {-0.4F, 1, 0}, {0.44F, 0.48F, -0.02F}},
    [KEYFRAME_WOUND] = {-6, 168, {-0.42F, 0.46F, -0.04F}, {-0.65F, 1, 0}, {0.42F, 0.62F, -0.04F}},
    [KEYFRAME_STRIKE] = {9, 135, {-0.34F, 0.42F, 0.18F}, {0.2F, 0.5F, 1}, {0.42F, 0.36F, -0.06F}},
    [KEYFRAME_FOLLOW] = {5, 45, {-0.33F, 0.32F, 0.16F}, {0.1F, 1, 0.6F}, {0.34F, 0.22F, 0}},
    [KEYFRAME_PAIN] = {-15, 28, {-0.38F, 0.34F, 0.06F}, {-0.3F, 1, -0.1F}, {0.38F, 0.44F, 0.08F}},
};

static const float DOOR_WIDTH = 0.165F; /* of one leaf */
static const float FRONT = 0.135F;

static void add_door(Model *m, const RigPose *pose, int side, float open)
{
    model_push_at(m, v3((DOOR_WIDTH + 0.09F * rig_display(pose)) * (float)side, 0.035F, FRONT));
    model_mirror(m, side);
    model_yaw(m, open);
    model_scale(m, 1 + 0.2F * rig_display(pose));
    rig_land(m, pose, (Landing){{0.2F * (float)side, 0.04F, 0.16F}, 40.0F * (float)side, -82, 0, 0});
    model_use(m, ANATOMY_LINEN);
    model_plate(
        m, ORIGIN, 0.03F, 0.008F,
        OUTLINE({0, 0}, {0, 0.3F}, {-0.05F, 0.39F}, {0.006F - DOOR_WIDTH, 0.46F}, {0.006F - DOOR_WIDTH, 0}));
    model_use(m, ANATOMY_BRASS);
    for (int hinge = 0; hinge < 2; hinge++) {
        model_paint(m);
        model_plate(m, v3(0, 0.06F + 0.22F * (float)hinge, 0), 1, 0,
                    OUTLINE({0.01F, -0.018F}, {0.01F, 0.018F}, {-0.11F, 0}));
    }
    /* Half of the keyhole is in each leaf. */
    for (int inner = 0; inner < 2; inner++) {
        const float radius = inner ? 0.044F : 0.062F;
        model_use(m, inner ? effect_ember(pose, RAMP_MENACE) : ANATOMY_SOOT);
        model_paint(m);
        model_cylinder(m, v3(-DOOR_WIDTH, 0.28F, -1), v3(-DOOR_WIDTH, 0.28F, 1), radius);
        model_paint(m);
        model_plate(m, v3(-DOOR_WIDTH, 0.28F, 0), 1, 0,
                    OUTLINE({0, 0}, {radius - 0.03F, 0}, {radius, -0.12F - radius}, {0, -0.12F - radius}));
    }
    model_pop(m);
}

static void add_jamb(Model *m, const RigPose *pose, int side)
{
    model_push(m);
    model_mirror(m, side);
    rig_land(m, pose,
             (Landing){{-0.2F * (float)side, 0.04F, 0.03F * (float)side},
                       0,
                       -70,
                       -62.0F * (float)side,
                       RIG_TRUNK_DELAY});
    model_scale(m, 1 - 0.25F * pose->fall);
    model_use(m, ANATOMY_PORCELAIN);
    model_plate(
        m, ORIGIN, 2 * FRONT, 0.012F,
        OUTLINE({-0.01F, 0}, {0.215F, 0}, {0.215F, 0.44F}, {0.14F, 0.62F}, {0, 0.76F}, {-0.01F, 0.75F}));
    model_use(m, ANATOMY_SOOT);
    model_paint(m);
    model_plate(
        m, v3(0, 0.02F, FRONT), 0.2F, 0,
        OUTLINE({-0.1F, 0}, {0.18F, 0}, {0.18F, 0.32F}, {0.125F, 0.42F}, {0, 0.495F}, {-0.1F, 0.495F}));
    model_paint(m);
    model_limb(m, v3(0, 0.2F, -FRONT), v3(0, 0.48F, -FRONT), 0.06F, 0.06F);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_paint(m);
    model_limb(m, v3(0, 0.2F, -FRONT), v3(0, 0.48F, -FRONT), 0.035F, 0.035F);
    model_use(m, material_glow(RAMP_MENACE, 0.3F * rig_life(pose)));
    model_cut(m, 0);
    model_plate(m, v3(0, 0.035F, FRONT), 0.2F, 0,
                OUTLINE({-0.1F, 0}, {DOOR_WIDTH, 0}, {DOOR_WIDTH, 0.3F}, {0.115F, 0.39F}, {0, 0.46F},
                        {-0.1F, 0.46F}));
    model_use(m, ANATOMY_SOOT);
    model_cut(m, 0);
    model_ball(m, v3(0, 0.585F, FRONT), 0.082F);
    model_use(m, ANATOMY_PORCELAIN);
    model_cone(m, v3(0.2F, 0.44F, 0), v3(0.215F, 0.68F, 0), 0.05F, 0.004F);
    model_use(m, ANATOMY_BRASS);
    model_box(m, v3(0.2F, 0.44F, 0), v3(0.04F, 0.012F, FRONT + 0.012F), 0.005F);
    model_box(m, v3(0.11F, 0.012F, 0), v3(0.125F, 0.016F, FRONT + 0.015F), 0.005F);
    model_pop(m);
}

static void add_key(Model *m, const RigPose *pose, V3 hand, V3 way)
{
    const V3 bow = v3(0, 0.33F, 0);
    model_push_aimed(m, hand, v3_add(hand, way));
    rig_land(m, pose, (Landing){{0.02F, 0.04F, 0.2F}, 0, -50, 86, 0.05F});
    model_use(m, material_metal(RAMP_IRON, 0.75F));
    model_limb(m, v3(0, -0.36F, 0), v3(0, 0.26F, 0), 0.017F, 0.017F);
    model_torus(m, bow, AXIS_Z, 0.062F, 0.018F);
    model_plate(m, v3(0, -0.35F, 0), 0.024F, 0,
                OUTLINE({0, 0}, {-0.1F, 0}, {-0.1F, 0.04F}, {-0.055F, 0.04F}, {-0.055F, 0.075F},
                        {-0.1F, 0.075F}, {-0.1F, 0.115F}, {0, 0.115F}));
    effect_eye(m, pose, bow, 0.032F, RAMP_MENACE);
    model_pop(m);
}

void bestiary_ostiary(Model *m, const RigPose *pose)
{
    const OstiaryStance *stance = &STANCES[pose->key];
    const float sill = 0.21F - 0.014F * fabsf(pose->stride);
    for (int side = -1; side <= 1; side += 2) {
        const float x = (float)side;
        const V3 foot = rig_step(pose, side, v3(0.14F * x, 0.036F, 0), 0.09F);
        anatomy_leg(m, pose,
                    &(Limb){{0.11F * x, sill + 0.03F, 0}, foot, AXIS_Z, 0.125F, 0.034F, ANATOMY_PORCELAIN});
    }
    model_push_at(m, v3(0, sill, 0));
    model_pitch(m, stance->lean);
    model_roll(m, 3 * pose->lift);
    model_yaw(m, -7 * pose->stride);
    const V3 hand = v3_along(stance->hand, AXIS_Z, 0.05F * pose->stride);
    anatomy_arm(m, pose,
                &(Limb){{-0.22F, 0.39F, -0.03F}, hand, {-1, -0.4F, -0.6F}, 0.15F, 0.027F, ANATOMY_PORCELAIN},
                0);
    anatomy_arm(
        m, pose,
        &(Limb){
            {0.22F, 0.39F, -0.03F}, stance->free_hand, {1, -0.4F, -0.6F}, 0.15F, 0.027F, ANATOMY_PORCELAIN},
        1);
    add_key(m, pose, hand, stance->key);
    for (int side = -1; side <= 1; side += 2) {
        add_jamb(m, pose, side);
        add_door(m, pose, side, stance->doors);
    }
    effect_flare(m, pose, v3(0, 0.25F, FRONT), 0.34F);
    model_move(m, v3(0, 0.595F, FRONT - 0.02F));
    rig_land(m, pose, (Landing){{-0.06F, 0.07F, 0.2F}, 10, -25, -25, 0.1F});
    anatomy_skull(m, pose, 0.056F, ANATOMY_IVORY);
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.5F, 0.1F), 0.22F);
}
