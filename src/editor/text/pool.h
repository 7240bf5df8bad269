/* JSON values in standard spelling, each kept once, so that equal values are the same pointer and what is
 * worked out for one cell serves for all that are like it. Zero is an empty pool. It owns what it returns. */
#ifndef GLOAMGATE_EDITOR_TEXT_POOL_H
#define GLOAMGATE_EDITOR_TEXT_POOL_H

#include "gloamgate/base/json.h"
#include "gloamgate/base/name_index.h"
#include "gloamgate/map/catalogue.h"

typedef struct Pool Pool;

/* Returns a new value for the pool to keep, or NULL. */
typedef Json *PoolFunction(Pool *pool, const void *a, const void *b);

/* What some function made of two things. */
typedef struct Memo {
    PoolFunction *function;
    const void *a, *b;
    const Json *result;
} Memo;

struct Pool {
    ARRAY(Json *) values;
    NameIndex numbers; /* from 1, by fingerprint */
    Arena arena;
    Text fingerprint;
    Memo *memos;
    int memo_count, memo_capacity;
};

/* Takes over a value that is in standard spelling. */
const Json *pool_keep(Pool *pool, Json *value);

/* Keeps a copy of the keys of a cell, a thing or a portal in standard spelling, and without their notes. */
const Json *pool_respell(Pool *pool, const Json *keys, const Catalogue *catalogue);

/* Calls the function only the first time that it is given these two, which are the pool's values, literals or
 * NULL. */
const Json *pool_call(Pool *pool, PoolFunction *function, const void *a, const void *b);

/* The object without a member, and with that member as `model` has it. The key is a literal or the pool's. */
const Json *pool_without(Pool *pool, const Json *object, const char *key);
const Json *pool_with(Pool *pool, const Json *object, const char *key, const Json *model);

/* The members of both, with those of `over` in place of any that `under` has too. Merging also lets a null
 * remove its key. */
const Json *pool_join(Pool *pool, const Json *under, const Json *over);
const Json *pool_merge(Pool *pool, const Json *under, const Json *over);

void pool_free(Pool *pool);

#endif
