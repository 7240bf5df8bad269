#include "gloamgate/ui/hud.h"

#include "gloamgate/base/text.h"

#include <stdio.h>
#include <string.h>

#define NOTE_SECONDS 3.5F
#define TITLE_SECONDS 4.0F
#define MESSAGE_LEAST_SECONDS 3.0F
#define LETTERS_READ_A_SECOND 16.0F
#define DAMAGE_SECONDS 1.2F
#define HIT_SECONDS 0.18F
#define FADE_SECONDS 0.5F
#define FLASH_FADE_RATE 0.9F
#define FLASH_LIMIT 0.45F
#define BOSS_TRAIL_RATE 0.2F

#define MARGIN 30.0F
#define ICON_SIZE 46.0F
#define FIGURE_SIZE 44.0F
#define METER_WIDTH 76.0F
#define LOW_SHARE 0.25F
#define BACKING color_faded(INK_NIGHT, 0.42F)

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

void hud_damage(Hud *hud, float bearing)
{
    HudDamage *oldest = &hud->damages[0];
    for (int i = 1; i < HUD_DAMAGES; i++) {
        oldest = hud->damages[i].seconds_left < oldest->seconds_left ? &hud->damages[i] : oldest;
    }
    *oldest = (HudDamage){bearing, DAMAGE_SECONDS};
}

void hud_hit(Hud *hud)
{
    hud->hit_seconds_left = HIT_SECONDS;
}

void hud_flash(Hud *hud, Color color, float strength)
{
    hud->flash = color_mix(hud->flash, color, strength / max_float(strength + hud->flash_strength, 1e-3F));
    hud->flash_strength = min_float(hud->flash_strength + strength, FLASH_LIMIT);
}

Color hud_wash(const Hud *hud, float dim)
{
    const float cover = lerp(dim, 1, hud->flash_strength);
    return cover > 0 ? color_faded(color_mix(INK_NIGHT, hud->flash, hud->flash_strength / cover), cover) : 0;
}

void hud_advance(Hud *hud, float boss_health, float seconds, float turn)
{
    for (int i = 0; i < HUD_NOTES; i++) {
        hud->notes[i].seconds_left = approach(hud->notes[i].seconds_left, 0, seconds);
    }
    for (int i = 0; i < HUD_DAMAGES; i++) {
        hud->damages[i].seconds_left = approach(hud->damages[i].seconds_left, 0, seconds);
        hud->damages[i].bearing = angle_wrap(hud->damages[i].bearing - turn);
    }
    hud->message_seconds_left = approach(hud->message_seconds_left, 0, seconds);
    hud->title_seconds_left = approach(hud->title_seconds_left, 0, seconds);
    hud->hit_seconds_left = approach(hud->hit_seconds_left, 0, seconds);
    hud->flash_strength = approach(hud->flash_strength, 0, seconds * FLASH_FADE_RATE);
    hud->boss_trail = max_float(boss_health, hud->boss_trail - seconds * BOSS_TRAIL_RATE);
}

static float fading(float seconds_left)
{
    return clamp_float(seconds_left / FADE_SECONDS, 0, 1);
}

typedef struct Meter {
    Art art;
    int amount, full;
    Color color;
    bool low;
} Meter;

/* The icon is at the outer end; `inwards` is 1 on the left of the screen and -1 on the right. */
static void draw_meter(Painter *painter, Theme *theme, Vec2 corner, float inwards, Meter meter)
{
    const Vec2 icon = {corner.x + inwards * ICON_SIZE / 2, corner.y - ICON_SIZE / 2};
    const Vec2 figure = {corner.x + inwards * (ICON_SIZE + 10), icon.y - 6};
    const Color ink = meter.low ? INK_EMBER : meter.amount > meter.full ? INK_VERDIGRIS : INK_PARCHMENT;
    char digits[16];
    snprintf(digits, sizeof digits, "%d", max_int(meter.amount, 0));
    const float width = ICON_SIZE + METER_WIDTH + 10;
    paint_rounded(
        painter,
        rect_around((Vec2){corner.x + inwards * (width / 2 + 2), icon.y}, width + 22, ICON_SIZE + 16), 10,
        BACKING);
    paint_picture(painter, &theme->art[meter.art], rect_around(icon, ICON_SIZE, ICON_SIZE));
    paint_label(painter, theme, figure,
                text_haloed(text_plain(FIGURE_SIZE, ink, inwards > 0 ? ALIGN_LEFT : ALIGN_RIGHT)), digits);
    paint_gauge(painter,
                rect_around((Vec2){figure.x + inwards * METER_WIDTH / 2, corner.y - 3}, METER_WIDTH, 4),
                (float)meter.amount / (float)max_int(meter.full, 1), meter.color);
}

