/* Every operation of LevelText, with random arguments, and the same done to the model. */
#include "level_model.h"

#include "gloamgate/formats/format1.h"
#include "support/fixture.h"

#include <string.h>

static const char *const cell_changes[] = {JSON({"floor" : "grass"}),
                                           JSON({"floor" : "#336699", "ceiling" : "works_ceiling"}),
                                           JSON({"ceiling" : "sky"}),
                                           JSON({"ceiling" : "crypt_ceiling"}),
                                           JSON({"side" : "works_trim", "ceiling_side" : "works_pipes"}),
                                           JSON({"floor_height" : -0.25}),
                                           JSON({"floor_height" : 0.125}),
                                           JSON({"floor_height" : 0}),
                                           JSON({"floor_height" : 0.33}),
                                           JSON({"ceiling_height" : 4}),
                                           JSON({"ceiling_height" : 9.5}),
                                           JSON({"wall" : "works_plate"}),
                                           JSON({"wall" : false}),
                                           JSON({"wall" : false}),
                                           JSON({"door" : "door_bars", "slides" : "east", "lock" : "brass"}),
                                           JSON({"window" : "fence", "slides" : "south"}),
                                           JSON({"secret" : true}),
                                           JSON({"secret" : null, "damage" : 5}),
                                           JSON({"decal" : "crack"}),
                                           JSON({"mirror" : true}),
                                           JSON({"wall" : "crypt_brick", "round" : 0.25}),
                                           JSON({"corner" : "north_east", "curve" : "concave"}),
                                           JSON({"floor_slope" : {"towards" : "east", "rise" : 0.125}}),
                                           JSON({"arch" : "pointed"}),
                                           JSON({"slabs" : [ {"bottom" : 0.8, "top" : 0.9} ]}),
                                           JSON({"lift" : {"floor_height" : 0.25}}),
                                           JSON({"trigger" : {"message" : "Caf\u00e9 \"\u03a9\""}}),
                                           JSON({"lift" : null, "trigger" : null}),
                                           JSON({"exit" : true}),
                                           JSON({"wall" : "works_gears", "push" : 2}),
                                           JSON({"sky_light" : "#112233", "sky" : "sky_night"})};

static const char *const thing_changes[] = {
    JSON({"angle" : 90}), JSON({"angle" : 37.5}), JSON({"angle" : null}),
    JSON({"radius" : 2.5, "color" : "#ffaa00"}), JSON({"difficulty" : [ "easy", "hard" ]})};

static const char *const new_things[] = {JSON({"type" : "mite"}), JSON({"type" : "medkit"}),
                                         JSON({"type" : "light", "radius" : 4})};

static const char *const level_changes[] = {
    JSON({"name" : "Na\u00efve \\ \u0416"}), JSON({"par" : 99, "fog" : "#101010"}),
    JSON({"name" : null, "author" : "Me"}), JSON({"music" : null, "par" : null})};

static int roll(Trial *trial, int count)
{
    return random_int(&trial->random, 0, count - 1);
}

#define PICK(trial, choices) json_add_literal(NULL, NULL, (choices)[roll(trial, COUNT_OF(choices))])

/* Mostly an open one, and often part of a lift or a trigger. */
static CellPos some_cell(Trial *trial)
{
    const Model *model = &trial->model;
    const int fussiness = roll(trial, 5);
    int index = 0;
    for (int tries = fussiness == 0 ? 1 : 200; tries > 0; tries--) {
        index = roll(trial, model->width * model->height);
        if (!json_get(model->cells[index], "wall") && (fussiness > 1 || model->mechanisms[index])) {
            break;
        }
    }
    return (CellPos){index % model->width, index / model->width};
}

/* The cell has each key that it was given and that suits it. Unless its shape changed, it has kept the rest.
 */
static void check_cell_was_set(const Json *before, const Json *after, const Json *keys)
{
    static const char *const reshaping[] = {"wall",   "door", "window", "mirror",
                                            "corner", "arch", "lift",   NULL};
    bool reshaped = false;
    JSON_EACH(member, keys) {
        const Json *own = json_get(after, member->string);
        reshaped |= text_is_among(member->string, reshaping);
        if (cJSON_IsNull(member) || cJSON_IsFalse(member)) {
            assert_null(own);
        } else if (cell_key_suits(member->string, after)) {
            assert_true(model_same(member, own));
        }
    }
    JSON_EACH(member, before) {
        const bool lasting =
            text_is_among(member->string,
                          (const char *const[]){"floor", "ceiling", "floor_height", "ceiling_height", NULL});
        if (!json_get(keys, member->string) &&
            (lasting || (!reshaped && strcmp(member->string, "group") != 0))) {
            assert_true(model_same(member, json_get(after, member->string)));
        }
    }
}

