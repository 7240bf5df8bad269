/* What lies over the grid: portals, the lines from actions to their targets, the route and problems. */
#include "page.h"

#include "gloamgate/map/map_place.h"

#include <string.h>

enum { WIRE_LIMIT = 400, MOVES_PER_ARROW = 5, ALPHABET = 26 };

void stop_letters(int stop, char letters[16])
{
    snprintf(letters, 16, "%c%.0d", 'A' + stop % ALPHABET, stop / ALPHABET);
}

static Vec2 storey_centre(const PlanPage *page, CellPos pos, int storey)
{
    return storey_point(page, pos, storey, cell_pos_centre(pos));
}

static float badge_radius(const PlanPage *page)
{
    return clamp_float(page->map_view.cell_size * 0.3F, 8, 12);
}

/* The middle of one end of a portal, `beyond` cells past its edge. An end extends to the right from `a`, and
 * so to the left from `b`. */
static Vec2 portal_point(const PlanPage *page, const Portal *portal, int end, float along, float beyond)
{
    const PortalEnd *it = end ? &portal->b : &portal->a;
    const Vec2 out = side_direction(it->side);
    const Vec2 edge = vec2_along(cell_pos_centre(it->pos), out, 0.5F + beyond);
    return storey_point(page, it->pos, it->storey, vec2_along(edge, vec2_right(out), end ? -along : along));
}

static void draw_portal(PlanPage *page, int number)
{
    const Portal *portal = &page->map->portals.items[number];
    const Color color = map_view_portal_color(number);
    const float middle = (float)(portal->width - 1) / 2;
    if (!page->plan) {
        paint_dashes(&page->painter, portal_point(page, portal, 0, middle, 0),
                     portal_point(page, portal, 1, middle, 0), 1.5F, 8, color_faded(color, 0.55F));
    }
    for (int end = 0; end < 2; end++) {
        const PortalEnd *it = end ? &portal->b : &portal->a;
        const Side side = it->side;
        const int panel = storey_panel(&page->map->grid, grid_cell(&page->map->grid, it->pos), it->storey);
        page->painter.opacity =
            page->plan || !portal->one_storey || panel == page->panel ? 1 : OTHER_STOREY_OPACITY;
        const bool way_out = end && portal->one_way;
        for (int i = 0; i < portal->width; i++) {
            stamp(page, (Stamp){.symbol = portal->closed ? SYMBOL_CLOSED_PORTAL : SYMBOL_PORTAL,
                                .at = portal_point(page, portal, end, (float)i, 0),
                                .size = page->map_view.cell_size,
                                .facing = 90 * (float)(way_out ? side_opposite(side) : side),
                                .color = way_out ? color_faded(color, 0.6F) : color});
        }
        char text[16];
        snprintf(text, sizeof text, "%d%c", number + 1, end ? 'b' : 'a');
        const float beyond = (way_out ? 0.4F : 0.14F) + badge_radius(page) / page->map_view.cell_size;
        paint_badge(page, portal_point(page, portal, end, middle, beyond), badge_radius(page), color, text);
    }
    page->painter.opacity = 1;
}

/* One end of a wire: an action's source, or something with a tag. */
typedef struct Terminal {
    Vec2 at;
    ActionId action;
    TagId tag;  /* of a source, the group of monsters that it dies with */
    bool named; /* its tag has been written beside it, or is not to be */
} Terminal;

typedef ARRAY(Terminal) Terminals;

static void find_terminals(const PlanPage *page, Terminals *sources, Terminals *targets)
{
    const Map *map = page->map;
    for (int i = 0; i < map->grid.width * map->grid.height; i++) {
        const Cell *cell = &map->grid.cells[i];
        const CellStyle *style = grid_style(&map->grid, cell);
        if (!style->on_use && !style->on_enter && !style->tag) {
            continue;
        }
        const CellPos pos = grid_pos(&map->grid, i);
        const bool first = (pos.x == 0 || !grid_same_entry(&map->grid, cell - 1, cell)) &&
                           (pos.y == 0 || !grid_same_entry(&map->grid, cell - map->grid.width, cell));
        const Vec2 at = panel_point(page, feature_panel(page, cell), cell_pos_centre(pos));
        if (style->on_use || (first && style->on_enter)) {
            ARRAY_PUSH(sources,
                       (Terminal){.at = at, .action = style->on_use ? style->on_use : style->on_enter});
        }
        if (first && style->tag) {
            ARRAY_PUSH(targets, (Terminal){.at = at, .tag = style->tag});
        }
    }
    bool *wired = memory_make((size_t)map->tags.count + 1, sizeof *wired);
    ARRAY_EACH(const Placement, thing, &map->things) {
        const Vec2 at = thing_point(page, thing);
        for (int i = 0; thing_is_shown(page, thing) && thing->then && i < thing->then_count; i++) {
            ARRAY_PUSH(sources,
                       (Terminal){.at = at, .action = thing->then + i, .tag = placement_group(map, thing)});
        }
        /* One wire serves a group of monsters. */
        if (thing_is_shown(page, thing) && thing->tag && !wired[placement_group(map, thing)]) {
            wired[placement_group(map, thing)] = placement_group(map, thing) != 0;
            ARRAY_PUSH(targets, (Terminal){.at = at, .tag = thing->tag, .named = true});
        }
    }
    free(wired);
    ARRAY_EACH(const Portal, portal, &map->portals) {
        if (portal->tag) {
            ARRAY_PUSH(targets,
                       (Terminal){.at = portal_point(page, portal, 0, (float)(portal->width - 1) / 2, 0),
                                  .tag = portal->tag,
                                  .named = true});
        }
    }
}

