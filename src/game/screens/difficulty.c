#include "layout.h"
#include "state.h"

#include <string.h>

#define CHOICE_HEIGHT 40.0F

static Page page_for(Rect window)
{
    return page_make(window, 720, DIFFICULTY_COUNT * CHOICE_HEIGHT + 16);
}

static void open(Game *game)
{
    screens_menu(game)->selected = (int)game->choice.difficulty;
}

static void list(Game *game, Menu *menu, Rect window)
{
    static const char *const ranks[DIFFICULTY_COUNT] = {"Novice", "Lamplighter", "Keeper of the Gate"};
    static const char *const helps[DIFFICULTY_COUNT] = {
        "You take less damage, and there is more to shoot with.", "The climb as it was meant to be made.",
        "The keepers are quicker, and they hit harder."};
    const Page page = page_for(window);
    page_begin(game, &page, menu, rect_inset(page.body, 20, 8));
    for (int difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        MenuRow *row = menu_add(menu, ROW_BUTTON, difficulty, ranks[difficulty]);
        menu_row_value(row, 0, "%s", difficulty_label((Difficulty)difficulty));
        row->help = helps[difficulty];
    }
}

/* Starting a level of the campaign writes over its autosave, which may be the only record of a long climb. */
static bool would_lose_autosave(const Game *game)
{
    const SaveSummary *autosave = &game->screens.saves.items[SAVE_AUTO];
    return autosave->state == SAVE_READABLE && strcmp(game->choice.path, game->campaign_path) == 0;
}

static void act(Game *game, MenuResult result)
{
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    game->choice.difficulty = (Difficulty)result.id;
    if (would_lose_autosave(game)) {
        screens_ask(game,
                    (Question){"Start afresh?",
                               "This replaces your autosave. Your other saves, and the levels that you have "
                               "reached, are kept.",
                               "Start", flow_start, CONTROL_COUNT});
    } else {
        flow_start(game);
    }
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    page_draw(game, &page, menu, "Begin", NULL, painter);
}

const Screen screen_difficulty = {
    .name = "Difficulty", .dim = PAGE_DIM, .open = open, .list = list, .act = act, .draw = draw};
