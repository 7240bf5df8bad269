#include "allocate.h"

#include "machinery/region.h"

#include "gloamgate/world/lightning.h"

/* Room for missiles and summoned monsters, on top of an id for everything that can be dropped. */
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
    [CUE_PORTAL_OPEN] = "gate_open",
    [CUE_SECRET] = "secret",
    [CUE_LEVEL_END] = "level_end",
    [CUE_MESSAGE] = "message",
    [CUE_LANTERN_SPARK] = "lantern_spark",
    [CUE_LANTERN_FIZZLE] = "lantern_fizzle",
    [CUE_PORTAL_END_OPEN] = "portal_end_open",
    [CUE_WAYLAMP_LIGHT] = "waylamp_light",
    [CUE_PORTAL_APPEAR] = "portal_open",
    [CUE_PORTAL_VANISH] = "portal_close",
    [CUE_WARD_BREAK] = "shatter",
    [CUE_AEGIS_BLOCK] = "aegis_block",
    [CUE_POWER_END] = "power_end",
    [CUE_ARRIVAL] = "arrival",
    [CUE_WAYLAMP_SNUFF] = "waylamp_snuff",
    [CUE_WAVE_START] = "wave_start",
};

static void read_catalogue(WorldCache *cache, const Map *map)
{
    const Catalogue *catalogue = &map->catalogue;
    for (int cue = 0; cue < CUE_COUNT; cue++) {
        cache->cues[cue] = catalogue_find(catalogue, SECTION_SOUNDS, CUE_NAMES[cue]);
    }
    cache->thunder = map_thunder(map);
    cache->portal_flash = catalogue_find(catalogue, SECTION_SPRITES, "gate_flash");

    cache->rules = &catalogue->things.items[map->things.items[map->player].kind].rules;
}

typedef ARRAY(KindId) KindList;

static void list_kind(KindList *kinds, bool *listed, KindId id)
{
    if (id && !listed[id]) {
        listed[id] = true;
        ARRAY_PUSH(kinds, id);
    }
}

/* Those that are placed, in the map's order, then all that can come of them or of a weapon. The caller frees
 * the list. Nothing else in the catalogue may bear on a run. */
static KindList kinds_in_play(const Map *map)
{
    const Catalogue *catalogue = &map->catalogue;
    bool *listed = memory_make((size_t)catalogue->things.count, sizeof(bool));
    KindList kinds = {0};
    ARRAY_EACH(const Placement, placement, &map->things) {
        list_kind(&kinds, listed, placement->kind);
    }
    for (int i = 0; i < map->waves.monster_count; i++) {
        list_kind(&kinds, listed, map->waves.monsters[i].kind);
    }
    ARRAY_EACH(const WeaponKind, weapon, &catalogue->weapons) {
        list_kind(&kinds, listed, weapon->strike.missile);
    }
    for (int next = 0; next < kinds.count; next++) {
        const ThingKind *kind = &catalogue->things.items[kinds.items[next]];
        list_kind(&kinds, listed, kind->becomes);
        list_kind(&kinds, listed, kind->drops);
        for (int i = 0; i < kind->ai_params.attack_count; i++) {
            list_kind(&kinds, listed, kind->ai_params.attacks[i].strike.missile);
        }
    }
    free(listed);
    return kinds;
}

static void schedule_monsters(WorldCache *cache, const Map *map)
{
    cache->route_turn = memory_make((size_t)map->catalogue.things.count, sizeof(int));
    KindList kinds = kinds_in_play(map);
    int turns = 0;
    ARRAY_EACH(const KindId, id, &kinds) {
        const ThingKind *kind = &map->catalogue.things.items[*id];
        if (kind->role == ROLE_MONSTER) {
            cache->route_turn[*id] = turns++;
            cache->farthest_sight = max_float(cache->farthest_sight, kind->ai_params.sight);
        }
    }
    ARRAY_FREE(&kinds);
    cache->route_period = max_int(turns, SHORTEST_ROUTE_PERIOD);
    cache->route_tick = LONG_AGO;
}

static void index_arrivals(World *world)
{
    world->cache->next_arrival = memory_make((size_t)world->grid.link_count, sizeof(int));
    for (int i = 0; i < world->grid.link_count; i++) {
        CellCache *cell_cache = world_cell_cache(world, world->grid.links[i].to);
        world->cache->next_arrival[i] = cell_cache->first_arrival;
        cell_cache->first_arrival = i + 1;
    }
}

static int count_capacity(const Map *map)
{
    int capacity = map->things.count + SPAWN_ALLOWANCE;
    ARRAY_EACH(const Placement, placement, &map->things) {
        capacity += map->catalogue.things.items[placement->kind].drops != 0;
    }
    return capacity;
}

void world_allocate(World *world, const Map *map, Difficulty difficulty)
{
    const size_t cells = (size_t)map->grid.width * (size_t)map->grid.height;
    const int capacity = count_capacity(map);
    WorldCache *cache = memory_make(1, sizeof *cache);
    *world = (World){.map = map,
                     .grid = grid_copy(&map->grid),
                     .things = memory_make((size_t)capacity, sizeof(Thing)),
                     .thing_count = map->things.count,
                     .thing_capacity = capacity,
                     .player = {.thing_id = map->player},
                     .difficulty = difficulty,
                     .cache = cache};
    ARRAY_RESERVE(&world->changes.thing_ids, capacity);
    cache->flags = memory_make(cells, sizeof *cache->flags);
    cache->cells = memory_make(cells, sizeof *cache->cells);
    cache->active = memory_make((size_t)capacity / THINGS_PER_WORD + 1, sizeof *cache->active);
    cache->first_free = map->things.count;
    read_catalogue(cache, map);
    schedule_monsters(cache, map);
    index_arrivals(world);
    region_list(world, REGION_TAGGED, &cache->tagged);
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        if (placement_is_waylamp(map, &map->things.items[thing_id])) {
            ARRAY_PUSH(&cache->waylamps, thing_id);
        }
        if (placement_kind(map, &map->things.items[thing_id])->spawn_point) {
            ARRAY_PUSH(&cache->spawn_points, thing_id);
        }
    }
}

void world_free(World *world)
{
    WorldCache *cache = world->cache;
    if (cache) {
        free(cache->flags);
        free(cache->cells);
        free(cache->next_arrival);
        free(cache->active);
        free(cache->route_turn);
        ARRAY_FREE(&cache->tagged);
        ARRAY_FREE(&cache->waylamps);
        ARRAY_FREE(&cache->spawn_points);
        ARRAY_FREE(&cache->region);
        ARRAY_FREE(&cache->frontier);
        visible_set_free(&cache->visible);
        free(cache);
    }
    grid_free(&world->grid);
    free(world->things);
    ARRAY_FREE(&world->movers);
    ARRAY_FREE(&world->changes.thing_ids);
    ARRAY_FREE(&world->changes.cells);
    *world = (World){0};
}
