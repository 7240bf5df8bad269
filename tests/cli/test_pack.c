/* The pack command, and the other commands on a pack, as the real program runs them. */
#include "support/fixture.h"
#include "support/png_writer.h"
#include "support/scratch.h"
#include "support/zip_writer.h"

#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define SAMPLE GLOAMGATE_SOURCE_DIR "/tests/formats/samples/pack-1.zip"

static void assert_same_file(const char *folder, const char *a, const char *b)
{
    Diagnostics diagnostics = {0};
    Bytes first, second;
    assert_true(file_read(scratch_path(folder, a).text, JSON_SIZE_LIMIT, &first, &diagnostics));
    assert_true(file_read(scratch_path(folder, b).text, JSON_SIZE_LIMIT, &second, &diagnostics));
    assert_int_equal(first.size, second.size);
    assert_memory_equal(first.data, second.data, first.size);
    free(first.data);
    free(second.data);
}

static void write_level_in(const char *folder)
{
    assert_true(folder_make(scratch_path(folder, "map").text, &(Diagnostics){0}));
    png_write_colors(scratch_path(folder, "red.png").text, (const uint32_t[]){0xFFFF0000}, 1, 1, 1);
    scratch_write(folder, "map/a.json", JSON({"grid" : ["@..E"], "defaults" : {"floor" : "../red.png"}}));
}

static void a_pack_has_the_same_bytes_from_anywhere_and_shows_its_start(void **state)
{
    write_level_in(*state);
    write_level_in(scratch_path(*state, "else/where").text);
    assert_int_equal(program_run(*state, "pack map/a.json -o a.zip").status, 0);
    setenv("TZ", "NZST-12", 1);
    assert_int_equal(
        program_run(scratch_path(*state, "else/where/map").text, "pack a.json -o ../b.zip").status, 0);
    assert_same_file(*state, "a.zip", "else/where/b.zip");
    assert_true(file_remove(scratch_path(*state, "red.png").text, &(Diagnostics){0}));
    assert_int_equal(program_run(*state, "render a.zip --threads 3 --size %dx%d -o view.png",
                                 PACK_PICTURE_WIDTH, PACK_PICTURE_HEIGHT)
                         .status,
                     0);
    assert_same_file(*state, "view.png", "a.zip/picture.png");
}

static void a_level_with_errors_is_refused_and_the_old_pack_stays(void **state)
{
    scratch_write(*state, "a.json", JSON({"grid" : ["@#E"]}));
    scratch_write(*state, "a.zip", "old");
    scratch_write(*state, "copy", "old");
    const ProgramRun run = program_run(*state, "pack a.json -o a.zip");
    assert_int_equal(run.status, 1);
    assert_non_null(strstr(run.err, "a.json:1:"));
    assert_same_file(*state, "a.zip", "copy");
    assert_int_equal(program_run(*state, "pack a.json").status, 2);
    assert_int_equal(program_run(*state, "pack a.json -o a.json").status, 2);
}

static void a_pack_does_not_tell_where_the_makers_game_lies(void **state)
{
    assert_int_equal(program_run(*state, "new a.json").status, 0);
    assert_int_equal(program_run(*state, "pack a.json -o a.zip").status, 0);
    Bytes packed;
    assert_true(
        file_read(scratch_path(*state, "a.zip/a.json").text, JSON_SIZE_LIMIT, &packed, &(Diagnostics){0}));
    assert_non_null(strstr(packed.data, "\"map.schema.json\""));
    assert_null(strstr(packed.data, "file:"));
    free(packed.data);
}

static void every_command_takes_a_pack(void **state)
{
    Bytes sample;
    assert_true(file_read(SAMPLE, JSON_SIZE_LIMIT, &sample, &(Diagnostics){0}));
    assert_true(file_create(scratch_path(*state, "p.zip").text, sample.data, sample.size, &(Diagnostics){0}));
    free(sample.data);
    assert_string_equal(program_run(*state, "check p.zip").out, "p.zip: ok, 2 levels\n");
    assert_int_equal(program_run(*state, "plan p.zip --level 2 -o plan.png").status, 0);
    assert_int_equal(program_run(*state, "bench p.zip --size 32x20 --frames 2").status, 0);
    assert_int_equal(program_run(*state, "autoplay p.zip --ticks 5 --save a.save").status, 0);
    const ProgramRun run = program_run(*state, "autoplay --load a.save");
    assert_int_equal(run.status, 0);
    assert_non_null(strstr(run.out, "Cellar: finished"));
    assert_int_equal(program_run(*state, "convert p.zip -o p.zip").status, 1);
    ZIP_WRITE(scratch_path(*state, "loose.zip").text, {.name = "1.json", JSON({"grid" : ["@E"]})},
              {.name = "2.json", JSON({"grid" : ["@.E"]})});
    for (int i = 0; i < 2; i++) {
        assert_int_equal(program_run(*state, "convert %s -o c.json", i ? "loose.zip" : "p.zip").status, 0);
        assert_string_equal(program_run(*state, "check c.json").out, "c.json: ok, 2 levels\n");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_pack_has_the_same_bytes_from_anywhere_and_shows_its_start),
        SCRATCH_TEST(a_level_with_errors_is_refused_and_the_old_pack_stays),
        SCRATCH_TEST(a_pack_does_not_tell_where_the_makers_game_lies),
        SCRATCH_TEST(every_command_takes_a_pack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
