/* The tools of two clicks: portals, and links from a switch to what it works. */
#include "internal.h"

int aimed_portal(const EditState *state, const Aim *aim)
{
    const Grid *grid = edit_grid(state);
    for (int i = 0; i < grid->link_count && aim->surface != SURFACE_NONE; i++) {
        const PortalLink *link = &grid->links[i];
        if (cell_pos_equal(link->from, aim->open.pos) && link->from_side == aim_edge(aim) &&
            (!link->one_storey || link->from_storey == aim->open.storey)) {
            return link->portal;
        }
    }
    return -1;
}

/* False on the first of two clicks. */
static bool take_first_click(EditState *state, const Aim *aim, Aim *first, const char *next)
{
    *first = state->first_click;
    if (first->surface == SURFACE_NONE) {
        state->first_click = *aim;
        status_tell(&state->status, "%s", next);
        return false;
    }
    state->first_click.surface = SURFACE_NONE;
    return true;
}

static void add_end(Json *portal, const char *key, const Aim *aim)
{
    Json *end = json_add_object(portal, key);
    json_add_number(end, "x", aim->open.pos.x);
    json_add_number(end, "y", aim->open.pos.y);
    json_add_text(end, "side", side_names[aim_edge(aim)]);
    if (aim->open.storey > 0) {
        json_add_number(end, "storey", aim->open.storey);
    }
}

bool edit_join_portal(EditState *state, const Aim *aim)
{
    if (cell_is_wall(grid_cell(edit_grid(state), aim->open.pos))) {
        return edit_refuse(state, "Point at the edge of an open cell.");
    }
    Aim first;
    if (!take_first_click(state, aim, &first, "Now click the edge that it leads to.")) {
        return false;
    }
    Json *portal = json_add_object(NULL, NULL);
    add_end(portal, "a", &first);
    add_end(portal, "b", aim);
    if (state->options[TOOL_PORTAL] == PORTAL_ONE_WAY) {
        json_add_bool(portal, "one_way", true);
    }
    level_text_begin(state->text, "portal", 0);
    const int index = level_text_add_portal(state->text, portal);
    json_free(portal);
    const bool joined = edit_finish(state, "Joined the two edges.");
    if (joined) {
        state->selection = (Selection){SELECTED_PORTAL, .index = index};
    }
    return joined;
}

static bool is_machine(const EditState *state, const Aim *aim)
{
    const Cell *cell = grid_cell(edit_grid(state), aim->cell);
    const CellStyle *style = grid_style(edit_grid(state), cell);
    return aim->thing == NO_AIMED_THING && (aim->surface == SURFACE_PORTAL || cell->shape == SHAPE_DOOR ||
                                            style->lift.start || style->push_cells);
}

static bool can_be_worked(const EditState *state, const Aim *aim)
{
    if (aim->thing == NO_AIMED_THING) {
        return is_machine(state, aim);
    }
    const Map *map = level_text_map(state->text);
    const Placement *thing = &map->things.items[aim->thing];
    return placement_kind(map, thing)->role == ROLE_MONSTER || thing->light.radius > 0;
}

/* Both leaves of a door, or all the cells of a lift. */
static void tag_cells(EditState *state, CellPos start, const Json *keys)
{
    const Grid *grid = edit_grid(state);
    ARRAY(CellPos) cells = {0};
    ARRAY_PUSH(&cells, start);
    for (int i = 0; i < cells.count; i++) {
        level_text_set_cell(state->text, cells.items[i], keys);
        for (Side side = SIDE_EAST; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(cells.items[i], side);
            bool is_new = grid_contains(grid, next) && !cell_is_wall(grid_cell(grid, next)) &&
                          grid_cell(grid, next)->shape == grid_cell(grid, start)->shape &&
                          grid_same_entry(grid, grid_cell(grid, next), grid_cell(grid, start));
            ARRAY_EACH(const CellPos, known, &cells) {
                is_new &= !cell_pos_equal(*known, next);
            }
            if (is_new) {
                ARRAY_PUSH(&cells, next);
            }
        }
    }
    ARRAY_FREE(&cells);
}

