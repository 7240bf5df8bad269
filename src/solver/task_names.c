/* What tasks and things are called in messages. */
#include "internal.h"

#include <stdio.h>
#include <string.h>

SpotName name_spot(Spot spot)
{
    SpotName name;
    const int used = snprintf(name.text, sizeof name.text, "%d,%d", spot.pos.x, spot.pos.y);
    if (spot.storey > 0) {
        snprintf(name.text + used, sizeof name.text - (size_t)used, " on storey %d", spot.storey);
    }
    return name;
}

Spot task_spot(const Puzzle *puzzle, const Task *task)
{
    return task->type == TASK_SWITCH ? (Spot){task->pos, nav_style(&puzzle->nav, task->node)->storey}
                                     : (Spot){task->pos, nav_spot(&puzzle->nav, task->node).storey};
}

void name_thing(const Map *map, int thing_id, char *text, size_t size)
{
    const Placement *thing = &map->things.items[thing_id];
    const SpotName spot = name_spot(grid_spot_at(&map->grid, placement_point(map, thing)));
    snprintf(text, size, "the %.40s at %s", placement_kind(map, thing)->entry.name, spot.text);
    for (char *underscore = text; (underscore = strchr(underscore, '_'));) {
        *underscore = ' ';
    }
}

void puzzle_name_task(const Puzzle *puzzle, int task, char *text, size_t size)
{
    const Task *it = &puzzle->tasks.items[task];
    if (it->type == TASK_SPARK) {
        snprintf(text, size, "the portal stone at %s", name_spot(task_spot(puzzle, it)).text);
        return;
    }
    if (it->thing_id < 0) {
        const char *wall = it->type == TASK_PUSH ? "push-wall" : it->exit ? "exit switch" : "switch";
        snprintf(text, size, "the %s%s at %s", it->exit == EXIT_SECRET ? "secret " : "",
                 it->type != TASK_ENTER ? wall
                 : it->exit             ? "exit"
                                        : "trigger",
                 name_spot(task_spot(puzzle, it)).text);
        return;
    }
    const int used = it->after == NO_TASK ? 0 : snprintf(text, size, "the %s key of ", key_name(it->key));
    if ((size_t)used < size) {
        name_thing(puzzle->nav.map, it->thing_id, text + used, size - (size_t)used);
    }
}
