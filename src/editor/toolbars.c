/* The bars round the view: commands and options above, tools on the left, and the keys that apply below. */
#include "gloamgate/base/path.h"
#include "internal.h"
#include "proof/draw.h"
#include "tools/options.h"

#include <string.h>

#define BAR_HEIGHT (GUI_ROW + 2 * GUI_GAP)
#define TOOLS_WIDTH 122.0F
#define TOOL_HEIGHT 32.0F
#define FOOT_HEIGHT 70.0F
#define NOTE_WIDTH 620.0F
#define STATUS_SECONDS 6.0F
#define FADE_SECONDS 0.5F

Rect toolbars_room(Rect window)
{
    return (Rect){TOOLS_WIDTH, 2 * BAR_HEIGHT, window.width - TOOLS_WIDTH,
                  window.height - 2 * BAR_HEIGHT - FOOT_HEIGHT};
}

static Rect begin_bar(Gui *gui, Rect rect)
{
    gui_panel(gui, rect);
    return rect_inset(rect, GUI_GAP, GUI_GAP);
}

static bool add_button(Gui *gui, Rect *row, GuiButton button)
{
    return gui_button(gui, gui_cut_left(row, gui_button_width(gui, button)), button);
}

static void run_command_bar(Editor *editor, Rect rect)
{
    Gui *gui = &editor->gui;
    Rect row = begin_bar(gui, rect);
    for (const EditorCommand *command = editor_commands; command->name; command++) {
        const ButtonName key = command_key(editor, command);
        if (command->in_toolbar &&
            add_button(gui, &row,
                       (GuiButton){command->name, key.text[0] ? key.text : NULL, command->help,
                                   .on = command->is_on && command->is_on(editor),
                                   .disabled = command->is_possible && !command->is_possible(editor)})) {
            command->run(editor);
        }
    }
    char name[BRUSH_NAME_SIZE];
    snprintf(name, sizeof name, "%s%s", level_file_is_modified(editor->file) ? "\u2022 " : "",
             path_name(level_file_path(editor->file)));
    gui_label(gui, row, name, INK_MUTED, ALIGN_RIGHT);
    gui_tooltip(gui, row, level_file_path(editor->file));
}

static void run_option_bar(Editor *editor, Rect rect)
{
    EditState *state = &editor->state;
    Gui *gui = &editor->gui;
    const ToolInfo *tool = tool_info(state->tool);
    Rect row = begin_bar(gui, rect);
    gui_label(gui, gui_cut_left(&row, TOOLS_WIDTH - GUI_GAP), tool->name, INK_GOLD, ALIGN_CENTRE);
    for (int i = 0; i < tool->option_count; i++) {
        const ToolOption *option = &tool->options[i];
        const bool on = state->tool == TOOL_THING ? text_same(option->value, state->brush.thing)
                                                  : i == state->options[state->tool];
        if (add_button(gui, &row, (GuiButton){option->name, .tip = option->hint, .on = on})) {
            tool_choose_option(state, i);
        }
    }
    if (tool->option_count == 0) {
        gui_label(gui, row, tool->hint, INK_PARCHMENT, ALIGN_LEFT);
    }
}

static void run_brush(Editor *editor, Rect column)
{
    EditState *state = &editor->state;
    Gui *gui = &editor->gui;
    const Section section = state->tool == TOOL_THING ? SECTION_THINGS : SECTION_TEXTURES;
    const char *name = section == SECTION_THINGS ? state->brush.thing : state->brush.texture;
    const Rect picture = gui_cut_top(&column, column.width);
    gui_plate(gui, picture, GUI_WELL, GUI_EDGE);
    browser_paint_picture(editor->browser, state, gui, section, name, rect_inset(picture, 3, 3));
    gui_tooltip(gui, picture, name);
    const ButtonName key = button_label(BUTTON_B);
    if (gui_button(gui, gui_cut_top(&column, GUI_ROW), (GuiButton){"Browse", .key = key.text}) ||
        gui_clicked(gui, picture)) {
        browser_open(editor->browser, state, section);
    }
}

static void run_tools(Editor *editor, Rect rect)
{
    Rect column = begin_bar(&editor->gui, rect);
    for (Tool tool = TOOL_SELECT; tool < TOOL_COUNT; tool++) {
        const char key[] = {(char)('0' + (tool + 1) % 10), 0};
        const ToolInfo *info = tool_info(tool);
        if (gui_button(&editor->gui, gui_cut_top(&column, TOOL_HEIGHT),
                       (GuiButton){info->name, key, info->hint, .on = editor->state.tool == tool})) {
            tool_choose(&editor->state, tool);
        }
    }
    run_brush(editor, column);
}

