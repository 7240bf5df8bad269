/* How the world's things look as billboards. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_THING_SPRITES_H
#define GLOAMGATE_GAME_SCENE_BUILDER_THING_SPRITES_H

#include "gloamgate/render/scene.h"
#include "gloamgate/world/world.h"

/* Ticks for which a wounded thing is lit up. */
enum { FLUSH_TICKS = 6 };

/* A place between two ticks, on whichever side of a portal it then is. */
typedef struct Stance {
    Vec3 position;
    float angle;
} Stance;

Stance stance_between(const Grid *grid, Vec3 previous, Vec3 position, const Fold *crossed, float angle,
                      float between);

static inline Stance thing_stance(const World *world, const Thing *thing, float angle, float between)
{
    return stance_between(&world->grid, thing->previous, thing->position,
                          thing->folded ? &thing->crossed : NULL, angle, between);
}

/* Asks the gallery for every picture that the level's things, and what comes of them, can show. */
void figures_request(Gallery *gallery, const World *world);

/* A sprite at its own size, in its idle pose, with its foot at `position`. */
Billboard figure_of_sprite(Gallery *gallery, const Catalogue *catalogue, SpriteId sprite, Vec3 position,
                           float scale);

/* Fixes a clip at the step that is `progress` of the way through it. */
Clip clip_at(Clip clip, float progress);

/* False for a thing that shows nothing. */
bool figure_of_thing(Gallery *gallery, const World *world, int slot, float between, Billboard *billboard);

/* Whether the thing's look will go on changing although the world has nothing more to say of it. */
bool figure_is_restless(const World *world, const Thing *thing);

#endif
