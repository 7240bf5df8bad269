/* Props of the far side: salt, glass and what the tide leaves. Each is a KitBuild that stands on the origin.
 */
#ifndef FORGE_PROPS_SHORE_H
#define FORGE_PROPS_SHORE_H

#include "props/kit.h"

void shore_glass_tree(Model *m, float phase);
void shore_salt_spire(Model *m, float phase);
void shore_cold_lamp(Model *m, float phase);
void shore_driftwood(Model *m, float phase);
void shore_bell_buoy(Model *m, float phase);

#endif
