#include "lamp_reach.h"

/* This bounds the work for one lamp, however many doors a map piles up. */
enum { DOORS_FOR_A_LAMP = 8 };

/* What all the lamps of a map may cost together, by lamp_cost: seven of the widest, or 4,000 of radius 6. It
 * comes to a few seconds and a few hundred megabytes. */
#define LAMP_BUDGET 2.1e6F
#define RADIUS_SHRINK 0.9F

static void gather_lamps(LampReaches *found, Lightmap *lightmap, const Map *map, Difficulty difficulty)
{
    for (int dimmer = 0; dimmer < DIMMER_LAMPS; dimmer++) {
        ARRAY_PUSH(&lightmap->dimmers, dimmer == DIMMER_LIGHTNING ? 0 : 1);
    }
    for (int i = 0; i < map->things.count; i++) {
        const Placement *placement = &map->things.items[i];
        const ThingKind *kind = &map->catalogue.things.items[placement->kind];
        if (placement->light.radius <= 0 || !(placement->difficulties >> difficulty & 1) ||
            !kind_stays_put(kind)) {
            continue;
        }
        Lamp lamp = lamp_make(map, placement);
        /* By its place, so that adding a lamp leaves all the others as they were. */
        const uint64_t luck = HASH_VALUES(HASH_START, lamp.position.x, lamp.position.y) >> 32;
        lamp.dimmer = DIMMER_FLAMES + (int)(luck % FLAME_DIMMERS);
        if (placement->tag || placement->off || kind->lit_by_use || kind->health > 0) {
            lamp.dimmer = lightmap->dimmer_of[i] = lightmap->dimmers.count;
            ARRAY_PUSH(&lightmap->dimmers, placement->off ? 0 : 1);
        }
        ARRAY_PUSH(&found->lamps, lamp);
    }
}

/* The cells that it may reach, times the work of a ray to one of them. */
static float lamp_cost(float radius)
{
    const float ray_overhead = 8; /* in cells walked */
    return radius * radius * (radius + ray_overhead);
}

static float cost_of_lamps(const LampReaches *found, float widest)
{
    float cost = 0;
    ARRAY_EACH(const Lamp, lamp, &found->lamps) {
        cost += lamp_cost(min_float(lamp->radius, widest));
    }
    return cost;
}

/* Draws in the widest lamps until the budget is met. */
static void ration_lamps(const LampReaches *found)
{
    float widest = 0;
    ARRAY_EACH(const Lamp, lamp, &found->lamps) {
        widest = max_float(widest, lamp->radius);
    }
    while (cost_of_lamps(found, widest) > LAMP_BUDGET) {
        widest *= RADIUS_SHRINK;
    }
    ARRAY_EACH(Lamp, lamp, &found->lamps) {
        lamp->radius = min_float(lamp->radius, widest);
    }
}

static float reach_strength(const LampReaches *found, const LampReach *reach, CellPos pos)
{
    const Lamp *lamp = &found->lamps.items[reach->lamp];
    const Vec3 source = transform_point(&reach->transform, lamp->position);
    return light_falloff(&(Probe){.point = vec3_make(cell_pos_centre(pos), source.z)}, source,
                         lamp->radius + 1);
}

/* A cell that is full gives up its weakest lamp for a stronger one. */
static void add_reach(LampReaches *found, CellPos pos, LampReach reach)
{
    int *first = &found->first_reach[grid_index(&found->doors_open, pos)];
    int count = 0;
    for (int number = *first; number != 0; number = found->reaches.items[number].next) {
        count++;
    }
    if (count < LAMPS_IN_A_CELL) {
        reach.next = *first;
        *first = found->reaches.count;
        ARRAY_PUSH(&found->reaches, reach);
        return;
    }
    LampReach *weakest = NULL;
    float least = reach_strength(found, &reach, pos);
    for (int number = *first; number != 0; number = found->reaches.items[number].next) {
        const float strength = reach_strength(found, &found->reaches.items[number], pos);
        if (strength < least) {
            least = strength;
            weakest = &found->reaches.items[number];
        }
    }
    if (weakest) {
        reach.next = weakest->next;
        *weakest = reach;
    }
}

static bool is_reached(const LampReaches *found, const VisibleCell *cell, int lamp)
{
    for (int number = found->first_reach[grid_index(&found->doors_open, cell->pos)]; number != 0;
         number = found->reaches.items[number].next) {
        const LampReach *reach = &found->reaches.items[number];
        if (reach->lamp == lamp && transform_equal(&reach->transform, &cell->transform)) {
            return true;
        }
    }
    return false;
}

/* The state of the search. */
typedef struct ReachSearch {
    LampReaches *found;
    Lightmap *lightmap;
    int *shared_dimmer; /* for each cell: that of its door for the lamps that never go out, or 0 */
} ReachSearch;

