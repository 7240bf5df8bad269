/* Sets a model off from whatever it is later drawn over: a glowing rim for dark walls, and a line of ink
 * outside that for bright ones. */
#ifndef FORGE_OUTLINE_H
#define FORGE_OUTLINE_H

#include "model/trace.h"

/* Draws the outline that the map's view asks for round the solids that the map saw. `samples` holds their
 * premultiplied colours, and nothing else yet. */
void outline_draw(const DepthMap *seen, Canvas *samples);

#endif
