/* The interface's look: its palette, type sizes and pictures, and the ornaments that every screen shares. */
#ifndef GLOAMGATE_UI_THEME_H
#define GLOAMGATE_UI_THEME_H

#include "gloamgate/map/cell_style.h"
#include "gloamgate/ui/font.h"
#include "gloamgate/ui/picture.h"

#define INK_PARCHMENT 0xFFEDE3CFU
#define INK_MUTED 0xFFAAA0BCU
#define INK_FAINT 0xFF6E6484U
#define INK_BRASS 0xFFD2A552U
#define INK_GOLD 0xFFFFDE96U
#define INK_VERDIGRIS 0xFF6CCBB0U
#define INK_EMBER 0xFFFF6A52U
#define INK_WARNING 0xFFFFB43CU
#define INK_ROUTE 0xFFFFF4C2U
#define INK_STONE 0xFF2A2240U
#define INK_NIGHT 0xFF0C0817U

/* How much the level is darkened behind a panel. */
#define PAGE_DIM 0.62F

/* Without zoom, every window is at least this many units each way, and exactly that one way. */
#define LAYOUT_WIDTH 1120.0F
#define LAYOUT_HEIGHT 720.0F

/* No zoom leaves less room than this, and every screen fits in it. */
#define SMALLEST_LAYOUT_WIDTH 850.0F
#define SMALLEST_LAYOUT_HEIGHT 480.0F

/* The smallest can still be read in a window 400 pixels high. */
#define TYPE_SMALL 19.0F
#define TYPE_BODY 23.0F
#define TYPE_LARGE 30.0F
#define TYPE_TITLE 36.0F

typedef enum Art {
    ART_NONE,
    ART_TITLE,
    ART_ENDING,
    ART_STORY, /* whichever the campaign names */
    ART_LOGO,
    ART_CURSOR,
    ART_PANEL,
    ART_RULE,
    ART_HEALTH,
    ART_ARMOUR,
    ART_BULLETS,
    ART_SHELLS,
    ART_OIL,
    ART_BRASS_KEY,
    ART_SILVER_KEY,
    ART_GLASS_KEY,
    ART_QUICKSILVER,
    ART_AEGIS,
    ART_COUNT
} Art;

/* Any picture may be missing. It owns them all and the font; end with theme_free. */
typedef struct Theme {
    Font *font;
    Picture art[ART_COUNT];
} Theme;

/* A key or button and what it does. */
typedef struct Prompt {
    const char *key, *meaning;
} Prompt;

void theme_free(Theme *theme);

/* Pixels in a unit, for a window of this size. `zoom` is the player's HUD or text scale. */
float theme_scale(int width, int height, float zoom);

static inline void theme_zoom(Painter *painter, float zoom)
{
    painter_set_scale(painter, theme_scale(painter->image->width, painter->image->height, zoom));
}

/* The middle of a very wide window, and the whole of any other. */
Rect theme_safe_area(Rect window);

/* The part of that in which things are shown over the play. */
static inline Rect theme_overlay_area(const Painter *painter)
{
    return rect_inset(theme_safe_area(painter_bounds(painter)), 30, 26);
}

Art theme_key_art(Key key);
Color theme_key_color(Key key);

TextStyle text_plain(float size, Color color, Align align);
TextStyle text_spaced(float size, Color color, Align align); /* wide-set capitals */
TextStyle text_haloed(TextStyle style);
TextStyle text_within(TextStyle style, float max_width);

/* paint_text in the theme's font. */
float paint_label(Painter *painter, Theme *theme, Vec2 at, TextStyle style, const char *text);

/* The sign of an end of the player's portal: an amber ring, or an azure diamond. */
typedef enum EndSign { END_SIGN_NONE, END_SIGN_RING, END_SIGN_DIAMOND } EndSign;

Color theme_end_color(EndSign sign);
void paint_end_sign(Painter *painter, EndSign sign, Vec2 centre, float radius, float thickness, Color color);

void paint_panel(Painter *painter, Theme *theme, Rect rect);
void paint_rule(Painter *painter, Theme *theme, Vec2 centre, float width);

/* Solid in the middle, fading away to the left and right. */
void paint_band(Painter *painter, Rect rect, Color color);

/* A plain dark plate with a thin edge, for what is shown over the play. */
void paint_plate(Painter *painter, Rect rect, Color edge);

/* Dark enough that text on it can be read over any picture. */
#define BACKING_COLOR color_faded(INK_NIGHT, 0.8F)
void paint_backing(Painter *painter, Rect rect);

/* A disc with a character or two on it. `text` may be NULL. */
void paint_roundel(Painter *painter, Theme *theme, Vec2 at, float radius, Color color, const char *text);

/* A ring round what is at fault, with a roundel on its rim. */
void paint_fault(Painter *painter, Theme *theme, Vec2 at, float ring, float radius, Color color,
                 const char *text);

/* A gauge filled from the left. */
void paint_gauge(Painter *painter, Rect rect, float fraction, Color color);

/* A line of key caps and their meanings. Returns the ground that it covers; with no painter it only measures.
 */
Rect paint_prompts(Painter *painter, Theme *theme, Vec2 at, Align align, const Prompt *prompts, int count);

#endif
