/* Sparks, debris, smoke and flashes of light. They are only for the eye: the world never hears of them. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_PARTICLES_H
#define GLOAMGATE_GAME_SCENE_BUILDER_PARTICLES_H

#include "thing_sprites.h"

enum { PARTICLE_LIMIT = 256, FADING_FLASH_LIMIT = 8 };

typedef struct Particle {
    SpriteId sprite; /* 0 for a free one */
    Vec3 position, previous, velocity;
    Fold crossed;
    bool folded;
    bool falls; /* and shrinks away; otherwise it plays its clip once where it is */
    float scale;
    int age, lifetime; /* ticks */
} Particle;

typedef struct FadingFlash {
    Flash flash;
    int age, lifetime; /* ticks */
} FadingFlash;

/* When either list is full, the oldest gives way. */
typedef struct Effects {
    Particle particles[PARTICLE_LIMIT];
    FadingFlash flashes[FADING_FLASH_LIMIT];
    int next_particle, next_flash;
    SpriteId spark, debris;
    Random random;
} Effects;

/* Asks the gallery for the pictures of sparks and debris. */
void effects_begin(Effects *effects, Gallery *gallery, const Catalogue *catalogue);

/* Moves everything on by a tick, and starts what the events call for. */
void effects_tick(Effects *effects, const World *world, const Events *events);

/* Places the particles in the scene's slots from `first_slot` on. */
void effects_show(const Effects *effects, Scene *scene, Gallery *gallery, const World *world, int first_slot,
                  float between);

/* Writes at most FADING_FLASH_LIMIT, and returns how many. */
int effects_flashes(const Effects *effects, float between, Flash *flashes);

static inline Flash flash_of(const LightSpec *light, Vec3 position)
{
    return (Flash){position, light->color, light->radius, light->intensity};
}

#endif
