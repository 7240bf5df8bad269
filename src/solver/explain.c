#include "explain.h"

#include "gloamgate/map/player_metrics.h"

#include <stdarg.h>
#include <string.h>

enum { CHAIN_LIMIT = 5 };

void reason_add(Reason *reason, const char *format, ...)
{
    const size_t used = strlen(reason->text);
    va_list values;
    va_start(values, format);
    vsnprintf(reason->text + used, sizeof reason->text - used, format, values);
    va_end(values);
}

static const CellStyle *style_at(const Explainer *explainer, CellPos pos)
{
    const Grid *grid = &explainer->puzzle->nav.grid;
    return grid_style(grid, grid_cell(grid, pos));
}

/* What a sentence leaves the reader asking for: whatever gives a key, or works a tag. */
typedef struct Need {
    Key key;
    TagId tag;
} Need;

static void say_heights(const Explainer *explainer, const Blocker *obstacle, Reason *reason)
{
    const Grid *grid = &explainer->puzzle->nav.grid;
    const Cell *from = grid_cell(grid, obstacle->from);
    const Cell *to = grid_cell(grid, obstacle->to);
    if (obstacle->barrier == BARRIER_LEDGE) {
        const float whole_eighths = (float)floor_int(PLAYER_JUMP_REACH * 8) / 8;
        reason_add(reason, " is out of reach: the ledge at %d,%d is %g high and the player jumps %g",
                   obstacle->to.x, obstacle->to.y, (double)blocker_rise(explainer, obstacle),
                   (double)whole_eighths);
    } else {
        const float opening = min_float(from->ceiling, to->ceiling) - max_float(from->floor, to->floor);
        reason_add(reason, " is out of reach: the way into %d,%d is %g high and the player is %g tall",
                   obstacle->to.x, obstacle->to.y, (double)clamp_float(opening, 0, to->ceiling - to->floor),
                   (double)PLAYER_HEIGHT);
    }
}

static void say_prop(const Explainer *explainer, CellPos pos, Reason *reason)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const NavProp *nearest = NULL;
    float least = 0;
    ARRAY_EACH(const NavProp, prop, &nav->props) {
        const float gap = vec2_length(vec2_sub(prop->centre, cell_pos_centre(pos))) - prop->clearance;
        if (!nearest || gap < least) {
            nearest = prop;
            least = gap;
        }
    }
    if (nearest) {
        char name[TASK_NAME_SIZE];
        name_thing(nav->map, nearest->thing_id, name, sizeof name);
        reason_add(reason, " is out of reach: %s blocks the way", name);
        reason->place = nav->map->things.items[nearest->thing_id].place;
    }
}

static Need say_barrier(const Explainer *explainer, const Blocker *obstacle, Reason *reason)
{
    const CellPos *lift = blocker_lift(explainer, obstacle);
    const CellPos at = lift ? *lift : obstacle->to;
    const CellStyle *style = style_at(explainer, at);
    reason->place = map_cell_place(explainer->puzzle->nav.map, at);
    if (lift) {
        reason_add(reason, " is out of reach until the lift at %d,%d moves", at.x, at.y);
        return (Need){.tag = style->tag};
    }
    if (cell_is_wall(grid_cell(&explainer->puzzle->nav.grid, obstacle->from))) {
        reason_add(reason, " is out of reach: a push-wall comes to rest at %d,%d, where the player stands",
                   obstacle->from.x, obstacle->from.y);
        reason->place = map_cell_place(explainer->puzzle->nav.map, obstacle->from);
        return (Need){0};
    }
    switch (obstacle->barrier) {
    case BARRIER_LOCK:
        reason_add(reason, " is behind the %s door at %d,%d", key_name(style->lock), at.x, at.y);
        return (Need){.key = style->lock};
    case BARRIER_SHUT_DOOR:
        reason_add(reason, " is behind the door at %d,%d", at.x, at.y);
        return (Need){.tag = style->tag};
    case BARRIER_PUSH_WALL:
        reason_add(reason, " is behind the push-wall at %d,%d%s", at.x, at.y,
                   style->tag          ? ""
                   : style->push_cells ? ", which has no room to slide"
                                       : ", where it comes to rest");
        return (Need){.tag = style->tag};
    case BARRIER_WINDOW:
        reason_add(reason, " is behind the window at %d,%d", at.x, at.y);
        return (Need){0};
    case BARRIER_PROP:
        say_prop(explainer, at, reason);
        return (Need){0};
    default:
        say_heights(explainer, obstacle, reason);
        return (Need){0};
    }
}

