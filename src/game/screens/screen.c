#include "state.h"

#define FADE_IN_SECONDS 0.12F

const Screen *screens_top(const Game *game)
{
    return game->screens.depth > 0 ? game->screens.stack[game->screens.depth - 1] : NULL;
}

Menu *screens_menu(Game *game)
{
    return &game->screens.menus[game->screens.depth - 1];
}

static float pixels_in_a_unit(const Game *game)
{
    return theme_scale(game->shape.width, game->shape.height);
}

static Menu *list_rows(Game *game)
{
    const float scale = pixels_in_a_unit(game);
    Menu *menu = screens_menu(game);
    screens_top(game)->list(
        game, menu, (Rect){0, 0, (float)game->shape.width / scale, (float)game->shape.height / scale});
    menu_end(menu);
    return menu;
}

void screens_open(Game *game, const Screen *screen)
{
    Screens *screens = &game->screens;
    /* These keep their subject in one place, so a new one takes the place of the old. */
    while (screens_top(game) == &screen_question || screens_top(game) == &screen_problems ||
           screens->depth == SCREEN_DEPTH_LIMIT) {
        screens->depth--;
    }
    screens->stack[screens->depth++] = screen;
    screens->age = 0;
    /* Releases go to the screen from now on, so whatever is held would stay down. */
    game->controls = (Controls){0};
    game->stale = true;
    menu_rewind(screens_menu(game));
    if (screen->open) {
        screen->open(game);
    }
}

void screens_close(Game *game)
{
    game->screens.depth--;
    /* What is uncovered has had its entrance already. */
    game->screens.age = INFINITY;
    game->stale = true;
    keep_settings(game);
}

void screens_close_all(Game *game)
{
    while (game->screens.depth > 0) {
        screens_close(game);
    }
}

void screens_stay(Game *game)
{
    (void)game;
}

void screens_forget_listings(Screens *screens)
{
    ARRAY_FREE(&screens->listings);
    arena_free(&screens->listing_paths);
}

void screens_free(Screens *screens)
{
    for (int i = 0; i < SCREEN_DEPTH_LIMIT; i++) {
        menu_free(&screens->menus[i]);
    }
    diagnostics_free(&screens->problems);
    save_list_free(&screens->saves);
    file_watch_free(&screens->levels_folder);
    screens_forget_listings(screens);
}

/* Menus have fixed buttons, so that no binding can lock the player out of them. */
static const struct {
    MenuCommand command;
    bool repeats;
    Button buttons[4];
} commands[] = {
    {MENU_UP, true, {BUTTON_UP, BUTTON_W, BUTTON_PAD_UP, BUTTON_LEFT_STICK_UP}},
    {MENU_DOWN, true, {BUTTON_DOWN, BUTTON_S, BUTTON_PAD_DOWN, BUTTON_LEFT_STICK_DOWN}},
    {MENU_LEFT, true, {BUTTON_LEFT, BUTTON_A, BUTTON_PAD_LEFT, BUTTON_LEFT_STICK_LEFT}},
    {MENU_RIGHT, true, {BUTTON_RIGHT, BUTTON_D, BUTTON_PAD_RIGHT, BUTTON_LEFT_STICK_RIGHT}},
    {MENU_PAGE_UP, true, {BUTTON_PAGE_UP, BUTTON_LEFT_TRIGGER}},
    {MENU_PAGE_DOWN, true, {BUTTON_PAGE_DOWN, BUTTON_RIGHT_TRIGGER}},
    {MENU_PREVIOUS_TAB, false, {BUTTON_Q, BUTTON_PAD_LEFT_BUMPER}},
    {MENU_NEXT_TAB, false, {BUTTON_E, BUTTON_TAB, BUTTON_PAD_RIGHT_BUMPER}},
    {MENU_SCROLL_UP, false, {BUTTON_WHEEL_UP}},
    {MENU_SCROLL_DOWN, false, {BUTTON_WHEEL_DOWN}},
    {MENU_ACCEPT, false, {BUTTON_ENTER, BUTTON_KEYPAD_ENTER, BUTTON_SPACE, BUTTON_PAD_A}},
    {MENU_BACK, false, {BUTTON_ESCAPE, BUTTON_MOUSE_RIGHT, BUTTON_PAD_B, BUTTON_PAD_START}},
    {MENU_ERASE, false, {BUTTON_DELETE, BUTTON_BACKSPACE, BUTTON_PAD_X}},
    {MENU_CLICK, false, {BUTTON_MOUSE_LEFT}},
};

static MenuCommand command_for(const WindowEvent *event)
{
    if (event->type == WINDOW_POINT) {
        return MENU_POINT;
    }
    if (event->type == WINDOW_RELEASE && event->button == BUTTON_MOUSE_LEFT) {
        return MENU_LET_GO;
    }
    for (int i = 0; event->type == WINDOW_PRESS && i < COUNT_OF(commands); i++) {
        for (int j = 0; j < COUNT_OF(commands[i].buttons); j++) {
            if (commands[i].buttons[j] == event->button && (commands[i].repeats || !event->repeated)) {
                return commands[i].command;
            }
        }
    }
    return MENU_NO_COMMAND;
}

static const char *sound_for(MenuAction action)
{
    static const char *const sounds[] = {
        [ACTION_MOVED] = "menu_move",    [ACTION_REFUSED] = "menu_refuse", [ACTION_BACK] = "menu_back",
        [ACTION_CHOSEN] = "menu_select", [ACTION_STEPPED] = "menu_move",   [ACTION_ERASED] = NULL};
    return sounds[action];
}

void screens_handle(Game *game, const WindowEvent *event)
{
    const Screen *screen = screens_top(game);
    const MenuCommand command = command_for(event);
    if (command == MENU_POINT || command == MENU_CLICK) {
        game->screens.pointer = vec2_scale(event->point, 1 / pixels_in_a_unit(game));
    }
    if (game->screens.age < screen->deaf_seconds || (screen->intercept && screen->intercept(game, event))) {
        return;
    }
    const MenuResult result = menu_handle(list_rows(game), command, game->screens.pointer);
    if (result.action == ACTION_BACK) {
        (screen->back ? screen->back : screens_close)(game);
    } else if (result.action >= ACTION_CHOSEN && screen->act) {
        screen->act(game, result);
    }
    if (sound_for(result.action)) {
        audio_cue(game->sounds, sound_for(result.action));
    }
}

bool screens_animate(Game *game, float seconds)
{
    const Screen *screen = screens_top(game);
    if (!screen) {
        return false;
    }
    game->screens.age += seconds;
    const bool entering = game->screens.age < max_float(FADE_IN_SECONDS, screen->deaf_seconds);
    return (screen->animate && screen->animate(game, seconds)) || entering;
}

void screens_draw(Game *game, Painter *painter)
{
    painter->opacity = min_float(0.3F + game->screens.age / FADE_IN_SECONDS, 1);
    screens_top(game)->draw(game, list_rows(game), painter);
    painter->opacity = 1;
}
