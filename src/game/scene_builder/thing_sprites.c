#include "thing_sprites.h"

#include "gloamgate/map/grid_walk.h"

/* Even a thing with no body stands a little proud, so that the floor does not cut off its near edge. */
#define LEAST_THICKNESS 0.15F

/* What can hurt the player is the brightest, then what can be taken. */
#define MONSTER_LEAST_LIGHT 0.95F
#define PICKUP_LEAST_LIGHT 0.75F
#define PICKUP_HOVER 0.05F
#define PROP_DARKNESS 0.2F

/* A shadow is a little wider than the body. It fades as that rises, but never goes, since it tells where a
 * flyer is. */
#define SHADOW_WIDTH_PER_RADIUS 3.2F
#define SHADOW_WIDTH_PER_FRAME 0.7F
#define SHADOW_WIDTH_LIMIT 2.5F
#define SHADOW_OPACITY 0.8F
#define HIGH_SHADOW_OPACITY 0.4F

#define MISSILE_FULL_SIZE_AT 4.0F /* cells from the eye */
#define REVEALED_FLUSH 0.45F
#define WAYLAMP_SWELL 0.7F
#define WARD_SIZE 1.45F /* in heights of the thing */

#define ARRIVING_OPACITY 0.55F
#define ARRIVING_WIDTH 0.15F

#define SHREDDED_SHAKE 0.03F /* cells */
#define BURST_DARKNESS 0.3F
#define BURNT_DARKNESS 0.8F

BlendedPose pose_between(const Grid *grid, Vec3 previous, Vec3 position, const PortalTransform *crossed,
                         float angle, float between)
{
    const Vec3 point = vec3_along(previous, vec3_sub(position, previous), between);
    if (!crossed) {
        return (BlendedPose){point, angle};
    }
    /* Walking from where it really was finds out whether it has reached the portal yet. */
    const PortalTransform back = transform_inverse(crossed);
    const Vec3 start = transform_point(&back, previous);
    const Vec3 goal = transform_point(&back, point);
    GridWalk walk;
    grid_walk_begin(&walk, grid, vec3_xy(start), vec3_xy(vec3_sub(goal, start)));
    while (walk.leave < 1 && walk.crossings < CROSSING_LIMIT) {
        grid_walk_step(&walk);
    }
    if (cell_is_wall(walk.cell)) {
        return (BlendedPose){position, angle};
    }
    return (BlendedPose){transform_point(&walk.transform, goal),
                         transform_angle(&walk.transform, transform_angle(&back, angle))};
}

/* The kinds whose pictures are still to be asked for. */
typedef struct SpriteRequest {
    TextureCache *textures;
    const Catalogue *catalogue;
    bool *known;
    ARRAY(KindId) waiting;
} SpriteRequest;

static void request_kind(SpriteRequest *request, KindId kind)
{
    if (kind != 0 && !request->known[kind]) {
        request->known[kind] = true;
        ARRAY_PUSH(&request->waiting, kind);
    }
}

static void request_sprite(const SpriteRequest *request, SpriteId sprite)
{
    if (sprite != 0) {
        texture_cache_sprite(request->textures, sprite);
    }
}

static void request_weapon(SpriteRequest *request, WeaponId weapon)
{
    request_sprite(request, request->catalogue->weapons.items[weapon].sprite);
    request_kind(request, request->catalogue->weapons.items[weapon].strike.missile);
}

static void request_parts(SpriteRequest *request, const ThingKind *kind)
{
    request_sprite(request, kind->sprite);
    request_sprite(request, kind->wound);
    request_sprite(request, kind->flight.trail);
    request_sprite(request, kind->burst.effect);
    request_kind(request, kind->becomes);
    request_kind(request, kind->drops);
    request_weapon(request, kind->gives.weapon);
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        request_kind(request, kind->ai_params.attacks[i].strike.missile);
    }
}

static const Scenery *scenery_of(const World *world, int thing_id)
{
    const bool placed =
        thing_id < world->map->things.count && world->map->things.items[thing_id].scenery.image != 0;
    return placed ? &world->map->things.items[thing_id].scenery : NULL;
}

