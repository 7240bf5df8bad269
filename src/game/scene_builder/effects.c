#include "effects.h"

#include "gloamgate/map/ray.h"

enum { MUZZLE_FLASH_TICKS = 5, BURST_FLASH_TICKS = 20, DEATH_FLASH_TICKS = 24, SCATTER_LIMIT = 24 };

/* Each pickup within the range glints once in so many ticks. */
enum { GLINT_TICKS = 140 };
#define GLINT_RANGE 16.0F
#define GLINT_HEIGHT 0.24F

/* A puff stands this far off the surface, which would otherwise cut it. */
#define PUFF_STAND_OFF 0.06F

/* A splash stands on the water, where it meets its reflection. An explosion makes a larger one. */
#define SPLASH_STAND_OFF 0.002F
#define SPLASH_SCALE_PER_RADIUS 4.0F
#define SPLASH_SCALE_LIMIT 4.0F

/* A blast's middle is at least this share of its height above the floor, which would otherwise cut it. */
#define BLAST_CLEARANCE 0.28F

/* What bursts this near to the player's body has struck it. */
#define STRUCK_MARGIN 0.25F

/* The lantern's trail starts at the off hand: so far ahead of the eye, to its left and below it. */
#define TRAIL_START ((Vec3){0.6F, 0.2F, 0.24F})
#define TRAIL_SPACING 0.22F
#define TRAIL_WIDENING 0.04F /* of the distance, since far sparks crowd together on the screen */

#define WOUND_SHARE 0.6F /* of a body's radius */
#define WOUND_REACH 0.5F /* cells beyond it */

#define STAIN_WIDTH_PER_RADIUS 2.8F

typedef struct MaterialLook {
    const char *puff, *chip, *mark;
    Scatter chips;
} MaterialLook;

/* Scatters are count, scale, speed, push, gravity, lifetime and duration. */
static const MaterialLook material_looks[MATERIAL_COUNT] = {
    [MATERIAL_STONE] = {"hit_stone", "chip_stone", "mark_stone", {3, 0.7F, 1.2F, 1.4F, 1, 50, 0}},
    [MATERIAL_WOOD] = {"hit_wood", "chip_wood", "mark_wood", {3, 0.9F, 1.2F, 1.2F, 0.8F, 60, 0}},
    [MATERIAL_METAL] = {"hit_metal", "ember", "mark_metal", {5, 0.55F, 2.4F, 2, 0.7F, 22, 0}},
    [MATERIAL_WATER] = {"hit_water", "droplet", NULL, {5, 0.9F, 0.7F, 2, 1, 30, 0}},
    [MATERIAL_GLASS] = {"hit_glass", "chip_glass", "mark_glass", {4, 0.7F, 1.2F, 1, 1, 45, 0}},
    [MATERIAL_SOFT] = {"hit_soft", NULL, NULL, {0}},
};

typedef struct DeathLook {
    Scatter parts, embers, smoke;
    LightSpec flash;
} DeathLook;

static const DeathLook death_looks[DEATH_STYLE_COUNT] = {
    [DEATH_FALL] = {.parts = {4, 0.7F, 1.2F, 0.5F, 1, 80, 0}, .embers = {5, 0.6F, 1.6F, 0, 1, 24, 0}},
    [DEATH_THROWN] = {.parts = {12, 0.8F, 1.4F, 4, 1, 90, 0}, .embers = {8, 0.6F, 1.6F, 5, 1, 26, 0}},
    [DEATH_SHREDDED] = {.parts = {12, 0.55F, 2, 0.5F, 1, 60, 30}, .embers = {36, 0.95F, 3, 0, 1, 26, 36}},
    [DEATH_BURST] = {.parts = {18, 0.9F, 3.4F, 1.5F, 1, 100, 0},
                     .embers = {14, 0.9F, 3, 0, 0.6F, 50, 0},
                     .smoke = {4, 0.9F, 0.15F, 0, -0.05F, 70, 70}},
    [DEATH_BURNT] = {.embers = {32, 0.8F, 0.55F, 0, -0.2F, 50, 45},
                     .smoke = {4, 0.8F, 0.12F, 0, -0.06F, 60, 60},
                     .flash = {.color = 0xFFC0E0FFU, .radius = 3.5F, .intensity = 1.2F}},
};

