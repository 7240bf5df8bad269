#include "gloamgate/game/controls.h"
#include "support/fixture.h"

typedef struct Hands {
    Settings settings;
    Controls controls;
} Hands;

static Hands hands_make(void)
{
    return (Hands){.settings = settings_default()};
}

static void feel(Hands *hands, WindowEvent event)
{
    controls_handle(&hands->controls, &hands->settings, &event);
}

static void tap(Hands *hands, Button button)
{
    feel(hands, (WindowEvent){WINDOW_PRESS, .button = button});
    feel(hands, (WindowEvent){WINDOW_RELEASE, .button = button});
}

static Input take(Hands *hands)
{
    return controls_take(&hands->controls, &hands->settings);
}

static void a_click_shorter_than_a_tick_fires_once(void **state)
{
    (void)state;
    Hands hands = hands_make();
    tap(&hands, BUTTON_MOUSE_LEFT);
    assert_true(take(&hands).fire);
    assert_false(take(&hands).fire);
}

static void two_quick_uses_both_count(void **state)
{
    (void)state;
    Hands hands = hands_make();
    tap(&hands, BUTTON_E);
    assert_true(take(&hands).use);
    tap(&hands, BUTTON_E);
    assert_false(take(&hands).use);
    assert_true(take(&hands).use);
    assert_false(take(&hands).use);
}

static void two_quick_sparks_both_count(void **state)
{
    (void)state;
    Hands hands = hands_make();
    tap(&hands, BUTTON_MOUSE_RIGHT);
    assert_true(take(&hands).portal);
    tap(&hands, BUTTON_F);
    assert_false(take(&hands).portal);
    assert_true(take(&hands).portal);
    assert_false(take(&hands).portal);
}

static void mouse_movement_between_ticks_is_seen_at_once_and_never_dropped(void **state)
{
    (void)state;
    Hands hands = hands_make();
    for (int frame = 1; frame <= 5; frame++) {
        feel(&hands, (WindowEvent){WINDOW_LOOK, .point = {10, -10}});
        assert_float_equal(controls_look(&hands.controls, 0.1F).x, (float)frame, 1e-5F);
    }
    const Input input = take(&hands);
    assert_float_equal(input.turn, 5, 1e-5F);
    assert_true(input.pitch > 0);
    assert_float_equal(controls_look(&hands.controls, 0).x, 0, 0);
    assert_float_equal(take(&hands).turn, 0, 0);
}

static void sensitivity_and_inversion_apply(void **state)
{
    (void)state;
    Hands hands = hands_make();
    hands.settings.mouse_speed = 200;
    hands.settings.invert_mouse = true;
    feel(&hands, (WindowEvent){WINDOW_LOOK, .point = {10, -10}});
    const Input input = take(&hands);
    assert_float_equal(input.turn, 2, 1e-5F);
    assert_true(input.pitch < 0);
}

static void looking_up_and_down_has_its_own_sensitivity(void **state)
{
    (void)state;
    Input inputs[2];
    for (int i = 0; i < 2; i++) {
        Hands hands = hands_make();
        hands.settings.mouse_vertical_speed = hands.settings.stick_vertical_speed = 100 >> i;
        feel(&hands, (WindowEvent){WINDOW_LOOK, .point = {10, -10}});
        feel(&hands, (WindowEvent){WINDOW_TILT, .button = BUTTON_RIGHT_STICK_UP, .amount = 1});
        feel(&hands, (WindowEvent){WINDOW_TILT, .button = BUTTON_RIGHT_STICK_RIGHT, .amount = 1});
        inputs[i] = take(&hands);
    }
    assert_float_equal(inputs[1].turn, inputs[0].turn, 0);
    assert_float_equal(inputs[1].pitch, inputs[0].pitch / 2, 1e-6F);
}

static void a_turning_key_ramps_up_and_the_view_follows_without_steps(void **state)
{
    (void)state;
    Hands hands = hands_make();
    feel(&hands, (WindowEvent){WINDOW_PRESS, .button = BUTTON_RIGHT});
    float angle = 0, first = 0, last = 0;
    for (int tick = 0; tick < 30; tick++) {
        const float shown_before = angle + controls_look(&hands.controls, 1).x;
        last = take(&hands).turn;
        first = tick == 0 ? last : first;
        angle += last;
        assert_float_equal(angle + controls_look(&hands.controls, 0).x, shown_before, 1e-4F);
    }
    assert_true(first > 0 && first < last / 3);
    assert_float_equal(take(&hands).turn, last, 0);
}

