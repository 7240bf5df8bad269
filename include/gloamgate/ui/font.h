/* Text that is sharp at any size, from a signed-distance atlas. Glyphs are kept at the sizes in use, in
 * memory that is set aside once. The atlas holds Latin-1 and a few marks. Other characters come from a
 * fallback font, or else show as a stand-in. */
#ifndef GLOAMGATE_UI_FONT_H
#define GLOAMGATE_UI_FONT_H

#include "gloamgate/ui/fallback_font.h"
#include "gloamgate/ui/painter.h"

typedef struct Font Font;

typedef enum Align { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef struct TextStyle {
    float size; /* of the em, in the painter's units */
    Color color;
    Align align;
    float tracking;  /* extra space between letters, in ems */
    float max_width; /* longer text is cut short with an ellipsis; 0 for no limit */
    bool capitals;
    bool halo; /* a soft dark edge, for text over a picture */
} TextStyle;

/* `atlas` is assets/ui/font.png, and is not kept; `metrics_path` names font.json. NULL, with an error added,
 * if they will not do. Free it with font_free, which accepts NULL. */
Font *font_make(const Image *atlas, const char *metrics_path, const Files *files, Diagnostics *diagnostics);
void font_free(Font *font);

/* The font takes it over, and frees it. Call this once, before any text is drawn. */
void font_set_fallback(Font *font, FallbackFont *fallback);

/* False if a font with this fallback shows the stand-in for it. */
bool font_can_draw(FallbackFont *fallback, uint32_t code);

/* Of the first line, whatever `max_width` is. */
float font_width(const Font *font, const TextStyle *style, const char *text);

/* Draws the first line, with its capitals centred on at.y, and returns its width. */
float paint_text(Painter *painter, Font *font, Vec2 at, const TextStyle *style, const char *text);

/* Draws text from the top of `rect` down, broken at line ends and to the rect's width, and returns the height
 * that it takes. With no painter it only measures. */
float paint_paragraph(Painter *painter, Font *font, Rect rect, const TextStyle *style, const char *text);

/* Where the second line of that paragraph would start. */
const char *font_next_line(const Font *font, const TextStyle *style, const char *text, float width);

/* From one line of a paragraph to the next, in ems. */
#define LINE_SPACING 1.4F

#endif
