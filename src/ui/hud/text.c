/* What there is to read: notes, the level's title and messages, hints and captions. Each lies on a backing.
 */
#include "parts.h"

#include <stdio.h>

#define MARGIN 20.0F
#define PADDING 10.0F
#define LINE_HEIGHT 30.0F
#define LINE_GAP 2.0F
#define HINT_DROP 66.0F
#define MESSAGE_WIDTH 720.0F
#define CAPTION_WIDTH_SHARE 0.3F
#define CAPTIONS_DROP 34.0F /* leaves the corner to the game's notices */
#define ARROW_WIDTH 26.0F

static float width_within(const Theme *theme, const TextStyle *style, const char *text)
{
    return min_float(font_width(theme->font, style, text), style->max_width);
}

static void draw_hint(const HudStatus *status, Painter *painter, Theme *theme, Vec2 at)
{
    if (status->missing_key) {
        const TextStyle style = text_plain(TYPE_BODY - 1, INK_PARCHMENT, ALIGN_LEFT);
        char text[32];
        snprintf(text, sizeof text, "Needs the %s key", key_name(status->missing_key));
        const Rect plate =
            rect_around(at, font_width(theme->font, &style, text) + ICON_SIZE + 2 * PADDING, ICON_SIZE + 4);
        paint_backing(painter, plate);
        paint_picture(painter, &theme->art[theme_key_art(status->missing_key)],
                      (Rect){plate.x + 4, plate.y + 2, ICON_SIZE, ICON_SIZE});
        paint_label(painter, theme, (Vec2){plate.x + ICON_SIZE + 6, at.y}, style, text);
    } else if (status->hint.meaning) {
        const Rect prompt = paint_prompts(NULL, theme, at, ALIGN_CENTRE, &status->hint, 1);
        paint_backing(painter,
                      (Rect){prompt.x - 6, prompt.y - 6, prompt.width + 6 + PADDING, prompt.height + 12});
        paint_prompts(painter, theme, at, ALIGN_CENTRE, &status->hint, 1);
    }
}

/* Returns where they end. */
static float draw_notes(const Hud *hud, Painter *painter, Theme *theme, Vec2 corner, float width)
{
    for (int i = 0; i < HUD_NOTES; i++) {
        const HudNote *note = &hud->notes[i];
        if (note->seconds_left <= 0) {
            continue;
        }
        char times[16] = "";
        if (note->repeats > 1) {
            snprintf(times, sizeof times, " \u00D7%d", note->repeats);
        }
        const TextStyle style = text_plain(TYPE_SMALL + 1, note->color, ALIGN_LEFT);
        const float rest = font_width(theme->font, &style, times) + 2 * PADDING;
        const TextStyle fitted = text_within(style, width - rest);
        Vec2 at = {corner.x + PADDING, corner.y + LINE_HEIGHT / 2};
        painter->opacity = fading(note->seconds_left);
        paint_backing(painter, (Rect){corner.x, corner.y, width_within(theme, &fitted, note->text) + rest,
                                      LINE_HEIGHT});
        at.x += paint_label(painter, theme, at, fitted, note->text);
        paint_label(painter, theme, at, style, times);
        corner.y += LINE_HEIGHT + LINE_GAP;
    }
    painter->opacity = 1;
    return corner.y;
}

/* Returns the height that it took. */
static float draw_title(const Hud *hud, Painter *painter, Theme *theme, Vec2 top, float width)
{
    if (hud->title_seconds_left <= 0) {
        return 0;
    }
    const TextStyle style = text_within(text_spaced(TYPE_TITLE, INK_GOLD, ALIGN_CENTRE), width - 6 * PADDING);
    const float plate_width = max_float(width_within(theme, &style, hud->title), 300) + 6 * PADDING;
    painter->opacity = fading(hud->title_seconds_left) * fading(TITLE_SECONDS - hud->title_seconds_left);
    paint_backing(painter, (Rect){top.x - plate_width / 2, top.y, plate_width, 74});
    paint_label(painter, theme, (Vec2){top.x, top.y + 28}, style, hud->title);
    paint_rule(painter, theme, (Vec2){top.x, top.y + 58}, 300);
    painter->opacity = 1;
    return 80;
}

