/* The inside of a Game, and what its files do with it. */
#ifndef GLOAMGATE_GAME_STATE_H
#define GLOAMGATE_GAME_STATE_H

#include "gloamgate/game/audio.h"
#include "gloamgate/game/controls.h"
#include "gloamgate/game/pacing.h"
#include "gloamgate/ui/hud.h"
#include "persistence/progress.h"
#include "screens/screen.h"
#include "session/session.h"

/* What the player last picked, for the step that a screen or a question goes on to do. */
typedef struct Choice {
    char *path;
    int level;
    Difficulty difficulty;
    SaveId save_id;
} Choice;

/* The pixels of a frame. */
typedef struct View {
    Renderer *renderer;
    Image picture;
    Image layer; /* for the interface, when the picture is smaller than the window */
    ImageTiles layer_tiles;
    AutoScale auto_scale;
    FrameTimes times;
    double drawing_seconds;
    bool wants_screenshot;
} View;

/* What is shown over the play, besides the screens. */
typedef struct Overlays {
    Hud hud;
    bool automap, rays;
    float map_cell_size, wanted_cell_size;
    ARRAY(Marker) marks;
    char toast[200];
    float toast_seconds_left;
    Diagnostics level_problems;
    float problem_seconds_left;
    bool reload_failed;
} Overlays;

struct Game {
    char *game_folder;
    char *user_folder;   /* or NULL */
    char *campaign_path; /* the one that the title screen offers */
    bool campaign_is_own;
    Campaign campaign; /* has no levels if it cannot be read */
    Catalogue catalogue;
    Settings settings;
    bool settings_changed;
    Progress progress;
    Diagnostics reports; /* for standard error, at the end of the frame */

    Window *window;
    WindowState shape;
    bool size_was_given;
    Workers *workers;
    Audio *sounds;
    Theme theme;
    View view;
    Overlays overlays;
    Screens screens;
    Choice choice;

    Session session;
    Controls controls;
    TickClock tick_clock;
    Events events;
    float ended_seconds; /* since the player died or left the level */
    float title_seconds; /* for which the title has shown its painting */
    float watch_seconds;

    bool using_pad;
    bool away;   /* the window has lost the focus */
    bool stale;  /* the window shows something that is no longer so */
    bool moving; /* frames are needed without any input */
    bool over;
};

/* input.c: hands everything that has happened to the window to the screens or the controls. */
void input_poll(Game *game);

/* flow.c: from one level or screen to another. Steps take what they need from game->choice. */
void flow_to_title(Game *game);
void flow_linger(Game *game, float seconds); /* at the title */
void flow_choose_file(Game *game, const char *path, int level);
void flow_start(Game *game);
void flow_begin_level(Game *game, Diagnostics *problems); /* once the session has started one */
void flow_restart(Game *game);
void flow_go_on(Game *game);
void flow_quit(Game *game);
void flow_watch_files(Game *game, float seconds);
void flow_after_ticks(Game *game, float seconds);
void flow_resume(Game *game, Diagnostics *problems); /* goes to the session's level as it stands */
bool flow_in_campaign(const Game *game);

/* keeping.c: what goes to and from the user's folder. */
bool keep_game(Game *game, SaveId save_id);
void keep_autosave(Game *game);
void keep_load(Game *game);
void keep_settings(Game *game);
void keep_screenshot(Game *game, const Image *picture);

/* view.c: a frame's pixels, in the order that they are needed. */
Camera view_pose(Game *game);
void view_render(Game *game, const Camera *camera);
Painter view_painter(Game *game);
bool view_present(Game *game, const Painter *painter, Diagnostics *diagnostics);
Image view_thumbnail(Game *game); /* the caller frees it */
void view_free(View *view);

/* tidings.c: what the HUD is told of the world. */
void hud_events_tick(Game *game, const Input *input);
HudStatus hud_events_status(const Game *game, ButtonName *use_key);

/* overlays.c and inspector.c */
__attribute__((format(printf, 2, 3))) void overlays_toast(Game *game, const char *format, ...);
void overlays_show_problems(Game *game, Diagnostics *problems, bool reload_failed); /* takes over the list */
void overlays_zoom(Overlays *overlays, int steps);
void overlays_advance(Game *game, float seconds);
void overlays_draw(Game *game, const Camera *camera, Painter *painter);
void overlays_free(Overlays *overlays);
void inspector_draw(const Level *level, const Camera *camera, Vec2 top_left, Painter *painter, Theme *theme);

/* artwork.c: the theme's files. Only a missing font is an error. */
bool artwork_load(Game *game, Diagnostics *diagnostics);
void artwork_dress_window(Game *game);
Picture *artwork_backdrop(Game *game, Art art); /* read when it is first needed */

static inline bool game_is_played(const Game *game)
{
    return game->session.level && !game->session.bot;
}

static inline ButtonName game_button_for(const Game *game, Control control)
{
    return bindings_label(&game->settings.bindings, control, game->using_pad);
}

#endif
