/* A Map does not keep the place of each text. So the texts that cannot be drawn are gathered first, and then
 * looked for in the files. */
#include "gloamgate/checker/check_text.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/ui/font.h"

#include <string.h>

enum { TEXT_LIMIT = 100 }; /* no more warnings than this are listed */
enum { LABEL_SHOWN_SIZE = 256 };

/* The first character that cannot be drawn, or the end of the text. */
static const char *first_undrawable(const TextCheck *check, const char *text)
{
    for (const char *next = text; *text && font_can_draw(check->fallback, utf8_next(&next));) {
        text = next;
    }
    return text;
}

static UndrawableText *find_text(const TextCheck *check, const char *text)
{
    ARRAY_EACH(UndrawableText, known, &check->texts) {
        if (strcmp(known->text, text) == 0) {
            return known;
        }
    }
    return NULL;
}

/* Whether the text, which may be NULL, is among those to warn of. */
static bool gather(TextCheck *check, const char *text, const char *what, FileLocation owner)
{
    if (!text || !*first_undrawable(check, text) || check->texts.count == TEXT_LIMIT) {
        return false;
    }
    if (!find_text(check, text)) {
        owner.file = arena_text(&check->arena, owner.file ? owner.file : check->path);
        ARRAY_PUSH(&check->texts, (UndrawableText){arena_text(&check->arena, text), what, owner, false});
    }
    return true;
}

/* Without a label, the player reads the name. Only its start is looked at: no more is shown, and thousands of
 * kinds can inherit one that is megabytes long. */
static bool gather_label(TextCheck *check, const Entry *entry, const char *label)
{
    const char *text = label ? label : entry->name;
    char shown[LABEL_SHOWN_SIZE];
    text_copy(shown, sizeof shown, text ? text : "");
    return *first_undrawable(check, shown) && gather(check, text, label ? "label" : "name", entry->place);
}

void check_text_of_level(TextCheck *check, const Map *map)
{
    const FileLocation whole = {.file = map->path};
    bool any = gather(check, map->name, "name", whole);
    any |= gather(check, map->author, "author's name", whole);
    ARRAY_EACH(const Action, action, &map->actions) {
        any |= gather(check, action->message, "message", action->place);
    }
    ARRAY_EACH(const ThingKind, kind, &map->catalogue.things) {
        any |= gather_label(check, &kind->entry, kind->label);
    }
    ARRAY_EACH(const WeaponKind, kind, &map->catalogue.weapons) {
        any |= gather_label(check, &kind->entry, kind->label);
    }
    bool listed = strcmp(map->path, check->path) == 0;
    check->is_campaign |= !listed;
    ARRAY_EACH(const char *, source, &check->sources) {
        listed |= strcmp(*source, map->path) == 0;
    }
    if (any && !listed) {
        ARRAY_PUSH(&check->sources, arena_text(&check->arena, map->path));
    }
}

static void gather_campaign(TextCheck *check, const Files *files)
{
    Campaign campaign;
    Diagnostics unheard = {0};
    campaign_open(&campaign, check->path, files, &unheard);
    check->path = arena_text(&check->arena, campaign.main_file);
    const FileLocation whole = {.file = check->path};
    gather(check, campaign.name, "name", whole);
    ARRAY_EACH(const CampaignLevel, level, &campaign.levels) {
        gather(check, level->story, "story", whole);
    }
    gather(check, campaign.ending, "ending", whole);
    campaign_free(&campaign);
    diagnostics_free(&unheard);
}

static void warn(const TextCheck *check, UndrawableText *found, FileLocation place, Diagnostics *diagnostics)
{
    const char *start = first_undrawable(check, found->text), *end = start;
    const uint32_t code = utf8_next(&end);
    int others = 0;
    for (const char *rest = end; *(rest = first_undrawable(check, rest)); utf8_next(&rest)) {
        others++;
    }
    Text more = {0};
    if (others > 0) {
        text_format(&more, " and %d more", others);
    }
    diagnostics_warning(
        diagnostics, place, "the character \"%.*s\" (U+%04X)%s in this %s cannot be drawn, and %s; %s",
        (int)(end - start), start, (unsigned)code, text_string(&more), found->what,
        others > 0 ? "show as boxes" : "shows as a box",
        check->fallback ? "the game draws Latin, Greek and Cyrillic letters and common symbols"
                        : "for letters beyond Latin-1, install the font DejaVu Serif");
    text_free(&more);
    found->reported = true;
}

static FileLocation place_in_string(const TextCheck *check, const JsonFile *file, const Json *string)
{
    const char *text = string->valuestring;
    const int count = utf8_count(text) - utf8_count(first_undrawable(check, text)) + 1;
    TextPosition *spots = memory_make((size_t)count, sizeof *spots);
    json_text_positions(file, string, spots, count);
    const FileLocation place = {file->path, spots[count - 1].line, spots[count - 1].column};
    free(spots);
    return place;
}

static void warn_in_json(TextCheck *check, const JsonFile *file, const Json *value, Diagnostics *diagnostics)
{
    const char *text = json_text(value);
    UndrawableText *found = text && *first_undrawable(check, text) ? find_text(check, text) : NULL;
    if (found) {
        warn(check, found, place_in_string(check, file, value), diagnostics);
    }
    JSON_EACH(item, value) {
        warn_in_json(check, file, item, diagnostics);
    }
}

/* Tiled's XML holds a text as it is, except for a few characters that it escapes. */
static void warn_in_xml(TextCheck *check, const char *path, const char *source, Diagnostics *diagnostics)
{
    ARRAY_EACH(UndrawableText, found, &check->texts) {
        const char *start = first_undrawable(check, found->text);
        Text piece = {0};
        text_add_bytes(&piece, start, strcspn(start, "&<>\"\t\n\r"));
        const char *at = strstr(source, piece.data);
        if (at) {
            warn(check, found, text_place(path, source, (size_t)(at - source)), diagnostics);
        }
        text_free(&piece);
    }
}

static void warn_in_file(TextCheck *check, const char *path, const Files *files, Diagnostics *diagnostics)
{
    Diagnostics unheard = {0};
    JsonFile file;
    json_open(&file, path, files, &unheard);
    const char *source = text_string(&file.source);
    if (source[strspn(source, " \t\n")] == '<') {
        warn_in_xml(check, path, source, diagnostics);
    } else {
        warn_in_json(check, &file, file.root, diagnostics);
    }
    diagnostics_quote(diagnostics, path, source);
    json_close(&file);
    diagnostics_free(&unheard);
}

void check_text_finish(TextCheck *check, const Files *files, Diagnostics *diagnostics)
{
    if (check->is_campaign) {
        gather_campaign(check, files);
    }
    if (check->texts.count > 0) {
        warn_in_file(check, check->path, files, diagnostics);
    }
    ARRAY_EACH(const char *, source, &check->sources) {
        if (strcmp(*source, check->path) != 0) {
            warn_in_file(check, *source, files, diagnostics);
        }
    }
    ARRAY_EACH(UndrawableText, found, &check->texts) {
        if (!found->reported) {
            warn(check, found, found->owner, diagnostics);
        }
    }
    ARRAY_FREE(&check->texts);
    ARRAY_FREE(&check->sources);
    arena_free(&check->arena);
}
