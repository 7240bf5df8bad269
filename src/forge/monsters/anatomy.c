#include "monsters/anatomy.h"

#include "monsters/effects.h"

static const float HEAP_HEIGHT = 0.075F;

static void add_rags(Model *m, const RigPose *pose, const Robe *robe)
{
    enum { RAGS = 8 };
    const float length = 0.5F * (robe->top - robe->hem);
    model_use(m, robe->cloth);
    for (int rag = 0; rag < RAGS; rag++) {
        model_push_at(m, rig_around(137.5F * (float)rag, 0.6F * robe->hem_radius,
                                    robe->hem + length * (float)(rag % 2)));
        rig_scatter(m, pose, length, 0.02F);
        Primitive *cloth = model_plate(
            m, ORIGIN, 0.025F, 0,
            OUTLINE({-0.07F, 0}, {0, 0.04F}, {0.06F, 0.01F}, {0.03F, length}, {-0.03F, 0.7F * length}));
        cloth->rough = 0.012F;
        cloth->lumps = 20;
        model_pop(m);
    }
}

void anatomy_robe(Model *m, const RigPose *pose, const Robe *robe)
{
    if (pose->burst) {
        add_rags(m, pose, robe);
        return;
    }
    const float sunk = rig_slump(pose);
    const float hem = mix(robe->hem, 0, saturate(2 * sunk));
    const float height = mix(robe->top, HEAP_HEIGHT, sunk) - hem;
    const float wide = mix(robe->hem_radius, greater(robe->hem_radius, 0.26F), sunk);
    const float narrow = robe->top_radius;
    model_push_at(m, v3(0, hem + height, 0));
    model_yaw(m, -12 * pose->stride);
    model_roll(m, 3 * pose->lift);
    model_move(m, v3(0, -height, 0));
    model_use(m, robe->cloth);
    Primitive *cloth =
        model_lathe(m, ORIGIN,
                    OUTLINE({0, 0}, {wide, 0}, {mix(wide, narrow, 0.45F), height * 0.3F},
                            {mix(wide, narrow, 0.72F), height * 0.7F}, {narrow, height}, {0, height}));
    cloth->folds = 11;
    cloth->fold_depth = wide * 0.085F;
    cloth->rough = 0.02F * sunk;
    cloth->lumps = 16;
    model_use(m, robe->trim);
    model_paint(m);
    model_box(m, v3(0, robe->tatters + height * 0.07F, 0), v3(1, height * 0.04F, 1), 0);
    if (robe->stripe > 0) {
        model_paint(m);
        model_plate(m, ORIGIN, 2, 0,
                    OUTLINE({-robe->stripe, -1e-2F}, {robe->stripe, -1e-2F}, {robe->stripe * 0.5F, height},
                            {-robe->stripe * 0.5F, height}));
    }
    model_use(m, material_cloth(robe->cloth.ramp, 0.5F));
    if (robe->slit > 0) {
        model_cut(m, 0);
        model_cone(m, v3(0, -0.01F, wide * 0.55F), v3(0, height, narrow), robe->slit, 0.015F);
    }
    if (robe->tatters > 0) {
        model_cut(m, 0);
        Primitive *rags =
            model_box(m, v3(0, -0.1F, 0), v3(1, 0.1F + 0.4F * robe->tatters * (1 - sunk), 1), 0);
        rags->rough = robe->tatters * (1 - sunk);
        rags->lumps = 32;
    }
    model_pop(m);
}

void anatomy_splinter(Model *m, const RigPose *pose, V3 from, V3 to, float width)
{
    const float length = v3_length(v3_sub(to, from));
    model_push_aimed(m, from, to);
    rig_scatter(m, pose, length, width);
    model_plate(m, ORIGIN, width * 1.8F, width,
                OUTLINE({0, 0}, {width, length * 0.3F}, {0, length}, {-width, length * 0.3F}));
    model_pop(m);
}

