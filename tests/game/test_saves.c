#include "gloamgate/game/save_files.h"
#include "gloamgate/platform/file.h"
#include "rig.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct Played {
    Map map;
    World world;
} Played;

static void play_on(World *world, int ticks)
{
    Events *events = memory_make(1, sizeof *events);
    for (int i = 0; i < ticks; i++) {
        world_tick(world, &(Input){.forward = 1, .use = world->tick % 2, .fire = world->tick > 40}, events);
    }
    free(events);
}

static void played_make(Played *played)
{
    fixture_map(&played->map,
                JSON({"name" : "Caf\u00e9", "grid" : [ "##########", "#@.D....e#", "##########" ]}));
    world_make(&played->world, &played->map, &(WorldOptions){.difficulty = DIFFICULTY_HARD, .seed = 3});
    play_on(&played->world, 50);
}

static void played_free(Played *played)
{
    world_free(&played->world);
    map_free(&played->map);
}

static uint64_t hash_in(const char *path)
{
    Diagnostics diagnostics = {0};
    Save save;
    Played loaded;
    assert_true(save_open(&save, path, &diagnostics));
    assert_true(save_restore(&save, fixture_catalogue(), &loaded.map, &loaded.world, &diagnostics));
    const uint64_t hash = world_hash(&loaded.world);
    played_free(&loaded);
    save_close(&save);
    return hash;
}

static void a_loaded_game_goes_on_as_the_saved_one_does(void **state)
{
    const ScratchPath path = scratch_path(*state, "a.save");
    Played played, loaded;
    played_make(&played);
    SaveInfo notes = {.campaign = "/some/where.json",
                      .level = 4,
                      .time = 1234567890123,
                      .arrival.health = 77,
                      .thumbnail = image_make(3, 2),
                      .seen = {"\0\n\377", 3},
                      .bot = {"bot", 3}};
    image_row(&notes.thumbnail, 1)[2] = 0xFF102030U;
    Diagnostics diagnostics = {0};
    Save save;
    assert_true(save_write(path.text, &played.world, &notes, &diagnostics));
    assert_true(save_open(&save, path.text, &diagnostics));
    assert_string_equal(save.level_name, "Caf\u00e9");
    assert_string_equal(save.notes.campaign, notes.campaign);
    assert_true(save.ticks == 50 && save.difficulty == DIFFICULTY_HARD && save.notes.level == 4);
    assert_true(save.notes.time == notes.time && save.notes.arrival.health == 77 && save.notes.bot.size == 3);
    assert_memory_equal(save.notes.seen.data, "\0\n\377", 3);
    assert_int_equal(image_row(&save.notes.thumbnail, 1)[2], 0xFF102030U);
    assert_true(save_restore(&save, fixture_catalogue(), &loaded.map, &loaded.world, &diagnostics));
    save_close(&save);
    play_on(&played.world, 100);
    play_on(&loaded.world, 100);
    assert_int_equal(world_hash(&loaded.world), world_hash(&played.world));
    image_free(&notes.thumbnail);
    played_free(&loaded);
    played_free(&played);
}

