#include "level.h"

#include "gloamgate/base/path.h"

Level *level_make(void)
{
    return memory_make(1, sizeof(Level));
}

void level_free(Level *level)
{
    if (!level) {
        return;
    }
    if (level->builder) {
        scene_builder_free(level->builder);
    }
    history_free(level->history);
    explored_free(&level->seen);
    world_free(&level->world);
    map_free(&level->map);
    free(level);
}

static bool is_fighting_boss(const World *world, int thing_id)
{
    const Thing *thing = &world->things[thing_id];
    if (!thing->present || !world_kind(world, thing)->ai_params.boss) {
        return false;
    }
    return thing->dead ? world_kind(world, thing)->becomes != 0
                       : thing->ai.mode == AI_HUNTING || thing->phase > 0;
}

void level_show(Level *level, const SceneBuilder *earlier, Workers *workers, Diagnostics *diagnostics)
{
    SceneBuilder *builder =
        scene_builder_make_after(earlier, &level->map, &level->world, workers, diagnostics);
    if (level->builder) {
        scene_builder_free(level->builder);
    } else {
        level->seen = explored_make(&level->map.grid);
    }
    level->builder = builder;
    level_keep_history(level, false);
    level->boss = NO_THING;
    for (int thing_id = 0; thing_id < level->world.thing_count; thing_id++) {
        level->boss = is_fighting_boss(&level->world, thing_id) ? thing_id : level->boss;
    }
}

static void follow_boss(Level *level)
{
    const World *world = &level->world;
    if (level->boss != NO_THING && !is_fighting_boss(world, level->boss)) {
        level->boss = NO_THING;
    }
    ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
        if (level->boss == NO_THING && is_fighting_boss(world, *thing_id)) {
            level->boss = *thing_id;
        }
    }
}

void level_tick(Level *level, const Input *input, Events *events)
{
    World *world = &level->world;
    world_tick(world, input, events);
    level->practice |=
        world->player.flying || world->player.invulnerable || world->chosen_difficulty != world->difficulty;
    level->fair_score = level->practice ? level->fair_score : world->waves.score;
    if (level->history) {
        history_record(level->history, world);
    }
    scene_builder_tick(level->builder, world, events);
    explored_look(&level->seen, &world->grid, world_player_eye(world), world_player_thing(world)->angle,
                  world->tick);
    follow_boss(level);
}

void level_keep_history(Level *level, bool keep)
{
    if (keep != (level->history != NULL)) {
        history_free(level->history);
        level->history = keep ? history_make(&level->world) : NULL;
    }
}

int level_history_ticks(const Level *level)
{
    return level->history ? history_ticks(level->history) : 0;
}

bool level_undo(Level *level)
{
    World *world = &level->world;
    const Difficulty difficulty = world->chosen_difficulty;
    const bool flying = world->player.flying, invulnerable = world->player.invulnerable;
    if (!level->history || !history_undo(level->history, world)) {
        return false;
    }
    world_set_difficulty(world, difficulty);
    world->player.flying = flying;
    world->player.invulnerable = invulnerable;
    level->rewound = level->practice = true;
    scene_builder_undo(level->builder, world);
    follow_boss(level);
    return true;
}

float level_boss_health(const Level *level)
{
    if (level->boss == NO_THING) {
        return 0;
    }
    const Thing *boss = &level->world.things[level->boss];
    return (float)max_int(boss->health, 0) / (float)max_int(world_kind(&level->world, boss)->health, 1);
}

const char *level_name(const Level *level)
{
    return level->map.name[0] ? level->map.name : path_name(level->map.path);
}
