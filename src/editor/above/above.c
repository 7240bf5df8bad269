#include "proof/draw.h"
#include "view.h"

#include "gloamgate/map/storeys.h"

#define PAN_SPEED 700.0F /* units a second */
#define WHEEL_PAN 40.0F
#define EDGE_PAN_RATE 12.0F /* units a second, for each that a drag is past the edge */
#define STALE_PROOF_OPACITY 0.35F
#define PROOF_OPACITY 0.8F
#define LEAST_DOTTED_CELL 6.0F

AboveView *above_make(void)
{
    return memory_make(1, sizeof(AboveView));
}

void above_free(AboveView *view)
{
    if (view) {
        above_drop_drag(view);
        region_free(&view->clipboard);
        plan_view_free(&view->plan);
        thumbnails_free(&view->thumbnails);
        free(view);
    }
}

void above_enter(AboveView *view)
{
    above_drop_drag(view);
    view->panning = false;
    view->entering = true;
    thumbnails_refresh(&view->thumbnails);
    plan_view_redraw(&view->plan);
}

/* Cells that were added on the west or the north must not move the rest on the screen. */
static void follow_text(AboveView *view, const LevelText *text)
{
    if (view->revision == level_text_revision(text)) {
        return;
    }
    const CellPos shift = level_text_shift(text);
    const Vec2 moved = vec2_sub(cell_pos_corner(shift), cell_pos_corner(view->shift));
    viewport_pan(&view->viewport, vec2_scale(moved, -viewport_cell_size(&view->viewport)));
    view->shift = shift;
    view->revision = level_text_revision(text);
    plan_view_show(&view->plan, level_text_map(text));
    view->storey = min_int(view->storey, view->plan.measures.storey_count - 1);
    /* What a drag has hold of may be gone, but a copy is its own. */
    if (view->drag.type != DRAG_PASTE) {
        above_drop_drag(view);
    }
}

static void find_camera(const AbovePass *pass)
{
    AboveView *view = pass->view;
    const Grid *grid = &above_map(pass)->grid;
    const Vec3 eye = pass->state->camera.eye;
    const Spot spot = grid_spot_at(grid, eye);
    view->storey = 0;
    while (view->storey + 1 < view->plan.measures.storey_count &&
           plan_cell_storey(grid, spot.pos, view->storey) < spot.storey) {
        view->storey++;
    }
    if (!rect_contains(view->viewport.area, viewport_to_screen(&view->viewport, vec3_xy(eye)))) {
        viewport_centre(&view->viewport, vec3_xy(eye));
    }
}

static float key_axis(const EditorInput *input, Button less, Button also_less, Button more, Button also_more)
{
    return (float)((input->held[more] || input->held[also_more]) -
                   (input->held[less] || input->held[also_less]));
}

static void pan(const AbovePass *pass)
{
    AboveView *view = pass->view;
    EditorInput *input = pass->input;
    Viewport *viewport = &view->viewport;
    const Rect area = viewport->area;
    if (pass->pointing && (input_take(input, BUTTON_MOUSE_RIGHT) || input_take(input, BUTTON_MOUSE_MIDDLE))) {
        view->panning = true;
    } else if (view->panning) {
        viewport_pan(viewport, input->motion);
        view->panning = input->held[BUTTON_MOUSE_RIGHT] || input->held[BUTTON_MOUSE_MIDDLE];
    }
    if (pass->pointing) {
        viewport_pan(viewport, (Vec2){WHEEL_PAN * (float)(input_take(input, BUTTON_WHEEL_LEFT) -
                                                          input_take(input, BUTTON_WHEEL_RIGHT)),
                                      0});
    }
    if (!(input_modifiers(input) & MODIFIER_CTRL)) {
        const Vec2 keys = {key_axis(input, BUTTON_A, BUTTON_LEFT, BUTTON_D, BUTTON_RIGHT),
                           key_axis(input, BUTTON_W, BUTTON_UP, BUTTON_S, BUTTON_DOWN)};
        viewport_pan(viewport, vec2_scale(keys, -PAN_SPEED * input->seconds));
    }
    if (view->drag.moved && !view->panning) {
        const Vec2 inside = {clamp_float(view->pointer.x, area.x, area.x + area.width),
                             clamp_float(view->pointer.y, area.y, area.y + area.height)};
        viewport_pan(viewport, vec2_scale(vec2_sub(inside, view->pointer), EDGE_PAN_RATE * input->seconds));
    }
}

static void zoom(const AbovePass *pass)
{
    EditorInput *input = pass->input;
    Viewport *viewport = &pass->view->viewport;
    const int step = input_take(input, BUTTON_EQUALS) || input_take(input, BUTTON_KEYPAD_PLUS)   ? 1
                     : input_take(input, BUTTON_MINUS) || input_take(input, BUTTON_KEYPAD_MINUS) ? -1
                     : pass->pointing ? input_take_wheel(input)
                                      : 0;
    if (step != 0) {
        viewport_zoom(viewport, step, pass->pointing ? pass->view->pointer : rect_centre(viewport->area));
    }
}

