/* The lamplighter's gloved hands and coat sleeves, in the kit's units. */
#ifndef FORGE_WEAPONS_HANDS_H
#define FORGE_WEAPONS_HANDS_H

#include "props/kit.h"

/* A right fist round a handle that runs along y, with the thumb uppermost and the wrist towards +z; mirror
 * the joint for a left one. The arm runs to `elbow`, which is in the model's own space. */
void hand_grasp(Model *m, float handle_radius, V3 elbow);

#endif
