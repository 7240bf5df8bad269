/* The abbot: a floating machine in vestments, with an armillary sphere for a head. */
#include "monsters/abbot.h"

#include "monsters/anatomy.h"
#include "monsters/effects.h"

typedef struct AbbotStance {
    float lean;
    float orbit;         /* the planets' distance, as a share of the usual */
    V3 staff_hand, hand; /* from the waist, both as if on the left */
    V3 staff;            /* the way that the crozier points */
    float spread;        /* degrees that the lower arms are raised */
} AbbotStance;

static const AbbotStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {3, 1, {0.5F, 0.1F, 0.2F}, {0.46F, 0.14F, 0.26F}, {0, 1, 0}, 0},
    [KEYFRAME_READY] = {-3, 1.1F, {0.56F, 0.3F, 0.16F}, {0.58F, 0.38F, 0.16F}, {-0.08F, 1, -0.1F}, 20},
    [KEYFRAME_WOUND] = {-8, 1.2F, {0.54F, 0.46F, 0.12F}, {0.5F, 0.66F, 0.12F}, {0.05F, 1, -0.15F}, 42},
    [KEYFRAME_STRIKE] = {12, 0.8F, {0.4F, 0.2F, 0.3F}, {0.2F, 0.22F, 0.5F}, {0.15F, 1, 0.35F}, 10},
    [KEYFRAME_FOLLOW] = {8, 0.9F, {0.44F, 0.12F, 0.28F}, {0.32F, 0.1F, 0.42F}, {0.08F, 1, 0.25F}, -6},
    [KEYFRAME_PAIN] = {-14, 1.15F, {0.56F, 0.2F, 0.08F}, {0.58F, 0.44F, 0.06F}, {-0.2F, 1, -0.1F}, 26},
};

static const V3 HEART = {0, ABBOT_HEART_HEIGHT - ABBOT_WAIST, 0.03F};

#define ALB ANATOMY_LINEN
#define COPE material_patterned(material_cloth(RAMP_MARBLE, 1), PATTERN_ENGRAVED, 0.05F, 24)

static Material armour(float burnt)
{
    return burnt > 0.6F ? material_metal(RAMP_IRON, 0.4F) : ANATOMY_PORCELAIN;
}

static void add_armillary(Model *m, const RigPose *pose, float burnt)
{
    const float spin = 180 * pose->phase + 25.0F * (float)pose->key;

    const float life = rig_life(pose);
    model_push_at(m, v3(0, 0.64F, 0.03F));
    rig_land(m, pose, (Landing){{-0.1F, 0.13F, 0.12F}, 15, -10, 25, 0.3F});
    model_scale(m, 1 - 0.25F * pose->fall);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.tone *= 1.12F;
    model_ball(m, ORIGIN, 0.088F);
    model_use(m, ANATOMY_SOOT);
    model_paint(m);
    model_ellipsoid(m, v3(0, 0, 0.08F), v3(0.016F, 0.062F, 0.06F));
    effect_aura(m, ORIGIN, 0.16F + 0.1F * pose->charge, RAMP_MENACE, life * (0.5F + 0.5F * pose->charge));
    effect_fire(m, pose, v3(0, 0.08F, -0.07F), 0.08F * burnt * life, 0.26F);
    model_use(m, ANATOMY_SOOT);
    model_cylinder(m, v3(0, 0, -0.02F), v3(0, 0, 0.02F), 0.18F);
    model_use(m, ANATOMY_BRASS);
    model_torus(m, ORIGIN, AXIS_Z, 0.19F, 0.015F);
    model_studs(m, ORIGIN, AXIS_Z, 0.205F, 12, 0.014F);
    model_roll(m, 23);
    model_limb(m, v3(0, 0.1F, 0), v3(0, 0.27F, 0), 0.014F, 0.004F);
    model_torus(m, ORIGIN, rig_around(spin + 55, 1, 0), 0.17F, 0.011F);
    model_use(m, ANATOMY_STEEL);
    model_torus(m, ORIGIN, rig_around(125 - spin, 1, 0.3F), 0.145F, 0.01F);
    model_pitch(m, 32);
    model_use(m, ANATOMY_BROCADE);
    model_lathe(
        m, ORIGIN,
        OUTLINE({0.185F, -0.016F}, {0.2F, -0.016F}, {0.2F, 0.016F}, {0.185F, 0.016F}, {0.185F, -0.016F}));
    model_pop(m);
}

