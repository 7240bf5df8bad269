#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#define HEAD_HEIGHT 156.0F
#define FOOT_HEIGHT 12.0F

enum { RESUME, SAVE, LOAD, OPTIONS, DIFFICULTY, MESSAGES, RESTART, TITLE, QUIT, ROW_COUNT };

static void list(Screens *screens, Menu *menu, Rect window)
{
    static const char *const labels[ROW_COUNT] = {"Resume",        "Save game",     "Load game",
                                                  "Options",       "Difficulty",    "Messages",
                                                  "Restart level", "Quit to title", "Quit game"};
    column_begin(menu, window, HEAD_HEIGHT, FOOT_HEIGHT, ROW_COUNT);
    for (int id = 0; id < ROW_COUNT; id++) {
        menu_add(menu, ROW_BUTTON, id,
                 id == TITLE && screens->session->is_trial ? "Back to the editor" : labels[id]);
    }
}

static void act(Screens *screens, MenuResult result)
{
    static const Screen *const next[ROW_COUNT] = {[SAVE] = &screen_save,
                                                  [LOAD] = &screen_load,
                                                  [OPTIONS] = &screen_options,
                                                  [MESSAGES] = &screen_messages};
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    switch (result.id) {
    case RESUME:
        screens_close(screens);
        break;
    case DIFFICULTY:
        screens_open(screens, &screen_difficulty,
                     &(Request){REQUEST_SET_DIFFICULTY,
                                .difficulty = screens->session->level->world.chosen_difficulty});
        break;
    case RESTART:
        question_ask_if_unsaved(screens, "Restart the level?", "Restart",
                                &(Request){.type = REQUEST_RESTART});
        break;
    case TITLE:
        question_ask_if_unsaved(screens, "Quit to the title?", "Quit", &(Request){.type = REQUEST_TITLE});
        break;
    case QUIT:
        question_ask_if_unsaved(screens, "Quit the game?", "Quit",
                                &(Request){.type = REQUEST_QUIT_WITHOUT_SAVING});
        break;
    default:
        screens_open(screens, next[result.id], NULL);
        break;
    }
}

static bool intercept(Screens *screens, const WindowEvent *event)
{
    return screens_close_on(screens, event, CONTROL_PAUSE);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    Theme *theme = screens->theme;
    const World *world = &screens->session->level->world;
    const Vec2 at = {menu->area.x + 26, menu->area.y};
    column_shade(menu, painter);
    paint_label(painter, theme, (Vec2){at.x, at.y - 124}, text_spaced(TYPE_SMALL, INK_BRASS, ALIGN_LEFT),
                "Paused");
    paint_label(painter, theme, (Vec2){at.x, at.y - 82},
                text_within(text_haloed(text_plain(TYPE_TITLE + 8, INK_GOLD, ALIGN_LEFT)),
                            painter->width - at.x - 30),
                level_name(screens->session->level));
    char text[160];
    snprintf(text, sizeof text, "%s  \u2022  %s  \u2022  Kills %d / %d  \u2022  Secrets %d / %d",
             difficulty_label(world->chosen_difficulty), time_text(world->tick).text, world->tally.kills,
             world->totals.kills, world->tally.secrets, world->totals.secrets);
    paint_label(painter, theme, (Vec2){at.x, at.y - 38},
                text_haloed(text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT)), text);
    menu_draw(menu, painter, theme);
}

const Screen screen_pause = {
    .name = "Paused", .dim = 0.12F, .list = list, .act = act, .draw = draw, .intercept = intercept};
