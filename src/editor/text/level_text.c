/* The bytes, what was read from them, and the way from one edit to the next. The operations are the draft's.
 */
#include "draft.h"
#include "journal.h"
#include "rewrite.h"

#include <string.h>

/* The pool serves edit after edit, until it holds this many values. */
enum { POOL_LIMIT = 20000 };

/* What the reader made of some bytes. */
typedef struct Reading {
    Map map; /* first, so that a map leads back here */
    int holders;
    Text path;
    JsonFile file;
    const Json *level; /* NULL if there were errors */
    Diagnostics diagnostics;
    const char *first_error;
} Reading;

struct LevelText {
    LevelOrigin origin;
    Journal journal;
    Reading *latest;
    Reading *sound; /* the last with no errors, or NULL */
    int revision;

    LevelDraft *draft; /* of `sound`, made when first needed */
    Pool pool;
    Additions additions;
    bool editing;
    const char *label;
    int gesture, last_gesture, gestures_given;
    Text refusal;
    ARRAY(int) things_after; /* empty if the last edit moved none */
    Arena arena;
};

static const char *first_error(const Diagnostics *diagnostics)
{
    ARRAY_EACH(const Diagnostic, diagnostic, &diagnostics->list) {
        if (diagnostic->severity == SEVERITY_ERROR) {
            return diagnostic->message;
        }
    }
    return "the level has errors";
}

static Reading *read_bytes(const LevelOrigin *origin, const Text *bytes)
{
    Reading *reading = memory_make(1, sizeof *reading);
    reading->holders = 1;
    text_add(&reading->path, origin->path);
    json_parse(&reading->file, reading->path.data, text_string(bytes), bytes->size, &reading->diagnostics);
    const Json *level = map_read_format1(&reading->map, &reading->file, origin);
    reading->level = reading->diagnostics.errors == 0 ? level : NULL;
    /* Quoting puts them in line order, but the first to be found is the likeliest cause. */
    reading->first_error = first_error(&reading->diagnostics);
    diagnostics_quote(&reading->diagnostics, origin->path, text_string(&reading->file.source));
    return reading;
}

static void release(Reading *reading)
{
    if (reading && --reading->holders == 0) {
        json_close(&reading->file);
        map_free(&reading->map);
        diagnostics_free(&reading->diagnostics);
        text_free(&reading->path);
        free(reading);
    }
}

static void drop_draft(LevelText *text)
{
    draft_free(text->draft);
    text->draft = NULL;
    text->editing = false;
    if (text->pool.values.count > POOL_LIMIT) {
        pool_free(&text->pool);
    }
}

static bool adopt(LevelText *text, Reading *reading)
{
    drop_draft(text);
    release(text->latest);
    text->latest = reading;
    text->revision++;
    if (reading->level) {
        reading->holders++;
        release(text->sound);
        text->sound = reading;
    }
    return reading->level != NULL;
}

/* For every change of the bytes but a commit. */
static bool read_again(LevelText *text)
{
    text->last_gesture = 0;
    text->things_after.count = 0;
    return adopt(text, read_bytes(&text->origin, &text->journal.bytes));
}

LevelText *level_text_open(const LevelOrigin *origin, const char *bytes, size_t size)
{
    LevelText *text = memory_make(1, sizeof *text);
    text->origin = *origin;
    text->origin.campaign = origin->campaign ? arena_text(&text->arena, origin->campaign) : NULL;
    text_add_bytes(&text->journal.bytes, size ? bytes : "", size);
    level_text_set_path(text, origin->path);
    return text;
}

void level_text_close(LevelText *text)
{
    if (!text) {
        return;
    }
    draft_free(text->draft);
    release(text->latest);
    release(text->sound);
    journal_free(&text->journal);
    pool_free(&text->pool);
    additions_trim(&text->additions, NULL);
    text_free(&text->refusal);
    ARRAY_FREE(&text->things_after);
    arena_free(&text->arena);
    free(text);
}

void level_text_set_path(LevelText *text, const char *path)
{
    text->origin.path = arena_text(&text->arena, path);
    read_again(text);
}

const LevelOrigin *level_text_origin(const LevelText *text)
{
    return &text->origin;
}

const char *level_text_bytes(const LevelText *text, size_t *size)
{
    *size = text->journal.bytes.size;
    return text_string(&text->journal.bytes);
}

int level_text_revision(const LevelText *text)
{
    return text->revision;
}

CellPos level_text_shift(const LevelText *text)
{
    return text->journal.shift;
}

const Diagnostics *level_text_diagnostics(const LevelText *text)
{
    return &text->latest->diagnostics;
}

const Map *level_text_map(const LevelText *text)
{
    return text->sound ? &text->sound->map : NULL;
}