/* Finishes a sentence whose subject lies at `pos`. False if nothing is in the way. */
static bool say_obstacle(Explainer *explainer, CellPos pos, Reason *reason, Need *need)
{
    const Puzzle *puzzle = explainer->puzzle;
    if (!explainer->obstacle_of) {
        blockers_find(explainer);
    }
    const int number = explainer->obstacle_of[grid_index(&puzzle->nav.grid, pos)];
    if (number == NO_OBSTACLE) {
        return false;
    }
    if (number == UNSEEN) {
        reason_add(reason, " is walled off from the player");
        return true;
    }
    const Blocker *obstacle = &explainer->obstacles.items[number];
    if (obstacle->hindrance == BLOCKER_BARRIER) {
        *need = say_barrier(explainer, obstacle, reason);
    } else if (obstacle->hindrance == BLOCKER_STOP) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, puzzle->task_at[grid_index(&puzzle->nav.grid, obstacle->from)], name,
                         sizeof name);
        reason_add(reason, " lies beyond %s, which has to be crossed first", name);
    } else {
        const bool closed = obstacle->hindrance == BLOCKER_CLOSED_PORTAL;
        reason_add(reason, " lies beyond the %s portal at %d,%d%s", closed ? "closed" : "one-way",
                   obstacle->from.x, obstacle->from.y, closed ? "" : ", which leads the other way");
        reason->place = puzzle->nav.map->portals.items[obstacle->link->portal].place;
        need->tag = closed ? obstacle->link->tag : 0;
    }
    return true;
}

static bool task_opens(const Puzzle *puzzle, const Task *task, TagId tag)
{
    for (int number = 0; task->action && number < task->action_count; number++) {
        const Action *action = &puzzle->nav.map->actions.items[task->action + number];
        for (int i = 0; i < action->command_count; i++) {
            if (action->commands[i].tag == tag && action->commands[i].verb != VERB_CLOSE) {
                return true;
            }
        }
    }
    return false;
}

/* The task that would meet the need, for choice one that is not yet done. */
static int find_provider(const Explainer *explainer, Need need)
{
    const Puzzle *puzzle = explainer->puzzle;
    int found = NO_TASK;
    for (int number = 0; number < puzzle->tasks.count; number++) {
        const Task *task = &puzzle->tasks.items[number];
        if (need.key ? task->key == need.key : task_opens(puzzle, task, need.tag)) {
            if (!explainer->facts[fact_of_task(puzzle, number)]) {
                const bool undropped =
                    task->after != NO_TASK && !explainer->facts[fact_of_task(puzzle, task->after)];
                return undropped ? task->after : number;
            }
            const int survivor = task_survivor(puzzle, explainer->facts, number);
            found = survivor != NO_TASK ? survivor : number;
        }
    }
    return found;
}

FileLocation task_place(const Puzzle *puzzle, int task)
{
    const Task *it = &puzzle->tasks.items[task];
    const Map *map = puzzle->nav.map;
    return it->thing_id >= 0 ? map->things.items[it->thing_id].place : map_cell_place(map, it->pos);
}

static bool is_offered(const Puzzle *puzzle, int task)
{
    ARRAY_EACH(const PlanStep, step, &puzzle->internal->flood.available) {
        if (step->task == task) {
            return true;
        }
    }
    return false;
}

