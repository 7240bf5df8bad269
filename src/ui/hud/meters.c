/* How things stand: health, armour, keys, power-ups, weapons, ammunition and the boss's health. */
#include "parts.h"

#include <stdio.h>

#define MARGIN 20.0F
#define GAP 6.0F
#define PADDING 10.0F
#define METER_WIDTH 156.0F
#define FIGURE_SIZE 44.0F
#define GAUGE_WIDTH 78.0F
#define LOW_SHARE 0.25F
#define SMALL_ICON_SIZE 28.0F
#define AMMO_COLUMN_WIDTH 46.0F
#define SLOT_WIDTH 22.0F
#define WEAPONS_HEIGHT 58.0F
#define TIMER_WIDTH 88.0F
#define SCORE_WIDTH 240.0F
#define BOSS_WIDTH_SHARE 0.4F
#define WARD_LINE_HEIGHT 22.0F

enum { WARD_BARS = 24 };

static const Art ammo_arts[AMMO_COUNT] = {ART_NONE, ART_BULLETS, ART_SHELLS, ART_OIL};

typedef struct Meter {
    Art art;
    int amount, full;
    Color color;
    bool low;
} Meter;

static void draw_number(Painter *painter, Theme *theme, Vec2 at, TextStyle style, int number)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%d", max_int(number, 0));
    paint_label(painter, theme, at, style, digits);
}

/* A frame and a badge, so that the warning does not depend on red. */
static void draw_warning(Painter *painter, Theme *theme, Rect plate, Vec2 badge)
{
    paint_outline(painter, rect_inset(plate, 2, 2), 2, INK_EMBER);
    paint_disc(painter, badge, 12, INK_NIGHT);
    paint_disc(painter, badge, 10, INK_PARCHMENT);
    paint_label(painter, theme, badge, text_plain(TYPE_SMALL + 2, INK_NIGHT, ALIGN_CENTRE), "!");
}

/* The icon is at the outer end; `inwards` is 1 on the left of the screen and -1 on the right. */
static void draw_meter(Painter *painter, Theme *theme, Rect plate, float inwards, Meter meter)
{
    const Vec2 centre = rect_centre(plate);
    const Vec2 icon = {centre.x - inwards * (plate.width / 2 - PADDING - ICON_SIZE / 2), centre.y};
    const Vec2 figure = {icon.x + inwards * (ICON_SIZE / 2 + PADDING), centre.y - 6};
    const Color ink = meter.low ? INK_EMBER : meter.amount > meter.full ? INK_VERDIGRIS : INK_PARCHMENT;
    paint_backing(painter, plate);
    paint_picture(painter, &theme->art[meter.art], rect_around(icon, ICON_SIZE, ICON_SIZE));
    draw_number(painter, theme, figure, text_plain(FIGURE_SIZE, ink, inwards > 0 ? ALIGN_LEFT : ALIGN_RIGHT),
                meter.amount);
    paint_gauge(painter,
                rect_around((Vec2){figure.x + inwards * GAUGE_WIDTH / 2, centre.y + 20}, GAUGE_WIDTH, 4),
                (float)meter.amount / (float)max_int(meter.full, 1), meter.color);
    if (meter.low) {
        draw_warning(painter, theme, plate, (Vec2){icon.x + inwards * 16, icon.y + 13});
    }
}

/* These two stand on `corner`, and return the width that they took. They share one row, so that at any size
 * they stay below the monsters. */
static float draw_keys(int keys, Painter *painter, Theme *theme, Vec2 corner)
{
    const int count = __builtin_popcount((unsigned)keys >> KEY_BRASS);
    if (count == 0) {
        return 0;
    }
    const Rect plate = {corner.x, corner.y - ICON_SIZE - GAP, (float)count * ICON_SIZE + GAP,
                        ICON_SIZE + GAP};
    paint_backing(painter, plate);
    Rect place = {plate.x + GAP / 2, plate.y + GAP / 2, ICON_SIZE, ICON_SIZE};
    for (int key = KEY_BRASS; key < KEY_COUNT; key++) {
        if (keys >> key & 1) {
            paint_picture(painter, &theme->art[theme_key_art((Key)key)], place);
            place.x += ICON_SIZE;
        }
    }
    return plate.width + GAP;
}

