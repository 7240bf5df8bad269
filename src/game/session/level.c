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

void level_show(Level *level, const Level *earlier, Workers *workers, Diagnostics *diagnostics)
{
    SceneBuilder *builder = scene_builder_make_after(earlier ? earlier->builder : NULL, &level->map,
                                                     &level->world, workers, diagnostics);
    if (level->builder) {
        scene_builder_free(level->builder);
    } else {
        level->seen = explored_make(&level->map.grid);
    }
    level->builder = builder;
    level->boss = NO_THING;
    for (int thing_id = 0; thing_id < level->world.thing_count; thing_id++) {
        level->boss = is_fighting_boss(&level->world, thing_id) ? thing_id : level->boss;
    }
}

void level_tick(Level *level, const Input *input, Events *events)
{
    World *world = &level->world;
    world_tick(world, input, events);
    scene_builder_tick(level->builder, world, events);
    explored_look(&level->seen, &world->grid, world_player_eye(world), world_player_thing(world)->angle,
                  world->tick);
    if (level->boss != NO_THING && !is_fighting_boss(world, level->boss)) {
        level->boss = NO_THING;
    }
    ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
        if (level->boss == NO_THING && is_fighting_boss(world, *thing_id)) {
            level->boss = *thing_id;
        }
    }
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
