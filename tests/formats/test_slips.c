/* Legal maps that seldom mean what they say, and files in the shape of other programs'. */
#include "reading.h"

#include "gloamgate/formats/level.h"

#include <string.h>

/* The map has ' for its quotes. It must read, with these words in a warning, or for NULL with no warning. */
static void read_level(Map *map, const char *json, const char *words)
{
    char *text = memory_copy(json, strlen(json) + 1, 1);
    for (char *quote = text; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    Diagnostics diagnostics = {0};
    const bool read =
        map_parse(map, "test.json", text, strlen(text), fixture_catalogue(), NULL, &diagnostics);
    if (!read || (!words && diagnostics.warnings > 0)) {
        fail_msg("%s: %s", json, diagnostics.list.items[0].message);
    }
    if (words) {
        reading_expect_message(&diagnostics, SEVERITY_WARNING, words);
    }
    diagnostics_free(&diagnostics);
    free(text);
}

static void expect(const char *json, const char *words)
{
    Map map;
    read_level(&map, json, words);
    map_free(&map);
}

static void an_entry_that_loses_what_its_character_stood_for_gets_a_warning(void **state)
{
    (void)state;
    expect("{'grid': ['@.S.E'], 'legend': {'S': {'floor': 'water'}}}", "add \"like\": \"S\"");
    expect("{'grid': ['@.#.E'], 'legend': {'#': {'side': 'rock'}}}", "replaces the built-in \"#\"");
    expect("{'grid': ['___', '_e_', '@..'], 'legend': {'e': {'ceiling': 'sky'}}}", "sexton");
    expect("{'grid': ['@.S.E'], 'legend': {'S': {'like': 'S', 'floor': 'water'}}}", NULL);
    expect("{'grid': ['@.S.E'], 'legend': {'S': {'like': '.', 'floor': 'water'}}}", NULL);
    expect("{'grid': ['@.v.E'], 'legend': {'v': {'arch': 'round'}}}", NULL);
    expect("{'grid': ['@ab'], 'legend': {'a': {'floor_height': 0.1}, 'b': {'floor_height': 0.2}}}", NULL);
}

static void shapes_that_were_seldom_meant_get_a_warning(void **state)
{
    (void)state;
    expect("{'grid': ['@._x_'], 'legend': {'x': {'wall': true, 'round': 0.3}}}",
           "at 3,0 hangs a roof in the sky");
    expect("{'grid': ['@._x_'], 'legend': {'x': {'like': '_', 'wall': true, 'round': 0.3}}}", NULL);
    expect("{'grid': ['@.x_'], 'legend': {'x': {'wall': true, 'round': 0.3}}}", NULL);
    expect("{'grid': ['x..@'], 'legend': {'x': {'wall': true, 'ring': {'x': 0, 'y': 0, 'outer': 1.2}}}}",
           "also crosses 1,0");
    expect("{'grid': ['xx.@'], 'legend': {'x': {'wall': true, 'ring': {'x': 0, 'y': 0, 'outer': 1.2}}}}",
           NULL);
    expect("{'grid': ['xx.@', '....'], 'legend': {'x': {'wall': true, 'ring': {'x': 0, 'y': 0, 'inner': 0.8, "
           "'outer': 1.8}}}}",
           NULL);
    expect("{'grid': ['.xD@'], 'legend': {'x': {'wall': true, 'ring': {'x': 0, 'y': 0, 'inner': 2}}}}",
           "blocks the door at 2,0");
    expect("{'grid': ['x@'], 'legend': {'x': {'floor_slope': {'towards': 'west', 'rise': 30}}}}",
           "not an angle");
    expect("{'grid': ['x@'], 'legend': {'x': {'ceiling_slope': {'towards': 'west', 'rise': -1}}}}", NULL);
    expect("{'grid': ['x@'], 'legend': {'x': {'slabs': {'bottom': 0.25, 'top': 0.3}, 'thing': 'sexton'}}}",
           "only 0.25 of head room");
}

static void a_things_character_that_breaks_its_surroundings_gets_a_warning(void **state)
{
    (void)state;
    expect("{'grid': ['@.x+x'], 'legend': {'x': {'slabs': {'bottom': 0.8, 'top': 1}}}}",
           "cuts a hole in the slabs");
    expect("{'grid': ['@.x+x'], 'legend': {'x': {'arch': true}}}", "breaks the ceiling's shape");
    expect("{'grid': ['@.x+x'], 'legend': {'x': {'floor_height': 0.5, 'floor_slope': {'towards': 'east', "
           "'rise': -0.5}}}}",
           NULL);
    expect("{'grid': ['@._+_']}", "the \"+\" at 3,0 hangs a roof in the sky");
    expect("{'grid': ['@.xsx'], 'legend': {'x': {'floor_height': 0.5}}}", "digs a hole in the floor");
    expect("{'grid': ['@.xsx'], 'legend': {'x': {'floor_height': -1}}}", "move it to \"thing_grid\"");
    expect("{'grid': ['@.xmx'], 'legend': {'x': {'ceiling_height': 3}}}", "hangs a block from the ceiling");
    expect("{'grid': ['@.__+']}", NULL);
    expect("{'grid': ['@..+..'], 'floor_heights': ['...4..'], 'defaults': {'ceiling_height': 2}}", NULL);
}

static void a_key_that_does_nothing_for_the_role_gets_a_warning(void **state)
{
    (void)state;
#define KIND(entry) "{'grid': ['@.E'], 'catalogue': {'things': {" entry "}}}"
    expect(KIND("'rat': {'health': 5, 'habits': {'sight': 9}}"), "add \"role\": \"monster\"");
    expect(KIND("'pie': {'gives': {'health': 5}}"), "add \"role\": \"pickup\"");
    expect(KIND("'kist': {'drops': 'coins'}"), "it needs \"health\"");
    expect(KIND("'player': {'gives': {'key': 'glass'}}"), "put the key's pickup in the player's cell");
    expect(KIND("'player': {'gives': {'weapon': 'prism'}}"), "at_start");
    expect(KIND("'player': {'radius': 0.1}"), "size is fixed");
    expect(KIND("'player': {'height': 2}"), "size is fixed");
    expect(KIND("'player': {'speed': 9}"), "\"speed\" does nothing");
    expect(KIND("'player': {'gives': {'shells': 9}}, 'rat': {'like': 'mite', 'speed': 1}"), NULL);
}

static int count_kind(const Map *map, const char *name)
{
    int count = 0;
    ARRAY_EACH(const Placement, thing, &map->things) {
        count += strcmp(placement_kind(map, thing)->entry.name, name) == 0;
    }
    return count;
}

static void a_tile_array_with_a_seed_and_counts_gets_its_things(void **state)
{
    (void)state;
    const char *json = "{'seed': 18446744073709551615, 'width': 8, 'monsters': 2, 'medkits': 1, 'shotguns': "
                       "1, 'pushwalls': 1,"
                       " 'tiles': [0,0,0,0,0,0,5,7, 0,0,1,1,1,1,1,1, 0,0,1,0,0,0,1,1]}";
    Map map;
    Map again;
    read_level(&map, json, NULL);
    read_level(&again, json, NULL);
    reading_expect_same(&map, &again);
    assert_int_equal(count_kind(&map, "sexton"), 2);
    assert_int_equal(count_kind(&map, "medkit") + count_kind(&map, "shotgun"), 2);
    assert_true(cell_pos_equal(cell_pos_at(map.things.items[map.player].position), (CellPos){0, 2}));
    assert_int_equal(map.actions.items[reading_style(&map, 7, 0)->on_use].exit, EXIT_NORMAL);
    int push_walls = 0;
    for (int i = 0; i < grid_area(&map.grid); i++) {
        push_walls += grid_style(&map.grid, &map.grid.cells[i])->push_cells > 0;
    }
    assert_int_equal(push_walls, 1);
    map_free(&map);
    map_free(&again);
    expect("{'width': 3, 'monsters': 5, 'tiles': [0,0,1]}", "room for only 1 of these 5");
    reading_expect_error("test.json", "{\"width\": 2, \"tiles\": [1,1]}", "no place for the player");
}

static void messages_about_other_shapes_of_file_give_the_fix(void **state)
{
    (void)state;
    reading_expect_error("test.json", "{\"cells\": [[1,0],[0,1]], \"spawn\": 3}",
                         "rename \"cells\" to \"grid\"");
    reading_expect_error("test.json", "{\n# my level, at last\n\"grid\": [\"@.E\"]}",
                         "a comment starts with //");
    reading_expect_error("test.json", "{\"grid\": [\"@.\u0415\"]}", "only looks like the Latin \"E\"");
    reading_expect_error("test.txt", "[Map 1]\nwidth=3\n", "this is not a JSON file");
    reading_expect_error("test.json", "{\"width\": 2000000000, \"tiles\": [1], \"things\": [0]}", "1024");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_entry_that_loses_what_its_character_stood_for_gets_a_warning),
        cmocka_unit_test(shapes_that_were_seldom_meant_get_a_warning),
        cmocka_unit_test(a_things_character_that_breaks_its_surroundings_gets_a_warning),
        cmocka_unit_test(a_key_that_does_nothing_for_the_role_gets_a_warning),
        cmocka_unit_test(a_tile_array_with_a_seed_and_counts_gets_its_things),
        cmocka_unit_test(messages_about_other_shapes_of_file_give_the_fix),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
