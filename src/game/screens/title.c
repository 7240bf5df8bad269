#include "layout.h"
#include "state.h"

enum { CONTINUE, NEW_GAME, LEVELS, LOAD, CUSTOM, OPTIONS, QUIT, ROW_COUNT };

static void open(Game *game)
{
    save_list_scan(&game->screens.saves, game->user_folder);
}

static void list(Game *game, Menu *menu, Rect window)
{
    column_begin(menu, window, 290, ROW_COUNT);
    if (save_list_newest(&game->screens.saves) != SAVE_NONE) {
        menu_add(menu, ROW_BUTTON, CONTINUE, "Continue");
    }
    menu_add(menu, ROW_BUTTON, NEW_GAME, "New game");
    menu_add(menu, ROW_BUTTON, LEVELS, "Choose a level")->disabled = game->campaign.levels.count == 0;
    menu_add(menu, ROW_BUTTON, LOAD, "Load game");
    menu_add(menu, ROW_BUTTON, CUSTOM, "Custom levels");
    menu_add(menu, ROW_BUTTON, OPTIONS, "Options");
    menu_add(menu, ROW_BUTTON, QUIT, "Quit");
}

static void act(Game *game, MenuResult result)
{
    static const Screen *const next[ROW_COUNT] = {[NEW_GAME] = &screen_difficulty,
                                                  [LEVELS] = &screen_levels,
                                                  [LOAD] = &screen_load,
                                                  [CUSTOM] = &screen_custom,
                                                  [OPTIONS] = &screen_options};
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    if (result.id == CONTINUE) {
        game->choice.save_id = save_list_newest(&game->screens.saves);
        keep_load(game);
    } else if (result.id == QUIT) {
        flow_quit(game);
    } else {
        flow_choose_file(game, game->campaign_path, 0);
        screens_open(game, next[result.id]);
    }
}

static void back(Game *game)
{
    menu_select(screens_menu(game), QUIT);
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    Theme *theme = &game->theme;
    const Rect area = menu->area;
    column_shade(menu, painter);
    paint_picture(painter, &theme->art[ART_LOGO], (Rect){area.x - 30, area.y - 240, 600, 210});
    menu_draw(menu, painter, theme);
    const MenuRow *row = menu_selection(menu);
    if (row && row->id == CONTINUE) {
        const SaveSummary *save = &game->screens.saves.items[save_list_newest(&game->screens.saves)];
        char text[256];
        snprintf(text, sizeof text, "%s  \u2022  %s  \u2022  %s", save->text,
                 difficulty_label(save->difficulty), time_text(save->ticks).text);
        paint_label(painter, theme, (Vec2){area.x + 26, area.y + area.height + 34},
                    text_within(text_haloed(text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT)), 600), text);
    }
}

const Screen screen_title = {
    .name = "Title", .open = open, .list = list, .act = act, .back = back, .draw = draw};
