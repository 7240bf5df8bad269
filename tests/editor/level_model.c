#include "level_model.h"

#include "support/fixture.h"

void model_put(Json *object, const char *key, const Json *value)
{
    cJSON_DeleteItemFromObject(object, key);
    if (value && !cJSON_IsNull(value)) {
        json_add_copy(object, key, value);
    }
}

void model_put_all(Json *object, const Json *keys)
{
    JSON_EACH(member, keys) {
        model_put(object, member->string, member);
    }
}

double model_number(const Json *object, const char *key)
{
    double number = 0;
    json_number(json_get(object, key), &number);
    return number;
}

void model_put_number(Json *object, const char *key, double number)
{
    model_put(object, key, NULL);
    json_add_float(object, key, (float)number);
}

void model_take(Model *model, LevelText *text)
{
    const Map *map = level_text_map(text);
    const size_t area = (size_t)grid_area(&map->grid);
    *model = (Model){map->grid.width,
                     map->grid.height,
                     (Json **)memory_make(area, sizeof(Json *)),
                     memory_make(area, sizeof(int)),
                     json_add_list(NULL, NULL),
                     json_add_list(NULL, NULL),
                     json_add_object(NULL, NULL)};
    for (int i = 0; i < (int)area; i++) {
        const CellStyle *style = grid_style(&map->grid, &map->grid.cells[i]);
        model->cells[i] = json_add_copy(NULL, NULL, level_text_cell_in_effect(text, grid_pos(&map->grid, i)));
        model->mechanisms[i] = style->lift.start || style->on_enter ? style->entry + 1 : 0;
    }
    for (int i = 0; i < map->things.count; i++) {
        json_add_copy(model->things, NULL, level_text_thing(text, i));
    }
    for (int i = 0; i < map->portals.count; i++) {
        json_add_copy(model->portals, NULL, level_text_portal(text, i));
    }
}

void model_free(Model *model)
{
    for (int i = 0; i < model->width * model->height; i++) {
        json_free(model->cells[i]);
    }
    free((void *)model->cells);
    free(model->mechanisms);
    json_free(model->things);
    json_free(model->portals);
    json_free(model->level);
}

void trial_tell(Trial *trial, const char *verb, int a, int b, const Json *keys)
{
    text_format(&trial->story, "%s %d %d ", verb, a, b);
    json_print_compact(&trial->story, keys ? keys : &(Json){.type = cJSON_NULL});
    text_add(&trial->story, "\n");
}

void trial_fail(Trial *trial, const char *fault)
{
    size_t size = 0;
    const char *bytes = level_text_bytes(trial->text, &size);
    Text text = {0};
    text_decode(&text, bytes, size);
    fprintf(stderr, "%s\n%s", text.data, trial->story.data);
    text_free(&text);
    fail_msg("%s", fault);
}

bool model_same(const Json *a, const Json *b)
{
    return a == b || cJSON_Compare(a, b, true);
}

/* The same, but for the keys that only say how it is written. */
static void expect(Trial *trial, const char *what, int index, const Json *wanted, const Json *found)
{
    if (model_same(wanted, found)) {
        return;
    }
    Json *both[] = {json_add_copy(NULL, NULL, wanted),
                    found ? json_add_copy(NULL, NULL, found) : json_add_object(NULL, NULL)};
    for (int i = 0; i < 2; i++) {
        model_put(both[i], "group", NULL);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            if (model_same(json_get(both[i], "angle"),
                           &(Json){.type = cJSON_String, .valuestring = (char *)side_names[side]})) {
                model_put_number(both[i], "angle", 90.0 * (int)side);
            }
        }
        model_put_number(both[i], "angle", model_number(both[i], "angle"));
        model_put_number(both[i], "storey", model_number(both[i], "storey"));
    }
    if (!model_same(both[0], both[1])) {
        trial_tell(trial, "wanted", index, 0, wanted);
        trial_tell(trial, "found", index, 0, found);
        trial_fail(trial, what);
    }
    json_free(both[0]);
    json_free(both[1]);
}

void trial_check(Trial *trial)
{
    const Model *model = &trial->model;
    LevelText *text = trial->text;
    const Grid *grid = &level_text_map(text)->grid;
    assert_int_equal(grid->width, model->width);
    assert_int_equal(grid->height, model->height);
    for (int i = 0; i < grid_area(grid); i++) {
        expect(trial, "cell", i, model->cells[i], level_text_cell_in_effect(text, grid_pos(grid, i)));
        for (Side side = SIDE_EAST; side <= SIDE_SOUTH && model->mechanisms[i]; side++) {
            const CellPos next = cell_pos_step(grid_pos(grid, i), side);
            if (grid_contains(grid, next) &&
                model->mechanisms[grid_index(grid, next)] == model->mechanisms[i] &&
                !grid_same_entry(grid, &grid->cells[i], grid_cell(grid, next))) {
                trial_tell(trial, "split at", next.x, next.y, NULL);
                trial_fail(trial, "a mechanism came apart");
            }
        }
    }
    int index = 0;
    int count = 0;
    JSON_EACH(thing, model->things) {
        const int now = level_text_thing_after(text, index++);
        assert_int_equal(now < 0, cJSON_IsNull(thing));
        if (now >= 0) {
            expect(trial, "thing", count++, thing, level_text_thing(text, now));
        }
    }
    assert_int_equal(level_text_map(text)->things.count, count);
    count = 0;
    JSON_EACH(portal, model->portals) {
        if (!cJSON_IsNull(portal)) {
            expect(trial, "portal", count, portal, level_text_portal(text, count));
            count++;
        }
    }
    assert_int_equal(level_text_map(text)->portals.count, count);
    JSON_EACH(member, model->level) {
        assert_true(model_same(cJSON_IsNull(member) ? NULL : member,
                               json_get(level_text_level(text), member->string)));
    }
}
