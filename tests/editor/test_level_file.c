/* The editor's file: opening, saving, outside changes, recovery and packing. */
#include "support/fixture.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include "file/level_file.h"
#include "gloamgate/base/path.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/platform/file.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LEVEL(name) "// Mine.\n{\"name\": \"" name "\", \"grid\": [\"@.E\"]}\n"
#define FLOORED(floor) "{\"name\": \"A\", \"grid\": [\"@.E\"], \"defaults\": {\"floor\": \"" floor "\"}}"
#define AT(name) scratch_path(*state, name).text

/* For calls that must have nothing to say. */
#define QUIET (&(Diagnostics){0})

static LevelFile *open_level(const char *folder, const char *name, int index)
{
    Diagnostics diagnostics = {0};
    LevelFile *file =
        level_file_open(&(LevelFileSetup){scratch_path(folder, name).text, index, fixture_catalogue(),
                                          GLOAMGATE_SOURCE_DIR, scratch_path(folder, "user").text},
                        &diagnostics);
    if (!file) {
        fail_msg("%s", diagnostics.list.items[0].message);
    }
    diagnostics_free(&diagnostics);
    return file;
}

static void rename_level(LevelFile *file, const char *name)
{
    LevelText *text = level_file_text(file);
    Json *keys = json_add_object(NULL, NULL);
    json_add_text(keys, "name", name);
    level_text_begin(text, "rename", 0);
    level_text_set_level(text, keys);
    assert_true(level_text_commit(text));
    json_free(keys);
}

static const char *name_of(const LevelFile *file)
{
    return level_text_map(level_file_text(file))->name;
}

/* What it tells of in that time; it may tell of only one thing. */
static OutsideChange wait_for(LevelFile *file, int tenths_of_a_second)
{
    OutsideChange told = OUTSIDE_NONE;
    for (int i = 0; i < tenths_of_a_second; i++) {
        const OutsideChange change = level_file_poll(file, 0.101F, QUIET);
        assert_true(change == OUTSIDE_NONE || told == OUTSIDE_NONE);
        told = change == OUTSIDE_NONE ? told : change;
    }
    return told;
}

static void save_by_rename(const char *path, const char *text)
{
    assert_true(file_replace(path, text, strlen(text), QUIET));
}

static void assert_file(const char *path, const char *text)
{
    Bytes bytes;
    assert_true(file_read(path, JSON_SIZE_LIMIT, &bytes, QUIET));
    assert_string_equal(bytes.data, text);
    free(bytes.data);
}

static void assert_plays(const char *path, int index, const char *name)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    Map map;
    assert_true(campaign_open(&campaign, path, &files, &diagnostics));
    if (!campaign_load(&campaign, index, &map, fixture_catalogue(), &files, &diagnostics)) {
        fail_msg("%s", diagnostics.list.items[0].message);
    }
    assert_string_equal(map.name, name);
    map_free(&map);
    campaign_free(&campaign);
    diagnostics_free(&diagnostics);
}

static int count_files(const char *folder)
{
    FolderList list = folder_list(folder);
    const int count = list.names.count;
    folder_list_free(&list);
    return count;
}

static void write_image(const char *path)
{
    png_write_colors(path, (const uint32_t[]){0xFFFF0000}, 1, 1, 1);
}

static void a_missing_file_is_made_by_the_first_save(void **state)
{
    LevelFile *file = open_level(*state, "new/folder/a.json", 0);
    assert_int_equal(wait_for(file, 20), OUTSIDE_NONE);
    assert_false(level_file_is_modified(file));
    assert_int_equal(count_files(*state), 0);
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_plays(AT("new/folder/a.json"), 0, name_of(file));
    level_file_close(file, false);
}

