#include "saving.h"

#include "gloamgate/platform/clock.h"
#include "internal.h"
#include "persistence/save_history.h"

static bool write_save(Game *game, SaveId save_id, Diagnostics *problems)
{
    Session *session = &game->session;
    if (!profile_has_folder(&game->profile, problems)) {
        return false;
    }
    SaveInfo notes = session_notes(session, game_data_own_campaign(&game->data));
    notes.time = clock_date();
    notes.thumbnail =
        view_thumbnail(&game->view, session, &game->controls, overlays_show_weapon(&game->overlays));
    const bool written =
        save_history_write(game->profile.folder, save_id, &session->level->world, &notes, problems);
    image_free(&notes.thumbnail);
    if (written) {
        session_mark_saved(session, notes.time);
    }
    return written;
}

bool saving_save(Game *game, SaveId save_id)
{
    Diagnostics problems = {0};
    if (!write_save(game, save_id, &problems)) {
        problems_show(&game->screens, "The game was not saved", &problems, NULL);
        return false;
    }
    notices_toast_problem(&game->notices, "The earlier save", &problems);
    return true;
}

void saving_autosave(Game *game)
{
    const Session *session = &game->session;
    if (game->profile.folder && !session->is_trial &&
        !(session->for_mapping && session->level->world.player.flying)) {
        Diagnostics problems = {0};
        const bool written = write_save(
            game, session_is_in(session, game->data.campaign_path) ? SAVE_AUTO : SAVE_CUSTOM_AUTO, &problems);
        notices_toast_problem(&game->notices, written ? "The earlier autosave" : "No autosave", &problems);
    }
}

void saving_autosave_start(Game *game)
{
    const Session *session = &game->session;
    if (map_has_waves(&session->level->map)) {
        return; /* it would hold nothing, and take Continue from the campaign */
    }
    const SaveReach start = {.campaign = session_campaign_key(session, game_data_own_campaign(&game->data)),
                             .difficulty = session->level->world.chosen_difficulty,
                             .level = session->progression.index};
    if (progression_inventory(&session->progression) ||
        save_history_wants_start(game->profile.folder, &start)) {
        saving_autosave(game);
    }
}
