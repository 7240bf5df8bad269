#include "rewind.h"

#define TOP_SPEED 3.0F

enum { RAMP_TICKS = 3 * TICKS_PER_SECOND, TICKS_BEFORE_DEATH = 3 * TICKS_PER_SECOND };

bool rewind_is_possible(const Level *level)
{
    return level_history_ticks(level) > 0 && !world_is_won(&level->world);
}

float rewind_speed(const Rewind *rewind)
{
    return rewind->ticks_owed > 0 ? TOP_SPEED
                                  : lerp(1, TOP_SPEED, min_float((float)rewind->ticks / RAMP_TICKS, 1));
}

void rewind_tick(Rewind *rewind, Level *level, bool held)
{
    const bool dead = level->world.outcome == OUTCOME_DEAD;
    rewind->ticks_owed = dead ? TICKS_BEFORE_DEATH : max_int(rewind->ticks_owed - 1, 0);
    const bool wanted = held || rewind->latched;
    if ((wanted || rewind->ticks_owed > 0) && level_undo(level)) {
        rewind->ticks++;
    } else if (!wanted) {
        *rewind = (Rewind){0};
    }
}
