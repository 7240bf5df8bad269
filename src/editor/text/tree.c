#include "tree.h"

#include <string.h>

Json *tree_get(Json *object, const char *key)
{
    return (Json *)json_get(object, key);
}

double tree_number(const Json *object, const char *key, double otherwise)
{
    json_number(json_get(object, key), &otherwise);
    return otherwise;
}

/* Only in the legend does the letter case of a key matter. */
static const Json *counterpart(const Json *object, const Json *member, bool legend)
{
    return legend ? cJSON_GetObjectItemCaseSensitive(object, member->string)
                  : json_get(object, member->string);
}

static bool is_legend(const Json *value)
{
    return value->string && text_same(value->string, "legend");
}

bool tree_same(const Json *a, const Json *b)
{
    if (a == b || !a || !b || (a->type & 0xFF) != (b->type & 0xFF)) {
        return a == b;
    }
    const bool legend = is_legend(a) || is_legend(b);
    const Json *other = b->child;
    JSON_EACH(item, a) {
        if (!other || !tree_same(item, cJSON_IsObject(a) ? counterpart(b, item, legend) : other)) {
            return false;
        }
        other = other->next;
    }
    return cJSON_IsString(a)   ? strcmp(a->valuestring, b->valuestring) == 0
           : cJSON_IsNumber(a) ? a->valuedouble == b->valuedouble
                               : !other;
}

static Json *unmarked(Json *value)
{
    value->valueint = 0;
    for (Json *item = value->child; item; item = item->next) {
        unmarked(item);
    }
    return value;
}

Json *tree_copy(const Json *value)
{
    return unmarked(json_add_copy(NULL, NULL, value));
}

Json *tree_append(Json *parent, const char *key, Json *value)
{
    if (!(cJSON_IsObject(parent) ? cJSON_AddItemToObject(parent, key, value)
                                 : cJSON_AddItemToArray(parent, value))) {
        memory_run_out();
    }
    return value;
}

Json *tree_insert(Json *parent, Json *previous, const char *key, Json *value)
{
    Json *next = previous ? previous->next : parent->child;
    tree_append(parent, key, value);
    if (next) {
        /* In cJSON the first item's `prev` is the last item. */
        cJSON_DetachItemViaPointer(parent, value);
        value->next = next;
        value->prev = next->prev;
        next->prev = value;
        *(previous ? &previous->next : &parent->child) = value;
    }
    return value;
}

Json *tree_replace(Json *parent, Json *item, Json *value)
{
    tree_insert(parent, item, item->string, value)->valueint = item->valueint;
    tree_remove(parent, item);
    return value;
}

Json *tree_put(Json *object, const char *key, Json *value)
{
    Json *member = tree_get(object, key);
    return member ? tree_replace(object, member, value) : tree_append(object, key, value);
}

void tree_set(Json *object, const char *key, const Json *value)
{
    if (value) {
        tree_put(object, key, tree_copy(value));
    } else {
        tree_remove(object, tree_get(object, key));
    }
}

void tree_set_number(Json *object, const char *key, double number)
{
    double old = 0;
    if (!json_number(json_get(object, key), &old) || (float)old != (float)number) {
        tree_put(object, key, json_add_float(NULL, NULL, (float)number));
    }
}

void tree_remove(Json *parent, Json *item)
{
    if (item) {
        json_free(cJSON_DetachItemViaPointer(parent, item));
    }
}

void tree_merge(Json *object, const Json *keys)
{
    JSON_EACH(member, cJSON_IsObject(keys) ? keys : NULL) {
        tree_set(object, member->string, cJSON_IsNull(member) ? NULL : member);
    }
}

static void patch_members(Json *object, const Json *before, const Json *after)
{
    const bool legend = is_legend(object);
    for (const Json *old = before->child, *next = NULL; old; old = next) {
        next = old->next;
        if (!counterpart(after, old, legend)) {
            tree_remove(object, (Json *)counterpart(object, old, legend));
        }
    }
    JSON_EACH(member, after) {
        Json *own = (Json *)counterpart(object, member, legend);
        if (own) {
            tree_patch(object, own, counterpart(before, member, legend), member);
        } else {
            tree_append(object, member->string, tree_copy(member));
        }
    }
}

/* What the list gains or loses, it does at the first item that differs. */
static void patch_items(Json *list, const Json *before, const Json *after)
{
    int surplus = json_count(before) - json_count(after);
    const Json *old = before->child;
    const Json *wanted = after->child;
    Json *previous = NULL;
    while (old || wanted) {
        Json *own = previous ? previous->next : list->child;
        const Json *next = old ? old->next : NULL;
        const bool same = tree_same(old, wanted);
        if (!wanted || (!same && surplus > 0)) {
            tree_remove(list, own);
            surplus--;
            old = next;
            continue;
        }
        if (!old || (!same && surplus < 0)) {
            tree_insert(list, previous, NULL, tree_copy(wanted));
            surplus++;
        } else {
            tree_patch(list, own, old, wanted);
            old = next;
        }
        previous = previous ? previous->next : list->child;
        wanted = wanted->next;
    }
}

void tree_patch(Json *parent, Json *item, const Json *before, const Json *after)
{
    if (tree_same(before, after)) {
        return;
    }
    if (cJSON_IsObject(item) && cJSON_IsObject(before) && cJSON_IsObject(after)) {
        patch_members(item, before, after);
    } else if (cJSON_IsArray(item) && cJSON_IsArray(before) && cJSON_IsArray(after)) {
        patch_items(item, before, after);
    } else {
        tree_replace(parent, item, tree_copy(after));
    }
}
