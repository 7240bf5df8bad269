/* What a level has from its campaign's catalogue, and from the levels before it. */
#include "gloamgate/platform/file.h"
#include "rig.h"
#include "support/png_writer.h"

#include <string.h>

#define PLAIN JSON({"grid" : [ "######", "#@..E#", "######" ]})

/* In a folder of its own, so that its paths mean nothing to the other levels. */
static const char armoury[] = JSON({
    "grid" : [ "######", "#@y.E#", "######" ],
    "legend" : {"y" : {"thing" : "sling"}},
    "catalogue" : {
        "sprites" : {"sling" : {"image" : "sling.png"}},
        "things" : {
            "mite" : {"health" : 777},
            "stone" : {"role" : "missile", "speed" : 11, "flight" : {"damage" : 33}},
            "sling" : {"role" : "pickup", "gives" : {"weapon" : "sling"}}
        },
        "weapons" : {"sling" : {"label" : "Sling", "sprite" : "sling", "strike" : {"missile" : "stone"}}}
    }
});

static ScratchPath write_campaign(const char *folder, const char *second)
{
    assert_true(folder_make(scratch_path(folder, "first").text, &(Diagnostics){0}));
    png_write_colors(scratch_path(folder, "first/sling.png").text, (uint32_t[]){0xFFFF0000U}, 1, 1, 1);
    scratch_write(folder, "first/a.json", armoury);
    scratch_write(folder, "b.json", second);
    scratch_write(folder, "c.json", PLAIN);
    return scratch_write(folder, "all.json", JSON([ "first/a.json", "b.json", "c.json" ]));
}

static void go_on(Game *game)
{
    rig_key(SDL_SCANCODE_W, true);
    rig_await(game, "Level complete");
    rig_key(SDL_SCANCODE_W, false);
    rig_frames(game, TICKS_PER_SECOND / 2);
    TYPE(game, ENTER, ENTER);
}

static void assert_holds_the_sling(const Game *game, const char *level)
{
    const World *world = game_world(game);
    const Catalogue *catalogue = &world->map->catalogue;
    const WeaponKind *weapon = &catalogue->weapons.items[world->player.held.weapon];
    assert_true(text_ends_with(world->map->path, level));
    assert_string_equal(weapon->label, "Sling");
    assert_true(inventory_has_weapon(&world->player.inventory, weapon->slot));
    assert_int_equal(catalogue->things.items[weapon->strike.missile].flight.damage, 33);
    assert_true(text_ends_with(catalogue->sprites.items[weapon->sprite].image, "first/sling.png"));
    assert_int_not_equal(catalogue->things.items[catalogue_find(catalogue, SECTION_THINGS, "mite")].health,
                         777);
}

static void a_maps_own_weapon_lasts_through_levels_saves_restarts_and_reloads(void **state)
{
    const ScratchPath path = write_campaign(*state, PLAIN);
    Game *game = rig_open(*state, (GameOptions){.map = path.text});
    go_on(game);
    assert_holds_the_sling(game, "b.json");
    game_free(game);
    scratch_write(*state, "first/a.json", PLAIN);

    game = rig_title(*state);
    TYPE(game, ENTER, SDL_SCANCODE_F5, SDL_SCANCODE_F9);
    assert_holds_the_sling(game, "b.json");
    TYPE(game, ESCAPE, UP, UP, UP, ENTER);
    assert_holds_the_sling(game, "b.json");
    scratch_write(*state, "b.json", JSON({"name" : "Edited", "grid" : [ "#####", "#@.E#", "#####" ]}));
    rig_frames(game, TICKS_PER_SECOND / 2);
    assert_string_equal(game_world(game)->map->name, "Edited");
    go_on(game);
    assert_holds_the_sling(game, "c.json");
    game_free(game);
}

static void a_carried_weapon_and_the_next_levels_entries_leave_each_other_alone(void **state)
{
    const ScratchPath path = write_campaign(*state, JSON({
        "grid" : [ "#####", "#@.E#", "#####" ],
        "catalogue" :
            {"things" : {"stone" : {"role" : "prop"}}, "weapons" : {"club" : {"label" : "Club"}}}
    }));
    Game *game = rig_open(*state, (GameOptions){.map = path.text});
    go_on(game);
    assert_holds_the_sling(game, "b.json");
    const World *world = game_world(game);
    const Catalogue *catalogue = &world->map->catalogue;
    assert_int_equal(catalogue->things.items[catalogue_find(catalogue, SECTION_THINGS, "stone")].role,
                     ROLE_PROP);
    assert_string_equal(catalogue->weapons.items[world_weapon_in_slot(world, WEAPON_SLOT_LIMIT)].label,
                        "Club");
    assert_false(inventory_has_weapon(&world->player.inventory, WEAPON_SLOT_LIMIT));
    game_free(game);
}

