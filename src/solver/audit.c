#include "audit.h"
#include "survivors.h"

#include "gloamgate/map/player_metrics.h"
#include "gloamgate/solver/planner.h"

#define MISSILE_SAG 0.1F /* that a missile may fall and still hit where it was aimed */
#define LIFT_PATIENCE_SECONDS 120
enum { LIFT_LOOKS_A_SECOND = 10 };

typedef struct Audit {
    Puzzle *puzzle;
    Reason *reason;
    bool *taken;    /* by thing id */
    bool hazards;   /* the level has floors that hurt, lifts that never stop or tagged push-walls */
    unsigned slots; /* bit 1 << slot for each weapon held */
    float ammo[AMMO_COUNT];
    float health; /* with all the healing that has been within reach */
    float most_health;
    Pathfinder finder;
    Moves moves;
} Audit;

static void receive(Audit *audit, const PickupParams *gives)
{
    audit->health += (float)gives->health;
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        audit->ammo[ammo] += (float)gives->ammo[ammo];
    }
}

static void collect(Audit *audit)
{
    Puzzle *puzzle = audit->puzzle;
    const Map *map = puzzle->nav.map;
    puzzle->internal->work += map->things.count;
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        const Placement *thing = &map->things.items[thing_id];
        const ThingKind *kind = placement_kind(map, thing);
        NavNode stand;
        if (kind->role == ROLE_PICKUP && !audit->taken[thing_id] &&
            placement_is_on(thing, puzzle->internal->difficulty) && flood_gets_item(puzzle, thing, &stand) &&
            flood_returns(puzzle, stand)) {
            audit->taken[thing_id] = true;
            audit->slots |=
                kind->gives.weapon ? 1U << map->catalogue.weapons.items[kind->gives.weapon].slot : 0;
            receive(audit, &kind->gives);
        }
    }
}

/* Of two in one slot the later entry counts. */
static const WeaponKind *weapon_held(const Audit *audit, int slot)
{
    const Catalogue *catalogue = &audit->puzzle->nav.map->catalogue;
    for (int id = catalogue->weapons.count - 1; id > 0; id--) {
        const WeaponKind *weapon = &catalogue->weapons.items[id];
        if (weapon->slot == slot) {
            return weapon->at_start || (audit->slots >> slot & 1) ? weapon : NULL;
        }
    }
    return NULL;
}

/* The damage that one discharge is sure to do to a body of this radius. A distance of 0 is point blank. */
static int sure_damage(const Map *map, const Strike *strike, float radius, float distance)
{
    const ThingKind *missile = &map->catalogue.things.items[strike->missile];
    if ((strike->melee && distance > 0) ||
        (strike->spread + strike->fan / 2) * RADIANS_PER_DEGREE * distance > radius) {
        return 0;
    }
    if (!strike->missile) {
        return distance < strike->range ? strike->damage * strike->count : 0;
    }
    const float seconds = missile->speed > 0 ? distance / missile->speed : INFINITY;
    const bool arrives = seconds < missile->flight.lifetime &&
                         fabsf(missile->flight.gravity) * seconds * seconds / 2 <= MISSILE_SAG;
    return arrives ? (missile->flight.damage + missile->burst.damage / 2) * strike->count : 0;
}

static float shortest_shot(Puzzle *puzzle, const Task *task)
{
    if (shot_is_point_blank(puzzle, task)) {
        return 0;
    }
    float shortest = INFINITY;
    const VisibleSet *sources = shot_sources(puzzle, task, true);
    ARRAY_EACH(const VisibleCell, source, &sources->cells) {
        NAV_EACH_NODE(node, &puzzle->nav, source->pos) {
            if (flood_stands(puzzle, node)) {
                shortest = min_float(shortest, shot_length(puzzle, task, source, node));
            }
        }
    }
    return shortest;
}

/* Through all its phases; infinite if they never end, or if a shield covers it all round. */
static float whole_health(const Map *map, const ThingKind *kind)
{
    float health = 0;
    for (int phase = 0; phase < map->catalogue.things.count; phase++) {
        const AiParams *ai = &kind->ai_params;
        const bool armoured = ai->shield_arc >= 360 && ai->attack_count == 0;
        if (armoured && ai->shield_leak <= 0) {
            break;
        }
        health += (float)kind->health / (armoured ? ai->shield_leak : 1);
        if (!kind->becomes) {
            return health;
        }
        kind = &map->catalogue.things.items[kind->becomes];
    }
    return INFINITY;
}

