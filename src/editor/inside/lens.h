/* Between points of the level and of the window, and what is found under one of the window's. Nothing here
 * looks through a portal: what is edited is always on this side. */
#ifndef GLOAMGATE_EDITOR_INSIDE_LENS_H
#define GLOAMGATE_EDITOR_INSIDE_LENS_H

#include "state.h"

#include "gloamgate/ui/painter.h"

typedef struct Lens {
    const Map *map;
    Camera camera;
    Vec2 forward, right;
    Rect window;
    float units; /* across one cell that is one cell away */
} Lens;

Lens lens_make(const EditState *state, Rect window);

/* Its length makes the distance along it the depth. */
Vec3 lens_direction(const Lens *lens, Vec2 at);

/* False if the point is behind the eye. */
bool lens_project(const Lens *lens, Vec3 point, Vec2 *at);

/* The same, and false too if the point is out of the window or hidden. */
bool lens_sees(const Lens *lens, Vec3 point, Vec2 *at);

/* The part of a line that is in front of the eye, whatever hides it. */
void lens_line(const Lens *lens, Painter *painter, Vec3 from, Vec3 to, float thickness, Color color);

/* Where a thing is shown; for one that has no picture, where its marker is. False if it is hidden. */
bool lens_thing_rect(const Lens *lens, const Placement *thing, Rect *rect);

Vec3 placement_feet(const Map *map, const Placement *thing);

Aim lens_aim(const Lens *lens, Vec2 at);

#endif
