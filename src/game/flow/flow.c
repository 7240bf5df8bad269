#include "flow.h"

#include "display/labels.h"
#include "gloamgate/platform/file.h"
#include "internal.h"
#include "saving.h"

#define WATCH_INTERVAL_SECONDS 0.09F

static void clear_display(Game *game, Diagnostics *level_problems)
{
    screens_close_all(&game->screens);
    game->overlays.hud = (Hud){0};
    map_overlay_show(&game->overlays.map, false);
    notices_show_level_problems(&game->notices, level_problems, false);
}

/* Or to the editor, if that is where the play began. */
static void go_to_title(Game *game)
{
    if (game->editing.editor) {
        editing_show(game, false);
        return;
    }
    audio_set_map(game->audio, NULL);
    clear_display(game, &(Diagnostics){0});
    session_close(&game->session);
    game->demo = (Demo){0};
    game->messages.count = 0;
    screens_open(&game->screens, &screen_title, NULL);
}

/* Goes to the session's level as it stands. */
static void resume(Game *game, Diagnostics *problems)
{
    clear_display(game, problems);
    audio_set_map(game->audio, &game->session.level->map);
    game->session.ended_seconds = 0;
    game->session.rewind = (Rewind){0};
    message_log_add(&game->messages, LOGGED_LEVEL, level_name(game->session.level));
    /* The title's pictures are large, and are not needed again soon. */
    picture_free(&game->theme.art[ART_TITLE]);
    picture_free(&game->theme.art[ART_ENDING]);
    picture_free(&game->theme.art[ART_STORY]);
    profile_forget_saves(&game->profile);
}

void flow_begin_level(Game *game, Diagnostics *problems)
{
    const Progression *progression = &game->session.progression;
    resume(game, problems);
    hud_title(&game->overlays.hud, game->session.level->map.name);
    if (progression->campaign.levels.items[progression->index].story) {
        screens_open(&game->screens, &screen_story, NULL);
    }
    if (session_is_in(&game->session, game->data.campaign_path)) {
        progress_add(&game->profile.progress, &progression->campaign, progression->index,
                     game->profile.folder, &game->notices.log);
    }
    saving_autosave_start(game);
}

static void start(Game *game, const Request *request)
{
    Diagnostics problems = {0};
    if (session_start(&game->session, request->path, request->level, request->difficulty, &problems)) {
        flow_begin_level(game, &problems);
    } else {
        problems_show(&game->screens, "This level cannot be played", &problems, request);
    }
}

static void edit(Game *game, const char *path, int level)
{
    Diagnostics problems = {0};
    if (!editing_open(game, path, level, &problems)) {
        problems_show(&game->screens, "This level cannot be edited", &problems, NULL);
        return;
    }
    diagnostics_free(&problems);
    if (session_is_unsaved(&game->session)) {
        saving_autosave(game);
    }
    editing_show(game, session_is_played(&game->session));
}

void flow_edit_level(Game *game)
{
    const Session *session = &game->session;
    const Campaign *campaign = &session->progression.campaign;
    if (game->editing.editor) {
        editing_show(game, session->is_trial && session->level->world.outcome == OUTCOME_PLAYING);
    } else if (session_is_in(session, game->data.campaign_path) && game->data.campaign_is_own) {
        notices_toast(&game->notices, "The editor is for custom levels");
    } else if (campaign->levels.count > 0) {
        edit(game, campaign->path, session->progression.index);
    } else {
        notices_toast(&game->notices, "This level's file is not there any more");
    }
}

void flow_pass_to_editor(Game *game, const WindowEvent *event)
{
    Diagnostics problems = {0};
    const EditorWish wish = editing_handle(game, event, &problems);
    if (wish == EDITOR_PLAYS) {
        resume(game, &problems);
        notices_toast(&game->notices, "%s goes back to the editor",
                      button_label(editing_button(&game->profile.settings)).text);
    } else if (wish != EDITOR_STAYS) {
        editing_close(&game->editing);
        go_to_title(game);
        profile_write_settings(&game->profile, &game->notices);
        game->over = wish == EDITOR_QUITS;
    }
}

