/* The loop. */
#include "display/artwork.h"
#include "display/hud_events.h"
#include "flow/flow.h"
#include "flow/saving.h"
#include "flow/window_events.h"
#include "gloamgate/game/music.h"
#include "gloamgate/platform/clock.h"
#include "internal.h"

/* How long a game with nothing to do sleeps before it looks at its files and its music again. */
#define IDLE_SECONDS 0.1
#define LONGEST_STEP_SECONDS 0.25
/* With vsync the display sets the pace. The cap is then a little faster, and matters only if vsync fails. */
#define VSYNC_HEADROOM 1.1

enum { REWIND_SOUND_TICKS = 100 };

static bool world_runs(const Game *game)
{
    const Screen *screen = screens_top(&game->screens);
    /* Ticks spent dead would push the living ones out of the history. */
    return game->session.level && game_window_is_attended(&game->window) &&
           (game->session.bot || !screen || (screen->world_goes_on && !game->session.level->history));
}

static void tick_backwards(Game *game)
{
    Rewind *rewind = &game->session.rewind;
    const int before = rewind->ticks;
    rewind_tick(rewind, game->session.level,
                controls_is_held(&game->controls, &game->profile.settings, CONTROL_REWIND));
    if (rewind->ticks > before && before % REWIND_SOUND_TICKS == 0) {
        audio_cue(game->audio, "rewind");
    }
}

static bool has_checkpoint(const Events *events)
{
    for (int i = 0; i < events->count; i++) {
        if (events->items[i].type == EVENT_CHECKPOINT) {
            return true;
        }
    }
    return false;
}

static void tick_world(Game *game)
{
    Session *session = &game->session;
    if (session->bot) {
        const Input input = bot_think(session->bot, &session->level->world);
        level_tick(session->level, &input, &session->events);
        return;
    }
    if (session->rewind.active) {
        tick_backwards(game);
        return;
    }
    level_keep_history(session->level, game->profile.settings.rewind);
    const bool hands_busy = screens_top(&game->screens) || game->overlays.map.panning;
    const Input input = hands_busy ? (Input){0} : controls_take(&game->controls, &game->profile.settings);
    level_tick(session->level, &input, &session->events);
    audio_play_events(game->audio, &session->level->world, &session->events);
    const HudFeed feed = {&game->overlays.hud, &game->messages, &game->profile.settings, &game->controls,
                          game->audio};
    hud_events_tick(&feed, session->level, &session->events, input.turn);
    if (has_checkpoint(&session->events) && session->level->world.outcome == OUTCOME_PLAYING) {
        saving_autosave(game);
    }
}

/* Of the world's clock, to the player's. */
static float world_speed(const Game *game)
{
    const Session *session = &game->session;
    return session->bot             ? 1
           : session->rewind.active ? rewind_speed(&session->rewind)
                                    : per_cent_share(game->profile.settings.game_speed);
}

static const MusicKind *music_for(const Game *game)
{
    const Screen *screen = screens_top(&game->screens);
    const Level *level = session_is_played(&game->session) ? game->session.level : NULL;
    const Catalogue *catalogue = level ? &level->map.catalogue : &game->data.catalogue;
    const char *name = screen && screen->music ? screen->music : !level ? "title" : NULL;
    const MusicId music =
        name ? catalogue_find(catalogue, SECTION_MUSIC, name) : music_of_level(&level->world, level->boss);
    return music ? &catalogue->music.items[music] : NULL;
}

static void update_window(Game *game)
{
    const Screen *screen = screens_top(&game->screens);
    char title[256];
    snprintf(title, sizeof title, "%s%s%.160s%sGloamgate", screen ? screen->name : "", screen ? " - " : "",
             session_is_played(&game->session) ? level_name(game->session.level) : "",
             !session_is_played(&game->session) ? ""
             : game->notices.reload_failed      ? " (has errors) - "
                                                : " - ");
    window_set_title(game->window.handle, title);
    window_set_vsync(game->window.handle, game->profile.settings.vsync);
    window_capture_pointer(game->window.handle, !screen);
    window_accept_text(game->window.handle, false);
}

static int frame_rate(const Game *game)
{
    const int cap = game->profile.settings.frame_cap, refresh = game->window.state.refresh_rate;
    return cap == 0 ? refresh : game->profile.settings.vsync ? min_int(cap, refresh) : cap;
}

static void note_frame_time(Game *game, double whole, double work)
{
    frame_times_add(&game->view.times, (float)whole, (float)work);
    if (world_runs(game)) {
        auto_scale_note(&game->view.auto_scale, (float)work, (float)game->view.drawing_seconds,
                        auto_scale_budget(frame_rate(game)));
    }
}

static bool is_stale(const Game *game)
{
    return game->view.stale || game->screens.changed || game->notices.changed;
}

