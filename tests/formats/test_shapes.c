/* Outlines, slopes, arches, slabs and storeys as they are read. The maps have ' for their quotes. */
#include "reading.h"

#include <string.h>

#define TOLERANCE 1e-4F

typedef struct Level {
    char json[1024];
} Level;

/* Under a ceiling 3 high. */
static Level level_of(const char *grid, const char *legend, const char *more)
{
    Level level;
    snprintf(level.json, sizeof level.json,
             "{'defaults': {'ceiling_height': 3}, 'grid': [%s], 'legend': {%s}, %s}", grid, legend, more);
    for (char *quote = level.json; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    return level;
}

static void read_level(Map *map, const char *grid, const char *legend, const char *more)
{
    fixture_map(map, level_of(grid, legend, more).json);
}

static bool is_open(const Map *map, float x, float y, float z)
{
    return grid_is_open_at(&map->grid, (Vec3){x, y, z});
}

static Gap gap_at(const Map *map, float x, float y, float z)
{
    return grid_gap_at(&map->grid, (Vec3){x, y, z});
}

static const Cell *cell_at(const Map *map, int x, int y)
{
    return grid_cell(&map->grid, (CellPos){x, y});
}

static void a_corner_keeps_its_own_part_of_a_wall(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'1234567@'",
               "'1': {'wall': true, 'corner': 'north_east'}, '2': {'like': '1', 'corner': 'south_east'},"
               "'3': {'like': '1', 'corner': 'south_west'}, '4': {'like': '1', 'corner': 'north_west'},"
               "'5': {'like': '4', 'curve': 'convex'}, '6': {'like': '4', 'curve': 'concave'},"
               "'7': {'like': '6', 'round': 0.3}",
               "");
    static const Vec2 solid[] = {{0.8F, 0.2F}, {1.8F, 0.8F}, {2.2F, 0.8F}, {3.2F, 0.2F}};
    for (int i = 0; i < COUNT_OF(solid); i++) {
        assert_false(is_open(&map, solid[i].x, solid[i].y, 1));
        assert_true(is_open(&map, (float)(2 * i + 1) - solid[i].x, 1 - solid[i].y, 1));
    }
    assert_true(!is_open(&map, 4.68F, 0.68F, 1) && is_open(&map, 4.73F, 0.73F, 1));
    assert_true(!is_open(&map, 5.27F, 0.27F, 1) && is_open(&map, 5.32F, 0.32F, 1));
    assert_true(!is_open(&map, 6.78F, 0.5F, 1) && is_open(&map, 6.82F, 0.5F, 1));
    map_free(&map);
}

static void a_ring_leaves_plain_the_cells_that_it_does_not_cross(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'xxxxxx@', 'xxxxxx.'",
               "'x': {'wall': true, 'ring': {'x': 0, 'y': 0, 'inner': 1.5, 'outer': 4}}", "");
    assert_true(cell_is_empty(cell_at(&map, 0, 0)) && cell_is_empty(cell_at(&map, 4, 0)));
    assert_true(cell_is_wall(cell_at(&map, 2, 0)) && !cell_at(&map, 2, 0)->shaped);
    assert_true(is_open(&map, 1.4F, 0.1F, 1) && !is_open(&map, 1.6F, 0.1F, 1));
    assert_true(!is_open(&map, 3.5F, 1.8F, 1) && is_open(&map, 3.8F, 1.8F, 1));
    assert_int_equal(cell_at(&map, 1, 0)->style, cell_at(&map, 3, 1)->style);
    map_free(&map);
}

static void an_outline_shapes_the_wall_or_else_the_window_or_else_the_slabs(void **state)
{
    (void)state;
    Map map;
    read_level(
        &map, "'wpsc@'",
        "'s': {'corner': 'north_east', 'slabs': [{'bottom': 1, 'top': 2}]}, 'w': {'like': 's', 'wall': true},"
        "'p': {'like': 's', 'window': true}, 'c': {'like': 'p', 'slabs': {'top': 1, 'cut': true}}",
        "");
    static const Filling fillings[] = {FILLING_WALL, FILLING_PANE, FILLING_NONE, FILLING_PANE};
    for (int x = 0; x < COUNT_OF(fillings); x++) {
        assert_int_equal(cell_at(&map, x, 0)->shape, SHAPE_OPEN);
        assert_int_equal(reading_style(&map, x, 0)->filling, fillings[x]);
        assert_int_equal(reading_style(&map, x, 0)->slabs[0].cut, x >= 2);
    }
    map_free(&map);
}

