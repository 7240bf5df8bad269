/* The timed power-ups. Each is a KitBuild that stands on the origin, and moves as no other pickup does. */
#ifndef FORGE_PROPS_POWER_UPS_H
#define FORGE_PROPS_POWER_UPS_H

#include "props/kit.h"

/* A winged hourglass. */
void power_up_quicksilver(Model *m, float phase);

/* A round shield in a turning ring of light. */
void power_up_aegis(Model *m, float phase);

#endif
