#include "gloamgate/base/name_index.h"

#include "gloamgate/base/memory.h"
#include "gloamgate/base/text.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 64 };

typedef struct NameBucket {
    const char *name;
    int id;
} NameBucket;

/* The bucket that holds the name, or the empty one where it would go. The hash is FNV-1a. */
static NameBucket *find_bucket(const NameIndex *index, const char *name)
{
    uint32_t hash = 2166136261U;
    const char *cursor = name;
    for (uint32_t code; (code = utf8_next(&cursor)) != 0;) {
        hash = (hash ^ (index->exact ? code : text_lower(code))) * 16777619U;
    }
    for (hash ^= hash >> 15;; hash++) {
        NameBucket *bucket = &index->buckets[hash & (uint32_t)(index->capacity - 1)];
        if (!bucket->name ||
            (index->exact ? strcmp(bucket->name, name) == 0 : text_same(bucket->name, name))) {
            return bucket;
        }
    }
}

int name_index_find(const NameIndex *index, const char *name)
{
    return index->count > 0 ? find_bucket(index, name)->id : 0;
}

static void grow(NameIndex *index)
{
    const NameIndex old = *index;
    index->capacity = old.capacity > 0 ? old.capacity * 2 : FIRST_CAPACITY;
    index->buckets = memory_make((size_t)index->capacity, sizeof(NameBucket));
    for (int i = 0; i < old.capacity; i++) {
        if (old.buckets[i].name) {
            *find_bucket(index, old.buckets[i].name) = old.buckets[i];
        }
    }
    free(old.buckets);
}

void name_index_set(NameIndex *index, const char *name, int id)
{
    if (index->count >= index->capacity / 2) {
        grow(index);
    }
    NameBucket *bucket = find_bucket(index, name);
    index->count += !bucket->name;
    *bucket = (NameBucket){name, id};
}

void name_index_free(NameIndex *index)
{
    free(index->buckets);
    *index = (NameIndex){.exact = index->exact};
}
