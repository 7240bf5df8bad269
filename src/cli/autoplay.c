#include "autoplay_stats.h"
#include "commands.h"
#include "content.h"

#include "gloamgate/game/save.h"
#include "gloamgate/platform/file.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

enum { VIEW_COUNT_LIMIT = 1000 };

typedef struct AutoplayRequest {
    const char *load, *save;
    int level, ticks, views;
    bool json;
    Skill skill;
    WorldOptions options;
} AutoplayRequest;

typedef struct AutoplaySession {
    Content content;
    Autoplay run;
    int level; /* index in the content's campaign, which has no levels if a save's has gone */
    RouteViews route_views;
} AutoplaySession;

static bool start_from_map(AutoplaySession *session, const AutoplayRequest *request, const char *path)
{
    if (!content_load_level(&session->content, path, request->level)) {
        return false;
    }
    session->level = request->level - 1;
    autoplay_begin(&session->run, &session->content.map, &request->options, request->skill);
    return true;
}

/* The save holds its own level, so a campaign that has gone only means that none follows. */
static void reopen_campaign(AutoplaySession *session, const SaveInfo *notes)
{
    Content *content = &session->content;
    Diagnostics unheard = {0};
    session->level = notes->level;
    if (!notes->campaign || !campaign_open(&content->campaign, notes->campaign, &content->files, &unheard) ||
        notes->level < 0 || notes->level >= content->campaign.levels.count) {
        campaign_free(&content->campaign);
        content->campaign = (Campaign){0};
    }
    diagnostics_free(&unheard);
}

static bool start_from_save(AutoplaySession *session, const char *path)
{
    Content *content = &session->content;
    Diagnostics diagnostics = {0};
    Save save;
    World world = {0};
    if (save_open(&save, path, &diagnostics) &&
        save_restore(&save, &content->catalogue, &content->map, &world, &diagnostics)) {
        reopen_campaign(session, &save.notes);
        if (!autoplay_resume(&session->run, &world, &save.notes.arrival, save.notes.bot.data,
                             save.notes.bot.size)) {
            diagnostics_error(&diagnostics, (FileLocation){.file = path},
                              "the bot's state in this save is damaged, or from another version");
        }
    } else {
        world_free(&world);
    }
    const bool started = content_report(&diagnostics);
    save_close(&save);
    return started;
}

static int next_level(const AutoplaySession *session)
{
    const Exit taken = session->run.world.outcome == OUTCOME_SECRET_EXIT ? EXIT_SECRET : EXIT_NORMAL;
    const Campaign *campaign = &session->content.campaign;
    return campaign->levels.count > 0 ? campaign_next(campaign, session->level, taken) : -1;
}

static bool go_on(AutoplaySession *session)
{
    Content *content = &session->content;
    Autoplay *run = &session->run;
    const AutoplayRecord record = run->record;
    const Inventory carried = run->world.player.inventory;
    const WorldOptions options = {run->world.difficulty, record.seed, &carried, record.no_monsters};
    const Skill skill = bot_skill(run->bot);
    session->level = next_level(session);
    autoplay_free(run);
    map_free(&content->map);
    Diagnostics diagnostics = {0};
    campaign_load(&content->campaign, session->level, &content->map, &content->catalogue, &content->files,
                  &diagnostics);
    if (!content_report(&diagnostics)) {
        return false;
    }
    autoplay_begin(run, &content->map, &options, skill);
    run->record.ticks = record.ticks;
    return true;
}

/* Adds each level's figures to the list. False if a level could not be read. */
static bool play(AutoplaySession *session, const AutoplayRequest *request, Json *levels)
{
    Autoplay *run = &session->run;
    for (;;) {
        while (run->record.ticks < request->ticks && autoplay_tick(run)) {
            if (request->views > 0) {
                route_views_note(&session->route_views, &run->world);
            }
        }
        autoplay_stats_add(levels, run, &session->route_views, request->views);
        if (!autoplay_finished(run) || run->record.ticks >= request->ticks || next_level(session) < 0) {
            return true;
        }
        if (!go_on(session)) {
            return false;
        }
    }
}

static bool write_save(const AutoplaySession *session, const char *path)
{
    const Campaign *campaign = &session->content.campaign;
    char *campaign_path = campaign->levels.count > 0 ? file_real_path(campaign->path) : NULL;
    Text memory = {0};
    autoplay_save(&session->run, &memory);
    Diagnostics diagnostics = {0};
    save_write(path, &session->run.world,
               &(SaveInfo){.campaign = campaign_path,
                           .level = session->level,
                           .arrival = session->run.arrival,
                           .bot = {memory.data, memory.size}},
               &diagnostics);
    text_free(&memory);
    free(campaign_path);
    return content_report(&diagnostics);
}

