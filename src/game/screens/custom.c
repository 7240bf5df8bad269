/* The maps in the user's levels folder, and the examples that come with the game. */
#include "gloamgate/base/path.h"
#include "gloamgate/platform/desktop.h"
#include "gloamgate/platform/file.h"
#include "layout.h"
#include "state.h"

enum { OPEN_FOLDER = -1, HEADING = -2, ROWS_SHOWN = 11, LISTING_LIMIT = 500 };

static Page page_for(Rect window)
{
    return page_make(window, 900, ROWS_SHOWN * menu_row_height(MENU_LIST));
}

static void add_file(Screens *screens, const char *path, bool example)
{
    const Files files = file_system();
    Diagnostics ignored = {0};
    Campaign campaign;
    Listing listing = {.path = arena_text(&screens->listing_paths, path), .example = example};
    /* One that is broken is listed too: choosing it shows what is wrong. */
    if (campaign_open(&campaign, path, &files, &ignored)) {
        listing.levels = campaign.levels.count;
    }
    if (listing.levels == 1) {
        campaign_level_name(&campaign, 0, &files, listing.name, sizeof listing.name);
    } else {
        text_copy(listing.name, sizeof listing.name, listing.levels > 1 ? campaign.name : path_name(path));
    }
    ARRAY_PUSH(&screens->listings, listing);
    campaign_free(&campaign);
    diagnostics_free(&ignored);
}

static bool is_map_name(const char *name)
{
    return text_ends_with(name, ".json") || text_ends_with(name, ".tmj");
}

static void add_maps_in(Screens *screens, const char *folder, bool example)
{
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count && screens->listings.count < LISTING_LIMIT; i++) {
        if (is_map_name(list.names.items[i])) {
            char *path = path_join(folder, list.names.items[i]);
            add_file(screens, path, example);
            free(path);
        }
    }
    folder_list_free(&list);
}

/* A level with pictures of its own comes in a folder, so those are looked into, one deep. */
static void add_users_maps(Screens *screens, const char *folder)
{
    add_maps_in(screens, folder, false);
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count; i++) {
        char *inside = path_join(folder, list.names.items[i]);
        add_maps_in(screens, inside, false);
        free(inside);
    }
    folder_list_free(&list);
}

static void open(Game *game)
{
    Screens *screens = &game->screens;
    screens_forget_listings(screens);
    file_watch_free(&screens->levels_folder);
    if (game->user_folder) {
        char *folder = path_join(game->user_folder, "levels");
        screens->has_levels_folder = folder_make(folder, &game->reports);
        file_watch_add(&screens->levels_folder, folder);
        add_users_maps(screens, folder);
        free(folder);
    }
    char *examples = path_join(game->game_folder, "maps/examples");
    add_maps_in(screens, examples, true);
    free(examples);
}

static bool animate(Game *game, float seconds)
{
    (void)seconds;
    if (file_watch_poll(&game->screens.levels_folder)) {
        open(game);
        game->stale = true;
    }
    return false;
}

static void list_files(const Screens *screens, Menu *menu, bool examples)
{
    for (int i = 0; i < screens->listings.count; i++) {
        const Listing *listing = &screens->listings.items[i];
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

static void list(Game *game, Menu *menu, Rect window)
{
    const Screens *screens = &game->screens;
    const Page page = page_for(window);
    page_begin(game, &page, menu, page.body);
    menu_add(menu, ROW_HEADING, HEADING, "Your levels");
    list_files(screens, menu, false);
    MenuRow *row = menu_add(menu, ROW_BUTTON, OPEN_FOLDER, "Open the levels folder\u2026");
    row->help = "Maps that you put there are listed here. You can also drop one on this window.";
    row->disabled = !screens->has_levels_folder;
    if (screens->listings.count > 0 && screens->listings.items[screens->listings.count - 1].example) {
        menu_add(menu, ROW_HEADING, HEADING, "Examples");
        list_files(screens, menu, true);
    }
}

static void act(Game *game, MenuResult result)
{
    if (result.action == ACTION_CHOSEN && result.id == OPEN_FOLDER) {
        char *folder = path_join(game->user_folder, "levels");
        overlays_toast(game, "%s %s",
                       desktop_show_folder(folder) ? "Opening" : "No file manager answered. It is", folder);
        free(folder);
    } else if (result.action == ACTION_CHOSEN) {
        flow_choose_file(game, game->screens.listings.items[result.id].path, 0);
        screens_open(game, &screen_difficulty);
    }
}

static void draw(Game *game, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    const MenuRow *row = menu_selection(menu);
    page_draw(game, &page, menu, row && row->id == OPEN_FOLDER ? "Open" : "Play", NULL, painter);
}

const Screen screen_custom = {.name = "Custom levels",
                              .dim = PAGE_DIM,
                              .open = open,
                              .list = list,
                              .act = act,
                              .draw = draw,
                              .animate = animate};
