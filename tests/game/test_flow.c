#include "gloamgate/game/save.h"
#include "gloamgate/platform/file.h"
#include "rig.h"
#include "support/png_writer.h"

#include <string.h>

#define A_MOMENT (TICKS_PER_SECOND / 2)

static void walk_to_the_exit(Game *game)
{
    rig_key(SDL_SCANCODE_W, true);
    rig_await(game, "Level complete");
    rig_key(SDL_SCANCODE_W, false);
    rig_frames(game, A_MOMENT);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Level complete");
}

static Bytes progress_in(const char *folder)
{
    Bytes bytes;
    assert_true(
        file_read(scratch_path(folder, "levels-reached.txt").text, 1 << 20, &bytes, &(Diagnostics){0}));
    return bytes;
}

static void the_campaign_runs_from_the_title_to_the_ending(void **state)
{
    Game *game = rig_title(*state);
    TYPE(game, ENTER, DOWN, ENTER);
    assert_int_equal(game_world(game)->difficulty, DIFFICULTY_HARD);
    TYPE(game, SDL_SCANCODE_LCTRL);
    rig_hold(game, SDL_SCANCODE_LCTRL, TICKS_PER_SECOND);
    walk_to_the_exit(game);
    const int bullets = game_world(game)->player.inventory.ammo[AMMO_BULLETS];
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Story");
    assert_string_equal(game_world(game)->map->name, "Second");
    assert_int_equal(game_world(game)->player.inventory.ammo[AMMO_BULLETS], bullets);
    rig_frames(game, 2 * TICKS_PER_SECOND);
    TYPE(game, ENTER);
    walk_to_the_exit(game);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "The end");
    rig_frames(game, 2 * TICKS_PER_SECOND);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Totals");
    rig_frames(game, 2 * TICKS_PER_SECOND);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Title");
    game_free(game);

    const Bytes progress = progress_in(*state);
    assert_non_null(strstr(progress.data, "Two: finished on hard\n"));
    free(progress.data);

    const uint64_t autosave = file_stamp(scratch_path(*state, "saves/auto.save").text);
    assert_int_not_equal(autosave, 0);
    game = rig_title(*state);
    TYPE(game, DOWN, DOWN, ENTER, DOWN, ENTER, ENTER);
    assert_int_equal(file_stamp(scratch_path(*state, "saves/auto.save").text), autosave);
    assert_string_equal(game_screen_name(game), "Story");
    assert_true(game_world(game)->player.inventory.ammo[AMMO_BULLETS] > bullets);
    game_free(game);
}

static uint64_t level_list_sum(const char *folder, const char *progress)
{
    scratch_write(folder, "levels-reached.txt", progress);
    Game *game = rig_title(folder);
    TYPE(game, DOWN, ENTER);
    assert_string_equal(game_screen_name(game), "Choose a level");
    const uint64_t sum =
        rig_picture_sum(game, (PixelBox){0, 0, game_picture(game)->width, game_picture(game)->height});
    game_free(game);
    return sum;
}

static void the_level_list_shows_the_best_time_and_the_most_secrets_of_any_run(void **state)
{
#define WON "Two: first.json 1 won, ticks "
    const uint64_t best = level_list_sum(*state, WON "600, secrets 2 of 3\n");
    assert_int_equal(level_list_sum(*state, WON "600, secrets 0 of 3\r\n" WON "9000, secrets 2 of 3\n" WON
                                                "60, secrets\n" WON "99999999999, secrets 3 of 3"),
                     best);
    assert_int_not_equal(level_list_sum(*state, WON "9000, secrets 2 of 3\n"), best);
    assert_int_not_equal(level_list_sum(*state, WON "600, secrets 0 of 3\n"), best);
}

