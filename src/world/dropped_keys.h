/* A level cannot be finished without its keys, so one that is dropped always ends where the player can get
 * it. */
#ifndef GLOAMGATE_WORLD_DROPPED_KEYS_H
#define GLOAMGATE_WORLD_DROPPED_KEYS_H

#include "world_cache.h"

/* Call when a loose thing has come to rest. If it is a key that the player cannot walk to and back from, as
 * things stand, it moves to the nearest place where they can. False if that has to wait until the player
 * has landed and machinery has stopped. */
bool dropped_key_settle(World *world, Thing *thing);

#endif
