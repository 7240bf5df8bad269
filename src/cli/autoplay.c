#include "autoplay_pictures.h"
#include "autoplay_stats.h"
#include "commands.h"
#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/game/input_script.h"
#include "gloamgate/platform/file.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

enum { VIEW_COUNT_LIMIT = 1000, USUAL_PICTURE_COUNT = 12 };

typedef struct AutoplayRequest {
    const char *load, *save, *inputs, *pictures;
    int level, ticks, views;
    bool json;
    Skill skill;
    WorldOptions options;
} AutoplayRequest;

typedef struct AutoplaySession {
    Content content;
    Autoplay run;
    InputScript script;
    Route route;
    Tempo tempo;
} AutoplaySession;

static bool start_from_map(AutoplaySession *session, const AutoplayRequest *request, const char *path)
{
    if (!content_load_level(&session->content, path, request->level)) {
        return false;
    }
    autoplay_begin(&session->run, &session->content.map, &request->options, request->skill);
    return true;
}

static bool start_from_save(AutoplaySession *session, const char *path)
{
    Content *content = &session->content;
    Diagnostics diagnostics = {0};
    Save save;
    World world = {0};
    if (save_open(&save, path, &diagnostics) &&
        save_restore(&save, &content->catalogue, &content->map, &world, &diagnostics)) {
        char *own_campaign = path_join(content->game_folder, OWN_CAMPAIGN);
        content->progression = progression_resume(&save.notes, own_campaign);
        free(own_campaign);
        content->inherited = inheritance_copy(&save.notes.inherited, &content->map);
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

static bool go_on(AutoplaySession *session)
{
    Content *content = &session->content;
    Autoplay *run = &session->run;
    const AutoplayRecord record = run->record;
    const Skill skill = bot_skill(run->bot);
    Progression *progression = &content->progression;
    progression->index = progression_next(progression, &run->world);
    progression->totals = progression_totals(progression, &run->world);
    progression->totals.deaths += record.deaths;
    Diagnostics diagnostics = {0};
    Map next;
    if (progression_load(progression, &next, &content->inherited, &content->catalogue, &diagnostics)) {
        progression->arrival = progression_carry(&run->world, &next, &content->inherited, &diagnostics);
    }
    const WorldOptions options = {run->world.chosen_difficulty, record.seed,
                                  progression_inventory(progression), record.no_monsters};
    autoplay_free(run);
    map_free(&content->map);
    content->map = next;
    if (!content_report(&diagnostics)) {
        return false;
    }
    autoplay_begin(run, &content->map, &options, skill);
    run->record.ticks = record.ticks;
    return true;
}

/* A script plays one level, and one life. */
static bool goes_on(const AutoplaySession *session, const AutoplayRequest *request)
{
    return !request->inputs && progression_next(&session->content.progression, &session->run.world) >= 0;
}

static bool tick(AutoplaySession *session, const AutoplayRequest *request)
{
    Autoplay *run = &session->run;
    if (!request->inputs) {
        return autoplay_tick(run);
    }
    Input input;
    const bool going =
        run->world.outcome == OUTCOME_PLAYING && input_script_next(&session->script, &run->world, &input);
    if (going) {
        autoplay_step(run, &input);
    }
    return going;
}

/* False if its pictures could not be written. */
static bool add_level(const AutoplaySession *session, const AutoplayRequest *request, Json *levels)
{
    const Route *route = &session->route;
    Json *level = autoplay_stats_add(levels, &session->run, &session->tempo, request->inputs);
    Json *views = request->views > 0 ? json_add_list(level, "views") : NULL;
    const int count = min_int(request->views, route->views.count);
    for (int stretch = 0; stretch < count; stretch++) {
        autoplay_stats_add_view(views, route_widest_view(route, stretch, count));
    }
    const PictureOrder order = {request->pictures, session->content.progression.index + 1,
                                request->views > 0 ? request->views : USUAL_PICTURE_COUNT};
    return !request->pictures ||
           autoplay_pictures_write(&session->run, route, &order, json_add_list(level, "pictures"));
}

/* Adds each level's figures to the list. False if a level could not be read, or a picture written. */
static bool play(AutoplaySession *session, const AutoplayRequest *request, Json *levels)
{
    Autoplay *run = &session->run;
    for (;;) {
        while (run->record.ticks < request->ticks && tick(session, request)) {
            tempo_note(&session->tempo, &run->world, &run->events);
            if (request->views > 0 || request->pictures) {
                route_note(&session->route, run);
            }
        }
        if (!add_level(session, request, levels)) {
            return false;
        }
        if (!autoplay_finished(run) || run->record.ticks >= request->ticks || !goes_on(session, request)) {
            return true;
        }
        if (!go_on(session)) {
            return false;
        }
    }
}

static bool write_save(const AutoplaySession *session, const AutoplayRequest *request)
{
    SaveInfo notes = progression_notes(&session->content.progression, &session->content.inherited);
    char *campaign_path = notes.campaign ? file_real_path(notes.campaign) : NULL;
    Text bot_bytes = {0};
    if (!request->inputs) {
        autoplay_save(&session->run, &bot_bytes);
    }
    notes.campaign = campaign_path;
    notes.bot = (ByteSpan){bot_bytes.data, bot_bytes.size};
    Diagnostics diagnostics = {0};
    save_write(request->save, &session->run.world, &notes, &diagnostics);
    text_free(&bot_bytes);
    free(campaign_path);
    return content_report(&diagnostics);
}

static void add_player(Json *object, const World *world)
{
    const Thing *player = world_player_thing(world);
    json_add_float(object, "x", player->position.x);
    json_add_float(object, "y", player->position.y);
    json_add_float(object, "z", player->position.z);
    json_add_float(object, "angle", player->angle);
    json_add_number(object, "health", world->player.inventory.health);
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
        add_player(json_add_object(object, "player"), &session->run.world);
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
    Diagnostics diagnostics = {0};
    if (request->inputs) {
        input_script_load(&session->script, request->inputs, &diagnostics);
    }
    if (!content_report(&diagnostics) || !content_open(&session->content) ||
        !(request->load ? start_from_save(session, request->load)
                        : start_from_map(session, request, map_path))) {
        return false;
    }
    Json *levels = json_add_list(NULL, NULL);
    bool ok = play(session, request, levels);
    if (ok) {
        const bool finished = autoplay_finished(&session->run) && !goes_on(session, request);
        report(session, finished, levels, request->json);
        ok = (!request->save || write_save(session, request)) &&
             (finished || request->inputs || session->run.record.ticks >= request->ticks);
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
    const char *skill = NULL;
    int seed = 0;
    bool sets_start = false;
    const Flag flags[] = {
        {"--json", .on = &request.json},
        {"--ticks", .whole = &request.ticks, .low = 0, .high = 1e9F},
        {"--save", .text = &request.save},
        {"--load", .text = &request.load},
        {"--inputs", .text = &request.inputs},
        {"--pictures", .text = &request.pictures},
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
    if (skill && request.inputs) {
        return arguments_refuse(arguments, "--skill is for the bot, and --inputs takes its place");
    }
    if (skill && !find_skill(skill, &request.skill)) {
        return arguments_refuse(arguments, "--skill is expert or novice");
    }
    if ((arguments->count == 1) == (request.load != NULL)) {
        return arguments_refuse(arguments, "give either a map or --load FILE");
    }
    if (request.pictures && (request.load || request.inputs)) {
        return arguments_refuse(
            arguments, "--pictures is for the bot's run from a level's start, not --load or --inputs");
    }
    if (request.load && sets_start) {
        return arguments_refuse(arguments,
                                "a save brings its own level, difficulty, skill, seed and monsters");
    }
    request.options.seed = (uint64_t)seed;
    AutoplaySession *session = memory_make(1, sizeof(AutoplaySession));
    const bool ok = carry_out(session, &request, request.load ? NULL : arguments->words[0]);
    input_script_free(&session->script);
    autoplay_free(&session->run);
    route_free(&session->route);
    tempo_free(&session->tempo);
    content_close(&session->content);
    free(session);
    return ok ? STATUS_OK : STATUS_FAILED;
}

const Command command_autoplay = {
    .name = "autoplay",
    .usage = "MAP [OPTIONS]",
    .summary = "Has the bot play a level or a campaign. The exit status is 0 if it finishes.",
    .options = "  --json            print one JSON object, for tools\n"
               "  --inputs FILE     a script plays in place of the bot; a line is such as: 60 forward run\n"
               "  --difficulty D    easy, normal (the default), hard or nightmare\n"
               "  --skill S         expert (the default) or novice\n"
               "  --level N         start at this level of a campaign, counted from 1\n"
               "  --seed N          the random seed (default: 0)\n"
               "  --no-monsters     leave the monsters out\n"
               "  --views N         list N views along each route, for gloamgate render\n"
               "  --pictures FOLDER draw 12 moments of each route, or --views N, as the game shows them\n"
               "  --ticks N         stop, with status 0, when the run is N ticks old (60 a second)\n"
               "  --save FILE       save the game where it stops\n"
               "  --load FILE       go on from a save, in place of MAP\n",
    .run = run,
};
