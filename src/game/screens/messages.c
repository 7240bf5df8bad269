/* The message log, with the newest at the foot. */
#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#include <limits.h>

#define LINE_HEIGHT 32.0F

enum { LINES_SHOWN = 14 };

static Page page_for(Rect window)
{
    return page_make(window, 960, LINES_SHOWN * LINE_HEIGHT);
}

static void list_message(const Font *font, Menu *menu, const LoggedMessage *message)
{
    const TextStyle style = text_plain(MENU_TEXT_SIZE, 0, ALIGN_LEFT);
    char text[sizeof message->text + 16];
    snprintf(text, sizeof text, message->repeats > 1 ? "%s \u00D7%d" : "%s", message->text, message->repeats);
    for (const char *line = text; *line;) {
        const char *next = font_next_line(font, &style, line, menu->area.width - MENU_TEXT_MARGIN - 16);
        MenuRow *row = menu_add(menu, ROW_TEXT, menu->rows.count, line);
        row->label[min_int((int)(next - line), (int)sizeof row->label - 1)] = '\0';
        menu_row_value(row, 0, "%s", line == text ? time_text(message->tick).text : "");
        line = next;
    }
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const MessageLog *log = screens->messages;
    const Page page = page_for(window);
    page_begin(screens, &page, menu, page.body);
    menu->row_height = LINE_HEIGHT;
    bool headed = false;
    for (int i = 0; i < log->count; i++) {
        const LoggedMessage *message = message_log_at(log, i);
        headed = message->tick == LOGGED_LEVEL;
        if (headed) {
            menu_add(menu, ROW_HEADING, menu->rows.count, message->text);
        } else {
            list_message(screens->theme->font, menu, message);
        }
    }
    if (headed) {
        menu_add(menu, ROW_TEXT, menu->rows.count, "No messages yet")->disabled = true;
    }
}

static void open(Screens *screens)
{
    screens_menu(screens)->selected = INT_MAX;
}

static bool intercept(Screens *screens, const WindowEvent *event)
{
    return screens_close_on(screens, event, CONTROL_MESSAGES);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    page_draw(screens, &page, menu, NULL, NULL, painter);
}

const Screen screen_messages = {
    .name = "Messages", .dim = PAGE_DIM, .open = open, .list = list, .draw = draw, .intercept = intercept};
