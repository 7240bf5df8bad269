#include "trial.h"

#include "gloamgate/world/snapshot.h"

#include <string.h>

/* The player stands at 3.5, 3.5. `wall` is the legend's entry for the long walls. */
static Trial *begin_hall(const char *wall, const char *things)
{
    char json[1024];
    snprintf(
        json, sizeof json,
        "{'grid': ['#WWWWWWWWWWWWWW#', '#..............#', '#..............#', '#..@...........#',"
        "'#..............#', '#..............#', '#WWWWWWWWWWWWWW#'], 'legend': {'W': %s}, 'things': [%s]}",
        wall, things);
    Trial *trial = trial_begin(json);
    trial->world.player.invulnerable = true;
    return trial;
}

#define STONE "{'wall': true}"
#define MIRROR "{'wall': true, 'mirror': '#ffffff'}"
#define OSTIARY "{'type': 'ostiary', 'x': 12.5, 'y': 3.5, 'angle': 180}"

static const TemporaryPortal *await_portal(Trial *trial, int seconds)
{
    for (int tick = 0; tick < seconds * SECOND && !trial->world.temporary_portals[0].open; tick++) {
        trial_run(trial, WAIT, 1);
    }
    return trial->world.temporary_portals[0].open ? &trial->world.temporary_portals[0] : NULL;
}

/* Puts the player in the middle of the end's cell, facing it. */
static void stand_before(Trial *trial, PortalEnd end)
{
    const Vec2 centre = cell_pos_centre(end.pos);
    trial_stand(trial, centre.x, centre.y, vec2_angle(side_direction(end.side)));
}

static void an_ostiary_comes_at_the_players_side_through_a_portal_that_then_closes(void **state)
{
    (void)state;
    Trial *trial = begin_hall(STONE, OSTIARY);
    const Thing *ostiary = trial_thing(trial, "ostiary", 0);
    const TemporaryPortal *portal = await_portal(trial, 6);
    assert_non_null(portal);
    for (int tick = 0; tick < 2 * SECOND && !ostiary->through_portal; tick++) {
        trial_run(trial, WAIT, 1);
    }
    const Vec2 offset = vec3_xy(vec3_sub(ostiary->position, trial->player->position));
    assert_true(ostiary->through_portal && vec2_length(offset) < 5.5F);
    assert_in_range(floor_int(fabsf(angle_between(0, vec2_angle(offset)))), 20, 60);

    const PortalEnd end = portal->b;
    trial_run(trial, WAIT, portal->closing_tick - trial->world.tick);
    assert_null(grid_link(&trial->world.grid, end.pos, 0, end.side));
    assert_int_equal(trial_cell(trial, end.pos.x, end.pos.y)->linked, 0);
    assert_int_equal(trial->world.grid.temporary_count, 0);
    trial_end(trial);
}

static void a_closing_portal_leaves_nobody_in_the_wall(void **state)
{
    (void)state;
    int crossings = 0;
    for (int lead = 6; lead < 22; lead++) {
        Trial *trial = begin_hall(STONE, OSTIARY);
        const TemporaryPortal *portal = await_portal(trial, 6);
        trial_thing(trial, "ostiary", 0)->ai.mode = AI_ASLEEP;
        trial_run(trial, WAIT, portal->closing_tick - trial->world.tick - lead);
        stand_before(trial, portal->a);
        trial_run(trial, WALK, lead);
        crossings += trial->world.player.portal_tick > 0;
        assert_false(portal->open);
        assert_near(trial->player->position.y, 3.5F, 2.5F - PLAYER_RADIUS + 0.001F);
        assert_near(trial->player->position.x, 8, 7 - PLAYER_RADIUS + 0.001F);
        trial_end(trial);
    }
    assert_in_range(crossings, 1, 15);
}

static void no_portal_leads_past_a_barrier_or_opens_on_a_mirror(void **state)
{
    (void)state;
    const char *const maps[] = {
        "{'grid': ['#############', '#.....=.....#', '#.....=.....#', '#..@..=...O.#', '#.....=.....#', "
        "'#.....=.....#', '#############'],"
        " 'legend': {'=': {'window': 'grate'}, 'O': {'thing': {'type': 'ostiary', 'angle': 180}}}}",
        "{'grid': ['MMMMMMMMMMMMM', 'M...........M', 'M...........M', 'M..@......O.M', 'M...........M', "
        "'M...........M', 'MMMMMMMMMMMMM'],"
        " 'legend': {'M': " MIRROR ", 'O': {'thing': {'type': 'ostiary', 'angle': 180}}}}"};
    for (int i = 0; i < COUNT_OF(maps); i++) {
        Trial *trial = trial_begin(maps[i]);
        trial->world.player.invulnerable = true;
        assert_null(await_portal(trial, 10));
        assert_true(trial->seen[EVENT_SHOT] > 0);
        trial_end(trial);
    }
}

static bool load_text(World *world, const Map *map, const char *text)
{
    Diagnostics diagnostics = {0};
    JsonFile file;
    assert_true(json_parse(&file, "save", text, strlen(text), &diagnostics));
    const bool loaded = world_load(world, map, &file, file.root);
    json_close(&file);
    diagnostics_free(&diagnostics);
    return loaded;
}

