/* Each symbol of the plan, drawn the same way on the grid and in the key. */
#include "page.h"

typedef struct SymbolSpec {
    const char *meaning;
    Color color;
} SymbolSpec;

static const SymbolSpec specs[SYMBOL_COUNT] = {
    [SYMBOL_START] = {"start", COLOR_WHITE},
    [SYMBOL_EXIT] = {"exit", INK_EXIT},
    [SYMBOL_ROUTE] = {"route", INK_ROUTE},
    [SYMBOL_SPARK] = {"spark", INK_SPARK},
    [SYMBOL_STOREY_CHANGE] = {"to another storey", INK_ROUTE},
    [SYMBOL_STEP] = {"step", 0x70120D20U},
    [SYMBOL_JUMP] = {"ledge to jump", 0xFFF0DDA8U},
    [SYMBOL_CLIFF] = {"too high to jump", 0xFF08050FU},
    [SYMBOL_SLOPE] = {"slope, uphill", 0xC0F0DDA8U},
    [SYMBOL_CEILING_SLOPE] = {"ceiling rises", 0x70120D20U},
    [SYMBOL_ARCH] = {"ribs of an arch", 0x58F0DDA8U},
    [SYMBOL_OVERHEAD] = {"storey overhead", 0x48120D20U},
    [SYMBOL_LOW] = {"no head room", 0xB008050FU},
    [SYMBOL_SKY] = {"open sky", 0x90CFE4FFU},
    [SYMBOL_HURT] = {"hurts", INK_EMBER},
    [SYMBOL_SECRET] = {"secret", INK_SECRET},
    [SYMBOL_DOOR] = {"door", 0xFFC08A5AU},
    [SYMBOL_LOCKED_DOOR] = {"locked door", 0xFFFFBE3CU},
    [SYMBOL_TAGGED_DOOR] = {"tagged door", INK_WIRE},
    [SYMBOL_WINDOW] = {"window", 0xFFA8E4FFU},
    [SYMBOL_MIRROR] = {"mirror", 0xFFE4F4FFU},
    [SYMBOL_PORTAL_STONE] = {"portal stone", INK_SPARK},
    [SYMBOL_PUSH_WALL] = {"push-wall", INK_SECRET},
    [SYMBOL_LIFT] = {"lift, and its far end", INK_LIFT},
    [SYMBOL_PORTAL] = {"way into a portal", 0xFFC98CFFU},
    [SYMBOL_CLOSED_PORTAL] = {"closed portal", 0xFFC98CFFU},
    [SYMBOL_SWITCH] = {"switch", INK_WIRE},
    [SYMBOL_TRIGGER] = {"trigger", INK_WIRE},
    [SYMBOL_WIRE] = {"opens or wakes", INK_WIRE},
    [SYMBOL_KEY] = {"key", 0xFFFFBE3CU},
    [SYMBOL_LANTERN] = {"portal lantern", INK_SPARK},
    [SYMBOL_WAYLAMP] = {"waylamp", INK_GOLD},
    [SYMBOL_WEAPON] = {"weapon", 0xFFFFA94DU},
    [SYMBOL_AMMO] = {"ammunition", 0xFFFFA94DU},
    [SYMBOL_HEALTH] = {"health", 0xFF8CF59AU},
    [SYMBOL_ARMOUR] = {"armour", 0xFF8FB8FFU},
    [SYMBOL_TREASURE] = {"treasure", 0xFFFFE45CU},
    [SYMBOL_MONSTER] = {"monster", 0xFFF2493FU},
    [SYMBOL_PROP] = {"prop", 0xFFB5ACC8U},
    [SYMBOL_EXPLOSIVE] = {"explodes", 0xFFFF8438U},
    [SYMBOL_LIGHT] = {"light", INK_GOLD},
};

const char *symbol_meaning(Symbol symbol)
{
    return specs[symbol].meaning;
}

Color symbol_use(PlanPage *page, Symbol symbol)
{
    page->used[symbol] = true;
    return specs[symbol].color;
}

static void paint_letters(PlanPage *page, Vec2 at, float size, Color color, const char *text)
{
    const float least_size = 7;
    if (text && size >= least_size) {
        paint_label(&page->painter, page->theme, at, text_plain(size, color, ALIGN_CENTRE), text);
    }
}

void paint_badge(PlanPage *page, Vec2 at, float radius, Color color, const char *text)
{
    paint_roundel(&page->painter, page->theme, at, radius, color, text);
}

void paint_note(PlanPage *page, Vec2 at, Color color, const char *text)
{
    const float cell = page->map_view.cell_size;
    if (cell >= LEGIBLE_CELL) {
        const TextStyle style = text_plain(clamp_float(cell * 0.36F, 10, 15), color, ALIGN_CENTRE);
        paint_label(&page->painter, page->theme, at, text_within(text_haloed(style), 5 * cell), text);
    }
}

