/* Waits for the button that a control is to have. It gives up by itself, since a gamepad has no button to
 * spare for that. */
#include "layout.h"
#include "state.h"

#define PATIENCE_SECONDS 6.0F

static Page dialog_for(Rect window)
{
    return dialog_make(window, 660, 100, 0);
}

static void list(Game *game, Menu *menu, Rect window)
{
    (void)game;
    const Page dialog = dialog_for(window);
    dialog_begin(&dialog, menu, 0);
}

static bool intercept(Game *game, const WindowEvent *event)
{
    const Screens *screens = &game->screens;
    if (event->type != WINDOW_PRESS || event->repeated) {
        return true;
    }
    if (event->button == BUTTON_ESCAPE) {
        screens_close(game);
    } else if (button_is_on_pad(event->button) == (screens->rebinding_column == BINDING_PAD)) {
        const Control holder = bindings_find(&game->settings.bindings, event->button);
        if (holder != CONTROL_COUNT && holder != screens->rebinding) {
            overlays_toast(game, "%s was taken from \u201C%s\u201D", button_label(event->button).text,
                           control_label(holder));
        }
        bindings_set(&game->settings.bindings, screens->rebinding, screens->rebinding_column, event->button);
        game->settings_changed = true;
        audio_cue(game->sounds, "menu_select");
        screens_close(game);
    }
    return true;
}

static bool animate(Game *game, float seconds)
{
    (void)seconds;
    if (game->screens.age > PATIENCE_SECONDS) {
        screens_close(game);
    }
    return true;
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    const Screens *screens = &game->screens;
    const Page dialog = dialog_for(painter_bounds(painter));
    const Vec2 at = {rect_centre(dialog.body).x, dialog.body.y + 22};
    dialog_draw(game, &dialog, control_label(screens->rebinding), menu, painter);
    paint_label(painter, &game->theme, at, text_plain(TYPE_BODY, INK_PARCHMENT, ALIGN_CENTRE),
                screens->rebinding_column == BINDING_PAD
                    ? "Press a gamepad button, or push a stick."
                    : "Press a key or a mouse button, or turn the wheel.");
    paint_gauge(painter, rect_around((Vec2){at.x, at.y + 36}, 300, 4), 1 - screens->age / PATIENCE_SECONDS,
                INK_BRASS);
    paint_prompts(painter, &game->theme, (Vec2){at.x, at.y + 78}, ALIGN_CENTRE, &(Prompt){"Esc", "Cancel"},
                  1);
}

const Screen screen_rebind = {.name = "Press a button",
                              .dim = PAGE_DIM,
                              .list = list,
                              .draw = draw,
                              .animate = animate,
                              .intercept = intercept};