static Text save_text(const World *world)
{
    Json *json = world_save(world, json_add_object(NULL, NULL));
    Text text = {0};
    json_print_compact(&text, json);
    json_free(json);
    return text;
}

static void a_game_saved_in_mid_flank_goes_on_the_same(void **state)
{
    (void)state;
    const char *const halls[][2] = {{STONE, OSTIARY},
                                    {MIRROR, "{'type': 'mirrorling', 'x': 12.5, 'y': 1.5, 'angle': 180}"}};
    for (int round = 0; round < 24; round++) {
        Trial *trial = begin_hall(halls[round % 2][0], halls[round % 2][1]);
        trial_run(trial, WAIT, round * SECOND / 4);
        Text text = save_text(&trial->world);
        World loaded;
        assert_true(load_text(&loaded, &trial->map, text.data));
        for (int tick = 0; tick < 6 * SECOND; tick++) {
            trial_run(trial, WAIT, 1);
            world_tick(&loaded, &WAIT, &trial->events);
        }
        assert_int_equal(world_hash(&loaded), world_hash(&trial->world));
        world_free(&loaded);
        text_free(&text);
        trial_end(trial);
    }
}

static void a_portal_counts_in_the_hash_and_one_in_the_open_is_refused(void **state)
{
    (void)state;
    Trial *trial = begin_hall(STONE, OSTIARY);
    assert_non_null(await_portal(trial, 6));
    const uint64_t hash = world_hash(&trial->world);
    trial->world.temporary_portals[0].b.pos = (CellPos){5, 3};
    assert_int_not_equal(world_hash(&trial->world), hash);
    Text text = save_text(&trial->world);
    World loaded;
    assert_false(load_text(&loaded, &trial->map, text.data));
    world_free(&loaded);
    text_free(&text);
    trial_end(trial);
}

static void a_mirrorling_cannot_be_touched_until_it_comes_out_beside_the_player(void **state)
{
    (void)state;
    Trial *trial = begin_hall(MIRROR, "{'type': 'mirrorling', 'x': 12.5, 'y': 1.5, 'angle': 180}");
    const Thing *mirrorling = trial_thing(trial, "mirrorling", 0);
    assert_true(mirrorling->hidden);
    trial_face(trial, mirrorling);
    trial_run(trial, FIRE, 1);
    assert_int_equal(trial->seen[EVENT_HIT], 0);
    assert_int_equal(trial->last[EVENT_IMPACT].material, MATERIAL_GLASS);

    int warning_ticks = 0;
    for (; warning_ticks < 2 * SECOND && mirrorling->hidden; warning_ticks++) {
        trial_run(trial, WAIT, 1);
    }
    assert_in_range(warning_ticks, SECOND / 2, SECOND);
    assert_near(mirrorling->position.x, 6, 2.1F);
    assert_near(fabsf(mirrorling->position.y - 3.5F), 2.2F, 0.1F);
    trial_face(trial, mirrorling);
    trial_run(trial, FIRE, 1);
    assert_int_equal(trial->seen[EVENT_HIT], 1);
    trial_end(trial);
}

static void a_mirrorling_goes_back_into_the_mirrors_between_attacks(void **state)
{
    (void)state;
    Trial *trial = begin_hall(MIRROR, "{'type': 'mirrorling', 'x': 9.5, 'y': 3.5, 'angle': 180}");
    const Thing *mirrorling = trial_thing(trial, "mirrorling", 0);
    assert_false(mirrorling->hidden);
    int exits = 0;
    for (int tick = 0; tick < 15 * SECOND; tick++) {
        const bool was_hidden = mirrorling->hidden;
        trial_run(trial, WAIT, 1);
        exits += was_hidden && !mirrorling->hidden;
    }
    assert_true(exits >= 2 && trial->seen[EVENT_SHOT] >= 2);
    trial_end(trial);
}

static void with_no_other_mirror_a_mirrorling_comes_out_of_its_own(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['########', '#@....xM', '########'], 'legend': {'M': " MIRROR
                               ", 'x': {'thing': {'type': 'mirrorling', 'angle': 180}}}}");
    assert_true(trial_thing(trial, "mirrorling", 0)->hidden);
    trial_run(trial, WAIT, 4 * SECOND);
    assert_true(trial->seen[EVENT_HURT] > 0);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_ostiary_comes_at_the_players_side_through_a_portal_that_then_closes),
        cmocka_unit_test(a_closing_portal_leaves_nobody_in_the_wall),
        cmocka_unit_test(no_portal_leads_past_a_barrier_or_opens_on_a_mirror),
        cmocka_unit_test(a_game_saved_in_mid_flank_goes_on_the_same),
        cmocka_unit_test(a_portal_counts_in_the_hash_and_one_in_the_open_is_refused),
        cmocka_unit_test(a_mirrorling_cannot_be_touched_until_it_comes_out_beside_the_player),
        cmocka_unit_test(a_mirrorling_goes_back_into_the_mirrors_between_attacks),
        cmocka_unit_test(with_no_other_mirror_a_mirrorling_comes_out_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
