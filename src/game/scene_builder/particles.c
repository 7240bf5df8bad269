#include "particles.h"

#include "gloamgate/map/ray.h"

#define PARTICLE_GRAVITY 9.0F /* cells a second squared */
#define BOUNCE 0.4F           /* the share of its speed that a particle keeps */

/* A hit must show in the dark too. */
#define PARTICLE_LEAST_LIGHT 0.6F

/* Smoke and dust must not hide a monster: they are thin, and puffs that start together keep this far apart.
 */
#define SMOKE_OPACITY 0.5F
#define PUFF_SPACING 0.2F

static Particle *add_particle(Particles *particles, SpriteId sprite, Vec3 position, int lifetime)
{
    Particle *particle = &particles->particles[particles->next_particle];
    particles->next_particle = (particles->next_particle + 1) % PARTICLE_LIMIT;
    *particle = (Particle){
        .sprite = sprite, .position = position, .previous = position, .scale = 1, .lifetime = lifetime};
    return particle;
}

void particles_scatter(Particles *particles, SpriteId sprite, const Scatter *how, Vec3 position,
                       Vec3 direction)
{
    Random *random = &particles->random;
    for (int i = 0; i < how->count && sprite != 0; i++) {
        Particle *particle =
            add_particle(particles, sprite, position, random_int(random, how->lifetime / 2, how->lifetime));
        Vec3 toss;
        toss.x = random_float(random, -1, 1);
        toss.y = random_float(random, -1, 1);
        toss.z = random_float(random, 0, 1.3F);
        particle->velocity =
            vec3_along(vec3_scale(toss, how->speed), direction, how->push * random_float(random, 0.6F, 1.2F));
        particle->scale = how->scale * random_float(random, 0.6F, 1.2F);
        particle->gravity = how->gravity * PARTICLE_GRAVITY;
        particle->age = -(i * how->duration / how->count);
        particle->flies = true;
    }
}

/* Whether the same has started beside this spot in this tick, as when a shotgun's pellets land. */
static bool is_playing(const Particles *particles, SpriteId sprite, Vec3 position)
{
    for (const Particle *other = particles->particles; other < particles->particles + PARTICLE_LIMIT;
         other++) {
        if (other->sprite == sprite && other->age == 0 &&
            vec3_length(vec3_sub(other->position, position)) < PUFF_SPACING) {
            return true;
        }
    }
    return false;
}

void particles_play(Particles *particles, const Catalogue *catalogue, SpriteId sprite, Vec3 position,
                    float scale)
{
    if (sprite != 0 && !is_playing(particles, sprite, position)) {
        const Clip *clip = &catalogue->sprites.items[sprite].clips[POSE_IDLE];
        const float seconds = sqrtf(scale) * (clip->fps > 0 ? (float)clip->count / clip->fps : 0.25F);
        add_particle(particles, sprite, position,
                     (int)clamp_float(seconds * TICKS_PER_SECOND, 1, 10 * TICKS_PER_SECOND))
            ->scale = scale;
    }
}

void particles_flash(Particles *particles, const LightSpec *light, Vec3 position, int lifetime)
{
    if (light->radius > 0) {
        particles->flashes[particles->next_flash] =
            (FadingLight){dynamic_light_of(light, position), 0, lifetime};
        particles->next_flash = (particles->next_flash + 1) % FADING_LIGHT_LIMIT;
    }
}

static void fly(Particle *particle, const Grid *grid)
{
    particle->velocity.z -= particle->gravity * TICK_SECONDS;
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

void particles_clear(Particles *particles)
{
    *particles = (Particles){.random = particles->random};
}

void particles_tick(Particles *particles, const Grid *grid)
{
    for (Particle *particle = particles->particles; particle < particles->particles + PARTICLE_LIMIT;
         particle++) {
        if (particle->sprite != 0 && ++particle->age >= particle->lifetime) {
            particle->sprite = 0;
        } else if (particle->sprite != 0 && particle->flies && particle->age > 0) {
            fly(particle, grid);
        }
    }
    for (FadingLight *flash = particles->flashes; flash < particles->flashes + FADING_LIGHT_LIMIT; flash++) {
        flash->age = min_int(flash->age + 1, flash->lifetime);
    }
}

void particles_show(const Particles *particles, Scene *scene, TextureCache *textures, const World *world,
                    int first_id, float between)
{
    const float shrinking = 0.35F; /* the last part of its life */
    for (int i = 0; i < PARTICLE_LIMIT; i++) {
        const Particle *particle = &particles->particles[i];
        if (particle->sprite == 0 || particle->age < 0) {
            scene_remove(scene, first_id + i);
            continue;
        }
        const float progress = ((float)particle->age + between) / (float)particle->lifetime;
        const float scale =
            particle->scale * (particle->flies ? clamp_float((1 - progress) / shrinking, 0.05F, 1) : 1);
        const BlendedPose pose =
            pose_between(&world->grid, particle->previous, particle->position,
                         particle->through_portal ? &particle->crossed : NULL, 0, between);
        Billboard billboard =
            sprite_billboard(textures, &world->map->catalogue, particle->sprite, pose.position, scale);
        billboard.clip_offset = (float)i;
        billboard.least_light = PARTICLE_LEAST_LIGHT;
        billboard.least_depth = billboard.bright ? CLOSE_UP_DEPTH : 0;
        if (!particle->flies || particle->gravity < 0) {
            billboard.clip = clip_at(billboard.clip, progress);
            billboard.thickness = max_float(billboard.thickness, billboard.width / 4);
            const bool burns = world->map->catalogue.sprites.items[particle->sprite].glow != NULL;
            billboard.opacity =
                billboard.bright ? 1 : lerp(burns ? 1 : SMOKE_OPACITY, SMOKE_OPACITY, progress);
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
