/* What is shown over the play. The Hud holds the things that come and fade; a HudStatus says how things
 * stand. */
#ifndef GLOAMGATE_UI_HUD_H
#define GLOAMGATE_UI_HUD_H

#include "gloamgate/map/thing_kinds.h"
#include "gloamgate/ui/theme.h"

enum { HUD_NOTES = 4, HUD_DAMAGES = 4, HUD_CAPTIONS = 4, HUD_MESSAGE_SIZE = 1280 };

/* A bearing is in degrees to the right of where the player faces. This one is for what has no direction. */
#define NO_BEARING NAN

typedef struct HudNote {
    char text[320];
    Color color;
    int repeats;
    float seconds_left;
} HudNote;

typedef struct HudDamage {
    float bearing;
    float seconds_left;
    bool warded;
} HudDamage;

typedef struct HudCaption {
    char text[128];
    float bearing;
    int priority;
    float seconds_left;
} HudCaption;

/* Zero is a clear HUD. */
typedef struct Hud {
    HudNote notes[HUD_NOTES]; /* the newest last */
    HudDamage damages[HUD_DAMAGES];
    HudCaption captions[HUD_CAPTIONS]; /* each keeps its line for as long as it shows */
    char message[HUD_MESSAGE_SIZE];
    float message_seconds_left;
    char title[256];
    float title_seconds_left;
    float hit_seconds_left;
    float boss_trail; /* the boss's health as it was a moment ago */
    Color flash;
    float flash_strength;
} Hud;

typedef struct HudAmmo {
    int amount, full;
    bool listed; /* beside the meter of the weapon in hand */
} HudAmmo;

/* Of a power-up. It is not shown unless there is time left. */
typedef struct HudTimer {
    float seconds_left, seconds;
} HudTimer;

typedef struct HudStatus {
    int health, full_health;
    int armour, full_armour;
    HudAmmo ammo[AMMO_COUNT];
    Ammo ammo_in_use;
    const char *weapon;
    int weapons, loaded_weapons; /* bit 1 << slot for each one owned, and each that can fire */
    int weapon_slot;
    int keys; /* bit 1 << Key */
    HudTimer timers[POWER_COUNT];
    bool crosshair;
    EndSign spark;   /* the end that a spark would open now */
    float facing;    /* where on the screen the player faces: degrees clockwise from straight up */
    Prompt hint;     /* no hint if `meaning` is NULL */
    Key missing_key; /* shown in place of the hint */
    const char *boss;
    float boss_health; /* 0..1 */
    bool boss_warded;
    float boss_open_seconds;        /* until a broken ward is back; 0 for a boss that has none */
    int boss_lamps_lit, boss_lamps; /* that its ward depends on */
    bool arena;
    int wave, score;
    bool practice; /* the score will not be recorded */
} HudStatus;

/* The player's choices. A zoom of 1 is the usual size. */
typedef struct HudLook {
    float meter_zoom, text_zoom, crosshair_zoom;
    Color crosshair_color;
} HudLook;

/* A short line in the corner. The same one twice running is counted instead. */
void hud_note(Hud *hud, Color color, const char *text);

/* A line or two to be read, kept up for as long as that takes. */
void hud_message(Hud *hud, const char *text);
void hud_title(Hud *hud, const char *text);
/* `warded` damage is what a power-up has mostly kept off. */
void hud_damage(Hud *hud, float bearing, bool warded);
void hud_hit(Hud *hud);

/* The same sound from the same side renews its line. With no line free, it takes that of the sound with the
 * lowest priority, unless its own is lower still. */
void hud_caption(Hud *hud, const char *text, float bearing, int priority);

/* Tints the picture's edges for a moment. */
void hud_flash(Hud *hud, Color color, float strength);

/* `turn` is how far the player has turned to the right, so that bearings go on pointing at their causes. */
void hud_advance(Hud *hud, float boss_health, float seconds, float turn);

/* The HUD has its own zooms, and leaves the painter's scale as it was. */
void hud_draw(const Hud *hud, const HudStatus *status, const HudLook *look, Painter *painter, Theme *theme);

/* What lies along the picture's edges, under all else: `flash_share` of the flash, and a sign of each
 * power-up. */
void hud_draw_edges(const Hud *hud, const HudStatus *status, float flash_share, Painter *painter);

/* The crosshair, and one meter, at their sizes in play. */
void hud_draw_crosshair(const HudLook *look, Painter *painter, Vec2 centre);
void hud_draw_sample(const HudLook *look, Painter *painter, Theme *theme, Vec2 top_right);

/* How much of the window's foot the meters take, in the painter's units. */
float hud_meters_height(const HudLook *look, const Painter *painter);

#endif
