/* What steps do to the facts, and what the facts do to the navigation grid. */
#include "gloamgate/map/spark.h"

#include "internal.h"

enum {
    FACT_DONE = 1,
    FACT_WALL_GONE = UINT16_MAX /* in the optimistic search, a pushed wall is in nobody's way */
};

Fact *puzzle_first_facts(const Puzzle *puzzle)
{
    return memory_copy(puzzle->internal->first_facts, (size_t)puzzle->fact_count, sizeof(Fact));
}

Fact puzzle_end_fact(const Puzzle *puzzle, PortalEnd end)
{
    const Stones *stones = &puzzle->internal->stones;
    for (int face = 0; face < stones->faces.count; face++) {
        if (portal_end_equal(stones->faces.items[face].end, end)) {
            return (Fact)(face + 1);
        }
    }
    return 0;
}

Fact *facts_copy(Puzzle *puzzle, const Fact *facts)
{
    puzzle->internal->work += puzzle->fact_count;
    return memory_copy(facts, (size_t)puzzle->fact_count, sizeof(Fact));
}

uint64_t puzzle_hash(const Puzzle *puzzle, const Fact *facts)
{
    const uint64_t golden = 0x9E3779B97F4A7C15U;
    uint64_t hash = 0;
    for (int i = 0; i < puzzle->fact_count; i++) {
        hash = (hash + facts[i] + 1) * golden;
        hash ^= hash >> 32;
    }
    return hash ? hash : 1;
}

static Fact tag_after(const Puzzle *puzzle, Fact fact, TagCommand command)
{
    const unsigned uses = puzzle->internal->tag_uses[command.tag];
    const unsigned bits = (uses & (USE_ON_DOOR | USE_ON_LIFT | USE_ON_CLOSED_PORTAL) ? TAG_OPENED : 0U) |
                          (uses & USE_ON_OPEN_PORTAL ? TAG_CLOSED : 0U);
    const unsigned arrived =
        (uses & USE_ON_ARRIVAL) && command.verb != VERB_CLOSE ? TAG_ARRIVED : fact & TAG_ARRIVED;
    return (Fact)(arrived | (command.verb == VERB_TOGGLE
                                 ? fact ^ bits
                                 : bits & (command.verb == VERB_OPEN ? TAG_OPENED : TAG_CLOSED)));
}

static const Action *first_action(const Puzzle *puzzle, const Task *task)
{
    return &puzzle->nav.map->actions.items[task->action];
}

static bool task_repeats(const Puzzle *puzzle, const Task *task)
{
    return (task->type == TASK_SWITCH || task->type == TASK_ENTER) && first_action(puzzle, task)->repeats;
}

Key task_lock(const Puzzle *puzzle, const Task *task)
{
    const Grid *grid = &puzzle->nav.grid;
    const bool exit_cell = task->type == TASK_ENTER && grid_style(grid, grid_cell(grid, task->pos))->exit;
    return exit_cell ? KEY_NONE : first_action(puzzle, task)->lock;
}

static bool is_wall_with_tag(const Puzzle *puzzle, int number, TagId tag)
{
    const Grid *grid = &puzzle->nav.grid;
    const Task *task = &puzzle->tasks.items[number];
    puzzle->internal->work++;
    return task->type == TASK_PUSH && grid_style(grid, grid_cell(grid, task->pos))->tag == tag;
}

static bool command_changes(const Puzzle *puzzle, const Fact *facts, TagCommand command)
{
    for (int number = 0;
         (puzzle->internal->tag_uses[command.tag] & USE_ON_WALL) && number < puzzle->tasks.count; number++) {
        const Verb idle = facts[fact_of_task(puzzle, number)] ? VERB_OPEN : VERB_CLOSE;
        if (is_wall_with_tag(puzzle, number, command.tag) && command.verb != idle) {
            return true;
        }
    }
    const Fact fact = facts[fact_of_tag(command.tag)];
    return tag_after(puzzle, fact, command) != fact;
}

bool task_is_awaited(const Task *task, const Fact *facts)
{
    return task->awaits && !(facts[fact_of_tag(task->awaits)] & (TAG_ARRIVED | TAG_MAY_OPEN));
}

