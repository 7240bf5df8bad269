/* Starting and ending. */
#include "display/artwork.h"
#include "flow/flow.h"
#include "gloamgate/platform/thread_pool.h"
#include "internal.h"

/* Lends each job the others that it needs. */
static void connect_jobs(Game *game, Difficulty difficulty)
{
    const Settings *settings = &game->profile.settings;
    game->workers = thread_pool_make(0);
    game->session = (Session){.builtin = &game->data.catalogue, .workers = game->workers};
    game->view = (View){renderer_make(game->workers, SIMD_BEST), settings, &game->window, .stale = true};
    game->overlays =
        (Overlays){&game->session,        settings,
                   &game->controls,       &game->view,
                   .theme = &game->theme, .map = {.settings = settings, .controls = &game->controls}};
    game->screens = (Screens){.data = &game->data,
                              .session = &game->session,
                              .window = &game->window,
                              .profile = &game->profile,
                              .controls = &game->controls,
                              .messages = &game->messages,
                              .notices = &game->notices,
                              .theme = &game->theme,
                              .difficulty = difficulty};
}

/* The map is read before the window opens, so a bad one is refused the same with a display or without. */
static bool start(Game *game, const GameOptions *options, Diagnostics *diagnostics)
{
    Diagnostics *log = &game->notices.log;
    profile_open(&game->profile, options->user_folder, &game->notices);
    if (!game_data_load(&game->data, options->campaign, diagnostics) ||
        !artwork_load(&game->theme, &game->data, diagnostics, log)) {
        return false;
    }
    connect_jobs(game, options->difficulty);
    const bool read =
        !options->map || (options->editing ? editing_open(game, options->map, options->level, diagnostics)
                                           : session_start(&game->session, options->map, options->level,
                                                           options->difficulty, diagnostics));
    if (!read || !game_window_open(&game->window, &game->profile.settings, options, diagnostics)) {
        return false;
    }
    artwork_set_icon(game->window.handle, &game->data, log);
    game->screens.audio = game->audio = audio_make(&game->data.catalogue, &game->profile.settings, log);
    if (options->editing) {
        editing_show(game, false);
    } else if (options->map) {
        Player *player = &game->session.level->world.player;
        player->flying = player->invulnerable = game->session.for_mapping = options->mapping;
        flow_begin_level(game, diagnostics);
    } else {
        flow_carry_out(game, &(Request){.type = REQUEST_TITLE});
    }
    return true;
}

Game *game_make(const GameOptions *options, Diagnostics *diagnostics)
{
    Game *game = memory_make(1, sizeof *game);
    if (!start(game, options, diagnostics)) {
        game_free(game);
        return NULL;
    }
    return game;
}

void game_free(Game *game)
{
    if (!game) {
        return;
    }
    audio_free(game->audio);
    window_close(game->window.handle);
    screens_free(&game->screens);
    overlays_free(&game->overlays);
    view_free(&game->view);
    session_close(&game->session);
    editing_close(&game->editing);
    thread_pool_free(game->workers);
    theme_free(&game->theme);
    notices_free(&game->notices);
    profile_free(&game->profile);
    game_data_free(&game->data);
    free(game);
}

bool game_launch(const GameOptions *options)
{
    Diagnostics diagnostics = {0};
    Game *game = game_make(options, &diagnostics);
    const bool played = game && game_run(game, &diagnostics);
    game_free(game);
    if (!played) {
        game_report_failure(options, &diagnostics);
    }
    diagnostics_free(&diagnostics);
    return played;
}

const World *game_world(const Game *game)
{
    return game->session.level ? &game->session.level->world : NULL;
}

const char *game_screen_name(const Game *game)
{
    return game->editing.is_shown        ? "Editor"
           : screens_top(&game->screens) ? screens_top(&game->screens)->name
                                         : "";
}

const Settings *game_settings(const Game *game)
{
    return &game->profile.settings;
}

const Image *game_picture(const Game *game)
{
    return &game->view.picture;
}
