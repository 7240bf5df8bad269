#include "world_cache.h"

#include "machinery/region.h"

/* Room for missiles and summoned monsters, on top of a slot for everything that can be dropped. */
enum { SPAWN_ALLOWANCE = 2048, SHORTEST_ROUTE_PERIOD = 12 };

static const char *const CUE_NAMES[CUE_COUNT] = {
    [CUE_STEP] = "step",
    [CUE_JUMP] = "jump",
    [CUE_LAND] = "land",
    [CUE_DRY_FIRE] = "dry_fire",
    [CUE_WEAPON_RAISE] = "weapon_raise",
    [CUE_RICOCHET] = "ricochet",
    [CUE_SHIELD_BLOCK] = "shield_block",
    [CUE_DOOR_OPEN] = "door_open",
    [CUE_DOOR_CLOSE] = "door_close",
    [CUE_DOOR_LOCKED] = "door_locked",
    [CUE_PUSH_WALL] = "pushwall",
    [CUE_LIFT_START] = "lift_start",
    [CUE_LIFT_STOP] = "lift_stop",
    [CUE_SWITCH] = "switch",
    [CUE_GATE_OPEN] = "gate_open",
    [CUE_SECRET] = "secret",
    [CUE_LEVEL_END] = "level_end",
    [CUE_MESSAGE] = "message",
};

static void read_catalogue(Workings *workings, const Map *map, Difficulty difficulty)
{
    const Catalogue *catalogue = &map->catalogue;
    for (int cue = 0; cue < CUE_COUNT; cue++) {
        workings->cues[cue] = catalogue_find(catalogue, SECTION_SOUNDS, CUE_NAMES[cue]);
    }
    workings->bullet_puff = catalogue_find(catalogue, SECTION_SPRITES, "dust");
    workings->gate_flash = catalogue_find(catalogue, SECTION_SPRITES, "gate_flash");

    const PlayerRules *rules = &catalogue->things.items[map->things.items[map->player].kind].rules;
    const Handicap *const handicaps[DIFFICULTY_COUNT] = {&rules->easy, &rules->normal, &rules->hard};
    workings->rules = rules;
    workings->handicap = handicaps[difficulty];

    workings->route_turn = memory_make((size_t)catalogue->things.count, sizeof(int));
    int turns = 0;
    for (KindId id = 1; id < catalogue->things.count; id++) {
        const ThingKind *kind = &catalogue->things.items[id];
        if (kind->role == ROLE_MONSTER) {
            workings->route_turn[id] = turns++;
            workings->farthest_sight = max_float(workings->farthest_sight, kind->habits.sight);
        }
    }
    workings->route_period = max_int(turns, SHORTEST_ROUTE_PERIOD);
    workings->route_tick = LONG_AGO;
}

static void index_arrivals(World *world)
{
    world->workings->next_arrival = memory_make((size_t)world->grid.link_count, sizeof(int));
    for (int i = 0; i < world->grid.link_count; i++) {
        CellNote *note = workings_note(world, world->grid.links[i].to);
        world->workings->next_arrival[i] = note->first_arrival;
        note->first_arrival = i + 1;
    }
}

static int count_slots(const Map *map)
{
    int slots = map->things.count + SPAWN_ALLOWANCE;
    ARRAY_EACH(const Placement, placement, &map->things) {
        slots += map->catalogue.things.items[placement->kind].drops != 0;
    }
    return slots;
}

void workings_begin(World *world, const Map *map, Difficulty difficulty)
{
    const size_t cells = (size_t)map->grid.width * (size_t)map->grid.height;
    const int slots = count_slots(map);
    Workings *workings = memory_make(1, sizeof *workings);
    *world = (World){.map = map,
                     .grid = grid_copy(&map->grid),
                     .things = memory_make((size_t)slots, sizeof(Thing)),
                     .thing_count = map->things.count,
                     .thing_capacity = slots,
                     .player = {.slot = map->player},
                     .difficulty = difficulty,
                     .workings = workings};
    ARRAY_RESERVE(&world->changes.slots, slots);
    workings->marks = memory_make(cells, sizeof *workings->marks);
    workings->notes = memory_make(cells, sizeof *workings->notes);
    workings->active = memory_make((size_t)slots / SLOTS_PER_WORD + 1, sizeof *workings->active);
    workings->first_free = map->things.count;
    read_catalogue(workings, map, difficulty);
    index_arrivals(world);
    region_list(world, REGION_TAGGED, &workings->tagged);
}

void world_free(World *world)
{
    Workings *workings = world->workings;
    if (workings) {
        free(workings->marks);
        free(workings->notes);
        free(workings->next_arrival);
        free(workings->active);
        free(workings->route_turn);
        ARRAY_FREE(&workings->tagged);
        ARRAY_FREE(&workings->region);
        ARRAY_FREE(&workings->frontier);
        survey_free(&workings->survey);
        free(workings);
    }
    grid_free(&world->grid);
    free(world->things);
    ARRAY_FREE(&world->movers);
    ARRAY_FREE(&world->changes.slots);
    ARRAY_FREE(&world->changes.cells);
    *world = (World){0};
}
