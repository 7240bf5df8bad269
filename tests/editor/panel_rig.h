/* The inspector and the browser on a level, worked by a pretended mouse and keyboard. */
#ifndef GLOAMGATE_TESTS_PANEL_RIG_H
#define GLOAMGATE_TESTS_PANEL_RIG_H

#include "../../src/editor/panels/inspector.h"
#include "support/fixture.h"

typedef struct PanelRig {
    Image image;
    Theme theme;
    Gui gui;
    EditorInput input;
    EditState state;
    Browser *browser;
    Inspector *inspector;
    bool draws;
    Button passed_on;                 /* the last press that the panels left for the view */
    void (*extra)(struct PanelRig *); /* more widgets, or NULL */
    int answer;                       /* for them to leave */
} PanelRig;

/* With the level selected. Its files are looked for only if it has a path. */
PanelRig *rig_open(const char *path, const char *json);
void rig_close(PanelRig *rig);

void rig_pass(PanelRig *rig);
void rig_press(PanelRig *rig, Button button);
void rig_shortcut(PanelRig *rig, char letter);
void rig_type(PanelRig *rig, const char *text);
void rig_enter(PanelRig *rig, const char *text); /* types it and presses Enter */
void rig_point(PanelRig *rig, Vec2 point);
void rig_click(PanelRig *rig, Vec2 point);
void rig_drag(PanelRig *rig, Vec2 from, Vec2 to);

/* In the open colour picker, for a colour that had no hue. */
void rig_pick_red(PanelRig *rig);

void rig_select(PanelRig *rig, Selection selection);

/* A path is like "slabs/0/top", and "slabs/+" is the button that adds to the list. NULL if no such row shows.
 */
const KeyRow *rig_row(const PanelRig *rig, const char *path);

/* Scrolls to the row. `share` is how far across it the point is. */
Vec2 rig_row_point(PanelRig *rig, const char *path, float share);
void rig_click_field(PanelRig *rig, const char *path);
void rig_click_reset(PanelRig *rig, const char *path);

/* Unfolds each row along the path. */
void rig_unfold(PanelRig *rig, const char *path);

/* The part of `value` at a path, or NULL. */
const Json *json_at(const Json *value, const char *path);

#endif
