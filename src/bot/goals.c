/* Keeps a plan for the level, and decides what to walk to next: the plan's next deed, an item worth the
 * detour, or a monster out of range. */
#include "internal.h"

#include <string.h>

enum {
    SOLVE_PAUSE = TICKS_PER_SECOND,
    BROWSE_PAUSE = 3 * TICKS_PER_SECOND / 4,
    PURSUIT_PAUSE = TICKS_PER_SECOND, /* between paths to something that moves */
    SPARE_TICKS = 8 * TICKS_PER_SECOND,
    TICKS_PER_CELL = 30,
    SHUN_TICKS = 60 * TICKS_PER_SECOND
};
#define CLUTTER_TOLL 5.0F
#define CHASE_LIMIT 14.0F
#define DETOUR_LIMIT 200.0F

bool is_shunned(const Bot *bot, int slot)
{
    for (int i = 0; i < SHUN_LIMIT; i++) {
        if (bot->memory.shuns[i].slot == slot && bot->memory.shuns[i].until > bot->world->tick) {
            return true;
        }
    }
    return false;
}

void shun(Bot *bot, int slot, int ticks)
{
    Shun *oldest = bot->memory.shuns;
    for (int i = 1; i < SHUN_LIMIT; i++) {
        oldest = bot->memory.shuns[i].until < oldest->until ? &bot->memory.shuns[i] : oldest;
    }
    *oldest = (Shun){slot, bot->world->tick + ticks};
}

static void errand_drop(Bot *bot)
{
    bot->memory.errand.type = ERRAND_NONE;
    bot->memory.path_count = bot->memory.path_at = bot->memory.waited = 0;
}

/* Push-walls stop at whatever has not been taken or broken yet. */
static void note_goods(Bot *bot)
{
    const World *world = bot->world;
    Terrain *terrain = &bot->puzzle.terrain;
    for (int pass = 0; pass < 2; pass++) {
        for (int slot = 0; slot < world->map->things.count; slot++) {
            const Thing *thing = &world->things[slot];
            const CellPos pos = cell_pos_at(world->map->things.items[slot].position);
            const Role role = world_kind(world, thing)->role;
            uint8_t *ground = &terrain->ground[grid_index(&terrain->grid, pos)];
            if (pass == 0) {
                *ground &= (uint8_t)~GROUND_GOODS;
            } else if (thing->present &&
                       (role == ROLE_PICKUP ||
                        (role != ROLE_MONSTER && role != ROLE_PLAYER && world_is_solid(world, thing)))) {
                *ground |= GROUND_GOODS;
            }
        }
    }
}

static void drop_deeds(Memory *memory, int count)
{
    memory->plan_count -= count;
    memmove(memory->plan, memory->plan + count, (size_t)memory->plan_count * sizeof(Deed));
}

static bool plan_works_from(Bot *bot, int first)
{
    const Memory *memory = &bot->memory;
    return first < memory->plan_count && puzzle_follows(&bot->puzzle, bot->facts, bot->here,
                                                        memory->plan + first, memory->plan_count - first);
}

/* It keeps to a plan for as long as that works, since a fresh one could undo what the last one did. */
static void review_plan(Bot *bot, bool from_scratch)
{
    Memory *memory = &bot->memory;
    note_goods(bot);
    int kept = 0;
    for (int i = 0; i < memory->plan_count && !from_scratch; i++) {
        const int task = memory->plan[i].task;
        if (!bot->facts[fact_of_task(&bot->puzzle, task)]) {
            memory->plan[kept++] = memory->plan[i];
        }
    }
    memory->plan_count = kept;
    if (plan_works_from(bot, 1)) {
        drop_deeds(memory, 1);
    } else if (!plan_works_from(bot, 0)) {
        puzzle_solve(&bot->puzzle, bot->facts, bot->here, &bot->deeds);
        memory->plan_count = min_int(bot->deeds.count, PLAN_LIMIT);
        for (int i = 0; i < memory->plan_count; i++) {
            memory->plan[i] = bot->deeds.items[i];
        }
    }
    memory->solve_tick = bot->world->tick + SOLVE_PAUSE;
    memory->facts_hash = bot->facts_hash;
    bearings_scout(bot);
}

