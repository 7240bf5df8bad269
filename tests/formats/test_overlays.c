/* "areas" and "thing_grid". */
#include "reading.h"

static void an_area_changes_only_its_keys_and_only_its_cells(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, "{\"grid\": [\"@~#~~\"], \"floor_heights\": [\"...1.\"], \"areas\": ["
                      "{\"x\": 1, \"y\": 0, \"width\": 3, \"floor_height\": -1, \"secret\": true},"
                      "{\"x\": 1, \"y\": 0, \"ceiling\": \"sky\"}]}");
    assert_string_equal(reading_texture(&map, reading_style(&map, 1, 0)->floor), "water");
    assert_true(reading_style(&map, 1, 0)->sky && reading_style(&map, 1, 0)->secret);
    assert_float_equal(map.grid.cells[1].floor, -1, 0);
    assert_true(cell_is_wall(&map.grid.cells[2]));
    assert_float_equal(map.grid.cells[3].floor, 0.125, 0);
    assert_false(reading_style(&map, 3, 0)->sky || reading_style(&map, 4, 0)->secret);
    map_free(&map);
}

static void one_area_is_one_mechanism_and_splits_none(void **state)
{
    (void)state;
    Map map;
    fixture_map(
        &map,
        "{\"grid\": [\"@.~..VV\"], \"legend\": {\"V\": {\"lift\": {\"floor_height\": -1}}}, \"areas\": ["
        "{\"x\": 1, \"y\": 0, \"width\": 2, \"lift\": {\"floor_height\": -1}},"
        "{\"x\": 3, \"y\": 0, \"lift\": {\"floor_height\": -1}},"
        "{\"x\": 6, \"y\": 0, \"floor\": \"water\"}]}");
    const Cell *cells = map.grid.cells;
    assert_true(grid_same_entry(&map.grid, &cells[1], &cells[2]));
    assert_false(grid_same_entry(&map.grid, &cells[2], &cells[3]));
    assert_true(grid_same_entry(&map.grid, &cells[5], &cells[6]));
    map_free(&map);
}

static void a_thing_grid_leaves_the_cells_as_they_are(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, "{\"grid\": [\"#_~+\"], \"thing_grid\": [\"#@b+\"]}");
    assert_int_equal(map.things.count, 3);
    assert_float_equal(map.things.items[map.player].position.x, 1.5, 0);
    assert_string_equal(placement_kind(&map, &map.things.items[2])->entry.name, "brass_key");
    assert_true(reading_style(&map, 1, 0)->sky);
    assert_string_equal(reading_texture(&map, reading_style(&map, 2, 0)->floor), "water");
    map_free(&map);
}

static void an_areas_things_join_those_of_the_cell(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, "{\"grid\": [\"@m#\"], \"floor_heights\": [\"00#\"], \"areas\": [{\"x\": 0, \"y\": 0, "
                      "\"width\": 3, \"thing\": \"coins\"}]}");
    assert_int_equal(map.things.count, 4);
    map_free(&map);
}

static void their_mistakes_are_named_once(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"\"thing_grid\": [\".D.\"]", "not a thing's character"},
        {"\"thing_grid\": [\"..m\"]", "is in the wall at 2,0"},
        {"\"thing_grid\": [\"...\", \"...\"]", "has 2 rows"},
        {"\"areas\": [{\"x\": 1, \"y\": 0, \"width\": 3}]", "reaches 3,0, but the grid ends at 2,0"},
        {"\"areas\": [{\"x\": 0, \"y\": 0, \"width\": 3, \"flor\": \"water\"}]", "did you mean \"floor\""},
        {"\"areas\": [{\"x\": 0, \"y\": 0, \"width\": 3, \"lock\": \"brass\"}]", "does not go with"},
        {"\"areas\": [{\"x\": 0, \"y\": 0, \"wall\": true}]", "a wall over the player at 0,0"},
        {"\"areas\": [{\"x\": 0}]", "\"y\" is missing"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Text text = {0};
        text_format(&text, "{\"grid\": [\"@.#\"], %s}", cases[i][0]);
        reading_expect_error("test.json", text.data, cases[i][1]);
        text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_area_changes_only_its_keys_and_only_its_cells),
        cmocka_unit_test(one_area_is_one_mechanism_and_splits_none),
        cmocka_unit_test(a_thing_grid_leaves_the_cells_as_they_are),
        cmocka_unit_test(an_areas_things_join_those_of_the_cell),
        cmocka_unit_test(their_mistakes_are_named_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
