#include "saving.h"

#include "gloamgate/platform/clock.h"
#include "internal.h"

static bool write_save(Game *game, SaveId save_id, Diagnostics *problems)
{
    Session *session = &game->session;
    if (!profile_has_folder(&game->profile, problems)) {
        return false;
    }
    SaveInfo notes = {
        .campaign = session->progression.campaign.path,
        .own_campaign = session_is_in(&game->session, game->data.campaign_path) && game->data.campaign_is_own,
        .level = session->progression.index,
        .time = clock_date(),
        .arrival = session->progression.arrival,
        .thumbnail =
            view_thumbnail(&game->view, session, &game->controls, overlays_show_weapon(&game->overlays)),
        .seen = {session->level->seen.bits, session->level->seen.size}};
    const bool written =
        save_file_write(game->profile.folder, save_id, &session->level->world, &notes, problems);
    image_free(&notes.thumbnail);
    if (written) {
        session->saved_tick = session->level->world.tick;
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
    if (game->profile.folder) {
        Diagnostics problems = {0};
        const bool written = write_save(
            game, session_is_in(&game->session, game->data.campaign_path) ? SAVE_AUTO : SAVE_CUSTOM_AUTO,
            &problems);
        notices_toast_problem(&game->notices, written ? "The earlier autosave" : "No autosave", &problems);
    }
}