static float draw_timer(Power power, const HudTimer *timer, Painter *painter, Theme *theme, Vec2 corner)
{
    static const Art arts[POWER_COUNT] = {ART_QUICKSILVER, ART_AEGIS};
    if (timer->seconds_left <= 0) {
        return 0;
    }
    const Rect plate = {corner.x, corner.y - ICON_SIZE - GAP, TIMER_WIDTH, ICON_SIZE + GAP};
    const Rect inner = rect_inset(plate, PADDING - 2, GAP);
    const bool ending = timer->seconds_left <= TIMER_WARNING_SECONDS;
    paint_backing(painter, plate);
    paint_picture(painter, &theme->art[arts[power]],
                  (Rect){inner.x, inner.y, SMALL_ICON_SIZE, SMALL_ICON_SIZE});
    draw_number(painter, theme, (Vec2){inner.x + inner.width, inner.y + SMALL_ICON_SIZE / 2},
                text_within(text_plain(TYPE_BODY, INK_GOLD, ALIGN_RIGHT), inner.width - SMALL_ICON_SIZE),
                (int)ceilf(timer->seconds_left));
    paint_gauge(painter, (Rect){inner.x, inner.y + inner.height - 6, inner.width, 4},
                timer->seconds_left / timer->seconds, ending ? INK_EMBER : INK_VERDIGRIS);
    if (ending) {
        paint_outline(painter, rect_inset(plate, 2, 2), 2, INK_EMBER);
    }
    return plate.width + GAP;
}

static void draw_body(const HudStatus *status, Painter *painter, Theme *theme, Rect plate)
{
    const bool weak = (float)status->health <= (float)status->full_health * LOW_SHARE;
    draw_meter(painter, theme, plate, 1,
               (Meter){ART_HEALTH, status->health, status->full_health, INK_EMBER, weak});
    Vec2 corner = {plate.x, plate.y - GAP};
    corner.x += draw_keys(status->keys, painter, theme, corner);
    for (int power = 0; power < POWER_COUNT; power++) {
        corner.x += draw_timer((Power)power, &status->timers[power], painter, theme, corner);
    }
    plate.x += plate.width + GAP;
    if (status->armour > 0) {
        draw_meter(painter, theme, plate, 1,
                   (Meter){ART_ARMOUR, status->armour, status->full_armour, INK_VERDIGRIS, false});
    }
}

/* The kind in use is underlined. */
static void draw_all_ammo(const HudStatus *status, Painter *painter, Theme *theme, Vec2 top_right)
{
    float width = 0;
    for (int ammo = 0; ammo < AMMO_COUNT; ammo++) {
        width += status->ammo[ammo].listed ? AMMO_COLUMN_WIDTH : 0;
    }
    if (width == 0) {
        return;
    }
    paint_backing(painter, (Rect){top_right.x - width - PADDING, top_right.y, width + PADDING, METER_HEIGHT});
    float x = top_right.x - width - PADDING / 2 + AMMO_COLUMN_WIDTH / 2;
    for (int ammo = 0; ammo < AMMO_COUNT; ammo++) {
        if (!status->ammo[ammo].listed) {
            continue;
        }
        const bool in_use = ammo == (int)status->ammo_in_use;
        paint_picture(painter, &theme->art[ammo_arts[ammo]],
                      rect_around((Vec2){x, top_right.y + 19}, SMALL_ICON_SIZE, SMALL_ICON_SIZE));
        draw_number(painter, theme, (Vec2){x, top_right.y + 44},
                    text_plain(TYPE_SMALL + 1, in_use ? INK_GOLD : INK_PARCHMENT, ALIGN_CENTRE),
                    status->ammo[ammo].amount);
        paint_rect(painter, rect_around((Vec2){x, top_right.y + 56}, 30, 2), in_use ? INK_GOLD : 0);
        x += AMMO_COLUMN_WIDTH;
    }
}

