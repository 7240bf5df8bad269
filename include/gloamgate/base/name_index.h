/* A hash table from names to ids. It keeps the caller's pointers, not copies. Zero is an empty index that
 * ignores letter case. */
#ifndef GLOAMGATE_BASE_NAME_INDEX_H
#define GLOAMGATE_BASE_NAME_INDEX_H

#include <stdbool.h>

typedef struct NameIndex {
    struct NameBucket *buckets;
    int count, capacity;
    bool exact; /* letter case matters */
} NameIndex;

/* 0 if the name is not there. */
int name_index_find(const NameIndex *index, const char *name);
void name_index_set(NameIndex *index, const char *name, int id);
void name_index_free(NameIndex *index);

#endif
