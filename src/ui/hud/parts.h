/* The HUD is drawn in parts, each at its own zoom. */
#ifndef GLOAMGATE_UI_HUD_PARTS_H
#define GLOAMGATE_UI_HUD_PARTS_H

#include "gloamgate/ui/hud.h"

#define TITLE_SECONDS 4.0F
#define HIT_SECONDS 0.22F
#define FADE_SECONDS 0.5F
#define TIMER_WARNING_SECONDS 3.0F
#define ICON_SIZE 46.0F
#define METER_HEIGHT 62.0F

/* Where the meters end, in pixels, so that text at another zoom can keep clear of them. */
typedef struct MeterEdges {
    float boss_left, boss_bottom; /* the window's right and top, without a boss */
} MeterEdges;

static inline float fading(float seconds_left)
{
    return clamp_float(seconds_left / FADE_SECONDS, 0, 1);
}

MeterEdges hud_draw_meters(const Hud *hud, const HudStatus *status, Painter *painter, Theme *theme);
void hud_draw_text(const Hud *hud, const HudStatus *status, MeterEdges edges, Painter *painter, Theme *theme);

#endif
