#include "canvas.h"
#include "support/random_level.h"

#include "gloamgate/ui/plan_view.h"

static const Rect area = {40, 30, 300, 200};

static void draw(TestCanvas *canvas, PlanView *view, const Map *map, PlanFraming framing)
{
    plan_view_draw(view, map, framing, NULL, &canvas->painter, &canvas->theme, area);
}

/* Smooth edges may round differently when they are drawn at another place. */
static int pixels_that_differ(const Image *a, const Image *b)
{
    const int rounding = 8;
    int count = 0;
    for (int y = 0; y < a->height; y++) {
        for (int x = 0; x < a->width; x++) {
            count += abs(color_green(image_row(a, y)[x]) - color_green(image_row(b, y)[x])) > rounding;
        }
    }
    return count;
}

static void a_panned_picture_is_the_one_that_would_be_drawn_afresh(void **state)
{
    static const CellPos corners[] = {{-20, -10}, {-57, -10}, {-57, -83}, {-31, -40},
                                      {90, 70},   {-400, 0},  {-150, -99}};
    static const float sizes[] = {0.5F, 3, 9, 32};
    Text json = {0};
    random_level(&json, 5, LEVEL_MONSTERS | LEVEL_SHAPES);
    Map map;
    fixture_map(&map, json.data);
    PlanView panned = {0}, fresh = {0};
    plan_view_show(&panned, &map);
    for (int i = 0; i < COUNT_OF(sizes) * COUNT_OF(corners); i++) {
        const CellPos corner = corners[i % COUNT_OF(corners)];
        const PlanFraming framing = {sizes[i / COUNT_OF(corners)], corner.x, corner.y, 0};
        plan_view_show(&fresh, &map);
        draw(*state, &panned, &map, framing);
        draw(*state, &fresh, &map, framing);
        assert_in_range(pixels_that_differ(&panned.image, &fresh.image), 0, 20);
    }
    assert_float_equal(canvas_paint(*state), area.width * area.height, 1);
    plan_view_free(&panned);
    plan_view_free(&fresh);
    map_free(&map);
    text_free(&json);
}

static void each_storey_has_its_own_picture_and_a_low_slab_is_none(void **state)
{
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["@=-"],
        "defaults" : {"ceiling_height" : 3},
        "legend" : {"=" : {"slabs" : [ {"bottom" : 1, "top" : 1.25} ]}, "-" : {"slabs" : [ {"top" : 0.25} ]}}
    }));
    PlanView ground = {0}, upper = {0};
    plan_view_show(&ground, &map);
    plan_view_show(&upper, &map);
    assert_int_equal(ground.measures.storey_count, 2);
    assert_int_equal(plan_cell_storey(&map.grid, (CellPos){1, 0}, 0), 0);
    assert_int_equal(plan_cell_storey(&map.grid, (CellPos){1, 0}, 1), 1);
    assert_int_equal(plan_cell_storey(&map.grid, (CellPos){2, 0}, 0), 1);
    draw(*state, &ground, &map, (PlanFraming){.cell_size = 40});
    draw(*state, &upper, &map, (PlanFraming){.cell_size = 40, .storey = 1});
    assert_true(pixels_that_differ(&ground.image, &upper.image) > 40 * 40);
    plan_view_free(&ground);
    plan_view_free(&upper);
    map_free(&map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CANVAS_TEST(a_panned_picture_is_the_one_that_would_be_drawn_afresh),
        CANVAS_TEST(each_storey_has_its_own_picture_and_a_low_slab_is_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
