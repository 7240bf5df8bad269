/* What the reader says about levels that are wrong, too large, or out to do harm. */
#include "reading.h"

#include "gloamgate/formats/level.h"
#include "gloamgate/platform/file.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include <string.h>
#include <sys/stat.h>

static void expect_error(const char *json, const char *words)
{
    reading_expect_error("test.json", json, words);
}

/* In a level that is right but for these members. */
static void expect_error_in(const char *members, const char *words)
{
    Text json = {0};
    text_format(&json, "{\"grid\": [\"#####\", \"#@.E#\", \"#####\"], %s}", members);
    expect_error(json.data, words);
    text_free(&json);
}

static void every_mistake_is_found_in_one_pass_at_its_place(void **state)
{
    (void)state;
    static const char json[] = "{\"nmae\": \"é\"\n"
                               " \"grid\": [\"#####\",\n"
                               "          \"#\\\"?..\",\n"
                               "          \"#.D.\",\n"
                               "          \"#x..#\"],\n"
                               " \"legend\": {\"x\": {\"floor\": \"gras\", \"floor_height\": 2},\n"
                               "   \"\\\"\": {\"switch\": {\"open\": \"gate\"}}, \"x\": {}},\n"
                               " \"things\": [{\"type\": \"medkit\", \"x\": 0, \"y\": 0, \"z\": true},\n"
                               "   {\"type\": \"sprite\", \"x\": 3, \"y\": 1, \"image\": \"gone.png\"}],\n"
                               " \"portals\": [{\"a\": {\"x\": 0, \"y\": 1, \"side\": \"east\"},\n"
                               "   \"b\": {\"x\": 3, \"y\": 1, \"side\": \"east\"}}]}";
    static const struct {
        int line, column;
        const char *words;
    } expected[] = {{1, 2, "did you mean \"name\"?"},
                    {1, 13, "comma is missing"},
                    {2, 10, "no player"},
                    {3, 15, "\"?\" has no legend entry"},
                    {4, 11, "row 2 has 4 cells"},
                    {4, 14, "no frame"},
                    {6, 13, "under the floor"},
                    {6, 28, "did you mean \"grass\"?"},
                    {7, 30, "no target"},
                    {7, 40, "duplicate key"},
                    {8, 13, "in the wall at 0,0"},
                    {8, 53, "takes a number"},
                    {9, 48, "gone.png: no such file"},
                    {10, 20, "portal is in the wall"}};
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Map map;
    assert_false(map_parse(&map, "test.json", json, strlen(json), fixture_catalogue(), &files, &diagnostics));
    map_free(&map);
    for (int i = 0; i < COUNT_OF(expected); i++) {
        const Diagnostic *error = reading_expect_message(&diagnostics, SEVERITY_ERROR, expected[i].words);
        assert_int_equal(error->place.line * 100 + error->place.column,
                         expected[i].line * 100 + expected[i].column);
        assert_ptr_equal(error, &diagnostics.list.items[i]);
        assert_non_null(error->source);
    }
    assert_int_equal(diagnostics.errors, COUNT_OF(expected));
    diagnostics_free(&diagnostics);
}

static void a_mistake_in_the_grid_has_no_echo(void **state)
{
    (void)state;
    expect_error(JSON({"gird" : ["@"], "grid" : ["@"]}), "did you mean \"grid\"");
    expect_error(JSON({"grid" : "@"}), "list of rows");
    expect_error(JSON({"grid" : [ 1, 1 ]}), "list of rows");
    expect_error(JSON({"grid" : [""]}), "no cells");
    expect_error("{\"grid\": [\"####\", \"#@\t\", \"####\"]}", "a tab");
    expect_error(JSON({"grid" : [ "#####", "#@…", "#####" ]}), "ellipsis");
    expect_error(JSON({"grid" : [ ".@.", "?D?", "..." ]}), "no legend entry");
    expect_error(JSON({"grid" : ["@@"]}), "second player");
    expect_error(JSON({"grid" : [[ "@", -1 ]]}), "whole number");
    expect_error(JSON({"grid" : ["."], "things" : [ {"type" : "palyer", "x" : 0, "y" : 0} ]}),
                 "did you mean \"player\"");
    expect_error(JSON({"format" : 2, "cells" : []}), "newer");
    expect_error("{\"grid\": [\"@e\xCC\x81\"]}", "an accent stored apart");
    expect_error("[[1, 1], [1, 0]]", "if it is the grid");
}