/* Barrels and low props can be got past, but it is quicker to go round. */
static float clutter_toll(const void *context, const Move *move)
{
    const Bot *bot = context;
    const World *world = bot->world;
    for (int slot = world_first_in_cell(world, move->to); slot != NO_SLOT;
         slot = world->things[slot].next_in_cell) {
        const ThingKind *kind = world_kind(world, &world->things[slot]);
        if (world_is_solid(world, &world->things[slot]) && kind->role != ROLE_PLAYER && kind->speed == 0) {
            return CLUTTER_TOLL * (kind->burst.damage > 0 ? 2 : 1);
        }
    }
    return 0;
}

static void begin_search(Bot *bot)
{
    bot->finder.toll = clutter_toll;
    bot->finder.context = bot;
    bot->moves.count = 0;
}

/* Takes `bot->moves` as the path. */
static void set_out(Bot *bot, Errand errand)
{
    Memory *memory = &bot->memory;
    errand.goal = bot->moves.count > 0 ? bot->moves.items[bot->moves.count - 1].to : bot->here;
    memory->errand = errand;
    memory->path_count = min_int(bot->moves.count, PATH_LIMIT);
    for (int i = 0; i < memory->path_count; i++) {
        memory->path[i] = bot->moves.items[i];
    }
    memory->path_at = memory->waited = 0;
    memory->path_tick = bot->world->tick;
}

static bool set_out_for_deed(Bot *bot)
{
    Memory *memory = &bot->memory;
    if (memory->plan_count == 0) {
        return false;
    }
    Deed deed = memory->plan[0];
    const Task *task = &bot->puzzle.tasks.items[deed.task];
    if (task->slot != NO_SLOT && puzzle_is_round_trip(&bot->puzzle, task->pos)) {
        deed.stand = task->pos;
    }
    begin_search(bot);
    if (!puzzle_walk(&bot->puzzle, &bot->finder, bot->here, &deed, &bot->moves)) {
        return false;
    }
    set_out(bot, (Errand){.type = ERRAND_DEED, .slot = bearings_task_thing(bot, task)});
    puzzle_deed_fits(&bot->puzzle, &deed, memory->errand.goal, &memory->errand.side);
    if (bot->moves.count < memory->least_moves) {
        memory->least_moves = bot->moves.count;
        memory->progress_tick = bot->world->tick;
    }
    return true;
}

static float wanted_worth(const Bot *bot, int slot)
{
    const World *world = bot->world;
    const Thing *thing = &world->things[slot];
    if (!thing->present || world_kind(world, thing)->role != ROLE_PICKUP) {
        return 0;
    }
    const CellPos pos = cell_of(thing);
    const bool in_reach = thing->position.z - grid_cell(&world->grid, pos)->floor <= PLAYER_ITEM_REACH &&
                          puzzle_is_round_trip(&bot->puzzle, pos) &&
                          !(terrain_ground(&bot->puzzle.terrain, pos) & GROUND_STOPS);
    return in_reach && !is_shunned(bot, slot) ? item_worth(world, world_kind(world, thing)) : 0;
}

static int deadline_for(const Bot *bot, float cost)
{
    return bot->world->tick + SPARE_TICKS + floor_int(cost * TICKS_PER_CELL);
}

/* The nearest item that is worth its walk. */
static bool set_out_for_item(Bot *bot)
{
    const World *world = bot->world;
    float furthest = 0;
    for (int slot = 0; slot < world->thing_count; slot++) {
        const float worth = wanted_worth(bot, slot);
        /* Only a portal makes a walk shorter than it is on paper. */
        if (worth > furthest &&
            (world->grid.link_count > 0 ||
             vec2_length(vec2_sub(vec3_xy(world->things[slot].position), bot_spot(bot))) < worth + 1)) {
            furthest = worth;
        }
    }
    if (furthest == 0) {
        return false;
    }
    begin_search(bot);
    trail_begin(&bot->finder, &bot->puzzle.terrain, bot->here);
    for (CellPos pos; trail_next(&bot->finder, &pos) && bot->finder.cost < furthest;) {
        for (int slot = world_first_in_cell(world, pos); slot != NO_SLOT;
             slot = world->things[slot].next_in_cell) {
            if (wanted_worth(bot, slot) > bot->finder.cost) {
                trail_trace(&bot->finder, pos, &bot->moves);
                set_out(bot, (Errand){.type = ERRAND_ITEM,
                                      .slot = slot,
                                      .deadline = deadline_for(bot, bot->finder.cost)});
                return true;
            }
        }
    }
    return false;
}

