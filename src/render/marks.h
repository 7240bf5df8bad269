/* Marks: billboards that lie on a surface, such as shadows, scorches and bullet holes. They are cut to the
 * surface that a column really shows, so none hangs over an edge. An unlit picture has none. */
#ifndef GLOAMGATE_RENDER_MARKS_H
#define GLOAMGATE_RENDER_MARKS_H

#include "column.h"

/* Adds what shows of a mark on a floor or a ceiling of the current cell, between two depths. */
void column_meet_mark(Column *column, const BillboardLink *link, float from, float to);

/* Adds the marks on the upright faces of the column that was cast last. */
void marks_meet_faces(Strip *strip, int x);

#endif
