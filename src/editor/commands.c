/* What can be done in either view, by a key or from the toolbar. */
#include "gloamgate/base/path.h"
#include "gloamgate/formats/pack.h"
#include "internal.h"
#include "tools/options.h"

bool command_save(Editor *editor)
{
    Diagnostics problems = {0};
    const WriteOutcome outcome = level_file_save(editor->file, &problems);
    if (outcome == WRITE_DONE) {
        status_tell(&editor->state.status, "Saved as %s", level_file_path(editor->file));
    } else if (outcome == WRITE_CONFLICT) {
        editor->dialog = DIALOG_CONFLICT;
    }
    status_report(&editor->state.status, &problems);
    diagnostics_free(&problems);
    return outcome == WRITE_DONE;
}

void command_leave(Editor *editor, EditorWish wish)
{
    if (!level_file_is_modified(editor->file)) {
        editor->wish = wish;
    } else if (editor->dialog != DIALOG_RECOVERY && editor->dialog != DIALOG_CONFLICT) {
        editor->leaving = wish;
        editor->dialog = DIALOG_UNSAVED;
    }
}

static void save(Editor *editor)
{
    command_save(editor);
}

static void save_as(Editor *editor)
{
    editor->dialog = DIALOG_SAVE_AS;
}

static bool can_undo(const Editor *editor)
{
    return level_text_undo_label(editor->state.text);
}

static bool can_redo(const Editor *editor)
{
    return level_text_redo_label(editor->state.text);
}

static void undo(Editor *editor)
{
    const char *label = level_text_undo_label(editor->state.text);
    status_tell(&editor->state.status, "%s%s", label ? "Undone: " : "There is nothing to undo.",
                label ? label : "");
    level_text_undo(editor->state.text);
}

static void redo(Editor *editor)
{
    const char *label = level_text_redo_label(editor->state.text);
    status_tell(&editor->state.status, "%s%s", label ? "Redone: " : "There is nothing to redo.",
                label ? label : "");
    level_text_redo(editor->state.text);
}

static bool is_from_above(const Editor *editor)
{
    return editor->from_above;
}

static void change_view(Editor *editor)
{
    editor->from_above = !editor->from_above;
    if (editor->from_above) {
        above_enter(editor->above);
    }
}

static void play(Editor *editor)
{
    editor->wish = EDITOR_PLAYS;
}

static void browse(Editor *editor)
{
    browser_open(editor->browser, &editor->state,
                 editor->state.tool == TOOL_THING ? SECTION_THINGS : SECTION_TEXTURES);
}

static bool inspects(const Editor *editor)
{
    return editor->inspects;
}

static void inspect(Editor *editor)
{
    editor->inspects = !editor->inspects;
    editor->inside.looks_round &= !editor->inspects;
}

static void inspect_level(Editor *editor)
{
    editor->state.selection = (Selection){.type = SELECTED_LEVEL};
    editor->inspects = true;
    editor->inside.looks_round = false;
}

static void pack(Editor *editor)
{
    Diagnostics problems = {0};
    Image picture =
        editor->setup.take_picture(editor->setup.context, PACK_PICTURE_WIDTH, PACK_PICTURE_HEIGHT);
    const char *path = level_file_pack(editor->file, &picture, &problems);
    if (path) {
        status_tell(&editor->state.status, "Packed. Give this one file to a friend: %s", path);
    } else {
        status_report(&editor->state.status, &problems);
    }
    image_free(&picture);
    diagnostics_free(&problems);
}

static void toggle_route(Editor *editor)
{
    editor->shows_route = !editor->shows_route;
}

static void show_problems(Editor *editor)
{
    editor->dialog = DIALOG_PROBLEMS;
}

static void show_help(Editor *editor)
{
    editor->dialog = DIALOG_HELP;
}

/* Each press undoes the innermost thing that is going on. */
static void step_back(Editor *editor)
{
    if (editor->state.first_click.surface != SURFACE_NONE) {
        editor->state.first_click.surface = SURFACE_NONE;
    } else if (!editor->from_above && editor->inside.looks_round) {
        editor->inside.looks_round = false;
    } else if (editor->inspects || editor->state.selection.type != SELECTED_LEVEL) {
        editor->state.selection = (Selection){.type = SELECTED_LEVEL};
        editor->inspects = false;
    } else {
        editor->leaving = EDITOR_LEAVES;
        editor->dialog = DIALOG_UNSAVED;
    }
}

