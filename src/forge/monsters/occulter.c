/* The occulter: a black disc of eight sectors in a gold corona, with an iris in front and its core bare
 * behind. Its first death parts the sectors, its second lets the sun through them, and its third blows it
 * apart. */
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

enum { SECTORS = 8, RAYS = 24 };

static const V3 CENTRE = {0, 1.3F, 0};
static const float DISC_RADIUS = 0.56F;

/* Each runs from 0 to 1. */
typedef struct OcculterPhase {
    float parted, burning;
} OcculterPhase;

static Material gilding(const RigPose *pose, float tone)
{
    const float life = rig_life(pose);
    return (Material){
        .ramp = life > 0.5F ? RAMP_AMBER : RAMP_BRASS, .tone = tone, .metal = 1, .glow = 0.6F * life};
}

/* Where the numbered piece of a ring lies when the wreck has settled. */
static Landing landing_of(int piece, float radius, float height)
{
    const V3 at = rig_around(137.5F * (float)piece, radius, height);
    return (Landing){v3(at.x, at.y, 0.6F * at.z), 105 * rig_random(piece, 1), -74, 0, 0.1F};
}

static void add_sector(Model *m, const RigPose *pose, OcculterPhase phase, int sector)
{
    const float skew = phase.burning * rig_random(sector, 2);
    model_push(m);
    model_roll(m, 360 * ((float)sector + 0.5F) / SECTORS + 6 * skew);
    model_move(m, v3(0, phase.parted * (0.11F + 0.04F * rig_display(pose)) + 0.04F * skew, 0));
    rig_land(m, pose, landing_of(sector, 0.2F, 0.08F));
    model_use(m, (Material){.ramp = RAMP_SHALE, .tone = 0.16F, .metal = 0.45F, .wear = 0.25F});
    model_ellipsoid(m, ORIGIN, v3(DISC_RADIUS + 0.04F, DISC_RADIUS + 0.04F, 0.2F));
    model_use(m, phase.burning > 0.5F ? gilding(pose, 1) : ANATOMY_BRASS);
    model_intersect(m, 0);
    model_plate(m, ORIGIN, 1, 0, OUTLINE({-0.078F, 0.18F}, {0.078F, 0.18F}, {0.335F, 0.8F}, {-0.335F, 0.8F}));
    model_use(m, gilding(pose, 0.55F));
    model_paint(m);
    model_cylinder(m, v3(0, 0, -1), AXIS_Z, 0.47F)->hollow = 0.006F;
    model_paint(m);
    model_plate(m, v3(0, 0.47F, 0), 1, 0, OUTLINE({0, -0.09F}, {0.028F, 0}, {0, 0.05F}, {-0.028F, 0}));
    model_use(m, ANATOMY_PORCELAIN);
    model_plate(m, v3(0, DISC_RADIUS, 0), 0.2F, 0.07F,
                OUTLINE({-0.21F, -0.07F}, {0, -0.02F}, {0.21F, -0.07F}, {0.25F, 0.04F}, {0.1F, 0.1F},
                        {0, 0.19F}, {-0.1F, 0.1F}, {-0.25F, 0.04F}));
    model_use(m, effect_ember(pose, RAMP_MENACE));
    model_ellipsoid(m, v3(0, DISC_RADIUS + 0.06F, 0), v3(0.06F, 0.06F, 0.135F));
    /* A rib of the cage round the core. */
    model_use(m, ANATOMY_PORCELAIN);
    model_limb(m, v3(0, 0.52F, -0.08F), v3(0, 0.42F, -0.33F), 0.045F, 0.035F);
    model_limb(m, v3(0, 0.42F, -0.33F), v3(0, 0.3F, -0.5F), 0.035F, 0.008F);
    /* A leaf of the iris, hinged at its outer end. */
    model_move(m, v3(0, 0.28F, 0.19F));
    model_roll(m, 24 + 26 * rig_display(pose) + 38 * phase.parted);
    model_yaw(m, 12);
    model_use(m, material_metal(RAMP_BRASS, 0.88F));
    model_plate(m, ORIGIN, 0.03F, 0.02F,
                OUTLINE({-0.11F, -0.02F}, {0, 0.025F}, {0.11F, -0.02F}, {0.09F, -0.12F}, {0.02F, -0.22F},
                        {-0.02F, -0.1F}));
    model_pop(m);
}

/* The rays lean forward and back by turns, so that the corona has breadth from the side. */
static void add_corona(Model *m, const RigPose *pose, OcculterPhase phase)
{
    for (int ray = 0; ray < RAYS; ray++) {
        const bool major = ray % 3 == 0;
        const float pulse = (major ? 0.025F : -0.025F) * cosf(TAU * pose->phase);
        const float length =
            (major ? 0.46F : 0.36F) + pulse + 0.06F * phase.burning * rig_random(ray, pose->seed);
        const float width = (major ? 0.105F : 0.075F) * (1 + 0.25F * rig_display(pose));
        model_push(m);
        model_roll(m, 360 * (float)ray / RAYS);
        model_move(m, v3(0, 0.54F + 0.07F * phase.parted + (major ? 0.16F : 0.26F) * rig_display(pose), 0));
        model_pitch(m, major ? 0 : ray % 3 == 1 ? 24.0F : -24.0F);
        rig_land(m, pose, landing_of(ray + SECTORS, 0.42F, 0.03F));
        model_use(m, gilding(pose, major ? 0.82F : 0.68F));
        if (!major && pose->charge > 0) {
            model_use(m, material_glow(RAMP_MENACE, 0.45F + 0.25F * pose->charge));
        }
        model_plate(m, ORIGIN, 0.09F, width,
                    OUTLINE({-0.5F * width, 0}, {0.5F * width, 0}, {width, 0.4F * length},
                            {0, length + 0.06F}, {-width, 0.4F * length}));
        model_pop(m);
    }
}

