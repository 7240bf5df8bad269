/* What the files of the plan share. A unit is a pixel. */
#ifndef GLOAMGATE_UI_PLAN_PAGE_H
#define GLOAMGATE_UI_PLAN_PAGE_H

#include "gloamgate/ui/map_view.h"
#include "gloamgate/ui/plan.h"
#include "gloamgate/ui/plan_view.h"

#define INK_PAPER 0xFF120D20U
#define INK_WALL 0xFF241C3AU
#define INK_WIRE 0xFF5FF0C8U
#define INK_LIFT 0xFF7CC4FFU
#define INK_SPARK 0xFF58C8FFU
#define INK_SECRET 0xFFFF7BE0U
#define INK_EXIT 0xFF6BE675U

/* Below this many pixels to a cell there is no room for writing on the grid. */
#define LEGIBLE_CELL 18.0F

/* Of what a PlanView shows of the other storeys. */
#define OTHER_STOREY_OPACITY 0.3F

enum { PROBLEM_LIMIT = 12 }; /* that are shown */

/* Everything that the key explains. */
typedef enum Symbol {
    SYMBOL_START,
    SYMBOL_EXIT,
    SYMBOL_ROUTE,
    SYMBOL_SPARK,
    SYMBOL_STOREY_CHANGE,
    SYMBOL_STEP,
    SYMBOL_JUMP,
    SYMBOL_CLIFF,
    SYMBOL_SLOPE,
    SYMBOL_CEILING_SLOPE,
    SYMBOL_ARCH,
    SYMBOL_OVERHEAD,
    SYMBOL_LOW,
    SYMBOL_SKY,
    SYMBOL_HURT,
    SYMBOL_SECRET,
    SYMBOL_DOOR,
    SYMBOL_LOCKED_DOOR,
    SYMBOL_TAGGED_DOOR,
    SYMBOL_WINDOW,
    SYMBOL_MIRROR,
    SYMBOL_PORTAL_STONE,
    SYMBOL_PUSH_WALL,
    SYMBOL_LIFT,
    SYMBOL_PORTAL,
    SYMBOL_CLOSED_PORTAL,
    SYMBOL_SWITCH,
    SYMBOL_TRIGGER,
    SYMBOL_WIRE,
    SYMBOL_KEY,
    SYMBOL_LANTERN,
    SYMBOL_WAYLAMP,
    SYMBOL_WEAPON,
    SYMBOL_AMMO,
    SYMBOL_HEALTH,
    SYMBOL_ARMOUR,
    SYMBOL_TREASURE,
    SYMBOL_MONSTER,
    SYMBOL_PROP,
    SYMBOL_EXPLOSIVE,
    SYMBOL_LIGHT,
    SYMBOL_COUNT
} Symbol;

/* A symbol as it is put down. Zero in `facing` is east, and in `color` the symbol's own. */
typedef struct Stamp {
    Symbol symbol;
    Vec2 at;
    float size; /* of a cell */
    float facing;
    Color color;
    const char *letters; /* or NULL */
    float shortfall;     /* by which a drop along an edge is shorter than a cell */
} Stamp;

typedef struct PlanPage {
    const LevelPlan *plan;        /* NULL in a PlanView, which has one panel at a time */
    const PlanPictures *pictures; /* only in a PlanView, and there optional */
    const Map *map;
    Theme *theme;
    Painter painter;
    MapView map_view;    /* of the panel that is being drawn */
    CellPos first, last; /* of the cells that are drawn */
    int panel;
    Vec2 panel_step;
    PlanMeasures measures;
    bool used[SYMBOL_COUNT];
} PlanPage;

static inline Vec2 sheet_centre(const PlanPage *page, CellPos pos)
{
    return map_view_point(&page->map_view, cell_pos_centre(pos));
}

static inline Stamp in_cell(const PlanPage *page, Symbol symbol, CellPos pos, Side facing)
{
    return (Stamp){.symbol = symbol,
                   .at = sheet_centre(page, pos),
                   .size = page->map_view.cell_size,
                   .facing = 90 * (float)facing};
}

/* What a panel shows of one zone of a cell. */
typedef struct PanelZone {
    Storey storey;
    bool wall;
    bool below;   /* the zone has no storey on this panel, so its highest shows dimly */
    bool covered; /* it has one on a later panel */
} PanelZone;

/* panels.c */
PlanMeasures plan_measure(const Map *map);
MapView whole_grid_view(const Grid *grid, Vec2 corner, float cell_size);
int storey_panel(const Grid *grid, const Cell *cell, int storey);
int feature_panel(const PlanPage *page, const Cell *cell);
PanelZone panel_zone(const PlanPage *page, const Cell *cell, bool inside);
void page_turn_to(PlanPage *page, int panel);
Vec2 panel_point(const PlanPage *page, int panel, Vec2 point);
Vec2 storey_point(const PlanPage *page, CellPos pos, int storey, Vec2 point); /* on that storey's panel */
Color floor_color(const PlanPage *page, float height);
Color ground_color(const PlanPage *page, const PanelZone *ground, CellPos pos, Vec2 point);

/* symbols.c */
Color symbol_use(PlanPage *page, Symbol symbol); /* its colour, for drawing it another way */
void stamp(PlanPage *page, Stamp stamp);
const char *symbol_meaning(Symbol symbol);
void paint_badge(PlanPage *page, Vec2 at, float radius, Color color, const char *text);
void paint_note(PlanPage *page, Vec2 at, Color color, const char *text); /* small writing on the grid */

/* edges.c */
Symbol fall_symbol(float fall);
float wall_line_width(const PlanPage *page);
void draw_edges(PlanPage *page, CellPos pos, const Cell *cell);

/* shapes.c */
void draw_shaped_fill(PlanPage *page, CellPos pos, const Cell *cell);
void draw_shapes(PlanPage *page, CellPos pos, const Cell *cell);

/* cells.c */
void draw_cells(PlanPage *page);

/* textures.c */
void draw_textures(PlanPage *page);
void draw_texture_picture(PlanPage *page, CellPos pos, const Cell *cell);

/* things.c */
Vec2 thing_point(const PlanPage *page, const Placement *thing);
bool thing_is_shown(const PlanPage *page, const Placement *thing);
void draw_things(PlanPage *page, bool scenery);
void kind_letters(const ThingKind *kind, char letters[16]);

/* marks.c */
void draw_marks(PlanPage *page);
void draw_level_marks(PlanPage *page); /* without the route and the problems */
void stop_letters(int stop, char letters[16]);

/* margin.c: returns how far down it reached. */
float draw_margin(PlanPage *page, Rect column);

#endif