static const Scatter wound_parts = {1, 0.6F, 1.6F, 1, 1, 60, 0};
static const Scatter emerging_glints = {1, 1.2F, 1, 0, 0.3F, 24, 0};
static const Scatter landing_sparks = {8, 1, 1, 0.8F, 0.4F, 30, 0};
static const Scatter blast_embers = {0, 0.8F, 2.6F, 1.5F, 1, 30, 0};
static const Scatter blast_chips = {0, 1, 2, 1.2F, 1, 80, 0};

void effects_begin(Effects *effects, Scene *scene, TextureCache *textures, const Catalogue *catalogue,
                   int first_mark_id)
{
    *effects = (Effects){
        .scene = scene, .textures = textures, .catalogue = catalogue, .marks.first_id = first_mark_id};
    for (HitMaterial material = 0; material < MATERIAL_COUNT; material++) {
        MaterialSprites *sprites = &effects->materials[material];
        sprites->puff = sprite_by_name(textures, catalogue, material_looks[material].puff);
        sprites->chip = sprite_by_name(textures, catalogue, material_looks[material].chip);
        sprites->mark = sprite_by_name(textures, catalogue, material_looks[material].mark);
    }
    effects->ember = sprite_by_name(textures, catalogue, "ember");
    effects->parts = sprite_by_name(textures, catalogue, "debris");
    effects->smoke = sprite_by_name(textures, catalogue, "smoke");
    effects->glint = sprite_by_name(textures, catalogue, "glint");
    effects->scorch = sprite_by_name(textures, catalogue, "mark_scorch");
    effects->stain = sprite_by_name(textures, catalogue, "mark_oil");
    effects->spark = sprite_by_name(textures, catalogue, "spark");
}

/* One of the sprite's frames, turned at random unless it follows a grain. A `width` of 0 keeps the sprite's
 * own size. */
static void leave_mark(Effects *effects, SpriteId sprite, Vec3 point, Vec3 normal, CellPos pos, float width)
{
    if (sprite == 0) {
        return;
    }
    Random *random = &effects->particles.random;
    Billboard mark = sprite_mark(effects->textures, effects->catalogue, sprite, point, normal, width);
    mark.clip = clip_at(mark.clip, random_float(random, 0, 1));
    const bool along_grain = sprite == effects->materials[MATERIAL_WOOD].mark;
    mark.angle = along_grain ? 0 : random_float(random, 0, 360);
    lasting_marks_add(&effects->marks, effects->scene, mark, pos, effects->tick);
}

static void show_material(Effects *effects, const Event *event, SpriteId puff, Vec3 position, float scale)
{
    const MaterialSprites *sprites = &effects->materials[event->material];
    Scatter chips = material_looks[event->material].chips;
    chips.count = (int)((float)chips.count * scale);
    chips.speed *= scale;
    particles_play(&effects->particles, effects->catalogue, puff ? puff : sprites->puff, position, scale);
    particles_scatter(&effects->particles, sprites->chip, &chips, position, event->direction);
}

static void show_surface_hit(Effects *effects, const Event *event)
{
    const bool splashes = event->material == MATERIAL_WATER && event->direction.z > 0;
    show_material(effects, event, 0,
                  vec3_along(event->position, event->direction, splashes ? SPLASH_STAND_OFF : PUFF_STAND_OFF),
                  splashes ? min_float(1 + SPLASH_SCALE_PER_RADIUS * event->amount, SPLASH_SCALE_LIMIT) : 1);
    if (event->mark == MARK_BULLET) {
        leave_mark(effects, effects->materials[event->material].mark, event->position, event->direction,
                   event->cell, 0);
    } else if (event->mark == MARK_SCORCH) {
        leave_mark(effects, effects->scorch, event->position, event->direction, event->cell,
                   2 * event->amount);
    }
}

