/* Machines and ironmongery. Each prop is a KitBuild; those that hang do so from the origin. */
#ifndef FORGE_PROPS_METALWORK_H
#define FORGE_PROPS_METALWORK_H

#include "props/kit.h"

void metal_flame_sign(Model *m, V3 at, float half_height);
void metal_oil_drum(Model *m, float phase);
void metal_chains(Model *m, float phase);
void metal_bell(Model *m, float phase);
void metal_telescope(Model *m, float phase);
void metal_armillary(Model *m, float phase);
void metal_great_orrery(Model *m, float phase);
void metal_boiler(Model *m, float phase);
void metal_gear_pile(Model *m, float phase);
void metal_anvil(Model *m, float phase);

#endif