static void report(const AutoplaySession *session, bool finished, const Json *levels, bool as_json)
{
    char hash[32];
    snprintf(hash, sizeof hash, "%016" PRIx64, world_hash(&session->run.world));
    if (as_json) {
        Json *object = json_add_object(NULL, NULL);
        json_add_bool(object, "finished", finished);
        json_add_number(object, "ticks", session->run.record.ticks);
        json_add_text(object, "hash", hash);
        json_add_copy(object, "levels", levels);
        content_print_json(object);
        return;
    }
    JSON_EACH(level, levels) {
        autoplay_stats_print(level);
    }
    printf("%s: %d ticks, hash %s\n", finished ? "finished" : "not finished", session->run.record.ticks,
           hash);
}

static bool carry_out(AutoplaySession *session, const AutoplayRequest *request, const char *map_path)
{
    if (!content_open(&session->content) || !(request->load ? start_from_save(session, request->load)
                                                            : start_from_map(session, request, map_path))) {
        return false;
    }
    Json *levels = json_add_list(NULL, NULL);
    bool ok = play(session, request, levels);
    if (ok) {
        const bool finished = autoplay_finished(&session->run) && next_level(session) < 0;
        report(session, finished, levels, request->json);
        ok = (!request->save || write_save(session, request->save)) &&
             (finished || session->run.record.ticks >= request->ticks);
    }
    json_free(levels);
    return ok;
}

static bool find_skill(const char *name, Skill *skill)
{
    for (Skill known = 0; known < SKILL_COUNT; known++) {
        if (strcmp(name, skill_name(known)) == 0) {
            *skill = known;
            return true;
        }
    }
    return false;
}

static Status run(Arguments *arguments)
{
    AutoplayRequest request = {.level = 1, .ticks = INT_MAX, .options.difficulty = DIFFICULTY_NORMAL};
    const char *difficulty = NULL;
    const char *skill = skill_name(SKILL_EXPERT);
    int seed = 0;
    bool sets_start = false;
    const Flag flags[] = {
        {"--json", .on = &request.json},
        {"--ticks", .whole = &request.ticks, .low = 0, .high = 1e9F},
        {"--save", .text = &request.save},
        {"--load", .text = &request.load},
        {"--views", .whole = &request.views, .low = 1, .high = VIEW_COUNT_LIMIT},
        {"--difficulty", .text = &difficulty, .given = &sets_start},
        {"--skill", .text = &skill, .given = &sets_start},
        {"--level", .whole = &request.level, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT, .given = &sets_start},
        {"--seed", .whole = &seed, .low = 0, .high = 1e9F, .given = &sets_start},
        {"--no-monsters", .on = &request.options.no_monsters, .given = &sets_start}};
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 0, 1) ||
        !arguments_difficulty(arguments, difficulty, &request.options.difficulty)) {
        return STATUS_USAGE_ERROR;
    }
    if (!find_skill(skill, &request.skill)) {
        return arguments_refuse(arguments, "--skill is expert or novice");
    }
    if ((arguments->count == 1) == (request.load != NULL)) {
        return arguments_refuse(arguments, "give either a map or --load FILE");
    }
    if (request.load && sets_start) {
        return arguments_refuse(arguments,
                                "a save brings its own level, difficulty, skill, seed and monsters");
    }
    request.options.seed = (uint64_t)seed;
    AutoplaySession *session = memory_make(1, sizeof(AutoplaySession));
    const bool ok = carry_out(session, &request, request.load ? NULL : arguments->words[0]);
    autoplay_free(&session->run);
    ARRAY_FREE(&session->route_views);
    content_close(&session->content);
    free(session);
    return ok ? STATUS_OK : STATUS_FAILED;
}

const Command command_autoplay = {
    .name = "autoplay",
    .usage = "MAP [OPTIONS]",
    .summary = "Has the bot play a level or a campaign. The exit status is 0 if it finishes.",
    .options = "  --json            print one JSON object, for tools\n"
               "  --difficulty D    easy, normal (the default) or hard\n"
               "  --skill S         expert (the default) or novice\n"
               "  --level N         start at this level of a campaign, counted from 1\n"
               "  --seed N          the random seed (default: 0)\n"
               "  --no-monsters     leave the monsters out\n"
               "  --views N         list N views along each route, for gloamgate render\n"
               "  --ticks N         stop, with status 0, when the run is N ticks old (60 a second)\n"
               "  --save FILE       save the game where it stops\n"
               "  --load FILE       go on from a save, in place of MAP\n",
    .run = run,
};
