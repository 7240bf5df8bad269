/* Everything that is heard: the world's sounds in their places, the level's ambience, menus and music.
 * Trouble with a device or a file is a warning in `diagnostics`, given once, and the rest plays on. */
#ifndef GLOAMGATE_GAME_AUDIO_H
#define GLOAMGATE_GAME_AUDIO_H

#include "gloamgate/game/settings.h"
#include "gloamgate/world/world.h"

typedef struct Audio Audio;

/* The arguments must outlive it. Free it with audio_free. */
Audio *audio_make(const Catalogue *builtin, const Settings *settings, Diagnostics *diagnostics);
void audio_free(Audio *sounds);

bool audio_is_silent(const Audio *sounds);

/* Starts afresh after a sound device came or went. */
void audio_reopen(Audio *sounds);

/* Ends the last level's sounds and takes up those of this map, which must last until the next call. NULL for
 * no level. */
void audio_set_map(Audio *sounds, const Map *map);

void audio_stop_level_sounds(Audio *sounds);

/* Call after every tick that is to be heard. */
void audio_play_events(Audio *sounds, const World *world, const Events *events);

/* Whether a sound from `source` is loud enough to notice, and if so where it seems to be, from the player. */
bool audio_hears(Audio *sounds, const World *world, Vec3 source, Vec2 *offset);

/* Call often. `music` may be NULL. The level's ambience and a fight layer are heard only while `in_play`. */
void audio_update(Audio *sounds, const MusicKind *music, bool in_play);

/* Plays a sound of the catalogue, by name, in both ears. */
void audio_cue(Audio *sounds, const char *name);

#endif
