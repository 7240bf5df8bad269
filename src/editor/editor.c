/* Opening and closing, and one pass of the interface. */
#include "gloamgate/base/path.h"
#include "gloamgate/map/player_metrics.h"
#include "internal.h"

#include <string.h>

/* Tooltips, pictures and the status line go on changing for this long after the last event. */
#define LINGER_SECONDS 7.0F
#define FAR_AWAY ((Vec2){-1e5F, -1e5F})

static bool selection_exists(const Selection *selection, const Map *map)
{
    switch (selection->type) {
    case SELECTED_CELLS:
        return cell_rect_covers(grid_rect(&map->grid), selection->cells);
    case SELECTED_THING:
        return selection->index >= 0 && selection->index < map->things.count;
    case SELECTED_PORTAL:
        return selection->index >= 0 && selection->index < map->portals.count;
    default:
        return true;
    }
}

/* After anything that may have changed the text. */
static void catch_up(Editor *editor)
{
    EditState *state = &editor->state;
    if (editor->revision == level_text_revision(state->text)) {
        return;
    }
    const Map *map = level_text_map(state->text);
    const CellPos shift = level_text_shift(state->text);
    const CellPos moved = {shift.x - editor->shift.x, shift.y - editor->shift.y};
    state->camera.eye = vec3_add(state->camera.eye, vec3_make(cell_pos_corner(moved), 0));
    state->selection.cells.x += moved.x;
    state->selection.cells.y += moved.y;
    state->first_click.surface = SURFACE_NONE;
    if (!selection_exists(&state->selection, map)) {
        state->selection = (Selection){.type = SELECTED_LEVEL};
    }
    size_t size;
    const char *bytes = level_text_bytes(state->text, &size);
    proof_submit(editor->proof, level_text_origin(state->text), bytes, size, editor->seconds);
    editor->revision = level_text_revision(state->text);
    editor->shift = shift;
    editor->quiet_seconds = 0;
}

static void start_state(EditState *state, LevelText *text)
{
    const Map *map = level_text_map(text);
    const Placement *player = &map->things.items[map->player];
    const float floor = grid_cell(&map->grid, cell_pos_at(player->position))->floor;
    *state = (EditState){.text = text,
                         .camera = {.eye = vec3_make(player->position, floor + player->z + PLAYER_EYE_HEIGHT),
                                    .angle = player->angle,
                                    .half_width = 1},
                         .brush = {.texture = "crypt_brick", .thing = "light"}};
    const char *wall = json_text(json_get(json_get(level_text_level(text), "defaults"), "wall"));
    if (wall) {
        text_copy(state->brush.texture, sizeof state->brush.texture, wall);
    }
}

Editor *editor_open(const EditorSetup *setup, Diagnostics *diagnostics)
{
    LevelFile *file = level_file_open(
        &(LevelFileSetup){setup->path, setup->index, setup->builtin, setup->game_folder, setup->user_folder},
        diagnostics);
    if (!file) {
        return NULL;
    }
    LevelText *text = level_file_text(file);
    if (!level_text_map(text)) {
        diagnostics_add_all(diagnostics, level_text_diagnostics(text));
        level_file_close(file, false);
        return NULL;
    }
    Editor *editor = memory_make(1, sizeof *editor);
    *editor = (Editor){.setup = *setup,
                       .file = file,
                       .inside = {.looks_round = true, .look_degrees = setup->look_degrees},
                       .above = above_make(),
                       .browser = browser_make(),
                       .dialog = level_file_recovery(file) == RECOVERY_NONE ? DIALOG_NONE : DIALOG_RECOVERY,
                       .shows_route = true};
    editor->input.pointer = FAR_AWAY;
    editor->inspector = inspector_make(editor->browser);
    editor->proof = proof_make(&(ProofSetup){.game_folder = setup->game_folder});
    start_state(&editor->state, text);
    if (level_file_source(file)) {
        status_tell(
            &editor->state.status,
            "This is a copy of %s, whose images and sounds stay where they are. It will be saved as %s.",
            path_name(level_file_source(file)), level_file_path(file));
    }
    catch_up(editor);
    return editor;
}

void editor_close(Editor *editor)
{
    if (!editor) {
        return;
    }
    proof_free(editor->proof);
    inspector_free(editor->inspector);
    browser_free(editor->browser);
    above_free(editor->above);
    gui_free(&editor->gui);
    level_file_close(editor->file, editor->discards);
    free(editor);
}

static bool captures_pointer(const Editor *editor)
{
    return !editor->from_above && editor->inside.looks_round && !gui_has_keyboard(&editor->gui) &&
           editor->dialog == DIALOG_NONE;
}

/* What the bars and the inspector leave. They are drawn over the view, but the view must know its room first.
 */
static Rect view_area(const Editor *editor, const Painter *painter)
{
    Rect area = toolbars_room(painter_bounds(painter));
    area.width -= editor->inspects ? INSPECTOR_WIDTH : 0;
    return area;
}

