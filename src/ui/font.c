#include "clusters.h"
#include "painter_internal.h"

#include <string.h>

#define HALO_COLOR 0xFF07040EU

#define ELLIPSIS "\u2026"

static float cluster_width(const TextStyle *style, const Cluster *cluster)
{
    return cluster->count > 0 ? (cluster->advance + style->tracking) * style->size : 0;
}

/* Moves the cursor past one letter and its accents. */
static float advance(const Font *font, const TextStyle *style, const char **cursor)
{
    const Cluster cluster = cluster_next(font, cursor, style->capitals);
    return cluster_width(style, &cluster);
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
        const float width = run.width + advance(font, style, &next);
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
        const Cluster cluster =
            cluster_next(font, cursor < run.end ? &cursor : &(const char *){ELLIPSIS}, style->capitals);
        for (int i = 0; i < cluster.count; i++) {
            const Vec2 offset = vec2_scale(cluster.glyphs[i].offset, style->size);
            const int phases = painter_pixel(painter, (pen.x + offset.x) * GLYPH_PHASES);
            const int phase = (phases % GLYPH_PHASES + GLYPH_PHASES) % GLYPH_PHASES;
            const Glyph *glyph = font_glyph(font, cluster.glyphs[i].id, em_pixels, phase);
            paint_glyph(painter, glyph, (phases - phase) / GLYPH_PHASES,
                        baseline + painter_pixel(painter, offset.y), pass, ink);
        }
        pen.x += cluster_width(style, &cluster);
    }
}

static void paint_run(Painter *painter, Font *font, Vec2 at, const TextStyle *style, TextRun run)
{
    const Vec2 pen = {at.x - run.width * (float)style->align / 2,
                      at.y + style->size * (CAPITAL_HEIGHT / ATLAS_EM) / 2};
    if (style->halo) {
        paint_pass(painter, font, pen, style, run, PASS_HALO);
    }
    paint_pass(painter, font, pen, style, run, PASS_LETTER);
}

float paint_text(Painter *painter, Font *font, Vec2 at, const TextStyle *style, const char *text)
{
    TextRun run = run_within(font, style, text, style->max_width > 0 ? style->max_width : INFINITY);
    if (!ends_line(run.end)) {
        const float ellipsis = advance(font, style, &(const char *){ELLIPSIS});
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
        run.width -= advance(font, style, &cursor);
    }
    run.end = space;
    return run;
}

static const char *after_line(TextRun run)
{
    const char *next = run.end + strspn(run.end, " ");
    return next + (*next == '\n');
}

const char *font_next_line(const Font *font, const TextStyle *style, const char *text, float width)
{
    return after_line(break_at_space(font, style, run_within(font, style, text, width)));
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
        text = after_line(run);
    }
    return height;
}
