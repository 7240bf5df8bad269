/* One column of a strip while its ray is being cast. */
#ifndef GLOAMGATE_RENDER_COLUMN_H
#define GLOAMGATE_RENDER_COLUMN_H

#include "strip.h"

/* A column's allowance pays for this many layers of its full height, or for this many of the smallest. */
enum { FULL_LAYER_LIMIT = 128, LAYER_LIMIT = 1024 };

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
    /* The rows that nothing nearer has taken. Since the ray goes front to back, being inside them is the
     * depth test, exact for every pixel. The floor and ceiling of the current cell have not been taken out
     * yet. */
    Rows open;
    int unsorted; /* the first of the strip's layers that is not yet in its final order */
    /* What it may still spend on panes and billboards; the smallest costs the frame's height. Those behind
     * are left out, so that no heap of them can stall a frame or fill the memory. */
    int allowance;
} Column;

/* The first open row that looks at or below height `z` at this depth. */
static inline int column_row(const Column *column, float z, float depth)
{
    const FrameContext *context = column->context;
    return row_from(context->horizon - (z - column->eye_z) * context->focal / max_float(depth, NEAREST_DEPTH),
                    column->open);
}

static inline void column_pay_for(Column *column, Rows rows)
{
    column->allowance -=
        max_int((rows.bottom - rows.top) * (LAYER_LIMIT / FULL_LAYER_LIMIT), column->context->frame->height);
}

/* A ray looks at no more in one cell. The latest to be placed come first, and so does whatever moves. */
enum { BILLBOARDS_IN_A_CELL = 512 };

/* A span with nothing to show yet, that is lit from the air at a point of the current cell. */
ColumnSpan column_air_span(const Column *column, float depth, Vec2 lit_at);

/* Adds the billboards that the ray meets in the current cell between two depths. */
void column_meet_billboards(Column *column, float from, float to);

/* Puts the billboards met so far in order of depth, and keeps those that it can pay for. Nothing met later is
 * drawn over them. */
void column_sort_billboards(Column *column);

/* Adds what the player holds, as the nearest layer. */
void column_meet_weapon(Column *column);

#endif
