#include "gloamgate/platform/file.h"
#include "rig.h"

#include <string.h>

static void every_option_and_binding_comes_back(void **state)
{
    const ScratchPath path = scratch_path(*state, "settings.json");
    Settings written = settings_default(), read;
    for (int i = 0; i < settings_table.count; i++) {
        const Field *field = &settings_table.fields[i];
        void *member = (char *)&written + field->offset;
        if (field->type == FIELD_BOOL) {
            *(bool *)member = !*(bool *)member;
        } else {
            *(int *)member = (int)(field->low + field->high) / 2;
        }
    }
    bindings_set(&written.bindings, CONTROL_FIRE, BINDING_FIRST, BUTTON_W);
    bindings_set(&written.bindings, CONTROL_JUMP, BINDING_SECOND, BUTTON_WHEEL_DOWN);
    bindings_set(&written.bindings, CONTROL_MAP, BINDING_PAD, BUTTON_NONE);
    Diagnostics diagnostics = {0};
    assert_true(settings_save(&written, path.text, &diagnostics));
    assert_true(settings_load(&read, path.text, &diagnostics));
    for (int i = 0; i < settings_table.count; i++) {
        const Field *field = &settings_table.fields[i];
        assert_memory_equal((char *)&read + field->offset, (char *)&written + field->offset, field->size);
    }
    assert_memory_equal(&read.bindings, &written.bindings, sizeof read.bindings);
}

static void a_file_of_format_1_still_loads(void **state)
{
    (void)state;
    Diagnostics diagnostics = {0};
    Bytes bytes;
    Settings settings;
    assert_true(
        file_read(GLOAMGATE_SOURCE_DIR "/tests/game/samples/settings-1.json", 1 << 20, &bytes, &diagnostics));
    assert_true(settings_parse(&settings, "sample", bytes.data, bytes.size, &diagnostics));
    assert_int_equal(settings.field_of_view, 105);
    assert_true(settings.invert_mouse);
    assert_int_equal(bindings_find(&settings.bindings, BUTTON_MOUSE_4), CONTROL_JUMP);
    free(bytes.data);
}

static Settings parsed(const char *text)
{
    Settings settings;
    assert_true(settings_parse(&settings, "sample", text, strlen(text), &(Diagnostics){0}));
    return settings;
}

static void a_switch_in_the_file_overrules_its_strength(void **state)
{
    (void)state;
    const Settings switched = parsed(JSON({
        "bob" : false,
        "bob_strength" : 40,
        "shake" : true,
        "shake_strength" : 0,
        "flashes" : true,
        "flash_strength" : 30
    }));
    assert_int_equal(switched.bob_strength, 0);
    assert_int_equal(switched.shake_strength, 100);
    assert_int_equal(switched.flash_strength, 30);
    assert_int_equal(parsed(JSON({"bob_strength" : 0})).bob_strength, 0);
}

static void only_a_new_player_runs_without_asking(void **state)
{
    Settings settings;
    assert_true(settings_load(&settings, scratch_path(*state, "settings.json").text, &(Diagnostics){0}));
    assert_true(settings.always_run);
    assert_false(parsed(JSON({"volume" : 5})).always_run);
}

static void no_default_button_is_taken_from_what_the_player_bound_it_to(void **state)
{
    (void)state;
    const Bindings usual = bindings_default();
    for (int control = CONTROL_BACKWARD; control < CONTROL_COUNT; control++) {
        const Button *buttons = usual.buttons[control];
        char text[256];
        snprintf(text, sizeof text, "{\"bindings\": {\"forward\": [\"%s\", \"%s\", \"%s\"]}}",
                 button_name(buttons[0]).text, button_name(buttons[1]).text, button_name(buttons[2]).text);
        const Settings settings = parsed(text);
        for (int column = 0; column < BINDING_COLUMNS; column++) {
            assert_int_equal(settings.bindings.buttons[CONTROL_FORWARD][column], buttons[column]);
            assert_int_equal(settings.bindings.buttons[control][column], BUTTON_NONE);
        }
    }
}

