#include "clusters.h"

#include "fallback_glyphs.h"
#include "gloamgate/base/text.h"
#include "letters.h"

#define ACCENT_GAP 2.2F /* atlas pixels */

enum { STAND_IN = 127, FIRST_EXTRA = 128, FIRST_LATIN_1 = 160, NOT_IN_ATLAS = 0 };
enum { DOTLESS_I = 0x131, DOTLESS_J = 0x237, HORN = 0x31B, OGONEK = 0x328, CYRILLIC_I = 0x456 };

/* What the atlas holds from FIRST_EXTRA on: arrows, dashes, the ellipsis, the bullet and curly quotes. */
static const uint32_t extras[] = {0x2190, 0x2191, 0x2192, 0x2193, 0x2013, 0x2014,   0x2026,
                                  0x2022, 0x2018, 0x2019, 0x201C, 0x201D, DOTLESS_I};

static GlyphId atlas_glyph(uint32_t code)
{
    if ((code >= ' ' && code < STAND_IN) || (code >= FIRST_LATIN_1 && code < ATLAS_END_CODE)) {
        return code;
    }
    for (int i = 0; i < COUNT_OF(extras); i++) {
        if (extras[i] == code) {
            return (GlyphId)(FIRST_EXTRA + i);
        }
    }
    return code == '\t' ? ' ' : NOT_IN_ATLAS;
}

static GlyphId glyph_for(FallbackFont *fallback, uint32_t code)
{
    const GlyphId own = atlas_glyph(code);
    return own != NOT_IN_ATLAS ? own : fallback_font_has(fallback, code) ? code : STAND_IN;
}

bool font_can_draw(FallbackFont *fallback, uint32_t code)
{
    return code == '\n' || letter_is_invisible(code) || glyph_for(fallback, code) != STAND_IN;
}

/* The accent at the cursor, which moves past it; or 0. One that no font has is left to get the stand-in. */
static uint32_t take_accent(FallbackFont *fallback, const char **cursor)
{
    const char *next = *cursor;
    const uint32_t code = utf8_next(&next);
    if (!letter_is_accent(code) || letter_is_invisible(code) || !fallback_font_has(fallback, code)) {
        return 0;
    }
    *cursor = next;
    return code;
}

static bool sits_above(GlyphMetrics accent)
{
    return accent.bottom < -SMALL_LETTER_HEIGHT * 0.8F;
}

/* `body` is the letter with its accents so far, and grows by this one. In atlas pixels. */
static Vec2 place_accent(uint32_t code, GlyphMetrics accent, GlyphMetrics *body)
{
    Vec2 offset = {(body->left + body->right - accent.left - accent.right) / 2, 0};
    if (code == HORN) {
        return (Vec2){body->right - (accent.left + accent.right) / 2 - 1, body->top + SMALL_LETTER_HEIGHT};
    }
    if (code == OGONEK) {
        offset.x = body->right - accent.right - 1;
    } else if (sits_above(accent)) {
        offset.y = body->top - ACCENT_GAP - accent.bottom;
        body->top = accent.top + offset.y;
    } else if (accent.top > 0) {
        offset.y = body->bottom + ACCENT_GAP - accent.top;
        body->bottom = accent.bottom + offset.y;
    }
    return offset;
}

/* An accent above takes the place of the dot. */
static uint32_t without_dot(FallbackFont *fallback, uint32_t code, const char *accents)
{
    const uint32_t dotless = code == 'i' || code == CYRILLIC_I ? DOTLESS_I : code == 'j' ? DOTLESS_J : code;
    for (uint32_t accent; dotless != code && (accent = take_accent(fallback, &accents)) != 0;) {
        if (sits_above(fallback_font_metrics(fallback, accent)) && font_can_draw(fallback, dotless)) {
            return dotless;
        }
    }
    return code;
}

Cluster cluster_next(const Font *font, const char **cursor, bool capitals)
{
    FallbackFont *fallback = font->fallback;
    uint32_t code = utf8_next(cursor);
    if (letter_is_invisible(code)) {
        return (Cluster){0};
    }
    const uint32_t capital = capitals ? letter_capital(code) : code;
    code = without_dot(fallback, font_can_draw(fallback, capital) ? capital : code, *cursor);
    const GlyphId letter = glyph_for(fallback, code);
    GlyphMetrics body = font_metrics(font, letter);
    Cluster cluster = {.glyphs = {{.id = letter}}, .count = 1, .advance = body.advance / ATLAS_EM};
    for (uint32_t accent; (accent = take_accent(fallback, cursor)) != 0;) {
        if (cluster.count < CLUSTER_GLYPH_LIMIT && !(capitals && letter_drops_accent(code, accent))) {
            const Vec2 offset = place_accent(accent, font_metrics(font, accent), &body);
            cluster.glyphs[cluster.count++] = (PlacedGlyph){accent, vec2_scale(offset, 1.0F / ATLAS_EM)};
        }
    }
    return cluster;
}
