#include "browser.h"

#include "browser_items.h"
#include "thumbnails.h"

#include "gloamgate/base/fields.h"
#include "gloamgate/base/path.h"

#include <string.h>

#define DIALOG_WIDTH 1100.0F
#define DIALOG_HEIGHT 680.0F
#define GROUPS_WIDTH 170.0F
#define LEAST_TILE_WIDTH 135.0F
#define TILE_HEIGHT 124.0F
#define PICTURE_SIZE 90.0F
#define NAME_TYPE (GUI_TYPE - 2.5F)

struct Browser {
    bool open;
    Section section;
    BrowserGroup group;
    GuiId owner; /* 0 for the brush */
    BrowserItems items;
    ARRAY(BrowserItem) shown;
    int cursor; /* among those shown */
    bool shows_cursor;
    TextEdit search;
    GuiScroll scroll;
    Thumbnails thumbnails;
    char picked[BRUSH_NAME_SIZE];
    GuiId picked_for;
};

Browser *browser_make(void)
{
    return memory_make(1, sizeof(Browser));
}

void browser_free(Browser *browser)
{
    if (browser) {
        browser_items_free(&browser->items);
        ARRAY_FREE(&browser->shown);
        text_edit_free(&browser->search);
        thumbnails_free(&browser->thumbnails);
        free(browser);
    }
}

/* The very name comes first, then names that have the words, and then notes that have them. */
static void find_shown(Browser *browser, const char *current)
{
    const char *typed = text_string(&browser->search.text);
    browser->shown.count = browser->cursor = 0;
    browser->shows_cursor = true;
    for (TextMatch match = TEXT_MATCH_WHOLE; match < TEXT_MATCH_NONE; match++) {
        ARRAY_EACH(const BrowserItem, item, &browser->items.list) {
            if (item->groups >> browser->group & 1 &&
                text_edit_match(&browser->search, item->name, item->about) == match) {
                browser->cursor = text_same(item->name, current) ? browser->shown.count : browser->cursor;
                ARRAY_PUSH(&browser->shown, *item);
            }
        }
    }
    Color color = 0;
    if (browser->section == SECTION_TEXTURES && browser->shown.count == 0 &&
        (color_parse(typed, &color) || path_is_image(typed))) {
        ARRAY_PUSH(&browser->shown, (BrowserItem){.name = typed, .about = "As typed."});
    }
}

void browser_open_for(Browser *browser, const EditState *state, Section section, GuiId owner,
                      const char *current)
{
    const Map *map = level_text_map(state->text);
    if (!map) {
        return;
    }
    browser_items_free(&browser->items);
    browser->items = browser_items_list(map, level_text_origin(state->text)->builtin, section);
    browser->open = true;
    browser->section = section;
    browser->owner = owner;
    browser->group = BROWSE_ALL;
    browser->scroll.offset = 0;
    text_edit_set(&browser->search, "");
    thumbnails_refresh(&browser->thumbnails);
    find_shown(browser, current);
}

void browser_open(Browser *browser, const EditState *state, Section section)
{
    browser_open_for(browser, state, section, 0,
                     section == SECTION_THINGS ? state->brush.thing : state->brush.texture);
}

const char *browser_picked(Browser *browser, GuiId owner)
{
    if (browser->picked_for != owner) {
        return NULL;
    }
    browser->picked_for = 0;
    return browser->picked;
}

static void make_brush(EditState *state, Section section, const char *name)
{
    const bool thing = section == SECTION_THINGS;
    text_copy(thing ? state->brush.thing : state->brush.texture, BRUSH_NAME_SIZE, name);
    state->tool = thing ? TOOL_THING : state->tool == TOOL_WALL ? TOOL_WALL : TOOL_PAINT;
    status_tell(&state->status, "Click in the level to %s %s.", thing ? "place" : "use", name);
}

static void pick(Browser *browser, EditState *state, Section section, const char *name)
{
    if (browser->open && browser->owner && section == browser->section) {
        text_copy(browser->picked, sizeof browser->picked, name);
        browser->picked_for = browser->owner;
    } else {
        make_brush(state, section, name);
    }
    browser->open = false;
}

