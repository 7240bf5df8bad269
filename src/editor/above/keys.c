/* The keys of the view from above, and the prompts that name them. */
#include "regions/transform.h"
#include "tools/tools.h"
#include "view.h"

#include "gloamgate/map/player_metrics.h"

#define THING_TURN 45.0F

/* The selected cells; or with none, the one under the pointer; or else an empty rectangle. */
static CellRect cells_meant(const AbovePass *pass)
{
    if (pass->state->selection.type == SELECTED_CELLS) {
        return pass->state->selection.cells;
    }
    return pass->pointing && pass->aim.surface != SURFACE_NONE
               ? cell_rect_between(pass->aim.cell, pass->aim.cell)
               : (CellRect){0};
}

/* Likewise, but not while cells are selected. */
static int thing_meant(const AbovePass *pass)
{
    const Selection *selection = &pass->state->selection;
    return selection->type == SELECTED_THING                     ? selection->index
           : selection->type != SELECTED_CELLS && pass->pointing ? pass->aim.thing
                                                                 : NO_AIMED_THING;
}

static bool require_cells(const AbovePass *pass, CellRect cells)
{
    if (cells.width == 0) {
        status_refuse(&pass->state->status, "Select some cells first: drag over them with the Select tool.");
    }
    return cells.width > 0;
}

static void turn(AbovePass *pass, PortalTransform by)
{
    const int thing = thing_meant(pass);
    const CellRect cells = cells_meant(pass);
    if (drag_region(pass->view)) {
        pass->view->drag.turn = transform_then(&pass->view->drag.turn, &by);
    } else if (pass->view->drag.type != DRAG_NONE) {
        return;
    } else if (thing != NO_AIMED_THING) {
        const float angle = above_map(pass)->things.items[thing].angle;
        edit_turn_thing(pass->state, thing,
                        transform_is_mirrored(&by) ? transform_angle(&by, angle)
                                                   : angle_wrap(angle + THING_TURN * by.east.y),
                        false);
    } else if (require_cells(pass, cells)) {
        const PortalTransform transform = transform_in_place(by, cells);
        region_move(pass->state, cells, &transform);
    }
}

static void remove_meant(const AbovePass *pass)
{
    EditState *state = pass->state;
    Aim aim = pass->aim;
    aim.thing = thing_meant(pass);
    const CellRect cells = state->selection.cells;
    if (state->selection.type == SELECTED_CELLS) {
        /* One cell first loses its switch, door or shape. */
        if (cells.width * cells.height > 1 || !edit_remove_feature(state, cell_rect_pos(cells, 0))) {
            region_delete(state, cells);
        }
    } else if (state->selection.type == SELECTED_PORTAL) {
        edit_remove_portal(state, state->selection.index);
    } else if (aim.thing != NO_AIMED_THING || require_cells(pass, cells_meant(pass))) {

        edit_remove(state, &aim);
    }
}

/* A selected thing is copied with its cell. */
static void copy(const AbovePass *pass, bool cut)
{
    EditState *state = pass->state;
    CellRect cells = cells_meant(pass);
    if (state->selection.type == SELECTED_THING) {
        const CellPos pos = cell_pos_at(above_map(pass)->things.items[state->selection.index].position);
        cells = cell_rect_between(pos, pos);
    }
    if (require_cells(pass, cells)) {
        region_free(&pass->view->clipboard);
        pass->view->clipboard = region_copy(state->text, cells);
        if (cut) {
            region_delete(state, cells);
        } else {
            status_tell(&state->status, "Copied %d by %d cells. Ctrl+V pastes them.", cells.width,
                        cells.height);
        }
    }
}

