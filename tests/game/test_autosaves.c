/* No route loses progress, and the way back into a game is fair. */
#include "gloamgate/game/save_files.h"
#include "gloamgate/platform/file.h"
#include "rig.h"

#include <string.h>

enum { LEVEL_COUNT = 5, WORTH_SAVING = 3 * TICKS_PER_SECOND + 5, A_MOMENT = TICKS_PER_SECOND / 2 };

/* Levels "L1" to "L5". Ahead is the exit, and behind is death. */
static ScratchPath write_campaign(const char *folder)
{
    for (int level = 1; level <= LEVEL_COUNT; level++) {
        char name[32], map[256];
        snprintf(name, sizeof name, "%d.json", level);
        snprintf(map, sizeof map,
                 "{\"name\": \"L%d\", \"grid\": [\"#####\", \"#~@E#\", \"#####\"], \"legend\": {\"~\": "
                 "{\"damage\": 500}}}",
                 level);
        scratch_write(folder, name, map);
    }
    return scratch_write(folder, "five.json", JSON([ "1.json", "2.json", "3.json", "4.json", "5.json" ]));
}

static void win(Game *game)
{
    rig_key(SDL_SCANCODE_W, true);
    rig_await(game, "Level complete");
    rig_key(SDL_SCANCODE_W, false);
    rig_frames(game, A_MOMENT);
    TYPE(game, ENTER);
}

static Game *play_to(const char *folder, int level)
{
    const ScratchPath path = write_campaign(folder);
    Game *game = rig_open(folder, (GameOptions){.map = path.text});
    for (int i = 1; i < level; i++) {
        win(game);
        TYPE(game, ENTER);
    }
    return game;
}

static void die(Game *game)
{
    rig_key(SDL_SCANCODE_S, true);
    rig_await(game, "You died");
    rig_key(SDL_SCANCODE_S, false);
    rig_frames(game, A_MOMENT);
}

static void close_window(Game *game)
{
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    assert_false(game_frame(game, 0, &(Diagnostics){0}));
    game_free(game);
}

static void linger_and_close(Game *game)
{
    for (const int start = game_world(game)->tick; game_world(game)->tick < start + WORTH_SAVING;) {
        assert_true(game_frame(game, 0.1, &(Diagnostics){0}));
    }
    close_window(game);
}

/* The levels of the saves of one kind, the newest first. A star marks one that was won. */
static void assert_saves(const char *folder, SaveKind kind, const char *expected)
{
    SaveList saves = {0};
    save_list_scan(&saves, folder);
    SaveIds ids = save_list_by_date(&saves);
    Text found = {0};
    ARRAY_EACH(const SaveId, save_id, &ids) {
        const SaveSummary *save = &saves.items[*save_id];
        if (save->kind == kind) {
            text_format(&found, "%s%s%s", found.size > 0 ? " " : "", save->text, save->reach.won ? "*" : "");
        }
    }
    assert_string_equal(text_string(&found), expected);
    text_free(&found);
    ARRAY_FREE(&ids);
    save_list_free(&saves);
}

static void the_last_three_of_each_kind_are_kept_and_offered_after_a_death(void **state)
{
    Game *game = play_to(*state, LEVEL_COUNT);
    int ticks[5];
    for (int i = 0; i < COUNT_OF(ticks); i++) {
        ticks[i] = game_world(game)->tick;
        TYPE(game, SDL_SCANCODE_F5);
        rig_frames(game, 10);
    }
    assert_saves(*state, SAVE_KIND_AUTO, "L5 L4 L3");
    assert_saves(*state, SAVE_KIND_QUICK, "L5 L5 L5");
    die(game);
    TYPE(game, DOWN, DOWN, ENTER);
    assert_in_range(game_world(game)->tick, ticks[2], ticks[2] + 1);
    TYPE(game, SDL_SCANCODE_F9);
    assert_in_range(game_world(game)->tick, ticks[4], ticks[4] + 1);
    die(game);
    TYPE(game, DOWN, DOWN, DOWN, DOWN, DOWN, ENTER);
    assert_string_equal(game_world(game)->map->name, "L3");
    game_free(game);
}

static void starting_by_a_flag_leaves_the_autosaves_alone(void **state)
{
    game_free(play_to(*state, 3));
    const ScratchPath path = scratch_path(*state, "five.json");
    for (int level = 0; level < LEVEL_COUNT; level += 2) {
        close_window(rig_open(*state, (GameOptions){.map = path.text, .level = level}));
    }
    Game *game = rig_open(*state, (GameOptions){.map = path.text, .level = 3, .mapping = true});
    win(game);
    TYPE(game, ENTER);
    assert_string_equal(game_world(game)->map->name, "L5");
    linger_and_close(game);
    assert_saves(*state, SAVE_KIND_AUTO, "L3 L2 L1");
}

