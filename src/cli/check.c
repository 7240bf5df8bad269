#include "check.h"

#include "commands.h"

#include "gloamgate/checker/check_media.h"
#include "gloamgate/checker/check_text.h"
#include "gloamgate/map/spark.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/file_fonts.h"
#include "gloamgate/solver/solver.h"

#include <limits.h>

typedef struct CheckRun {
    int levels;
    bool lantern;  /* an earlier level has it */
    bool unproved; /* the solver could not tell for some level */
    TextCheck text;
} CheckRun;

static void check_level(void *context, const Map *map, Diagnostics *diagnostics)
{
    CheckRun *check = context;
    check->levels++;
    if (check->text.path) {
        check_text_of_level(&check->text, map);
    }
    const int earlier = diagnostics->list.count;
    check_media(map, NULL, diagnostics);
    const Verdict verdict = check->levels > 1 ? solver_check_later_level(map, check->lantern, diagnostics)
                                              : solver_check(map, diagnostics);
    check->lantern |= map_offers_lantern(map);
    check->unproved |= verdict == VERDICT_DOUBTFUL || verdict == VERDICT_UNDECIDED;
    Bytes bytes = {0};
    Diagnostics unheard = {0};
    if (diagnostics->list.count > earlier && file_read(map->path, JSON_SIZE_LIMIT, &bytes, &unheard)) {
        Text source = {0};
        text_decode(&source, bytes.data, bytes.size);
        diagnostics_quote(diagnostics, map->path, source.data);
        text_free(&source);
    }
    free(bytes.data);
    diagnostics_free(&unheard);
}

void check_levels(const Content *content, const char *path, Diagnostics *diagnostics)
{
    campaign_visit(path, &content->catalogue, &content->files, check_level, &(CheckRun){0}, diagnostics);
}

static void add_report(Json *list, const Diagnostics *diagnostics)
{
    ARRAY_EACH(const Diagnostic, diagnostic, &diagnostics->list) {
        Json *item = json_add_object(list, NULL);
        json_add_text(item, "file", diagnostic->place.file ? diagnostic->place.file : "");
        json_add_number(item, "line", diagnostic->place.line);
        json_add_number(item, "column", diagnostic->place.column);
        json_add_text(item, "severity", diagnostic->severity == SEVERITY_ERROR ? "error" : "warning");
        json_add_text(item, "message", diagnostic->message);
        json_add_text(item, "source", diagnostic->source ? diagnostic->source : "");
    }
}

static void print_report(const char *path, const Diagnostics *diagnostics, const CheckRun *check)
{
    diagnostics_print(diagnostics, stdout);
    Text line = {0};
    text_add_safe(&line, path);
    if (diagnostics->errors > 0) {
        text_add(&line, ": failed");
    } else if (check->unproved) {
        text_add(&line, ": no errors, but not proved");
    } else if (check->levels > 1) {
        text_format(&line, ": ok, %d levels", check->levels);
    } else {
        text_add(&line, ": ok");
    }
    puts(line.data);
    text_free(&line);
}

static Status run(Arguments *arguments)
{
    bool as_json = false;
    const Flag flags[] = {{"--json", .on = &as_json}};
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, INT_MAX)) {
        return STATUS_USAGE_ERROR;
    }
    Content content;
    const bool opened = content_open(&content);
    Arena paths = {0};
    FallbackFont *fallback =
        opened ? fallback_font_open(file_find_fonts(content.game_folder, &paths), &content.files) : NULL;
    Json *messages = json_add_list(NULL, NULL);
    int errors = 0;
    int warnings = 0;
    bool unproved = false;
    for (int i = 0; i < arguments->count && opened; i++) {
        Diagnostics diagnostics = {0};
        CheckRun check = {.text = {.path = arguments->words[i], .fallback = fallback}};
        campaign_visit(arguments->words[i], &content.catalogue, &content.files, check_level, &check,
                       &diagnostics);
        check_text_finish(&check.text, &content.files, &diagnostics);
        if (as_json) {
            add_report(messages, &diagnostics);
        } else {
            print_report(arguments->words[i], &diagnostics, &check);
        }
        unproved |= check.unproved;
        errors += diagnostics.errors;
        warnings += diagnostics.warnings;
        diagnostics_free(&diagnostics);
    }
    if (as_json && opened) {
        Json *report = json_add_object(NULL, NULL);
        json_add_bool(report, "ok", errors == 0);
        json_add_bool(report, "unproved", unproved);
        json_add_number(report, "errors", errors);
        json_add_number(report, "warnings", warnings);
        json_add_copy(report, "diagnostics", messages);
        content_print_json(report);
    }
    json_free(messages);
    fallback_font_free(fallback);
    arena_free(&paths);
    content_close(&content);
    return opened && errors == 0 ? STATUS_OK : STATUS_FAILED;
}

const Command command_check = {
    .name = "check",
    .usage = "MAP... [--json]",
    .summary = "Reports a level's mistakes, and proves that it can be finished.",
    .options = "  --json    print one JSON object, for tools\n\n"
               "A campaign is checked with all of its levels. Warnings alone leave the exit status 0.\n",
    .run = run,
};
