/* Outlines and height profiles, and what a ray makes of them. */
#include "gloamgate/base/random.h"
#include "gloamgate/map/ray.h"
#include "support/fixture.h"

static void runs_agree_with_the_distance_to_the_outline(void **state)
{
    (void)state;
    const Outline outlines[] = {{OUTLINE_CORNER, {1, 0}, false, 0, 0},
                                {OUTLINE_CORNER, {0, 1}, false, 0, 0},
                                {OUTLINE_RING, {0.5F, 0.5F}, false, 0, 0.3F},
                                {OUTLINE_RING, {0, 0}, false, 1, ENDLESS_RADIUS},
                                {OUTLINE_RING, {7, 9}, true, 0.5F, 1.5F}};
    const CellPos pos = {7, 9};
    Random random = {1};
    int most = 0;
    for (int round = 0; round < 2000; round++) {
        const Outline *outline = &outlines[round % COUNT_OF(outlines)];
        const Vec2 origin = {random_float(&random, 5, 10), random_float(&random, 7, 12)};
        const Vec2 direction =
            vec2_from_angle(round % 7 == 0 ? 45 * (float)round : random_float(&random, 0, 360));
        ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1];
        const int count = outline_runs(outline, pos, origin, direction, 0.25F, 5, runs);
        assert_true(runs[0].from == 0.25F && runs[count - 1].to == 5);
        for (int i = 0; i < count; i++) {
            const Vec2 middle = vec2_along(origin, direction, (runs[i].from + runs[i].to) / 2);
            assert_true(outline_distance(outline, pos, middle, NULL) * (runs[i].inside ? -1.0F : 1) > -1e-4F);
            if (i > 0) {
                assert_float_equal(
                    outline_distance(outline, pos, vec2_along(origin, direction, runs[i].from), NULL), 0,
                    1e-4);
            }
        }
        most = max_int(most, count);
    }
    assert_int_equal(most, OUTLINE_CROSSING_LIMIT + 1);
}

static void a_round_arch_is_a_half_circle_that_runs_on_from_cell_to_cell(void **state)
{
    (void)state;
    const Arch arch = {.span = 3, .rise = 1.5F};
    ProfilePoint last = {0, -1.5F, -1.5F * 3.14159F / 2};
    for (int cell = 0; cell < arch.span; cell++) {
        const HeightProfile profile = profile_of_arch(&arch, cell);
        assert_float_equal(profile.points[0].rise, last.rise, 1e-4);
        assert_float_equal(profile.points[0].run, last.run, 0.005);
        for (int i = 0; i < profile.count; i++) {
            last = profile.points[i];
            assert_float_equal(vec2_length((Vec2){(float)cell + last.at - 1.5F, last.rise + 1.5F}), 1.5,
                               0.005);
        }
    }
    assert_float_equal(last.run, 1.5F * 3.14159F / 2, 0.005);
}

static const char *const EVERY_SHAPE = JSON({
    "grid" : [ "nO.aa", "w.b.t", "1@2A3", "4.5.6" ],
    "defaults" : {"ceiling_height" : 2},
    "legend" : {
        "n" : {"wall" : true, "corner" : "north_west"},
        "O" : {"wall" : true, "round" : 0.3},
        "w" : {"wall" : true, "corner" : "south_west", "curve" : "concave"},
        "a" : {"arch" : {"head" : "pointed", "through" : "south"}},
        "A" : {"slabs" : [ {"bottom" : 1, "top" : 1.2, "arch" : {"head" : "round", "through" : "east"}} ]},
        "b" : {"floor_slope" : {"towards" : "north", "rise" : 0.75}},
        "t" : {"round" : 0.4, "slabs" : [ {"bottom" : 0.3, "top" : 0.5}, {"bottom" : 1.3, "top" : 1.5} ]},
        "1" : {"ceiling_slope" : {"towards" : "west", "rise" : -1}},
        "2" : {"slabs" : [ {"bottom" : 0.5, "top" : 0.7, "slope" : {"towards" : "east", "rise" : 0.5}} ]},
        "3" : {"corner" : "south_east", "slabs" : [ {"top" : 0.5} ]},
        "4" : {"floor_height" : 0.5},
        "5" : {"wall" : true, "corner" : "south_east", "slabs" : [ {"bottom" : 1, "top" : 1.1} ]},
        "6" : {"ceiling_height" : 1}
    }
});

static void a_ray_ends_where_the_open_space_does_and_its_normal_points_back_into_it(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, EVERY_SHAPE);
    Random random = {2};
    int grazes = 0;
    int cast = 0;
    while (cast < 3000) {
        const Vec3 origin = {random_float(&random, 0, 5), random_float(&random, 0, 4),
                             random_float(&random, 0, 2)};
        const Vec3 direction =
            vec3_make(vec2_from_angle(random_float(&random, 0, 360)), random_float(&random, -1, 1));
        if (!grid_is_open_at(&map.grid, origin)) {
            continue;
        }
        cast++;
        const Ray ray = ray_cast(&map.grid, RAY_BULLET, origin, direction, 20);
        assert_in_range(ray.end, RAY_HIT_FACE, RAY_HIT_CEILING);
        assert_int_not_equal(ray.texture, 0);
        assert_float_equal(vec3_length(ray.normal), 1, 1e-4);
        assert_true(vec3_dot(ray.normal, direction) < 0);
        for (int i = 1; i < 40; i++) {
            assert_true(grid_is_open_at(&map.grid, ray_point(&ray, ray.reach * (float)i / 40)));
        }
        const Vec3 end = ray_point(&ray, ray.reach);
        grazes += !grid_is_open_at(&map.grid, vec3_along(end, ray.normal, 0.003F)) ||
                  grid_is_open_at(&map.grid, vec3_along(end, ray.normal, -0.003F));
    }
    /* Only one that ends at an edge or in a crease can tell otherwise. */
    assert_in_range(grazes, 0, cast / 100);
    map_free(&map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runs_agree_with_the_distance_to_the_outline),
        cmocka_unit_test(a_round_arch_is_a_half_circle_that_runs_on_from_cell_to_cell),
        cmocka_unit_test(a_ray_ends_where_the_open_space_does_and_its_normal_points_back_into_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
