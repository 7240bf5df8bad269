/* Pages of text over a picture: the story before a level, and the ending with its totals and credits. */
#include "display/labels.h"
#include "layout.h"
#include "screens.h"

#define APPEAR_SECONDS 1.2F
#define TOTAL_HEIGHT 40.0F
#define TOTALS_WIDTH 420.0F
#define TEXT_WIDTH 900.0F

static float page_height(Rect window)
{
    return min_float(window.height, LAYOUT_HEIGHT);
}

/* The page that follows the top one after the last level, or NULL. */
static const Screen *next_page(const Screens *screens)
{
    const Campaign *campaign = &screens->session->progression.campaign;
    const Screen *top = screens_top(screens);
    if (top == &screen_ending && campaign->levels.count > 1) {
        return &screen_totals;
    }
    return top != &screen_credits && campaign->credits ? &screen_credits : NULL;
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Vec2 centre = rect_centre(window);
    menu_begin(menu, MENU_CENTRED,
               rect_around((Vec2){centre.x, centre.y + page_height(window) / 2 - 42}, 440,
                           menu_row_height(MENU_CENTRED)));
    menu_add(menu, ROW_BUTTON, 0,
             screens_top(screens) == &screen_story || next_page(screens) ? "Continue" : "To the title");
}

static void turn_page(Screens *screens)
{
    const Screen *next = next_page(screens);
    if (next) {
        screens_close(screens);
        screens_open(screens, next, NULL);
    } else {
        screens->request.type = REQUEST_TITLE;
    }
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action == ACTION_CHOSEN) {
        (screens_top(screens) == &screen_story ? screens_close : turn_page)(screens);
    }
}

/* The text keeps to the sky, on a shade that ends where it does, and leaves the picture's subject clear.
 * `spare` is the height to leave under it. Returns that space. */
static Rect draw_page(Screens *screens, const char *heading, const char *text, float spare, const Menu *menu,
                      Painter *painter)
{
    Theme *theme = screens->theme;
    const Vec2 centre = rect_centre(painter_bounds(painter));
    const float height = page_height(painter_bounds(painter)),
                width = min_float(TEXT_WIDTH, painter->width - 60);
    const float top = centre.y - height / 2 + height / 15 + 80;
    const Rect room = {centre.x - width / 2, top, width, menu->area.y - 20 - top};
    TextStyle style = text_haloed(text_plain(TYPE_BODY + 2, INK_PARCHMENT, ALIGN_CENTRE));
    while (style.size > (TYPE_SMALL - 3) * height / LAYOUT_HEIGHT &&
           paint_paragraph(NULL, theme->font, room, &style, text) > room.height) {
        style.size--;
    }
    const float end =
        room.y + min_float(paint_paragraph(NULL, theme->font, room, &style, text) + spare, room.height);
    const Color shade = color_faded(INK_NIGHT, 0.68F), clear = color_faded(INK_NIGHT, 0);
    paint_rect(painter, (Rect){0, 0, painter->width, end}, shade);
    paint_fade(painter, (Rect){0, end, painter->width, 150}, shade, clear, true);
    paint_fade(painter, (Rect){0, menu->area.y - 50, painter->width, painter->height - menu->area.y + 50},
               clear, INK_NIGHT, true);
    painter->opacity = min_float(screens->age / APPEAR_SECONDS, 1);
    paint_label(
        painter, theme, (Vec2){centre.x, room.y - 68},
        text_within(text_haloed(text_spaced(TYPE_TITLE, INK_GOLD, ALIGN_CENTRE)), painter->width - 80),
        heading);
    paint_rule(painter, theme, (Vec2){centre.x, room.y - 30}, 360);
    const PixelBox clip = painter_clip(painter, rect_inset(room, -10, -4));
    paint_paragraph(painter, theme->font, room, &style, text);
    painter->clip = clip;
    menu_draw(menu, painter, theme);
    const float used = paint_paragraph(NULL, theme->font, room, &style, text);
    return (Rect){room.x, room.y + used, room.width, end - room.y - used};
}

static void draw_story(Screens *screens, const Menu *menu, Painter *painter)
{
    const Session *session = screens->session;
    draw_page(screens, level_name(session->level),
              session->progression.campaign.levels.items[session->progression.index].story, 0, menu, painter);
}

