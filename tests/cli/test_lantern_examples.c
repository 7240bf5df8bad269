/* Each of the lantern's examples is finished by the use that it teaches, and not by the same moves without
 * it. */
#include "support/script.h"

#include "gloamgate/base/text.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define EXAMPLES GLOAMGATE_SOURCE_DIR "/maps/examples/"
#define TAKE_THE_LANTERN "40 forward\n20\n"

/* `left_out`, if not NULL, is a control that is never pressed. */
static ScriptResult play(const char *folder, const char *path, const char *script, const char *left_out)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Bytes map = {0};
    assert_true(files.read(files.context, path, JSON_SIZE_LIMIT, &map, &diagnostics));
    char *lines = memory_copy(script, strlen(script) + 1, 1);
    for (char *word = lines; left_out && (word = strstr(word, left_out));) {
        memset(word, ' ', strlen(left_out));
    }
    const ScriptResult result = script_play(folder, map.data, lines);
    free(lines);
    free(map.data);
    return result;
}

static ScriptResult expect_needed(const char *folder, const char *path, const char *script,
                                  const char *control)
{
    assert_false(play(folder, path, script, control).finished);
    const ScriptResult result = play(folder, path, script, NULL);
    assert_true(result.finished);
    return result;
}

static void the_chasm_is_crossed(void **state)
{
    expect_needed(*state, EXAMPLES "lantern-chasm.json",
                  TAKE_THE_LANTERN "1 portal\n30\n1 angle=270 portal\n78 forward\n60 angle=90 forward\n",
                  "portal");
}

static void the_gallery_is_reached(void **state)
{
    const ScriptResult result =
        expect_needed(*state, EXAMPLES "lantern-gallery.json",
                      TAKE_THE_LANTERN
                      "1 pitch=14 portal\n30\n1 angle=270 pitch=0 portal\n56 forward\n60 angle=90 forward\n",
                      "portal");
    assert_true(result.feet.z == 1.25F);
}

static void the_bulwark_falls_to_a_player_who_faces_away_from_it(void **state)
{
    const ScriptResult result = expect_needed(
        *state, EXAMPLES "lantern-bulwark.json",
        TAKE_THE_LANTERN "1 portal\n30\n1 angle=270 portal\n300 fire\n120 angle=90 forward\n", "portal");
    assert_int_equal(result.kills, 1);
}

/* A script cannot see the fire coming, so it tries one rhythm of dodging after another. It never shoots. */
static void the_thurifer_falls_to_its_own_fire(void **state)
{
    bool finished = false;
    for (int wait = 20; wait < 100 && !finished; wait += 5) {
        Text script = {0};
        text_add(&script, "56 forward\n10\n1 angle=0 portal\n30\n1 angle=180 portal\n0 angle=0\n");
        for (int dodge = 0; dodge < 6; dodge++) {
            text_format(&script, "%d\n18 step_left\n110\n18 step_right\n", wait);
        }
        text_add(&script, "18 step_left\n90 angle=180 forward\n100 angle=90 forward\n");
        finished = play(*state, EXAMPLES "lantern-fire.json", script.data, NULL).finished;
        if (finished) {
            assert_int_equal(play(*state, EXAMPLES "lantern-fire.json", script.data, "portal").kills, 0);
        }
        text_free(&script);
    }
    assert_true(finished);
}

static void the_swarm_burns_without_a_shot(void **state)
{
    const ScriptResult result = expect_needed(
        *state, EXAMPLES "lantern-furnace.json",
        TAKE_THE_LANTERN "1 portal\n30\n1 angle=294 portal\n500\n80 angle=90 forward\n", "portal");
    assert_int_equal(result.kills, 5);
    assert_int_equal(result.health, 100);
}

static void the_second_waylamp_opens_the_gate(void **state)
{
    expect_needed(*state, EXAMPLES "waylamps.json",
                  "38 forward\n1 angle=270 use\n94 angle=0 forward\n1 angle=270 use\n150 angle=0 forward\n",
                  "use");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_chasm_is_crossed),
        SCRATCH_TEST(the_gallery_is_reached),
        SCRATCH_TEST(the_bulwark_falls_to_a_player_who_faces_away_from_it),
        SCRATCH_TEST(the_thurifer_falls_to_its_own_fire),
        SCRATCH_TEST(the_swarm_burns_without_a_shot),
        SCRATCH_TEST(the_second_waylamp_opens_the_gate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
