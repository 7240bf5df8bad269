/* Folds, the walk, rays and surveys. */
#include "gloamgate/map/ray.h"
#include "gloamgate/map/visible_set.h"
#include "support/fixture.h"

static void assert_point(Vec3 point, float x, float y, float z)
{
    assert_true(vec3_length(vec3_sub(point, (Vec3){x, y, z})) < 1e-4F);
}

static void a_portal_and_its_way_back_undo_each_other_at_every_turn(void **state)
{
    (void)state;
    const CellPos a = {3, 4};
    const CellPos b = {900, 17};
    for (Side out = 0; out < SIDE_COUNT; out++) {
        for (Side in = 0; in < SIDE_COUNT; in++) {
            const PortalTransform there = transform_between(a, out, b, in, 0.75F);
            const PortalTransform back = transform_between(b, in, a, out, -0.75F);
            const PortalTransform round_trip = transform_then(&there, &back);
            const PortalTransform inverse = transform_inverse(&there);
            assert_true(transform_equal(&round_trip, &TRANSFORM_IDENTITY) &&
                        transform_equal(&inverse, &back));
            assert_false(transform_is_mirrored(&there));
            assert_int_equal(transform_side(&there, out), side_opposite(in));
            assert_true(transform_angle(&there, 90 * (float)out + 10) == 90 * (float)side_opposite(in) + 10);
            assert_point(transform_point(&there, vec3_make(cell_pos_centre(cell_pos_step(a, out)), 1)),
                         900.5F, 17.5F, 1.75F);
        }
    }
}

static const char gate[] = JSON({
    "grid" : [ "@..#..", "####..", "####.." ],
    "floor_heights" : [ "....44", "....44", "....44" ],
    "defaults" : {"ceiling_height" : 2},
    "portals" : [ {"a" : {"x" : 2, "y" : 0, "side" : "east"}, "b" : {"x" : 5, "y" : 0, "side" : "north"}} ]
});

static void a_ray_turns_and_rises_with_a_portal(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, gate);
    const Ray ray = ray_cast(&map.grid, RAY_BULLET, (Vec3){0.5F, 0.25F, 0.5F}, (Vec3){1, 0, 0}, 100);
    assert_int_equal(ray.end, RAY_HIT_FACE);
    assert_int_equal(ray.heading, SIDE_SOUTH);
    assert_point(ray_point(&ray, ray.reach), 5.75F, 3, 1);
    assert_true(ray_connects(&map.grid, RAY_SIGHT, (Vec3){0.5F, 0.5F, 0.5F}, (Vec3){5.5F, 2.5F, 1},
                             &ray.walk.transform));
    assert_false(ray_connects(&map.grid, RAY_SIGHT, (Vec3){0.5F, 0.5F, 0.5F}, (Vec3){5.5F, 2.5F, 1},
                              &TRANSFORM_IDENTITY));
    map_free(&map);
}

static void a_survey_finds_cells_through_a_portal_and_not_through_a_wall(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, gate);
    VisibleSet visible = {0};
    visible_set_build(&visible, &map.grid, (Vec2){0.5F, 0.5F}, 8);
    const VisibleCell *visible_cell = visible_set_find(&visible, (CellPos){5, 2}, NULL);
    assert_non_null(visible_cell);
    assert_point(transform_point(&visible_cell->transform, (Vec3){0.5F, 0.5F, 0}), 5.5F, -2.5F, 0.5F);
    assert_null(visible_set_find(&visible, (CellPos){5, 2}, visible_cell));
    assert_null(visible_set_find(&visible, (CellPos){1, 2}, NULL));
    visible_set_free(&visible);
    map_free(&map);
}

static void a_ray_ends_on_floors_ceilings_steps_and_in_the_sky(void **state)
{
    (void)state;
    Map map;
    fixture_map(
        &map, JSON({"grid" : ["s@.."], "floor_heights" : ["...3"], "legend" : {"s" : {"ceiling" : "sky"}}}));
    const Vec3 eye = {1.5F, 0.5F, 0.5F};
    Ray ray = ray_cast(&map.grid, RAY_SIGHT, eye, (Vec3){0, 0, -1}, 9);
    assert_int_equal(ray.end, RAY_HIT_FLOOR);
    ray = ray_cast(&map.grid, RAY_SIGHT, eye, (Vec3){1, 0, 0.5F}, 9);
    assert_int_equal(ray.end, RAY_HIT_CEILING);
    assert_point(ray_point(&ray, ray.reach), 2.5F, 0.5F, 1);
    ray = ray_cast(&map.grid, RAY_SIGHT, eye, (Vec3){1, 0, -0.2F}, 9);
    assert_int_equal(ray.end, RAY_HIT_FACE);
    assert_point(ray_point(&ray, ray.reach), 3, 0.5F, 0.2F);
    assert_int_equal(ray_cast(&map.grid, RAY_SIGHT, eye, (Vec3){-1, 0, 0.6F}, 9).end, RAY_LOST);
    map_free(&map);
}

static void a_ray_cannot_slip_between_two_diagonal_walls(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : [ "@#", "#." ]}));
    assert_int_equal(ray_cast(&map.grid, RAY_BULLET, (Vec3){0.5F, 0.5F, 0.5F}, (Vec3){1, 1, 0}, 1).end,
                     RAY_HIT_FACE);
    map_free(&map);
}

static void only_a_bolt_bounces_and_never_for_ever(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : ["M@.M"], "legend" : {"M" : {"wall" : "#808080", "mirror" : true}}}));
    const Vec3 eye = {1.5F, 0.5F, 0.5F};
    assert_int_equal(ray_cast(&map.grid, RAY_BULLET, eye, (Vec3){1, 0, 0}, 2).end, RAY_HIT_FACE);
    const Ray bolt = ray_cast(&map.grid, RAY_BOLT, eye, (Vec3){1, 0, 0}, 2);
    assert_int_equal(bolt.bounces, 1);
    assert_point(ray_point(&bolt, bolt.reach), 2.5F, 0.5F, 0.5F);
    assert_int_equal(ray_cast(&map.grid, RAY_BOLT, eye, (Vec3){1, 0, 0}, 1e9F).end, RAY_LOST);
    map_free(&map);
}

static void a_shot_goes_over_a_low_window(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : ["@W."], "legend" : {"W" : {"window" : true, "window_height" : 0.4}}}));
    const Vec3 east = {1, 0, 0};
    assert_int_equal(ray_cast(&map.grid, RAY_BULLET, (Vec3){0.5F, 0.5F, 0.5F}, east, 2).end, RAY_ARRIVED);
    assert_int_equal(ray_cast(&map.grid, RAY_BULLET, (Vec3){0.5F, 0.5F, 0.3F}, east, 2).end, RAY_HIT_FACE);
    assert_int_equal(ray_cast(&map.grid, RAY_TOUCH, (Vec3){0.5F, 0.5F, 0.5F}, east, 2).end, RAY_HIT_FACE);
    map_free(&map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_portal_and_its_way_back_undo_each_other_at_every_turn),
        cmocka_unit_test(a_ray_turns_and_rises_with_a_portal),
        cmocka_unit_test(a_survey_finds_cells_through_a_portal_and_not_through_a_wall),
        cmocka_unit_test(a_ray_ends_on_floors_ceilings_steps_and_in_the_sky),
        cmocka_unit_test(a_ray_cannot_slip_between_two_diagonal_walls),
        cmocka_unit_test(only_a_bolt_bounces_and_never_for_ever),
        cmocka_unit_test(a_shot_goes_over_a_low_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
