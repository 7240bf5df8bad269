/* Files that hold or name several levels, and converting. */
#include "reading.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/convert.h"
#include "gloamgate/platform/file.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include <string.h>

static const char two_levels[] = JSON(
    [ {"width" : 1, "tiles" : [0], "things" : [1]}, {"width" : 2, "tiles" : [ 0, 1 ], "things" : [ 1, 5 ]} ]);

static int width_of_level(const Campaign *campaign, int index)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Map map;
    const bool loaded = campaign_load(campaign, index, &map, fixture_catalogue(), &files, &diagnostics);
    const int width = loaded ? map.grid.width : 0;
    map_free(&map);
    diagnostics_free(&diagnostics);
    return width;
}

static Campaign open_written(const char *folder, const char *name, const char *json)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    assert_true(campaign_open(&campaign, scratch_write(folder, name, json).text, &files, &diagnostics));
    diagnostics_free(&diagnostics);
    return campaign;
}

static void a_list_of_levels_is_played_in_order(void **state)
{
    Campaign campaign = open_written(*state, "two.json", two_levels);
    assert_int_equal(campaign.levels.count, 2);
    assert_int_equal(width_of_level(&campaign, 0), 1);
    assert_int_equal(width_of_level(&campaign, 1), 2);
    const Files files = file_system();
    char name[16];
    campaign_level_name(&campaign, 1, &files, name, sizeof name);
    assert_string_equal(name, "two 2");
    campaign_free(&campaign);
}

static void loading_again_sees_the_file_as_it_is_now(void **state)
{
    Campaign campaign = open_written(*state, "a.json", "{\"grid\": [");
    assert_int_equal(width_of_level(&campaign, 0), 0);
    scratch_write(*state, "a.json", JSON({"grid" : ["@.."]}));
    assert_int_equal(width_of_level(&campaign, 0), 3);
    campaign_free(&campaign);
}

static void only_a_secret_exit_leads_to_a_secret_level(void **state)
{
    scratch_write(*state, "a.json", JSON({"grid" : ["@.."]}));
    scratch_write(*state, "two.json", two_levels);
    Campaign campaign = open_written(*state, "all.json", JSON({
        "name" : "All",
        "ending" : "End",
        "levels" : [
            "a.json", {"map" : "a.json", "secret" : true}, {"map" : "two.json", "level" : 2, "story" : "Then"}
        ]
    }));
    assert_int_equal(campaign_next(&campaign, 0, EXIT_NORMAL), 2);
    assert_int_equal(campaign_next(&campaign, 0, EXIT_SECRET), 1);
    assert_int_equal(campaign_next(&campaign, 1, EXIT_NORMAL), 2);
    assert_int_equal(campaign_next(&campaign, 2, EXIT_SECRET), -1);
    assert_string_equal(campaign.levels.items[2].story, "Then");
    assert_int_equal(width_of_level(&campaign, 2), 2);
    campaign_free(&campaign);
}

static void count_level(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)map;
    (void)diagnostics;
    ++*(int *)context;
}

static void a_visit_goes_on_past_bad_levels(void **state)
{
    scratch_write(*state, "good.json", JSON({"grid" : ["@"]}));
    scratch_write(*state, "bad.json", JSON({"grid" : ["."]}));
    const ScratchPath path = scratch_write(
        *state, "all.json", JSON([ "bad.json", "gone.json", "all.json", "notes.txt", "good.json" ]));
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    int visited = 0;
    assert_false(campaign_visit(path.text, fixture_catalogue(), &files, count_level, &visited, &diagnostics));
    assert_int_equal(visited, 1);
    assert_int_equal(diagnostics.errors, 4);
    reading_expect_message(&diagnostics, SEVERITY_ERROR, "this is a campaign");
    diagnostics_free(&diagnostics);
}

static Text convert(const char *path, const char *from, const char *to)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Text output = {0};
    char *real_from = file_real_path(from);
    char *real_to = file_real_path(to);
    assert_true(convert_file(path, (Relocation){real_from, real_to}, fixture_catalogue(), &files, &output,
                             &diagnostics));
    free(real_from);
    free(real_to);
    diagnostics_free(&diagnostics);
    return output;
}

