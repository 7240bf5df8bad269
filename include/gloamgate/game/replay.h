/* Plays recorded input with no window, and draws any moment as the game would with its usual settings. */
#ifndef GLOAMGATE_GAME_REPLAY_H
#define GLOAMGATE_GAME_REPLAY_H

#include "gloamgate/world/world.h"

typedef struct Replay Replay;

/* Takes over the world, whose map must outlive it. NULL, with an error, if the game's files cannot be read.
 */
Replay *replay_make(const World *world, Diagnostics *diagnostics);
void replay_free(Replay *replay); /* accepts NULL */

void replay_tick(Replay *replay, const Input *input);
void replay_draw(Replay *replay, Image *image);

#endif
