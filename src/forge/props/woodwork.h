/* Props of wood. Each is a KitBuild that stands on the origin. */
#ifndef FORGE_PROPS_WOODWORK_H
#define FORGE_PROPS_WOODWORK_H

#include "props/kit.h"

void wood_barrel(Model *m, float phase);
void wood_crate(Model *m, float phase);
void wood_lectern(Model *m, float phase);
void wood_dead_tree(Model *m, float phase);

#endif
