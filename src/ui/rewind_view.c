#include "gloamgate/ui/rewind_view.h"

#include <stdio.h>

#define BAND_SHARE 0.16F
#define PLATE_WIDTH 380.0F
#define PLATE_HEIGHT 96.0F
#define PADDING 22.0F

void rewind_view_draw(float seconds_back, float share_left, const char *advice, Painter *painter,
                      Theme *theme)
{
    const float band = painter->height * BAND_SHARE;
    const Color clear = color_faded(INK_NIGHT, 0);
    paint_fade(painter, (Rect){0, 0, painter->width, band}, INK_NIGHT, clear, true);
    paint_fade(painter, (Rect){0, painter->height - band, painter->width, band}, clear, INK_NIGHT, true);

    const Rect plate = {(painter->width - PLATE_WIDTH) / 2, 20, PLATE_WIDTH, PLATE_HEIGHT};
    const Rect inside = rect_inset(plate, PADDING, 0);
    const float y = plate.y + 25;
    char back[32];
    snprintf(back, sizeof back, "%.1f s", (double)seconds_back);
    paint_plate(painter, plate, INK_BRASS);
    for (int arrow = 0; arrow < 2; arrow++) {
        paint_pointer(painter, (Vec2){inside.x + 10 + 16 * (float)arrow, y}, (Vec2){-1, 0}, 11, INK_GOLD);
    }
    paint_label(painter, theme, (Vec2){inside.x + 48, y}, text_spaced(TYPE_BODY, INK_GOLD, ALIGN_LEFT),
                share_left > 0 ? "Rewind" : "No further");
    paint_label(painter, theme, (Vec2){inside.x + inside.width, y},
                text_plain(TYPE_BODY, INK_PARCHMENT, ALIGN_RIGHT), back);
    const Rect gauge = {inside.x, plate.y + 46, inside.width, 8};
    paint_gauge(painter, gauge, share_left, INK_BRASS);
    paint_outline(painter, rect_inset(gauge, -2.5F, -2.5F), 1, color_faded(INK_BRASS, 0.6F));
    paint_label(painter, theme, (Vec2){rect_centre(plate).x, plate.y + 76},
                text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_CENTRE), advice);
}
