/* One line of text with a caret and a selection, and the keys that edit it. Zero is an empty line. */
#ifndef GLOAMGATE_EDITOR_PANELS_TEXT_EDIT_H
#define GLOAMGATE_EDITOR_PANELS_TEXT_EDIT_H

#include "../input.h"

#include "gloamgate/base/text.h"

typedef struct TextEdit {
    Text text;
    size_t caret, anchor; /* in bytes; what lies between them is selected */
    float shift;          /* how far the line is scrolled to the left, in units */
} TextEdit;

/* With all of it selected. */
void text_edit_set(TextEdit *edit, const char *text);
void text_edit_free(TextEdit *edit);

/* Takes the typed text, and the key if it is one that edits. True if the text changed. */
bool text_edit_take(TextEdit *edit, EditorInput *input);

/* The best first. */
typedef enum TextMatch { TEXT_MATCH_WHOLE, TEXT_MATCH_NAME, TEXT_MATCH_DETAIL, TEXT_MATCH_NONE } TextMatch;

/* As a search: each word of the line must be somewhere in the two, in any letter case. `detail` may be NULL.
 */
TextMatch text_edit_match(const TextEdit *edit, const char *name, const char *detail);

#endif