static void run_verdict(Editor *editor, Rect *row)
{
    static const char *const verdicts[] = {[VERDICT_FINISHABLE] = "Can be finished",
                                           [VERDICT_NO_EXIT] = "No exit yet",
                                           [VERDICT_DOUBTFUL] = "Not proved",
                                           [VERDICT_UNDECIDED] = "Not proved",
                                           [VERDICT_IMPOSSIBLE] = "Cannot be finished"};
    Gui *gui = &editor->gui;
    const ProofResult *result = proof_result(editor->proof);
    char label[64] = "Checking\u2026";
    if (level_text_diagnostics(editor->state.text)->errors > 0) {
        text_copy(label, sizeof label, "The file has errors");
    } else if (result && result->problems.count > 0) {
        snprintf(label, sizeof label, "%s (%d)", verdicts[result->verdict], result->problems.count);
    } else if (result) {
        text_copy(label, sizeof label, verdicts[result->verdict]);
    }
    const ButtonName key = button_label(BUTTON_K);
    const GuiButton button = {label, key.text,
                              .tip = "What \"gloamgate check\" says of the level as it is now."};
    if (gui_button(gui, gui_cut_right(row, gui_button_width(gui, button)), button)) {
        editor->dialog = DIALOG_PROBLEMS;
    }
    paint_disc(gui->painter, rect_centre(gui_cut_right(row, 16)), 7,
               proof_is_pending(editor->proof) ? INK_FAINT : proof_color(result));
}

static void run_footer(Editor *editor, Rect rect)
{
    Gui *gui = &editor->gui;
    const EditState *state = &editor->state;
    Rect room = begin_bar(gui, rect), row = gui_cut_top(&room, GUI_ROW - 2);
    run_verdict(editor, &row);
    const ToolOption *option = tool_option(state);
    const char *hint = option && option->hint ? option->hint : tool_info(state->tool)->hint;
    gui_label(gui, row, option ? hint : "F1 lists all the keys. Tab shows the other view.", INK_PARCHMENT,
              ALIGN_LEFT);

    Prompt prompts[ABOVE_PROMPT_LIMIT + INSIDE_PROMPT_LIMIT];
    int count = editor->from_above ? above_prompts(editor->above, state, prompts)
                                   : inside_prompts(&editor->inside, state, prompts);
    /* They are set smaller than the game's, so that more of them fit. */
    const float smaller = 0.8F, scale = gui->painter->scale;
    const Vec2 start = {room.x / smaller, rect_centre(room).y / smaller};
    while (paint_prompts(NULL, gui->theme, start, ALIGN_LEFT, prompts, count).width * smaller > room.width) {
        count--;
    }
    painter_set_scale(gui->painter, scale * smaller);
    paint_prompts(gui->painter, gui->theme, start, ALIGN_LEFT, prompts, count);
    painter_set_scale(gui->painter, scale);
}

void toolbars_run(Editor *editor)
{
    const Rect window = painter_bounds(editor->gui.painter), room = toolbars_room(window);
    run_tools(editor, (Rect){0, room.y, TOOLS_WIDTH, room.height});
    run_footer(editor, (Rect){0, room.y + room.height, window.width, FOOT_HEIGHT});
    run_option_bar(editor, (Rect){0, BAR_HEIGHT, window.width, BAR_HEIGHT});
    run_command_bar(editor, (Rect){0, 0, window.width, BAR_HEIGHT});
}

static void draw_note(Gui *gui, Rect area, const char *text, Color color, bool at_top)
{
    const TextStyle style = text_plain(GUI_TYPE, color, ALIGN_LEFT);
    const float margin = 2 * GUI_GAP;
    const float width = min_float(font_width(gui->theme->font, &style, text) + 2,
                                  min_float(NOTE_WIDTH, area.width - 4 * margin));
    const float height = paint_paragraph(NULL, gui->theme->font, (Rect){0, 0, width, 0}, &style, text);
    const Rect words = {area.x + 2 * margin,
                        at_top ? area.y + margin + GUI_GAP : area.y + area.height - margin - GUI_GAP - height,
                        width, height};
    paint_backing(gui->painter, rect_inset(words, -margin, -GUI_GAP));
    paint_paragraph(gui->painter, gui->theme->font, words, &style, text);
}

void notes_draw(Editor *editor, Rect area)
{
    Gui *gui = &editor->gui;
    const StatusLine *status = &editor->state.status;
    const Diagnostics *errors = level_text_diagnostics(editor->state.text);
    const ProofResult *result = proof_result(editor->proof);
    if (errors->errors > 0) {
        const Diagnostic *first = diagnostics_first_problem(errors);
        char text[sizeof status->text];
        snprintf(text, sizeof text, "The file has an error on line %d: %s. Fix it there, or undo.",
                 first->place.line, first->message);
        draw_note(gui, area, text, INK_EMBER, true);
    } else if (result && result->verdict != VERDICT_FINISHABLE && result->verdict != VERDICT_NO_EXIT &&
               editor->shows_route) {
        draw_note(gui, area, result->summary, proof_color(result), true);
    }
    if (status->text[0] && status->seconds < STATUS_SECONDS) {
        gui->painter->opacity = min_float((STATUS_SECONDS - status->seconds) / FADE_SECONDS, 1);
        draw_note(gui, area, status->text, status->refusal ? INK_EMBER : INK_PARCHMENT, false);
        gui->painter->opacity = 1;
    }
}
