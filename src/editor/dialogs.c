/* The questions that the editor asks, and its pages of problems and of keys. */
#include "gloamgate/base/path.h"
#include "internal.h"

#define PAGE_WIDTH 1040.0F
#define PAGE_HEIGHT 640.0F
#define KEY_WIDTH 170.0F
#define KEY_LINE 25.0F

static void tell_of_kept_file(Editor *editor, const char *which, Diagnostics *problems)
{
    if (level_file_kept_path(editor->file)) {
        status_tell(&editor->state.status, "%s kept as %s", which, level_file_kept_path(editor->file));
    }
    status_report(&editor->state.status, problems);
    diagnostics_free(problems);
}

static bool ask_about_recovery(Editor *editor)
{
    const bool older = level_file_recovery(editor->file) == RECOVERY_OF_OLDER_FILE;
    const int answer = gui_question(
        &editor->gui,
        &(GuiQuestion){
            "Unsaved work was found",
            older ? "The editor ended last time before this level was saved, and the file has changed "
                    "since. If you go on with the unsaved work, the file's version is kept beside it."
                  : "The editor ended last time before this level was saved.",
            {"Go on with it", "Throw it away", "Leave"}});
    Diagnostics problems = {0};
    if (answer == 2) {
        editor->wish = EDITOR_LEAVES;
    } else if (answer >= 0) {
        level_file_recover(editor->file, answer == 0, &problems);
        tell_of_kept_file(editor, "The file's version is", &problems);
    }
    return answer >= 0;
}

static bool ask_about_conflict(Editor *editor)
{
    const int answer =
        gui_question(&editor->gui,
                     &(GuiQuestion){"The file was changed from outside",
                                    "You have unsaved edits here too. Whichever you go on with, the other is "
                                    "kept as a file beside it.",
                                    {"Keep my edits", "Take the file"}});
    Diagnostics problems = {0};
    if (answer >= 0) {
        level_file_resolve(editor->file, answer == 0 ? CONFLICT_KEEP_EDITS : CONFLICT_TAKE_FILE, &problems);
        tell_of_kept_file(editor, answer == 0 ? "The other version is" : "Your edits are", &problems);
    }
    return answer >= 0;
}

static bool ask_about_leaving(Editor *editor)
{
    const bool modified = level_file_is_modified(editor->file);
    const GuiQuestion unsaved = {"Save before leaving?",
                                 "The level has edits that are not in its file.",
                                 {"Save", "Throw them away", "Stay"}};
    const GuiQuestion saved = {"Leave the editor?", "There are no unsaved edits.", {"Leave", "Stay"}};
    const int answer = gui_question(&editor->gui, modified ? &unsaved : &saved);
    editor->discards = modified && answer == 1;
    if (editor->discards || (answer == 0 && (!modified || command_save(editor)))) {
        editor->wish = editor->leaving;
    }
    return answer >= 0;
}

static bool close_button(Gui *gui, Rect *room)
{
    Rect row = gui_cut_bottom(room, GUI_ROW);
    return gui_button(gui, gui_cut_right(&row, 130), (GuiButton){"Close", .key = "Esc"}) ||
           gui_take(gui, BUTTON_ESCAPE);
}

static bool ask_for_name(Editor *editor)
{
    Gui *gui = &editor->gui;
    Rect room = gui_dialog_begin(gui, "Save as", 640, 190);
    gui_label(gui, gui_cut_top(&room, GUI_ROW), "Type a name or a path, and press Enter.", INK_PARCHMENT,
              ALIGN_LEFT);
    const GuiId field = gui_id(0, "save as");
    const char *present = path_name(level_file_path(editor->file));
    /* A dialog has the keyboard from its second pass. */
    if (!editor->names_file && gui->top_layer == GUI_LAYER_DIALOG) {
        editor->names_file = true;
        gui_focus(gui, field, present);
    }
    const char *typed = gui_text(gui, field, gui_cut_top(&room, GUI_ROW), present, "");
    const bool closed = close_button(gui, &room);
    gui_dialog_end(gui);
    Diagnostics problems = {0};
    if (typed && !closed && level_file_save_as(editor->file, typed, &problems)) {
        status_tell(&editor->state.status, "Saved as %s", level_file_path(editor->file));
    }
    status_report(&editor->state.status, &problems);
    diagnostics_free(&problems);
    const bool done = closed || (editor->names_file && gui->focus != field);
    editor->names_file &= !done;
    return done;
}

static void go_to_problem(Editor *editor, const ProofProblem *problem)
{
    editor->state.selection =
        (Selection){SELECTED_CELLS, .cells = cell_rect_between(problem->cell, problem->cell)};
    inside_go_near(&editor->state, problem->point);
    above_enter(editor->above);
}

static float problem_height(const Gui *gui, const ProofProblem *problem, float width)
{
    const TextStyle style = text_plain(GUI_TYPE, INK_PARCHMENT, ALIGN_LEFT);
    return max_float(
        paint_paragraph(NULL, gui->theme->font, (Rect){0, 0, width, 0}, &style, problem->message), GUI_ROW);
}

