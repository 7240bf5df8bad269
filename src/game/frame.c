/* The loop. */
#include "gloamgate/platform/clock.h"
#include "state.h"

/* How long a game with nothing to do sleeps before it looks at its files and its music again. */
#define IDLE_SECONDS 0.1
#define LONGEST_STEP_SECONDS 0.25
/* With vsync the display sets the pace. The cap is then a little faster, and matters only if vsync fails. */
#define VSYNC_HEADROOM 1.1

enum { FASTEST_RATE_HELD = 120 }; /* by the automatic render scale */

static bool world_runs(const Game *game)
{
    const Screen *screen = screens_top(game);
    return game->session.level && game->shape.visible && !game->away &&
           (game->session.bot || !screen || screen->world_goes_on);
}

static void tick_world(Game *game)
{
    Session *session = &game->session;
    if (session->bot) {
        const Input input = bot_think(session->bot, &session->level->world);
        level_tick(session->level, &input, &game->events);
        return;
    }
    const Input input = controls_take(&game->controls, &game->settings);
    level_tick(session->level, &input, &game->events);
    audio_play_events(game->sounds, &session->level->world, &game->events);
    hud_events_tick(game, &input);
}

static const char *music_for(const Game *game)
{
    const Screen *screen = screens_top(game);
    const Level *level = game_is_played(game) ? game->session.level : NULL;
    const Catalogue *catalogue = level ? &level->map.catalogue : &game->catalogue;
    const char *name = screen && screen->music   ? screen->music
                       : !level                  ? "title"
                       : level->boss != NO_THING ? "boss"
                                                 : NULL;
    const MusicId music = name ? catalogue_find(catalogue, SECTION_MUSIC, name) : level->map.music;
    return music ? catalogue->music.items[music].file : NULL;
}

static void update_window(Game *game)
{
    const Screen *screen = screens_top(game);
    char title[256];
    snprintf(title, sizeof title, "%s%s%.160s%sGloamgate", screen ? screen->name : "", screen ? " - " : "",
             game_is_played(game) ? level_name(game->session.level) : "",
             !game_is_played(game)          ? ""
             : game->overlays.reload_failed ? " (has errors) - "
                                            : " - ");
    window_set_title(game->window, title);
    window_set_vsync(game->window, game->settings.vsync);
    window_capture_pointer(game->window, !screen);
}

static int frame_rate(const Game *game)
{
    const int cap = game->settings.frame_cap, refresh = game->shape.refresh_rate;
    return cap == 0 ? refresh : game->settings.vsync ? min_int(cap, refresh) : cap;
}

static void note_frame_time(Game *game, double whole, double work)
{
    frame_times_add(&game->view.times, (float)whole, (float)work);
    if (world_runs(game)) {
        auto_scale_note(&game->view.auto_scale, (float)work, (float)game->view.drawing_seconds,
                        1.0F / (float)min_int(frame_rate(game), FASTEST_RATE_HELD));
    }
}

bool game_frame(Game *game, double seconds, Diagnostics *diagnostics)
{
    const double start = clock_seconds();
    const float step = (float)fmin(seconds, LONGEST_STEP_SECONDS);
    /* Time spent asleep, or in a menu, is not owed to the world. */
    const bool was_running = world_runs(game), was_moving = game->moving;

    input_poll(game);
    flow_watch_files(game, step);
    flow_linger(game, step);
    if (was_running && world_runs(game)) {
        for (int due = tick_clock_advance(&game->tick_clock, seconds); due > 0; due--) {
            tick_world(game);
        }
        flow_after_ticks(game, step);
    }
    overlays_advance(game, step);
    game->moving = screens_animate(game, was_moving ? step : 0) || world_runs(game);
    audio_update(game->sounds, music_for(game), game_is_played(game) && world_runs(game));
    update_window(game);

    if (game->shape.visible && !game->over && (game->moving || was_moving || game->stale)) {
        game->stale = false;
        const Camera camera = view_pose(game);
        view_render(game, &camera);
        Painter painter = view_painter(game);
        overlays_draw(game, &camera, &painter);
        if (!view_present(game, &painter, diagnostics)) {
            flow_quit(game);
            return false;
        }
        note_frame_time(game, step, clock_seconds() - start);
        window_flip(game->window);
    }

    diagnostics_print(&game->reports, stderr);
    diagnostics_free(&game->reports);
    return !game->over;
}

bool game_run(Game *game, Diagnostics *diagnostics)
{
    const int errors_before = diagnostics->errors;
    double last = clock_seconds(), now = last, due = last;
    while (game_frame(game, now - last, diagnostics)) {
        /* Sleep comes in whole milliseconds, so each frame is due a period after the last was due. */
        const bool synced = game->settings.vsync && frame_rate(game) == game->shape.refresh_rate;
        due = fmax(due + 1 / (frame_rate(game) * (synced ? VSYNC_HEADROOM : 1)), clock_seconds());
        clock_sleep(due - clock_seconds());
        if (!game->moving && !(game->stale && game->shape.visible)) {
            window_wait(game->window, IDLE_SECONDS);
        }
        last = now;
        now = clock_seconds();
    }
    return diagnostics->errors == errors_before;
}
