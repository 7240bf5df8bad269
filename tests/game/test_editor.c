/* The editor in the real game, worked by keys and the mouse. */
#include "rig.h"

#include "gloamgate/base/random.h"
#include "gloamgate/platform/file.h"

#include <string.h>

/* The player faces a riser that is higher than the eye. */
static const char step_room[] = "// A step.\n"
                                "{\"grid\": [\"######\",\n"
                                "          \"#@..^#\",\n"
                                "          \"######\"],\n"
                                " \"defaults\": {\"ceiling_height\": 2},\n"
                                " \"legend\": {\"^\": {\"floor_height\": 0.75}}}\n";

/* The player faces a wall that has a second room behind it. */
static const char two_rooms[] =
    "{\"grid\": [\"########\", \"#...#..#\", \"#@..#..#\", \"#...#..#\", \"########\"]}";

typedef struct Sitting {
    const char *folder;
    Game *game;
} Sitting;

static Sitting open_editor(void **state, const char *map)
{
    const char *folder = *state;
    if (map) {
        scratch_write(folder, "map.json", map);
    }
    const ScratchPath path = scratch_path(folder, "map.json");
    Game *game = rig_open(folder, (GameOptions){.map = path.text, .editing = true});
    rig_frames(game, 1);
    return (Sitting){folder, game};
}

static void with_ctrl(const Sitting *sitting, SDL_Scancode key)
{
    rig_key(SDL_SCANCODE_LCTRL, true);
    TYPE(sitting->game, key);
    rig_key(SDL_SCANCODE_LCTRL, false);
    rig_frames(sitting->game, 1);
}

static void click(const Sitting *sitting)
{
    rig_mouse_button(SDL_BUTTON_LEFT, true, 0, 0);
    rig_mouse_button(SDL_BUTTON_LEFT, false, 0, 0);
    rig_frames(sitting->game, 1);
}

/* Ten counts are a degree. */
static void look(const Sitting *sitting, int right_degrees, int down_degrees)
{
    rig_mouse_move(10 * right_degrees, 10 * down_degrees);
    rig_frames(sitting->game, 1);
}

static bool file_holds(const Sitting *sitting, const char *name, const char *text)
{
    Bytes bytes = {0};
    Diagnostics ignored = {0};
    const bool holds = file_read(scratch_path(sitting->folder, name).text, SIZE_MAX, &bytes, &ignored) &&
                       strcmp(bytes.data, text) == 0;
    free(bytes.data);
    diagnostics_free(&ignored);
    return holds;
}

/* The level as the file has it after a save. */
static Map saved(const Sitting *sitting)
{
    with_ctrl(sitting, SDL_SCANCODE_S);
    Bytes bytes = {0};
    assert_true(
        file_read(scratch_path(sitting->folder, "map.json").text, SIZE_MAX, &bytes, &(Diagnostics){0}));
    Map map;
    fixture_map(&map, bytes.data);
    free(bytes.data);
    return map;
}

static Cell saved_cell(const Sitting *sitting, int x, int y, CellStyle *style)
{
    Map map = saved(sitting);
    const Cell cell = *grid_cell(&map.grid, (CellPos){x, y});
    if (style) {
        *style = *grid_style(&map.grid, &cell);
    }
    map_free(&map);
    return cell;
}

static void page_up_raises_the_cell_of_a_riser_and_undo_goes_past_a_save(void **state)
{
    const Sitting sitting = open_editor(state, step_room);
    TYPE(sitting.game, SDL_SCANCODE_PAGEUP, SDL_SCANCODE_PAGEUP, SDL_SCANCODE_PAGEDOWN);
    assert_true(file_holds(&sitting, "map.json", step_room));
    assert_float_equal(saved_cell(&sitting, 4, 1, NULL).floor, 0.875, 0);
    assert_float_equal(saved_cell(&sitting, 3, 1, NULL).floor, 0, 0);
    for (int i = 0; i < 3; i++) {
        with_ctrl(&sitting, SDL_SCANCODE_Z);
    }
    with_ctrl(&sitting, SDL_SCANCODE_S);
    assert_true(file_holds(&sitting, "map.json", step_room));
    with_ctrl(&sitting, SDL_SCANCODE_Y);
    assert_float_equal(saved_cell(&sitting, 4, 1, NULL).floor, 0.875, 0);
    game_free(sitting.game);
}