static bool list_problems(Editor *editor)
{
    const float button_width = 80;
    Gui *gui = &editor->gui;
    const ProofResult *result = proof_result(editor->proof);
    Rect room = gui_dialog_begin(gui, "What the check found", 860, 480);
    bool done = close_button(gui, &room);
    const float width = room.width - button_width - 4 * GUI_GAP;
    const int count = result ? result->problems.count : 0;
    float length = 0;
    for (int i = 0; i < count; i++) {
        length += problem_height(gui, &result->problems.items[i], width) + GUI_GAP;
    }
    if (count == 0) {
        gui_label(gui, gui_cut_top(&room, GUI_ROW), result ? result->summary : "Checking\u2026",
                  INK_PARCHMENT, ALIGN_LEFT);
    }
    Rect list = gui_scroll_begin(gui, &editor->dialog_scroll, room, length);
    for (int i = 0; i < count; i++) {
        const ProofProblem *problem = &result->problems.items[i];
        const Rect row = gui_cut_top(&list, problem_height(gui, problem, width));
        const TextStyle style =
            text_plain(GUI_TYPE, problem->severity == SEVERITY_ERROR ? INK_EMBER : INK_PARCHMENT, ALIGN_LEFT);
        paint_paragraph(gui->painter, gui->theme->font,
                        (Rect){row.x + button_width + GUI_GAP, row.y, width, row.height}, &style,
                        problem->message);
        if (problem->located &&
            gui_button(gui, (Rect){row.x, row.y, button_width, GUI_ROW}, (GuiButton){.label = "Show"})) {
            go_to_problem(editor, problem);
            done = true;
        }
    }
    gui_scroll_end(gui, &editor->dialog_scroll);
    gui_dialog_end(gui);
    return done;
}

static void list_key(Gui *gui, Rect *column, const char *key, const char *meaning)
{
    Rect row = gui_cut_top(column, KEY_LINE - GUI_GAP);
    gui_label(gui, gui_cut_left(&row, KEY_WIDTH - 50), key, INK_GOLD, ALIGN_RIGHT);
    gui_cut_left(&row, 0);
    gui_label(gui, row, meaning, INK_PARCHMENT, ALIGN_LEFT);
}

static bool list_keys(Editor *editor)
{
    static const Prompt inside[] = {
        {"W A S D", "Move. Shift is faster."},
        {"Space, X", "Rise and sink."},
        {"Right click", "Look with the mouse, or free the pointer."},
        {"Click", "Use the tool on what you point at."},
        {"Wheel", "Raise or lower that surface."},
        {"PgUp, PgDn", "Raise or lower its cell's floor."},
        {"Home, End", "Raise or lower its cell's ceiling."},
        {"C", "Pick up its texture, or a thing's type."},
        {"R", "Turn a thing. With Shift, the other way."},
        {"Drag", "Move a thing, with the Select tool."},
        {"Delete", "Remove a thing, a portal, a door or a shape."},
    };
    static const Prompt above[] = {
        {"Drag", "Use the tool on a rectangle."}, {"Right drag", "Pan. The wheel zooms, and Z fits."},
        {"Ctrl+C, X, V", "Copy, cut and paste."}, {"R, F", "Turn or flip the selection."},
        {"G", "Put the camera at the pointer."},  {"V", "Show the next storey."},
    };
    Gui *gui = &editor->gui;
    Rect room = gui_dialog_begin(gui, "The editor's keys", PAGE_WIDTH, PAGE_HEIGHT);
    const bool done = close_button(gui, &room) || gui_take(gui, BUTTON_F1);
    Rect left = gui_cut_left(&room, room.width / 2);
    gui_label(gui, gui_cut_top(&left, GUI_ROW), "From inside", INK_BRASS, ALIGN_LEFT);
    for (int i = 0; i < COUNT_OF(inside); i++) {
        list_key(gui, &left, inside[i].key, inside[i].meaning);
    }
    gui_label(gui, gui_cut_top(&left, GUI_ROW), "From above, also", INK_BRASS, ALIGN_LEFT);
    for (int i = 0; i < COUNT_OF(above); i++) {
        list_key(gui, &left, above[i].key, above[i].meaning);
    }
    gui_label(gui, gui_cut_top(&room, GUI_ROW), "In both", INK_BRASS, ALIGN_LEFT);
    list_key(gui, &room, "1 to 0", "Take a tool.");
    for (const EditorCommand *command = editor_commands; command->name; command++) {
        const ButtonName key = command_key(editor, command);
        if (command->help && key.text[0]) {
            list_key(gui, &room, key.text, command->help);
        }
    }
    gui_dialog_end(gui);
    return done;
}

void dialogs_run(Editor *editor)
{
    /* Each is true once it is answered. */
    static bool (*const dialogs[])(Editor *) = {
        [DIALOG_RECOVERY] = ask_about_recovery, [DIALOG_CONFLICT] = ask_about_conflict,
        [DIALOG_UNSAVED] = ask_about_leaving,   [DIALOG_SAVE_AS] = ask_for_name,
        [DIALOG_PROBLEMS] = list_problems,      [DIALOG_HELP] = list_keys};
    const EditorDialog dialog = editor->dialog;
    /* An answer may raise another question. */
    if (dialog != DIALOG_NONE && dialogs[dialog](editor) && editor->dialog == dialog) {
        editor->dialog = DIALOG_NONE;
    }
}
