/* Reading and writing a cell's keys, for all the tools. */
#include "internal.h"

bool edit_finish(EditState *state, const char *done, ...)
{
    const int revision = level_text_revision(state->text);
    if (!level_text_commit(state->text)) {
        return edit_refuse(state, level_text_refusal(state->text));
    }
    const bool changed = level_text_revision(state->text) != revision;
    Text text = {0};
    va_list values;
    va_start(values, done);
    text_format_list(&text, done, values);
    va_end(values);
    status_tell(&state->status, "%s", changed ? text_string(&text) : "That changes nothing here.");
    text_free(&text);
    return changed;
}

bool edit_refuse(EditState *state, const char *why)
{
    status_refuse(&state->status, "%s", why);
    return false;
}

void edit_set_cell(EditState *state, CellPos pos, Json *keys)
{
    level_text_set_cell(state->text, pos, keys);
    json_free(keys);
}

double edit_cell_number(EditState *state, CellPos pos, const char *key)
{
    double number = 0;
    json_number(json_get(level_text_cell_in_effect(state->text, pos), key), &number);
    return number;
}

void edit_keep_sky_above(EditState *state, CellPos pos, double floor, Json *keys)
{
    const Cell *cell = grid_cell(edit_grid(state), pos);
    if (grid_style(edit_grid(state), cell)->sky && floor > cell->floor && cell->ceiling < floor + 1) {
        json_add_float(keys, "ceiling_height", (float)(floor + 1));
    }
}

Json *edit_copy_slabs(EditState *state, CellPos pos, Json *keys)
{
    const Json *slabs = json_get(level_text_cell_in_effect(state->text, pos), "slabs");
    if (cJSON_IsArray(slabs)) {
        return json_add_copy(keys, "slabs", slabs);
    }
    Json *list = json_add_list(keys, "slabs");
    if (cJSON_IsObject(slabs)) {
        json_add_copy(list, NULL, slabs);
    }
    return list;
}

static double slab_top(const Json *slab)
{
    double top = 0;
    json_number(json_get(slab, "top"), &top);
    return top;
}

Json *slab_from_bottom(Json *slabs, int number)
{
    for (Json *slab = slabs->child; slab; slab = slab->next) {
        int lower = 0;
        JSON_EACH(other, slabs) {
            lower += slab_top(other) < slab_top(slab);
        }
        if (lower == number) {
            return slab;
        }
    }
    return NULL;
}

Json *edit_add_room_keys(EditState *state, CellPos room, Json *keys)
{
    static const char *const names[] = {"floor", "ceiling",      "floor_height", "ceiling_height",
                                        "side",  "ceiling_side", "sky",          "sky_light"};
    const Cell *cell = grid_cell(edit_grid(state), room);
    const CellStyle *style = grid_style(edit_grid(state), cell);
    /* The floor of an exit, a lift or a pool of acid says what it does, and must not spread without that. */
    const bool plain_floor = !style->exit && !style->lift.start && style->damage == 0;
    const Json *written = cell_is_wall(cell) ? NULL : level_text_cell(state->text, room);
    for (int i = plain_floor ? 0 : 1; i < COUNT_OF(names); i++) {
        const Json *value = json_get(written, names[i]);
        if (json_get(keys, names[i])) {
            continue;
        }
        if (value) {
            json_add_copy(keys, names[i], value);
        } else {
            json_add_literal(keys, names[i], "null");
        }
    }
    return keys;
}

CellPos edit_room_near(const EditState *state, CellRect cells)
{
    for (int margin = 0; margin <= 2; margin++) {
        const CellRect round = with_margin(cells, margin);
        RECT_EACH(pos, round) {
            if (grid_cell(edit_grid(state), pos)->shape == SHAPE_OPEN) {
                return pos;
            }
        }
    }
    return (CellPos){cells.x, cells.y};
}