void browser_take_image(Browser *browser, EditState *state, const char *path)
{
    Diagnostics diagnostics = {0};
    char *name = image_import(level_text_origin(state->text)->path, path, &diagnostics);
    if (name) {
        thumbnails_refresh(&browser->thumbnails);
        pick(browser, state, SECTION_TEXTURES, name);
    } else {
        status_refuse(&state->status, "%s: %s", path_name(path), diagnostics.list.items[0].message);
    }
    free(name);
    diagnostics_free(&diagnostics);
}

void browser_paint_picture(Browser *browser, const EditState *state, Gui *gui, Section section,
                           const char *name, Rect rect)
{
    const Map *map = level_text_map(state->text);
    if (map) {
        thumbnail_paint(&browser->thumbnails, gui->painter, map, section, name, rect);
    }
}

static void run_groups(Browser *browser, Gui *gui, Rect rect)
{
    static const char *const names[BROWSE_GROUP_COUNT] = {
        "All",    "In this level", "Your own", "Walls and floors", "Doors", "Windows",
        "Decals", "Skies",         "Monsters", "Pickups",          "Props", "Lights"};
    BrowserGroup chosen = browser->group;
    for (int step = gui_take(gui, BUTTON_PAGE_DOWN) - gui_take(gui, BUTTON_PAGE_UP); step != 0;) {
        chosen = (BrowserGroup)(((int)chosen + step + BROWSE_GROUP_COUNT) % BROWSE_GROUP_COUNT);
        step = browser->items.groups >> chosen & 1 ? 0 : step;
    }
    for (BrowserGroup group = 0; group < BROWSE_GROUP_COUNT; group++) {
        const GuiButton button = {.label = names[group], .on = group == browser->group};
        if (browser->items.groups >> group & 1 && gui_button(gui, gui_cut_top(&rect, GUI_ROW + 4), button)) {
            chosen = group;
        }
    }
    if (chosen != browser->group) {
        browser->group = chosen;
        find_shown(browser, "");
    }
}

static void paint_item(Browser *browser, const EditState *state, Gui *gui, int index, Rect tile)
{
    const bool current = index == browser->cursor;
    const char *name = browser->shown.items[index].name;
    if (current) {
        gui_plate(gui, tile, color_mix(INK_STONE, INK_BRASS, 0.2F), INK_GOLD);
    }
    const Rect picture = {rect_centre(tile).x - PICTURE_SIZE / 2, tile.y + GUI_GAP, PICTURE_SIZE,
                          PICTURE_SIZE};
    paint_rect(gui->painter, picture, color_mix(INK_STONE, INK_FAINT, 0.25F));
    browser_paint_picture(browser, state, gui, browser->section, name,
                          browser->section == SECTION_THINGS ? rect_inset(picture, 4, 4) : picture);
    const TextStyle style = text_plain(NAME_TYPE, current ? INK_GOLD : INK_PARCHMENT, ALIGN_CENTRE);
    paint_label(gui->painter, gui->theme, (Vec2){rect_centre(tile).x, tile.y + tile.height - 14},
                text_within(style, tile.width - 4), path_name(name));
}

static void move_cursor(Browser *browser, Gui *gui, int columns, float view_height)
{
    const int moved = gui_take(gui, BUTTON_RIGHT) - gui_take(gui, BUTTON_LEFT) +
                      columns * (gui_take(gui, BUTTON_DOWN) - gui_take(gui, BUTTON_UP));
    if (browser->cursor + moved >= 0) {
        browser->cursor = clamp_int(browser->cursor + moved, 0, max_int(browser->shown.count - 1, 0));
    }
    if (moved != 0 || browser->shows_cursor) {
        const int row = browser->cursor / columns;
        gui_scroll_show(&browser->scroll, (float)row * TILE_HEIGHT, TILE_HEIGHT, view_height);
    }
    browser->shows_cursor = false;
}

