#include "allocate.h"
#include "gloamgate/world/snapshot.h"

#include "player/lantern.h"
#include "player/player.h"
#include "snapshot/tables.h"
#include "temporary_portals.h"
#include "things.h"

typedef struct Loading {
    World *world;
    const Catalogue *catalogue;
    FieldReader reader;
} Loading;

static int find_kind(const FieldReader *reader, int section, const Json *name)
{
    const Loading *loading = reader->context;
    const int id = catalogue_find(loading->catalogue, (Section)section, name->valuestring);
    if (!id) {
        json_error(reader->file, name, "the save names \"%s\", which the catalogue does not have",
                   name->valuestring);
    }
    return id;
}

static bool require(const Loading *loading, const Json *value, bool holds, const char *fault)
{
    if (!holds) {
        json_error(loading->reader.file, value, "the saved world is damaged: %s", fault);
    }
    return holds;
}

static bool load_cell(Loading *loading, const Json *json)
{
    World *world = loading->world;
    CellRecord record = {0};
    if (!fields_read(&loading->reader, &snapshot_cell_table, json, &record) ||
        !require(loading, json, grid_contains(&world->grid, record.pos), "a cell lies outside the map") ||
        !require(loading, json, record.cell.skin < world->map->styles.count,
                 "a cell has a look that the map lacks")) {
        return false;
    }
    Cell *cell = world_edit_cell(world, record.pos);
    record.cell.style = cell->style;
    record.cell.linked = cell->linked;
    record.cell.shaped = cell->shaped;
    *cell = record.cell;
    world->cache->flags[grid_index(&world->grid, record.pos)] = record.flags;
    return true;
}

static bool load_link(Loading *loading, const Json *json)
{
    Grid *grid = &loading->world->grid;
    LinkRecord record = {0};
    if (!fields_read(&loading->reader, &snapshot_link_table, json, &record) ||
        !require(loading, json, record.link < grid->link_count, "it has a portal that the map lacks")) {
        return false;
    }
    grid->links[record.link].open = record.open;
    loading->world->changes.links = true;
    return true;
}

static bool load_portal(Loading *loading, const Json *json)
{
    PortalRecord record = {0};
    return fields_read(&loading->reader, &snapshot_portal_table, json, &record) &&
           require(loading, json, temporary_portal_restore(loading->world, record.slot, &record.portal),
                   "it has a portal where none can open");
}

static bool mover_fits_map(const Grid *grid, const Mover *mover)
{
    if (!grid_contains(grid, mover->home) || mover->progress > (float)mover->length) {
        return false;
    }
    const Cell *cell = grid_cell(grid, mover->home);
    if (mover->type == MOVER_PUSH_WALL) {
        const Vec2 end =
            vec2_along(cell_pos_centre(mover->home), side_direction(mover->heading), (float)mover->length);
        return grid_style(grid, cell)->push_cells > 0 && grid_contains(grid, cell_pos_at(end));
    }
    return mover->length == 1 &&
           (mover->type == MOVER_DOOR ? cell_is_door(cell) : grid_style(grid, cell)->lift.start != LIFT_NONE);
}

static bool load_mover(Loading *loading, const Json *json)
{
    Mover mover = {0};
    if (!fields_read(&loading->reader, &snapshot_mover_table, json, &mover) ||
        !require(loading, json, mover_fits_map(&loading->world->map->grid, &mover),
                 "it has a door, lift or push-wall that the map lacks")) {
        return false;
    }
    ARRAY_PUSH(&loading->world->movers, mover);
    return true;
}

/* Only a monster ever changes its kind, and then into another monster. */
static bool kind_suits_id(const World *world, const ThingRecord *record)
{
    const Role role = world_kind(world, &record->thing)->role;
    if (record->thing_id >= world->map->things.count) {
        return record->thing.kind && role != ROLE_PLAYER && role != ROLE_SCENERY;
    }
    const KindId placed = world->map->things.items[record->thing_id].kind;
    return record->thing.kind == placed ||
           (role == ROLE_MONSTER && world->map->catalogue.things.items[placed].role == ROLE_MONSTER);
}

