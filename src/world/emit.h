/* Adds to the events of the tick in progress. Outside a tick these do nothing. */
#ifndef GLOAMGATE_WORLD_EMIT_H
#define GLOAMGATE_WORLD_EMIT_H

#include "world_cache.h"

void emit(World *world, Event event);

/* A sound of 0 is silence. */
void emit_sound(World *world, SoundId sound, Vec3 position);
void emit_sound_of(World *world, SoundId sound, const Thing *thing);
void emit_cue(World *world, Cue cue, CellPos pos);
void emit_player_cue(World *world, Cue cue);

/* The flash of a portal, with its light, at a point or on an edge of a cell. */
void emit_flash(World *world, Vec3 position, Vec3 outward);
void emit_edge_flash(World *world, PortalEnd edge, SoundId sound);

#endif
