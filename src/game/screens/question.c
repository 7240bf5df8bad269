/* Asks before anything is lost. The safe answer is the one selected. */
#include "layout.h"
#include "state.h"

enum { YES, NO, ANSWERS };

void screens_ask(Game *game, Question question)
{
    game->screens.question = question;
    screens_open(game, &screen_question);
    screens_menu(game)->selected = NO;
}

void screens_ask_if_unsaved(Game *game, const char *title, const char *yes, ScreenCallback *deed)
{
    if (session_is_unsaved(&game->session)) {
        screens_ask(game,
                    (Question){title, "What you have done since you last saved will be lost.", yes, deed,
                               deed == keep_load && !screens_top(game) ? CONTROL_QUICK_LOAD : CONTROL_COUNT});
    } else {
        deed(game);
    }
}

static Page dialog_for(Rect window)
{
    return dialog_make(window, 660, 2 * TYPE_BODY * LINE_SPACING, ANSWERS);
}

static void list(Game *game, Menu *menu, Rect window)
{
    const Question *question = &game->screens.question;
    const Page dialog = dialog_for(window);
    char yes[96];
    text_copy(yes, sizeof yes, question->yes);
    if (question->shortcut != CONTROL_COUNT) {
        snprintf(yes, sizeof yes, "%s (%s again)", question->yes,
                 game_button_for(game, question->shortcut).text);
    }
    dialog_begin(&dialog, menu, ANSWERS);
    menu_add(menu, ROW_BUTTON, YES, yes);
    menu_add(menu, ROW_BUTTON, NO, "Cancel");
}

static void act(Game *game, MenuResult result)
{
    if (result.action == ACTION_CHOSEN) {
        screens_close(game);
        if (result.id == YES) {
            game->screens.question.deed(game);
        }
    }
}

static bool intercept(Game *game, const WindowEvent *event)
{
    const Control shortcut = game->screens.question.shortcut;
    const bool taken = event->type == WINDOW_PRESS && !event->repeated && shortcut != CONTROL_COUNT &&
                       bindings_find(&game->settings.bindings, event->button) == shortcut;
    if (taken) {
        act(game, (MenuResult){.action = ACTION_CHOSEN, .id = YES});
    }
    return taken;
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    const Question *question = &game->screens.question;
    const Page dialog = dialog_for(painter_bounds(painter));
    const TextStyle style = text_plain(TYPE_BODY - 1, INK_PARCHMENT, ALIGN_CENTRE);
    Rect text = dialog.body;
    text.y += (text.height - paint_paragraph(NULL, game->theme.font, text, &style, question->text)) / 2;
    dialog_draw(game, &dialog, question->title, menu, painter);
    paint_paragraph(painter, game->theme.font, text, &style, question->text);
}

const Screen screen_question = {
    .name = "Are you sure?", .dim = PAGE_DIM, .list = list, .act = act, .draw = draw, .intercept = intercept};
