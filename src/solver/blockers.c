#include "blockers.h"

/* The way to a place is taken to lead through what was built to be passed, before anything else. */
typedef enum Rank { RANK_FREE, RANK_MACHINERY, RANK_NEAR_MISS, RANK_SOLID, RANK_COUNT } Rank;

/* A cell still to be looked at, and the first obstacle on the way to it. */
typedef struct Frontier {
    int cell, obstacle;
} Frontier;

typedef struct Frontiers {
    ARRAY(Frontier) ranks[RANK_COUNT];
    int done[RANK_COUNT];
} Frontiers;

float blocker_rise(const Explainer *explainer, const Blocker *obstacle)
{
    const Grid *grid = &explainer->puzzle->nav.grid;
    return grid_cell(grid, obstacle->to)->floor - grid_cell(grid, obstacle->from)->floor;
}

const CellPos *blocker_lift(const Explainer *explainer, const Blocker *obstacle)
{
    if (obstacle->barrier != BARRIER_LEDGE && obstacle->barrier != BARRIER_HEAD_ROOM) {
        return NULL;
    }
    const Grid *grid = &explainer->puzzle->nav.grid;
    const CellPos *ends[] = {&obstacle->to, &obstacle->from};
    for (int i = 0; i < COUNT_OF(ends); i++) {
        const CellStyle *style = grid_style(grid, grid_cell(grid, *ends[i]));
        if (style->lift.start == LIFT_ON_TAG && !explainer->facts[fact_of_tag(style->tag)]) {
            return ends[i];
        }
    }
    return NULL;
}

static Rank rank_of(const Explainer *explainer, const Blocker *obstacle)
{
    switch (obstacle->barrier) {
    case BARRIER_WINDOW:
        return RANK_SOLID;
    case BARRIER_PROP:
        return RANK_NEAR_MISS;
    case BARRIER_LEDGE:
    case BARRIER_HEAD_ROOM:
        return blocker_lift(explainer, obstacle)        ? RANK_MACHINERY
               : blocker_rise(explainer, obstacle) <= 1 ? RANK_NEAR_MISS
                                                        : RANK_SOLID;
    default:
        return obstacle->hindrance == BLOCKER_ONE_WAY || obstacle->hindrance == BLOCKER_STOP ? RANK_NEAR_MISS
                                                                                             : RANK_MACHINERY;
    }
}

static void add_lead(Explainer *explainer, Frontiers *leads, int before, const Blocker *obstacle)
{
    const int cell = grid_index(&explainer->puzzle->nav.grid, obstacle->to);
    if (explainer->obstacle_of[cell] != UNSEEN) {
        return;
    }
    const bool free_way = obstacle->hindrance == BLOCKER_BARRIER && obstacle->barrier <= BARRIER_WALL;
    if (!free_way && before == NO_OBSTACLE) {
        before = explainer->obstacles.count;
        ARRAY_PUSH(&explainer->obstacles, *obstacle);
    }
    const Rank rank = free_way ? RANK_FREE : rank_of(explainer, obstacle);
    ARRAY_PUSH(&leads->ranks[rank], (Frontier){cell, before});
}

/* `backwards` lists, for each cell, a one-way link that ends in it, counted from 1. */
static void look_round(Explainer *explainer, Frontiers *leads, Frontier lead, const int *backwards)
{
    const NavGrid *nav = &explainer->puzzle->nav;
    const Grid *grid = &nav->grid;
    const CellPos pos = grid_pos(grid, lead.cell);
    const bool stops = (nav->flags[lead.cell] & NAV_IRREVERSIBLE) && !flood_reached(explainer->puzzle, pos);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Move move;
        const Barrier barrier = nav_step(nav, pos, side, &move);
        if (grid_contains(grid, move.to)) {
            add_lead(explainer, leads, lead.obstacle,
                     &(Blocker){stops ? BLOCKER_STOP : BLOCKER_BARRIER, barrier, pos, move.to, NULL});
        }
    }
    for (int i = 0; grid->cells[lead.cell].linked && i < grid->link_count; i++) {
        const PortalLink *link = &grid->links[i];
        if (!link->open && cell_pos_equal(link->from, pos)) {
            add_lead(explainer, leads, lead.obstacle,
                     &(Blocker){BLOCKER_CLOSED_PORTAL, BARRIER_NONE, pos, link->to, link});
        }
    }
    if (backwards[lead.cell]) {
        const PortalLink *link = &grid->links[backwards[lead.cell] - 1];
        add_lead(explainer, leads, lead.obstacle,
                 &(Blocker){BLOCKER_ONE_WAY, BARRIER_NONE, pos, link->from, link});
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
    explainer->obstacle_of = memory_make((size_t)grid_area(grid), sizeof(int));
    for (int i = 0; i < grid_area(grid); i++) {
        explainer->obstacle_of[i] = UNSEEN;
        if (flood_reached(explainer->puzzle, grid_pos(grid, i))) {
            ARRAY_PUSH(&leads.ranks[RANK_FREE], (Frontier){i, NO_OBSTACLE});
        }
    }
    for (Frontier lead; next_lead(&leads, &lead);) {
        if (explainer->obstacle_of[lead.cell] == UNSEEN) {
            explainer->obstacle_of[lead.cell] = lead.obstacle;
            if (nav_barrier(nav, grid_pos(grid, lead.cell)) != BARRIER_WALL) {
                look_round(explainer, &leads, lead, backwards);
            }
        }
    }
    for (int rank = 0; rank < RANK_COUNT; rank++) {
        ARRAY_FREE(&leads.ranks[rank]);
    }
    free(backwards);
}
