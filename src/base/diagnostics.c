#include "gloamgate/base/diagnostics.h"

#include "gloamgate/base/text.h"
#include "gloamgate/base/vec.h"

#include <string.h>

/* Warnings have a share of their own, so that a flood of them cannot hide an error. */
enum { ERROR_LIMIT = 200, WARNING_LIMIT = 100 };

/* In characters. A map can put a megabyte in a name or on a line. */
enum { MESSAGE_HEAD = 400, MESSAGE_TAIL = 200, QUOTE_WIDTH = 120, QUOTE_LEAD = 70 };

static const char *skip_characters(const char *text, int count)
{
    for (; count > 0 && *text; count--) {
        utf8_next(&text);
    }
    return text;
}

static const char *store_message(Arena *arena, const char *message)
{
    Text safe = {0};
    text_add_safe(&safe, message);
    const int length = utf8_count(safe.data);
    if (length > MESSAGE_HEAD + MESSAGE_TAIL + 3) {
        char *gap = safe.data + (skip_characters(safe.data, MESSAGE_HEAD) - safe.data);
        const char *tail = skip_characters(safe.data, length - MESSAGE_TAIL);
        memset(gap, '.', 3);
        memmove(gap + 3, tail, strlen(tail) + 1);
    }
    const char *kept = arena_text(arena, safe.data);
    text_free(&safe);
    return kept;
}

static bool same_file(const Diagnostic *diagnostic, const char *file)
{
    return diagnostic->place.file && file && strcmp(diagnostic->place.file, file) == 0;
}

/* One mistake can be met many times, as when every legend entry inherits it. */
static bool is_repeat(const Diagnostics *diagnostics, FileLocation place, const char *message)
{
    ARRAY_EACH(const Diagnostic, earlier, &diagnostics->list) {
        if (earlier->place.line == place.line && earlier->place.column == place.column && place.line > 0 &&
            same_file(earlier, place.file) && strcmp(earlier->message, message) == 0) {
            return true;
        }
    }
    return false;
}

void diagnostics_add(Diagnostics *diagnostics, Severity severity, FileLocation place, const char *format,
                     va_list values)
{
    const bool error = severity == SEVERITY_ERROR;
    int *count = error ? &diagnostics->errors : &diagnostics->warnings;
    if (*count >= (error ? ERROR_LIMIT : WARNING_LIMIT)) {
        ++*count;
        return;
    }
    Text message = {0};
    text_format_list(&message, format, values);
    /* A repeated error still counts: callers compare counts to learn whether a step failed. */
    const bool repeat = is_repeat(diagnostics, place, message.data);
    *count += error || !repeat;
    if (!repeat) {
        place.file = place.file ? arena_text(&diagnostics->arena, place.file) : NULL;
        const char *kept = store_message(&diagnostics->arena, message.data);
        ARRAY_PUSH(&diagnostics->list, (Diagnostic){.severity = severity, .place = place, .message = kept});
    }
    text_free(&message);
}

void diagnostics_error(Diagnostics *diagnostics, FileLocation place, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    diagnostics_add(diagnostics, SEVERITY_ERROR, place, format, values);
    va_end(values);
}

void diagnostics_warning(Diagnostics *diagnostics, FileLocation place, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    diagnostics_add(diagnostics, SEVERITY_WARNING, place, format, values);
    va_end(values);
}

void diagnostics_report(Diagnostics *diagnostics, Severity severity, FileLocation place, const char *format,
                        ...)
{
    va_list values;
    va_start(values, format);
    diagnostics_add(diagnostics, severity, place, format, values);
    va_end(values);
}

void diagnostics_add_all(Diagnostics *diagnostics, const Diagnostics *other)
{
    ARRAY_EACH(const Diagnostic, item, &other->list) {
        const int index = diagnostics->list.count;
        diagnostics_report(diagnostics, item->severity, item->place, "%s", item->message);
        if (item->source && diagnostics->list.count > index) {
            diagnostics->list.items[index].source = arena_text(&diagnostics->arena, item->source);
            diagnostics->list.items[index].caret = item->caret;
        }
    }
}