void thing_sprites_request(TextureCache *textures, const World *world)
{
    const Catalogue *catalogue = &world->map->catalogue;
    SpriteRequest request = {
        textures, catalogue, memory_make((size_t)catalogue->things.count, sizeof(bool)), {0}};
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        const Scenery *scenery = scenery_of(world, thing_id);
        if (scenery) {
            texture_cache_texture(textures, scenery->image, scenery->color_key);
        }
        request_kind(&request, world->things[thing_id].present ? world->things[thing_id].kind : 0);
    }
    for (int i = 0; i < world->map->waves.monster_count; i++) {
        request_kind(&request, world->map->waves.monsters[i].kind);
    }
    ARRAY_EACH(const Placement, supply, &world->map->things) {
        request_kind(&request, supply->wave || supply->every ? supply->kind : 0);
    }
    for (WeaponId weapon = 1; weapon < catalogue->weapons.count; weapon++) {
        if (inventory_has_weapon(&world->player.inventory, catalogue->weapons.items[weapon].slot)) {
            request_weapon(&request, weapon);
        }
    }
    request_weapon(&request, world->player.held.weapon);
    while (request.waiting.count > 0) {
        request_parts(&request, &catalogue->things.items[request.waiting.items[--request.waiting.count]]);
    }
    free(request.known);
    ARRAY_FREE(&request.waiting);
}

SpriteId sprite_by_name(TextureCache *textures, const Catalogue *catalogue, const char *name)
{
    const SpriteId sprite = name ? catalogue_find(catalogue, SECTION_SPRITES, name) : 0;
    if (sprite != 0) {
        texture_cache_sprite(textures, sprite);
    }
    return sprite;
}

Billboard sprite_billboard(TextureCache *textures, const Catalogue *catalogue, SpriteId sprite, Vec3 position,
                           float scale)
{
    const SpriteKind *kind = &catalogue->sprites.items[sprite];
    const SpriteSheet *sheet = texture_cache_sprite(textures, sprite);
    const float cells_per_pixel = scale / sprite_pixels_per_cell(kind);
    return (Billboard){.sheet = sheet,
                       .clip = kind->clips[POSE_IDLE],
                       .bottom = {position.x, position.y, position.z - kind->foot * cells_per_pixel},
                       .width = (float)sheet->frame_width * cells_per_pixel,
                       .height = (float)sheet->frame_height * cells_per_pixel,
                       .thickness = LEAST_THICKNESS,
                       .opacity = 1,
                       .blend = kind->blend,
                       .bright = kind->bright,
                       .smooth = !kind->pixelated};
}

Billboard sprite_mark(TextureCache *textures, const Catalogue *catalogue, SpriteId sprite, Vec3 point,
                      Vec3 normal, float width)
{
    Billboard mark = sprite_billboard(textures, catalogue, sprite, point, 1);
    if (width > 0) {
        mark.height *= width / mark.width;
        mark.width = width;
    }
    mark.bottom = point;
    mark.normal = normal;
    mark.thickness = 0;
    return mark;
}

Ground ground_under(const Grid *grid, Vec3 feet)
{
    const float margin = 0.01F; /* feet on a slab may round to just inside it */
    const Vec2 point = vec3_xy(feet);
    const CellPos pos = cell_pos_at(point);
    const CellFace floor = grid_storey_at(grid, pos, vec3_make(point, feet.z + margin)).floor;
    const Vec2 gradient = floor.profile ? profile_gradient(floor.profile, pos, point) : (Vec2){0, 0};
    const Vec3 up = {-gradient.x, -gradient.y, 1};
    return (Ground){vec3_make(point, face_height(&floor, pos, point)), vec3_scale(up, 1 / vec3_length(up)),
                    floor.texture};
}

Clip clip_at(Clip clip, float progress)
{
    const int step = (int)clamp_float(progress * (float)clip.count, 0, (float)clip.count - 1);
    return (Clip){.first = clip.first + step * clip.facings, .count = 1, .facings = clip.facings};
}

static Billboard scenery_billboard(TextureCache *textures, const Catalogue *catalogue, const Scenery *scenery,
                                   Vec3 position)
{
    const TextureKind *texture = &catalogue->textures.items[scenery->image];
    return (Billboard){.sheet = texture_cache_texture(textures, scenery->image, scenery->color_key),
                       .clip = {.count = texture->frames, .facings = 1, .fps = texture->fps},
                       .bottom = position,
                       .width = scenery->width,
                       .height = scenery->height,
                       .opacity = scenery->opacity,
                       .blend = scenery->blend};
}

static float pose_progress(const World *world, const Thing *thing)
{
    return clamp_float((float)(world->tick - thing->pose_tick) / (float)max_int(thing->pose_length, 1), 0, 1);
}