void anatomy_bone(Model *m, const RigPose *pose, V3 from, V3 to, float radius, Material casing)
{
    const float length = v3_length(v3_sub(to, from));
    model_push_aimed(m, from, to);
    rig_scatter(m, pose, length, radius);
    model_use(m, ANATOMY_STEEL);
    model_limb(m, ORIGIN, v3(0, length, 0), radius * 0.5F, radius * 0.5F);
    model_use(m, ANATOMY_IRON);
    model_ball(m, ORIGIN, radius * 1.05F);
    model_use(m, casing);
    model_cylinder(m, v3(-radius * 1.15F, 0, 0), v3(radius * 1.15F, 0, 0), radius * 0.6F);
    model_cone(m, v3(0, length * 0.2F, 0), v3(0, length * 0.75F, 0), radius * 1.15F, radius * 0.8F);
    model_pop(m);
}

void anatomy_hand(Model *m, V3 wrist, V3 direction, float size, float open)
{
    model_push_aimed(m, wrist, v3_add(wrist, direction));
    model_scale(m, size);
    model_ellipsoid(m, v3(0, 0.3F, 0), v3(0.42F, 0.45F, 0.28F));
    for (int finger = 0; finger < 4; finger++) {
        const float across = ((float)finger - 1.5F) * mix(0.24F, 0.5F, open);
        const V3 knuckle = v3(across, mix(0.75F, 1.15F, open) - 0.3F * fabsf(across), 0.15F);
        model_limb(m, v3(across * 0.4F, 0.45F, 0), knuckle, 0.14F, 0.13F);
        model_limb(m, knuckle, v3(across * 1.15F, knuckle.y + mix(-0.3F, 0.6F, open), 0.55F), 0.13F, 0.04F);
    }
    model_pop(m);
}

/* The hand follows the forearm to wherever that falls. */
static void add_hand(Model *m, const RigPose *pose, V3 elbow, const Limb *arm, float size, float open)
{
    model_push_aimed(m, arm->tip, v3_sub(v3_scale(arm->tip, 2), elbow));
    rig_scatter(m, pose, size, size * 0.3F);
    anatomy_hand(m, v3(0, -0.35F * size, 0), AXIS_Y, size, open);
    model_pop(m);
}

void anatomy_arm(Model *m, const RigPose *pose, const Limb *arm, float open)
{
    const V3 elbow = rig_bend(arm->root, arm->tip, arm->bone_length, arm->hint);
    anatomy_bone(m, pose, arm->root, elbow, arm->radius, arm->material);
    anatomy_bone(m, pose, elbow, arm->tip, arm->radius, arm->material);
    add_hand(m, pose, elbow, arm, arm->radius * 2.6F, open);
}

void anatomy_sleeve(Model *m, const RigPose *pose, const Limb *arm, Material cuff, float open)
{
    const V3 elbow = rig_bend(arm->root, arm->tip, arm->bone_length, arm->hint);
    const float length = v3_length(v3_sub(arm->tip, elbow));
    const float radius = arm->radius;
    model_push_aimed(m, arm->root, elbow);
    rig_scatter(m, pose, length, radius);
    model_use(m, arm->material);
    model_limb(m, ORIGIN, v3(0, length, 0), radius, radius);
    model_pop(m);
    model_push_aimed(m, elbow, arm->tip);
    rig_scatter(m, pose, length, radius);
    Primitive *bell = model_cone(m, ORIGIN, v3(0, length * 0.62F, 0), radius, radius * 1.5F);
    bell->folds = 5;
    bell->fold_depth = radius * 0.16F;
    model_use(m, cuff);
    model_paint(m);
    model_box(m, v3(0, length * 0.6F, 0), v3(1, length * 0.1F, 1), 0);
    model_use(m, ANATOMY_SOOT);
    model_cut(m, 0);
    model_ball(m, v3(0, length * 0.68F, 0), radius * 1.2F);
    model_use(m, ANATOMY_BRASS);
    model_limb(m, ORIGIN, v3(0, length, 0), radius * 0.4F, radius * 0.36F);
    model_pop(m);
    add_hand(m, pose, elbow, arm, radius * 1.45F, open);
}

void anatomy_leg(Model *m, const RigPose *pose, const Limb *leg)
{
    const V3 knee = rig_bend(leg->root, leg->tip, leg->bone_length, leg->hint);
    const float radius = leg->radius;
    anatomy_bone(m, pose, leg->root, knee, radius * 1.1F, leg->material);
    anatomy_bone(m, pose, knee, leg->tip, radius, leg->material);
    model_ball(m, leg->tip, radius);
    for (int toe = -1; toe <= 1; toe++) {
        const V3 claw = rig_around(32.0F * (float)toe, 0.05F + radius * 1.2F, -radius * 0.9F);
        model_limb(m, v3_add(leg->tip, v3(0, -radius * 0.3F, 0)), v3_add(leg->tip, claw), radius * 0.8F,
                   radius * 0.25F);
    }
}

