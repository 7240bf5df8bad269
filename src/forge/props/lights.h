/* Props that give light. Each is a KitBuild; those that hang do so from the origin. */
#ifndef FORGE_PROPS_LIGHTS_H
#define FORGE_PROPS_LIGHTS_H

#include "props/kit.h"

/* The six-sided lamp alone, 30 high. */
void light_lamp_head(Model *m, float phase);

void light_lamp_post(Model *m, float phase);
void light_lantern(Model *m, float phase);
void light_brazier(Model *m, float phase);
void light_candelabra(Model *m, float phase);
void light_candles(Model *m, float phase);
void light_chandelier(Model *m, float phase);
void light_mushrooms(Model *m, float phase);

#endif
