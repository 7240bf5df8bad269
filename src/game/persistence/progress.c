#include "progress.h"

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
    snprintf(line.text, sizeof line.text, "%.200s: %.200s %d\n", campaign->name, path_name(level->path),
             max_int(level->number, 1));
    return line;
}

void progress_load(Progress *progress, const char *user_folder)
{
    char *path = path_join(user_folder, PROGRESS_FILE);
    Diagnostics ignored = {0};
    Bytes bytes = {0};
    if (file_read(path, PROGRESS_SIZE_LIMIT, &bytes, &ignored)) {
        text_decode(&progress->lines, bytes.data, bytes.size);
    }
    diagnostics_free(&ignored);
    free(bytes.data);
    free(path);
}

void progress_free(Progress *progress)
{
    text_free(&progress->lines);
}

bool progress_has(const Progress *progress, const Campaign *campaign, int index)
{
    return index == 0 || strstr(text_string(&progress->lines), line_for(campaign, index).text);
}

void progress_add(Progress *progress, const Campaign *campaign, int index, const char *user_folder,
                  Diagnostics *diagnostics)
{
    if (progress_has(progress, campaign, index)) {
        return;
    }
    text_add(&progress->lines, line_for(campaign, index).text);
    if (user_folder) {
        char *path = path_join(user_folder, PROGRESS_FILE);
        file_replace(path, progress->lines.data, progress->lines.size, diagnostics);
        free(path);
    }
}
