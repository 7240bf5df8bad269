#include "interface/logo.h"

#include "effects/flare.h"
#include "interface/emblems.h"
#include "interface/glyph.h"
#include "props/picture.h"
#include "props/weather.h"

/* In pixels. A letter's field is ZOOM times finer than the font's. */
enum { WIDTH = 1200, HEIGHT = 300, BASELINE = 266, ZOOM = 4, TRACKING = 3, CAPITAL_HEIGHT = 31 * ZOOM };
static const float BOLDING = 2.6F;
static const float BEVEL = 7.5F;
static const float FAR_OUTSIDE = -30;

static const char NAME[] = "GLOAMGATE";
static const float KERNING[sizeof NAME - 1] = {5, -2, -6, 7, 2, -1, -17, 3, 0}; /* after each letter */

/* Alpha holds the distance inside the lettering, in pixels. */
static Canvas set_name(void)
{
    enum { LETTERS = sizeof NAME - 1 };
    InkedGlyph glyphs[LETTERS];
    float length = -TRACKING;
    for (int i = 0; i < LETTERS; i++) {
        glyphs[i] = glyph_make(NAME[i], ZOOM);
        length += glyphs[i].advance * ZOOM + TRACKING + KERNING[i];
    }
    Canvas field = canvas_make(WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        field.pixels[i].alpha = FAR_OUTSIDE;
    }
    float pen = (WIDTH - length) / 2;
    for (int i = 0; i < LETTERS; i++) {
        const int left = (int)pen - GLYPH_PEN_X * ZOOM;
        const int top = BASELINE - GLYPH_BASELINE * ZOOM;
        for (int y = 0; top + y < HEIGHT; y++) {
            for (int x = left < 0 ? -left : 0; x < glyphs[i].field.width && left + x < WIDTH; x++) {
                float *inside = &canvas_at(&field, left + x, top + y)->alpha;
                *inside = greater(*inside, canvas_at(&glyphs[i].field, x, y)->alpha * ZOOM + BOLDING);
            }
        }
        pen += glyphs[i].advance * ZOOM + TRACKING + KERNING[i];
        glyph_free(&glyphs[i]);
    }
    return field;
}

static float inside_at(const Canvas *field, int x, int y)
{
    return x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT ? FAR_OUTSIDE : canvas_at(field, x, y)->alpha;
}

static float relief_at(const Canvas *field, int x, int y)
{
    float sum = 0;
    for (int i = 0; i < 9; i++) {
        sum += lesser(inside_at(field, x + i % 3 - 1, y + i / 3 - 1), BEVEL);
    }
    return sum / 9;
}

static Paint cast_face(const Canvas *field, int x, int y)
{
    const float inside = inside_at(field, x, y);
    const float faces_left = (relief_at(field, x + 1, y) - relief_at(field, x - 1, y)) / 2;
    const float faces_up = (relief_at(field, x, y + 1) - relief_at(field, x, y - 1)) / 2;
    const float height = (float)(BASELINE - y) / CAPITAL_HEIGHT;
    const float pitting = flare_turbulence((V2){(float)x / 7, (float)y / 7}, 0, 3);
    const float damp = flare_turbulence((V2){(float)x / 22, (float)y / 36}, 0, 9) - 0.22F * height;
    const float shade = 0.55F + 0.22F * smoothstep(0.2F, 0.7F, height) + 0.2F * faces_left +
                        0.26F * faces_up + 0.2F * (pitting - 0.5F) + 0.16F * smoothstep(2, 0.5F, inside);
    Rgb color = rgb_mix(palette_color(RAMP_BRASS, shade), palette_color(RAMP_VERDIGRIS, shade),
                        0.75F * smoothstep(0.54F, 0.68F, damp));
    color = rgb_add(color, rgb_scale((Rgb){0.14F, 0.08F, 0.3F}, saturate(-faces_left - 0.3F)));
    return (Paint){color, saturate(inside + 0.5F), 0};
}

/* The letters' shadow, their sides and their faces, over what is behind. */
static Paint lettered(const Canvas *field, int x, int y, Paint paint)
{
    enum { DEPTH = 6 };
    const float shadow = 0.7F * smoothstep(-13, 2, inside_at(field, x, y - DEPTH));
    paint = picture_over((Paint){palette_color(RAMP_VIOLET, 0), shadow, 0}, paint);
    for (int back = DEPTH; back >= 0; back--) {
        const Rgb side = palette_color(RAMP_BRASS, 0.08F + 0.02F * (float)back);
        paint =
            picture_over((Paint){side, saturate(inside_at(field, x - back / 3, y - back) + 1.5F), 0}, paint);
    }
    return picture_over(cast_face(field, x, y), paint);
}

bool logo_forge(const Forge *forge)
{
    const char *const path = "ui/logo.png";
    if (!forge_wants(forge, path)) {
        return true;
    }
    Canvas logo = canvas_make(WIDTH, HEIGHT);
    Model *crest = model_make();
    emblem_crest(crest, 0);
    kit_shrink(crest);
    const ModelCamera view = view_sprite(WIDTH, HEIGHT, HEIGHT, HEIGHT / 2.0F, 0, 0);
    weather_draw(&view, crest, &logo, 0, 0);
    model_free(crest);
    Canvas field = set_name();
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            *canvas_at(&logo, x, y) = lettered(&field, x, y, *canvas_at(&logo, x, y));
        }
    }
    canvas_free(&field);
    return picture_save(&logo, forge, path);
}