static void add_planets(Model *m, const RigPose *pose, float orbit, float burnt)
{
    static const Ramp ramps[] = {RAMP_CRIMSON, RAMP_VERDIGRIS, RAMP_MARBLE, RAMP_LAPIS, RAMP_COPPER};
    enum { PLANETS = sizeof ramps / sizeof *ramps };
    for (int planet = 0; planet < PLANETS; planet++) {
        /* Each swings on its own short arc, so that the walk loops without a jump. */
        const float bearing =
            72.0F * (float)planet + 40 + 14 * sinf(TAU * (pose->phase + 0.3F * (float)planet));
        const float radius = 0.052F + 0.012F * rig_random(planet, 3);
        model_push_at(m, v3(0, 0.66F, 0));
        model_roll(m, 10);
        model_pitch(m, 16);
        if (planet == 0 && pose->fall <= 0) {
            model_use(m, material_halo(RAMP_BRASS, 0.9F));
            m->material.soft = 0.5F;
            model_torus(m, ORIGIN, AXIS_Y, 0.47F * orbit, 0.005F);
        }
        model_move(m, rig_around(bearing, 0.47F * orbit, 0.02F * pose->lift));
        rig_land(m, pose, (Landing){rig_around(bearing, 0.3F, radius), 0, 20, 0, 0.04F * (float)planet});
        model_use(m, material_patterned(material_metal(ramps[planet], 0.7F + 0.3F * pose->charge),
                                        PATTERN_RIBBED, 0.14F, 28));
        m->material.glow = (0.3F + 0.7F * pose->charge) * rig_life(pose);
        model_ball(m, ORIGIN, radius);
        if (planet % 2 == 0) {
            model_use(m, ANATOMY_BRASS);
            model_torus(m, ORIGIN, v3(0.4F, 1, 0.5F), radius * 1.5F, 0.006F);
        }
        effect_fire(m, pose, v3(0, radius * 0.5F, 0), radius * 0.8F * burnt * pose->charge, 0.15F);
        model_pop(m);
    }
}

/* A sunburst stands behind the head, and opens into wings of blades as the vestments burn. */
static void add_glory(Model *m, const RigPose *pose, float burnt)
{
    model_push_at(m, v3(0, 0.6F, -0.17F));
    rig_land(m, pose, (Landing){{0.02F, 0.03F, 0}, 0, -74, 0, 0.2F});
    model_scale(m, 1 - 0.15F * pose->fall);
    model_use(m, pose->charge > 0 ? effect_ember(pose, RAMP_MENACE) : ANATOMY_PORCELAIN);
    anatomy_rays(m, 0.25F, mix(0.42F, 0.56F, rig_display(pose)), 0.04F, 15, 250);
    model_torus(m, ORIGIN, AXIS_Z, 0.255F, 0.012F);
    model_pop(m);
    for (int blade = 0; blade < 10 && burnt > 0.3F; blade++) {
        const int rank = blade / 2;
        const float length = burnt * (0.66F - 0.05F * (float)rank);
        model_push_at(m, v3(0, 0.22F, -0.17F));
        model_mirror(m, blade % 2 ? 1 : -1);
        model_yaw(m, 30);
        model_roll(m,
                   -48 - mix(21, 29, rig_display(pose)) * (float)rank + 5 * pose->stride + 10 * pose->charge);
        model_move(m, v3(0, mix(0.14F, 0.25F, rig_display(pose)), 0));
        rig_scatter(m, pose, 0.4F, 0.03F);
        model_scale(m, 1 - 0.45F * pose->fall);
        model_use(m, ANATOMY_PORCELAIN);
        model_plate(m, ORIGIN, 0.03F, 0.04F,
                    OUTLINE({-0.014F, 0}, {0.014F, 0}, {0.06F, length * 0.6F}, {-0.03F, length},
                            {-0.07F, length * 0.55F}));
        model_use(m, effect_ember(pose, RAMP_MENACE));

        model_paint(m);
        model_limb(m, v3(0.03F, length * 0.3F, 0), v3(0.02F, length, 0), 0.012F, 0.05F);
        model_pop(m);
    }
}

