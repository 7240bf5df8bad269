/* Which edit a click or a drag makes. */
#include "internal.h"
#include "regions/tags.h"

static void select_aimed(EditState *state, const Aim *aim)
{
    const int portal = aim->surface == SURFACE_PORTAL ? aimed_portal(state, aim) : -1;
    state->selection = aim->thing != NO_AIMED_THING ? (Selection){SELECTED_THING, .index = aim->thing}
                       : portal >= 0                ? (Selection){SELECTED_PORTAL, .index = portal}
                       : grid_contains(edit_grid(state), aim->cell) && aim->surface != SURFACE_NONE
                           ? (Selection){SELECTED_CELLS, .cells = one_cell(aim->cell)}
                           : (Selection){.type = SELECTED_LEVEL};
}

bool tool_click(EditState *state, const Aim *aim)
{
    if (aim->surface == SURFACE_NONE && state->tool != TOOL_SELECT) {
        return edit_refuse(state, "Point at a floor, a wall or a ceiling.");
    }
    switch (state->tool) {
    case TOOL_DIG:
        return aim->surface == SURFACE_PANEL ? edit_remove(state, aim) : edit_dig_at(state, aim);
    case TOOL_WALL:
        return edit_fill(state, one_cell(aim->surface == SURFACE_WALL ? aim->open.pos : aim->cell),
                         aim->cell);
    case TOOL_PAINT:
        return edit_paint(state, aim);
    case TOOL_SHAPE:
    case TOOL_DOOR:
    case TOOL_SPECIAL:
        return edit_stamp(state, one_cell(aim->cell), aim);
    case TOOL_THING:
        return edit_place_thing(state, aim);
    case TOOL_PORTAL:
        return edit_join_portal(state, aim);
    case TOOL_LINK:
        return edit_link(state, aim);
    default:
        select_aimed(state, aim);
        return false;
    }
}

bool tool_drags(Tool tool)
{
    return tool != TOOL_SELECT && tool != TOOL_THING && tool != TOOL_PORTAL && tool != TOOL_LINK;
}

bool tool_drag(EditState *state, CellRect cells, Side heading)
{
    const CellPos corner = {cells.x, cells.y}, room = edit_room_near(state, cells);
    switch (state->tool) {
    case TOOL_DIG:
        return edit_dig(state, cells, room);
    case TOOL_WALL:
        return edit_fill(state, cells, corner);
    case TOOL_PAINT:
        return edit_paint_cells(state, cells);
    default:
        return tool_drags(state->tool) &&
               edit_stamp(state, cells,
                          &(Aim){SURFACE_FLOOR, corner, .open = {room, 0}, .heading = heading,
                                 .point = vec3_make(cell_pos_corner(corner), 0), .thing = NO_AIMED_THING});
    }
}

/* The first of these lists that a cell has any key of is what Delete takes from it. */
static const char *const removable[] = {
    "{\"switch\": null, \"trigger\": null, \"exit\": null, \"secret\": null, \"push\": null, \"mirror\": "
    "null,"
    " \"portal_stone\": null, \"lift\": null, \"damage\": null, \"decal\": null}",
    "{\"door\": null, \"window\": null}",
    "{\"slabs\": null}",
    ("{\"corner\": null, \"curve\": null, \"round\": null, \"ring\": null, \"floor_slope\": null,"
     " \"ceiling_slope\": null, \"arch\": null}"),
};

bool edit_remove_feature(EditState *state, CellPos pos)
{
    const Json *cell = level_text_cell(state->text, pos);
    const CellStyle *style = grid_style(edit_grid(state), grid_cell(edit_grid(state), pos));
    for (int i = 0; i < COUNT_OF(removable); i++) {
        Json *keys = json_add_literal(NULL, NULL, removable[i]);
        const char *found = NULL;
        JSON_EACH(key, keys) {
            found = !found && json_get(cell, key->string) ? key->string : found;
        }
        if (found) {
            char name[BRUSH_NAME_SIZE];
            text_copy(name, sizeof name, found);
            if (i == 0 && (style->exit || style->lift.start || style->damage > 0)) {
                json_add_literal(keys, "floor", "null");
            } else if (i > 0 && style->filling == FILLING_WALL && !json_get(keys, "slabs")) {
                json_add_literal(keys, "wall", "null");
            }
            level_text_begin(state->text, "remove", 0);
            edit_set_cell(state, pos, keys);
            return edit_finish(state, "Removed the cell's \"%s\".", name);
        }
        json_free(keys);
    }
    return edit_refuse(state, "There is nothing to remove there. The Dig tool takes walls away.");
}

static bool finish_removal(EditState *state, const char *what)
{
    tags_drop_loose(state->text, (CellPos){0}, (CellRect){0});
    state->selection = (Selection){.type = SELECTED_LEVEL};
    return edit_finish(state, "Removed the %s.", what);
}

bool edit_remove_portal(EditState *state, int portal)
{
    level_text_begin(state->text, "remove", 0);
    level_text_remove_portal(state->text, portal);
    return finish_removal(state, "portal");
}

bool edit_remove(EditState *state, const Aim *aim)
{
    const int portal = aim_is_level(aim) ? -1 : aimed_portal(state, aim);
    if (aim->thing == level_text_map(state->text)->player) {
        return edit_refuse(state, "A level needs its start. Move it with the Thing tool.");
    }
    if (aim->thing == NO_AIMED_THING && portal < 0) {
        return aim->surface != SURFACE_NONE && edit_remove_feature(state, aim->cell);
    }
    if (aim->thing == NO_AIMED_THING) {
        return edit_remove_portal(state, portal);
    }
    level_text_begin(state->text, "remove", 0);
    level_text_remove_thing(state->text, aim->thing);
    return finish_removal(state, "thing");
}
