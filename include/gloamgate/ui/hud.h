/* What is shown over the play. The Hud holds the things that come and fade; a HudStatus says how things
 * stand. */
#ifndef GLOAMGATE_UI_HUD_H
#define GLOAMGATE_UI_HUD_H

#include "gloamgate/ui/theme.h"

enum { HUD_NOTES = 4, HUD_DAMAGES = 4 };

typedef struct HudNote {
    char text[320];
    Color color;
    int repeats;
    float seconds_left;
} HudNote;

typedef struct HudDamage {
    float bearing; /* degrees to the right of where the player faces */
    float seconds_left;
} HudDamage;

/* Zero is a clear HUD. */
typedef struct Hud {
    HudNote notes[HUD_NOTES]; /* the newest last */
    HudDamage damages[HUD_DAMAGES];
    char message[1280];
    float message_seconds_left;
    char title[256];
    float title_seconds_left;
    float hit_seconds_left;
    float boss_trail; /* the boss's health as it was a moment ago */
    Color flash;
    float flash_strength;
} Hud;

typedef struct HudStatus {
    int health, full_health;
    int armour, full_armour;
    Art ammo_art; /* ART_NONE for a weapon that needs none */
    int ammo, full_ammo;
    const char *weapon;
    int weapons, loaded_weapons; /* bit 1 << slot for each one owned, and each that can fire */
    int weapon_slot;
    int keys; /* bit 1 << Key */
    bool crosshair;
    float facing;    /* where on the screen the player faces: degrees clockwise from straight up */
    Prompt hint;     /* no hint if `meaning` is NULL */
    Key missing_key; /* shown in place of the hint */
    const char *boss;
    float boss_health; /* 0..1 */
} HudStatus;

/* A short line in the corner. The same one twice running is counted instead. */
void hud_note(Hud *hud, Color color, const char *text);

/* A line or two to be read, kept up for as long as that takes. */
void hud_message(Hud *hud, const char *text);
void hud_title(Hud *hud, const char *text);
void hud_damage(Hud *hud, float bearing);
void hud_hit(Hud *hud);

/* Tints the picture for a moment; hud_wash gives the tint of now, over a picture darkened by `dim`. */
void hud_flash(Hud *hud, Color color, float strength);
Color hud_wash(const Hud *hud, float dim);

/* `turn` is how far the player has turned to the right, so that damage goes on pointing at its cause. */
void hud_advance(Hud *hud, float boss_health, float seconds, float turn);
void hud_draw(const Hud *hud, const HudStatus *status, Painter *painter, Theme *theme);

#endif
