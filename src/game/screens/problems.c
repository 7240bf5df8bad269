/* Says why something that the player asked for could not be done. */
#include "gloamgate/ui/problems.h"
#include "layout.h"
#include "screens.h"

#define WIDTH 900.0F
#define MOST_HEIGHT 400.0F

enum { RETRY, CLOSE };

typedef struct ProblemReport {
    const char *title;
    Diagnostics problems;
    Request retry;
} ProblemReport;

static ProblemReport *report_of(const Screens *screens)
{
    return screens_data(screens);
}

static void close(void *data)
{
    diagnostics_free(&((ProblemReport *)data)->problems);
}

static int answer_count(const Screens *screens)
{
    return report_of(screens)->retry.type ? 2 : 1;
}

static Rect room_for(const Screens *screens, Rect window)
{
    return dialog_make(window, WIDTH, MOST_HEIGHT, answer_count(screens)).body;
}

static Page dialog_for(Screens *screens, Rect window)
{
    const Rect room = room_for(screens, window);
    const float height = problems_draw(&report_of(screens)->problems, room, NULL, screens->theme);
    return dialog_make(window, WIDTH, min_float(height, MOST_HEIGHT), answer_count(screens));
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Page dialog = dialog_for(screens, window);
    dialog_begin(&dialog, menu, answer_count(screens));
    if (report_of(screens)->retry.type) {
        menu_add(menu, ROW_BUTTON, RETRY, "Try again");
    }
    menu_add(menu, ROW_BUTTON, CLOSE, "Close");
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action == ACTION_CHOSEN) {
        if (result.id == RETRY) {
            screens->request = report_of(screens)->retry;
            screens->request.failures++;
        }
        screens_close(screens);
    }
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page dialog = dialog_for(screens, painter_bounds(painter));
    const ProblemReport *report = report_of(screens);
    char retried[64];
    snprintf(retried, sizeof retried, "Try %d failed too", report->retry.failures + 1);
    dialog_draw(screens, &dialog, report->retry.failures > 0 ? retried : report->title, menu, painter);
    const PixelBox clip = painter_clip(painter, dialog.body);
    problems_draw(&report->problems,
                  (Rect){dialog.body.x, dialog.body.y, dialog.body.width,
                         room_for(screens, painter_bounds(painter)).height},
                  painter, screens->theme);
    painter->clip = clip;
}

static const Screen screen_problems = {.transient = true,
                                       .data_size = sizeof(ProblemReport),
                                       .close = close,
                                       .name = "Problem",
                                       .dim = PAGE_DIM,
                                       .list = list,
                                       .act = act,
                                       .draw = draw};

void problems_show(Screens *screens, const char *title, Diagnostics *problems, const Request *retry)
{
    diagnostics_print(problems, stderr);
    screens_open(screens, &screen_problems,
                 &(ProblemReport){title, *problems, retry ? *retry : (Request){0}});
    *problems = (Diagnostics){0};
    audio_cue(screens->audio, "menu_refuse");
}
