/* Hands the properties of a layer or a group to those of its cells, things and portals that they suit. */
#include "tiled.h"

#include "format1/reader.h"

static bool is_portal_key(const char *key)
{
    return fields_find(&portal_table, key) || text_same(key, "side") || text_same(key, "storey") ||
           text_same(key, "to");
}

static bool suits_thing(const Tiled *tiled, const Json *thing, const char *key)
{
    static const char *const own[] = {"type", "x", "y", NULL};
    const char *type = tiled_text(thing, "type");
    if (text_same(type, "portal")) {
        return is_portal_key(key);
    }
    if (!fields_find(&thing_table, key) || text_is_among(key, own)) {
        return false;
    }
    const Catalogue *catalogue = &tiled->source->map->catalogue;
    const int kind = catalogue_find(catalogue, SECTION_THINGS, type);
    /* The map's own kinds are not read yet. The reader of format 1 refuses a key that does not suit one. */
    return !kind || !thing_key_misfit(key, catalogue->things.items[kind].role);
}

/* Whether a tag would have something to work. */
static bool moves(const Json *keys)
{
    return tiled_has(keys, "door") || tiled_has(keys, "lift") || tiled_has(keys, "push");
}

/* Each copy of a property has the stamp of the layer or group that it was typed on. */
static MemoKey memo_of(MemoKind kind, const Json *member)
{
    return (MemoKey){kind, {(uint32_t)member->valueint}};
}

void tiled_add_layer_keys(Tiled *tiled, const LayerRole *role, Json *cell, Json *thing)
{
    Json *for_cell = json_add_object(NULL, NULL);
    Json *for_thing = json_add_object(NULL, NULL);
    JSON_EACH(member, role->keys) {
        const char *key = member->string;
        /* A tile's "solid" is how other programs say that it is a wall. */
        const bool of_cell = fields_find(&cell_table, key) || text_same(key, "solid");
        const bool unknown = !of_cell && !fields_find(&thing_table, key) && !is_portal_key(key);
        const bool to_thing = thing && (suits_thing(tiled, thing, key) || (unknown && !cell));
        const bool to_cell = cell && (of_cell || unknown) && (!to_thing || moves(cell) || moves(role->keys));
        if (to_thing) {
            json_add_copy(for_thing, key, member);
        }
        if (to_cell) {
            json_add_copy(for_cell, key, member);
        } else if (!to_thing) {
            tiled_afford_json(tiled, member);
        }
        const MemoKey memo = memo_of(to_thing || to_cell ? MEMO_TAKEN : MEMO_PASSED_OVER, member);
        if (!tiled_recall(tiled, memo)) {
            tiled_remember(tiled, memo, 1);
        }
    }
    tiled_merge(tiled, thing, for_thing);
    tiled_merge(tiled, cell, for_cell);
    json_free(for_cell);
    json_free(for_thing);
}

void tiled_warn_of_idle_keys(Tiled *tiled, const LayerRole *role)
{
    JSON_EACH(member, role->keys) {
        const TiledOrigin origin = tiled_origin_of(tiled->source, member);
        if (origin.layer == role->layer->json && tiled_recall(tiled, memo_of(MEMO_PASSED_OVER, member)) &&
            !tiled_recall(tiled, memo_of(MEMO_TAKEN, member))) {
            tiled->foreign_names = true;
            tiled_report(tiled->source, SEVERITY_WARNING, origin,
                         "the property \"%s\" suits none of the layer's tiles and objects, and is left out",
                         member->string);
        }
    }
}
