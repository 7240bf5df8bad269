#include "gloamgate/game/settings.h"

#include "backup.h"
#include "gloamgate/platform/file.h"

#include <string.h>

enum { SETTINGS_SIZE_LIMIT = 1 << 20 };

static const char *const crosshair_color_names[] = {"white", "yellow", "green", "cyan", "red", NULL};

static const Field settings_fields[] = {
    FIELD(Settings, version, FIELD_INT, .low = 1, .high = SETTINGS_VERSION),
    FIELD(Settings, fullscreen, FIELD_BOOL),
    FIELD(Settings, window_width, FIELD_INT, .low = 1, .high = 16384),
    FIELD(Settings, window_height, FIELD_INT, .low = 1, .high = 16384),
    FIELD(Settings, render_scale, FIELD_INT, .high = 100),
    FIELD(Settings, vsync, FIELD_BOOL),
    FIELD(Settings, frame_cap, FIELD_INT, .high = 1000),
    FIELD(Settings, field_of_view, FIELD_INT, .low = 60, .high = 120),
    FIELD(Settings, brightness, FIELD_INT, .low = 50, .high = 200),
    FIELD(Settings, bob_strength, FIELD_INT, .high = 100),
    FIELD(Settings, shake_strength, FIELD_INT, .high = 100),
    FIELD(Settings, flash_strength, FIELD_INT, .high = 100),
    FIELD(Settings, game_speed, FIELD_INT, .low = 50, .high = 150),
    FIELD(Settings, hud_scale, FIELD_INT, .low = 70, .high = 150),
    FIELD(Settings, text_scale, FIELD_INT, .low = 80, .high = 150),
    FIELD(Settings, crosshair_scale, FIELD_INT, .low = 50, .high = 300),
    FIELD(Settings, crosshair_color, FIELD_NAME, .names = crosshair_color_names),
    FIELD(Settings, crosshair, FIELD_BOOL),
    FIELD(Settings, hints, FIELD_BOOL),
    FIELD(Settings, captions, FIELD_BOOL),
    FIELD(Settings, all_ammo, FIELD_BOOL),
    FIELD(Settings, map_turns, FIELD_BOOL),
    FIELD(Settings, rewind, FIELD_BOOL),
    FIELD(Settings, volume, FIELD_INT, .high = 100),
    FIELD(Settings, effects_volume, FIELD_INT, .high = 100),
    FIELD(Settings, music_volume, FIELD_INT, .high = 100),
    FIELD(Settings, mouse_speed, FIELD_INT, .low = 5, .high = 400),
    FIELD(Settings, stick_speed, FIELD_INT, .low = 25, .high = 250),
    FIELD(Settings, mouse_vertical_speed, FIELD_INT, .high = 200),
    FIELD(Settings, stick_vertical_speed, FIELD_INT, .high = 200),
    FIELD(Settings, invert_mouse, FIELD_BOOL),
    FIELD(Settings, invert_stick, FIELD_BOOL),
    FIELD(Settings, always_run, FIELD_BOOL),
};
const FieldTable settings_table = FIELD_TABLE(settings_fields);

typedef struct SettingsFile {
    Settings settings;       /* first, so that its fields' offsets hold here too */
    int bob, shake, flashes; /* switches over the three strengths; FIELD_UNSET if absent */
    const Json *bindings;
} SettingsFile;

static const Field file_fields[] = {
    FIELD(SettingsFile, bob, FIELD_BOOL),
    FIELD(SettingsFile, shake, FIELD_BOOL),
    FIELD(SettingsFile, flashes, FIELD_BOOL),
    FIELD(SettingsFile, bindings, FIELD_JSON),
};

Settings settings_default(void)
{
    return (Settings){.version = SETTINGS_VERSION,
                      .fullscreen = true,
                      .window_width = 1280,
                      .window_height = 720,
                      .vsync = true,
                      .field_of_view = 90,
                      .brightness = 100,
                      .bob_strength = 100,
                      .shake_strength = 100,
                      .flash_strength = 100,
                      .game_speed = 100,
                      .hud_scale = 100,
                      .text_scale = 100,
                      .crosshair_scale = 100,
                      .crosshair_color = CROSSHAIR_GREEN, /* the monsters are white and magenta */
                      .crosshair = true,
                      .hints = true,
                      .all_ammo = true,
                      .rewind = true,
                      .volume = 80,
                      .effects_volume = 100,
                      .music_volume = 60,
                      .mouse_speed = 100,
                      .stick_speed = 100,
                      .mouse_vertical_speed = 100,
                      .stick_vertical_speed = 100,
                      .always_run = true,
                      .bindings = bindings_default()};
}