static void converting_tidies_and_keeps_comments_and_paths(void **state)
{
    Diagnostics diagnostics = {0};
    const ScratchPath out = scratch_path(*state, "out");
    assert_true(folder_make(out.text, &diagnostics) &&
                folder_make(scratch_path(*state, "art é").text, &diagnostics));
    png_write_colors(scratch_path(*state, "art é/tile.png").text, &(uint32_t){0}, 1, 1, 1);
    const ScratchPath path = scratch_write(
        *state, "a.json",
        "// above\n{\"Legend\": {\"1\": {\"WALL\": \"art é\\tile.png\", \"push\": \"2\"}, /* beside */},\n"
        "\"GRID\": [[1, 0], // row\n [\"@\", \".\"]], \"Music\": \"CRYPT\", \"fog\": \"#ABCDEF\"}");
    Text output = convert(path.text, *state, out.text);
    assert_string_equal(
        output.data,
        "// above\n{\n  \"format\": 1,\n  \"grid\": [\n    \"10\", // row\n    \"@.\"\n  ],\n"
        "  \"legend\": {\n    \"1\": {\"wall\": \"../art é/tile.png\", \"push\": 2} /* beside */\n  },\n"
        "  \"fog\": \"#abcdef\",\n  \"music\": \"crypt\"\n}\n");
    text_free(&output);
}

static void expect_lossless(const char *folder, const char *name, const char *scratch)
{
    const ScratchPath path = scratch_path(folder, name);
    Text first = convert(path.text, folder, scratch);
    const ScratchPath copy = scratch_write(scratch, "copy.json", first.data);
    Text second = convert(copy.text, scratch, scratch);
    assert_string_equal(first.data, second.data);
    Map before;
    Map after;
    reading_load(&before, path.text);
    reading_load(&after, copy.text);
    reading_expect_same(&before, &after);
    map_free(&before);
    map_free(&after);
    text_free(&first);
    text_free(&second);
}

static void converting_loses_nothing_and_settles_at_once(void **state)
{
    FolderList examples = folder_list(GLOAMGATE_SOURCE_DIR "/maps/examples");
    assert_true(examples.names.count > 0);
    ARRAY_EACH(const char *, name, &examples.names) {
        expect_lossless(GLOAMGATE_SOURCE_DIR "/maps/examples", *name, *state);
    }
    folder_list_free(&examples);
    expect_lossless(GLOAMGATE_SOURCE_DIR "/tests/formats/tiled", "gzip.tmj", *state);
    expect_lossless(GLOAMGATE_SOURCE_DIR "/maps/tiled", "template.tmj", *state);
    scratch_write(*state, "two.json", two_levels);
    expect_lossless(*state, "two.json", *state);
    Text list = convert(scratch_path(*state, "two.json").text, *state, *state);
    Campaign campaign = open_written(*state, "list.json", list.data);
    assert_int_equal(width_of_level(&campaign, 1), 2);
    campaign_free(&campaign);
    text_free(&list);
}

static void keys_for_arrivals_are_refused_where_they_would_do_nothing(void **state)
{
    (void)state;
    /* clang-format off */
    const char *const mistakes[][2] = {
        {JSON({"grid": ["@"], "start_with": ["brass_key"]}), "only weapons, ammunition, armour and the lantern"},
        {JSON({"grid": ["@x"], "legend": {"x": {"thing": {"type": "mite", "absent": true}}}}), "with a \"tag\""},
        {JSON({"grid": ["@x"], "legend": {"x": {"thing": {"type": "mite", "delay": 1}}}}), "that is \"absent\""},
        {JSON({"grid": ["@x"], "legend": {"x": {"thing": {"type": "oil", "every": 1}}}}), "with \"waves\""},
        {JSON({"grid": ["@x"], "legend": {"x": {"thing": {"type": "urn", "burning": true}}}}), "only for waylamps"},
        {JSON({"grid": ["@"], "waves": {"monsters": [{"type": "mite"}]}}), "nowhere to arrive"},
        {JSON({"grid": ["@x"], "legend": {"x": {"thing": "spawn_point"}}, "waves": {"monsters": [{"type": "oil"}]}}), "not a monster"},
        {JSON({"grid": ["@x"], "legend": {"x": {"thing": "spawn_point"}}, "waves": {"monsters": []}}), "first wave is empty"}};
    /* clang-format on */
    for (int i = 0; i < COUNT_OF(mistakes); i++) {
        reading_expect_error("level.json", mistakes[i][0], mistakes[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(keys_for_arrivals_are_refused_where_they_would_do_nothing),

        SCRATCH_TEST(a_list_of_levels_is_played_in_order),
        SCRATCH_TEST(loading_again_sees_the_file_as_it_is_now),
        SCRATCH_TEST(only_a_secret_exit_leads_to_a_secret_level),
        SCRATCH_TEST(a_visit_goes_on_past_bad_levels),
        SCRATCH_TEST(converting_tidies_and_keeps_comments_and_paths),
        SCRATCH_TEST(converting_loses_nothing_and_settles_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
