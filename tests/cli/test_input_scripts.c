/* autoplay --inputs. */
#include "gloamgate/map/player_metrics.h"
#include "support/script.h"

#include <string.h>

static const char corridor[] = "{\"grid\": [\">...................\"]}";

static float second_of(const char *folder, const char *one_second, const char *two_seconds)
{
    return script_play(folder, corridor, two_seconds).feet.x -
           script_play(folder, corridor, one_second).feet.x;
}

static void the_player_walks_unless_told_to_run(void **state)
{
    assert_float_equal(second_of(*state, "60 forward", "60 forward\n60 forward"), PLAYER_WALK_SPEED, 0.01);
    assert_float_equal(second_of(*state, "60 forward run", "120 RUN forward"), PLAYER_RUN_SPEED, 0.01);
}

static void comments_blank_lines_and_windows_text_are_read(void **state)
{
    const ScriptResult result =
        script_play(*state, corridor, "\xEF\xBB\xBF# a note\r\n\r\n  7\t# rest\r\n5 jump\r\n0 angle=-90");
    assert_int_equal(result.ticks, 12);
    assert_float_equal(result.angle, 270, 0);
    assert_float_equal(result.feet.x, 0.5, 0);
    assert_true(result.feet.z > 0.1F);
    assert_int_equal(result.health, 100);
    assert_false(result.finished);
}

static void pitch_aims_a_shot(void **state)
{
    const char *map = "{\"grid\": [\">...x\"], \"defaults\": {\"ceiling_height\": 4},"
                      " \"legend\": {\"x\": {\"thing\": {\"type\": \"mite\", \"asleep\": true}}}}";
    assert_int_equal(script_play(*state, map, "50 fire").kills, 1);
    assert_int_equal(script_play(*state, map, "50 fire pitch=30").kills, 0);
}

static void it_stops_at_an_exit_even_if_a_level_follows(void **state)
{
    const char *two = "[{\"grid\": [\">.D.E\", \"#####\"]}, {\"grid\": [\"@.E\"]}]";
    assert_false(script_play(*state, two, "300 forward").finished);
    const ScriptResult result = script_play(*state, two, "60 forward\n1 use\n900 forward");
    assert_true(result.finished);
    assert_in_range(result.ticks, 62, 200);
}

static void it_stops_at_death(void **state)
{
    const ScriptResult result =
        script_play(*state, "{\"grid\": [\">x\"], \"legend\": {\"x\": {\"damage\": 1000}}}", "900 forward");
    assert_int_equal(result.health, 0);
    assert_in_range(result.ticks, 1, 60);
}

static void the_bot_goes_on_from_a_scripts_save(void **state)
{
    scratch_write(*state, "map.json", "{\"grid\": [\">.....E\"]}");
    scratch_write(*state, "script.txt", "20 forward");
    assert_int_equal(program_run(*state, "autoplay map.json --inputs script.txt --save here.save").status, 0);
    assert_int_equal(program_run(*state, "autoplay --load here.save").status, 0);
}

static void each_bad_line_gets_its_number_and_the_cause(void **state)
{
    scratch_write(*state, "map.json", corridor);
    scratch_write(*state, "bad.txt",
                  "forward\n1.5\n5  forwrd\n5 angle=left\n5 pitch=91\n-1\n5 speed=3\n5 angle=1 angle=2\n5 "
                  "map\n5 pitch=60");
    const ProgramRun run = program_run(*state, "autoplay map.json --inputs bad.txt");
    static const char *const messages[] = {
        "bad.txt:1:1: error: a line starts with a whole number",
        "bad.txt:2:1: error: a line starts with",
        "bad.txt:3:4: error: unknown control \"forwrd\"; did you mean \"forward\"?",
        "bad.txt:4:3: error: angle takes degrees",
        "bad.txt:5:3: error: pitch takes degrees from -90 to 90",
        "bad.txt:6:1: error: a line starts with",
        "bad.txt:7:3: error: unknown setting \"speed\"",
        "bad.txt:8:11: error: angle is set twice",
        "bad.txt:9:3: warning: \"map\" does not act",
        "bad.txt:10:3: warning: the view tilts no further than 38.7"};
    assert_int_equal(run.status, 1);
    assert_string_equal(run.out, "");
    for (int i = 0; i < COUNT_OF(messages); i++) {
        if (!strstr(run.err, messages[i])) {
            fail_msg("no \"%s\" in: %s", messages[i], run.err);
        }
    }
    assert_int_equal(program_run(*state, "autoplay map.json --inputs missing.txt").status, 1);
    assert_int_equal(program_run(*state, "autoplay map.json --inputs bad.txt --skill novice").status, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_player_walks_unless_told_to_run),
        SCRATCH_TEST(comments_blank_lines_and_windows_text_are_read),
        SCRATCH_TEST(pitch_aims_a_shot),
        SCRATCH_TEST(it_stops_at_an_exit_even_if_a_level_follows),
        SCRATCH_TEST(it_stops_at_death),
        SCRATCH_TEST(the_bot_goes_on_from_a_scripts_save),
        SCRATCH_TEST(each_bad_line_gets_its_number_and_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
