/* "Make a level": a new one, or one of those in the user's levels folder. */
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"
#include "layout.h"
#include "screens.h"

enum { NEW_LEVEL = -1, HEADING = -2, ROWS_SHOWN = 9 };

typedef struct OwnLevels {
    char *folder;
    FolderList list;
} OwnLevels;

static void open(Screens *screens)
{
    OwnLevels *own = screens_data(screens);
    own->folder = path_join(screens->profile->folder ? screens->profile->folder : ".", "levels");
    folder_make(own->folder, &screens->notices->log);
    own->list = folder_list(own->folder);
}

static void close(void *data)
{
    OwnLevels *own = data;
    folder_list_free(&own->list);
    free(own->folder);
}

static Page page_for(Rect window)
{
    return page_make(window, 760, ROWS_SHOWN * menu_row_height(MENU_LIST));
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    const OwnLevels *own = screens_data(screens);
    const Page page = page_for(window);
    page_begin(screens, &page, menu, page.body);
    menu_add(menu, ROW_BUTTON, NEW_LEVEL, "A new level")->help =
        "It is saved with your custom levels. One that you never saved is offered back here.";
    for (int i = 0, listed = 0; i < own->list.names.count; i++) {
        if (text_ends_with(own->list.names.items[i], ".json")) {
            if (listed++ == 0) {
                menu_add(menu, ROW_HEADING, HEADING, "Go on with");
            }
            menu_add(menu, ROW_BUTTON, i, own->list.names.items[i]);
        }
    }
}

static void act(Screens *screens, MenuResult result)
{
    const OwnLevels *own = screens_data(screens);
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    char *wanted =
        path_join(own->folder, result.id == NEW_LEVEL ? "my-level.json" : own->list.names.items[result.id]);
    char *unused = result.id == NEW_LEVEL ? file_free_path(wanted) : NULL;
    screens->request = request_to_start(unused ? unused : wanted, 0, screens->difficulty);
    screens->request.type = REQUEST_EDIT;
    free(unused);
    free(wanted);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    page_draw(screens, &page, menu, "Edit", NULL, painter);
}

const Screen screen_make = {.name = "Make a level",
                            .dim = PAGE_DIM,
                            .data_size = sizeof(OwnLevels),
                            .open = open,
                            .close = close,
                            .list = list,
                            .act = act,
                            .draw = draw};