static ScratchPath write_shared(const char *folder, const char *tonic)
{
    char campaign[512];
    snprintf(campaign, sizeof campaign,
             "{\"levels\": [\"first/a.json\", \"first/b.json\", \"first/b.json\"], \"catalogue\": {\n"
             "\"textures\": {\"mural\": {\"image\": \"mural.png\"}},\n"
             "\"things\": {\"tonic\": %s}}}",
             tonic);
    write_campaign(folder, PLAIN);
    png_write_colors(scratch_path(folder, "mural.png").text, (uint32_t[]){0xFF00FF00U}, 1, 1, 1);
    scratch_write(folder, "first/b.json", JSON({
                      "grid" : [ "#######", "#@t..EW", "#######" ],
                      "legend" : {"t" : {"thing" : "tonic"}, "W" : {"wall" : "mural"}},
                      "catalogue" : {"things" : {"tonic" : {"gives" : {"oil" : 2}}}}
                  }));
    return scratch_write(folder, "all.json", campaign);
}

#define TONIC JSON({"role" : "pickup", "gives" : {"armour" : 12}})

static void a_campaigns_catalogue_lies_under_each_level_and_is_saved_with_it(void **state)
{
    const ScratchPath path = write_shared(*state, TONIC);
    game_free(rig_open(*state, (GameOptions){.map = path.text, .level = 1}));
    assert_int_equal(remove(path.text), 0);
    Game *game = rig_title(*state);
    TYPE(game, ENTER, SDL_SCANCODE_F5, SDL_SCANCODE_F9);
    rig_hold(game, SDL_SCANCODE_W, TICKS_PER_SECOND / 2);
    assert_int_equal(game_world(game)->player.inventory.armour, 12);
    assert_int_equal(game_world(game)->player.inventory.ammo[AMMO_OIL], 2);
    game_free(game);
}

static void a_mistake_in_a_campaigns_catalogue_is_told_once_at_its_place(void **state)
{
    write_shared(*state, JSON({"role" : "pickup", "helth" : 1}));
    const ProgramRun run = program_run(*state, "check all.json");
    const char *message = strstr(run.out, "all.json:3:");
    assert_int_equal(run.status, 1);
    assert_non_null(message);
    assert_null(strstr(message + 1, "all.json:3:"));
    assert_int_equal(program_run(*state, "autoplay all.json").status, 1);
}

static void convert_keeps_the_paths_of_a_campaigns_catalogue_working(void **state)
{
    write_shared(*state, TONIC);
    assert_int_equal(program_run(*state, "convert all.json -o first/moved.json").status, 0);
    assert_int_equal(program_run(*state, "check first/moved.json").status, 0);
}

static void autoplay_carries_both_through_a_save_to_the_same_end(void **state)
{
    write_shared(*state, TONIC);
    const ProgramRun whole = program_run(*state, "autoplay all.json --save end.save");
    const char *end = strstr(whole.out, "\nfinished: ");
    assert_non_null(end);
    const long ticks = strtol(end + strlen("\nfinished: "), NULL, 10);
    assert_int_equal(program_run(*state, "autoplay all.json --ticks %ld --save half.save", ticks / 2).status,
                     0);
    assert_int_equal(
        program_run(*state, "autoplay --load half.save --ticks %ld --save half.save", ticks / 2 + 1).status,
        0);
    assert_non_null(strstr(program_run(*state, "autoplay --load half.save").out, end));
    Bytes saved;
    assert_true(file_read(scratch_path(*state, "end.save").text, 1 << 20, &saved, &(Diagnostics){0}));
    assert_non_null(strstr(saved.data, "Sling"));
    free(saved.data);
}

static void the_bots_next_life_is_a_fair_start_too(void **state)
{
    scratch_write(
        *state, "a.json",
        JSON({"grid" : [ "####", "#@E#", "####" ], "catalogue" : {"things" : {"player" : {"health" : 3}}}}));
    scratch_write(*state, "b.json",
                  JSON({"grid" : [ "#########", "#@.....E#", "#########" ], "defaults" : {"damage" : 10}}));
    scratch_write(*state, "all.json", JSON([ "a.json", "b.json" ]));
    const ProgramRun run = program_run(*state, "autoplay all.json");
    assert_int_equal(run.status, 0);
    assert_non_null(strstr(run.out, "deaths 1,"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_maps_own_weapon_lasts_through_levels_saves_restarts_and_reloads),
        SCRATCH_TEST(a_carried_weapon_and_the_next_levels_entries_leave_each_other_alone),
        SCRATCH_TEST(a_campaigns_catalogue_lies_under_each_level_and_is_saved_with_it),
        SCRATCH_TEST(a_mistake_in_a_campaigns_catalogue_is_told_once_at_its_place),
        SCRATCH_TEST(convert_keeps_the_paths_of_a_campaigns_catalogue_working),
        SCRATCH_TEST(autoplay_carries_both_through_a_save_to_the_same_end),
        SCRATCH_TEST(the_bots_next_life_is_a_fair_start_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