static void a_raised_floor_has_its_lower_neighbours_floor_outside_its_edge(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'!ab.@', '!!a..'",
               "'a': {'corner': 'north_east', 'floor_height': 0.25, 'floor': 'carpet'},"
               "'b': {'like': 'a', 'floor_height': 0.5}",
               "'things': [{'type': 'coins', 'x': 2.9, 'y': 0.2}, {'type': 'coins', 'x': 2.1, 'y': 0.8}]");
    assert_float_equal(gap_at(&map, 1.2F, 0.8F, 1).floor, 0, TOLERANCE);
    assert_float_equal(gap_at(&map, 1.8F, 0.2F, 1).floor, 0.25F, TOLERANCE);
    assert_float_equal(gap_at(&map, 2.2F, 0.8F, 1).floor, 0.25F, TOLERANCE);
    assert_float_equal(gap_at(&map, 2.8F, 0.2F, 1).floor, 0.5F, TOLERANCE);
    const CellStyle *style = reading_style(&map, 1, 0);
    assert_string_equal(reading_texture(&map, style->floor), "acid");
    assert_string_equal(reading_texture(&map, style->slabs[0].floor), "carpet");
    assert_true(style->damage > 0 && style->storey == 0);
    assert_float_equal(map.things.items[1].z, 0.25F, TOLERANCE);
    assert_float_equal(map.things.items[2].z, 0, TOLERANCE);
    map_free(&map);

    read_level(&map, "'xxxx.@'", "'x': {'ring': {'x': 0, 'y': 0.5, 'outer': 1.5}, 'floor_height': 1}", "");
    assert_true(cell_at(&map, 0, 0)->floor == 1 && cell_at(&map, 2, 0)->floor == 0);
    assert_true(!is_open(&map, 1.4F, 0.5F, 0.5F) && is_open(&map, 1.6F, 0.5F, 0.5F));
    map_free(&map);
}

static void a_slope_rises_from_the_cells_own_height(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'xx@'",
               "'x': {'floor_slope': {'towards': 'west', 'rise': 0.5}, 'ceiling_slope': {'towards': 'south', "
               "'rise': -1}}",
               "'floor_heights': ['4..']");
    assert_float_equal(gap_at(&map, 0.25F, 0.5F, 2).floor, 0.875F, TOLERANCE);
    assert_float_equal(gap_at(&map, 1.25F, 0.25F, 2).floor, 0.375F, TOLERANCE);
    assert_float_equal(gap_at(&map, 1.25F, 0.25F, 2).ceiling, 2.75F, TOLERANCE);
    map_free(&map);
}

static void slabs_are_sorted_and_take_the_cells_textures(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'xx@'",
               "'x': {'floor': 'grass', 'side': 'rock', 'ceiling': 'carpet',"
               "      'slabs': [{'bottom': 2, 'top': 2.5}, {'top': 0.5, 'floor': 'water'}]}",
               "'sky_cells': ['._.'], 'floor_heights': ['.2.']");
    const Slab *roofed = reading_style(&map, 0, 0)->slabs;
    const Slab *open = reading_style(&map, 1, 0)->slabs;
    assert_true(roofed[0].bottom == 0 && open[0].bottom == 0.25F && roofed[1].bottom == 2);
    assert_string_equal(reading_texture(&map, roofed[0].floor), "water");
    assert_string_equal(reading_texture(&map, roofed[1].floor), "grass");
    assert_string_equal(reading_texture(&map, roofed[1].ceiling), "carpet");
    assert_string_equal(reading_texture(&map, open[1].ceiling), "rock");
    map_free(&map);
}

