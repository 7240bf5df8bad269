/* How the keys of a cell add up, as in the reader, and the way back from a cell to keys that make it.
 *
 * A **stack** is what the defaults, legend entries, areas and rows have said so far, including what the
 * cell's shape hides for now. Its **effect** is only what shows, in one spelling: equal cells have the same
 * effect. All of these values are the pool's. */
#ifndef GLOAMGATE_EDITOR_TEXT_LAYERS_H
#define GLOAMGATE_EDITOR_TEXT_LAYERS_H

#include "pool.h"

/* The stack that every cell starts with. */
const Json *layers_start(Pool *pool, const Json *defaults);
const Json *layers_add(Pool *pool, const Json *stack, const Json *keys);
const Json *layers_effect(Pool *pool, const Json *stack);

/* The fewest keys that give the stack this effect; NULL if that would take away what no value can. */
const Json *layers_difference(Pool *pool, const Json *stack, const Json *effect);

/* The stack's things as a list of objects, each with its "storey" unless that is 0; NULL for none. */
const Json *layers_things(Pool *pool, const Json *stack);

/* The keys that rule each other out, each list ending with NULL. */
extern const char *const shape_keys[], *const outline_keys[];

/* "wall", "door", "window" or "", whichever the effect has. */
const char *effect_shape(const Json *effect);

/* A wall from edge to edge that does not slide. */
bool effect_is_solid(const Json *effect);

/* Whether they give a lift or a trigger. */
bool keys_make_mechanism(const Json *keys);

/* Whether the reader takes null for it. */
bool key_is_nullable(const char *key);

/* False for the values that take a key away: false, null, and 0 where that is the default. */
bool key_is_given(const Json *member);

#endif