static void letting_go_of_one_of_two_keys_keeps_walking(void **state)
{
    (void)state;
    Hands hands = hands_make();
    feel(&hands, (WindowEvent){WINDOW_PRESS, .button = BUTTON_W});
    tap(&hands, BUTTON_UP);
    assert_float_equal(take(&hands).forward, 1, 0);
    assert_float_equal(take(&hands).forward, 1, 0);
}

static void every_notch_of_the_wheel_changes_weapon(void **state)
{
    (void)state;
    Hands hands = hands_make();
    tap(&hands, BUTTON_WHEEL_DOWN);
    tap(&hands, BUTTON_WHEEL_DOWN);
    assert_int_equal(take(&hands).weapon_step, 1);
    assert_int_equal(take(&hands).weapon_step, 1);
    assert_int_equal(take(&hands).weapon_step, 0);
    tap(&hands, BUTTON_1 + 2);
    assert_int_equal(take(&hands).weapon_slot, 3);
}

static void a_stick_walks_as_fast_as_it_is_pushed(void **state)
{
    (void)state;
    Hands hands = hands_make();
    feel(&hands, (WindowEvent){WINDOW_TILT, .button = BUTTON_LEFT_STICK_UP, .amount = 0.6F});
    feel(&hands, (WindowEvent){WINDOW_PRESS, .button = BUTTON_LEFT_STICK_UP});
    assert_float_equal(take(&hands).forward, 0.6F, 0);
}

static void a_button_serves_one_control_only(void **state)
{
    (void)state;
    Bindings bindings = bindings_default();
    for (int control = 0; control < CONTROL_COUNT; control++) {
        assert_int_equal(control_from_name(control_name((Control)control)), control);
        for (int column = 0; column < BINDING_COLUMNS; column++) {
            const Button button = bindings.buttons[control][column];
            assert_int_equal(bindings_find(&bindings, button), button ? control : CONTROL_COUNT);
        }
    }
    bindings_set(&bindings, CONTROL_JUMP, BINDING_SECOND, BUTTON_W);
    assert_int_equal(bindings_find(&bindings, BUTTON_W), CONTROL_JUMP);
    assert_string_equal(bindings_label(&bindings, CONTROL_FORWARD, false).text, "Up");
}

static void a_message_names_the_bound_button_and_is_otherwise_only_text(void **state)
{
    (void)state;
    Bindings bindings = bindings_default();
    bindings_set(&bindings, CONTROL_USE, BINDING_FIRST, BUTTON_MOUSE_4);
    char text[128];
    bindings_fill_in(&bindings, false, "{use} opens, {jump} jumps %s {nothing} {use", text, sizeof text);
    assert_string_equal(text, "Mouse 4 opens, Space jumps %s {nothing} {use");
    bindings_fill_in(&bindings, true, "{use} {quick_save}", text, sizeof text);
    assert_string_equal(text, "X F5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_click_shorter_than_a_tick_fires_once),
        cmocka_unit_test(two_quick_uses_both_count),
        cmocka_unit_test(two_quick_sparks_both_count),
        cmocka_unit_test(mouse_movement_between_ticks_is_seen_at_once_and_never_dropped),
        cmocka_unit_test(sensitivity_and_inversion_apply),
        cmocka_unit_test(looking_up_and_down_has_its_own_sensitivity),
        cmocka_unit_test(a_turning_key_ramps_up_and_the_view_follows_without_steps),
        cmocka_unit_test(letting_go_of_one_of_two_keys_keeps_walking),
        cmocka_unit_test(every_notch_of_the_wheel_changes_weapon),
        cmocka_unit_test(a_stick_walks_as_fast_as_it_is_pushed),
        cmocka_unit_test(a_button_serves_one_control_only),
        cmocka_unit_test(a_message_names_the_bound_button_and_is_otherwise_only_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
