#include "gloamgate/solver/puzzle.h"

#include "internal.h"

#include <string.h>

void puzzle_make(Puzzle *puzzle, const Map *map, Difficulty difficulty)
{
    const int area = grid_area(&map->grid);
    *puzzle = (Puzzle){.task_at = memory_make((size_t)area, sizeof(int)),
                       .parts = memory_make(1, sizeof(PuzzleParts))};
    terrain_make(&puzzle->terrain, map, difficulty);
    for (int i = 0; i < area; i++) {
        puzzle->task_at[i] = NO_TASK;
    }
    PuzzleParts *parts = puzzle->parts;
    parts->tag_uses = memory_make((size_t)map->tags.count + 1, 1);
    tasks_find(puzzle, difficulty);
    puzzle->fact_count = fact_of_task(puzzle, puzzle->tasks.count);
    regions_make(&parts->regions, puzzle);
    parts->flood.marks = memory_make((size_t)parts->regions.count, sizeof(RegionMark));
    parts->first_facts = memory_make((size_t)puzzle->fact_count, sizeof(Fact));
    const Deed arrival = {.task = puzzle->task_at[grid_index(&map->grid, map_start(map))]};
    if (arrival.task != NO_TASK && !puzzle->tasks.items[arrival.task].exit &&
        task_is_due(puzzle, parts->first_facts, arrival.task)) {
        puzzle_apply(puzzle, parts->first_facts, &arrival);
    }
}

void puzzle_free(Puzzle *puzzle)
{
    PuzzleParts *parts = puzzle->parts;
    free(parts->tag_uses);
    ARRAY_FREE(&parts->tagged_cells);
    ARRAY_FREE(&parts->marked_cells);
    ARRAY_FREE(&parts->moved_cells);
    regions_free(&parts->regions);
    free(parts->flood.marks);
    ARRAY_FREE(&parts->flood.regions);
    ARRAY_FREE(&parts->flood.stack);
    ARRAY_FREE(&parts->flood.crossings);
    ARRAY_FREE(&parts->flood.offers);
    survey_free(&parts->survey);
    free(parts->first_facts);
    free(parts->trial);
    free(parts);
    terrain_free(&puzzle->terrain);
    ARRAY_FREE(&puzzle->tasks);
    free(puzzle->task_at);
    *puzzle = (Puzzle){0};
}

void puzzle_scout(Puzzle *puzzle, const Fact *facts, CellPos start)
{
    puzzle->parts->work = 0;
    puzzle_settle(puzzle, facts);
    flood_run(puzzle, facts, start, RULES_ALL);
    flood_back(puzzle, start);
}

bool puzzle_same_region(const Puzzle *puzzle, CellPos a, CellPos b)
{
    return region_at(puzzle, a) == region_at(puzzle, b);
}

static bool is_on_offer(const Puzzle *puzzle, const Deed *deed)
{
    const TaskType type = puzzle->tasks.items[deed->task].type;
    ARRAY_EACH(const Deed, offer, &puzzle->parts->flood.offers) {
        if (offer->task == deed->task && puzzle_same_region(puzzle, offer->stand, deed->stand) &&
            (type != TASK_PUSH || offer->side == deed->side)) {
            return true;
        }
    }
    return false;
}

/* Replays the deeds, but for the one at `skipped`. */
static bool follows_without(Puzzle *puzzle, const Fact *facts, CellPos start, const Deed *deeds, int count,
                            int skipped)
{
    PuzzleParts *parts = puzzle->parts;
    if (!parts->trial) {
        parts->trial = puzzle_first_facts(puzzle);
    }
    memcpy(parts->trial, facts, (size_t)puzzle->fact_count * sizeof(Fact));
    for (int i = 0; i < count && !out_of_budget(puzzle); i++) {
        if (i == skipped) {
            continue;
        }
        puzzle_settle(puzzle, parts->trial);
        flood_run(puzzle, parts->trial, start, RULES_ALL);
        if (!is_on_offer(puzzle, &deeds[i])) {
            return false;
        }
        if (puzzle_apply(puzzle, parts->trial, &deeds[i]) != EXIT_NONE) {
            return true;
        }
        start = deeds[i].stand;
    }
    return false;
}

