#include "journal.h"

void splices_apply(Splices *splices, Text *bytes)
{
    const char *old = text_string(bytes);
    Text result = {0};
    size_t done = 0;
    ARRAY_EACH(Splice, splice, splices) {
        text_add_bytes(&result, old + done, splice->at - done);
        done = splice->at + splice->size;
        Splice inverse = {result.size, splice->text.size, {0}};
        text_add_bytes(&inverse.text, old + splice->at, splice->size);
        text_add_bytes(&result, text_string(&splice->text), splice->text.size);
        text_free(&splice->text);
        *splice = inverse;
    }
    text_add_bytes(&result, old + done, bytes->size - done);
    text_free(bytes);
    *bytes = result;
}

void splices_between(Splices *splices, const Text *old, const char *bytes, size_t size)
{
    const size_t shorter = size < old->size ? size : old->size;
    size_t head = 0;
    while (head < shorter && bytes[head] == old->data[head]) {
        head++;
    }
    size_t tail = 0;
    while (head + tail < shorter && bytes[size - 1 - tail] == old->data[old->size - 1 - tail]) {
        tail++;
    }
    if (head < shorter || size != old->size) {
        Splice splice = {head, old->size - head - tail, {0}};
        text_add_bytes(&splice.text, size ? bytes + head : "", size - head - tail);
        ARRAY_PUSH(splices, splice);
    }
}

void splices_free(Splices *splices)
{
    ARRAY_EACH(Splice, splice, splices) {
        text_free(&splice->text);
    }
    ARRAY_FREE(splices);
}

static void forget_from(Journal *journal, int first)
{
    while (journal->changes.count > first) {
        splices_free(&journal->changes.items[--journal->changes.count].splices);
    }
}

static void add_shift(Journal *journal, const Change *change, int sign)
{
    journal->shift.x += sign * change->shift.x;
    journal->shift.y += sign * change->shift.y;
}

void journal_add(Journal *journal, Change change)
{
    forget_from(journal, journal->done++);
    ARRAY_PUSH(&journal->changes, change);
    add_shift(journal, &change, 1);
}

bool journal_undo(Journal *journal)
{
    const bool possible = journal->done > 0;
    for (bool more = possible; more;) {
        Change *change = &journal->changes.items[--journal->done];
        splices_apply(&change->splices, &journal->bytes);
        add_shift(journal, change, -1);
        more = change->joined;
    }
    return possible;
}

bool journal_redo(Journal *journal)
{
    const bool possible = journal->done < journal->changes.count;
    for (bool more = possible; more;) {
        Change *change = &journal->changes.items[journal->done++];
        splices_apply(&change->splices, &journal->bytes);
        add_shift(journal, change, 1);
        more = journal->done < journal->changes.count && journal->changes.items[journal->done].joined;
    }
    return possible;
}

void journal_free(Journal *journal)
{
    forget_from(journal, 0);
    ARRAY_FREE(&journal->changes);
    text_free(&journal->bytes);
}