/* Whether the item at the cursor was chosen. */
static bool run_grid(Browser *browser, const EditState *state, Gui *gui, Rect rect)
{
    const int count = browser->shown.count, columns = max_int((int)(rect.width / LEAST_TILE_WIDTH), 1);
    const int rows = (count + columns - 1) / columns;
    move_cursor(browser, gui, columns, rect.height);
    bool chosen = count > 0 && (gui_take(gui, BUTTON_ENTER) || gui_take(gui, BUTTON_KEYPAD_ENTER));
    const Rect grid = gui_scroll_begin(gui, &browser->scroll, rect, (float)rows * TILE_HEIGHT);
    const float width = grid.width / (float)columns;
    for (int i = 0; i < count; i++) {
        const int row = i / columns;
        const Rect tile = {grid.x + (float)(i % columns) * width, grid.y + (float)row * TILE_HEIGHT, width,
                           TILE_HEIGHT};
        chosen |= gui_clicked(gui, tile);
        if (gui_clicked(gui, tile) || (gui_hovers(gui, tile) && vec2_length(gui->input.motion) > 0)) {
            browser->cursor = i;
        }
        if (tile.y + tile.height > rect.y && tile.y < rect.y + rect.height) {
            paint_item(browser, state, gui, i, tile);
        }
    }
    gui_scroll_end(gui, &browser->scroll);
    if (count == 0) {
        gui_label(gui, rect,
                  browser->search.text.size ? "Nothing matches."
                                            : "Drop a PNG, JPEG or BMP on the window to use it.",
                  INK_MUTED, ALIGN_CENTRE);
    }
    return chosen;
}

static void show_foot(const Browser *browser, Gui *gui, Rect *room)
{
    static const Prompt prompts[] = {
        {"Enter", "Choose"}, {"PgUp/PgDn", "Group"}, {"Tab", "Textures or things"}};
    paint_prompts(gui->painter, gui->theme, rect_centre(gui_cut_bottom(room, GUI_ROW)), ALIGN_CENTRE, prompts,
                  COUNT_OF(prompts) - (browser->owner != 0));
    Rect line = gui_cut_bottom(room, GUI_ROW);
    if (browser->cursor < browser->shown.count) {
        const BrowserItem *item = &browser->shown.items[browser->cursor];
        gui_cut_left(&line, gui_label(gui, line, item->name, INK_GOLD, ALIGN_LEFT) + GUI_GAP);
        gui_label(gui, line, item->about, INK_PARCHMENT, ALIGN_LEFT);
    }
}

static void run_dialog(Browser *browser, EditState *state, Gui *gui)
{
    const bool things = browser->section == SECTION_THINGS;
    Rect room = gui_dialog_begin(gui, things ? "Things" : "Textures", DIALOG_WIDTH, DIALOG_HEIGHT);
    Rect bar = gui_cut_top(&room, GUI_ROW + 4);
    gui_cut_top(&room, 0);
    show_foot(browser, gui, &room);
    run_groups(browser, gui, gui_cut_left(&room, GROUPS_WIDTH));
    const bool chosen = run_grid(browser, state, gui, room);

    const GuiButton close = {.label = "Close", .key = "Esc"};
    const GuiButton other = {.label = things ? "Textures" : "Things", .key = "Tab"};
    const bool closed = gui_button(gui, gui_cut_right(&bar, gui_button_width(gui, close)), close) ||
                        gui_take(gui, BUTTON_ESCAPE);
    const bool turned =
        !browser->owner && (gui_button(gui, gui_cut_right(&bar, 130), other) || gui_take(gui, BUTTON_TAB));
    const char *hint = things ? "Type to search"
                              : "Type to search, or a colour such as #a04020, or drop an image on the window";
    if (gui_search(gui, bar, &browser->search, hint)) {
        browser->group = BROWSE_ALL;
        find_shown(browser, "");
    } else if (chosen) {
        pick(browser, state, browser->section, browser->shown.items[browser->cursor].name);
    } else if (turned) {
        browser_open(browser, state, things ? SECTION_TEXTURES : SECTION_THINGS);
    }
    browser->open &= !closed;
    gui_dialog_end(gui);
}

void browser_run(Browser *browser, EditState *state, Gui *gui)
{
    if (browser->open) {
        run_dialog(browser, state, gui);
    }
    browser->thumbnails.pixels_read = 0;
}
