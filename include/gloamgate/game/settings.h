/* The player's options, and the JSON file that keeps them. */
#ifndef GLOAMGATE_GAME_SETTINGS_H
#define GLOAMGATE_GAME_SETTINGS_H

#include "gloamgate/base/fields.h"
#include "gloamgate/game/bindings.h"

enum { SETTINGS_VERSION = 1 };

typedef enum CrosshairColor {
    CROSSHAIR_WHITE,
    CROSSHAIR_YELLOW,
    CROSSHAIR_GREEN,
    CROSSHAIR_CYAN,
    CROSSHAIR_RED,
    CROSSHAIR_COLOR_COUNT
} CrosshairColor;

typedef struct Settings {
    int version;
    bool fullscreen;
    int window_width, window_height;
    int render_scale; /* per cent of the window; 0 is automatic */
    bool vsync;
    int frame_cap;     /* 0 is the display's own rate */
    int field_of_view; /* degrees across a 16:9 picture */
    int brightness;    /* per cent, as are the strengths, scales, volumes and speeds */
    int bob_strength, shake_strength, flash_strength;
    int game_speed;
    int hud_scale, text_scale, crosshair_scale;
    CrosshairColor crosshair_color;
    bool crosshair, hints, captions, all_ammo, map_turns, rewind;
    int volume, effects_volume, music_volume;
    int mouse_speed, stick_speed;
    int mouse_vertical_speed, stick_vertical_speed; /* of the two above */
    bool invert_mouse, invert_stick, always_run;
    Bindings bindings;
} Settings;

/* Every member but the bindings, with its range. */
extern const FieldTable settings_table;

Settings settings_default(void);

static inline float per_cent_share(int per_cent)
{
    return (float)per_cent / 100;
}

/* What the text leaves out is the default, except that `always_run` is then off. A default button that the
 * text gives to another control stays with that one. False, and all defaults, if anything in it is wrong. */
bool settings_parse(Settings *settings, const char *path, const char *text, size_t size,
                    Diagnostics *diagnostics);

/* No file gives the defaults. So does a damaged one, which is kept under another name; then the result is
 * false and the last message says where it went. */
bool settings_load(Settings *settings, const char *path, Diagnostics *diagnostics);
bool settings_save(const Settings *settings, const char *path, Diagnostics *diagnostics);

#endif
