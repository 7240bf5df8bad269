/* The automap's signs, which its legend shares. Each differs from the others in shape as well as in colour.
 * Places and sizes are in the painter's units. */
#ifndef GLOAMGATE_UI_AUTOMAP_SIGNS_H
#define GLOAMGATE_UI_AUTOMAP_SIGNS_H

#include "gloamgate/ui/map_view.h"

#define FLOOR_LOW 0xFF1F1A3CU
#define FLOOR_HIGH 0xFF64568EU
#define FLOOR_HARMFUL 0xFF9A3A26U
#define FLOOR_LIFT 0xFF35607AU
#define LEDGE_COLOR 0xFF9488B8U
#define DOOR_COLOR 0xFFC89468U

/* A line with square ends, which lies on whole pixels if it is level or upright. */
void sign_wall(Painter *painter, Vec2 from, Vec2 to, float thickness, Color color);
void sign_window(Painter *painter, Vec2 from, Vec2 to, float thickness);
void sign_mirror(Painter *painter, Vec2 from, Vec2 to, float thickness);
void sign_overhead(Painter *painter, Vec2 from, Vec2 to, float thickness);
void sign_portal_stone(Painter *painter, Vec2 from, Vec2 to, float thickness);

/* `size` is a radius. */
void sign_harm(Painter *painter, Vec2 at, float size);
void sign_lift(Painter *painter, Vec2 at, float size);
void sign_slope(Painter *painter, Vec2 at, Vec2 uphill, float size);
void sign_arch(Painter *painter, Vec2 at, float size);
void sign_lamp(Painter *painter, Vec2 at, float size, bool lit);
void sign_exit(Painter *painter, Vec2 at, float size);
void sign_switch(Painter *painter, Vec2 at, float size, bool thrown);

void sign_key(Painter *painter, Theme *theme, Vec2 at, Key key);
void sign_letter(Painter *painter, Theme *theme, Vec2 at, char letter, Color color);

#endif
