/* The player's eyes and hands: the camera with its bob, kick and shake, and the held weapon. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_PLAYER_VIEW_H
#define GLOAMGATE_GAME_SCENE_BUILDER_PLAYER_VIEW_H

#include "gloamgate/game/scene_builder.h"
#include "thing_sprites.h"

/* A value at the last two ticks. */
typedef struct TickPair {
    float before, now;
} TickPair;

/* Zero is at rest. */
typedef struct PlayerView {
    TickPair kick, shake; /* 0..1 */
    TickPair sway;        /* degrees a tick of recent turning, which the weapon lags behind */
    float sky_turn;       /* as in Camera */
    float last_sky_turn;  /* what the tick on show added to that */
    SpriteId lantern;
} PlayerView;

void player_view_tick(PlayerView *player_view, const World *world, const Events *events);
void player_view_undo(PlayerView *player_view, const World *world);
Camera player_view_camera(const PlayerView *player_view, const World *world, const ViewParams *view_params,
                          float aspect);
WeaponSprite player_view_weapon(const PlayerView *player_view, TextureCache *textures, const World *world,
                                const ViewParams *view_params);
WeaponSprite player_view_lantern(const PlayerView *player_view, TextureCache *textures, const World *world,
                                 const ViewParams *view_params);

#endif
