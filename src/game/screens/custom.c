/* The maps and packs in the user's levels folder, and the examples that come with the game. */
#include "gloamgate/base/path.h"
#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/desktop.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "layout.h"
#include "screens.h"

#include <string.h>

#define DETAIL_SHARE 0.38F
#define DETAIL_GAP 40.0F
#define DETAIL_TEXT_HEIGHT 130.0F

enum { OPEN_FOLDER = -1, HEADING = -2, ROWS_SHOWN = 11, LISTING_LIMIT = 500 };

typedef struct Listing {
    char name[256];
    char author[256];
    const char *path;
    const char *picture; /* its path, or NULL */
    int levels;
    bool example;
} Listing;

typedef struct LevelFiles {
    ARRAY(Listing) listings;
    ARRAY(const char *) members; /* the real paths of the files that listed campaigns name */
    Arena listing_paths;
    FileWatch levels_folder;
    bool has_levels_folder;
    /* Only the selected one's picture is read, since there may be hundreds. */
    const Listing *pictured;
    Picture picture;
} LevelFiles;

static Page page_for(Rect window)
{
    return page_make(window, 1040, ROWS_SHOWN * menu_row_height(MENU_LIST));
}

static Rect picture_rect(const Page *page)
{
    const float aspect = (float)PACK_PICTURE_WIDTH / PACK_PICTURE_HEIGHT;
    const float width =
        min_float(page->body.width * DETAIL_SHARE, (page->body.height - DETAIL_TEXT_HEIGHT) * aspect);
    return (Rect){page->body.x + page->body.width - width, page->body.y + 4, width, width / aspect};
}

static const char *keep_real_path(LevelFiles *found, const char *path)
{
    char *real = file_real_path(path);
    const char *kept = arena_text(&found->listing_paths, real ? real : path);
    free(real);
    return kept;
}

/* A pack that was unzipped has its picture beside its map. */
static const char *keep_picture_path(LevelFiles *found, const Campaign *campaign, bool in_own_folder)
{
    char *beside = path_beside(campaign->path, PACK_PICTURE);
    const char *path = campaign->picture                      ? campaign->picture
                       : in_own_folder && file_exists(beside) ? beside
                                                              : NULL;
    const char *kept = path ? arena_text(&found->listing_paths, path) : NULL;
    free(beside);
    return kept;
}

typedef enum Shelf { SHELF_LEVELS, SHELF_OWN_FOLDER, SHELF_EXAMPLES } Shelf;

