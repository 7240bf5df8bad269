/* The options. Each takes effect as it is changed, and is written down when the screen closes. */
#include "display/hud_status.h"
#include "layout.h"
#include "screens.h"

typedef enum Tab { TAB_PICTURE, TAB_COMFORT, TAB_HUD, TAB_SOUND, TAB_AIM, TAB_BUTTONS, TAB_COUNT } Tab;

/* Rows are numbered by their place in `options`, then by Control. */
enum { FIRST_CONTROL = 100, RESET = 200, HEADING, ROWS_SHOWN = 10, CHOICE_LIMIT = 8 };

#define TABS_HEIGHT 54.0F

typedef enum OptionPreview {
    PREVIEW_NONE,
    PREVIEW_PICTURE, /* the panel lets it through */
    PREVIEW_METERS,
    PREVIEW_CROSSHAIR
} OptionPreview;

typedef struct Option {
    Tab tab;
    const char *key; /* in settings_table, which gives its type and range */
    const char *label, *help;
    const char *unit;
    OptionPreview preview;
    int step;                  /* of a slider */
    const char *zero;          /* makes it a choice: what 0, its first, is called */
    int choices[CHOICE_LIMIT]; /* the others */
    const char *const *names;  /* makes it a choice of these, as many as the setting has */
} Option;

static const char *const color_names[CROSSHAIR_COLOR_COUNT] = {"White", "Yellow", "Green", "Cyan", "Red"};

static const Option options[] = {
    {TAB_PICTURE, "fullscreen", "Fullscreen", .help = "Alt+Enter does this at any time."},
    {TAB_PICTURE, "render_scale", "Render scale",
     "Automatic holds the frame rate. From 50% down, pixels are crisp blocks.", "%", .zero = "Automatic",
     .choices = {100, 75, 50, 33, 25, 15}, .preview = PREVIEW_PICTURE},
    {TAB_PICTURE, "vsync", "Vertical sync",
     .help = "Waits for the display, so that the picture does not tear."},
    {TAB_PICTURE, "frame_cap", "Frame cap", "The most frames that are drawn in a second.", " fps",
     .zero = "Display's rate", .choices = {30, 60, 90, 120, 144, 240, 500}},
    {TAB_PICTURE, "field_of_view", "Field of view", "Across a 16:9 picture. A wider window shows more.",
     "\u00B0", .step = 5, .preview = PREVIEW_PICTURE},
    {TAB_PICTURE, "brightness", "Brightness", "At 100% the levels are lit as they were made.", "%",
     .step = 10, .preview = PREVIEW_PICTURE},
    {TAB_COMFORT, "text_scale", "Text size", "Of menus, messages, hints, captions and the map.", "%",
     .step = 10},
    {TAB_COMFORT, "bob_strength", "View bob", "The view and the weapon sway as you walk.", "%", .step = 10},
    {TAB_COMFORT, "shake_strength", "Screen shake", "Shots and explosions jolt the view.", "%", .step = 10},
    {TAB_COMFORT, "flash_strength", "Flashes", "From damage, pickups, shots, explosions and lightning.", "%",
     .step = 10},
    {TAB_COMFORT, "game_speed", "Game speed",
     "Everything slows or quickens alike, and so does the level's clock.", "%", .step = 5},
    {TAB_COMFORT, "map_turns", "Map turns with you", .help = "Otherwise north is up."},
    {TAB_COMFORT, "rewind", "Rewind",
     .help = "Lets you run the last 30 seconds backwards, also after a death."},
    {TAB_HUD, "hud_scale", "HUD size", "Of health, keys, weapons, ammunition and the boss's bar.", "%",
     .step = 10, .preview = PREVIEW_METERS},
    {TAB_HUD, "crosshair", "Crosshair", .help = "It also marks each hit."},
    {TAB_HUD, "crosshair_scale", "Crosshair size", NULL, "%", .step = 25, .preview = PREVIEW_CROSSHAIR},
    {TAB_HUD, "crosshair_color", "Crosshair colour", .names = color_names, .preview = PREVIEW_CROSSHAIR},
    {TAB_HUD, "all_ammo", "All ammunition",
     .help = "Shows every kind that you carry, beside the one in use."},
    {TAB_HUD, "hints", "Hints",
     .help = "Names the button at a door or a switch, and the key that a lock needs."},
    {TAB_SOUND, "volume", "Overall volume", NULL, "%", .step = 5},
    {TAB_SOUND, "effects_volume", "Effects", NULL, "%", .step = 5},
    {TAB_SOUND, "music_volume", "Music", NULL, "%", .step = 5},
    {TAB_SOUND, "captions", "Captions", .help = "Names each sound that matters, with an arrow towards it."},
    {TAB_AIM, "mouse_speed", "Mouse sensitivity", NULL, "%", .step = 5},
    {TAB_AIM, "mouse_vertical_speed", "Mouse, up and down",
     "A share of the sensitivity above. At 0% the mouse only turns.", "%", .step = 5},
    {TAB_AIM, "invert_mouse", "Invert mouse", .help = "Pushing the mouse forward looks down."},
    {TAB_AIM, "stick_speed", "Stick sensitivity", NULL, "%", .step = 5},
    {TAB_AIM, "stick_vertical_speed", "Stick, up and down",
     "A share of the sensitivity above. At 0% the stick only turns.", "%", .step = 5},
    {TAB_AIM, "invert_stick", "Invert stick", .help = "Pushing the stick forward looks down."},
    {TAB_AIM, "always_run", "Always run", .help = "The run button then makes you walk."},
};