static void touching_arches_span_from_wall_to_wall(void **state)
{
    (void)state;
    Map map;
    /* The long way is framed too, and a side door breaks one row's frame. */
    read_level(&map, "'######', '#xxxx#', '#xyxx#', '#.####', '#@####'",
               "'x': {'arch': 'round'}, 'y': {'like': 'x', 'floor': 'carpet'}", "");
    for (int x = 1; x <= 4; x++) {
        assert_float_equal(gap_at(&map, (float)x + 0.1F, 2, 1).ceiling, 3, TOLERANCE);
        assert_float_equal(gap_at(&map, (float)x + 0.9F, 2.5F, 1).ceiling, 2 + sqrtf(0.75F), 0.01F);
    }
    map_free(&map);

    read_level(&map, "'xxxx', '@...'", "'x': {'arch': {'span': 2, 'rise': 0.5, 'through': 'north'}}", "");
    assert_float_equal(gap_at(&map, 2, 0.5F, 1).ceiling, 2.5F, TOLERANCE);
    assert_float_equal(gap_at(&map, 3, 0.5F, 1).ceiling, 3, TOLERANCE);
    map_free(&map);
}

static void an_arch_leaves_the_player_head_room(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'@..', '#x#', '...'", "'x': {'arch': 'pointed', 'ceiling_height': 1}", "");
    assert_float_equal(gap_at(&map, 1, 1.5F, 0).ceiling, 0.7F, TOLERANCE);
    map_free(&map);
}

static void a_bridge_springs_from_its_banks(void **state)
{
    (void)state;
    Map map;
    read_level(
        &map, "'.~~.', '@xx.', '.~~.'",
        "'~': {'floor_height': -2}, 'x': {'like': '~', 'slabs': {'bottom': -0.25, 'top': 0, 'arch': true}}",
        "");
    assert_float_equal(gap_at(&map, 1, 1.5F, -2).ceiling, -1.25F, TOLERANCE);
    assert_float_equal(gap_at(&map, 2, 1.1F, -2).ceiling, -0.25F, TOLERANCE);
    map_free(&map);
}

static void things_stand_on_their_storey(void **state)
{
    (void)state;
    Map map;
    read_level(
        &map, "'xyx@'",
        "'x': {'floor_height': 0.25, 'slabs': {'bottom': 1, 'top': 1.25}},"
        "'y': {'like': 'x', 'storey': 1, 'thing': ['coins', {'type': 'coins', 'storey': 0}]},"
        "'k': {'storey': 1, 'thing': 'coins'}",
        "'thing_grid': ['k.$.'], 'areas': [{'x': 1, 'y': 0, 'storey': 0, 'thing': 'coins'}], 'things': ["
        "{'type': 'light', 'x': 0.5, 'y': 0.5, 'z': 0.5, 'storey': 1}, {'type': 'coins', 'x': 0.5, 'y': 0.5, "
        "'z': 1}]");
    static const float heights[] = {1, 0, 0, 0, 1, 0, 1, 1};
    assert_int_equal(map.things.count, COUNT_OF(heights));
    for (int i = 0; i < COUNT_OF(heights); i++) {
        assert_float_equal(map.things.items[i].z, heights[i], TOLERANCE);
    }
    assert_float_equal(map.things.items[6].light.z, 0.5F, TOLERANCE);
    map_free(&map);
}

static void an_upper_door_finds_its_walls_on_its_own_storey(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'.x@', 'udu', '.x.'",
               "'x': {'slabs': {'top': 1.25}}, 'u': {'ceiling_height': 1},"
               "'d': {'door': true, 'storey': 1, 'slabs': {'bottom': 1, 'top': 1.25}}",
               "");
    assert_true(side_is_east_or_west((Side)cell_at(&map, 1, 1)->heading));
    assert_true(cell_at(&map, 1, 1)->shaped && reading_style(&map, 1, 1)->storey == 1);
    map_free(&map);
}

static void portals_on_different_storeys_share_an_edge(void **state)
{
    (void)state;
    Map map;
    read_level(
        &map, "'x#@#.'", "'x': {'slabs': {'bottom': 1, 'top': 1.25}}",
        "'portals': [{'a': {'x': 0, 'y': 0, 'side': 'east', 'storey': 1}, 'b': {'x': 2, 'y': 0, 'side': "
        "'west'}},"
        "{'a': {'x': 0, 'y': 0, 'side': 'east', 'storey': 0}, 'b': {'x': 4, 'y': 0, 'side': 'west'}}]");
    assert_int_equal(grid_neighbour(&map.grid, (CellPos){0, 0}, 1, SIDE_EAST).pos.x, 2);
    assert_int_equal(grid_neighbour(&map.grid, (CellPos){0, 0}, 0, SIDE_EAST).pos.x, 4);
    assert_int_equal(grid_neighbour(&map.grid, (CellPos){2, 0}, 0, SIDE_WEST).storey, 1);
    map_free(&map);
}

