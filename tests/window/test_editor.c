#include "desk.h"

#include "gloamgate/platform/file.h"

#include <signal.h>

#define FILLING_THE_SCREEN "--size 640x400 "

/* Solid rock, but for the cell that the player stands in. */
static const char rock[] = JSON({
    "name" : "Mine",
    "grid" : [
        "###############", "###############", "###############", "#@#############", "###############",
        "###############", "###############"
    ]
});

/* Where the view from above puts that level's grid on the screen. */
enum { GRID_LEFT = 214, GRID_TOP = 131, CELL_PIXELS = 20 };

static void point_at(const Desk *desk, float x, float y, const char *then)
{
    char words[96];
    snprintf(words, sizeof words, "mousemove %d %d %s", GRID_LEFT + (int)(x * CELL_PIXELS),
             GRID_TOP + (int)(y * CELL_PIXELS), then);
    desk_xdotool(desk, words);
}

static void drag(const Desk *desk, CellPos from, CellPos to)
{
    point_at(desk, (float)from.x + 0.5F, (float)from.y + 0.5F, "mousedown 1");
    point_at(desk, (float)to.x + 0.5F, (float)to.y + 0.5F, "mouseup 1");
}

/* From inside, this place shows a lit wall; from above, the dark beyond the grid. */
static void await_view(const Desk *desk, bool from_above)
{
    for (int tries = 0; (color_red(desk_pixel(desk, 0.93F, 0.3F)) < 28) != from_above;) {
        desk_be_patient(&tries, "the other view");
    }
}

static void await_file(const Desk *desk, const char *name)
{
    for (int tries = 0; !file_exists(scratch_path(desk->folder, name).text);) {
        desk_be_patient(&tries, name);
    }
}

static void start_editor(Desk *desk)
{
    desk_start(desk, "edit " FILLING_THE_SCREEN "mine.json");
    desk_await_title(desk, "^Editor.-.mine.json");
}

/* Two rooms with a brass door between them. The exit is in a closet that only the portal leads to. */
static void build_level(Desk *desk)
{
    await_view(desk, false);
    desk_xdotool(desk, "key Tab");
    await_view(desk, true);
    desk_xdotool(desk, "key 2");
    drag(desk, (CellPos){1, 1}, (CellPos){4, 5});
    drag(desk, (CellPos){6, 1}, (CellPos){9, 5});
    drag(desk, (CellPos){12, 3}, (CellPos){13, 3});
    desk_xdotool(desk, "key 6 e e e");
    point_at(desk, 3.5F, 3.5F, "click 1");
    desk_xdotool(desk, "key 9");
    point_at(desk, 9.9F, 3.5F, "click 1");
    point_at(desk, 12.1F, 3.5F, "click 1");
    desk_xdotool(desk, "key 8");
    point_at(desk, 13.5F, 3.5F, "click 1");
    /* From inside, the crosshair is on the wall between the rooms. */
    desk_xdotool(desk, "key Tab 7 e click 1 key ctrl+s ctrl+e");
}

static void assert_level_is_as_built(const Desk *desk)
{
    Bytes bytes = {0};
    assert_true(file_read(scratch_path(desk->folder, "mine.json").text, SIZE_MAX, &bytes, &(Diagnostics){0}));
    Map map;
    fixture_map(&map, bytes.data);
    const Grid *grid = &map.grid;
    assert_int_equal(grid_cell(grid, (CellPos){5, 3})->shape, SHAPE_DOOR);
    assert_int_equal(grid_style(grid, grid_cell(grid, (CellPos){5, 3}))->lock, KEY_BRASS);
    assert_int_equal(grid_cell(grid, (CellPos){9, 5})->shape, SHAPE_OPEN);
    assert_int_equal(grid_neighbour(grid, (CellPos){9, 3}, 0, SIDE_EAST).pos.x, 12);
    assert_int_equal(grid_style(grid, grid_cell(grid, (CellPos){13, 3}))->exit, EXIT_NORMAL);
    map_free(&map);
    free(bytes.data);
}

static void a_level_is_built_packed_and_played_by_mouse_and_keys(void **state)
{
    Desk *desk = *state;
    scratch_write(desk->folder, "mine.json", rock);
    start_editor(desk);
    build_level(desk);
    await_file(desk, "mine.zip");
    assert_int_equal(desk_quit(desk), 0);
    assert_level_is_as_built(desk);

    assert_true(file_remove(scratch_path(desk->folder, "mine.json").text, &(Diagnostics){0}));
    desk_start(desk, FILLING_THE_SCREEN "mine.zip");
    desk_await_title(desk, "^Mine.-.Gloamgate$");
    desk_xdotool(desk, "keydown w");
    for (int tries = 0; !desk_has_title(desk, "^Level.complete");) {
        desk_xdotool(desk, "key e");
        desk_be_patient(&tries, "the exit");
    }
    desk_xdotool(desk, "keyup w");
    assert_int_equal(desk_quit(desk), 0);
}

static bool has_recovery_copy(const Desk *desk)
{
    FolderList list = folder_list(scratch_path(desk->folder, ".local/share/gloamgate/recovery").text);
    bool found = false;
    for (int i = 0; i < list.names.count; i++) {
        found |= text_ends_with(list.names.items[i], ".json");
    }
    folder_list_free(&list);
    return found;
}

static void work_is_offered_back_after_a_kill(void **state)
{
    Desk *desk = *state;
    scratch_write(desk->folder, "mine.json", rock);
    start_editor(desk);
    desk_xdotool(desk, "key 2 click 1");
    for (int tries = 0; !has_recovery_copy(desk);) {
        desk_be_patient(&tries, "the recovery copy");
    }
    kill(desk->game, SIGKILL);
    desk_await_exit(desk);
    assert_int_equal(desk_count_in(desk, "mine.json", "#@.#"), 0);

    start_editor(desk);
    desk_xdotool(desk, "key Return");
    desk_await_title(desk, "unsaved");
    desk_xdotool(desk, "key ctrl+s");
    desk_await_title(desk, "^Editor.-.mine.json.-");
    assert_int_equal(desk_count_in(desk, "mine.json", "#@.#"), 1);
    assert_int_equal(desk_quit(desk), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(a_level_is_built_packed_and_played_by_mouse_and_keys),
        WINDOW_TEST(work_is_offered_back_after_a_kill),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