/* The one in hand is underlined, and one with nothing to fire is struck through. */
static void draw_weapons(const HudStatus *status, Painter *painter, Theme *theme, Vec2 corner)
{
    const TextStyle name = text_within(text_spaced(TYPE_SMALL - 1, INK_GOLD, ALIGN_RIGHT), 260);
    const char *label = status->weapon ? status->weapon : "";
    const float slots_width = SLOT_WIDTH * (float)__builtin_popcount((unsigned)status->weapons);
    const float width =
        max_float(min_float(font_width(theme->font, &name, label), name.max_width), slots_width) +
        2 * PADDING;
    paint_backing(painter, (Rect){corner.x - width, corner.y - WEAPONS_HEIGHT, width, WEAPONS_HEIGHT});
    paint_label(painter, theme, (Vec2){corner.x - PADDING, corner.y - 42}, name, label);
    Vec2 at = {corner.x - PADDING - SLOT_WIDTH / 2 + 3, corner.y - 19};
    for (int slot = WEAPON_SLOT_LIMIT; slot >= 1; slot--) {
        if (!(status->weapons >> slot & 1)) {
            continue;
        }
        const bool held = slot == status->weapon_slot, loaded = status->loaded_weapons >> slot & 1;
        draw_number(painter, theme, at,
                    text_plain(TYPE_SMALL,
                               held     ? INK_GOLD
                               : loaded ? INK_PARCHMENT
                                        : INK_MUTED,
                               ALIGN_CENTRE),
                    slot);
        paint_rect(painter, rect_around((Vec2){at.x, at.y + 12}, 14, 2), held ? INK_GOLD : 0);
        if (!loaded) {
            paint_line(painter, (Vec2){at.x - 7, at.y + 7}, (Vec2){at.x + 7, at.y - 7}, 2, INK_EMBER);
        }
        at.x -= SLOT_WIDTH;
    }
}

static void draw_arms(const HudStatus *status, Painter *painter, Theme *theme, Rect plate)
{
    const float right = plate.x + plate.width;
    if (status->ammo_in_use) {
        const HudAmmo *ammo = &status->ammo[status->ammo_in_use];
        const bool empty = !(status->loaded_weapons >> status->weapon_slot & 1);
        draw_meter(painter, theme, plate, -1,
                   (Meter){ammo_arts[status->ammo_in_use], ammo->amount, ammo->full, INK_BRASS, empty});
    }
    draw_all_ammo(status, painter, theme, (Vec2){status->ammo_in_use ? plate.x - GAP : right, plate.y});
    if (status->weapons) {
        draw_weapons(status, painter, theme, (Vec2){right, plate.y - GAP});
    }
}

/* A ward is told in words, and by bars across the gauge. */
static void draw_ward(const HudStatus *status, Painter *painter, Theme *theme, Rect bar)
{
    char text[64] = "Warded: pass through a portal";
    if (status->boss_lamps_lit < status->boss_lamps) {
        snprintf(text, sizeof text, "Warded: light the lamps, %d of %d", status->boss_lamps_lit,
                 status->boss_lamps);
    } else if (!status->boss_warded) {
        snprintf(text, sizeof text, "Ward broken: %d", (int)ceilf(status->boss_open_seconds));
    }
    paint_label(painter, theme, (Vec2){rect_centre(bar).x, bar.y + bar.height + 18},
                text_plain(TYPE_SMALL, status->boss_warded ? INK_PARCHMENT : INK_GOLD, ALIGN_CENTRE), text);
    for (int i = 0; status->boss_warded && i < WARD_BARS; i++) {
        const float x = bar.x + bar.width * ((float)i + 0.5F) / WARD_BARS;
        paint_line(painter, (Vec2){x - 4, bar.y + bar.height}, (Vec2){x + 4, bar.y}, 3, INK_PARCHMENT);
    }
}

static bool has_ward(const HudStatus *status)
{
    return status->boss_warded || status->boss_open_seconds > 0;
}