static void only_a_better_result_is_recorded(void **state)
{
    static const char quick[] = "Two: first.json 1 won, ticks 5, secrets 0 of 0\n";
    for (int beaten = 0; beaten <= 1; beaten++) {
        scratch_write(*state, "levels-reached.txt",
                      beaten ? "Two: first.json 1 won, ticks 9000, secrets 0 of 0\n" : quick);
        Game *game = rig_title(*state);
        TYPE(game, UP, UP, UP, UP, UP, UP, UP, ENTER, ENTER);
        walk_to_the_exit(game);
        char line[64];
        snprintf(line, sizeof line, "won, ticks %d,", game_world(game)->tick);
        const Bytes progress = progress_in(*state);
        assert_int_equal(strstr(progress.data, line) != NULL, beaten);
        assert_null(strstr(progress.data, "finished"));
        free(progress.data);
        game_free(game);
    }
}

static void the_difficulty_is_changed_from_the_pause_menu_and_lasts(void **state)
{
    Game *game = rig_title(*state);
    TYPE(game, ENTER, ENTER, ESCAPE, DOWN, DOWN, DOWN, DOWN, ENTER, DOWN, DOWN, ENTER);
    assert_string_equal(game_screen_name(game), "Paused");
    TYPE(game, ESCAPE, SDL_SCANCODE_F5, SDL_SCANCODE_F9);
    assert_int_equal(game_world(game)->difficulty, DIFFICULTY_NORMAL);
    assert_int_equal(game_world(game)->chosen_difficulty, DIFFICULTY_NIGHTMARE);
    walk_to_the_exit(game);
    TYPE(game, ENTER);
    assert_int_equal(game_world(game)->difficulty, DIFFICULTY_NIGHTMARE);
    game_free(game);
}

static void a_level_not_yet_reached_cannot_be_chosen(void **state)
{
    Game *game = rig_title(*state);
    TYPE(game, DOWN, ENTER, DOWN, ENTER);
    assert_string_equal(game_screen_name(game), "Choose a level");
    game_free(game);
}

static void the_bot_plays_behind_the_title_and_saves_nothing(void **state)
{
    Game *game = rig_title(*state);
    rig_frames(game, 4 * TICKS_PER_SECOND);
    assert_null(game_world(game)); /* the painting comes first */
    rig_frames(game, 2 * TICKS_PER_SECOND);
    assert_true(rig_player(game)->position.x > 2);
    rig_frames(game, 6 * TICKS_PER_SECOND);
    assert_string_equal(game_screen_name(game), "Title");
    assert_string_equal(game_world(game)->map->name, "First");
    assert_true(game_world(game)->tick < 6 * TICKS_PER_SECOND);
    assert_false(file_exists(scratch_path(*state, "saves").text));
    game_free(game);
}

static void death_leads_to_a_restart(void **state)
{
    Game *game =
        rig_play(*state, JSON({"grid" : [ "####", "#@~#", "####" ], "legend" : {"~" : {"damage" : 500}}}));
    rig_key(SDL_SCANCODE_W, true);
    rig_await(game, "You died");
    rig_key(SDL_SCANCODE_W, false);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "You died");
    rig_frames(game, A_MOMENT);
    TYPE(game, ENTER);
    rig_frames(game, A_MOMENT);
    assert_int_equal(game_world(game)->outcome, OUTCOME_PLAYING);
    assert_float_equal(rig_player(game)->position.x, 1.5F, 0);
    game_free(game);
}

static void drop(Game *game, const char *path)
{
    SDL_PushEvent(&(SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}});
    /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): the game frees the path, as it must one from SDL. */
    rig_frames(game, 1);
}

static void a_dropped_map_plays_and_a_broken_one_loses_nothing(void **state)
{
    Game *game = rig_title(*state);
    drop(game, scratch_write(*state, "d\u00e9j\u00e0 vu.json", rig_hall).text);
    assert_string_equal(game_screen_name(game), "");
    drop(game, scratch_write(*state, "broken.json", "{\"grid\": [").text);
    assert_string_equal(game_screen_name(game), "Problem");
    assert_string_equal(game_world(game)->map->name, "Hall");
    scratch_write(*state, "broken.json", rig_corridor);
    TYPE(game, ENTER);
    assert_int_equal(game_world(game)->grid.width, 7);
    game_free(game);
}

