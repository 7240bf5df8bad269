/* Gets the errors that ended the game to the player, however it was started. */
#include "gloamgate/base/path.h"
#include "gloamgate/game/game.h"
#include "gloamgate/platform/desktop.h"
#include "gloamgate/platform/file.h"
#include "persistence/profile.h"

enum { ERRORS_IN_A_BOX = 5, BOX_COLUMNS = 90 };

static void describe(Text *text, const Diagnostics *diagnostics, int limit)
{
    ARRAY_EACH(const Diagnostic, problem, &diagnostics->list) {
        if (problem->severity != SEVERITY_ERROR || limit-- <= 0) {
            continue;
        }
        if (problem->place.file) {
            text_add_safe(text, problem->place.file);
            if (problem->place.line > 0) {
                text_format(text, ":%d:%d", problem->place.line, problem->place.column);
            }
            text_add(text, ": ");
        }
        text_format(text, "%s\n", problem->message);
    }
}

/* A message box does not break its lines. */
static void break_lines(Text *text)
{
    int column = 0;
    for (size_t i = 0; i < text->size; i++) {
        if (text->data[i] == ' ' && column > BOX_COLUMNS) {
            text->data[i] = '\n';
        }
        column = text->data[i] == '\n' ? 0 : column + 1;
    }
}

void game_report_failure(const GameOptions *options, const Diagnostics *diagnostics)
{
    diagnostics_print(diagnostics, stderr);
    Diagnostics ignored = {0};
    Text log = {0}, box = {0};
    describe(&log, diagnostics, diagnostics->errors);
    describe(&box, diagnostics, ERRORS_IN_A_BOX);
    char *folder = profile_find_folder(options->user_folder, &ignored);
    char *path = folder ? path_join(folder, "error.log") : NULL;
    if (path && file_replace(path, text_string(&log), log.size, &ignored)) {
        text_format(&box, "\nThis is also in %s", path);
    }
    break_lines(&box);
    desktop_alert(text_string(&box));
    free(path);
    free(folder);
    text_free(&box);
    text_free(&log);
    diagnostics_free(&ignored);
}
