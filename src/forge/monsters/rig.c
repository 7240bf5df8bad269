#include "monsters/rig.h"

static const float LANDED_AT = 0.95F; /* the fall by which everything is on the floor */
static const float TOSS_HEIGHT = 0.08F;
static const float TOSS_WIDTH = 0.13F;
static const float BURST_HEIGHT = 0.22F;
static const float BURST_WIDTH = 0.17F;
static const float BURST_SPREAD = 1.7F; /* how much wider the wreck lies than a corpse */

float rig_life(const RigPose *pose)
{
    return pose->burst ? smoothstep(0.6F, 0.2F, pose->fall) : smoothstep(0.8F, 0.3F, pose->fall);
}

static float flight(const RigPose *pose, float delay)
{
    return saturate((pose->fall - delay) / (LANDED_AT - delay));
}

float rig_slump(const RigPose *pose)
{
    const float t = flight(pose, RIG_TRUNK_DELAY);
    return t * t;
}

float rig_display(const RigPose *pose)
{
    static const float displays[KEYFRAME_COUNT] = {
        [KEYFRAME_READY] = 0.75F, [KEYFRAME_WOUND] = 1, [KEYFRAME_STRIKE] = 0.55F, [KEYFRAME_FOLLOW] = 0.2F};
    return displays[pose->key];
}

float rig_random(int index, int seed)
{
    return 2 * noise_hash(index, seed, 17) - 1;
}

V3 rig_around(float degrees, float radius, float y)
{
    return v3(radius * sinf(to_radians(degrees)), y, radius * cosf(to_radians(degrees)));
}

static Transform3 landed(Landing landing)
{
    const Transform3 yaw = placement_turned(v3(0, 1, 0), landing.yaw);
    const Transform3 pitch = placement_turned(v3(1, 0, 0), landing.pitch);
    const Transform3 roll = placement_turned(v3(0, 0, 1), landing.roll);
    const Transform3 tipped = placement_within(&yaw, &pitch);
    return placement_within(&tipped, &roll);
}

static void turn_towards(Transform3 *joint, Landing landing, float t)
{
    const Transform3 rest = landed(landing);
    const float handed = v3_dot(v3_cross(joint->x, joint->y), joint->z) < 0 ? -1 : 1;
    joint->y = v3_unit(v3_mix(joint->y, rest.y, t));
    const V3 x = v3_unit(v3_cross(joint->y, v3_mix(joint->z, rest.z, t)));
    joint->z = v3_cross(x, joint->y);
    joint->x = v3_scale(x, handed);
}

/* Every piece leaves at once, fast at first, and reels on its way. It shrinks a little, which opens gaps
 * between the pieces. */
static void hurl(Model *m, float t, Landing landing)
{
    Transform3 *joint = &m->joints[m->depth];
    const int piece = (int)(landing.yaw + landing.roll + 1000 * landing.at.x);
    const float out = 1 - (1 - t) * (1 - t) * (1 - t);
    const float arc = 4 * sqrtf(t) * (1 - sqrtf(t));
    /* What starts high is tossed less, to stay under a low ceiling. */
    const float toss =
        BURST_HEIGHT * saturate(1.15F - joint->origin.y) * (0.6F + 0.4F * rig_random(piece, 9));
    const V3 rest = v3(BURST_SPREAD * landing.at.x, landing.at.y, landing.at.z);
    const float height = mix(joint->origin.y, rest.y, t * t) + toss * arc;
    turn_towards(joint, landing, t);
    joint->origin = v3_mix(joint->origin, rest, out);
    joint->origin.x += copysignf(BURST_WIDTH, rest.x) * arc * fabsf(rig_random(piece, 10));
    joint->origin.y = height;
    model_roll(m, copysignf(40, -rest.x) * arc * fabsf(rig_random(piece, 11)));
    model_scale(m, 1 - 0.22F * out);
}

void rig_land(Model *m, const RigPose *pose, Landing landing)
{
    if (pose->burst) {
        hurl(m, flight(pose, 0), landing);
        return;
    }
    const float t = flight(pose, landing.delay);
    if (t <= 0) {
        return;
    }
    Transform3 *joint = &m->joints[m->depth];
    turn_towards(joint, landing, t);
    const float arc = landing.delay < RIG_TRUNK_DELAY ? 4 * t * (1 - t) : 0;
    const float height = mix(joint->origin.y, landing.at.y, t * t) + TOSS_HEIGHT * arc;
    const V3 outwards = v3_unit(v3(joint->origin.x + landing.at.x, 0, joint->origin.z + landing.at.z));
    joint->origin = v3_along(v3_mix(joint->origin, landing.at, t), outwards, TOSS_WIDTH * arc);
    joint->origin.y = height;
}

void rig_scatter(Model *m, const RigPose *pose, float length, float height)
{
    /* The parts so far number the piece, so that it keeps its landing. Flames come and go, so do not count.
     */
    int piece = 0;
    for (int i = 0; i < m->shape_count; i++) {
        piece += m->shapes[i].join == JOIN_APART && m->shapes[i].material.soft <= 0;
    }
    const float yaw = 180 * rig_random(piece, 1);
    const V3 middle = v3(0.22F * rig_random(piece, 2), height, 0.17F * rig_random(piece, 3));
    rig_land(m, pose,
             (Landing){v3_sub(middle, rig_around(yaw, length / 2, 0)), yaw, 88, 0,
                       0.08F + 0.06F * rig_random(piece, 4)});
}

V3 rig_bend(V3 root, V3 tip, float bone_length, V3 hint)
{
    const V3 along = v3_unit(v3_sub(tip, root));
    const float half = v3_length(v3_sub(tip, root)) / 2;
    const V3 out = v3_unit(v3_along(hint, along, -v3_dot(hint, along)));
    return v3_along(v3_mix(root, tip, 0.5F), out, sqrtf(greater(bone_length * bone_length - half * half, 0)));
}

V3 rig_step(const RigPose *pose, int side, V3 rest, float reach)
{
    return v3_add(
        rest, v3(0, 0.55F * reach * saturate((float)side * pose->lift), (float)side * reach * pose->stride));
}