/* A point of the stamp: so many cells ahead of its middle and to the right. */
static Vec2 point_of(const Stamp *it, float ahead, float right)
{
    const Vec2 facing = vec2_from_angle(it->facing);
    return vec2_along(vec2_along(it->at, facing, ahead * it->size), vec2_right(facing), right * it->size);
}

static void stroke(PlanPage *page, const Stamp *it, Vec2 from, Vec2 to, float thickness, Color color)
{
    paint_line(&page->painter, point_of(it, from.x, from.y), point_of(it, to.x, to.y),
               max_float(thickness * it->size, 1), color);
}

/* A rectangle across the stamp's facing. */
static void bar(PlanPage *page, const Stamp *it, float ahead, float thickness, float length, Color color)
{
    const Vec2 a = point_of(it, ahead - thickness / 2, -length / 2);
    const Vec2 b = point_of(it, ahead + thickness / 2, length / 2);
    paint_rect(&page->painter,
               (Rect){min_float(a.x, b.x), min_float(a.y, b.y), fabsf(a.x - b.x), fabsf(a.y - b.y)}, color);
}

static void hatch(PlanPage *page, const Stamp *it, float lean, Color color)
{
    const PixelBox clip = painter_clip(&page->painter, rect_around(it->at, it->size, it->size));
    /* At 45 degrees hard edges look as well as smooth ones, and whole lakes are hatched. */
    const Vec2 half = {max_float(roundf(it->size * 0.05F), 1) / 2, 0};
    for (int line = -2; line <= 2; line++) {
        const float shift = (float)line / 3;
        const Vec2 top = point_of(it, shift - lean, -1), bottom = point_of(it, shift + lean, 1);
        const Vec2 corners[] = {vec2_sub(top, half), vec2_add(top, half), vec2_add(bottom, half),
                                vec2_sub(bottom, half)};
        paint_tile(&page->painter, corners, COUNT_OF(corners), color);
    }
    page->painter.clip = clip;
}

static void stamp_ground(PlanPage *page, const Stamp *it)
{
    Painter *painter = &page->painter;
    const Rect cell = rect_around(it->at, it->size, it->size);
    const float thin = max_float(it->size / 24, 1);
    switch (it->symbol) {
    case SYMBOL_EXIT:
        paint_rounded(painter, rect_inset(cell, thin, thin), 3 * thin, it->color);
        paint_letters(page, it->at, it->size * 0.34F, INK_NIGHT, "EXIT");
        break;
    case SYMBOL_SKY:
        paint_disc(painter, point_of(it, -0.3F, 0.3F), thin * 0.9F, it->color);
        paint_disc(painter, point_of(it, 0.2F, -0.2F), thin * 0.7F, it->color);
        break;
    case SYMBOL_SLOPE:
    case SYMBOL_CEILING_SLOPE:
        stroke(page, it, (Vec2){-0.1F, -0.26F}, (Vec2){0.12F, 0}, 0.045F, it->color);
        stroke(page, it, (Vec2){-0.1F, 0.26F}, (Vec2){0.12F, 0}, 0.045F, it->color);
        break;
    case SYMBOL_ARCH:
        bar(page, it, -0.36F, 0.04F, 1, it->color);
        bar(page, it, 0.36F, 0.04F, 1, it->color);
        break;
    case SYMBOL_OVERHEAD:
        hatch(page, it, -1, it->color | COLOR_BLACK);
        break;
    case SYMBOL_HURT:
        paint_rect(painter, cell, color_faded(it->color, 0.4F));
        hatch(page, it, 1, color_faded(it->color, 0.8F));
        break;
    case SYMBOL_LOW:
        hatch(page, it, 1, it->color);
        hatch(page, it, -1, it->color);
        break;
    case SYMBOL_SECRET:
        paint_rect(painter, cell, color_faded(it->color, 0.2F));
        hatch(page, it, -1, color_faded(it->color, 0.45F));
        break;
    case SYMBOL_TRIGGER:
        paint_rect(painter, cell, color_faded(it->color, 0.16F));
        paint_outline(painter, rect_inset(cell, 3 * thin, 3 * thin), thin, color_faded(it->color, 0.7F));
        break;
    case SYMBOL_LIFT:
        paint_rect(painter, cell, color_faded(it->color, 0.25F));
        paint_outline(painter, rect_inset(cell, thin, thin), thin, it->color);
        stroke(page, it, (Vec2){-0.07F, -0.16F}, (Vec2){0.07F, 0}, 0.06F, it->color);
        stroke(page, it, (Vec2){-0.07F, 0.16F}, (Vec2){0.07F, 0}, 0.06F, it->color);
        break;
    default:
        paint_rect(painter, rect_inset(cell, thin, thin), color_mix(INK_WALL, it->color, 0.3F));
        paint_outline(painter, rect_inset(cell, thin, thin), 1.5F * thin, it->color);
        paint_letters(page, it->at, it->size * 0.5F, it->color, "P");
        break;
    }
}

