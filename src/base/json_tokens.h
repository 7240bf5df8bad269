/* The lower half of the JSON scan: space, comments, strings and words, each copied in its strict form. */
#ifndef GLOAMGATE_BASE_JSON_TOKENS_H
#define GLOAMGATE_BASE_JSON_TOKENS_H

#include "gloamgate/base/json.h"

typedef struct Scanner {
    JsonFile *file;
    Text *strict;
    const char *at;
    TextPosition spot;
    int value_limit;
    char closers[JSON_DEPTH_LIMIT + 1]; /* of the containers that are open, from 1 */
    int depth;
    int ended_mark;     /* the value that has just ended, or 0 */
    TextPosition ended; /* just after it */
    bool comma;         /* one has been passed since then */
    int mistakes;
    bool unbalanced; /* a missing bracket was reported, so those that follow from it are not */
    bool stopped;
} Scanner;

__attribute__((format(printf, 3, 4))) void scanner_complain(Scanner *scanner, TextPosition spot,
                                                            const char *format, ...);

uint32_t scanner_peek(const Scanner *scanner);
void scanner_advance(Scanner *scanner);
void scanner_advance_to(Scanner *scanner, const char *end);

/* Notes the comments that it passes, and returns the character that it stops at. */
uint32_t scanner_skip_space(Scanner *scanner);

void scanner_take_string(Scanner *scanner);
void scanner_take_unquoted(Scanner *scanner, size_t length);

bool token_is_quote(uint32_t code);

/* The quote that ends a string whose text starts at `text`, or else the end of the line. */
const char *token_string_end(const char *text, uint32_t opener);
size_t token_word_length(const char *text);

/* Each writes the word strictly if it is one of its kind. A number may be spelt ".5", "5." or "+5". */
bool token_copy_number(Text *strict, const char *word, size_t length);
bool token_copy_keyword(Text *strict, const char *word, size_t length);

#endif
