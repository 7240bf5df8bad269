#include "gloamgate/ui/theme.h"

#define WIDEST_ASPECT 2.0F
#define PANEL_BORDER 32.0F
#define CAP_HEIGHT 28.0F
#define CAP_PADDING 9.0F
#define CAP_GAP 9.0F
#define PROMPT_GAP 28.0F

enum { PANEL_SOURCE_BORDER = 48 };

void theme_free(Theme *theme)
{
    font_free(theme->font);
    theme->font = NULL;
    for (int art = 0; art < ART_COUNT; art++) {
        picture_free(&theme->art[art]);
    }
}

float theme_scale(int width, int height, float zoom)
{
    const float usual = min_float((float)width / LAYOUT_WIDTH, (float)height / LAYOUT_HEIGHT);
    const float largest =
        min_float((float)width / SMALLEST_LAYOUT_WIDTH, (float)height / SMALLEST_LAYOUT_HEIGHT);
    return min_float(usual * zoom, largest);
}

Rect theme_safe_area(Rect window)
{
    return rect_around(rect_centre(window), min_float(window.width, window.height * WIDEST_ASPECT),
                       window.height);
}

Art theme_key_art(Key key)
{
    static const Art arts[KEY_COUNT] = {ART_NONE, ART_BRASS_KEY, ART_SILVER_KEY, ART_GLASS_KEY};
    return arts[key];
}

Color theme_key_color(Key key)
{
    static const Color colors[KEY_COUNT] = {INK_PARCHMENT, 0xFFFFBE3CU, 0xFFD4E0F5U, 0xFFC08CFFU};
    return colors[key];
}

TextStyle text_plain(float size, Color color, Align align)
{
    return (TextStyle){.size = size, .color = color, .align = align};
}

TextStyle text_spaced(float size, Color color, Align align)
{
    return (TextStyle){.size = size, .color = color, .align = align, .tracking = 0.1F, .capitals = true};
}

TextStyle text_haloed(TextStyle style)
{
    style.halo = true;
    return style;
}

TextStyle text_within(TextStyle style, float max_width)
{
    style.max_width = max_width;
    return style;
}

float paint_label(Painter *painter, Theme *theme, Vec2 at, TextStyle style, const char *text)
{
    return paint_text(painter, theme->font, at, &style, text);
}

Color theme_end_color(EndSign sign)
{
    return sign == END_SIGN_RING ? 0xFFFFA820U : 0xFF38B4FFU;
}

static void trace_end_sign(Painter *painter, EndSign sign, Vec2 centre, float radius, float thickness,
                           Color color)
{
    if (sign == END_SIGN_RING) {
        paint_ring(painter, centre, radius, thickness, color);
    }
    for (int quarter = 0; sign == END_SIGN_DIAMOND && quarter < 4; quarter++) {
        const Vec2 corner = vec2_scale(vec2_from_angle(90 * (float)quarter), radius * 1.25F);
        paint_line(painter, vec2_add(centre, corner), vec2_add(centre, vec2_right(corner)), thickness, color);
    }
}

void paint_end_sign(Painter *painter, EndSign sign, Vec2 centre, float radius, float thickness, Color color)
{
    trace_end_sign(painter, sign, centre, radius, thickness * 2.4F, INK_NIGHT);
    trace_end_sign(painter, sign, centre, radius, thickness, color);
}

void paint_panel(Painter *painter, Theme *theme, Rect rect)
{
    if (theme->art[ART_PANEL].source.pixels) {
        paint_nine_slice(painter, &theme->art[ART_PANEL], rect, PANEL_SOURCE_BORDER, PANEL_BORDER);
    } else {
        paint_plate(painter, rect, INK_BRASS);
    }
}

void paint_rule(Painter *painter, Theme *theme, Vec2 centre, float width)
{
    paint_picture(painter, &theme->art[ART_RULE], rect_around(centre, width, width));
}

