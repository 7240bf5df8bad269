#include "rewrite.h"

#include "tree.h"

#include "gloamgate/base/vec.h"

#include <string.h>

enum { NOWHERE = -1, TABLE_DEPTH = 1 };

typedef struct Rewriter {
    Splices *splices; /* made from the start of the text to its end */
    const JsonFile *file;
    const char *source;
    bool spaced;   /* the level has a space after its colons */
    bool in_lines; /* and its members on lines of their own */
    Text step;     /* of indentation */
} Rewriter;

static JsonMark mark_of(const Rewriter *rewriter, const Json *value)
{
    return rewriter->file->marks.items[value->valueint];
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static int blanks_end(const Rewriter *rewriter, int at)
{
    return at + (int)strspn(rewriter->source + at, " \t");
}

static int blanks_start(const Rewriter *rewriter, int at)
{
    while (at > 0 && is_blank(rewriter->source[at - 1])) {
        at--;
    }
    return at;
}

static bool starts_line(const Rewriter *rewriter, int at)
{
    at = blanks_start(rewriter, at);
    return at > 0 && rewriter->source[at - 1] == '\n';
}

/* `at` itself if no comment starts there. */
static int comment_end(const Rewriter *rewriter, int at)
{
    const char *text = rewriter->source + at;
    if (text[0] != '/' || (text[1] != '/' && text[1] != '*')) {
        return at;
    }
    return at + (int)(text[1] == '/' ? strcspn(text, "\n") : (size_t)(strstr(text + 2, "*/") + 2 - text));
}

/* Between two tokens: passes blanks and comments, and line ends too if asked. */
static int space_end(const Rewriter *rewriter, int at, bool lines)
{
    for (int before = NOWHERE; at != before;) {
        before = at;
        at = comment_end(rewriter, blanks_end(rewriter, at));
        at += lines && rewriter->source[at] == '\n';
        at += strncmp(rewriter->source + at, "\xC2\xA0", 2) == 0 ? 2 : 0;
    }
    return at;
}

static int comma_after(const Rewriter *rewriter, const Json *item)
{
    const int at = space_end(rewriter, mark_of(rewriter, item).end, true);
    return rewriter->source[at] == ',' ? at : NOWHERE;
}

/* The first comment that starts in from..to, or NULL. */
static const JsonComment *comment_in(const Rewriter *rewriter, int from, int to)
{
    const JsonComment *first = NULL;
    const bool possible = to > from && memchr(rewriter->source + from, '/', (size_t)(to - from));
    for (int i = 0; possible && i < rewriter->file->comments.count; i++) {
        const JsonComment *comment = &rewriter->file->comments.items[i];
        if (comment->offset >= from && comment->offset < (first ? first->offset : to)) {
            first = comment;
        }
    }
    return first;
}

/* Returns the text that takes the place of from..to, to be filled in. */
static Text *splice(Rewriter *rewriter, int from, int to)
{
    Splices *splices = rewriter->splices;
    Splice *last = splices->count > 0 ? &splices->items[splices->count - 1] : NULL;
    if (last && (int)(last->at + last->size) >= from) {
        last->size = (size_t)max_int((int)last->size, to - (int)last->at);
        return &last->text;
    }
    ARRAY_PUSH(splices, (Splice){(size_t)from, (size_t)(to - from), {0}});
    return &splices->items[splices->count - 1].text;
}

/* As splice, but the comments stay, before the new text. */
static Text *cut(Rewriter *rewriter, int from, int to)
{
    for (const JsonComment *comment; (comment = comment_in(rewriter, from, to)) != NULL;) {
        splice(rewriter, from, comment->offset);
        from = comment->offset + comment->size;
        from = min_int(to, blanks_end(rewriter, from + (rewriter->source[from] == '\n')));
    }
    return splice(rewriter, from, to);
}

/* A line end and the blanks that lead to the column of `at`, or only those that indent its line. */
static void add_line_break(Text *text, const Rewriter *rewriter, int at, bool aligned)
{
    int start = at;
    while (start > 0 && rewriter->source[start - 1] != '\n') {
        start--;
    }
    text_add(text, "\n");
    for (int i = start; i < at && (aligned || is_blank(rewriter->source[i])); i++) {
        const char byte = rewriter->source[i];
        text_add(text, byte == '\t' ? "\t" : (byte & 0xC0) == 0x80 ? "" : " ");
    }
}

static void print_line(Text *text, const Rewriter *rewriter, const Json *value)
{
    (rewriter->spaced ? json_print_line : json_print_compact)(text, value);
}

static void print_key(Text *text, const Rewriter *rewriter, const Json *parent, const Json *item)
{
    if (cJSON_IsObject(parent)) {
        Json *key = json_add_text(NULL, NULL, item->string);
        json_print_compact(text, key);
        json_free(key);
        text_add(text, rewriter->spaced ? ": " : ":");
    }
}

/* The legend, the rows and the lists of a level have a line for each item. */
static bool is_table(const Rewriter *rewriter, const Json *value, int depth)
{
    return rewriter->in_lines && depth == TABLE_DEPTH && value->child &&
           (cJSON_IsArray(value) || (cJSON_IsObject(value->child) && !text_same(value->string, "defaults")));
}

/* `line_break` leads to the start of the value's own line. */
static void print_value(Text *text, const Rewriter *rewriter, const Json *value, int depth,
                        const char *line_break)
{
    if (!is_table(rewriter, value, depth)) {
        print_line(text, rewriter, value);
        return;
    }
    text_add(text, cJSON_IsObject(value) ? "{" : "[");
    JSON_EACH(item, value) {
        text_format(text, "%s%s", line_break, text_string(&rewriter->step));
        print_key(text, rewriter, value, item);
        print_line(text, rewriter, item);
        text_add(text, item->next ? "," : "");
    }
    text_format(text, "%s%s", line_break, cJSON_IsObject(value) ? "}" : "]");
}

static void replace_value(Rewriter *rewriter, const Json *old, const Json *value, int depth)
{
    const JsonMark mark = mark_of(rewriter, old);
    Text line_break = {0};
    add_line_break(&line_break, rewriter, mark.key_offset, false);
    print_value(cut(rewriter, mark.offset, mark.end), rewriter, value, depth, line_break.data);
    text_free(&line_break);
}

static void add_character(Text *text, uint32_t code)
{
    char string[UTF8_BYTE_LIMIT + 1] = {0};
    utf8_encode(code, string);
    Text quoted = {0};
    json_print_compact(&quoted, &(Json){.type = cJSON_String, .valuestring = string});
    text_add_bytes(text, quoted.data + 1, quoted.size - 2);
    text_free(&quoted);
}

static int character_end(const Rewriter *rewriter, int at)
{
    const char *text = rewriter->source + at;
    if (*text == '\\') {
        return at + json_escape_size(text);
    }
    utf8_next(&text);
    return (int)(text - rewriter->source);
}

/* A row changes a character at a time, so that the others keep their spelling. */
static void rewrite_row(Rewriter *rewriter, const Json *old, const Json *value)
{
    const char *before = old->valuestring;
    const char *after = value->valuestring;
    int surplus = utf8_count(before) - utf8_count(after);
    for (int at = mark_of(rewriter, old).offset + 1; *before || *after;) {
        const char *before_rest = before;
        const char *after_rest = after;
        const uint32_t code = utf8_next(&after_rest);
        const bool same = utf8_next(&before_rest) == code;
        const bool takes = same || surplus >= 0;
        const bool gives = same || surplus <= 0;
        const int end = takes ? character_end(rewriter, at) : at;
        Text *text = same ? NULL : splice(rewriter, at, end);
        if (text && gives) {
            add_character(text, code);
        }
        surplus += gives - takes;
        before = takes ? before_rest : before;
        after = gives ? after_rest : after;
        at = end;
    }
}

/* What comes between a new item and its neighbour, after the comma. */
static void add_separator(Text *text, const Rewriter *rewriter, const Json *parent, const Json *neighbour,
                          int depth)
{
    const Json *model = neighbour == parent->child && neighbour->next ? neighbour->next : neighbour;
    const int start = mark_of(rewriter, model).key_offset;
    if (starts_line(rewriter, start)) {
        add_line_break(text, rewriter, start, false);
    } else if (is_table(rewriter, parent, depth) && cJSON_IsObject(neighbour)) {
        add_line_break(text, rewriter, mark_of(rewriter, parent->child).key_offset, true);
    } else {
        const bool spaced = model == parent->child ? rewriter->spaced : is_blank(rewriter->source[start - 1]);
        text_add(text, spaced ? " " : "");
    }
}

/* A list or an object on its way through the rewriter. */
typedef struct Container {
    const Json *old, *value;
    int depth;
    bool final_comma;
} Container;

static bool wants_comma(const Container *container, const Json *item)
{
    return item->next || container->final_comma;
}

/* Prints `item` and the new ones that follow it, and returns the first that is not new. */
static const Json *print_new_items(Text *text, const Rewriter *rewriter, const Container *container,
                                   const Json *item, const char *separator, bool separator_leads)
{
    for (; item && item->valueint == 0; item = item->next) {
        text_add(text, separator_leads ? separator : "");
        print_key(text, rewriter, container->value, item);
        if (separator[0] == '\n') {
            print_value(text, rewriter, item, container->depth + 1, separator);
        } else {
            print_line(text, rewriter, item);
        }
        text_add(text, wants_comma(container, item) ? "," : "");
        text_add(text, separator_leads ? "" : separator);
    }
    return item;
}

static bool is_kept(const Json *old, const Json *next_kept)
{
    return next_kept && old->valueint == next_kept->valueint;
}

/* Removes `old` and those on its line that go with it, and returns the item after them. */
static const Json *remove_items(Rewriter *rewriter, const Container *container, const Json *old,
                                const Json *next_kept)
{
    const bool first = old == container->old->child;
    int from = mark_of(rewriter, old).key_offset;
    int to = 0;
    do {
        const int comma = comma_after(rewriter, old);
        to = comma == NOWHERE ? mark_of(rewriter, old).end : comma + 1;
        old = old->next;
    } while (old && !is_kept(old, next_kept) &&
             blanks_end(rewriter, to) == mark_of(rewriter, old).key_offset);

    const bool leads = starts_line(rewriter, from);
    if (leads && rewriter->source[blanks_end(rewriter, to)] == '\n' && !comment_in(rewriter, from, to)) {
        from = blanks_start(rewriter, from) - 1;
        to = blanks_end(rewriter, to);
    } else if (leads || first) {
        to = blanks_end(rewriter, to);
    } else {
        from = blanks_start(rewriter, from);
    }
    cut(rewriter, from, to);
    return old;
}

/* Settles the comma after an item that stays, and adds the new ones after it. Returns the next that stays. */
static const Json *continue_after(Rewriter *rewriter, const Container *container, const Json *old,
                                  const Json *item)
{
    const int comma = comma_after(rewriter, old);
    int at = comma == NOWHERE ? mark_of(rewriter, old).end : comma + 1;
    if (comma == NOWHERE && wants_comma(container, item)) {
        text_add(splice(rewriter, at, at), ",");
    } else if (comma != NOWHERE && !wants_comma(container, item)) {
        splice(rewriter, comma, at);
    }
    if (!item->next || item->next->valueint != 0) {
        return item->next;
    }
    Text separator = {0};
    add_separator(&separator, rewriter, container->old, old, container->depth);
    const int line_end = space_end(rewriter, at, false);
    at = separator.data[0] == '\n' && rewriter->source[line_end] == '\n' ? line_end : at;
    item = print_new_items(splice(rewriter, at, at), rewriter, container, item->next, separator.data, true);
    text_free(&separator);
    return item;
}

/* For a container that has comments, and none of its old items. */
static void fill_emptied(Rewriter *rewriter, const Container *container)
{
    const JsonMark mark = mark_of(rewriter, container->old);
    int at = blanks_start(rewriter, mark.end - 1);
    at -= rewriter->source[at - 1] == '\n';
    Text separator = {0};
    add_line_break(&separator, rewriter, mark.key_offset, false);
    text_add(&separator, text_string(&rewriter->step));
    print_new_items(splice(rewriter, at, at), rewriter, container, container->value->child, separator.data,
                    true);
    text_free(&separator);
}

static void rewrite_value(Rewriter *rewriter, const Json *old, const Json *value, int depth);

static void rewrite_items(Rewriter *rewriter, const Container *container, const Json *first_kept)
{
    const Json *kept = first_kept;
    for (const Json *old = container->old->child; old;) {
        if (!is_kept(old, kept)) {
            old = remove_items(rewriter, container, old, kept);
            continue;
        }
        if (kept == first_kept && kept != container->value->child) {
            const int at = mark_of(rewriter, old).key_offset;
            Text separator = {0};
            add_separator(&separator, rewriter, container->old, old, container->depth);
            print_new_items(splice(rewriter, at, at), rewriter, container, container->value->child,
                            separator.data, false);
            text_free(&separator);
        }
        rewrite_value(rewriter, old, kept, container->depth + 1);
        kept = continue_after(rewriter, container, old, kept);
        old = old->next;
    }
    if (!first_kept && container->value->child) {
        fill_emptied(rewriter, container);
    }
}

static void rewrite_value(Rewriter *rewriter, const Json *old, const Json *value, int depth)
{
    const bool containers =
        cJSON_IsObject(old) ? cJSON_IsObject(value) : cJSON_IsArray(old) && cJSON_IsArray(value);
    const Json *kept = containers ? value->child : NULL;
    while (kept && kept->valueint == 0) {
        kept = kept->next;
    }
    const JsonMark mark = mark_of(rewriter, old);
    if (!kept && tree_same(old, value)) {
        return;
    }
    if (kept || (containers && comment_in(rewriter, mark.offset, mark.end))) {
        const bool final_comma = old->child && comma_after(rewriter, old->child->prev) != NOWHERE;
        rewrite_items(rewriter, &(Container){old, value, depth, final_comma}, kept);
    } else if (depth == TABLE_DEPTH + 1 && !old->string && json_text(old) && json_text(value)) {
        rewrite_row(rewriter, old, value);
    } else {
        replace_value(rewriter, old, value, depth);
    }
}

void rewrite_level(Splices *splices, const JsonFile *file, const Json *level, const Json *changed)
{
    Rewriter rewriter = {.splices = splices, .file = file, .source = file->source.data};
    const JsonMark last = mark_of(&rewriter, level->child->prev);
    rewriter.spaced = rewriter.source[last.offset - 1] != ':';
    rewriter.in_lines = starts_line(&rewriter, last.key_offset);

    Text outer = {0};
    Text inner = {0};
    add_line_break(&outer, &rewriter, mark_of(&rewriter, level).offset, false);
    add_line_break(&inner, &rewriter, last.key_offset, false);
    text_add(&rewriter.step, inner.size > outer.size ? inner.data + outer.size : "  ");
    text_free(&outer);
    text_free(&inner);

    rewrite_value(&rewriter, level, changed, 0);
    text_free(&rewriter.step);
}