static void restart(Game *game)
{
    Diagnostics problems = {0};
    session_restart(&game->session, &problems);
    resume(game, &problems);
}

void flow_rewind(Game *game, bool latched)
{
    Session *session = &game->session;
    if (session->rewind.active || !game->profile.settings.rewind || !rewind_is_possible(session->level)) {
        return;
    }
    screens_close_all(&game->screens);
    map_overlay_show(&game->overlays.map, false);
    controls_drop_pending(&game->controls);
    audio_stop_level_sounds(game->audio);
    game->overlays.hud = (Hud){0};
    session->ended_seconds = 0;
    session->rewind = (Rewind){.active = true, .latched = latched};
}

static void go_on(Game *game, const Request *request)
{
    Session *session = &game->session;
    Diagnostics problems = {0};
    if (session_has_next(session)) {
        if (session_go_on(session, &problems)) {
            flow_begin_level(game, &problems);
        } else {
            problems_show(&game->screens, "The next level cannot be played", &problems, request);
        }
    } else if (session_has_ending(session, game->data.campaign_path)) {
        screens_close_all(&game->screens);
        screens_open(&game->screens, &screen_ending, NULL);
    } else {
        go_to_title(game);
    }
}

static void set_difficulty(Game *game, Difficulty difficulty)
{
    world_set_difficulty(&game->session.level->world, difficulty);
    screens_close(&game->screens);
    notices_toast(&game->notices, "Difficulty: %s", difficulty_label(difficulty));
}

/* An id counts in the list that the player chose from. */
static SaveSummary listed_save(Profile *profile, SaveId save_id)
{
    if (profile->saves.count == 0) {
        profile_scan_saves(profile);
    }
    return profile->saves.items[save_id];
}

static void load(Game *game, SaveId save_id)
{
    const SaveSummary summary = listed_save(&game->profile, save_id);
    char *path = save_file_path(game->profile.folder, &summary);
    Diagnostics problems = {0};
    Save save;
    if (save_open(&save, path, &problems) &&
        session_restore(&game->session, &save, game_data_own_campaign(&game->data), &problems)) {
        resume(game, &problems);
        notices_toast(&game->notices, "Loaded: %s", summary.label);
    } else {
        problems_show(&game->screens, "This save cannot be loaded", &problems, NULL);
    }
    save_close(&save);
    free(path);
}

static void save(Game *game, SaveId save_id)
{
    const char *label = listed_save(&game->profile, save_id).label;
    if (saving_save(game, save_id)) {
        screens_close_all(&game->screens);
        notices_toast(&game->notices, "Saved in %s", label);
    }
}

static void delete_save(Game *game, SaveId save_id)
{
    Diagnostics problems = {0};
    const SaveSummary summary = listed_save(&game->profile, save_id);
    char *path = save_file_path(game->profile.folder, &summary);
    if (!file_remove(path, &problems)) {
        problems_show(&game->screens, "The save was not deleted", &problems, NULL);
    }
    free(path);
    profile_scan_saves(&game->profile);
}

static void quit(Game *game, bool saving)
{
    if (game->editing.editor && editor_view(game->editing.editor).modified) {
        editing_show(game, false);
        editing_handle(game, &(WindowEvent){.type = WINDOW_CLOSE}, NULL);
        return;
    }
    if (saving && session_is_unsaved(&game->session)) {
        saving_autosave(game);
    }
    profile_write_settings(&game->profile, &game->notices);
    game->over = true;
}

/* Whenever an arena may be left. */
static void record_score(Game *game)
{
    const Session *session = &game->session;
    if (session_is_played(session) && session->level->fair_score > 0) {
        progress_add_score(&game->profile.progress,
                           game_data_arena_key(&game->data, session->level->map.path),
                           session->level->world.difficulty, session->level->fair_score, game->profile.folder,
                           &game->notices.log);
    }
}

