#include "gloamgate/base/path.h"
#include "gloamgate/platform/clock.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "state.h"

static bool has_folder(const Game *game, Diagnostics *diagnostics)
{
    if (!game->user_folder) {
        diagnostics_error(diagnostics, (FileLocation){0}, "there is no home folder to keep it in");
    }
    return game->user_folder;
}

/* Tells of a failure that need not stop the play, and frees the list. */
static void mention(Game *game, const char *what, Diagnostics *problems)
{
    if (problems->list.count > 0) {
        overlays_toast(game, "%s: %s", what, problems->list.items[problems->list.count - 1].message);
    }
    diagnostics_print(problems, stderr);
    diagnostics_free(problems);
}

static bool write_save(Game *game, SaveId save_id, Diagnostics *problems)
{
    Session *session = &game->session;
    if (!has_folder(game, problems)) {
        return false;
    }
    SaveInfo notes = {.campaign = session->campaign.path,
                      .own_campaign = flow_in_campaign(game) && game->campaign_is_own,
                      .level = session->index,
                      .time = clock_date(),
                      .arrival = session->arrival,
                      .thumbnail = view_thumbnail(game),
                      .seen = {session->level->seen.bits, session->level->seen.size}};
    const bool written =
        save_file_write(game->user_folder, save_id, &session->level->world, &notes, problems);
    image_free(&notes.thumbnail);
    if (written) {
        session->saved_tick = session->level->world.tick;
    }
    return written;
}

bool keep_game(Game *game, SaveId save_id)
{
    Diagnostics problems = {0};
    if (!write_save(game, save_id, &problems)) {
        screens_show_problems(game, "The game was not saved", &problems, NULL);
        return false;
    }
    mention(game, "The earlier save", &problems);
    return true;
}

void keep_autosave(Game *game)
{
    if (game->user_folder) {
        Diagnostics problems = {0};
        const bool written =
            write_save(game, flow_in_campaign(game) ? SAVE_AUTO : SAVE_CUSTOM_AUTO, &problems);
        mention(game, written ? "The earlier autosave" : "No autosave", &problems);
    }
}

void keep_load(Game *game)
{
    char *path = save_file_path(game->user_folder, game->choice.save_id);
    Diagnostics problems = {0};
    Save save;
    const bool opened = save_open(&save, path, &problems);
    const char *campaign =
        save.notes.own_campaign && game->campaign_is_own ? game->campaign_path : save.notes.campaign;
    if (opened && session_restore(&game->session, &save, campaign, &problems)) {
        flow_resume(game, &problems);
        overlays_toast(game, "Loaded: %s", save_file_label(game->choice.save_id));
    } else {
        screens_show_problems(game, "This save cannot be loaded", &problems, NULL);
    }
    save_close(&save);
    free(path);
}

void keep_settings(Game *game)
{
    if (!game->settings_changed || !game->user_folder) {
        return;
    }
    Diagnostics problems = {0};
    char *path = path_join(game->user_folder, "settings.json");
    game->settings_changed = !settings_save(&game->settings, path, &problems);
    mention(game, "The settings were not kept", &problems);
    free(path);
}

static Text screenshot_path(const char *folder)
{
    char date[32];
    clock_date_text(clock_date(), DATE_FOR_FILE_NAME, date, sizeof date);
    Text path = {0};
    text_format(&path, "%s/gloamgate-%s.png", folder, date);
    for (int number = 2; file_exists(path.data); number++) {
        text_cut(&path, 0);
        text_format(&path, "%s/gloamgate-%s-%d.png", folder, date, number);
    }
    return path;
}

void keep_screenshot(Game *game, const Image *picture)
{
    Diagnostics problems = {0};
    if (has_folder(game, &problems)) {
        char *folder = path_join(game->user_folder, "screenshots");
        Text path = screenshot_path(folder);
        if (folder_make(folder, &problems) && image_file_save(path.data, picture, &problems)) {
            overlays_toast(game, "Saved %s", path.data);
        }
        text_free(&path);
        free(folder);
    }
    mention(game, "No screenshot", &problems);
}
