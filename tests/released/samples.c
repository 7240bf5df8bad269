#include "samples.h"

#include "gloamgate/platform/file.h"

#include <string.h>

Bytes sample_read(const char *path)
{
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics));
    return bytes;
}

static void assert_covers(const Json *today, const Json *released, Likeness likeness, const char *key)
{
    if (!today || strcmp(json_kind_name(today), json_kind_name(released)) != 0) {
        fail_msg("\"%s\" is missing, or is no longer %s", key, json_kind_name(released));
    }
    const Json *item = json_first(today);
    JSON_EACH(member, released) {
        if (cJSON_IsObject(released)) {
            assert_covers(cJSON_GetObjectItemCaseSensitive(today, member->string), member, likeness,
                          member->string);
        } else {
            assert_covers(item, member, likeness, key);
            item = item ? item->next : NULL;
        }
    }
    if (likeness == SAME_VALUES && !released->child && !cJSON_Compare(today, released, true)) {
        fail_msg("\"%s\" has changed", key);
    }
}

void assert_json_covers(const char *today, const char *released, Likeness likeness)
{
    Diagnostics diagnostics = {0};
    JsonFile now;
    JsonFile then;
    assert_true(json_parse(&now, "today", today, strlen(today), &diagnostics));
    assert_true(json_parse(&then, "released", released, strlen(released), &diagnostics));
    assert_covers(now.root, then.root, likeness, "the whole");
    json_close(&now);
    json_close(&then);
    diagnostics_free(&diagnostics);
}
