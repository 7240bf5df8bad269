/* Random edits of every shipped level, and of oddly saved copies. Each operation also changes a plain model
 * of the level, and the text must then read back as that model. GLOAMGATE_TEST_LEVELS=N makes N rounds. */
#include "gloamgate/base/hash.h"
#include "gloamgate/base/random.h"
#include "gloamgate/formats/format1.h"
#include "gloamgate/platform/file.h"
#include "level_checks.h"
#include "support/fixture.h"
#include "support/random_level.h"

#include <string.h>

enum { EDITS = 12, ODD_EDITS = 6, SMALL_LEVEL_EDITS = 40 };

/* All the places where a cell or a thing can be written, at once. */
static const char tangled_level[] =
    "{\n  \"grid\": [\"##########\", \"#@..kk..m#\", \"#.,,UU=..#\", \"#.,,UU=.x#\", \"#....1#D##\", \"#~~_.....#\", \"#~~_..OO.#\", \"####T#####\"],\n"
    "  \"thing_grid\": [\"##########\", \"#@+.k...m#\", \"#..y.....#\", \"#.....y..#\", \"#.....#.##\", \"#m.......#\", \"#...o....#\", \"##########\"],\n"
    "  \"sky_cells\": [\"##########\", \"#__......#\", \"#_.......#\", \"#........#\", \"#.....#.##\", \"#..._....#\", \"#........#\", \"####.#####\"],\n"
    "  \"floor_step\": 0.1, \"floor_base\": -0.2,\n"
    "  \"floor_heights\": [\"##########\", \"#..3.....#\", \"#...2....#\", \"#.......7#\", \"#.....#.##\", \"#0.......#\", \"#........#\", \"####.#####\"],\n"
    JSON("defaults": {"ceiling_height": 3, "decal": "ivy", "jamb": "crypt_trim"},
    "legend": {
        "#": {"like": "2", "ceiling_height": 4}, ",": {"floor": "grass", "side": "crypt_trim"},
        "k": {"like": ",", "thing": ["coins", {"type": "light", "radius": 3}]},
        "x": {"like": "k", "floor": "water", "comment": "wet"}, "y": {"thing": "medkit"},
        "=": {"slabs": {"bottom": 1, "top": 1.25}, "storey": 1, "thing": "oil"},
        "U": {"lift": {"floor_height": 1.25}}, "D": {"like": "D", "tag": "gate"},
        "O": {"wall": true, "ring": {"x": 7, "y": 7, "outer": 0.9}}, "T": {"switch": {"open": "gate"}}},
    "areas": [
        {"x": 1, "y": 4, "width": 6, "height": 2, "trigger": {"message": "Hello"}, "ceiling": "works_ceiling"},
        {"x": 1, "y": 1, "width": 4, "height": 3, "floor": "carpet", "secret": true},
        {"x": 7, "y": 1, "height": 3, "thing": "bullets", "ceiling_height": 2.5},
        {"x": 1, "y": 6, "width": 3, "lift": {"floor_height": 0.5}, "tag": "gate"},
        {"x": 8, "y": 5, "height": 2, "wall": {"west": "works_pipes"}}],
    "portals": [{"a": {"x": 1, "y": 2, "side": "west"}, "b": {"x": 8, "y": 2, "side": "east"}, "width": 1}]) "\n}";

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

/* What the level should be. It owns its values. */
typedef struct Model {
    int width, height;
    Json **cells;
    int *mechanisms; /* the entry of each cell's lift or trigger, from 1, while the edit leaves that alone */
    Json *things, *portals, *level; /* a thing or a portal that is removed becomes null */
} Model;

typedef struct Trial {
    LevelText *text;
    Random random;
    Model model;
    Text story; /* of the edit, for a failure */
} Trial;

static void put(Json *object, const char *key, const Json *value)
{
    cJSON_DeleteItemFromObject(object, key);
    if (value && !cJSON_IsNull(value)) {
        json_add_copy(object, key, value);
    }
}

static void put_all(Json *object, const Json *keys)
{
    JSON_EACH(member, keys) {
        put(object, member->string, member);
    }
}

static double number_in(const Json *object, const char *key)
{
    double number = 0;
    json_number(json_get(object, key), &number);
    return number;
}

static void put_number(Json *object, const char *key, double number)
{
    put(object, key, NULL);
    json_add_float(object, key, (float)number);
}