static bool set_out_for_thing(Bot *bot, Errand errand, float limit)
{
    const CellPos goal = cell_of(&bot->world->things[errand.slot]);
    if (!puzzle_is_round_trip(&bot->puzzle, goal)) {
        return false;
    }
    begin_search(bot);
    trail_begin(&bot->finder, &bot->puzzle.terrain, bot->here);
    for (CellPos pos; trail_next(&bot->finder, &pos) && bot->finder.cost < limit;) {
        if (cell_pos_equal(pos, goal)) {
            trail_trace(&bot->finder, pos, &bot->moves);
            set_out(bot, errand);
            return true;
        }
    }
    return false;
}

void errand_chase(Bot *bot, int slot)
{
    const Errand *errand = &bot->memory.errand;
    if (errand->type == ERRAND_DEED && errand->slot != slot && bot->body->grounded &&
        bot->world->tick % PURSUIT_PAUSE == 0) {
        set_out_for_thing(bot, (Errand){.type = ERRAND_CHASE, .slot = slot, .deadline = deadline_for(bot, 0)},
                          CHASE_LIMIT);
    }
}

/* Ends a detour that is over or has taken too long. */
static void review_detour(Bot *bot)
{
    const Errand *errand = &bot->memory.errand;
    if (errand->type != ERRAND_ITEM && errand->type != ERRAND_CHASE) {
        return;
    }
    const bool over = errand->type == ERRAND_ITEM ? wanted_worth(bot, errand->slot) == 0
                                                  : !is_alive(&bot->world->things[errand->slot]);
    if (over) {
        bot->memory.progress_tick =
            bot->world->things[errand->slot].present ? bot->memory.progress_tick : bot->world->tick;
        bot->memory.browse_tick = 0;
        errand_drop(bot);
    } else if (bot->world->tick > errand->deadline) {
        shun(bot, errand->slot, SHUN_TICKS);
        errand_drop(bot);
    }
}

void errand_find_path(Bot *bot)
{
    Memory *memory = &bot->memory;
    const Errand errand = memory->errand;
    errand_drop(bot);
    if ((errand.type == ERRAND_ITEM || errand.type == ERRAND_CHASE) &&
        set_out_for_thing(bot, errand, DETOUR_LIMIT)) {
        return;
    }
    if (!set_out_for_deed(bot) && bot->world->tick >= memory->solve_tick) {
        review_plan(bot, true);
        set_out_for_deed(bot);
    }
}

/* Whether the thing that it is making for has left the end of the path, or it has come there and found
 * nothing. */
static bool is_stale(const Bot *bot)
{
    const Memory *memory = &bot->memory;
    const Errand *errand = &memory->errand;
    return errand->slot != NO_SLOT && bot->world->tick - memory->path_tick >= PURSUIT_PAUSE &&
           !cell_pos_equal(cell_of(&bot->world->things[errand->slot]), errand->goal);
}

static void note_new_facts(Bot *bot)
{
    Memory *memory = &bot->memory;
    for (int i = 0; i < PAST_LIMIT; i++) {
        if (memory->past_facts[i] == bot->facts_hash) {
            return;
        }
    }
    memmove(memory->past_facts + 1, memory->past_facts, (PAST_LIMIT - 1) * sizeof(uint64_t));
    memory->past_facts[0] = bot->facts_hash;
    memory->least_moves = INT32_MAX;
    memory->progress_tick = bot->world->tick;
}

void errand_review(Bot *bot)
{
    Memory *memory = &bot->memory;
    const int tick = bot->world->tick;
    if (!bot->body->grounded) {
        return;
    }
    if (memory->facts_hash != bot->facts_hash) {
        review_plan(bot, false);
        errand_drop(bot);
        note_new_facts(bot);
    }
    review_detour(bot);
    if (memory->errand.type != ERRAND_ITEM && tick >= memory->browse_tick) {
        memory->browse_tick = tick + BROWSE_PAUSE;
        if (set_out_for_item(bot)) {
            return;
        }
    }
    if (memory->errand.type != ERRAND_NONE && !is_stale(bot)) {
        return;
    }
    if (memory->errand.type == ERRAND_DEED && memory->path_at == memory->path_count &&
        memory->foe_count == 0) {
        review_plan(bot, false); /* its quarry has moved out of the view from here */
    }
    errand_find_path(bot);
}