bool puzzle_follows(Puzzle *puzzle, const Fact *facts, CellPos start, const Deed *deeds, int count)
{
    puzzle->parts->work = 0;
    return follows_without(puzzle, facts, start, deeds, count, -1);
}

Verdict puzzle_solve(Puzzle *puzzle, const Fact *facts, CellPos start, Deeds *deeds)
{
    const Verdict verdict = search_orders(puzzle, facts, start, deeds);
    if (verdict != VERDICT_FINISHABLE) {
        deeds->count = 0;
    }
    puzzle->parts->work = 0;
    for (int i = deeds->count - 2; i >= 0 && !out_of_budget(puzzle); i--) {
        if (follows_without(puzzle, facts, start, deeds->items, deeds->count, i)) {
            deeds->count--;
            memmove(&deeds->items[i], &deeds->items[i + 1], (size_t)(deeds->count - i) * sizeof(Deed));
        }
    }
    return verdict;
}

bool puzzle_deed_fits(const Puzzle *puzzle, const Deed *deed, CellPos pos, Side *side)
{
    const Task *task = &puzzle->tasks.items[deed->task];
    *side = deed->side;
    if (cell_pos_equal(pos, deed->stand)) {
        return true;
    }
    if (!puzzle_same_region(puzzle, pos, deed->stand)) {
        return false;
    }
    for (Side towards = 0; towards < SIDE_COUNT && task->type == TASK_THROW; towards++) {
        if (cell_pos_equal(grid_neighbour(&puzzle->terrain.grid, pos, towards).pos, task->pos)) {
            *side = towards;
            return true;
        }
    }
    return task->type == TASK_ENTER;
}

static bool walk_to(const Puzzle *puzzle, TrailFinder *finder, CellPos start, const Deed *deed, Moves *moves)
{
    trail_begin(finder, &puzzle->terrain, start);
    Side side;
    for (CellPos pos; trail_next(finder, &pos);) {
        if (puzzle_deed_fits(puzzle, deed, pos, &side)) {
            trail_trace(finder, pos, moves);
            return true;
        }
    }
    return false;
}

bool puzzle_walk(const Puzzle *puzzle, TrailFinder *finder, CellPos start, const Deed *deed, Moves *moves)
{
    const Grid *grid = &puzzle->terrain.grid;
    if (puzzle->tasks.items[deed->task].type != TASK_ENTER ||
        puzzle->task_at[grid_index(grid, start)] != deed->task) {
        return walk_to(puzzle, finder, start, deed, moves);
    }
    /* To set off a trigger from within, go out to the cell from which the search came in. */
    trail_begin(finder, &puzzle->terrain, start);
    for (CellPos pos; trail_next(finder, &pos);) {
        if (puzzle->task_at[grid_index(grid, pos)] != deed->task &&
            puzzle_same_region(puzzle, pos, deed->from)) {
            trail_trace(finder, pos, moves);
            return walk_to(puzzle, finder, pos, deed, moves);
        }
    }
    return false;
}

void name_thing(const Map *map, int slot, char *text, size_t size)
{
    const Placement *thing = &map->things.items[slot];
    const CellPos pos = cell_pos_at(thing->position);
    snprintf(text, size, "the %.40s at %d,%d", placement_kind(map, thing)->entry.name, pos.x, pos.y);
    for (char *underscore = text; (underscore = strchr(underscore, '_'));) {
        *underscore = ' ';
    }
}

void puzzle_name_task(const Puzzle *puzzle, int task, char *text, size_t size)
{
    const Task *it = &puzzle->tasks.items[task];
    if (it->slot < 0) {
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
        name_thing(puzzle->terrain.map, it->slot, text + used, size - (size_t)used);
    }
}
