/* What the first-person view draws over the level. */
#ifndef GLOAMGATE_EDITOR_INSIDE_MARKERS_H
#define GLOAMGATE_EDITOR_INSIDE_MARKERS_H

#include "lens.h"

#include "gloamgate/ui/theme.h"

/* Lights, the start, and each door's or switch's tag: what the picture does not show. */
void markers_draw_unseen(const Lens *lens, Painter *painter, Theme *theme);

void markers_draw_selection(const Lens *lens, const Selection *selection, Painter *painter);

/* Round the aimed surface, or with `as_edge` the opening that a portal there would have. */
void markers_draw_surface(const Lens *lens, const Aim *aim, bool as_edge, Painter *painter, Color color);
void markers_draw_thing(const Lens *lens, int thing, Painter *painter, Color color);

#endif
