#include "player_view.h"

#define REFERENCE_ASPECT (16.0F / 9)

/* Narrower than this, the view stops closing in at the sides and grows upwards instead. */
#define NARROWEST_ASPECT (4.0F / 3)

/* What is left of each after a tick. */
#define KICK_DECAY 0.82F
#define SHAKE_DECAY 0.88F
#define SWAY_DECAY 0.85F

#define KICK_SLOPE 0.035F
#define SHAKE_SLOPE 0.03F
#define SHAKE_DEGREES 1.2F
#define BOB_CELLS 0.012F
#define HURT_FOR_FULL_SHAKE 50.0F
#define EYE_CLEARANCE 0.02F

/* In heights of the picture. */
#define WEAPON_BOB_ACROSS 0.024F
#define WEAPON_BOB_DOWN 0.022F
#define WEAPON_KICK_DOWN 0.02F
#define FITTED_WEAPON_HEIGHT 0.4F /* of the screen's height, as is the next */
#define FITTED_WEAPON_WIDTH 0.8F
#define WEAPON_SWAY 0.005F
#define WEAPON_SWAY_LIMIT 0.04F

enum { CASTING_TICKS = 20 };

static float tick_pair_at(TickPair pair, float between)
{
    return lerp(pair.before, pair.now, between);
}

static void tick_pair_decay(TickPair *pair, float factor)
{
    *pair = (TickPair){pair->now, fabsf(pair->now) > 1e-4F ? pair->now * factor : 0};
}

/* The sky goes on unbroken through the level's own portals. After one that was opened in play it is put back,
 * or the sun would soon stand anywhere, and be no landmark. */
static float sky_turn_of_tick(const World *world)
{
    const Thing *body = world_player_thing(world);
    for (int i = 0; i < TEMPORARY_LINK_LIMIT && body->through_portal; i++) {
        const PortalLink *link = &world->grid.temporary_links[i];
        if (link->open && cell_pos_equal(link->to, cell_pos_at(vec3_xy(body->position)))) {
            return 0;
        }
    }
    return body->through_portal ? -transform_angle(&body->crossed, 0) : 0;
}

void player_view_undo(PlayerView *player_view, const World *world)
{
    *player_view = (PlayerView){.sky_turn = angle_wrap(player_view->sky_turn - player_view->last_sky_turn),
                                .last_sky_turn = sky_turn_of_tick(world),
                                .lantern = player_view->lantern};
}

void player_view_tick(PlayerView *player_view, const World *world, const Events *events)
{
    const Thing *body = world_player_thing(world);
    player_view->last_sky_turn = sky_turn_of_tick(world);
    player_view->sky_turn = angle_wrap(player_view->sky_turn + player_view->last_sky_turn);
    tick_pair_decay(&player_view->kick, KICK_DECAY);
    tick_pair_decay(&player_view->shake, SHAKE_DECAY);
    tick_pair_decay(&player_view->sway, SWAY_DECAY);
    player_view->sway.now += (1 - SWAY_DECAY) * angle_between(body->previous_angle, body->angle);
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->type == EVENT_SHOT && event->thing_id == world->player.thing_id) {
            player_view->kick.now = min_float(player_view->kick.now + event->amount, 1);
        } else if (event->type == EVENT_SHAKE || event->type == EVENT_HURT) {
            const float amount =
                event->type == EVENT_HURT ? event->amount / HURT_FOR_FULL_SHAKE : event->amount;
            player_view->shake.now = min_float(player_view->shake.now + amount, 1);
        }
    }
}

/* x swings once in two footsteps; y dips from 0 to 1 at each. */
static Vec2 bob_at(const Player *player, const ViewParams *view_params)
{
    const float from = player->previous_bob_phase * 360;
    const float swing =
        vec2_from_angle(from + angle_between(from, player->bob_phase * 360) * view_params->between_ticks).y;
    return vec2_scale((Vec2){swing, 1 - swing * swing},
                      view_params->bob *
                          lerp(player->previous_bob_amount, player->bob_amount, view_params->between_ticks));
}

float scene_builder_half_width(float fov_degrees, float aspect)
{
    return camera_half_width(fov_degrees) * max_float(aspect, NARROWEST_ASPECT) / REFERENCE_ASPECT;
}

