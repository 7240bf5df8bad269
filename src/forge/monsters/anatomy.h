/* The materials, limbs and garments that the monsters have in common. Each is added at the current joint. */
#ifndef FORGE_ANATOMY_H
#define FORGE_ANATOMY_H

#include "monsters/rig.h"

/* The large masses are pale and plain, which no wall is. Dark iron and brass are only for details. */
#define ANATOMY_PORCELAIN \
    ((Material){.ramp = RAMP_MARBLE, .tone = 0.97F, .metal = 0.4F, .wear = 0.5F, .contrast = 0.04F})
#define ANATOMY_LINEN \
    ((Material){.ramp = RAMP_BONE, .tone = 1.02F, .pattern = PATTERN_STREAKED, .contrast = 0.04F})
#define ANATOMY_BRASS material_metal(RAMP_BRASS, 0.68F)
#define ANATOMY_COPPER material_metal(RAMP_COPPER, 0.62F)
#define ANATOMY_IRON material_metal(RAMP_IRON, 0.6F)
#define ANATOMY_STEEL material_metal(RAMP_SILVER, 0.64F)
#define ANATOMY_SOOT material_matt(RAMP_IRON, 0.1F)
#define ANATOMY_IVORY material_matt(RAMP_BONE, 1)
#define ANATOMY_BROCADE material_patterned(material_metal(RAMP_BRASS, 0.72F), PATTERN_ENGRAVED, 0.22F, 45)

#define AXIS_X v3(1, 0, 0)
#define AXIS_Y v3(0, 1, 0)
#define AXIS_Z v3(0, 0, 1)
#define ORIGIN v3(0, 0, 0)

typedef struct Robe {
    float hem, top; /* heights */
    float hem_radius, top_radius;
    float tatters; /* how ragged the hem is */
    float slit;    /* the half width of the opening in front, at the hem */
    float stripe;  /* the half width of the band of trim down the front and back */
    Material cloth, trim;
} Robe;

/* An arm or a leg of two bones. */
typedef struct Limb {
    V3 root, tip;
    V3 hint; /* the way its middle joint points */
    float bone_length, radius;
    Material material;
} Limb;

/* A skirt that sways with the walk and sinks into a heap at death, or is blown to rags. */
void anatomy_robe(Model *m, const RigPose *pose, const Robe *robe);
/* A four-sided splinter, widest a third of the way along. */
void anatomy_splinter(Model *m, const RigPose *pose, V3 from, V3 to, float width);
/* An iron rod in an armoured casing, with a hinge at its root. */
void anatomy_bone(Model *m, const RigPose *pose, V3 from, V3 to, float radius, Material casing);
/* `open` runs from 0, a fist, to 1, spread claws. */
void anatomy_hand(Model *m, V3 wrist, V3 direction, float size, float open);
void anatomy_arm(Model *m, const RigPose *pose, const Limb *arm, float open);
/* An arm in a wide cloth sleeve. */
void anatomy_sleeve(Model *m, const RigPose *pose, const Limb *arm, Material cuff, float open);
/* A leg with a three-clawed foot. */
void anatomy_leg(Model *m, const RigPose *pose, const Limb *leg);
/* A cage of ribs round the y axis, from `top` down, open along the breastbone. */
void anatomy_ribs(Model *m, V3 top, float radius, float height, int count);
/* A skull looking along +z, with burning eyes. */
void anatomy_skull(Model *m, const RigPose *pose, float radius, Material bone);
void anatomy_chain(Model *m, V3 from, V3 to, float sag, float link_radius);
/* The key that winds it up, standing out along -z. */
void anatomy_winding_key(Model *m, V3 at, float size, float turn);
/* Spikes round the z axis, long and short by turns, over `spread` degrees centred on +y. */
void anatomy_rays(Model *m, float inner, float outer, float width, int count, float spread);

#endif