static void draw_wire(PlanPage *page, const Terminal *source, Terminal *target, Verb verb)
{
    const Color color = verb == VERB_CLOSE ? INK_EMBER : verb == VERB_TOGGLE ? INK_WARNING : INK_WIRE;
    const float cell = page->map_view.cell_size;
    const Vec2 direction = vec2_unit(vec2_sub(target->at, source->at));
    const Vec2 tip = vec2_along(target->at, direction, -0.35F * cell);
    paint_dashes(&page->painter, vec2_along(source->at, direction, 0.35F * cell), tip, 1.5F, 5,
                 color_faded(color, 0.7F));
    paint_pointer(&page->painter, tip, direction, clamp_float(cell / 6, 3, 7), color);
    if (!target->named) {
        paint_note(page, vec2_add(target->at, (Vec2){0, 0.68F * cell}), INK_WIRE,
                   page->map->tags.items[target->tag]);
    }
    target->named = page->used[SYMBOL_WIRE] = true;
}

/* Whether an earlier monster of its group already has wires to the same ends. */
static bool repeats_comrade(const Map *map, const Terminals *sources, const Terminal *source)
{
    const Action *own = &map->actions.items[source->action];
    for (const Terminal *other = sources->items; source->tag && other < source; other++) {
        const Action *action = &map->actions.items[other->action];
        if (other->tag == source->tag && action->command_count == own->command_count &&
            own->command_count > 0 &&
            memcmp(action->commands, own->commands, (size_t)own->command_count * sizeof(TagCommand)) == 0) {
            return true;
        }
    }
    return false;
}

static void draw_wires(PlanPage *page)
{
    Terminals sources = {0};
    Terminals targets = {0};
    find_terminals(page, &sources, &targets);
    int wires = 0;
    for (int number = 0; number < min_int(sources.count, WIRE_LIMIT); number++) {
        if (repeats_comrade(page->map, &sources, &sources.items[number])) {
            continue;
        }
        const Action *action = &page->map->actions.items[sources.items[number].action];
        for (int i = 0; i < min_int(action->command_count, WIRE_LIMIT) && wires < WIRE_LIMIT; i++) {
            ARRAY_EACH(Terminal, target, &targets) {
                if (target->tag == action->commands[i].tag && wires++ < WIRE_LIMIT) {
                    draw_wire(page, &sources.items[number], target, action->commands[i].verb);
                }
            }
        }
    }
    ARRAY_FREE(&sources);
    ARRAY_FREE(&targets);
}

/* It runs from edge to edge, which turns a staircase of cells into a diagonal, and keeps a little to the
 * right, so that a way out and its way back can be told apart. */