static void the_wheel_moves_the_surface_that_is_pointed_at(void **state)
{
    const Sitting sitting = open_editor(state, two_rooms);
    look(&sitting, 0, -28);
    rig_wheel(1);
    look(&sitting, 0, 56);
    rig_wheel(-1);
    const Cell cell = saved_cell(&sitting, 2, 2, NULL);
    assert_float_equal(cell.ceiling, 1.125, 0);
    assert_float_equal(cell.floor, -0.125, 0);
    game_free(sitting.game);
}

static void two_clicks_link_a_switch_to_a_door_that_it_then_opens(void **state)
{
    const Sitting sitting = open_editor(state, two_rooms);
    TYPE(sitting.game, SDL_SCANCODE_7);
    click(&sitting);
    TYPE(sitting.game, SDL_SCANCODE_0);
    click(&sitting);
    look(&sitting, 180, 0);
    click(&sitting);
    TYPE(sitting.game, SDL_SCANCODE_F4);
    assert_string_equal(game_screen_name(sitting.game), "");
    const Cell *door = grid_cell(&game_world(sitting.game)->grid, (CellPos){4, 2});
    assert_int_equal(door->shape, SHAPE_DOOR);
    assert_float_equal(door->slide, 0, 0);
    TYPE(sitting.game, SDL_SCANCODE_E);
    rig_frames(sitting.game, TICKS_PER_SECOND);
    assert_true(door->slide > 0.5F);
    assert_true(file_holds(&sitting, "map.json", two_rooms));
    game_free(sitting.game);
}

static void digging_past_the_west_edge_grows_the_grid_under_the_camera(void **state)
{
    const Sitting sitting = open_editor(state, two_rooms);
    look(&sitting, 180, 0);
    TYPE(sitting.game, SDL_SCANCODE_2);
    click(&sitting);
    click(&sitting);
    assert_int_equal(saved_cell(&sitting, 0, 2, NULL).shape, SHAPE_WALL);
    assert_int_equal(saved_cell(&sitting, 1, 2, NULL).shape, SHAPE_OPEN);
    TYPE(sitting.game, SDL_SCANCODE_F4);
    assert_float_equal(rig_player(sitting.game)->position.x, 3.5, 0.01);
    TYPE(sitting.game, SDL_SCANCODE_F4);
    with_ctrl(&sitting, SDL_SCANCODE_Z);
    with_ctrl(&sitting, SDL_SCANCODE_Z);
    TYPE(sitting.game, SDL_SCANCODE_F4);
    assert_float_equal(rig_player(sitting.game)->position.x, 1.5, 0.01);
    game_free(sitting.game);
}

/* Each is tried on a wall and on a floor. One of the two must take it, and undo must take it back. */
static void every_shape_door_and_special_cell_can_be_made(void **state)
{
    static const struct {
        SDL_Scancode key;
        int options;
    } tools[] = {{SDL_SCANCODE_5, 10}, {SDL_SCANCODE_7, 7}, {SDL_SCANCODE_8, 10}};
    static const char yard[] = "{\"grid\": [\"##########\", \"#......#.#\", \"#......#.#\", \"#@.....#.#\", "
                               "\"#......#.#\", \"#......#.#\", \"##########\"]}";
    const Sitting sitting = open_editor(state, yard);
    for (int i = 0; i < COUNT_OF(tools); i++) {
        TYPE(sitting.game, tools[i].key);
        for (int option = 0; option < tools[i].options; option++) {
            bool made = false;
            for (int down = 0; down <= 10; down += 10) {
                look(&sitting, 0, down);
                click(&sitting);
                with_ctrl(&sitting, SDL_SCANCODE_S);
                made |= !file_holds(&sitting, "map.json", yard);
                with_ctrl(&sitting, SDL_SCANCODE_Z);
                look(&sitting, 0, -down);
            }
            if (!made) {
                fail_msg("tool %d, option %d made nothing", i, option);
            }
            TYPE(sitting.game, SDL_SCANCODE_E);
        }
    }
    with_ctrl(&sitting, SDL_SCANCODE_S);
    assert_true(file_holds(&sitting, "map.json", yard));
    game_free(sitting.game);
}

