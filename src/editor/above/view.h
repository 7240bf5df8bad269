/* What the files of the view from above share. */
#ifndef GLOAMGATE_EDITOR_ABOVE_VIEW_H
#define GLOAMGATE_EDITOR_ABOVE_VIEW_H

#include "above.h"
#include "panels/thumbnails.h"
#include "regions/region.h"
#include "viewport.h"

#define KEY_TURN BUTTON_R
#define KEY_FLIP BUTTON_F
#define KEY_PICK BUTTON_C
#define KEY_CAMERA BUTTON_G
#define KEY_STOREY BUTTON_V
#define KEY_FIT BUTTON_Z

typedef enum DragType {
    DRAG_NONE,
    DRAG_CELLS,  /* a rectangle, to select or for the tool */
    DRAG_REGION, /* moves the selected cells */
    DRAG_PASTE,  /* the copy follows the pointer until a click; no button is held */
    DRAG_THING,
    DRAG_FACING,    /* turns the selected thing */
    DRAG_NEW_THING, /* places one, which faces the way that the mouse went */
    DRAG_GRID_SIDE,
    DRAG_CAMERA /* turns it while its key is held */
} DragType;

/* Nothing is edited until it ends, so dropping it undoes it. */
typedef struct Drag {
    DragType type;
    Aim start;
    Vec2 from;  /* in the level */
    bool moved; /* further than the slip of a click */
    int thing;
    Side side;            /* of the grid */
    PortalTransform turn; /* of a region, about its middle */
} Drag;

struct AboveView {
    Viewport viewport;
    PlanView plan;
    Thumbnails thumbnails;
    int revision;  /* of the text that the plan shows */
    CellPos shift; /* level_text_shift then */
    int storey;
    bool entering, panning;
    float last_width; /* of the area */
    Vec2 pointer;     /* as last seen */
    Drag drag;
    Region carried; /* by a DRAG_REGION that has moved */
    Region clipboard;
    ButtonName key_labels[ABOVE_PROMPT_LIMIT];
};

/* What one pass works with. */
typedef struct AbovePass {
    AboveView *view;
    EditState *state;
    EditorInput *input;
    Painter *painter;
    Theme *theme;
    bool pointing; /* the pointer is on the plan */
    Vec2 point;    /* in the level, under the pointer */
    Aim aim;
} AbovePass;

/* An edit makes a new one, so it is never kept. */
static inline const Map *above_map(const AbovePass *pass)
{
    return level_text_map(pass->state->text);
}

/* pointing.c */
Aim above_aim(const AbovePass *pass);
int above_portal_at(const AbovePass *pass, PortalEnd *end); /* or -1 */
bool above_facing_handle(const AbovePass *pass, Vec2 *at); /* false unless the selected thing can be turned */
Rect above_grid_handle(const AbovePass *pass, CellRect grid, Side side);
bool above_on_facing_handle(const AbovePass *pass);
Side above_grid_side_at(const AbovePass *pass); /* SIDE_COUNT if the pointer is on no handle */

/* drags.c: the mouse, and what a drag would do if it ended now. */
void above_run_mouse(AbovePass *pass);
void above_drop_drag(AboveView *view);
CellRect drag_cells(const AbovePass *pass);
const Region *drag_region(const AboveView *view); /* or NULL */
PortalTransform drag_transform(const AbovePass *pass);
GridMargins drag_margins(const AbovePass *pass);
Vec2 drag_thing_position(const AbovePass *pass);
float drag_angle(const AbovePass *pass);

/* keys.c */
void above_run_keys(AbovePass *pass);

/* overlay.c: the selection, and what the pointer is about to do. */
void above_draw_overlay(const AbovePass *pass);

/* frame.c: what lies round the plan. */

void above_draw_grid_lines(const AbovePass *pass);
void above_run_frame(AbovePass *pass, Rect whole);

#endif
