/* The six weapons, without hands, in the kit's units. Each points along -z, with its origin on the bore above
 * the grip. `cycle` runs from 0, the shot, to 1, at rest again. */
#ifndef FORGE_WEAPONS_GUNS_H
#define FORGE_WEAPONS_GUNS_H

#include "props/kit.h"

/* Every gun has the same grip, which leans forward by GUN_GRIP_RAKE degrees. */
#define GUN_GRIP ((V3){0, -8, 3})
enum { GUN_GRIP_RAKE = 20 };

/* The snuffer's pole stands along y, and the hand holds it at the origin. */
void gun_snuffer(Model *m, float cycle);
void gun_pistol(Model *m, float cycle);
void gun_shotgun(Model *m, float cycle);
void gun_riveter(Model *m, float cycle);
void gun_mortar(Model *m, float cycle);
void gun_prism(Model *m, float cycle);

/* Moves the joint as the shotgun's barrels move when it is broken open to reload. */
void gun_shotgun_hinge(Model *m, float cycle);

#endif
