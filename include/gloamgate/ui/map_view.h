/* The level from above: the automap of what has been seen, and the live view of the rays. */
#ifndef GLOAMGATE_UI_MAP_VIEW_H
#define GLOAMGATE_UI_MAP_VIEW_H

#include "gloamgate/map/grid.h"
#include "gloamgate/ui/theme.h"

/* One bit for each cell. End with seen_free. */
typedef struct Seen {
    uint8_t *bits;
    size_t size;
} Seen;

Seen seen_make(const Grid *grid);
void seen_free(Seen *seen);
bool seen_has(const Seen *seen, const Grid *grid, CellPos pos);

/* Marks what lies in a fan in front of the eye, through portals. Each value of `round` sends its few lines
 * between those of the last, so that nothing is missed for long. */
void seen_look(Seen *seen, const Grid *grid, Vec3 eye, float angle, int round);

typedef enum MarkKind { MARK_PROP, MARK_PICKUP, MARK_MONSTER, MARK_KEY } MarkKind;

/* A thing to show. */
typedef struct Mark {
    MarkKind kind;
    Key key;
    Vec2 position;
} Mark;

typedef struct Chart {
    const Grid *grid;
    Rect area;
    Vec3 eye; /* at the middle of the area; north is up */
    float angle;
    float cell_size; /* units */
    const Mark *marks;
    int mark_count;
} Chart;

static inline Vec2 chart_point(const Chart *chart, Vec2 point)
{
    return vec2_along(rect_centre(chart->area), vec2_sub(point, vec3_xy(chart->eye)), chart->cell_size);
}

/* The cells that lie in the area, both corners included. */
void chart_extent(const Chart *chart, CellPos *first, CellPos *last);
Rect chart_rect(const Chart *chart, Box box);
Rect chart_cell_rect(const Chart *chart, CellPos pos);

/* The ends of a cell's side, on the chart. */
void chart_edge(const Chart *chart, CellPos pos, Side side, Vec2 ends[2]);
Color chart_portal_color(int portal);

/* With no `seen`, everything is shown. Only keys are taken from the marks. */
void automap_draw(const Chart *chart, const Seen *seen, Painter *painter, Theme *theme);
void automap_draw_legend(Painter *painter, Theme *theme, Vec2 top_left);

enum { FRAME_HISTORY = 120 };

/* Seconds that recent frames took. Zero is an empty history. */
typedef struct FrameTimes {
    float whole[FRAME_HISTORY]; /* from one to the next */
    float work[FRAME_HISTORY];  /* without the waiting */
    int next;
} FrameTimes;

void frame_times_add(FrameTimes *times, float whole, float work);

/* The rays, the view plane and the marks, and under them the frame times. `half_width` is the camera's. */
void ray_view_draw(const Chart *chart, float half_width, const FrameTimes *times, const char *caption,
                   Painter *painter, Theme *theme);

#endif
