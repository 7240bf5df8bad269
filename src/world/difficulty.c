#include "difficulty.h"

const DifficultyParams *difficulty_params(const World *world)
{
    const PlayerRules *rules = world->cache->rules;
    const DifficultyParams *const all[DIFFICULTY_COUNT] = {&rules->easy, &rules->normal, &rules->hard,
                                                           &rules->nightmare};
    return all[world->chosen_difficulty];
}

void world_set_difficulty(World *world, Difficulty difficulty)
{
    world->chosen_difficulty = difficulty;
}
