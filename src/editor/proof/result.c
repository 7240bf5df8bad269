#include "result.h"

#include "gloamgate/base/text.h"
#include "gloamgate/checker/check_media.h"
#include "gloamgate/checker/check_text.h"
#include "gloamgate/map/map_place.h"
#include "gloamgate/map/spark.h"

#include <string.h>

/* The level as it stands in the editor, which is not what its file holds. */
static bool read_level_text(void *context, const char *path, size_t limit, Bytes *bytes,
                            Diagnostics *diagnostics)
{
    const ProofInput *input = context;
    const Files *files = input->origin.files;
    if (strcmp(path, input->origin.path) != 0) {
        return files && files->read(files->context, path, limit, bytes, diagnostics);
    }
    *bytes = (Bytes){memory_copy(input->text.data, input->text.size + 1, 1), input->text.size};
    return true;
}

static void check_level(ProofResult *result, const Map *map, ProofInput *input, Diagnostics *diagnostics)
{
    const LevelOrigin *origin = &input->origin;
    const bool later = origin->number > 1 || origin->campaign;
    const SolverOptions options = {
        .later_level = later, .brings_lantern = later && !map_offers_lantern(map), .cancel = &input->cancel};
    if (origin->files) {
        check_media(map, &input->cancel, diagnostics);
    }
    result->verdict = solver_trace(map, &options, &result->trace, diagnostics);
    if (input->checks_text) {
        TextCheck text = {.path = origin->path, .fallback = input->fallback};
        check_text_of_level(&text, map);
        check_text_finish(&text, &(Files){.context = input, .read = read_level_text}, diagnostics);
    }
}

/* `map` is NULL if the level could not be read. */
static void add_problem(ProofResult *result, const Diagnostic *diagnostic, const Map *map)
{
    MapPlace place = {0};
    const bool located = map && map_place_find(map, diagnostic->place, &place);
    ARRAY_PUSH(&result->problems, (ProofProblem){diagnostic->severity, diagnostic->message, diagnostic->place,
                                                 located, place.spot.pos, place.point});
}

static void list_problems(ProofResult *result, const Map *map)
{
    enum { CAUSE, ERRORS, WARNINGS, RANK_COUNT };
    for (int rank = 0; rank < RANK_COUNT; rank++) {
        ARRAY_EACH(const Diagnostic, found, &result->diagnostics.list) {
            if (rank == (found->message == result->trace.cause ? CAUSE
                         : found->severity == SEVERITY_ERROR   ? ERRORS
                                                               : WARNINGS)) {
                add_problem(result, found, map);
            }
        }
    }
}

static void summarise(ProofResult *result)
{
    const Diagnostics *diagnostics = &result->diagnostics;
    Text line = {0};
    if (result->verdict == VERDICT_NO_EXIT) {
        text_add(&line, "The level has no exit yet");
    } else if ((result->verdict != VERDICT_FINISHABLE || diagnostics->errors > 0) &&
               result->problems.count > 0) {
        text_add(&line, result->problems.items[0].message);
        if (line.data[0] >= 'a' && line.data[0] <= 'z' && result->trace.cause) {
            line.data[0] = (char)(line.data[0] - 'a' + 'A');
        }
    } else {
        text_add(&line, "The level can be finished");
        if (diagnostics->warnings > 0) {
            text_format(&line, ", with %d warning%s", diagnostics->warnings,
                        diagnostics->warnings == 1 ? "" : "s");
        }
    }
    result->summary = arena_text(&result->diagnostics.arena, line.data);
    text_free(&line);
}

ProofResult proof_result_make(ProofInput *input)
{
    ProofResult result = {.verdict = VERDICT_IMPOSSIBLE};
    JsonFile file;
    Map map = {0};
    const bool read =
        json_parse(&file, input->origin.path, input->text.data, input->text.size, &result.diagnostics) &&
        map_read_format1(&map, &file, &input->origin);
    if (read) {
        check_level(&result, &map, input, &result.diagnostics);
    }
    json_close(&file);
    list_problems(&result, read ? &map : NULL);
    summarise(&result);
    map_free(&map);
    return result;
}

void proof_result_free(ProofResult *result)
{
    ARRAY_FREE(&result->problems);
    solver_trace_free(&result->trace);
    diagnostics_free(&result->diagnostics);
    *result = (ProofResult){0};
}
