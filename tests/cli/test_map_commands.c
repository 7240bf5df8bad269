/* check, convert, new and list, as the real program runs them. */
#include "support/fixture.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include "gloamgate/platform/file.h"

#include <string.h>

static void check_prints_the_place_the_line_and_a_caret(void **state)
{
    scratch_write(*state, "a.json", "{\"grid\": [\"@E\"],\n \"nmae\": \"\x1B[2J%n\"}");
    const ProgramRun run = program_run(*state, "check a.json");
    assert_int_equal(run.status, 1);
    assert_string_equal(run.out, "a.json:2:2: error: unknown key \"nmae\"; did you mean \"name\"?\n"
                                 "     2 |  \"nmae\": \"␛[2J%n\"}\n"
                                 "       |  ^\n"
                                 "a.json: failed\n");
}

static void no_exit_is_a_warning_but_an_exit_out_of_reach_is_an_error(void **state)
{
    scratch_write(*state, "none.json", JSON({"grid" : ["@."]}));
    scratch_write(*state, "walled.json", JSON({"grid" : ["@#E"]}));
    ProgramRun run = program_run(*state, "check none.json");
    assert_int_equal(run.status, 0);
    assert_non_null(strstr(run.out, "none.json:1:"));
    assert_non_null(strstr(run.out, ": warning: "));
    run = program_run(*state, "check walled.json none.json");
    assert_int_equal(run.status, 1);
    assert_non_null(strstr(run.out, "     1 | {"));
    assert_non_null(strstr(run.out, "walled.json: failed\n"));
    assert_non_null(strstr(run.out, "none.json: ok\n"));
}

static void check_decodes_the_images(void **state)
{
    png_write(scratch_path(*state, "cut.png").text, &(Png){64, 64, 8, PNG_GREY, .rows = {"", 1}});
    scratch_write(*state, "a.json", JSON({"grid" : ["@E"], "defaults" : {"floor" : "cut.png"}}));
    const ProgramRun run = program_run(*state, "check a.json");
    assert_int_equal(run.status, 1);
    assert_non_null(strstr(run.out, "error: cut.png: this image is damaged"));
}

static void check_speaks_json_to_tools(void **state)
{
    scratch_write(*state, "a.json", "{\"grid\": [\"@?\"]}");
    const ProgramRun run = program_run(*state, "check a.json gone.json --json");
    assert_int_equal(run.status, 1);
    Json *report = cJSON_ParseWithOpts(run.out, NULL, true);
    assert_true(cJSON_IsFalse(json_get(report, "ok")));
    assert_int_equal(json_count(json_get(report, "diagnostics")), 2);
    const Json *first = json_first(json_get(report, "diagnostics"));
    assert_string_equal(json_text(json_get(first, "severity")), "error");
    assert_true(cJSON_GetNumberValue(json_get(first, "column")) == 13);
    json_free(report);
}

static void expect_spotless(const char *folder, const char *name)
{
    const ProgramRun run = program_run(folder, "check %s --json", name);
    if (run.status != 0 || !strstr(run.out, "\"warnings\": 0") || run.err[0]) {
        fail_msg("%s%s", run.out, run.err);
    }
}

static void the_examples_and_the_template_pass_with_no_warnings(void **state)
{
    (void)state;
    FolderList examples = folder_list(GLOAMGATE_SOURCE_DIR "/maps/examples");
    assert_true(examples.names.count > 0);
    ARRAY_EACH(const char *, name, &examples.names) {
        expect_spotless(GLOAMGATE_SOURCE_DIR "/maps/examples", *name);
    }
    folder_list_free(&examples);
    expect_spotless(GLOAMGATE_SOURCE_DIR "/maps/tiled", "template.tmj");
}

static void expect_contents(const char *path, const char *text)
{
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics));
    assert_string_equal(bytes.data, text);
    free(bytes.data);
}

static void new_writes_a_sound_level_and_never_overwrites(void **state)
{
    const ProgramRun run = program_run(*state, "new levels/é.json");
    assert_int_equal(run.status, 0);
    assert_non_null(strstr(run.out, GLOAMGATE_PROGRAM));
    expect_spotless(*state, "levels/é.json");
    const ScratchPath mine = scratch_write(*state, "mine.json", "precious");
    assert_int_equal(program_run(*state, "new mine.json").status, 1);
    expect_contents(mine.text, "precious");
}

static void a_failed_conversion_leaves_the_output_alone(void **state)
{
    scratch_write(*state, "bad.json", JSON({"grid" : ["."]}));
    scratch_write(*state, "good.json", JSON({"grid" : ["@"]}));
    const ScratchPath out = scratch_write(*state, "out.json", "precious");
    assert_int_equal(program_run(*state, "convert bad.json -o out.json").status, 1);
    assert_int_equal(program_run(*state, "convert good.json -o nowhere/out.json").status, 1);
    assert_int_equal(program_run(*state, "convert good.json").status, 2);
    expect_contents(out.text, "precious");
    assert_int_equal(program_run(*state, "convert good.json -o out.json").status, 0);
    expect_contents(out.text, program_run(*state, "convert good.json -o -").out);
}

static void list_prints_one_section_or_refuses(void **state)
{
    const ProgramRun run = program_run(*state, "list things");
    assert_int_equal(run.status, 0);
    assert_non_null(strstr(run.out, "\nbrass_key "));
    assert_null(strstr(run.out, "crypt_stone"));
    assert_int_equal(program_run(*state, "list monsters").status, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(check_prints_the_place_the_line_and_a_caret),
        SCRATCH_TEST(no_exit_is_a_warning_but_an_exit_out_of_reach_is_an_error),
        SCRATCH_TEST(check_decodes_the_images),
        SCRATCH_TEST(check_speaks_json_to_tools),
        cmocka_unit_test(the_examples_and_the_template_pass_with_no_warnings),
        SCRATCH_TEST(new_writes_a_sound_level_and_never_overwrites),
        SCRATCH_TEST(a_failed_conversion_leaves_the_output_alone),
        SCRATCH_TEST(list_prints_one_section_or_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
