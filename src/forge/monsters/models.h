/* The monsters' models. Each function adds one monster in a pose to an empty model, standing on the origin
 * and looking along +z, so that its left hand is towards +x. */
#ifndef FORGE_BESTIARY_H
#define FORGE_BESTIARY_H

#include "monsters/rig.h"

void bestiary_mite(Model *m, const RigPose *pose);
void bestiary_sexton(Model *m, const RigPose *pose);
void bestiary_verger(Model *m, const RigPose *pose);
void bestiary_thurifer(Model *m, const RigPose *pose);
void bestiary_moth(Model *m, const RigPose *pose);
void bestiary_shade(Model *m, const RigPose *pose);
void bestiary_oculus(Model *m, const RigPose *pose);
void bestiary_bulwark(Model *m, const RigPose *pose);
void bestiary_mirrorling(Model *m, const RigPose *pose);
void bestiary_ostiary(Model *m, const RigPose *pose);
void bestiary_abbot(Model *m, const RigPose *pose);
void bestiary_abbot_unbound(Model *m, const RigPose *pose);
void bestiary_occulter(Model *m, const RigPose *pose);
void bestiary_occulter_open(Model *m, const RigPose *pose);
void bestiary_occulter_burning(Model *m, const RigPose *pose);
void bestiary_lamplighter(Model *m, const RigPose *pose);

#endif
