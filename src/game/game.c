/* Starting and ending. */
#include "gloamgate/base/path.h"
#include "gloamgate/formats/catalogue.h"
#include "gloamgate/platform/desktop.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/paths.h"
#include "gloamgate/platform/thread_pool.h"
#include "state.h"

#define OWN_CAMPAIGN "maps/campaign/campaign.json"

enum { ERRORS_IN_A_BOX = 5, BOX_COLUMNS = 90 };

static char *find_user_folder(const GameOptions *options, Diagnostics *diagnostics)
{
    if (!options->user_folder) {
        return paths_user_folder(diagnostics);
    }
    return folder_make(options->user_folder, diagnostics) ? file_real_path(options->user_folder) : NULL;
}

static void open_user_folder(Game *game, const GameOptions *options)
{
    Diagnostics trouble = {0};
    game->settings = settings_default();
    game->user_folder = find_user_folder(options, &trouble);
    if (game->user_folder) {
        char *path = path_join(game->user_folder, "settings.json");
        if (!settings_load(&game->settings, path, &game->reports)) {
            overlays_toast(game,
                           "The settings were damaged: they are set aside, and the defaults are in use");
        }
        free(path);
        progress_load(&game->progress, game->user_folder);
    } else {
        diagnostics_warning(&game->reports, (FileLocation){0}, "nothing will be saved: %s",
                            trouble.list.count > 0 ? trouble.list.items[0].message : "the folder is gone");
        overlays_toast(game, "There is no home folder, so nothing will be saved");
    }
    diagnostics_free(&trouble);
}

static bool open_content(Game *game, const GameOptions *options, Diagnostics *diagnostics)
{
    game->game_folder = paths_game_folder(diagnostics);
    if (!game->game_folder) {
        return false;
    }
    const Files files = file_system();
    char *assets = path_join(game->game_folder, "assets");
    const bool loaded = catalogue_load(&game->catalogue, &files, assets, diagnostics);
    free(assets);
    if (!loaded || !artwork_load(game, diagnostics)) {
        return false;
    }
    char *path =
        options->campaign ? path_join(".", options->campaign) : path_join(game->game_folder, OWN_CAMPAIGN);
    char *absolute = file_real_path(path);
    game->campaign_path = absolute ? absolute : path;
    game->campaign_is_own = !options->campaign;
    if (absolute) {
        free(path);
    }
    /* Without its own campaign the game still plays custom levels; "New game" then says what is wrong. */
    Diagnostics unasked = {0};
    const bool opened = campaign_open(&game->campaign, game->campaign_path, &files,
                                      options->campaign ? diagnostics : &unasked);
    diagnostics_free(&unasked);
    if (!opened) {
        campaign_free(&game->campaign);
        game->campaign = (Campaign){0};
    }
    return opened || !options->campaign;
}

static bool open_window(Game *game, const GameOptions *options, Diagnostics *diagnostics)
{
    const Settings *settings = &game->settings;
    const bool sized = options->width > 0;
    game->size_was_given = sized;
    game->window =
        window_open(&(WindowSetup){.width = sized ? options->width : settings->window_width,
                                   .height = sized ? options->height : settings->window_height,
                                   .exact = sized,
                                   .fullscreen = settings->fullscreen && !options->windowed && !sized,
                                   .vsync = settings->vsync},
                    diagnostics);
    if (!game->window) {
        return false;
    }
    game->shape = window_state(game->window);
    artwork_dress_window(game);
    game->sounds = audio_make(&game->catalogue, settings, &game->reports);
    return true;
}

/* The map is read before the window opens, so a bad one is refused the same with a display or without. */
static bool start(Game *game, const GameOptions *options, Diagnostics *diagnostics)
{
    open_user_folder(game, options);
    if (!open_content(game, options, diagnostics)) {
        return false;
    }
    game->workers = thread_pool_make(0);
    game->view.renderer = renderer_make(game->workers, SIMD_BEST);
    game->session = (Session){.builtin = &game->catalogue, .workers = game->workers};
    game->choice.difficulty = options->difficulty;
    if (options->map &&
        !session_start(&game->session, options->map, options->level, options->difficulty, diagnostics)) {
        return false;
    }
    if (!open_window(game, options, diagnostics)) {
        return false;
    }
    if (options->map) {
        Player *player = &game->session.level->world.player;
        player->flying = player->invulnerable = options->mapping;
        flow_begin_level(game, diagnostics);
    } else {
        flow_to_title(game);
    }
    return true;
}

Game *game_make(const GameOptions *options, Diagnostics *diagnostics)
{
    Game *game = memory_make(1, sizeof *game);
    game->stale = true;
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
    audio_free(game->sounds);
    window_close(game->window);
    session_close(&game->session);
    screens_free(&game->screens);
    overlays_free(&game->overlays);
    view_free(&game->view);
    thread_pool_free(game->workers);
    theme_free(&game->theme);
    progress_free(&game->progress);
    campaign_free(&game->campaign);
    catalogue_free(&game->catalogue);
    diagnostics_free(&game->reports);
    free(game->choice.path);
    free(game->campaign_path);
    free(game->user_folder);
    free(game->game_folder);
    free(game);
}

static void describe(Text *text, const Diagnostics *diagnostics, int limit)
{
    ARRAY_EACH(const Diagnostic, problem, &diagnostics->list) {
        if (problem->severity != SEVERITY_ERROR || limit-- <= 0) {
            continue;
        }
        if (problem->place.file) {
            text_add_safe(text, problem->place.file);
            if (problem->place.line > 0) {
                text_format(text, ":%d:%d", problem->place.line, problem->place.column);
            }
            text_add(text, ": ");
        }
        text_format(text, "%s\n", problem->message);
    }
}

/* A message box does not break its lines. */
static void break_lines(Text *text)
{
    int column = 0;
    for (size_t i = 0; i < text->size; i++) {
        if (text->data[i] == ' ' && column > BOX_COLUMNS) {
            text->data[i] = '\n';
        }
        column = text->data[i] == '\n' ? 0 : column + 1;
    }
}

void game_report_failure(const GameOptions *options, const Diagnostics *diagnostics)
{
    diagnostics_print(diagnostics, stderr);
    Diagnostics ignored = {0};
    Text log = {0}, box = {0};
    describe(&log, diagnostics, diagnostics->errors);
    describe(&box, diagnostics, ERRORS_IN_A_BOX);
    char *folder = find_user_folder(options, &ignored);
    char *path = folder ? path_join(folder, "error.log") : NULL;
    if (path && file_replace(path, text_string(&log), log.size, &ignored)) {
        text_format(&box, "\nThis is also in %s", path);
    }
    break_lines(&box);
    desktop_alert(text_string(&box));
    free(path);
    free(folder);
    text_free(&box);
    text_free(&log);
    diagnostics_free(&ignored);
}

const World *game_world(const Game *game)
{
    return game->session.level ? &game->session.level->world : NULL;
}

const char *game_screen_name(const Game *game)
{
    return screens_top(game) ? screens_top(game)->name : "";
}

const Settings *game_settings(const Game *game)
{
    return &game->settings;
}

const Image *game_picture(const Game *game)
{
    return &game->view.picture;
}