static void a_save_follows_a_link_and_keeps_the_permissions(void **state)
{
    scratch_write(*state, "real.json", LEVEL("A"));
    assert_int_equal(chmod(AT("real.json"), 0640), 0);
    assert_int_equal(symlink("real.json", AT("a.json")), 0);
    LevelFile *file = open_level(*state, "a.json", 0);
    rename_level(file, "B");
    assert_true(level_file_is_modified(file));
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_false(level_file_is_modified(file));
    assert_int_equal(wait_for(file, 20), OUTSIDE_NONE);
    assert_file(AT("real.json"), LEVEL("B"));
    struct stat status;
    assert_true(stat(AT("real.json"), &status) == 0 && (status.st_mode & 0777) == 0640);
    assert_true(lstat(AT("a.json"), &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(level_text_undo(level_file_text(file)));
    assert_true(level_file_is_modified(file));
    level_file_close(file, true);
}

static void another_format_is_saved_under_a_name_that_is_free(void **state)
{
    const char *const tiles = JSON({"width" : 3, "tiles" : [ 1, 0, 1 ], "things" : [ 0, 1, 0 ]});
    scratch_write(*state, "a.json", tiles);
    LevelFile *file = open_level(*state, "a.json", 0);
    assert_string_equal(path_name(level_file_source(file)), "a.json");
    assert_string_equal(path_name(level_file_path(file)), "a-2.json");
    scratch_write(*state, "a-2.json", "since");
    rename_level(file, "B");
    assert_int_equal(wait_for(file, 20), OUTSIDE_NONE);
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_null(level_file_source(file));
    assert_file(AT("a.json"), tiles);
    assert_file(AT("a-2.json"), "since");
    assert_plays(level_file_path(file), 0, "B");
    assert_int_equal(count_files(AT("user/recovery")), 0);
    level_file_close(file, false);
}

static void a_tiled_map_is_converted_with_its_images_in_reach(void **state)
{
    assert_int_equal(symlink(GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/sets", AT("sets")), 0);
    assert_int_equal(symlink(GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/csv.tmx", AT("a.tmx")), 0);
    LevelFile *file = open_level(*state, "a.tmx", 0);
    assert_string_equal(path_name(level_file_path(file)), "a.json");
    assert_true(level_text_map(level_file_text(file))->files.count > 0);
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_plays(AT("a.json"), 0, name_of(file));
    level_file_close(file, false);
}

static void a_level_from_a_pack_takes_its_campaigns_catalogue_along(void **state)
{
    Bytes sample;
    assert_true(
        file_read(GLOAMGATE_SOURCE_DIR "/tests/formats/samples/pack-1.zip", JSON_SIZE_LIMIT, &sample, QUIET));
    assert_true(file_create(AT("p.zip"), sample.data, sample.size, QUIET));
    free(sample.data);
    LevelFile *file = open_level(*state, "p.zip", 1);
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_plays(AT("cellar.json"), 0, "Cellar");
    assert_plays(level_file_pack(file, NULL, QUIET), 0, "Cellar");
    level_file_close(file, false);
}

static void an_outside_change_is_a_step_that_can_be_undone(void **state)
{
    scratch_write(*state, "a.json", LEVEL("A"));
    LevelFile *file = open_level(*state, "a.json", 0);
    save_by_rename(AT("a.json"), LEVEL("B"));
    assert_int_equal(wait_for(file, 3), OUTSIDE_TAKEN);
    assert_string_equal(name_of(file), "B");
    assert_false(level_file_is_modified(file));

    scratch_write(*state, "a.json", "{\"name\": \"C\", \"gr");
    assert_int_equal(wait_for(file, 5), OUTSIDE_NONE);
    assert_true(file_remove(AT("a.json"), QUIET));
    assert_int_equal(wait_for(file, 5), OUTSIDE_NONE);
    scratch_write(*state, "a.json", LEVEL("C"));
    assert_int_equal(wait_for(file, 20), OUTSIDE_TAKEN);
    assert_true(level_text_undo(level_file_text(file)));
    assert_string_equal(name_of(file), "B");
    level_file_close(file, true);
}

static void a_broken_or_removed_file_is_reported_and_nothing_is_lost(void **state)
{
    scratch_write(*state, "a.json", LEVEL("A"));
    LevelFile *file = open_level(*state, "a.json", 0);
    save_by_rename(AT("a.json"), "{\"grid\": [");
    assert_int_equal(wait_for(file, 30), OUTSIDE_BROKEN);
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_file(AT("a.json"), "{\"grid\": [");
    save_by_rename(AT("a.json"), LEVEL("B"));
    assert_int_equal(wait_for(file, 30), OUTSIDE_TAKEN);
    assert_true(file_remove(AT("a.json"), QUIET));
    assert_int_equal(wait_for(file, 30), OUTSIDE_REMOVED);
    assert_true(level_file_is_modified(file));
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_file(AT("a.json"), LEVEL("B"));
    level_file_close(file, false);
}

static void a_changed_image_is_noticed(void **state)
{
    write_image(AT("f.png"));
    scratch_write(*state, "a.json", FLOORED("f.png"));
    LevelFile *file = open_level(*state, "a.json", 0);
    assert_int_equal(wait_for(file, 3), OUTSIDE_NONE);
    save_by_rename(AT("f.png"), "no image");
    assert_int_equal(wait_for(file, 9), OUTSIDE_BROKEN);
    write_image(AT("f.png"));
    assert_int_equal(wait_for(file, 9), OUTSIDE_TAKEN);
    assert_null(level_text_undo_label(level_file_text(file)));
    level_file_close(file, false);
}

static void either_answer_to_a_conflict_keeps_both_versions(void **state)
{
    scratch_write(*state, "a.json", LEVEL("A"));
    LevelFile *file = open_level(*state, "a.json", 0);
    rename_level(file, "mine");
    save_by_rename(AT("a.json"), LEVEL("theirs"));
    assert_int_equal(wait_for(file, 30), OUTSIDE_CONFLICT);
    assert_int_equal(level_file_save(file, QUIET), WRITE_CONFLICT);
    save_by_rename(AT("a.json"), LEVEL("theirs, later"));
    assert_true(level_file_resolve(file, CONFLICT_KEEP_EDITS, QUIET));
    assert_file(AT("a.json"), LEVEL("mine"));
    assert_file(level_file_kept_path(file), LEVEL("theirs, later"));

    rename_level(file, "mine again");
    scratch_write(*state, "a.json", LEVEL("them"));
    assert_int_equal(level_file_save(file, QUIET), WRITE_CONFLICT);
    assert_true(level_file_resolve(file, CONFLICT_TAKE_FILE, QUIET));
    assert_string_equal(name_of(file), "them");
    assert_file(AT("a.json"), LEVEL("them"));
    assert_file(level_file_kept_path(file), LEVEL("mine again"));
    assert_int_equal(wait_for(file, 30), OUTSIDE_NONE);

    scratch_write(*state, "a.json", LEVEL("last"));
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_file(AT("a.json"), LEVEL("last"));
    assert_int_equal(wait_for(file, 3), OUTSIDE_TAKEN);
    level_file_close(file, false);
}

/* The first editor is never told, as after a kill. */
static void unsaved_work_is_offered_back(void **state)
{
    scratch_write(*state, "a.json", LEVEL("A"));
    LevelFile *killed = open_level(*state, "a.json", 0);
    assert_int_equal(level_file_recovery(killed), RECOVERY_NONE);
    rename_level(killed, "work");
    wait_for(killed, 6);

    LevelFile *file = open_level(*state, "./a.json", 0);
    assert_int_equal(level_file_recovery(file), RECOVERY_FOUND);
    wait_for(file, 20);
    level_file_close(file, true);

    save_by_rename(AT("a.json"), LEVEL("since"));
    file = open_level(*state, "a.json", 0);
    assert_int_equal(level_file_recovery(file), RECOVERY_OF_OLDER_FILE);
    assert_true(level_file_recover(file, true, QUIET));
    assert_string_equal(name_of(file), "work");
    assert_file(level_file_kept_path(file), LEVEL("since"));
    assert_int_equal(count_files(AT("user/recovery")), 1);
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_int_equal(count_files(AT("user/recovery")), 0);
    level_file_close(file, false);
    level_file_close(killed, true);
}

static void the_recovery_copy_goes_when_the_work_is_discarded_or_undone(void **state)
{
    LevelFile *file = open_level(*state, "new.json", 0);
    rename_level(file, "work");
    level_file_close(file, false);
    file = open_level(*state, "new.json", 0);
    assert_int_equal(level_file_recovery(file), RECOVERY_FOUND);
    assert_true(level_file_recover(file, false, QUIET));
    assert_int_equal(count_files(AT("user/recovery")), 0);
    rename_level(file, "more");
    wait_for(file, 6);
    assert_int_equal(count_files(AT("user/recovery")), 1);
    level_text_undo(level_file_text(file));
    wait_for(file, 6);
    assert_int_equal(count_files(AT("user/recovery")), 0);
    level_text_redo(level_file_text(file));
    wait_for(file, 6);
    level_file_close(file, true);
    assert_int_equal(count_files(AT("user/recovery")), 0);
}

static void save_as_keeps_the_images_in_reach_and_replaces_nothing(void **state)
{
    write_image(AT("f.png"));
    scratch_write(*state, "a.json", FLOORED("f.png"));
    scratch_write(*state, "taken.json", "theirs");
    LevelFile *file = open_level(*state, "a.json", 0);
    Diagnostics diagnostics = {0};
    assert_false(level_file_save_as(file, "taken", &diagnostics));
    assert_file(AT("taken.json"), "theirs");
    diagnostics_free(&diagnostics);
    assert_true(level_file_save_as(file, "deep/b", QUIET));
    assert_file(AT("deep/b.json"), FLOORED("../f.png"));
    rename_level(file, "B");
    assert_int_equal(level_file_save(file, QUIET), WRITE_DONE);
    assert_plays(AT("deep/b.json"), 0, "B");
    assert_file(AT("a.json"), FLOORED("f.png"));
    level_file_close(file, false);
}

static void a_campaigns_level_is_edited_in_place_and_packed_as_it_is_now(void **state)
{
    write_image(AT("f.png"));
    scratch_write(*state, "a.json", LEVEL("first"));
    scratch_write(*state, "b.json", FLOORED("mine"));
    scratch_write(*state, "c.zip", "someone else's");
    scratch_write(*state, "c.json", JSON({
        "levels" : [ "a.json", "b.json" ],
        "catalogue" : {"textures" : {"mine" : {"image" : "f.png"}}}
    }));
    LevelFile *file = open_level(*state, "c.json", 1);
    assert_string_equal(path_name(level_file_path(file)), "b.json");
    Image picture = image_make(4, 4);
    for (int i = 0; i < 2; i++) {
        rename_level(file, i ? "newer" : "new");
        assert_string_equal(path_name(level_file_pack(file, &picture, QUIET)), "c-2.zip");
        assert_plays(AT("c-2.zip"), 1, name_of(file));
    }
    image_free(&picture);
    assert_file(AT("b.json"), FLOORED("mine"));
    assert_true(level_file_save_as(file, "alone", QUIET));
    assert_plays(AT("alone.json"), 0, "newer");
    level_file_close(file, false);
}

static void a_level_that_cannot_be_finished_is_not_packed(void **state)
{
    scratch_write(*state, "a.json", JSON({"grid" : ["@#E"]}));
    LevelFile *file = open_level(*state, "a.json", 0);
    Diagnostics diagnostics = {0};
    assert_null(level_file_pack(file, NULL, &diagnostics));
    assert_true(diagnostics.errors > 0);
    assert_false(file_exists(AT("a.zip")));
    diagnostics_free(&diagnostics);
    level_file_close(file, false);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_missing_file_is_made_by_the_first_save),
        SCRATCH_TEST(a_save_follows_a_link_and_keeps_the_permissions),
        SCRATCH_TEST(another_format_is_saved_under_a_name_that_is_free),
        SCRATCH_TEST(a_tiled_map_is_converted_with_its_images_in_reach),
        SCRATCH_TEST(a_level_from_a_pack_takes_its_campaigns_catalogue_along),
        SCRATCH_TEST(an_outside_change_is_a_step_that_can_be_undone),
        SCRATCH_TEST(a_broken_or_removed_file_is_reported_and_nothing_is_lost),
        SCRATCH_TEST(a_changed_image_is_noticed),
        SCRATCH_TEST(either_answer_to_a_conflict_keeps_both_versions),
        SCRATCH_TEST(unsaved_work_is_offered_back),
        SCRATCH_TEST(the_recovery_copy_goes_when_the_work_is_discarded_or_undone),
        SCRATCH_TEST(save_as_keeps_the_images_in_reach_and_replaces_nothing),
        SCRATCH_TEST(a_campaigns_level_is_edited_in_place_and_packed_as_it_is_now),
        SCRATCH_TEST(a_level_that_cannot_be_finished_is_not_packed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