static void add_crozier(Model *m, const RigPose *pose, V3 hand, V3 direction)
{
    enum { CURL = 12 };
    model_push_aimed(m, hand, v3_add(hand, direction));
    model_use(m, ANATOMY_STEEL);
    model_limb(m, v3(0, -0.8F, 0), v3(0, 0.42F, 0), 0.009F, 0.017F);
    model_use(m, ANATOMY_BRASS);
    model_ellipsoid(m, v3(0, 0.36F, 0), v3(0.036F, 0.05F, 0.036F));
    const V3 centre = v3(-0.03F, 0.54F, 0);
    V3 last = v3(0, 0.4F, 0);
    for (int i = 0; i < CURL; i++) {
        const float angle = to_radians(34.0F * (float)i - 45);
        const V3 next = v3_along(centre, v3(cosf(angle), sinf(angle), 0), 0.115F - 0.004F * (float)i);
        model_limb(m, last, next, 0.018F, 0.016F);
        model_limb(m, next, v3_mix(centre, next, i % 2 ? 1.4F : 1.01F), 0.012F, 0.003F);
        last = next;
    }
    effect_eye(m, pose, centre, 0.045F, RAMP_MENACE);
    model_pop(m);
}

/* Fire eats the last part from the hem upwards, leaving a glowing edge. */
static void burn_away(Model *m, float burnt)
{
    if (burnt <= 0) {
        return;
    }
    const float line = mix(-0.85F, 0.5F, burnt);
    for (int pass = 0; pass < 2; pass++) {
        model_use(m, material_glow(RAMP_MENACE, pass ? 0.5F : 0.8F));
        if (pass) {
            model_cut(m, 0);
        } else {
            model_paint(m);
        }
        Primitive *fire = model_box(m, v3(0, line - (pass ? 1 : 0.96F), 0), v3(2, 1, 2), 0);
        fire->rough = 0.1F;
        fire->lumps = 10;
    }
}

static void add_vestments(Model *m, const RigPose *pose, float burnt)
{
    model_push(m);
    model_yaw(m, 5 * pose->stride);
    model_use(m, ALB);
    Primitive *alb =
        model_lathe(m, ORIGIN, OUTLINE({0, -0.7F}, {0.27F, -0.76F}, {0.2F, -0.35F}, {0.13F, 0}, {0, 0}));
    alb->folds = 13;
    alb->fold_depth = 0.022F;
    model_use(m, ANATOMY_BROCADE);
    model_paint(m);
    model_box(m, v3(0, -0.69F, 0), v3(1, 0.03F, 1), 0);
    burn_away(m, burnt);
    model_use(m, COPE);
    const float billow = rig_display(pose);
    const float hem = mix(-0.66F, -0.4F, billow);
    Primitive *cope = model_lathe(m, v3(0, 0, -0.04F),
                                  OUTLINE({0, hem + 0.16F}, {mix(0.47F, 0.8F, billow), hem},
                                          {mix(0.38F, 0.56F, billow), hem + 0.42F}, {0.33F, 0.28F},
                                          {0.14F, 0.4F}, {0, 0.4F}));
    cope->folds = 12;
    cope->fold_depth = 0.024F;
    cope->flatten = 0.3F;
    model_use(m, ANATOMY_BROCADE);
    model_paint(m);
    model_box(m, v3(0, hem + 0.04F, 0), v3(1, 0.04F, 1), 0);
    model_paint(m);
    model_cone(m, v3(0, -0.7F, 0.2F), v3(0, 0.42F, 0.14F), mix(0.42F, 0.6F, billow), 0.19F);
    model_paint(m);
    model_plate(m, v3(0, 0, -0.4F), 0.6F, 0,
                OUTLINE({-0.04F, -0.6F}, {0.04F, -0.6F}, {0.04F, 0.02F}, {0.25F, 0.26F}, {0.17F, 0.3F},
                        {0, 0.1F}, {-0.17F, 0.3F}, {-0.25F, 0.26F}, {-0.04F, 0.02F}));
    model_use(m, material_cloth(RAMP_VIOLET, 0.3F));
    model_cut(m, 0);
    model_cone(m, v3(0, -0.7F, 0.2F), v3(0, 0.42F, 0.14F), mix(0.36F, 0.54F, billow), 0.14F);
    burn_away(m, burnt);
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        model_pitch(m, -10 - 2 * (float)side * pose->lift);
        model_use(m, material_cloth(RAMP_CRIMSON, 0.62F));
        model_plate(
            m, v3(0.075F, 0, 0.155F), 0.016F, 0,
            OUTLINE({-0.02F, 0.02F}, {0.03F, 0.02F}, {0.065F, -0.54F}, {0.02F, -0.61F}, {-0.025F, -0.54F}));
        model_use(m, ANATOMY_BRASS);
        for (int star = 0; star < 4; star++) {
            model_paint(m);
            model_plate(m, v3(0.083F + 0.004F * (float)star, -0.1F - 0.135F * (float)star, 0), 1, 0,
                        OUTLINE({0, 0.04F}, {0.022F, 0}, {0, -0.04F}, {-0.022F, 0}));
        }
        burn_away(m, burnt);
        model_pop(m);
    }
    model_pop(m);
}

