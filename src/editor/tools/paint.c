/* Painting surfaces, and picking up their look. */
#include "internal.h"

#include <string.h>

/* Where a surface's texture is written. */
typedef struct TextureKey {
    const char *key;
    int slab; /* from the bottom; -1 for the cell's own keys */
} TextureKey;

static TextureKey texture_key(const Grid *grid, const Aim *aim)
{
    const Cell *cell = grid_cell(grid, aim->cell);
    const int overhead = aim->storey < cell_storey_count(grid, cell) - 1 ? aim->storey : -1;
    switch (aim->surface) {
    case SURFACE_CEILING:
        return (TextureKey){"ceiling", overhead};
    case SURFACE_WALL:
        return (TextureKey){"wall", -1};
    case SURFACE_RISER:
        return (TextureKey){"side", aim->storey - 1};
    case SURFACE_DROP:
        return (TextureKey){overhead < 0 ? "ceiling_side" : "side", overhead};
    case SURFACE_PANEL:
        return (TextureKey){cell->shape == SHAPE_DOOR ? "door" : "window", -1};
    default:
        return (TextureKey){"floor", aim->storey - 1};
    }
}

/* NULL if it has none that can be named. */
static const char *aimed_texture(EditState *state, const Aim *aim)
{
    const TextureKey place = texture_key(edit_grid(state), aim);
    const Json *cell = level_text_cell_in_effect(state->text, aim->cell);
    const Json *value = NULL;
    if (place.slab >= 0) {
        const Json *slabs = json_get(cell, "slabs");
        value =
            json_get(cJSON_IsArray(slabs) ? slab_from_bottom((Json *)slabs, place.slab) : slabs, place.key);
    }
    value = value ? value : json_get(cell, place.key);
    if (cJSON_IsObject(value)) {
        value = json_get(value, json_get(value, side_names[aim->face]) ? side_names[aim->face] : "all");
    }
    return json_text(value || aim->surface != SURFACE_DROP ? value : json_get(cell, "side"));
}

static void paint_surface(EditState *state, const Aim *aim, PaintOption option)
{
    const TextureKey place = texture_key(edit_grid(state), aim);
    const char *key = option == PAINT_DECAL ? "decal" : place.key;
    Json *keys = json_add_object(NULL, NULL), *holder = keys;
    if (option == PAINT_DECAL || (option == PAINT_FACE && aim->surface == SURFACE_WALL)) {
        holder = json_add_object(keys, key);
        key = side_names[aim->face];
    } else if (place.slab >= 0) {
        holder = slab_from_bottom(edit_copy_slabs(state, aim->cell, keys), place.slab);
        cJSON_DeleteItemFromObject(holder, key);
    }
    json_add_text(holder ? holder : keys, key, state->brush.texture);
    edit_set_cell(state, aim->cell, keys);
}

/* Marks the open cells of a room, which ends at walls, doors and windows. The caller frees the marks. */
static bool *find_room(const Grid *grid, CellPos start)
{
    bool *in_room = memory_make((size_t)grid_area(grid), sizeof *in_room);
    ARRAY(CellPos) queue = {0};
    ARRAY_PUSH(&queue, start);
    in_room[grid_index(grid, start)] = true;
    for (int i = 0; i < queue.count; i++) {
        for (Side side = SIDE_EAST; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(queue.items[i], side);
            if (grid_cell(grid, next)->shape == SHAPE_OPEN && !in_room[grid_index(grid, next)]) {
                in_room[grid_index(grid, next)] = true;
                ARRAY_PUSH(&queue, next);
            }
        }
    }
    ARRAY_FREE(&queue);
    return in_room;
}

static void paint_if_like(EditState *state, const Aim *aim, const char *texture, PaintOption option)
{
    const char *own = aimed_texture(state, aim);
    if (own && strcmp(own, texture) == 0) {
        paint_surface(state, aim, option);
    }
}

