/* The shade: splinters of violet glass round a column of smoke, with a scythe for each forearm. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct ShadeStance {
    float lean;
    V3 elbow, point; /* of the left arm, from the waist; the right mirrors it */
} ShadeStance;

static const ShadeStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {16, {0.21F, 0.1F, 0.03F}, {0.2F, -0.28F, 0.26F}},
    [KEYFRAME_READY] = {4, {0.23F, 0.2F, 0.02F}, {0.43F, 0.14F, 0.32F}},
    [KEYFRAME_WOUND] = {-8, {0.24F, 0.16F, 0.02F}, {0.24F, 0.5F, 0.16F}},
    [KEYFRAME_STRIKE] = {26, {0.15F, 0.17F, 0.12F}, {-0.16F, 0.06F, 0.42F}},
    [KEYFRAME_FOLLOW] = {30, {0.1F, 0.09F, 0.11F}, {-0.24F, -0.1F, 0.26F}},
    [KEYFRAME_PAIN] = {-22, {0.22F, 0.17F, 0}, {0.42F, -0.13F, 0.08F}},
};

static Material violet_glass(const RigPose *pose, float tone)
{
    Material glass = material_glass(RAMP_VIOLET, tone + 0.15F * pose->charge, 0.78F - 0.3F * pose->charge);
    glass.wear = 1.6F;
    glass.glow = (0.15F + 0.4F * pose->charge) * rig_life(pose);
    return glass;
}

/* A four-sided splinter, widest a third of the way along. */
static void add_splinter(Model *m, const RigPose *pose, V3 from, V3 to, float width)
{
    const float length = v3_length(v3_sub(to, from));
    model_push_aimed(m, from, to);
    rig_scatter(m, pose, length, width);
    model_plate(m, ORIGIN, width * 1.8F, width,
                OUTLINE({0, 0}, {width, length * 0.3F}, {0, length}, {-width, length * 0.3F}));
    model_pop(m);
}

static void add_scythe(Model *m, const RigPose *pose, int side, V3 elbow, V3 point)
{
    model_push_aimed(m, elbow, point);
    model_yaw(m, 35);
    rig_land(m, pose,
             (Landing){{0.2F * (float)side, 0.03F, 0.06F * (float)side}, 0, -55, 84.0F * (float)side, 0});
    model_use(m, violet_glass(pose, 0.6F));
    m->material.clear *= 0.6F;
    model_plate(m, ORIGIN, 0.024F, 0.025F,
                OUTLINE({0.01F, -0.1F}, {0.045F, 0.02F}, {0.078F, 0.15F}, {0.06F, 0.29F}, {-0.025F, 0.43F},
                        {0.018F, 0.27F}, {0.014F, 0.16F}, {-0.02F, 0.11F}, {-0.002F, 0.08F}, {-0.02F, 0}));
    model_use(m, effect_ember(pose, RAMP_VIOLET));
    m->material.tone *= 1.15F;
    model_paint(m);
    model_plate(m, ORIGIN, 1, 0,
                OUTLINE({0.06F, 0}, {0.064F, 0.15F}, {0.046F, 0.28F}, {-0.04F, 0.43F}, {0.15F, 0.43F}));
    model_ball(m, ORIGIN, 0.014F);
    if (pose->key == KEYFRAME_WOUND) {
        effect_flash(m, pose, v3(0.03F, 0.34F, 0), 0.08F, RAMP_VIOLET);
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
    model_use(m, violet_glass(pose, 0.6F));
    for (int rib = 0; rib < 4; rib++) {
        const float y = 0.19F - 0.04F * (float)rib;
        const V3 flank = v3(0.1F - 0.016F * (float)rib, y + 0.015F, 0);
        add_splinter(m, pose, flank, v3(0.008F, y - 0.04F, 0.07F), 0.016F);
        add_splinter(m, pose, flank, v3(0, y, -0.055F), 0.016F);
    }
    add_splinter(m, pose, v3(0.03F, 0.19F, 0), v3(0.22F, 0.29F, -0.02F), 0.04F);
    add_splinter(m, pose, v3(0.06F, 0.19F, -0.02F), v3(0.13F, 0.35F, -0.09F), 0.022F);
    add_splinter(m, pose, v3(0.02F, 0.12F, -0.04F), v3(0.06F, 0.25F, -0.19F), 0.025F);
    add_splinter(m, pose, v3(0.1F, 0.22F, 0), v3_mix(v3(0.1F, 0.22F, 0), elbow, 1.2F), 0.024F);
    add_splinter(m, pose, v3(0.02F, 0.02F, 0.01F), v3(0.1F, -0.2F, 0.02F), 0.034F);
    add_splinter(m, pose, v3(0.01F, 0, -0.02F), v3(0.04F, -0.2F, -0.07F), 0.03F);
    add_scythe(m, pose, side, elbow, point);
    if (pose->key == KEYFRAME_STRIKE) {
        effect_sweep(m, v3(0.3F, 0.44F, 0), v3(0.2F, 0.28F, 0.3F), point, 0.028F, RAMP_VIOLET);
    }
    model_pop(m);
}

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.275F, 0.04F));
    model_pitch(m, -0.7F * STANCES[pose->key].lean);
    rig_land(m, pose, (Landing){{0, 0.07F, 0.1F}, 0, -45, 25, 0.2F});
    model_use(m, material_glass(RAMP_VIOLET, 0.25F, 0.2F));
    model_limb(m, v3(0, 0.005F, -0.015F), v3(0, 0.04F, -0.1F), 0.04F, 0.004F);
    model_use(m, violet_glass(pose, 0.5F));
    m->material.clear = 0.2F;
    model_plate(m, v3(0, 0, 0.02F), 0.07F, 0.05F,
                OUTLINE({0, -0.09F}, {0.046F, -0.01F}, {0.075F, 0.06F}, {0.05F, 0.135F}, {0.042F, 0.065F},
                        {0, 0.04F}, {-0.042F, 0.065F}, {-0.05F, 0.135F}, {-0.075F, 0.06F},
                        {-0.046F, -0.01F}));
    for (int side = -1; side <= 1; side += 2) {
        const V3 inner = v3(0.012F * (float)side, -0.01F, 0.048F);
        const V3 outer = v3(0.04F * (float)side, 0.012F, 0.034F);
        model_use(m, material_matt(RAMP_VIOLET, 0.05F));
        model_limb(m, inner, outer, 0.012F, 0.014F);
        model_use(m, effect_ember(pose, RAMP_MARBLE));
        m->material.tone *= 1.4F;
        model_limb(m, v3_along(inner, AXIS_Z, 0.01F), v3_along(outer, AXIS_Z, 0.01F), 0.005F, 0.008F);
    }
    model_pop(m);
}

