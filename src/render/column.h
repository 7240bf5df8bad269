/* One column of a strip while its ray is being cast. cast.c walks the ray; cast_flats.c, cast_faces.c and
 * cast_billboards.c note what it meets. */
#ifndef GLOAMGATE_RENDER_COLUMN_H
#define GLOAMGATE_RENDER_COLUMN_H

#include "strip.h"

/* A column's allowance pays for this many layers of its full height, or for this many of the smallest. */
enum { FULL_LAYER_LIMIT = 128, LAYER_LIMIT = 1024 };

/* Heights that differ by less are one height, so that rounding puts no step between two slopes. */
#define SAME_HEIGHT 1e-4F

/* It follows one range of open rows, which lies in one storey. Where a slab splits the range, a copy of the
 * column follows the lower part. */
typedef struct Column {
    Strip *strip;
    const FrameContext *context;
    int x;         /* in the strip */
    GridWalk walk; /* its t is depth */
    float length;  /* of the ray for each cell of depth */
    int portal_view;
    float eye_z;        /* in the current portal view */
    int sky_quarters;   /* right turns that undo those of the portals so far */
    float portal_depth; /* where the current portal view began */

    /* In a cell with an outline, the ray's way through its zones. Elsewhere the count is 0. */
    ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1];
    int run, run_count;
    Storey storey;
    int room; /* that storey of that zone, for its light */

    /* The rows that nothing nearer has taken. Since the ray goes front to back, being inside them is the
     * depth test, exact for every pixel. The storey's floor and ceiling have been taken out only as far as
     * `closed_depth`, which lies in the cell `closed_pos`. */
    Rows open;
    float closed_depth;
    CellPos closed_pos;
    int ledge; /* the rows from the open ones down to this show one unbroken floor */

    int forks;    /* that this range is a copy of a copy of */
    int steps;    /* that all the column's forks may still take */
    int unsorted; /* the first of the strip's layers that is not yet in its final order */
    /* What it may still spend on panes and billboards; the smallest costs the frame's height. Those behind
     * are left out, so that no heap of them can stall a frame or fill the memory. */
    int allowance;
} Column;

/* The storey that the ray is leaving, at a cell's edge or at an outline. */
typedef struct LeftRoom {
    const Cell *cell;
    const CellStyle *style;
    CellPos pos;
    int number, room;     /* as in the column */
    int face;             /* the Side that it leaves by, or FACE_OUTLINE */
    float depth;          /* there */
    Vec2 exit;            /* the point there */
    float floor, ceiling; /* at that point, in the coordinates of what lies beyond */
    bool sky;
    int portal_view;
} LeftRoom;

static inline bool rows_empty(Rows rows)
{
    return rows.top >= rows.bottom;
}

static inline const CellStyle *column_style(const Column *column)
{
    return grid_style(column->walk.grid, column->walk.cell);
}

/* The first open row that looks at or below height `z` at this depth. */
static inline int column_row(const Column *column, float z, float depth)
{
    const FrameContext *context = column->context;
    return row_from(context->horizon - (z - column->eye_z) * context->focal / max_float(depth, NEAREST_DEPTH),
                    column->open);
}

/* The height of a floor or ceiling of the current cell, where the ray is at this depth. */
static inline float column_height(const Column *column, const CellFace *face, float depth)
{
    return face->profile ? face_height(face, column->walk.pos, grid_walk_point(&column->walk, depth))
                         : face->height;
}

static inline void column_pay_for(Column *column, Rows rows)
{
    column->allowance -=
        max_int((rows.bottom - rows.top) * (LAYER_LIMIT / FULL_LAYER_LIMIT), column->context->frame->height);
}

/* A ray looks at no more in one cell. The latest to be placed come first, and so does whatever moves. */
enum { BILLBOARDS_IN_A_CELL = 512 };

/* A span with nothing to show yet, that is lit from the air at a point of the current cell. */
static inline ColumnSpan column_air_span(const Column *column, float depth, Vec2 lit_at)
{
    const GridWalk *walk = &column->walk;
    return (ColumnSpan){.portal_view = column->portal_view,
                        .depth = depth,
                        .cell = grid_contains(walk->grid, walk->pos) ? grid_index(walk->grid, walk->pos) : 0,
                        .room = column->room,
                        .face = FACE_AIR,
                        .point = lit_at,
                        .shade = 1};
}

/* Takes the rows that show the storey's floor and ceiling, up to a depth that lies in the cell `pos`. */
void column_close_flats(Column *column, CellPos pos, float depth);

/* Gives the open rows above height `z` at this depth to the sky that is over a cell of this style. */
void column_close_sky(Column *column, const CellStyle *style, float z, float depth);

/* Ends the range. */
void column_close_fog(Column *column);

/* Puts the flats of a column that has forked in the order of their rows. */
void column_sort_flats(const Column *column);

/* Ends the range on a wall, and returns false; or returns true if the wall is a mirror. */
bool column_meet_wall(Column *column, const LeftRoom *left);

/* These take the rows below a floor that is higher than the one left, and above a ceiling that is lower. */
void column_meet_riser(Column *column, const LeftRoom *left, const Storey *storey, float floor);
void column_meet_lintel(Column *column, const LeftRoom *left, const Storey *storey, float ceiling);

/* The current cell's door, window or block, and the pane along its outline. */
void column_meet_fixture(Column *column, const FixtureHit *hit);
void column_meet_pane(Column *column, float depth, bool entering);

/* Adds the billboards that the ray meets in the current cell between two depths. */
void column_meet_billboards(Column *column, float from, float to);

/* Puts the billboards met so far in order of depth, and keeps those that it can pay for. Nothing met later is
 * drawn over them. */
void column_sort_billboards(Column *column);

/* Adds what the player holds, as the nearest layer. */
void column_meet_weapon(Column *column);

#endif
