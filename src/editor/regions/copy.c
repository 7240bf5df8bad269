/* Takes a region out of the level's text. */
#include "members.h"
#include "region.h"
#include "transform.h"

/* What the level's defaults point some way must turn with the cell, so the copy says it itself. */
static Json *own_keys(LevelText *text, CellPos pos)
{
    Json *keys = json_add_copy(NULL, NULL, level_text_cell(text, pos));
    const Json *defaults = json_get(level_text_level(text), "defaults");
    for (const char *const *key = directed_cell_keys; *key; key++) {
        const Json *usual = json_get(defaults, *key);
        const bool directed =
            json_first(usual) || (usual && (text_same(*key, "slides") || text_same(*key, "corner")));
        const Json *value = directed ? json_get(level_text_cell_in_effect(text, pos), *key) : NULL;
        if (value) {
            member_put(keys, *key, json_add_copy(NULL, NULL, value));
        }
    }
    return keys;
}

static void copy_cells(Region *region, LevelText *text)
{
    const Grid *grid = &level_text_map(text)->grid;
    const int area = region->rect.width * region->rect.height;
    ARRAY(const void *) originals = {0}; /* of the kinds' keys */
    region->cells = memory_make((size_t)area, sizeof *region->cells);
    for (int i = 0; i < area; i++) {
        const CellPos pos = cell_rect_pos(region->rect, i);
        const Cell *cell = grid_cell(grid, pos);
        const CellStyle *style = grid_style(grid, cell);
        const int mechanism = style->lift.start || style->on_enter ? style->entry + 1 : 0;
        const Json *keys = level_text_cell(text, pos);
        int kind = 0;
        while (kind < originals.count &&
               (originals.items[kind] != keys || region->kinds.items[kind].mechanism != mechanism)) {
            kind++;
        }
        if (kind == originals.count) {
            ARRAY_PUSH(&originals, keys);
            ARRAY_PUSH(&region->kinds,
                       (RegionCell){own_keys(text, pos), (Shape)cell->shape, .mechanism = mechanism});
        }
        region->cells[i] = kind;
    }
    ARRAY_FREE(&originals);
}

static bool have_same_value(const RegionCell *a, const RegionCell *b, const char *key)
{
    const Json *one = json_get(a->keys, key), *other = json_get(b->keys, key);
    return one == other || cJSON_Compare(one, other, false);
}

/* Once the cells are written one by one, only their keys say which of them work together. */
static bool keys_mislead(const RegionCell *a, const RegionCell *b)
{
    return a->mechanism == b->mechanism
               ? a != b
               : b->mechanism && have_same_value(a, b, "lift") && have_same_value(a, b, "trigger");
}

static void find_needed_groups(Region *region)
{
    for (int i = 0; i < region->rect.width * region->rect.height; i++) {
        const RegionCell *own = &region->kinds.items[region->cells[i]];
        for (Side side = 0; side < SIDE_COUNT && own->mechanism && !own->needs_group; side++) {
            const CellPos next = cell_pos_step(cell_rect_pos(region->rect, i), side);
            if (cell_rect_contains(region->rect, next) && keys_mislead(own, region_cell(region, next))) {
                ARRAY_EACH(RegionCell, kind, &region->kinds) {
                    kind->needs_group |= kind->mechanism == own->mechanism;
                }
            }
        }
    }
}

Region region_copy(LevelText *text, CellRect rect)
{
    const Map *map = level_text_map(text);
    Region region = {.rect = rect, .things = json_add_list(NULL, NULL), .portals = json_add_list(NULL, NULL)};
    copy_cells(&region, text);
    find_needed_groups(&region);
    for (int i = 0; i < map->things.count; i++) {
        if (i != map->player && cell_rect_contains(rect, cell_pos_at(map->things.items[i].position))) {
            json_add_copy(region.things, NULL, level_text_thing(text, i));
        }
    }
    for (int i = 0; i < map->portals.count; i++) {
        const Json *portal = level_text_portal(text, i);
        if (cell_rect_covers(rect, portal_end_cells(portal, "a")) &&
            cell_rect_covers(rect, portal_end_cells(portal, "b"))) {
            json_add_copy(region.portals, NULL, portal);
        }
    }
    return region;
}

void region_free(Region *region)
{
    ARRAY_EACH(RegionCell, kind, &region->kinds) {
        json_free(kind->keys);
    }
    ARRAY_FREE(&region->kinds);
    free(region->cells);
    json_free(region->things);
    json_free(region->portals);
    *region = (Region){0};
}
