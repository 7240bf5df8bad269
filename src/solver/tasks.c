/* Finds the tasks of a level: only what bears on where the player can go. */
#include "internal.h"

enum { PHASE_LIMIT = 16 }; /* against kinds that become each other for ever */

static void mark_dynamic(NavGrid *nav, CellPos pos)
{
    NAV_EACH_NODE(node, nav, pos) {
        nav->flags[node] |= NAV_DYNAMIC;
    }
}

static void note_tag_uses(Puzzle *puzzle)
{
    const Map *map = puzzle->nav.map;
    const Grid *grid = &map->grid;
    uint8_t *uses = puzzle->internal->tag_uses;
    for (int i = 0; i < grid_area(grid); i++) {
        const CellStyle *style = grid_style(grid, &grid->cells[i]);
        const bool door = cell_is_door(&grid->cells[i]);
        const bool lift = style->lift.start == LIFT_ON_TAG;
        if (style->tag && (door || lift)) {
            ARRAY_PUSH(&puzzle->internal->tagged_cells, i);
        }
        puzzle->internal->has_tagged_lifts |= lift;
        uses[style->tag] |= (uint8_t)((door ? USE_ON_DOOR : 0) | (lift ? USE_ON_LIFT : 0) |
                                      (style->push_cells ? USE_ON_WALL : 0));
        if ((door && style->lock) || (style->tag && (door || lift))) {
            mark_dynamic(&puzzle->nav, grid_pos(grid, i));
        }
    }
    for (int i = 0; i < grid->link_count; i++) {
        const PortalLink *link = &grid->links[i];
        if (link->tag) {
            uses[link->tag] |= link->open ? USE_ON_OPEN_PORTAL : USE_ON_CLOSED_PORTAL;
            mark_dynamic(&puzzle->nav, link->from);
        }
    }
    ARRAY_EACH(const Action, action, &map->actions) {
        for (int i = 0; i < action->command_count; i++) {
            uses[action->commands[i].tag] |= action->commands[i].verb == VERB_OPEN ? 0 : USE_EVER_CLOSED;
        }
    }
    uses[0] = 0;
}

/* Whether working a tag with these uses can close no way. */
static bool only_opens(unsigned uses)
{
    const unsigned ways = uses & ~(unsigned)USE_ON_ARRIVAL;
    return ways == USE_ON_DOOR || !(ways & ~(unsigned)USE_EVER_CLOSED);
}

/* Fills in what the task's actions come to. False if they do nothing to the way. */
static bool weigh_actions(const Puzzle *puzzle, Task *task)
{
    bool matters = false;
    task->harmless = true;
    for (int number = 0; task->action && number < task->action_count; number++) {
        const Action *action = &puzzle->nav.map->actions.items[task->action + number];
        task->exit = task->exit ? task->exit : action->exit;
        for (int i = 0; i < action->command_count; i++) {
            const unsigned uses = puzzle->internal->tag_uses[action->commands[i].tag];
            if (uses & ~(unsigned)USE_EVER_CLOSED) {
                matters = true;
                task->harmless = task->harmless && only_opens(uses);
            }
        }
    }
    task->harmless = task->harmless && !task->exit;
    return matters || task->exit;
}

static void mark_node(Puzzle *puzzle, NavNode node, int task)
{
    puzzle->task_at[node] = task;
    ARRAY_PUSH(&puzzle->internal->marked_nodes, node);
    puzzle->nav.flags[node] |= NAV_TRIGGER;
}

/* The first node of the storey that a cell's trigger or exit is on. */
static NavNode feature_node(const NavGrid *nav, CellPos pos)
{
    NAV_EACH_NODE(node, nav, pos) {
        if (nav_has_features(nav, node)) {
            return node;
        }
    }
    return nav_first_node(nav, pos);
}

static void mark_cell(Puzzle *puzzle, CellPos pos, int task)
{
    NAV_EACH_NODE(node, &puzzle->nav, pos) {
        if (nav_has_features(&puzzle->nav, node)) {
            mark_node(puzzle, node, task);
        }
    }
}

/* The exit that anyone takes by stepping on a cell. */
static Exit floor_exit(const Map *map, const CellStyle *style)
{
    const Action *action = &map->actions.items[style->on_enter];
    return style->exit || !style->on_enter || action->lock ? style->exit : action->exit;
}

