/* Placing, moving and turning things. */
#include "internal.h"

#include <math.h>

/* Things land on quarters of a cell, and no nearer to a wall or a step than the cell's middle. */
#define SNAP 0.25F

static float snapped(float value)
{
    return roundf(value / SNAP) * SNAP;
}

static Vec2 clear_of_walls(const Grid *grid, CellPos pos, Vec2 point)
{
    Box room = cell_box(pos);
    room.high = vec2_sub(room.high, (Vec2){SNAP, SNAP});
    const Vec2 centre = cell_pos_centre(pos);
    const float floor = grid_cell(grid, pos)->floor;
    for (Side side = SIDE_EAST; side < SIDE_COUNT; side++) {
        const Cell *next = grid_cell(grid, cell_pos_step(pos, side));
        const Vec2 outward = side_direction(side);
        const float beyond = vec2_dot(vec2_sub(point, centre), outward);
        if (beyond > 0 && (next->shape != SHAPE_OPEN || next->floor != floor)) {
            point = vec2_along(point, outward, -beyond);
        }
    }
    return (Vec2){clamp_float(snapped(point.x), room.low.x, room.high.x),
                  clamp_float(snapped(point.y), room.low.y, room.high.y)};
}

static Json *place_keys(const Grid *grid, CellPos pos, Vec2 point, int storey)
{
    const Vec2 position = clear_of_walls(grid, pos, point);
    Json *keys = json_add_object(NULL, NULL);
    json_add_float(keys, "x", position.x);
    json_add_float(keys, "y", position.y);
    if (storey > 0) {
        json_add_number(keys, "storey", storey);
    } else {
        json_add_literal(keys, "storey", "null");
    }
    return keys;
}

static bool finish_with_thing(EditState *state, int thing, const char *done)
{
    const bool changed = edit_finish(state, "%s", done);
    if (changed) {
        state->selection = (Selection){SELECTED_THING, .index = level_text_thing_after(state->text, thing)};
    }
    return changed;
}

bool edit_place_thing(EditState *state, const Aim *aim)
{
    const Map *map = level_text_map(state->text);
    if (cell_is_wall(grid_cell(&map->grid, aim->open.pos))) {
        return edit_refuse(state, "Point at a floor.");
    }
    const KindId kind = catalogue_find(&map->catalogue, SECTION_THINGS, state->brush.thing);
    const Role role = map->catalogue.things.items[kind].role;
    Json *keys = json_add_object(NULL, NULL);
    json_add_text(keys, "type", state->brush.thing);
    Json *place = place_keys(&map->grid, aim->open.pos, vec3_xy(aim->point), aim->open.storey);
    JSON_EACH(key, place) {
        if (role == ROLE_PLAYER || !cJSON_IsNull(key)) {
            json_add_copy(keys, key->string, key);
        }
    }
    json_free(place);
    if (role == ROLE_PLAYER || role == ROLE_MONSTER) {
        /* The player looks the way that the maker does, and a monster looks back. */
        json_add_text(keys, "angle",
                      side_names[role == ROLE_PLAYER ? aim->heading : side_opposite(aim->heading)]);
    } else if (role == ROLE_SCENERY) {
        json_add_text(keys, "image", state->brush.texture);
    }
    state->gesture = level_text_new_gesture(state->text);
    level_text_begin(state->text, "place", state->gesture);
    int thing = map->player;
    if (role == ROLE_PLAYER) {
        level_text_set_thing(state->text, thing, keys);
    } else {
        thing = level_text_add_thing(state->text, keys);
    }
    json_free(keys);
    return finish_with_thing(state, thing,
                             role == ROLE_PLAYER ? "Moved the start."
                                                 : "Placed. R turns it, and Delete removes it.");
}

static bool change_thing(EditState *state, int thing, Json *keys, const char *label, bool merge)
{
    if (!merge || state->gesture == 0) {
        state->gesture = level_text_new_gesture(state->text);
    }
    level_text_begin(state->text, label, state->gesture);
    level_text_set_thing(state->text, thing, keys);
    json_free(keys);
    const StatusLine before = state->status;
    const bool changed = finish_with_thing(state, thing, "");
    if (!state->status.refusal) {
        state->status = before;
    }
    return changed;
}

bool edit_move_thing(EditState *state, int thing, Vec2 position, int storey, bool merge)
{
    const CellPos pos = cell_pos_at(position);
    return !cell_is_wall(grid_cell(edit_grid(state), pos)) &&
           change_thing(state, thing, place_keys(edit_grid(state), pos, position, storey), "move", merge);
}

bool edit_turn_thing(EditState *state, int thing, float angle, bool merge)
{
    const int degrees = ((int)lroundf(angle) % 360 + 360) % 360;
    Json *keys = json_add_object(NULL, NULL);
    if (degrees % 90 == 0) {
        json_add_text(keys, "angle", side_names[degrees / 90]);
    } else {
        json_add_number(keys, "angle", degrees);
    }
    return change_thing(state, thing, keys, "turn", merge);
}

bool edit_raise_thing(EditState *state, int thing, int steps)
{
    const Map *map = level_text_map(state->text);
    const Placement *placement = &map->things.items[thing];
    const Role role = placement_kind(map, placement)->role;
    if (role != ROLE_LIGHT && role != ROLE_SCENERY) {
        return edit_raise_surface(
            state, &(Aim){SURFACE_FLOOR, cell_pos_at(placement->position), .storey = placement->storey},
            steps);
    }
    double z = role == ROLE_LIGHT ? placement->light.z : 0;
    json_number(json_get(level_text_thing(state->text, thing), "z"), &z);
    Json *keys = json_add_object(NULL, NULL);
    json_add_float(keys, "z", (float)(z + steps * HEIGHT_STEP));
    return change_thing(state, thing, keys, steps > 0 ? "raise" : "lower", false);
}
