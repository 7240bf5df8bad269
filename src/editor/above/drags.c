/* The left mouse button: what a press takes hold of, and what its release does. */
#include "regions/transform.h"
#include "tools/tools.h"
#include "view.h"

#define CLICK_SLIP 6.0F
#define ANGLE_STEP 15.0F
#define FINE_STEP 0.25F /* cells */

void above_drop_drag(AboveView *view)
{
    view->drag = (Drag){0};
    region_free(&view->carried);
}

static CellPos clamped(CellPos pos, CellRect rect)
{
    return (CellPos){clamp_int(pos.x, rect.x, rect.x + rect.width - 1),
                     clamp_int(pos.y, rect.y, rect.y + rect.height - 1)};
}

CellRect drag_cells(const AbovePass *pass)
{
    const Drag *drag = &pass->view->drag;
    const CellRect cells =
        cell_rect_between(drag->start.cell, drag->moved ? pass->aim.cell : drag->start.cell);
    return pass->state->tool == TOOL_DIG ? cells
                                         : cell_rect_overlap(cells, grid_rect(&above_map(pass)->grid));
}

const Region *drag_region(const AboveView *view)
{
    return view->drag.type == DRAG_PASTE ? &view->clipboard : view->carried.cells ? &view->carried : NULL;
}

PortalTransform drag_transform(const AbovePass *pass)
{
    const Drag *drag = &pass->view->drag;
    const CellRect rect = drag_region(pass->view)->rect;
    const CellPos held = drag->type == DRAG_PASTE
                             ? (CellPos){rect.x + rect.width / 2, rect.y + rect.height / 2}
                             : drag->start.cell;
    return transform_shifted(transform_in_place(drag->turn, rect),
                             (CellPos){pass->aim.cell.x - held.x, pass->aim.cell.y - held.y});
}

GridMargins drag_margins(const AbovePass *pass)
{
    const Drag *drag = &pass->view->drag;
    const Grid *grid = &above_map(pass)->grid;
    const int size = side_is_east_or_west(drag->side) ? grid->width : grid->height;
    const float pulled = vec2_dot(vec2_sub(pass->point, drag->from), side_direction(drag->side));
    GridMargins margins = {0};
    margins.cells[drag->side] = clamp_int(floor_int(pulled + 0.5F), 1 - size, MAP_SIZE_LIMIT - size);
    return margins;
}

Vec2 drag_thing_position(const AbovePass *pass)
{
    const CellPos pos = clamped(pass->aim.cell, grid_rect(&above_map(pass)->grid));
    if (!(input_modifiers(pass->input) & MODIFIER_SHIFT)) {
        return cell_pos_centre(pos);
    }
    const Vec2 within = vec2_scale(vec2_sub(pass->point, cell_pos_corner(pos)), 1 / FINE_STEP);
    const float last = 1 / FINE_STEP - 1;
    return vec2_along(cell_pos_corner(pos),
                      (Vec2){clamp_float(roundf(within.x), 0, last), clamp_float(roundf(within.y), 0, last)},
                      FINE_STEP);
}

float drag_angle(const AbovePass *pass)
{
    const float step = input_modifiers(pass->input) & MODIFIER_SHIFT ? 1 : ANGLE_STEP;
    return angle_wrap(step * roundf(vec2_angle(vec2_sub(pass->point, pass->view->drag.from)) / step));
}

static DragType type_for_press(const AbovePass *pass)
{
    const EditState *state = pass->state;
    const bool on_thing = pass->aim.thing != NO_AIMED_THING;
    if (above_on_facing_handle(pass)) {
        return DRAG_FACING;
    }
    if (above_grid_side_at(pass) < SIDE_COUNT) {
        return DRAG_GRID_SIDE;
    }
    if (state->tool == TOOL_SELECT) {
        const CellRect selected = state->selection.cells;
        const bool on_selection =
            state->selection.type == SELECTED_CELLS && cell_rect_contains(selected, pass->aim.cell);
        return on_selection && (!on_thing || selected.width * selected.height > 1) ? DRAG_REGION
               : on_thing                                                          ? DRAG_THING
                                                                                   : DRAG_CELLS;
    }
    if (state->tool == TOOL_THING) {
        const Map *map = above_map(pass);
        const bool is_same =
            on_thing && text_same(placement_kind(map, &map->things.items[pass->aim.thing])->entry.name,
                                  state->brush.thing);
        return is_same ? DRAG_THING : DRAG_NEW_THING;
    }
    return tool_drags(state->tool) ? DRAG_CELLS : DRAG_NONE;
}

static void press(AbovePass *pass)
{
    EditState *state = pass->state;
    AboveView *view = pass->view;
    const bool in_grid = pass->aim.surface != SURFACE_NONE;
    if (view->drag.type == DRAG_PASTE) {
        const PortalTransform transform = drag_transform(pass);
        /* With Shift it can be pasted again, and after a refusal it can be tried elsewhere. */
        if (region_paste(state, &view->clipboard, &transform) &&
            !(input_modifiers(pass->input) & MODIFIER_SHIFT)) {
            above_drop_drag(view);
        }
        return;
    }
    above_drop_drag(view);
    if (in_grid && (input_modifiers(pass->input) & MODIFIER_ALT)) {
        edit_pick_look(state, &pass->aim);
        return;
    }
    Drag *drag = &view->drag;
    *drag = (Drag){.type = type_for_press(pass),
                   .start = pass->aim,
                   .from = pass->point,
                   .thing = pass->aim.thing,
                   .side = above_grid_side_at(pass),
                   .turn = TRANSFORM_IDENTITY};
    if (drag->type == DRAG_FACING) {
        drag->thing = state->selection.index;
        drag->from = above_map(pass)->things.items[drag->thing].position;
    } else if (drag->type == DRAG_NONE && in_grid) {
        tool_click(state, &pass->aim);
    }
}

