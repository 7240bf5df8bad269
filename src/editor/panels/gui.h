/* Immediate-mode widgets in the game's theme. Each call draws a widget and says what was done to it:
 *
 *     gui_begin(&gui, painter, theme, &input);    before the views look at the input
 *     ...the views...
 *     gui_panel(&gui, bar);
 *     if (gui_button(&gui, rect, (GuiButton){.label = "Save", .key = "Ctrl+S"})) { ... }
 *     gui_end(&gui);                              draws the open menu and the tooltip
 *
 * Widgets work only on a panel or in a dialog. Zero is a Gui ready for use; end it with gui_free. */
#ifndef GLOAMGATE_EDITOR_PANELS_GUI_H
#define GLOAMGATE_EDITOR_PANELS_GUI_H

#include "../input.h"
#include "text_edit.h"

#include "gloamgate/ui/theme.h"

#define GUI_TYPE 18.0F
#define GUI_ROW 28.0F /* the height of a field or a button */
#define GUI_GAP 6.0F

#define GUI_WELL 0xFF0A0713U   /* behind what can be typed over */
#define GUI_GROUND 0xFF171126U /* of a panel */
#define GUI_EDGE 0xFF433862U

/* Tells a widget that has a state from the others, from frame to frame. Never 0. */
typedef uint64_t GuiId;

/* Only the widgets of the highest layer that is in use get input. */
typedef enum GuiLayer { GUI_LAYER_PANELS, GUI_LAYER_DIALOG, GUI_LAYER_POPUP } GuiLayer;

typedef struct GuiScroll {
    float offset;
    /* Between gui_scroll_begin and gui_scroll_end: */
    Rect rect, outer_reach;
    float length;
    PixelBox outer_clip;
} GuiScroll;

typedef struct GuiOption {
    const char *label, *detail; /* `detail` may be NULL */
    int value;
} GuiOption;

typedef enum GuiPopupType {
    GUI_POPUP_MENU,
    GUI_POPUP_SEARCH, /* a menu that typing narrows */
    GUI_POPUP_NAMES,  /* likewise, and what is typed can be picked too, with the value GUI_TYPED */
    GUI_POPUP_COLOR
} GuiPopupType;

enum { GUI_TYPED = -1, GUI_PANEL_LIMIT = 16 };

typedef ARRAY(GuiOption) GuiOptions;

typedef struct GuiPopup {
    GuiId owner; /* 0 while none is open */
    GuiPopupType type;
    Rect anchor;
    GuiOptions options, matches;
    Arena arena;
    TextEdit search;
    GuiScroll scroll;
    int cursor; /* among the matches */
    Vec3 hsv;
    GuiId picked_for; /* for one frame */
    GuiOption picked;
} GuiPopup;

typedef struct Gui {
    Painter *painter;
    Theme *theme;
    EditorInput input; /* what gui_begin took */
    Rect reach;        /* widgets ignore the pointer outside it */
    GuiLayer layer, top_layer;
    bool has_dialog, has_pointer, scrolling;
    Rect panels[GUI_PANEL_LIMIT];
    int panel_count;

    Vec2 press_point;
    bool pressing; /* the left button went down on a panel */
    GuiId dragged; /* the widget that it is moving */
    double drag_start;
    GuiId stepped; /* the number that was last stepped or dragged */

    GuiId focus; /* the field that is being typed in */
    bool focus_drawn, focus_next;
    TextEdit edit;
    Text typed;      /* what the last typing ended with */
    Button deferred; /* a shortcut that ended the typing, to be passed on */
    char deferred_letter;

    GuiPopup popup;
    char tip[512];
    Rect tip_anchor;
    float resting_seconds;
} Gui;

/* Takes from `input` what is meant for the widgets: the mouse's buttons and wheel over a panel, and the keys
 * while a field, a menu or a dialog wants them. Panels count as they were drawn in the last frame. */
void gui_begin(Gui *gui, Painter *painter, Theme *theme, EditorInput *input);
void gui_end(Gui *gui);
void gui_free(Gui *gui);

/* After gui_begin. The views then ignore the pointer's place, or the keys that are held. */
bool gui_has_pointer(const Gui *gui);
bool gui_has_keyboard(const Gui *gui);

/* `parent` may be 0. */
GuiId gui_id(GuiId parent, const char *name);

/* Each cuts a piece off `rect`, and GUI_GAP after it. */
Rect gui_cut_left(Rect *rect, float width);
Rect gui_cut_right(Rect *rect, float width);
Rect gui_cut_top(Rect *rect, float height);
Rect gui_cut_bottom(Rect *rect, float height);

