/* What is shown over a level in play: the HUD, the automap, the view of the rays and the mapping panel. */
#ifndef GLOAMGATE_GAME_DISPLAY_OVERLAYS_H
#define GLOAMGATE_GAME_DISPLAY_OVERLAYS_H

#include "gloamgate/ui/hud.h"
#include "map_overlay.h"
#include "view.h"

/* Set the first five, which it only borrows, and what `map` borrows. End with overlays_free. */
typedef struct Overlays {
    const Session *session;
    const Settings *settings;
    const Controls *controls;
    const View *view;
    Theme *theme;

    Hud hud;
    MapOverlay map;
    bool rays;
    Markers ray_markers;
} Overlays;

void overlays_free(Overlays *overlays);

static inline bool overlays_show_weapon(const Overlays *overlays)
{
    return session_is_played(overlays->session) && !overlays->map.open;
}

/* The tint of the level's picture. `screen_dim` is negative unless a screen is open. */
Color overlays_wash(const Overlays *overlays, float screen_dim);

void overlays_draw(Overlays *overlays, const Camera *camera, Painter *painter);

#endif
