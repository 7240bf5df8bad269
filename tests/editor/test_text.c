/* What the text of a level looks like after an edit. JSON is written here with ' for ". */
#include "gloamgate/platform/file.h"
#include "level_checks.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <string.h>

static Text requoted(const char *json)
{
    Text text = {0};
    text_add(&text, json);
    for (char *quote = text.data; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    return text;
}

static LevelText *open_level(const char *json)
{
    Text bytes = requoted(json);
    LevelText *text = level_text_open(&(LevelOrigin){.path = "level.json", .builtin = fixture_catalogue()},
                                      bytes.data, bytes.size);
    text_free(&bytes);
    return text;
}

/* They last until the next call. */
static const Json *keys(const char *json)
{
    /* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): it saves a free for every call. */
    static Json *last;
    json_free(last);
    Text text = requoted(json);
    last = json_add_literal(NULL, NULL, text.data);
    text_free(&text);
    return last;
}

static const char *bytes_of(const LevelText *text)
{
    size_t size = 0;
    return level_text_bytes(text, &size);
}

static void assert_text(const LevelText *text, const char *json)
{
    Text expected = requoted(json);
    assert_string_equal(bytes_of(text), expected.data);
    text_free(&expected);
}

static void assert_has(const LevelText *text, const char *json)
{
    Text expected = requoted(json);
    if (!strstr(bytes_of(text), expected.data)) {
        fail_msg("%s\nis not in\n%s", expected.data, bytes_of(text));
    }
    text_free(&expected);
}

static bool try_cells(LevelText *text, CellRect rect, const char *json)
{
    level_text_begin(text, "cells", 0);
    for (int i = 0; i < rect.width * rect.height; i++) {
        level_text_set_cell(text, (CellPos){rect.x + i % rect.width, rect.y + i / rect.width}, keys(json));
    }
    return level_text_commit(text);
}

static void commit(LevelText *text)
{
    level_text_commit(text);
    assert_string_equal(level_text_refusal(text), "");
    check_level_is_as_told(text);
}

static void set_cells(LevelText *text, CellRect rect, const char *json)
{
    try_cells(text, rect, json);
    assert_string_equal(level_text_refusal(text), "");
    check_level_is_as_told(text);
}

static void set_cell(LevelText *text, int x, int y, const char *json)
{
    set_cells(text, (CellRect){x, y, 1, 1}, json);
}

static const char room[] = "{\n"
                           "    'name': 'Room', // for now\n"
                           "    'grid': [\n"
                           "        '#######',\n"
                           "        '#@....#',\n"
                           "        '#######'\n"
                           "    ]\n"
                           "}\n";

static void a_new_entry_is_reused_and_goes_when_unused(void **state)
{
    (void)state;
    LevelText *text = open_level(room);
    set_cell(text, 2, 1, "{'floor': 'carpet'}");
    set_cell(text, 3, 1, "{'FLOOR': 'Carpet'}");
    set_cell(text, 4, 1, "{'floor': 'water'}");
    assert_text(text, "{\n"
                      "    'name': 'Room', // for now\n"
                      "    'grid': [\n"
                      "        '#######',\n"
                      "        '#@cc~.#',\n"
                      "        '#######'\n"
                      "    ],\n"
                      "    'legend': {\n"
                      "        'c': {'floor': 'carpet'}\n"
                      "    }\n"
                      "}\n");
    set_cells(text, (CellRect){2, 1, 3, 1}, "{'floor': null}");
    assert_text(text, room);
    level_text_close(text);
}

static void an_entry_of_one_cell_changes_in_place_and_the_makers_entries_stay(void **state)
{
    (void)state;
    LevelText *text = open_level(
        "{'grid': ['#####', '#@d.#', '#####'], 'legend': {'d': {'DOOR': 'door_bars' /* iron */}}}");
    set_cell(text, 2, 1, "{'lock': 'brass'}");
    assert_text(text, "{'grid': ['#####', '#@d.#', '#####'], 'legend': {'d': {'DOOR': 'door_bars', 'lock': "
                      "'brass' /* iron */}}}");
    set_cell(text, 2, 1, "{'door': false}");
    assert_text(text, "{'grid': ['#####', '#@..#', '#####'], 'legend': {'d': {'DOOR': 'door_bars', 'lock': "
                      "'brass' /* iron */}}}");
    level_text_close(text);
}

static void a_new_entry_is_like_its_nearest_and_follows_it(void **state)
{
    (void)state;
    LevelText *text = open_level(
        "{\n\t'grid': ['@,,'],\n\t'legend': {\n\t\t',': {'floor': 'grass', 'ceiling': 'sky'}, // lawn\n"
        "\t\t// Walls.\n\t\t'X': {'wall': true},\n\t},\n}");
    set_cell(text, 2, 0, "{'secret': true}");
    assert_text(
        text, "{\n\t'grid': ['@,c'],\n\t'legend': {\n\t\t',': {'floor': 'grass', 'ceiling': 'sky'}, // lawn\n"
              "\t\t'c': {'like': ',', 'secret': true},\n\t\t// Walls.\n\t\t'X': {'wall': true},\n\t},\n}");
    level_text_close(text);
}

static void the_player_keeps_its_character(void **state)
{
    (void)state;
    LevelText *text = open_level(room);
    set_cell(text, 1, 1, "{'floor': 'grass'}");
    set_cell(text, 1, 1, "{'floor': 'carpet'}");
    assert_has(text, "'#@....#'");
    assert_has(text, "'legend': {\n        '@': {'floor': 'carpet', 'thing': 'player'}\n    }");
    set_cell(text, 1, 1, "{'floor': null}");
    assert_text(text, room);
    level_text_close(text);
}

static void characters_are_ascii_for_as_long_as_it_lasts(void **state)
{
    (void)state;
    LevelText *text = open_level("{'grid': ['@']}");
    level_text_begin(text, "many", 0);
    level_text_resize(text, (GridMargins){{[SIDE_EAST] = 400}});
    for (int x = 1; x <= 400; x++) {
        Text damage = {0};
        text_format(&damage, "{'damage': %d}", x);
        level_text_replace_cell(text, (CellPos){x, 0}, keys(damage.data));
        text_free(&damage);
    }
    commit(text);
    const char *row = json_first(json_get(level_text_level(text), "grid"))->valuestring;
    assert_null(strpbrk(row, "\"'`\\ "));
    for (int x = 0; x <= 30; x++) {
        assert_in_range(row[x], '!', '~');
    }
    level_text_close(text);
}

static void heights_go_to_the_rows_if_a_digit_can_say_them(void **state)
{
    (void)state;
    LevelText *text =
        open_level("{'grid': ['@..#'], 'floor_heights': ['.A.#'], 'defaults': {'ceiling_height': 3}}");
    set_cells(text, (CellRect){2, 0, 2, 1}, "{'wall': false, 'floor_height': 0.375}");
    assert_text(text, "{'grid': ['@...'], 'floor_heights': ['.A33'], 'defaults': {'ceiling_height': 3}}");
    set_cell(text, 2, 0, "{'floor_height': -0.5}");
    assert_text(text, "{'grid': ['@.i.'], 'floor_heights': ['.A.3'], 'defaults': {'ceiling_height': 3}, "
                      "'legend': {'i': {'floor_height': -0.5}}}");
    level_text_close(text);
}

static void many_heights_get_rows_of_their_own(void **state)
{
    (void)state;
    LevelText *text = open_level(room);
    level_text_begin(text, "stairs", 0);
    for (int x = 2; x <= 5; x++) {
        Text height = {0};
        text_format(&height, "{'floor_height': %de-3}", (x - 1) * 125);
        level_text_set_cell(text, (CellPos){x, 1}, keys(height.data));
        text_free(&height);
    }
    commit(text);
    assert_has(text, "'#@....#',\n        '#######'\n    ],\n    'floor_heights': [\n        '.......',\n    "
                     "    '..1234.',\n        '.......'\n    ]\n}\n");
    set_cells(text, (CellRect){2, 1, 4, 1}, "{'floor_height': 0}");
    assert_text(text, room);
    level_text_close(text);
}

static void an_area_is_changed_or_overlaid_or_cut(void **state)
{
    (void)state;
    const char *level =
        "{'grid': ['@...'], 'areas': [{'x': 1, 'y': 0, 'width': 3, 'floor': 'grass', 'decal': 'ivy'}]}";
    LevelText *text = open_level(level);
    set_cells(text, (CellRect){1, 0, 3, 1}, "{'floor': 'carpet'}");
    assert_text(
        text,
        "{'grid': ['@...'], 'areas': [{'x': 1, 'y': 0, 'width': 3, 'floor': 'carpet', 'decal': 'ivy'}]}");
    level_text_undo(text);
    set_cell(text, 2, 0, "{'floor': 'water'}");
    assert_has(text, "'floor': 'grass', 'decal': 'ivy'}, {'x': 2, 'y': 0, 'floor': 'water'}]}");
    set_cell(text, 2, 0, "{'floor': 'grass'}");
    assert_text(text, level);
    set_cell(text, 3, 0, "{'decal': null}");
    assert_text(text, "{'grid': ['@..,'], 'legend': {',': {'floor': 'grass'}}, 'areas': [{'x': 1, 'y': 0, "
                      "'width': 2, 'floor': 'grass', 'decal': 'ivy'}]}");
    level_text_close(text);
}

static void a_painted_lift_stays_one_lift(void **state)
{
    (void)state;
    LevelText *text = open_level("{'grid': ['@UUU'], 'legend': {'U': {'lift': {'floor_height': 0.25}}}}");
    set_cell(text, 2, 0, "{'floor': 'grass'}");
    const Grid *grid = &level_text_map(text)->grid;
    assert_true(grid_same_entry(grid, &grid->cells[1], &grid->cells[2]) &&
                grid_same_entry(grid, &grid->cells[2], &grid->cells[3]));
    assert_has(text, "'U': {'lift': {'floor_height': 0.25}, 'group': 'lift'}");
    level_text_close(text);
}

static void things_are_characters_where_the_legend_has_one(void **state)
{
    (void)state;
    LevelText *text = open_level(room);
    level_text_begin(text, "things", 0);
    level_text_set_thing(text, 0, keys("{'x': 5.5, 'angle': 'west'}"));
    level_text_add_thing(text, keys("{'x': 2.5, 'y': 1.5, 'type': 'mite'}"));
    level_text_add_thing(text, keys("{'x': 3.25, 'y': 1.5, 'type': 'medkit'}"));
    commit(text);
    assert_has(text, "'#.m..<#',\n        '#######'\n    ],\n    'things': [\n        {'type': 'medkit', "
                     "'x': 3.25, 'y': 1.5}\n    ]\n}");
    assert_int_equal(level_text_thing_after(text, 0), 1);
    assert_int_equal(level_text_thing_after(text, 1), 0);
    level_text_close(text);
}

static void a_removed_item_takes_its_line_and_leaves_its_comments(void **state)
{
    (void)state;
    LevelText *text = open_level(
        "{'grid': ['@..'], 'things': [\n  {'type': 'oil', 'x': 1.2, 'y': 0.5}, // first\n"
        "  {'type': 'oil', 'x': 1.4, 'y': .5, '_why': 'dark'},\n  {'type': 'oil', 'x': 1.6, 'y': 0.5}\n]}");
    level_text_begin(text, "remove", 0);
    level_text_remove_thing(text, 1);
    level_text_set_thing(text, 2, keys("{'x': 2}"));
    level_text_remove_thing(text, 3);
    commit(text);
    assert_text(
        text,
        "{'grid': ['@..'], 'things': [\n  // first\n  {'type': 'oil', 'x': 2, 'y': .5, '_why': 'dark'}\n]}");
    level_text_close(text);
}

static void a_level_key_changes_only_where_it_differs(void **state)
{
    (void)state;
    LevelText *text = open_level(
        "{\n  'name': 'A',\n  'grid': ['@'],\n  'defaults': {'floor':  'grass', 'side': 'ivy'}\n}");
    level_text_begin(text, "level", 0);
    level_text_set_level(
        text, keys("{'author': 'Me', 'name': 'a', 'defaults': {'floor': 'grass', 'ceiling': 'sky'}}"));
    commit(text);
    assert_text(text, "{\n  'name': 'a',\n  'author': 'Me',\n  'grid': ['@'],\n  'defaults': {'floor':  "
                      "'grass', 'ceiling': 'sky'}\n}");
    level_text_close(text);
}

static void growing_moves_everything_and_undo_moves_it_back(void **state)
{
    (void)state;
    LevelText *text = open_level("{'grid': [[1, '@', 0]], 'things': [{'type': 'oil', 'x': 2.3, 'y': 0.5}]}");
    level_text_begin(text, "grow", 0);
    level_text_resize(text, (GridMargins){{[SIDE_WEST] = 2, [SIDE_NORTH] = 1}});
    level_text_set_cell(text, (CellPos){3, 0}, keys("{'wall': false}"));
    commit(text);
    assert_text(
        text,
        "{'grid': [[1, 1, 1, 0, 1], [1, 1, 1, '@', 0]], 'things': [{'type': 'oil', 'x': 4.3, 'y': 1.5}]}");
    assert_true(cell_pos_equal(level_text_shift(text), (CellPos){2, 1}));
    level_text_undo(text);
    assert_true(cell_pos_equal(level_text_shift(text), (CellPos){0, 0}));
    level_text_close(text);
}

static void a_refused_edit_changes_nothing_and_says_why(void **state)
{
    (void)state;
    LevelText *text = open_level(room);
    const char *const cases[][2] = {{"{'wall': true}", "wall"},
                                    {"{'floor': 'gras'}", "grass"},
                                    {"{'lock': 'brass'}", "\"door\": true"},
                                    {"{'flor': 'grass'}", "flor"},
                                    {"{'floor_height': 2}", "under the floor"},
                                    {"{'floor': []}", ""},
                                    {"{'wall': {'up': 'ivy'}}", ""},
                                    {"{'like': 'nothing'}", "like"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_false(try_cells(text, (CellRect){1, 1, 1, 1}, cases[i][0]));
        if (!strstr(level_text_refusal(text), cases[i][1])) {
            fail_msg("%s gives: %s", cases[i][0], level_text_refusal(text));
        }
    }
    assert_text(text, room);
    assert_int_equal(level_text_revision(text), 1);
    assert_null(level_text_undo_label(text));
    level_text_close(text);
}

static void a_gesture_is_one_step(void **state)
{
    (void)state;
    LevelText *text = open_level(room);
    const int gesture = level_text_new_gesture(text);
    for (int x = 2; x <= 4; x++) {
        level_text_begin(text, "drag", gesture);
        level_text_set_cell(text, (CellPos){x, 1}, keys("{'wall': true}"));
        commit(text);
    }
    const Map *held = level_text_hold_map(text);
    assert_string_equal(level_text_undo_label(text), "drag");
    assert_true(level_text_undo(text));
    assert_text(text, room);
    assert_true(level_text_redo(text));
    assert_has(text, "'#@###.#'");
    level_text_close(text);
    assert_true(cell_is_wall(grid_cell(&held->grid, (CellPos){4, 1})));
    level_text_release_map(held);
}

static void a_file_with_errors_waits_to_be_replaced(void **state)
{
    (void)state;
    LevelText *text = open_level("{'grid': ['@?']}");
    assert_null(level_text_map(text));
    assert_null(level_text_cell(text, (CellPos){0, 0}));
    assert_non_null(level_text_diagnostics(text)->list.items[0].source);
    assert_false(try_cells(text, (CellRect){1, 0, 1, 1}, "{'wall': true}"));

    const char *fixed = JSON({"grid" : ["@."]});
    assert_true(level_text_replace(text, "outside", fixed, strlen(fixed)));
    set_cell(text, 1, 0, "{'wall': true}");
    assert_false(level_text_replace(text, "outside", "", 0));
    assert_int_equal(level_text_map(text)->grid.width, 2);
    assert_false(try_cells(text, (CellRect){1, 0, 1, 1}, "{'wall': false}"));
    while (level_text_undo(text)) {
    }
    assert_text(text, "{'grid': ['@?']}");
    level_text_close(text);
}

static void fresh_tags_are_new_to_the_level_and_the_edit(void **state)
{
    (void)state;
    LevelText *text =
        open_level("{'grid': ['@.'], 'things': [{'type': 'mite', 'x': 1.5, 'y': 0.5, 'TAG': 'Door'}]}");
    assert_string_equal(level_text_fresh_tag(text, "door"), "door2");
    assert_string_equal(level_text_fresh_tag(text, "door"), "door3");
    assert_string_equal(level_text_fresh_tag(text, "lift"), "lift");
    level_text_close(text);
}

static void a_level_is_edited_with_its_campaigns_catalogue(void **state)
{
    Text path = {0};
    text_format(&path, "%s/campaign.json", (const char *)*state);
    const char *campaign =
        JSON({"levels" : ["level.json"], "catalogue" : {"textures" : {"Moss" : {"like" : "grass"}}}});
    assert_true(file_replace(path.data, campaign, strlen(campaign), &(Diagnostics){0}));
    const Files files = file_system();
    const char *level = JSON({"grid" : ["@."]});
    LevelText *text = level_text_open(&(LevelOrigin){"level.json", 0, path.data, fixture_catalogue(), &files},
                                      level, strlen(level));
    set_cell(text, 1, 0, "{'floor': 'Moss'}");
    assert_has(text, "{'floor': 'Moss'}");
    level_text_close(text);
    text_free(&path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_entry_is_reused_and_goes_when_unused),
        cmocka_unit_test(an_entry_of_one_cell_changes_in_place_and_the_makers_entries_stay),
        cmocka_unit_test(a_new_entry_is_like_its_nearest_and_follows_it),
        cmocka_unit_test(the_player_keeps_its_character),
        cmocka_unit_test(characters_are_ascii_for_as_long_as_it_lasts),
        cmocka_unit_test(heights_go_to_the_rows_if_a_digit_can_say_them),
        cmocka_unit_test(many_heights_get_rows_of_their_own),
        cmocka_unit_test(an_area_is_changed_or_overlaid_or_cut),
        cmocka_unit_test(a_painted_lift_stays_one_lift),
        cmocka_unit_test(things_are_characters_where_the_legend_has_one),
        cmocka_unit_test(a_removed_item_takes_its_line_and_leaves_its_comments),
        cmocka_unit_test(a_level_key_changes_only_where_it_differs),
        cmocka_unit_test(growing_moves_everything_and_undo_moves_it_back),
        cmocka_unit_test(a_refused_edit_changes_nothing_and_says_why),
        cmocka_unit_test(a_gesture_is_one_step),
        cmocka_unit_test(a_file_with_errors_waits_to_be_replaced),
        cmocka_unit_test(fresh_tags_are_new_to_the_level_and_the_edit),
        SCRATCH_TEST(a_level_is_edited_with_its_campaigns_catalogue),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
