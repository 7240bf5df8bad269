/* The player's share of a tick, in the order that player_tick takes it. */
#ifndef GLOAMGATE_WORLD_PLAYER_PLAYER_H
#define GLOAMGATE_WORLD_PLAYER_PLAYER_H

#include "world_cache.h"

/* `carried` may be NULL. */
void player_begin(World *world, const Inventory *carried);
void player_tick(World *world, const Input *input);

/* Makes the present the `previous` of the next tick. */
void player_forget_motion(Player *player);

/* Looking, walking, jumping, and the eye that follows. */
void player_move_tick(World *world, const Input *input);

/* Triggers, secrets, lifts, hurting floors and exits underfoot. */
void floor_effects_tick(World *world);

void pickups_tick(World *world);

/* Adds what a pickup of this kind gives. */
void pickup_grant(World *world, const ThingKind *kind);

void use_perform(World *world);

/* Changing and firing weapons. */
void player_weapon_tick(World *world, const Input *input);

/* It is drawn as soon as the one in hand is free. */
void player_choose_weapon(Player *player, int slot);

/* The slot of the most preferred weapon that can fire, or 0. */
int player_best_slot(const World *world);

#endif