void paint_band(Painter *painter, Rect rect, Color color)
{
    const float edge = rect.width / 4, inner_right = rect.x + rect.width - edge;
    const Color clear = color_faded(color, 0);
    paint_fade(painter, (Rect){rect.x, rect.y, edge, rect.height}, clear, color, false);
    paint_rect(painter, (Rect){rect.x + edge, rect.y, inner_right - (rect.x + edge), rect.height}, color);
    paint_fade(painter, (Rect){inner_right, rect.y, edge, rect.height}, color, clear, false);
}

void paint_plate(Painter *painter, Rect rect, Color edge)
{
    paint_rect(painter, rect, color_faded(INK_NIGHT, 0.88F));
    paint_outline(painter, rect, 1, color_faded(edge, 0.7F));
}

void paint_backing(Painter *painter, Rect rect)
{
    paint_rounded(painter, rect, 8, BACKING_COLOR);
}

void paint_roundel(Painter *painter, Theme *theme, Vec2 at, float radius, Color color, const char *text)
{
    const float least_size = 7;
    const float size = radius * (text && text[0] && text[1] ? 1.2F : 1.45F);
    paint_disc(painter, at, radius + 1.5F, INK_NIGHT);
    paint_disc(painter, at, radius, color);
    if (text && size >= least_size) {
        paint_label(painter, theme, at, text_plain(size, INK_NIGHT, ALIGN_CENTRE), text);
    }
}

void paint_fault(Painter *painter, Theme *theme, Vec2 at, float ring, float radius, Color color,
                 const char *text)
{
    paint_ring(painter, at, ring, 6, INK_NIGHT);
    paint_ring(painter, at, ring, 3, color);
    paint_roundel(painter, theme, vec2_along(at, (Vec2){-0.8F, -0.8F}, ring), radius, color, text);
}

void paint_gauge(Painter *painter, Rect rect, float fraction, Color color)
{
    paint_rect(painter, rect_inset(rect, -1.5F, -1.5F), color_faded(INK_NIGHT, 0.7F));
    rect.width *= clamp_float(fraction, 0, 1);
    paint_fade(painter, rect, color_mix(color, COLOR_WHITE, 0.2F), color_mix(color, INK_NIGHT, 0.25F), true);
}

static Rect lay_prompts(Painter *painter, Theme *theme, Vec2 start, const Prompt *prompts, int count)
{
    const TextStyle key = text_plain(TYPE_SMALL - 1, INK_GOLD, ALIGN_CENTRE);
    const TextStyle meaning = text_haloed(text_plain(TYPE_SMALL + 1, INK_PARCHMENT, ALIGN_LEFT));
    float x = start.x;
    for (int i = 0; i < count; i++) {
        const float width =
            max_float(font_width(theme->font, &key, prompts[i].key) + 2 * CAP_PADDING, CAP_HEIGHT);
        const Rect cap = {x + (i > 0 ? PROMPT_GAP : 0), start.y - CAP_HEIGHT / 2, width, CAP_HEIGHT};
        x = cap.x + width + CAP_GAP;
        if (painter) {
            const float line = max_float(roundf(1.2F * painter->scale), 1) / painter->scale;
            paint_rounded(painter, cap, 6, color_mix(INK_BRASS, INK_STONE, 0.35F));
            paint_rounded(painter, rect_inset(cap, line, line), 6 - line,
                          color_mix(INK_STONE, INK_NIGHT, 0.5F));
            paint_label(painter, theme, rect_centre(cap), key, prompts[i].key);
            paint_label(painter, theme, (Vec2){x, start.y}, meaning, prompts[i].meaning);
        }
        x += font_width(theme->font, &meaning, prompts[i].meaning);
    }
    return (Rect){start.x, start.y - CAP_HEIGHT / 2, x - start.x, CAP_HEIGHT};
}

Rect paint_prompts(Painter *painter, Theme *theme, Vec2 at, Align align, const Prompt *prompts, int count)
{
    at.x -= lay_prompts(NULL, theme, at, prompts, count).width * (float)align / 2;
    return lay_prompts(painter, theme, at, prompts, count);
}
