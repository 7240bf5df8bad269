/* Loading and saving: the saves on the left, and what the selected one holds on the right. */
#include "display/labels.h"
#include "gloamgate/platform/clock.h"
#include "layout.h"
#include "screens.h"

#define DETAIL_WIDTH 384.0F
#define DETAIL_GAP 32.0F

static bool is_saving(const Screens *screens)
{
    return screens_top(screens) == &screen_save;
}

static Page page_for(const Screens *screens, Rect window)
{
    const int rows = is_saving(screens) ? SAVE_COUNT - SAVE_FIRST_NUMBERED : SAVE_COUNT;
    return page_make(window, 1040, (float)rows * menu_row_height(MENU_LIST));
}

static void open(Screens *screens)
{
    const SaveList *saves = &screens->profile->saves;
    profile_scan_saves(screens->profile);
    int row = max_int(save_list_newest(saves), 0);
    if (is_saving(screens)) {
        for (row = 0;
             SAVE_FIRST_NUMBERED + row < SAVE_COUNT - 1 && saves->items[SAVE_FIRST_NUMBERED + row].state;) {
            row++;
        }
    }
    screens_menu(screens)->selected = row;
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Page page = page_for(screens, window);
    Rect area = page.body;
    area.width -= DETAIL_WIDTH + DETAIL_GAP;
    page_begin(screens, &page, menu, area);
    for (int save_id = is_saving(screens) ? SAVE_FIRST_NUMBERED : 0; save_id < SAVE_COUNT; save_id++) {
        const SaveSummary *summary = &screens->profile->saves.items[save_id];
        const char *label = summary->state == SAVE_READABLE ? summary->text
                            : summary->state                ? "Cannot be read"
                                                            : "Empty";
        MenuRow *row = menu_add(menu, ROW_BUTTON, save_id, label);
        menu_row_value(row, 0, "%s", save_file_label((SaveId)save_id));
        row->disabled = !is_saving(screens) && summary->state == SAVE_EMPTY;
    }
}

static void act(Screens *screens, MenuResult result)
{
    const SaveState state = screens->profile->saves.items[result.id].state;
    const RequestType type = result.action == ACTION_ERASED ? REQUEST_DELETE_SAVE
                             : is_saving(screens)           ? REQUEST_SAVE
                                                            : REQUEST_LOAD;
    const Request request = {type, .save = (SaveId)result.id};
    if (result.action == ACTION_ERASED) {
        if (state != SAVE_EMPTY) {
            question_ask(screens, &(Question){"Delete this save?", "It cannot be brought back.", "Delete",
                                              .request = request});
        }
    } else if (!is_saving(screens)) {
        question_ask_if_unsaved(screens, "Load this save?", "Load", &request);
    } else if (state == SAVE_READABLE) {
        question_ask(screens, &(Question){"Replace this save?", "The game that is in this slot will be lost.",
                                          "Replace", .request = request});
    } else {
        screens->request = request;
    }
}

static void draw_detail(Theme *theme, SaveSummary *summary, Rect picture, Painter *painter)
{
    paint_plate(painter, rect_inset(picture, -2, -2),
                summary->state == SAVE_READABLE ? INK_BRASS : INK_FAINT);
    if (summary->state == SAVE_UNREADABLE) {
        const TextStyle style = text_plain(TYPE_SMALL, INK_EMBER, ALIGN_CENTRE);
        paint_paragraph(painter, theme->font, rect_inset(picture, 20, 44), &style, summary->text);
        return;
    }
    if (summary->state == SAVE_EMPTY) {
        paint_label(painter, theme, rect_centre(picture), text_spaced(TYPE_SMALL, INK_FAINT, ALIGN_CENTRE),
                    "Empty");
        return;
    }
    paint_picture(painter, &summary->thumbnail, picture);
    Vec2 at = {rect_centre(picture).x, picture.y + picture.height + 30};
    paint_label(painter, theme, at,
                text_within(text_plain(TYPE_BODY + 1, INK_GOLD, ALIGN_CENTRE), picture.width), summary->text);
    char text[64];
    snprintf(text, sizeof text, "%s  \u2022  %s into the level", difficulty_label(summary->difficulty),
             time_text(summary->ticks).text);
    paint_label(painter, theme, (Vec2){at.x, at.y + 33}, text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_CENTRE),
                text);
    clock_date_text(summary->date, DATE_FOR_READING, text, sizeof text);
    paint_label(painter, theme, (Vec2){at.x, at.y + 61}, text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE),
                text);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(screens, painter_bounds(painter));
    SaveSummary *summary = &screens->profile->saves.items[menu_selection(menu)->id];
    page_draw(screens, &page, menu, is_saving(screens) ? "Save" : "Load", summary->state ? "Delete" : NULL,
              painter);
    draw_detail(screens->theme, summary,
                (Rect){page.body.x + page.body.width - DETAIL_WIDTH, page.body.y + 4, DETAIL_WIDTH,
                       DETAIL_WIDTH * THUMBNAIL_HEIGHT / THUMBNAIL_WIDTH},
                painter);
}

const Screen screen_load = {
    .name = "Load game", .dim = PAGE_DIM, .open = open, .list = list, .act = act, .draw = draw};
const Screen screen_save = {
    .name = "Save game", .dim = PAGE_DIM, .open = open, .list = list, .act = act, .draw = draw};