static void keys_that_cannot_work_are_refused(void **state)
{
    (void)state;
    expect_error_in(JSON("legend" : {"x" : {"wall" : true, "door" : true}}), "never two");
    expect_error_in(JSON("legend" : {"x" : {"wall" : true, "exit" : true}}), "use \"switch\"");
    expect_error_in(JSON("legend" : {"x" : {"lock" : "brass"}}), "add \"door\"");
    expect_error_in(JSON("legend" : {"x" : {"door" : true, "lock" : "bras"}}), "did you mean \"brass\"");
    expect_error_in(JSON("legend" : {"x" : "medkit"}), "{\"thing\": \"medkit\"}");
    expect_error_in(JSON("legend" : {"xy" : {}}), "one character");
    expect_error_in(JSON("legend" : {"x" : {"like" : "y"}, "y" : {"like" : "x"}}), "circle");
    expect_error_in(JSON("legend" : {"x" : {"wall" : "#12345"}}), "not a colour");
    expect_error_in(JSON("legend" : {"." : {"lift" : {"floor_height" : 2}}}), "lift's far end");
    expect_error_in(JSON("floor_heights" : [ ".....", "..9..", "....." ]), "under the floor (1.125) at 2,1");
    expect_error_in(JSON("floor_heights" : [ ".....", "..-..", "....." ]), "not a height");
    expect_error_in(JSON("floor_heights" : ["....."]), "has 1 rows");
    expect_error_in(JSON("things" : [ {"type" : "medkit", "x" : 5, "y" : 1} ]), "outside the grid");
    expect_error_in(JSON("things" : [ {"type" : "medkit", "x" : 1e300, "y" : 1} ]), "from 0 to 1024");
    expect_error_in(JSON("things" : [ {"type" : "medkit", "x" : "2,5", "y" : 1} ]), "decimal point");
    expect_error_in(JSON("things"
                         : [ {"type" : "medkit", "x" : 2, "y" : 1, "width" : 2} ]),
                    "only for the type");
    expect_error_in(JSON("things" : [ {"type" : "sprite", "x" : 2, "y" : 1} ]), "needs an \"image\"");
    expect_error_in(JSON("catalogue" : {"things" : {"a" : {"like" : "b"}, "b" : {}}}), "must come before");
    expect_error_in(JSON("catalogue" : {"sounds" : {"a" : {}}}), "needs the key \"files\"");
    expect_error_in(
        JSON("portals"
             :
             [
                 {"a" : {"x" : 1, "y" : 1, "side" : "west"}, "b" : {"x" : 3, "y" : 1, "side" : "east"}},
                 {"a" : {"x" : 1, "y" : 1, "side" : "west"}, "b" : {"x" : 2, "y" : 1, "side" : "north"}}
             ]),
        "already has a portal");
}

static void tile_arrays_are_checked_in_their_own_terms(void **state)
{
    (void)state;
    expect_error(JSON({"width" : 0, "tiles" : [0], "things" : [1]}), "\"width\" takes");
    expect_error(JSON({"width" : 2, "tiles" : [ 0, 0, 0 ], "things" : [ 1, 0, 0 ]}), "whole rows");
    expect_error(JSON({"width" : 2, "tiles" : [ 0, 0 ], "things" : [1]}), "1 things for 2 tiles");
    expect_error(JSON({"width" : 2, "tiles" : [ 0, 8 ], "things" : [ 1, 0 ]}), "from 0 to 7");
    expect_error(JSON({"width" : 2, "tiles" : [ 0, 0 ], "things" : [ 1, 5 ]}), "needs a wall");
    expect_error(JSON({"width" : 2, "tiles" : [ 0, 1 ], "things" : [ 1, 2 ]}), "in a wall");
    expect_error(JSON({"width" : 2, "tiles" : [ 0, 0 ], "things" : [ 0, 0 ]}), "put a 1");
}

static void repeat(Text *text, const char *piece, int times)
{
    for (int i = 0; i < times; i++) {
        text_add(text, piece);
    }
}

