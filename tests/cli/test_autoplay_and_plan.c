/* The autoplay and plan commands, and the solver as check shows it. */
#include "support/fixture.h"
#include "support/scratch.h"

#include "gloamgate/platform/image_file.h"

#include <string.h>

/* clang-format off */
static const char two_levels[] = JSON([{"grid": ["n.@....e.D.E", ".........###"]}, {"grid": ["@....t..m./", "..........#"]}]);
static const char locked_out[] = JSON({"grid": ["@.B.bE"]});
/* clang-format on */

static void assert_says(const char *text, const char *words)
{
    if (!strstr(text, words)) {
        fail_msg("no \"%s\" in: %s", words, text);
    }
}

static void a_run_saved_in_either_level_ends_as_one_that_never_stopped(void **state)
{
    scratch_write(*state, "two.json", two_levels);
    const ProgramRun whole = program_run(*state, "autoplay two.json");
    assert_int_equal(whole.status, 0);
    const char *ending = strstr(whole.out, "\nfinished: ");
    assert_non_null(ending);
    const int ticks = (int)strtol(ending + strlen("\nfinished: "), NULL, 10);
    for (int stop = 0; stop < ticks; stop += ticks / 4) {
        const ProgramRun first =
            program_run(*state, "autoplay two.json --ticks %d --save half.save --json", stop);
        assert_int_equal(first.status, 0);
        assert_says(first.out, "\"finished\": false");
        assert_says(program_run(*state, "autoplay --load half.save").out, ending);
    }
}

static void a_novice_stays_one_through_a_save_and_into_the_next_level(void **state)
{
    scratch_write(*state, "two.json",
                  JSON([ {"grid" : ["@..E"]}, {"grid" : [ "@....t..m./", "..........#" ]} ]));
    const ProgramRun whole = program_run(*state, "autoplay two.json --skill novice");
    const char *ending = strstr(whole.out, "\nfinished: ");
    assert_non_null(ending);
    assert_null(strstr(program_run(*state, "autoplay two.json --skill expert").out, ending));
    assert_int_equal(
        program_run(*state, "autoplay two.json --skill novice --ticks 5 --save early.save").status, 0);
    assert_says(program_run(*state, "autoplay --load early.save").out, ending);
}

static void supplies_count_drops_but_not_secrets(void **state)
{
    scratch_write(*state, "stocked.json", JSON({
        "grid" : ["@x.y..E#z"],
        "legend" : {
            "x" : {"thing" : "bullet_box"},
            "y" : {"thing" : "sexton"},
            "z" : {"thing" : "bullet_box", "secret" : true}
        }
    }));
    const ProgramRun run = program_run(*state, "autoplay stocked.json --json");
    assert_says(run.out, "\"bullets_placed\": 60,");
    assert_says(run.out, "\"bullets_spent\": 2,");
    assert_says(run.out, "\"damage_by_weapon\": {");
    assert_says(run.out, "\"pistol\": 40,");
    assert_says(run.out, "\"all_lamps\": 0,");
}

static void the_inventory_is_carried_from_level_to_level(void **state)
{
    scratch_write(*state, "two.json", JSON([ {"grid" : ["@=E"]}, {"grid" : ["@.E"]} ]));
    assert_null(strstr(program_run(*state, "autoplay two.json").out, "shells 0"));
    assert_says(program_run(*state, "autoplay two.json --level 2").out, "shells 0");
}

static void a_run_that_fails_says_where_and_why(void **state)
{
    scratch_write(*state, "locked.json", locked_out);
    const ProgramRun run = program_run(*state, "autoplay locked.json --json");
    assert_int_equal(run.status, 1);
    assert_says(run.out, "\"outcome\": \"stuck\"");
    assert_says(run.out, "\"at\": \"0.50,0.50,0.50\"");
    assert_says(run.out, "finding no way to an exit");
    const ProgramRun check = program_run(*state, "check locked.json");
    assert_int_equal(check.status, 1);
    assert_says(check.out, "locked.json:1:16: error: the level cannot be finished");
}

