/* The moth: a hovering death's head with four panes of milk glass for wings and a lamp in its sting. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

typedef struct MothStance {
    float lean, sweep, raise, curl; /* degrees; a positive sweep folds the wings back */
} MothStance;

static const MothStance STANCES[KEYFRAME_COUNT] = {
    [KEYFRAME_REST] = {12, 22, -6, 14},    [KEYFRAME_READY] = {2, 20, 30, 24},
    [KEYFRAME_WOUND] = {-10, 10, 42, 32},  [KEYFRAME_STRIKE] = {-14, -42, -6, 36},
    [KEYFRAME_FOLLOW] = {8, -30, -12, 22}, [KEYFRAME_PAIN] = {-20, 40, -14, 4},
};

static const V2 FORE_WING[] = {{0, 0},          {0.07F, 0.11F},    {0.2F, 0.185F},
                               {0.37F, 0.2F},   {0.315F, 0.125F},  {0.305F, 0.06F},
                               {0.255F, 0.03F}, {0.225F, -0.025F}, {0.1F, -0.025F}};
static const V2 HIND_WING[] = {{0, 0},           {0.1F, -0.015F},  {0.21F, -0.035F},
                               {0.235F, -0.1F},  {0.19F, -0.135F}, {0.2F, -0.24F},
                               {0.135F, -0.17F}, {0.075F, -0.16F}, {0.03F, -0.09F}};
enum { WING_CORNERS = sizeof FORE_WING / sizeof *FORE_WING };

static void add_wing(Model *m, const RigPose *pose, const V2 *outline, V3 spot)
{
    model_use(m, ANATOMY_LINEN);
    m->material.tone *= 1.26F; /* they hang in their own shadow */
    model_plate(m, ORIGIN, 0.016F, 0.02F, outline, WING_CORNERS);
    model_use(m, ANATOMY_SOOT);
    model_paint(m);
    model_ball(m, ORIGIN, 0.09F);
    if (pose->fall > 0.1F) {
        model_cut(m, 0);
        Primitive *hole = model_ball(m, v3_scale(spot, 1.35F), 0.08F);
        hole->rough = 0.04F;
        hole->lumps = 25;
    }
    model_use(m, ANATOMY_BRASS);
    for (int i = 0; i < WING_CORNERS; i++) {
        const V2 next = outline[(i + 1) % WING_CORNERS];
        const V3 corner = v3(outline[i].x, outline[i].y, 0);
        if (i < 3) {
            model_limb(m, corner, v3(next.x, next.y, 0), 0.008F, 0.008F);
        } else {
            model_limb(m, ORIGIN, corner, 0.006F, 0.002F);
        }
    }
    model_use(m, ANATOMY_SOOT);
    model_torus(m, spot, AXIS_Z, 0.038F, 0.011F);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_ellipsoid(m, spot, v3(0.036F, 0.036F, 0.014F));
    model_use(m, ANATOMY_SOOT);
    model_ellipsoid(m, spot, v3(0.008F, 0.022F, 0.018F));
}

static void add_wings(Model *m, const RigPose *pose, const MothStance *stance, int side)
{
    const float x = (float)side;
    for (int hind = 0; hind < 2; hind++) {
        model_push_at(m, v3(0.025F * x, hind ? -0.005F : 0.015F, -0.025F));
        model_mirror(m, side);
        model_yaw(m, stance->sweep + 28 * (hind ? 0.7F * pose->stride - 0.4F * pose->lift : pose->stride));
        model_roll(m, (hind ? -0.4F : 1) * stance->raise + 16 * pose->lift);
        rig_land(
            m, pose,
            (Landing){{-0.03F * x, hind ? 0.055F : 0.02F, 0}, 10 * x, -80 + 5 * x, 4 * x, hind ? 0.1F : 0});
        add_wing(m, pose, hind ? HIND_WING : FORE_WING, hind ? v3(0.145F, -0.09F, 0) : v3(0.205F, 0.095F, 0));
        model_pop(m);
    }
}

