#include "canvas.h"

#include "gloamgate/ui/map_view.h"

#define CELL_SIZE 64.0F

/* The cell X is at (3, 2), between two open ones. */
static MapView draw_room(TestCanvas *canvas, const char *cell, float eye_height)
{
    char json[512];
    snprintf(json, sizeof json,
             "{\"grid\": [\"#######\", \"#@....#\", \"#..X..#\", \"#.....#\", \"#######\"], \"defaults\": "
             "{\"ceiling_height\": 3}, \"legend\": {\"X\": {%s}}}",
             cell);
    Map map;
    fixture_map(&map, json);
    MapView view = {
        &map.grid, painter_bounds(&canvas->painter), {1.5F, 1.5F, eye_height}, .cell_size = CELL_SIZE};
    canvas_wipe(canvas);
    automap_draw(&view, NULL, &canvas->painter, &canvas->theme);
    map_free(&map);
    view.grid = NULL;
    return view;
}

static Color color_at(TestCanvas *canvas, const char *cell, float eye_height, Vec2 in_cell)
{
    const MapView view = draw_room(canvas, cell, eye_height);
    const Vec2 at = map_view_point(&view, vec2_add((Vec2){3, 2}, in_cell));
    return image_row(&canvas->image, (int)at.y)[(int)at.x];
}

static bool is_wall(Color color)
{
    return color_red(color) > 150 && color_blue(color) < 100;
}

static void a_wall_is_drawn_along_its_outline_with_floor_on_the_open_side(void **state)
{
    static const struct {
        const char *cell;
        Vec2 solid, wall, open;
    } shapes[] = {
        {"\"wall\": true, \"corner\": \"north_east\"", {0.8F, 0.2F}, {0.3F, 0.3F}, {0.2F, 0.8F}},
        {"\"wall\": true, \"corner\": \"north_east\"", {0.8F, 0.2F}, {1, 0.5F}, {0, 0.5F}},
        {"\"wall\": true, \"round\": 0.3", {0.5F, 0.5F}, {0.71F, 0.71F}, {0.8F, 0.8F}},
        {"\"wall\": true, \"corner\": \"north_west\", \"curve\": \"convex\"",
         {0.6F, 0.6F},
         {0.707F, 0.707F},
         {0.9F, 0.9F}},
        {"\"wall\": true, \"corner\": \"north_west\", \"curve\": \"concave\"",
         {0.15F, 0.15F},
         {0.293F, 0.293F},
         {0.4F, 0.4F}},
    };
    for (int i = 0; i < COUNT_OF(shapes); i++) {
        assert_int_equal(color_at(*state, shapes[i].cell, 0.5F, shapes[i].solid), 0);
        assert_true(is_wall(color_at(*state, shapes[i].cell, 0.5F, shapes[i].wall)));
        assert_int_equal(color_at(*state, shapes[i].cell, 0.5F, shapes[i].open),
                         color_at(*state, "", 0.5F, shapes[i].open));
    }
}

static void the_storey_shown_is_the_one_at_the_players_height(void **state)
{
    const char *bridge = "\"slabs\": [{\"bottom\": 1, \"top\": 1.2}]";
    const char *upper_wall = "\"slabs\": [{\"bottom\": 1, \"top\": 3}]";
    const char *upper_exit = "\"slabs\": [{\"bottom\": 1, \"top\": 1.2}], \"exit\": true, \"storey\": 1";
    const Vec2 middle = {0.5F, 0.5F}, edge = {0, 0.5F};
    assert_int_equal(color_at(*state, bridge, 1.7F, middle),
                     color_at(*state, "\"floor_height\": 1.2", 1.7F, middle));
    assert_true(color_blue(color_at(*state, bridge, 0.5F, middle)) <
                color_blue(color_at(*state, "", 0.5F, middle)));
    assert_true(is_wall(color_at(*state, upper_wall, 1.7F, edge)));
    assert_false(is_wall(color_at(*state, upper_wall, 0.5F, edge)));
    assert_true(color_green(color_at(*state, upper_exit, 1.7F, middle)) > 200);
    assert_true(color_green(color_at(*state, upper_exit, 0.5F, middle)) < 100);
}

static void slopes_and_arches_have_signs(void **state)
{
    const char *east = "\"floor_slope\": {\"towards\": \"east\", \"rise\": 0.25}";
    assert_true(color_red(color_at(*state, east, 0.5F, (Vec2){0.59F, 0.5F})) > 150);
    assert_true(color_red(color_at(*state, east, 0.5F, (Vec2){0.41F, 0.5F})) < 100);
    assert_true(color_red(color_at(*state, "\"arch\": {\"head\": \"round\", \"through\": \"east\"}", 0.5F,
                                   (Vec2){0.5F, 0.31F})) > 150);
}

static bool sees_past(const char *cell, float eye_height)
{
    char json[512];
    snprintf(json, sizeof json,
             "{\"grid\": [\"######\", \"#@.X.#\", \"######\"], \"defaults\": {\"ceiling_height\": 3}, "
             "\"legend\": {\"X\": {%s}}}",
             cell);
    Map map;
    fixture_map(&map, json);
    ExploredCells seen = explored_make(&map.grid);
    for (int round = 0; round < 8; round++) {
        explored_look(&seen, &map.grid, (Vec3){1.5F, 1.5F, eye_height}, 0, round);
    }
    const bool sees = explored_has(&seen, &map.grid, (CellPos){4, 1});
    explored_free(&seen);
    map_free(&map);
    return sees;
}

static void what_a_shape_hides_stays_off_the_map(void **state)
{
    (void)state;
    const char *lower_door = "\"door\": true, \"slabs\": [{\"bottom\": 1, \"top\": 1.2}]";
    assert_false(sees_past("\"wall\": true, \"corner\": \"north_east\"", 0.5F));
    assert_true(sees_past("\"wall\": true, \"round\": 0.2", 0.5F));
    assert_false(sees_past(lower_door, 0.5F));
    assert_true(sees_past(lower_door, 1.7F));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CANVAS_TEST(a_wall_is_drawn_along_its_outline_with_floor_on_the_open_side),
        CANVAS_TEST(the_storey_shown_is_the_one_at_the_players_height),
        CANVAS_TEST(slopes_and_arches_have_signs),
        cmocka_unit_test(what_a_shape_hides_stays_off_the_map),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
