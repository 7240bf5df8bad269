/* Says why something that the player asked for could not be done. */
#include "gloamgate/ui/problems.h"
#include "layout.h"
#include "state.h"

#define WIDTH 900.0F
#define MOST_HEIGHT 400.0F

enum { RETRY, CLOSE };

void screens_show_problems(Game *game, const char *title, Diagnostics *problems, ScreenCallback *retry)
{
    Screens *screens = &game->screens;
    diagnostics_print(problems, stderr);
    diagnostics_free(&screens->problems);
    screens->problems = *problems;
    screens->problems_title = title;
    screens->retry = retry;
    *problems = (Diagnostics){0};
    screens_open(game, &screen_problems);
    audio_cue(game->sounds, "menu_refuse");
}

static int answer_count(const Game *game)
{
    return game->screens.retry ? 2 : 1;
}

static Page dialog_for(Game *game, Rect window)
{
    const Rect room = dialog_make(window, WIDTH, MOST_HEIGHT, 0).body;
    const float height = problems_draw(&game->screens.problems, room, NULL, &game->theme);
    return dialog_make(window, WIDTH, min_float(height, MOST_HEIGHT), answer_count(game));
}

static void list(Game *game, Menu *menu, Rect window)
{
    const Page dialog = dialog_for(game, window);
    dialog_begin(&dialog, menu, answer_count(game));
    if (game->screens.retry) {
        menu_add(menu, ROW_BUTTON, RETRY, "Try again");
    }
    menu_add(menu, ROW_BUTTON, CLOSE, "Close");
}

static void act(Game *game, MenuResult result)
{
    if (result.action == ACTION_CHOSEN) {
        screens_close(game);
        if (result.id == RETRY) {
            game->screens.retry(game);
        }
    }
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    const Page dialog = dialog_for(game, painter_bounds(painter));
    dialog_draw(game, &dialog, game->screens.problems_title, menu, painter);
    const PixelBox clip = painter_clip(painter, dialog.body);
    problems_draw(&game->screens.problems,
                  (Rect){dialog.body.x, dialog.body.y, dialog.body.width, MOST_HEIGHT}, painter,
                  &game->theme);
    painter->clip = clip;
}

const Screen screen_problems = {.name = "Problem", .dim = PAGE_DIM, .list = list, .act = act, .draw = draw};