static void draw_message(const Hud *hud, Painter *painter, Theme *theme, Vec2 top)
{
    if (hud->message_seconds_left <= 0) {
        return;
    }
    const TextStyle style = text_plain(TYPE_BODY, INK_PARCHMENT, ALIGN_CENTRE);
    Rect rect = {top.x - MESSAGE_WIDTH / 2, top.y + 4, MESSAGE_WIDTH, 0};
    rect.height = paint_paragraph(NULL, theme->font, rect, &style, hud->message);
    const bool one_line = rect.height < 2 * style.size;
    const float width = one_line ? font_width(theme->font, &style, hud->message) : MESSAGE_WIDTH;
    painter->opacity = fading(hud->message_seconds_left);
    paint_backing(painter, rect_around(rect_centre(rect), width + 3 * PADDING, rect.height + 8));
    paint_paragraph(painter, theme->font, rect, &style, hud->message);
    painter->opacity = 1;
}

/* Up is ahead. A sound that has no direction gets a dot. */
static void draw_arrow(Painter *painter, Vec2 at, float bearing)
{
    if (isnan(bearing)) {
        paint_disc(painter, at, 3, INK_GOLD);
        return;
    }
    const Vec2 direction = vec2_from_angle(bearing - 90);
    paint_line(painter, vec2_along(at, direction, -9), at, 3, INK_GOLD);
    paint_pointer(painter, vec2_along(at, direction, 3.5F), direction, 7.5F, INK_GOLD);
}

/* They stack downwards from the corner. Returns where they end. */
static float draw_captions(const Hud *hud, float facing, Painter *painter, Theme *theme, Vec2 corner,
                           float width)
{
    const TextStyle style = text_within(text_plain(TYPE_SMALL + 1, INK_PARCHMENT, ALIGN_RIGHT),
                                        width - ARROW_WIDTH - 2 * PADDING);
    float end = 0;
    for (int i = 0; i < HUD_CAPTIONS; i++) {
        const HudCaption *caption = &hud->captions[i];
        if (caption->seconds_left <= 0) {
            continue;
        }
        const float y = corner.y + (float)i * (LINE_HEIGHT + LINE_GAP) + LINE_HEIGHT / 2;
        const float plate_width = width_within(theme, &style, caption->text) + ARROW_WIDTH + 2 * PADDING;
        painter->opacity = fading(caption->seconds_left);
        paint_backing(painter, (Rect){corner.x - plate_width, y - LINE_HEIGHT / 2, plate_width, LINE_HEIGHT});
        paint_label(painter, theme, (Vec2){corner.x - PADDING - ARROW_WIDTH, y}, style, caption->text);
        draw_arrow(painter, (Vec2){corner.x - ARROW_WIDTH / 2 - 4, y}, facing + caption->bearing);
        end = y + LINE_HEIGHT / 2;
    }
    painter->opacity = 1;
    return end;
}

void hud_draw_text(const Hud *hud, const HudStatus *status, MeterEdges edges, Painter *painter, Theme *theme)
{
    const Rect area = rect_inset(theme_safe_area(painter_bounds(painter)), MARGIN, MARGIN);
    const Vec2 centre = rect_centre(area);
    const float notes_width =
        min_float(edges.boss_left / painter->scale - area.x - PADDING, area.width * 0.7F);
    const float notes_end = draw_notes(hud, painter, theme, (Vec2){area.x, area.y}, notes_width);
    const float captions_end =
        draw_captions(hud, status->facing, painter, theme,
                      (Vec2){area.x + area.width, area.y + CAPTIONS_DROP}, area.width * CAPTION_WIDTH_SHARE);
    const float clear = max_float(max_float(notes_end, captions_end), edges.boss_bottom / painter->scale) + 4;
    Vec2 top = {centre.x, max_float(painter->height / 6, clear)};
    top.y += draw_title(hud, painter, theme, top, area.width);
    draw_message(hud, painter, theme, top);
    draw_hint(status, painter, theme, (Vec2){centre.x, centre.y + HINT_DROP});
}
