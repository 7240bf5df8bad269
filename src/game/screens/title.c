#include "display/labels.h"
#include "layout.h"
#include "screens.h"

enum { CONTINUE, NEW_GAME, LEVELS, LOAD, CUSTOM, OPTIONS, QUIT, ROW_COUNT };

static void open(Screens *screens)
{
    profile_scan_saves(screens->profile);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    column_begin(menu, window, 290, ROW_COUNT);
    if (save_list_newest(&screens->profile->saves) != SAVE_NONE) {
        menu_add(menu, ROW_BUTTON, CONTINUE, "Continue");
    }
    menu_add(menu, ROW_BUTTON, NEW_GAME, "New game");
    menu_add(menu, ROW_BUTTON, LEVELS, "Choose a level")->disabled =
        screens->data->campaign.levels.count == 0;
    menu_add(menu, ROW_BUTTON, LOAD, "Load game");
    menu_add(menu, ROW_BUTTON, CUSTOM, "Custom levels");
    menu_add(menu, ROW_BUTTON, OPTIONS, "Options");
    menu_add(menu, ROW_BUTTON, QUIT, "Quit");
}

static void act(Screens *screens, MenuResult result)
{
    static const Screen *const next[ROW_COUNT] = {[LEVELS] = &screen_levels,
                                                  [LOAD] = &screen_load,
                                                  [CUSTOM] = &screen_custom,
                                                  [OPTIONS] = &screen_options};
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    if (result.id == CONTINUE) {
        screens->request = (Request){REQUEST_LOAD, .save = save_list_newest(&screens->profile->saves)};
    } else if (result.id == QUIT) {
        screens->request.type = REQUEST_QUIT;
    } else if (result.id == NEW_GAME) {
        const Request start = request_to_start(screens->data->campaign_path, 0, screens->difficulty);
        screens_open(screens, &screen_difficulty, &start);
    } else {
        screens_open(screens, next[result.id], NULL);
    }
}

static void back(Screens *screens)
{
    menu_select(screens_menu(screens), QUIT);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    Theme *theme = screens->theme;
    const Rect area = menu->area;
    column_shade(menu, painter);
    paint_picture(painter, &theme->art[ART_LOGO], (Rect){area.x - 30, area.y - 240, 600, 210});
    menu_draw(menu, painter, theme);
    const MenuRow *row = menu_selection(menu);
    if (row && row->id == CONTINUE) {
        const SaveSummary *save = &screens->profile->saves.items[save_list_newest(&screens->profile->saves)];
        char text[256];
        snprintf(text, sizeof text, "%s  \u2022  %s  \u2022  %s", save->text,
                 difficulty_label(save->reach.difficulty), time_text(save->reach.ticks).text);
        paint_label(painter, theme, (Vec2){area.x + 26, area.y + area.height + 34},
                    text_within(text_haloed(text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT)), 600), text);
    }
}

const Screen screen_title = {
    .name = "Title", .open = open, .list = list, .act = act, .back = back, .draw = draw};