static void draw_route(PlanPage *page, float thickness, Color color)
{
    const Moves *moves = &page->plan->route->moves;
    const MapView *map_view = &page->map_view;
    const float keep_right = 0.09F;
    Vec2 at = thing_point(page, &page->map->things.items[page->map->player]);
    for (int i = 0; i < moves->count; i++) {
        const Move *move = &moves->items[i];
        const Vec2 ahead = side_direction(move->side);
        const Vec2 edge = vec2_along(move_edge_point(move), vec2_right(ahead), keep_right);
        const Vec2 gate = storey_point(page, move->from, move->from_storey, edge);
        const Vec2 onward = storey_point(page, move->to, move->to_storey, edge);
        if (i > 0 && !move[-1].through_portal && move[-1].side == side_opposite(move->side)) {
            const Vec2 turn = storey_centre(page, move->from, move->from_storey);
            paint_line(&page->painter, at, turn, thickness, color);
            at = turn;
        }
        paint_line(&page->painter, at, gate, thickness, color);
        if (i % MOVES_PER_ARROW == MOVES_PER_ARROW / 2) {
            paint_pointer(&page->painter, gate, vec2_unit(vec2_sub(gate, at)),
                          1.4F * thickness + map_view->cell_size / 12, color);
        }
        at = move->through_portal
                 ? storey_centre(page, move->to, move->to_storey)
                 : vec2_along(onward, ahead, (float)(move->length - 1) * map_view->cell_size);
        if (move->type == MOVE_CORNER) {
            at = onward;
        } else if (move->length > 1) {
            paint_dashes(&page->painter, onward, at, thickness, map_view->cell_size / 8, color);
        }
        if (!move->through_portal && vec2_length(vec2_sub(onward, gate)) > map_view->cell_size) {
            stamp(page, (Stamp){.symbol = SYMBOL_STOREY_CHANGE, .at = gate, .size = map_view->cell_size});
            stamp(page, (Stamp){.symbol = SYMBOL_STOREY_CHANGE, .at = onward, .size = map_view->cell_size});
        }
        page->used[SYMBOL_ROUTE] = true;
    }
}

/* From where the player stands to the face of the stone; the spark itself may go by way of portals. */
static void draw_sparks(PlanPage *page)
{
    ARRAY_EACH(const RouteStop, stop, &page->plan->route->stops) {
        if (stop->spark) {
            const CellPos before = cell_pos_step(stop->pos, side_opposite(stop->face));
            const Vec2 face = vec2_along(cell_pos_centre(before), side_direction(stop->face), 0.5F);
            const Vec2 from = storey_point(page, before, stop->storey, cell_pos_centre(stop->from));
            const Vec2 to = storey_point(page, before, stop->storey, face);
            const Color color = symbol_use(page, SYMBOL_SPARK);
            paint_dashes(&page->painter, from, to, 2, 4, color);
            paint_disc(&page->painter, from, 3, color);
            paint_diamond(&page->painter, to, 6, color);
        }
    }
}

/* Where on the sheet a place in the file is. False if it is about no one spot. */
static bool locate(const PlanPage *page, FileLocation place, Vec2 *at)
{
    MapPlace found;
    if (!map_place_find(page->map, place, &found)) {
        return false;
    }
    const CellPos pos = found.spot.pos;
    const int panel = found.thing ? plan_thing_storey(page->map, found.thing)
                                  : feature_panel(page, grid_cell(&page->map->grid, pos));
    *at = found.portal ? storey_centre(page, pos, found.spot.storey)
                       : panel_point(page, panel, cell_pos_centre(pos));
    return true;
}

static void draw_callouts(PlanPage *page)
{
    const float cell = page->map_view.cell_size;
    const float radius = badge_radius(page);
    const SolverRoute *route = page->plan->route;
    char text[16];
    for (int i = 0; i < route->stops.count; i++) {
        const RouteStop *stop = &route->stops.items[i];
        const CellPos floor = stop->spark ? cell_pos_step(stop->pos, side_opposite(stop->face)) : stop->pos;
        stop_letters(i, text);
        const Vec2 corner = vec2_add(storey_point(page, floor, stop->storey, cell_pos_centre(stop->pos)),
                                     (Vec2){cell * 0.55F, -cell * 0.55F});
        paint_badge(page, corner, radius, INK_ROUTE, text);
    }
    for (int i = 0; i < min_int(page->plan->problems->list.count, PROBLEM_LIMIT); i++) {
        const Diagnostic *problem = &page->plan->problems->list.items[i];
        const Color color = problem->severity == SEVERITY_ERROR ? INK_EMBER : INK_WARNING;
        Vec2 at;
        if (locate(page, problem->place, &at)) {
            const float ring = max_float(cell * 0.72F, 12);
            snprintf(text, sizeof text, "!%d", i + 1);
            paint_fault(&page->painter, page->theme, at, ring, radius + 1, color, text);
        }
    }
}

static void draw_machinery(PlanPage *page)
{
    if (page->map->tags.count > 1) {
        draw_wires(page);
    }
    for (int i = 0; i < page->map->portals.count; i++) {
        draw_portal(page, i);
    }
}

void draw_marks(PlanPage *page)
{
    const float thickness = clamp_float(page->map_view.cell_size / 14, 1.5F, 3);
    draw_things(page, true);
    draw_route(page, thickness + 2, color_faded(INK_NIGHT, 0.45F));
    draw_route(page, thickness, INK_ROUTE);
    draw_sparks(page);
    draw_machinery(page);
    draw_things(page, false);
    draw_callouts(page);
}

void draw_level_marks(PlanPage *page)
{
    draw_things(page, true);
    draw_machinery(page);
    draw_things(page, false);
}
