/* The game on machines that lack something, and what comes out of its speakers. */
#include "desk.h"

#include "gloamgate/platform/file.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define ROOM JSON({"name" : "Room", "grid" : [ "####", "#@.#", "####" ]})

static void with_no_sound_device_and_no_home_it_plays_and_says_so_once(void **state)
{
    Desk *desk = *state;
    desk->variables[0] = "SDL_AUDIODRIVER=none";
    desk->variables[1] = "HOME";
    scratch_write(desk->folder, "room.json", ROOM);
    desk_start(desk, "--size 64x40 room.json");
    desk_await_title(desk, "^Room");
    desk_xdotool(desk, "key Control_L F5");
    desk_await_title(desk, "^Problem");
    assert_int_equal(desk_quit(desk), 0);
    assert_int_equal(desk_count_in(desk, "errors.txt", "without sound"), 1);
    assert_int_equal(desk_count_in(desk, "errors.txt", "nothing will be saved"), 1);
}

static void with_no_display_it_stops_and_says_why(void **state)
{
    Desk *desk = *state;
    desk->variables[0] = "DISPLAY";
    desk_start(desk, "");
    assert_int_equal(desk_await_exit(desk), 1);
    assert_int_equal(desk_count_in(desk, "errors.txt", "no display"), 1);
}

static void with_no_terminal_a_fatal_error_is_shown_in_a_box_and_logged(void **state)
{
    Desk *desk = *state;
    desk->errors_unread = true;
    desk_start(desk, "missing.json");
    for (int tries = 0; color_red(desk_pixel(desk, 0.5F, 0.38F)) == 0;) {
        desk_be_patient(&tries, "the box");
    }
    assert_int_equal(desk_count_in(desk, ".local/share/gloamgate/error.log", "missing.json"), 1);
    desk_xdotool(desk, "mousemove 320 150 key Return");
    assert_int_equal(desk_await_exit(desk), 1);
}

/* Installs a copy of the program in the folder, with links to all of the game's assets but `missing`. */
static void install_without(Desk *desk, const char *missing)
{
    Diagnostics diagnostics = {0};
    Bytes program;
    const ScratchPath copy = scratch_path(desk->folder, "gloamgate"),
                      ui = scratch_path(desk->folder, "assets/ui");
    assert_true(file_read(GLOAMGATE_PROGRAM, 1 << 30, &program, &diagnostics));
    assert_true(file_create(copy.text, program.data, program.size, &diagnostics) &&
                chmod(copy.text, 0700) == 0);
    assert_true(folder_make(ui.text, &diagnostics));
    free(program.data);
    static const char *const folders[] = {"assets", "assets/ui"};
    for (int i = 0; i < COUNT_OF(folders); i++) {
        FolderList list = folder_list(scratch_path(GLOAMGATE_SOURCE_DIR, folders[i]).text);
        for (int j = 0; j < list.names.count; j++) {
            const ScratchPath name = scratch_path(folders[i], list.names.items[j]);
            if (!strstr(missing, list.names.items[j]) && strcmp(name.text, "assets/ui") != 0) {
                assert_int_equal(symlink(scratch_path(GLOAMGATE_SOURCE_DIR, name.text).text,
                                         scratch_path(desk->folder, name.text).text),
                                 0);
            }
        }
        folder_list_free(&list);
    }
    desk->program = "./gloamgate";
}

static void with_pictures_and_sounds_missing_it_plays_but_with_no_font_it_stops(void **state)
{
    Desk *desk = *state;
    install_without(desk, "textures sounds music panel.png health.png");
    scratch_write(desk->folder, "room.json", ROOM);
    desk_start(desk, "--size 64x40 room.json");
    desk_await_title(desk, "^Room");
    desk_xdotool(desk, "key Escape Down Return");
    desk_await_title(desk, "^Save");
    assert_int_equal(desk_quit(desk), 0);
    assert_int_equal(desk_count_in(desk, "errors.txt", "panel.png"), 1);

    assert_int_equal(unlink(scratch_path(desk->folder, "assets/ui/font.png").text), 0);
    desk_start(desk, "");
    assert_int_equal(desk_await_exit(desk), 1);
    assert_int_equal(desk_count_in(desk, "errors.txt", "font.png"), 1);
}

typedef struct EarPower {
    double left, right;
} EarPower;

static EarPower power_captured(const Desk *desk)
{
    EarPower power = {0};
    FILE *file = fopen(scratch_path(desk->folder, "sound.raw").text, "rb");
    for (int16_t frame[2]; file && fread(frame, sizeof frame, 1, file) == 1;) {
        power.left += (double)frame[0] * frame[0];
        power.right += (double)frame[1] * frame[1];
    }
    if (file) {
        fclose(file);
    }
    return power;
}

/* The only thing that makes a sound is a lift, "^", that goes to and fro. The player faces east. */
static EarPower listen_to(Desk *desk, const char *grid, const char *portals)
{
    const double plainly_heard = 1e9;
    char map[512];
    snprintf(map, sizeof map,
             "{\"name\": \"Room\", \"grid\": %s, \"portals\": %s, \"legend\": {\"^\": {\"lift\": "
             "{\"floor_height\": 0.2, \"start\": \"always\", \"wait\": 0.2}}}}",
             grid, portals);
    scratch_write(desk->folder, "room.json", map);
    unlink(scratch_path(desk->folder, "sound.raw").text);
    desk->variables[0] = "SDL_AUDIODRIVER=disk";
    desk->variables[1] = "SDL_DISKAUDIOFILE=sound.raw";
    desk_start(desk, "--size 64x40 room.json");
    EarPower power = {0};
    for (int tries = 0; power.left + power.right < plainly_heard; power = power_captured(desk)) {
        if (desk_count_in(desk, "errors.txt", "this build has no sound") > 0) {
            skip();
        }
        desk_be_patient(&tries, "a sound");
    }
    assert_int_equal(desk_quit(desk), 0);
    return power;
}

static void a_sound_comes_out_on_the_side_where_it_is_seen(void **state)
{
    const EarPower north = listen_to(*state, JSON([ "###", "#^#", "#.#", "#@#", "###" ]), "[]");
    assert_true(north.left > 5 * north.right);
    /* The lift is still to the north on paper, but the way to it is a portal to the south. */
    const EarPower through_portal = listen_to(
        *state, JSON([ "###", "#^#", "###", "#@#", "###" ]),
        JSON([ {"a" : {"x" : 1, "y" : 3, "side" : "south"}, "b" : {"x" : 1, "y" : 1, "side" : "north"}} ]));
    assert_true(through_portal.right > 5 * through_portal.left);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(with_no_sound_device_and_no_home_it_plays_and_says_so_once),
        WINDOW_TEST(with_no_display_it_stops_and_says_why),
        WINDOW_TEST(with_no_terminal_a_fatal_error_is_shown_in_a_box_and_logged),
        WINDOW_TEST(with_pictures_and_sounds_missing_it_plays_but_with_no_font_it_stops),
        WINDOW_TEST(a_sound_comes_out_on_the_side_where_it_is_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
