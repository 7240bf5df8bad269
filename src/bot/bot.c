#include "gloamgate/bot/bot.h"

#include "internal.h"

enum { PATIENCE_TICKS = 90 * TICKS_PER_SECOND, PLANLESS_PATIENCE_TICKS = 15 * TICKS_PER_SECOND };

/* The head turns like a person's: it speeds up, and eases in. Rates are degrees a tick. */
#define TURN_GAIN 0.2F
#define STROLLING_TURN_GAIN 0.11F
#define TURN_RATE_LIMIT 8.0F
#define TURN_ACCELERATION 1.2F
#define PITCH_GAIN 0.18F
#define PITCH_RATE_LIMIT 0.05F
#define AIR_CORRECTION 2.5F        /* it leans against its drift, since the air gives little grip */
#define BACKWARD_SPEED_SHARE 0.45F /* it slows down while it turns to face the way that it goes */

Bot *bot_make(const World *world)
{
    Bot *bot = memory_make(1, sizeof(Bot));
    puzzle_make(&bot->puzzle, world->map, world->difficulty);
    bot->facts = puzzle_first_facts(&bot->puzzle);
    BotState *state = &bot->state;
    state->version = BOT_STATE_VERSION;
    state->goal.thing_id = state->obstruction = state->target_id = NO_THING;
    state->views[0] = TRANSFORM_IDENTITY;
    state->view_count = 1;
    state->fight_tick = state->weapon_tick = state->skill_state.sight_tick = LONG_AGO;
    state->skill_state.random.state = ~world->random.state; /* by the seed, but not the world's own numbers */
    state->tick = state->progress_tick = state->anchor_tick = world->tick;
    bot->thing_capacity = world->thing_capacity;
    return bot;
}

void bot_free(Bot *bot)
{
    if (bot) {
        puzzle_free(&bot->puzzle);
        pathfinder_free(&bot->finder);
        free(bot->facts);
        ARRAY_FREE(&bot->steps);
        ARRAY_FREE(&bot->moves);
        free(bot);
    }
}

static void turn_head(Bot *bot, const Intent *intent, Input *input)
{
    BotState *state = &bot->state;
    const float error =
        vec2_length(intent->look) > 0 ? angle_between(bot->body->angle, vec2_angle(intent->look)) : 0;
    const float gain = state->enemy_count > 0 ? TURN_GAIN : STROLLING_TURN_GAIN;
    const float wanted = clamp_float(error * gain + intent->tracking, -TURN_RATE_LIMIT, TURN_RATE_LIMIT);
    state->turn_rate = approach(state->turn_rate, wanted, TURN_ACCELERATION);
    input->turn = state->turn_rate;
    input->pitch = clamp_float((intent->slope - bot->world->player.slope) * PITCH_GAIN, -PITCH_RATE_LIMIT,
                               PITCH_RATE_LIMIT);
}

static void move_legs(const Bot *bot, const Intent *intent, Input *input)
{
    const Vec2 ahead = vec2_from_angle(bot->body->angle + input->turn);
    Vec2 wish = intent->velocity;
    if (!bot->body->grounded) {
        wish = vec2_along(wish, vec2_sub(wish, vec3_xy(bot->body->velocity)), AIR_CORRECTION);
    } else if (!intent->delicate && bot->state.enemy_count == 0 && vec2_dot(wish, ahead) < 0) {
        wish = vec2_scale(wish, BACKWARD_SPEED_SHARE);
    }
    wish = vec2_scale(wish, 1 / max_float(vec2_length(wish), PLAYER_RUN_SPEED));
    input->forward = vec2_dot(wish, ahead);
    input->strafe = vec2_dot(wish, vec2_right(ahead));
    input->run = true;
    input->jump = intent->jump && bot->body->grounded;
}

Input bot_think(Bot *bot, const World *world)
{
    if (world->outcome != OUTCOME_PLAYING) {
        return (Input){0};
    }
    perception_update(bot, world);
    bot->state.tick = world->tick;
    enemies_review(bot);
    skill_review(bot);
    goal_review(bot);
    Intent intent = {0};
    if (!path_follow(bot, &intent) && bot->body->grounded) {
        goal_find_path(bot);
        path_follow(bot, &intent);
    }
    unstick(bot, &intent);
    combat_update(bot, &intent);

    Input input = {
        .use = intent.use, .fire = intent.fire, .portal = intent.spark, .weapon_slot = intent.weapon_slot};
    if (!intent.spark) {
        turn_head(bot, &intent, &input); /* which would take the spark off its stone */
    }
    move_legs(bot, &intent, &input);
    return input;
}

bool bot_gave_up(const Bot *bot)
{
    const BotState *state = &bot->state;
    return state->tick - state->progress_tick >
           (state->plan_count > 0 ? PATIENCE_TICKS : PLANLESS_PATIENCE_TICKS);
}

static void describe_thing(const World *world, const char *verb, int thing_id, char *text, size_t size)
{
    const Thing *thing = &world->things[thing_id];
    snprintf(text, size, "%s the %.40s at %d,%d", verb, world_kind(world, thing)->entry.name,
             cell_of(thing).x, cell_of(thing).y);
}

void bot_describe(const Bot *bot, const World *world, char *text, size_t size)
{
    static const char *const verbs[] = {
        [TASK_TAKE] = "fetching",       [TASK_KILL] = "hunting",       [TASK_SWITCH] = "going to throw",
        [TASK_ENTER] = "making for",    [TASK_PUSH] = "going to push", [TASK_LIGHT] = "going to light",
        [TASK_SPARK] = "going to spark"};
    const BotState *state = &bot->state;
    char aside[128] = "";
    if (state->enemy_count > 0) {
        describe_thing(world, ", and fighting", state->enemies[0].thing_id, aside, sizeof aside);
    } else if (is_detour(&state->goal)) {
        describe_thing(world, ", by way of", state->goal.thing_id, aside, sizeof aside);
    }
    if (state->plan_count == 0) {
        snprintf(text, size, "%s%s", map_has_waves(world->map) ? "holding out" : "finding no way to an exit",
                 aside);
        return;
    }
    char name[TASK_NAME_SIZE];
    puzzle_name_task(&bot->puzzle, state->plan[0].task, name, sizeof name);
    snprintf(text, size, "%s %s%s", verbs[bot->puzzle.tasks.items[state->plan[0].task].type], name, aside);
}
