/* The shade: splinters of frosted glass in a torn shroud, with a scythe for each forearm. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct ShadeStance {
    float lean;
    V3 elbow, point; /* of the left arm, from the waist; the right mirrors it */
} ShadeStance;

static const ShadeStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {16, {0.21F, 0.1F, 0.03F}, {0.2F, -0.28F, 0.26F}},
    [KEYFRAME_READY] = {4, {0.22F, 0.2F, 0.02F}, {0.5F, 0.4F, 0.2F}},
    [KEYFRAME_WOUND] = {-8, {0.26F, 0.14F, 0.02F}, {0.42F, 0.52F, 0.12F}},
    [KEYFRAME_STRIKE] = {26, {0.15F, 0.17F, 0.12F}, {-0.16F, 0.06F, 0.42F}},
    [KEYFRAME_FOLLOW] = {30, {0.1F, 0.09F, 0.11F}, {-0.24F, -0.1F, 0.26F}},
    [KEYFRAME_PAIN] = {-22, {0.22F, 0.17F, 0}, {0.42F, -0.13F, 0.08F}},
};

#define FROSTED ((Material){.ramp = RAMP_MARBLE, .tone = 1.1F, .metal = 0.4F, .wear = 1.2F})

static void add_scythe(Model *m, const RigPose *pose, int side, V3 elbow, V3 point)
{
    model_push_aimed(m, elbow, point);
    model_yaw(m, 35);
    rig_land(m, pose,
             (Landing){{0.2F * (float)side, 0.03F, 0.06F * (float)side}, 0, -55, 84.0F * (float)side, 0});
    model_use(m, ANATOMY_PORCELAIN);
    model_plate(m, ORIGIN, 0.024F, 0.025F,
                OUTLINE({0.01F, -0.1F}, {0.045F, 0.02F}, {0.078F, 0.15F}, {0.06F, 0.29F}, {-0.025F, 0.43F},
                        {0.018F, 0.27F}, {0.014F, 0.16F}, {-0.02F, 0.11F}, {-0.002F, 0.08F}, {-0.02F, 0}));
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.tone *= 1.15F;
    model_paint(m);
    model_plate(m, ORIGIN, 1, 0,
                OUTLINE({0.06F, 0}, {0.064F, 0.15F}, {0.046F, 0.28F}, {-0.04F, 0.43F}, {0.15F, 0.43F}));
    model_ball(m, ORIGIN, 0.014F);
    if (pose->key == KEYFRAME_WOUND) {
        effect_flare(m, pose, v3(0.05F, 0.24F, 0), 0.17F);
    }
    model_pop(m);
}

