/* How things and surfaces answer a hit: the event that shows it, and the sound of the material. */
#ifndef GLOAMGATE_WORLD_COMBAT_IMPACT_H
#define GLOAMGATE_WORLD_COMBAT_IMPACT_H

#include "combat/shot.h"

/* "hit_" and the material's name, or 0 if the catalogue has no such sound. */
SoundId impact_sound(const World *world, HitMaterial material);

/* For a shot that the level stopped. Returns what it struck. */
HitMaterial impact_show_surface(World *world, const Impact *impact, MarkType mark, float radius);

/* Marks the surface that an explosion lies against, or else the floor just under it. */
void impact_scorch(World *world, Vec3 centre, Vec3 outward, float radius);

#endif
