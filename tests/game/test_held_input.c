/* What is held, or pressed once too often, as screens open and close; and two gamepads at once. */
#include "rig.h"

#define A_MOMENT (TICKS_PER_SECOND / 2)
#define WALKING "{\"always_run\": false}" /* a run takes longer to stop than stride waits */
#define W SDL_SCANCODE_W

static void repeat_key(Game *game, SDL_Scancode key)
{
    SDL_PushEvent(&(SDL_Event){
        .key = {.type = SDL_KEYDOWN, .state = SDL_PRESSED, .repeat = 1, .keysym.scancode = key}});
    rig_frames(game, 1);
}

/* How far the player goes in a moment, once the speed has settled. */
static float stride(Game *game)
{
    rig_frames(game, A_MOMENT / 2);
    const Vec2 from = vec3_xy(rig_player(game)->position);
    rig_frames(game, 5);
    return vec2_length(vec2_sub(vec3_xy(rig_player(game)->position), from));
}

static void a_key_held_into_the_tally_leaves_its_selection(void **state)
{
    Game *game = rig_title(*state);
    TYPE(game, ENTER, ENTER);
    rig_key(W, true);
    rig_await(game, "Level complete");
    rig_frames(game, 3 * TICKS_PER_SECOND);
    repeat_key(game, W);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Story");
    game_free(game);
}

static void a_key_held_into_the_death_screen_leaves_its_selection(void **state)
{
    Game *game =
        rig_play(*state, JSON({"grid" : [ "####", "#@~#", "####" ], "legend" : {"~" : {"damage" : 500}}}));
    rig_key(W, true);
    rig_await(game, "You died");
    rig_frames(game, A_MOMENT);
    repeat_key(game, W);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "");
    game_free(game);
}

static void a_key_repeats_only_in_the_menu_where_it_was_pressed(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE);
    rig_key(DOWN, true);
    repeat_key(game, DOWN);
    repeat_key(game, DOWN);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Options");
    TYPE(game, ESCAPE);
    repeat_key(game, DOWN);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Options");
    game_free(game);
}

static void a_key_held_as_a_menu_closes_acts_at_once(void **state)
{
    scratch_write(*state, "settings.json", WALKING);
    Game *game = rig_play(*state, rig_hall);
    rig_key(W, true);
    TYPE(game, ESCAPE, ESCAPE);
    assert_true(stride(game) > 0.1F);

    TYPE(game, ESCAPE);
    rig_key(W, false);
    TYPE(game, ESCAPE);
    assert_true(stride(game) < 0.01F);

    TYPE(game, ESCAPE);
    rig_key(SDL_SCANCODE_A, true);
    TYPE(game, ESCAPE);
    assert_true(stride(game) > 0.1F);
    game_free(game);
}

static void the_key_that_closes_a_menu_does_not_jump_however_long_it_is_held(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE);
    rig_key(SDL_SCANCODE_SPACE, true);
    repeat_key(game, SDL_SCANCODE_SPACE);
    rig_frames(game, 5);
    assert_string_equal(game_screen_name(game), "");
    assert_float_equal(rig_player(game)->position.z, 0, 0);
    TYPE(game, SDL_SCANCODE_SPACE);
    rig_frames(game, 5);
    assert_true(rig_player(game)->position.z > 0);
    game_free(game);
}

static void a_second_enter_does_not_skip_the_opening_story(void **state)
{
    scratch_write(*state, "hall.json", rig_hall);
    const ScratchPath campaign = scratch_write(
        *state, "campaign.json", JSON({"levels" : [ {"map" : "hall.json", "story" : "Dusk."} ]}));
    Game *game = rig_open(*state, (GameOptions){.campaign = campaign.text});
    TYPE(game, ENTER, ENTER, ENTER);
    rig_frames(game, A_MOMENT);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "Story");
    rig_frames(game, TICKS_PER_SECOND);
    TYPE(game, ENTER);
    assert_string_equal(game_screen_name(game), "");
    game_free(game);
}

static SDL_Joystick *plug_in(Game *game)
{
    SDL_Joystick *pad = SDL_JoystickOpen(SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0));
    assert_non_null(pad);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MIN);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MIN);
    rig_frames(game, 2);
    return pad;
}

static void pull_out_newest(Game *game, SDL_Joystick *pad)
{
    SDL_JoystickClose(pad);
    assert_int_equal(SDL_JoystickDetachVirtual(SDL_NumJoysticks() - 1), 0);
    rig_frames(game, 2);
}

static void push_forward(Game *game, SDL_Joystick *pad, Sint16 travel)
{
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTY, (Sint16)-travel);
    rig_frames(game, 2);
}

static const char long_corridor[] =
    "{\"grid\": [\"####################\", \"#@.................#\", \"####################\"]}";

static void a_stick_held_as_a_menu_closes_acts_at_once(void **state)
{
    scratch_write(*state, "settings.json", WALKING);
    Game *game = rig_play(*state, long_corridor);
    SDL_Joystick *pad = plug_in(game);
    push_forward(game, pad, SDL_JOYSTICK_AXIS_MAX);
    TYPE(game, ESCAPE, ESCAPE);
    assert_true(stride(game) > 0.1F);

    TYPE(game, ESCAPE);
    push_forward(game, pad, 0);
    TYPE(game, ESCAPE);
    assert_true(stride(game) < 0.01F);

    TYPE(game, ESCAPE);
    push_forward(game, pad, SDL_JOYSTICK_AXIS_MAX);
    TYPE(game, ESCAPE);
    assert_true(stride(game) > 0.1F);
    SDL_JoystickClose(pad);
    game_free(game);
}

static void an_idle_gamepad_does_not_stop_the_one_in_use(void **state)
{
    Game *game = rig_play(*state, long_corridor);
    SDL_Joystick *used = plug_in(game), *idle = plug_in(game);
    push_forward(game, used, SDL_JOYSTICK_AXIS_MAX);
    const float full = stride(game);
    assert_true(full > 0.1F);
    static const Sint16 nudges[] = {3000, 12000, 0};
    for (int i = 0; i < COUNT_OF(nudges); i++) {
        push_forward(game, idle, nudges[i]);
        assert_float_equal(stride(game), full, 0.01F);
    }
    pull_out_newest(game, idle);
    assert_string_equal(game_screen_name(game), "");
    assert_float_equal(stride(game), full, 0.01F);
    pull_out_newest(game, used);
    assert_string_equal(game_screen_name(game), "Paused");
    game_free(game);
}

static void a_gamepad_that_is_pulled_out_leaves_the_keys_held(void **state)
{
    Game *game = rig_play(*state, long_corridor);
    SDL_Joystick *pad = plug_in(game);
    rig_key(W, true);
    rig_frames(game, 1);
    pull_out_newest(game, pad);
    assert_true(stride(game) > 0.1F);
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_key_held_into_the_tally_leaves_its_selection),
        SCRATCH_TEST(a_key_held_into_the_death_screen_leaves_its_selection),
        SCRATCH_TEST(a_key_repeats_only_in_the_menu_where_it_was_pressed),
        SCRATCH_TEST(a_key_held_as_a_menu_closes_acts_at_once),
        SCRATCH_TEST(the_key_that_closes_a_menu_does_not_jump_however_long_it_is_held),
        SCRATCH_TEST(a_second_enter_does_not_skip_the_opening_story),
        SCRATCH_TEST(a_stick_held_as_a_menu_closes_acts_at_once),
        SCRATCH_TEST(an_idle_gamepad_does_not_stop_the_one_in_use),
        SCRATCH_TEST(a_gamepad_that_is_pulled_out_leaves_the_keys_held),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