static void add_smoke(Model *m, const RigPose *pose)
{
    enum { WISPS = 7, PUFFS = 4 };
    const float life = rig_life(pose);
    model_use(m, (Material){.ramp = RAMP_VIOLET,
                            .tone = 0.58F,
                            .glow = 0.6F,
                            .clear = 1 - 0.3F * life,
                            .soft = 2.2F,
                            .pattern = PATTERN_FIERY,
                            .contrast = 0.3F,
                            .grain = 36});
    for (int wisp = 0; wisp < WISPS && life > 0; wisp++) {
        V3 last = v3(0, 0.5F, 0);
        for (int puff = 1; puff <= PUFFS; puff++) {
            const float down = (float)puff / PUFFS;
            const float swirl =
                360.0F * (float)wisp / WISPS + 80 * down + 25 * sinf(TAU * (pose->phase + down));
            V3 next = rig_around(swirl, (0.13F + 0.2F * pose->fall) * down,
                                 0.5F - (wisp % 2 ? 0.38F : 0.46F) * down);
            next.z -= 0.08F * down * down;
            if (puff > 1) {
                model_blend(m, 0.02F);
            }
            model_limb(m, last, next, 0.03F + 0.035F * sinf(3.1F * (down - 0.25F)),
                       0.02F + 0.045F * sinf(3.1F * down));
            last = next;
        }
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
    model_use(m, violet_glass(pose, 0.45F));
    add_splinter(m, pose, v3(0, 0.28F, -0.02F), v3(0, -0.12F, -0.01F), 0.045F);
    add_head(m, pose);
    if (pose->fall < 0.3F) {
        effect_flash(m, pose, v3_along(heart, AXIS_Z, 0.03F), 0.06F, RAMP_VIOLET);
    }
    if (pose->key == KEYFRAME_PAIN && pose->fall < 0.6F) {
        effect_sparks(m, pose, heart, 0.24F + 0.2F * pose->fall, 24, RAMP_VIOLET);
    }
    if (pose->fall > 0 && pose->fall < 0.3F) {
        effect_flash(m, pose, heart, 0.16F + 0.5F * pose->fall, RAMP_VIOLET);
    }
    model_pop(m);
    add_smoke(m, pose);
}
