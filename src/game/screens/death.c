#include "layout.h"
#include "state.h"

#include <string.h>

enum { LOAD_LAST, RESTART, LOAD, TITLE, ROW_COUNT };

static void open(Game *game)
{
    save_list_scan(&game->screens.saves, game->user_folder);
}

/* The newest save, if it was made some way into this level. */
static SaveId last_save(const Game *game)
{
    const SaveId save_id = save_list_newest(&game->screens.saves);
    if (save_id == SAVE_NONE) {
        return SAVE_NONE;
    }
    const SaveSummary *save = &game->screens.saves.items[save_id];
    return save->ticks > 0 && strcmp(save->text, level_name(game->session.level)) == 0 ? save_id : SAVE_NONE;
}

static void list(Game *game, Menu *menu, Rect window)
{
    const Vec2 centre = rect_centre(window);
    menu_begin(menu, MENU_CENTRED,
               (Rect){centre.x - 220, centre.y - 10, 440, ROW_COUNT * menu_row_height(MENU_CENTRED)});
    if (last_save(game) != SAVE_NONE) {
        menu_add(menu, ROW_BUTTON, LOAD_LAST, "Back to the last save");
    }
    menu_add(menu, ROW_BUTTON, RESTART, "Restart level");
    menu_add(menu, ROW_BUTTON, LOAD, "Load game");
    menu_add(menu, ROW_BUTTON, TITLE, "Quit to title");
}

static void act(Game *game, MenuResult result)
{
    static ScreenCallback *const deeds[ROW_COUNT] = {
        [LOAD_LAST] = keep_load, [RESTART] = flow_restart, [TITLE] = flow_to_title};
    if (result.action == ACTION_CHOSEN && result.id == LOAD) {
        screens_open(game, &screen_load);
    } else if (result.action == ACTION_CHOSEN) {
        game->choice.save_id = last_save(game);
        deeds[result.id](game);
    }
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    const Vec2 centre = rect_centre(painter_bounds(painter));
    const float below = menu->area.y + (float)menu->rows.count * menu_row_height(MENU_CENTRED) + 30;
    paint_band(painter, (Rect){centre.x - 560, centre.y - 150, 1120, below - (centre.y - 150)},
               color_faded(INK_NIGHT, 0.7F));
    paint_label(painter, &game->theme, (Vec2){centre.x, centre.y - 94},
                text_haloed(text_spaced(TYPE_TITLE + 2, INK_EMBER, ALIGN_CENTRE)), "Your lamp has gone out");
    paint_rule(painter, &game->theme, (Vec2){centre.x, centre.y - 48}, 360);
    menu_draw(menu, painter, &game->theme);
}

const Screen screen_death = {.name = "You died",
                             .world_goes_on = true,
                             .deaf_seconds = 0.3F,
                             .open = open,
                             .list = list,
                             .act = act,
                             .back = screens_stay,
                             .draw = draw};
