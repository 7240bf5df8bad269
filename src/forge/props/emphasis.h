/* How loudly a finished sprite speaks: scenery steps back, and what can be taken steps forward. */
#ifndef FORGE_PROPS_EMPHASIS_H
#define FORGE_PROPS_EMPHASIS_H

#include "common/canvas.h"

/* Takes down the colour and the highlights of all that does not glow. */
void emphasis_subdue(Canvas *canvas);

/* The mark of a pickup: a pale line that shines in the dark, set off from the body by a black one that shows
 * against a pale floor. It needs a clear fortieth of a cell round the body, and goes no farther right than
 * `columns`. */
void emphasis_outline(Canvas *canvas, int columns, float pixels_per_cell);

#endif