static void add_half(Model *m, const RigPose *pose, const ShadeStance *stance, int side)
{
    const V3 swing = v3(0, 0.02F * (float)side * pose->lift, 0.05F * (float)side * pose->stride);
    const V3 elbow = v3_add(stance->elbow, swing);
    const V3 point = v3_along(stance->point, swing, 2);
    model_push(m);
    model_mirror(m, side);
    model_use(m, FROSTED);
    for (int rib = 0; rib < 4; rib++) {
        const float y = 0.19F - 0.04F * (float)rib;
        const V3 flank = v3(0.1F - 0.016F * (float)rib, y + 0.015F, 0);
        anatomy_splinter(m, pose, flank, v3(0.008F, y - 0.04F, 0.07F), 0.016F);
        anatomy_splinter(m, pose, flank, v3(0, y, -0.055F), 0.016F);
    }
    anatomy_splinter(m, pose, v3(0.03F, 0.19F, 0), v3(0.22F, 0.29F, -0.02F), 0.058F);
    anatomy_splinter(m, pose, v3(0.06F, 0.19F, -0.02F), v3(0.13F, 0.35F, -0.09F), 0.022F);
    anatomy_splinter(m, pose, v3(0.02F, 0.12F, -0.04F), v3(0.06F, 0.25F, -0.19F), 0.025F);
    anatomy_splinter(m, pose, v3(0.1F, 0.22F, 0), v3_mix(v3(0.1F, 0.22F, 0), elbow, 1.2F), 0.024F);

    add_scythe(m, pose, side, elbow, point);
    if (pose->key == KEYFRAME_STRIKE) {
        effect_sweep(m, v3(0.3F, 0.44F, 0), v3(0.2F, 0.28F, 0.3F), point, 0.028F, RAMP_MENACE);
    }
    model_pop(m);
}

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.275F, 0.04F));
    model_pitch(m, -0.7F * STANCES[pose->key].lean);
    rig_land(m, pose, (Landing){{0, 0.07F, 0.1F}, 0, -45, 25, 0.2F});
    model_scale(m, 1.2F);
    model_use(m, material_matt(RAMP_VIOLET, 0.2F));
    model_limb(m, v3(0, 0.005F, -0.03F), v3(0, 0.04F, -0.12F), 0.06F, 0.004F);
    model_use(m, ANATOMY_PORCELAIN);
    model_plate(m, v3(0, 0, 0.02F), 0.07F, 0.05F,
                OUTLINE({0, -0.09F}, {0.046F, -0.01F}, {0.075F, 0.06F}, {0.05F, 0.135F}, {0.042F, 0.065F},
                        {0, 0.04F}, {-0.042F, 0.065F}, {-0.05F, 0.135F}, {-0.075F, 0.06F},
                        {-0.046F, -0.01F}));
    for (int side = -1; side <= 1; side += 2) {
        const V3 inner = v3(0.012F * (float)side, -0.01F, 0.048F);
        const V3 outer = v3(0.04F * (float)side, 0.012F, 0.034F);
        model_use(m, material_matt(RAMP_VIOLET, 0.05F));
        model_limb(m, inner, outer, 0.012F, 0.014F);
        model_use(m, effect_ember(pose, RAMP_MENACE));
        model_limb(m, v3_along(inner, AXIS_Z, 0.01F), v3_along(outer, AXIS_Z, 0.01F), 0.005F, 0.008F);
    }
    model_pop(m);
}

/* Strips that trail from the chest, and ripple as it moves. */
static void add_shroud(Model *m, const RigPose *pose)
{
    enum { STRIPS = 9 };
    model_use(m, FROSTED);
    for (int strip = 0; strip < STRIPS; strip++) {
        const float bearing = 360.0F * (float)strip / STRIPS;
        const float ripple = sinf(TAU * (pose->phase + 2.0F * (float)strip / STRIPS));
        const float spread = 0.11F + 0.03F * ripple + 0.17F * rig_display(pose);
        anatomy_splinter(m, pose, rig_around(bearing, 0.05F, 0.04F),
                         rig_around(bearing + 15 * ripple, spread, strip % 2 ? -0.26F : -0.38F), 0.05F);
    }
}

void bestiary_shade(Model *m, const RigPose *pose)
{
    const ShadeStance *stance = &STANCES[pose->key];
    const V3 heart = v3(0, 0.12F, 0.005F);
    model_push_at(m, v3(0.012F * pose->stride, 0.46F + 0.012F * pose->lift, -0.02F));
    model_pitch(m, stance->lean);
    model_roll(m, pose->key == KEYFRAME_PAIN ? 12 : 4 * pose->stride);
    add_half(m, pose, stance, 1);
    add_half(m, pose, stance, -1);
    model_use(m, material_matt(RAMP_VIOLET, 0.2F));
    anatomy_splinter(m, pose, v3(0, 0.3F, 0), v3(0, -0.3F, 0), 0.07F);
    add_head(m, pose);
    add_shroud(m, pose);
    effect_eye(m, pose, v3_along(heart, AXIS_Z, 0.03F), 0.04F * greater(rig_life(pose), 0.01F), RAMP_MENACE);
    if (pose->key == KEYFRAME_PAIN && pose->fall < 0.6F) {
        effect_sparks(m, pose, heart, 0.24F + 0.2F * pose->fall, 24, RAMP_DAMAGE);
    }
    if (pose->fall > 0 && pose->fall < 0.3F) {
        effect_flash(m, heart, 0.16F + 0.5F * pose->fall, RAMP_DAMAGE);
    }
    model_pop(m);
}
