/* Changes the members of a Json that is our own copy. Keys match in any letter case, as in json_get. */
#ifndef GLOAMGATE_EDITOR_REGIONS_MEMBERS_H
#define GLOAMGATE_EDITOR_REGIONS_MEMBERS_H

#include "gloamgate/base/json.h"

/* NULL if there is none, or `object` is not one. */
static inline Json *member_of(Json *object, const char *key)
{
    return cJSON_IsObject(object) ? cJSON_GetObjectItem(object, key) : NULL;
}

/* Takes over `value`. A member that was there keeps its place among the others. */
static inline void member_put(Json *object, const char *key, Json *value)
{
    if (member_of(object, key)) {
        cJSON_ReplaceItemInObject(object, key, value);
    } else {
        cJSON_AddItemToObject(object, key, value);
    }
}

#endif
