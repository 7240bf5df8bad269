/* Poses, and the joints that move a monster through them and let it fall apart. */
#ifndef FORGE_RIG_H
#define FORGE_RIG_H

#include "model/model.h"

/* Each monster has a table of stances in this order. Walking varies KEYFRAME_REST, and dying KEYFRAME_PAIN.
 */
typedef enum Keyframe {
    KEYFRAME_REST,
    KEYFRAME_READY,
    KEYFRAME_WOUND,
    KEYFRAME_STRIKE,
    KEYFRAME_FOLLOW,
    KEYFRAME_PAIN,
    KEYFRAME_COUNT
} Keyframe;

typedef struct RigPose {
    Keyframe key;
    float phase;  /* 0..1 through a walk or a death */
    float stride; /* -1..1: how far forward the left leg is; 0 unless walking */
    float lift;   /* -1..1: above 0 the left leg is swinging, below 0 the right */
    float charge; /* 0..1: how far the tell has built up */
    float fall;   /* 0 while alive, 1 as a corpse */
    bool burst;   /* it dies by being blown apart */
    int seed;     /* differs from frame to frame, for flames and sparks */
} RigPose;

/* What comes loose sooner than this is thrown clear; the rest drops where it stands. */
#define RIG_TRUNK_DELAY 0.15F

/* Where a joint comes to rest when the monster dies, in the model's own space. */
typedef struct Landing {
    V3 at;
    float yaw, pitch, roll; /* applied in this order */
    float delay;            /* the `fall` at which it comes loose */
} Landing;

/* 1 while the monster's fire burns, fading to 0 as it dies. */
float rig_life(const RigPose *pose);
/* 0..1: how far the trunk has dropped. */
float rig_slump(const RigPose *pose);
/* 0..1: how far it has opened out to attack. It is wide open for the whole of a wind-up. */
float rig_display(const RigPose *pose);
/* A value in -1..1 that is fixed by its arguments. */
float rig_random(int index, int seed);
/* A point on a circle round the y axis; 0 degrees is +z. */
V3 rig_around(float degrees, float radius, float y);

/* Carries the current joint towards its landing, as far as the pose has fallen. */
void rig_land(Model *m, const RigPose *pose, Landing landing);
/* The same for a long piece along y, which ends up lying somewhere near, `height` above the floor. */
void rig_scatter(Model *m, const RigPose *pose, float length, float height);

/* The elbow or knee between two bones of equal length, bent towards `hint`. */
V3 rig_bend(V3 root, V3 tip, float bone_length, V3 hint);
/* Where a walking foot is, from where it stands at rest. Side 1 is the left. */
V3 rig_step(const RigPose *pose, int side, V3 rest, float reach);

#endif
