/* Growing and cropping the grid, and moving all that is placed on it. */
#include "draft.h"

/* The sum is made of the decimals that are written, so that 2.3 moves to 12.3 and back to 2.3. */
static void shift_point(Json *point, CellPos shift)
{
    const double grain = 1e6;
    if (cJSON_IsObject(point) && shift.x != 0) {
        tree_set_number(point, "x", round((tree_number(point, "x", 0) + shift.x) * grain) / grain);
    }
    if (cJSON_IsObject(point) && shift.y != 0) {
        tree_set_number(point, "y", round((tree_number(point, "y", 0) + shift.y) * grain) / grain);
    }
}

/* `kept` is the new grid in the old one's coordinates. */
static void crop_things(LevelDraft *draft, CellRect kept)
{
    for (int i = 0; i < draft->things.count; i++) {
        ThingDraft *thing = &draft->things.items[i];
        const Vec2 position = {(float)tree_number(thing->keys, "x", 0),
                               (float)tree_number(thing->keys, "y", 0)};
        if (!thing->keys) {
            continue;
        }
        Json *keys = tree_copy(thing->keys);
        shift_point(keys, (CellPos){-kept.x, -kept.y});
        const Json *moved = pool_keep(draft->pool, keys);
        const bool stays = position.x >= (float)kept.x && position.x < (float)(kept.x + kept.width) &&
                           position.y >= (float)kept.y && position.y < (float)(kept.y + kept.height);
        draft_change_thing(draft, i, stays ? moved : NULL);
        /* A character moves or goes with its row. */
        thing->home = stays ? thing->home : HOME_NONE;
        thing->cell = (CellPos){thing->cell.x - kept.x, thing->cell.y - kept.y};
        thing->changed = false;
    }
}

/* An end extends to the right of someone who leaves through `a`, and so to the left of one who leaves through
 * `b`. */
static bool end_stays(const Json *portal, const char *key, int quarters_right, CellRect kept)
{
    const Json *end = json_get(portal, key);
    const char *name = json_text(json_get(end, "side"));
    Side side = 0;
    while (side < SIDE_NORTH && name && !text_same(name, side_names[side])) {
        side++;
    }
    const Vec2 first = {(float)tree_number(end, "x", 0), (float)tree_number(end, "y", 0)};
    const Vec2 last = vec2_along(first, side_direction(side_turn(side, quarters_right)),
                                 (float)tree_number(portal, "width", 1) - 1);
    return cell_rect_contains(kept, cell_pos_at(first)) && cell_rect_contains(kept, cell_pos_at(last));
}

static void crop_portals(LevelDraft *draft, CellRect kept)
{
    for (int i = 0; i < draft->portals.count; i++) {
        const Json *old = draft->portals.items[i].keys;
        if (old && end_stays(old, "a", 1, kept) && end_stays(old, "b", -1, kept)) {
            Json *keys = tree_copy(old);
            shift_point(tree_get(keys, "a"), (CellPos){-kept.x, -kept.y});
            shift_point(tree_get(keys, "b"), (CellPos){-kept.x, -kept.y});
            draft_change_portal(draft, i, pool_keep(draft->pool, keys));
        } else if (old) {
            draft_change_portal(draft, i, NULL);
        }
    }
}

static void crop_areas(LevelDraft *draft, CellRect kept)
{
    ARRAY_EACH(AreaDraft, area, &draft->areas) {
        const CellRect rect = area->rect;
        const CellPos low = {max_int(rect.x - kept.x, 0), max_int(rect.y - kept.y, 0)};
        const CellPos high = {min_int(rect.x + rect.width - kept.x, kept.width),
                              min_int(rect.y + rect.height - kept.y, kept.height)};
        if (high.x > low.x && high.y > low.y) {
            area_set_rect(area, (CellRect){low.x, low.y, high.x - low.x, high.y - low.y});
            shift_point(tree_get(area->json, "ring"), (CellPos){-kept.x, -kept.y});
        } else {
            tree_remove(tree_get(draft->level, "areas"), area->json);
        }
    }
}

/* "#", unless the level has given that another shape, or writes its plain walls as "1". */
static uint32_t wall_symbol(LevelDraft *draft)
{
    Pool *pool = draft->pool;
    EntryDraft *usual = legend_entry(draft, '#');
    if (usual->uses > 0 && effect_is_solid(layers_effect(pool, usual->stack))) {
        return usual->symbol;
    }
    const Json *keys = pool_keep(pool, json_add_literal(NULL, NULL, "{\"wall\": true}"));
    const Meaning plain = {layers_effect(pool, layers_add(pool, draft->start, keys)), NULL, 0};
    const EntryDraft *found = legend_find(draft, plain, NULL);
    return (found ? found : legend_provide(draft, plain, usual, 0))->symbol;
}

void draft_resize(LevelDraft *draft, GridMargins margins)
{
    int *cells = margins.cells;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        cells[side] = clamp_int(cells[side], -2 * MAP_SIZE_LIMIT, 2 * MAP_SIZE_LIMIT);
    }
    const CellRect old = {cells[SIDE_WEST], cells[SIDE_NORTH], draft->width, draft->height};
    const CellRect kept = {-old.x, -old.y, old.x + old.width + cells[SIDE_EAST],
                           old.y + old.height + cells[SIDE_SOUTH]};
    if (min_int(kept.width, kept.height) < 1 || max_int(kept.width, kept.height) > MAP_SIZE_LIMIT) {
        draft_refuse(draft, "the grid would be %dx%d cells; it can be from 1x1 to %dx%d", kept.width,
                     kept.height, MAP_SIZE_LIMIT, MAP_SIZE_LIMIT);
        return;
    }
    draft_write(draft);
    crop_things(draft, kept);
    crop_portals(draft, kept);
    crop_areas(draft, kept);
    JSON_EACH(entry, json_get(draft->level, "legend")) {
        shift_point(tree_get((Json *)entry, "ring"), (CellPos){old.x, old.y});
    }
    legend_load(draft);
    legend_count(draft);
    const uint32_t wall = wall_symbol(draft);

    rows_resize(draft, margins);
    for (int i = 0; i < draft_area(draft); i++) {
        if (!cell_rect_contains(old, draft_pos(draft, i))) {
            rows_put(draft, ROWS_GRID, draft_pos(draft, i), wall);
        }
    }
    free(draft->cells);
    draft->cells = memory_make((size_t)draft_area(draft), sizeof *draft->cells);
    draft->shift = (CellPos){draft->shift.x + old.x, draft->shift.y + old.y};
    areas_load(draft);
    areas_prune(draft, true);
}
