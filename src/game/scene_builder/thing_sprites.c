#include "thing_sprites.h"

#include "gloamgate/map/grid_walk.h"

/* Even a thing with no body stands a little proud, so that the floor does not cut off its near edge. */
#define LEAST_THICKNESS 0.15F

Stance stance_between(const Grid *grid, Vec3 previous, Vec3 position, const Fold *crossed, float angle,
                      float between)
{
    const Vec3 point = vec3_along(previous, vec3_sub(position, previous), between);
    if (!crossed) {
        return (Stance){point, angle};
    }
    /* Walking from where it really was finds out whether it has reached the portal yet. */
    const Fold back = fold_inverse(crossed);
    const Vec3 start = fold_point(&back, previous);
    const Vec3 goal = fold_point(&back, point);
    Walk walk;
    walk_begin(&walk, grid, vec3_xy(start), vec3_xy(vec3_sub(goal, start)));
    while (walk.leave < 1 && walk.folds < WALK_FOLD_LIMIT) {
        walk_step(&walk);
    }
    if (walk.cell->shape == SHAPE_WALL) {
        return (Stance){position, angle};
    }
    return (Stance){fold_point(&walk.fold, goal), fold_angle(&walk.fold, fold_angle(&back, angle))};
}

/* The kinds whose pictures are still to be asked for. */
typedef struct Request {
    Gallery *gallery;
    const Catalogue *catalogue;
    bool *known;
    ARRAY(KindId) waiting;
} Request;

static void request_kind(Request *request, KindId kind)
{
    if (kind != 0 && !request->known[kind]) {
        request->known[kind] = true;
        ARRAY_PUSH(&request->waiting, kind);
    }
}

static void request_sprite(const Request *request, SpriteId sprite)
{
    if (sprite != 0) {
        gallery_sprite(request->gallery, sprite);
    }
}

static void request_weapon(Request *request, WeaponId weapon)
{
    request_sprite(request, request->catalogue->weapons.items[weapon].sprite);
    request_kind(request, request->catalogue->weapons.items[weapon].strike.missile);
}

static void request_parts(Request *request, const ThingKind *kind)
{
    request_sprite(request, kind->sprite);
    request_sprite(request, kind->wound);
    request_sprite(request, kind->flight.trail);
    request_sprite(request, kind->burst.effect);
    request_kind(request, kind->becomes);
    request_kind(request, kind->drops);
    request_weapon(request, kind->gives.weapon);
    for (int i = 0; i < kind->habits.attack_count; i++) {
        request_kind(request, kind->habits.attacks[i].strike.missile);
    }
}

static const Scenery *scenery_of(const World *world, int slot)
{
    const bool placed = slot < world->map->things.count && world->map->things.items[slot].scenery.image != 0;
    return placed ? &world->map->things.items[slot].scenery : NULL;
}

void figures_request(Gallery *gallery, const World *world)
{
    const Catalogue *catalogue = &world->map->catalogue;
    Request request = {gallery, catalogue, memory_make((size_t)catalogue->things.count, sizeof(bool)), {0}};
    for (int slot = 0; slot < world->thing_count; slot++) {
        const Scenery *scenery = scenery_of(world, slot);
        if (scenery) {
            gallery_texture(gallery, scenery->image, scenery->color_key);
        }
        request_kind(&request, world->things[slot].present ? world->things[slot].kind : 0);
    }
    for (WeaponId weapon = 1; weapon < catalogue->weapons.count; weapon++) {
        if (inventory_has_weapon(&world->player.inventory, catalogue->weapons.items[weapon].slot)) {
            request_weapon(&request, weapon);
        }
    }
    request_weapon(&request, world->player.hand.weapon);
    while (request.waiting.count > 0) {
        request_parts(&request, &catalogue->things.items[request.waiting.items[--request.waiting.count]]);
    }
    free(request.known);
    ARRAY_FREE(&request.waiting);
}

Billboard figure_of_sprite(Gallery *gallery, const Catalogue *catalogue, SpriteId sprite, Vec3 position,
                           float scale)
{
    const SpriteKind *kind = &catalogue->sprites.items[sprite];
    const Sheet *sheet = gallery_sprite(gallery, sprite);
    const float cells_per_pixel = scale / kind->pixels_per_cell;
    return (Billboard){.sheet = sheet,
                       .clip = kind->clips[POSE_IDLE],
                       .bottom = {position.x, position.y, position.z - kind->foot * cells_per_pixel},
                       .width = (float)sheet->frame_width * cells_per_pixel,
                       .height = (float)sheet->frame_height * cells_per_pixel,
                       .thickness = LEAST_THICKNESS,
                       .opacity = 1,
                       .blend = kind->blend,
                       .bright = kind->bright};
}

Clip clip_at(Clip clip, float progress)
{
    const int step = (int)clamp_float(progress * (float)clip.count, 0, (float)clip.count - 1);
    return (Clip){.first = clip.first + step * clip.facings, .count = 1, .facings = clip.facings};
}

static Billboard figure_of_scenery(Gallery *gallery, const Catalogue *catalogue, const Scenery *scenery,
                                   Vec3 position)
{
    const TextureKind *texture = &catalogue->textures.items[scenery->image];
    return (Billboard){.sheet = gallery_texture(gallery, scenery->image, scenery->color_key),
                       .clip = {.count = texture->frames, .facings = 1, .fps = texture->fps},
                       .bottom = position,
                       .width = scenery->width,
                       .height = scenery->height,
                       .opacity = scenery->opacity,
                       .blend = scenery->blend};
}

bool figure_of_thing(Gallery *gallery, const World *world, int slot, float between, Billboard *billboard)
{
    const Catalogue *catalogue = &world->map->catalogue;
    const Thing *thing = &world->things[slot];
    if (!thing->present) {
        return false;
    }
    const ThingKind *kind = world_kind(world, thing);
    const float angle = thing->previous_angle + angle_between(thing->previous_angle, thing->angle) * between;
    const Stance stance = thing_stance(world, thing, angle, between);
    const Scenery *scenery = scenery_of(world, slot);
    if (scenery) {
        *billboard = figure_of_scenery(gallery, catalogue, scenery, stance.position);
        return true;
    }
    if (kind->sprite == 0) {
        return false;
    }
    const float scale = slot < world->map->things.count ? world->map->things.items[slot].scale : 1;
    *billboard = figure_of_sprite(gallery, catalogue, kind->sprite, stance.position, scale);
    const Clip *posed = &catalogue->sprites.items[kind->sprite].clips[thing->pose];
    if (posed->count > 0) {
        billboard->clip = *posed;
    }
    if (thing->pose_length > 0) {
        billboard->clip =
            clip_at(billboard->clip, (float)(world->tick - thing->pose_tick) / (float)thing->pose_length);
    }
    billboard->clip_offset = (float)slot * 0.618F;
    billboard->angle = stance.angle;
    billboard->thickness = clamp_float(kind->radius * scale, LEAST_THICKNESS, THING_RADIUS_LIMIT);
    billboard->opacity = thing->pose == POSE_IDLE || thing->pose == POSE_WALK ? kind->opacity : 1;
    billboard->flush = clamp_float(1 - ((float)world->tick - (float)thing->hurt_tick) / FLUSH_TICKS, 0, 1);
    billboard->doused = !thing->lit && kind->light.radius > 0 && kind_stays_put(kind);
    return true;
}

bool figure_is_restless(const World *world, const Thing *thing)
{
    return thing->present && (thing->pose_tick > world->tick - thing->pose_length ||
                              thing->hurt_tick >= world->tick - FLUSH_TICKS);
}