static void a_map_put_in_the_levels_folder_appears_in_the_open_menu(void **state)
{
    Game *game = rig_title(*state);
    TYPE(game, UP, UP, UP, UP, ENTER);
    assert_string_equal(game_screen_name(game), "Custom levels");
    scratch_write(*state, "levels/mine.json", rig_hall);
    rig_frames(game, A_MOMENT);
    TYPE(game, ENTER, ENTER);
    assert_string_equal(game_screen_name(game), "");
    assert_string_equal(game_world(game)->map->name, "Hall");
    game_free(game);
}

static void a_custom_campaign_is_listed_without_its_levels(void **state)
{
    assert_true(folder_make(scratch_path(*state, "levels/set").text, &(Diagnostics){0}));
    scratch_write(*state, "levels/a.json", rig_corridor);
    scratch_write(*state, "levels/set/b.json", rig_hall);
    scratch_write(*state, "levels/set/tour.json", JSON({"levels" : [ "b.json", "../a.json" ]}));
    Game *game = rig_title(*state);
    TYPE(game, UP, UP, UP, UP, ENTER, ENTER, ENTER);
    assert_string_equal(game_world(game)->map->name, "Hall");
    ((World *)game_world(game))->outcome = OUTCOME_EXITED;
    walk_to_the_exit(game);
    TYPE(game, ENTER);
    assert_int_equal(game_world(game)->grid.width, 7);
    game_free(game);
}

static void a_pack_is_listed_and_a_save_in_it_goes_on(void **state)
{
    Bytes sample;
    assert_true(file_read(GLOAMGATE_SOURCE_DIR "/tests/formats/samples/pack-1.zip", JSON_SIZE_LIMIT, &sample,
                          &(Diagnostics){0}));
    assert_true(folder_make(scratch_path(*state, "levels").text, &(Diagnostics){0}));
    const ScratchPath pack = scratch_path(*state, "levels/two.zip");
    assert_true(file_create(pack.text, sample.data, sample.size, &(Diagnostics){0}));
    free(sample.data);
    Game *game = rig_title(*state);
    TYPE(game, UP, UP, UP, UP, ENTER, ENTER, ENTER);
    assert_string_equal(game_world(game)->map->name, "Porch");
    TYPE(game, SDL_SCANCODE_F5);
    game_free(game);

    game = rig_play(*state, rig_hall);
    TYPE(game, SDL_SCANCODE_F9);
    assert_string_equal(game_world(game)->map->name, "Porch");
    walk_to_the_exit(game);
    TYPE(game, ENTER);
    assert_string_equal(game_world(game)->map->name, "Cellar");
    drop(game, pack.text);
    assert_string_equal(game_world(game)->map->name, "Porch");
    game_free(game);
}

static void each_try_that_fails_again_looks_different(void **state)
{
    Game *game = rig_title(*state);
    drop(game, scratch_write(*state, "broken.json", "{\"grid\": [").text);
    uint64_t before = 0;
    for (int tries = 0; tries < 3; tries++) {
        rig_frames(game, A_MOMENT);
        assert_string_equal(game_screen_name(game), "Problem");
        const uint64_t sum =
            rig_picture_sum(game, (PixelBox){0, 0, game_picture(game)->width, game_picture(game)->height});
        assert_int_not_equal(sum, before);
        before = sum;
        TYPE(game, ENTER);
    }
    game_free(game);
}

static void a_reload_keeps_the_player_in_place_or_at_the_nearest_free_one(void **state)
{
    Game *game = rig_play(*state, JSON({"grid" : [ "#######", "#@....#", "#######" ]}));
    rig_hold(game, SDL_SCANCODE_W, 2 * TICKS_PER_SECOND);
    rig_mouse_move(300, 0);
    rig_frames(game, A_MOMENT);
    const Thing before = *rig_player(game);
    const ScratchPath draft = scratch_write(
        *state, "draft", JSON({"name" : "Longer", "grid" : [ "########", "#@.....#", "########" ]}));
    assert_int_equal(rename(draft.text, scratch_path(*state, "map.json").text), 0);
    rig_frames(game, A_MOMENT);
    assert_string_equal(game_world(game)->map->name, "Longer");
    assert_float_equal(rig_player(game)->position.x, before.position.x, 0);
    assert_float_equal(rig_player(game)->angle, before.angle, 0);

    scratch_write(*state, "map.json", "{\"name\": \"Half writ");
    rig_frames(game, A_MOMENT);
    assert_string_equal(game_world(game)->map->name, "Longer");
    assert_string_equal(game_screen_name(game), "");

    scratch_write(*state, "map.json", JSON({"grid" : [ "########", "#@..####", "########" ]}));
    rig_frames(game, A_MOMENT);
    assert_int_equal(floor_int(rig_player(game)->position.x), 3);
    game_free(game);
}

