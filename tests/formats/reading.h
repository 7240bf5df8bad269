/* Reading levels, and comparing what comes out. */
#ifndef GLOAMGATE_TESTS_FORMATS_READING_H
#define GLOAMGATE_TESTS_FORMATS_READING_H

#include "support/fixture.h"

/* Loads a file's first level from the disk. Fails the test if there is any error. */
void reading_load(Map *map, const char *path);

/* Fails the test unless the two would play and look the same. Symbols and ids may differ. */
void reading_expect_same(const Map *a, const Map *b);

/* Fails the test unless the list holds an error, or a warning, with these words in it. */
const Diagnostic *reading_expect_message(const Diagnostics *diagnostics, Severity severity,
                                         const char *words);

/* Fails the test unless reading the level gives one error, with these words in it. */
void reading_expect_error(const char *path, const char *json, const char *words);

const char *reading_texture(const Map *map, TextureId texture);
const CellStyle *reading_style(const Map *map, int x, int y);

#endif