/* Under the alb hangs a spine of shrinking gears that ends in a crescent. */
static void add_tail(Model *m, const RigPose *pose, float burnt)
{
    enum { VERTEBRAE = 6 };
    model_push(m);
    for (int i = 0; i < VERTEBRAE; i++) {
        const float radius = 0.15F - 0.018F * (float)i;
        model_move(m, v3(0, -0.09F, 0));
        model_roll(m, 2.5F * pose->stride);
        model_push(m);
        rig_scatter(m, pose, 0.1F, radius * 0.6F);
        model_use(m, i % 2 ? ANATOMY_PORCELAIN : ANATOMY_BRASS);
        model_gear(m, ORIGIN, v3(0, 1, 0.3F), radius * mix(0.7F, 1, burnt), 0.026F, 12, 30 * pose->phase);
        model_use(m, ANATOMY_IRON);
        model_cone(m, ORIGIN, v3(0, 0.06F, 0), 0.03F, 0.05F);
        model_use(m, effect_ember(pose, RAMP_MENACE));
        model_ball(m, v3(0, -0.025F, 0), 0.03F);
        model_pop(m);
    }
    rig_land(m, pose, (Landing){{0.1F, 0.06F, 0.05F}, 20, -80, 0, 0.1F});
    model_use(m, ANATOMY_STEEL);
    model_limb(m, ORIGIN, v3(0, -0.06F, 0), 0.016F, 0.016F);
    model_ellipsoid(m, v3(0, -0.13F, 0), v3(0.15F, 0.15F, 0.025F));
    model_cut(m, 0);
    model_cylinder(m, v3(0, -0.2F, -1), v3(0, -0.2F, 1), 0.115F);
    effect_eye(m, pose, v3(0, -0.17F, 0), 0.04F, RAMP_MENACE);
    model_pop(m);
}

static void add_chest(Model *m, const RigPose *pose, float burnt)
{
    const float life = rig_life(pose);
    model_use(m, ANATOMY_IRON);
    model_limb(m, v3(0, -0.02F, -0.04F), v3(0, 0.32F, -0.07F), 0.07F, 0.1F);
    model_use(m, material_patterned(ANATOMY_STEEL, PATTERN_RIBBED, 0.3F, 40));
    model_cone(m, v3(0, 0.34F, 0), v3(0, 0.46F, 0.03F), 0.07F, 0.03F);
    model_use(m, ANATOMY_BRASS);
    model_gear(m, v3(0, 0.37F, 0.01F), v3(0, 1, 0.35F), 0.17F, 0.03F, 20, 0);
    model_gear(m, v3(0, 0.2F, -0.19F), AXIS_Z, 0.13F * mix(0.5F, 1, burnt), 0.025F, 16, 22.5F * pose->phase);
    model_torus(m, v3(0, -0.01F, 0), AXIS_Y, 0.125F, 0.024F);
    model_use(m, armour(burnt));
    anatomy_ribs(m, v3(0, 0.31F, 0.01F), mix(0.16F, 0.2F, burnt), 0.23F, 5);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.tone *= 1 + 0.15F * burnt;
    model_ball(m, HEART, mix(0.065F, 0.125F, burnt));
    effect_aura(m, HEART, 0.2F, RAMP_MENACE, 0.4F * burnt * life);
}