bool task_is_due(const Puzzle *puzzle, const Fact *facts, int task)
{
    const Task *it = &puzzle->tasks.items[task];
    if (it->type == TASK_SPARK) {
        return (facts[FACT_KEYS] & HOLDS_LANTERN) && facts[fact_of_end(puzzle, END_OLDER)] != it->face + 1 &&
               facts[fact_of_end(puzzle, END_NEWER)] != it->face + 1;
    }
    if (facts[fact_of_task(puzzle, task)] || !keys_open(facts[FACT_KEYS], task_lock(puzzle, it)) ||
        (it->after != NO_TASK && !facts[fact_of_task(puzzle, it->after)]) || task_is_awaited(it, facts)) {
        return false;
    }
    if (puzzle->internal->optimistic || it->exit || !task_repeats(puzzle, it)) {
        return true;
    }
    const Action *action = first_action(puzzle, it);
    for (int i = 0; i < action->command_count; i++) {
        if (command_changes(puzzle, facts, action->commands[i])) {
            return true;
        }
    }
    return false;
}

int task_survivor(const Puzzle *puzzle, const Fact *facts, int task)
{
    const TagId group = puzzle->tasks.items[task].group;
    for (int other = 0; group && other < puzzle->tasks.count; other++) {
        puzzle->internal->work++;
        if (other != task && puzzle->tasks.items[other].group == group &&
            !facts[fact_of_task(puzzle, other)]) {
            return other;
        }
    }
    return NO_TASK;
}

bool task_is_harmless(const Puzzle *puzzle, const Fact *facts, int task)
{
    const Task *it = &puzzle->tasks.items[task];
    return it->group && it->action_count <= 1 ? task_survivor(puzzle, facts, task) != NO_TASK : it->harmless;
}

/* A tagged push-wall slides the first way that it can, turning right from its heading. */
static Fact fact_of_release(const NavGrid *nav, CellPos wall)
{
    for (int turn = 0; turn < SIDE_COUNT; turn++) {
        const Side heading = side_turn((Side)grid_cell(&nav->map->grid, wall)->heading, turn);
        const int length = nav_push_length(nav, wall, heading);
        if (length > 0) {
            return fact_of_push(heading, length);
        }
    }
    return 0;
}

static void work_walls(Puzzle *puzzle, Fact *facts, TagCommand command, bool optimistic)
{
    for (int number = 0; number < puzzle->tasks.count; number++) {
        Fact *fact = &facts[fact_of_task(puzzle, number)];
        if (!is_wall_with_tag(puzzle, number, command.tag)) {
            continue;
        }
        if (optimistic) {
            *fact = *fact || command.verb != VERB_CLOSE ? FACT_WALL_GONE : 0;
        } else if (*fact) {
            *fact = command.verb == VERB_OPEN ? *fact : 0;
        } else if (command.verb != VERB_CLOSE) {
            *fact = fact_of_release(&puzzle->nav, puzzle->tasks.items[number].pos);
        }
    }
}

static Exit run_actions(Puzzle *puzzle, Fact *facts, const Task *task, bool optimistic)
{
    for (int number = 0; task->action && number < task->action_count; number++) {
        const Action *action = first_action(puzzle, task) + number;
        for (int i = 0; i < action->command_count; i++) {
            const TagCommand command = action->commands[i];
            Fact *fact = &facts[fact_of_tag(command.tag)];
            const unsigned optimistic_facts = (command.verb != VERB_CLOSE ? TAG_MAY_OPEN : 0U) |
                                              (command.verb != VERB_OPEN ? TAG_MAY_CLOSE : 0U);
            *fact = optimistic ? (Fact)(*fact | optimistic_facts) : tag_after(puzzle, *fact, command);
            if (puzzle->internal->tag_uses[command.tag] & USE_ON_WALL) {
                work_walls(puzzle, facts, command, optimistic);
            }
        }
    }
    return task->exit;
}

/* Of monsters that share a tag only the last to die runs its final action. In the optimistic search, any may
 * be last. */
