/* Models for the interface's pictures. Each is a KitBuild, centred on the origin and 100 high. */
#ifndef FORGE_INTERFACE_EMBLEMS_H
#define FORGE_INTERFACE_EMBLEMS_H

#include "props/kit.h"

void emblem_icon(Model *m, float phase);
void emblem_crest(Model *m, float phase);
void emblem_health(Model *m, float phase);
void emblem_armour(Model *m, float phase);
void emblem_bullets(Model *m, float phase);
void emblem_shells(Model *m, float phase);
void emblem_oil(Model *m, float phase);
void emblem_quicksilver(Model *m, float phase);
void emblem_aegis(Model *m, float phase);
void emblem_brass_key(Model *m, float phase);
void emblem_silver_key(Model *m, float phase);
void emblem_glass_key(Model *m, float phase);
void emblem_cursor(Model *m, float phase);
void emblem_rule(Model *m, float phase);

#endif