static void run_shortcuts(AbovePass *pass)
{
    EditorInput *input = pass->input;
    if (input_take_shortcut(input, 'a')) {
        pass->state->tool = TOOL_SELECT;
        pass->state->selection =
            (Selection){.type = SELECTED_CELLS, .cells = grid_rect(&above_map(pass)->grid)};
    } else if (input_take_shortcut(input, 'c')) {
        copy(pass, false);
    } else if (input_take_shortcut(input, 'x')) {
        copy(pass, true);
    } else if (!input_take_shortcut(input, 'v')) {
        return;
    } else if (pass->view->clipboard.cells) {
        pass->view->drag = (Drag){.type = DRAG_PASTE, .turn = TRANSFORM_IDENTITY};
    } else {
        status_refuse(&pass->state->status, "Nothing to paste. Select some cells and press Ctrl+C first.");
    }
}

static void put_camera(AbovePass *pass)
{
    const Aim *aim = &pass->aim;
    if (!pass->pointing || aim->surface == SURFACE_NONE || aim->surface == SURFACE_WALL) {
        status_refuse(&pass->state->status, "Point at a floor to put the camera there.");
        return;
    }
    pass->state->camera.eye = vec3_add(aim->point, (Vec3){0, 0, PLAYER_EYE_HEIGHT});
    pass->state->camera.slope = 0;
    pass->view->drag = (Drag){.type = DRAG_CAMERA, .start = *aim, .from = pass->point};
    status_tell(&pass->state->status,
                "The camera is here. Hold the key and move the mouse to turn it; Tab looks through it.");
}

static int take_steps(EditorInput *input, Button up, Button down)
{
    return input_take(input, up) ? 1 : input_take(input, down) ? -1 : 0;
}

static void run_edit_keys(AbovePass *pass)
{
    EditorInput *input = pass->input;
    const CellRect cells = cells_meant(pass);
    const int floors = take_steps(input, BUTTON_PAGE_UP, BUTTON_PAGE_DOWN);
    const int ceilings = take_steps(input, BUTTON_HOME, BUTTON_END);
    if (floors != 0 && pass->state->selection.type != SELECTED_CELLS && cells.width > 0) {
        edit_raise_surface(pass->state, &pass->aim, floors);
    } else if (floors != 0 && require_cells(pass, cells)) {
        edit_raise_floors(pass->state, cells, floors);
    } else if (ceilings != 0 && require_cells(pass, cells)) {
        edit_raise_ceilings(pass->state, cells, ceilings);
    } else if (input->repeated) {
        return;
    } else if (input_take(input, BUTTON_DELETE) || input_take(input, BUTTON_BACKSPACE)) {
        remove_meant(pass);
    } else if (input_take(input, KEY_CAMERA)) {
        put_camera(pass);
    } else if (pass->pointing && pass->aim.surface != SURFACE_NONE && input_take(input, KEY_PICK)) {
        edit_pick_look(pass->state, &pass->aim);
    }
}

void above_run_keys(AbovePass *pass)
{
    AboveView *view = pass->view;
    EditorInput *input = pass->input;
    const bool dragging = view->drag.type != DRAG_NONE;
    const bool shift = input_modifiers(input) & MODIFIER_SHIFT;
    if (dragging && input_take(input, BUTTON_ESCAPE)) {
        above_drop_drag(view);
    } else if (input_modifiers(input) & MODIFIER_CTRL) {
        if (!dragging) {
            run_shortcuts(pass);
        }
    } else if (input_take(input, KEY_TURN)) {
        turn(pass, shift ? TURN_LEFT : TURN_RIGHT);
    } else if (input_take(input, KEY_FLIP)) {
        turn(pass, shift ? FLIP_NORTH_SOUTH : FLIP_EAST_WEST);
    } else if (!dragging) {
        run_edit_keys(pass);
    }
}

/* When a prompt is shown. */
typedef enum Situation {
    WHEN_DRAGGING = 1 << 0,
    WHEN_CARRYING = 1 << 1, /* a region, to move or to paste */
    WHEN_PASTING = 1 << 2,
    WHEN_FINE = 1 << 3,  /* a thing is being moved or turned */
    WHEN_CELLS = 1 << 4, /* are selected, as in the next two */
    WHEN_THING = 1 << 5,
    WHEN_PORTAL = 1 << 6,
    WHEN_NOTHING = 1 << 7,
    WHEN_COPIED = 1 << 8,
    WHEN_IDLE = 1 << 9
} Situation;

