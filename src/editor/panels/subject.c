#include "subject.h"

#include "gloamgate/formats/format1.h"

#include <stdio.h>

static void add_if_absent(Json *object, const char *key, const Json *value)
{
    if (!json_get(object, key)) {
        json_add_copy(object, key, value);
    }
}

static void add_those_absent(Json *object, const Json *from)
{
    JSON_EACH(member, from) {
        add_if_absent(object, member->string, member);
    }
}

static void merge_cell(Subject *subject, const Json *written, const Json *in_effect, bool first)
{
    const Json *sides[] = {in_effect, subject->values};
    for (int i = 0; !first && i < COUNT_OF(sides); i++) {
        JSON_EACH(member, sides[i]) {
            if (!cJSON_Compare(member, json_get(sides[1 - i], member->string), true)) {
                add_if_absent(subject->mixed, member->string, member);
            }
        }
    }
    add_those_absent(subject->values, in_effect);
    add_those_absent(subject->written, written);
}

static void read_cells(Subject *subject, LevelText *text, CellRect cells)
{
    const Json *last = NULL;
    for (int i = 0; i < cells.width * cells.height; i++) {
        const CellPos pos = {cells.x + i % cells.width, cells.y + i / cells.width};
        const Json *written = level_text_cell(text, pos);
        if (written && written != last) {
            merge_cell(subject, written, level_text_cell_in_effect(text, pos), !last);
            last = written;
        }
    }
    subject->holder = "legend";
    if (cells.width * cells.height == 1) {
        snprintf(subject->title, sizeof subject->title, "Cell %d, %d", cells.x, cells.y);
    } else {
        snprintf(subject->title, sizeof subject->title, "%d by %d cells", cells.width, cells.height);
    }
}

static const Placement *selected_thing(const EditState *state)
{
    const Map *map = level_text_map(state->text);
    const int index = state->selection.index;
    const bool there = state->selection.type == SELECTED_THING && index >= 0 && index < map->things.count;
    return there ? &map->things.items[index] : NULL;
}

static void add_thing_defaults(Json *defaults, const Placement *thing)
{
    json_add_float(defaults, "angle", thing->angle);
    if (thing->light.radius > 0) {
        char color[16];
        snprintf(color, sizeof color, "#%06x", (unsigned)(thing->light.color & 0xFFFFFFU));
        json_add_text(defaults, "color", color);
        json_add_float(defaults, "radius", thing->light.radius);
        json_add_float(defaults, "intensity", thing->light.intensity);
        json_add_float(defaults, "flicker", thing->light.flicker);
    }
}

Subject subject_read(const EditState *state)
{
    Subject subject = {.title = "The level",
                       .values = json_add_object(NULL, NULL),
                       .written = json_add_object(NULL, NULL),
                       .mixed = json_add_object(NULL, NULL)};
    const Selection *selection = &state->selection;
    const Map *map = level_text_map(state->text);
    const Placement *thing = selected_thing(state);
    Json *defaults = json_add_object(NULL, NULL);
    if (selection->type == SELECTED_CELLS) {
        read_cells(&subject, state->text, selection->cells);
    } else if (thing) {
        subject.holder = "things";
        text_copy(subject.title, sizeof subject.title, placement_kind(map, thing)->entry.name);
        add_those_absent(subject.written, level_text_thing(state->text, selection->index));
        add_thing_defaults(defaults, thing);
    } else if (selection->type == SELECTED_PORTAL) {
        subject.holder = "portals";
        snprintf(subject.title, sizeof subject.title, "Portal %d", selection->index + 1);
        add_those_absent(subject.written, level_text_portal(state->text, selection->index));
    } else {
        add_those_absent(subject.written, level_text_level(state->text));
        json_add_text(defaults, "name", "");
        json_add_text(defaults, "author", "");
        json_add_text(defaults, "sky",
                      catalogue_name(&map->catalogue, SECTION_TEXTURES, map->atmosphere.sky));
    }
    add_those_absent(subject.values, subject.written);
    add_those_absent(subject.values, defaults);
    json_free(defaults);
    return subject;
}

void subject_free(Subject *subject)
{
    json_free(subject->values);
    json_free(subject->written);
    json_free(subject->mixed);
    *subject = (Subject){0};
}

