/* Pages of text over a picture: the story before a level, and the ending. */
#include "layout.h"
#include "screens.h"

#define APPEAR_SECONDS 1.2F
#define TEXT_WIDTH 900.0F

static float page_height(Rect window)
{
    return min_float(window.height, LAYOUT_HEIGHT);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Vec2 centre = rect_centre(window);
    menu_begin(menu, MENU_CENTRED,
               rect_around((Vec2){centre.x, centre.y + page_height(window) / 2 - 42}, 440,
                           menu_row_height(MENU_CENTRED)));
    menu_add(menu, ROW_BUTTON, 0, screens_top(screens) == &screen_ending ? "To the title" : "Continue");
}

static void to_title(Screens *screens)
{
    screens->request.type = REQUEST_TITLE;
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action == ACTION_CHOSEN) {
        (screens_top(screens) == &screen_ending ? to_title : screens_close)(screens);
    }
}

/* The text keeps to the sky, on a shade that ends where it does, and leaves the picture's subject clear. */
static void draw_page(Screens *screens, const char *heading, const char *text, const Menu *menu,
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
    const float end = room.y + min_float(paint_paragraph(NULL, theme->font, room, &style, text), room.height);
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
}

static void draw_story(Screens *screens, const Menu *menu, Painter *painter)
{
    const Session *session = screens->session;
    draw_page(screens, level_name(session->level),
              session->progression.campaign.levels.items[session->progression.index].story, menu, painter);
}

static void draw_ending(Screens *screens, const Menu *menu, Painter *painter)
{
    const char *ending = screens->session->progression.campaign.ending;
    draw_page(screens, "The end", ending ? ending : "Thank you for playing.", menu, painter);
}

const Screen screen_story = {.name = "Story",
                             .backdrop = ART_TITLE,
                             .deaf_seconds = APPEAR_SECONDS,
                             .list = list,
                             .act = act,
                             .draw = draw_story};

const Screen screen_ending = {.name = "The end",
                              .backdrop = ART_ENDING,
                              .music = "ending",
                              .deaf_seconds = APPEAR_SECONDS,
                              .list = list,
                              .act = act,
                              .back = to_title,
                              .draw = draw_ending};