/* Spends what it takes, a weapon that needs no ammunition first. */
static bool audit_kill(Audit *audit, int number)
{
    Puzzle *puzzle = audit->puzzle;
    const Map *map = puzzle->nav.map;
    const Task *task = &puzzle->tasks.items[number];
    const Placement *thing = &map->things.items[task->thing_id];
    const ThingKind *kind = placement_kind(map, thing);
    const float distance = shortest_shot(puzzle, task);
    float health = whole_health(map, kind);
    bool reaches = false;
    for (int pass = 0; pass < 2 * WEAPON_SLOT_LIMIT && health > 0 && isfinite(health); pass++) {
        const WeaponKind *weapon = weapon_held(audit, pass % WEAPON_SLOT_LIMIT + 1);
        const float damage =
            weapon ? (float)sure_damage(map, &weapon->strike, placement_radius(thing, kind), distance) : 0;
        if (damage <= 0) {
            continue;
        }
        reaches = true;
        if (weapon->ammo == AMMO_NONE || weapon->ammo_per_shot == 0) {
            health = 0;
        } else if (pass >= WEAPON_SLOT_LIMIT) {
            const float cost = (float)weapon->ammo_per_shot;
            const float shots = min_float(ceilf(health / damage), floorf(audit->ammo[weapon->ammo] / cost));
            audit->ammo[weapon->ammo] -= shots * cost;
            health -= shots * damage;
        }
    }
    if (health > 0) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, number, name, sizeof name);
        reason_add(audit->reason, "%s has to be destroyed, and %s", name,
                   !isfinite(health) ? "its shield or its phases keep it alive"
                   : reaches         ? "the player has too little ammunition for it"
                                     : "the player has no weapon that reaches it");
        audit->reason->place = thing->place;
    }
    return health <= 0;
}

static const LiftSpec *endless_lift(const Grid *grid, CellPos pos)
{
    const LiftSpec *lift = &grid_style(grid, grid_cell(grid, pos))->lift;
    return lift->start == LIFT_ALWAYS ? lift : NULL;
}

/* It goes out, waits, comes back and waits. */
static Gap endless_lift_gap(const Grid *grid, CellPos pos, float seconds)
{
    const LiftSpec *lift = endless_lift(grid, pos);
    const Gap home = lift_gap(grid, pos, 0);
    const Gap far = lift_gap(grid, pos, 1);
    const float travel =
        max_float(fabsf(far.floor - home.floor), fabsf(far.ceiling - home.ceiling)) / lift->speed;
    if (travel <= 0) {
        return home;
    }
    const float half = travel + lift->wait_seconds;
    const float phase = fmodf(seconds, 2 * half);
    return lift_gap(grid, pos,
                    phase < half ? min_float(phase / travel, 1) : max_float(1 - (phase - half) / travel, 0));
}

static bool lifts_meet(Audit *audit, const Move *move)
{
    const Grid *grid = &audit->puzzle->nav.map->grid;
    if (!endless_lift(grid, move->from) || !endless_lift(grid, move->to)) {
        return true;
    }
    for (int look = 0; look < LIFT_PATIENCE_SECONDS * LIFT_LOOKS_A_SECOND; look++) {
        const float seconds = (float)look / LIFT_LOOKS_A_SECOND;
        MoveType move_type;
        if (move_type_at(&audit->puzzle->nav, move, endless_lift_gap(grid, move->from, seconds),
                         endless_lift_gap(grid, move->to, seconds), &move_type) == BARRIER_NONE) {
            return true;
        }
    }
    reason_add(audit->reason, "the lifts at %d,%d and %d,%d do not come level within %d seconds",
               move->from.x, move->from.y, move->to.x, move->to.y, LIFT_PATIENCE_SECONDS);
    audit->reason->place = map_cell_place(audit->puzzle->nav.map, move->to);
    return false;
}

static bool audit_walk(Audit *audit, NavNode start, const PlanStep *step)
{
    Puzzle *puzzle = audit->puzzle;
    const Map *map = puzzle->nav.map;
    const Grid *grid = &puzzle->nav.grid;
    const PlayerRules *rules = &placement_kind(map, &map->things.items[map->player])->rules;
    const float factor =
        max_float(rules->easy.damage_taken, max_float(rules->normal.damage_taken, rules->hard.damage_taken));
    audit->moves.count = 0;
    puzzle_walk(puzzle, &audit->finder, start, step, &audit->moves);
    const int side = min_int(audit->moves.count, MAP_SIZE_LIMIT);
    puzzle->internal->work += 8L * min_int(side * side, grid_area(grid));
    float lost = 0;
    ARRAY_EACH(const Move, move, &audit->moves) {
        lost += nav_damage(&puzzle->nav, move->from_node) * factor / PLAYER_RUN_SPEED;
        if (lost >= min_float(audit->health, audit->most_health)) {
            reason_add(audit->reason,
                       "the way leads over floors that hurt, which kill a running player by %s",
                       name_node(puzzle, move->from_node).text);
            audit->reason->place = map_cell_place(map, move->from);
            return false;
        }
        if (!lifts_meet(audit, move)) {
            return false;
        }
    }
    audit->health -= lost;
    return true;
}

