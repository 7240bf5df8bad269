#include "survivors.h"

#include "gloamgate/solver/planner.h"

typedef struct Shunned {
    NavNode node;
    const VisibleSet *view; /* a monster's; NULL for a prop */
} Shunned;

static float shunning_cost(const void *context, const Move *move)
{
    const Shunned *shunned = context;
    const bool meets =
        move->to_node == shunned->node || (shunned->view && visible_set_find(shunned->view, move->to, NULL));
    return meets ? -1 : 0;
}

/* Whether there is a walk to the step that keeps out of a monster's sight, or out of a prop's cell. */
static bool can_avoid(Puzzle *puzzle, const Task *task, NavNode start, const PlanStep *step)
{
    const Map *map = puzzle->nav.map;
    const bool monster = placement_kind(map, &map->things.items[task->thing_id])->role == ROLE_MONSTER;
    const Shunned shunned = {task->node, monster ? shot_sources(puzzle, task, false) : NULL};
    Pathfinder finder = {.extra_cost = shunning_cost, .context = &shunned};
    Moves moves = {0};
    const bool found = puzzle_walk(puzzle, &finder, start, step, &moves);
    puzzle->internal->work += grid_area(&map->grid);
    ARRAY_FREE(&moves);
    pathfinder_free(&finder);
    return found;
}

/* The task of destroying what the walk to a step meets and has to spare, or NO_TASK. */
static int find_survivor(Puzzle *puzzle, const Fact *facts, NavNode start, const PlanStep *step)
{
    for (int number = 0; number < puzzle->tasks.count && !out_of_budget(puzzle); number++) {
        const Task *task = &puzzle->tasks.items[number];
        if (number == step->task || !task_is_risky_kill(task) || !task_is_due(puzzle, facts, number)) {
            continue;
        }
        puzzle_set_facts(puzzle, facts);
        flood_run(puzzle, facts, start, RULES_ALL);
        if (flood_stands(puzzle, task->node) &&
            puzzle_is_dead_end(puzzle, facts, &(PlanStep){.task = number, .stand = task->node})) {
            puzzle_set_facts(puzzle, facts);
            if (!can_avoid(puzzle, task, start, step)) {
                return number;
            }
        }
    }
    return NO_TASK;
}

bool survivors_are_avoided(Puzzle *puzzle, const PlanSteps *steps, Reason *reason)
{
    Fact *facts = puzzle_first_facts(puzzle);
    NavNode start = puzzle->internal->start;
    int survivor = NO_TASK;
    puzzle->internal->work = 0;
    for (int i = 0; i < steps->count && survivor == NO_TASK; i++) {
        survivor = find_survivor(puzzle, facts, start, &steps->items[i]);
        puzzle_set_facts(puzzle, facts);
        puzzle_apply(puzzle, facts, &steps->items[i]);
        start = steps->items[i].stand;
    }
    free(facts);
    if (survivor != NO_TASK) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, survivor, name, sizeof name);
        reason_add(reason, "the player has to get past %s, and destroying it there closes the way", name);
        reason->place = task_place(puzzle, survivor);
    }
    return survivor == NO_TASK;
}
