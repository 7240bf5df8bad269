/* A file's bytes, and every change that has been made to them. Zero is an empty file with no past. */
#ifndef GLOAMGATE_EDITOR_TEXT_JOURNAL_H
#define GLOAMGATE_EDITOR_TEXT_JOURNAL_H

#include "gloamgate/base/text.h"
#include "gloamgate/map/space.h"

typedef struct Change {
    Splices splices; /* those that undo it, or once it is undone, those that redo it */
    const char *label;
    CellPos shift; /* cells that the grid gained on the west and the north */
    bool joined;   /* one step with the change before */
} Change;

typedef struct Journal {
    Text bytes;
    ARRAY(Change) changes;
    int done;      /* the rest can be redone */
    CellPos shift; /* the sum of those that are done */
} Journal;

/* Changes the bytes, and turns the splices into those that change them back. */
void splices_apply(Splices *splices, Text *bytes);

/* Adds the one splice that makes `bytes` of `old`, unless they are the same. */
void splices_between(Splices *splices, const Text *old, const char *bytes, size_t size);
void splices_free(Splices *splices);

/* Takes over a change that has been applied. */
void journal_add(Journal *journal, Change change);

/* False if there is no such step. */
bool journal_undo(Journal *journal);
bool journal_redo(Journal *journal);

void journal_free(Journal *journal);

#endif