static Color wall_color(const Game *game)
{
    const Image *picture = game_picture(game);
    return image_row(picture, picture->height / 2 - 4)[picture->width / 4];
}

static void a_picture_is_reloaded_when_it_changes_or_turns_up(void **state)
{
    Game *game =
        rig_play(*state, JSON({"grid" : [ "###", "#@#", "###" ], "defaults" : {"wall" : "#0000ff"}}));
    scratch_write(*state, "map.json",
                  JSON({"grid" : [ "###", "#@#", "###" ], "defaults" : {"wall" : "wall.png"}}));
    rig_frames(game, A_MOMENT);
    assert_non_null(strstr(SDL_GetWindowTitle(rig_window()), "has errors"));
    png_write_colors(scratch_path(*state, "wall.png").text, (uint32_t[]){0xFFFF0000U}, 1, 1, 1);
    rig_frames(game, A_MOMENT);
    assert_true(color_red(wall_color(game)) > 3 * color_green(wall_color(game)));
    png_write_colors(scratch_path(*state, "wall.png").text, (uint32_t[]){0xFF00FF00U, 0xFF00FF00U}, 2, 1, 2);
    rig_frames(game, A_MOMENT);
    assert_true(color_green(wall_color(game)) > 3 * color_red(wall_color(game)));
    game_free(game);
}

static void mapping_mode_flies_unharmed(void **state)
{
    Game *game = rig_play(
        *state,
        JSON(
            {"grid" : [ "######", "#@...#", "######" ], "defaults" : {"damage" : 50, "ceiling_height" : 4}}));
    TYPE(game, SDL_SCANCODE_F2);
    const int health = game_world(game)->player.inventory.health;
    rig_mouse_move(0, -400);
    rig_hold(game, SDL_SCANCODE_W, TICKS_PER_SECOND);
    assert_true(rig_player(game)->position.z > 1);
    assert_int_equal(game_world(game)->player.inventory.health, health);
    game_free(game);
}

static void screenshots_never_replace_each_other(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, SDL_SCANCODE_F12, SDL_SCANCODE_F12, ESCAPE, SDL_SCANCODE_F12);
    FolderList list = folder_list(scratch_path(*state, "screenshots").text);
    assert_int_equal(list.names.count, 3);
    folder_list_free(&list);
    game_free(game);
}

/* Whatever is pressed on whichever screen, with the world running or not. The sanitizers judge the rest. */
static void random_presses_leave_a_game_that_still_answers(void **state)
{
    static const SDL_Scancode keys[] = {UP,
                                        DOWN,
                                        DOWN,
                                        LEFT,
                                        RIGHT,
                                        ENTER,
                                        ENTER,
                                        ESCAPE,
                                        TAB,
                                        SDL_SCANCODE_DELETE,
                                        SDL_SCANCODE_F2,
                                        SDL_SCANCODE_F3,
                                        SDL_SCANCODE_F5,
                                        SDL_SCANCODE_F9,
                                        SDL_SCANCODE_G,
                                        SDL_SCANCODE_T,
                                        SDL_SCANCODE_R,
                                        SDL_SCANCODE_L,
                                        SDL_SCANCODE_MINUS};
    /* With no levels folder, no press can start a file manager. */
    scratch_write(*state, "levels", "");
    Game *game = rig_title(*state);
    Random random = {5};
    for (int press = 0; press < 300; press++) {
        const SDL_Scancode key = keys[random_int(&random, 0, COUNT_OF(keys) - 1)];
        rig_key(key, true);
        rig_key(key, random_chance(&random, 0.1F));
        if (!game_frame(game, 0.1, &(Diagnostics){0})) {
            game_free(game);
            game = rig_title(*state);
        }
        if (SDL_GetWindowFlags(rig_window()) & SDL_WINDOW_FULLSCREEN) {
            SDL_SetWindowFullscreen(rig_window(), 0);
        }
    }
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    assert_false(rig_frames(game, 1));
    game_free(game);
}

