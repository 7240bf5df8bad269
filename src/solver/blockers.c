#include "blockers.h"

#include "gloamgate/map/player_metrics.h"

/* The way to a place is taken to lead through what was built to be passed, before anything else. */
typedef enum Rank { RANK_FREE, RANK_MACHINERY, RANK_NEAR_MISS, RANK_SOLID, RANK_WALL, RANK_COUNT } Rank;

/* A node still to be looked at, and the first obstacle on the way to it. */
typedef struct Frontier {
    NavNode node;
    int obstacle;
} Frontier;

typedef struct Frontiers {
    ARRAY(Frontier) ranks[RANK_COUNT];
    int done[RANK_COUNT];
} Frontiers;

float blocker_rise(const Explainer *explainer, const Blocker *obstacle)
{
    Gap from;
    Gap to;
    move_gaps(&explainer->puzzle->nav, &obstacle->move, &from, &to);
    return to.floor - from.floor;
}

NavNode blocker_lift(const Explainer *explainer, const Blocker *obstacle)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const NavNode ends[] = {obstacle->move.to_node, obstacle->move.from_node};
    for (int i = 0; i < COUNT_OF(ends) && obstacle->barrier >= BARRIER_LEDGE; i++) {
        const CellStyle *style = nav_style(nav, ends[i]);
        if (style->lift.start == LIFT_ON_TAG && nav_rides_lift(nav, ends[i]) &&
            !explainer->facts[fact_of_tag(style->tag)]) {
            return ends[i];
        }
    }
    return NO_NODE;
}

NavNode blocker_shape(const Explainer *explainer, const Blocker *obstacle)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const Move *move = &obstacle->move;
    const bool behind = nav_style(nav, move->from_node)->filling == FILLING_WALL &&
                        nav_style(nav, move->to_node)->filling != FILLING_WALL;
    return behind || !(nav->flags[move->to_node] & NAV_PARTIAL) ? move->from_node : move->to_node;
}

/* A cut wall was most likely meant as a wall, unless a door opens onto it. */
static Rank rank_of_shape(const Explainer *explainer, const Blocker *obstacle)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const CellStyle *style = nav_style(nav, blocker_shape(explainer, obstacle));
    return style->filling != FILLING_WALL || style_is_pillar(style) ||
                   cell_is_door(nav_cell(nav, obstacle->move.from_node))
               ? RANK_NEAR_MISS
               : RANK_WALL;
}

static Rank rank_of(const Explainer *explainer, const Blocker *obstacle)
{
    switch (obstacle->barrier) {
    case BARRIER_WINDOW:
        return RANK_SOLID;
    case BARRIER_NARROW:
        return rank_of_shape(explainer, obstacle);
    case BARRIER_PROP:
        return RANK_NEAR_MISS;
    case BARRIER_LEDGE:
    case BARRIER_HEAD_ROOM:
        return blocker_lift(explainer, obstacle) != NO_NODE ? RANK_MACHINERY
               : blocker_rise(explainer, obstacle) <= 1     ? RANK_NEAR_MISS
                                                            : RANK_SOLID;
    default:
        return obstacle->hindrance == BLOCKER_ONE_WAY || obstacle->hindrance == BLOCKER_STOP ? RANK_NEAR_MISS
                                                                                             : RANK_MACHINERY;
    }
}

static void add_lead(Explainer *explainer, Frontiers *leads, int before, const Blocker *obstacle)
{
    const NavNode node = obstacle->move.to_node;
    if (explainer->obstacle_of[node] != UNSEEN) {
        return;
    }
    const bool free_way = obstacle->hindrance == BLOCKER_BARRIER && obstacle->barrier <= BARRIER_WALL;
    if (!free_way && before == NO_OBSTACLE) {
        before = explainer->obstacles.count;
        ARRAY_PUSH(&explainer->obstacles, *obstacle);
    }
    const Rank rank = free_way ? RANK_FREE : rank_of(explainer, obstacle);
    ARRAY_PUSH(&leads->ranks[rank], (Frontier){node, before});
}

/* A solid wall is looked at, for the switch that it may carry. A slab leads nowhere. */
static void look_ahead(Explainer *explainer, Frontiers *leads, Frontier lead, Side side)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const bool stops =
        (nav->flags[lead.node] & NAV_IRREVERSIBLE) && !flood_reached(explainer->puzzle, lead.node);
    Blocker blocker = {.hindrance = stops ? BLOCKER_STOP : BLOCKER_BARRIER};
    NAV_EACH_NODE(to, nav, nav_neighbour(nav, lead.node, side).pos) {
        blocker.barrier = nav_step(nav, lead.node, side, to, &blocker.move);
        const bool shaped = nav_patch(nav, lead.node) || nav_patch(nav, to);
        if (blocker.barrier != BARRIER_WALL || !shaped || nav_barrier(nav, to) == BARRIER_WALL) {
            add_lead(explainer, leads, lead.obstacle, &blocker);
        }
    }
    Move moves[MOVES_PER_SIDE];
    const int count = nav->flags[lead.node] & NAV_PARTIAL ? nav_moves(nav, lead.node, side, moves) : 0;
    for (int i = 0; i < count; i++) {
        add_lead(explainer, leads, lead.obstacle,
                 &(Blocker){blocker.hindrance, BARRIER_NONE, moves[i], NULL});
    }
}

