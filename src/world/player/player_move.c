#include "body.h"
#include "emit.h"
#include "player/player.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"

#define AIR_GRIP 0.06F
#define JUMP_HEIGHT (PLAYER_JUMP_REACH - AIR_STEP_HEIGHT)
#define STRIDE_LENGTH 2.9F /* cells for two footsteps */
#define BOB_EASING 0.15F
#define EYE_STIFFNESS 20.0F /* radians a second of a critically damped spring */
#define DYING_EYE_STIFFNESS 6.0F
#define DEAD_EYE_HEIGHT 0.12F
#define EYE_CLEARANCE 0.06F /* from the floor and the ceiling */
#define LANDING_DIP 0.6F    /* the share of its speed that the eye keeps on landing */
#define AUDIBLE_LANDING_SPEED 3.0F
#define DYING_TURN 0.08F /* the share of the way to face the killer, each tick */
#define LARGEST_TURN 36000.0F
enum { LATE_JUMP_TICKS = 5 }; /* a jump still works this long after walking off an edge */

static float limited(float value, float limit)
{
    return isnan(value) ? 0 : clamp_float(value, -limit, limit);
}

static void look(Player *player, Thing *thing, const Input *input)
{
    float turn = limited(input->turn, LARGEST_TURN);
    float pitch = limited(input->pitch, 2 * VIEW_SLOPE_LIMIT);
    if (thing->dead && vec2_length(player->hurt_from) > 0) {
        turn = angle_between(thing->angle, vec2_angle(player->hurt_from)) * DYING_TURN;
        pitch = -player->slope * DYING_TURN;
    }
    thing->angle = angle_wrap(thing->angle + turn);
    player->slope = limited(player->slope + pitch, VIEW_SLOPE_LIMIT);
}

static void steer(const Player *player, Thing *thing, const Input *input)
{
    const Vec2 ahead = vec2_from_angle(thing->angle);
    const float forward = limited(input->forward, 1);
    const Vec2 wish = vec2_along(vec2_scale(ahead, forward), vec2_right(ahead), limited(input->strafe, 1));
    const float speed = input->run ? PLAYER_RUN_SPEED : PLAYER_WALK_SPEED;
    const Vec2 wanted = vec2_scale(wish, speed / max_float(vec2_length(wish), 1));
    body_steer(thing, wanted, thing->grounded || player->flying ? GROUND_GRIP : AIR_GRIP);
    if (player->flying) {
        const float climb = input->jump ? 1 : forward * player->slope;
        thing->velocity.z = climb * speed;
    }
}

static void jump(World *world, Thing *thing)
{
    if (world->player.air_ticks < LATE_JUMP_TICKS && !world->player.flying) {
        thing->velocity.z = sqrtf(2 * GRAVITY * JUMP_HEIGHT);
        world->player.air_ticks = LATE_JUMP_TICKS;
        emit_player_cue(world, CUE_JUMP);
    }
}

static void sound_footstep(World *world, const Thing *thing)
{
    const TextureId floor = grid_storey_at(&world->grid, thing_cell(thing), thing->position).floor.texture;
    const SoundId own = world->map->catalogue.textures.items[floor].step;
    emit_sound_of(world, own ? own : world->cache->cues[CUE_STEP], thing);
}

static void bob(World *world, const Thing *thing, const Moved *moved)
{
    Player *player = &world->player;
    const float walked = thing->grounded && !thing->dead ? moved->distance : 0;
    const float pace = min_float(walked * TICKS_PER_SECOND / PLAYER_RUN_SPEED, 1);
    player->bob_amount = approach(player->bob_amount, pace, BOB_EASING);
    const float phase = player->bob_phase + walked / STRIDE_LENGTH;
    if (floor_int(2 * phase) != floor_int(2 * player->bob_phase)) {
        sound_footstep(world, thing);
    }
    player->bob_phase = phase - (float)floor_int(phase);
}

static void follow_with_eye(Player *player, const Thing *thing, const Moved *moved)
{
    const float goal = thing->dead ? DEAD_EYE_HEIGHT : PLAYER_EYE_HEIGHT;
    const float stiffness = thing->dead ? DYING_EYE_STIFFNESS : EYE_STIFFNESS;
    const float settled = 1e-4F;
    player->eye_height -= moved->stepped;
    player->eye_speed -= moved->landing_speed * LANDING_DIP;
    player->eye_speed +=
        ((goal - player->eye_height) * stiffness - 2 * player->eye_speed) * stiffness * TICK_SECONDS;
    player->eye_height += player->eye_speed * TICK_SECONDS;
    if (fabsf(player->eye_height - goal) < settled && fabsf(player->eye_speed) < settled) {
        player->eye_height = goal;
        player->eye_speed = 0;
    }
    const float highest = moved->ceiling - thing->position.z - EYE_CLEARANCE;
    player->eye_height = max_float(min_float(player->eye_height, highest), EYE_CLEARANCE);
}

void player_move_tick(World *world, const Input *input)
{
    Player *player = &world->player;
    Thing *thing = &world->things[player->thing_id];
    look(player, thing, input);
    steer(player, thing, input);
    if (input->jump) {
        jump(world, thing);
    }
    const Moved moved = body_advance(world, thing, player->flying ? LOCOMOTION_FLYING : LOCOMOTION_FREE);
    player->hurt_from = transform_direction(&thing->crossed, player->hurt_from);
    player->air_ticks = thing->grounded ? 0 : min_int(player->air_ticks + 1, LATE_JUMP_TICKS);
    if (moved.landing_speed > AUDIBLE_LANDING_SPEED) {
        emit_player_cue(world, CUE_LAND);
    }
    bob(world, thing, &moved);
    follow_with_eye(player, thing, &moved);
}
