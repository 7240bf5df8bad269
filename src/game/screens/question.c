/* Asks before anything is lost. The safe answer is the one selected. */
#include "layout.h"
#include "screens.h"

enum { YES, NO, ANSWERS };

static Page dialog_for(Rect window)
{
    return dialog_make(window, 660, 2 * TYPE_BODY * LINE_SPACING, ANSWERS);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Question *question = screens_data(screens);
    const Page dialog = dialog_for(window);
    char yes[96];
    text_copy(yes, sizeof yes, question->yes);
    if (question->by_quick_load) {
        snprintf(yes, sizeof yes, "%s (%s again)", question->yes,
                 controls_label(screens->controls, &screens->profile->settings, CONTROL_QUICK_LOAD).text);
    }
    dialog_begin(&dialog, menu, ANSWERS);
    menu_add(menu, ROW_BUTTON, YES, yes);
    menu_add(menu, ROW_BUTTON, NO, "Cancel");
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    const Question question = *(const Question *)screens_data(screens);
    screens_close(screens);
    if (result.id == YES && question.callback) {
        question.callback(screens);
    } else if (result.id == YES) {
        screens->request = question.request;
    }
}

static bool intercept(Screens *screens, const WindowEvent *event)
{
    const Question *question = screens_data(screens);
    const bool taken =
        event->type == WINDOW_PRESS && !event->repeated && question->by_quick_load &&
        bindings_find(&screens->profile->settings.bindings, event->button) == CONTROL_QUICK_LOAD;
    if (taken) {
        act(screens, (MenuResult){.action = ACTION_CHOSEN, .id = YES});
    }
    return taken;
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Question *question = screens_data(screens);
    const Page dialog = dialog_for(painter_bounds(painter));
    const TextStyle style = text_plain(TYPE_BODY - 1, INK_PARCHMENT, ALIGN_CENTRE);
    Rect text = dialog.body;
    text.y += (text.height - paint_paragraph(NULL, screens->theme->font, text, &style, question->text)) / 2;
    dialog_draw(screens, &dialog, question->title, menu, painter);
    paint_paragraph(painter, screens->theme->font, text, &style, question->text);
}

static const Screen screen_question = {.transient = true,
                                       .data_size = sizeof(Question),
                                       .name = "Are you sure?",
                                       .dim = PAGE_DIM,
                                       .list = list,
                                       .act = act,
                                       .draw = draw,
                                       .intercept = intercept};

void question_ask(Screens *screens, const Question *question)
{
    screens_open(screens, &screen_question, question);
    screens_menu(screens)->selected = NO;
}

void question_ask_if_unsaved(Screens *screens, const char *title, const char *yes, const Request *request)
{
    if (session_is_unsaved(screens->session)) {
        question_ask(screens,
                     &(Question){title, "What you have done since you last saved will be lost.", yes,
                                 *request,
                                 .by_quick_load = request->type == REQUEST_LOAD && !screens_top(screens)});
    } else {
        screens->request = *request;
    }
}
