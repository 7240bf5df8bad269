#include "progress.h"

#include "backup.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define PROGRESS_FILE "levels-reached.txt"

enum { PROGRESS_SIZE_LIMIT = 1 << 20 };

typedef struct ProgressLine {
    char text[512];
} ProgressLine;

/* By name and not by path, so that it holds wherever the game is moved. */
static ProgressLine line_for(const Campaign *campaign, int index)
{
    const CampaignLevel *level = &campaign->levels.items[index];
    ProgressLine line;
    snprintf(line.text, sizeof line.text, "%.200s: %.200s %d", campaign->name, path_name(level->path),
             max_int(level->number, 1));
    return line;
}

/* False, with the lines as they were, if there is a file and it cannot be read. */
static bool read_lines(Progress *progress, const char *path)
{
    Diagnostics ignored = {0};
    Bytes bytes = {0};
    const bool read = file_read(path, PROGRESS_SIZE_LIMIT, &bytes, &ignored);
    if (read) {
        text_free(&progress->lines);
        text_decode(&progress->lines, bytes.data, bytes.size);
    }
    diagnostics_free(&ignored);
    free(bytes.data);
    return read || !file_exists(path);
}

void progress_load(Progress *progress, const char *user_folder)
{
    char *path = path_join(user_folder, PROGRESS_FILE);
    read_lines(progress, path);
    free(path);
}

void progress_free(Progress *progress)
{
    text_free(&progress->lines);
}

bool progress_has(const Progress *progress, const Campaign *campaign, int index)
{
    const ProgressLine line = line_for(campaign, index);
    const char *lines = text_string(&progress->lines);
    for (const char *at = strstr(lines, line.text); at; at = strstr(at + 1, line.text)) {
        if ((at == lines || at[-1] == '\n') && strchr("\r\n", at[strlen(line.text)])) {
            return true;
        }
    }
    return index == 0;
}

void progress_add(Progress *progress, const Campaign *campaign, int index, const char *user_folder,
                  Diagnostics *diagnostics)
{
    if (progress_has(progress, campaign, index)) {
        return;
    }
    /* It is read again, because another copy of the game may have added to it. */
    char *path = user_folder ? path_join(user_folder, PROGRESS_FILE) : NULL;
    const bool writable = path && (read_lines(progress, path) || backup_unreadable(path, diagnostics));
    Text *lines = &progress->lines;
    text_format(lines, "%s%s\n", lines->size > 0 && lines->data[lines->size - 1] != '\n' ? "\n" : "",
                line_for(campaign, index).text);
    if (writable) {
        file_replace(path, lines->data, lines->size, diagnostics);
    }
    free(path);
}