static void short_games_never_push_out_the_furthest_autosave(void **state)
{
    game_free(play_to(*state, 4));
    const ScratchPath path = scratch_path(*state, "five.json");
    for (int i = 0; i < 4; i++) {
        linger_and_close(rig_open(*state, (GameOptions){.map = path.text, .level = i < 2 ? 0 : 4}));
    }
    assert_saves(*state, SAVE_KIND_AUTO, "L5 L5 L1 L4");
}

static void closing_after_loading_an_older_save_keeps_the_further_one(void **state)
{
    Game *game = play_to(*state, 1);
    TYPE(game, SDL_SCANCODE_F5);
    win(game);
    TYPE(game, ENTER, SDL_SCANCODE_F9);
    linger_and_close(game);
    assert_saves(*state, SAVE_KIND_AUTO, "L1 L2 L1");

    game = rig_title(*state);
    TYPE(game, DOWN, DOWN, DOWN, ENTER, DOWN, ENTER);
    assert_string_equal(game_world(game)->map->name, "L2");
    game_free(game);
}

static void other_maps_cost_a_campaign_none_of_its_saves(void **state)
{
    Game *game = play_to(*state, 2);
    TYPE(game, SDL_SCANCODE_F5);
    const ScratchPath hall = scratch_write(*state, "hall.json", rig_hall);
    SDL_PushEvent(&(SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(hall.text)}});
    /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): the game frees the path, as it must one from SDL. */
    rig_frames(game, 1);
    TYPE(game, SDL_SCANCODE_F5, SDL_SCANCODE_F5, SDL_SCANCODE_F5, SDL_SCANCODE_F5);
    game_free(game);
    game_free(rig_play(*state, rig_corridor));
    assert_saves(*state, SAVE_KIND_AUTO, "map.json Hall L2 L1");
    assert_saves(*state, SAVE_KIND_QUICK, "Hall Hall Hall L2");
}

static void a_level_that_was_won_stays_won_however_quickly(void **state)
{
    Game *game = play_to(*state, 1);
    win(game);
    close_window(game);
    const ScratchPath path = scratch_path(*state, "five.json");
    for (int i = 0; i < 3; i++) {
        linger_and_close(rig_open(*state, (GameOptions){.map = path.text}));
    }
    assert_saves(*state, SAVE_KIND_AUTO, "L1 L1 L1 L1*");
}

static void a_released_autosave_outlasts_any_play(void **state)
{
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(
        file_read(GLOAMGATE_SOURCE_DIR "/tests/game/samples/format-1.save", 1 << 20, &bytes, &diagnostics));
    assert_true(folder_make(scratch_path(*state, "saves").text, &diagnostics));
    assert_true(file_create(scratch_path(*state, "saves/auto-custom.save").text, bytes.data, bytes.size,
                            &diagnostics));
    free(bytes.data);
    game_free(play_to(*state, 4));
    assert_saves(*state, SAVE_KIND_AUTO, "L4 L3 L2 Sample");
}

static void quick_load_goes_back_to_the_one_before_a_deleted_quick_save(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    const int tick = game_world(game)->tick;
    TYPE(game, SDL_SCANCODE_F5);
    rig_frames(game, 10);
    TYPE(game, SDL_SCANCODE_F5);
    assert_int_equal(remove(scratch_path(*state, "saves/quick.save").text), 0);
    TYPE(game, SDL_SCANCODE_F9);
    assert_in_range(game_world(game)->tick, tick, tick + 1);
    game_free(game);
}

static void quick_load_stays_in_the_campaign_and_a_death_offers_what_was_loaded(void **state)
{
    Game *game = play_to(*state, 1);
    rig_frames(game, 10);
    const int tick = game_world(game)->tick;
    TYPE(game, SDL_SCANCODE_F5);
    linger_and_close(game);
    game = rig_play(*state, rig_hall);
    TYPE(game, SDL_SCANCODE_F5);
    game_free(game);

    game = play_to(*state, 1);
    TYPE(game, SDL_SCANCODE_F9);
    assert_string_equal(game_world(game)->map->name, "L1");
    die(game);
    TYPE(game, ENTER);
    assert_in_range(game_world(game)->tick, tick, tick + 1);
    game_free(game);
}

static void a_key_is_saved_however_soon_the_window_closes_and_outlasts_idling(void **state)
{
    const char *map = JSON({"grid" : [ "#####", "#@b.#", "#####" ]});
    Game *game = rig_play(*state, map);
    rig_hold(game, SDL_SCANCODE_W, A_MOMENT);
    close_window(game);
    for (int i = 0; i < 3; i++) {
        linger_and_close(rig_play(*state, map));
    }
    game = rig_title(*state);
    TYPE(game, DOWN, DOWN, DOWN, ENTER, DOWN, DOWN, DOWN, ENTER);
    assert_true(inventory_has_key(&game_world(game)->player.inventory, KEY_BRASS));
    game_free(game);
}

