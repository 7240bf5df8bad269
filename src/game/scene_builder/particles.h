/* Sparks, chips, smoke and flashes of light. They are only for the eye: the world never hears of them. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_PARTICLES_H
#define GLOAMGATE_GAME_SCENE_BUILDER_PARTICLES_H

#include "thing_sprites.h"

enum { PARTICLE_LIMIT = 384, FADING_LIGHT_LIMIT = 8 };

typedef struct Particle {
    SpriteId sprite; /* 0 for a free one */
    Vec3 position, previous, velocity;
    PortalTransform crossed;
    bool through_portal;
    bool flies; /* and shrinks away; otherwise it plays its clip once where it is */
    float gravity;
    float scale;
    int age, lifetime; /* ticks; it does not show until its age is 0 */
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
    Random random;
} Particles;

/* How a handful of particles is thrown. Speeds are cells a second. */
typedef struct Scatter {
    int count;
    float scale;
    float speed; /* at random, and upwards */
    float push;  /* along the direction that it is given */
    float
        gravity; /* as a share of the usual; smoke and embers have less than none, and play their clip once */
    int lifetime; /* ticks, at most */
    int duration; /* ticks over which they set out */
} Scatter;

void particles_scatter(Particles *particles, SpriteId sprite, const Scatter *how, Vec3 position,
                       Vec3 direction);

/* Plays a sprite's idle clip once. A larger one plays more slowly. Sprite 0 plays nothing. */
void particles_play(Particles *particles, const Catalogue *catalogue, SpriteId sprite, Vec3 position,
                    float scale);

/* A light that fades over so many ticks. One with no radius is ignored. */
void particles_flash(Particles *particles, const LightSpec *light, Vec3 position, int lifetime);

void particles_clear(Particles *particles);
void particles_tick(Particles *particles, const Grid *grid);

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