static bool load_thing(Loading *loading, const Json *json)
{
    World *world = loading->world;
    ThingRecord record = snapshot_blank_thing;
    const Thing *thing = &record.thing;
    if (!fields_read(&loading->reader, &snapshot_thing_table, json, &record) ||
        !require(loading, json,
                 record.thing_id >= 0 && record.thing_id < world->thing_count &&
                     !world->things[record.thing_id].present,
                 "a thing's id is missing, taken or out of range") ||
        !require(loading, json, kind_suits_id(world, &record),
                 "a thing is not of the kind that the map has there") ||
        !require(loading, json, grid_contains(&world->grid, thing_cell(thing)),
                 "a thing lies outside the map") ||
        !require(loading, json, thing->owner < world->thing_count && thing->ai.target < world->thing_count,
                 "a thing refers to one that does not exist") ||
        !require(loading, json, record.thing_id != world->player.thing_id || !thing->active,
                 "the player is set to move alone")) {
        return false;
    }
    world->things[record.thing_id] = *thing;
    return true;
}

static bool load_list(Loading *loading, const Json *list, bool (*load)(Loading *, const Json *))
{
    if (!require(loading, list, !list || cJSON_IsArray(list), "this should be a list")) {
        return false;
    }
    JSON_EACH(item, list) {
        if (!load(loading, item)) {
            return false;
        }
    }
    return true;
}

static bool load_things(Loading *loading, const Json *list)
{
    World *world = loading->world;
    if (!load_list(loading, list, load_thing)) {
        return false;
    }
    /* From the last, so that each goes to the head of its cell's list however long that is. */
    for (int thing_id = world->thing_count - 1; thing_id >= 0; thing_id--) {
        if (world->things[thing_id].present) {
            thing_link(world, &world->things[thing_id]);
        }
    }
    return true;
}

static bool load_state(Loading *loading, const Map *map, const Json *object)
{
    World *world = loading->world;
    World state = {.player = {.thing_id = map->player, .portal_tick = LONG_AGO},
                   .chosen_difficulty = DIFFICULTY_COUNT};
    const Json *json = json_get(object, "state");
    if (!require(loading, object, json, "it has no \"state\"") ||
        !fields_read(&loading->reader, &snapshot_world_table, json, &state)) {
        return false;
    }
    if (state.chosen_difficulty == DIFFICULTY_COUNT) {
        state.chosen_difficulty = state.difficulty;
    }
    world_allocate(world, map, state.difficulty);
    if (!require(loading, json,
                 state.thing_count >= map->things.count && state.thing_count <= world->thing_capacity,
                 "its number of things does not suit the map") ||
        !require(loading, json,
                 max_int(max_int(state.music_action, state.ambience_action), state.sky_action) <
                     map->actions.count,
                 "it has music, an ambience or a sky that the map lacks")) {
        return false;
    }
    const World empty = *world;
    *world = state;
    world->map = map;
    world->grid = empty.grid;
    world->things = empty.things;
    world->thing_capacity = empty.thing_capacity;
    world->changes = empty.changes;
    world->cache = empty.cache;
    player_forget_motion(&world->player);
    return true;
}

bool world_load(World *world, const Map *map, const JsonFile *file, const Json *object)
{
    *world = (World){0};
    Loading loading = {world, &map->catalogue, {.file = file, .context = &loading, .find = find_kind}};
    return load_state(&loading, map, object) && load_list(&loading, json_get(object, "cells"), load_cell) &&
           load_list(&loading, json_get(object, "links"), load_link) &&
           load_list(&loading, json_get(object, "temporary_portals"), load_portal) &&
           require(&loading, object, lantern_restore(world), "the lantern's portal is where none can open") &&
           load_list(&loading, json_get(object, "movers"), load_mover) &&
           load_things(&loading, json_get(object, "things")) &&
           require(&loading, object, world_player_thing(world)->present, "it has no player");
}