static void select_under_pointer(const AbovePass *pass)
{
    const Aim *aim = &pass->view->drag.start;
    PortalEnd end;
    const int portal = above_portal_at(pass, &end);
    pass->state->selection =
        aim->thing != NO_AIMED_THING ? (Selection){SELECTED_THING, .index = aim->thing}
        : portal >= 0                ? (Selection){SELECTED_PORTAL, .index = portal}
        : aim->surface != SURFACE_NONE
            ? (Selection){.type = SELECTED_CELLS, .cells = cell_rect_between(aim->cell, aim->cell)}
            : (Selection){.type = SELECTED_LEVEL};
}

static void release_cells(const AbovePass *pass)
{
    EditState *state = pass->state;
    const Drag *drag = &pass->view->drag;
    const CellRect cells = drag_cells(pass);
    /* From above, these two mean the cell itself rather than a face of it. */
    const bool whole_cell = state->tool == TOOL_DIG || state->tool == TOOL_WALL;
    if (state->tool == TOOL_SELECT) {
        state->selection =
            (Selection){.type = cells.width > 0 ? SELECTED_CELLS : SELECTED_LEVEL, .cells = cells};
    } else if (cells.width == 0) {
        status_refuse(&state->status,
                      "That is outside the grid. Dig there, or drag the grid's side to grow it.");
    } else if (cells.width * cells.height > 1 || whole_cell) {
        tool_drag(state, cells,
                  drag->moved ? side_nearest(vec2_sub(pass->point, drag->from)) : drag->start.heading);
    } else if (drag->start.surface != SURFACE_NONE) {
        Aim aim = drag->start;
        aim.thing = NO_AIMED_THING;
        tool_click(state, &aim);
    }
}

static void release_thing(const AbovePass *pass)
{
    const Vec2 position = drag_thing_position(pass);
    const int thing = pass->view->drag.thing;
    const int storey = plan_cell_storey(&above_map(pass)->grid, cell_pos_at(position), pass->view->storey);
    pass->state->selection = (Selection){SELECTED_THING, .index = thing};
    if (cell_is_wall(grid_cell(&above_map(pass)->grid, cell_pos_at(position)))) {
        status_refuse(&pass->state->status, "A thing cannot stand in a wall.");
    } else {
        edit_move_thing(pass->state, thing, position, storey, false);
    }
}

static void release_new_thing(const AbovePass *pass)
{
    EditState *state = pass->state;
    const Drag *drag = &pass->view->drag;
    Aim aim = drag->start;
    if (!(input_modifiers(pass->input) & MODIFIER_SHIFT)) {
        aim.point = vec3_make(cell_pos_centre(aim.cell), aim.point.z);
    }
    /* Whoever reads a plan looks north. */
    aim.heading = SIDE_NORTH;
    if (aim.surface != SURFACE_NONE && tool_click(state, &aim) && drag->moved &&
        state->selection.type == SELECTED_THING) {
        edit_turn_thing(state, state->selection.index, drag_angle(pass), true);
    }
}

static void release(AbovePass *pass)
{
    const Drag *drag = &pass->view->drag;
    const bool selects = drag->type == DRAG_THING || drag->type == DRAG_REGION ||
                         (drag->type == DRAG_CELLS && pass->state->tool == TOOL_SELECT);
    if (selects && !drag->moved) {
        select_under_pointer(pass);
    } else if (drag->type == DRAG_CELLS) {
        release_cells(pass);
    } else if (drag->type == DRAG_NEW_THING) {
        release_new_thing(pass);
    } else if (drag->type == DRAG_THING) {
        release_thing(pass);
    } else if (drag->type == DRAG_REGION) {
        const PortalTransform transform = drag_transform(pass);
        region_move(pass->state, pass->view->carried.rect, &transform);
    } else if (drag->type == DRAG_FACING && drag->moved) {
        edit_turn_thing(pass->state, drag->thing, drag_angle(pass), false);
    } else if (drag->type == DRAG_GRID_SIDE && drag->moved) {
        region_resize_grid(pass->state, drag_margins(pass));
    } else if (drag->type == DRAG_GRID_SIDE) {
        status_tell(&pass->state->status, "Drag this handle to grow or crop the grid.");
    }
}

static void follow_pointer(AbovePass *pass)
{
    AboveView *view = pass->view;
    Drag *drag = &view->drag;
    const float distance = vec2_length(vec2_sub(pass->point, vec3_xy(drag->start.point)));
    if (!drag->moved && distance * viewport_cell_size(&view->viewport) > CLICK_SLIP) {
        drag->moved = true;
        if (drag->type == DRAG_REGION) {
            view->carried = region_copy(pass->state->text, pass->state->selection.cells);
        }
    }
    if (drag->type == DRAG_CAMERA && drag->moved) {
        pass->state->camera.angle = drag_angle(pass);
    }
}

void above_run_mouse(AbovePass *pass)
{
    AboveView *view = pass->view;
    EditorInput *input = pass->input;
    if (pass->pointing && input_take(input, BUTTON_MOUSE_LEFT)) {
        press(pass);
    }
    if (view->drag.type == DRAG_NONE || view->drag.type == DRAG_PASTE) {
        return;
    }
    follow_pointer(pass);
    if (!input->held[view->drag.type == DRAG_CAMERA ? KEY_CAMERA : BUTTON_MOUSE_LEFT]) {
        /* A button can also be let go of by the window losing the focus, which must not edit. */
        if (input->released == BUTTON_MOUSE_LEFT) {
            release(pass);
        }
        above_drop_drag(view);
    }
}
