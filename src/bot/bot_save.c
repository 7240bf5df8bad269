/* The bot's memory in a save. A save may come from anywhere, so everything that is used as an index or in
 * arithmetic is checked. */
#include "internal.h"

#include <string.h>

enum { TICK_LIMIT = 1 << 30, MOVE_LENGTH_LIMIT = 8 };
#define NUMBER_LIMIT 1e6F

const void *bot_memory(const Bot *bot, size_t *size)
{
    *size = sizeof bot->memory;
    return &bot->memory;
}

static bool within(int value, int low, int high)
{
    return value >= low && value <= high;
}

static bool is_side(Side side)
{
    return (unsigned)side < SIDE_COUNT;
}

static bool is_tame(Vec2 vector, float limit)
{
    return fabsf(vector.x) <= limit && fabsf(vector.y) <= limit;
}

static bool is_sound_route(const Bot *bot, const Memory *memory)
{
    const Grid *grid = &bot->puzzle.terrain.grid;
    const Errand *errand = &memory->errand;
    const int least_slot = errand->type == ERRAND_ITEM || errand->type == ERRAND_CHASE ? 0 : NO_SLOT;
    bool sound = within(memory->plan_count, errand->type == ERRAND_DEED, PLAN_LIMIT) &&
                 within(memory->path_count, 0, PATH_LIMIT) &&
                 within(memory->path_at, 0, memory->path_count) && (unsigned)errand->type < ERRAND_COUNT &&
                 within(errand->slot, least_slot, bot->slot_count - 1) && grid_contains(grid, errand->goal) &&
                 is_side(errand->side);
    for (int i = 0; sound && i < memory->plan_count; i++) {
        const Deed *deed = &memory->plan[i];
        sound = within(deed->task, 0, bot->puzzle.tasks.count - 1) && grid_contains(grid, deed->stand) &&
                grid_contains(grid, deed->from) && is_side(deed->side);
    }
    for (int i = 0; sound && i < memory->path_count; i++) {
        const Move *move = &memory->path[i];
        unsigned char folded;
        memcpy(&folded, &move->folded, 1);
        sound = grid_contains(grid, move->from) && grid_contains(grid, move->to) && is_side(move->side) &&
                (unsigned)move->gait < GAIT_COUNT && within(move->length, 1, MOVE_LENGTH_LIMIT) &&
                fabsf(move->gate) <= 1 && folded <= 1;
    }
    return sound;
}

static bool is_sound_fight(const Bot *bot, const Memory *memory)
{
    bool sound = within(memory->view_count, 1, VIEW_LIMIT) && within(memory->foe_count, 0, FOE_LIMIT) &&
                 within(memory->hindrance, NO_SLOT, bot->slot_count - 1) && is_tame(memory->footwork, 2);
    for (int i = 0; sound && i < memory->view_count; i++) {
        const Fold *view = &memory->views[i];
        sound = is_tame(view->east, 1) && is_tame(view->south, 1) &&
                is_tame(vec3_xy(view->shift), NUMBER_LIMIT) && fabsf(view->shift.z) <= NUMBER_LIMIT;
    }
    for (int i = 0; sound && i < memory->foe_count; i++) {
        sound = within(memory->foes[i].slot, 0, bot->slot_count - 1) &&
                within(memory->foes[i].view, 0, memory->view_count - 1);
    }
    return sound;
}

static bool is_sound_skill(const Bot *bot, const Memory *memory)
{
    const Nerves *nerves = &memory->nerves;
    return (unsigned)memory->skill < SKILL_COUNT && within(nerves->watched, 0, bot->slot_count - 1) &&
           within(nerves->sight_tick, LONG_AGO, TICK_LIMIT) && fabsf(nerves->aim_error) <= 180 &&
           fabsf(nerves->aim_drift) <= 180;
}

bool bot_recall(Bot *bot, const void *memory, size_t size)
{
    Memory saved;
    if (size != sizeof saved) {
        return false;
    }
    memcpy(&saved, memory, size);
    const int ticks[] = {saved.path_tick,   saved.waited,      saved.target_tick,   saved.fight_tick,
                         saved.weapon_tick, saved.anchor_tick, saved.progress_tick, saved.tick};
    bool sound = saved.version == MEMORY_VERSION && is_sound_route(bot, &saved) &&
                 is_sound_fight(bot, &saved) && is_sound_skill(bot, &saved) &&
                 fabsf(saved.turn_rate) <= 180 && is_tame(saved.anchor, NUMBER_LIMIT) &&
                 is_tame(saved.wriggle, 2);
    for (int i = 0; i < COUNT_OF(ticks); i++) {
        sound = sound && within(ticks[i], LONG_AGO, TICK_LIMIT);
    }
    if (sound) {
        bot->memory = saved;
    }
    return sound;
}
