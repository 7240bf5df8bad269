#include "stack.h"

#define FADE_IN_SECONDS 0.12F

const Screen *screens_top(const Screens *screens)
{
    return screens->depth > 0 ? screens->stack[screens->depth - 1].screen : NULL;
}

Menu *screens_menu(Screens *screens)
{
    return &screens->stack[screens->depth - 1].menu;
}

void *screens_data(const Screens *screens)
{
    return screens->stack[screens->depth - 1].data;
}

static float pixels_in_a_unit(const Screens *screens)
{
    return theme_scale(screens->window->state.width, screens->window->state.height, screens->zoom);
}

static void take_up_zoom(Screens *screens)
{
    if (screens->depth > 0 && !screens_menu(screens)->dragging) {
        screens->zoom = per_cent_share(screens->profile->settings.text_scale);
    }
}

static Menu *list_rows(Screens *screens)
{
    const float scale = pixels_in_a_unit(screens);
    Menu *menu = screens_menu(screens);
    screens_top(screens)->list(screens, menu,
                               (Rect){0, 0, (float)screens->window->state.width / scale,
                                      (float)screens->window->state.height / scale});
    menu_end(menu);
    return menu;
}

static void pop(Screens *screens)
{
    OpenScreen *top = &screens->stack[--screens->depth];
    if (top->screen->close) {
        top->screen->close(top->data);
    }
    free(top->data);
    menu_free(&top->menu);
}

void screens_open(Screens *screens, const Screen *screen, const void *data)
{
    void *own = data ? memory_copy(data, 1, screen->data_size) : memory_make(1, screen->data_size);
    while (screens->depth == SCREEN_DEPTH_LIMIT || (screens->depth > 0 && screens_top(screens)->transient)) {
        pop(screens);
    }
    screens->stack[screens->depth++] = (OpenScreen){.screen = screen, .data = own};
    screens->age = 0;
    take_up_zoom(screens);
    screens->changed = true;
    screens->repeatable = BUTTON_NONE;
    controls_drop_pending(screens->controls);
    if (screen->open) {
        screen->open(screens);
    }
}

void screens_close(Screens *screens)
{
    pop(screens);
    /* What is uncovered has had its entrance already. */
    screens->age = INFINITY;
    screens->repeatable = BUTTON_NONE;
    screens->changed = true;
    profile_write_settings(screens->profile, screens->notices);
}

void screens_close_all(Screens *screens)
{
    while (screens->depth > 0) {
        screens_close(screens);
    }
}

bool screens_close_on(Screens *screens, const WindowEvent *event, Control control)
{
    const bool closes = event->type == WINDOW_PRESS && !event->repeated &&
                        bindings_find(&screens->profile->settings.bindings, event->button) == control;
    if (closes) {
        screens_close(screens);
    }
    return closes;
}

void screens_stay(Screens *screens)
{
    (void)screens;
}

void screens_free(Screens *screens)
{
    while (screens->depth > 0) {
        pop(screens);
    }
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

void screens_handle(Screens *screens, const WindowEvent *event)
{
    const Screen *screen = screens_top(screens);
    const MenuCommand command = command_for(event);
    if (command == MENU_POINT || command == MENU_CLICK) {
        screens->pointer = vec2_scale(event->point, 1 / pixels_in_a_unit(screens));
    }
    if (screens->age < screen->deaf_seconds || (screen->intercept && screen->intercept(screens, event)) ||
        (event->repeated && event->button != screens->repeatable)) {
        return;
    }
    if (event->type == WINDOW_PRESS) {
        screens->repeatable = event->button;
    }
    const MenuResult result = menu_handle(list_rows(screens), command, screens->pointer);
    if (result.action == ACTION_BACK) {
        (screen->back ? screen->back : screens_close)(screens);
    } else if (result.action >= ACTION_CHOSEN && screen->act) {
        screen->act(screens, result);
    }
    take_up_zoom(screens);
    if (sound_for(result.action)) {
        audio_cue(screens->audio, sound_for(result.action));
    }
}

bool screens_animate(Screens *screens, float seconds)
{
    const Screen *screen = screens_top(screens);
    if (!screen) {
        return false;
    }
    screens->age += seconds;
    const bool entering = screens->age < max_float(FADE_IN_SECONDS, screen->deaf_seconds);
    return (screen->animate && screen->animate(screens, seconds)) || entering;
}

void screens_draw(Screens *screens, Painter *painter)
{
    painter->opacity = min_float(0.3F + screens->age / FADE_IN_SECONDS, 1);
    screens_top(screens)->draw(screens, list_rows(screens), painter);
    painter->opacity = 1;
}