static void damaged_settings_are_each_kept_aside_and_defaults_used(void **state)
{
    static const char *const damaged[] = {
        "",
        "[1]",
        "{\"volume\": 5, \"vsy",
        "{\"volume\": 5, \"field_of_view\": 9000}",
        "{\"volume\": 5, \"version\": 2}",
        "{\"volume\": 5, \"bindings\": [1]}",
        "{\"volume\": 5, \"bindings\": {\"fly\": [\"\", \"\", \"\"]}}",
        "{\"volume\": 5, \"bindings\": {\"use\": [\"Banana\", \"\", \"\"]}}",
        "{\"volume\": 5, \"bindings\": {\"use\": [\"Pad A\", \"\", \"\"]}}",
        "{\"volume\": 5, \"bindings\": {\"use\": [\"A\", \"B\", \"\", \"C\"]}}",
    };
    for (int i = 0; i < COUNT_OF(damaged); i++) {
        const ScratchPath path = scratch_write(*state, "settings.json", damaged[i]);
        Diagnostics diagnostics = {0};
        Settings settings;
        assert_false(settings_load(&settings, path.text, &diagnostics));
        assert_int_equal(settings.volume, settings_default().volume);
        assert_false(file_exists(path.text));
        char name[64];
        snprintf(name, sizeof name, "settings.json.kept-%d", i + 1);
        assert_non_null(strstr(diagnostics.list.items[diagnostics.list.count - 1].message, name));
        Bytes kept;
        assert_true(file_read(scratch_path(*state, name).text, 1 << 20, &kept, &diagnostics));
        assert_string_equal(kept.data, damaged[i]);
        free(kept.data);
        diagnostics_free(&diagnostics);
    }
}

static void an_option_applies_at_once_and_is_there_next_time(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE, DOWN, DOWN, DOWN, ENTER, DOWN, LEFT, LEFT);
    assert_int_equal(game_settings(game)->render_scale, 25);
    assert_int_equal(game_picture(game)->width, 112 / 4);
    TYPE(game, ESCAPE);
    game_free(game);
    game = rig_play(*state, rig_hall);
    assert_int_equal(game_picture(game)->width, 112 / 4);
    game_free(game);
}

static void every_row_of_every_options_page_changes_a_setting(void **state)
{
    static const int rows_on_page[] = {6, 7, 6, 4, 7};
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE, DOWN, DOWN, DOWN, ENTER);
    for (int page = 0; page < COUNT_OF(rows_on_page); page++) {
        for (int row = 0; row < rows_on_page[page]; row++) {
            unsigned char before[sizeof(Settings)];
            memcpy(before, game_settings(game), sizeof before);
            TYPE(game, LEFT, DOWN);
            /* The first is fullscreen, which is switched on from a window that a flag asked for. */
            assert_true((page == 0 && row == 0) ||
                        memcmp(before, (const unsigned char *)game_settings(game), sizeof before) != 0);
            if (page == 0 && row == 0) {
                TYPE(game, UP, LEFT, DOWN);
                assert_false(game_settings(game)->fullscreen);
            }
        }
        TYPE(game, ENTER, UP, ENTER, TAB);
    }
    const Settings *settings = game_settings(game);
    assert_true(settings->bob_strength == 100 && settings->vsync && settings->always_run &&
                !settings->captions && settings->music_volume == settings_default().music_volume);
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_option_and_binding_comes_back),
        cmocka_unit_test(a_file_of_format_1_still_loads),
        cmocka_unit_test(a_switch_in_the_file_overrules_its_strength),
        SCRATCH_TEST(only_a_new_player_runs_without_asking),
        cmocka_unit_test(no_default_button_is_taken_from_what_the_player_bound_it_to),
        SCRATCH_TEST(damaged_settings_are_each_kept_aside_and_defaults_used),
        SCRATCH_TEST(an_option_applies_at_once_and_is_there_next_time),
        SCRATCH_TEST(every_row_of_every_options_page_changes_a_setting),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
