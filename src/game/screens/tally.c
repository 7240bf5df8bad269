/* The end of a level: its figures count up, one line after another. */
#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#define LINE_SECONDS 0.6F
#define COUNTING_SHARE 0.75F /* of a line's time; the rest is a pause */
#define CLICK_SECONDS 0.07F
#define LINE_HEIGHT 54.0F
#define HEAD_HEIGHT 40.0F

enum { GO_ON, AGAIN, TITLE };
enum { KILLS, SECRETS, TREASURE, LAMPS, MOST_LINES = LAMPS + 2 };

/* The time comes last, and lamps only in a level that has some. */
static int line_count(const Screens *screens)
{
    return MOST_LINES - (screens->session->level->world.totals.lamps == 0);
}

static bool goes_on(const Screens *screens)
{
    return session_has_next(screens->session) ||
           session_has_ending(screens->session, screens->data->campaign_path);
}

static Page dialog_for(const Screens *screens, Rect window)
{
    return dialog_make(window, 780, HEAD_HEIGHT + (float)line_count(screens) * LINE_HEIGHT, 3);
}

static bool is_counting(const Screens *screens)
{
    return screens->age < (float)line_count(screens) * LINE_SECONDS;
}

static float counted(const Screens *screens, int line)
{
    return clamp_float((screens->age / LINE_SECONDS - (float)line) / COUNTING_SHARE, 0, 1);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Page dialog = dialog_for(screens, window);
    dialog_begin(&dialog, menu, 3);
    if (goes_on(screens)) {
        menu_add(menu, ROW_BUTTON, GO_ON, "Continue");
    }
    menu_add(menu, ROW_BUTTON, AGAIN, "Play it again");
    menu_add(menu, ROW_BUTTON, TITLE, "Quit to title");
}

static bool animate(Screens *screens, float seconds)
{
    const float age = screens->age;
    if (is_counting(screens) && counted(screens, (int)(age / LINE_SECONDS)) < 1 &&
        (int)(age / CLICK_SECONDS) != (int)((age - seconds) / CLICK_SECONDS)) {
        audio_cue(screens->audio, "tally_tick");
    }
    return is_counting(screens);
}

/* Any press finishes the counting, and does nothing else. */
static bool intercept(Screens *screens, const WindowEvent *event)
{
    const bool hurried = is_counting(screens) && event->type == WINDOW_PRESS && !event->repeated;
    if (hurried) {
        screens->age = INFINITY;
    }
    return hurried;
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    if (result.id == GO_ON) {
        screens->request.type = REQUEST_NEXT_LEVEL;
    } else if (result.id == AGAIN) {
        question_ask(screens, &(Question){"Play it again?", "You go back to the start of this level.",
                                          "Restart", .request = {.type = REQUEST_RESTART}});
    } else {
        /* The level stays won: the save brings the player back to this tally. */
        screens->request.type = goes_on(screens) ? REQUEST_AUTOSAVE_AND_TITLE : REQUEST_TITLE;
    }
}

typedef struct TallyLine {
    const char *label;
    char value[48];
    float share;
    bool perfect;
} TallyLine;

static TallyLine count_line(const char *label, int got, int total, float counted_share)
{
    const int shown = (int)((float)got * counted_share + 0.5F);
    TallyLine line = {label, "none", total > 0 ? (float)got * counted_share / (float)total : 0,
                      total > 0 && shown >= total};
    if (total > 0) {
        snprintf(line.value, sizeof line.value, "%d / %d", shown, total);
    }
    return line;
}

static TallyLine time_line(const World *world, float counted_share)
{
    const int par = world->map->par_seconds * TICKS_PER_SECOND;
    TallyLine line = {.label = "Time",
                      .share = -1,
                      .perfect = counted_share >= 1 &&
                                 world->tick / TICKS_PER_SECOND <= world->map->par_seconds && par > 0};
    text_copy(line.value, sizeof line.value, time_text((int)((double)world->tick * counted_share)).text);
    return line;
}

static void draw_line(Theme *theme, const TallyLine *line, Rect rect, Painter *painter)
{
    const float y = rect_centre(rect).y;
    const Color ink = line->perfect ? INK_GOLD : INK_PARCHMENT;
    paint_label(painter, theme, (Vec2){rect.x, y}, text_spaced(TYPE_BODY - 2, INK_MUTED, ALIGN_LEFT),
                line->label);
    paint_label(painter, theme, (Vec2){rect.x + rect.width, y},
                text_plain(min_float(TYPE_LARGE, rect.height * 0.9F), ink, ALIGN_RIGHT), line->value);
    if (line->share >= 0) {
        const Rect gauge = {rect.x + 180, y - 4, rect.width - 340, 8};
        paint_gauge(painter, gauge, line->share, line->perfect ? INK_GOLD : INK_BRASS);
        paint_outline(painter, rect_inset(gauge, -2.5F, -2.5F), 1, color_faded(INK_BRASS, 0.45F));
    }
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    Theme *theme = screens->theme;
    const World *world = &screens->session->level->world;
    const Page dialog = dialog_for(screens, painter_bounds(painter));
    const Rect body = rect_inset(dialog.body, 30, 0);
    dialog_draw(screens, &dialog, level_name(screens->session->level), menu, painter);
    char heading[64];
    snprintf(heading, sizeof heading, "%s  \u2022  %s",
             world->outcome == OUTCOME_SECRET_EXIT ? "Left by a hidden way" : "Level complete",
             screens->session->level->rewound ? "Rewind used" : "No rewind");
    paint_label(painter, theme, (Vec2){rect_centre(body).x, body.y + 12},
                text_plain(TYPE_BODY - 2, INK_MUTED, ALIGN_CENTRE), heading);
    const int count = line_count(screens), time = count - 1;
    TallyLine lines[MOST_LINES] = {
        count_line("Kills", world->tally.kills, world->totals.kills, counted(screens, KILLS)),
        count_line("Secrets", world->tally.secrets, world->totals.secrets, counted(screens, SECRETS)),
        count_line("Treasure", world->tally.treasures, world->totals.treasures, counted(screens, TREASURE)),
        count_line("Lamps", world->tally.lamps, world->totals.lamps, counted(screens, LAMPS))};
    lines[time] = time_line(world, counted(screens, time));
    const float height = (body.height - HEAD_HEIGHT) / (float)count;
    Rect rect = {body.x, body.y + HEAD_HEIGHT - height, body.width, height};
    for (int i = 0; i < count; i++) {
        rect.y += height;
        draw_line(theme, &lines[i], rect, painter);
    }
    if (world->map->par_seconds > 0) {
        char par[48];
        snprintf(par, sizeof par, "%s %s", lines[time].perfect ? "Within the par of" : "Par is",
                 time_text(world->map->par_seconds * TICKS_PER_SECOND).text);
        paint_label(painter, theme, (Vec2){rect.x + 178, rect_centre(rect).y},
                    text_plain(TYPE_BODY - 2, lines[time].perfect ? INK_GOLD : INK_MUTED, ALIGN_LEFT), par);
    }
}

const Screen screen_tally = {.name = "Level complete",
                             .dim = PAGE_DIM,
                             .deaf_seconds = 0.3F,
                             .list = list,
                             .act = act,
                             .back = screens_stay,
                             .draw = draw,
                             .animate = animate,
                             .intercept = intercept};