static void model_take(Model *model, LevelText *text)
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

static void model_free(Model *model)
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

static void tell(Trial *trial, const char *verb, int a, int b, const Json *keys)
{
    text_format(&trial->story, "%s %d %d ", verb, a, b);
    json_print_compact(&trial->story, keys ? keys : &(Json){.type = cJSON_NULL});
    text_add(&trial->story, "\n");
}

static void give_up(Trial *trial, const char *fault)
{
    size_t size = 0;
    const char *bytes = level_text_bytes(trial->text, &size);
    Text text = {0};
    text_decode(&text, bytes, size);
    fprintf(stderr, "%s\n%s", text.data, trial->story.data);
    text_free(&text);
    fail_msg("%s", fault);
}

static bool is_same(const Json *a, const Json *b)
{
    return a == b || cJSON_Compare(a, b, true);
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
            assert_true(is_same(member, own));
        }
    }
    JSON_EACH(member, before) {
        const bool lasting =
            text_is_among(member->string,
                          (const char *const[]){"floor", "ceiling", "floor_height", "ceiling_height", NULL});
        if (!json_get(keys, member->string) &&
            (lasting || (!reshaped && strcmp(member->string, "group") != 0))) {
            assert_true(is_same(member, json_get(after, member->string)));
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
        trial->model.mechanisms[index] *= is_same(json_get(before, *key), json_get(after, *key));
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
    tell(trial, copies ? "replace" : "set", corner.x, corner.y, keys);
    tell(trial, "  size", width, height, NULL);
    for (int i = 0; i < width * height; i++) {
        const CellPos pos = {corner.x + i % width, corner.y + i / width};
        (copies ? level_text_replace_cell : level_text_set_cell)(trial->text, pos, keys);
        const Json *after = level_text_cell_in_effect(trial->text, pos);
        if (copies) {
            assert_ptr_equal(after, copied);
        } else {
            check_cell_was_set(model->cells[pos.y * model->width + pos.x], after, keys);
        }
        note_cell(trial, pos);
    }
    json_free(keys);
}

static void put_position(Trial *trial, Json *keys)
{
    const CellPos pos = some_cell(trial);
    put_number(keys, "x", pos.x + (roll(trial, 3) ? 0.5 : 0.25));
    put_number(keys, "y", pos.y + 0.5);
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
    tell(trial, "thing", way, index, keys);
    if (way == 0) {
        assert_int_equal(level_text_add_thing(trial->text, keys), json_count(things));
        json_add_copy(things, NULL, keys);
    } else if (way == 1) {
        level_text_replace_thing(trial->text, index, keys);
        cJSON_ReplaceItemInArray(things, index, json_add_copy(NULL, NULL, keys));
    } else if (way <= 3) {
        level_text_set_thing(trial->text, index, keys);
        put_all(thing, keys);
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
    put_number(end, "x", pos.x);
    put_number(end, "y", pos.y);
    json_add_text(end, "side", side_names[roll(trial, SIDE_COUNT)]);
}

static void edit_portal(Trial *trial)
{
    Json *portals = trial->model.portals;
    const int index = roll(trial, json_count(portals) + 1);
    Json *portal = cJSON_GetArrayItem(portals, index);
    Json *keys = json_add_object(NULL, NULL);
    put_end(trial, keys, "a");
    tell(trial, "portal", index, json_count(portals), keys);
    if (!cJSON_IsObject(portal)) {
        put_end(trial, keys, "b");
        assert_int_equal(level_text_add_portal(trial->text, keys), json_count(portals));
        json_add_copy(portals, NULL, keys);
    } else if (roll(trial, 2)) {
        json_add_bool(keys, "one_way", true);
        level_text_set_portal(trial->text, index, keys);
        put_all(portal, keys);
    } else {
        level_text_remove_portal(trial->text, index);
        remove_item(portals, index);
    }
    json_free(keys);
}

static void edit_level(Trial *trial)
{
    Json *keys = PICK(trial, level_changes);
    tell(trial, "level", 0, 0, keys);
    level_text_set_level(trial->text, keys);
    JSON_EACH(member, keys) {
        put(trial->model.level, member->string, NULL);
        json_add_copy(trial->model.level, member->string, member);
    }
    json_free(keys);
}

/* Tells whether it is still on the grid. */
static bool move_point(const Json *point, const Model *model, const int *margins)
{
    const double x = number_in(point, "x") + margins[SIDE_WEST];
    const double y = number_in(point, "y") + margins[SIDE_NORTH];
    if (cJSON_IsObject(point)) {
        put_number((Json *)point, "x", x);
        put_number((Json *)point, "y", y);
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
        tell(trial, "resize", (int)side, margins.cells[side], NULL);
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
        if (!a_stays || !b_stays || (number_in(portal, "width") > 1 && !level_text_portal(trial->text, i))) {
            remove_item(model->portals, i);
        }
    }
}

/* The same, but for the keys that only say how it is written. */
static void expect(Trial *trial, const char *what, int index, const Json *wanted, const Json *found)
{
    if (is_same(wanted, found)) {
        return;
    }
    Json *both[] = {json_add_copy(NULL, NULL, wanted),
                    found ? json_add_copy(NULL, NULL, found) : json_add_object(NULL, NULL)};
    for (int i = 0; i < 2; i++) {
        put(both[i], "group", NULL);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            if (is_same(json_get(both[i], "angle"),
                        &(Json){.type = cJSON_String, .valuestring = (char *)side_names[side]})) {
                put_number(both[i], "angle", 90.0 * side);
            }
        }
        put_number(both[i], "angle", number_in(both[i], "angle"));
        put_number(both[i], "storey", number_in(both[i], "storey"));
    }
    if (!is_same(both[0], both[1])) {
        tell(trial, "wanted", index, 0, wanted);
        tell(trial, "found", index, 0, found);
        give_up(trial, what);
    }
    json_free(both[0]);
    json_free(both[1]);
}

static void check_model(Trial *trial)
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
                tell(trial, "split at", next.x, next.y, NULL);
                give_up(trial, "a mechanism came apart");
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
        assert_true(
            is_same(cJSON_IsNull(member) ? NULL : member, json_get(level_text_level(text), member->string)));
    }
}

