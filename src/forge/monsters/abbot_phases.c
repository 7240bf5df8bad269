/* The abbot's two phases. Its first death burns the vestments off and leaves it unbound; its second blows it
 * apart. */
#include "monsters/abbot.h"
#include "monsters/anatomy.h"
#include "monsters/effects.h"
#include "monsters/models.h"

void bestiary_abbot(Model *m, const RigPose *pose)
{
    enum { FIRES = 7 };
    const float burnt = pose->fall;
    RigPose whole = *pose;
    whole.fall = 0;
    if (burnt > 0.55F) {
        whole.key = burnt < 0.8F ? KEYFRAME_WOUND : burnt < 1 ? KEYFRAME_READY : KEYFRAME_REST;
        whole.charge = burnt < 1 ? 1 : 0;
    }
    abbot_add(m, &whole, burnt);
    for (int fire = 0; fire < FIRES && burnt > 0 && burnt < 0.95F; fire++) {
        RigPose flicker = *pose;
        flicker.seed += fire;
        const V3 at = rig_around(360.0F * (float)fire / FIRES + 200 * burnt, 0.3F,
                                 ABBOT_WAIST + mix(-0.78F, 0.45F, burnt));
        effect_fire(m, &flicker, at, 0.085F, 0.34F + 0.1F * rig_random(fire, pose->seed));
    }
}

/* It is thrown from side to side while the star in its chest breaks out, one beam after another. */
static void add_throes(Model *m, const RigPose *pose, float progress)
{
    enum { BEAMS = 13 };
    const V3 heart = v3(0, ABBOT_HEART_HEIGHT, 0.2F);
    const RigPose racked = {.key = progress > 0.7F || pose->seed % 3 == 0 ? KEYFRAME_WOUND : KEYFRAME_PAIN,
                            .phase = 3 * progress,
                            .stride = rig_random(pose->seed, 1),
                            .seed = pose->seed};
    model_push_at(m, heart);
    model_roll(m, (pose->seed % 2 ? 9.0F : -9.0F) * (1 - progress));
    model_move(m, v3_scale(heart, -1));
    abbot_add(m, &racked, 1);
    model_pop(m);
    model_use(m, material_glow(RAMP_MENACE, 1.05F));
    m->material.soft = 0.8F;
    for (int beam = 0; beam < (int)(progress * BEAMS); beam++) {
        const float angle = to_radians(137.5F * (float)beam + 35 + 12 * progress);
        model_limb(m, heart, v3_along(heart, v3(cosf(angle), sinf(angle), 0.3F), 0.88F), 0.05F, 0.006F);
    }
    const V3 rupture = v3(0.4F * rig_random(pose->seed, 2), 0.5F * rig_random(pose->seed, 3), 0.1F);
    effect_flash(m, v3_add(heart, rupture), 0.26F, RAMP_MENACE);
    effect_flash(m, heart, mix(0.2F, 0.75F, progress * progress), RAMP_MENACE);
}

/* The star breaks out with a ring of light, and what is left burns as it falls. */
static void add_explosion(Model *m, const RigPose *pose, float progress)
{
    const V3 heart = v3(0, ABBOT_HEART_HEIGHT, 0.4F);
    const RigPose broken = {.key = KEYFRAME_PAIN, .fall = progress, .burst = true, .seed = pose->seed};
    abbot_add(m, &broken, 1);
    if (progress < 0.4F) {
        effect_flash(m, heart, 0.9F - 1.6F * progress, RAMP_MENACE);
        effect_sparks(m, &broken, heart, 0.6F + 0.6F * progress, 60, RAMP_MENACE);
        model_use(m, material_glow(RAMP_MENACE, 1));
        m->material.soft = 1;
        m->material.clear = 2 * progress;
        model_torus(m, heart, AXIS_Z, 0.5F + 0.8F * progress, 0.05F);
    }
    for (int fire = -1; fire <= 1 && progress > 0.55F && progress < 1; fire++) {
        const V3 at = v3(0.2F * (float)fire, mix(ABBOT_WAIST, 0.12F, rig_slump(&broken)), 0.15F);
        effect_fire(m, &broken, at, fire ? 0.07F : 0.11F, fire ? 0.3F : 0.5F);
    }
}

void bestiary_abbot_unbound(Model *m, const RigPose *pose)
{
    const float breaks_at = 0.5F; /* of the way through its death */
    if (pose->fall <= 0) {
        abbot_add(m, pose, 1);
    } else if (pose->fall < breaks_at) {
        add_throes(m, pose, pose->fall / breaks_at);
    } else {
        add_explosion(m, pose, (pose->fall - breaks_at) / (1 - breaks_at));
    }
}