/* A cell's keys never hold its things, which are selected by themselves. */
static void add_things(LevelText *text, CellPos pos, const Json *value)
{
    if (cJSON_IsArray(value)) {
        JSON_EACH(item, value) {
            add_things(text, pos, item);
        }
        return;
    }
    Json *thing = json_add_object(NULL, NULL);
    if (cJSON_IsObject(value)) {
        add_those_absent(thing, value);
    } else {
        json_add_copy(thing, "type", value);
    }
    json_add_float(thing, "x", cell_pos_centre(pos).x);
    json_add_float(thing, "y", cell_pos_centre(pos).y);
    level_text_add_thing(text, thing);
    json_free(thing);
}

static void write_cell(LevelText *text, CellPos pos, const Json *keys)
{
    const Json *value = keys->child, *cell = level_text_cell(text, pos);
    if (text_same(value->string, "thing")) {
        add_things(text, pos, value);
    } else if (cJSON_IsObject(value) && cJSON_IsObject(json_get(cell, value->string))) {
        /* Setting would keep a face that was taken out. */
        Json *whole = json_add_copy(NULL, NULL, keys);
        add_those_absent(whole, cell);
        level_text_replace_cell(text, pos, whole);
        json_free(whole);
    } else {
        level_text_set_cell(text, pos, keys);
    }
}

bool subject_write(EditState *state, const char *key, const Json *value, int gesture)
{
    static const Json null = {.type = cJSON_NULL};
    Selection *selection = &state->selection;
    const CellRect cells = selection->cells;
    const bool thing = selected_thing(state) != NULL;
    Json *keys = json_add_object(NULL, NULL);
    json_add_copy(keys, key, value ? value : &null);
    level_text_begin(state->text, value ? "set a key" : "remove a key", gesture);
    if (selection->type == SELECTED_CELLS) {
        for (int i = 0; i < cells.width * cells.height; i++) {
            write_cell(state->text, (CellPos){cells.x + i % cells.width, cells.y + i / cells.width}, keys);
        }
    } else if (thing) {
        level_text_set_thing(state->text, selection->index, keys);
    } else if (selection->type == SELECTED_PORTAL) {
        level_text_set_portal(state->text, selection->index, keys);
    } else {
        level_text_set_level(state->text, keys);
    }
    json_free(keys);
    const bool taken = level_text_commit(state->text);
    if (taken && thing) {
        selection->index = level_text_thing_after(state->text, selection->index);
    }
    return taken;
}

bool subject_suits(const Subject *subject, const EditState *state, const char *key)
{
    const Placement *thing = selected_thing(state);
    if (thing) {
        return !thing_key_misfit(key, placement_kind(level_text_map(state->text), thing)->role);
    }
    /* With the key added, since "door" suits whatever it turns into a door. */
    Json *cell = json_add_copy(NULL, NULL, subject->values);
    add_if_absent(cell, key, &(const Json){.type = cJSON_True});
    const bool suits = state->selection.type != SELECTED_CELLS || cell_key_suits(key, cell);
    json_free(cell);
    return suits;
}

static const char *first_monster(const Catalogue *catalogue)
{
    ARRAY_EACH(const ThingKind, kind, &catalogue->things) {
        if (kind->role == ROLE_MONSTER) {
            return kind->entry.name;
        }
    }
    return "";
}

StartHints subject_hints(const EditState *state)
{
    const Map *map = level_text_map(state->text);
    StartHints hints = {.centre = map->things.items[map->player].position,
                        .radius = 1,
                        .texture = state->brush.texture,
                        .thing = state->brush.thing,
                        .monster = first_monster(&map->catalogue),
                        .grid_width = map->grid.width,
                        .grid_height = map->grid.height};
    if (state->selection.type == SELECTED_CELLS) {
        const CellRect cells = state->selection.cells;
        hints.centre =
            (Vec2){(float)cells.x + (float)cells.width / 2, (float)cells.y + (float)cells.height / 2};
        hints.radius = (float)min_int(cells.width, cells.height) / 2;
        hints.floor = grid_cell(&map->grid, (CellPos){cells.x, cells.y})->floor;
    }
    return hints;
}