Camera player_view_camera(const PlayerView *player_view, const World *world, const ViewParams *view_params,
                          float aspect)
{
    const Player *player = &world->player;
    const Thing *body = world_player_thing(world);
    const float between = view_params->between_ticks;

    /* The direction of view is never interpolated: it is the latest, with the mouse's newer movement on top.
     */
    const BlendedPose pose = thing_pose_between(world, body, body->angle + view_params->turn, between);
    Camera camera = {.eye = pose.position,
                     .angle = pose.angle,
                     .sky_turn = player_view->sky_turn + body->angle + view_params->turn - pose.angle,
                     .slope =
                         clamp_float(player->slope + view_params->pitch, -VIEW_SLOPE_LIMIT, VIEW_SLOPE_LIMIT),
                     .half_width = scene_builder_half_width(view_params->fov_degrees, aspect)};
    camera.eye.z += lerp(player->previous_eye_height, player->eye_height, between) -
                    BOB_CELLS * bob_at(player, view_params).y;
    if (!player->flying) {
        const Gap gap = grid_gap_at(
            &world->grid, vec3_add(pose.position, (Vec3){0, 0, world_kind(world, body)->height / 2}));
        camera.eye.z = clamp_float(camera.eye.z, gap.floor + EYE_CLEARANCE, gap.ceiling - EYE_CLEARANCE);
    }
    const float shake = view_params->shake * tick_pair_at(player_view->shake, between);
    const float ticks = (float)(world->tick % 3600) + between;
    camera.angle += SHAKE_DEGREES * shake * vec2_from_angle(ticks * 83).y;
    camera.slope += SHAKE_SLOPE * shake * vec2_from_angle(ticks * 107).y +
                    KICK_SLOPE * view_params->shake * tick_pair_at(player_view->kick, between);
    return camera;
}

/* 0 in hand .. 1 out of sight. */
static float lowered(const PlayerWeapon *hand, float progress)
{
    const float down = hand->state == WEAPON_LOWERING  ? progress
                       : hand->state == WEAPON_RAISING ? 1 - progress
                                                       : 0;
    return down * down;
}

/* Of the weapon's picture, to the screen's height. */
static float pixels_per_screen(const SpriteKind *kind, const SpriteSheet *sheet)
{
    const float fitted = max_float((float)sheet->frame_height / FITTED_WEAPON_HEIGHT,
                                   (float)sheet->frame_width / FITTED_WEAPON_WIDTH);
    return kind->pixels_per_cell > 0 ? kind->pixels_per_cell : max_float(fitted, 1);
}

/* At rest, but for the bob and the sway. `progress` is how far it is through its attack, if it `attacks`. */
static WeaponSprite held_sprite(const PlayerView *player_view, TextureCache *textures, const World *world,
                                const ViewParams *view_params, SpriteId sprite, bool attacks, float progress)
{
    const SpriteKind *kind = &world->map->catalogue.sprites.items[sprite];
    const Vec2 bob = bob_at(&world->player, view_params);
    const float sway = view_params->bob *
                       clamp_float(WEAPON_SWAY * tick_pair_at(player_view->sway, view_params->between_ticks),
                                   -WEAPON_SWAY_LIMIT, WEAPON_SWAY_LIMIT);
    WeaponSprite held = {.sheet = texture_cache_sprite(textures, sprite),
                         .smooth = !kind->pixelated,
                         .frame = attacks && kind->clips[POSE_ATTACK].count > 0
                                      ? clip_at(kind->clips[POSE_ATTACK], progress).first
                                      : kind->clips[POSE_IDLE].first};
    const float pixels = pixels_per_screen(kind, held.sheet);
    held.height = (float)held.sheet->frame_height / pixels;
    held.offset = (Vec2){WEAPON_BOB_ACROSS * bob.x - sway, kind->foot / pixels + WEAPON_BOB_DOWN * bob.y};
    return held;
}

WeaponSprite player_view_weapon(const PlayerView *player_view, TextureCache *textures, const World *world,
                                const ViewParams *view_params)
{
    const PlayerWeapon *hand = &world->player.held;
    const SpriteId sprite = world->map->catalogue.weapons.items[hand->weapon].sprite;
    if (!view_params->weapon || sprite == 0) {
        return (WeaponSprite){0};
    }
    const float between = view_params->between_ticks;
    const float progress =
        hand->length > 0 ? min_float(((float)hand->ticks + between) / (float)hand->length, 1) : 0;
    WeaponSprite held = held_sprite(player_view, textures, world, view_params, sprite,
                                    hand->state == WEAPON_FIRING, progress);
    held.offset.y +=
        WEAPON_KICK_DOWN * tick_pair_at(player_view->kick, between) + held.height * lowered(hand, progress);
    return held;
}

WeaponSprite player_view_lantern(const PlayerView *player_view, TextureCache *textures, const World *world,
                                 const ViewParams *view_params)
{
    const Player *player = &world->player;
    if (!view_params->weapon || !player->inventory.lantern || player_view->lantern == 0 ||
        world_player_thing(world)->dead) {
        return (WeaponSprite){0};
    }
    const float progress =
        ((float)(world->tick - player->lantern.spark_tick) + view_params->between_ticks) / CASTING_TICKS;
    return held_sprite(player_view, textures, world, view_params, player_view->lantern,
                       player->lantern.spark_tick > 0 && progress < 1, progress);
}