void anatomy_ribs(Model *m, V3 top, float radius, float height, int count)
{
    for (int rib = 0; rib < count; rib++) {
        const float down = (float)rib / (float)(count - 1);
        const float wide = radius * (1 - 0.9F * (down - 0.3F) * (down - 0.3F));
        const V3 centre = v3_add(top, v3(0, -height * down, 0));
        model_torus(m, centre, v3(0, 1, 0.3F), wide, 0.26F * height / (float)count);
        model_cut(m, 0);
        model_box(m, v3_add(centre, v3(0, 0, wide)), v3(wide * mix(0.12F, 0.5F, down), height, wide / 2), 0);
    }
}

void anatomy_skull(Model *m, const RigPose *pose, float radius, Material bone)
{
    const float gape = 0.12F + 0.35F * (pose->key == KEYFRAME_PAIN ? 1 : pose->charge);
    model_push(m);
    model_scale(m, radius);
    model_use(m, bone);
    model_ellipsoid(m, v3(0, 0.1F, 0), v3(0.95F, 0.95F, 1));
    model_blend(m, 0.2F);
    model_box(m, v3(0, -0.6F, 0.5F), v3(0.48F, 0.35F, 0.42F), 0.15F);
    model_use(m, ANATOMY_SOOT);
    for (int side = -1; side <= 1; side += 2) {
        model_cut(m, 0.05F);
        model_limb(m, v3(0.2F * (float)side, -0.16F, 0.95F), v3(0.6F * (float)side, 0.1F, 0.75F), 0.2F,
                   0.38F);
    }
    for (int gap = -1; gap <= 1; gap++) {
        model_paint(m);
        model_box(m, v3(0.28F * (float)gap, -0.85F, 1), v3(0.05F, 0.2F, 0.5F), 0);
    }
    model_use(m, bone);
    model_box(m, v3(0, -1.05F - gape, 0.45F), v3(0.4F, 0.13F, 0.4F), 0.1F);
    for (int side = -1; side <= 1; side += 2) {
        effect_eye(m, pose, v3(0.43F * (float)side, 0, 0.76F), 0.22F, RAMP_MENACE);
    }
    model_pop(m);
}

void anatomy_chain(Model *m, V3 from, V3 to, float sag, float link_radius)
{
    const int links = (int)((v3_length(v3_sub(to, from)) + sag) / (1.7F * link_radius));
    for (int link = 0; link <= links; link++) {
        const float t = (float)link / (float)links;
        const V3 at = v3_along(v3_mix(from, to, t), AXIS_Y, -4 * sag * t * (1 - t));
        model_ball(m, at, link_radius * (link % 2 ? 0.7F : 1.1F));
    }
}

void anatomy_winding_key(Model *m, V3 at, float size, float turn)
{
    model_push_at(m, at);
    model_scale(m, size);
    model_roll(m, turn);
    model_cylinder(m, ORIGIN, v3(0, 0, -1), 0.14F);
    model_ball(m, v3(0, 0, -1), 0.22F);
    model_torus(m, v3(0.5F, 0, -1.1F), v3(0, 1, 0.6F), 0.36F, 0.12F);
    model_torus(m, v3(-0.5F, 0, -1.1F), v3(0, 1, -0.6F), 0.36F, 0.12F);
    model_pop(m);
}

void anatomy_rays(Model *m, float inner, float outer, float width, int count, float spread)
{
    for (int ray = 0; ray < count; ray++) {
        const float tip = ray % 2 ? mix(inner, outer, 0.6F) : outer;
        const float belly = mix(inner, tip, 0.25F);
        model_push(m);
        model_roll(m, spread * (((float)ray + 0.5F) / (float)count - 0.5F));
        model_plate(m, ORIGIN, width, width,
                    OUTLINE({0, inner * 0.8F}, {width, belly}, {0, tip}, {-width, belly}));
        model_pop(m);
    }
}
