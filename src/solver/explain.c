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

/* What a sentence leaves the reader asking for: whatever gives a key or the lantern, or works a tag. */
typedef struct Need {
    Key key;
    TagId tag;
    bool lantern;
} Need;

static void say_heights(const Explainer *explainer, const Blocker *obstacle, Reason *reason)
{
    const SpotName name = name_node(explainer->puzzle, obstacle->move.to_node);
    Gap from;
    Gap to;
    move_gaps(&explainer->puzzle->nav, &obstacle->move, &from, &to);
    const float opening = min_float(from.ceiling, to.ceiling) - max_float(from.floor, to.floor);

    if (obstacle->barrier == BARRIER_LEDGE && to.floor - from.floor <= PLAYER_JUMP_REACH) {
        reason_add(reason, " is out of reach: the ledge at %s is too high above the slope before it",
                   name.text);
    } else if (obstacle->barrier == BARRIER_LEDGE) {
        reason_add(reason, " is out of reach: the ledge at %s is %g high and the player jumps %g", name.text,
                   (double)(to.floor - from.floor), (double)PLAYER_JUMP_REACH);
    } else if (opening < PLAYER_HEIGHT) {
        reason_add(reason, " is out of reach: the way into %s is %g high and the player is %g tall",
                   name.text, (double)clamp_float(opening, 0, max_float(to.ceiling - to.floor, 0)),
                   (double)PLAYER_HEIGHT);
    } else {
        reason_add(reason, " is out of reach: the step into %s leaves too little head room", name.text);
    }
}

static void say_narrow(const Explainer *explainer, const Blocker *obstacle, Reason *reason)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const NavNode node = blocker_shape(explainer, obstacle);
    const CellStyle *style = nav_style(nav, node);
    const char *cause = style_is_pillar(style)                ? "pillar"
                        : style->filling == FILLING_WALL      ? "cut wall"
                        : style->outline.type != OUTLINE_NONE ? "cut slab"
                                                              : "low ceiling";
    reason_add(reason, " is out of reach: the %s at %s leaves no way for a player who is %g wide and %g tall",
               cause, name_node(explainer->puzzle, node).text, 2 * (double)PLAYER_RADIUS,
               (double)PLAYER_HEIGHT);
    reason->place = map_cell_place(nav->map, nav_pos(nav, node));
}

static void say_prop(const Explainer *explainer, NavNode node, Reason *reason)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const NavProp *nearest = NULL;
    float least = 0;
    ARRAY_EACH(const NavProp, prop, &nav->props) {
        const float gap =
            vec2_length(vec2_sub(prop->centre, cell_pos_centre(nav_pos(nav, node)))) - prop->clearance;
        if ((!nearest || gap < least) && nav_prop_crowds(nav, node, prop)) {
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
    const NavGrid *nav = &explainer->puzzle->nav;
    const Move *move = &obstacle->move;
    const NavNode lift = blocker_lift(explainer, obstacle);
    const bool own_pane = obstacle->barrier == BARRIER_WINDOW && !nav_style(nav, move->to_node)->panel;
    const NavNode node = lift != NO_NODE ? lift : own_pane ? move->from_node : move->to_node;
    const SpotName at = name_node(explainer->puzzle, node);
    const CellStyle *style = nav_style(nav, node);
    reason->place = map_cell_place(nav->map, nav_pos(nav, node));
    if (lift != NO_NODE) {
        reason_add(reason, " is out of reach until the lift at %s moves", at.text);
        return (Need){.tag = style->tag};
    }
    if (cell_is_wall(nav_cell(nav, move->from_node))) {
        reason_add(reason, " is out of reach: a push-wall comes to rest at %d,%d, where the player stands",
                   move->from.x, move->from.y);
        reason->place = map_cell_place(nav->map, move->from);
        return (Need){0};
    }
    switch (obstacle->barrier) {
    case BARRIER_LOCK:
        reason_add(reason, " is behind the %s door at %s", key_name(style->lock), at.text);
        return (Need){.key = style->lock};
    case BARRIER_SHUT_DOOR:
        reason_add(reason, " is behind the door at %s", at.text);
        return (Need){.tag = style->tag};
    case BARRIER_PUSH_WALL:
        reason_add(reason, " is behind the push-wall at %s%s", at.text,
                   style->tag          ? ""
                   : style->push_cells ? ", which has no room to slide"
                                       : ", where it comes to rest");
        return (Need){.tag = style->tag};
    case BARRIER_WINDOW:
        reason_add(reason, " is behind the window at %s", at.text);
        return (Need){0};
    case BARRIER_PROP:
        say_prop(explainer, node, reason);
        return (Need){0};
    case BARRIER_NARROW:
        say_narrow(explainer, obstacle, reason);
        return (Need){0};
    default:
        say_heights(explainer, obstacle, reason);
        return (Need){0};
    }
}

/* Of the nodes of a spot, the one that is nearest to being reached decides. A wall's storey is not its own.
 */
static int obstacle_before(Explainer *explainer, Spot spot)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    if (!explainer->obstacle_of) {
        blockers_find(explainer);
    }
    int found = UNSEEN;
    NAV_EACH_NODE(node, nav, spot.pos) {
        const int number = explainer->obstacle_of[node];
        const bool counts = !nav_patch(nav, node) || nav_spot(nav, node).storey == spot.storey;
        found = counts && number != UNSEEN && (found == UNSEEN || number < found) ? number : found;
    }
    return found;
}

