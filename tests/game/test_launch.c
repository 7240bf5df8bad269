/* The files that macOS hands to a program as it starts. */
#include "rig.h"

static void drop(Game *game, const char *path)
{
    SDL_PushEvent(&(SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}});
    /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): the game frees the path, as it must one from SDL. */
    rig_frames(game, 1);
}

static void arguments_that_come_again_as_drops_change_nothing(void **state)
{
    scratch_write(*state, "hall.json", rig_hall);
    scratch_write(*state, "corridor.json", rig_corridor);
    const ScratchPath levels = scratch_write(*state, "levels.json", "[\"corridor.json\", \"hall.json\"]");
    Game *game = rig_open(*state, (GameOptions){.map = levels.text, .level = 1, .mapping = true});
    drop(game, scratch_path(*state, "./levels.json").text);
    drop(game, "640x400");
    assert_string_equal(game_screen_name(game), "");
    assert_string_equal(game_world(game)->map->name, "Hall");
    assert_true(game_world(game)->player.flying);

    /* Later on, the same file is the player's own drop. */
    rig_window_event(SDL_WINDOWEVENT_FOCUS_LOST);
    drop(game, levels.text);
    assert_true(game_world(game)->grid.width == 7 || text_same(game_screen_name(game), "Are you sure?"));
    game_free(game);
}

static void a_campaign_argument_stays_at_the_title_but_a_file_from_the_finder_plays(void **state)
{
    Game *game = rig_title(*state);
    drop(game, scratch_path(*state, "campaign.json").text);
    assert_string_equal(game_screen_name(game), "Title");
    drop(game, scratch_write(*state, "hall.json", rig_hall).text);
    assert_string_equal(game_screen_name(game), "");
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(arguments_that_come_again_as_drops_change_nothing),
        SCRATCH_TEST(a_campaign_argument_stays_at_the_title_but_a_file_from_the_finder_plays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