static void a_look_is_picked_up_and_painted_on_a_whole_room(void **state)
{
    const Sitting sitting =
        open_editor(state, "{\"grid\": [\"#######\", \"#@.4..#\", \"#..D..#\", \"#######\"]}");
    TYPE(sitting.game, SDL_SCANCODE_C, SDL_SCANCODE_E, SDL_SCANCODE_E);
    look(&sitting, 180, 0);
    click(&sitting);
    CellStyle picked, near, beyond_door;
    saved_cell(&sitting, 3, 1, &picked);
    saved_cell(&sitting, 2, 3, &near);
    saved_cell(&sitting, 4, 3, &beyond_door);
    assert_int_equal(near.wall[SIDE_NORTH], picked.wall[SIDE_NORTH]);
    assert_int_not_equal(beyond_door.wall[SIDE_NORTH], picked.wall[SIDE_NORTH]);
    game_free(sitting.game);
}

static void a_thing_is_placed_turned_and_removed(void **state)
{
    const Sitting sitting = open_editor(state, two_rooms);
    look(&sitting, 0, 14);
    TYPE(sitting.game, SDL_SCANCODE_6, SDL_SCANCODE_Q, SDL_SCANCODE_Q, SDL_SCANCODE_Q, SDL_SCANCODE_Q);
    click(&sitting);
    TYPE(sitting.game, SDL_SCANCODE_R);
    Map map = saved(&sitting);
    assert_int_equal(map.things.count, 2);
    const Placement *thing = &map.things.items[1 - map.player];
    assert_string_equal(placement_kind(&map, thing)->entry.name, "sexton");
    assert_float_equal(thing->position.x, 3.5, 0);
    assert_float_equal(thing->angle, 225, 0);
    map_free(&map);
    TYPE(sitting.game, SDL_SCANCODE_DELETE);
    map = saved(&sitting);
    assert_int_equal(map.things.count, 1);
    map_free(&map);
    game_free(sitting.game);
}

static void one_key_goes_from_a_custom_level_to_the_editor_and_back(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_hold(game, SDL_SCANCODE_W, 10);
    rig_frames(game, TICKS_PER_SECOND);
    const Vec3 place = rig_player(game)->position;
    TYPE(game, SDL_SCANCODE_F4);
    assert_string_equal(game_screen_name(game), "Editor");
    TYPE(game, SDL_SCANCODE_F4);
    assert_string_equal(game_screen_name(game), "");
    assert_float_equal(rig_player(game)->position.x, place.x, 0.01);
    game_free(game);
}

static void closing_the_window_asks_about_unsaved_edits_also_during_play(void **state)
{
    const Sitting sitting = open_editor(state, step_room);
    TYPE(sitting.game, SDL_SCANCODE_PAGEUP, SDL_SCANCODE_F4);
    rig_window_event(SDL_WINDOWEVENT_CLOSE);
    assert_true(rig_frames(sitting.game, 2));
    assert_string_equal(game_screen_name(sitting.game), "Editor");
    rig_key(ENTER, true);
    assert_false(rig_frames(sitting.game, 2));
    assert_false(file_holds(&sitting, "map.json", step_room));
    game_free(sitting.game);
}

static void a_signal_ends_it_at_once_and_unsaved_work_is_offered_back(void **state)
{
    Sitting sitting = open_editor(state, step_room);
    TYPE(sitting.game, SDL_SCANCODE_PAGEUP);
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    assert_false(rig_frames(sitting.game, 1));
    game_free(sitting.game);
    sitting = open_editor(state, NULL);
    TYPE(sitting.game, ENTER);
    assert_float_equal(saved_cell(&sitting, 4, 1, NULL).floor, 0.875, 0);
    game_free(sitting.game);
}

