/* The maps in the user's levels folder, and the examples that come with the game. */
#include "gloamgate/base/path.h"
#include "gloamgate/platform/desktop.h"
#include "gloamgate/platform/file.h"
#include "layout.h"
#include "screens.h"

#include <string.h>

enum { OPEN_FOLDER = -1, HEADING = -2, ROWS_SHOWN = 11, LISTING_LIMIT = 500 };

typedef struct Listing {
    char name[256];
    const char *path;
    int levels;
    bool example;
} Listing;

typedef struct LevelFiles {
    ARRAY(Listing) listings;
    ARRAY(const char *) members; /* the real paths of the files that listed campaigns name */
    Arena listing_paths;
    FileWatch levels_folder;
    bool has_levels_folder;
} LevelFiles;

static Page page_for(Rect window)
{
    return page_make(window, 900, ROWS_SHOWN * menu_row_height(MENU_LIST));
}

static const char *keep_real_path(LevelFiles *found, const char *path)
{
    char *real = file_real_path(path);
    const char *kept = arena_text(&found->listing_paths, real ? real : path);
    free(real);
    return kept;
}

static void add_file(LevelFiles *found, const char *path, bool example)
{
    const Files files = file_system();
    Diagnostics ignored = {0};
    Campaign campaign;
    Listing listing = {.path = arena_text(&found->listing_paths, path), .example = example};
    /* One that is broken is listed too: choosing it shows what is wrong. */
    if (campaign_open(&campaign, path, &files, &ignored)) {
        listing.levels = campaign.levels.count;
    }
    for (int i = 0; i < listing.levels; i++) {
        if (strcmp(campaign.levels.items[i].path, campaign.path) != 0) {
            ARRAY_PUSH(&found->members, keep_real_path(found, campaign.levels.items[i].path));
        }
    }
    if (listing.levels == 1) {
        campaign_level_name(&campaign, 0, &files, listing.name, sizeof listing.name);
    } else {
        text_copy(listing.name, sizeof listing.name, listing.levels > 1 ? campaign.name : path_name(path));
    }
    ARRAY_PUSH(&found->listings, listing);
    campaign_free(&campaign);
    diagnostics_free(&ignored);
}

static void add_maps_in(LevelFiles *found, const char *folder, bool example)
{
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count && found->listings.count < LISTING_LIMIT; i++) {
        if (path_is_level(list.names.items[i])) {
            char *path = path_join(folder, list.names.items[i]);
            add_file(found, path, example);
            free(path);
        }
    }
    folder_list_free(&list);
}

/* A level with pictures of its own comes in a folder, so those are looked into, one deep. */
static void add_users_maps(LevelFiles *found, const char *folder)
{
    add_maps_in(found, folder, false);
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count; i++) {
        char *inside = path_join(folder, list.names.items[i]);
        add_maps_in(found, inside, false);
        free(inside);
    }
    folder_list_free(&list);
}

static bool is_member(const LevelFiles *found, const char *real_path)
{
    for (int i = 0; i < found->members.count; i++) {
        if (strcmp(found->members.items[i], real_path) == 0) {
            return true;
        }
    }
    return false;
}

/* A campaign stands for its levels. */
static void drop_members(LevelFiles *found)
{
    int kept = 0;
    for (int i = 0; i < found->listings.count; i++) {
        if (!is_member(found, keep_real_path(found, found->listings.items[i].path))) {
            found->listings.items[kept++] = found->listings.items[i];
        }
    }
    found->listings.count = kept;
}

static void close(void *data)
{
    LevelFiles *found = data;
    ARRAY_FREE(&found->listings);
    ARRAY_FREE(&found->members);
    arena_free(&found->listing_paths);
    file_watch_free(&found->levels_folder);
}

static void open(Screens *screens)
{
    LevelFiles *found = screens_data(screens);
    close(found);
    if (screens->profile->folder) {
        char *folder = path_join(screens->profile->folder, "levels");
        found->has_levels_folder = folder_make(folder, &screens->notices->log);
        file_watch_add(&found->levels_folder, folder);
        add_users_maps(found, folder);
        free(folder);
    }
    char *examples = path_join(screens->data->folder, "maps/examples");
    add_maps_in(found, examples, true);
    free(examples);
    drop_members(found);
}

static bool animate(Screens *screens, float seconds)
{
    LevelFiles *found = screens_data(screens);
    (void)seconds;
    if (file_watch_poll(&found->levels_folder)) {
        open(screens);
        screens->changed = true;
    }
    return false;
}

static void list_files(const LevelFiles *found, Menu *menu, bool examples)
{
    for (int i = 0; i < found->listings.count; i++) {
        const Listing *listing = &found->listings.items[i];
        if (listing->example != examples) {
            continue;
        }
        MenuRow *row = menu_add(menu, ROW_BUTTON, i, listing->name);
        row->help = "Save the file in any editor while it plays, and it is reloaded.";
        if (listing->levels > 1) {
            menu_row_value(row, 0, "%d levels", listing->levels);
        } else {
            menu_row_value(row, 0, "%s", listing->levels == 1 ? path_name(listing->path) : "Has errors");
        }
    }
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    LevelFiles *found = screens_data(screens);
    const Page page = page_for(window);
    page_begin(screens, &page, menu, page.body);
    menu_add(menu, ROW_HEADING, HEADING, "Your levels");
    list_files(found, menu, false);
    MenuRow *row = menu_add(menu, ROW_BUTTON, OPEN_FOLDER, "Open the levels folder\u2026");
    row->help = "Maps that you put there are listed here. You can also drop one on this window.";
    row->disabled = !found->has_levels_folder;
    if (found->listings.count > 0 && found->listings.items[found->listings.count - 1].example) {
        menu_add(menu, ROW_HEADING, HEADING, "Examples");
        list_files(found, menu, true);
    }
}

static void act(Screens *screens, MenuResult result)
{
    LevelFiles *found = screens_data(screens);
    if (result.action == ACTION_CHOSEN && result.id == OPEN_FOLDER) {
        char *folder = path_join(screens->profile->folder, "levels");
        notices_toast(screens->notices, "%s %s",
                      desktop_show_folder(folder) ? "Opening" : "No file manager answered. It is", folder);
        free(folder);
    } else if (result.action == ACTION_CHOSEN) {
        const Request start = request_to_start(found->listings.items[result.id].path, 0, screens->difficulty);
        screens_open(screens, &screen_difficulty, &start);
    }
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    const MenuRow *row = menu_selection(menu);
    page_draw(screens, &page, menu, row && row->id == OPEN_FOLDER ? "Open" : "Play", NULL, painter);
}

const Screen screen_custom = {.name = "Custom levels",
                              .dim = PAGE_DIM,
                              .data_size = sizeof(LevelFiles),
                              .open = open,
                              .close = close,
                              .list = list,
                              .act = act,
                              .draw = draw,
                              .animate = animate};