float thing_windup(const World *world, const Thing *thing)
{
    return thing->present && thing->pose == POSE_WINDUP ? pose_progress(world, thing) : 0;
}

static bool is_catching(const World *world, const Thing *thing)
{
    return world_kind(world, thing)->lit_by_use && thing->pose == POSE_ATTACK &&
           pose_progress(world, thing) < 1;
}

float thing_lamp_strength(const World *world, const Thing *thing)
{
    if (!thing->present || !thing->lit) {
        return 0;
    }
    const float progress = pose_progress(world, thing);
    return is_catching(world, thing) ? progress + WAYLAMP_SWELL * vec2_from_angle(180 * progress).y : 1;
}

static bool is_burning_waylamp(const World *world, const Thing *thing)
{
    return world_kind(world, thing)->lit_by_use && thing->lit && !thing->dead && !is_catching(world, thing);
}

static Pose shown_pose(const World *world, const Thing *thing, const SpriteKind *sprite)
{
    if (is_burning_waylamp(world, thing)) {
        return POSE_WALK;
    }
    const bool bursts =
        thing->pose == POSE_DEATH && thing->death == DEATH_BURST && sprite->clips[POSE_BURST].count > 0;
    return bursts ? POSE_BURST : thing->pose;
}

/* A corpse sinks back into the room's light, so that it is never counted among the living. */
static void show_dying(Billboard *billboard, const World *world, const Thing *thing)
{
    const float progress = pose_progress(world, thing);
    billboard->least_light = MONSTER_LEAST_LIGHT * (1 - progress * progress);
    billboard->least_depth *= 1 - progress * progress; /* and lies where it fell */
    if (thing->death == DEATH_SHREDDED) {
        const Vec2 shake = vec2_from_angle((float)(world->tick % 360) * 137);
        billboard->bottom =
            vec3_along(billboard->bottom, vec3_make(shake, 0), SHREDDED_SHAKE * (1 - progress));
    } else if (thing->death == DEATH_BURST) {
        billboard->darkness = BURST_DARKNESS * progress;
    } else if (thing->death == DEATH_BURNT) {
        billboard->flush = max_float(1 - 4 * progress, 0);
        billboard->darkness = BURNT_DARKNESS * min_float(2.5F * progress, 1);
    }
}

/* A pale shape that grows out of a line. */
static void show_arriving(Billboard *billboard, const Thing *thing)
{
    const float progress = 1 - (float)thing->ai.cooldown_ticks / ARRIVAL_WARNING_TICKS;
    billboard->least_light = billboard->flush = 1;
    billboard->opacity = ARRIVING_OPACITY;
    billboard->width *= lerp(ARRIVING_WIDTH, 1, progress * progress);
}

/* The player's own missile starts small, or it would hide what it is aimed at. */
static float shown_scale(const World *world, int thing_id, Vec3 position)
{
    const Thing *thing = &world->things[thing_id];
    if (world_kind(world, thing)->role == ROLE_MISSILE && thing->owner == world->player.thing_id) {
        const float away = vec3_length(vec3_sub(position, world_player_eye(world)));
        return clamp_float(away / MISSILE_FULL_SIZE_AT, 0.1F, 1);
    }
    return thing_id < world->map->things.count ? world->map->things.items[thing_id].scale : 1;
}

