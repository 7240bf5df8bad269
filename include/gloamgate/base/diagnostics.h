/* The errors and warnings that a job ran into. Code that can fail adds to a list; only the command line and
 * the game decide how it is shown. The list owns its text. Zero is an empty list. */
#ifndef GLOAMGATE_BASE_DIAGNOSTICS_H
#define GLOAMGATE_BASE_DIAGNOSTICS_H

#include "gloamgate/base/array.h"
#include "gloamgate/base/memory.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

typedef enum Severity { SEVERITY_WARNING, SEVERITY_ERROR } Severity;

/* A place in a file. Lines and columns count from 1, columns in characters; line 0 is the whole file. */
typedef struct FileLocation {
    const char *file;
    int line, column;
} FileLocation;

typedef struct Diagnostic {
    Severity severity;
    FileLocation place;
    const char *message; /* valid UTF-8 with no control characters, whatever went into it */
    const char *source;  /* the line, or the part of it round the column, made safe likewise; or NULL */
    int caret;           /* characters of `source` before the column */
} Diagnostic;

typedef struct Diagnostics {
    ARRAY(Diagnostic) list;
    int errors, warnings; /* these count on after the list is full */
    Arena arena;
} Diagnostics;

__attribute__((format(printf, 3, 4))) void diagnostics_error(Diagnostics *diagnostics, FileLocation place,
                                                             const char *format, ...);
__attribute__((format(printf, 3, 4))) void diagnostics_warning(Diagnostics *diagnostics, FileLocation place,
                                                               const char *format, ...);

__attribute__((format(printf, 4, 5))) void diagnostics_report(Diagnostics *diagnostics, Severity severity,
                                                              FileLocation place, const char *format, ...);
__attribute__((format(printf, 4, 0))) void diagnostics_add(Diagnostics *diagnostics, Severity severity,
                                                           FileLocation place, const char *format,
                                                           va_list values);

/* Adds copies of another list's messages. */
void diagnostics_add_all(Diagnostics *diagnostics, const Diagnostics *other);

/* The first error, or else the first warning, or NULL. */
const Diagnostic *diagnostics_first_problem(const Diagnostics *diagnostics);

/* Whether further messages are only counted, so that it is not worth wording them. */
bool diagnostics_full(const Diagnostics *diagnostics);

/* Gives the messages about `file` their source lines from its decoded text, and puts them in line order. */
void diagnostics_quote(Diagnostics *diagnostics, const char *file, const char *text);

/* Each as "file:line:column: error: message", then its source line and a caret. */
void diagnostics_print(const Diagnostics *diagnostics, FILE *stream);

void diagnostics_free(Diagnostics *diagnostics);

#endif