static Exit run_group(Puzzle *puzzle, Fact *facts, int number, bool optimistic)
{
    const Task *own = &puzzle->tasks.items[number];
    const Task phases = {.action = own->action, .action_count = own->action_count - 1};
    run_actions(puzzle, facts, &phases, optimistic);
    if (task_survivor(puzzle, facts, number) != NO_TASK) {
        return EXIT_NONE;
    }
    Exit exit = EXIT_NONE;
    for (int i = 0; i < puzzle->tasks.count; i++) {
        const Task *member = &puzzle->tasks.items[i];
        if (member->group == own->group && member->action && (optimistic || member == own)) {
            const Task last = {.action = member->action + member->action_count - 1, .action_count = 1};
            run_actions(puzzle, facts, &last, optimistic);
            exit = exit ? exit : member->exit;
        }
    }
    return exit;
}

static Exit apply(Puzzle *puzzle, Fact *facts, const PlanStep *step, bool optimistic)
{
    const Task *task = &puzzle->tasks.items[step->task];
    Fact *own = &facts[fact_of_task(puzzle, step->task)];
    if (task->type == TASK_SPARK) {
        facts[fact_of_end(puzzle, END_OLDER)] = facts[fact_of_end(puzzle, END_NEWER)];
        facts[fact_of_end(puzzle, END_NEWER)] = (Fact)(task->face + 1);
        return EXIT_NONE;
    }
    if (task->type == TASK_PUSH) {
        *own = optimistic ? FACT_WALL_GONE
                          : fact_of_push(step->side, nav_push_length(&puzzle->nav, task->pos, step->side));
        return EXIT_NONE;
    }
    *own = optimistic || !task_repeats(puzzle, task) ? FACT_DONE : 0;
    facts[FACT_KEYS] |= (Fact)((task->key ? 1 << task->key : 0) | (task->lantern ? HOLDS_LANTERN : 0));
    return task->group ? run_group(puzzle, facts, step->task, optimistic)
                       : run_actions(puzzle, facts, task, optimistic);
}

Exit puzzle_apply(Puzzle *puzzle, Fact *facts, const PlanStep *step)
{
    return apply(puzzle, facts, step, false);
}

Exit facts_apply_optimistic(Puzzle *puzzle, Fact *facts, const PlanStep *step)
{
    return apply(puzzle, facts, step, true);
}

static Cell *moved_cell(Puzzle *puzzle, CellPos pos)
{
    const int index = grid_index(&puzzle->nav.grid, pos);
    ARRAY_PUSH(&puzzle->internal->moved_cells, index);
    return &puzzle->nav.grid.cells[index];
}

static void settle_walls(Puzzle *puzzle, const Fact *facts)
{
    const Grid *start = &puzzle->nav.map->grid;
    ARRAY_EACH(const int, index, &puzzle->internal->moved_cells) {
        puzzle->nav.grid.cells[*index] = start->cells[*index];
    }
    puzzle->internal->moved_cells.count = 0;
    /* All leave before any arrives, since one may end where another began. */
    const Fact *own = &facts[fact_of_task(puzzle, 0)];
    for (int i = 0; i < puzzle->tasks.count; i++) {
        if (puzzle->tasks.items[i].type == TASK_PUSH && own[i]) {
            moved_cell(puzzle, puzzle->tasks.items[i].pos)->shape = SHAPE_OPEN;
        }
    }
    for (int i = 0; i < puzzle->tasks.count; i++) {
        const CellPos home = puzzle->tasks.items[i].pos;
        if (puzzle->tasks.items[i].type == TASK_PUSH && own[i] && own[i] != FACT_WALL_GONE) {
            const int length = own[i] / SIDE_COUNT;
            const CellPos offset = cell_pos_step((CellPos){0, 0}, (Side)(own[i] % SIDE_COUNT));
            Cell *end = moved_cell(puzzle, (CellPos){home.x + offset.x * length, home.y + offset.y * length});
            end->shape = SHAPE_WALL;
            end->skin = grid_cell(start, home)->skin;
        }
    }
}

static void set_flag(NavGrid *nav, NavNode node, NavFlag bit, bool on)
{
    nav->flags[node] = (uint8_t)(on ? nav->flags[node] | bit : nav->flags[node] & ~bit);
}

