#include "commands.h"
#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/map/spark.h"
#include "gloamgate/platform/file_fonts.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/ui/plan.h"

static Font *load_font(const Content *content, Diagnostics *diagnostics)
{
    char *atlas_path = path_join(content->game_folder, "assets/ui/font.png");
    char *metrics_path = path_join(content->game_folder, "assets/ui/font.json");
    Image atlas = {0};
    Font *font = image_file_load(atlas_path, &atlas, diagnostics)
                     ? font_make(&atlas, metrics_path, &content->files, diagnostics)
                     : NULL;
    if (font) {
        Arena paths = {0};
        font_set_fallback(font,
                          fallback_font_open(file_find_fonts(content->game_folder, &paths), &content->files));
        arena_free(&paths);
    }
    image_free(&atlas);
    free(atlas_path);
    free(metrics_path);
    return font;
}

/* What the solver finds is shown, and does not fail the command: a plan is most wanted when something is
 * wrong. */
static bool draw(const Content *content, LevelPlan plan, const char *output)
{
    Diagnostics diagnostics = {0};
    Theme theme = {.font = load_font(content, &diagnostics)};
    if (theme.font) {
        Diagnostics problems = {0};
        SolverRoute route = {0};
        if (content->progression.index > 0) {
            solver_check_later_level(plan.map, !map_offers_lantern(plan.map), &problems);
        } else {
            solver_check(plan.map, &problems);
        }
        solver_route(plan.map, plan.difficulty, &route);
        plan.problems = &problems;
        plan.route = &route;
        Image image = plan_draw(&plan, &theme);
        image_file_save(output, &image, &diagnostics);
        image_free(&image);
        solver_route_free(&route);
        content_report(&problems);
    }
    theme_free(&theme);
    return content_report(&diagnostics);
}

static Status run(Arguments *arguments)
{
    LevelPlan plan = {.difficulty = DIFFICULTY_NORMAL, .loader = image_file_load};
    const char *output = NULL;
    const char *difficulty = NULL;
    int level = 1;
    const Flag flags[] = {
        {"-o", .text = &output},
        {"--cell", .whole = &plan.cell_size, .low = PLAN_LEAST_CELL, .high = PLAN_LARGEST_CELL},
        {"--difficulty", .text = &difficulty},
        {"--level", .whole = &level, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT}};
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, 1) ||
        !arguments_difficulty(arguments, difficulty, &plan.difficulty)) {
        return STATUS_USAGE_ERROR;
    }
    if (!output) {
        return arguments_refuse(arguments, "say where the picture goes, with -o OUT.png");
    }
    Content content;
    plan.map = &content.map;
    const bool drawn = content_open(&content) && content_load_level(&content, arguments->words[0], level) &&
                       draw(&content, plan, output);
    content_close(&content);
    return drawn ? STATUS_OK : STATUS_FAILED;
}

const Command command_plan = {
    .name = "plan",
    .usage = "MAP -o OUT.png [OPTIONS]",
    .summary = "Draws a level from above, with its route to the exit and its problems.",
    .options = "  -o OUT.png        where the picture goes\n"
               "  --cell N          pixels to a cell; by default what suits the level\n"
               "  --difficulty D    whose things to show: easy, normal (the default), hard or nightmare\n"
               "  --level N         which level of a campaign, counted from 1\n",
    .run = run,
};
