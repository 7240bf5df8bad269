#include "canvas.h"

#include "gloamgate/ui/hud.h"
#include "gloamgate/ui/map_view.h"
#include "gloamgate/ui/problems.h"

static void look_round(ExploredCells *seen, const Map *map)
{
    for (int round = 0; round < 32; round++) {
        explored_look(seen, &map->grid, vec3_make(map->things.items[map->player].position, 0.5F),
                      (float)(round % 4 * 90), round / 4);
    }
}

static void only_what_is_in_sight_gets_onto_the_map(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : [ "#########", "#..D.@.^.", "#####.###", "#########", "#...#...#", "#########" ],
        "legend" : {"^" : {"floor_height" : 1}},
        "portals" :
            [ {"a" : {"x" : 5, "y" : 2, "side" : "south"}, "b" : {"x" : 1, "y" : 4, "side" : "west"}} ]
    }));
    ExploredCells seen = explored_make(&map.grid);
    look_round(&seen, &map);
    assert_true(explored_has(&seen, &map.grid, (CellPos){3, 1}));
    assert_false(explored_has(&seen, &map.grid, (CellPos){2, 1})); /* behind the door */
    assert_false(explored_has(&seen, &map.grid, (CellPos){8, 1})); /* behind the raised floor */
    assert_true(explored_has(&seen, &map.grid, (CellPos){3, 4}));  /* through the portal */
    assert_false(explored_has(&seen, &map.grid, (CellPos){5, 4}));
    explored_free(&seen);
    map_free(&map);
}

static float automap_paint(TestCanvas *canvas, const char *json, const Marker *mark)
{
    Map map;
    fixture_map(&map, json);
    ExploredCells seen = explored_make(&map.grid);
    look_round(&seen, &map);
    const MapView map_view = {&map.grid,          painter_bounds(&canvas->painter),
                              {1.5F, 1.5F, 0.5F}, .cell_size = 40,
                              .marks = mark,      .mark_count = mark != NULL};
    canvas_wipe(canvas);
    automap_draw(&map_view, &seen, &canvas->painter, &canvas->theme);
    explored_free(&seen);
    map_free(&map);
    return canvas_paint(canvas);
}

static void the_map_gives_away_no_push_wall_and_no_unseen_key(void **state)
{
    const float plain = automap_paint(*state, JSON({"grid" : [ "######", "#@.###", "######" ]}), NULL);
    const char *secret = JSON({
        "grid" : [ "######", "#@.P.#", "######" ],
        "legend" : {"P" : {"wall" : "crypt_stone", "push" : true}}
    });
    assert_true(plain > 2 * 40 * 40 * 0.8F);
    assert_float_equal(automap_paint(*state, secret, &(Marker){MARKER_KEY, KEY_BRASS, {4.5F, 1.5F}, 0}),
                       plain, 0);
    assert_true(automap_paint(*state, secret, &(Marker){MARKER_KEY, KEY_BRASS, {2.5F, 1.5F}, 0}) > plain);
}

static void a_wound_points_at_its_cause_as_the_player_turns_and_then_fades(void **state)
{
    TestCanvas *canvas = *state;
    const Vec2 centre = rect_centre(painter_bounds(&canvas->painter));
    const Rect right = rect_around((Vec2){centre.x + 130, centre.y}, 40, 40);
    const Rect ahead = rect_around((Vec2){centre.x, centre.y - 130}, 40, 40);
    Hud hud = {0};
    hud_damage(&hud, 90, false);
    for (int step = 0; step < 3; step++) {
        hud_draw(&hud, &(HudStatus){0}, &(HudLook){1, 1, 1, COLOR_WHITE}, &canvas->painter, &canvas->theme);
        assert_int_equal(canvas_paint_in(canvas, right) > 0, step == 0);
        assert_int_equal(canvas_paint_in(canvas, ahead) > 0, step == 1);
        hud_advance(&hud, 0, step == 0 ? 0.1F : 5, step == 0 ? 90 : 0);
        canvas_wipe(canvas);
    }
}

static void a_repeated_note_is_counted_and_pushes_nothing_out(void **state)
{
    (void)state;
    Hud hud = {0};
    hud_note(&hud, COLOR_WHITE, "Brass key");
    for (int i = 0; i < 9; i++) {
        hud_note(&hud, COLOR_WHITE, "Coins");
    }
    assert_string_equal(hud.notes[HUD_NOTES - 2].text, "Brass key");
    assert_int_equal(hud.notes[HUD_NOTES - 1].repeats, 9);
}

static void a_long_list_of_problems_keeps_to_its_room(void **state)
{
    TestCanvas *canvas = *state;
    Diagnostics problems = {0};
    for (int line = 1; line <= 50; line++) {
        diagnostics_error(&problems, (FileLocation){"map.json", line, 1},
                          "something on this line is not as it should be");
    }
    const float height = problems_draw(&problems, (Rect){0, 0, 400, 300}, &canvas->painter, &canvas->theme);
    assert_in_range(height, 200, 300);
    assert_in_range(canvas_extent(canvas).bottom, height - 20, height);
    diagnostics_free(&problems);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_is_in_sight_gets_onto_the_map),
        CANVAS_TEST(the_map_gives_away_no_push_wall_and_no_unseen_key),
        CANVAS_TEST(a_wound_points_at_its_cause_as_the_player_turns_and_then_fades),
        cmocka_unit_test(a_repeated_note_is_counted_and_pushes_nothing_out),
        CANVAS_TEST(a_long_list_of_problems_keeps_to_its_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
