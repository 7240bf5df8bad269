/* The abbot's body, which both of its phases and their deaths are made from. */
#ifndef FORGE_ABBOT_H
#define FORGE_ABBOT_H

#include "monsters/rig.h"

#define ABBOT_WAIST 0.92F /* above the floor */
#define ABBOT_HEART_HEIGHT 1.08F

/* `burnt` runs from 0, in full vestments, to 1, unbound. */
void abbot_add(Model *m, const RigPose *pose, float burnt);

#endif
