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
    if (level->stage) {
        stage_free(level->stage);
    }
    seen_free(&level->seen);
    world_free(&level->world);
    map_free(&level->map);
    free(level);
}

static bool is_fighting_boss(const World *world, int slot)
{
    const Thing *thing = &world->things[slot];
    if (!thing->present || !world_kind(world, thing)->habits.boss) {
        return false;
    }
    return thing->dead ? world_kind(world, thing)->becomes != 0
                       : thing->mind.mood == MOOD_HUNTING || thing->phase > 0;
}

void level_show(Level *level, const Level *earlier, Workers *workers, Diagnostics *diagnostics)
{
    Stage *stage =
        stage_make_after(earlier ? earlier->stage : NULL, &level->map, &level->world, workers, diagnostics);
    if (level->stage) {
        stage_free(level->stage);
    } else {
        level->seen = seen_make(&level->map.grid);
    }
    level->stage = stage;
    level->boss = NO_SLOT;
    for (int slot = 0; slot < level->world.thing_count; slot++) {
        level->boss = is_fighting_boss(&level->world, slot) ? slot : level->boss;
    }
}

void level_tick(Level *level, const Input *input, Events *events)
{
    World *world = &level->world;
    world_tick(world, input, events);
    stage_follow(level->stage, world, events);
    seen_look(&level->seen, &world->grid, world_player_eye(world), world_player_thing(world)->angle,
              world->tick);
    if (level->boss != NO_SLOT && !is_fighting_boss(world, level->boss)) {
        level->boss = NO_SLOT;
    }
    ARRAY_EACH(const int, slot, &world->changes.slots) {
        if (level->boss == NO_SLOT && is_fighting_boss(world, *slot)) {
            level->boss = *slot;
        }
    }
}

const char *level_name(const Level *level)
{
    return level->map.name[0] ? level->map.name : path_name(level->map.path);
}