static void only_a_plain_wall_is_a_portal_stone(void **state)
{
    (void)state;
    Map map;
    read_level(&map, "'xy#MP.@'",
               "'x': {'wall': true, 'portal_stone': true}, 'y': {'like': 'x', 'wall': 'rock'}",
               "'areas': [{'x': 2, 'y': 0, 'width': 4, 'portal_stone': true}]");
    for (int x = 0; x < 6; x++) {
        assert_int_equal(reading_style(&map, x, 0)->portal_stone, x < 3);
    }
    assert_string_equal(reading_texture(&map, reading_style(&map, 0, 0)->wall[SIDE_WEST]), "portal_stone");
    assert_string_equal(reading_texture(&map, reading_style(&map, 1, 0)->wall[SIDE_WEST]), "rock");
    assert_string_equal(reading_texture(&map, reading_style(&map, 4, 0)->wall[SIDE_WEST]), "crypt_stone");
    map_free(&map);
}

static void shapes_that_make_no_sense_are_refused(void **state)
{
    (void)state;
    static const char *const wrong[][3] = {
        {"'door': true, 'round': 0.3", "", "a door, a mirror or a push-wall cannot"},
        {"'mirror': true, 'corner': 'north_east'", "", "a door, a mirror or a push-wall cannot"},
        {"'push': true, 'corner': 'north_east'", "", "a door, a mirror or a push-wall cannot"},
        {"'push': true, 'slabs': {'top': 1}", "", "\"slabs\" does not go with a wall"},
        {"'portal_stone': true", "", "add \"wall\": true"},
        {"'portal_stone': true, 'mirror': true", "", "a plain, whole wall"},
        {"'portal_stone': true, 'wall': true, 'round': 0.5", "", "a plain, whole wall"},
        {"'wall': true, 'arch': 'round'", "", "an open cell between two walls"},
        {"'corner': 'north_east'", "", "at 2,1 \"corner\", \"round\" or \"ring\" has nothing to shape"},
        {"'wall': true, 'corner': 'north_east', 'round': 0.2", "", "\"round\" does not go with \"corner\""},
        {"'wall': true, 'curve': 'convex'", "", "bends a \"corner\""},
        {"'wall': true, 'ring': {'x': 1, 'y': 1}", "", "needs an \"inner\""},
        {"'wall': true, 'ring': {'x': 1, 'y': 1, 'inner': 1, 'outer': 1.5}", "", "at least 1 more"},
        {"'round': 0.3, 'floor_height': 1, 'lift': {'floor_height': 2}", "", "a lift's floor fills its cell"},
        {"'slabs': [{'top': 1}, {'top': 1}, {'top': 1}, {'top': 1}, {'top': 1}]", "", "the limit is 4"},
        {"'slabs': {'bottom': 2, 'top': 1}", "", "top (1) is under its bottom (2)"},
        {"'slabs': [{'bottom': 1, 'top': 2}, {'bottom': 1.5, 'top': 2.5}]", "", "two slabs overlap"},
        {"'slabs': [{'top': 1, 'slope': {'towards': 'east', 'rise': 1}}, {'bottom': 1.9, 'top': 2}]", "",
         "overlap"},
        {"'slabs': {'bottom': 3.5, 'top': 4}", "", "above the ceiling"},
        {"'floor_height': 2, 'slabs': {'bottom': 0.5, 'top': 1}", "", "top is under the floor"},
        {"'slabs': {'top': 1, 'arch': true}", "", "needs a \"bottom\""},
        {"'slabs': {'bottom': 2, 'top': 2, 'arch': {'through': 'east'}, 'slope': {'towards': 'east', 'rise': "
         "-1}}",
         "", "comes through its top"},
        {"'slabs': {'top': 1, 'cut': true}", "", "to cut it"},
        {"'wall': true, 'round': 0.2, 'slabs': {'top': 1, 'cut': true}", "", "wholly inside the wall"},
        {"'slabs': {'bottom': 1, 'top': 1.5}, 'lift': {'floor_height': 2}", "",
         "with the lift at its far end"},
        {"'arch': 'round'", "", "the arch at 2,1 has no frame"},
        {"'arch': {'through': 'east', 'span': 2}", "", "do not divide"},
        {"'arch': {'through': 'east'}, 'ceiling': 'sky'", "", "that is the sky"},
        {"'arch': true, 'ceiling_slope': {'towards': 'east', 'rise': 1}", "", "does not go with \"arch\""},
        {"", "'thing_grid': ['....', '...Z', '....']", "{\"Z\": {\"thing\": \"medkit\"}}"},
        {"'storey': 1, 'exit': true", "", "no such \"storey\""},
        {"'storey': 1, 'switch': {'exit': true}", "", "no cell beside it"},
        {"'wall': true, 'round': 0.3, 'thing': 'mite'", "", "in the solid part"},
        {"'slabs': {'top': 1}, 'thing': 'mite'", "", "the mite at 2.5,1.5 is inside a slab"},
        {"'thing': {'type': 'mite', 'storey': 1}", "", "that the cell does not have"},
        {"'round': 0.2, 'slabs': {'top': 1}", "'things': [{'type': 'mite', 'x': 2.1, 'y': 1.1, 'storey': 1}]",
         "beyond the edge"},
        {"",
         "'portals': [{'a': {'x': 2, 'y': 1, 'side': 'east', 'storey': 1}, 'b': {'x': 0, 'y': 0, 'side': "
         "'west'}}]",
         "has no storey 1"},
        {"'wall': true, 'corner': 'north_east'",
         "'portals': [{'a': {'x': 2, 'y': 1, 'side': 'east'}, 'b': {'x': 0, 'y': 0, 'side': 'west'}}]",
         "in the cell's wall"},
    };
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        char legend[256];
        snprintf(legend, sizeof legend, "'x': {%s}", wrong[i][0]);
        reading_expect_error("test.json", level_of("'@...', '..x.', '....'", legend, wrong[i][1]).json,
                             wrong[i][2]);
    }
    reading_expect_error("test.json", JSON({"grid" : ["@"], "defaults" : {"round" : 0.2}}),
                         "not in the defaults");
    reading_expect_error("test.json", JSON({"grid" : ["@"], "defaults" : {"floor" : "sky"}}),
                         "only a cell's \"ceiling\"");
}

