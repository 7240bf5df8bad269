/* The automap as the player works it: open or shut, its zoom, and where it looks. */
#ifndef GLOAMGATE_GAME_DISPLAY_MAP_OVERLAY_H
#define GLOAMGATE_GAME_DISPLAY_MAP_OVERLAY_H

#include "gloamgate/game/controls.h"
#include "markers.h"
#include "session/level.h"

/* Set the first two, which it only borrows. End with map_overlay_free. */
typedef struct MapOverlay {
    const Settings *settings;
    const Controls *controls;

    bool open;
    bool panning;            /* the controls move the map, and the player stands still */
    Vec2 pan;                /* from the player, in cells */
    float zoom, wanted_zoom; /* in steps from the usual */
    Markers markers;
} MapOverlay;

void map_overlay_free(MapOverlay *overlay);

/* Either way, the map goes back to following the player. */
void map_overlay_show(MapOverlay *overlay, bool open);
void map_overlay_toggle_panning(MapOverlay *overlay);
void map_overlay_zoom(MapOverlay *overlay, int steps);

/* Moves the view by so many units of the screen, but not off the level. */
void map_overlay_pan(MapOverlay *overlay, const World *world, Vec2 units);
void map_overlay_advance(MapOverlay *overlay, const Level *level, float seconds);

/* Degrees clockwise from north up, for a player who faces `angle`. */
float map_overlay_turn(const MapOverlay *overlay, float angle);

/* It keeps above the lowest `foot` units of the window. */
void map_overlay_draw(MapOverlay *overlay, const Level *level, const Camera *camera, float foot,
                      Painter *painter, Theme *theme);

#endif