static uint64_t hash_of(const LevelText *text)
{
    size_t size = 0;
    const char *bytes = level_text_bytes(text, &size);
    return hash_bytes(HASH_START, bytes, size);
}

/* False if it was refused. */
static bool make_edit(Trial *trial)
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
        check_model(trial);
    }
    model_free(&trial->model);
    return done;
}

/* A refusal must be about the level that was asked for, never about how it was written down. */
static void check_refusal(Trial *trial)
{
    static const char *const faults[] = {
        "comma",           "colon",         "closed",     "duplicate",          "no legend entry",
        "ragged",          "is missing",    "rows, but",  "does not go with a", "does not go with \"",
        "is not a height", "not a thing's", "not a mark", "area reaches",       "unknown"};
    const char *refusal = level_text_refusal(trial->text);
    for (int i = 0; i < COUNT_OF(faults); i++) {
        if (strstr(refusal, faults[i]) && !strstr(refusal, "would be in a wall")) {
            give_up(trial, refusal);
        }
    }
}

typedef struct Tally {
    int edits, refused;
} Tally;

static void try_level(Tally *tally, LevelOrigin origin, const char *json, Oddity oddity, int edits,
                      uint64_t seed)
{
    Text bytes = {0};
    write_oddly(&bytes, json, oddity);
    origin.number = oddity == ODDITY_SECOND_IN_LIST ? 2 : 0;
    Trial trial = {level_text_open(&origin, bytes.data, bytes.size), {seed}, {0}, {0}};
    text_format(&trial.story, "%s, oddity %d, seed %llu\n", origin.path, oddity, (unsigned long long)seed);
    if (!level_text_map(trial.text)) {
        diagnostics_print(level_text_diagnostics(trial.text), stderr);
        fail_msg("%s", trial.story.data);
    }
    Text comments[2] = {{0}};
    list_comments(trial.text, &comments[0]);
    uint64_t hashes[SMALL_LEVEL_EDITS + 1] = {hash_of(trial.text)};
    int steps = 0;
    for (int i = 0; i < edits; i++, tally->edits++) {
        if (!make_edit(&trial)) {
            check_refusal(&trial);
            assert_int_equal(hash_of(trial.text), hashes[steps]);
            tally->refused++;
        } else if (hash_of(trial.text) != hashes[steps]) {
            hashes[++steps] = hash_of(trial.text);
        }
        if (i % ODD_EDITS == ODD_EDITS - 1) {
            check_level_is_as_told(trial.text);
        }
    }
    list_comments(trial.text, &comments[1]);
    assert_string_equal(text_string(&comments[0]), text_string(&comments[1]));
    size_t size = 0;
    const char *now = level_text_bytes(trial.text, &size);
    check_oddity(now, size, oddity);

    for (int step = steps; step > 0; step--) {
        assert_true(level_text_undo(trial.text));
        assert_int_equal(hash_of(trial.text), hashes[step - 1]);
    }
    assert_false(level_text_undo(trial.text));
    now = level_text_bytes(trial.text, &size);
    assert_true(size == bytes.size && memcmp(now, bytes.data, size) == 0);
    for (int step = 1; step <= steps; step++) {
        assert_true(level_text_redo(trial.text));
        assert_int_equal(hash_of(trial.text), hashes[step]);
    }
    level_text_close(trial.text);
    text_free(&trial.story);
    text_free(&comments[0]);
    text_free(&comments[1]);
    text_free(&bytes);
}