static int door_dimmer(const ReachSearch *search, int door, const Lamp *lamp)
{
    Lightmap *lightmap = search->lightmap;
    const bool switched = lamp->dimmer >= DIMMER_LAMPS;
    if (!switched && search->shared_dimmer[door] != 0) {
        return search->shared_dimmer[door];
    }
    const int dimmer = lightmap->dimmers.count;
    ARRAY_PUSH(&lightmap->dimmers, 0);
    ARRAY_PUSH(&lightmap->door_dimmers, (DoorDimmer){dimmer, door, switched ? lamp->dimmer : DIMMER_STEADY});
    if (!switched) {
        search->shared_dimmer[door] = dimmer;
    }
    return dimmer;
}

/* Adds the door's own cell, and those that the lamp sees only while this one door is open. */
static void reach_through_door(const ReachSearch *search, int lamp_index, int door)
{
    LampReaches *found = search->found;
    Grid *grid = &found->doors_open;
    VisibleSet *visible = &search->lightmap->visible;
    const Lamp *lamp = &found->lamps.items[lamp_index];
    const int dimmer = door_dimmer(search, door, lamp);
    grid->cells[door].slide = 1;
    visible_set_build(visible, grid, vec3_xy(lamp->position), lamp->radius);
    grid->cells[door].slide = 0;
    ARRAY_EACH(const VisibleCell, cell, &visible->cells) {
        if (cell_holds_light(grid, grid_cell(grid, cell->pos)) &&
            (grid_index(grid, cell->pos) == door || !is_reached(found, cell, lamp_index))) {
            add_reach(found, cell->pos,
                      (LampReach){.transform = cell->transform,
                                  .lamp = lamp_index,
                                  .dimmer = dimmer,
                                  .through_door = true,
                                  .own_door = grid_index(grid, cell->pos) == door});
        }
    }
}

static void reach_from_lamp(const ReachSearch *search, int lamp_index)
{
    LampReaches *found = search->found;
    const Grid *grid = &found->doors_open;
    VisibleSet *visible = &search->lightmap->visible;
    Lamp *lamp = &found->lamps.items[lamp_index];
    int doors[DOORS_FOR_A_LAMP];
    int door_count = 0;
    visible_set_build(visible, grid, vec3_xy(lamp->position), lamp->radius);
    ARRAY_EACH(const VisibleCell, seen, &visible->cells) {
        const Cell *cell = grid_cell(grid, seen->pos);
        lamp->thin_shadows |= cell->shaped;
        if (cell_holds_light(grid, cell)) {
            add_reach(found, seen->pos,
                      (LampReach){.transform = seen->transform, .lamp = lamp_index, .dimmer = lamp->dimmer});
        }
        if (cell_is_door(cell) && fixture_hides_all(grid, cell) && door_count < DOORS_FOR_A_LAMP &&
            visible_set_find(visible, seen->pos, NULL) == seen) {
            doors[door_count++] = grid_index(grid, seen->pos);
        }
    }
    for (int i = 0; i < door_count; i++) {
        reach_through_door(search, lamp_index, doors[i]);
    }
}

LampReaches lamp_reaches_find(Lightmap *lightmap, const Map *map, Difficulty difficulty)
{
    const size_t cells = (size_t)grid_area(&map->grid);
    LampReaches found = {.first_reach = memory_make(cells, sizeof(int)), .doors_open = grid_copy(&map->grid)};
    const ReachSearch search = {&found, lightmap, memory_make(cells, sizeof(int))};
    gather_lamps(&found, lightmap, map, difficulty);
    ration_lamps(&found);
    ARRAY_PUSH(&found.reaches, (LampReach){0});
    for (int lamp = 0; lamp < found.lamps.count; lamp++) {
        reach_from_lamp(&search, lamp);
    }
    /* The search opened them one at a time. */
    ARRAY_EACH(const DoorDimmer, door, &lightmap->door_dimmers) {
        found.doors_open.cells[door->cell].slide = 1;
    }
    free(search.shared_dimmer);
    return found;
}

CellLamps lamp_reaches_of_cell(const LampReaches *found, CellPos pos)
{
    CellLamps lamps = {.count = 0};
    for (int number = found->first_reach[grid_index(&found->doors_open, pos)]; number != 0;
         number = found->reaches.items[number].next) {
        const LampReach *reach = &found->reaches.items[number];
        int at = lamps.count++;
        for (; at > 0 && lamps.reaches[at - 1]->dimmer > reach->dimmer; at--) {
            lamps.reaches[at] = lamps.reaches[at - 1];
        }
        lamps.reaches[at] = reach;
    }
    return lamps;
}

void lamp_reaches_free(LampReaches *found)
{
    ARRAY_FREE(&found->lamps);
    ARRAY_FREE(&found->reaches);
    free(found->first_reach);
    grid_free(&found->doors_open);
}
