/* The first promise: the commands, flags, output keys and catalogue names of a release keep working. */
#include "samples.h"
#include "support/scratch.h"

#include <stdlib.h>
#include <string.h>

#define KEYS RELEASED "/maps/examples/keys.json"
#define VIEW_FLAGS                                                                                       \
    " --size 16x16 --at 1.5,1.5,0.5 --angle 90 --pitch 5 --fov 80 --unlit --level 1 --threads 1 --simd " \
    "none"

static void every_flag_is_accepted(void **state)
{
    static const char *const calls[] = {
        "--version",
        "--help",
        "new mine.json",
        "check " KEYS " --json",
        "convert " KEYS " -o tidy.json",
        "convert " KEYS " --output -",
        "list --schema",
        "list textures",
        "list sprites",
        "list sounds",
        "list music",
        "list things",
        "list weapons",
        "plan " KEYS " -o plan.png --cell 8 --difficulty hard --level 1",
        "render " KEYS " -o view.png" VIEW_FLAGS,
        "render " KEYS " -o view.png --size=8x8 --simd portable",
        "bench " KEYS " --json --frames 1" VIEW_FLAGS,
        "autoplay " KEYS " --json --difficulty easy --skill novice --level 1 --seed 3 --no-monsters --views 1"
        " --ticks 9 --save early.save",
        "autoplay --load early.save",
    };
    for (int i = 0; i < COUNT_OF(calls); i++) {
        const ProgramRun run = program_run(*state, "%s", calls[i]);
        if (run.status != 0) {
            fail_msg("\"%s\" ended with %d: %s", calls[i], run.status, run.err);
        }
    }
}

static void a_missing_file_ends_with_1_and_an_unknown_flag_with_2(void **state)
{
    static const char *const calls[] = {
        "check", "convert -o -", "plan -o plan.png", "render -o view.png", "bench", "autoplay",
        /* Playing, with each of its flags. */
        "--windowed --size 640x400 --level 1 --difficulty easy --mapping --campaign none --user-folder mine"};
    for (int i = 0; i < COUNT_OF(calls); i++) {
        assert_int_equal(program_run(*state, "%s missing.json", calls[i]).status, 1);
        assert_int_equal(program_run(*state, "%s missing.json --nonsense", calls[i]).status, 2);
    }
}

static void assert_prints_keys(const char *folder, const char *call, const char *sample)
{
    const Bytes released = sample_read(sample);
    assert_json_covers(program_run(folder, "%s", call).out, released.data, SAME_TYPES);
    free(released.data);
}

static void every_output_key_is_printed(void **state)
{
    assert_prints_keys(*state, "check " RELEASED "/maps/mistaken.json --json", RELEASED "/output/check.json");
    assert_prints_keys(*state, "autoplay " KEYS " --json --ticks 60 --views 1",
                       RELEASED "/output/autoplay.json");
    assert_prints_keys(*state, "bench " KEYS " --json --frames 2 --size 32x32",
                       RELEASED "/output/bench.json");
}

static void every_name_is_in_the_catalogue(void **state)
{
    (void)state;
    const Bytes bytes = sample_read(RELEASED "/catalogue.json");
    Diagnostics diagnostics = {0};
    JsonFile file;
    assert_true(json_parse(&file, "catalogue.json", bytes.data, bytes.size, &diagnostics));
    int found = 0;
    for (Section section = 0; section < SECTION_COUNT; section++) {
        JSON_EACH(name, json_get(file.root, catalogue_section_name(section))) {
            if (!catalogue_find(fixture_catalogue(), section, json_text(name))) {
                fail_msg("\"%s\" is gone from the %s", json_text(name), catalogue_section_name(section));
            }
            found++;
        }
    }
    assert_int_equal(found, 349);
    json_close(&file);
    free(bytes.data);
}

static void every_built_in_character_keeps_its_meaning(void **state)
{
    const ProgramRun run = program_run(*state, "list legend");
    const Bytes released = sample_read(RELEASED "/output/legend.txt");
    for (const char *line = strtok(released.data, "\n"); line; line = strtok(NULL, "\n")) {
        if (!strstr(run.out, line)) {
            fail_msg("the legend no longer has %s", line);
        }
    }
    free(released.data);
}

/* Each line of the sample is a file's name, a colon and its verdict. */
static void every_shipped_map_gets_the_same_verdict(void **state)
{
    const Bytes released = sample_read(RELEASED "/output/check.txt");
    for (const char *line = released.data; *line; line = strchr(line, '\n') + 1) {
        const ProgramRun run = program_run(*state, "check " RELEASED "/%.*s", (int)strcspn(line, ":"), line);
        char expected[512];
        snprintf(expected, sizeof expected, RELEASED "/%.*s\n", (int)strcspn(line, "\n"), line);
        assert_string_equal(run.out, expected);
        assert_int_equal(run.status, 0);
    }
    free(released.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_flag_is_accepted),
        SCRATCH_TEST(a_missing_file_ends_with_1_and_an_unknown_flag_with_2),
        SCRATCH_TEST(every_output_key_is_printed),
        cmocka_unit_test(every_name_is_in_the_catalogue),
        SCRATCH_TEST(every_built_in_character_keeps_its_meaning),
        SCRATCH_TEST(every_shipped_map_gets_the_same_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
