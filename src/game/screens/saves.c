/* Loading and saving: the saves on the left, and what the selected one holds on the right. */
#include "display/labels.h"
#include "gloamgate/platform/clock.h"
#include "layout.h"
#include "screens.h"

#include <string.h>

#define DETAIL_SHARE 0.407F
#define DETAIL_TEXT_HEIGHT 134.0F
#define DETAIL_GAP 32.0F

enum { MOST_ROWS = 11 };

/* Only the selected save's picture is read, since there may be hundreds. */
typedef struct Preview {
    char file[SAVE_FILE_NAME_SIZE];
    Picture thumbnail;
    char question[256]; /* the text of the one that is asked over this screen */
} Preview;

static bool is_saving(const Screens *screens)
{
    return screens_top(screens) == &screen_save;
}

static Page page_for(const Screens *screens, Rect window)
{
    const int rows = is_saving(screens) ? SAVE_SLOT_COUNT + 1 : MOST_ROWS;
    return page_make(window, 1040, (float)rows * menu_row_height(MENU_LIST));
}

static Rect picture_rect(const Page *page)
{
    const float aspect = (float)THUMBNAIL_WIDTH / THUMBNAIL_HEIGHT;
    const float width =
        min_float(page->body.width * DETAIL_SHARE, (page->body.height - DETAIL_TEXT_HEIGHT) * aspect);
    return (Rect){page->body.x + page->body.width - width, page->body.y + 4, width, width / aspect};
}

static void open(Screens *screens)
{
    profile_scan_saves(screens->profile);
    const SaveSummary *slots = &screens->profile->saves.items[SAVE_FIRST_NUMBERED];
    int row = 0;
    while (is_saving(screens) && row < SAVE_SLOT_COUNT - 1 && slots[row].state != SAVE_EMPTY) {
        row++;
    }
    screens_menu(screens)->selected = row;
}

static void close(void *data)
{
    picture_free(&((Preview *)data)->thumbnail);
}

static void add_row(Menu *menu, const SaveList *saves, int save_id)
{
    const SaveSummary *summary = &saves->items[save_id];
    const char *label = summary->state == SAVE_READABLE ? summary->text
                        : summary->state                ? "Cannot be read"
                                                        : "Empty";
    MenuRow *row = menu_add(menu, ROW_BUTTON, save_id, label);
    if (summary->state == SAVE_READABLE) {
        menu_row_value(row, 0, "%s  \u2022  %s", time_text(summary->reach.ticks).text, summary->label);
    } else {
        menu_row_value(row, 0, "%s", summary->label);
    }
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const SaveList *saves = &screens->profile->saves;
    const Page page = page_for(screens, window);
    Rect area = page.body;
    area.width -= picture_rect(&page).width + DETAIL_GAP;
    page_begin(screens, &page, menu, area);
    if (is_saving(screens)) {
        for (int save_id = SAVE_FIRST_NUMBERED; save_id < SAVE_FIRST_EARLIER; save_id++) {
            add_row(menu, saves, save_id);
        }
        return;
    }
    ARRAY_EACH(const SaveId, save_id, &screens->profile->saves_by_date) {
        add_row(menu, saves, *save_id);
    }
    if (menu->rows.count == 0) {
        menu_add(menu, ROW_BUTTON, SAVE_QUICK, "No saves yet")->disabled = true;
    }
}

static void ask_to_lose(Screens *screens, const char *title, const char *yes, const Request *request)
{
    const SaveSummary *save = &screens->profile->saves.items[request->save];
    Preview *preview = screens_data(screens);
    char name[48];
    text_copy(name, sizeof name, save->state == SAVE_READABLE ? save->text : save->file);
    snprintf(preview->question, sizeof preview->question, "%s (%s) cannot be brought back.", save->label,
             name);
    question_ask(screens, &(Question){title, preview->question, yes, .request = *request});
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
            ask_to_lose(screens, "Delete this save?", "Delete", &request);
        }
    } else if (!is_saving(screens)) {
        question_ask_if_unsaved(screens, "Load this save?", "Load", &request);
    } else if (state == SAVE_READABLE) {
        ask_to_lose(screens, "Replace this save?", "Replace", &request);
    } else {
        screens->request = request;
    }
}

static Picture *thumbnail_of(Screens *screens, const SaveSummary *summary)
{
    Preview *preview = screens_data(screens);
    if (strcmp(preview->file, summary->file) != 0) {
        char *path = save_file_path(screens->profile->folder, summary);
        Diagnostics ignored = {0};
        Save save;
        picture_free(&preview->thumbnail);
        if (save_open(&save, path, &ignored)) {
            preview->thumbnail = picture_make(save.notes.thumbnail);
            save.notes.thumbnail = (Image){0};
        }
        text_copy(preview->file, sizeof preview->file, summary->file);
        save_close(&save);
        diagnostics_free(&ignored);
        free(path);
    }
    return &preview->thumbnail;
}

static void draw_detail(Screens *screens, const SaveSummary *summary, Rect picture, Painter *painter)
{
    Theme *theme = screens->theme;
    paint_plate(painter, rect_inset(picture, -2, -2),
                summary->state == SAVE_READABLE ? INK_BRASS : INK_FAINT);
    if (summary->state == SAVE_UNREADABLE) {
        const TextStyle style = text_plain(TYPE_SMALL, INK_EMBER, ALIGN_CENTRE);
        paint_paragraph(painter, theme->font, rect_inset(picture, 12, picture.height / 8), &style,
                        summary->text);
        return;
    }
    if (summary->state == SAVE_EMPTY) {
        paint_label(painter, theme, rect_centre(picture), text_spaced(TYPE_SMALL, INK_FAINT, ALIGN_CENTRE),
                    "Empty");
        return;
    }
    paint_picture(painter, thumbnail_of(screens, summary), picture);
    Vec2 at = {rect_centre(picture).x, picture.y + picture.height + 30};
    paint_label(painter, theme, at,
                text_within(text_plain(TYPE_BODY + 1, INK_GOLD, ALIGN_CENTRE), picture.width), summary->text);
    if (summary->campaign_name[0]) {
        at.y += 30;
        paint_label(painter, theme, at,
                    text_within(text_plain(TYPE_SMALL, INK_BRASS, ALIGN_CENTRE), picture.width),
                    summary->campaign_name);
    }
    char text[64];
    snprintf(text, sizeof text, "%s  \u2022  %s %s", difficulty_label(summary->reach.difficulty),
             summary->reach.won ? "Level won in" : "Played for", time_text(summary->reach.ticks).text);
    paint_label(painter, theme, (Vec2){at.x, at.y + 33}, text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_CENTRE),
                text);
    clock_date_text(summary->date, DATE_FOR_READING, text, sizeof text);
    paint_label(painter, theme, (Vec2){at.x, at.y + 61}, text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE),
                text);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(screens, painter_bounds(painter));
    const SaveSummary *summary = &screens->profile->saves.items[menu_selection(menu)->id];
    page_draw(screens, &page, menu, is_saving(screens) ? "Save" : "Load", summary->state ? "Delete" : NULL,
              painter);
    draw_detail(screens, summary, picture_rect(&page), painter);
}

const Screen screen_load = {.name = "Load game",
                            .dim = PAGE_DIM,
                            .data_size = sizeof(Preview),
                            .open = open,
                            .close = close,
                            .list = list,
                            .act = act,
                            .draw = draw};
const Screen screen_save = {.name = "Save game",
                            .dim = PAGE_DIM,
                            .data_size = sizeof(Preview),
                            .open = open,
                            .close = close,
                            .list = list,
                            .act = act,
                            .draw = draw};