/* A blow that grazes a body would show in the air beside its picture, so it is drawn nearer to the middle.
 * One that is far from the body has struck it across a portal. */
static Vec3 wound_point(const World *world, const Thing *thing, Vec3 struck)
{
    const float radius = world_kind(world, thing)->radius;
    const Vec2 middle = vec3_xy(thing->position), offset = vec2_sub(vec3_xy(struck), middle);
    const float away = vec2_length(offset);
    return away < radius + WOUND_REACH
               ? vec3_make(vec2_along(middle, vec2_unit(offset), min_float(away, WOUND_SHARE * radius)),
                           struck.z)
               : struck;
}

static void show_thing_hit(Effects *effects, const World *world, const Event *event)
{
    if (event->thing_id == world->player.thing_id) {
        return; /* it would burst in the player's eyes */
    }
    if (event->amount > 0 && world_kind(world, &world->things[event->thing_id])->role == ROLE_MONSTER) {
        const Vec3 wound = wound_point(world, &world->things[event->thing_id], event->position);
        particles_play(&effects->particles, effects->catalogue, event->sprite, wound, 1);
        particles_scatter(&effects->particles, effects->parts, &wound_parts, wound, event->direction);
    } else {
        show_material(effects, event, event->sprite, event->position, 1);
    }
}

static void show_death(Effects *effects, const World *world, const Event *event)
{
    const DeathLook *look = &death_looks[world->things[event->thing_id].death];
    const SpriteId parts =
        event->material == MATERIAL_GLASS ? effects->materials[MATERIAL_GLASS].chip : effects->parts;
    particles_scatter(&effects->particles, parts, &look->parts, event->position, event->direction);
    particles_scatter(&effects->particles, effects->ember, &look->embers, event->position, event->direction);
    particles_scatter(&effects->particles, effects->smoke, &look->smoke, event->position, event->direction);
    particles_flash(&effects->particles, &look->flash, event->position, DEATH_FLASH_TICKS);

    const Thing *thing = &world->things[event->thing_id];
    const Ground ground = ground_under(&world->grid, thing->position);
    if (effects->catalogue->textures.items[ground.texture].material != MATERIAL_WATER) {
        leave_mark(effects, thing->death == DEATH_BURNT ? effects->scorch : effects->stain, ground.point,
                   ground.normal, cell_pos_at(vec3_xy(ground.point)),
                   STAIN_WIDTH_PER_RADIUS * world_kind(world, thing)->radius);
    }
}

static void scatter_some(Effects *effects, SpriteId sprite, Scatter how, int count, const Event *event)
{
    how.count = min_int(count, SCATTER_LIMIT);
    particles_scatter(&effects->particles, sprite, &how, event->position, event->direction);
}

static bool is_on_player(const World *world, Vec3 point)
{
    const Thing *body = world_player_thing(world);
    const Vec3 offset = vec3_sub(point, body->position);
    return vec2_length(vec3_xy(offset)) < world_kind(world, body)->radius + STRUCK_MARGIN &&
           offset.z > STRUCK_MARGIN && offset.z < world_thing_height(world, body) + STRUCK_MARGIN;
}

static Vec3 clear_of_floor(const World *world, SpriteId sprite, Vec3 point)
{
    const SpriteKind *kind = &world->map->catalogue.sprites.items[sprite];
    const Gap gap = grid_gap_at(&world->grid, point);
    const float rise = min_float(2 * BLAST_CLEARANCE * kind->foot / sprite_pixels_per_cell(kind),
                                 (gap.ceiling - gap.floor) / 2);
    return vec3_make(vec3_xy(point), max_float(point.z, gap.floor + rise));
}