static void a_restart_makes_up_what_a_fresh_start_has(void **state)
{
    Game *game = play_to(*state, 1);
    const Inventory fresh = game_world(game)->player.inventory;
    Inventory *inventory = &((World *)game_world(game))->player.inventory;
    inventory->health = 3;
    inventory->ammo[AMMO_BULLETS] = 1;
    inventory->ammo[AMMO_OIL] = 7;
    win(game);
    TYPE(game, ENTER);
    assert_int_equal(game_world(game)->player.inventory.health, 3);
    die(game);
    TYPE(game, ENTER);
    const Inventory *again = &game_world(game)->player.inventory;
    assert_string_equal(game_world(game)->map->name, "L2");
    assert_int_equal(again->health, fresh.health);
    assert_int_equal(again->ammo[AMMO_BULLETS], fresh.ammo[AMMO_BULLETS]);
    assert_int_equal(again->ammo[AMMO_OIL], 7);
    game_free(game);
}

static int ticks_until_hurt(Game *game)
{
    const int health = game_world(game)->player.inventory.health;
    int ticks = 0;
    for (; game_world(game)->player.inventory.health == health; ticks++) {
        assert_true(ticks < 10 * TICKS_PER_SECOND);
        rig_frames(game, 1);
    }
    return ticks;
}

/* The same fight is played twice: to find when the first blow lands, and to save just before that. */
static void assert_grace_from(const char *folder, const char *strike)
{
    char map[512];
    snprintf(
        map, sizeof map,
        "{\"grid\": [\"######\", \"#@..x#\", \"######\"],"
        "\"legend\": {\"x\": {\"thing\": {\"type\": \"foe\", \"angle\": 180}}}, \"catalogue\": {\"things\": {"
        "\"dart\": {\"role\": \"missile\", \"radius\": 0.05, \"height\": 0.1, \"speed\": 6, \"flight\": "
        "{\"damage\": 5}},"
        "\"foe\": {\"role\": \"monster\", \"health\": 9, \"habits\": {\"attacks\": [{\"strike\": %s}]}}}}}",
        strike);
    Game *game = rig_play(folder, map);
    const int first_blow = ticks_until_hurt(game);
    game_free(game);
    game = rig_play(folder, map);
    rig_frames(game, first_blow - 4);
    TYPE(game, SDL_SCANCODE_F5, SDL_SCANCODE_F9);
    assert_in_range(ticks_until_hurt(game), TICKS_PER_SECOND, 4 * TICKS_PER_SECOND);
    game_free(game);
}

static void after_a_load_neither_a_bullet_nor_a_missile_lands_at_once(void **state)
{
    assert_grace_from(*state, JSON({"damage" : 5}));
    assert_grace_from(*state, JSON({"missile" : "dart"}));
}

static bool can_choose_second_level(const char *folder, const char *reached)
{
    scratch_write(folder, "levels-reached.txt", reached);
    Game *game = rig_title(folder);
    TYPE(game, DOWN, ENTER, DOWN, ENTER);
    const bool chosen = strcmp(game_screen_name(game), "Difficulty") == 0;
    game_free(game);
    return chosen;
}

static void a_level_is_reached_only_by_its_own_whole_line(void **state)
{
    assert_false(can_choose_second_level(*state, "Part Two: second.json 1\nTwo: second.json 10\n"));
    assert_true(can_choose_second_level(*state, "Part Two: second.json 1\r\nTwo: second.json 1\r\n"));
    assert_true(can_choose_second_level(*state, "Two: second.json 1"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_last_three_of_each_kind_are_kept_and_offered_after_a_death),
        SCRATCH_TEST(starting_by_a_flag_leaves_the_autosaves_alone),
        SCRATCH_TEST(short_games_never_push_out_the_furthest_autosave),
        SCRATCH_TEST(closing_after_loading_an_older_save_keeps_the_further_one),
        SCRATCH_TEST(other_maps_cost_a_campaign_none_of_its_saves),
        SCRATCH_TEST(a_level_that_was_won_stays_won_however_quickly),
        SCRATCH_TEST(a_released_autosave_outlasts_any_play),
        SCRATCH_TEST(quick_load_goes_back_to_the_one_before_a_deleted_quick_save),
        SCRATCH_TEST(quick_load_stays_in_the_campaign_and_a_death_offers_what_was_loaded),
        SCRATCH_TEST(a_key_is_saved_however_soon_the_window_closes_and_outlasts_idling),
        SCRATCH_TEST(a_restart_makes_up_what_a_fresh_start_has),
        SCRATCH_TEST(after_a_load_neither_a_bullet_nor_a_missile_lands_at_once),
        SCRATCH_TEST(a_level_is_reached_only_by_its_own_whole_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
