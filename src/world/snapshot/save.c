#include "gloamgate/world/snapshot.h"

#include "snapshot/tables.h"

#include "gloamgate/base/hash.h"

#include <string.h>

/* Is handed each record of a world in turn, with the name of the list that it belongs in. */
typedef void Visitor(void *context, const char *list, const FieldTable *table, const void *record,
                     const void *blank);

static bool cells_differ(const Cell *a, const Cell *b)
{
    return a->floor != b->floor || a->ceiling != b->ceiling || a->slide != b->slide || a->skin != b->skin ||
           a->shape != b->shape || a->heading != b->heading || a->thrown != b->thrown;
}

static void visit_lists(const World *world, Visitor *visit, void *context)
{
    const Grid *grid = &world->grid;
    for (int index = 0; index < grid->width * grid->height; index++) {
        const uint8_t flags = world->cache->flags[index];
        if (flags || cells_differ(&grid->cells[index], &world->map->grid.cells[index])) {
            const CellRecord record = {grid_pos(grid, index), grid->cells[index], flags};
            visit(context, "cells", &snapshot_cell_table, &record, NULL);
        }
    }
    for (int link = 0; link < grid->link_count; link++) {
        if (grid->links[link].open != world->map->grid.links[link].open) {
            visit(context, "links", &snapshot_link_table, &(LinkRecord){link, grid->links[link].open}, NULL);
        }
    }
    for (int slot = 0; slot < TEMPORARY_PORTAL_LIMIT; slot++) {
        if (world->temporary_portals[slot].open) {
            visit(context, "temporary_portals", &snapshot_portal_table,
                  &(PortalRecord){slot, world->temporary_portals[slot]}, NULL);
        }
    }
    ARRAY_EACH(const Mover, mover, &world->movers) {
        visit(context, "movers", &snapshot_mover_table, mover, NULL);
    }
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        if (world->things[thing_id].present) {
            const ThingRecord record = {thing_id, world->things[thing_id]};
            visit(context, "things", &snapshot_thing_table, &record, &snapshot_blank_thing);
        }
    }
}

typedef struct Saving {
    FieldWriter writer;
    Json *object;
} Saving;

static const char *name_of(const void *context, int section, int id)
{
    return catalogue_name(context, (Section)section, id);
}

static void save_record(void *context, const char *name, const FieldTable *table, const void *record,
                        const void *blank)
{
    Saving *saving = context;
    Json *list = cJSON_GetObjectItemCaseSensitive(saving->object, name);
    list = list ? list : json_add_list(saving->object, name);
    fields_write(&saving->writer, table, record, blank, json_add_object(list, NULL));
}

Json *world_save(const World *world, Json *object)
{
    Saving saving = {{&world->map->catalogue, name_of}, object};
    fields_write(&saving.writer, &snapshot_world_table, world, NULL, json_add_object(object, "state"));
    visit_lists(world, save_record, &saving);
    return object;
}

typedef struct Hashing {
    const Catalogue *catalogue;
    uint64_t hash;
} Hashing;

/* FNV-1a over the fields alone, so padding and what is only for drawing do not count. A kind counts by its
 * name, which does not depend on what else is in the catalogue. */
static void hash_fields(Hashing *hashing, const FieldTable *table, const unsigned char *record)
{
    for (const Field *field = table->fields; field < table->fields + table->count; field++) {
        const void *member = record + field->offset;
        if (field->type == FIELD_STRUCT) {
            hash_fields(hashing, field->table, member);
        } else if (field->type == FIELD_REFERENCE) {
            const char *name = name_of(hashing->catalogue, field->section, *(const int *)member);
            hashing->hash = hash_bytes(hashing->hash, name, strlen(name) + 1);
        } else {
            hashing->hash =
                hash_bytes(hashing->hash, member, field->size * (size_t)max_int(field->capacity, 1));
        }
    }
}

static void hash_record(void *context, const char *name, const FieldTable *table, const void *record,
                        const void *blank)
{
    (void)name;
    (void)blank;
    hash_fields(context, table, record);
}

uint64_t world_hash(const World *world)
{
    Hashing hashing = {&world->map->catalogue, HASH_START};
    hash_fields(&hashing, &snapshot_world_table, (const unsigned char *)world);
    visit_lists(world, hash_record, &hashing);
    return hashing.hash;
}