const Diagnostic *diagnostics_first_problem(const Diagnostics *diagnostics)
{
    ARRAY_EACH(const Diagnostic, item, &diagnostics->list) {
        if (item->severity == SEVERITY_ERROR || diagnostics->errors == 0) {
            return item;
        }
    }
    return NULL;
}

bool diagnostics_full(const Diagnostics *diagnostics)
{
    return diagnostics->errors >= ERROR_LIMIT;
}

static bool comes_after(FileLocation a, FileLocation b)
{
    return a.line != b.line ? a.line > b.line : a.column > b.column;
}

/* A stable sort among the places that this file's messages already have. */
static void sort_by_place(Diagnostics *diagnostics, const char *file)
{
    Diagnostic *items = diagnostics->list.items;
    for (int i = 0; i < diagnostics->list.count; i++) {
        if (!same_file(&items[i], file)) {
            continue;
        }
        const Diagnostic moving = items[i];
        int thing_id = i;
        for (int j = i - 1; j >= 0; j--) {
            if (same_file(&items[j], file) && comes_after(items[j].place, moving.place)) {
                items[thing_id] = items[j];
                thing_id = j;
            }
        }
        items[thing_id] = moving;
    }
}

/* `start` is `skipped` characters into the line. */
static void quote_line(Diagnostic *diagnostic, Arena *arena, const char *start, int skipped)
{
    Text line = {0};
    text_add(&line, skipped > 0 ? "..." : "");
    for (int i = 0; *start && *start != '\n'; i++) {
        if (i == QUOTE_WIDTH) {
            text_add(&line, "...");
            break;
        }
        const uint32_t code = utf8_next(&start);
        text_add_code(&line, code == '\t' ? ' ' : code);
    }
    diagnostic->source = store_message(arena, line.data);
    diagnostic->caret = max_int(diagnostic->place.column - 1, 0) - skipped + (skipped > 0 ? 3 : 0);
    text_free(&line);
}

void diagnostics_quote(Diagnostics *diagnostics, const char *file, const char *text)
{
    sort_by_place(diagnostics, file);
    int line = 1;
    int skipped = 0;
    ARRAY_EACH(Diagnostic, diagnostic, &diagnostics->list) {
        if (diagnostic->source || diagnostic->place.line < 1 || !same_file(diagnostic, file)) {
            continue;
        }
        for (; line < diagnostic->place.line; line++, skipped = 0) {
            text = strchr(text, '\n');
            if (!text++) {
                return;
            }
        }
        const int column = diagnostic->place.column;
        for (; column > QUOTE_WIDTH && skipped < column - QUOTE_LEAD && *text && *text != '\n'; skipped++) {
            utf8_next(&text);
        }
        quote_line(diagnostic, &diagnostics->arena, text, skipped);
    }
}

void diagnostics_print(const Diagnostics *diagnostics, FILE *stream)
{
    Text text = {0};
    ARRAY_EACH(const Diagnostic, diagnostic, &diagnostics->list) {
        const FileLocation place = diagnostic->place;
        text_add_safe(&text, place.file ? place.file : "gloamgate");
        if (place.line > 0) {
            text_format(&text, ":%d:%d", place.line, max_int(place.column, 1));
        }
        text_format(&text, ": %s: %s\n", diagnostic->severity == SEVERITY_ERROR ? "error" : "warning",
                    diagnostic->message);
        if (diagnostic->source) {
            text_format(&text, "%6d | %s\n       | %*s^\n", place.line, diagnostic->source,
                        min_int(diagnostic->caret, QUOTE_WIDTH), "");
        }
    }
    const int unlisted =
        max_int(diagnostics->errors - ERROR_LIMIT, 0) + max_int(diagnostics->warnings - WARNING_LIMIT, 0);
    if (unlisted > 0) {
        text_format(&text, "... and %d more.\n", unlisted);
    }
    fputs(text_string(&text), stream);
    text_free(&text);
}

void diagnostics_free(Diagnostics *diagnostics)
{
    ARRAY_FREE(&diagnostics->list);
    arena_free(&diagnostics->arena);
    *diagnostics = (Diagnostics){0};
}
