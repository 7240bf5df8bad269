#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#define LOGO_GAP 24.0F
#define FOOT_HEIGHT 56.0F

enum { CONTINUE, NEW_GAME, LEVELS, ARENA, LOAD, CUSTOM, MAKE, OPTIONS, QUIT, ROW_COUNT };

static void open(Screens *screens)
{
    profile_scan_saves(screens->profile);
}

static float logo_height(Rect window)
{
    return min_float(0.4F * window.height - 78, 210);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    column_begin(menu, window, logo_height(window) + LOGO_GAP, FOOT_HEIGHT, ROW_COUNT);
    if (save_list_newest(&screens->profile->saves) != SAVE_NONE) {
        menu_add(menu, ROW_BUTTON, CONTINUE, "Continue");
    }
    menu_add(menu, ROW_BUTTON, NEW_GAME, "New game");
    menu_add(menu, ROW_BUTTON, LEVELS, "Choose a level")->disabled =
        screens->data->campaign.levels.count == 0;
    if (screens->data->arena_path) {
        menu_add(menu, ROW_BUTTON, ARENA, "Arena");
    }
    menu_add(menu, ROW_BUTTON, LOAD, "Load game");
    menu_add(menu, ROW_BUTTON, CUSTOM, "Custom levels");
    menu_add(menu, ROW_BUTTON, MAKE, "Make a level");
    menu_add(menu, ROW_BUTTON, OPTIONS, "Options");
    menu_add(menu, ROW_BUTTON, QUIT, "Quit");
}

static void act(Screens *screens, MenuResult result)
{
    static const Screen *const next[ROW_COUNT] = {[LEVELS] = &screen_levels,
                                                  [LOAD] = &screen_load,
                                                  [CUSTOM] = &screen_custom,
                                                  [MAKE] = &screen_make,
                                                  [OPTIONS] = &screen_options};
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    if (result.id == CONTINUE) {
        screens->request = (Request){REQUEST_LOAD, .save = save_list_newest(&screens->profile->saves)};
    } else if (result.id == QUIT) {
        screens->request.type = REQUEST_QUIT;
    } else if (result.id == NEW_GAME || result.id == ARENA) {
        const char *path = result.id == ARENA ? screens->data->arena_path : screens->data->campaign_path;
        const Request start = request_to_start(path, 0, screens->difficulty);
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
    const float height = logo_height(painter_bounds(painter));
    column_shade(menu, painter);
    paint_picture(painter, &theme->art[ART_LOGO],
                  (Rect){area.x - height / 7, area.y - height - LOGO_GAP * 0.75F, height * 20 / 7, height});
    menu_draw(menu, painter, theme);
    const MenuRow *row = menu_selection(menu);
    const Difficulty finish = progress_finish(&screens->profile->progress, &screens->data->campaign);
    char text[256] = "";
    if (row && row->id == CONTINUE) {
        const SaveSummary *save = &screens->profile->saves.items[save_list_newest(&screens->profile->saves)];
        snprintf(text, sizeof text, "%s  \u2022  %s  \u2022  %s", save->text,
                 difficulty_label(save->reach.difficulty), time_text(save->reach.ticks).text);
    }
    paint_label(painter, theme, (Vec2){area.x + 26, area.y + area.height + FOOT_HEIGHT / 2},
                text_within(text_haloed(text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT)), 600), text);
    if (finish != DIFFICULTY_COUNT) {
        const TextStyle style = text_plain(TYPE_SMALL, INK_GOLD, ALIGN_CENTRE);
        const Rect safe = theme_overlay_area(painter);
        snprintf(text, sizeof text, "Finished on %s", difficulty_label(finish));
        const float width = font_width(theme->font, &style, text) + 32;
        const Rect plate = {safe.x + safe.width - width, safe.y + safe.height - 36, width, 36};
        paint_plate(painter, plate, INK_BRASS);
        paint_label(painter, theme, rect_centre(plate), style, text);
    }
}

const Screen screen_title = {
    .name = "Title", .open = open, .list = list, .act = act, .back = back, .draw = draw};
