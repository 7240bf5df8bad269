/* What burns, glows and flies off the monsters. Each is added at the current joint, and dies with the pose.
 */
#ifndef FORGE_EFFECTS_H
#define FORGE_EFFECTS_H

#include "monsters/rig.h"

/* Magenta warns of an attack, so damage has the colour of the player's own fire. */
#define RAMP_DAMAGE RAMP_FLAME

/* Glowing glass, which brightens with the charge and goes dark at death. */
Material effect_ember(const RigPose *pose, Ramp ramp);
void effect_eye(Model *m, const RigPose *pose, V3 at, float radius, Ramp ramp);
/* A haze, with the light that it throws on the monster. `strength` runs from 0 to 1. */
void effect_aura(Model *m, V3 at, float radius, Ramp ramp, float strength);
/* Tongues of flame that rise from `at`, whichever way the joint is turned. */
void effect_fire(Model *m, const RigPose *pose, V3 at, float radius, float height);
/* A star of light. */
void effect_flash(Model *m, V3 at, float radius, Ramp ramp);
/* The star that warns of an attack: it grows through the wind-up to `radius`, and is gone after the strike.
 */
void effect_flare(Model *m, const RigPose *pose, V3 at, float radius);
/* Streaks at about `distance` from `at`. */
void effect_sparks(Model *m, const RigPose *pose, V3 at, float distance, int count, Ramp ramp);
void effect_smoke(Model *m, V3 at, float radius, float opacity);
/* The trail of a swing, curving from `from` by way of `through` to `to`. */
void effect_sweep(Model *m, V3 from, V3 through, V3 to, float radius, Ramp ramp);
/* Sparks in pain; at death a blast from `heart`, smoke, and a spill of gears. */
void effect_damage(Model *m, const RigPose *pose, V3 heart, float size);

#endif