/* The level, or else a backdrop, for which the camera is zero. */
static Camera draw_picture(Game *game)
{
    const Screen *screen = screens_top(&game->screens);
    if (screen && (screen->backdrop || !game->session.level)) {
        const Art art = screen->backdrop ? screen->backdrop : ART_TITLE;
        view_draw_backdrop(&game->view,
                           artwork_backdrop(&game->theme, &game->data, art,
                                            story_backdrop_file(&game->session, art), &game->notices.log),
                           screen->dim);
        return (Camera){0};
    }
    const Camera camera =
        view_build_scene(&game->view, &game->session, &game->controls, overlays_show_weapon(&game->overlays));
    view_draw_scene(&game->view, game->session.level->builder, &camera,
                    overlays_wash(&game->overlays, screen ? screen->dim : -1));
    return camera;
}

static void draw_interface(Game *game, const Camera *camera, Painter *painter)
{
    const Screen *screen = screens_top(&game->screens);
    theme_zoom(painter, screen ? game->screens.zoom : per_cent_share(game->profile.settings.text_scale));
    if (screen) {
        screens_draw(&game->screens, painter);
    } else {
        overlays_draw(&game->overlays, camera, painter);
    }
    /* Going to a text editor pauses the game, so the pause screen must show what the edit did. */
    if (!screen || screen == &screen_pause) {
        notices_draw_level_problems(&game->notices, painter, &game->theme);
    }
    if (!game->view.wants_screenshot) {
        notices_draw_toast(&game->notices, painter, &game->theme);
    }
}

/* `was_running`: time spent asleep, or in a menu, is not owed to the world. */
static void advance_play(Game *game, double seconds, float step, bool was_running)
{
    flow_before_ticks(game, step);
    if (was_running && world_runs(game)) {
        for (int due = tick_clock_advance(&game->session.clock, seconds * world_speed(game)); due > 0;
             due--) {
            tick_world(game);
        }
        map_overlay_advance(&game->overlays.map, game->session.level, step);
        flow_after_ticks(game, step);
    }
    notices_advance(&game->notices, step);
    game->animating = screens_animate(&game->screens, game->animating ? step : 0) || world_runs(game);
    audio_update(game->audio, music_for(game),
                 session_is_played(&game->session) && world_runs(game) && !game->session.rewind.active);
    update_window(game);
}

static Painter draw_play(Game *game)
{
    const Camera camera = draw_picture(game);
    Painter painter = view_painter(&game->view);
    draw_interface(game, &camera, &painter);
    return painter;
}

bool game_frame(Game *game, double seconds, Diagnostics *diagnostics)
{
    const double start = clock_seconds();
    const float step = (float)fmin(seconds, LONGEST_STEP_SECONDS);
    const bool was_running = world_runs(game), was_animating = game->animating;

    game->view.stale |= window_events_poll(game);
    if (game->over) {
        game->animating = false;
    } else if (game->editing.is_shown) {
        game->animating = editing_advance(game, step);
        audio_update(game->audio, NULL, false);
    } else {
        advance_play(game, seconds, step, was_running);
    }

    if (game->window.state.visible && !game->over && (game->animating || was_animating || is_stale(game))) {
        game->view.stale = game->screens.changed = game->notices.changed = false;
        Painter painter = game->editing.is_shown ? editing_draw(game) : draw_play(game);
        if (game->view.wants_screenshot) {
            game->view.wants_screenshot = false;
            profile_write_screenshot(&game->profile, &game->view.picture, &game->notices);
        }
        if (!view_present(&game->view, &painter, diagnostics)) {
            flow_carry_out(game, &(Request){.type = REQUEST_QUIT});
            return false;
        }
        note_frame_time(game, step, clock_seconds() - start);
        window_flip(game->window.handle);
    }

    diagnostics_print(&game->notices.log, stderr);
    diagnostics_free(&game->notices.log);
    return !game->over;
}

bool game_run(Game *game, Diagnostics *diagnostics)
{
    const int errors_before = diagnostics->errors;
    double last = clock_seconds(), now = last, due = last;
    while (game_frame(game, now - last, diagnostics)) {
        /* Sleep comes in whole milliseconds, so each frame is due a period after the last was due. */
        const bool synced =
            game->profile.settings.vsync && frame_rate(game) == game->window.state.refresh_rate;
        due = fmax(due + 1 / (frame_rate(game) * (synced ? VSYNC_HEADROOM : 1)), clock_seconds());
        clock_sleep(due - clock_seconds());
        if (!game->animating && !(is_stale(game) && game->window.state.visible)) {
            window_wait(game->window.handle, IDLE_SECONDS);
        }
        last = now;
        now = clock_seconds();
    }
    return diagnostics->errors == errors_before;
}