static void draw_body(const HudStatus *status, Painter *painter, Theme *theme, Vec2 corner)
{
    const bool weak = (float)status->health <= (float)status->full_health * LOW_SHARE;
    draw_meter(painter, theme, corner, 1,
               (Meter){ART_HEALTH, status->health, status->full_health, INK_EMBER, weak});
    if (status->armour > 0) {
        draw_meter(painter, theme, (Vec2){corner.x + ICON_SIZE + METER_WIDTH + 40, corner.y}, 1,
                   (Meter){ART_ARMOUR, status->armour, status->full_armour, INK_VERDIGRIS, false});
    }
    Rect place = {corner.x, corner.y - 2 * ICON_SIZE - 14, ICON_SIZE, ICON_SIZE};
    for (int key = KEY_BRASS; key < KEY_COUNT; key++) {
        if (status->keys >> key & 1) {
            paint_picture(painter, &theme->art[theme_key_art((Key)key)], place);
            place.x += ICON_SIZE;
        }
    }
}

static void draw_arms(const HudStatus *status, Painter *painter, Theme *theme, Vec2 corner)
{
    if (status->ammo_art) {
        const bool empty = !(status->loaded_weapons >> status->weapon_slot & 1);
        draw_meter(painter, theme, corner, -1,
                   (Meter){status->ammo_art, status->ammo, status->full_ammo, INK_BRASS, empty});
    }
    Vec2 at = {corner.x - 10, corner.y - ICON_SIZE - 30};
    for (int slot = 9; slot >= 1; slot--) {
        if (status->weapons >> slot & 1) {
            const bool held = slot == status->weapon_slot;
            const Color ink = held                                 ? INK_GOLD
                              : status->loaded_weapons >> slot & 1 ? INK_PARCHMENT
                                                                   : INK_FAINT;
            paint_label(painter, theme, at, text_haloed(text_plain(TYPE_SMALL, ink, ALIGN_CENTRE)),
                        (char[]){(char)('0' + slot), '\0'});
            paint_rect(painter, rect_around((Vec2){at.x, at.y + 12}, 14, 2), held ? INK_GOLD : 0);
            at.x -= 22;
        }
    }
    if (status->weapon) {
        paint_label(painter, theme, (Vec2){corner.x, at.y - 26},
                    text_within(text_haloed(text_spaced(TYPE_SMALL - 1, INK_GOLD, ALIGN_RIGHT)), 300),
                    status->weapon);
    }
}

static void draw_ticks(Painter *painter, Vec2 centre, float first_angle, float from, float to, Color color)
{
    for (int quarter = 0; quarter < 4; quarter++) {
        const Vec2 direction = vec2_from_angle(first_angle + 90 * (float)quarter);
        const Vec2 inner = vec2_along(centre, direction, from), outer = vec2_along(centre, direction, to);
        paint_line(painter, inner, outer, 3.4F, color_faded(INK_NIGHT, (float)color_alpha(color) / 600));
        paint_line(painter, inner, outer, 1.5F, color);
    }
}

static void draw_sights(const Hud *hud, const HudStatus *status, Painter *painter, Vec2 centre)
{
    if (status->crosshair) {
        draw_ticks(painter, centre, 0, 5.5F, 9.5F, color_faded(INK_PARCHMENT, 0.9F));
        paint_disc(painter, centre, 1.1F, INK_GOLD);
    }
    if (status->crosshair && hud->hit_seconds_left > 0) {
        draw_ticks(painter, centre, 45, 9, 15,
                   color_faded(INK_EMBER, 2 * hud->hit_seconds_left / HIT_SECONDS));
    }
    for (int i = 0; i < HUD_DAMAGES; i++) {
        const HudDamage *wound = &hud->damages[i];
        if (wound->seconds_left > 0) {
            paint_crescent(painter, centre, 130, 11, status->facing + wound->bearing - 90, 24,
                           color_faded(0xD8FF3A28U, fading(wound->seconds_left)));
        }
    }
}

static void draw_hint(const HudStatus *status, Painter *painter, Theme *theme, Vec2 at)
{
    if (status->missing_key) {
        const TextStyle style =
            text_haloed(text_plain(TYPE_BODY - 1, theme_key_color(status->missing_key), ALIGN_LEFT));
        char text[32];
        snprintf(text, sizeof text, "Needs the %s key", key_name(status->missing_key));
        const float left = at.x - (font_width(theme->font, &style, text) + ICON_SIZE) / 2;
        paint_picture(painter, &theme->art[theme_key_art(status->missing_key)],
                      (Rect){left - 4, at.y - ICON_SIZE / 2, ICON_SIZE, ICON_SIZE});
        paint_label(painter, theme, (Vec2){left + ICON_SIZE, at.y}, style, text);
    } else if (status->hint.meaning) {
        paint_prompts(painter, theme, at, ALIGN_CENTRE, &status->hint, 1);
    }
}

