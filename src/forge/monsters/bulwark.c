/* The bulwark: a walking bell behind a tower shield. The furnace that drives it is open at the back. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct BulwarkStance {
    float lean, twist;
    V3 hand, haft; /* the hammer, from the bell's lip */
    V3 shield;
    float shield_yaw;
} BulwarkStance;

static const BulwarkStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {3, 0, {-0.33F, 0.17F, 0.14F}, {-0.1F, 1, 0.12F}, {0.08F, 0.14F, 0.3F}, 8},
    [KEYFRAME_READY] = {-3, -10, {-0.44F, 0.2F, 0.1F}, {-0.6F, 0.8F, -0.1F}, {0.22F, 0.17F, 0.27F}, 20},
    [KEYFRAME_WOUND] = {-9, -16, {-0.46F, 0.33F, 0.14F}, {-0.45F, 0.9F, 0}, {0.33F, 0.22F, 0.2F}, 32},
    [KEYFRAME_STRIKE] = {12, 16, {-0.22F, 0.25F, 0.27F}, {0.15F, 0.25F, 0.8F}, {0.25F, 0.2F, 0.2F}, 36},
    [KEYFRAME_FOLLOW] = {14, 20, {-0.24F, 0.15F, 0.25F}, {0.1F, -0.42F, 0.7F}, {0.25F, 0.2F, 0.2F}, 36},
    [KEYFRAME_PAIN] = {-12, 10, {-0.38F, 0.27F, 0.06F}, {-0.25F, 1, -0.15F}, {0.17F, 0.14F, 0.27F}, 26},
};

/* White bell metal, with verdigris in its crevices. */
#define BELL_METAL                           \
    ((Material){.ramp = RAMP_SILVER,         \
                .tone = 0.88F,               \
                .metal = 0.6F,               \
                .wear = 0.7F,                \
                .patina = 0.62F,             \
                .pattern = PATTERN_STREAKED, \
                .contrast = 0.06F,           \
                .grain = 30})

static void add_shield(Model *m, const RigPose *pose, V3 at, float yaw)
{
    static const V2 outline[] = {{0, -0.33F},      {0.17F, -0.27F}, {0.185F, 0.21F}, {0.2F, 0.29F},
                                 {0.1F, 0.26F},    {0, 0.31F},      {-0.1F, 0.26F},  {-0.2F, 0.29F},
                                 {-0.185F, 0.21F}, {-0.17F, -0.27F}};
    enum { CORNERS = sizeof outline / sizeof *outline };
    model_push_at(m, at);
    model_yaw(m, yaw);
    rig_land(m, pose, (Landing){{0.12F, 0.07F, 0.02F}, -6, -80, 0, 0});
    model_use(m, ANATOMY_LINEN);
    model_plate(m, ORIGIN, 0.05F, 0.08F, outline, CORNERS);
    model_use(m, ANATOMY_SOOT);
    model_paint(m);
    model_cylinder(m, v3(0, 0.06F, -1), v3(0, 0.06F, 1), 0.125F);
    model_use(m, ANATOMY_BRASS);
    for (int i = 0; i < CORNERS; i++) {
        const V2 next = outline[(i + 1) % CORNERS];
        model_limb(m, v3(outline[i].x, outline[i].y, 0), v3(next.x, next.y, 0), 0.014F, 0.014F);
    }
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_move(m, v3(0, 0.06F, 0.028F));
    anatomy_rays(m, 0.05F, 0.12F, 0.016F, 12, 360);
    model_ellipsoid(m, ORIGIN, v3(0.058F, 0.058F, 0.03F));
    model_use(m, ANATOMY_STEEL);
    model_limb(m, ORIGIN, v3(0, 0, 0.09F), 0.032F, 0.003F);
    model_pop(m);
}

static void add_hammer(Model *m, const RigPose *pose, V3 hand, V3 haft)
{
    const V3 head = v3(0, 0.3F, 0);
    model_push_aimed(m, hand, v3_add(hand, haft));
    rig_land(m, pose, (Landing){{0.06F, 0.06F, 0.2F}, 0, 0, 86, 0.05F});
    model_use(m, material_patterned(ANATOMY_COPPER, PATTERN_RIBBED, 0.2F, 45));
    model_limb(m, v3(0, -0.12F, 0), head, 0.018F, 0.018F);
    model_move(m, head);
    model_yaw(m, -35);
    model_use(m, ANATOMY_PORCELAIN);
    model_limb(m, ORIGIN, v3(0, 0.11F, 0), 0.028F, 0.003F);
    model_box(m, ORIGIN, v3(0.056F, 0.056F, 0.115F), 0.012F);
    for (int end = -1; end <= 1; end += 2) {
        model_use(m,
                  pose->charge > 0 ? material_glow(RAMP_MENACE, 0.45F + 0.4F * pose->charge) : ANATOMY_BRASS);
        model_box(m, v3(0, 0, 0.075F * (float)end), v3(0.066F, 0.066F, 0.018F), 0.008F);
    }
    if (pose->key == KEYFRAME_FOLLOW) {
        effect_flash(m, v3(0, 0.06F, 0.03F), 0.16F, RAMP_MENACE);
    } else if (pose->key != KEYFRAME_STRIKE) {
        effect_flare(m, pose, ORIGIN, 0.25F);
    }
    model_pop(m);
}

