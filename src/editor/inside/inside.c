#include "inside.h"

#include "markers.h"
#include "proof/draw.h"
#include "tools/options.h"
#include "tools/tools.h"

#define TURN_STEP 45.0F
/* A right click that moves the mouse less than this is not a glance, and goes on looking round. */
#define CLICK_COUNTS 12.0F

static void take_right_button(InsideView *view, EditorInput *input)
{
    if (input_take(input, BUTTON_MOUSE_RIGHT)) {
        view->looks_round = !view->looks_round;
        view->glances = view->looks_round;
        view->glanced = 0;
    } else if (view->glances && !input->held[BUTTON_MOUSE_RIGHT]) {
        view->glances = false;
        view->looks_round = view->glanced < CLICK_COUNTS;
    }
}

static void drag_thing(InsideView *view, EditState *state, const EditorInput *input)
{
    const Aim *aim = &view->aim;
    view->drags &= input->held[BUTTON_MOUSE_LEFT] && state->selection.type == SELECTED_THING;
    /* It stays until the pointer has left it, so that a click does not move it. */
    if (view->drags && aim->surface == SURFACE_FLOOR &&
        (view->dragged || aim->thing != state->selection.index)) {
        view->dragged |=
            edit_move_thing(state, state->selection.index, vec3_xy(aim->point), aim->storey, view->dragged);
    }
}

/* The thing that is pointed at, or else the selected one. */
static int thing_in_hand(const InsideView *view, const EditState *state)
{
    return view->aim.thing != NO_AIMED_THING         ? view->aim.thing
           : state->selection.type == SELECTED_THING ? state->selection.index
                                                     : NO_AIMED_THING;
}

static void raise_floor(EditState *state, Aim aim, int steps)
{
    if (aim.surface == SURFACE_CEILING || aim.surface == SURFACE_DROP) {
        aim.surface = SURFACE_FLOOR;
    }
    edit_raise_surface(state, &aim, steps);
}

static void raise_ceiling(EditState *state, Aim aim, int steps)
{
    if (aim.surface == SURFACE_WALL) {
        aim.cell = aim.open.pos;
        aim.storey = aim.open.storey;
    }
    aim.surface = aim.surface == SURFACE_NONE ? SURFACE_NONE : SURFACE_CEILING;
    edit_raise_surface(state, &aim, steps);
}

static int take_steps(EditorInput *input, Button up, Button down)
{
    return input_take(input, up) ? 1 : input_take(input, down) ? -1 : 0;
}

static void take_click(InsideView *view, EditState *state, bool picks)
{
    if (picks) {
        edit_pick_look(state, &view->aim);
        return;
    }
    tool_click(state, &view->aim);
    view->drags = state->tool == TOOL_SELECT && view->aim.thing != NO_AIMED_THING;
    view->dragged = false;
}

static void take_input(InsideView *view, EditState *state, EditorInput *input)
{
    const unsigned modifiers = input_modifiers(input);
    const int wheel = input_take_wheel(input), floor = take_steps(input, BUTTON_PAGE_UP, BUTTON_PAGE_DOWN),
              ceiling = take_steps(input, BUTTON_HOME, BUTTON_END);
    const int thing = thing_in_hand(view, state);
    take_right_button(view, input);
    if (wheel && view->aim.thing != NO_AIMED_THING) {
        edit_raise_thing(state, view->aim.thing, wheel);
    } else if (wheel) {
        edit_raise_surface(state, &view->aim, wheel);
    } else if (floor) {
        raise_floor(state, view->aim, floor);
    } else if (ceiling) {
        raise_ceiling(state, view->aim, ceiling);
    } else if (input_take(input, BUTTON_MOUSE_LEFT)) {
        take_click(view, state, modifiers & MODIFIER_ALT);
    } else if (modifiers & MODIFIER_CTRL) {
        return;
    } else if (input_take(input, BUTTON_C) || input_take(input, BUTTON_MOUSE_MIDDLE)) {
        edit_pick_look(state, &view->aim);
    } else if (input_take(input, BUTTON_DELETE) || input_take(input, BUTTON_BACKSPACE)) {
        edit_remove(state, &view->aim);
    } else if (thing != NO_AIMED_THING && input_take(input, BUTTON_R)) {
        const float angle = level_text_map(state->text)->things.items[thing].angle;
        edit_turn_thing(state, thing, angle + (modifiers & MODIFIER_SHIFT ? -TURN_STEP : TURN_STEP), false);
    } else {
        drag_thing(view, state, input);
    }
}

static bool project_for_proof(const void *lens, Vec3 point, Vec2 *at)
{
    return lens_sees(lens, point, at);
}

static bool tool_takes_things(Tool tool)
{
    return tool == TOOL_SELECT || tool == TOOL_THING || tool == TOOL_LINK;
}

