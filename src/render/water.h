/* Floors that reflect. In a view that shears instead of tilting, the reflection of a column is that same
 * column upside down, each part about its own waterline. So no ray is cast twice: the backdrop is drawn, the
 * water copies from it through ripples, and the billboards go on top. An unlit picture has no reflections. */
#ifndef GLOAMGATE_RENDER_WATER_H
#define GLOAMGATE_RENDER_WATER_H

#include "strip.h"

/* Notes what the water reflects in the column that was cast last, and which of its layers must wait for it.
 */
void water_meet(Strip *strip, int x);

/* Call between the two passes of column_spans_draw. */
void water_draw(Strip *strip);

#endif
