#include "particles.h"

#include "gloamgate/map/ray.h"

#define GRAVITY 9.0F /* cells a second squared */
#define BOUNCE 0.4F  /* the share of its speed that a particle keeps */

enum { MUZZLE_FLASH_TICKS = 5, BURST_FLASH_TICKS = 20, SCATTER_LIMIT = 24 };

/* How one sort of particle is thrown. */
typedef struct Scatter {
    float scale, speed;
    int shortest, longest; /* lifetime in ticks */
} Scatter;

static const Scatter spark_scatter = {0.11F, 2.6F, 10, 26};
static const Scatter debris_scatter = {0.7F, 2.0F, 45, 90};

void effects_begin(Effects *effects, Gallery *gallery, const Catalogue *catalogue)
{
    *effects = (Effects){.spark = catalogue_find(catalogue, SECTION_SPRITES, "fireball"),
                         .debris = catalogue_find(catalogue, SECTION_SPRITES, "debris")};
    gallery_sprite(gallery, effects->spark);
    gallery_sprite(gallery, effects->debris);
}

static Particle *add_particle(Effects *effects, SpriteId sprite, Vec3 position, int lifetime)
{
    Particle *particle = &effects->particles[effects->next_particle];
    effects->next_particle = (effects->next_particle + 1) % PARTICLE_LIMIT;
    *particle = (Particle){
        .sprite = sprite, .position = position, .previous = position, .scale = 1, .lifetime = lifetime};
    return particle;
}

static void scatter(Effects *effects, const Event *event, SpriteId sprite, int count, const Scatter *how)
{
    Random *random = &effects->random;
    for (int i = 0; i < min_int(count, SCATTER_LIMIT); i++) {
        Particle *particle =
            add_particle(effects, sprite, event->position, random_int(random, how->shortest, how->longest));
        Vec3 toss = vec3_scale(event->direction, 0.6F);
        toss.x += random_float(random, -1, 1);
        toss.y += random_float(random, -1, 1);
        toss.z += random_float(random, 0, 1.3F);
        particle->velocity = vec3_scale(toss, how->speed);
        particle->scale = how->scale * random_float(random, 0.6F, 1.2F);
        particle->falls = true;
    }
}

static void add_flash(Effects *effects, const Event *event, int lifetime)
{
    if (event->flash.radius > 0) {
        effects->flashes[effects->next_flash] =
            (FadingFlash){flash_of(&event->flash, event->position), 0, lifetime};
        effects->next_flash = (effects->next_flash + 1) % FADING_FLASH_LIMIT;
    }
}

static void start_effect(Effects *effects, const Catalogue *catalogue, const Event *event)
{
    if (event->sprite != 0) {
        const Clip *clip = &catalogue->sprites.items[event->sprite].clips[POSE_IDLE];
        const float seconds = clip->fps > 0 ? (float)clip->count / clip->fps : 0.25F;
        add_particle(effects, event->sprite, event->position,
                     (int)clamp_float(seconds * TICKS_PER_SECOND, 1, 10 * TICKS_PER_SECOND));
    }
    scatter(effects, event, effects->spark, event->sparks, &spark_scatter);
    scatter(effects, event, effects->debris, event->debris, &debris_scatter);
    add_flash(effects, event, BURST_FLASH_TICKS);
}

static void fly(Particle *particle, const Grid *grid)
{
    particle->velocity.z -= GRAVITY * TICK_SECONDS;
    const Vec3 step = vec3_scale(particle->velocity, TICK_SECONDS);
    const Ray ray = ray_cast(grid, RAY_TOUCH, particle->position, step, 1);
    if (ray.end == RAY_ARRIVED) {
        particle->crossed = ray.walk.fold;
        particle->folded = ray.walk.folds > 0;
        particle->previous = fold_point(&particle->crossed, particle->position);
        particle->position = ray_point(&ray, 1);
        particle->velocity =
            vec3_make(fold_direction(&particle->crossed, vec3_xy(particle->velocity)), particle->velocity.z);
        return;
    }
    const bool level = ray.end == RAY_HIT_FLOOR || ray.end == RAY_HIT_CEILING;
    const float sideways = level ? BOUNCE : -BOUNCE;
    particle->previous = particle->position;
    particle->folded = false;
    particle->velocity =
        vec3_make(vec2_scale(vec3_xy(particle->velocity), sideways), particle->velocity.z * -sideways);
}

void effects_tick(Effects *effects, const World *world, const Events *events)
{
    for (Particle *particle = effects->particles; particle < effects->particles + PARTICLE_LIMIT;
         particle++) {
        if (particle->sprite != 0 && ++particle->age >= particle->lifetime) {
            particle->sprite = 0;
        } else if (particle->sprite != 0 && particle->falls) {
            fly(particle, &world->grid);
        }
    }
    for (FadingFlash *flash = effects->flashes; flash < effects->flashes + FADING_FLASH_LIMIT; flash++) {
        flash->age = min_int(flash->age + 1, flash->lifetime);
    }
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->type == EVENT_EFFECT) {
            start_effect(effects, &world->map->catalogue, event);
        } else if (event->type == EVENT_SHOT) {
            add_flash(effects, event, MUZZLE_FLASH_TICKS);
        }
    }
}

void effects_show(const Effects *effects, Scene *scene, Gallery *gallery, const World *world, int first_slot,
                  float between)
{
    const float shrinking = 0.35F; /* the last part of its life */
    for (int i = 0; i < PARTICLE_LIMIT; i++) {
        const Particle *particle = &effects->particles[i];
        if (particle->sprite == 0) {
            scene_remove(scene, first_slot + i);
            continue;
        }
        const float progress = ((float)particle->age + between) / (float)particle->lifetime;
        const float scale =
            particle->scale * (particle->falls ? clamp_float((1 - progress) / shrinking, 0.05F, 1) : 1);
        const Stance stance = stance_between(&world->grid, particle->previous, particle->position,
                                             particle->folded ? &particle->crossed : NULL, 0, between);
        Billboard billboard =
            figure_of_sprite(gallery, &world->map->catalogue, particle->sprite, stance.position, scale);
        billboard.clip_offset = (float)i;
        if (!particle->falls) {
            billboard.clip = clip_at(billboard.clip, progress);
            billboard.thickness = max_float(billboard.thickness, billboard.width / 4);
        }
        scene_place(scene, first_slot + i, &billboard);
    }
}

int effects_flashes(const Effects *effects, float between, Flash *flashes)
{
    int count = 0;
    for (const FadingFlash *fading = effects->flashes; fading < effects->flashes + FADING_FLASH_LIMIT;
         fading++) {
        if (fading->age < fading->lifetime) {
            flashes[count] = fading->flash;
            flashes[count++].intensity *= 1 - ((float)fading->age + between) / (float)fading->lifetime;
        }
    }
    return count;
}
