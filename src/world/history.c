#include "gloamgate/world/history.h"

#include "things.h"

#include <string.h>

/* The arrays that a world's state lies in. The World itself is an array of one. */
typedef enum StatePart {
    STATE_WORLD,
    STATE_THINGS,
    STATE_CELLS,
    STATE_FLAGS,
    STATE_LINKS,
    STATE_MOVERS,
    STATE_PARTS
} StatePart;

typedef struct StateArray {
    unsigned char *bytes;
    size_t item_size;
    int count;
} StateArray;

/* In the log it is followed by the old values of these bytes. */
typedef struct Overwrite {
    uint32_t offset;
    uint16_t size;
    uint16_t part; /* StatePart */
} Overwrite;

struct History {
    ARRAY(unsigned char) copies[STATE_PARTS]; /* as they were at the last tick */
    unsigned char *log;                       /* a ring of HISTORY_BYTES */
    /* Places in the log count every byte that was written, and wrap only when they are used. */
    uint64_t end;
    uint64_t starts[HISTORY_TICKS]; /* a ring too */
    int newest, oldest;             /* the ticks from `oldest` up to but not including `newest` */
};

static StateArray state_array(const World *world, StatePart part)
{
    const Grid *grid = &world->grid;
    const StateArray arrays[STATE_PARTS] = {
        [STATE_WORLD] = {(unsigned char *)world, sizeof *world, 1},
        [STATE_THINGS] = {(unsigned char *)world->things, sizeof(Thing), world->thing_count},
        [STATE_CELLS] = {(unsigned char *)grid->cells, sizeof(Cell), grid_area(grid)},
        [STATE_FLAGS] = {world->cache->flags, (size_t)grid->width, grid->height},
        [STATE_LINKS] = {(unsigned char *)grid->links, sizeof(PortalLink), grid->link_count},
        [STATE_MOVERS] = {(unsigned char *)world->movers.items, sizeof(Mover), world->movers.count},
    };
    return arrays[part];
}

/* Room for items that are new, which count as having been zero. */
static void grow_copy(History *history, StatePart part, size_t size)
{
    const int old = history->copies[part].count;
    if ((int)size > old) {
        ARRAY_RESERVE(&history->copies[part], (int)size);
        memset(history->copies[part].items + old, 0, size - (size_t)old);
        history->copies[part].count = (int)size;
    }
}

History *history_make(const World *world)
{
    History *history = memory_make(1, sizeof *history);
    history->log = memory_make(HISTORY_BYTES, 1);
    grow_copy(history, STATE_THINGS, (size_t)world->thing_capacity * sizeof(Thing));
    for (StatePart part = 0; part < STATE_PARTS; part++) {
        const StateArray array = state_array(world, part);
        if (array.count > 0) {
            grow_copy(history, part, (size_t)array.count * array.item_size);
            memcpy(history->copies[part].items, array.bytes, (size_t)array.count * array.item_size);
        }
    }
    return history;
}

void history_free(History *history)
{
    if (history) {
        for (StatePart part = 0; part < STATE_PARTS; part++) {
            ARRAY_FREE(&history->copies[part]);
        }
        free(history->log);
        free(history);
    }
}

static void log_write(History *history, const void *bytes, size_t size)
{
    const size_t at = history->end % HISTORY_BYTES;
    const size_t before_wrap = size < HISTORY_BYTES - at ? size : HISTORY_BYTES - at;
    memcpy(history->log + at, bytes, before_wrap);
    memcpy(history->log, (const unsigned char *)bytes + before_wrap, size - before_wrap);
    history->end += size;
}

static void log_read(const History *history, uint64_t *place, void *bytes, size_t size)
{
    const size_t at = *place % HISTORY_BYTES;
    const size_t before_wrap = size < HISTORY_BYTES - at ? size : HISTORY_BYTES - at;
    memcpy(bytes, history->log + at, before_wrap);
    memcpy((unsigned char *)bytes + before_wrap, history->log, size - before_wrap);
    *place += size;
}

