/* A list of rows that is worked by keys, a pointer or a gamepad. Its owner lists the rows anew whenever it
 * likes, and acts on what menu_handle returns; the menu remembers only where the player is in it. */
#ifndef GLOAMGATE_UI_MENU_H
#define GLOAMGATE_UI_MENU_H

#include "gloamgate/base/array.h"
#include "gloamgate/ui/theme.h"

enum { MENU_COLUMNS = 3, MENU_ON_TABS = -1 };

typedef enum RowKind {
    ROW_BUTTON,
    ROW_HEADING,
    ROW_SWITCH,
    ROW_CHOICE,
    ROW_SLIDER,
    ROW_COLUMNS,
    ROW_TEXT /* a line to read, after its value in a margin */
} RowKind;

typedef struct MenuRow {
    RowKind kind;
    int id; /* its owner's */
    char label[256];
    char values[MENU_COLUMNS][48]; /* only ROW_COLUMNS and its heading use more than the first */
    const char *help;
    float fraction; /* how far along a slider is; 0 or 1 for a switch */
    bool disabled;
} MenuRow;

typedef enum MenuLook {
    MENU_LIST,    /* in a panel */
    MENU_GRAND,   /* large and ranged left, over a picture */
    MENU_CENTRED, /* a few answers, one under another */
} MenuLook;

/* Zero is an empty menu. End with menu_free. */
typedef struct Menu {
    ARRAY(MenuRow) rows;
    MenuLook look;
    Rect area;
    float row_height;        /* the look's own, unless the owner changes it after menu_begin */
    const char *const *tabs; /* they lie just above `area` */
    int tab_count;
    Rect back_area; /* a click here goes back */

    int selected; /* a row, or MENU_ON_TABS */
    int column, tab;
    int first;             /* the row at the top of the area */
    int rows_shown_before; /* by the last listing */
    enum { DRAG_NOTHING, DRAG_SLIDER, DRAG_SCROLL_BAR } dragging;
} Menu;

typedef enum MenuCommand {
    MENU_NO_COMMAND,
    MENU_UP,
    MENU_DOWN,
    MENU_LEFT,
    MENU_RIGHT,
    MENU_PAGE_UP,
    MENU_PAGE_DOWN,
    MENU_PREVIOUS_TAB,
    MENU_NEXT_TAB,
    MENU_SCROLL_UP,
    MENU_SCROLL_DOWN,
    MENU_ACCEPT,
    MENU_BACK,
    MENU_ERASE,
    MENU_POINT,
    MENU_CLICK,
    MENU_LET_GO
} MenuCommand;

typedef enum MenuAction {
    ACTION_NOTHING,
    ACTION_MOVED,
    ACTION_REFUSED,
    ACTION_BACK,
    ACTION_CHOSEN, /* these four are about the row `id` */
    ACTION_STEPPED,
    ACTION_SLID,
    ACTION_ERASED
} MenuAction;

typedef struct MenuResult {
    MenuAction action;
    int id;
    int step;       /* ACTION_STEPPED: -1 or 1 */
    float fraction; /* ACTION_SLID */
} MenuResult;

/* List rows between menu_begin and menu_end. A row's address holds until the next is added. */
void menu_begin(Menu *menu, MenuLook look, Rect area);
MenuRow *menu_add(Menu *menu, RowKind kind, int id, const char *label);
void menu_end(Menu *menu);

__attribute__((format(printf, 3, 4))) void menu_row_value(MenuRow *row, int column, const char *format, ...);

void menu_select(Menu *menu, int id);

/* NULL if no row is selected. */
const MenuRow *menu_selection(const Menu *menu);

MenuResult menu_handle(Menu *menu, MenuCommand command, Vec2 pointer);
void menu_draw(const Menu *menu, Painter *painter, Theme *theme);
void menu_free(Menu *menu);

/* How ROW_TEXT is set, for its owner to break lines by. */
#define MENU_TEXT_MARGIN 104.0F
#define MENU_TEXT_SIZE (TYPE_BODY - 2)

/* Where things lie. */
float menu_row_height(MenuLook look);
int menu_rows_shown(const Menu *menu);
Rect menu_row_rect(const Menu *menu, int row);
Rect menu_control_rect(const Menu *menu, int row); /* a switch, a choice or a slider's track */
Rect menu_column_rect(const Menu *menu, int row, int column);
Rect menu_tab_rect(const Menu *menu, int tab);
Rect menu_scroll_rect(const Menu *menu);

#endif