/* One that another room shares keeps its look on that side. */
static void paint_room_wall(EditState *state, Aim wall, const bool *in_room, const char *texture)
{
    const Grid *grid = edit_grid(state);
    bool faces_room[SIDE_COUNT] = {0}, is_shared = false;
    for (Side side = SIDE_EAST; side < SIDE_COUNT; side++) {
        const CellPos next = cell_pos_step(wall.cell, side);
        if (grid_cell(grid, next)->shape == SHAPE_OPEN) {
            faces_room[side] = in_room[grid_index(grid, next)];
            is_shared |= !faces_room[side];
        }
    }
    for (wall.face = SIDE_EAST; wall.face < SIDE_COUNT; wall.face++) {
        if (faces_room[wall.face]) {
            paint_if_like(state, &wall, texture, is_shared ? PAINT_FACE : PAINT_SURFACE);
        }
    }
}

static void paint_room(EditState *state, Aim aim, const char *texture)
{
    const Grid *grid = edit_grid(state);
    bool *in_room = find_room(grid, aim.open.pos);
    for (int i = 0; i < grid_area(grid); i++) {
        const Cell *cell = &grid->cells[i];
        aim.cell = grid_pos(grid, i);
        if (aim.surface == SURFACE_WALL && cell_is_wall(cell)) {
            paint_room_wall(state, aim, in_room, texture);
        } else if (in_room[i] && aim.storey < cell_storey_count(grid, cell)) {
            paint_if_like(state, &aim, texture, PAINT_SURFACE);
        }
    }
    free(in_room);
}

bool edit_paint(EditState *state, const Aim *aim)
{
    const PaintOption option = (PaintOption)state->options[TOOL_PAINT];
    if (aim->surface == SURFACE_PORTAL || (option == PAINT_DECAL && aim_is_level(aim))) {
        return edit_refuse(state, "Point at a wall.");
    }
    char before[BRUSH_NAME_SIZE];
    const char *texture = aimed_texture(state, aim);
    text_copy(before, sizeof before, texture ? texture : "");
    level_text_begin(state->text, "paint", 0);
    if (option == PAINT_ROOM && texture && aim->surface != SURFACE_PANEL) {
        paint_room(state, *aim, before);
    } else {
        paint_surface(state, aim, option);
    }
    return edit_finish(state, "Painted with %s.", state->brush.texture);
}

/* Floors, unless there are only walls. */
bool edit_paint_cells(EditState *state, CellRect cells)
{
    const Grid *grid = edit_grid(state);
    bool only_walls = true;
    RECT_EACH(pos, cells) {
        only_walls &= cell_is_wall(grid_cell(grid, pos));
    }
    level_text_begin(state->text, "paint", 0);
    RECT_EACH(pos, cells) {
        if (grid_contains(grid, pos) && cell_is_wall(grid_cell(grid, pos)) == only_walls) {
            paint_surface(state, &(Aim){only_walls ? SURFACE_WALL : SURFACE_FLOOR, .cell = pos},
                          PAINT_SURFACE);
        }
    }
    return edit_finish(state, "Painted the %s with %s.", only_walls ? "walls" : "floor",
                       state->brush.texture);
}

void edit_pick_look(EditState *state, const Aim *aim)
{
    const bool is_thing = aim->thing != NO_AIMED_THING;
    const char *name = is_thing ? json_text(json_get(level_text_thing(state->text, aim->thing), "type"))
                       : aim->surface == SURFACE_NONE ? NULL
                                                      : aimed_texture(state, aim);
    if (!name) {
        edit_refuse(state, "There is no look to pick up there.");
        return;
    }
    text_copy(is_thing ? state->brush.thing : state->brush.texture, BRUSH_NAME_SIZE, name);
    tool_choose(state, is_thing ? TOOL_THING : TOOL_PAINT);
    status_tell(&state->status, "Picked up %s.", name);
}