static void show_blast(Effects *effects, const World *world, const Event *event)
{
    particles_flash(&effects->particles, &event->flash, event->position, BURST_FLASH_TICKS);
    if (is_on_player(world, event->position)) {
        return; /* it would cover the player's aim */
    }
    particles_play(&effects->particles, effects->catalogue, event->sprite,
                   clear_of_floor(world, event->sprite, event->position), 1);
    scatter_some(effects, effects->ember, blast_embers, event->sparks, event);
    scatter_some(effects, effects->materials[event->material].chip, blast_chips, event->debris, event);
}

static void show_spark(Effects *effects, const World *world, const Event *event)
{
    const Vec2 left = vec2_scale(vec2_right(vec2_unit(vec3_xy(event->direction))), -TRAIL_START.y);
    const float length = max_float(event->amount - PUFF_STAND_OFF, 0);
    float along = TRAIL_START.x;
    for (Ray ray = ray_begin(&world->grid, RAY_BULLET, event->position, event->direction, length);;
         ray_step(&ray)) {
        while (along < ray.reach) {
            const Vec3 from_line = vec3_make(transform_direction(&ray.walk.transform, left), -TRAIL_START.z);
            particles_play(&effects->particles, effects->catalogue, effects->spark,
                           vec3_along(ray_point(&ray, along), from_line, 1 - along / length), 1);
            along += TRAIL_SPACING + TRAIL_WIDENING * along;
        }
        if (ray.end != RAY_GOING) {
            const Vec3 back = vec3_make(vec2_scale(ray.walk.direction, -1), 0);
            particles_scatter(&effects->particles, effects->spark, &landing_sparks,
                              ray_point(&ray, ray.reach), back);
            return;
        }
    }
}

/* Each tick looks at a few of the things, and all have had their turn after GLINT_TICKS. */
static void glint_pickups(Effects *effects, const World *world)
{
    const int stride =
        37; /* shares no factor with GLINT_TICKS, and keeps neighbours from glinting together */
    const Vec3 eye = world_player_eye(world);
    for (int id = world->tick % GLINT_TICKS * stride % GLINT_TICKS; id < world->thing_count;
         id += GLINT_TICKS) {
        const Thing *thing = &world->things[id];
        if (thing->present && world_kind(world, thing)->role == ROLE_PICKUP &&
            vec3_length(vec3_sub(thing->position, eye)) < GLINT_RANGE) {
            const Vec2 nearer = vec2_along(
                vec3_xy(thing->position), vec2_unit(vec3_xy(vec3_sub(eye, thing->position))), PUFF_STAND_OFF);
            particles_play(&effects->particles, effects->catalogue, effects->glint,
                           vec3_make(nearer, thing->position.z + GLINT_HEIGHT), 1);
        }
    }
}

void effects_follow_thing(Effects *effects, const World *world, const Thing *thing)
{
    if (thing->present && thing->hidden &&
        (thing->ai.flank_stage == FLANK_STAGE_EMERGING || thing_is_about_to_arrive(thing))) {
        const Vec3 middle = vec3_add(thing->position, (Vec3){0, 0, world_thing_height(world, thing) / 2});
        particles_scatter(&effects->particles, effects->glint, &emerging_glints, middle, (Vec3){0});
    }
}

void effects_tick(Effects *effects, const World *world, const Events *events)
{
    effects->tick = world->tick;
    particles_tick(&effects->particles, &world->grid);
    glint_pickups(effects, world);
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->type == EVENT_EFFECT) {
            show_blast(effects, world, event);
        } else if (event->type == EVENT_IMPACT && event->thing_id == NO_THING) {
            show_surface_hit(effects, event);
        } else if (event->type == EVENT_IMPACT) {
            show_thing_hit(effects, world, event);
        } else if (event->type == EVENT_DEATH) {
            show_death(effects, world, event);
        } else if (event->type == EVENT_SPARK) {
            show_spark(effects, world, event);
        } else if (event->type == EVENT_SHOT) {
            particles_flash(&effects->particles, &event->flash, event->position, MUZZLE_FLASH_TICKS);
        }
    }
}

void effects_undo(Effects *effects, const World *world)
{
    particles_clear(&effects->particles);
    lasting_marks_undo(&effects->marks, effects->scene, world->tick);
}