/* Changes that are closer together than an Overwrite is long share one. */
static void record_item(History *history, StatePart part, const StateArray *array, int index)
{
    unsigned char *copy = history->copies[part].items;
    const size_t first = (size_t)index * array->item_size;
    const size_t end = first + array->item_size;
    if (memcmp(copy + first, array->bytes + first, array->item_size) == 0) {
        return;
    }
    for (size_t from = first; from < end; from++) {
        if (copy[from] != array->bytes[from]) {
            size_t last = from;
            for (size_t at = from; at < end && at <= last + sizeof(Overwrite); at++) {
                last = copy[at] != array->bytes[at] ? at : last;
            }
            const Overwrite overwrite = {(uint32_t)from, (uint16_t)(last + 1 - from), (uint16_t)part};
            log_write(history, &overwrite, sizeof overwrite);
            log_write(history, copy + from, overwrite.size);
            memcpy(copy + from, array->bytes + from, overwrite.size);
            from = last;
        }
    }
}

void history_record(History *history, const World *world)
{
    history->starts[history->newest++ % HISTORY_TICKS] = history->end;
    for (StatePart part = 0; part < STATE_PARTS; part++) {
        const StateArray array = state_array(world, part);
        grow_copy(history, part, (size_t)array.count * array.item_size);
        /* Cells are too many to compare, and a tick lists those that it changes. */
        const int count = part == STATE_CELLS ? world->changes.cells.count : array.count;
        for (int i = 0; i < count; i++) {
            record_item(history, part, &array, part == STATE_CELLS ? world->changes.cells.items[i] : i);
        }
    }
    history->oldest = max_int(history->oldest, history->newest - HISTORY_TICKS);
    while (history->oldest < history->newest &&
           history->end - history->starts[history->oldest % HISTORY_TICKS] > HISTORY_BYTES) {
        history->oldest++;
    }
}

int history_ticks(const History *history)
{
    return history->newest - history->oldest;
}

size_t history_size(const History *history)
{
    size_t size = sizeof *history + HISTORY_BYTES;
    for (StatePart part = 0; part < STATE_PARTS; part++) {
        size += (size_t)history->copies[part].capacity;
    }
    return size;
}

/* Puts the copies back by a tick, and lists the things and cells that this touches. */
static void undo_in_copies(History *history, World *world)
{
    const uint64_t start = history->starts[--history->newest % HISTORY_TICKS];
    for (uint64_t place = start; place < history->end;) {
        Overwrite overwrite;
        log_read(history, &place, &overwrite, sizeof overwrite);
        log_read(history, &place, history->copies[overwrite.part].items + overwrite.offset, overwrite.size);
        if (overwrite.part == STATE_THINGS) {
            thing_mark_changed(world, &world->things[overwrite.offset / sizeof(Thing)]);
        } else if (overwrite.part == STATE_CELLS) {
            ARRAY_PUSH(&world->changes.cells, (int)(overwrite.offset / sizeof(Cell)));
        }
    }
    history->end = start;
}

/* A thing that is listed stays so: its motion has still to be forgotten when play goes on. */
static void restore_things(const History *history, World *world)
{
    const Thing *copies = (const Thing *)(const void *)history->copies[STATE_THINGS].items;
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        if (copies[thing_id].listed) {
            thing_mark_changed(world, &world->things[thing_id]);
        }
    }
    ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
        thing_replace(world, &world->things[*thing_id], &copies[*thing_id]);
    }
}

static void restore_array(const History *history, World *world, StatePart part)
{
    const StateArray array = state_array(world, part);
    if (array.count > 0) {
        memcpy(array.bytes, history->copies[part].items, (size_t)array.count * array.item_size);
    }
}

/* All but the memory that it owns, which may have moved. */
static void restore_world(const History *history, World *world)
{
    const World now = *world;
    restore_array(history, world, STATE_WORLD);
    world->changes = now.changes;
    world->movers.items = now.movers.items;
    world->movers.capacity = now.movers.capacity;
    world->cache->route_tick = LONG_AGO; /* those routes were flooded in a future that is gone */
}

bool history_undo(History *history, World *world)
{
    if (history_ticks(history) == 0) {
        return false;
    }
    Changes *changes = &world->changes;
    ARRAY_EACH(const int, thing_id, &changes->thing_ids) {
        world->things[*thing_id].listed = false;
    }
    changes->thing_ids.count = changes->cells.count = 0;
    undo_in_copies(history, world);
    restore_things(history, world);
    ARRAY_EACH(const int, index, &changes->cells) {
        memcpy(&world->grid.cells[*index], history->copies[STATE_CELLS].items + (size_t)*index * sizeof(Cell),
               sizeof(Cell));
    }
    restore_world(history, world);
    restore_array(history, world, STATE_FLAGS);
    restore_array(history, world, STATE_LINKS);
    restore_array(history, world, STATE_MOVERS);
    changes->links = true;
    return true;
}
