/* The things that a view from above shows. */
#ifndef GLOAMGATE_GAME_DISPLAY_MARKERS_H
#define GLOAMGATE_GAME_DISPLAY_MARKERS_H

#include "gloamgate/ui/map_view.h"
#include "gloamgate/world/world.h"

/* Zero is empty. End with ARRAY_FREE. */
typedef ARRAY(Marker) Markers;

/* Lists the things in the view's area, and points the view at the list. Landmarks are keys and waylamps. */
void markers_gather(Markers *markers, MapView *map_view, const World *world, bool landmarks_only);

#endif