static void draw_boss(const Hud *hud, const HudStatus *status, Painter *painter, Theme *theme, Rect plate)
{
    const Rect bar = {plate.x + 28, plate.y + 37, plate.width - 56, 11};
    paint_backing(painter, plate);
    paint_label(painter, theme, (Vec2){rect_centre(plate).x, plate.y + 18},
                text_within(text_spaced(TYPE_SMALL + 1, INK_GOLD, ALIGN_CENTRE), bar.width), status->boss);
    paint_gauge(painter, bar, hud->boss_trail, INK_PARCHMENT);
    paint_fade(painter, (Rect){bar.x, bar.y, bar.width * clamp_float(status->boss_health, 0, 1), bar.height},
               status->boss_warded ? INK_MUTED : 0xFFFF7A60U, status->boss_warded ? INK_FAINT : 0xFFD8382CU,
               true);
    if (has_ward(status)) {
        draw_ward(status, painter, theme, bar);
    }
    paint_outline(painter, rect_inset(bar, -2.5F, -2.5F), 1, INK_BRASS);
    paint_diamond(painter, (Vec2){bar.x - 10, rect_centre(bar).y}, 8, INK_BRASS);
    paint_diamond(painter, (Vec2){bar.x + bar.width + 10, rect_centre(bar).y}, 8, INK_BRASS);
}

static void draw_score(const HudStatus *status, Painter *painter, Theme *theme, Rect plate)
{
    char wave[48] = "Get ready", score[24];
    if (status->wave > 0) {
        snprintf(wave, sizeof wave, "Wave %d%s", status->wave, status->practice ? ", practice" : "");
    }
    snprintf(score, sizeof score, "%d points", status->score);
    paint_backing(painter, plate);
    paint_label(painter, theme, (Vec2){rect_centre(plate).x, plate.y + 17},
                text_spaced(TYPE_SMALL, INK_GOLD, ALIGN_CENTRE), wave);
    paint_label(painter, theme, (Vec2){rect_centre(plate).x, plate.y + 43},
                text_plain(TYPE_BODY + 6, status->practice ? INK_MUTED : INK_PARCHMENT, ALIGN_CENTRE), score);
}

MeterEdges hud_draw_meters(const Hud *hud, const HudStatus *status, Painter *painter, Theme *theme)
{
    const Rect area = rect_inset(theme_safe_area(painter_bounds(painter)), MARGIN, MARGIN);
    const float top = area.y + area.height - METER_HEIGHT;
    draw_body(status, painter, theme, (Rect){area.x, top, METER_WIDTH, METER_HEIGHT});
    draw_arms(status, painter, theme,
              (Rect){area.x + area.width - METER_WIDTH, top, METER_WIDTH, METER_HEIGHT});
    Rect boss = {.x = painter->width};
    if (status->boss) {
        boss = rect_around((Vec2){rect_centre(area).x, area.y + 24},
                           min_float(area.width * BOSS_WIDTH_SHARE, 540), 60);
        boss.height += has_ward(status) ? WARD_LINE_HEIGHT : 0;
        draw_boss(hud, status, painter, theme, boss);
    }
    if (status->arena) {
        const Rect plate = {rect_centre(area).x - SCORE_WIDTH / 2,
                            status->boss ? boss.y + boss.height : area.y - 6, SCORE_WIDTH, METER_HEIGHT};
        draw_score(status, painter, theme, plate);
        boss = (Rect){min_float(boss.x, plate.x), plate.y, plate.width, plate.height};
    }
    return (MeterEdges){boss.x * painter->scale, (boss.y + boss.height) * painter->scale};
}

void hud_draw_sample(const HudLook *look, Painter *painter, Theme *theme, Vec2 top_right)
{
    const float scale = painter->scale;
    theme_zoom(painter, look->meter_zoom);
    const Vec2 corner = vec2_scale(top_right, scale / painter->scale);
    draw_meter(painter, theme, (Rect){corner.x - METER_WIDTH, corner.y, METER_WIDTH, METER_HEIGHT}, 1,
               (Meter){ART_HEALTH, 100, 100, INK_EMBER, false});
    painter_set_scale(painter, scale);
}

float hud_meters_height(const HudLook *look, const Painter *painter)
{
    const float scale = theme_scale(painter->image->width, painter->image->height, look->meter_zoom);
    return (MARGIN + METER_HEIGHT) * scale / painter->scale;
}