/* Whether a wall that slides from `wall` finds the player on its track with no room to step aside. */
static bool runs_at_player(const Puzzle *puzzle, CellPos wall, Fact push, CellPos stand)
{
    const Side heading = (Side)(push % SIDE_COUNT);
    bool on_track = false;
    for (int step = 0; step <= push / SIDE_COUNT; step++, wall = cell_pos_step(wall, heading)) {
        on_track = on_track || cell_pos_equal(wall, stand);
        const NavNode node = nav_first_node(&puzzle->nav, wall);
        for (int turn = -1; turn <= 1 && flood_stands(puzzle, node); turn += 2) {
            Move moves[MOVES_PER_SIDE];
            for (int i = nav_moves(&puzzle->nav, node, side_turn(heading, turn), moves) - 1; i >= 0; i--) {
                if (moves[i].type <= MOVE_JUMP) {
                    return false;
                }
            }
        }
    }
    return on_track;
}

/* The search lets a tagged wall arrive at once, but a real one does not pass through the player. */
static bool audit_walls(Audit *audit, const Fact *facts, const PlanStep *step)
{
    Puzzle *puzzle = audit->puzzle;
    Fact *after = facts_copy(puzzle, facts);
    const CellPos stand = nav_pos(&puzzle->nav, step->stand);
    bool sound = true;
    const bool goes_on = puzzle_apply(puzzle, after, step) == EXIT_NONE;
    for (int wall = 0; wall < puzzle->tasks.count && sound && goes_on; wall++) {
        const Task *task = &puzzle->tasks.items[wall];
        const int fact = fact_of_task(puzzle, wall);
        if (task->type == TASK_PUSH && after[fact] != facts[fact] &&
            runs_at_player(puzzle, task->pos, after[fact] ? after[fact] : facts[fact], stand) &&
            wall != step->task) {
            reason_add(audit->reason,
                       "the push-wall at %d,%d slides at the player at %d,%d, who has no room to let it by",
                       task->pos.x, task->pos.y, stand.x, stand.y);
            audit->reason->place = task_place(puzzle, wall);
            sound = false;
        }
    }
    free(after);
    return sound;
}

static bool has_hazards(const Map *map)
{
    ARRAY_EACH(const CellStyle, style, &map->styles) {
        if (style->damage > 0 || style->lift.start == LIFT_ALWAYS || (style->push_cells > 0 && style->tag)) {
            return true;
        }
    }
    return false;
}

static bool audit_steps(Audit *audit, const PlanSteps *steps)
{
    Puzzle *puzzle = audit->puzzle;
    Fact *facts = puzzle_first_facts(puzzle);
    NavNode start = puzzle->internal->start;
    bool sound = true;
    puzzle->internal->work = 0;
    for (int i = 0; i < steps->count && sound; i++) {
        const PlanStep *step = &steps->items[i];
        puzzle_set_facts(puzzle, facts);
        flood_run(puzzle, facts, start, RULES_ALL);
        flood_back(puzzle, step->from);
        collect(audit);
        sound = (!audit->hazards || (audit_walk(audit, start, step) && audit_walls(audit, facts, step))) &&
                (puzzle->tasks.items[step->task].type != TASK_KILL || audit_kill(audit, step->task));
        if (sound && out_of_budget(puzzle) && i + 1 < steps->count) {
            reason_add(audit->reason, "the way is too long to count the health and ammunition that it takes");
            audit->reason->place = task_place(puzzle, step->task);
            sound = false;
        }
        puzzle_apply(puzzle, facts, step);
        start = step->stand;
    }
    free(facts);
    return sound;
}

bool audit_solution(Puzzle *puzzle, const PlanSteps *solution, Reason *reason)
{
    const Map *map = puzzle->nav.map;
    const ThingKind *player = placement_kind(map, &map->things.items[map->player]);
    Audit audit = {.puzzle = puzzle,
                   .reason = reason,
                   .hazards = has_hazards(map),
                   .most_health = (float)player->health};
    bool kills = false;
    ARRAY_EACH(const PlanStep, step, solution) {
        kills = kills || puzzle->tasks.items[step->task].type == TASK_KILL;
    }
    ARRAY_EACH(const Task, task, &puzzle->tasks) {
        kills = kills || task_is_risky_kill(task);
    }
    if (!kills && !audit.hazards) {
        return true;
    }
    receive(&audit, &player->gives);
    audit.slots |= (unsigned)map->start_kit.weapons;
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        audit.ammo[ammo] = max_float(audit.ammo[ammo], (float)map->start_kit.ammo[ammo]);
    }
    audit.health = audit.most_health;
    audit.taken = memory_make((size_t)map->things.count, sizeof(bool));
    PlanSteps needed = {0};
    ARRAY_EACH(const PlanStep, step, solution) {
        ARRAY_PUSH(&needed, *step);
    }
    planner_prune(puzzle, puzzle->internal->first_facts, puzzle->internal->start, &needed);
    const bool sound = audit_steps(&audit, &needed) && survivors_are_avoided(puzzle, &needed, reason);
    ARRAY_FREE(&needed);
    ARRAY_FREE(&audit.moves);
    pathfinder_free(&audit.finder);
    free(audit.taken);
    return sound;
}
