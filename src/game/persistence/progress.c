#include "progress.h"

#include "backup.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define PROGRESS_FILE "levels-reached.txt"

/* A result is its level's line, and then these, each with its number. */
#define WON_IN " won, ticks "
#define WITH_SECRETS ", secrets "
#define OUT_OF " of "

/* The first release kept no results, so whoever had reached its last level may have finished it. */
#define FIRST_RELEASE_END "Gloamgate: 09-the-orrery.json 1"
#define FIRST_RELEASE_SEQUEL "Gloamgate: 11-the-salt-shore.json 1"

enum { PROGRESS_SIZE_LIMIT = 1 << 20, COUNT_DIGIT_LIMIT = 9 };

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

static void append_line(Text *lines, const char *line)
{
    text_format(lines, "%s%s\n", lines->size > 0 && lines->data[lines->size - 1] != '\n' ? "\n" : "", line);
}

static void migrate(Text *lines)
{
    const char *text = text_string(lines);
    if (strstr(text, FIRST_RELEASE_END) && !strstr(text, WON_IN) && !strstr(text, FIRST_RELEASE_SEQUEL)) {
        append_line(lines, FIRST_RELEASE_SEQUEL);
    }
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
        migrate(&progress->lines);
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

/* What follows `start` on the next line that begins with it, from `from` on; or NULL. */
static const char *find_line(const Progress *progress, const char *start, const char *from)
{
    const char *lines = text_string(&progress->lines);
    for (const char *at = strstr(from ? from : lines, start); at; at = strstr(at + 1, start)) {
        if (at == lines || at[-1] == '\n') {
            return at + strlen(start);
        }
    }
    return NULL;
}

static bool has_line(const Progress *progress, const char *line)
{
    const char *rest = find_line(progress, line, NULL);
    while (rest && !strchr("\r\n", *rest)) {
        rest = find_line(progress, line, rest);
    }
    return rest;
}

static void add_line(Progress *progress, const char *line, const char *user_folder, Diagnostics *diagnostics)
{
    /* It is read again, because another copy of the game may have added to it. */
    char *path = user_folder ? path_join(user_folder, PROGRESS_FILE) : NULL;
    const bool writable = path && (read_lines(progress, path) || backup_unreadable(path, diagnostics));
    Text *lines = &progress->lines;
    append_line(lines, line);
    if (writable) {
        file_replace(path, lines->data, lines->size, diagnostics);
    }
    free(path);
}

bool progress_has(const Progress *progress, const Campaign *campaign, int index)
{
    return index == 0 || has_line(progress, line_for(campaign, index).text) ||
           (!campaign->levels.items[index].secret &&
            progress_record(progress, campaign, index - 1).ticks > 0);
}

void progress_add(Progress *progress, const Campaign *campaign, int index, const char *user_folder,
                  Diagnostics *diagnostics)
{
    if (index > 0 && !has_line(progress, line_for(campaign, index).text)) {
        add_line(progress, line_for(campaign, index).text, user_folder, diagnostics);
    }
}

/* Reads `word` and the whole number after it, and moves past them. */
static bool read_count(const char **cursor, const char *word, int *count)
{
    const size_t length = strlen(word);
    const size_t digits = strncmp(*cursor, word, length) == 0 ? strspn(*cursor + length, "0123456789") : 0;
    if (digits == 0 || digits > COUNT_DIGIT_LIMIT) {
        return false;
    }
    *count = (int)strtol(*cursor + length, NULL, 10);
    *cursor += length + digits;
    return true;
}

static LevelRecord best_of(LevelRecord old, LevelRecord result)
{
    if (old.ticks > 0) {
        result.ticks = min_int(result.ticks, old.ticks);
        result.secrets = max_int(result.secrets, min_int(old.secrets, result.all_secrets));
    }
    return result;
}

LevelRecord progress_record(const Progress *progress, const Campaign *campaign, int index)
{
    const ProgressLine start = line_for(campaign, index);
    LevelRecord best = {0};
    for (const char *rest = find_line(progress, start.text, NULL); rest;
         rest = find_line(progress, start.text, rest)) {
        LevelRecord result;
        if (read_count(&rest, WON_IN, &result.ticks) && read_count(&rest, WITH_SECRETS, &result.secrets) &&
            read_count(&rest, OUT_OF, &result.all_secrets) && result.ticks > 0) {
            best = best_of(best, result);
        }
    }
    return best;
}

void progress_add_result(Progress *progress, const Campaign *campaign, int index, LevelRecord result,
                         const char *user_folder, Diagnostics *diagnostics)
{
    const LevelRecord old = progress_record(progress, campaign, index), best = best_of(old, result);
    if (best.ticks != old.ticks || best.secrets != old.secrets || best.all_secrets != old.all_secrets) {
        Text line = {0};
        text_format(&line, "%s" WON_IN "%d" WITH_SECRETS "%d" OUT_OF "%d", line_for(campaign, index).text,
                    result.ticks, result.secrets, result.all_secrets);
        add_line(progress, line.data, user_folder, diagnostics);
        text_free(&line);
    }
}

static ProgressLine finish_line(const Campaign *campaign, Difficulty difficulty)
{
    ProgressLine line;
    snprintf(line.text, sizeof line.text, "%.200s: finished on %s", campaign->name,
             difficulty_name(difficulty));
    return line;
}

Difficulty progress_finish(const Progress *progress, const Campaign *campaign)
{
    /* The campaign may have grown since. */
    int last = campaign->levels.count - 1;
    while (last > 0 && campaign->levels.items[last].secret) {
        last--;
    }
    const bool at_end = last >= 0 && progress_has(progress, campaign, last);
    for (int difficulty = DIFFICULTY_COUNT - 1; at_end && difficulty >= 0; difficulty--) {
        if (has_line(progress, finish_line(campaign, (Difficulty)difficulty).text)) {
            return (Difficulty)difficulty;
        }
    }
    return DIFFICULTY_COUNT;
}

void progress_add_finish(Progress *progress, const Campaign *campaign, Difficulty difficulty,
                         const char *user_folder, Diagnostics *diagnostics)
{
    const ProgressLine line = finish_line(campaign, difficulty);
    if (!has_line(progress, line.text)) {
        add_line(progress, line.text, user_folder, diagnostics);
    }
}

static ProgressLine score_line(const char *arena, Difficulty difficulty)
{
    ProgressLine line;
    snprintf(line.text, sizeof line.text, "%.450s: score on %s", arena, difficulty_name(difficulty));
    return line;
}

int progress_score(const Progress *progress, const char *arena, Difficulty difficulty)
{
    const ProgressLine start = score_line(arena, difficulty);
    int best = 0;
    for (const char *rest = find_line(progress, start.text, NULL); rest;
         rest = find_line(progress, start.text, rest)) {
        int score = 0;
        read_count(&rest, " ", &score);
        best = max_int(best, score);
    }
    return best;
}

void progress_add_score(Progress *progress, const char *arena, Difficulty difficulty, int score,
                        const char *user_folder, Diagnostics *diagnostics)
{
    if (score > progress_score(progress, arena, difficulty)) {
        Text line = {0};
        text_format(&line, "%s %d", score_line(arena, difficulty).text, score);
        add_line(progress, line.data, user_folder, diagnostics);
        text_free(&line);
    }
}
