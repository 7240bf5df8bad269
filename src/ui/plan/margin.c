/* The column beside the grid: problems, the route's stops, the monsters and the key. Each part takes the top
 * of the space that is left, and moves it down. */
#include "page.h"

#define ROW 30.0F
#define ICON 26.0F
#define INDENT 36.0F
#define TYPE 16.0F
#define BADGE 11.0F
enum { STOP_LIMIT = 26, MONSTER_KIND_LIMIT = 16 };

static void heading(PlanPage *page, Rect *space, const char *text)
{
    space->y += ROW / 2;
    paint_label(&page->painter, page->theme, (Vec2){space->x, space->y},
                text_spaced(15, INK_BRASS, ALIGN_LEFT), text);
    paint_fade(&page->painter, (Rect){space->x, space->y + 14, space->width, 1}, INK_BRASS,
               color_faded(INK_BRASS, 0), false);
    space->y += ROW * 0.8F;
}

/* Writes the text of an entry in one of `columns`, and returns where its icon goes. */
static Vec2 entry(PlanPage *page, const Rect *space, int number, int columns, const char *text)
{
    const float width = space->width / (float)columns;
    const int row = number / columns;
    const Vec2 corner = {space->x + (float)(number % columns) * width, space->y + ((float)row + 0.5F) * ROW};
    paint_label(&page->painter, page->theme, (Vec2){corner.x + INDENT, corner.y},
                text_within(text_plain(TYPE, INK_PARCHMENT, ALIGN_LEFT), width - INDENT), text);
    return (Vec2){corner.x + ICON / 2, corner.y};
}

static void end_entries(Rect *space, int count, int columns)
{
    const int rows = (count + columns - 1) / columns;
    space->y += ((float)rows + 0.5F) * ROW;
}

static void list_problems(PlanPage *page, Rect *space)
{
    const Diagnostics *problems = page->plan->problems;
    const TextStyle style = text_plain(TYPE, INK_PARCHMENT, ALIGN_LEFT);
    const int shown = min_int(problems->list.count, PROBLEM_LIMIT);
    char text[64];
    heading(page, space, "Problems");
    for (int i = 0; i < shown; i++) {
        const Diagnostic *problem = &problems->list.items[i];
        snprintf(text, sizeof text, "!%d", i + 1);
        paint_badge(page, (Vec2){space->x + ICON / 2, space->y + ROW / 2}, BADGE,
                    problem->severity == SEVERITY_ERROR ? INK_EMBER : INK_WARNING, text);
        space->y +=
            8 + paint_paragraph(&page->painter, page->theme->font,
                                (Rect){space->x + INDENT, space->y + 4, space->width - INDENT, space->height},
                                &style, problem->message);
    }
    const int more = problems->errors + problems->warnings - shown;
    if (more > 0) {
        snprintf(text, sizeof text, "and %d more: see gloamgate check", more);
        entry(page, space, 0, 1, text);
    }
    end_entries(space, more > 0, 1);
}

static void list_stops(PlanPage *page, Rect *space)
{
    const SolverRoute *route = page->plan->route;
    const int shown = min_int(route->stops.count, STOP_LIMIT);
    char text[64];
    snprintf(text, sizeof text, "Route: %d moves", route->moves.count);
    heading(page, space, text);
    for (int i = 0; i < shown; i++) {
        stop_letters(i, text);
        paint_badge(page, entry(page, space, i, 1, route->stops.items[i].name), BADGE, INK_ROUTE, text);
    }
    end_entries(space, shown, 1);
}

static void list_monsters(PlanPage *page, Rect *space)
{
    const Map *map = page->map;
    int *counts = memory_make((size_t)map->catalogue.things.count, sizeof(int));
    ARRAY_EACH(const Placement, thing, &map->things) {
        counts[thing->kind] += (int)(thing->difficulties >> page->plan->difficulty & 1);
    }
    heading(page, space, "Monsters");
    int shown = 0;
    for (KindId id = 0; id < map->catalogue.things.count && shown < MONSTER_KIND_LIMIT; id++) {
        const ThingKind *kind = &map->catalogue.things.items[id];
        if (kind->role == ROLE_MONSTER && counts[id] > 0) {
            char letters[16];
            char text[128];
            kind_letters(kind, letters);
            snprintf(text, sizeof text, "%d %s", counts[id], kind->entry.name);
            stamp(page, (Stamp){.symbol = SYMBOL_MONSTER,
                                .at = entry(page, space, shown++, 2, text),
                                .size = ICON + 6,
                                .letters = letters});
        }
    }
    end_entries(space, shown, 2);
    free(counts);
}

static void show_heights(PlanPage *page, Rect *space)
{
    enum { SWATCHES = 16 };
    heading(page, space, "Floor height");
    for (int i = 0; i < SWATCHES; i++) {
        const float height = lerp(page->measures.lowest, page->measures.highest, (float)i / (SWATCHES - 1));
        const float width = space->width / SWATCHES;
        paint_rect(&page->painter, (Rect){space->x + (float)i * width, space->y + 4, width, 18},
                   floor_color(page, height));
    }
    for (int end = 0; end < 2; end++) {
        char text[32];
        snprintf(text, sizeof text, "%g", (double)(end ? page->measures.highest : page->measures.lowest));
        paint_label(&page->painter, page->theme, (Vec2){space->x + (float)end * space->width, space->y + 36},
                    text_plain(TYPE, INK_PARCHMENT, end ? ALIGN_RIGHT : ALIGN_LEFT), text);
    }
    space->y += 2 * ROW;
}

static void list_symbols(PlanPage *page, Rect *space)
{
    heading(page, space, "Key");
    int shown = 0;
    for (Symbol symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
        if (page->used[symbol] && symbol != SYMBOL_MONSTER) {
            const Vec2 at = entry(page, space, shown++, 2, symbol_meaning(symbol));
            paint_rect(&page->painter, rect_around(at, ICON, ICON),
                       floor_color(page, lerp(page->measures.lowest, page->measures.highest, 0.33F)));
            stamp(
                page,
                (Stamp){.symbol = symbol, .at = at, .size = ICON, .facing = symbol == SYMBOL_LIFT ? 270 : 0});
        }
    }
    if (page->used[SYMBOL_WIRE]) {
        stamp(page, (Stamp){.symbol = SYMBOL_WIRE,
                            .at = entry(page, space, shown++, 2, "closes"),
                            .size = ICON,
                            .color = INK_EMBER});
        stamp(page, (Stamp){.symbol = SYMBOL_WIRE,
                            .at = entry(page, space, shown++, 2, "toggles"),
                            .size = ICON,
                            .color = INK_WARNING});
    }
    end_entries(space, shown, 2);
}

float draw_margin(PlanPage *page, Rect column)
{
    if (page->plan->problems->list.count > 0) {
        list_problems(page, &column);
    }
    if (page->plan->route->stops.count > 0) {
        list_stops(page, &column);
    }
    if (page->used[SYMBOL_MONSTER]) {
        list_monsters(page, &column);
    }
    if (page->measures.highest > page->measures.lowest) {
        show_heights(page, &column);
    }
    list_symbols(page, &column);
    return column.y;
}
