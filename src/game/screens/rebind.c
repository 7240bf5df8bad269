/* Waits for the button that a control is to have. It gives up by itself, since a gamepad has no button to
 * spare for that. */
#include "layout.h"
#include "screens.h"

#define PATIENCE_SECONDS 6.0F

static Page dialog_for(Rect window)
{
    return dialog_make(window, 660, 100, 0);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    (void)screens;
    const Page dialog = dialog_for(window);
    dialog_begin(&dialog, menu, 0);
}

static bool intercept(Screens *screens, const WindowEvent *event)
{
    const Rebinding *rebinding = screens_data(screens);
    if (event->type != WINDOW_PRESS || event->repeated) {
        return true;
    }
    if (event->button == BUTTON_ESCAPE) {
        screens_close(screens);
    } else if (button_is_on_pad(event->button) == (rebinding->column == BINDING_PAD)) {
        const Control holder = bindings_find(&screens->profile->settings.bindings, event->button);
        if (holder != CONTROL_COUNT && holder != rebinding->control) {
            notices_toast(screens->notices, "%s was taken from \u201C%s\u201D",
                          button_label(event->button).text, control_label(holder));
        }
        bindings_set(&screens->profile->settings.bindings, rebinding->control, rebinding->column,
                     event->button);
        screens->profile->settings_changed = true;
        audio_cue(screens->audio, "menu_select");
        screens_close(screens);
    }
    return true;
}

static bool animate(Screens *screens, float seconds)
{
    (void)seconds;
    if (screens->age > PATIENCE_SECONDS) {
        screens_close(screens);
    }
    return true;
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Rebinding *rebinding = screens_data(screens);
    const Page dialog = dialog_for(painter_bounds(painter));
    const Vec2 at = {rect_centre(dialog.body).x, dialog.body.y + 22};
    dialog_draw(screens, &dialog, control_label(rebinding->control), menu, painter);
    paint_label(painter, screens->theme, at, text_plain(TYPE_BODY, INK_PARCHMENT, ALIGN_CENTRE),
                rebinding->column == BINDING_PAD ? "Press a gamepad button, or push a stick."
                                                 : "Press a key or a mouse button, or turn the wheel.");
    paint_gauge(painter, rect_around((Vec2){at.x, at.y + 36}, 300, 4), 1 - screens->age / PATIENCE_SECONDS,
                INK_BRASS);
    paint_prompts(painter, screens->theme, (Vec2){at.x, at.y + 78}, ALIGN_CENTRE, &(Prompt){"Esc", "Cancel"},
                  1);
}

const Screen screen_rebind = {.name = "Press a button",
                              .dim = PAGE_DIM,
                              .data_size = sizeof(Rebinding),
                              .list = list,
                              .draw = draw,
                              .animate = animate,
                              .intercept = intercept};
