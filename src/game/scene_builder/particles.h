/* Sparks, debris, smoke and flashes of light. They are only for the eye: the world never hears of them. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_PARTICLES_H
#define GLOAMGATE_GAME_SCENE_BUILDER_PARTICLES_H

#include "thing_sprites.h"

enum { PARTICLE_LIMIT = 256, FADING_LIGHT_LIMIT = 8 };

typedef struct Particle {
    SpriteId sprite; /* 0 for a free one */
    Vec3 position, previous, velocity;
    PortalTransform crossed;
    bool through_portal;
    bool falls; /* and shrinks away; otherwise it plays its clip once where it is */
    float scale;
    int age, lifetime; /* ticks */
} Particle;

typedef struct FadingLight {
    DynamicLight flash;
    int age, lifetime; /* ticks */
} FadingLight;

/* When either list is full, the oldest gives way. */
typedef struct Particles {
    Particle particles[PARTICLE_LIMIT];
    FadingLight flashes[FADING_LIGHT_LIMIT];
    int next_particle, next_flash;
    SpriteId spark, debris;
    Random random;
} Particles;

/* Asks the texture cache for the pictures of sparks and debris. */
void particles_begin(Particles *particles, TextureCache *textures, const Catalogue *catalogue);

/* Moves everything on by a tick, and starts what the events call for. */
void particles_tick(Particles *particles, const World *world, const Events *events);

/* Places the particles in the scene's ids from `first_id` on. */
void particles_show(const Particles *particles, Scene *scene, TextureCache *textures, const World *world,
                    int first_id, float between);

/* Writes at most FADING_LIGHT_LIMIT, and returns how many. */
int particles_lights(const Particles *particles, float between, float strength, DynamicLight *flashes);

static inline DynamicLight dynamic_light_of(const LightSpec *light, Vec3 position)
{
    return (DynamicLight){position, light->color, light->radius, light->intensity};
}

#endif
