/* A film set: a map, its scene and a renderer, with no image files. Every catalogue texture is the same test
 * card, whose red rises to the right and green downwards, and whose blue is a chequer of single texels. */
#ifndef GLOAMGATE_TESTS_SET_H
#define GLOAMGATE_TESTS_SET_H

#include "gloamgate/render/renderer.h"
#include "gloamgate/render/scene.h"
#include "support/fixture.h"

enum { SET_WIDTH = 320, SET_HEIGHT = 200 };

/* The index of the first of a map's "things"; the player in the grid comes before it. */
enum { FIRST_THING = 1 };

/* Do not move it. */
typedef struct Set {
    Map map;
    Workers workers;
    TextureCache *textures;
    Scene *scene;
    Renderer *renderer;
    RenderOptions options; /* unlit to start with */
    Image frame;
} Set;

/* The map's things of type "sprite" are placed with their index as their id. */
void set_open(Set *set, const char *json);
void set_close(Set *set);

/* The billboard that set_open made of a thing, for a test to change and place again. */
Billboard set_billboard(Set *set, int thing);

/* Draws with a 90 degree view from half a cell above the floor. */
void set_shoot(Set *set, float x, float y, float angle);
void set_shoot_camera(Set *set, Camera camera);

/* Without alpha. */
Color set_pixel(const Set *set, int x, int y);
Color set_middle(const Set *set);
int set_count(const Set *set, Color color);
int set_brightness(Color color);

/* Pixels in which some channel differs by more than `tolerance`. */
int set_differences(const Set *a, const Set *b, int tolerance);

/* Separate stretches of a colour along a row. */
int set_stretches(const Set *set, int y, Color color);

#endif
