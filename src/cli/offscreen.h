/* A level set up for taking pictures with no window, as `render` and `bench` do. */
#ifndef GLOAMGATE_CLI_OFFSCREEN_H
#define GLOAMGATE_CLI_OFFSCREEN_H

#include "arguments.h"
#include "content.h"
#include "gloamgate/game/scene_builder.h"

typedef struct OffscreenSettings {
    PixelSize size;
    float fov_degrees; /* across the picture, whatever its shape */
    int threads;       /* 0 to suit the machine */
    const char *simd;
    int level;
    Vec3 at;
    float angle, pitch_degrees;
    bool has_at, has_angle;
    bool unlit;
    bool checked; /* the level's warnings have been shown */
} OffscreenSettings;

enum { OFFSCREEN_FLAG_COUNT = 9 };

#define OFFSCREEN_HELP                                                         \
    "  --size WxH      the picture's size in pixels\n"                         \
    "  --at X,Y,Z      where the eye is (default: the player's)\n"             \
    "  --angle DEG     0 is east, 90 is south (default: the player's)\n"       \
    "  --pitch DEG     looks up, or down if negative\n"                        \
    "  --fov DEG       the horizontal field of view (default: 90)\n"           \
    "  --unlit         no light, fog or shading: textures as they are\n"       \
    "  --level N       which level of a file that has several (default: 1)\n"  \
    "  --threads N     how many threads draw (default: to suit the machine)\n" \
    "  --simd WHICH    auto, portable or none; all give the same pixels\n"

/* Do not move it: its parts point into each other. */
typedef struct Offscreen {
    Content content;
    World world;
    Workers *workers;
    SceneBuilder *builder;
    Renderer *renderer;
    Image frame;
} Offscreen;

OffscreenSettings offscreen_defaults(PixelSize size);

/* Sets the defaults, and writes OFFSCREEN_FLAG_COUNT flags that change them. */
void offscreen_flags(OffscreenSettings *settings, PixelSize size, Flag *flags);

/* Opens the one file in `arguments` and prints what goes wrong. End with offscreen_close, whatever the
 * result.
 */
Status offscreen_open(Offscreen *offscreen, const OffscreenSettings *settings, const Arguments *arguments);
void offscreen_close(Offscreen *offscreen);

/* Poses the scene and draws it into `frame`, turned this much further to the right. */
void offscreen_draw(Offscreen *offscreen, const OffscreenSettings *settings, float turn_degrees);

#endif
