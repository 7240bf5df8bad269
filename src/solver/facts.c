/* What deeds do to the facts, and what the facts do to the terrain. */
#include "internal.h"

enum { FACT_DONE = 1, FACT_WALL_GONE = UINT16_MAX /* in hope, a pushed wall is in nobody's way */ };

Fact *puzzle_first_facts(const Puzzle *puzzle)
{
    return memory_copy(puzzle->parts->first_facts, (size_t)puzzle->fact_count, sizeof(Fact));
}

Fact *facts_copy(Puzzle *puzzle, const Fact *facts)
{
    puzzle->parts->work += puzzle->fact_count;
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

static Fact tag_after(const Puzzle *puzzle, Fact fact, Effect effect)
{
    const unsigned uses = puzzle->parts->tag_uses[effect.tag];
    const unsigned bits = (uses & (USE_ON_DOOR | USE_ON_LIFT | USE_ON_CLOSED_PORTAL) ? TAG_OPENED : 0U) |
                          (uses & USE_ON_OPEN_PORTAL ? TAG_CLOSED : 0U);
    return (Fact)(effect.verb == VERB_TOGGLE ? fact ^ bits
                                             : bits & (effect.verb == VERB_OPEN ? TAG_OPENED : TAG_CLOSED));
}

static const Action *first_action(const Puzzle *puzzle, const Task *task)
{
    return &puzzle->terrain.map->actions.items[task->action];
}

static bool task_repeats(const Puzzle *puzzle, const Task *task)
{
    return (task->type == TASK_THROW || task->type == TASK_ENTER) && first_action(puzzle, task)->repeats;
}

Key task_lock(const Puzzle *puzzle, const Task *task)
{
    const Grid *grid = &puzzle->terrain.grid;
    const bool exit_cell = task->type == TASK_ENTER && grid_style(grid, grid_cell(grid, task->pos))->exit;
    return exit_cell ? KEY_NONE : first_action(puzzle, task)->lock;
}

static bool is_wall_with_tag(const Puzzle *puzzle, int number, TagId tag)
{
    const Grid *grid = &puzzle->terrain.grid;
    const Task *task = &puzzle->tasks.items[number];
    puzzle->parts->work++;
    return task->type == TASK_PUSH && grid_style(grid, grid_cell(grid, task->pos))->tag == tag;
}

static bool effect_changes(const Puzzle *puzzle, const Fact *facts, Effect effect)
{
    for (int number = 0; (puzzle->parts->tag_uses[effect.tag] & USE_ON_WALL) && number < puzzle->tasks.count;
         number++) {
        const Verb idle = facts[fact_of_task(puzzle, number)] ? VERB_OPEN : VERB_CLOSE;
        if (is_wall_with_tag(puzzle, number, effect.tag) && effect.verb != idle) {
            return true;
        }
    }
    const Fact fact = facts[fact_of_tag(effect.tag)];
    return tag_after(puzzle, fact, effect) != fact;
}

bool task_is_due(const Puzzle *puzzle, const Fact *facts, int task)
{
    const Task *it = &puzzle->tasks.items[task];
    if (facts[fact_of_task(puzzle, task)] || !keys_open(facts[FACT_KEYS], task_lock(puzzle, it)) ||
        (it->after != NO_TASK && !facts[fact_of_task(puzzle, it->after)])) {
        return false;
    }
    if (puzzle->parts->hopeful || it->exit || !task_repeats(puzzle, it)) {
        return true;
    }
    const Action *action = first_action(puzzle, it);
    for (int i = 0; i < action->effect_count; i++) {
        if (effect_changes(puzzle, facts, action->effects[i])) {
            return true;
        }
    }
    return false;
}

int task_survivor(const Puzzle *puzzle, const Fact *facts, int task)
{
    const TagId group = puzzle->tasks.items[task].group;
    for (int other = 0; group && other < puzzle->tasks.count; other++) {
        puzzle->parts->work++;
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
static Fact fact_of_release(const Terrain *terrain, CellPos wall)
{
    for (int turn = 0; turn < SIDE_COUNT; turn++) {
        const Side heading = side_turn((Side)grid_cell(&terrain->map->grid, wall)->heading, turn);
        const int length = terrain_push_length(terrain, wall, heading);
        if (length > 0) {
            return fact_of_push(heading, length);
        }
    }
    return 0;
}

static void work_walls(Puzzle *puzzle, Fact *facts, Effect effect, bool hopeful)
{
    for (int number = 0; number < puzzle->tasks.count; number++) {
        Fact *fact = &facts[fact_of_task(puzzle, number)];
        if (!is_wall_with_tag(puzzle, number, effect.tag)) {
            continue;
        }
        if (hopeful) {
            *fact = *fact || effect.verb != VERB_CLOSE ? FACT_WALL_GONE : 0;
        } else if (*fact) {
            *fact = effect.verb == VERB_OPEN ? *fact : 0;
        } else if (effect.verb != VERB_CLOSE) {
            *fact = fact_of_release(&puzzle->terrain, puzzle->tasks.items[number].pos);
        }
    }
}

static Exit run_actions(Puzzle *puzzle, Fact *facts, const Task *task, bool hopeful)
{
    for (int number = 0; task->action && number < task->action_count; number++) {
        const Action *action = first_action(puzzle, task) + number;
        for (int i = 0; i < action->effect_count; i++) {
            const Effect effect = action->effects[i];
            Fact *fact = &facts[fact_of_tag(effect.tag)];
            const unsigned hopes = (effect.verb != VERB_CLOSE ? TAG_MAY_OPEN : 0U) |
                                   (effect.verb != VERB_OPEN ? TAG_MAY_CLOSE : 0U);
            *fact = hopeful ? (Fact)(*fact | hopes) : tag_after(puzzle, *fact, effect);
            if (puzzle->parts->tag_uses[effect.tag] & USE_ON_WALL) {
                work_walls(puzzle, facts, effect, hopeful);
            }
        }
    }
    return task->exit;
}

/* Of monsters that share a tag only the last to die runs its final action. In hope, any may be last. */
static Exit run_group(Puzzle *puzzle, Fact *facts, int number, bool hopeful)
{
    const Task *own = &puzzle->tasks.items[number];
    const Task phases = {.action = own->action, .action_count = own->action_count - 1};
    run_actions(puzzle, facts, &phases, hopeful);
    if (task_survivor(puzzle, facts, number) != NO_TASK) {
        return EXIT_NONE;
    }
    Exit exit = EXIT_NONE;
    for (int i = 0; i < puzzle->tasks.count; i++) {
        const Task *member = &puzzle->tasks.items[i];
        if (member->group == own->group && member->action && (hopeful || member == own)) {
            const Task last = {.action = member->action + member->action_count - 1, .action_count = 1};
            run_actions(puzzle, facts, &last, hopeful);
            exit = exit ? exit : member->exit;
        }
    }
    return exit;
}

static Exit apply(Puzzle *puzzle, Fact *facts, const Deed *deed, bool hopeful)
{
    const Task *task = &puzzle->tasks.items[deed->task];
    Fact *own = &facts[fact_of_task(puzzle, deed->task)];
    if (task->type == TASK_PUSH) {
        *own = hopeful
                   ? FACT_WALL_GONE
                   : fact_of_push(deed->side, terrain_push_length(&puzzle->terrain, task->pos, deed->side));
        return EXIT_NONE;
    }
    *own = hopeful || !task_repeats(puzzle, task) ? FACT_DONE : 0;
    facts[FACT_KEYS] |= (Fact)(task->key ? 1U << task->key : 0);
    return task->group ? run_group(puzzle, facts, deed->task, hopeful)
                       : run_actions(puzzle, facts, task, hopeful);
}

Exit puzzle_apply(Puzzle *puzzle, Fact *facts, const Deed *deed)
{
    return apply(puzzle, facts, deed, false);
}

Exit facts_hope(Puzzle *puzzle, Fact *facts, const Deed *deed)
{
    return apply(puzzle, facts, deed, true);
}

static Cell *moved_cell(Puzzle *puzzle, CellPos pos)
{
    const int index = grid_index(&puzzle->terrain.grid, pos);
    ARRAY_PUSH(&puzzle->parts->moved_cells, index);
    return &puzzle->terrain.grid.cells[index];
}

static void settle_walls(Puzzle *puzzle, const Fact *facts)
{
    const Grid *start = &puzzle->terrain.map->grid;
    ARRAY_EACH(const int, index, &puzzle->parts->moved_cells) {
        puzzle->terrain.grid.cells[*index] = start->cells[*index];
    }
    puzzle->parts->moved_cells.count = 0;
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
            const CellPos step = cell_pos_step((CellPos){0, 0}, (Side)(own[i] % SIDE_COUNT));
            Cell *end = moved_cell(puzzle, (CellPos){home.x + step.x * length, home.y + step.y * length});
            end->shape = SHAPE_WALL;
            end->skin = grid_cell(start, home)->skin;
        }
    }
}

static void set_ground(Terrain *terrain, int cell, Ground bit, bool on)
{
    terrain->ground[cell] = (uint8_t)(on ? terrain->ground[cell] | bit : terrain->ground[cell] & ~bit);
}

static void settle_tagged_cell(Terrain *terrain, int index, const Fact *facts)
{
    Cell *cell = &terrain->grid.cells[index];
    const CellStyle *style = grid_style(&terrain->grid, cell);
    const Fact fact = facts[fact_of_tag(style->tag)];
    const float openness = fact & (TAG_OPENED | TAG_MAY_OPEN) ? 1 : 0;
    if (cell->shape == SHAPE_DOOR) {
        cell->slide = openness;
    }
    if (style->lift.start == LIFT_ON_TAG) {
        const Cell resting = lift_cell_at(terrain->map, grid_pos(&terrain->grid, index), openness);
        cell->floor = resting.floor;
        cell->ceiling = resting.ceiling;
        set_ground(terrain, index, GROUND_ROAMS, fact & (fact & TAG_OPENED ? TAG_MAY_CLOSE : TAG_MAY_OPEN));
    }
}

static void settle(Puzzle *puzzle, const Fact *facts, bool hopeful)
{
    Terrain *terrain = &puzzle->terrain;
    PuzzleParts *parts = puzzle->parts;
    parts->hopeful = hopeful;
    parts->work += 1 + puzzle->tasks.count + parts->tagged_cells.count + parts->marked_cells.count +
                   terrain->grid.link_count;
    terrain->keys = facts[FACT_KEYS];
    settle_walls(puzzle, facts);
    ARRAY_EACH(const int, index, &parts->tagged_cells) {
        settle_tagged_cell(terrain, *index, facts);
    }
    for (int i = 0; i < terrain->grid.link_count; i++) {
        const Link *start = &terrain->map->grid.links[i];
        const Fact fact = start->tag ? facts[fact_of_tag(start->tag)] : 0;
        const bool open = start->open ? !(fact & TAG_CLOSED) : fact & TAG_OPENED;
        terrain->grid.links[i].open = open && !(fact & TAG_MAY_CLOSE);
    }
    ARRAY_EACH(const int, index, &parts->marked_cells) {
        const int number = puzzle->task_at[*index];
        const Task *task = &puzzle->tasks.items[number];
        const bool stops = hopeful ? task->type == TASK_ENTER && task->exit && !task_lock(puzzle, task)
                                   : !task->harmless && task_is_due(puzzle, facts, number);
        set_ground(terrain, *index, GROUND_STOPS, stops);
    }
}

void puzzle_settle(Puzzle *puzzle, const Fact *facts)
{
    settle(puzzle, facts, false);
}

void facts_settle_hopefully(Puzzle *puzzle, const Fact *facts)
{
    settle(puzzle, facts, true);
}