static void add_furnace(Model *m, const RigPose *pose)
{
    const float heat = rig_life(pose);
    model_push_at(m, v3(0, 0.24F, -0.19F));
    model_pitch(m, 10);
    model_use(m, material_patterned(effect_ember(pose, RAMP_MENACE), PATTERN_FIERY, 0.3F * heat, 30));
    m->material.tone *= 0.85F;
    model_ellipsoid(m, ORIGIN, v3(0.12F, 0.12F, 0.07F));
    model_use(m, ANATOMY_COPPER);
    model_torus(m, v3(0, 0, -0.025F), AXIS_Z, 0.125F, 0.022F);
    model_studs(m, v3(0, 0, -0.045F), AXIS_Z, 0.125F, 12, 0.009F);
    model_use(m, material_metal(RAMP_IRON, 0.3F));
    for (int bar = -2; bar <= 2; bar++) {
        const float x = 0.044F * (float)bar;
        const float half = sqrtf(0.12F * 0.12F - x * x);
        model_limb(m, v3(x, -half, -0.04F), v3(x, 0, -0.08F), 0.007F, 0.007F);
        model_limb(m, v3(x, half, -0.04F), v3(x, 0, -0.08F), 0.007F, 0.007F);
    }
    effect_aura(m, v3(0, 0, -0.07F), 0.13F, RAMP_MENACE, 0.5F * heat);
    model_pop(m);
    for (int side = -1; side <= 1; side += 2) {
        const V3 mouth = v3(0.15F * (float)side, 0.62F, -0.16F);
        model_push_aimed(m, v3(0.1F * (float)side, 0.36F, -0.15F), mouth);
        rig_scatter(m, pose, 0.26F, 0.04F);
        model_use(m, ANATOMY_COPPER);
        model_lathe(m, ORIGIN, OUTLINE({0, 0}, {0.026F, 0}, {0.026F, 0.21F}, {0.042F, 0.26F}, {0, 0.25F}));
        model_torus(m, v3(0, 0.15F, 0), AXIS_Y, 0.028F, 0.008F);
        effect_fire(m, pose, v3(0, 0.26F, 0), heat * (0.024F + 0.02F * pose->charge),
                    0.06F + 0.08F * pose->charge);
        model_pop(m);
    }
}

static void add_helm(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.47F, 0.05F));
    rig_land(m, pose, (Landing){{-0.13F, 0.03F, 0.17F}, 15, -15, 35, 0});
    model_use(m, BELL_METAL);
    shape_smooth(model_lathe(
        m, ORIGIN, OUTLINE({0, 0}, {0.125F, 0}, {0.09F, 0.04F}, {0.09F, 0.13F}, {0.04F, 0.16F}, {0, 0.16F})));
    model_use(m, ANATOMY_SOOT);
    model_cut(m, 0);
    model_plate(m, v3(0, 0.075F, 0.1F), 0.1F, 0,
                OUTLINE({0, 0.004F}, {0.085F, 0.034F}, {0.075F, -0.008F}, {0.016F, -0.022F}, {0.014F, -0.07F},
                        {-0.014F, -0.07F}, {-0.016F, -0.022F}, {-0.075F, -0.008F}, {-0.085F, 0.034F}));
    effect_eye(m, pose, v3(0.038F, 0.077F, 0.062F), 0.022F, RAMP_MENACE);
    effect_eye(m, pose, v3(-0.038F, 0.077F, 0.062F), 0.022F, RAMP_MENACE);
    model_use(m, ANATOMY_BRASS);
    model_torus(m, v3(0, 0.175F, 0), AXIS_Z, 0.034F, 0.012F);
    model_pop(m);
}

