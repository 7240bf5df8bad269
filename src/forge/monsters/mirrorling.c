/* The mirrorling: a diamond of broken mirror on a bird's legs, with an eye inside. Before it strikes, its
 * facets fly apart into a star. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct MirrorlingStance {
    float lean;
    V3 wrist, point; /* of the left blade, from the eye; the right mirrors it */
} MirrorlingStance;

static const MirrorlingStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {6, {0.31F, 0.06F, 0.02F}, {0.31F, -0.3F, 0.12F}},
    [KEYFRAME_READY] = {-3, {0.33F, 0, 0}, {0.56F, -0.1F, 0.05F}},
    [KEYFRAME_WOUND] = {-8, {0.35F, 0, 0}, {0.6F, 0.08F, 0}},
    [KEYFRAME_STRIKE] = {16, {0.28F, 0, 0.14F}, {0.08F, 0.02F, 0.46F}},
    [KEYFRAME_FOLLOW] = {12, {0.22F, -0.06F, 0.18F}, {0.04F, -0.2F, 0.38F}},
    [KEYFRAME_PAIN] = {-20, {0.3F, 0.04F, 0}, {0.45F, -0.18F, 0.1F}},
};

enum { SIDES = 6 };
static const float GIRTH = 0.21F; /* from the axis to the middle of a facet's base */
static const float POINT = 0.33F; /* from the eye to the top */

static Material mirror_glass(float tone)
{
    return (Material){.ramp = RAMP_SILVER, .tone = tone, .metal = 0.55F, .wear = 1.5F};
}

/* A triangle that leans in from the diamond's girdle. `way` is 1 for the upper half and -1 for the lower. */
static void add_facet(Model *m, const RigPose *pose, int side, int way, float open)
{
    const int facet = 2 * side + (way > 0);
    const float height = way > 0 ? POINT : 0.8F * POINT;
    const float length = hypotf(GIRTH, height) * (1 - 0.2F * open);
    const float half = 0.118F;
    const float drift = 0.008F * sinf(TAU * (pose->phase + 0.37F * (float)facet));
    model_push(m);
    model_yaw(m, 360 * ((float)side + 0.5F) / SIDES);
    model_roll(m, way > 0 ? 0 : 180);
    model_move(m, v3(0, 0.022F + 0.07F * open, GIRTH + drift + 0.03F * open));
    model_pitch(m, mix(-atan2f(GIRTH, height) / to_radians(1), 42, open));
    rig_scatter(m, pose, length, 0.02F);
    model_use(m, mirror_glass(1 + 0.14F * rig_random(facet, 2)));
    model_plate(m, ORIGIN, 0.024F, 0.018F,
                OUTLINE({-half, 0.03F * fabsf(rig_random(facet, 3))}, {half, 0},
                        {0.4F * half, 0.62F * length}, {0, length}));
    model_use(m, mirror_glass(0.5F));
    model_paint(m);
    model_roll(m, 55);
    model_box(m, v3(length * (0.3F + 0.12F * rig_random(facet, 4)), 0, 0), v3(0.016F, 1, 1), 0);
    model_pop(m);
}

static void add_eye(Model *m, const RigPose *pose, float open)
{
    const V3 eye = v3(0, 0, 0.21F);
    const float life = rig_life(pose);
    if (life <= 0) {
        return;
    }
    model_push(m);
    model_scale(m, life);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.soft = pose->fall > 0 ? 0.5F : 0;
    model_lathe(m, ORIGIN, OUTLINE({0, -0.2F}, {0.17F - 0.05F * open, 0}, {0, 0.26F}));
    if (pose->fall <= 0) {
        model_use(m, ANATOMY_SOOT);
        model_plate(m, eye, 0.07F, 0.02F,
                    OUTLINE({-0.13F, 0.015F}, {0, -0.075F}, {0.13F, 0.015F}, {0, 0.065F}));
        effect_eye(m, pose, v3_along(eye, AXIS_Z, 0.012F), 0.046F, RAMP_MENACE);
        model_use(m, ANATOMY_SOOT);
        model_ellipsoid(m, v3_along(eye, AXIS_Z, 0.045F), v3(0.009F, 0.036F, 0.018F));
    }
    effect_flare(m, pose, eye, 0.3F);
    model_pop(m);
}

static void add_leg(Model *m, const RigPose *pose, int side, float hip_height)
{
    const float x = (float)side;
    const V3 hip = v3(0.06F * x, hip_height, 0);
    const V3 foot = rig_step(pose, side, v3(0.15F * x, 0.01F, 0.02F), 0.15F);
    const V3 knee = rig_bend(hip, foot, 0.24F, v3(0.8F * x, 0, -1));
    model_use(m, mirror_glass(1));
    anatomy_splinter(m, pose, v3_mix(hip, knee, 1.15F), hip, 0.044F);
    anatomy_splinter(m, pose, v3_mix(foot, knee, 1.15F), foot, 0.044F);
}

void bestiary_mirrorling(Model *m, const RigPose *pose)
{
    const MirrorlingStance *stance = &STANCES[pose->key];
    const float open = pose->key == KEYFRAME_PAIN ? 0.2F : rig_display(pose);
    const V3 middle = v3(0, 0.58F + 0.015F * fabsf(pose->lift), 0);
    add_leg(m, pose, 1, middle.y - 0.18F);
    add_leg(m, pose, -1, middle.y - 0.18F);
    model_push_at(m, middle);
    model_pitch(m, stance->lean);
    model_roll(m, 5 * pose->stride);
    for (int side = 0; side < SIDES; side++) {
        add_facet(m, pose, side, 1, open);
        add_facet(m, pose, side, -1, open);
    }
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        model_use(m, mirror_glass(1));
        anatomy_splinter(m, pose, stance->wrist,
                         v3_along(stance->point, AXIS_Z, -0.1F * (float)side * pose->stride), 0.04F);
        model_pop(m);
    }
    add_eye(m, pose, open);
    model_pop(m);
    if (pose->key == KEYFRAME_PAIN && pose->fall < 0.6F) {
        effect_sparks(m, pose, middle, 0.3F + 0.2F * pose->fall, 28, RAMP_SILVER);
    }
    if (pose->fall > 0 && pose->fall < 0.3F) {
        effect_flash(m, v3_along(middle, AXIS_Z, 0.2F), 0.42F - 0.6F * pose->fall, RAMP_DAMAGE);
    }
}
