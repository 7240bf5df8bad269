/* What comes and fades. */
#include "gloamgate/base/text.h"
#include "parts.h"

#include <string.h>

#define NOTE_SECONDS 3.5F
#define CAPTION_SECONDS 2.5F
#define SAME_SIDE_DEGREES 50.0F
#define MESSAGE_LEAST_SECONDS 3.0F
#define LETTERS_READ_A_SECOND 16.0F
#define DAMAGE_SECONDS 1.2F
#define FLASH_FADE_RATE 1.2F
#define FLASH_LIMIT 0.6F
#define BOSS_TRAIL_RATE 0.2F

void hud_note(Hud *hud, Color color, const char *text)
{
    HudNote *newest = &hud->notes[HUD_NOTES - 1];
    if (newest->seconds_left <= 0 || strcmp(newest->text, text) != 0) {
        memmove(hud->notes, hud->notes + 1, sizeof hud->notes - sizeof *newest);
        *newest = (HudNote){.color = color};
        text_copy(newest->text, sizeof newest->text, text);
    }
    newest->repeats++;
    newest->seconds_left = NOTE_SECONDS;
}

void hud_message(Hud *hud, const char *text)
{
    text_copy(hud->message, sizeof hud->message, text);
    hud->message_seconds_left =
        MESSAGE_LEAST_SECONDS + (float)utf8_count(hud->message) / LETTERS_READ_A_SECOND;
}

void hud_title(Hud *hud, const char *text)
{
    text_copy(hud->title, sizeof hud->title, text);
    hud->title_seconds_left = text[0] ? TITLE_SECONDS : 0;
}

void hud_damage(Hud *hud, float bearing, bool warded)
{
    HudDamage *oldest = &hud->damages[0];
    for (int i = 1; i < HUD_DAMAGES; i++) {
        oldest = hud->damages[i].seconds_left < oldest->seconds_left ? &hud->damages[i] : oldest;
    }
    *oldest = (HudDamage){bearing, DAMAGE_SECONDS, warded};
}

void hud_hit(Hud *hud)
{
    hud->hit_seconds_left = HIT_SECONDS;
}

static bool is_same_sound(const HudCaption *caption, const HudCaption *other)
{
    if (caption->seconds_left <= 0 || strcmp(caption->text, other->text) != 0) {
        return false;
    }
    return isnan(caption->bearing) || isnan(other->bearing) ||
           fabsf(angle_between(caption->bearing, other->bearing)) < SAME_SIDE_DEGREES;
}

/* Priority comes first; among equals the oldest goes. */
static float caption_weight(const HudCaption *caption)
{
    return caption->seconds_left > 0
               ? (float)caption->priority + caption->seconds_left / (2 * CAPTION_SECONDS)
               : -1;
}

void hud_caption(Hud *hud, const char *text, float bearing, int priority)
{
    HudCaption caption = {.bearing = bearing, .priority = priority, .seconds_left = CAPTION_SECONDS};
    text_copy(caption.text, sizeof caption.text, text);
    HudCaption *least = &hud->captions[0];
    for (int i = 0; i < HUD_CAPTIONS; i++) {
        if (is_same_sound(&hud->captions[i], &caption)) {
            hud->captions[i] = caption;
            return;
        }
        least = caption_weight(&hud->captions[i]) < caption_weight(least) ? &hud->captions[i] : least;
    }
    if (caption_weight(least) < caption_weight(&caption)) {
        *least = caption;
    }
}

void hud_flash(Hud *hud, Color color, float strength)
{
    hud->flash = color_mix(hud->flash, color, strength / max_float(strength + hud->flash_strength, 1e-3F));
    hud->flash_strength = min_float(hud->flash_strength + strength, FLASH_LIMIT);
}

void hud_advance(Hud *hud, float boss_health, float seconds, float turn)
{
    for (int i = 0; i < HUD_NOTES; i++) {
        hud->notes[i].seconds_left = approach(hud->notes[i].seconds_left, 0, seconds);
    }
    for (int i = 0; i < HUD_DAMAGES; i++) {
        hud->damages[i].seconds_left = approach(hud->damages[i].seconds_left, 0, seconds);
        hud->damages[i].bearing -= turn;
    }
    for (int i = 0; i < HUD_CAPTIONS; i++) {
        hud->captions[i].seconds_left = approach(hud->captions[i].seconds_left, 0, seconds);
        hud->captions[i].bearing -= turn;
    }
    hud->message_seconds_left = approach(hud->message_seconds_left, 0, seconds);
    hud->title_seconds_left = approach(hud->title_seconds_left, 0, seconds);
    hud->hit_seconds_left = approach(hud->hit_seconds_left, 0, seconds);
    hud->flash_strength = approach(hud->flash_strength, 0, seconds * FLASH_FADE_RATE);
    hud->boss_trail = max_float(boss_health, hud->boss_trail - seconds * BOSS_TRAIL_RATE);
}
