/* The level from above: the automap of what has been seen, and the live view of the rays. */
#ifndef GLOAMGATE_UI_MAP_VIEW_H
#define GLOAMGATE_UI_MAP_VIEW_H

#include "gloamgate/map/blocking.h"
#include "gloamgate/map/map.h"
#include "gloamgate/ui/theme.h"

/* One bit for each cell. End with explored_free. */
typedef struct ExploredCells {
    uint8_t *bits;
    size_t size;
} ExploredCells;

ExploredCells explored_make(const Grid *grid);
void explored_free(ExploredCells *seen);
bool explored_has(const ExploredCells *seen, const Grid *grid, CellPos pos);

/* Marks what lies in a fan in front of the eye, through portals. Each value of `round` sends its few lines
 * between those of the last, so that nothing is missed for long. */
void explored_look(ExploredCells *seen, const Grid *grid, Vec3 eye, float angle, int round);

typedef enum MarkerKind {
    MARKER_PROP,
    MARKER_PICKUP,
    MARKER_MONSTER,
    MARKER_KEY,
    MARKER_UNLIT_LAMP,
    MARKER_LIT_LAMP
} MarkerKind;

/* A thing to show. */
typedef struct Marker {
    MarkerKind kind;
    Key key;
    Vec2 position;
    int storey;
} Marker;

typedef struct MapView {
    const Grid *grid;
    Rect area;
    Vec3 eye;
    float angle;
    float cell_size; /* units */
    const Marker *marks;
    int mark_count;
    const PortalEnd *lantern_ends; /* those that are open: the ring, then the diamond */
    int lantern_end_count;
    Vec2 pan;   /* from the eye to the point at the middle of the area, in cells */
    float turn; /* degrees clockwise that the map is turned from north up */
} MapView;

static inline Vec2 map_view_turned(Vec2 offset, float degrees)
{
    const Vec2 turn = degrees == 0 ? (Vec2){1, 0} : vec2_from_angle(degrees);
    return vec2_along(vec2_scale(offset, turn.x), vec2_right(offset), turn.y);
}

static inline Vec2 map_view_point(const MapView *map_view, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, vec2_add(vec3_xy(map_view->eye), map_view->pan));
    return vec2_along(rect_centre(map_view->area), map_view_turned(offset, map_view->turn),
                      map_view->cell_size);
}

/* The cells that may lie in the area, both corners included. */
void map_view_extent(const MapView *map_view, CellPos *first, CellPos *last);

/* These two are for a map that is not turned. */
Rect map_view_rect(const MapView *map_view, Box box);
Rect map_view_cell_rect(const MapView *map_view, CellPos pos);

/* A convex polygon in map coordinates. */
void map_view_fill(const MapView *map_view, Painter *painter, const Vec2 *corners, int count, Color color);

/* The ends of a cell's side, on the map view. */
void map_view_edge(const MapView *map_view, CellPos pos, Side side, Vec2 ends[2]);
Color map_view_portal_color(int portal);

/* It shows the storeys at the height of the eye. With no `seen`, everything is shown. Only keys and waylamps
 * are taken from the marks. */
void automap_draw(const MapView *map_view, const ExploredCells *seen, Painter *painter, Theme *theme);

/* It runs down from the left of `columns`. What does not fit stands at the foot of a column on their right.
 */
void automap_draw_legend(Painter *painter, Theme *theme, Rect columns, bool lamps, bool portal_stone);

enum { FRAME_HISTORY = 120 };

/* Seconds that recent frames took. Zero is an empty history. */
typedef struct FrameTimes {
    float whole[FRAME_HISTORY]; /* from one to the next */
    float work[FRAME_HISTORY];  /* without the waiting */
    int next;
} FrameTimes;

void frame_times_add(FrameTimes *times, float whole, float work);

/* The rays, the view plane and the marks, and under them the frame times. `half_width` is the camera's. */
void ray_view_draw(const MapView *map_view, float half_width, const FrameTimes *times, const char *caption,
                   Painter *painter, Theme *theme);

#endif