static bool adjoins(const Puzzle *puzzle, NavNode from, NavNode to)
{
    const Regions *regions = &puzzle->internal->regions;
    const int region = region_at(puzzle, from);
    bool found = region == region_at(puzzle, to);
    for (int i = regions->first_edge.items[region]; i < regions->first_edge.items[region + 1] && !found;
         i++) {
        const NavNode next = regions->edges.items[i].to;
        found = next != NO_NODE && region_at(puzzle, next) == region_at(puzzle, to);
    }
    return found;
}

/* Whether a portal stone lies beyond the same obstacle as a spot. Where that is walled off, one must be in
 * plain walking distance of it. */
static bool has_stone_beyond(const Explainer *explainer, int obstacle, Spot spot)
{
    const Puzzle *puzzle = explainer->puzzle;
    ARRAY_EACH(const StoneFace, face, &puzzle->internal->stones.faces) {
        NAV_EACH_NODE(node, &puzzle->nav, spot.pos) {
            if (explainer->obstacle_of[face->node] == obstacle &&
                (obstacle != UNSEEN || adjoins(puzzle, face->node, node))) {
                return true;
            }
        }
    }
    return false;
}

/* Says why the lantern is no way past an obstacle, unless a key or a tag is. */
static void say_stones(const Explainer *explainer, int obstacle, Spot spot, Reason *reason, Need *need)
{
    const Puzzle *puzzle = explainer->puzzle;
    if (need->key || need->tag || !has_stone_beyond(explainer, obstacle, spot)) {
        return;
    }
    if (!(explainer->facts[FACT_KEYS] & HOLDS_LANTERN)) {
        reason_add(reason, "; the portal stone there needs the lantern");
        need->lantern = true;
    } else if (!sparks_have_entrance(puzzle)) {
        reason_add(reason, ", and the player gets to no portal stone to step into");
    } else if (obstacle == UNSEEN) {
        reason_add(reason, ", and no portal stone there can be seen from where the player gets to");
    } else {
        reason_add(reason,
                   ", and no portal stone there can be seen from %s or anywhere else that the player gets to",
                   name_node(puzzle, explainer->obstacles.items[obstacle].move.from_node).text);
    }
}