static void a_change_from_outside_during_edits_is_asked_about(void **state)
{
    const Sitting sitting = open_editor(state, step_room);
    TYPE(sitting.game, SDL_SCANCODE_PAGEUP);
    scratch_write(sitting.folder, "map.json", two_rooms);
    with_ctrl(&sitting, SDL_SCANCODE_S);
    assert_true(file_holds(&sitting, "map.json", two_rooms));
    TYPE(sitting.game, ENTER);
    assert_float_equal(saved_cell(&sitting, 4, 1, NULL).floor, 0.875, 0);
    FolderList list = folder_list(sitting.folder);
    int copies = 0;
    for (int i = 0; i < list.names.count; i++) {
        copies += file_holds(&sitting, list.names.items[i], two_rooms);
    }
    assert_int_equal(copies, 1);
    folder_list_free(&list);
    game_free(sitting.game);
}

static void type_text(const Sitting *sitting, const char *text)
{
    SDL_Event event = {.type = SDL_TEXTINPUT};
    text_copy(event.text.text, sizeof event.text.text, text);
    assert_int_equal(SDL_PushEvent(&event), 1);
    rig_frames(sitting->game, 1);
}

static void save_as_asks_for_a_name_and_writes_that_file(void **state)
{
    const Sitting sitting = open_editor(state, two_rooms);
    rig_key(SDL_SCANCODE_LSHIFT, true);
    with_ctrl(&sitting, SDL_SCANCODE_S);
    rig_key(SDL_SCANCODE_LSHIFT, false);
    rig_frames(sitting.game, 1);
    type_text(&sitting, "other");
    TYPE(sitting.game, ENTER);
    assert_true(file_holds(&sitting, "other.json", two_rooms));
    game_free(sitting.game);
}

static void packing_again_another_day_replaces_the_editors_own_pack(void **state)
{
    for (int day = 0; day < 2; day++) {
        const Sitting sitting = open_editor(state, rig_corridor);
        with_ctrl(&sitting, SDL_SCANCODE_E);
        game_free(sitting.game);
    }
    assert_true(file_exists(scratch_path(*state, "map.zip").text));
    assert_false(file_exists(scratch_path(*state, "map-2.zip").text));
}

static void the_sky_rises_with_a_floor_under_it(void **state)
{
    const Sitting sitting = open_editor(state, "{\"grid\": [\"#####\", \"#@__#\", \"#####\"]}");
    TYPE(sitting.game, SDL_SCANCODE_PAGEUP, SDL_SCANCODE_PAGEUP);
    assert_float_equal(saved_cell(&sitting, 3, 1, NULL).ceiling, 1.25, 0);
    game_free(sitting.game);
}

static void act_at_random(const Sitting *sitting, Random *random)
{
    /* None of these leaves the editor, or asks a question that could. */
    static const SDL_Scancode keys[] = {
        SDL_SCANCODE_TAB,      SDL_SCANCODE_E,    SDL_SCANCODE_Q,   SDL_SCANCODE_PAGEUP,
        SDL_SCANCODE_PAGEDOWN, SDL_SCANCODE_HOME, SDL_SCANCODE_END, SDL_SCANCODE_DELETE,
        SDL_SCANCODE_R,        SDL_SCANCODE_F,    SDL_SCANCODE_C,   SDL_SCANCODE_G,
        SDL_SCANCODE_V,        SDL_SCANCODE_I,    SDL_SCANCODE_W,   SDL_SCANCODE_D};
    static const SDL_Scancode shortcuts[] = {SDL_SCANCODE_C, SDL_SCANCODE_X, SDL_SCANCODE_V, SDL_SCANCODE_Z,
                                             SDL_SCANCODE_Y};
    const int x = random_int(random, 50, 200), y = random_int(random, 30, 155),
              choice = random_int(random, 0, 9);
    if (choice < 4) {
        rig_mouse_button(choice == 0 ? SDL_BUTTON_RIGHT : SDL_BUTTON_LEFT, true, x, y);
        const int far = choice == 3 ? 20 : 0;
        rig_mouse_button(choice == 0 ? SDL_BUTTON_RIGHT : SDL_BUTTON_LEFT, false, x + far, y + far / 2);
    } else if (choice == 4) {
        rig_mouse_move(x, y % 2 ? y : -y);
        rig_wheel(x % 2 ? 1 : -1);
    } else if (choice == 5) {
        with_ctrl(sitting, shortcuts[random_int(random, 0, COUNT_OF(shortcuts) - 1)]);
    } else if (choice == 6) {
        TYPE(sitting->game, (SDL_Scancode)random_int(random, SDL_SCANCODE_1, SDL_SCANCODE_0));
    } else {
        rig_hold(sitting->game, keys[random_int(random, 0, COUNT_OF(keys) - 1)], 2);
    }
    rig_frames(sitting->game, 1);
}

