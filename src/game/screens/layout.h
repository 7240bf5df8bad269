/* The arrangements that screens share. */
#ifndef GLOAMGATE_GAME_LAYOUT_H
#define GLOAMGATE_GAME_LAYOUT_H

#include "stack.h"

/* A framed panel: a title, a body, a line of help for the selected row, and the buttons that work it. */
typedef struct Page {
    Rect panel, body;
    bool see_through;
} Page;

/* These shrink the body to fit the window. */
Page page_make(Rect window, float width, float body_height);

/* Begins a menu that fills `area` of the page. */
void page_begin(Screens *screens, const Page *page, Menu *menu, Rect area);

/* `accept` and `erase` say what those buttons do; either may be NULL. */
void page_draw(Screens *screens, const Page *page, const Menu *menu, const char *accept, const char *erase,
               Painter *painter);

/* A small panel with a title, room for text, and under it the menu's answers. */
Page dialog_make(Rect window, float width, float text_height, int answers);
void dialog_begin(const Page *dialog, Menu *menu, int answers);
void dialog_draw(Screens *screens, const Page *dialog, const char *title, const Menu *menu, Painter *painter);

/* A column of large rows on the left, over the picture, as on the title screen. It leaves
 * `head` and `foot` clear above and below it, and its rows close up if there is little room. */
void column_begin(Menu *menu, Rect window, float head, float foot, int rows);
void column_shade(const Menu *menu, Painter *painter);

#endif
