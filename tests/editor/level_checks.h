/* What the tests of LevelText hold it to, by way of the reader alone. */
#ifndef GLOAMGATE_TESTS_EDITOR_LEVEL_CHECKS_H
#define GLOAMGATE_TESTS_EDITOR_LEVEL_CHECKS_H

#include "../../src/editor/text/level_text.h"

/* Writes the level again in the plainest way, with an entry for each kind of cell and every thing in the
 * list, from what the LevelText says of each. Fails the test unless that reads as the same Map. */
void check_level_is_as_told(LevelText *text);

/* Adds the comments of the file in order, a line for each. */
void list_comments(LevelText *text, Text *comments);

typedef enum Oddity {
    ODDITY_NONE,
    ODDITY_MINIFIED,
    ODDITY_CRLF_AND_TABS,
    ODDITY_COMMENTS,
    ODDITY_TRAILING_COMMAS,
    ODDITY_LEADING_COMMAS,
    ODDITY_BYTE_ORDER_MARK,
    ODDITY_UTF16,
    ODDITY_UTF32_BIG,
    ODDITY_WINDOWS_1252,
    ODDITY_LIST_ROWS,
    ODDITY_UPPER_CASE,
    ODDITY_SECOND_IN_LIST,
    ODDITY_COUNT
} Oddity;

/* Adds the same level as an odd tool or person would save it. */
void write_oddly(Text *bytes, const char *json, Oddity oddity);

/* Fails the test if an edit has brought another encoding or other line ends into such a file. */
void check_oddity(const char *bytes, size_t size, Oddity oddity);

#endif