bool gui_hovers(const Gui *gui, Rect rect);
bool gui_pressed(const Gui *gui, Rect rect);   /* the left button went down on it in this frame */
bool gui_clicked(const Gui *gui, Rect rect);   /* it went down on it, and has now come up on it */
bool gui_drags(Gui *gui, GuiId id, Rect rect); /* it went down on it, and is held or has just come up */

/* Takes a key that was pressed, if the layer that is being drawn is the highest. */
bool gui_take(Gui *gui, Button button);

void gui_panel(Gui *gui, Rect rect);

/* Shown when the pointer rests on `rect`. The text is copied, and may be NULL. */
void gui_tooltip(Gui *gui, Rect rect, const char *text);

/* Clips to `rect`, and returns where content that is `length` high lies. */
Rect gui_scroll_begin(Gui *gui, GuiScroll *scroll, Rect rect, float length);
void gui_scroll_end(Gui *gui, GuiScroll *scroll);

/* Brings a part of the content into view, in a list that is `view_height` high. */
void gui_scroll_show(GuiScroll *scroll, float top, float height, float view_height);

/* Dims the window and draws a titled frame in its middle. Returns the room inside. Until gui_dialog_end,
 * widgets belong to it, and for as long as it is drawn they alone get input. */
Rect gui_dialog_begin(Gui *gui, const char *title, float width, float height);
void gui_dialog_end(Gui *gui);

/* One line, cut short to fit. Returns its width. */
float gui_label(Gui *gui, Rect rect, const char *text, Color color, Align align);

/* A rounded plate with an edge of one pixel. */
void gui_plate(Gui *gui, Rect rect, Color fill, Color edge);

typedef struct GuiButton {
    const char *label;
    const char *key, *tip; /* may be NULL. The key is only shown. */
    bool on, disabled;
} GuiButton;

float gui_button_width(const Gui *gui, GuiButton button);
bool gui_button(Gui *gui, Rect rect, GuiButton button);

typedef enum GuiIcon {
    GUI_ICON_PLUS,
    GUI_ICON_MINUS,
    GUI_ICON_CROSS,
    GUI_ICON_DOWN,
    GUI_ICON_RIGHT,
    GUI_ICON_MORE
} GuiIcon;

void gui_icon(Gui *gui, Vec2 centre, GuiIcon icon, Color color);
bool gui_icon_button(Gui *gui, Rect rect, GuiIcon icon, const char *tip);

/* True if it was clicked. */
bool gui_toggle(Gui *gui, Rect rect, bool on);

/* Shows the present choice, or `hint` if that is "". True if it was clicked: open a menu then. */
bool gui_choice(Gui *gui, Rect rect, const char *text, const char *hint);

/* Opens an empty menu under `anchor`. The options that are added are copied. */
void gui_menu_open(Gui *gui, GuiId owner, Rect anchor, GuiPopupType type);
void gui_menu_add(Gui *gui, GuiOption option);

/* What was picked from the owner's menu in the last frame, or NULL. It is valid until another opens. */
const GuiOption *gui_menu_picked(Gui *gui, GuiId owner);

/* Returns what was typed when Enter, Tab or a click elsewhere ends the typing, if it differs from `text`;
 * otherwise NULL. It is valid until the next frame. `hint` shows while the field is empty. */
const char *gui_text(Gui *gui, GuiId id, Rect rect, const char *text, const char *hint);

/* Starts typing in a field, with all of its text selected. */
void gui_focus(Gui *gui, GuiId id, const char *text);

/* A field that has the keyboard for as long as its layer is the highest. True if its text changed. */
bool gui_search(Gui *gui, Rect rect, TextEdit *edit, const char *hint);

typedef struct GuiRange {
    double low, high, step;
} GuiRange;

typedef struct GuiNumberEdit {
    bool changed;
    bool continues;    /* it is more of the same drag, or another step, so one undo should take back both */
    const char *wrong; /* what was typed, if that is no number in the range */
} GuiNumberEdit;

/* Typed, dragged sideways, or stepped by its buttons and the wheel. NAN shows `hint`. */
GuiNumberEdit gui_number(Gui *gui, GuiId id, Rect rect, GuiRange range, double *value, const char *hint);

/* A swatch that opens a picker, and the colour as text. It returns the new text as gui_text does. */
const char *gui_color(Gui *gui, GuiId id, Rect rect, const char *text, const char *hint);
void gui_color_open(Gui *gui, GuiId id, Rect anchor, const char *text);

typedef struct GuiQuestion {
    const char *title, *text;
    const char *answers[4]; /* Enter gives the first, and Esc the last */
} GuiQuestion;

/* A dialog. Returns the index of the answer, or -1 while there is none. */
int gui_question(Gui *gui, const GuiQuestion *question);

#endif