/* For when the inspector has opened over it. */
static void uncover_selection(const AbovePass *pass)
{
    const Selection *selection = &pass->state->selection;
    Viewport *viewport = &pass->view->viewport;
    CellRect cells = selection->cells;
    if (selection->type == SELECTED_THING) {
        const CellPos pos = cell_pos_at(above_map(pass)->things.items[selection->index].position);
        cells = cell_rect_between(pos, pos);
    } else if (selection->type != SELECTED_CELLS) {
        return;
    }
    const Rect rect = viewport_rect(viewport, cells), area = viewport->area;
    const float hidden = rect.x + rect.width + viewport_cell_size(viewport) - (area.x + area.width);
    viewport_pan(viewport, (Vec2){-clamp_float(hidden, 0, max_float(rect.x - area.x, 0)), 0});
}

static void move_viewport(const AbovePass *pass)
{
    AboveView *view = pass->view;
    const CellRect grid = grid_rect(&above_map(pass)->grid);
    if (view->viewport.cell_pixels == 0) {
        viewport_fit(&view->viewport, grid);
    }
    if (view->entering) {
        find_camera(pass);
        view->entering = false;
    }
    if (view->viewport.area.width < view->last_width) {
        uncover_selection(pass);
    }
    view->last_width = view->viewport.area.width;
    pan(pass);
    zoom(pass);
    if (view->drag.type == DRAG_NONE) {
        viewport_keep_near(&view->viewport, grid);
    }
}

static void take_aim(AbovePass *pass)
{
    pass->point = viewport_to_level(&pass->view->viewport, pass->view->pointer);
    pass->aim = above_aim(pass);
}

static bool project(const void *context, Vec3 point, Vec2 *at)
{
    const AbovePass *pass = context;
    const Viewport *viewport = &pass->view->viewport;
    *at = viewport_to_screen(viewport, vec3_xy(point));
    /* The margin keeps the lines that cross the edge. */
    const float margin = 4 * viewport_cell_size(viewport);
    if (!rect_contains(rect_inset(viewport->area, -margin, -margin), *at)) {
        return false;
    }
    const Grid *grid = &above_map(pass)->grid;
    const Spot spot = grid_spot_at(grid, point);
    return spot.storey == plan_cell_storey(grid, spot.pos, pass->view->storey);
}

static void draw_proof(const AbovePass *pass, const AboveExtras *extras)
{
    ProofResult shown = extras->proof ? *extras->proof : (ProofResult){0};
    /* The dot on each floor that is reached would hide a smaller cell. */
    if (viewport_cell_size(&pass->view->viewport) < LEAST_DOTTED_CELL) {
        shown.trace.reached.count = 0;
    }
    pass->painter->opacity = extras->proof_is_stale ? STALE_PROOF_OPACITY : PROOF_OPACITY;
    proof_draw(&shown, &(ProofView){.project = project, .context = pass}, pass->painter, pass->theme);
    pass->painter->opacity = 1;
}

static void paint_thumbnail(void *thumbnails, Painter *painter, const Map *map, Section section,
                            const char *name, Rect rect)
{
    thumbnail_paint(thumbnails, painter, map, section, name, rect);
}

static void draw_plan(const AbovePass *pass)
{
    AboveView *view = pass->view;
    view->thumbnails.pixels_read = 0;
    plan_view_draw(&view->plan, above_map(pass), viewport_framing(&view->viewport, view->storey),
                   &(PlanPictures){paint_thumbnail, &view->thumbnails}, pass->painter, pass->theme,
                   view->viewport.area);
    /* Only a few pictures are read in one frame, so others may have been left out. */
    if (view->thumbnails.pixels_read > 0) {
        plan_view_redraw(&view->plan);
    }
}

static void draw(const AbovePass *pass, const AboveExtras *extras)
{
    AboveView *view = pass->view;
    Painter *painter = pass->painter;
    const PixelBox clip = painter_clip(painter, view->viewport.area);
    if (painter->clip.left < painter->clip.right) {
        draw_plan(pass);
        above_draw_grid_lines(pass);
        draw_proof(pass, extras);
        above_draw_overlay(pass);
    }
    painter->clip = clip;
}

void above_run(AboveView *view, EditState *state, EditorInput *input, Painter *painter, Theme *theme,
               Rect area, const AboveExtras *extras)
{
    AbovePass pass = {.view = view, .state = state, .input = input, .painter = painter, .theme = theme};
    viewport_place(&view->viewport, above_plan_area(area), painter->scale);
    pass.pointing = rect_contains(view->viewport.area, input->pointer);
    /* A drag that crosses a panel, where the pointer is hidden from us, stays where it was last seen. */
    if (rect_contains(painter_bounds(painter), input->pointer)) {
        view->pointer = input->pointer;
    }
    follow_text(view, state->text);
    move_viewport(&pass);
    take_aim(&pass);
    above_run_keys(&pass);
    above_run_mouse(&pass);
    if (view->revision != level_text_revision(state->text)) {
        follow_text(view, state->text);
        take_aim(&pass);
    }
    draw(&pass, extras);
    above_run_frame(&pass, area);
}
