#include "signs.h"

#include "gloamgate/base/memory.h"

#define PANE_COLOR 0xFF9CC8F8U
#define HARM_COLOR 0xFFFFB49CU
#define LIFT_COLOR 0xFFB4E0F4U
#define SHAPE_COLOR 0xFFB8AED6U
#define EXIT_COLOR 0xFF7CF0A0U
#define KEY_SIZE 30.0F
#define LEGEND_LINE_HEIGHT 22.0F

void sign_wall(Painter *painter, Vec2 from, Vec2 to, float thickness, Color color)
{
    if (from.x != to.x && from.y != to.y) {
        paint_line(painter, from, to, thickness, color);
        return;
    }
    const float snapped = max_float(roundf(thickness * painter->scale), 1) / painter->scale;
    paint_rect(painter,
               rect_around(vec2_scale(vec2_add(from, to), 0.5F), fabsf(to.x - from.x) + snapped,
                           fabsf(to.y - from.y) + snapped),
               color);
}

void sign_window(Painter *painter, Vec2 from, Vec2 to, float thickness)
{
    const int dots = max_int((int)(vec2_length(vec2_sub(to, from)) / (3.5F * thickness) + 0.5F), 1);
    for (int dot = 0; dot < dots; dot++) {
        paint_disc(painter, vec2_along(from, vec2_sub(to, from), ((float)dot + 0.5F) / (float)dots),
                   thickness * 0.8F, PANE_COLOR);
    }
}

void sign_mirror(Painter *painter, Vec2 from, Vec2 to, float thickness)
{
    const Vec2 aside = vec2_scale(vec2_right(vec2_unit(vec2_sub(to, from))), thickness);
    sign_wall(painter, vec2_add(from, aside), vec2_add(to, aside), thickness / 2, PANE_COLOR);
    sign_wall(painter, vec2_sub(from, aside), vec2_sub(to, aside), thickness / 2, PANE_COLOR);
}

/* Two dashes to a cell's side, with half a gap at each end so that the rhythm runs on. */
void sign_overhead(Painter *painter, Vec2 from, Vec2 to, float thickness)
{
    const Vec2 along = vec2_sub(to, from);
    const int dashes = max_int((int)(vec2_length(along) / (5 * thickness) + 0.5F), 1);
    for (int dash = 0; dash < dashes; dash++) {
        sign_wall(painter, vec2_along(from, along, ((float)dash + 0.27F) / (float)dashes),
                  vec2_along(from, along, ((float)dash + 0.73F) / (float)dashes), thickness / 2, SHAPE_COLOR);
    }
}

void sign_portal_stone(Painter *painter, Vec2 from, Vec2 to, float thickness)
{
    const Vec2 middle = vec2_scale(vec2_add(from, to), 0.5F);
    sign_wall(painter, from, to, thickness, INK_PARCHMENT);
    paint_disc(painter, middle, thickness * 2.2F, INK_PARCHMENT);
    paint_ring(painter, middle, thickness * 1.1F, thickness * 0.7F, INK_NIGHT);
}

/* A flame, hollow until it is lit, and then with rays. */
void sign_lamp(Painter *painter, Vec2 at, float size, bool lit)
{
    const Color color = lit ? INK_GOLD : INK_PARCHMENT;
    const Vec2 base = {at.x, at.y + size * 0.2F};
    for (int ray = 0; lit && ray < 8; ray++) {
        const Vec2 direction = vec2_from_angle(45 * (float)ray + 22.5F);
        paint_line(painter, vec2_along(at, direction, size * 1.05F), vec2_along(at, direction, size * 1.4F),
                   size / 6, color);
    }
    paint_pointer(painter, (Vec2){at.x, at.y - size * 0.3F}, (Vec2){0, -1}, size * 0.62F, color);
    paint_disc(painter, base, size * 0.52F, color);
    paint_disc(painter, base, size * 0.32F, lit ? COLOR_WHITE : INK_NIGHT);
}

void sign_slope(Painter *painter, Vec2 at, Vec2 uphill, float size)
{
    const Vec2 tip = vec2_along(at, uphill, size / 2), back = vec2_along(at, uphill, -size / 2);
    for (int side = -1; side <= 1; side += 2) {
        paint_line(painter, vec2_along(back, vec2_right(uphill), (float)side * size), tip, size / 4,
                   SHAPE_COLOR);
    }
}

void sign_arch(Painter *painter, Vec2 at, float size)
{
    static const Vec2 half[] = {{0.8F, 1}, {0.8F, -0.1F}, {0.5F, -0.7F}, {0, -1}};
    for (int side = -1; side <= 1; side += 2) {
        const Vec2 scale = {(float)side * size, size};
        for (int i = 1; i < COUNT_OF(half); i++) {
            paint_line(painter, (Vec2){at.x + scale.x * half[i - 1].x, at.y + scale.y * half[i - 1].y},
                       (Vec2){at.x + scale.x * half[i].x, at.y + scale.y * half[i].y}, size / 4, SHAPE_COLOR);
        }
    }
}

void sign_harm(Painter *painter, Vec2 at, float size)
{
    for (int side = -1; side <= 1; side += 2) {
        const Vec2 arm = {size, (float)side * size};
        paint_line(painter, vec2_sub(at, arm), vec2_add(at, arm), size / 3, HARM_COLOR);
    }
}