/* Exits of one kind are one, whatever they look like. An area can make an exit of part of an entry's cells.
 */
static bool is_same_patch(const Map *map, const Cell *first, const Cell *cell)
{
    const CellStyle *style = grid_style(&map->grid, cell);
    const Exit exit = floor_exit(map, style);
    return !cell_is_wall(cell) && exit == floor_exit(map, grid_style(&map->grid, first)) &&
           (exit || (style->on_enter && grid_same_entry(&map->grid, first, cell)));
}

/* Gives the newest task to the cells that make one exit or trigger with `first`. */
static void mark_patch(Puzzle *puzzle, int first)
{
    const Grid *grid = &puzzle->nav.grid;
    Indices *stack = &puzzle->internal->flood.stack;
    mark_cell(puzzle, grid_pos(grid, first), puzzle->tasks.count - 1);
    ARRAY_PUSH(stack, first);
    while (stack->count > 0) {
        const CellPos pos = grid_pos(grid, stack->items[--stack->count]);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(pos, side);
            if (grid_contains(grid, next) &&
                is_same_patch(puzzle->nav.map, &grid->cells[first], grid_cell(grid, next)) &&
                puzzle->task_at[feature_node(&puzzle->nav, next)] == NO_TASK) {
                mark_cell(puzzle, next, puzzle->tasks.count - 1);
                ARRAY_PUSH(stack, grid_index(grid, next));
            }
        }
    }
}

static void find_cell_tasks(Puzzle *puzzle, int index)
{
    const Grid *grid = &puzzle->nav.grid;
    const CellStyle *style = grid_style(grid, &grid->cells[index]);
    if (!style->on_use && !style->on_enter && !style->exit && !style->push_cells) {
        return;
    }
    const CellPos pos = grid_pos(grid, index);
    const Task blank = {.pos = pos, .node = index, .thing_id = -1, .after = NO_TASK, .action_count = 1};
    const bool wall = cell_is_wall(&grid->cells[index]);
    Task task = blank;
    task.type = TASK_SWITCH;
    task.action = style->on_use;
    if ((wall || style->filling == FILLING_WALL) && weigh_actions(puzzle, &task)) {
        ARRAY_PUSH(&puzzle->tasks, task);
    }
    task = blank;
    task.type = TASK_ENTER;
    task.node = feature_node(&puzzle->nav, pos);
    task.action = style->on_enter;
    task.exit = style->exit;
    if (!wall && puzzle->task_at[task.node] == NO_TASK && weigh_actions(puzzle, &task)) {
        ARRAY_PUSH(&puzzle->tasks, task);
        mark_patch(puzzle, index);
    }
    if (wall && style->push_cells > 0) {
        task = blank;
        task.type = TASK_PUSH;
        ARRAY_PUSH(&puzzle->tasks, task);
    }
}

/* The key that a kind leaves behind in the end, if any. */
static Key dropped_key(const Catalogue *catalogue, const ThingKind *kind)
{
    Key key = KEY_NONE;
    for (int phase = 0; phase < PHASE_LIMIT && key == KEY_NONE; phase++) {
        key = kind->drops ? catalogue->things.items[kind->drops].gives.key : KEY_NONE;
        if (!kind->becomes) {
            break;
        }
        kind = &catalogue->things.items[kind->becomes];
    }
    return key;
}

static Task thing_task(const Map *map, int thing_id)
{
    const Placement *thing = &map->things.items[thing_id];
    const ThingKind *kind = placement_kind(map, thing);
    return (Task){.type = kind->role == ROLE_PICKUP          ? TASK_TAKE
                          : placement_is_waylamp(map, thing) ? TASK_LIGHT
                                                             : TASK_KILL,
                  .pos = cell_pos_at(thing->position),
                  .thing_id = thing_id,
                  .after = NO_TASK,
                  .group = placement_group(map, thing),
                  .awaits = thing->absent ? thing->tag : 0,
                  .action = thing->then,
                  .action_count = thing->then_count,
                  .key = kind->role == ROLE_PICKUP ? kind->gives.key : KEY_NONE,
                  .lantern = kind->role == ROLE_PICKUP && kind->gives.lantern};
}

