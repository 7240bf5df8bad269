#include "above/view.h"
#include "ui/canvas.h"

#include <string.h>

#define SCALE 0.75F

/* The view alone in a window, with a mouse and a keyboard. */
typedef struct Desk {
    AboveView *view;
    EditState state;
    EditorInput input;
    TestCanvas *canvas;
} Desk;

static void run_pass(Desk *desk, bool draws)
{
    Painter painter = painter_make(&desk->canvas->image, SCALE);
    painter.clip = draws ? painter.clip : (PixelBox){0};
    above_run(desk->view, &desk->state, &desk->input, &painter, &desk->canvas->theme,
              painter_bounds(&painter), &(AboveExtras){0});
    input_end_pass(&desk->input);
}

static int desk_setup(void **state)
{
    static const char level[] =
        JSON({"grid" : [ "########", "#@..#..#", "#.m.#..#", "#...#..#", "########" ]});
    Desk *desk = memory_make(1, sizeof *desk);
    assert_int_equal(canvas_setup(state), 0);
    desk->canvas = *state;
    desk->view = above_make();

    desk->state = (EditState){
        .text = level_text_open(&(LevelOrigin){.path = "level.json", .builtin = fixture_plain_catalogue()},
                                level, strlen(level)),
        .camera = {.eye = {1.5F, 1.5F, 0.5F}, .half_width = 1}};
    run_pass(desk, true);
    *state = desk;
    return 0;
}

static int desk_teardown(void **state)
{
    Desk *desk = *state;
    above_free(desk->view);
    level_text_close(desk->state.text);
    canvas_teardown(&(void *){desk->canvas});
    free(desk);
    return 0;
}

static Vec2 screen_point(const Desk *desk, float x, float y)
{
    return viewport_to_screen(&desk->view->viewport, (Vec2){x, y});
}

static void point_at(Desk *desk, float x, float y)
{
    input_add(&desk->input,
              &(WindowEvent){.type = WINDOW_POINT, .point = vec2_scale(screen_point(desk, x, y), SCALE)},
              SCALE);
    run_pass(desk, true);
}

static void send(Desk *desk, WindowEventType type, Button button)
{
    input_add(&desk->input,
              &(WindowEvent){.type = type, .button = button, .point = vec2_scale(desk->input.pointer, SCALE)},
              SCALE);
    /* With no window there is no keyboard layout. */
    desk->input.letter =
        (char)(type == WINDOW_PRESS && button <= BUTTON_Z ? 'a' + (int)button - BUTTON_A : 0);
    run_pass(desk, false);
}

static void tap(Desk *desk, Button button)
{
    send(desk, WINDOW_PRESS, button);
    send(desk, WINDOW_RELEASE, button);
}

static void shortcut(Desk *desk, Button button)
{
    send(desk, WINDOW_PRESS, BUTTON_LEFT_CTRL);
    tap(desk, button);
    send(desk, WINDOW_RELEASE, BUTTON_LEFT_CTRL);
}

static void click(Desk *desk, float x, float y)
{
    point_at(desk, x, y);
    tap(desk, BUTTON_MOUSE_LEFT);
}

static void begin_drag(Desk *desk, Vec2 from, Vec2 to)
{
    point_at(desk, from.x, from.y);
    send(desk, WINDOW_PRESS, BUTTON_MOUSE_LEFT);
    point_at(desk, to.x, to.y);
}

static void drag(Desk *desk, Vec2 from, Vec2 to)
{
    begin_drag(desk, from, to);
    send(desk, WINDOW_RELEASE, BUTTON_MOUSE_LEFT);
}

static const Map *map_of(const Desk *desk)
{
    return level_text_map(desk->state.text);
}

static const Cell *cell_at(const Desk *desk, int x, int y)
{
    return grid_cell(&map_of(desk)->grid, (CellPos){x, y});
}

static const Placement *selected_thing(const Desk *desk)
{
    assert_int_equal(desk->state.selection.type, SELECTED_THING);
    return &map_of(desk)->things.items[desk->state.selection.index];
}

static void assert_near(Vec2 a, Vec2 b)
{
    assert_true(vec2_length(vec2_sub(a, b)) < 0.01F);
}