/* These lie across the facing. An edge's symbol is stamped on the edge, facing down from the higher side. */
static void stamp_line(PlanPage *page, const Stamp *it)
{
    const float length = 1 - it->shortfall;
    switch (it->symbol) {
    case SYMBOL_STEP:
        bar(page, it, 0, 0.035F, length, it->color);
        break;
    case SYMBOL_JUMP:
        for (int dash = -1; dash <= 1; dash++) {
            stroke(page, it, (Vec2){0, ((float)dash / 3 - 0.08F) * length},
                   (Vec2){0, ((float)dash / 3 + 0.08F) * length}, 0.055F, it->color);
        }
        break;
    case SYMBOL_CLIFF:
        bar(page, it, 0.11F, 0.22F, length, color_faded(it->color, 0.3F));
        bar(page, it, 0.03F, 0.08F, length, it->color);
        break;
    case SYMBOL_WINDOW:
        bar(page, it, -0.06F, 0.04F, 1, it->color);
        bar(page, it, 0.06F, 0.04F, 1, it->color);
        break;
    case SYMBOL_MIRROR:
        bar(page, it, -0.06F, 0.12F, 1, it->color);
        break;
    case SYMBOL_CLOSED_PORTAL:
        bar(page, it, 0, 0.2F, 1, INK_NIGHT);
        stroke(page, it, (Vec2){0, -0.36F}, (Vec2){0, -0.16F}, 0.12F, it->color);
        stroke(page, it, (Vec2){0, 0.16F}, (Vec2){0, 0.36F}, 0.12F, it->color);
        break;
    case SYMBOL_PORTAL:
        bar(page, it, 0, 0.18F, 1, it->color);
        paint_pointer(&page->painter, point_of(it, -0.26F, 0), vec2_from_angle(it->facing), it->size * 0.17F,
                      it->color);
        break;
    default:
        bar(page, it, 0, 0.32F, 1, INK_NIGHT);
        bar(page, it, 0, 0.24F, 1, it->color);
        if (it->symbol == SYMBOL_LOCKED_DOOR) {
            paint_badge(page, it->at, it->size * 0.25F, it->color, NULL);
            paint_disc(&page->painter, vec2_add(it->at, (Vec2){0, -0.05F * it->size}), it->size * 0.075F,
                       INK_NIGHT);
            paint_line(&page->painter, it->at, vec2_add(it->at, (Vec2){0, 0.12F * it->size}),
                       it->size * 0.07F, INK_NIGHT);
        }
        break;
    }
}

static void stamp_key(PlanPage *page, const Stamp *it)
{
    for (int pass = 0; pass < 2; pass++) {
        const Color color = pass ? it->color : INK_NIGHT;
        const float thickness = pass ? 0.1F : 0.2F;
        paint_ring(&page->painter, point_of(it, -0.2F, 0), it->size * 0.16F, it->size * thickness, color);
        stroke(page, it, (Vec2){-0.04F, 0}, (Vec2){0.38F, 0}, thickness, color);
        stroke(page, it, (Vec2){0.36F, 0}, (Vec2){0.36F, 0.17F}, thickness, color);
        stroke(page, it, (Vec2){0.19F, 0}, (Vec2){0.19F, 0.13F}, thickness, color);
    }
}

