/* The campaign's levels that have been reached. */
#include "gloamgate/platform/file.h"
#include "layout.h"
#include "screens.h"

enum { MOST_ROWS = 11, FEWEST_ROWS = 3 };

typedef struct LevelName {
    char text[256];
} LevelName;

typedef ARRAY(LevelName) LevelNames;

static Page page_for(const Screens *screens, Rect window)
{
    const int rows = clamp_int(screens->data->campaign.levels.count, FEWEST_ROWS, MOST_ROWS);
    return page_make(window, 760, (float)rows * menu_row_height(MENU_LIST));
}

static void open(Screens *screens)
{
    const Files files = file_system();
    LevelNames *names = screens_data(screens);
    for (int index = 0; index < screens->data->campaign.levels.count; index++) {
        LevelName name = {"Not yet reached"};
        if (progress_has(&screens->profile->progress, &screens->data->campaign, index)) {
            campaign_level_name(&screens->data->campaign, index, &files, name.text, sizeof name.text);
        }
        ARRAY_PUSH(names, name);
    }
}

static void close(void *data)
{
    ARRAY_FREE((LevelNames *)data);
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const Page page = page_for(screens, window);
    page_begin(screens, &page, menu, page.body);
    const LevelNames *names = screens_data(screens);
    int number = 0;
    for (int index = 0; index < names->count; index++) {
        const bool secret = screens->data->campaign.levels.items[index].secret;
        const bool reached = progress_has(&screens->profile->progress, &screens->data->campaign, index);
        if (secret && !reached) {
            continue;
        }
        MenuRow *row = menu_add(menu, ROW_BUTTON, index, names->items[index].text);
        row->disabled = !reached;
        row->help = reached ? "You begin with only your first weapons." : NULL;
        if (secret) {
            menu_row_value(row, 0, "Secret");
        } else {
            menu_row_value(row, 0, "Level %d", ++number);
        }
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
                              .data_size = sizeof(LevelNames),
                              .open = open,
                              .close = close,
                              .list = list,
                              .act = act,
                              .draw = draw};