static void add_bell(Model *m, const RigPose *pose)
{
    model_use(m, BELL_METAL);
    shape_smooth(model_lathe(m, ORIGIN,
                             OUTLINE({0, 0.05F}, {0.24F, 0}, {0.3F, -0.01F}, {0.215F, 0.11F}, {0.19F, 0.3F},
                                     {0.19F, 0.44F}, {0.1F, 0.5F}, {0, 0.5F})));
    model_use(m, ANATOMY_BROCADE);
    model_paint(m);
    model_box(m, v3(0, 0.085F, 0), v3(1, 0.02F, 1), 0);
    if (pose->fall > 0.2F) {
        model_use(m, material_metal(RAMP_IRON, 0.3F));
        model_cut(m, 0);
        Primitive *breach =
            model_box(m, v3(0, mix(0.95F, 0.48F, smoothstep(0.2F, 0.8F, pose->fall)), 0), v3(1, 0.3F, 1), 0);
        breach->rough = 0.07F;
        breach->lumps = 14;
    }
    model_use(m, ANATOMY_BRASS);
    model_torus(m, v3(0, 0.008F, 0), AXIS_Y, 0.275F, 0.015F);
    model_use(m, BELL_METAL);
    model_torus(m, v3(0, 0.175F, 0), AXIS_Y, 0.205F, 0.008F);
    if (pose->fall < 0.4F) {
        model_torus(m, v3(0, 0.36F, 0), AXIS_Y, 0.19F, 0.009F);
        model_studs(m, v3(0, 0.33F, 0), AXIS_Y, 0.19F, 20, 0.009F);
    }
    model_use(m, ANATOMY_BRASS);
    model_studs(m, v3(0, 0.135F, 0), AXIS_Y, 0.213F, 20, 0.01F);
}

static void add_pauldron(Model *m, const RigPose *pose, int side)
{
    model_push_at(m, v3(0.235F * (float)side, 0.43F, 0));
    model_mirror(m, side);
    model_roll(m, -28);
    rig_land(m, pose, (Landing){{0.2F * (float)side, 0.04F, -0.06F}, 0, 10, -20.0F * (float)side, 0.05F});
    model_use(m, BELL_METAL);
    shape_smooth(model_lathe(m, v3(0, -0.03F, 0),
                             OUTLINE({0, 0}, {0.125F, -0.01F}, {0.1F, 0.04F}, {0.07F, 0.1F}, {0, 0.11F})));
    model_use(m, ANATOMY_BRASS);
    model_torus(m, v3(0, -0.028F, 0), AXIS_Y, 0.112F, 0.011F);
    model_limb(m, v3(0, 0.07F, 0), v3(0, 0.14F, 0), 0.024F, 0.003F);
    model_pop(m);
}

void bestiary_bulwark(Model *m, const RigPose *pose)
{
    const BulwarkStance *stance = &STANCES[pose->key];
    const float lip = 0.26F - 0.016F * fabsf(pose->stride);
    for (int side = -1; side <= 1; side += 2) {
        const float x = (float)side;
        anatomy_leg(m, pose,
                    &(Limb){{0.12F * x, lip + 0.06F, 0},
                            rig_step(pose, side, v3(0.16F * x, 0.055F, 0), 0.1F),
                            AXIS_Z,
                            0.15F,
                            0.052F,
                            BELL_METAL});
    }
    model_push_at(m, v3(0, lip, -0.02F));
    model_pitch(m, stance->lean);
    model_roll(m, 4 * pose->lift);
    model_yaw(m, stance->twist - 5 * pose->stride);
    const V3 hand = v3_along(stance->hand, AXIS_Z, 0.04F * pose->stride);
    anatomy_arm(m, pose, &(Limb){{-0.24F, 0.39F, 0}, hand, {-1, -0.4F, -0.6F}, 0.17F, 0.04F, BELL_METAL}, 0);
    anatomy_arm(m, pose,
                &(Limb){{0.24F, 0.39F, 0},
                        v3_add(stance->shield, v3(0, 0.06F, -0.08F)),
                        {1, -0.4F, 0},
                        0.19F,
                        0.04F,
                        BELL_METAL},
                0);
    add_pauldron(m, pose, 1);
    add_pauldron(m, pose, -1);
    add_hammer(m, pose, hand, stance->haft);
    add_shield(m, pose, stance->shield, stance->shield_yaw);
    add_helm(m, pose);
    rig_land(m, pose, (Landing){{-0.03F, 0.02F, -0.1F}, 0, 0, 4, RIG_TRUNK_DELAY});
    add_bell(m, pose);
    rig_land(m, pose, (Landing){{-0.02F, 0.02F, 0.14F}, 0, -25, 0, 0.2F});
    add_furnace(m, pose);
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.6F, 0.1F), 0.26F);
}
