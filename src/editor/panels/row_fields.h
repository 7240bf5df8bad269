/* The widget with which each row of the inspector is edited, and the menus that it opens. */
#ifndef GLOAMGATE_EDITOR_PANELS_ROW_FIELDS_H
#define GLOAMGATE_EDITOR_PANELS_ROW_FIELDS_H

#include "browser.h"
#include "key_tree.h"

typedef struct RowContext {
    KeyTree *tree;
    EditState *state;
    Gui *gui;
    Browser *browser;
} RowContext;

/* With `opens` it acts as if it were clicked. */
void row_field_run(const RowContext *context, const KeyRow *row, Rect rect, bool opens);

/* The menu of the ways in which the row's value can be written. */
void row_forms_open(const RowContext *context, const KeyRow *row, Rect anchor);

/* Acts on what was picked for the row from a menu or the browser. */
void row_take_picks(const RowContext *context, const KeyRow *row);

#endif
