#include "text_edit.h"

#include <string.h>

/* Pasting stops here: a line is measured again in every frame. */
enum { LINE_BYTE_LIMIT = 16384 };

void text_edit_set(TextEdit *edit, const char *text)
{
    text_cut(&edit->text, 0);
    text_add(&edit->text, text);
    *edit = (TextEdit){.text = edit->text, .caret = edit->text.size};
}

void text_edit_free(TextEdit *edit)
{
    text_free(&edit->text);
}

static size_t selection_start(const TextEdit *edit)
{
    return edit->caret < edit->anchor ? edit->caret : edit->anchor;
}

static size_t selection_end(const TextEdit *edit)
{
    return edit->caret < edit->anchor ? edit->anchor : edit->caret;
}

static void replace_selection(TextEdit *edit, const char *with)
{
    const char *old = text_string(&edit->text);
    Text text = {0};
    text_add_bytes(&text, old, selection_start(edit));
    for (uint32_t code = utf8_next(&with); code && text.size < LINE_BYTE_LIMIT; code = utf8_next(&with)) {
        if (code >= ' ' || *with) {
            text_add_code(&text, code < ' ' ? ' ' : code);
        }
    }
    const size_t caret = text.size;
    text_add(&text, old + selection_end(edit));
    text_free(&edit->text);
    *edit = (TextEdit){text, caret, caret, edit->shift};
}

static bool is_inside(const char *text, size_t at, bool word)
{
    const bool in_character = ((unsigned char)text[at] & 0xC0) == 0x80;
    return at > 0 && text[at] && (in_character || (word && text[at - 1] != ' '));
}

/* The start of the next character or word, in one direction. */
static size_t step_from_caret(const TextEdit *edit, bool forwards, bool word)
{
    size_t at = edit->caret;
    if (at == (forwards ? edit->text.size : 0)) {
        return at;
    }
    do {
        at = forwards ? at + 1 : at - 1;
    } while (is_inside(edit->text.data, at, word));
    return at;
}

static void take_movement(TextEdit *edit, EditorInput *input)
{
    const bool extends = input_modifiers(input) & MODIFIER_SHIFT;
    const bool word = input_modifiers(input) & MODIFIER_CTRL;
    const bool collapses = !extends && edit->caret != edit->anchor;
    if (input_take(input, BUTTON_LEFT)) {
        edit->caret = collapses ? selection_start(edit) : step_from_caret(edit, false, word);
    } else if (input_take(input, BUTTON_RIGHT)) {
        edit->caret = collapses ? selection_end(edit) : step_from_caret(edit, true, word);
    } else if (input_take(input, BUTTON_HOME)) {
        edit->caret = 0;
    } else if (input_take(input, BUTTON_END)) {
        edit->caret = edit->text.size;
    } else {
        return;
    }
    edit->anchor = extends ? edit->anchor : edit->caret;
}

static void copy_selection(const TextEdit *edit)
{
    if (edit->caret != edit->anchor) {
        Text part = {0};
        const size_t start = selection_start(edit);
        text_add_bytes(&part, edit->text.data + start, selection_end(edit) - start);
        clipboard_set_text(part.data);
        text_free(&part);
    }
}

bool text_edit_take(TextEdit *edit, EditorInput *input)
{
    take_movement(edit, input);
    const bool forwards = input_take(input, BUTTON_DELETE);
    if (forwards || input_take(input, BUTTON_BACKSPACE)) {
        if (edit->caret == edit->anchor) {
            edit->anchor = step_from_caret(edit, forwards, input_modifiers(input) & MODIFIER_CTRL);
        }
        replace_selection(edit, "");
    } else if (input->text[0]) {
        replace_selection(edit, input->text);
        input->text[0] = '\0';
    } else if (input_take_shortcut(input, 'x')) {
        copy_selection(edit);
        replace_selection(edit, "");
    } else if (input_take_shortcut(input, 'v')) {
        char *pasted = clipboard_text();
        replace_selection(edit, pasted);
        free(pasted);
    } else {
        if (input_take_shortcut(input, 'a')) {
            edit->anchor = 0;
            edit->caret = edit->text.size;
        } else if (input_take_shortcut(input, 'c')) {
            copy_selection(edit);
        }
        return false;
    }
    return true;
}

/* `word` ends at a space. */
static bool holds_word(const char *text, const char *word)
{
    for (; text && *text; utf8_next(&text)) {
        const char *a = text, *b = word;
        bool same = true;
        while (same && *b && *b != ' ') {
            same = text_lower(utf8_next(&a)) == text_lower(utf8_next(&b));
        }
        if (same) {
            return true;
        }
    }
    return false;
}

TextMatch text_edit_match(const TextEdit *edit, const char *name, const char *detail)
{
    TextMatch match = text_same(text_string(&edit->text), name) ? TEXT_MATCH_WHOLE : TEXT_MATCH_NAME;
    for (const char *word = text_string(&edit->text); *word; word += strcspn(word, " ")) {
        word += strspn(word, " ");
        if (*word && !holds_word(name, word)) {
            if (!holds_word(detail, word)) {
                return TEXT_MATCH_NONE;
            }
            match = TEXT_MATCH_DETAIL;
        }
    }
    return match;
}
