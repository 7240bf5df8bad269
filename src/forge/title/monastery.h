/* The parts of the monastery, which other scenes borrow. */
#ifndef FORGE_TITLE_MONASTERY_H
#define FORGE_TITLE_MONASTERY_H

#include "title/solids.h"

extern const Quarter monastery_lamplighter; /* stands on the origin */
extern const V3 monastery_lantern;          /* his, from there */
extern const Quarter monastery_causeway, monastery_lamp_posts, monastery_gatehouse, monastery_near_wing,
    monastery_far_wing;
extern const SkinTexture monastery_skins[SKIN_TEXTURED_COUNT];

/* An octagonal tower with its eaves at z = 0, under a spire or an observatory's dome. */
void monastery_add_tower(Nearest *nearest, V3 p, float radius, float height, bool domed);
void monastery_add_lantern(Nearest *nearest, V3 p, float size);

#endif