static void check_says_ok_only_of_what_it_proved(void **state)
{
    scratch_write(*state, "far.json",
                  "{\"grid\": [\"@...,,.E\"], \"defaults\": {\"ceiling_height\": 3}, \"legend\": {\",\": "
                  "{\"floor_height\": -3}}}");
    const ProgramRun run = program_run(*state, "check far.json");
    assert_int_equal(run.status, 0);
    assert_says(run.out, "far.json: no errors, but not proved");
    assert_says(program_run(*state, "check far.json --json").out, "\"unproved\": true");
}

static void views_are_printed_as_render_takes_them(void **state)
{
    scratch_write(*state, "two.json", two_levels);
    ProgramRun run = program_run(*state, "autoplay two.json --views 2");
    char *view = strstr(run.out, "--at ");
    assert_non_null(view);
    view[strcspn(view, "\n")] = '\0';
    assert_int_equal(program_run(*state, "render two.json -o view.png --size 16x16 %s", view).status, 0);
}

static void usage_errors_and_bad_files_have_their_statuses(void **state)
{
    scratch_write(*state, "two.json", two_levels);
    assert_int_equal(program_run(*state, "autoplay").status, 2);
    assert_int_equal(program_run(*state, "autoplay two.json --load two.json").status, 2);
    assert_int_equal(program_run(*state, "autoplay two.json --difficulty brutal").status, 2);
    assert_int_equal(program_run(*state, "autoplay two.json --skill godlike").status, 2);
    assert_int_equal(program_run(*state, "autoplay --load two.json").status, 1);
    assert_int_equal(program_run(*state, "autoplay two.json --save nowhere/x.save").status, 1);
    assert_int_equal(program_run(*state, "plan two.json").status, 2);
    assert_int_equal(program_run(*state, "plan missing.json -o plan.png").status, 1);
}

/* How many pixels of the level's plan have exactly this colour. */
static int count_in_plan(const char *folder, const char *json, Color color)
{
    scratch_write(folder, "level.json", json);
    assert_int_equal(program_run(folder, "plan level.json -o plan.png").status, 0);
    Image image;
    Diagnostics diagnostics = {0};
    assert_true(image_file_load(scratch_path(folder, "plan.png").text, &image, &diagnostics));
    int count = 0;
    for (int i = 0; i < image.width * image.height; i++) {
        count += image_row(&image, i / image.width)[i % image.width] == color;
    }
    image_free(&image);
    return count;
}

static void a_plan_shows_the_route_or_else_the_problem(void **state)
{
    const Color route = 0xFFFFF4C2U;
    const Color error = 0xFFFF6A52U;
    assert_true(count_in_plan(*state, two_levels, route) > 0);
    assert_int_equal(count_in_plan(*state, two_levels, error), 0);
    assert_int_equal(count_in_plan(*state, locked_out, route), 0);
    assert_true(count_in_plan(*state, locked_out, error) > 0);
}

static void a_plan_draws_a_pillar_round_and_a_panel_for_each_storey(void **state)
{
    static const char *const cells[] = {
        "{\"wall\": true}", "{\"wall\": true, \"round\": 0.4}",
        "{\"wall\": true, \"round\": 0.4, \"slabs\": {\"top\": 0.25}}",
        "{\"wall\": true, \"round\": 0.4, \"slabs\": {\"bottom\": 1, \"top\": 1.25}}"};
    const Color wall = 0xFF241C3AU;
    float areas[COUNT_OF(cells)];
    for (int i = 0; i < COUNT_OF(cells); i++) {
        char json[256];
        snprintf(json, sizeof json,
                 "{\"grid\": [\"@E..x\"], \"defaults\": {\"ceiling_height\": 3}, \"legend\": {\"x\": %s}}",
                 cells[i]);
        areas[i] = (float)count_in_plan(*state, json, wall);
    }
    assert_float_equal(areas[1] / areas[0], 0.45F, 0.05F); /* 0.5, less the line round it */
    assert_float_equal(areas[2] / areas[1], 1, 0.02F);
    assert_float_equal(areas[3] / areas[1], 2, 0.04F);
}

