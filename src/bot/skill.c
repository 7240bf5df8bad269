/* How well the bot plays. An expert has no failings; a novice's are drawn from the random seed in its state.
 */
#include "internal.h"

enum {
    LULL_TICKS = TICKS_PER_SECOND, /* with no enemy in view for this long, the next one is a surprise */
    WANDER_PAUSE = TICKS_PER_SECOND / 3,
    AI_PAUSE = TICKS_PER_SECOND
};
#define WANDER_GAIN 0.12F

static const SkillParams skill_params[SKILL_COUNT] = {
    [SKILL_EXPERT] = {.name = "expert",
                      .dodge_ticks = 12,
                      .nimble_share = 1,
                      .fight_speed = PLAYER_RUN_SPEED,
                      .aim_tolerance = 0.85F,
                      .tracking_share = 1,
                      .search_seconds = 12,
                      .sidearm_taste = 1,
                      .switching_gain = 1.35F},
    [SKILL_NOVICE] = {.name = "novice",
                      .reaction_ticks = TICKS_PER_SECOND / 2,
                      .dodge_ticks = TICKS_PER_SECOND / 2,
                      .nimble_share = 0.4F,
                      .fight_speed = PLAYER_WALK_SPEED,
                      .aim_wander = 5,
                      .aim_tolerance = 1.3F,
                      .tracking_share = 0.6F,
                      .search_seconds = 2,
                      .variety = 3,
                      .sidearm_taste = 0.4F,
                      .switching_gain = 1.2F},
};

const char *skill_name(Skill skill)
{
    return skill_params[skill].name;
}

const SkillParams *bot_skill_params(const Bot *bot)
{
    return &skill_params[bot->state.skill];
}

Skill bot_skill(const Bot *bot)
{
    return bot->state.skill;
}

void bot_set_skill(Bot *bot, Skill skill)
{
    bot->state.skill = skill;
}

/* An enemy that comes as a surprise is not fought at once, and nor is the next when one falls. */
static void react(Bot *bot)
{
    const BotState *state = &bot->state;
    SkillState *skill_state = &bot->state.skill_state;
    const int tick = bot->world->tick;
    if (state->enemy_count == 0) {
        return;
    }
    if (tick - skill_state->sight_tick > LULL_TICKS) {
        skill_state->notice_tick = tick + bot_skill_params(bot)->reaction_ticks;
    } else if (!is_alive(&bot->world->things[skill_state->watched])) {
        skill_state->trigger_tick = tick + bot_skill_params(bot)->reaction_ticks;
    }
    skill_state->watched = state->enemies[0].thing_id;
    skill_state->sight_tick = tick;
}

void skill_review(Bot *bot)
{
    const SkillParams *params = bot_skill_params(bot);
    SkillState *skill_state = &bot->state.skill_state;
    react(bot);
    if (bot->world->tick % WANDER_PAUSE == 0) {
        skill_state->aim_drift = random_float(&skill_state->random, -params->aim_wander, params->aim_wander);
    }
    skill_state->aim_error += (skill_state->aim_drift - skill_state->aim_error) * WANDER_GAIN;
    if (bot->world->tick % AI_PAUSE == 0) {
        skill_state->flat_footed = random_chance(&skill_state->random, 1 - params->nimble_share);
    }
}