static void add_file(LevelFiles *found, const char *path, Shelf shelf)
{
    const Files files = file_system();
    Diagnostics ignored = {0};
    Campaign campaign;
    Listing listing = {.path = arena_text(&found->listing_paths, path), .example = shelf == SHELF_EXAMPLES};
    /* One that is broken is listed too: choosing it shows what is wrong. */
    if (campaign_open(&campaign, path, &files, &ignored)) {
        listing.levels = campaign.levels.count;
        listing.picture = keep_picture_path(found, &campaign, shelf == SHELF_OWN_FOLDER);
        Text author = {0};
        text_add_safe(&author, campaign.author ? campaign.author : "");
        text_copy(listing.author, sizeof listing.author, text_string(&author));
        text_free(&author);
    } else {
        /* It may still be being copied or downloaded. */
        file_watch_add(&found->levels_folder, path);
    }
    for (int i = 0; i < listing.levels && !path_is_pack(path); i++) {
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

static void add_maps_in(LevelFiles *found, const char *folder, Shelf shelf)
{
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count && found->listings.count < LISTING_LIMIT; i++) {
        const char *name = list.names.items[i];
        if ((path_is_level(name) && strcmp(name, PACK_MANIFEST) != 0) || path_is_pack(name)) {
            char *path = path_join(folder, name);
            if (!file_is_folder(path)) {
                add_file(found, path, shelf);
            }
            free(path);
        }
    }
    folder_list_free(&list);
}

/* A level with pictures of its own comes in a folder, so those are looked into, one deep. */
static void add_users_maps(LevelFiles *found, const char *folder)
{
    add_maps_in(found, folder, SHELF_LEVELS);
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count; i++) {
        char *inside = path_join(folder, list.names.items[i]);
        add_maps_in(found, inside, SHELF_OWN_FOLDER);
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
    picture_free(&found->picture);
    found->pictured = NULL;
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
    add_maps_in(found, examples, SHELF_EXAMPLES);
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
        row->help = path_is_pack(listing->path)
                        ? "A pack: one file with all of its images and sounds."
                        : "Save the file in any editor while it plays, and it is reloaded.";
        if (listing->levels == 0) {
            menu_row_value(row, 0, "Has errors");
        } else if (listing->author[0]) {
            text_copy(row->values[0], sizeof row->values[0], listing->author);
        } else if (listing->levels > 1) {
            menu_row_value(row, 0, "%d levels", listing->levels);
        } else if (!examples) {
            text_copy(row->values[0], sizeof row->values[0], path_name(listing->path));
        }
    }
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    LevelFiles *found = screens_data(screens);
    const Page page = page_for(window);
    Rect area = page.body;
    area.width -= picture_rect(&page).width + DETAIL_GAP;
    page_begin(screens, &page, menu, area);
    menu_add(menu, ROW_HEADING, HEADING, "Your levels");
    list_files(found, menu, false);
    MenuRow *row = menu_add(menu, ROW_BUTTON, OPEN_FOLDER, "Open the levels folder\u2026");
    row->help = "Maps and packs that you put there are listed here. You can also drop one on this window.";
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

static Picture *picture_of(LevelFiles *found, const Listing *listing)
{
    if (found->pictured != listing) {
        Diagnostics ignored = {0};
        Image image;
        picture_free(&found->picture);
        if (listing->picture && image_file_load(listing->picture, &image, &ignored)) {
            found->picture = picture_make(image);
        }
        found->pictured = listing;
        diagnostics_free(&ignored);
    }
    return &found->picture;
}

static void draw_detail(Screens *screens, const Listing *listing, Rect frame, Painter *painter)
{
    Theme *theme = screens->theme;
    Picture *picture = picture_of(screens_data(screens), listing);
    paint_plate(painter, rect_inset(frame, -2, -2), picture->source.pixels ? INK_BRASS : INK_FAINT);
    if (picture->source.pixels) {
        paint_picture_over(painter, picture, frame);
    } else {
        paint_label(painter, theme, rect_centre(frame), text_spaced(TYPE_SMALL, INK_FAINT, ALIGN_CENTRE),
                    "No picture");
    }
    Vec2 at = {rect_centre(frame).x, frame.y + frame.height + 30};
    paint_label(painter, theme, at,
                text_within(text_plain(TYPE_BODY + 1, INK_GOLD, ALIGN_CENTRE), frame.width), listing->name);
    char text[sizeof listing->author + 32];
    if (listing->author[0]) {
        at.y += 31;
        snprintf(text, sizeof text, "by %s", listing->author);
        paint_label(painter, theme, at,
                    text_within(text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_CENTRE), frame.width), text);
    }
    at.y += 31;
    const int start =
        listing->levels > 1 ? snprintf(text, sizeof text, "%d levels  \u2022  ", listing->levels) : 0;
    text_copy(text + start, sizeof text - (size_t)start, path_name(listing->path));
    paint_label(painter, theme, at, text_within(text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE), frame.width),
                text);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Page page = page_for(painter_bounds(painter));
    const MenuRow *row = menu_selection(menu);
    page_draw(screens, &page, menu, row && row->id == OPEN_FOLDER ? "Open" : "Play", NULL, painter);
    if (row && row->id >= 0) {
        const LevelFiles *found = screens_data(screens);
        draw_detail(screens, &found->listings.items[row->id], picture_rect(&page), painter);
    }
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