static void settle_tagged_cell(NavGrid *nav, int index, const Fact *facts)
{
    Cell *cell = &nav->grid.cells[index];
    const CellStyle *style = grid_style(&nav->grid, cell);
    const Fact fact = facts[fact_of_tag(style->tag)];
    const float openness = fact & (TAG_OPENED | TAG_MAY_OPEN) ? 1 : 0;
    if (cell_is_door(cell)) {
        cell->slide = openness;
    }
    if (style->lift.start == LIFT_ON_TAG) {
        const Gap resting = lift_gap(&nav->map->grid, grid_pos(&nav->grid, index), openness);
        cell->floor = resting.floor;
        cell->ceiling = resting.ceiling;
        const bool roams = fact & (fact & TAG_OPENED ? TAG_MAY_CLOSE : TAG_MAY_OPEN);
        NAV_EACH_NODE(node, nav, grid_pos(&nav->grid, index)) {
            set_flag(nav, node, NAV_LIFT, roams && nav_rides_lift(nav, node));
        }
    }
}

/* The lantern's portal is the only temporary one that the navigation grid has. */
static void settle_ends(Puzzle *puzzle, const Fact *facts)
{
    Grid *grid = &puzzle->nav.grid;
    const Fact *ends = &facts[fact_of_end(puzzle, END_OLDER)];
    for (int i = 0; i < grid->temporary_count; i++) {
        const int cell = grid_index(grid, grid->temporary_links[i].from);
        grid->cells[cell].linked = puzzle->nav.map->grid.cells[cell].linked;
        grid->temporary_links[i].open = false;
    }
    grid->temporary_count = ends[END_OLDER] && ends[END_NEWER] ? END_AGE_COUNT : 0;
    for (int i = 0; i < grid->temporary_count; i++) {
        const PortalEnd from = puzzle->internal->stones.faces.items[ends[i] - 1].end;
        const PortalEnd to = puzzle->internal->stones.faces.items[ends[1 - i] - 1].end;
        grid->temporary_links[i] = (PortalLink){from.pos,
                                                to.pos,
                                                from.side,
                                                to.side,
                                                .one_storey = true,
                                                .from_storey = from.storey,
                                                .to_storey = to.storey,
                                                .open = true};
        Cell *cell = &grid->cells[grid_index(grid, from.pos)];
        cell_set_linked(cell, cell->linked | 1U << from.side);
    }
}

static void settle(Puzzle *puzzle, const Fact *facts, bool optimistic)
{
    NavGrid *nav = &puzzle->nav;
    PuzzleInternal *internal = puzzle->internal;
    internal->optimistic = optimistic;
    internal->work += 1 + puzzle->tasks.count + internal->tagged_cells.count + internal->marked_nodes.count +
                      nav->grid.link_count;
    nav->keys = facts[FACT_KEYS];
    settle_walls(puzzle, facts);
    settle_ends(puzzle, facts);
    ARRAY_EACH(const int, index, &internal->tagged_cells) {
        settle_tagged_cell(nav, *index, facts);
    }
    for (int i = 0; i < nav->grid.link_count; i++) {
        const PortalLink *start = &nav->map->grid.links[i];
        const Fact fact = start->tag ? facts[fact_of_tag(start->tag)] : 0;
        const bool open = start->open ? !(fact & TAG_CLOSED) : fact & TAG_OPENED;
        nav->grid.links[i].open = open && !(fact & TAG_MAY_CLOSE);
    }
    ARRAY_EACH(const NavNode, node, &internal->marked_nodes) {
        const int number = puzzle->task_at[*node];
        const Task *task = &puzzle->tasks.items[number];
        const bool stops = optimistic ? task->type == TASK_ENTER && task->exit && !task_lock(puzzle, task)
                                      : !task->harmless && task_is_due(puzzle, facts, number);
        set_flag(nav, *node, NAV_IRREVERSIBLE, stops);
    }
}

void puzzle_set_facts(Puzzle *puzzle, const Fact *facts)
{
    settle(puzzle, facts, false);
}

void facts_set_optimistic(Puzzle *puzzle, const Fact *facts)
{
    settle(puzzle, facts, true);
}