bool thing_billboard(TextureCache *textures, const World *world, int thing_id, float between,
                     Billboard *billboard)
{
    const Catalogue *catalogue = &world->map->catalogue;
    const Thing *thing = &world->things[thing_id];
    if (!thing->present || (!thing_has_arrived(thing) && !thing_is_about_to_arrive(thing))) {
        return false;
    }
    const ThingKind *kind = world_kind(world, thing);
    const float angle = thing->previous_angle + angle_between(thing->previous_angle, thing->angle) * between;
    const BlendedPose pose = thing_pose_between(world, thing, angle, between);
    const Scenery *scenery = scenery_of(world, thing_id);
    if (scenery) {
        *billboard = scenery_billboard(textures, catalogue, scenery, pose.position);
        return true;
    }
    if (kind->sprite == 0) {
        return false;
    }
    const float scale = shown_scale(world, thing_id, pose.position);
    *billboard = sprite_billboard(textures, catalogue, kind->sprite, pose.position, scale);
    const SpriteKind *sprite = &catalogue->sprites.items[kind->sprite];
    const Clip *posed = &sprite->clips[shown_pose(world, thing, sprite)];
    if (posed->count > 0) {
        billboard->clip = *posed;
    }
    if (thing->pose_length > 0 && !is_burning_waylamp(world, thing)) {
        billboard->clip = clip_at(billboard->clip, pose_progress(world, thing));
    }
    billboard->clip_offset = (float)thing_id * 0.618F;
    billboard->angle = pose.angle;
    billboard->in_mirrors_only = thing->hidden && thing_has_arrived(thing);
    billboard->thickness = clamp_float(kind->radius * scale, LEAST_THICKNESS, THING_RADIUS_LIMIT);
    billboard->opacity =
        (thing->pose == POSE_IDLE || thing->pose == POSE_WALK) && !thing->revealed ? kind->opacity : 1;
    billboard->flush = clamp_float(1 - ((float)world->tick - (float)thing->hurt_tick) / FLUSH_TICKS, 0, 1);
    billboard->doused = !thing->lit && kind->light.radius > 0 && kind_stays_put(kind) && !kind->lit_by_use;
    billboard->least_depth = kind->role == ROLE_MONSTER || kind->role == ROLE_MISSILE ? CLOSE_UP_DEPTH : 0;
    if (kind->role == ROLE_MONSTER && thing->dead) {
        show_dying(billboard, world, thing);
    } else if (!thing_has_arrived(thing)) {
        show_arriving(billboard, thing);
    } else if (kind->role == ROLE_MONSTER) {
        billboard->least_light = MONSTER_LEAST_LIGHT;
        billboard->flush = max_float(billboard->flush, thing->revealed ? REVEALED_FLUSH : 0);
    } else if (kind->role == ROLE_PICKUP) {
        billboard->least_light = PICKUP_LEAST_LIGHT;
        billboard->hover = PICKUP_HOVER;
    } else if (kind->lit_by_use) {
        billboard->least_light = PICKUP_LEAST_LIGHT;
    } else if (kind->role == ROLE_PROP) {
        billboard->darkness = PROP_DARKNESS;
    }
    return true;
}

bool thing_shadow(TextureCache *textures, const World *world, int thing_id, SpriteId shadow,
                  const Billboard *body, float between, Billboard *mark)
{
    const Thing *thing = &world->things[thing_id];
    const ThingKind *kind = world_kind(world, thing);
    if (shadow == 0 || kind->role == ROLE_MISSILE || kind->hangs || thing->hidden ||
        body->blend != BLEND_ALPHA || body->bright) {
        return false;
    }
    const Vec3 feet = thing_pose_between(world, thing, 0, between).position;
    const Ground ground = ground_under(&world->grid, feet);
    const float height = clamp_float(feet.z - ground.point.z, 0, 1);
    if (kind_stays_put(kind) && height > LEAST_THICKNESS) {
        return false; /* it is fixed to a wall, or stands on something */
    }
    const float width =
        kind->role == ROLE_MONSTER || kind->role == ROLE_PLAYER
            ? SHADOW_WIDTH_PER_RADIUS * body->thickness
            : max_float(SHADOW_WIDTH_PER_FRAME * body->width, 2 * body->thickness + LEAST_THICKNESS);
    *mark = sprite_mark(textures, &world->map->catalogue, shadow, ground.point, ground.normal,
                        min_float(width, SHADOW_WIDTH_LIMIT));
    mark->opacity = lerp(SHADOW_OPACITY, HIGH_SHADOW_OPACITY, height) * body->opacity;
    mark->bright = true; /* black needs no light worked out */
    return true;
}

Billboard thing_ward(TextureCache *textures, const World *world, const Thing *thing, SpriteId shell,
                     const Billboard *body)
{
    const float height = world_thing_height(world, thing);
    Billboard ward = sprite_billboard(textures, &world->map->catalogue, shell, body->bottom, 1);
    ward.width = ward.height = WARD_SIZE * height;
    ward.bottom.z = body->bottom.z + (height - ward.height) / 2;
    ward.thickness = body->thickness;
    return ward;
}

bool thing_is_animating(const World *world, const Thing *thing)
{
    return thing->present && ((thing->hidden && thing->ai.mode != AI_ABSENT) ||
                              thing->pose_tick > world->tick - thing->pose_length ||
                              thing->hurt_tick >= world->tick - FLUSH_TICKS);
}