static void draw_notes(const Hud *hud, Painter *painter, Theme *theme, Vec2 at, float width)
{
    for (int i = 0; i < HUD_NOTES; i++) {
        const HudNote *note = &hud->notes[i];
        if (note->seconds_left <= 0) {
            continue;
        }
        const TextStyle style = text_haloed(
            text_plain(TYPE_SMALL + 1, color_faded(note->color, fading(note->seconds_left)), ALIGN_LEFT));
        const float end = at.x + paint_label(painter, theme, at, text_within(style, width), note->text);
        if (note->repeats > 1) {
            char times[16];
            snprintf(times, sizeof times, " \u00D7%d", note->repeats);
            paint_label(painter, theme, (Vec2){end, at.y}, style, times);
        }
        at.y += 27;
    }
}

static void draw_boss(const Hud *hud, const HudStatus *status, Painter *painter, Theme *theme, Vec2 at)
{
    const Rect bar = rect_around((Vec2){at.x, at.y + 26}, 480, 9);
    paint_label(painter, theme, at,
                text_within(text_haloed(text_spaced(TYPE_SMALL + 1, INK_GOLD, ALIGN_CENTRE)), bar.width),
                status->boss);
    paint_gauge(painter, bar, hud->boss_trail, INK_GOLD);
    paint_fade(painter, (Rect){bar.x, bar.y, bar.width * clamp_float(status->boss_health, 0, 1), bar.height},
               0xFFE8503CU, 0xFF8C1C28U, true);
    paint_outline(painter, rect_inset(bar, -2.5F, -2.5F), 1, INK_BRASS);
    paint_diamond(painter, (Vec2){bar.x - 8, rect_centre(bar).y}, 9, INK_BRASS);
    paint_diamond(painter, (Vec2){bar.x + bar.width + 8, rect_centre(bar).y}, 9, INK_BRASS);
}

/* Returns the height that it took. */
static float draw_title(const Hud *hud, Painter *painter, Theme *theme, Vec2 at)
{
    if (hud->title_seconds_left <= 0) {
        return 0;
    }
    painter->opacity = fading(hud->title_seconds_left / 2) * fading(TITLE_SECONDS - hud->title_seconds_left);
    paint_label(
        painter, theme, at,
        text_within(text_haloed(text_spaced(TYPE_TITLE, INK_GOLD, ALIGN_CENTRE)), LAYOUT_WIDTH - 2 * MARGIN),
        hud->title);
    paint_rule(painter, theme, (Vec2){at.x, at.y + 34}, 360);
    painter->opacity = 1;
    return 72;
}

static void draw_message(const Hud *hud, Painter *painter, Theme *theme, Vec2 at)
{
    if (hud->message_seconds_left <= 0) {
        return;
    }
    const TextStyle style = text_haloed(text_plain(TYPE_BODY, INK_PARCHMENT, ALIGN_CENTRE));
    const float width = min_float(font_width(theme->font, &style, hud->message) + 1, 720);
    Rect rect = {at.x - 360, at.y - 10, 720, 0};
    rect.height = paint_paragraph(NULL, theme->font, rect, &style, hud->message);
    painter->opacity = fading(hud->message_seconds_left);
    paint_band(painter, rect_around(rect_centre(rect), width + 200, rect.height + 14),
               color_faded(INK_NIGHT, 0.55F));
    paint_paragraph(painter, theme->font, rect, &style, hud->message);
    painter->opacity = 1;
}

void hud_draw(const Hud *hud, const HudStatus *status, Painter *painter, Theme *theme)
{
    const Rect area = rect_inset(theme_safe_area(painter_bounds(painter)), MARGIN, MARGIN - 4);
    const Vec2 centre = rect_centre(area);
    draw_body(status, painter, theme, (Vec2){area.x, area.y + area.height});
    draw_arms(status, painter, theme, (Vec2){area.x + area.width, area.y + area.height});
    draw_sights(hud, status, painter, centre);
    draw_hint(status, painter, theme, (Vec2){centre.x, centre.y + 64});
    draw_notes(hud, painter, theme, (Vec2){area.x, area.y + 8},
               status->boss ? area.width / 2 - 290 : area.width * 0.7F);
    if (status->boss) {
        draw_boss(hud, status, painter, theme, (Vec2){centre.x, area.y + 10});
    }
    const Vec2 heading = {centre.x, area.y + 120};
    draw_message(hud, painter, theme,
                 (Vec2){heading.x, heading.y + draw_title(hud, painter, theme, heading)});
}
