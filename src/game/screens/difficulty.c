#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#define CHOICE_HEIGHT 40.0F

static Page page_for(Rect window)
{
    return page_make(window, 720, DIFFICULTY_COUNT * CHOICE_HEIGHT + 16);
}

static void open(Screens *screens)
{
    screens_menu(screens)->selected = (int)screens->difficulty;
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    static const char *const ranks[DIFFICULTY_COUNT] = {"Novice", "Lamplighter", "Keeper of the Gate"};
    static const char *const helps[DIFFICULTY_COUNT] = {
        "You take less damage, and there is more to shoot with.", "The climb as it was meant to be made.",
        "The keepers are quicker, and they hit harder."};
    const Page page = page_for(window);
    page_begin(screens, &page, menu, rect_inset(page.body, 20, 8));
    for (int difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        MenuRow *row = menu_add(menu, ROW_BUTTON, difficulty, ranks[difficulty]);
        menu_row_value(row, 0, "%s", difficulty_label((Difficulty)difficulty));
        row->help = helps[difficulty];
    }
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    Request *start = screens_data(screens);
    start->difficulty = screens->difficulty = (Difficulty)result.id;
    screens->request = *start;
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    page_draw(screens, &page, menu, "Begin", NULL, painter);
}

const Screen screen_difficulty = {.name = "Difficulty",
                                  .dim = PAGE_DIM,
                                  .data_size = sizeof(Request),
                                  .open = open,
                                  .list = list,
                                  .act = act,
                                  .draw = draw};
