#include "trials.h"

#include "gloamgate/bot/bot.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/game/game.h"
#include "gloamgate/game/scene_builder.h"
#include "gloamgate/platform/clock.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/thread_pool.h"
#include "gloamgate/world/history.h"
#include "support/fixture.h"
#include "support/scratch.h"

enum {
    WIDTH = 1920,
    HEIGHT = 1080,
    THREADS = 2,
    FRAMES = 61,
    TICKS = 301,
    LOOK_EVERY = 20,
    TICK_LIMIT = 60000
};

/* A level being played and drawn. Do not move it. */
typedef struct BenchRun {
    Campaign campaign;
    Map map;
    World world;
    Events events;
    Bot *bot;
    Workers *workers;
    SceneBuilder *builder;
    Renderer *renderer;
    Image frame;
} BenchRun;

static int ascending(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

double median_of(double *values, int count)
{
    qsort(values, (size_t)count, sizeof *values, ascending);
    return values[count / 2];
}

static void run_open(BenchRun *run, const char *path, int level)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    *run = (BenchRun){.workers = thread_pool_make(THREADS), .frame = image_make(WIDTH, HEIGHT)};
    if (!campaign_open(&run->campaign, path, &files, &diagnostics) ||
        !campaign_load(&run->campaign, level, &run->map, fixture_catalogue(), &files, &diagnostics)) {
        diagnostics_print(&diagnostics, stderr);
        exit(1);
    }
    world_make(&run->world, &run->map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    run->bot = bot_make(&run->world);
    run->builder = scene_builder_make(&run->map, &run->world, run->workers, &diagnostics);
    run->renderer = renderer_make(run->workers, SIMD_BEST);
    diagnostics_free(&diagnostics);
}

static void run_close(BenchRun *run)
{
    image_free(&run->frame);
    renderer_free(run->renderer);
    scene_builder_free(run->builder);
    thread_pool_free(run->workers);
    bot_free(run->bot);
    world_free(&run->world);
    map_free(&run->map);
    campaign_free(&run->campaign);
}

/* False once the level is over. */
static bool run_play(BenchRun *run)
{
    const Input input = bot_think(run->bot, &run->world);
    world_tick(&run->world, &input, &run->events);
    scene_builder_tick(run->builder, &run->world, &run->events);
    return run->world.outcome == OUTCOME_PLAYING && run->world.tick < TICK_LIMIT;
}

static double run_time_frames(BenchRun *run, int frames, bool weapon)
{
    const ViewParams view_params = {.between_ticks = 0.5F, .fov_degrees = 90, .weapon = weapon};
    double times[FRAMES];
    for (int i = 0; i < frames; i++) {
        const double start = clock_seconds();
        const Camera camera =
            scene_builder_build(run->builder, &run->world, &view_params, (float)WIDTH / HEIGHT);
        renderer_draw(run->renderer, scene_builder_scene(run->builder), &camera,
                      &(RenderOptions){.brightness = 1}, &run->frame);
        times[i] = (clock_seconds() - start) * 1000;
    }
    return median_of(times, frames);
}

double trial_still_frame(const char *path)
{
    BenchRun run;
    run_open(&run, path, 0);
    const double time = run_time_frames(&run, FRAMES, false);
    run_close(&run);
    return time;
}

double trial_tick(const char *path)
{
    BenchRun run;
    run_open(&run, path, 0);
    run.world.player.invulnerable = true;
    while (run.world.tick < TICKS_PER_SECOND) {
        world_tick(&run.world, &(Input){.forward = 1}, &run.events);
    }
    for (const Thing *thing = run.world.things; thing < run.world.things + run.map.things.count; thing++) {
        assert_true(world_kind(&run.world, thing)->role != ROLE_MONSTER || thing->ai.mode == AI_HUNTING);
    }
    double times[TICKS];
    for (int i = 0; i < TICKS; i++) {
        const double start = clock_seconds();
        world_tick(&run.world, &(Input){.strafe = i / 60 % 2 ? 1 : -1}, &run.events);
        times[i] = (clock_seconds() - start) * 1000;
    }
    run_close(&run);
    return median_of(times, TICKS);
}

Moment trial_find_heaviest(const char *campaign_path)
{
    Moment heaviest = {0};
    double longest = 0;
    for (int level = 0, levels = 1; level < levels; level++) {
        BenchRun run;
        run_open(&run, campaign_path, level);
        levels = run.campaign.levels.count;
        while (run_play(&run)) {
            /* A frame that looks like a record is timed again, in case the machine was only busy. */
            if (run.world.tick % LOOK_EVERY == 0 && run_time_frames(&run, 1, true) > longest) {
                const double time = run_time_frames(&run, 15, true);
                heaviest = time > longest ? (Moment){level, run.world.tick} : heaviest;
                longest = fmax(time, longest);
            }
        }
        run_close(&run);
    }
    return heaviest;
}

double trial_moment(const char *campaign_path, Moment moment)
{
    BenchRun run;
    run_open(&run, campaign_path, moment.level);
    while (run.world.tick < moment.tick && run_play(&run)) {
    }
    const double time = run_time_frames(&run, FRAMES, true);
    run_close(&run);
    return time;
}

RewindCost trial_rewind(const char *campaign_path)
{
    RewindCost worst = {.seconds = INFINITY};
    for (int level = 0, levels = 1; level < levels; level++) {
        BenchRun run;
        run_open(&run, campaign_path, level);
        levels = run.campaign.levels.count;
        History *history = history_make(&run.world);
        double spent = 0;
        while (run_play(&run)) {
            const double start = clock_seconds();
            history_record(history, &run.world);
            spent += clock_seconds() - start;
            if (run.world.tick > HISTORY_TICKS) {
                worst.seconds = fmin(worst.seconds, (double)history_ticks(history) / TICKS_PER_SECOND);
            }
        }
        worst.milliseconds = fmax(worst.milliseconds, spent * 1000 / run.world.tick);
        worst.mib = fmax(worst.mib, (double)history_size(history) / (1 << 20));
        history_free(history);
        run_close(&run);
    }
    return worst;
}

double trial_window_frame(const char *path, const char *user_folder)
{
    scratch_write(user_folder, "settings.json", JSON({"version" : 1, "vsync" : false, "render_scale" : 100}));
    Diagnostics diagnostics = {0};
    Game *game =
        game_make(&(GameOptions){.map = path, .width = WIDTH, .height = HEIGHT, .user_folder = user_folder},
                  &diagnostics);
    double times[TICKS];
    for (int i = 0; i < TICKS; i++) {
        const double start = clock_seconds();
        times[i] =
            game && game_frame(game, TICK_SECONDS, &diagnostics) ? (clock_seconds() - start) * 1000 : NAN;
    }
    game_free(game);
    diagnostics_free(&diagnostics);
    return median_of(times, TICKS);
}
