/* What the world's events look like: which particles and marks answer a hit, a blast or a death. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_EFFECTS_H
#define GLOAMGATE_GAME_SCENE_BUILDER_EFFECTS_H

#include "lasting_marks.h"
#include "particles.h"

/* The catalogue's sprites for a hit on one material; any may be 0. */
typedef struct MaterialSprites {
    SpriteId puff, chip, mark;
} MaterialSprites;

typedef struct Effects {
    Scene *scene;
    TextureCache *textures;
    const Catalogue *catalogue;
    Particles particles;
    LastingMarks marks;
    MaterialSprites materials[MATERIAL_COUNT];
    SpriteId ember, parts, smoke, glint, scorch, stain, spark;
    int tick;
} Effects;

/* Asks the texture cache for their pictures. Marks take the scene's ids from `first_mark_id` on. */
void effects_begin(Effects *effects, Scene *scene, TextureCache *textures, const Catalogue *catalogue,
                   int first_mark_id);

/* Moves everything on by a tick, and starts what the events call for. */
void effects_tick(Effects *effects, const World *world, const Events *events);

/* For a world that has been taken back. */
void effects_undo(Effects *effects, const World *world);

/* Call in each tick for a thing that is animating. One that is about to step out of a mirror glitters. */
void effects_follow_thing(Effects *effects, const World *world, const Thing *thing);

#endif
