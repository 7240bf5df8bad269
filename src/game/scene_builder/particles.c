#include "particles.h"

#include "gloamgate/map/ray.h"

#define PARTICLE_GRAVITY 9.0F /* cells a second squared */
#define BOUNCE 0.4F           /* the share of its speed that a particle keeps */

enum { MUZZLE_FLASH_TICKS = 5, BURST_FLASH_TICKS = 20, SCATTER_LIMIT = 24 };

/* How one sort of particle is thrown. */
typedef struct Scatter {
    float scale, speed;
    int shortest, longest; /* lifetime in ticks */
} Scatter;

static const Scatter spark_scatter = {0.11F, 2.6F, 10, 26};
static const Scatter debris_scatter = {0.7F, 2.0F, 45, 90};

void particles_begin(Particles *particles, TextureCache *textures, const Catalogue *catalogue)
{
    *particles = (Particles){.spark = catalogue_find(catalogue, SECTION_SPRITES, "fireball"),
                             .debris = catalogue_find(catalogue, SECTION_SPRITES, "debris")};
    texture_cache_sprite(textures, particles->spark);
    texture_cache_sprite(textures, particles->debris);
}

static Particle *add_particle(Particles *particles, SpriteId sprite, Vec3 position, int lifetime)
{
    Particle *particle = &particles->particles[particles->next_particle];
    particles->next_particle = (particles->next_particle + 1) % PARTICLE_LIMIT;
    *particle = (Particle){
        .sprite = sprite, .position = position, .previous = position, .scale = 1, .lifetime = lifetime};
    return particle;
}

static void scatter(Particles *particles, const Event *event, SpriteId sprite, int count, const Scatter *how)
{
    Random *random = &particles->random;
    for (int i = 0; i < min_int(count, SCATTER_LIMIT); i++) {
        Particle *particle =
            add_particle(particles, sprite, event->position, random_int(random, how->shortest, how->longest));
        Vec3 toss = vec3_scale(event->direction, 0.6F);
        toss.x += random_float(random, -1, 1);
        toss.y += random_float(random, -1, 1);
        toss.z += random_float(random, 0, 1.3F);
        particle->velocity = vec3_scale(toss, how->speed);
        particle->scale = how->scale * random_float(random, 0.6F, 1.2F);
        particle->falls = true;
    }
}

static void add_flash(Particles *particles, const Event *event, int lifetime)
{
    if (event->flash.radius > 0) {
        particles->flashes[particles->next_flash] =
            (FadingLight){dynamic_light_of(&event->flash, event->position), 0, lifetime};
        particles->next_flash = (particles->next_flash + 1) % FADING_LIGHT_LIMIT;
    }
}

static void start_effect(Particles *particles, const Catalogue *catalogue, const Event *event)
{
    if (event->sprite != 0) {
        const Clip *clip = &catalogue->sprites.items[event->sprite].clips[POSE_IDLE];
        const float seconds = clip->fps > 0 ? (float)clip->count / clip->fps : 0.25F;
        add_particle(particles, event->sprite, event->position,
                     (int)clamp_float(seconds * TICKS_PER_SECOND, 1, 10 * TICKS_PER_SECOND));
    }
    scatter(particles, event, particles->spark, event->sparks, &spark_scatter);
    scatter(particles, event, particles->debris, event->debris, &debris_scatter);
    add_flash(particles, event, BURST_FLASH_TICKS);
}

static void fly(Particle *particle, const Grid *grid)
{
    particle->velocity.z -= PARTICLE_GRAVITY * TICK_SECONDS;
    const Vec3 step = vec3_scale(particle->velocity, TICK_SECONDS);
    const Ray ray = ray_cast(grid, RAY_TOUCH, particle->position, step, 1);
    if (ray.end == RAY_ARRIVED) {
        particle->crossed = ray.walk.transform;
        particle->through_portal = ray.walk.crossings > 0;
        particle->previous = transform_point(&particle->crossed, particle->position);
        particle->position = ray_point(&ray, 1);
        particle->velocity = vec3_make(transform_direction(&particle->crossed, vec3_xy(particle->velocity)),
                                       particle->velocity.z);
        return;
    }
    const bool level = ray.end == RAY_HIT_FLOOR || ray.end == RAY_HIT_CEILING;
    const float sideways = level ? BOUNCE : -BOUNCE;
    particle->previous = particle->position;
    particle->through_portal = false;
    particle->velocity =
        vec3_make(vec2_scale(vec3_xy(particle->velocity), sideways), particle->velocity.z * -sideways);
}

void particles_tick(Particles *particles, const World *world, const Events *events)
{
    for (Particle *particle = particles->particles; particle < particles->particles + PARTICLE_LIMIT;
         particle++) {
        if (particle->sprite != 0 && ++particle->age >= particle->lifetime) {
            particle->sprite = 0;
        } else if (particle->sprite != 0 && particle->falls) {
            fly(particle, &world->grid);
        }
    }
    for (FadingLight *flash = particles->flashes; flash < particles->flashes + FADING_LIGHT_LIMIT; flash++) {
        flash->age = min_int(flash->age + 1, flash->lifetime);
    }
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->type == EVENT_EFFECT) {
            start_effect(particles, &world->map->catalogue, event);
        } else if (event->type == EVENT_SHOT) {
            add_flash(particles, event, MUZZLE_FLASH_TICKS);
        }
    }
}

void particles_show(const Particles *particles, Scene *scene, TextureCache *textures, const World *world,
                    int first_id, float between)
{
    const float shrinking = 0.35F; /* the last part of its life */
    for (int i = 0; i < PARTICLE_LIMIT; i++) {
        const Particle *particle = &particles->particles[i];
        if (particle->sprite == 0) {
            scene_remove(scene, first_id + i);
            continue;
        }
        const float progress = ((float)particle->age + between) / (float)particle->lifetime;
        const float scale =
            particle->scale * (particle->falls ? clamp_float((1 - progress) / shrinking, 0.05F, 1) : 1);
        const BlendedPose pose =
            pose_between(&world->grid, particle->previous, particle->position,
                         particle->through_portal ? &particle->crossed : NULL, 0, between);
        Billboard billboard =
            sprite_billboard(textures, &world->map->catalogue, particle->sprite, pose.position, scale);
        billboard.clip_offset = (float)i;
        if (!particle->falls) {
            billboard.clip = clip_at(billboard.clip, progress);
            billboard.thickness = max_float(billboard.thickness, billboard.width / 4);
        }
        scene_place(scene, first_id + i, &billboard);
    }
}

int particles_lights(const Particles *particles, float between, float strength, DynamicLight *flashes)
{
    int count = 0;
    for (const FadingLight *fading = particles->flashes; fading < particles->flashes + FADING_LIGHT_LIMIT;
         fading++) {
        if (fading->age < fading->lifetime && strength > 0) {
            flashes[count] = fading->flash;
            flashes[count++].intensity *=
                strength * (1 - ((float)fading->age + between) / (float)fading->lifetime);
        }
    }
    return count;
}
