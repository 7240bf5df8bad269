/* What the player picks up. Each is a KitBuild that stands on the origin; the heart is their sign of health.
 */
#ifndef FORGE_PROPS_PICKUPS_H
#define FORGE_PROPS_PICKUPS_H

#include "props/kit.h"

void pickup_heart(Model *m, V3 at, float radius);
void pickup_tonic(Model *m, float phase);
void pickup_medkit(Model *m, float phase);
void pickup_elixir(Model *m, float phase);
void pickup_plate(Model *m, float phase);
void pickup_armour(Model *m, float phase);
void pickup_bullets(Model *m, float phase);
void pickup_shells(Model *m, float phase);
void pickup_bullet_box(Model *m, float phase);
void pickup_shell_box(Model *m, float phase);
void pickup_oil(Model *m, float phase);
void pickup_oil_can(Model *m, float phase);
void pickup_coins(Model *m, float phase);
void pickup_chalice(Model *m, float phase);
void pickup_astrolabe(Model *m, float phase);
void pickup_brass_key(Model *m, float phase);
void pickup_silver_key(Model *m, float phase);
void pickup_glass_key(Model *m, float phase);
void pickup_pistol(Model *m, float phase);
void pickup_shotgun(Model *m, float phase);
void pickup_riveter(Model *m, float phase);
void pickup_mortar(Model *m, float phase);
void pickup_prism(Model *m, float phase);

#endif
