/* The second promise: the saves, settings and progress that a release wrote open whole. */
#include "game/rig.h"
#include "samples.h"

#include "gloamgate/game/progression.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/world/snapshot.h"

#include <stdlib.h>
#include <string.h>

static const char *const saves[] = {RELEASED "/saves/start.save", RELEASED "/saves/fight.save",
                                    RELEASED "/saves/boss.save", RELEASED "/saves/autoplay.save"};

static void install(const char *sample, const char *folder, const char *name)
{
    const Bytes bytes = sample_read(sample);
    Diagnostics diagnostics = {0};
    assert_true(folder_make(scratch_path(folder, "saves").text, &diagnostics));
    assert_true(file_replace(scratch_path(folder, name).text, bytes.data, bytes.size, &diagnostics));
    free(bytes.data);
}

static void every_value_of_a_saved_world_is_loaded(void **state)
{
    (void)state;
    for (int i = 0; i < COUNT_OF(saves); i++) {
        Diagnostics diagnostics = {0};
        Save save;
        Map map;
        World world;
        assert_true(save_open(&save, saves[i], &diagnostics));
        assert_true(save_restore(&save, fixture_catalogue(), &map, &world, &diagnostics));
        Json *json = world_save(&world, json_add_object(NULL, NULL));
        Text today = {0};
        Text released = {0};
        json_print_compact(&today, json);
        text_add_bytes(&released, save.world.data, save.world.size);
        assert_json_covers(today.data, released.data, SAME_VALUES);
        text_free(&today);
        text_free(&released);
        json_free(json);
        world_free(&world);
        map_free(&map);
        save_close(&save);
        diagnostics_free(&diagnostics);
    }
}

static void the_bot_finishes_the_level_from_each_save(void **state)
{
    for (int i = 0; i < COUNT_OF(saves); i++) {
        const ProgramRun run = program_run(*state, "autoplay --load %s --ticks 20000", saves[i]);
        assert_int_equal(run.status, 0);
        assert_non_null(strstr(run.out, ": finished after"));
    }
}

static void a_save_continues_in_its_level_and_then_in_todays_campaign(void **state)
{
    install(RELEASED "/saves/fight.save", *state, "saves/quick.save");
    Game *game = rig_open(*state, (GameOptions){0});
    TYPE(game, ENTER);
    rig_await(game, "");
    World *world = (World *)game_world(game);
    assert_string_equal(world->map->name, "The Foundry");
    assert_in_range(world->tick, 1506, 1510);
    world->outcome = OUTCOME_EXITED;
    for (int presses = 0; presses < 20 && strstr(game_world(game)->map->path, "04-foundry"); presses++) {
        rig_frames(game, TICKS_PER_SECOND / 2);
        TYPE(game, ENTER);
    }
    assert_non_null(strstr(game_world(game)->map->path, "05-hall-of-mirrors.json"));
    game_free(game);
}

static void every_option_and_binding_keeps_its_value(void **state)
{
    install(RELEASED "/settings.json", *state, "settings.json");
    const ScratchPath path = scratch_path(*state, "settings.json");
    Diagnostics diagnostics = {0};
    Settings settings;
    assert_true(settings_load(&settings, path.text, &diagnostics));
    assert_int_equal(bindings_find(&settings.bindings, BUTTON_MOUSE_RIGHT), CONTROL_JUMP);
    assert_int_equal(bindings_find(&settings.bindings, BUTTON_W), CONTROL_COUNT);
    assert_int_equal(bindings_find(&settings.bindings, BUTTON_PAD_Y), CONTROL_MAP);
    assert_true(settings.bob_strength == 0 && settings.shake_strength == 100 &&
                settings.flash_strength == 100);
    assert_false(settings.always_run);
    assert_true(settings_save(&settings, path.text, &diagnostics));
    const Bytes today = sample_read(path.text);
    const Bytes released = sample_read(RELEASED "/settings.json");
    assert_json_covers(today.data, released.data, SAME_VALUES);
    free(today.data);
    free(released.data);
}