static void whatever_is_pressed_the_file_stays_a_level_and_can_be_undone(void **state)
{
    static const char start[] =
        "{\"grid\": [\"#########\", \"#..*#.=.#\", \"#@..D.=.#\", \"#.I.#.=E#\", \"#########\"],\n"
        " \"defaults\": {\"ceiling_height\": 2.5}, \"legend\": {\"=\": {\"slabs\": [{\"bottom\": 1, \"top\": "
        "1.25}]}}}";
    const char *wanted = getenv("GLOAMGATE_TEST_LEVELS");
    const int rounds = wanted ? (int)strtol(wanted, NULL, 10) : 1;
    enum { ACTS = 600 };
    const ScratchPath path = scratch_write(*state, "map.json", start);
    for (int round = 0; round < rounds; round++) {
        const Sitting sitting = {
            *state,
            rig_open(*state, (GameOptions){.map = path.text, .editing = true, .width = 320, .height = 180})};
        Random random = {(uint64_t)round + 1};
        for (int i = 0; i < ACTS; i++) {
            act_at_random(&sitting, &random);
        }
        Map map = saved(&sitting);
        map_free(&map);
        assert_false(file_holds(&sitting, "map.json", start));
        rig_key(SDL_SCANCODE_LCTRL, true);
        for (int i = 0; i < ACTS; i++) {
            rig_key(SDL_SCANCODE_Z, true);
            rig_key(SDL_SCANCODE_Z, false);
        }
        with_ctrl(&sitting, SDL_SCANCODE_S);
        assert_true(file_holds(&sitting, "map.json", start));
        game_free(sitting.game);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(page_up_raises_the_cell_of_a_riser_and_undo_goes_past_a_save),
        SCRATCH_TEST(the_wheel_moves_the_surface_that_is_pointed_at),
        SCRATCH_TEST(two_clicks_link_a_switch_to_a_door_that_it_then_opens),
        SCRATCH_TEST(digging_past_the_west_edge_grows_the_grid_under_the_camera),
        SCRATCH_TEST(every_shape_door_and_special_cell_can_be_made),
        SCRATCH_TEST(a_look_is_picked_up_and_painted_on_a_whole_room),
        SCRATCH_TEST(a_thing_is_placed_turned_and_removed),
        SCRATCH_TEST(one_key_goes_from_a_custom_level_to_the_editor_and_back),
        SCRATCH_TEST(closing_the_window_asks_about_unsaved_edits_also_during_play),
        SCRATCH_TEST(a_signal_ends_it_at_once_and_unsaved_work_is_offered_back),
        SCRATCH_TEST(a_change_from_outside_during_edits_is_asked_about),
        SCRATCH_TEST(save_as_asks_for_a_name_and_writes_that_file),
        SCRATCH_TEST(packing_again_another_day_replaces_the_editors_own_pack),
        SCRATCH_TEST(the_sky_rises_with_a_floor_under_it),
        SCRATCH_TEST(whatever_is_pressed_the_file_stays_a_level_and_can_be_undone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
