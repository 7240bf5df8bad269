/* The panel that shows and changes every key of the selection. */
#ifndef GLOAMGATE_EDITOR_PANELS_INSPECTOR_H
#define GLOAMGATE_EDITOR_PANELS_INSPECTOR_H

#include "browser.h"
#include "key_tree.h"

#define INSPECTOR_WIDTH 380.0F
#define INSPECTOR_ROW (GUI_ROW + 3)

typedef struct Inspector {
    KeyTree tree;
    Browser *browser;
    GuiScroll scroll;
} Inspector;

/* It picks textures and things with the browser, which must outlive it. Free it with inspector_free, which
 * accepts NULL. */
Inspector *inspector_make(Browser *browser);
void inspector_free(Inspector *inspector);

void inspector_run(Inspector *inspector, EditState *state, Gui *gui, Rect rect);

#endif