static void a_save_of_format_1_still_loads(void **state)
{
    (void)state;
    Diagnostics diagnostics = {0};
    Save save;
    Played loaded;
    assert_true(save_open(&save, GLOAMGATE_SOURCE_DIR "/tests/game/samples/format-1.save", &diagnostics));
    const bool restored = save_restore(&save, fixture_catalogue(), &loaded.map, &loaded.world, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_true(restored);
    assert_int_equal(loaded.world.tick, 50);
    assert_true(grid_cell(&loaded.world.grid, (CellPos){3, 1})->slide > 0);
    played_free(&loaded);
    save_close(&save);
}

static void a_save_of_format_2_still_loads(void **state)
{
    (void)state;
    Diagnostics diagnostics = {0};
    Save save;
    Played loaded;
    assert_true(save_open(&save, GLOAMGATE_SOURCE_DIR "/tests/game/samples/format-2.save", &diagnostics));
    assert_true(save_restore(&save, fixture_catalogue(), &loaded.map, &loaded.world, &diagnostics));
    const Catalogue *catalogue = &loaded.map.catalogue;
    assert_true(save.won);
    assert_string_equal(save.notes.campaign_name, "Sample");
    assert_string_equal(catalogue->weapons.items[loaded.world.player.held.weapon].label, "Sling");
    assert_int_not_equal(catalogue_find(catalogue, SECTION_THINGS, "tonic"), 0);
    played_free(&loaded);
    save_close(&save);
}

static void assert_refused(const char *data, size_t size, const char *why)
{
    Bytes bytes = {memory_make(size + 1, 1), size};
    memcpy(bytes.data, data, size);
    Diagnostics diagnostics = {0};
    Save save;
    assert_false(save_decode(&save, "mine.save", bytes, &diagnostics));
    assert_string_equal(diagnostics.list.items[0].place.file, "mine.save");
    assert_non_null(strstr(diagnostics.list.items[0].message, why));
    save_close(&save);
    diagnostics_free(&diagnostics);
}

static void any_cut_or_changed_byte_is_refused_by_name(void **state)
{
    (void)state;
    Played played;
    played_make(&played);
    Text file = {0};
    save_encode(&file, &played.world, &(SaveInfo){0});
    const size_t version_at = strlen("gloamgate save ");
    for (size_t at = 0; at < file.size; at++) {
        assert_refused(file.data, at, "damaged");
        file.data[at] ^= 4;
        assert_refused(file.data, file.size, at == version_at ? "newer version" : "damaged");
        file.data[at] ^= 4;
    }
    text_free(&file);
    played_free(&played);
}

typedef enum Fault { FAULT_FULL_DISK, FAULT_KILLED, FAULT_READ_ONLY } Fault;

/* Saves in a child process, which ends with status 0 if the save failed and said so. */
static int save_under(Fault fault, const char *folder, const char *path, const World *world)
{
    const pid_t child = fork();
    if (child == 0) {
        enum { NOBODY = 65534 };
        signal(SIGXFSZ, fault == FAULT_KILLED ? SIG_DFL : SIG_IGN);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        const bool ready = fault == FAULT_READ_ONLY
                               ? chmod(folder, 0555) == 0 && (geteuid() != 0 || setuid(NOBODY) == 0)
                               : setrlimit(RLIMIT_FSIZE, &(struct rlimit){200, 200}) == 0;
        Diagnostics diagnostics = {0};
        _exit(ready && !save_write(path, world, &(SaveInfo){0}, &diagnostics) && diagnostics.errors > 0 ? 0
                                                                                                        : 1);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    chmod(folder, 0700);
    return WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
}

static void a_full_disk_a_kill_or_a_read_only_folder_loses_no_earlier_save(void **state)
{
    const ScratchPath path = scratch_path(*state, "a.save");
    Played played;
    played_make(&played);
    for (int fault = FAULT_FULL_DISK; fault <= FAULT_READ_ONLY; fault++) {
        Diagnostics diagnostics = {0};
        assert_true(save_write(path.text, &played.world, &(SaveInfo){0}, &diagnostics));
        const uint64_t earlier = world_hash(&played.world);
        play_on(&played.world, 10);
        assert_int_equal(save_under((Fault)fault, *state, path.text, &played.world),
                         fault == FAULT_KILLED ? SIGXFSZ : 0);
        assert_int_equal(hash_in(path.text), earlier);
    }
    played_free(&played);
}

static void a_save_that_fails_tells_the_player(void **state)
{
    scratch_write(*state, "saves", "a file where the folder should be");
    Game *game = rig_play(*state, rig_hall);
    assert_string_equal(game_screen_name(game), "");
    TYPE(game, SDL_SCANCODE_F5);
    assert_string_equal(game_screen_name(game), "Problem");
    game_free(game);
}

static void an_unreadable_save_is_left_alone_and_never_written_over(void **state)
{
    const char *newer = "gloamgate save 99 and whatever it holds";
    Game *game = rig_play(*state, rig_hall);
    const ScratchPath path = scratch_write(*state, "saves/quick.save", newer);
    const uint64_t stamp = file_stamp(path.text);
    TYPE(game, SDL_SCANCODE_F9);
    assert_string_equal(game_screen_name(game), "Problem");
    assert_int_equal(file_stamp(path.text), stamp);
    TYPE(game, ENTER, SDL_SCANCODE_F5);
    Diagnostics diagnostics = {0};
    Bytes kept;
    assert_true(file_read(scratch_path(*state, "saves/quick.save.kept-1").text, 100, &kept, &diagnostics));
    assert_string_equal(kept.data, newer);
    assert_int_not_equal(hash_in(path.text), 0);
    free(kept.data);
    game_free(game);
}

static void a_save_loads_after_its_map_was_deleted(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_hold(game, SDL_SCANCODE_W, 20);
    rig_frames(game, 1);
    const uint64_t hash = world_hash(game_world(game));
    TYPE(game, SDL_SCANCODE_F5);
    game_free(game);
    assert_int_equal(remove(scratch_path(*state, "map.json").text), 0);

    game = rig_title(*state);
    rig_key(ENTER, true);
    assert_true(game_frame(game, 0, &(Diagnostics){0}));
    assert_int_equal(world_hash(game_world(game)), hash);
    TYPE(game, ESCAPE, UP, UP, UP, ENTER);
    assert_string_equal(game_screen_name(game), "");
    assert_float_equal(rig_player(game)->position.x, 5.5F, 0);
    game_free(game);
}

static void quick_load_asks_before_it_loses_play(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, SDL_SCANCODE_F5);
    rig_hold(game, SDL_SCANCODE_W, 4 * TICKS_PER_SECOND);
    TYPE(game, SDL_SCANCODE_F9, ENTER);
    assert_true(rig_player(game)->position.x > 9);
    TYPE(game, SDL_SCANCODE_F9, SDL_SCANCODE_F9);
    assert_float_equal(rig_player(game)->position.x, 5.5F, 0);
    game_free(game);
}

static void closing_the_window_keeps_the_play_and_spares_the_campaigns_autosave(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_hold(game, SDL_SCANCODE_W, 4 * TICKS_PER_SECOND);
    const uint64_t hash = world_hash(game_world(game));
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    assert_false(game_frame(game, 0, &(Diagnostics){0}));
    game_free(game);
    assert_int_equal(hash_in(scratch_path(*state, "saves/auto-custom.save").text), hash);
    assert_false(file_exists(scratch_path(*state, "saves/auto.save").text));
}

static void a_save_is_replaced_or_deleted_only_on_a_yes(void **state)
{
    const ScratchPath path = scratch_path(*state, "saves/1.save");
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE, DOWN, ENTER, ENTER);
    const uint64_t first = hash_in(path.text);
    rig_frames(game, 5);
    TYPE(game, ESCAPE, DOWN, ENTER, UP, ENTER, ENTER, SDL_SCANCODE_DELETE, ENTER);
    assert_int_equal(hash_in(path.text), first);
    TYPE(game, ENTER, UP, ENTER);
    assert_int_not_equal(hash_in(path.text), first);
    TYPE(game, ESCAPE, DOWN, ENTER, UP, SDL_SCANCODE_DELETE, UP, ENTER);
    assert_false(file_exists(path.text));
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_loaded_game_goes_on_as_the_saved_one_does),
        cmocka_unit_test(a_save_of_format_1_still_loads),
        cmocka_unit_test(a_save_of_format_2_still_loads),
        cmocka_unit_test(any_cut_or_changed_byte_is_refused_by_name),
        SCRATCH_TEST(a_full_disk_a_kill_or_a_read_only_folder_loses_no_earlier_save),
        SCRATCH_TEST(a_save_that_fails_tells_the_player),
        SCRATCH_TEST(an_unreadable_save_is_left_alone_and_never_written_over),
        SCRATCH_TEST(a_save_loads_after_its_map_was_deleted),
        SCRATCH_TEST(quick_load_asks_before_it_loses_play),
        SCRATCH_TEST(closing_the_window_keeps_the_play_and_spares_the_campaigns_autosave),
        SCRATCH_TEST(a_save_is_replaced_or_deleted_only_on_a_yes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
