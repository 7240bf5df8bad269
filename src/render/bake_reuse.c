#include "bake_reuse.h"

#include <string.h>

const BakedRoom *reuse_find_room(const Lightmap *earlier, const Room *room)
{
    const CellPos pos = room->pos;
    if (!earlier || pos.x >= earlier->signature.width || pos.y >= earlier->signature.height) {
        return NULL;
    }
    const int id = room_id(room->inside, room->storey.number);
    const BakedRoom *baked = lightmap_room(earlier, pos.y * earlier->signature.width + pos.x, id);
    return baked->id == id ? baked : NULL;
}

static void *copy_into(Arena *arena, const void *source, size_t size)
{
    return memcpy(arena_make(arena, 1, size), source, size);
}

static LampShadow *copy_shadow(const BakedRoom *owner, const LampShadow *shadow, Arena *arena)
{
    return copy_into(arena, shadow, sizeof *shadow + (size_t)owner->sample_count);
}

static bool is_current(const BakedRoom *before, const GridChanges *changes, const Room *room)
{
    for (const LampShadow *shadow = before->shadows; shadow; shadow = shadow->next) {
        if (grid_changes_touch(changes, &shadow->footprint)) {
            return false;
        }
    }
    return !grid_changes_are_near(changes, room->grid, room->pos);
}

BakedRoom *reuse_room(const BakedRoom *before, const GridChanges *changes, const Room *room,
                      const CellLamps *lamps, uint64_t key, Arena *arena)
{
    if (!before || before->key != key || !is_current(before, changes, room)) {
        return NULL;
    }
    const size_t size = (size_t)before->sample_count * sizeof(LightSample);
    BakedRoom *baked = copy_into(arena, before, sizeof *before + size);

    /* The profiles belong to the map, and dimmers are numbered afresh by each bake. */
    baked->floor_profile = room->storey.floor.profile;
    baked->ceiling_profile = room->storey.ceiling.profile;
    for (const LightLayer **link = &baked->varying; *link;) {
        LightLayer *layer = copy_into(arena, *link, sizeof *layer);
        layer->samples = copy_into(arena, layer->samples, size);
        layer->dimmer =
            layer->dimmer >= DIMMER_LAMPS ? lamps->reaches[layer->first_lamp]->dimmer : layer->dimmer;
        *link = layer;
        link = &layer->next;
    }
    for (const LampShadow **link = &baked->shadows; *link;) {
        LampShadow *shadow = copy_shadow(before, *link, arena);
        *link = shadow;
        link = &shadow->next;
    }
    return baked;
}

LampShadow *reuse_shadow(const BakedRoom *before, const GridChanges *changes, uint64_t key, Arena *arena)
{
    for (const LampShadow *shadow = before ? before->shadows : NULL; shadow; shadow = shadow->next) {
        if (shadow->key == key) {
            return grid_changes_touch(changes, &shadow->footprint) ? NULL
                                                                   : copy_shadow(before, shadow, arena);
        }
    }
    return NULL;
}
