/* The campaign's levels that have been reached, with the best results on them. */
#include "display/labels.h"
#include "gloamgate/platform/file.h"
#include "layout.h"
#include "screens.h"

enum { MOST_ROWS = 16, FEWEST_ROWS = 3 };
#define LEAST_ROW_HEIGHT 31.0F

typedef struct LevelEntry {
    char name[256];
    bool reached;
    LevelRecord record;
} LevelEntry;

typedef ARRAY(LevelEntry) LevelEntries;

static int row_count(const Screens *screens)
{
    return clamp_int(screens->data->campaign.levels.count, FEWEST_ROWS, MOST_ROWS);
}

static Page page_for(const Screens *screens, Rect window)
{
    return page_make(window, 840, (float)row_count(screens) * menu_row_height(MENU_LIST));
}

static void open(Screens *screens)
{
    const Files files = file_system();
    const Campaign *campaign = &screens->data->campaign;
    const Progress *progress = &screens->profile->progress;
    LevelEntries *entries = screens_data(screens);
    for (int index = 0; index < campaign->levels.count; index++) {
        LevelEntry entry = {"Not yet reached", progress_has(progress, campaign, index),
                            progress_record(progress, campaign, index)};
        if (entry.reached) {
            campaign_level_name(campaign, index, &files, entry.name, sizeof entry.name);
        }
        ARRAY_PUSH(entries, entry);
    }
}

static void close(void *data)
{
    ARRAY_FREE((LevelEntries *)data);
}

static void list_level(Menu *menu, const char *label, int index, const LevelEntry *entry)
{
    const LevelRecord record = entry->record;
    MenuRow *row = menu_add(menu, ROW_BUTTON, index, label);
    row->disabled = !entry->reached;
    row->help = entry->reached ? "You begin without what earlier levels gave you." : NULL;
    if (record.ticks > 0 && record.all_secrets > 0) {
        menu_row_value(row, 0, "Secrets %d / %d   \u2022   Best %s", record.secrets, record.all_secrets,
                       time_text(record.ticks).text);
    } else if (record.ticks > 0) {
        menu_row_value(row, 0, "Best %s", time_text(record.ticks).text);
    } else if (entry->reached) {
        menu_row_value(row, 0, "Not yet won");
    }
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Page page = page_for(screens, window);
    page_begin(screens, &page, menu, page.body);
    menu->row_height = max_float(page.body.height / (float)row_count(screens), LEAST_ROW_HEIGHT);
    const LevelEntries *entries = screens_data(screens);
    int number = 0;
    for (int index = 0; index < entries->count; index++) {
        const LevelEntry *entry = &entries->items[index];
        char label[sizeof entry->name + 16];
        if (!screens->data->campaign.levels.items[index].secret) {
            snprintf(label, sizeof label, "%d.  %s", ++number, entry->name);
        } else if (entry->reached) {
            snprintf(label, sizeof label, "Secret:  %s", entry->name);
        } else {
            continue;
        }
        list_level(menu, label, index, entry);
    }
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action == ACTION_CHOSEN) {
        const Request start = request_to_start(screens->data->campaign_path, result.id, screens->difficulty);
        screens_open(screens, &screen_difficulty, &start);
    }
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(screens, painter_bounds(painter));
    page_draw(screens, &page, menu, "Play", NULL, painter);
}

const Screen screen_levels = {.name = "Choose a level",
                              .dim = PAGE_DIM,
                              .data_size = sizeof(LevelEntries),
                              .open = open,
                              .close = close,
                              .list = list,
                              .act = act,
                              .draw = draw};