static void too_many_kinds_of_shaped_cell_are_refused(void **state)
{
    (void)state;
    /* Row n is a vault that spans n cells, each with a curve of its own. */
    enum { ROWS = 210 };
    Text json = {0};
    text_add(&json, "{\"legend\": {\"x\": {\"arch\": {\"through\": \"north\"}}}, \"grid\": [");
    for (int y = 0; y < ROWS; y++) {
        text_add(&json, "\"");
        for (int x = 0; x < ROWS; x++) {
            text_add(&json, x < y ? "x" : x + y == 0 ? "@" : "#");
        }
        text_add(&json, "\",");
    }
    text_add(&json, "]}");
    reading_expect_error("test.json", json.data, "the limit is 20000");
    text_free(&json);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_corner_keeps_its_own_part_of_a_wall),
        cmocka_unit_test(a_ring_leaves_plain_the_cells_that_it_does_not_cross),
        cmocka_unit_test(an_outline_shapes_the_wall_or_else_the_window_or_else_the_slabs),
        cmocka_unit_test(a_raised_floor_has_its_lower_neighbours_floor_outside_its_edge),
        cmocka_unit_test(a_slope_rises_from_the_cells_own_height),
        cmocka_unit_test(slabs_are_sorted_and_take_the_cells_textures),
        cmocka_unit_test(touching_arches_span_from_wall_to_wall),
        cmocka_unit_test(an_arch_leaves_the_player_head_room),
        cmocka_unit_test(a_bridge_springs_from_its_banks),
        cmocka_unit_test(things_stand_on_their_storey),
        cmocka_unit_test(an_upper_door_finds_its_walls_on_its_own_storey),
        cmocka_unit_test(portals_on_different_storeys_share_an_edge),
        cmocka_unit_test(only_a_plain_wall_is_a_portal_stone),
        cmocka_unit_test(shapes_that_make_no_sense_are_refused),
        cmocka_unit_test(too_many_kinds_of_shaped_cell_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
