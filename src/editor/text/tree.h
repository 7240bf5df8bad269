/* Changing a JSON tree in place. A value that was parsed keeps its mark for as long as it stands in its old
 * place, which is how rewrite.h tells what is new. */
#ifndef GLOAMGATE_EDITOR_TEXT_TREE_H
#define GLOAMGATE_EDITOR_TEXT_TREE_H

#include "gloamgate/base/json.h"

/* As json_get, for changing. */
Json *tree_get(Json *object, const char *key);

/* `otherwise` if the member is absent or no number. */
double tree_number(const Json *object, const char *key, double otherwise);

/* The same value, whatever the order of its keys. These take NULL, which equals only itself. */
bool tree_same(const Json *a, const Json *b);

/* A copy with no marks, which the caller owns. */
Json *tree_copy(const Json *value);

/* These take over `value`, and return it. With no `previous` it comes first. */
Json *tree_insert(Json *parent, Json *previous, const char *key, Json *value);
Json *tree_append(Json *parent, const char *key, Json *value);
Json *tree_replace(Json *parent, Json *item, Json *value);
Json *tree_put(Json *object, const char *key, Json *value); /* replaces the member or adds it */

/* Puts a copy, or with NULL removes the member. */
void tree_set(Json *object, const char *key, const Json *value);
void tree_set_number(Json *object, const char *key, double number);
void tree_remove(Json *parent, Json *item); /* takes NULL */

/* Sets each member of `keys`, where null removes. */
void tree_merge(Json *object, const Json *keys);

/* Changes `item` where `after` differs from `before`, which is `item` or a respelt copy of it. Members that
 * neither has, such as notes, stay. */
void tree_patch(Json *parent, Json *item, const Json *before, const Json *after);

#endif