static void a_wave_has_one_wire_however_many_repeat_its_action(void **state)
{
    static const char wave[] = JSON({
        "grid" : [ "@1..#.", "....dE", ".2..#." ],
        "legend" : {
            "d" : {"door" : true, "tag" : "d"},
            "1" : {"thing" : {"type" : "mite", "tag" : "a", "then" : {"open" : "d"}}},
            "2" : {"thing" : {"type" : "mite", "tag" : "b", "then" : {"open" : "d"}}}
        }
    });
    char json[sizeof wave];
    memcpy(json, wave, sizeof json);
    const Color arrowhead = 0xFF5FF0C8U;
    const int apart = count_in_plan(*state, json, arrowhead);
    strstr(json, "\"b\"")[1] = 'a';
    assert_true(count_in_plan(*state, json, arrowhead) < apart);
}

static void it_measures_fights_lulls_and_ammunition_that_is_never_needed(void **state)
{
    scratch_write(*state, "long.json", JSON({
        "start_with" : [ "oil_can", "oil_can", "oil_can", "oil_can" ],
        "grid" : ["@..mD..........................................D.mm.E"]
    }));
    const ProgramRun run = program_run(*state, "autoplay long.json --json");
    Json *json = cJSON_Parse(run.out);
    const Json *level = json_first(json_get(json, "levels"));
    assert_int_equal(json_count(json_get(level, "fights")), 2);
    assert_int_equal(json_get(json_first(json_get(level, "fights"))->next, "kills")->valueint, 2);
    assert_in_range(json_get(json_get(level, "longest_lull"), "seconds")->valueint, 7, 15);
    assert_true(json_get(level, "oil_full")->valuedouble == 1 &&
                json_get(level, "bullets_full")->valuedouble == 0);
    cJSON_Delete(json);
}

static void it_draws_moments_of_its_route(void **state)
{
    scratch_write(*state, "short.json", JSON({"grid" : ["@....m..E"]}));
    const ProgramRun run = program_run(*state, "autoplay short.json --pictures out --views 2 --json");
    assert_int_equal(run.status, 0);
    assert_says(run.out, "out/01-02.png");
    Image sheet;
    assert_true(image_file_load(scratch_path(*state, "out/01-sheet.png").text, &sheet, &(Diagnostics){0}));
    assert_memory_not_equal(image_row(&sheet, 100), image_row(&sheet, 100) + 640, 640 * sizeof(Color));
    image_free(&sheet);
    assert_int_equal(program_run(*state, "autoplay short.json --pictures short.json").status, 1);
}

static void a_story_picture_is_checked_and_packed(void **state)
{
    scratch_write(*state, "a.json", JSON({"grid" : ["@E"]}));
    scratch_write(
        *state, "c.json",
        JSON({"levels" : [ {"map" : "a.json", "picture" : "nowhere"} ], "ending_picture" : "end.png"}));
    const ProgramRun run = program_run(*state, "check c.json");
    assert_says(run.out, "no picture \"nowhere\"");
    assert_says(run.out, "end.png");
    assert_int_equal(program_run(*state, "render a.json -o end.png --size 16x16").status, 0);
    scratch_write(*state, "c.json", JSON({"levels" : ["a.json"], "ending_picture" : "end.png"}));
    assert_int_equal(program_run(*state, "pack c.json -o c.zip").status, 0);
    assert_int_equal(remove(scratch_path(*state, "end.png").text), 0);
    assert_int_equal(program_run(*state, "check c.zip").status, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(it_measures_fights_lulls_and_ammunition_that_is_never_needed),
        SCRATCH_TEST(it_draws_moments_of_its_route),
        SCRATCH_TEST(a_story_picture_is_checked_and_packed),

        SCRATCH_TEST(a_run_saved_in_either_level_ends_as_one_that_never_stopped),
        SCRATCH_TEST(a_novice_stays_one_through_a_save_and_into_the_next_level),
        SCRATCH_TEST(supplies_count_drops_but_not_secrets),
        SCRATCH_TEST(the_inventory_is_carried_from_level_to_level),
        SCRATCH_TEST(a_run_that_fails_says_where_and_why),
        SCRATCH_TEST(check_says_ok_only_of_what_it_proved),
        SCRATCH_TEST(views_are_printed_as_render_takes_them),
        SCRATCH_TEST(usage_errors_and_bad_files_have_their_statuses),
        SCRATCH_TEST(a_plan_draws_a_pillar_round_and_a_panel_for_each_storey),
        SCRATCH_TEST(a_plan_shows_the_route_or_else_the_problem),
        SCRATCH_TEST(a_wave_has_one_wire_however_many_repeat_its_action),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