static void run_view(Editor *editor, Painter *painter, Rect area)
{
    EditState *state = &editor->state;
    EditorInput *input = &editor->input;
    const Vec2 pointer = input->pointer;
    const Selection before = state->selection;
    const bool selects = state->tool == TOOL_SELECT &&
                         (input->pressed == BUTTON_MOUSE_LEFT || input->released == BUTTON_MOUSE_LEFT);
    const ProofResult *proof = editor->shows_route ? proof_result(editor->proof) : NULL;
    input->pointer = gui_has_pointer(&editor->gui) ? FAR_AWAY : pointer;
    if (editor->from_above) {
        above_run(editor->above, state, input, painter, editor->setup.theme, area,
                  &(AboveExtras){.proof = proof, .proof_is_stale = proof_is_pending(editor->proof)});
    } else {
        inside_run(&editor->inside, state, input, painter, editor->setup.theme, proof);
    }
    input->pointer = pointer;
    if (selects && !input->held[BUTTON_MOUSE_LEFT] == editor->from_above &&
        (state->selection.type != SELECTED_LEVEL || before.type != SELECTED_LEVEL)) {
        editor->inspects = true;
        editor->inside.looks_round = false;
    }
}

static void run_pass(Editor *editor, Painter *painter)
{
    EditState *state = &editor->state;
    Gui *gui = &editor->gui;
    const Vec2 pointer = editor->input.pointer;
    editor->input.pointer = captures_pointer(editor) ? FAR_AWAY : pointer;
    gui_begin(gui, painter, editor->setup.theme, &editor->input);
    const Rect area = view_area(editor, painter);
    run_view(editor, painter, area);
    catch_up(editor);
    notes_draw(editor, editor->from_above ? above_plan_area(area) : area);
    if (editor->inspects) {
        inspector_run(editor->inspector, state, gui,
                      (Rect){area.x + area.width, area.y, INSPECTOR_WIDTH, area.height});
        catch_up(editor);
    }
    toolbars_run(editor);
    commands_run(editor);
    catch_up(editor);
    browser_run(editor->browser, state, gui);
    dialogs_run(editor);
    gui_end(gui);
    catch_up(editor);
    editor->input.pointer = pointer;
    input_end_pass(&editor->input);
}

void editor_handle(Editor *editor, const WindowEvent *event, Image *picture)
{
    Painter painter = painter_make(picture, theme_scale(picture->width, picture->height, 1));
    painter.clip = (PixelBox){0};
    editor->quiet_seconds = 0;
    if (event->type == WINDOW_CLOSE) {
        command_leave(editor, EDITOR_QUITS);
    } else if (event->type == WINDOW_DROP) {
        browser_take_image(editor->browser, &editor->state, event->path);
    } else if (!input_add(&editor->input, event, painter.scale)) {
        inside_look(&editor->inside, &editor->state, &editor->input);
        const float seconds = editor->input.seconds;
        editor->input.seconds = 0;
        run_pass(editor, &painter);
        /* A shortcut that ended the typing is acted on while Ctrl is still held. */
        if (editor->gui.deferred) {
            run_pass(editor, &painter);
        }
        editor->input.seconds = seconds;
    }
    editor->inside.looks_round &= event->type != WINDOW_FOCUS_LOST;
}

static void follow_file(Editor *editor, float seconds)
{
    Diagnostics problems = {0};
    StatusLine *status = &editor->state.status;
    const OutsideChange change = level_file_poll(editor->file, seconds, &problems);
    if (change == OUTSIDE_TAKEN) {
        status_tell(status, "The file was changed from outside, and has been read again.");
    } else if (change == OUTSIDE_REMOVED) {
        status_refuse(status, "The file has been removed. Save to write it again.");
    } else if (change == OUTSIDE_CONFLICT) {
        editor->dialog = DIALOG_CONFLICT;
    }
    editor->quiet_seconds = change == OUTSIDE_NONE ? editor->quiet_seconds : 0;
    status_report(status, &problems);
    diagnostics_free(&problems);
}

bool editor_advance(Editor *editor, float seconds, float half_width)
{
    EditState *state = &editor->state;
    editor->seconds += seconds;
    editor->quiet_seconds += seconds;
    editor->input.seconds = seconds;
    state->status.seconds += seconds;
    state->camera.half_width = half_width;
    if (editor->dialog == DIALOG_NONE) {
        follow_file(editor, seconds);
    }
    catch_up(editor);
    if (proof_update(editor->proof, editor->seconds)) {
        editor->quiet_seconds = 0;
    }
    inside_look(&editor->inside, state, &editor->input);
    if (!editor->from_above && !gui_has_keyboard(&editor->gui)) {
        inside_move(state, &editor->input);
    }
    return editor->quiet_seconds < LINGER_SECONDS || proof_is_pending(editor->proof);
}

void editor_draw(Editor *editor, Painter *painter)
{
    run_pass(editor, painter);
}

EditorView editor_view(const Editor *editor)
{
    const EditState *state = &editor->state;
    return (EditorView){.map = level_text_map(state->text),
                        .revision = level_text_revision(state->text),
                        .camera = state->camera,
                        .shows_level = !editor->from_above,
                        .captures_pointer = captures_pointer(editor),
                        .wants_text = gui_has_keyboard(&editor->gui),
                        .file_name = path_name(level_file_path(editor->file)),
                        .modified = level_file_is_modified(editor->file)};
}

const Map *editor_hold_map(Editor *editor)
{
    return level_text_hold_map(editor->state.text);
}

void editor_release_map(const Map *map)
{
    level_text_release_map(map);
}

EditorWish editor_take_wish(Editor *editor)
{
    const EditorWish wish = editor->wish;
    editor->wish = EDITOR_STAYS;
    return wish;
}

void editor_resume(Editor *editor, const Camera *camera)
{
    editor->state.camera = *camera;
    editor->quiet_seconds = 0;
    memset(editor->input.held, 0, sizeof editor->input.held);
}

void editor_report(Editor *editor, const Diagnostics *problems)
{
    status_report(&editor->state.status, problems);
}
