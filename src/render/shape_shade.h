/* What outlines and slabs take from the ambient light round them. It depends on a sample's place alone, so
 * neighbouring rooms agree where they meet. */
#ifndef GLOAMGATE_RENDER_SHAPE_SHADE_H
#define GLOAMGATE_RENDER_SHAPE_SHADE_H

#include "ambient.h"

/* Whether this cell or one of the eight round it is shaped. */
bool shapes_are_near(const Grid *grid, CellPos pos);

/* Darkens the creases along outlines, and what lies under slabs. */
void shapes_shade(const SampledRoom *sampled, Exposure *exposures);

#endif
