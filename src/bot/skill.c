/* How well the bot plays. An expert has no failings; a novice's are drawn from the luck in its memory. */
#include "internal.h"

enum {
    LULL_TICKS = TICKS_PER_SECOND, /* with no foe in view for this long, the next one is a surprise */
    WANDER_PAUSE = TICKS_PER_SECOND / 3,
    MOOD_PAUSE = TICKS_PER_SECOND
};
#define WANDER_GAIN 0.12F

static const Knack knacks[SKILL_COUNT] = {
    [SKILL_EXPERT] = {.name = "expert",
                      .dodge_ticks = 12,
                      .nimble_share = 1,
                      .fight_speed = PLAYER_RUN_SPEED,
                      .aim_tolerance = 0.85F,
                      .tracking_share = 1,
                      .search_seconds = 12,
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
                      .switching_gain = 1.2F},
};

const char *skill_name(Skill skill)
{
    return knacks[skill].name;
}

const Knack *bot_knack(const Bot *bot)
{
    return &knacks[bot->memory.skill];
}

Skill bot_skill(const Bot *bot)
{
    return bot->memory.skill;
}

void bot_set_skill(Bot *bot, Skill skill)
{
    bot->memory.skill = skill;
}

/* A foe that comes as a surprise is not fought at once, and nor is the next when one falls. */
static void react(Bot *bot)
{
    const Memory *memory = &bot->memory;
    Nerves *nerves = &bot->memory.nerves;
    const int tick = bot->world->tick;
    if (memory->foe_count == 0) {
        return;
    }
    if (tick - nerves->sight_tick > LULL_TICKS) {
        nerves->notice_tick = tick + bot_knack(bot)->reaction_ticks;
    } else if (!is_alive(&bot->world->things[nerves->watched])) {
        nerves->trigger_tick = tick + bot_knack(bot)->reaction_ticks;
    }
    nerves->watched = memory->foes[0].slot;
    nerves->sight_tick = tick;
}

void skill_review(Bot *bot)
{
    const Knack *knack = bot_knack(bot);
    Nerves *nerves = &bot->memory.nerves;
    react(bot);
    if (bot->world->tick % WANDER_PAUSE == 0) {
        nerves->aim_drift = random_float(&nerves->luck, -knack->aim_wander, knack->aim_wander);
    }
    nerves->aim_error += (nerves->aim_drift - nerves->aim_error) * WANDER_GAIN;
    if (bot->world->tick % MOOD_PAUSE == 0) {
        nerves->flat_footed = random_chance(&nerves->luck, 1 - knack->nimble_share);
    }
}
