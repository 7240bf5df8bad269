#include "panel_rig.h"

#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"

#include <stdio.h>
#include <string.h>

static const Rect inspector_rect = {900, 0, INSPECTOR_WIDTH, 720};

PanelRig *rig_open(const char *path, const char *json)
{
    static Files files;
    files = file_system();
    PanelRig *rig = memory_make(1, sizeof *rig);
    Image atlas = {0};
    assert_true(image_file_load(GLOAMGATE_SOURCE_DIR "/assets/ui/font.png", &atlas, &(Diagnostics){0}));
    rig->theme.font =
        font_make(&atlas, GLOAMGATE_SOURCE_DIR "/assets/ui/font.json", &files, &(Diagnostics){0});
    image_free(&atlas);
    rig->image = image_make(960, 540);
    const LevelOrigin origin = {
        .path = path ? path : "level.json", .builtin = fixture_catalogue(), .files = path ? &files : NULL};
    rig->state =
        (EditState){.text = level_text_open(&origin, json, strlen(json)), .brush = {"rock", "barrel"}};
    diagnostics_print(level_text_diagnostics(rig->state.text), stderr);
    assert_non_null(level_text_map(rig->state.text));
    rig->browser = browser_make();
    rig->inspector = inspector_make(rig->browser);
    rig_pass(rig);
    return rig;
}

void rig_close(PanelRig *rig)
{
    inspector_free(rig->inspector);
    browser_free(rig->browser);
    level_text_close(rig->state.text);
    gui_free(&rig->gui);
    theme_free(&rig->theme);
    image_free(&rig->image);
    free(rig);
}

void rig_pass(PanelRig *rig)
{
    Painter painter = painter_make(&rig->image, 1);
    theme_zoom(&painter, 1);
    if (!rig->draws) {
        painter.clip = (PixelBox){0};
    }
    gui_begin(&rig->gui, &painter, &rig->theme, &rig->input);
    rig->passed_on = rig->input.pressed ? rig->input.pressed : rig->passed_on;
    inspector_run(rig->inspector, &rig->state, &rig->gui, inspector_rect);
    if (rig->extra) {
        rig->extra(rig);
    }
    browser_run(rig->browser, &rig->state, &rig->gui);
    gui_end(&rig->gui);
    input_end_pass(&rig->input);
}

static void push(PanelRig *rig, Button button, bool down)
{
    rig->input.held[button] = down;
    *(down ? &rig->input.pressed : &rig->input.released) = button;
    rig_pass(rig);
}

/* A pick takes a pass to reach its field, and the field's change another to show. */
static void let_go(PanelRig *rig, Button button)
{
    push(rig, button, false);
    rig_pass(rig);
    rig_pass(rig);
}

void rig_press(PanelRig *rig, Button button)
{
    push(rig, button, true);
    let_go(rig, button);
}

void rig_shortcut(PanelRig *rig, char letter)
{
    push(rig, BUTTON_LEFT_CTRL, true);
    rig->input.letter = letter;
    rig_press(rig, (Button)(BUTTON_A + letter - 'a'));
    let_go(rig, BUTTON_LEFT_CTRL);
}

void rig_type(PanelRig *rig, const char *text)
{
    while (*text) {
        text_copy(rig->input.text, sizeof rig->input.text, text);
        text += strlen(rig->input.text);
        rig_pass(rig);
    }
}

void rig_enter(PanelRig *rig, const char *text)
{
    rig_type(rig, text);
    rig_press(rig, BUTTON_ENTER);
}

void rig_point(PanelRig *rig, Vec2 point)
{
    rig->input.motion = vec2_sub(point, rig->input.pointer);
    rig->input.pointer = point;
    rig_pass(rig);
}

void rig_click(PanelRig *rig, Vec2 point)
{
    rig_point(rig, point);
    rig_press(rig, BUTTON_MOUSE_LEFT);
}

void rig_drag(PanelRig *rig, Vec2 from, Vec2 to)
{
    rig_point(rig, from);
    push(rig, BUTTON_MOUSE_LEFT, true);
    rig_point(rig, vec2_scale(vec2_add(from, to), 0.5F));
    rig_point(rig, to);
    let_go(rig, BUTTON_MOUSE_LEFT);
}

void rig_pick_red(PanelRig *rig)
{
    const Rect anchor = rig->gui.popup.anchor;
    const float inside = anchor.y < 480 ? 100 : -100;
    rig_drag(rig, (Vec2){anchor.x + 40, anchor.y + inside}, (Vec2){1279, 0});
    rig_press(rig, BUTTON_ENTER);
}

void rig_select(PanelRig *rig, Selection selection)
{
    rig->state.selection = selection;
    rig_pass(rig);
}

/* Copies the path's first name, and moves past it. */
static bool next_name(const char **path, char name[64])
{
    const size_t length = strcspn(*path, "/");
    snprintf(name, 64, "%.*s", (int)length, *path);
    *path += length + ((*path)[length] == '/');
    return length > 0;
}

const KeyRow *rig_row(const PanelRig *rig, const char *path)
{
    const KeyTree *tree = &rig->inspector->tree;
    const KeyRow *row = tree->rows.items;
    for (char name[64]; row && next_name(&path, name);) {
        const bool item = row->form.type == FORM_LIST, adder = name[0] == '+';
        const GuiId id =
            key_row_id(row, item || adder ? NULL : name, adder ? -1 : (int)strtol(name, NULL, 10));
        row = NULL;
        ARRAY_EACH(const KeyRow, other, &tree->rows) {
            row = other->id == id ? other : row;
        }
    }
    return row;
}

const Json *json_at(const Json *value, const char *path)
{
    for (char name[64]; value && next_name(&path, name);) {
        value = cJSON_IsArray(value) ? cJSON_GetArrayItem(value, (int)strtol(name, NULL, 10))
                                     : cJSON_GetObjectItemCaseSensitive(value, name);
    }
    return value;
}

Vec2 rig_row_point(PanelRig *rig, const char *path, float share)
{
    const KeyRow *row = rig_row(rig, path);
    if (!row) {
        fail_msg("no row for \"%s\"", path);
    }
    GuiScroll *scroll = &rig->inspector->scroll;
    if (strcmp(path, "+") == 0) {
        return (Vec2){rect_centre(scroll->rect).x, scroll->rect.y + scroll->rect.height + GUI_ROW / 2};
    }
    const float top = (float)(row - rig->inspector->tree.rows.items - 1) * INSPECTOR_ROW;
    gui_scroll_show(scroll, top, INSPECTOR_ROW, scroll->rect.height);
    rig_pass(rig);
    return (Vec2){scroll->rect.x + share * scroll->rect.width,
                  scroll->rect.y + top - scroll->offset + INSPECTOR_ROW / 2};
}

void rig_click_field(PanelRig *rig, const char *path)
{
    rig_click(rig, rig_row_point(rig, path, text_ends_with(path, "+") ? 0.3F : 0.7F));
}

void rig_click_reset(PanelRig *rig, const char *path)
{
    rig_click(rig, rig_row_point(rig, path, 0.958F));
}

void rig_unfold(PanelRig *rig, const char *path)
{
    char start[256], name[64];
    for (const char *rest = path; next_name(&rest, name);) {
        snprintf(start, sizeof start, "%.*s", (int)(rest - path), path);
        const Vec2 point = rig_row_point(rig, start, 0.7F);
        if (!rig_row(rig, start)->unfolded) {
            rig_click(rig, point);
        }
    }
}