/* Each is drawn twice: dark and larger for an outline, then in its colour. */
static void stamp_item(PlanPage *page, const Stamp *it, float grown, Color color)
{
    Painter *painter = &page->painter;
    const float size = it->size;
    switch (it->symbol) {
    case SYMBOL_WEAPON:
        paint_rounded(painter, rect_around(it->at, size * 0.76F + 2 * grown, size * 0.48F + 2 * grown),
                      size / 10, color);
        paint_letters(page, it->at, size * 0.38F, INK_NIGHT, it->letters);
        break;
    case SYMBOL_LANTERN:
    case SYMBOL_WAYLAMP:
        paint_ring(painter, point_of(it, 0, -0.1F), size * 0.18F, size * 0.08F + 2 * grown, color);
        paint_line(painter, point_of(it, 0, 0.1F), point_of(it, 0, 0.34F), size * 0.09F + 2 * grown, color);
        if (it->symbol == SYMBOL_WAYLAMP) {
            paint_line(painter, point_of(it, -0.17F, 0.34F), point_of(it, 0.17F, 0.34F),
                       size * 0.09F + 2 * grown, color);
        }
        break;
    case SYMBOL_AMMO:
        paint_rect(painter, rect_around(it->at, size * 0.24F + 2 * grown, size * 0.3F + 2 * grown), color);
        break;
    case SYMBOL_HEALTH:
        paint_rect(painter, rect_around(it->at, size * 0.42F + 2 * grown, size * 0.14F + 2 * grown), color);
        paint_rect(painter, rect_around(it->at, size * 0.14F + 2 * grown, size * 0.42F + 2 * grown), color);
        break;
    case SYMBOL_ARMOUR:
        paint_pointer(painter, it->at, (Vec2){0, 1}, size * 0.24F + 2 * grown, color);
        break;
    case SYMBOL_TREASURE:
        paint_diamond(painter, it->at, size * 0.2F + 1.5F * grown, color);
        break;
    case SYMBOL_START:
        paint_pointer(painter, it->at, vec2_from_angle(it->facing), size * 0.42F + 2 * grown, color);
        break;
    case SYMBOL_MONSTER:
        paint_diamond(painter, point_of(it, 0.27F, 0), size * 0.2F + grown, color);
        paint_disc(painter, it->at, size * 0.33F + grown, color);
        paint_letters(page, it->at, size * 0.38F, COLOR_WHITE, it->letters);
        break;
    case SYMBOL_SWITCH:
        paint_rounded(painter, rect_around(it->at, size * 0.46F + 2 * grown, size * 0.46F + 2 * grown),
                      size / 10, color);
        stroke(page, it, (Vec2){-0.09F, 0.11F}, (Vec2){0.07F, -0.08F}, 0.06F, INK_NIGHT);
        paint_disc(painter, point_of(it, 0.08F, -0.09F), size * 0.07F, INK_NIGHT);
        break;
    default:
        paint_disc(painter, it->at, size * 0.2F + grown, color);
        break;
    }
}

void stamp(PlanPage *page, Stamp stamp)
{
    Painter *painter = &page->painter;
    page->used[stamp.symbol] = true;
    stamp.color = stamp.color ? stamp.color : specs[stamp.symbol].color;
    switch (stamp.symbol) {
    case SYMBOL_EXIT:
    case SYMBOL_SLOPE:
    case SYMBOL_CEILING_SLOPE:
    case SYMBOL_ARCH:
    case SYMBOL_OVERHEAD:
    case SYMBOL_LOW:
    case SYMBOL_SKY:
    case SYMBOL_HURT:
    case SYMBOL_SECRET:
    case SYMBOL_PUSH_WALL:
    case SYMBOL_LIFT:
    case SYMBOL_TRIGGER:
        stamp_ground(page, &stamp);
        break;
    case SYMBOL_ROUTE:
        stroke(page, &stamp, (Vec2){-0.45F, 0}, (Vec2){0.3F, 0}, 0.08F, stamp.color);
        paint_pointer(painter, point_of(&stamp, 0.25F, 0), vec2_from_angle(stamp.facing), stamp.size / 5,
                      stamp.color);
        break;
    case SYMBOL_STOREY_CHANGE:
        paint_disc(painter, stamp.at, stamp.size * 0.2F, stamp.color);
        paint_disc(painter, stamp.at, stamp.size * 0.11F, INK_NIGHT);
        break;
    case SYMBOL_PORTAL_STONE:
        paint_rect(painter, rect_around(stamp.at, stamp.size, stamp.size), color_faded(stamp.color, 0.3F));
        paint_ring(painter, stamp.at, stamp.size * 0.3F, stamp.size * 0.07F, stamp.color);
        paint_diamond(painter, stamp.at, stamp.size * 0.16F, stamp.color);
        break;
    case SYMBOL_SPARK:
    case SYMBOL_WIRE:
        paint_dashes(painter, point_of(&stamp, -0.45F, 0), point_of(&stamp, 0.45F, 0), 1.5F, 4, stamp.color);
        break;
    case SYMBOL_KEY:
        stamp_key(page, &stamp);
        break;
    case SYMBOL_LIGHT:
        for (int ring = 3; ring >= 1; ring--) {
            paint_disc(painter, stamp.at, stamp.size * 0.11F * (float)ring,
                       color_faded(stamp.color, ring == 1 ? 0.9F : 0.16F));
        }
        break;
    default:
        if (stamp.symbol >= SYMBOL_STEP && stamp.symbol <= SYMBOL_CLOSED_PORTAL) {
            stamp_line(page, &stamp);
        } else {
            stamp_item(page, &stamp, min_float(stamp.size / 20, 1.5F), INK_NIGHT);
            stamp_item(page, &stamp, 0, stamp.color);
        }
        break;
    }
}
