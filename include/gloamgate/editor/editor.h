/* The level editor. It changes the text of a level, and draws its own interface; whoever hosts it draws the
 * level itself, from the editor's camera, and plays it when asked. */
#ifndef GLOAMGATE_EDITOR_EDITOR_H
#define GLOAMGATE_EDITOR_EDITOR_H

#include "gloamgate/map/map.h"
#include "gloamgate/platform/window.h"
#include "gloamgate/render/camera.h"
#include "gloamgate/ui/theme.h"

typedef struct Editor Editor;

/* The paths are copied. All else must outlive the editor. */
typedef struct EditorSetup {
    const char *path; /* of anything that can be played, or of a file that is not there yet */
    int index;        /* which of its levels, from 0 */
    const char *game_folder;
    const char *user_folder; /* or NULL */
    const Catalogue *builtin;
    Theme *theme;
    Vec2 look_degrees; /* for each count of the mouse; y is positive if a push forward looks down */
    Button play_button;
    /* The level as it is now, from its start. The editor frees the image. */
    Image (*take_picture)(void *context, int width, int height);
    void *context;
} EditorSetup;

typedef enum EditorWish { EDITOR_STAYS, EDITOR_PLAYS, EDITOR_LEAVES, EDITOR_QUITS } EditorWish;

/* What the host is to show. It lasts until the editor is next called. */
typedef struct EditorView {
    const Map *map;
    int revision; /* changes with the map */
    Camera camera;
    bool shows_level; /* otherwise the interface covers the window */
    bool captures_pointer, wants_text;
    const char *file_name;
    bool modified;
} EditorView;

/* NULL, with errors added, if the level cannot be read. End with editor_close, which accepts NULL; unsaved
 * work is offered again next time, unless the person chose to discard it. */
Editor *editor_open(const EditorSetup *setup, Diagnostics *diagnostics);
void editor_close(Editor *editor);

/* `picture` has the window's size; its pixels are not touched. WINDOW_CLOSE and WINDOW_DROP are its business
 * too. */
void editor_handle(Editor *editor, const WindowEvent *event, Image *picture);

/* Once a frame. True while there is something new to draw. */
bool editor_advance(Editor *editor, float seconds, float half_width);
void editor_draw(Editor *editor, Painter *painter);

EditorView editor_view(const Editor *editor);

/* The view's map, kept through later edits until it is released. */
const Map *editor_hold_map(Editor *editor);
void editor_release_map(const Map *map);

/* Each is told once. */
EditorWish editor_take_wish(Editor *editor);

/* On coming from play: where the player's eye was. */
void editor_resume(Editor *editor, const Camera *camera);

/* Shows the first of the host's problems, such as a picture that cannot be read. */
void editor_report(Editor *editor, const Diagnostics *problems);

#endif