void flow_carry_out(Game *game, const Request *request)
{
    if (request->type != REQUEST_NONE) {
        record_score(game);
    }
    switch (request->type) {
    case REQUEST_NONE:
        break;
    case REQUEST_START:
        start(game, request);
        break;
    case REQUEST_EDIT:
        edit(game, request->path, request->level);
        break;
    case REQUEST_RESTART:
        restart(game);
        break;
    case REQUEST_REWIND:
        flow_rewind(game, true);
        break;
    case REQUEST_NEXT_LEVEL:
        go_on(game, request);
        break;
    case REQUEST_SET_DIFFICULTY:
        set_difficulty(game, request->difficulty);
        break;
    case REQUEST_LOAD:
        load(game, request->save);
        break;
    case REQUEST_SAVE:
        save(game, request->save);
        break;
    case REQUEST_DELETE_SAVE:
        delete_save(game, request->save);
        break;
    case REQUEST_AUTOSAVE_AND_TITLE:
        saving_autosave(game);
        go_to_title(game);
        break;
    case REQUEST_TITLE:
        go_to_title(game);
        break;
    case REQUEST_QUIT:
    case REQUEST_QUIT_WITHOUT_SAVING:
        quit(game, request->type == REQUEST_QUIT);
        break;
    }
}

static void reload_if_changed(Game *game, float seconds)
{
    Session *session = &game->session;
    session->watch_seconds += seconds;
    if (session->watch_seconds < WATCH_INTERVAL_SECONDS) {
        return;
    }
    session->watch_seconds = 0;
    if (!file_watch_poll(&session->watch)) {
        return;
    }
    if (session->level->world.outcome != OUTCOME_PLAYING) {
        /* Look again once it is being played, rather than drop the player on the exit or among monsters. */
        session->watch.changing = true;
        return;
    }
    Diagnostics problems = {0};
    const bool reloaded = session_reload(session, &problems);
    notices_show_level_problems(&game->notices, &problems, !reloaded);
    if (reloaded) {
        audio_set_map(game->audio, &session->level->map);
        notices_toast(&game->notices, "Reloaded");
    }
}

void flow_before_ticks(Game *game, float seconds)
{
    if (session_is_played(&game->session)) {
        reload_if_changed(game, seconds);
    } else if (screens_top(&game->screens) == &screen_title && game_window_is_attended(&game->window)) {
        demo_wait(&game->demo, &game->session, &game->data, &game->profile.progress, seconds);
    }
}

/* Flying through a level sets no record. */
static void record_win(Game *game)
{
    const Session *session = &game->session;
    const World *world = &session->level->world;
    Profile *profile = &game->profile;
    if (!session_is_in(session, game->data.campaign_path) || session->for_mapping || world->player.flying) {
        return;
    }
    const Campaign *campaign = &session->progression.campaign;
    const LevelRecord result = {world->tick, world->tally.secrets, world->totals.secrets};
    progress_add_result(&profile->progress, campaign, session->progression.index, result, profile->folder,
                        &game->notices.log);
    if (!session_has_next(session)) {
        const Difficulty easiest = (Difficulty)min_int((int)world->difficulty, (int)world->chosen_difficulty);
        progress_add_finish(&profile->progress, campaign, easiest, profile->folder, &game->notices.log);
    }
}

void flow_after_ticks(Game *game, float seconds)
{
    Session *session = &game->session;
    const Outcome outcome = session->level->world.outcome;
    session->ended_seconds += outcome != OUTCOME_PLAYING && !session->rewind.active ? seconds : 0;
    if (session->bot) {
        demo_continue(session, &game->data, &game->profile.progress);
    } else if (session_has_ended(session) && !screens_top(&game->screens)) {
        if (outcome != OUTCOME_DEAD) {
            record_win(game);
        }
        session->progression.totals.deaths += outcome == OUTCOME_DEAD;
        record_score(game);
        map_overlay_show(&game->overlays.map, false);
        screens_open(&game->screens, outcome == OUTCOME_DEAD ? &screen_death : &screen_tally, NULL);
    }
}
