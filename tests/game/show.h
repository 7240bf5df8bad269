/* A world with its scene builder and a renderer. */
#ifndef GLOAMGATE_TESTS_SHOW_H
#define GLOAMGATE_TESTS_SHOW_H

#include "gloamgate/game/scene_builder.h"
#include "support/fixture.h"

enum { FRAME_WIDTH = 640, FRAME_HEIGHT = 360 };

/* Do not move it. */
typedef struct Show {
    Map map;
    World world;
    Workers workers;
    SceneBuilder *builder;
    Renderer *renderer;
    ViewParams view_params;
    RenderOptions options; /* unlit to start with */
} Show;

/* For a show whose map and world are made. */
void show_build(Show *show);

/* The player faces east. */
void show_open(Show *show, const char *json);
void show_load(Show *show, const World *saved);
void show_close(Show *show);
void show_run(Show *show, Input input, int ticks);
Camera camera_at(Show *show, float between);

/* Free it with image_free. */
Image picture_at(Show *show, float between);
int picture_differences(const Image *a, const Image *b);

#endif