static void add_core(Model *m, const RigPose *pose, OcculterPhase phase)
{
    const float life = rig_life(pose);
    model_push(m);
    rig_land(m, pose, (Landing){{0, 0.16F, 0}, 20, -60, 0, RIG_TRUNK_DELAY});
    if (phase.parted > 0 && life > 0.9F) {
        model_use(m, phase.burning > 0.5F ? material_glow(RAMP_AMBER, 1.05F)
                                          : material_glow(RAMP_MENACE, 0.62F));
        model_ellipsoid(m, ORIGIN, v3(0.64F, 0.64F, 0.1F));
    }
    model_use(m, ANATOMY_BRASS);
    model_gear(m, v3(0, 0, -0.2F), AXIS_Z, 0.39F, 0.04F, 24, 7.5F * (float)pose->seed);
    model_use(m, effect_ember(pose, RAMP_MENACE));
    m->material.tone *= 0.88F;
    model_ball(m, v3(0, 0, -0.27F), 0.26F * mix(0.5F, 1, life));
    model_ellipsoid(m, ORIGIN, v3(0.21F + 0.07F * phase.parted, 0.21F + 0.07F * phase.parted, 0.17F));
    model_use(m, ANATOMY_SOOT);
    model_paint(m);
    model_ellipsoid(m, v3(0, 0, 0.17F), v3(mix(0.025F, 0.05F, phase.parted), 0.2F, 0.2F));
    effect_aura(m, v3(0, 0, -0.3F), 0.4F, RAMP_MENACE, 0.6F * life);
    model_pop(m);
}

static void add_occulter(Model *m, const RigPose *pose, OcculterPhase phase)
{
    static const float leans[KEYFRAME_COUNT] = {
        [KEYFRAME_WOUND] = -5, [KEYFRAME_STRIKE] = 12, [KEYFRAME_FOLLOW] = 6, [KEYFRAME_PAIN] = -16};
    model_push_at(m, CENTRE);
    model_pitch(m, leans[pose->key]);
    model_roll(m, pose->key == KEYFRAME_PAIN ? 9 * rig_random(pose->seed, 3) : 0);
    for (int sector = 0; sector < SECTORS; sector++) {
        add_sector(m, pose, phase, sector);
    }
    add_corona(m, pose, phase);
    add_core(m, pose, phase);
    effect_flare(m, pose, v3(0, 0, 0.3F), pose->key == KEYFRAME_STRIKE ? 0.9F : 0.42F);
    model_pop(m);
    effect_damage(m, pose, CENTRE, 0.5F);
}

/* It shudders from one phase into the next, whole. */
static void add_changing(Model *m, const RigPose *pose, OcculterPhase from, OcculterPhase to)
{
    const float t = smoothstep(0.2F, 0.9F, pose->fall);
    RigPose whole = *pose;
    whole.fall = 0;
    whole.key = pose->fall < 1 ? pose->key : KEYFRAME_REST;
    add_occulter(m, &whole,
                 (OcculterPhase){mix(from.parted, to.parted, t), mix(from.burning, to.burning, t)});
    if (pose->fall > 0 && pose->fall < 1) {
        effect_flash(m, v3_add(CENTRE, v3(0, 0, 0.4F)), sinf(TAU / 2 * pose->fall), RAMP_AMBER);
    }
}

void bestiary_occulter(Model *m, const RigPose *pose)
{
    add_changing(m, pose, (OcculterPhase){0, 0}, (OcculterPhase){1, 0});
}

void bestiary_occulter_open(Model *m, const RigPose *pose)
{
    add_changing(m, pose, (OcculterPhase){1, 0}, (OcculterPhase){1, 1});
}

/* The sun breaks out of it, one beam after another. */
static void add_throes(Model *m, const RigPose *pose, float progress)
{
    enum { BEAMS = 15 };
    const V3 front = v3_add(CENTRE, v3(0, 0, 0.35F));
    add_occulter(m, &(RigPose){.key = KEYFRAME_PAIN, .seed = pose->seed}, (OcculterPhase){1 + progress, 1});
    model_use(m, material_glow(RAMP_AMBER, 1.1F));
    m->material.soft = 0.8F;
    for (int beam = 0; beam < (int)(progress * BEAMS); beam++) {
        const float angle = to_radians(137.5F * (float)beam);
        model_limb(m, front, v3_along(front, v3(cosf(angle), sinf(angle), 0), 1.22F), 0.08F, 0.01F);
    }
    effect_flash(m, front, mix(0.3F, 1.2F, progress * progress), RAMP_AMBER);
}

void bestiary_occulter_burning(Model *m, const RigPose *pose)
{
    const float breaks_at = 0.45F; /* of the way through its death */
    if (pose->fall > 0 && pose->fall < breaks_at) {
        add_throes(m, pose, pose->fall / breaks_at);
        return;
    }
    RigPose broken = *pose;
    broken.fall = saturate((pose->fall - breaks_at) / (1 - breaks_at));
    add_occulter(m, &broken, (OcculterPhase){1, 1});
    if (pose->fall > 0 && broken.fall < 0.7F) {
        effect_flash(m, v3_add(CENTRE, v3(0, 0.8F * broken.fall, 0.6F)), 1.25F - 1.5F * broken.fall,
                     RAMP_AMBER);
    }
}