static void draw_description(const Lens *lens, const Aim *aim, Vec2 at, Painter *painter, Theme *theme)
{
    static const char *const names[] = {
        [SURFACE_FLOOR] = "floor",  [SURFACE_CEILING] = "ceiling", [SURFACE_WALL] = "wall",
        [SURFACE_RISER] = "floor",  [SURFACE_DROP] = "ceiling",    [SURFACE_PANEL] = "pane",
        [SURFACE_PORTAL] = "portal"};
    const Grid *grid = &lens->map->grid;
    const Cell *cell = grid_cell(grid, aim->cell);
    char text[160] = "";
    if (aim->thing != NO_AIMED_THING) {
        text_copy(text, sizeof text,
                  placement_kind(lens->map, &lens->map->things.items[aim->thing])->entry.name);
    } else if (aim->surface == SURFACE_WALL || aim->surface == SURFACE_PANEL ||
               aim->surface == SURFACE_PORTAL) {
        snprintf(text, sizeof text, "%d,%d  %s", aim->cell.x, aim->cell.y,
                 aim->surface == SURFACE_PANEL && cell->shape == SHAPE_DOOR ? "door" : names[aim->surface]);
    } else if (aim->surface != SURFACE_NONE) {
        const Storey storey = cell_storey(grid, cell, aim->storey);
        const bool is_floor = aim->surface == SURFACE_FLOOR || aim->surface == SURFACE_RISER;
        snprintf(text, sizeof text, "%d,%d  %s at %g", aim->cell.x, aim->cell.y, names[aim->surface],
                 (double)(is_floor ? storey.floor.height : storey.ceiling.height));
    }
    paint_label(painter, theme, (Vec2){at.x + 22, at.y + 30},
                text_haloed(text_plain(17, INK_GOLD, ALIGN_LEFT)), text);
}

static void draw_crosshair(Painter *painter, Vec2 at)
{
    for (Side side = SIDE_EAST; side < SIDE_COUNT; side++) {
        const Vec2 from = vec2_along(at, side_direction(side), 4),
                   to = vec2_along(at, side_direction(side), 11);
        paint_line(painter, from, to, 4, INK_NIGHT);
        paint_line(painter, from, to, 2, INK_PARCHMENT);
    }
}

static void draw(const InsideView *view, const EditState *state, const Lens *lens, Vec2 at, Painter *painter,
                 Theme *theme)
{
    const Aim *aim = &view->aim, *first = &state->first_click;
    markers_draw_unseen(lens, painter, theme);
    markers_draw_selection(lens, &state->selection, painter);
    markers_draw_surface(lens, first, state->tool == TOOL_PORTAL, painter, INK_VERDIGRIS);
    if (aim->thing != NO_AIMED_THING) {
        markers_draw_thing(lens, aim->thing, painter, INK_GOLD);
    } else {
        markers_draw_surface(lens, aim, state->tool == TOOL_PORTAL, painter, INK_GOLD);
    }
    if (first->surface != SURFACE_NONE && aim->surface != SURFACE_NONE) {
        lens_line(lens, painter, first->point, aim->point, 1.5F, INK_VERDIGRIS);
    }
    draw_description(lens, aim, at, painter, theme);
    if (view->looks_round) {
        draw_crosshair(painter, at);
    }
}

static Lens take_aim(InsideView *view, const EditState *state, Vec2 at, const Painter *painter)
{
    const Lens lens = lens_make(state, painter_bounds(painter));
    view->aim = lens_aim(&lens, at);
    view->aim.thing = tool_takes_things(state->tool) ? view->aim.thing : NO_AIMED_THING;
    return lens;
}

void inside_run(InsideView *view, EditState *state, EditorInput *input, Painter *painter, Theme *theme,
                const ProofResult *proof)
{
    const Vec2 at = view->looks_round ? rect_centre(painter_bounds(painter)) : input->pointer;
    const int revision = level_text_revision(state->text);
    const Lens lens = take_aim(view, state, at, painter);
    take_input(view, state, input);
    /* An edit has freed the lens's map. The next frame shows it. */
    if (level_text_revision(state->text) != revision || painter->clip.right == 0) {
        return;
    }
    proof_draw(proof, &(ProofView){project_for_proof, &lens, .perspective = true}, painter, theme);
    draw(view, state, &lens, at, painter, theme);
}

int inside_prompts(const InsideView *view, const EditState *state, Prompt prompts[INSIDE_PROMPT_LIMIT])
{
    int count = 0;
    prompts[count++] = (Prompt){"WASD", "Move"};
    prompts[count++] = (Prompt){"Right click", view->looks_round ? "Free the pointer" : "Look round"};
    if (view->aim.thing != NO_AIMED_THING) {
        prompts[count++] = (Prompt){"R", "Turn"};
    }
    prompts[count++] = (Prompt){"Wheel", "Raise, lower"};
    if (tool_option(state)) {
        prompts[count++] = (Prompt){"Q E", "Option"};
    }
    prompts[count++] = (Prompt){"C", "Pick up look"};
    prompts[count++] = (Prompt){"Del", "Remove"};
    prompts[count++] = (Prompt){"PgUp PgDn", "Floor"};
    prompts[count++] = (Prompt){"Home End", "Ceiling"};
    prompts[count++] = (Prompt){"Space X", "Up, down"};
    return count;
}