/* Gives what is aimed at a tag, unless it has one, and makes it wait for that. Returns the tag. */
static const char *tag_aimed(EditState *state, const Aim *aim)
{
    const Map *map = level_text_map(state->text);
    const Cell *cell = grid_cell(&map->grid, aim->cell);
    const Placement *thing = aim->thing == NO_AIMED_THING ? NULL : &map->things.items[aim->thing];
    const int portal = !thing && aim->surface == SURFACE_PORTAL ? aimed_portal(state, aim) : -1;
    const bool is_monster = thing && placement_kind(map, thing)->role == ROLE_MONSTER;
    const TagId old = thing         ? thing->tag
                      : portal >= 0 ? map->portals.items[portal].tag
                                    : grid_style(&map->grid, cell)->tag;
    if (old) {
        return map->tags.items[old];
    }
    const char *tag = level_text_fresh_tag(state->text, is_monster                  ? "ambush"
                                                        : thing                     ? "lamp"
                                                        : portal >= 0               ? "portal"
                                                        : cell->shape == SHAPE_DOOR ? "door"
                                                        : cell_is_wall(cell)        ? "wall"
                                                                                    : "lift");
    Json *keys = json_add_object(NULL, NULL);
    json_add_text(keys, "tag", tag);
    if (thing) {
        json_add_bool(keys, is_monster ? "asleep" : "off", true);
        level_text_set_thing(state->text, aim->thing, keys);
    } else if (portal >= 0) {
        json_add_bool(keys, "closed", true);
        level_text_set_portal(state->text, portal, keys);
    } else {
        json_add_literal(keys, "lock", "null");
        tag_cells(state, aim->cell, keys);
    }
    json_free(keys);
    return tag;
}

/* Adds a copy of the old action, which may be NULL, that also opens the tag. */
static void add_action(Json *keys, const char *key, const Json *old, const char *tag)
{
    Json *action = cJSON_IsObject(old) ? json_add_copy(keys, key, old) : json_add_object(keys, key);
    const Json *opened = json_get(old, "open");
    cJSON_DeleteItemFromObject(action, "open");
    if (!opened) {
        json_add_text(action, "open", tag);
        return;
    }
    Json *tags = json_add_list(action, "open");
    const bool is_list = cJSON_IsArray(opened);
    for (const Json *item = is_list ? json_first(opened) : opened; item; item = is_list ? item->next : NULL) {
        if (!json_text(item) || !text_same(json_text(item), tag)) {
            json_add_copy(tags, NULL, item);
        }
    }
    json_add_text(tags, NULL, tag);
}

static bool link(EditState *state, const Aim *source, const Aim *target)
{
    const bool is_thing = source->thing != NO_AIMED_THING;
    const char *key = is_thing ? "then" : source->surface == SURFACE_WALL ? "switch" : "trigger";
    const Json *old = json_get(is_thing ? level_text_thing(state->text, source->thing)
                                        : level_text_cell(state->text, source->cell),
                               key);
    if (cJSON_IsArray(old)) {
        return edit_refuse(state, "This has an action for each phase. Select it to change them.");
    }
    level_text_begin(state->text, "link", 0);
    Json *keys = json_add_object(NULL, NULL);
    add_action(keys, key, old, tag_aimed(state, target));
    if (is_thing) {
        level_text_set_thing(state->text, source->thing, keys);
    } else {
        if (source->open.storey > 0) {
            json_add_number(keys, "storey", source->open.storey);
        }
        level_text_set_cell(state->text, source->cell, keys);
    }
    json_free(keys);
    return edit_finish(state, "Linked. It opens when %s.",
                       is_thing                          ? "the thing is taken, lit or killed"
                       : source->surface == SURFACE_WALL ? "the switch is used"
                                                         : "the player steps there");
}

bool edit_link(EditState *state, const Aim *aim)
{
    Aim first;
    if (!take_first_click(state, aim, &first,
                          is_machine(state, aim)
                              ? "Now click the wall for its switch, or the floor for its trigger."
                              : "Now click the door, lift, portal, light or monster that it works.")) {
        return false;
    }
    const bool swapped = is_machine(state, &first) || !can_be_worked(state, aim);
    const Aim *source = swapped ? aim : &first, *target = swapped ? &first : aim;
    if (!can_be_worked(state, target) || is_machine(state, source)) {
        return edit_refuse(
            state,
            "A link joins a wall, a floor or a thing to a door, a lift, a portal, a light or a monster.");
    }
    return link(state, source, target);
}