static void note_cell(Trial *trial, CellPos pos)
{
    const int index = pos.y * trial->model.width + pos.x;
    Json *before = trial->model.cells[index];
    const Json *after = level_text_cell_in_effect(trial->text, pos);
    for (const char *const *key = (const char *const[]){"lift", "trigger", "tag", "group", NULL}; *key;
         key++) {
        trial->model.mechanisms[index] *= model_same(json_get(before, *key), json_get(after, *key));
    }
    trial->model.cells[index] = json_add_copy(NULL, NULL, after);
    json_free(before);
}

static void edit_cells(Trial *trial)
{
    const Model *model = &trial->model;
    const CellPos corner = some_cell(trial);
    const int reach = roll(trial, 2) ? 1 : roll(trial, 6) ? 4 : 60;
    const int width = min_int(1 + roll(trial, reach), model->width - corner.x);
    const int height = min_int(1 + roll(trial, reach), model->height - corner.y);
    const CellPos source = some_cell(trial);
    const bool copies = roll(trial, 5) == 0;
    Json *keys =
        copies ? json_add_copy(NULL, NULL, level_text_cell(trial->text, source)) : PICK(trial, cell_changes);
    const Json *copied = level_text_cell_in_effect(trial->text, source);
    trial_tell(trial, copies ? "replace" : "set", corner.x, corner.y, keys);
    trial_tell(trial, "  size", width, height, NULL);
    for (int i = 0; i < width * height; i++) {
        const CellPos pos = {corner.x + i % width, corner.y + i / width};
        (copies ? level_text_replace_cell : level_text_set_cell)(trial->text, pos, keys);
        const Json *after = level_text_cell_in_effect(trial->text, pos);
        if (copies && after != copied) {
            trial_tell(trial, "  wanted", pos.x, pos.y, copied);
            trial_tell(trial, "  got", pos.x, pos.y, after);
            trial_fail(trial, "a copy differs from its source");
        } else if (!copies) {
            check_cell_was_set(model->cells[pos.y * model->width + pos.x], after, keys);
        }
        note_cell(trial, pos);
    }
    json_free(keys);
}

static void put_position(Trial *trial, Json *keys)
{
    const CellPos pos = some_cell(trial);
    model_put_number(keys, "x", pos.x + (roll(trial, 3) ? 0.5 : 0.25));
    model_put_number(keys, "y", pos.y + 0.5);
}

static void remove_item(Json *list, int index)
{
    cJSON_ReplaceItemInArray(list, index, cJSON_CreateNull());
}

static void edit_thing(Trial *trial)
{
    Json *things = trial->model.things;
    const int index = roll(trial, json_count(things));
    Json *thing = cJSON_GetArrayItem(things, index);
    const int way = cJSON_IsNull(thing) ? 0 : roll(trial, 5);
    Json *keys = way <= 1   ? PICK(trial, new_things)
                 : way == 2 ? PICK(trial, thing_changes)
                            : json_add_object(NULL, NULL);
    if (way != 2) {
        put_position(trial, keys);
    }
    trial_tell(trial, "thing", way, index, keys);
    if (way == 0) {
        assert_int_equal(level_text_add_thing(trial->text, keys), json_count(things));
        json_add_copy(things, NULL, keys);
    } else if (way == 1) {
        level_text_replace_thing(trial->text, index, keys);
        cJSON_ReplaceItemInArray(things, index, json_add_copy(NULL, NULL, keys));
    } else if (way <= 3) {
        level_text_set_thing(trial->text, index, keys);
        model_put_all(thing, keys);
    } else {
        level_text_remove_thing(trial->text, index);
        remove_item(things, index);
    }
    json_free(keys);
}

static void put_end(Trial *trial, Json *keys, const char *name)
{
    const CellPos pos = some_cell(trial);
    Json *end = json_add_object(keys, name);
    model_put_number(end, "x", pos.x);
    model_put_number(end, "y", pos.y);
    json_add_text(end, "side", side_names[roll(trial, SIDE_COUNT)]);
}