static int rounds(void)
{
    const char *wanted = getenv("GLOAMGATE_TEST_LEVELS");
    return wanted ? (int)strtol(wanted, NULL, 10) : 1;
}

static void check_tally(Tally tally)
{
    print_message("%d edits, of which %d were refused\n", tally.edits, tally.refused);
    assert_true(tally.edits > 0 && 2 * tally.refused < tally.edits);
}

static void try_folder(const char *name)
{
    Text folder = {0};
    Text campaign = {0};
    text_format(&folder, "%s/maps/%s", GLOAMGATE_SOURCE_DIR, name);
    text_format(&campaign, "%s/campaign.json", folder.data);
    const Files files = file_system();
    FolderList list = folder_list(folder.data);
    Tally tally = {0};
    for (int i = 0; i < list.names.count * rounds(); i++) {
        Text path = {0};
        text_format(&path, "%s/%s", folder.data, list.names.items[i % list.names.count]);
        Bytes bytes = {0};
        Diagnostics unheard = {0};
        if (text_ends_with(path.data, ".json") && file_read(path.data, JSON_SIZE_LIMIT, &bytes, &unheard) &&
            strstr(bytes.data, "\"grid\"")) {
            const LevelOrigin origin = {path.data, 0, campaign.data, fixture_catalogue(), &files};
            try_level(&tally, origin, bytes.data, ODDITY_NONE, EDITS, (uint64_t)i);
            try_level(&tally, origin, bytes.data,
                      (Oddity)(1 + (i + i / list.names.count) % (ODDITY_COUNT - 1)), ODD_EDITS,
                      (uint64_t)i + 1000000);
        }
        free(bytes.data);
        diagnostics_free(&unheard);
        text_free(&path);
    }
    check_tally(tally);
    folder_list_free(&list);
    text_free(&campaign);
    text_free(&folder);
}

static void edits_of_the_campaign_read_back_and_undo(void **state)
{
    (void)state;
    try_folder("campaign");
}

static void edits_of_the_examples_read_back_and_undo(void **state)
{
    (void)state;
    try_folder("examples");
}

static void edits_of_a_tangled_level_read_back_and_undo(void **state)
{
    (void)state;
    Tally tally = {0};
    for (int i = 0; i < ODDITY_COUNT * rounds(); i++) {
        const LevelOrigin origin = {.path = "tangled.json", .builtin = fixture_catalogue()};
        try_level(&tally, origin, tangled_level, (Oddity)(i % ODDITY_COUNT), SMALL_LEVEL_EDITS, (uint64_t)i);
    }
    check_tally(tally);
}

static void edits_of_random_levels_read_back_and_undo(void **state)
{
    (void)state;
    Tally tally = {0};
    for (int i = 0; i < 4 * rounds(); i++) {
        Text json = {0};
        random_level(&json, (uint64_t)i, LEVEL_MONSTERS | LEVEL_SHAPES | LEVEL_LANTERN);
        const LevelOrigin origin = {.path = "random.json", .builtin = fixture_catalogue()};
        try_level(&tally, origin, json.data, ODDITY_NONE, EDITS, (uint64_t)i);
        text_free(&json);
    }
    check_tally(tally);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edits_of_a_tangled_level_read_back_and_undo),
        cmocka_unit_test(edits_of_random_levels_read_back_and_undo),
        cmocka_unit_test(edits_of_the_examples_read_back_and_undo),
        cmocka_unit_test(edits_of_the_campaign_read_back_and_undo),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