/* For an item in a cell that the player gets to. */
static void say_item(const Explainer *explainer, const Placement *item, Reason *reason)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const CellPos pos = cell_pos_at(item->position);
    if (nav_prop_between(nav, pos, item->position, item->position, 0)) {
        say_prop(explainer, pos, reason);
    } else {
        reason_add(reason, item->z < 0 ? " is under the floor" : " is too high above the floor");
    }
}

static Need say_task(Explainer *explainer, int number, Reason *reason)
{
    const Puzzle *puzzle = explainer->puzzle;
    const Task *task = &puzzle->tasks.items[number];
    char name[TASK_NAME_SIZE];
    puzzle_name_task(puzzle, number, name, sizeof name);
    reason_add(reason, "%s", name);
    reason->place = task_place(puzzle, number);
    Need need = {0};
    CellPos stand;
    const Key lock = task_lock(puzzle, task);
    if (explainer->facts[fact_of_task(puzzle, number)]) {
        reason_add(reason, " works only once");
    } else if (say_obstacle(explainer, task->pos, reason, &need)) {
        return need;
    } else if (!keys_open(explainer->facts[FACT_KEYS], lock)) {
        reason_add(reason, " needs the %s key", key_name(lock));
        need.key = lock;
    } else if (task->type == TASK_TAKE && task->after == NO_TASK &&
               !flood_gets_item(puzzle, &puzzle->nav.map->things.items[task->thing_id], &stand)) {
        say_item(explainer, &puzzle->nav.map->things.items[task->thing_id], reason);
    } else if (task->type == TASK_KILL && !is_offered(puzzle, number)) {
        reason_add(reason, " is too high, too low or too well covered to be hit");
    } else {
        reason_add(reason, " can be reached, but there is no way on from there");
    }
    return need;
}

/* Goes from cause to cause. `task` is the one that the text is about so far, or NO_TASK. */
static void follow(Explainer *explainer, int task, Need need, Reason *reason)
{
    int named[CHAIN_LIMIT] = {task};
    for (int depth = 1; depth < CHAIN_LIMIT && (need.key || need.tag); depth++) {
        named[depth] = find_provider(explainer, need);
        if (named[depth] == NO_TASK) {
            if (need.key) {
                reason_add(reason, ", and the level has no %s key", key_name(need.key));
            } else {
                reason_add(reason, ", and nothing opens its tag \"%.40s\"",
                           explainer->puzzle->nav.map->tags.items[need.tag]);
            }
            return;
        }
        for (int earlier = 0; earlier < depth; earlier++) {
            if (named[earlier] == named[depth]) {
                reason->place = task_place(explainer->puzzle, named[depth]);
                return;
            }
        }
        reason_add(reason, "; ");
        need = say_task(explainer, named[depth], reason);
    }
}

void explain_task(Explainer *explainer, int task, Reason *reason)
{
    follow(explainer, task, say_task(explainer, task, reason), reason);
}

void explain_item(Explainer *explainer, int thing_id, Reason *reason)
{
    const Map *map = explainer->puzzle->nav.map;
    char name[TASK_NAME_SIZE];
    name_thing(map, thing_id, name, sizeof name);
    reason_add(reason, "%s", name);
    Need need = {0};
    if (!say_obstacle(explainer, cell_pos_at(map->things.items[thing_id].position), reason, &need)) {
        say_item(explainer, &map->things.items[thing_id], reason);
    }
    follow(explainer, NO_TASK, need, reason);
    reason->place = map->things.items[thing_id].place;
}

bool explain_place(Explainer *explainer, CellPos pos, Reason *reason)
{
    Need need = {0};
    const bool found = say_obstacle(explainer, pos, reason, &need);
    follow(explainer, NO_TASK, need, reason);
    return found;
}

void explainer_free(Explainer *explainer)
{
    free(explainer->obstacle_of);
    ARRAY_FREE(&explainer->obstacles);
}