static const Field *field_of(const Option *option)
{
    return fields_find(&settings_table, option->key);
}

static int value_of(const Settings *settings, const Option *option)
{
    const Field *field = field_of(option);
    const void *member = (const char *)settings + field->offset;
    return field->type == FIELD_BOOL ? *(const bool *)member : *(const int *)member;
}

static bool is_fullscreen_option(const Option *option)
{
    return field_of(option)->offset == offsetof(Settings, fullscreen);
}

/* A flag on the command line may have overruled the setting. */
static int shown_value(const Screens *screens, const Option *option)
{
    return is_fullscreen_option(option) ? screens->window->state.fullscreen
                                        : value_of(&screens->profile->settings, option);
}

static void set_value(Screens *screens, const Option *option, int value)
{
    const Field *field = field_of(option);
    void *member = (char *)&screens->profile->settings + field->offset;
    if (field->type == FIELD_BOOL) {
        *(bool *)member = value;
    } else {
        *(int *)member = option->names ? value : clamp_int(value, (int)field->low, (int)field->high);
    }
    if (is_fullscreen_option(option)) {
        window_set_fullscreen(screens->window->handle, value);
    }
    screens->profile->settings_changed = true;
}

static int choice_after(const Option *option, int value, int step)
{
    int values[CHOICE_LIMIT + 1] = {0}, count = 1, current = 0;
    for (; count <= CHOICE_LIMIT && option->choices[count - 1]; count++) {
        values[count] = option->choices[count - 1];
        current = values[count] == value ? count : current;
    }
    return values[(current + step + count) % count];
}

static int name_count(const Field *field)
{
    int count = 1;
    while (field->names[count]) {
        count++;
    }
    return count;
}

static void change(Screens *screens, const Option *option, MenuResult result)
{
    const Field *field = field_of(option);
    const int value = shown_value(screens, option);
    if (field->type == FIELD_BOOL) {
        set_value(screens, option, !value);
    } else if (option->names) {
        set_value(screens, option, (value + result.step + name_count(field)) % name_count(field));
    } else if (option->zero) {
        set_value(screens, option, choice_after(option, value, result.step));
    } else if (result.action == ACTION_SLID) {
        const float exact = lerp((float)field->low, (float)field->high, result.fraction);
        set_value(screens, option, (int)(exact / (float)option->step + 0.5F) * option->step);
        if (shown_value(screens, option) != value) {
            audio_cue(screens->audio, "menu_move");
        }
    } else {
        set_value(screens, option, value + result.step * option->step);
    }
}

static void list_option(const Screens *screens, Menu *menu, int id)
{
    const Option *option = &options[id];
    const Field *field = field_of(option);
    const int value = shown_value(screens, option);
    const RowKind kind = field->type == FIELD_BOOL ? ROW_SWITCH : option->step ? ROW_SLIDER : ROW_CHOICE;
    MenuRow *row = menu_add(menu, kind, id, option->label);
    row->help = option->tab == TAB_SOUND && kind == ROW_SLIDER && audio_is_silent(screens->audio)
                    ? "There is no sound to be had on this machine."
                    : option->help;
    row->fraction =
        kind == ROW_SLIDER ? (float)((value - field->low) / (field->high - field->low)) : (float)value;
    if (option->names) {
        menu_row_value(row, 0, "%s", option->names[value]);
    } else if (kind == ROW_CHOICE && value == 0) {
        menu_row_value(row, 0, "%s", option->zero);
    } else if (kind != ROW_SWITCH) {
        menu_row_value(row, 0, "%d%s", value, option->unit);
    }
}