static void leave(Editor *editor)
{
    command_leave(editor, EDITOR_LEAVES);
}

static void next_option(Editor *editor)
{
    tool_choose_option(&editor->state, editor->state.options[editor->state.tool] + 1);
}

static void previous_option(Editor *editor)
{
    tool_choose_option(&editor->state, editor->state.options[editor->state.tool] - 1);
}

const EditorCommand editor_commands[] = {
    {"Play", NULL, "Play from here. The same key comes back.", play, .in_toolbar = true},
    {"Above", "Tab", "See the level from above, or from inside.", change_view, BUTTON_TAB,
     .is_on = is_from_above, .in_toolbar = true},
    {"Inspect", "I", "Show every key of what is selected.", inspect, BUTTON_I, .is_on = inspects,
     .in_toolbar = true},
    {"Level", "L", "The level's name, light, fog and music.", inspect_level, BUTTON_L, .in_toolbar = true},
    {"Undo", "Ctrl+Z", "Take back the last edit.", undo, .letter = 'z', .is_possible = can_undo,
     .in_toolbar = true},
    {"Redo", "Ctrl+Y", "Make it again.", redo, .letter = 'y', .is_possible = can_redo, .in_toolbar = true},
    {"Redo", "Ctrl+Shift+Z", NULL, redo, .letter = 'z', .shifted = true},
    {"Save", "Ctrl+S", "Write the file.", save, .letter = 's', .in_toolbar = true},
    {"Save as", "Ctrl+Shift+S", "Go on in a new file.", save_as, .letter = 's', .shifted = true},
    {"Pack", "Ctrl+E", "Make one zip to give away.", pack, .letter = 'e', .in_toolbar = true},
    {"Browse", "B", "Find a texture or a thing by its picture.", browse, .button = BUTTON_B},
    {"Option", "E", "The tool's next option.", next_option, .button = BUTTON_E},
    {"Option", "Q", "The option before.", previous_option, .button = BUTTON_Q},
    {"Route", "T", "Show or hide the proof's route.", toggle_route, .button = BUTTON_T},
    {"Problems", "K", "List what the check found.", show_problems, .button = BUTTON_K},
    {"Back", "Esc", "Free the pointer, deselect, or leave.", step_back, .button = BUTTON_ESCAPE},
    {"Help", "F1", "List all the keys.", show_help, BUTTON_F1, .in_toolbar = true},
    {"Leave", "", "Go to the title screen.", leave, .in_toolbar = true},
    {0},
};

ButtonName command_key(const Editor *editor, const EditorCommand *command)
{
    ButtonName name = button_label(command->key ? command->button : editor->setup.play_button);
    if (command->key && (command->button < BUTTON_A || command->button > BUTTON_Z)) {
        text_copy(name.text, sizeof name.text, command->key);
    }
    return name;
}

void command_take_tool(Editor *editor, Tool tool)
{
    if (editor->state.tool == tool) {
        next_option(editor);
    }
    tool_choose(&editor->state, tool);
}

static bool is_asked_for(Editor *editor, const EditorCommand *command)
{
    EditorInput *input = &editor->input;
    const unsigned modifiers = input_modifiers(input);
    if (command->letter) {
        return command->shifted == ((modifiers & MODIFIER_SHIFT) != 0) &&
               input_take_shortcut(input, command->letter);
    }
    return !input->repeated && !(modifiers & MODIFIER_CTRL) &&
           input_take(input, command->key ? command->button : editor->setup.play_button);
}

void commands_run(Editor *editor)
{
    for (const EditorCommand *command = editor_commands; command->name; command++) {
        if (is_asked_for(editor, command)) {
            command->run(editor);
        }
    }
    for (Tool tool = TOOL_SELECT; tool < TOOL_COUNT; tool++) {
        if (!editor->input.repeated && input_take(&editor->input, (Button)(BUTTON_1 + tool))) {
            command_take_tool(editor, tool);
        }
    }
}
