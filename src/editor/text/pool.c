#include "pool.h"

#include "tree.h"

#include "gloamgate/formats/format1.h"

#include <string.h>

enum { FIRST_MEMO_CAPACITY = 1024 };

/* The member whose key is next in the alphabet. */
static const Json *member_after(const Json *object, const Json *previous)
{
    const Json *next = NULL;
    JSON_EACH(member, object) {
        if ((!previous || strcmp(member->string, previous->string) > 0) &&
            (!next || strcmp(member->string, next->string) < 0)) {
            next = member;
        }
    }
    return next;
}

/* Text that is the same for equal values only. Its control characters are in no valid key. */
static void add_fingerprint(Text *text, const Json *value)
{
    text_add_code(text, 'A' + (uint32_t)(value->type & 0xFF));
    if (cJSON_IsString(value)) {
        text_add(text, value->valuestring);
    } else if (cJSON_IsNumber(value)) {
        uint64_t bits = 0;
        memcpy(&bits, &value->valuedouble, sizeof bits);
        for (; bits; bits <<= 4) {
            text_add_bytes(text, &"0123456789abcdef"[bits >> 60], 1);
        }
    }
    const bool object = cJSON_IsObject(value);
    for (const Json *item = object ? member_after(value, NULL) : value->child; item;
         item = object ? member_after(value, item) : item->next) {
        text_add(text, object ? item->string : "");
        text_add(text, "\1");
        add_fingerprint(text, item);
    }
    text_add(text, "\2");
}

const Json *pool_keep(Pool *pool, Json *value)
{
    text_cut(&pool->fingerprint, 0);
    add_fingerprint(&pool->fingerprint, value);
    pool->numbers.exact = true;
    const int number = name_index_find(&pool->numbers, pool->fingerprint.data);
    if (number) {
        json_free(value);
        return pool->values.items[number - 1];
    }
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    ARRAY_PUSH(&pool->values, value);
    name_index_set(&pool->numbers, arena_text(&pool->arena, pool->fingerprint.data), pool->values.count);
    return value;
}

static void lower_case(char *text)
{
    for (; *text; text++) {
        *text = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
    }
}

static Json *respell_text(const Json *value, const char *key, const Catalogue *catalogue)
{
    static const char *const free_text[] = {"message", "like",  "tag",    "group",
                                            "open",    "close", "toggle", NULL};
    const char *text = value->valuestring;
    if (text_is_among(key, free_text)) {
        return json_add_text(NULL, NULL, text);
    }
    const Section section =
        strcmp(key, "type") == 0 || strcmp(key, "thing") == 0 ? SECTION_THINGS : SECTION_TEXTURES;
    double number = 0;
    bool truth = false;
    if (json_bool(value, &truth)) {
        return json_add_bool(NULL, NULL, truth);
    }
    const int id =
        text[0] == '#' || texture_name_is_path(text) ? 0 : catalogue_find(catalogue, section, text);
    if (!id && json_number(value, &number)) {
        return json_add_float(NULL, NULL, (float)number);
    }
    Json *result = json_add_text(NULL, NULL, id ? catalogue_name(catalogue, section, id) : text);
    if (!id && !texture_name_is_path(text)) {
        lower_case(result->valuestring);
    }
    return result;
}

/* `key` is that of the value, or of the list that it is in. */
static Json *respell(const Json *value, const char *key, const Catalogue *catalogue)
{
    if (cJSON_IsString(value)) {
        return respell_text(value, key, catalogue);
    }
    if (cJSON_IsNumber(value)) {
        /* Adding 0 turns -0 into 0. */
        return json_add_float(NULL, NULL, (float)value->valuedouble + 0.0F);
    }
    if (!value->child) {
        return tree_copy(value);
    }
    const bool object = cJSON_IsObject(value);
    Json *result = object ? json_add_object(NULL, NULL) : json_add_list(NULL, NULL);
    JSON_EACH(item, value) {
        if (!object) {
            tree_append(result, NULL, respell(item, key, catalogue));
        } else if (!fields_is_note(item->string)) {
            Text own = {0};
            text_add(&own, item->string);
            lower_case(own.data);
            tree_append(result, own.data, respell(item, own.data, catalogue));
            text_free(&own);
        }
    }
    return result;
}