/* The player, then `things` medkits, then floor. */
static Text make_field(int width, int height, int things)
{
    Text json = {0};
    text_add(&json, "{\"grid\": [");
    for (int i = 0; i < width * height; i++) {
        text_add(&json, i % width == 0 ? "\"" : "");
        text_add(&json, i == 0 ? "@" : i <= things ? "+" : ".");
        text_add(&json, i % width == width - 1 ? "\"," : "");
    }
    text_add(&json, "]}");
    return json;
}

static void expect_limit(Text json, const char *words)
{
    expect_error(json.data, words);
    text_free(&json);
}

static void the_largest_level_loads_and_one_more_is_refused(void **state)
{
    (void)state;
    Text json = make_field(MAP_SIZE_LIMIT, MAP_SIZE_LIMIT, MAP_THING_LIMIT - 1);
    Map map;
    fixture_map(&map, json.data);
    assert_int_equal(map.things.count, MAP_THING_LIMIT);
    map_free(&map);
    text_free(&json);
    expect_limit(make_field(MAP_SIZE_LIMIT + 1, 1, 0), "limit is 1024x1024");
    expect_limit(make_field(1, MAP_SIZE_LIMIT + 1, 0), "limit is 1024x1024");
    expect_limit(make_field(200, 200, MAP_THING_LIMIT), "limit is 20000");
}

static void files_past_the_limits_are_refused(void **state)
{
    (void)state;
    Text values = {0};
    text_add(&values, "[");
    repeat(&values, "0,0,0,0,0,0,0,0,0,0,", JSON_VALUE_LIMIT / 10);
    expect_limit(values, "limit is 4 million");
    Text bytes = {0};
    text_format(&bytes, "{%*s", JSON_SIZE_LIMIT, "}");
    expect_limit(bytes, "limit is 16 MiB");
}

static void expect_bad_image(const char *folder, const char *name, const char *words)
{
    char json[128];
    snprintf(json, sizeof json, "{\"grid\": [\"@\"], \"defaults\": {\"floor\": \"%s\"}}", name);
    reading_expect_error(scratch_path(folder, "level.json").text, json, words);
}

static void only_regular_images_of_a_sane_size_are_accepted(void **state)
{
    const char *folder = *state;
    assert_int_equal(mkfifo(scratch_path(folder, "pipe.png").text, 0600), 0);
    assert_int_equal(mkdir(scratch_path(folder, "Art.png").text, 0700), 0);
    scratch_write(folder, "text.png", "This is long enough to have a header, but is no image.");
    png_write(scratch_path(folder, "Art.png/wide.png").text, &(Png){4097, 1, 8, PNG_GREY, .rows = {"", 1}});
    expect_bad_image(folder, "pipe.png", "not a regular file");
    expect_bad_image(folder, "Art.png", "a folder");
    expect_bad_image(folder, "text.png", "not a PNG");
    expect_bad_image(folder, "notes.txt", "is not a .png");
    expect_bad_image(folder, "Art.png\\wide.png", "limit is 4096x4096");
    expect_bad_image(folder, "art.png/WIDE.png", "differs only in letter case");
}

static void images_are_limited_together_and_sheets_must_hold_their_clips(void **state)
{
    const ScratchPath level = scratch_path(*state, "level.json");
    png_write(scratch_path(*state, "big.png").text, &(Png){4096, 4096, 8, PNG_GREY, .rows = {"", 1}});
    reading_expect_error(level.text, JSON({
                             "grid" : ["@"],
                             "catalogue" : {
                                 "textures" : {
                                     "a" : {"image" : "big.png"},
                                     "b" : {"like" : "a"},
                                     "c" : {"like" : "a"},
                                     "d" : {"like" : "a"}
                                 }
                             }
                         }),
                         "too large together");
    reading_expect_error(level.text, JSON({
                             "grid" : ["@"],
                             "catalogue" : {
                                 "sprites" : {
                                     "a" : {
                                         "image" : "big.png",
                                         "frame" : [ 2048, 2048 ],
                                         "clips" : {"walk" : {"count" : 1, "facings" : 8}}
                                     }
                                 }
                             }
                         }),
                         "need 8 frames");
}

