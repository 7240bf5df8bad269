#include "state.h"

#include <string.h>

#define WATCH_INTERVAL_SECONDS 0.09F
#define PAINTING_SECONDS 5.0F /* at the title, before the bot starts to play */
#define DYING_SECONDS 1.3F
#define LEAVING_SECONDS 0.4F

enum { DEMO_TICK_LIMIT = 180 * TICKS_PER_SECOND };

bool flow_in_campaign(const Game *game)
{
    const Campaign *played = &game->session.campaign;
    return played->levels.count > 0 && strcmp(played->path, game->campaign_path) == 0;
}

/* The bot goes round the levels that the player has reached, so it gives nothing away. */
static void next_demo(Game *game)
{
    Session *session = &game->session;
    const int count = game->campaign.levels.count;
    int index = session->bot ? session->index + 1 : 0;
    while (index < count && !progress_has(&game->progress, &game->campaign, index)) {
        index++;
    }
    session_close(session);
    Diagnostics ignored = {0};
    if (count > 0 && session_start(session, game->campaign_path, index % count, DIFFICULTY_EASY, &ignored)) {
        session->bot = bot_make(&session->level->world);
    }
    diagnostics_free(&ignored);
    game->ended_seconds = 0;
}

static void clear_overlays(Game *game)
{
    game->overlays.hud = (Hud){0};
    game->overlays.automap = false;
    overlays_show_problems(game, &(Diagnostics){0}, false);
}

void flow_to_title(Game *game)
{
    audio_set_map(game->sounds, NULL);
    clear_overlays(game);
    session_close(&game->session);
    game->title_seconds = 0;
    screens_close_all(game);
    screens_open(game, &screen_title);
}

void flow_linger(Game *game, float seconds)
{
    if (game->session.level || screens_top(game) != &screen_title || !game->shape.visible || game->away) {
        return;
    }
    game->title_seconds += seconds;
    if (game->title_seconds > PAINTING_SECONDS) {
        game->title_seconds = 0;
        next_demo(game);
    }
}

void flow_resume(Game *game, Diagnostics *problems)
{
    screens_close_all(game);
    clear_overlays(game);
    overlays_show_problems(game, problems, false);
    audio_set_map(game->sounds, &game->session.level->map);
    game->ended_seconds = 0;
    /* The title's pictures are large, and are not needed again soon. */
    picture_free(&game->theme.art[ART_TITLE]);
    picture_free(&game->theme.art[ART_ENDING]);
    save_list_free(&game->screens.saves);
}

void flow_begin_level(Game *game, Diagnostics *problems)
{
    const Session *session = &game->session;
    flow_resume(game, problems);
    hud_title(&game->overlays.hud, session->level->map.name);
    if (session->campaign.levels.items[session->index].story) {
        screens_open(game, &screen_story);
    }
    if (flow_in_campaign(game)) {
        progress_add(&game->progress, &session->campaign, session->index, game->user_folder, &game->reports);
    }
    keep_autosave(game);
}

void flow_choose_file(Game *game, const char *path, int level)
{
    free(game->choice.path);
    game->choice.path = memory_copy(path, strlen(path) + 1, 1);
    game->choice.level = level;
}

void flow_start(Game *game)
{
    const Choice *choice = &game->choice;
    Diagnostics problems = {0};
    if (session_start(&game->session, choice->path, choice->level, choice->difficulty, &problems)) {
        flow_begin_level(game, &problems);
    } else {
        screens_show_problems(game, "This level cannot be played", &problems, flow_start);
    }
}

void flow_restart(Game *game)
{
    Diagnostics problems = {0};
    session_restart(&game->session, &problems);
    flow_resume(game, &problems);
}

void flow_go_on(Game *game)
{
    Session *session = &game->session;
    const int next = session_next(session);
    Diagnostics problems = {0};
    if (next < 0 && (session->campaign.ending || flow_in_campaign(game))) {
        screens_close_all(game);
        screens_open(game, &screen_ending);
    } else if (next < 0) {
        flow_to_title(game);
    } else if (session_go_on(session, next, &problems)) {
        flow_begin_level(game, &problems);
    } else {
        screens_show_problems(game, "The next level cannot be played", &problems, flow_go_on);
    }
}

/* The desktop may be shutting down, so there is no asking: what would be lost is saved instead. */
void flow_quit(Game *game)
{
    if (session_is_unsaved(&game->session)) {
        keep_autosave(game);
    }
    keep_settings(game);
    game->over = true;
}

void flow_watch_files(Game *game, float seconds)
{
    game->watch_seconds += seconds;
    if (game->watch_seconds < WATCH_INTERVAL_SECONDS || !game_is_played(game)) {
        return;
    }
    game->watch_seconds = 0;
    if (!file_watch_poll(&game->session.watch)) {
        return;
    }
    const bool had_ended = game->session.level->world.outcome != OUTCOME_PLAYING;
    if (had_ended) {
        /* Look again once it is being played, rather than drop the player on the exit or among the killers.
         */
        game->session.watch.changing = true;
        return;
    }
    Diagnostics problems = {0};
    const bool reloaded = session_reload(&game->session, &problems);
    overlays_show_problems(game, &problems, !reloaded);
    if (reloaded) {
        audio_set_map(game->sounds, &game->session.level->map);
        overlays_toast(game, "Reloaded");
    }
}

void flow_after_ticks(Game *game, float seconds)
{
    const Session *session = &game->session;
    const World *world = &session->level->world;
    game->ended_seconds += world->outcome != OUTCOME_PLAYING ? seconds : 0;
    const bool dead = world->outcome == OUTCOME_DEAD;
    const bool ended = game->ended_seconds > (dead ? DYING_SECONDS : LEAVING_SECONDS);
    if (session->bot && (ended || bot_gave_up(session->bot) || world->tick > DEMO_TICK_LIMIT)) {
        next_demo(game);
    } else if (ended && !screens_top(game)) {
        screens_open(game, dead ? &screen_death : &screen_tally);
    }
}