static void a_room_drawn_past_the_edge_grows_the_grid_and_nothing_jumps(void **state)
{
    Desk *desk = *state;
    const Vec2 start = screen_point(desk, 1, 1);
    desk->state.tool = TOOL_DIG;
    drag(desk, (Vec2){-3.5F, -1.5F}, (Vec2){-0.5F, 1.5F});
    assert_int_equal(map_of(desk)->grid.width, 13);
    assert_int_equal(map_of(desk)->grid.height, 8);
    assert_true(cell_is_wall(cell_at(desk, 0, 1)) && !cell_is_wall(cell_at(desk, 1, 1)) &&
                !cell_is_wall(cell_at(desk, 4, 4)));
    assert_near(screen_point(desk, 6, 4), start);
    level_text_undo(desk->state.text);
    run_pass(desk, true);
    assert_near(screen_point(desk, 1, 1), start);
}

static void escape_or_losing_the_focus_ends_a_drag_without_an_edit(void **state)
{
    Desk *desk = *state;
    desk->state.tool = TOOL_WALL;
    begin_drag(desk, (Vec2){5.5F, 1.5F}, (Vec2){6.5F, 2.5F});
    tap(desk, BUTTON_ESCAPE);
    send(desk, WINDOW_RELEASE, BUTTON_MOUSE_LEFT);
    begin_drag(desk, (Vec2){5.5F, 1.5F}, (Vec2){6.5F, 2.5F});
    send(desk, WINDOW_FOCUS_LOST, BUTTON_NONE);
    send(desk, WINDOW_RELEASE, BUTTON_MOUSE_LEFT);
    assert_null(level_text_undo_label(desk->state.text));
    drag(desk, (Vec2){5.5F, 1.5F}, (Vec2){6.5F, 2.5F});
    assert_true(cell_is_wall(cell_at(desk, 6, 2)));
}

static void a_selection_is_raised_then_turned_while_it_is_dragged(void **state)
{
    Desk *desk = *state;
    drag(desk, (Vec2){5.5F, 1.5F}, (Vec2){5.5F, 3.5F});
    tap(desk, BUTTON_PAGE_UP);
    begin_drag(desk, (Vec2){5.5F, 2.5F}, (Vec2){5.5F, 6.5F});
    tap(desk, KEY_TURN);
    send(desk, WINDOW_RELEASE, BUTTON_MOUSE_LEFT);
    for (int x = 4; x <= 6; x++) {
        assert_float_equal(cell_at(desk, x, 6)->floor, 0.125, 0);
    }
    assert_float_equal(cell_at(desk, 5, 2)->floor, 0, 0);
    assert_int_equal(desk->state.selection.cells.width, 3);
}

static void a_copy_is_pasted_round_the_pointer(void **state)
{
    Desk *desk = *state;
    drag(desk, (Vec2){3.5F, 3.5F}, (Vec2){1.5F, 1.5F});
    shortcut(desk, BUTTON_C);
    shortcut(desk, BUTTON_V);
    click(desk, 10.5F, 2.5F);
    assert_int_equal(map_of(desk)->grid.width, 12);
    assert_int_equal(map_of(desk)->things.count, 3);
    click(desk, 10.5F, 2.5F);
    assert_near(selected_thing(desk)->position, (Vec2){10.5F, 2.5F});
    assert_int_equal(map_of(desk)->things.count, 3);
}

static void a_thing_is_placed_facing_the_drag_then_moved_turned_and_deleted(void **state)
{
    Desk *desk = *state;
    desk->state.tool = TOOL_THING;
    strcpy(desk->state.brush.thing, "sexton");
    drag(desk, (Vec2){5.5F, 1.5F}, (Vec2){6.5F, 2.5F});
    assert_float_equal(selected_thing(desk)->angle, 45, 0);
    drag(desk, (Vec2){5.5F, 1.5F}, (Vec2){3.4F, 3.6F});
    assert_near(selected_thing(desk)->position, (Vec2){3.5F, 3.5F});
    drag(desk, (Vec2){4.1F, 4.1F}, (Vec2){3.5F, 0.5F});
    assert_float_equal(selected_thing(desk)->angle, 270, 0);
    tap(desk, BUTTON_DELETE);
    assert_int_equal(map_of(desk)->things.count, 2);
    int steps = 0;
    while (level_text_undo(desk->state.text)) {
        steps++;
    }
    assert_int_equal(steps, 4);
}