static void draw_ending(Screens *screens, const Menu *menu, Painter *painter)
{
    const char *ending = screens->session->progression.campaign.ending;
    draw_page(screens, "The end", ending ? ending : "Thank you for playing.", 0, menu, painter);
}

/* Says which levels the figures are of, if that is not all that were played. */
static void describe_totals(const Session *session, const CampaignTotals *totals, char *text, size_t size)
{
    int first = 1;
    for (int index = 0; index < min_int(totals->first_level - 1, session->progression.campaign.levels.count);
         index++) {
        first += !session->progression.campaign.levels.items[index].secret;
    }
    char from[48] = "";
    if (first > 1) {
        snprintf(from, sizeof from, ", counted from level %d", first);
    }
    snprintf(text, size, "%d level%s%s", totals->levels, totals->levels == 1 ? "" : "s", from);
}

static void draw_totals(Screens *screens, const Menu *menu, Painter *painter)
{
    const Session *session = screens->session;
    const CampaignTotals totals = progression_totals(&session->progression, &session->level->world);
    struct {
        const char *label;
        int got, all;
    } const lines[] = {{"Time", totals.ticks, 0},
                       {"Kills", totals.tally.kills, totals.all.kills},
                       {"Secrets", totals.tally.secrets, totals.all.secrets},
                       {"Treasure", totals.tally.treasures, totals.all.treasures},
                       {"Lamps", totals.tally.lamps, totals.all.lamps},
                       {"Deaths", totals.deaths, 0}};
    char text[96];
    describe_totals(session, &totals, text, sizeof text);
    const Rect room = draw_page(screens, session->progression.campaign.name, text,
                                TOTAL_HEIGHT * (COUNT_OF(lines) + 0.5F), menu, painter);
    const float height = room.height / (COUNT_OF(lines) + 0.5F), middle = rect_centre(room).x;
    for (int i = 0; i < COUNT_OF(lines); i++) {
        const float y = room.y + height * (float)(i + 1);
        const bool perfect = lines[i].all > 0 && lines[i].got >= lines[i].all;
        snprintf(text, sizeof text, lines[i].all > 0 ? "%d / %d" : "%d", lines[i].got, lines[i].all);
        paint_label(painter, screens->theme, (Vec2){middle - TOTALS_WIDTH / 2, y},
                    text_haloed(text_spaced(TYPE_BODY - 2, INK_GOLD, ALIGN_LEFT)), lines[i].label);
        paint_label(painter, screens->theme, (Vec2){middle + TOTALS_WIDTH / 2, y},
                    text_haloed(text_plain(TYPE_BODY + 4, perfect ? INK_GOLD : INK_PARCHMENT, ALIGN_RIGHT)),
                    i == 0 ? time_text(totals.ticks).text : text);
    }
}

static void draw_credits(Screens *screens, const Menu *menu, Painter *painter)
{
    draw_page(screens, "Credits", screens->session->progression.campaign.credits, 0, menu, painter);
}

const char *story_backdrop_file(const Session *session, Art art)
{
    const Campaign *campaign = &session->progression.campaign;
    if (art == ART_TITLE || campaign->levels.count == 0) {
        return NULL;
    }
    return story_picture_file(art == ART_ENDING ? &campaign->ending_picture
                                                : &campaign->levels.items[session->progression.index].picture,
                              &session->level->map.catalogue);
}

const Screen screen_story = {.name = "Story",
                             .backdrop = ART_STORY,
                             .deaf_seconds = APPEAR_SECONDS,
                             .list = list,
                             .act = act,
                             .draw = draw_story};

#define CLOSING_PAGE(title, draw_function)                                                          \
    {                                                                                               \
        .name = (title), .backdrop = ART_ENDING, .music = "ending", .deaf_seconds = APPEAR_SECONDS, \
        .list = list, .act = act, .back = turn_page, .draw = (draw_function)                        \
    }

const Screen screen_ending = CLOSING_PAGE("The end", draw_ending);
const Screen screen_totals = CLOSING_PAGE("Totals", draw_totals);
const Screen screen_credits = CLOSING_PAGE("Credits", draw_credits);
