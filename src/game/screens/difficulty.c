/* Before a game, or to change the one in play. */
#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#define CHOICE_HEIGHT 40.0F

static bool is_changing(const Screens *screens)
{
    return ((const Request *)screens_data(screens))->type == REQUEST_SET_DIFFICULTY;
}

static Page page_for(const Screens *screens, Rect window)
{
    return page_make(window, 760, (float)(DIFFICULTY_COUNT + is_changing(screens)) * CHOICE_HEIGHT + 16);
}

static void open(Screens *screens)
{
    screens_menu(screens)->selected = (int)((const Request *)screens_data(screens))->difficulty;
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    static const char *const ranks[DIFFICULTY_COUNT] = {"Novice", "Lamplighter", "Keeper of the Gate",
                                                        "Last Light"};
    static const char *const helps[DIFFICULTY_COUNT] = {
        "You take less damage, and there is more to shoot with.", "The climb as it was meant to be made.",
        "The keepers are quicker, and they hit harder.",
        "The keepers hardly pause, and their fire is swift."};
    const Page page = page_for(screens, window);
    page_begin(screens, &page, menu, rect_inset(page.body, 20, 8));
    const char *arena = game_data_arena_key(screens->data, ((const Request *)screens_data(screens))->path);
    for (int difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        MenuRow *row = menu_add(menu, ROW_BUTTON, difficulty, ranks[difficulty]);
        const char *label = difficulty_label((Difficulty)difficulty);
        const int best = progress_score(&screens->profile->progress, arena, (Difficulty)difficulty);
        if (best > 0) {
            menu_row_value(row, 0, "Best %d   \u2022   %s", best, label);
        } else {
            menu_row_value(row, 0, "%s", label);
        }
        row->help = helps[difficulty];
    }
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    Request *request = screens_data(screens);
    request->difficulty = screens->difficulty = (Difficulty)result.id;
    screens->request = *request;
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(screens, painter_bounds(painter));
    page_draw(screens, &page, menu, is_changing(screens) ? "Change" : "Begin", NULL, painter);
    if (is_changing(screens)) {
        paint_label(painter, screens->theme,
                    (Vec2){rect_centre(page.body).x, page.body.y + page.body.height - 16},
                    text_plain(TYPE_SMALL, INK_BRASS, ALIGN_CENTRE),
                    "It holds at once. This level keeps its monsters and supplies.");
    }
}

const Screen screen_difficulty = {.name = "Difficulty",
                                  .dim = PAGE_DIM,
                                  .data_size = sizeof(Request),
                                  .open = open,
                                  .list = list,
                                  .act = act,
                                  .draw = draw};
