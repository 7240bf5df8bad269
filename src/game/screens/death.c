#include "layout.h"
#include "screens.h"

#include <string.h>

enum { LOAD_LAST, RESTART, LOAD, TITLE, ROW_COUNT };

static void open(Screens *screens)
{
    profile_scan_saves(screens->profile);
}

/* The newest save, if it was made some way into this level. */
static SaveId last_save(const Screens *screens)
{
    const SaveId save_id = save_list_newest(&screens->profile->saves);
    if (save_id == SAVE_NONE) {
        return SAVE_NONE;
    }
    const SaveSummary *save = &screens->profile->saves.items[save_id];
    return save->ticks > 0 && strcmp(save->text, level_name(screens->session->level)) == 0 ? save_id
                                                                                           : SAVE_NONE;
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Vec2 centre = rect_centre(window);
    menu_begin(menu, MENU_CENTRED,
               (Rect){centre.x - 220, centre.y - 10, 440, ROW_COUNT * menu_row_height(MENU_CENTRED)});
    if (last_save(screens) != SAVE_NONE) {
        menu_add(menu, ROW_BUTTON, LOAD_LAST, "Back to the last save");
    }
    menu_add(menu, ROW_BUTTON, RESTART, "Restart level");
    menu_add(menu, ROW_BUTTON, LOAD, "Load game");
    menu_add(menu, ROW_BUTTON, TITLE, "Quit to title");
}

static void act(Screens *screens, MenuResult result)
{
    static const RequestType requests[ROW_COUNT] = {
        [LOAD_LAST] = REQUEST_LOAD, [RESTART] = REQUEST_RESTART, [TITLE] = REQUEST_TITLE};
    if (result.action == ACTION_CHOSEN && result.id == LOAD) {
        screens_open(screens, &screen_load, NULL);
    } else if (result.action == ACTION_CHOSEN) {
        screens->request = (Request){requests[result.id], .save = last_save(screens)};
    }
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Vec2 centre = rect_centre(painter_bounds(painter));
    const float below = menu->area.y + (float)menu->rows.count * menu_row_height(MENU_CENTRED) + 30;
    paint_band(painter, (Rect){centre.x - 560, centre.y - 150, 1120, below - (centre.y - 150)},
               color_faded(INK_NIGHT, 0.7F));
    paint_label(painter, screens->theme, (Vec2){centre.x, centre.y - 94},
                text_haloed(text_spaced(TYPE_TITLE + 2, INK_EMBER, ALIGN_CENTRE)), "Your lamp has gone out");
    paint_rule(painter, screens->theme, (Vec2){centre.x, centre.y - 48}, 360);
    menu_draw(menu, painter, screens->theme);
}

const Screen screen_death = {.name = "You died",
                             .world_goes_on = true,
                             .deaf_seconds = 0.3F,
                             .open = open,
                             .list = list,
                             .act = act,
                             .back = screens_stay,
                             .draw = draw};