static void list_buttons(const Bindings *bindings, Menu *menu)
{
    static const char *const headings[CONTROL_COUNT] = {[CONTROL_FORWARD] = "Moving",
                                                        [CONTROL_FIRE] = "Fighting",
                                                        [CONTROL_MAP] = "Map",
                                                        [CONTROL_PAUSE] = "Game"};
    static const char *const columns[BINDING_COLUMNS] = {"Key or mouse", "Or", "Gamepad"};
    for (int control = 0; control < CONTROL_COUNT; control++) {
        MenuRow *heading = headings[control] ? menu_add(menu, ROW_HEADING, HEADING, headings[control]) : NULL;
        for (int column = 0; heading && column < BINDING_COLUMNS; column++) {
            menu_row_value(heading, column, "%s", columns[column]);
        }
        MenuRow *row = menu_add(menu, ROW_COLUMNS, FIRST_CONTROL + control, control_label((Control)control));
        for (int column = 0; column < BINDING_COLUMNS; column++) {
            menu_row_value(row, column, "%s", button_label(bindings->buttons[control][column]).text);
        }
    }
}

static Page page_for(Rect window)
{
    return page_make(window, 1000, TABS_HEIGHT + ROWS_SHOWN * menu_row_height(MENU_LIST));
}

static void list(Screens *screens, Menu *menu, Rect window)
{
    static const char *const tabs[TAB_COUNT] = {"Picture", "Comfort", "HUD", "Sound", "Aim", "Buttons"};
    const Page page = page_for(window);
    page_begin(
        screens, &page, menu,
        (Rect){page.body.x, page.body.y + TABS_HEIGHT, page.body.width, page.body.height - TABS_HEIGHT});
    menu->tabs = tabs;
    menu->tab_count = TAB_COUNT;
    for (int id = 0; id < COUNT_OF(options); id++) {
        if ((int)options[id].tab == menu->tab) {
            list_option(screens, menu, id);
        }
    }
    if (menu->tab == TAB_BUTTONS) {
        list_buttons(&screens->profile->settings.bindings, menu);
    }
    menu_add(menu, ROW_BUTTON, RESET, "Reset this page\u2026");
}

static void reset_page(Screens *screens)
{
    const Settings usual = settings_default();
    const int tab = screens_menu(screens)->tab;
    for (int id = 0; id < COUNT_OF(options); id++) {
        if ((int)options[id].tab == tab && !is_fullscreen_option(&options[id])) {
            set_value(screens, &options[id], value_of(&usual, &options[id]));
        }
    }
    if (tab == TAB_BUTTONS) {
        screens->profile->settings.bindings = usual.bindings;
        screens->profile->settings_changed = true;
    }
}

static void act_on_binding(Screens *screens, Control control, MenuAction action)
{
    const BindingColumn column = (BindingColumn)screens_menu(screens)->column;
    if (action == ACTION_ERASED) {
        bindings_set(&screens->profile->settings.bindings, control, column, BUTTON_NONE);
        screens->profile->settings_changed = true;
    } else {
        screens_open(screens, &screen_rebind, &(Rebinding){control, column});
    }
}

static void act(Screens *screens, MenuResult result)
{
    if (result.id >= FIRST_CONTROL && result.id < RESET) {
        act_on_binding(screens, (Control)(result.id - FIRST_CONTROL), result.action);
    } else if (result.action == ACTION_CHOSEN) {
        question_ask(screens, &(Question){"Reset this page?", "Your choices on it go back to the usual ones.",
                                          "Reset", .callback = reset_page});
    } else if (result.action != ACTION_ERASED) {
        change(screens, &options[result.id], result);
    }
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    Page page = page_for(painter_bounds(painter));
    const MenuRow *row = menu_selection(menu);
    const Option *option = row && row->id < COUNT_OF(options) ? &options[row->id] : &(Option){0};
    const HudLook look = hud_look_from(&screens->profile->settings);
    page.see_through = option->preview == PREVIEW_PICTURE;
    page_draw(screens, &page, menu, row && row->id == RESET ? "Reset" : "Change",
              row && row->kind == ROW_COLUMNS ? "Clear" : NULL, painter);
    if (option->preview == PREVIEW_METERS) {
        const Rect control = menu_control_rect(menu, menu->selected);
        hud_draw_sample(&look, painter, screens->theme, (Vec2){control.x - 24, control.y});
    } else if (option->preview == PREVIEW_CROSSHAIR) {
        const Rect control = menu_control_rect(menu, menu->selected);
        hud_draw_crosshair(&look, painter, (Vec2){control.x - 110, rect_centre(control).y});
    }
}

const Screen screen_options = {.name = "Options", .list = list, .act = act, .draw = draw};