/* Finishes a sentence whose subject lies at `spot`. False if nothing is in the way. */
static bool say_obstacle(Explainer *explainer, Spot spot, Reason *reason, Need *need)
{
    const Puzzle *puzzle = explainer->puzzle;
    const int number = obstacle_before(explainer, spot);
    if (number == NO_OBSTACLE) {
        return false;
    }
    if (number == UNSEEN) {
        reason_add(reason, " is walled off from the player");
        say_stones(explainer, number, spot, reason, need);
        return true;
    }
    const Blocker *obstacle = &explainer->obstacles.items[number];
    if (obstacle->hindrance == BLOCKER_BARRIER) {
        *need = say_barrier(explainer, obstacle, reason);
    } else if (obstacle->hindrance == BLOCKER_STOP) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, puzzle->task_at[obstacle->move.from_node], name, sizeof name);
        reason_add(reason, " lies beyond %s, which has to be crossed first", name);
    } else {
        const bool closed = obstacle->hindrance == BLOCKER_CLOSED_PORTAL;
        reason_add(reason, " lies beyond the %s portal at %s%s", closed ? "closed" : "one-way",
                   name_node(puzzle, obstacle->move.from_node).text,
                   closed ? "" : ", which leads the other way");
        reason->place = puzzle->nav.map->portals.items[obstacle->link->portal].place;
        need->tag = closed ? obstacle->link->tag : 0;
    }
    say_stones(explainer, number, spot, reason, need);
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
        if (need.lantern ? task->lantern
            : need.key   ? task->key == need.key
                         : task_opens(puzzle, task, need.tag)) {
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
    const NavNode node = nav_node_at(nav, placement_point(nav->map, item));
    if (nav_prop_between(nav, node, item->position, item->position, 0)) {
        say_prop(explainer, node, reason);
    } else if ((nav_flags(nav, node) & NAV_PARTIAL) && item->z >= 0 &&
               placement_hover(nav->map, item) <= PLAYER_EYE_HEIGHT) {
        reason_add(reason, " is too far from where the player has room to stand");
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
    NavNode stand;
    const Key lock = task_lock(puzzle, task);
    if (explainer->facts[fact_of_task(puzzle, number)]) {
        reason_add(reason, " works only once");
    } else if (task_is_awaited(task, explainer->facts)) {
        reason_add(reason, " has not arrived");
        need.tag = task->awaits;
    } else if (say_obstacle(explainer, task_spot(puzzle, task), reason, &need)) {
        return need;
    } else if (!keys_open(explainer->facts[FACT_KEYS], lock)) {
        reason_add(reason, " needs the %s key", key_name(lock));
        need.key = lock;
    } else if (task->type == TASK_TAKE && task->after == NO_TASK &&
               !flood_gets_item(puzzle, &puzzle->nav.map->things.items[task->thing_id], &stand)) {
        say_item(explainer, &puzzle->nav.map->things.items[task->thing_id], reason);
    } else if (task->type == TASK_KILL && !is_offered(puzzle, number)) {
        reason_add(reason, " is too high, too low or too well covered to be hit");
    } else if ((task->type == TASK_SWITCH || task->type == TASK_LIGHT) && !is_offered(puzzle, number)) {
        reason_add(reason, " is out of the player's reach from everywhere that they can stand");
    } else {
        reason_add(reason, " can be reached, but there is no way on from there");
    }
    return need;
}

/* Goes from cause to cause. `task` is the one that the text is about so far, or NO_TASK. */
static void follow(Explainer *explainer, int task, Need need, Reason *reason)
{
    int named[CHAIN_LIMIT] = {task};
    for (int depth = 1; depth < CHAIN_LIMIT && (need.key || need.tag || need.lantern); depth++) {
        named[depth] = find_provider(explainer, need);
        if (named[depth] == NO_TASK) {
            if (need.lantern) {
                reason_add(reason, ", and the level has none");
            } else if (need.key) {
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
    const Spot spot = grid_spot_at(&map->grid, placement_point(map, &map->things.items[thing_id]));
    if (!say_obstacle(explainer, spot, reason, &need)) {
        say_item(explainer, &map->things.items[thing_id], reason);
    }
    follow(explainer, NO_TASK, need, reason);
    reason->place = map->things.items[thing_id].place;
}

bool explain_place(Explainer *explainer, Spot spot, Reason *reason)
{
    Need need = {0};
    const bool found = say_obstacle(explainer, spot, reason, &need);
    follow(explainer, NO_TASK, need, reason);
    return found;
}

void explainer_free(Explainer *explainer)
{
    free(explainer->obstacle_of);
    ARRAY_FREE(&explainer->obstacles);
}