static void read_binding(Bindings *bindings, const JsonFile *file, const Json *member)
{
    const Control control = control_from_name(member->string);
    if (control == CONTROL_COUNT) {
        json_error(file, member, "there is no control called \"%s\"", member->string);
        return;
    }
    if (!cJSON_IsArray(member) || json_count(member) != BINDING_COLUMNS) {
        json_error(file, member,
                   "a control takes a list of two keys and a gamepad button; \"\" stands for none");
        return;
    }
    int column = 0;
    JSON_EACH(item, member) {
        const char *name = json_text(item);
        const Button button = name ? button_from_name(name) : BUTTON_NONE;
        if (!name || (name[0] && (!button || button_is_on_pad(button) != (column == BINDING_PAD)))) {
            json_error(file, item, "this is not the name of a %s",
                       column == BINDING_PAD ? "gamepad button" : "key or a mouse button");
        }
        bindings_set(bindings, control, (BindingColumn)column++, button);
    }
}

static int switched_strength(int switch_value, int strength)
{
    return switch_value == FIELD_UNSET ? strength : !switch_value ? 0 : strength > 0 ? strength : 100;
}

static void read_settings(Settings *settings, const JsonFile *file)
{
    Field fields[COUNT_OF(settings_fields) + COUNT_OF(file_fields)];
    memcpy(fields, settings_fields, sizeof settings_fields);
    memcpy(fields + settings_table.count, file_fields, sizeof file_fields);
    SettingsFile read = {*settings, FIELD_UNSET, FIELD_UNSET, FIELD_UNSET, NULL};
    fields_read(&(FieldReader){.file = file}, &(FieldTable)FIELD_TABLE(fields), file->root, &read);
    *settings = read.settings;
    settings->bob_strength = switched_strength(read.bob, settings->bob_strength);
    settings->shake_strength = switched_strength(read.shake, settings->shake_strength);
    settings->flash_strength = switched_strength(read.flashes, settings->flash_strength);
    if (read.bindings && !cJSON_IsObject(read.bindings)) {
        json_error(file, read.bindings, "\"bindings\" must be an object, not %s",
                   json_kind_name(read.bindings));
        return;
    }
    JSON_EACH(member, read.bindings) {
        read_binding(&settings->bindings, file, member);
    }
}

bool settings_parse(Settings *settings, const char *path, const char *text, size_t size,
                    Diagnostics *diagnostics)
{
    const int errors_before = diagnostics->errors;
    Settings read = settings_default();
    read.always_run = false;
    JsonFile file;
    if (json_parse(&file, path, text, size, diagnostics)) {
        read_settings(&read, &file);
    }
    json_close(&file);
    const bool sound = diagnostics->errors == errors_before;
    *settings = sound ? read : settings_default();
    return sound;
}

bool settings_load(Settings *settings, const char *path, Diagnostics *diagnostics)
{
    *settings = settings_default();
    if (!file_exists(path)) {
        return true;
    }
    Bytes bytes = {0};
    const bool sound = file_read(path, SETTINGS_SIZE_LIMIT, &bytes, diagnostics) &&
                       settings_parse(settings, path, bytes.data, bytes.size, diagnostics);
    free(bytes.data);
    if (!sound) {
        backup_unreadable(path, diagnostics);
    }
    return sound;
}

bool settings_save(const Settings *settings, const char *path, Diagnostics *diagnostics)
{
    Json *root = fields_write(NULL, &settings_table, settings, NULL, json_add_object(NULL, NULL));
    const SettingsFile switches = {.bob = settings->bob_strength > 0,
                                   .shake = settings->shake_strength > 0,
                                   .flashes = settings->flash_strength > 0};
    fields_write(NULL, &(FieldTable)FIELD_TABLE(file_fields), &switches, NULL, root);
    Json *bindings = json_add_object(root, "bindings");
    for (int control = 0; control < CONTROL_COUNT; control++) {
        Json *buttons = json_add_list(bindings, control_name((Control)control));
        for (int column = 0; column < BINDING_COLUMNS; column++) {
            json_add_text(buttons, NULL, button_name(settings->bindings.buttons[control][column]).text);
        }
    }
    Text text = {0};
    json_print(&text, root, NULL);
    const bool written = file_replace(path, text.data, text.size, diagnostics);
    text_free(&text);
    json_free(root);
    return written;
}
