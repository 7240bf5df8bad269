#include "save_history.h"

#include "backup.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <inttypes.h>

/* An earlier format does not tell whether its level was won, so nothing is known to overtake it. */
enum { FIRST_COMPARABLE_VERSION = 2 };

typedef struct SeriesName {
    char text[32];
} SeriesName;

/* How the files of one campaign's earlier saves of this kind start. A number follows. */
static SeriesName series_name(SaveKind kind, uint64_t campaign)
{
    SeriesName name;
    snprintf(name.text, sizeof name.text, "%s-%016" PRIx64 "-", kind == SAVE_KIND_QUICK ? "quick" : "auto",
             campaign);
    return name;
}

/* Jumping to a level does not make up for having played to an earlier one, nor does an easier game. */
static bool is_as_far(const SaveReach *newer, const SaveReach *older)
{
    if (newer->difficulty < older->difficulty || (older->arrived && !newer->arrived)) {
        return false;
    }
    if (newer->level != older->level) {
        return newer->level > older->level;
    }
    return newer->won || (!older->won && newer->ticks >= older->ticks && newer->deeds >= older->deeds);
}

static bool is_overtaken(const SaveList *series, const SaveIds *by_date, int rank)
{
    const SaveSummary *older = &series->items[by_date->items[rank]];
    bool overtaken = false;
    for (int i = 0; i < rank; i++) {
        const SaveReach *newer = &series->items[by_date->items[i]].reach;
        overtaken |= newer->campaign == older->reach.campaign && is_as_far(newer, &older->reach);
    }
    return overtaken && older->state == SAVE_READABLE && older->version >= FIRST_COMPARABLE_VERSION;
}

/* A file that will not go does no harm. */
static void remove_overtaken(const char *user_folder, SaveId newest_id)
{
    SaveSummary newest = save_file_summary(user_folder, newest_id);
    newest.date = UINT64_MAX; /* even if the clock was put back */
    SaveList series = {0};
    ARRAY_PUSH(&series, newest);
    save_list_add_earlier(&series, user_folder, series_name(newest.kind, newest.reach.campaign).text);
    SaveIds by_date = save_list_by_date(&series);
    Diagnostics ignored = {0};
    for (int rank = RECENT_SAVES_KEPT; rank < by_date.count; rank++) {
        if (is_overtaken(&series, &by_date, rank)) {
            char *path = save_file_path(user_folder, &series.items[by_date.items[rank]]);
            file_remove(path, &ignored);
            free(path);
        }
    }
    diagnostics_free(&ignored);
    ARRAY_FREE(&by_date);
    save_list_free(&series);
}

static Text free_path_in_series(const char *folder, const SaveSummary *save)
{
    Text path = {0};
    int number = 0;
    do {
        text_cut(&path, 0);
        text_format(&path, "%s/%s%d.save", folder, series_name(save->kind, save->reach.campaign).text,
                    ++number);
    } while (file_exists(path.data));
    return path;
}

bool save_history_write(const char *user_folder, SaveId save_id, const World *world, const SaveInfo *notes,
                        Diagnostics *diagnostics)
{
    const SaveSummary old = save_file_summary(user_folder, save_id);
    char *path = save_file_path(user_folder, &old), *folder = path_folder(path);
    Text aside = old.state == SAVE_READABLE && old.kind != SAVE_KIND_SLOT ? free_path_in_series(folder, &old)
                                                                          : (Text){0};
    const bool cleared = folder_make(folder, diagnostics) &&
                         (old.state != SAVE_UNREADABLE || backup_unreadable(path, diagnostics)) &&
                         (!aside.data || file_rename(path, aside.data, diagnostics));
    const bool written = cleared && save_write(path, world, notes, diagnostics);
    if (aside.data && written) {
        remove_overtaken(user_folder, save_id);
    } else if (aside.data && cleared) {
        file_rename(aside.data, path, diagnostics);
    }
    text_free(&aside);
    free(folder);
    free(path);
    return written;
}

bool save_history_wants_start(const char *user_folder, const SaveReach *start)
{
    if (!user_folder) {
        return false;
    }
    SaveList series = {0};
    ARRAY_PUSH(&series, save_file_summary(user_folder, SAVE_AUTO));
    ARRAY_PUSH(&series, save_file_summary(user_folder, SAVE_CUSTOM_AUTO));
    save_list_add_earlier(&series, user_folder, series_name(SAVE_KIND_AUTO, start->campaign).text);
    bool ahead = true;
    ARRAY_EACH(const SaveSummary, save, &series) {
        if (save->state == SAVE_READABLE && save->reach.campaign == start->campaign) {
            ahead &= is_as_far(start, &save->reach) && !is_as_far(&save->reach, start);
        }
    }
    save_list_free(&series);
    return ahead;
}