const Map *level_text_hold_map(LevelText *text)
{
    if (text->sound) {
        text->sound->holders++;
    }
    return level_text_map(text);
}

void level_text_release_map(const Map *map)
{
    release((Reading *)map);
}

LevelDraft *level_text_draft(LevelText *text)
{
    if (!text->draft && text->sound) {
        text->draft = draft_make(text->sound->level, &text->sound->map, &text->pool, &text->additions);
    }
    return text->draft;
}

LevelDraft *level_text_open_draft(LevelText *text)
{
    return text->editing ? level_text_draft(text) : NULL;
}

void level_text_begin(LevelText *text, const char *label, int gesture)
{
    text->editing = true;
    text->label = label;
    text->gesture = gesture;
}

int level_text_new_gesture(LevelText *text)
{
    return ++text->gestures_given;
}

void level_text_cancel(LevelText *text)
{
    drop_draft(text);
}

/* False if the reader lost some, as it does to a legend's things in a wall. */
static bool follow_things(LevelText *text, const Map *map)
{
    const LevelDraft *draft = text->draft;
    ARRAY_RESERVE(&text->things_after, draft->things.count);
    const bool same = things_number(draft, text->things_after.items) == map->things.count;
    text->things_after.count = draft->things.count;
    for (int i = 0; i < draft->things.count && !same; i++) {
        text->things_after.items[i] = -1;
    }
    return same || draft->late_keys->child;
}

/* Takes over the splices. */
static void try_splices(LevelText *text, Splices *splices)
{
    Journal *journal = &text->journal;
    text_encode_splices(splices, journal->bytes.data, journal->bytes.size);
    splices_apply(splices, &journal->bytes);
    Reading *reading = read_bytes(&text->origin, &journal->bytes);
    if (reading->level && follow_things(text, &reading->map)) {
        const bool joined = text->gesture != 0 && text->gesture == text->last_gesture;
        journal_add(journal, (Change){*splices, text->label, text->draft->shift, joined});
        text->last_gesture = text->gesture;
        adopt(text, reading);
        return;
    }
    text_add(&text->refusal,
             reading->level ? "a thing would be in a wall; move it first" : reading->first_error);
    text->things_after.count = 0;
    release(reading);
    splices_apply(splices, &journal->bytes);
    splices_free(splices);
}

bool level_text_commit(LevelText *text)
{
    text_cut(&text->refusal, 0);
    text->things_after.count = 0;
    LevelDraft *draft = text->draft;
    if (!text->latest->level) {
        text_format(&text->refusal, "the file has an error, which must be fixed first: %s",
                    text->latest->first_error);
    } else if (draft) {
        draft_complete(draft);
        text_add_safe(&text->refusal, text_string(&draft->refusal));
    }
    Splices splices = {0};
    if (draft && text->refusal.size == 0) {
        rewrite_level(&splices, &text->sound->file, text->sound->level, draft->level);
        if (splices.count > 0) {
            try_splices(text, &splices);
        } else {
            follow_things(text, &text->sound->map);
        }
    }
    drop_draft(text);
    return text->refusal.size == 0;
}

const char *level_text_refusal(const LevelText *text)
{
    return text_string(&text->refusal);
}

int level_text_thing_after(const LevelText *text, int index)
{
    if (text->things_after.count == 0) {
        return text->sound && index >= 0 && index < text->sound->map.things.count ? index : -1;
    }
    return index >= 0 && index < text->things_after.count ? text->things_after.items[index] : -1;
}

const char *level_text_undo_label(const LevelText *text)
{
    const Journal *journal = &text->journal;
    return journal->done > 0 ? journal->changes.items[journal->done - 1].label : NULL;
}

const char *level_text_redo_label(const LevelText *text)
{
    const Journal *journal = &text->journal;
    return journal->done < journal->changes.count ? journal->changes.items[journal->done].label : NULL;
}

bool level_text_undo(LevelText *text)
{
    const bool undone = journal_undo(&text->journal);
    if (undone) {
        read_again(text);
    }
    return undone;
}

bool level_text_redo(LevelText *text)
{
    const bool redone = journal_redo(&text->journal);
    if (redone) {
        read_again(text);
    }
    return redone;
}

bool level_text_replace(LevelText *text, const char *label, const char *bytes, size_t size)
{
    Change change = {.label = label};
    splices_between(&change.splices, &text->journal.bytes, bytes, size);
    if (change.splices.count > 0) {
        additions_trim(&text->additions, text->sound ? text->sound->level : NULL);
        splices_apply(&change.splices, &text->journal.bytes);
        journal_add(&text->journal, change);
    }
    return read_again(text);
}