static void die(Game *game)
{
    ((World *)game_world(game))->outcome = OUTCOME_DEAD;
    rig_await(game, "You died");
    rig_frames(game, A_MOMENT);
}

static void totals_are_saved_and_loading_takes_no_death_back(void **state)
{
    Game *game = rig_title(*state);
    TYPE(game, ENTER, ENTER);
    rig_frames(game, A_MOMENT);
    TYPE(game, SDL_SCANCODE_F5);
    die(game);
    TYPE(game, ENTER);
    assert_int_equal(game_world(game)->outcome, OUTCOME_PLAYING);
    walk_to_the_exit(game);
    const int ticks = game_world(game)->tick;
    TYPE(game, ENTER);
    Save save;
    assert_true(save_open(&save, scratch_path(*state, "saves/auto.save").text, &(Diagnostics){0}));
    const CampaignTotals *totals = &save.notes.totals;
    assert_true(totals->first_level == 1 && totals->levels == 1);
    assert_int_equal(totals->deaths, 1);
    assert_int_equal(totals->ticks, ticks);
    save_close(&save);
    game_free(game);
}

static void score(Game *game, int points)
{
    ((World *)game_world(game))->waves.score = points;
    rig_frames(game, A_MOMENT);
}

static void an_arena_records_the_score_until_the_first_rewind_or_load(void **state)
{
    Game *game = rig_play(*state, JSON({
        "grid" : ["@..x"],
        "legend" : {"x" : {"thing" : "spawn_point"}},
        "waves" : {"monsters" : {"type" : "mite"}, "pause" : 100}
    }));
    score(game, 100);
    rig_hold(game, SDL_SCANCODE_R, 3);
    score(game, 9000);
    die(game);
    TYPE(game, ENTER);
    score(game, 200);
    TYPE(game, SDL_SCANCODE_F5, SDL_SCANCODE_F9);
    score(game, 9000);
    die(game);
    game_free(game);
    const Bytes progress = progress_in(*state);
    assert_non_null(strstr(progress.data, "map.json: score on normal 100\n"));
    assert_non_null(strstr(progress.data, "map.json: score on normal 200\n"));
    assert_null(strstr(progress.data, "normal 9000"));
    free(progress.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(totals_are_saved_and_loading_takes_no_death_back),
        SCRATCH_TEST(an_arena_records_the_score_until_the_first_rewind_or_load),

        SCRATCH_TEST(the_campaign_runs_from_the_title_to_the_ending),
        SCRATCH_TEST(the_level_list_shows_the_best_time_and_the_most_secrets_of_any_run),
        SCRATCH_TEST(only_a_better_result_is_recorded),
        SCRATCH_TEST(a_custom_campaign_is_listed_without_its_levels),
        SCRATCH_TEST(a_pack_is_listed_and_a_save_in_it_goes_on),
        SCRATCH_TEST(each_try_that_fails_again_looks_different),
        SCRATCH_TEST(the_difficulty_is_changed_from_the_pause_menu_and_lasts),
        SCRATCH_TEST(a_level_not_yet_reached_cannot_be_chosen),
        SCRATCH_TEST(the_bot_plays_behind_the_title_and_saves_nothing),
        SCRATCH_TEST(death_leads_to_a_restart),
        SCRATCH_TEST(a_dropped_map_plays_and_a_broken_one_loses_nothing),
        SCRATCH_TEST(a_map_put_in_the_levels_folder_appears_in_the_open_menu),
        SCRATCH_TEST(a_reload_keeps_the_player_in_place_or_at_the_nearest_free_one),
        SCRATCH_TEST(a_picture_is_reloaded_when_it_changes_or_turns_up),
        SCRATCH_TEST(mapping_mode_flies_unharmed),
        SCRATCH_TEST(screenshots_never_replace_each_other),
        SCRATCH_TEST(random_presses_leave_a_game_that_still_answers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