static bool can_be_task(const Map *map, int thing_id, Difficulty difficulty)
{
    const Placement *thing = &map->things.items[thing_id];
    const ThingKind *kind = placement_kind(map, thing);
    return placement_is_on(thing, difficulty) && grid_contains(&map->grid, cell_pos_at(thing->position)) &&
           (kind->role == ROLE_PICKUP || kind->role == ROLE_MONSTER ||
            (kind->role == ROLE_PROP && (kind->health > 0 || kind->lit_by_use)));
}

static void add_thing_tasks(Puzzle *puzzle, int thing_id, const bool *groups_that_matter)
{
    const Map *map = puzzle->nav.map;
    Task task = thing_task(map, thing_id);
    const bool matters = weigh_actions(puzzle, &task);
    const Key drop = task.type == TASK_KILL
                         ? dropped_key(&map->catalogue, placement_kind(map, &map->things.items[thing_id]))
                         : KEY_NONE;
    if (!matters && !task.key && !(task.lantern && puzzle->internal->stones.faces.count > 0) && !drop &&
        !groups_that_matter[task.group]) {
        return;
    }
    const int number = puzzle->tasks.count;
    task.node = nav_node_at(&puzzle->nav, placement_point(map, &map->things.items[thing_id]));
    ARRAY_PUSH(&puzzle->tasks, task);
    if (task.type == TASK_TAKE && !task.harmless && puzzle->task_at[task.node] == NO_TASK) {
        mark_node(puzzle, task.node, number); /* nobody walks past it without picking it up */
    }
    if (drop) {
        ARRAY_PUSH(&puzzle->tasks, (Task){.type = TASK_TAKE,
                                          .pos = task.pos,
                                          .node = task.node,
                                          .thing_id = thing_id,
                                          .after = number,
                                          .key = drop,
                                          .harmless = true});
    }
}

static void find_thing_tasks(Puzzle *puzzle, Difficulty difficulty)
{
    const Map *map = puzzle->nav.map;
    bool *groups_that_matter = memory_make((size_t)map->tags.count + 1, sizeof(bool));
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        Task task = thing_task(map, thing_id);
        if (task.group && can_be_task(map, thing_id, difficulty) && weigh_actions(puzzle, &task)) {
            groups_that_matter[task.group] = true;
        }
    }
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        if (can_be_task(map, thing_id, difficulty)) {
            add_thing_tasks(puzzle, thing_id, groups_that_matter);
        }
    }
    free(groups_that_matter);
}

/* An arrival matters if the monster's death does, and that may be by bringing on others. */
static void note_arrivals(Puzzle *puzzle, Difficulty difficulty)
{
    const Map *map = puzzle->nav.map;
    uint8_t *uses = puzzle->internal->tag_uses;
    for (bool more = true; more;) {
        more = false;
        for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
            const Placement *thing = &map->things.items[thing_id];
            if (!thing->absent || (uses[thing->tag] & USE_ON_ARRIVAL) ||
                !can_be_task(map, thing_id, difficulty)) {
                continue;
            }
            Task task = thing_task(map, thing_id);
            if (weigh_actions(puzzle, &task) || dropped_key(&map->catalogue, placement_kind(map, thing))) {
                uses[thing->tag] |= USE_ON_ARRIVAL;
                more = true;
            }
        }
    }
}

void tasks_find(Puzzle *puzzle, Difficulty difficulty)
{
    note_tag_uses(puzzle);
    note_arrivals(puzzle, difficulty);
    for (int i = 0; i < grid_area(&puzzle->nav.grid); i++) {
        find_cell_tasks(puzzle, i);
    }
    find_thing_tasks(puzzle, difficulty);
    Stones *stones = &puzzle->internal->stones;
    stones->first_task = puzzle->tasks.count;
    for (int number = 0; number < stones->faces.count; number++) {
        const StoneFace *face = &stones->faces.items[number];
        ARRAY_PUSH(&puzzle->tasks, (Task){.type = TASK_SPARK,
                                          .pos = cell_pos_step(face->end.pos, face->end.side),
                                          .node = face->node,
                                          .thing_id = -1,
                                          .after = NO_TASK,
                                          .face = number});
    }
}