static void add_head(Model *m, const RigPose *pose)
{
    model_push_at(m, v3(0, 0.072F, 0.035F));
    model_pitch(m, -0.6F * STANCES[pose->key].lean);
    rig_land(m, pose, (Landing){{-0.08F, 0.05F, 0.14F}, 10, -35, 50, 0.1F});
    anatomy_skull(m, pose, 0.056F, ANATOMY_IVORY);
    model_use(m, ANATOMY_STEEL);
    for (int side = -1; side <= 1; side += 2) {
        model_push_aimed(m, v3(0.015F * (float)side, 0.03F, 0.01F), v3(0.06F * (float)side, 0.12F, 0.04F));
        model_limb(m, ORIGIN, v3(0, 0.115F, 0), 0.005F, 0.002F);
        for (int barb = 0; barb < 5; barb++) {
            const float y = 0.035F + 0.016F * (float)barb;
            const float half = 0.02F - 0.003F * (float)barb;
            model_limb(m, v3(-half, y, 0), v3(half, y, 0), 0.003F, 0.003F);
        }
        model_pop(m);
    }
    model_pop(m);
}

static void add_abdomen(Model *m, const RigPose *pose, float curl)
{
    enum { SEGMENTS = 4 };
    model_push_at(m, v3(0, -0.04F, -0.005F));
    for (int segment = 0; segment < SEGMENTS; segment++) {
        const float radius = 0.043F - 0.006F * (float)segment;
        model_use(m, ANATOMY_IRON);
        model_cone(m, ORIGIN, v3(0, -0.028F, 0), radius * 0.85F, radius);
        model_use(m, effect_ember(pose, RAMP_MENACE));
        model_ball(m, v3(0, -0.03F, 0), radius * 0.82F);
        model_move(m, v3(0, -0.038F, 0));
        model_pitch(m, -curl * 0.6F);
    }
    model_use(m, ANATOMY_BRASS);
    model_limb(m, ORIGIN, v3(0, -0.07F, 0.015F), 0.016F, 0.002F);
    effect_flare(m, pose, v3(0, -0.04F, 0.015F), 0.21F);
    model_pop(m);
}

void bestiary_moth(Model *m, const RigPose *pose)
{
    const MothStance *stance = &STANCES[pose->key];
    model_push_at(m, v3(0, 0.255F - 0.012F * pose->stride, 0));
    model_pitch(m, stance->lean);
    model_roll(m, pose->key == KEYFRAME_PAIN ? 18 : 0);
    add_wings(m, pose, stance, 1);
    add_wings(m, pose, stance, -1);
    rig_land(m, pose, (Landing){{0, 0.075F, 0.07F}, 0, -30, 84, 0.1F});
    model_use(m, ANATOMY_IRON);
    model_ellipsoid(m, ORIGIN, v3(0.044F, 0.058F, 0.046F));
    model_use(m, ANATOMY_BRASS);
    model_gear(m, v3(0, 0.045F, 0), v3(0, 1, 0.9F), 0.066F, 0.014F, 14, 0);
    model_gear(m, v3(0, 0, -0.05F), AXIS_Z, 0.04F, 0.014F, 10, 36 * pose->phase);
    for (int leg = 0; leg < 6; leg++) {
        const float x = leg % 2 ? 1 : -1;
        const int row = leg / 2;
        const float y = 0.015F - 0.025F * (float)row;
        const V3 knee = v3((0.07F + 0.02F * pose->charge) * x, y, 0.07F);
        model_limb(m, v3(0.025F * x, y, 0.03F), knee, 0.007F, 0.007F);
        model_limb(m, knee, v3((0.035F + 0.08F * pose->charge) * x, y - 0.05F, 0.115F), 0.008F, 0.002F);
    }
    add_abdomen(m, pose, stance->curl + 4 * pose->lift);
    add_head(m, pose);
    model_pop(m);
    effect_damage(m, pose, v3(0, 0.26F, 0), 0.14F);
}
