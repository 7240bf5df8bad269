/* A frame's pixels: the level or a backdrop at the render scale, and the interface over it. */
#ifndef GLOAMGATE_GAME_DISPLAY_VIEW_H
#define GLOAMGATE_GAME_DISPLAY_VIEW_H

#include "game_window.h"
#include "gloamgate/game/controls.h"
#include "session/session.h"

/* Set the first three, of which it owns the renderer. End with view_free. */
typedef struct View {
    Renderer *renderer;
    const Settings *settings;
    const GameWindow *window;

    Image picture;
    Image layer; /* for the interface, when the picture is smaller than the window */
    ImageTiles layer_tiles;
    AutoScale auto_scale;
    FrameTimes times;
    double drawing_seconds;
    bool wants_screenshot; /* so this frame is drawn at full scale */
    bool stale;            /* the window shows something that is no longer so */
} View;

void view_free(View *view);

/* Builds the level's scene for this moment, and returns the player's camera. */
Camera view_build_scene(const View *view, const Session *session, const Controls *controls, bool weapon);

/* A frame starts with one of these two. The backdrop may be NULL. */
void view_draw_scene(View *view, const SceneBuilder *builder, const Camera *camera, Color wash);
void view_draw_backdrop(View *view, Picture *backdrop, float dim);

Painter view_painter(View *view);
bool view_present(View *view, const Painter *painter, Diagnostics *diagnostics);

/* For a save. The caller frees it. */
Image view_thumbnail(const View *view, const Session *session, const Controls *controls, bool weapon);

#endif