void sign_lift(Painter *painter, Vec2 at, float size)
{
    for (int side = -1; side <= 1; side += 2) {
        const Vec2 direction = {0, (float)side};
        paint_pointer(painter, vec2_along(at, direction, size * 0.55F), direction, size * 0.55F, LIFT_COLOR);
    }
}

void sign_exit(Painter *painter, Vec2 at, float size)
{
    paint_ring(painter, at, size, size / 4, EXIT_COLOR);
    paint_diamond(painter, at, size * 0.6F, EXIT_COLOR);
}

/* It is hollow once thrown. */
void sign_switch(Painter *painter, Vec2 at, float size, bool thrown)
{
    paint_disc(painter, at, size + 1.5F, INK_NIGHT);
    paint_disc(painter, at, size, thrown ? INK_MUTED : INK_EMBER);
    if (thrown) {
        paint_disc(painter, at, size * 0.65F, INK_NIGHT);
    }
}

void sign_key(Painter *painter, Theme *theme, Vec2 at, Key key)
{
    paint_disc(painter, at, KEY_SIZE * 0.55F, BACKING_COLOR);
    paint_picture(painter, &theme->art[theme_key_art(key)], rect_around(at, KEY_SIZE, KEY_SIZE));
}

void sign_letter(Painter *painter, Theme *theme, Vec2 at, char letter, Color color)
{
    paint_disc(painter, at, 10.5F, BACKING_COLOR);
    paint_label(painter, theme, at, text_plain(TYPE_SMALL - 2, color, ALIGN_CENTRE), (char[]){letter, '\0'});
}

void automap_draw_legend(Painter *painter, Theme *theme, Rect columns, bool lamps, bool portal_stone)
{
    enum {
        DOOR,
        WINDOW,
        MIRROR,
        PORTAL,
        SLOPE,
        ARCH,
        OVERHEAD,
        LIFT,
        HARM,
        SWITCH,
        EXIT,
        LAMP,
        STONE,
        RING_END,
        DIAMOND_END,
        SIGNS
    };
    static const char *const names[SIGNS] = {"Door", "Window",   "Mirror", "Portal",  "Uphill",
                                             "Arch", "Overhead", "Lift",   "Harmful", "Switch",
                                             "Exit", "Waylamp",  "Stone",  "One end", "Other end"};
    const Vec2 half = {9, 0};
    Vec2 at[SIGNS];
    const int lines = SIGNS - !lamps - (portal_stone ? 0 : SIGNS - STONE),
              fitting = (int)(columns.height / LEGEND_LINE_HEIGHT);
    int line = 0;
    for (int i = 0; i < SIGNS; i++) {
        const bool wrapped = line >= fitting;
        at[i] = (Vec2){columns.x + half.x + (wrapped ? columns.width : 0),
                       columns.y +
                           LEGEND_LINE_HEIGHT * ((float)(wrapped ? line - lines + fitting : line) + 0.5F)};
        if ((i == LAMP && !lamps) || (i >= STONE && !portal_stone)) {
            continue;
        }
        line++;
        paint_label(painter, theme, (Vec2){at[i].x + 20, at[i].y},
                    text_haloed(text_plain(TYPE_SMALL - 1, INK_MUTED, ALIGN_LEFT)), names[i]);
    }
    paint_rect(painter, rect_around(at[DOOR], 20, 7), DOOR_COLOR);
    sign_window(painter, vec2_sub(at[WINDOW], half), vec2_add(at[WINDOW], half), 2.4F);
    sign_mirror(painter, vec2_sub(at[MIRROR], half), vec2_add(at[MIRROR], half), 2.4F);
    paint_rect(painter, rect_around((Vec2){at[PORTAL].x - 8, at[PORTAL].y}, 4, 18), map_view_portal_color(0));
    paint_label(painter, theme, (Vec2){at[PORTAL].x + 4, at[PORTAL].y},
                text_plain(TYPE_SMALL - 2, map_view_portal_color(0), ALIGN_CENTRE), "A");
    sign_slope(painter, at[SLOPE], (Vec2){0, -1}, 6);
    sign_arch(painter, at[ARCH], 6);
    sign_overhead(painter, vec2_sub(at[OVERHEAD], half), vec2_add(at[OVERHEAD], half), 2.4F);
    paint_rect(painter, rect_around(at[LIFT], 19, 19), FLOOR_LIFT);
    sign_lift(painter, at[LIFT], 7);
    paint_rect(painter, rect_around(at[HARM], 19, 19), color_mix(FLOOR_LOW, FLOOR_HARMFUL, 0.7F));
    sign_harm(painter, at[HARM], 4);
    sign_switch(painter, at[SWITCH], 4.5F, false);
    sign_exit(painter, at[EXIT], 7);
    if (lamps) {
        sign_lamp(painter, at[LAMP], 7, true);
    }
    if (portal_stone) {
        sign_portal_stone(painter, vec2_sub(at[STONE], half), vec2_add(at[STONE], half), 2.4F);
        paint_end_sign(painter, END_SIGN_RING, at[RING_END], 6, 2.2F, theme_end_color(END_SIGN_RING));
        paint_end_sign(painter, END_SIGN_DIAMOND, at[DIAMOND_END], 6, 2.2F,
                       theme_end_color(END_SIGN_DIAMOND));
    }
}