const Json *pool_respell(Pool *pool, const Json *keys, const Catalogue *catalogue)
{
    return pool_keep(pool, cJSON_IsObject(keys) ? respell(keys, "", catalogue) : json_add_object(NULL, NULL));
}

/* Its own, or the empty one where it belongs. */
static Memo *find_memo(const Pool *pool, Memo wanted)
{
    const uint64_t mix = 0x9E3779B97F4A7C15U;
    const uint64_t hash =
        (((uintptr_t)wanted.a * mix + (uintptr_t)wanted.b) * mix + (uintptr_t)wanted.function) * mix;
    for (uint64_t slot = hash >> 32;; slot++) {
        Memo *memo = &pool->memos[slot & (uint64_t)(pool->memo_capacity - 1)];
        if (!memo->function ||
            (memo->function == wanted.function && memo->a == wanted.a && memo->b == wanted.b)) {
            return memo;
        }
    }
}

static void grow_memos(Pool *pool)
{
    Memo *old = pool->memos;
    const int old_capacity = pool->memo_capacity;
    pool->memo_capacity = old ? 2 * old_capacity : FIRST_MEMO_CAPACITY;
    pool->memos = memory_make((size_t)pool->memo_capacity, sizeof *pool->memos);
    for (int i = 0; old && i < old_capacity; i++) {
        if (old[i].function) {
            *find_memo(pool, old[i]) = old[i];
        }
    }
    free(old);
}

const Json *pool_call(Pool *pool, PoolFunction *function, const void *a, const void *b)
{
    Memo memo = {function, a, b, NULL};
    const Memo *known = pool->memos ? find_memo(pool, memo) : NULL;
    if (known && known->function) {
        return known->result;
    }
    Json *result = function(pool, a, b);
    memo.result = result ? pool_keep(pool, result) : NULL;
    pool->memo_count++;
    if (!pool->memos || 2 * pool->memo_count > pool->memo_capacity) {
        grow_memos(pool);
    }
    *find_memo(pool, memo) = memo;
    return memo.result;
}

static Json *make_without(Pool *pool, const void *object, const void *key)
{
    (void)pool;
    Json *result = tree_copy(object);
    tree_set(result, key, NULL);
    return result;
}

const Json *pool_without(Pool *pool, const Json *object, const char *key)
{
    return pool_call(pool, make_without, object, key);
}

static Json *make_with(Pool *pool, const void *object, const void *member)
{
    (void)pool;
    Json *result = tree_copy(object);
    tree_set(result, ((const Json *)member)->string, member);
    return result;
}

const Json *pool_with(Pool *pool, const Json *object, const char *key, const Json *model)
{
    const Json *member = json_get(model, key);
    return member ? pool_call(pool, make_with, object, member) : pool_without(pool, object, key);
}

static Json *make_joined(Pool *pool, const void *under, const void *over)
{
    (void)pool;
    Json *result = tree_copy(under);
    JSON_EACH(member, (const Json *)over) {
        tree_set(result, member->string, member);
    }
    return result;
}

const Json *pool_join(Pool *pool, const Json *under, const Json *over)
{
    return pool_call(pool, make_joined, under, over);
}

static Json *make_merged(Pool *pool, const void *under, const void *over)
{
    (void)pool;
    Json *result = under ? tree_copy(under) : json_add_object(NULL, NULL);
    tree_merge(result, over);
    return result;
}

const Json *pool_merge(Pool *pool, const Json *under, const Json *over)
{
    return pool_call(pool, make_merged, under, over);
}

void pool_free(Pool *pool)
{
    for (int i = 0; i < pool->values.count; i++) {
        json_free(pool->values.items[i]);
    }
    free((void *)pool->values.items);
    name_index_free(&pool->numbers);
    arena_free(&pool->arena);
    text_free(&pool->fingerprint);
    free(pool->memos);
    *pool = (Pool){0};
}