static void edit_portal(Trial *trial)
{
    Json *portals = trial->model.portals;
    const int index = roll(trial, json_count(portals) + 1);
    Json *portal = cJSON_GetArrayItem(portals, index);
    Json *keys = json_add_object(NULL, NULL);
    put_end(trial, keys, "a");
    trial_tell(trial, "portal", index, json_count(portals), keys);
    if (!cJSON_IsObject(portal)) {
        put_end(trial, keys, "b");
        assert_int_equal(level_text_add_portal(trial->text, keys), json_count(portals));
        json_add_copy(portals, NULL, keys);
    } else if (roll(trial, 2)) {
        json_add_bool(keys, "one_way", true);
        level_text_set_portal(trial->text, index, keys);
        model_put_all(portal, keys);
    } else {
        level_text_remove_portal(trial->text, index);
        remove_item(portals, index);
    }
    json_free(keys);
}

static void edit_level(Trial *trial)
{
    Json *keys = PICK(trial, level_changes);
    trial_tell(trial, "level", 0, 0, keys);
    level_text_set_level(trial->text, keys);
    JSON_EACH(member, keys) {
        model_put(trial->model.level, member->string, NULL);
        json_add_copy(trial->model.level, member->string, member);
    }
    json_free(keys);
}

/* Tells whether it is still on the grid. */
static bool move_point(const Json *point, const Model *model, const int *margins)
{
    const double x = model_number(point, "x") + margins[SIDE_WEST];
    const double y = model_number(point, "y") + margins[SIDE_NORTH];
    if (cJSON_IsObject(point)) {
        model_put_number((Json *)point, "x", x);
        model_put_number((Json *)point, "y", y);
    }
    return x >= 0 && y >= 0 && x < model->width && y < model->height;
}

static void resize(Trial *trial)
{
    Model *model = &trial->model;
    const Model old = *model;
    GridMargins margins;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        margins.cells[side] =
            roll(trial, 2) ? 0 : roll(trial, 4) - (min_int(old.width, old.height) > 4 ? 2 : 0);
        trial_tell(trial, "resize", (int)side, margins.cells[side], NULL);
    }
    level_text_resize(trial->text, margins);
    model->width += margins.cells[SIDE_EAST] + margins.cells[SIDE_WEST];
    model->height += margins.cells[SIDE_SOUTH] + margins.cells[SIDE_NORTH];
    const int area = model->width * model->height;
    model->cells = (Json **)memory_make((size_t)area, sizeof(Json *));
    model->mechanisms = memory_make((size_t)area, sizeof(int));
    for (int i = 0; i < area; i++) {
        const CellPos pos = {i % model->width, i / model->width};
        const CellPos from = {pos.x - margins.cells[SIDE_WEST], pos.y - margins.cells[SIDE_NORTH]};
        const bool kept = cell_rect_contains((CellRect){0, 0, old.width, old.height}, from);
        const int index = from.y * old.width + from.x;
        model->cells[i] =
            json_add_copy(NULL, NULL, kept ? old.cells[index] : level_text_cell_in_effect(trial->text, pos));
        model->mechanisms[i] = kept ? old.mechanisms[index] : 0;
        assert_true(kept || json_get(model->cells[i], "wall"));
        move_point(json_get(model->cells[i], "ring"), model, margins.cells);
    }
    model_free(&(Model){old.width, old.height, old.cells, old.mechanisms, NULL, NULL, NULL});
    for (int i = 0; i < json_count(model->things); i++) {
        if (!move_point(cJSON_GetArrayItem(model->things, i), model, margins.cells)) {
            remove_item(model->things, i);
        }
    }
    for (int i = 0; i < json_count(model->portals); i++) {
        const Json *portal = cJSON_GetArrayItem(model->portals, i);
        const bool a_stays = move_point(json_get(portal, "a"), model, margins.cells);
        const bool b_stays = move_point(json_get(portal, "b"), model, margins.cells);
        /* A wide one can also lose its far corner. */
        if (!a_stays || !b_stays ||
            (model_number(portal, "width") > 1 && !level_text_portal(trial->text, i))) {
            remove_item(model->portals, i);
        }
    }
}

bool trial_edit(Trial *trial)
{
    static void (*const operations[])(Trial *) = {edit_cells, edit_cells,  edit_cells, edit_cells,
                                                  edit_cells, edit_cells,  edit_thing, edit_thing,
                                                  edit_thing, edit_portal, edit_level, resize};
    model_take(&trial->model, trial->text);
    level_text_begin(trial->text, "edit", 0);
    for (int count = roll(trial, 4) ? 1 : 3; count > 0; count--) {
        operations[roll(trial, COUNT_OF(operations))](trial);
    }
    const bool done = level_text_commit(trial->text);
    text_format(&trial->story, "%s\n", done ? "done" : level_text_refusal(trial->text));
    if (done) {
        trial_check(trial);
    }
    model_free(&trial->model);
    return done;
}