typedef struct PromptSpec {
    unsigned when;
    Button button; /* or BUTTON_NONE, where the prompt names its key */
    Prompt prompt;
} PromptSpec;

static const PromptSpec prompt_specs[] = {
    {WHEN_PASTING, BUTTON_NONE, {"Click", "Paste"}},
    {WHEN_PASTING, BUTTON_NONE, {"Shift+click", "Paste and go on"}},
    {WHEN_CARRYING | WHEN_CELLS | WHEN_THING, KEY_TURN, {NULL, "Turn"}},
    {WHEN_CARRYING | WHEN_CELLS, KEY_FLIP, {NULL, "Flip"}},
    {WHEN_FINE, BUTTON_NONE, {"Shift", "Finer steps"}},
    {WHEN_DRAGGING, BUTTON_NONE, {"Esc", "Cancel"}},
    {WHEN_CELLS, BUTTON_NONE, {"Ctrl+C", "Copy"}},
    {WHEN_COPIED, BUTTON_NONE, {"Ctrl+V", "Paste"}},
    {WHEN_CELLS | WHEN_THING | WHEN_PORTAL, BUTTON_NONE, {"Del", "Delete"}},
    {WHEN_NOTHING | WHEN_THING | WHEN_PORTAL, BUTTON_NONE, {"Right drag", "Pan"}},
    {WHEN_NOTHING | WHEN_THING | WHEN_PORTAL, BUTTON_NONE, {"Wheel", "Zoom"}},
    {WHEN_CELLS | WHEN_NOTHING, BUTTON_NONE, {"PgUp PgDn", "Floor"}},
    {WHEN_CELLS | WHEN_NOTHING, BUTTON_NONE, {"Home End", "Ceiling"}},
    {WHEN_IDLE, KEY_CAMERA, {NULL, "Camera here"}},
    {WHEN_NOTHING, KEY_PICK, {NULL, "Pick up look"}},
};

static unsigned situation_of(const AboveView *view, const EditState *state)
{
    static const unsigned selected[] = {[SELECTED_LEVEL] = WHEN_NOTHING,
                                        [SELECTED_CELLS] = WHEN_CELLS,
                                        [SELECTED_THING] = WHEN_THING,
                                        [SELECTED_PORTAL] = WHEN_PORTAL};
    static const unsigned dragged[DRAG_CAMERA + 1] = {[DRAG_REGION] = WHEN_CARRYING,
                                                      [DRAG_PASTE] = WHEN_CARRYING | WHEN_PASTING,
                                                      [DRAG_THING] = WHEN_FINE,
                                                      [DRAG_FACING] = WHEN_FINE,
                                                      [DRAG_NEW_THING] = WHEN_FINE};
    return view->drag.moved || view->drag.type == DRAG_PASTE
               ? WHEN_DRAGGING | dragged[view->drag.type]
               : WHEN_IDLE | selected[state->selection.type] | (view->clipboard.cells ? WHEN_COPIED : 0U);
}

int above_prompts(AboveView *view, const EditState *state, Prompt prompts[ABOVE_PROMPT_LIMIT])
{
    const unsigned situation = situation_of(view, state);
    int count = 0;
    for (const PromptSpec *spec = prompt_specs; spec < prompt_specs + COUNT_OF(prompt_specs); spec++) {
        if ((spec->when & situation) && count < ABOVE_PROMPT_LIMIT) {
            prompts[count] = spec->prompt;
            if (spec->button) {
                view->key_labels[count] = button_label(spec->button);
                prompts[count].key = view->key_labels[count].text;
            }
            count++;
        }
    }
    return count;
}
