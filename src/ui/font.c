#include "gloamgate/base/text.h"
#include "glyphs.h"
#include "painter_internal.h"

#include <string.h>

#define CAPITAL_HEIGHT 0.69F /* ems */
#define HALO_COLOR 0xFF07040EU

enum { STAND_IN = 127, FIRST_MARK = 128, FIRST_LATIN_1 = 160, ELLIPSIS = 0x2026 };

/* What the atlas holds from FIRST_MARK on: arrows, dashes, the ellipsis, the bullet and curly quotes. */
static const uint32_t marks[] = {0x2190,   0x2191, 0x2192, 0x2193, 0x2013, 0x2014,
                                 ELLIPSIS, 0x2022, 0x2018, 0x2019, 0x201C, 0x201D};

static int cell_for(uint32_t code, bool capitals)
{
    if (capitals && ((code >= 'a' && code <= 'z') || (code >= 0xE0 && code <= 0xFE && code != 0xF7))) {
        code -= 'a' - 'A';
    }
    if ((code >= ' ' && code < STAND_IN) || (code >= FIRST_LATIN_1 && code <= 0xFF)) {
        return (int)code - ATLAS_FIRST_CODE;
    }
    for (int i = 0; i < COUNT_OF(marks); i++) {
        if (marks[i] == code) {
            return FIRST_MARK + i - ATLAS_FIRST_CODE;
        }
    }
    return (code == '\t' ? ' ' : STAND_IN) - ATLAS_FIRST_CODE;
}

static float advance(const Font *font, const TextStyle *style, uint32_t code)
{
    return (font->advances[cell_for(code, style->capitals)] / ATLAS_EM + style->tracking) * style->size;
}

/* Some of one line of text. */
typedef struct TextRun {
    const char *start, *end;
    float width;
    bool cut; /* an ellipsis follows, and is counted in the width */
} TextRun;

static bool ends_line(const char *text)
{
    return *text == '\0' || *text == '\n';
}

/* As much as fits, and at least one character. */
static TextRun run_within(const Font *font, const TextStyle *style, const char *text, float room)
{
    TextRun run = {text, text, -style->tracking * style->size, false};
    while (!ends_line(run.end)) {
        const char *next = run.end;
        const float width = run.width + advance(font, style, utf8_next(&next));
        if (width > room && run.end > text) {
            break;
        }
        run.end = next;
        run.width = width;
    }
    run.width = max_float(run.width, 0);
    return run;
}

float font_width(const Font *font, const TextStyle *style, const char *text)
{
    return run_within(font, style, text, INFINITY).width;
}

typedef enum GlyphPass { PASS_LETTER, PASS_HALO } GlyphPass;

static void paint_glyph(Painter *painter, const Glyph *glyph, int pen, int baseline, GlyphPass pass,
                        Color ink)
{
    const int left = pen + glyph->left, top = baseline + glyph->top;
    const PixelBox box =
        painter_touch(painter, (PixelBox){left, top, left + glyph->width, top + glyph->height});
    for (int y = box.top; y < box.bottom; y++) {
        const uint8_t *coverage = glyph->coverage + ((int)pass * glyph->height + y - top) * glyph->width;
        pixels_stencil(image_row(painter->image, y) + box.left, coverage + box.left - left, ink,
                       box.right - box.left);
    }
}

static void paint_pass(Painter *painter, Font *font, Vec2 pen, const TextStyle *style, TextRun run,
                       GlyphPass pass)
{
    const Color halo = color_faded(HALO_COLOR, (float)color_alpha(style->color) / 255);
    const Color ink = painter_ink(painter, pass == PASS_HALO ? halo : style->color);
    const int baseline = painter_pixel(painter, pen.y);
    const float em_pixels = style->size * painter->scale;
    if (!ink || (float)baseline + em_pixels < (float)painter->clip.top ||
        (float)baseline - 2 * em_pixels > (float)painter->clip.bottom) {
        return;
    }
    for (const char *cursor = run.start; cursor < run.end || run.cut;) {
        run.cut = run.cut && cursor < run.end;
        const uint32_t code = cursor < run.end ? utf8_next(&cursor) : ELLIPSIS;
        const int phases = painter_pixel(painter, pen.x * GLYPH_PHASES);
        const int phase = (phases % GLYPH_PHASES + GLYPH_PHASES) % GLYPH_PHASES;
        const Glyph *glyph = font_glyph(font, cell_for(code, style->capitals), em_pixels, phase);
        paint_glyph(painter, glyph, (phases - phase) / GLYPH_PHASES, baseline, pass, ink);
        pen.x += advance(font, style, code);
    }
}

static void paint_run(Painter *painter, Font *font, Vec2 at, const TextStyle *style, TextRun run)
{
    const Vec2 pen = {at.x - run.width * (float)style->align / 2, at.y + style->size * CAPITAL_HEIGHT / 2};
    if (style->halo) {
        paint_pass(painter, font, pen, style, run, PASS_HALO);
    }
    paint_pass(painter, font, pen, style, run, PASS_LETTER);
}

float paint_text(Painter *painter, Font *font, Vec2 at, const TextStyle *style, const char *text)
{
    TextRun run = run_within(font, style, text, style->max_width > 0 ? style->max_width : INFINITY);
    if (!ends_line(run.end)) {
        const float ellipsis = advance(font, style, ELLIPSIS);
        run = run_within(font, style, text, style->max_width - ellipsis);
        run.width += ellipsis;
        run.cut = true;
    }
    paint_run(painter, font, at, style, run);
    return run.width;
}

/* Gives back the last word of a line that is too long, unless it is the only one. */
static TextRun break_at_space(const Font *font, const TextStyle *style, TextRun run)
{
    const char *space = run.end;
    while (space > run.start && *space != ' ') {
        space--;
    }
    if (ends_line(run.end) || space == run.start) {
        return run;
    }
    for (const char *cursor = space; cursor < run.end;) {
        run.width -= advance(font, style, utf8_next(&cursor));
    }
    run.end = space;
    return run;
}

float paint_paragraph(Painter *painter, Font *font, Rect rect, const TextStyle *style, const char *text)
{
    const float line_height = style->size * LINE_SPACING;
    float height = 0;
    while (*text) {
        const TextRun run = break_at_space(font, style, run_within(font, style, text, rect.width));
        if (painter) {
            const Vec2 at = {rect.x + rect.width * (float)style->align / 2,
                             rect.y + height + line_height / 2};
            paint_run(painter, font, at, style, run);
        }
        height += line_height;
        text = run.end + strspn(run.end, " ");
        text += *text == '\n';
    }
    return height;
}