/* Across a pane, or up a cut slab that is too high. */
static void look_within(Explainer *explainer, Frontiers *leads, Frontier lead)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const CellStyle *style = nav_style(nav, lead.node);
    const Spot spot = nav_spot(nav, lead.node);
    NAV_EACH_NODE(to, nav, spot.pos) {
        const int storey = nav_spot(nav, to).storey;
        const bool pane = storey == spot.storey && style->filling == FILLING_PANE;
        const bool ledge = storey == spot.storey + 1 && style->slabs[spot.storey].cut &&
                           nav_gap(nav, to).floor > nav_gap(nav, lead.node).floor + PLAYER_JUMP_REACH;
        const Move move = {spot.pos, spot.pos, spot.storey, storey, lead.node, to, .inset = 0.5F};
        if (pane || ledge) {
            add_lead(explainer, leads, lead.obstacle,
                     &(Blocker){BLOCKER_BARRIER, pane ? BARRIER_WINDOW : BARRIER_LEDGE, move, NULL});
        }
    }
}

/* Adds the far end of a portal that is closed, or that leads only towards the lead. */
static void look_through(Explainer *explainer, Frontiers *leads, Frontier lead, const PortalLink *link,
                         BlockerType type)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const Spot ends[] = {{link->from, link->from_storey}, {link->to, link->to_storey}};
    const Spot near = ends[type == BLOCKER_ONE_WAY];
    const Spot far = ends[type != BLOCKER_ONE_WAY];
    NAV_EACH_NODE(to, nav, far.pos) {
        if (nav_spot(nav, lead.node).storey == near.storey && nav_spot(nav, to).storey == far.storey) {
            add_lead(explainer, leads, lead.obstacle,
                     &(Blocker){type, BARRIER_NONE, {.from_node = lead.node, .to_node = to}, link});
        }
    }
}

/* `backwards` lists, for each cell, a one-way link that ends in it, counted from 1. */
static void look_round(Explainer *explainer, Frontiers *leads, Frontier lead, const int *backwards)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const Grid *grid = &nav->grid;
    const CellPos pos = nav_pos(nav, lead.node);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        look_ahead(explainer, leads, lead, side);
    }
    look_within(explainer, leads, lead);
    for (int i = 0; grid_cell(grid, pos)->linked && i < grid->link_count; i++) {
        if (!grid->links[i].open && cell_pos_equal(grid->links[i].from, pos)) {
            look_through(explainer, leads, lead, &grid->links[i], BLOCKER_CLOSED_PORTAL);
        }
    }
    const int backward = backwards[grid_index(grid, pos)];
    if (backward) {
        look_through(explainer, leads, lead, &grid->links[backward - 1], BLOCKER_ONE_WAY);
    }
}

static bool next_lead(Frontiers *leads, Frontier *lead)
{
    for (int rank = 0; rank < RANK_COUNT; rank++) {
        if (leads->done[rank] < leads->ranks[rank].count) {
            *lead = leads->ranks[rank].items[leads->done[rank]++];
            return true;
        }
    }
    return false;
}

void blockers_find(Explainer *explainer)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const Grid *grid = &nav->grid;
    int *backwards = memory_make((size_t)grid_area(grid), sizeof(int));
    for (int i = 0; i < grid->link_count; i++) {
        if (nav->map->portals.items[grid->links[i].portal].one_way) {
            backwards[grid_index(grid, grid->links[i].to)] = i + 1;
        }
    }
    Frontiers leads = {0};
    explainer->obstacle_of = memory_make((size_t)nav->node_count, sizeof(int));
    for (NavNode i = 0; i < nav->node_count; i++) {
        explainer->obstacle_of[i] = UNSEEN;
        if (flood_reached(explainer->puzzle, i)) {
            ARRAY_PUSH(&leads.ranks[RANK_FREE], (Frontier){i, NO_OBSTACLE});
        }
    }
    for (Frontier lead; next_lead(&leads, &lead);) {
        if (explainer->obstacle_of[lead.node] == UNSEEN) {
            explainer->obstacle_of[lead.node] = lead.obstacle;
            if (nav_barrier(nav, lead.node) != BARRIER_WALL) {
                look_round(explainer, &leads, lead, backwards);
            }
        }
    }
    for (int rank = 0; rank < RANK_COUNT; rank++) {
        ARRAY_FREE(&leads.ranks[rank]);
    }
    free(backwards);
}
