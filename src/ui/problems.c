#include "gloamgate/ui/problems.h"

#include "gloamgate/base/path.h"
#include "gloamgate/base/text.h"

#define LINE_HEIGHT (TYPE_SMALL * LINE_SPACING)
#define GAP 10.0F

static void draw_source(const Diagnostic *problem, Rect rect, Color accent, Painter *painter, Theme *theme)
{
    const TextStyle style = text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT);
    const char *marked = problem->source;
    for (int i = 0; i < problem->caret; i++) {
        utf8_next(&marked);
    }
    const float before =
        font_width(theme->font, &style, problem->source) - font_width(theme->font, &style, marked);
    /* A long line is moved left until its mark shows. */
    const Vec2 at = {rect.x + 8 - max_float(before - rect.width * 0.8F, 0), rect_centre(rect).y - 2};
    const PixelBox clip = painter_clip(painter, rect);
    paint_rect(painter, rect, color_faded(INK_STONE, 0.7F));
    paint_label(painter, theme, at, style, problem->source);
    paint_pointer(painter, (Vec2){at.x + before + 4, at.y + 14}, (Vec2){0, -1}, 5.5F, accent);
    painter->clip = clip;
}

static float draw_problem(const Diagnostic *problem, Rect rect, Painter *painter, Theme *theme)
{
    const Color accent = problem->severity == SEVERITY_ERROR ? INK_EMBER : INK_BRASS;
    const TextStyle style = text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_LEFT);
    float y = rect.y;
    if (problem->place.file) {
        char place[320];
        if (problem->place.line > 0) {
            snprintf(place, sizeof place, "%s, line %d, column %d", path_short_name(problem->place.file),
                     problem->place.line, problem->place.column);
        } else {
            text_copy(place, sizeof place, path_short_name(problem->place.file));
        }
        if (painter) {
            paint_label(painter, theme, (Vec2){rect.x, y + LINE_HEIGHT / 2},
                        text_within(text_plain(TYPE_SMALL, accent, ALIGN_LEFT), rect.width), place);
        }
        y += LINE_HEIGHT;
    }
    y += paint_paragraph(painter, theme->font, (Rect){rect.x, y, rect.width, 0}, &style, problem->message);
    if (problem->source) {
        if (painter) {
            draw_source(problem, (Rect){rect.x, y + 2, rect.width, LINE_HEIGHT + 6}, accent, painter, theme);
        }
        y += LINE_HEIGHT + 8;
    }
    return y - rect.y + GAP;
}

float problems_draw(const Diagnostics *problems, Rect rect, Painter *painter, Theme *theme)
{
    const Severity wanted = problems->errors > 0 ? SEVERITY_ERROR : SEVERITY_WARNING;
    int left = problems->errors > 0 ? problems->errors : problems->warnings;
    float height = 0;
    ARRAY_EACH(const Diagnostic, problem, &problems->list) {
        if (problem->severity != wanted) {
            continue;
        }
        const Rect place = {rect.x, rect.y + height, rect.width, 0};
        if (height > 0 && height + draw_problem(problem, place, NULL, theme) > rect.height - LINE_HEIGHT) {
            break;
        }
        height += draw_problem(problem, place, painter, theme);
        left--;
    }
    if (left > 0 && painter) {
        char more[32];
        snprintf(more, sizeof more, "\u2026and %d more", left);
        paint_label(painter, theme, (Vec2){rect.x, rect.y + height + LINE_HEIGHT / 2},
                    text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT), more);
    }
    return height + (left > 0 ? LINE_HEIGHT : 0);
}
