/* Props of stone, clay and bone. Each is a KitBuild that stands on the origin. */
#ifndef FORGE_PROPS_STONEWORK_H
#define FORGE_PROPS_STONEWORK_H

#include "props/kit.h"

void stone_column(Model *m, float phase);
void stone_broken_column(Model *m, float phase);
void stone_rubble(Model *m, float phase);
void stone_statue(Model *m, float phase);
void stone_unfinished_statue(Model *m, float phase);
void stone_sarcophagus(Model *m, float phase);
void stone_urn(Model *m, float phase);
void stone_fountain(Model *m, float phase);
void stone_bones(Model *m, float phase);

#endif