static void a_saved_level_loads_when_its_images_are_gone(void **state)
{
    (void)state;
    static const char json[] = JSON({"grid" : ["@"], "defaults" : {"floor" : "gone.png"}});
    Diagnostics diagnostics = {0};
    Map map;
    assert_true(
        map_parse(&map, "old/level.json", json, strlen(json), fixture_catalogue(), NULL, &diagnostics));
    assert_string_equal(map.files.items[0], "old/gone.png");
    map_free(&map);
    diagnostics_free(&diagnostics);
}

static Text make_list(const char *key, int objects)
{
    Text json = {0};
    text_format(&json, "{\"grid\": [\"@\"], \"_\": {\"%s\": [", key);
    repeat(&json, "{},", objects);
    text_add(&json, "]}}");
    return json;
}

/* In a note, which only the scan of the text looks into. */
static void a_flood_of_objects_is_refused_before_it_is_parsed(void **state)
{
    (void)state;
    Text json = make_list("things", MAP_THING_LIMIT);
    Map map;
    fixture_map(&map, json.data);
    map_free(&map);
    text_free(&json);
    expect_limit(make_list("things", MAP_THING_LIMIT + 1), "limit is 20000");
    expect_limit(make_list("objects", 2 * MAP_THING_LIMIT + 1), "limit is 40000");
}

static void a_flood_of_missing_files_is_cut_short_and_its_limit_is_named(void **state)
{
    (void)state;
    Text json = {0};
    text_add(&json, "{\"grid\": [\"@\"], \"things\": [");
    for (int i = 0; i < 1100; i++) {
        text_format(&json, "{\"type\": \"sprite\", \"x\": 0, \"y\": 0, \"image\": \"gone%d.png\"},", i);
    }
    text_add(&json, "]}");
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Map map;
    assert_false(
        map_parse(&map, "test.json", json.data, json.size, fixture_catalogue(), &files, &diagnostics));
    reading_expect_message(&diagnostics, SEVERITY_ERROR, "the rest were not looked at");
    reading_expect_message(&diagnostics, SEVERITY_ERROR, "the limit is 1024 images and sounds");
    map_free(&map);
    diagnostics_free(&diagnostics);
    text_free(&json);
}

static void expect_warning(const char *json, const char *words)
{
    Diagnostics diagnostics = {0};
    Map map;
    assert_true(map_parse(&map, "test.json", json, strlen(json), fixture_catalogue(), NULL, &diagnostics));
    reading_expect_message(&diagnostics, SEVERITY_WARNING, words);
    map_free(&map);
    diagnostics_free(&diagnostics);
}

static void what_can_never_show_or_happen_is_warned_of(void **state)
{
    (void)state;
    expect_warning(JSON({"grid" : ["@x"], "legend" : {"x" : {"decal" : "ivy"}}}), "no face to lie on");
    expect_warning(
        JSON({"grid" : ["@x"], "legend" : {"x" : {"thing" : {"type" : "statue", "then" : {"exit" : true}}}}}),
        "never happens");
}

static void a_dot_is_no_number(void **state)
{
    (void)state;
    expect_error_in("\"defaults\": {\"floor_height\": \".\"}", "takes a number");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mistake_is_found_in_one_pass_at_its_place),
        cmocka_unit_test(a_mistake_in_the_grid_has_no_echo),
        cmocka_unit_test(keys_that_cannot_work_are_refused),
        cmocka_unit_test(tile_arrays_are_checked_in_their_own_terms),
        cmocka_unit_test(the_largest_level_loads_and_one_more_is_refused),
        cmocka_unit_test(files_past_the_limits_are_refused),
        SCRATCH_TEST(only_regular_images_of_a_sane_size_are_accepted),
        SCRATCH_TEST(images_are_limited_together_and_sheets_must_hold_their_clips),
        cmocka_unit_test(a_saved_level_loads_when_its_images_are_gone),
        cmocka_unit_test(a_flood_of_objects_is_refused_before_it_is_parsed),
        cmocka_unit_test(a_flood_of_missing_files_is_cut_short_and_its_limit_is_named),
        cmocka_unit_test(what_can_never_show_or_happen_is_warned_of),
        cmocka_unit_test(a_dot_is_no_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
