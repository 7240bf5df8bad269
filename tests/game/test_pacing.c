#include "gloamgate/game/controls.h"
#include "gloamgate/game/pacing.h"
#include "rig.h"

static void a_second_is_sixty_ticks_at_any_frame_rate(void **state)
{
    (void)state;
    static const int rates[] = {11, 24, 30, 59, 60, 61, 144, 1000};
    for (int i = 0; i < COUNT_OF(rates); i++) {
        TickClock tick_clock = {.owed = 0.5};
        int ticks = 0;
        for (int frame = 0; frame < 10 * rates[i]; frame++) {
            ticks += tick_clock_advance(&tick_clock, 1.0 / rates[i]);
            assert_true(tick_clock.owed >= 0 && tick_clock.owed < 1);
        }
        assert_int_equal(ticks, 10 * TICKS_PER_SECOND);
    }
}

static void a_stall_is_not_followed_by_a_burst(void **state)
{
    (void)state;
    TickClock tick_clock = {0};
    assert_int_equal(tick_clock_advance(&tick_clock, 30), 1);
    assert_int_equal(tick_clock_advance(&tick_clock, 0.001), 0);
    assert_int_equal(tick_clock_advance(&tick_clock, 0.2), TICKS_PER_FRAME_LIMIT);
    assert_int_equal(tick_clock_advance(&tick_clock, 0.001), 0);
    assert_int_equal(tick_clock_advance(&tick_clock, -5), 0);
}

/* The hands change six times a second, which every rate tried has a frame boundary for. */
static uint64_t play_at(const Map *map, int rate, uint64_t seed)
{
    static const Button buttons[] = {BUTTON_W,          BUTTON_A,    BUTTON_S,     BUTTON_D,
                                     BUTTON_SPACE,      BUTTON_LEFT, BUTTON_RIGHT, BUTTON_MOUSE_LEFT,
                                     BUTTON_LEFT_SHIFT, BUTTON_E};
    const Settings settings = settings_default();
    Controls controls = {0};
    TickClock tick_clock = {.owed = 0.3};
    Random random = {seed};
    World world;
    Events *events = memory_make(1, sizeof *events);
    world_make(&world, map, &(WorldOptions){.seed = seed});
    for (int frame = 0; frame < 10 * rate; frame++) {
        if (frame % (rate / 6) == 0) {
            WindowEvent event = {.button = buttons[random_int(&random, 0, COUNT_OF(buttons) - 1)]};
            event.type = random_chance(&random, 0.6F) ? WINDOW_PRESS : WINDOW_RELEASE;
            controls_handle(&controls, &settings, &event);
            controls_handle(&controls, &settings,
                            &(WindowEvent){WINDOW_LOOK, .point.x = random_float(&random, -99, 99)});
        }
        for (int due = tick_clock_advance(&tick_clock, 1.0 / rate); due > 0; due--) {
            const Input input = controls_take(&controls, &settings);
            world_tick(&world, &input, events);
        }
    }
    const uint64_t hash = world_hash(&world);
    world_free(&world);
    free(events);
    return hash;
}

static void the_same_hands_give_the_same_world_at_any_frame_rate(void **state)
{
    (void)state;
    static const int rates[] = {12, 30, 144, 600};
    Map map;
    fixture_map(&map, JSON({"grid" : [ "#########", "#...#...#", "#.@.D..e#", "#...#...#", "#########" ]}));
    for (uint64_t seed = 1; seed <= 4; seed++) {
        const uint64_t expected = play_at(&map, 60, seed);
        assert_int_not_equal(expected, play_at(&map, 60, seed + 100));
        for (int i = 0; i < COUNT_OF(rates); i++) {
            assert_int_equal(play_at(&map, rates[i], seed), expected);
        }
    }
    map_free(&map);
}

/* On a machine that takes `full` seconds to draw at full size and `rest` for everything else. */
static int run_governor(AutoScale *auto_scale, float full, float rest, int frames)
{
    int changes = 0;
    for (int frame = 0; frame < frames; frame++) {
        const float scale = auto_scale_factor(auto_scale), drawing = full * scale * scale;
        auto_scale_note(auto_scale, drawing + rest, drawing, 1.0F / 60);
        changes += auto_scale_factor(auto_scale) != scale;
    }
    return changes;
}

static void the_automatic_scale_holds_the_rate_and_then_stays_put(void **state)
{
    (void)state;
    AutoScale auto_scale = {0};
    run_governor(&auto_scale, 0.030F, 0.002F, 300);
    assert_float_equal(auto_scale_factor(&auto_scale), 0.6F, 0);
    assert_int_equal(run_governor(&auto_scale, 0.030F, 0.002F, 3000), 0);
    run_governor(&auto_scale, 0.004F, 0.002F, 300);
    assert_float_equal(auto_scale_factor(&auto_scale), 1, 0);
}

static void the_automatic_scale_ignores_hitches_and_what_it_cannot_help(void **state)
{
    (void)state;
    AutoScale auto_scale = {0};
    assert_int_equal(run_governor(&auto_scale, 0.5F, 0, 3) + run_governor(&auto_scale, 0.004F, 0, 100), 0);
    assert_int_equal(run_governor(&auto_scale, 0.002F, 0.030F, 300), 0);
}

/* With vsync, a frame is shown for a whole number of refreshes. */
static void the_automatic_scale_keeps_up_with_a_fast_display(void **state)
{
    (void)state;
    static const struct {
        int rate, refreshes;
    } displays[] = {{30, 1}, {60, 1}, {120, 1}, {144, 1}, {165, 1}, {180, 1}, {239, 2}, {240, 2}, {360, 3}};
    const float full = 0.0065F, rest = 0.001F;
    for (int i = 0; i < COUNT_OF(displays); i++) {
        AutoScale auto_scale = {0};
        float work = 0;
        for (int frame = 0; frame < 300; frame++) {
            const float scale = auto_scale_factor(&auto_scale);
            work = full * scale * scale + rest;
            auto_scale_note(&auto_scale, work, work - rest, auto_scale_budget(displays[i].rate));
        }
        const float allowed = (float)displays[i].refreshes / (float)displays[i].rate;
        assert_true(work < allowed);
        assert_int_equal(auto_scale_factor(&auto_scale) < 1, full + rest > allowed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_second_is_sixty_ticks_at_any_frame_rate),
        cmocka_unit_test(a_stall_is_not_followed_by_a_burst),
        cmocka_unit_test(the_same_hands_give_the_same_world_at_any_frame_rate),
        cmocka_unit_test(the_automatic_scale_holds_the_rate_and_then_stays_put),
        cmocka_unit_test(the_automatic_scale_ignores_hitches_and_what_it_cannot_help),
        cmocka_unit_test(the_automatic_scale_keeps_up_with_a_fast_display),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
