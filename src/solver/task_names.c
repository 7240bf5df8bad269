/* What tasks and things are called in messages. */
#include "internal.h"

#include <stdio.h>
#include <string.h>

void name_thing(const Map *map, int thing_id, char *text, size_t size)
{
    const Placement *thing = &map->things.items[thing_id];
    const CellPos pos = cell_pos_at(thing->position);
    snprintf(text, size, "the %.40s at %d,%d", placement_kind(map, thing)->entry.name, pos.x, pos.y);
    for (char *underscore = text; (underscore = strchr(underscore, '_'));) {
        *underscore = ' ';
    }
}

void puzzle_name_task(const Puzzle *puzzle, int task, char *text, size_t size)
{
    const Task *it = &puzzle->tasks.items[task];
    if (it->thing_id < 0) {
        const char *wall = it->type == TASK_PUSH ? "push-wall" : it->exit ? "exit switch" : "switch";
        snprintf(text, size, "the %s%s at %d,%d", it->exit == EXIT_SECRET ? "secret " : "",
                 it->type != TASK_ENTER ? wall
                 : it->exit             ? "exit"
                                        : "trigger",
                 it->pos.x, it->pos.y);
        return;
    }
    const int used = it->after == NO_TASK ? 0 : snprintf(text, size, "the %s key of ", key_name(it->key));
    if ((size_t)used < size) {
        name_thing(puzzle->nav.map, it->thing_id, text + used, size - (size_t)used);
    }
}