static void two_clicks_join_a_portal_from_either_side_of_an_edge(void **state)
{
    Desk *desk = *state;
    desk->state.tool = TOOL_PORTAL;
    click(desk, 2.5F, 0.5F);
    click(desk, 6.6F, 2.3F);
    const Portal *portal = &map_of(desk)->portals.items[0];
    assert_int_equal(map_of(desk)->portals.count, 1);
    assert_true(cell_pos_equal(portal->a.pos, (CellPos){2, 1}) && portal->a.side == SIDE_NORTH);
    assert_true(cell_pos_equal(portal->b.pos, (CellPos){6, 2}) && portal->b.side == SIDE_EAST);
    desk->state.tool = TOOL_SELECT;
    click(desk, 5.5F, 3.5F);
    click(desk, 7.1F, 2.5F);
    tap(desk, BUTTON_DELETE);
    assert_int_equal(map_of(desk)->portals.count, 0);
}

static void a_side_of_the_grid_is_dragged_by_its_handle(void **state)
{
    Desk *desk = *state;
    drag(desk, (Vec2){8.3F, 2.5F}, (Vec2){5.3F, 2.5F});
    drag(desk, (Vec2){2.5F, -0.3F}, (Vec2){2.5F, -2.3F});
    assert_int_equal(map_of(desk)->grid.width, 5);
    assert_int_equal(map_of(desk)->grid.height, 7);
    assert_false(cell_is_wall(cell_at(desk, 1, 3)));
}

static void zooming_keeps_the_point_under_the_pointer_and_a_pan_follows_it(void **state)
{
    Desk *desk = *state;
    point_at(desk, 6.5F, 1.5F);
    const float size = desk->view->viewport.cell_pixels;
    tap(desk, BUTTON_WHEEL_UP);
    assert_true(desk->view->viewport.cell_pixels > size);
    assert_true(vec2_length(vec2_sub(screen_point(desk, 6.5F, 1.5F), desk->input.pointer)) < 2);
    send(desk, WINDOW_PRESS, BUTTON_MOUSE_RIGHT);
    point_at(desk, 2, 3);
    assert_true(vec2_length(vec2_sub(screen_point(desk, 6.5F, 1.5F), desk->input.pointer)) < 2);
}

static void the_camera_is_put_on_a_floor_and_turned_but_never_in_a_wall(void **state)
{
    Desk *desk = *state;
    point_at(desk, 5.5F, 1.5F);
    send(desk, WINDOW_PRESS, KEY_CAMERA);
    point_at(desk, 5.5F, 4.5F);
    send(desk, WINDOW_RELEASE, KEY_CAMERA);
    tap(desk, KEY_CAMERA);
    assert_true(cell_pos_equal(cell_pos_at(vec3_xy(desk->state.camera.eye)), (CellPos){5, 1}));
    assert_float_equal(desk->state.camera.angle, 90, 0);
}

#define DESK_TEST(test) cmocka_unit_test_setup_teardown(test, desk_setup, desk_teardown)

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(a_room_drawn_past_the_edge_grows_the_grid_and_nothing_jumps),
        DESK_TEST(escape_or_losing_the_focus_ends_a_drag_without_an_edit),
        DESK_TEST(a_selection_is_raised_then_turned_while_it_is_dragged),
        DESK_TEST(a_copy_is_pasted_round_the_pointer),
        DESK_TEST(a_thing_is_placed_facing_the_drag_then_moved_turned_and_deleted),
        DESK_TEST(two_clicks_join_a_portal_from_either_side_of_an_edge),
        DESK_TEST(a_side_of_the_grid_is_dragged_by_its_handle),
        DESK_TEST(zooming_keeps_the_point_under_the_pointer_and_a_pan_follows_it),
        DESK_TEST(the_camera_is_put_on_a_floor_and_turned_but_never_in_a_wall),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