static void levels_reached_stay_reached(void **state)
{
    install(RELEASED "/levels-reached.txt", *state, "levels-reached.txt");
    Game *game = rig_open(*state, (GameOptions){0});
    TYPE(game, DOWN, ENTER);
    assert_string_equal(game_screen_name(game), "Choose a level");
    TYPE(game, DOWN, DOWN, DOWN, ENTER, ENTER);
    assert_non_null(strstr(game_world(game)->map->path, "04-foundry.json"));
    game_free(game);
}

/* The released campaign's list, and one more level. */
static ScratchPath write_longer_campaign(const char *folder)
{
    Text text = {0};
    text_add(&text, "{\"name\": \"Gloamgate\", \"levels\": [");
    for (int i = 0; i < 9; i++) {
        text_add(&text, "\"earlier.json\", ");
    }
    text_add(&text, "\"09-the-orrery.json\", \"11-the-salt-shore.json\"]}");
    scratch_write(folder, "earlier.json", rig_corridor);
    scratch_write(folder, "09-the-orrery.json", rig_corridor);
    scratch_write(folder, "11-the-salt-shore.json",
                  JSON({"grid" : ["@.E"], "start_with" : "portal_lantern"}));
    const ScratchPath path = scratch_write(folder, "campaign.json", text.data);
    text_free(&text);
    return path;
}

static void a_save_in_the_last_level_goes_on_into_a_longer_campaign(void **state)
{
    Diagnostics diagnostics = {0};
    Save save;
    Map old, next;
    World world, arrived;
    Inheritance inherited;
    assert_true(save_open(&save, RELEASED "/saves/boss.save", &diagnostics));
    assert_true(save_restore(&save, fixture_catalogue(), &old, &world, &diagnostics));
    Progression progression = progression_resume(&save.notes, write_longer_campaign(*state).text);
    assert_int_equal(progression_totals(&progression, &world).first_level, 10);
    assert_int_equal(progression_totals(&progression, &world).ticks, world.tick);
    progression.index = progression_next(&progression, &world);
    assert_true(progression_load(&progression, &next, &inherited, fixture_catalogue(), &diagnostics));
    assert_non_null(strstr(next.path, "11-the-salt-shore.json"));
    const Inventory carried = progression_carry(&world, &next, &inherited, &diagnostics);
    world_make(&arrived, &next, &(WorldOptions){.inventory = &carried});
    assert_true(arrived.player.inventory.lantern && !carried.lantern);
    world_free(&arrived);
    world_free(&world);
    map_free(&next);
    map_free(&old);
    progression_free(&progression);
    save_close(&save);
    diagnostics_free(&diagnostics);
}

static void whoever_reached_the_last_level_can_start_the_one_after(void **state)
{
    scratch_write(*state, "levels-reached.txt", "Gloamgate: 09-the-orrery.json 1\n");
    const ScratchPath campaign = write_longer_campaign(*state);
    Game *game = rig_open(*state, (GameOptions){.campaign = campaign.text});
    TYPE(game, DOWN, ENTER, UP, ENTER, ENTER);
    assert_non_null(strstr(game_world(game)->map->path, "11-the-salt-shore.json"));
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_save_in_the_last_level_goes_on_into_a_longer_campaign),
        SCRATCH_TEST(whoever_reached_the_last_level_can_start_the_one_after),

        cmocka_unit_test(every_value_of_a_saved_world_is_loaded),
        SCRATCH_TEST(the_bot_finishes_the_level_from_each_save),
        SCRATCH_TEST(a_save_continues_in_its_level_and_then_in_todays_campaign),
        SCRATCH_TEST(every_option_and_binding_keeps_its_value),
        SCRATCH_TEST(levels_reached_stay_reached),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
