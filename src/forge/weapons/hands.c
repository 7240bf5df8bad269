#include "weapons/hands.h"

enum { FINGERS = 4 };

static void finger(Model *m, float handle_radius, float height, float girth)
{
    static const float bone_lengths[] = {4.2F, 2.8F, 2.1F};
    const float orbit = handle_radius + girth;
    float degrees = 100;
    V3 joint = kit_around(orbit + 0.7F, height, degrees);
    kit_use(m, KIT_BRASS);
    model_ball(m, kit_around(orbit + 1.6F, height, degrees), 0.6F);
    kit_use(m, KIT_LEATHER);
    for (int bone = 0; bone < KIT_COUNT(bone_lengths); bone++) {
        degrees += bone_lengths[bone] / to_radians(orbit);
        const V3 next = kit_around(orbit, height, degrees);
        if (bone > 0) {
            model_blend(m, 0.15F);
        }
        model_limb(m, joint, next, girth * (1.08F - 0.06F * (float)bone), girth * (1 - 0.07F * (float)bone));
        joint = next;
    }
}

static void crease(Primitive *shape, float depth, float lumps)
{
    shape->rough = depth;
    shape->lumps = lumps;
}

/* Along y, from the wrist. */
static void forearm(Model *m)
{
    kit_use(m, KIT_LEATHER);
    crease(model_cone(m, v3(0, -0.5F, 0), v3(0, 5, 0), 2.7F, 3.6F), 0.16F, 0.7F);
    m->material.tone = 0.2F;
    kit_band(m, v3(0, 1.4F, 0), KIT_Y, 3.3F, 1.3F, 0.8F);
    kit_use(m, KIT_BRASS);
    model_studs(m, v3(0, 1.4F, 0), KIT_Y, 3.25F, 10, 0.34F);
    model_torus(m, v3(0, 4.6F, 0), KIT_Y, 4.1F, 0.28F);
    model_torus(m, v3(0, 9.4F, 0), KIT_Y, 4.8F, 0.28F);
    model_studs(m, v3(0, 7, 0), KIT_Y, 4.4F, 7, 0.62F);
    kit_use(m, KIT_RED_CLOTH);
    crease(model_cone(m, v3(0, 4.4F, 0), v3(0, 9.6F, 0), 4.1F, 4.8F), 0.1F, 0.5F);
    kit_use(m, KIT_COAT);
    Primitive *sleeve = model_cone(m, v3(0, 9, 0), v3(0, 38, 0), 4.3F, 5.6F);
    crease(sleeve, 0.55F, 0.3F);
    sleeve->folds = 7;
    sleeve->fold_depth = 0.3F;
}

void hand_grasp(Model *m, float handle_radius, V3 elbow)
{
    const float r = handle_radius;
    const V3 wrist = v3(r * 0.7F + 0.5F, -0.8F, r + 3.9F);
    const V3 thumb_root = v3(0.2F, 1.8F, r + 1.7F);
    const V3 thumb_knuckle = v3(-r - 0.5F, 3.2F, r * 0.5F + 0.6F);
    const V3 thumb_tip = v3(-r - 0.9F, 4.2F, -2.2F);
    for (int i = 0; i < FINGERS; i++) {
        finger(m, r, 2.7F - 2.05F * (float)i, 1.12F - 0.05F * (float)i);
    }
    kit_use(m, KIT_LEATHER);
    model_limb(m, v3(r + 1.2F, 2.2F, 0.3F), wrist, 1.7F, 2.5F);
    model_blend(m, 1.2F);
    model_limb(m, v3(r + 1.2F, -2.8F, 0.3F), wrist, 1.6F, 2.5F);
    model_blend(m, 1.2F);
    crease(model_limb(m, wrist, thumb_root, 2.4F, 2), 0.16F, 0.9F);
    model_blend(m, 0.6F);
    model_limb(m, thumb_root, thumb_knuckle, 1.8F, 1.3F);
    model_blend(m, 0.2F);
    crease(model_limb(m, thumb_knuckle, thumb_tip, 1.28F, 1.05F), 0.07F, 1.2F);
    /* Jointed brass plates guard the thumb, and a riveted one the back of the hand. */
    kit_use(m, KIT_BRASS);
    for (int i = 0; i < 3; i++) {
        const float t = 0.42F + 0.24F * (float)i;
        model_cone(m, v3_mix(thumb_root, thumb_knuckle, t), v3_mix(thumb_root, thumb_knuckle, t + 0.2F),
                   mix(2.05F, 1.4F, t), mix(2.1F, 1.45F, t));
    }
    model_ellipsoid(m, v3(r + 2.5F, -0.4F, 2.6F), v3(0.9F, 2.6F, 2.2F));
    kit_use(m, KIT_LEATHER);
    /* A stitched seam runs up the thumb. */
    m->material.tone = 0.8F;
    for (int i = 0; i < 9; i++) {
        const V3 from = v3_add(thumb_root, v3(0, 1.75F, 1));
        const V3 via = v3_add(thumb_knuckle, v3(-0.3F, 1.55F, 0.9F));
        const V3 to = v3_add(thumb_tip, v3(-0.3F, 1, 0));
        const float t = (float)i / 9;
        const V3 early = v3_mix(from, via, t);
        const V3 late = v3_mix(via, to, t);
        model_limb(m, v3_mix(early, late, t), v3_mix(early, late, t + 0.1F), 0.09F, 0.09F);
    }
    model_push_aimed(m, wrist, placement_local_point(&m->joints[m->depth], elbow));
    forearm(m);
    model_pop(m);
}
