#include "gloamgate/game/sound_paths.h"
#include "support/fixture.h"

/* As the map's player hears it, facing east: so north is on the left. */
static Stereo hear_at(const char *json, Vec3 source, float door_slide)
{
    Map map;
    fixture_map(&map, json);
    for (int i = 0; i < map.grid.width * map.grid.height; i++) {
        map.grid.cells[i].slide = map.grid.cells[i].shape == SHAPE_DOOR ? door_slide : 0;
    }
    const Vec3 ear = vec3_make(map.things.items[map.player].position, 0.5F);
    SoundPaths *paths = memory_make(1, sizeof *paths);
    sound_paths_build(paths, &map.grid, ear);
    const Stereo stereo = heard_loudness(sound_paths_locate(paths, &map.grid, ear, source), 0);
    sound_paths_free(paths);
    free(paths);
    map_free(&map);
    return stereo;
}

static Stereo hear(const char *json, float x, float y, float door_slide)
{
    return hear_at(json, (Vec3){x, y, 0}, door_slide);
}

static void a_sound_is_on_its_side_and_fades_with_distance(void **state)
{
    (void)state;
    const char *map = JSON({
        "grid" : [
            "#############", "#.###########", "#.###########", "#@..........#", "#.###########",
            "#############"
        ]
    });
    const Stereo left = hear(map, 1.5F, 1.5F, 0), right = hear(map, 1.5F, 4.5F, 0);
    const Stereo near = hear(map, 3.5F, 3.5F, 0), far = hear(map, 11.5F, 3.5F, 0);
    assert_true(left.left > 3 * left.right && right.right > 3 * right.left);
    assert_float_equal(near.left, near.right, 1e-6F);
    assert_true(far.left > 0 && far.left < near.left / 2);
}

static void a_sound_beyond_a_portal_comes_from_where_it_is_seen(void **state)
{
    (void)state;
    /* On paper the source is to the south; the portal to it is to the north. */
    const Stereo heard = hear(
        JSON({
            "grid" : [ "#####", "#.###", "#@###", "#####", "#...#", "#####" ],
            "portals" :
                [ {"a" : {"x" : 1, "y" : 1, "side" : "north"}, "b" : {"x" : 3, "y" : 4, "side" : "east"}} ]
        }),
        1.5F, 4.5F, 0);
    assert_true(heard.left > 0.3F && heard.left > 3 * heard.right);
}

static void an_unseen_sound_comes_from_the_way_round(void **state)
{
    (void)state;
    const Stereo heard =
        hear(JSON({"grid" : [ "#####", "#...#", "#.#.#", "#.#.#", "#@#.#", "###.#", "#...#", "#####" ]}),
             1.5F, 6.5F, 0);
    assert_true(heard.left > 0.05F && heard.left > 2 * heard.right);
}

static void a_shut_door_dulls_a_sound_and_a_wall_stops_it(void **state)
{
    (void)state;
    const char *map = JSON({"grid" : [ "#########", "#@.D..#.#", "#########" ]});
    const float shut = hear(map, 5.5F, 1.5F, 0).left, open = hear(map, 5.5F, 1.5F, 1).left;
    assert_true(shut > 0 && shut < open / 2);
    assert_true(hear(map, 3.5F, 1.5F, 0).left > open); /* the door itself */
    assert_float_equal(hear(map, 7.5F, 1.5F, 1).left, 0, 0);
}

static void a_sound_upstairs_comes_by_the_opening_or_not_at_all(void **state)
{
    (void)state;
#define TWO_STOREYS(opening)                                                                                 \
    "{\"grid\": [\"#####\", \"#" opening                                                                     \
    "###\", \"#=###\", \"#@==#\", \"#####\"], \"defaults\": {\"ceiling_height\": 2.2},"                      \
    "\"legend\": {\"=\": {\"slabs\": [{\"bottom\": 1, \"top\": 1.2}]}, \"@\": {\"like\": \"=\", \"thing\": " \
    "\"player\"}}}"
    const Vec3 upstairs = {3.5F, 3.5F, 1.2F};
    const float below = hear(TWO_STOREYS("."), 3.5F, 3.5F, 0).left;
    const Stereo above = hear_at(TWO_STOREYS("."), upstairs, 0);
    assert_true(above.left > 0 && above.left < 0.8F * below);
    assert_float_equal(hear_at(TWO_STOREYS("="), upstairs, 0).left, 0, 0);
}

static void a_diagonal_wall_stops_a_sound_and_a_pillar_does_not(void **state)
{
    (void)state;
#define CORRIDOR_WITH(shape) \
    "{\"grid\": [\"#######\", \"#@.X..#\", \"#######\"], \"legend\": {\"X\": {\"wall\": true, " shape "}}}"
    assert_float_equal(hear(CORRIDOR_WITH("\"corner\": \"north_east\""), 5.5F, 1.5F, 0).left, 0, 0);
    assert_true(hear(CORRIDOR_WITH("\"round\": 0.3"), 5.5F, 1.5F, 0).left > 0.2F);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_upstairs_comes_by_the_opening_or_not_at_all),
        cmocka_unit_test(a_diagonal_wall_stops_a_sound_and_a_pillar_does_not),
        cmocka_unit_test(a_sound_is_on_its_side_and_fades_with_distance),
        cmocka_unit_test(a_sound_beyond_a_portal_comes_from_where_it_is_seen),
        cmocka_unit_test(an_unseen_sound_comes_from_the_way_round),
        cmocka_unit_test(a_shut_door_dulls_a_sound_and_a_wall_stops_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
