/* Every part of a world that decides its future. Saving, loading and hashing all go by these tables, so they
 * cannot disagree. The ranges are those that the simulation can safely be handed. */
#ifndef GLOAMGATE_WORLD_SNAPSHOT_TABLES_H
#define GLOAMGATE_WORLD_SNAPSHOT_TABLES_H

#include "world_cache.h"

#include "gloamgate/base/fields.h"

typedef struct CellRecord {
    CellPos pos;
    Cell cell;
    uint8_t flags;
} CellRecord;

typedef struct ThingRecord {
    int thing_id;
    Thing thing;
} ThingRecord;

typedef struct LinkRecord {
    int link;
    bool open;
} LinkRecord;

typedef struct PortalRecord {
    int slot;
    TemporaryPortal portal;
} PortalRecord;

/* The first is for a World, the next for a Mover, and the rest for the records above. */
extern const FieldTable snapshot_world_table, snapshot_mover_table, snapshot_cell_table, snapshot_thing_table,
    snapshot_link_table, snapshot_portal_table;

/* What a thing's record holds where a save says nothing. */
extern const ThingRecord snapshot_blank_thing;

#endif