static void add_side(Model *m, const RigPose *pose, const AbbotStance *stance, int side, float burnt)
{
    const bool robed = burnt < 0.7F;
    const bool holds_staff = robed && side < 0;
    const V3 hand =
        v3_along(holds_staff ? stance->staff_hand : stance->hand, AXIS_Y, 0.025F * (float)side * pose->lift);
    Limb arm = {{0.29F, 0.27F, 0},      hand,
                {0.5F, -1, -0.5F},      0.235F,
                robed ? 0.06F : 0.036F, robed ? ALB : ANATOMY_PORCELAIN};
    model_push(m);
    model_mirror(m, side);
    if (robed) {
        anatomy_sleeve(m, pose, &arm, ANATOMY_BROCADE, holds_staff ? 0 : 1);
    } else {
        anatomy_arm(m, pose, &arm, 1);
        const float angle = to_radians(stance->spread - 42 + 6 * pose->stride);
        arm = (Limb){{0.14F, 0.05F, 0},
                     {0.14F + 0.34F * cosf(angle), 0.05F + 0.34F * sinf(angle), 0.2F},
                     {1, 0.3F, -1},
                     0.22F,
                     0.028F,
                     ANATOMY_PORCELAIN};
        anatomy_arm(m, pose, &arm, 1);
    }
    if (!holds_staff) {
        effect_flare(m, pose, v3_add(hand, v3(0, 0.05F, 0.08F)), 0.32F);
    }
    model_move(m, v3(0.27F, 0.33F, -0.01F));
    rig_land(m, pose, (Landing){{0.17F * (float)side, 0.05F, 0.02F}, 0, 0, 0, 0.15F});
    for (int lame = 0; lame < 3; lame++) {
        const float down = (float)lame;
        model_use(m, lame == 1 ? ANATOMY_COPPER : armour(burnt));
        model_ellipsoid(m, v3(0.03F * down - 0.02F, 0.02F - 0.035F * down, 0),
                        v3(0.125F - 0.01F * down, 0.05F, 0.13F));
        model_limb(m, v3(0.05F + 0.03F * down, 0.02F - 0.035F * down, 0),
                   v3(0.15F + 0.035F * down, 0.13F - 0.075F * down, 0), 0.028F, 0.003F);
    }
    model_pop(m);
    if (holds_staff) {
        add_crozier(m, pose, v3(-hand.x, hand.y, hand.z), stance->staff);
    }
}

void abbot_add(Model *m, const RigPose *pose, float burnt)
{
    const AbbotStance *stance = &STANCES[pose->key];
    model_push_at(m, v3(0, ABBOT_WAIST + 0.02F * pose->stride, 0));
    model_pitch(m, stance->lean);
    add_side(m, pose, stance, 1, burnt);
    add_side(m, pose, stance, -1, burnt);
    if (burnt > 0) {
        add_tail(m, pose, burnt);
    }
    if (burnt < 1) {
        add_vestments(m, pose, burnt);
    }
    add_glory(m, pose, burnt);
    add_planets(m, pose, stance->orbit, burnt);
    add_armillary(m, pose, burnt);
    rig_land(m, pose, (Landing){{0.2F, 0.08F, -0.05F}, 65, -88, 0, 0.25F});
    model_scale(m, 1 - 0.2F * pose->fall);
    add_chest(m, pose, burnt);
    model_pop(m);
    effect_damage(m, pose, v3(0, ABBOT_HEART_HEIGHT, 0), 0.36F);
}
