/* Besides a cell's keys, a stack has "shape", since a door remembers the wall's texture, and a flag for each
 * thing that depends on how a key was given: "plain_door", "plain_stone" and "side_decal". */
#include "layers.h"

#include "tree.h"

#include "gloamgate/formats/format1.h"
#include "gloamgate/map/space.h"

#include <string.h>

const char *const shape_keys[] = {"wall", "door", "window", NULL};
const char *const outline_keys[] = {"corner", "round", "ring", NULL};
static const char *const flags[] = {"shape", "plain_door", "plain_stone", "side_decal", NULL};
static const char *const zero_by_default[] = {"storey", "damage", "window_height", "decal_z", NULL};
static const char *const null_by_default[] = {"sky", "side", "ceiling_side", "jamb", "thrown_decal", NULL};
static const char *const false_by_default[] = {"corner", "round",  "ring",     "floor_slope", "ceiling_slope",
                                               "arch",   "slabs",  "passable", "mirror",      "portal_stone",
                                               "push",   "switch", "trigger",  "lift",        "secret",
                                               "exit",   "thing",  NULL};

static bool is_key(const Json *member, const char *key)
{
    return strcmp(member->string, key) == 0;
}

bool key_is_given(const Json *member)
{
    if (!member || cJSON_IsNull(member)) {
        return false;
    }
    if (cJSON_IsFalse(member)) {
        return !text_is_among(member->string, false_by_default) && !text_is_among(member->string, shape_keys);
    }
    return cJSON_IsNumber(member)
               ? member->valuedouble != 0 || !text_is_among(member->string, zero_by_default)
               : !cJSON_IsArray(member) || member->child;
}

static bool gives(const Json *keys, const char *key)
{
    return key_is_given(json_get(keys, key));
}

static void set_flag(Json *stack, const char *key, bool truth)
{
    tree_set(stack, key, truth ? &(Json){.type = cJSON_True} : NULL);
}

static bool has_shape(const Json *stack, const char *shape)
{
    const char *own = json_text(json_get(stack, "shape"));
    return strcmp(own ? own : "", shape) == 0;
}

/* A stack names each face that has a texture. */
static void lay_faces(Json *stack, const Json *member)
{
    Json *faces = tree_get(stack, member->string);
    faces = faces ? faces : json_add_object(stack, member->string);
    const Json *all = cJSON_IsObject(member) ? json_get(member, "all") : member;
    for (Side side = 0; side < SIDE_COUNT && all && !cJSON_IsNull(all); side++) {
        tree_set(faces, side_names[side], all);
    }
    JSON_EACH(face, cJSON_IsObject(member) ? member : NULL) {
        if (face != all && !cJSON_IsNull(face)) {
            tree_set(faces, face->string, face);
        }
    }
}

static void lay_shape(Json *stack, const Json *member)
{
    if (!cJSON_IsFalse(member)) {
        tree_put(stack, "shape", json_add_text(NULL, NULL, member->string));
    } else if (has_shape(stack, member->string)) {
        tree_set(stack, "shape", NULL);
    }
    if (is_key(member, "door")) {
        set_flag(stack, "plain_door", cJSON_IsBool(member));
    }
    if (!cJSON_IsBool(member) && is_key(member, "wall")) {
        lay_faces(stack, member);
    } else if (!cJSON_IsBool(member)) {
        tree_set(stack, member->string, member);
    }
}

static void lay_key(Json *stack, const Json *member)
{
    if (text_is_among(member->string, shape_keys)) {
        lay_shape(stack, member);
    } else if (!key_is_given(member)) {
        tree_set(stack, member->string, NULL);
    } else if (is_key(member, "decal")) {
        lay_faces(stack, member);
    } else if (is_key(member, "arch") && cJSON_IsTrue(member)) {
        tree_put(stack, "arch", json_add_text(NULL, NULL, "round"));
    } else if (is_key(member, "slabs") && cJSON_IsObject(member)) {
        tree_append(tree_put(stack, "slabs", json_add_list(NULL, NULL)), NULL, tree_copy(member));
    } else if (!is_key(member, "like")) {
        for (int i = 0; outline_keys[i] && text_is_among(member->string, outline_keys); i++) {
            tree_set(stack, outline_keys[i], NULL);
        }
        tree_set(stack, member->string, member);
    }
}

static Json *make_start(Pool *pool, const void *defaults, const void *unused)
{
    (void)pool, (void)unused;
    Json *stack = json_add_object(NULL, NULL);
    Json *usual = json_add_literal(NULL, NULL, cell_usual_keys);
    JSON_EACH(member, usual) {
        lay_key(stack, member);
    }
    JSON_EACH(member, (const Json *)defaults) {
        lay_key(stack, member);
    }
    tree_set(stack, "shape", NULL);
    json_free(usual);
    return stack;
}

const Json *layers_start(Pool *pool, const Json *defaults)
{
    return pool_call(pool, make_start, defaults, NULL);
}

static Json *make_stack(Pool *pool, const void *under, const void *over)
{
    (void)pool;
    const Json *keys = over;
    Json *stack = tree_copy(under);
    JSON_EACH(member, keys) {
        lay_key(stack, member);
    }
    if (has_shape(stack, "") && (gives(keys, "push") || gives(keys, "mirror") || gives(keys, "switch"))) {
        tree_put(stack, "shape", json_add_text(NULL, NULL, "wall"));
    }
    if ((gives(keys, "lift") || gives(keys, "trigger")) && !json_get(keys, "group")) {
        tree_set(stack, "group", NULL);
    }
    const bool textured = json_get(keys, "wall") && !cJSON_IsBool(json_get(keys, "wall"));
    if (textured || gives(keys, "portal_stone")) {
        set_flag(stack, "plain_stone", !textured);
    }
    if (!has_shape(stack, "wall") && gives(keys, "decal")) {
        set_flag(stack, "side_decal", true);
    }
    if (gives(keys, "ceiling_slope")) {
        tree_set(stack, "arch", NULL);
    }
    return stack;
}

const Json *layers_add(Pool *pool, const Json *stack, const Json *keys)
{
    return pool_call(pool, make_stack, stack, keys);
}

/* One texture if it serves, and otherwise "all" for the commonest. */
static Json *brief_faces(const Json *faces)
{
    const Json *commonest = NULL;
    int most = 1;
    JSON_EACH(face, json_count(faces) == SIDE_COUNT ? faces : NULL) {
        int count = 0;
        JSON_EACH(other, faces) {
            count += tree_same(face, other);
        }
        if (count > most || (commonest && count == most && strcmp(face->string, commonest->string) < 0)) {
            commonest = face;
            most = count;
        }
    }
    if (most == SIDE_COUNT) {
        return tree_copy(commonest);
    }
    Json *brief = json_add_object(NULL, NULL);
    JSON_EACH(face, faces) {
        if (!tree_same(face, commonest)) {
            tree_set(brief, face->string, face);
        }
    }
    tree_set(brief, "all", commonest);
    return brief;
}

static bool has_outline(const Json *keys)
{
    return json_get(keys, "corner") || json_get(keys, "round") || json_get(keys, "ring");
}

/* Whether the cell makes no use of a key, though the reader would take it. */
static bool is_idle(const Json *member, const Json *stack)
{
    const bool wall = has_shape(stack, "wall");
    if (is_key(member, "decal") || is_key(member, "decal_z")) {
        return !wall && !json_get(stack, "side_decal");
    }
    if (is_key(member, "stops_bullets") || is_key(member, "stops_sight")) {
        return wall || has_shape(stack, "");
    }
    if (is_key(member, "portal_stone")) {
        return json_get(stack, "mirror") || json_get(stack, "push") || json_get(stack, "switch") ||
               has_outline(stack);
    }
    return is_key(member, "thing") || text_is_among(member->string, flags) ||
           (is_key(member, "thrown_decal") && !wall) ||
           (is_key(member, "curve") && !json_get(stack, "corner")) ||
           (is_key(member, "ceiling_slope") && json_get(stack, "arch"));
}

/* In the order of the reader's table, and then any that it lacks. Takes over `keys`. */
static Json *in_order(Json *keys)
{
    Json *ordered = json_add_object(NULL, NULL);
    while (keys->child) {
        Json *first = keys->child;
        const Field *first_field = fields_find(&cell_table, first->string);
        for (Json *member = first->next; member; member = member->next) {
            const Field *field = fields_find(&cell_table, member->string);
            if (field && (!first_field || field < first_field)) {
                first = member;
                first_field = field;
            }
        }
        tree_append(ordered, first->string, cJSON_DetachItemViaPointer(keys, first));
    }
    json_free(keys);
    return ordered;
}

static Json *make_effect(Pool *pool, const void *keys, const void *unused)
{
    (void)pool, (void)unused;
    const Json *stack = keys;
    Json *effect = tree_copy(stack);
    if (!json_get(stack, "side")) {
        tree_set(effect, "side", json_get(json_get(stack, "wall"), "north"));
    }
    if (tree_same(json_get(effect, "side"), json_get(effect, "ceiling_side"))) {
        tree_set(effect, "ceiling_side", NULL);
    }
    for (int i = 0; shape_keys[i]; i++) {
        if (!has_shape(stack, shape_keys[i])) {
            tree_set(effect, shape_keys[i], NULL);
        }
    }
    for (Json *member = effect->child, *next = NULL; member; member = next) {
        next = member->next;
        if (is_idle(member, stack) || !cell_key_suits(member->string, effect)) {
            tree_remove(effect, member);
        } else if (is_key(member, "wall") || is_key(member, "decal")) {
            tree_replace(effect, member, brief_faces(member));
        }
    }
    if (json_get(effect, "portal_stone") && json_get(stack, "plain_stone")) {
        tree_put(effect, "wall", json_add_text(NULL, NULL, "portal_stone"));
    }
    if (json_get(effect, "lock") && json_get(stack, "plain_door")) {
        set_flag(effect, "door", true);
    }
    return effect;
}

const Json *layers_effect(Pool *pool, const Json *stack)
{
    return pool_call(pool, make_effect, stack, NULL);
}

const char *effect_shape(const Json *effect)
{
    for (int i = 0; shape_keys[i]; i++) {
        if (json_get(effect, shape_keys[i])) {
            return shape_keys[i];
        }
    }
    return "";
}

bool effect_is_solid(const Json *effect)
{
    return json_get(effect, "wall") && !json_get(effect, "push") && !has_outline(effect);
}

static void take_away(Json *keys, const char *key)
{
    if (text_is_among(key, false_by_default)) {
        tree_put(keys, key, json_add_bool(NULL, NULL, false));
    } else if (text_is_among(key, zero_by_default)) {
        tree_set_number(keys, key, 0);
    } else if (text_is_among(key, null_by_default)) {
        tree_set(keys, key, &(Json){.type = cJSON_NULL});
    }
}

/* The keys that follow from others are settled after those, since they often come right by themselves. */
typedef enum Round { ROUND_OWN, ROUND_SHAPE, ROUND_SIDE, ROUND_CEILING_SIDE, ROUND_COUNT } Round;

static Round round_of(const Json *member)
{
    return text_is_among(member->string, shape_keys) ? ROUND_SHAPE
           : is_key(member, "side")                  ? ROUND_SIDE
           : is_key(member, "ceiling_side")          ? ROUND_CEILING_SIDE
                                                     : ROUND_OWN;
}

static void add_differences(Json *keys, const Json *from, const Json *to, Round round)
{
    JSON_EACH(member, to) {
        if (round_of(member) == round && !tree_same(member, json_get(from, member->string))) {
            tree_set(keys, member->string, member);
        }
    }
    JSON_EACH(member, from) {
        const bool replaced = text_is_among(member->string, outline_keys) && has_outline(to);
        if (round_of(member) == round && !json_get(to, member->string) && !replaced) {
            take_away(keys, member->string);
        }
    }
    /* A slope takes an arch away by itself. */
    if (gives(keys, "ceiling_slope")) {
        tree_set(keys, "arch", NULL);
    }
}

static Json *make_difference(Pool *pool, const void *stack, const void *effect)
{
    Json *keys = json_add_object(NULL, NULL);
    const char *shape = effect_shape(effect);
    if (!has_shape(stack, shape)) {
        json_add_bool(keys, *shape ? shape : json_text(json_get(stack, "shape")), *shape != '\0');
    }
    /* Twice over, as one key can uncover or undo another. */
    for (int round = 0; round <= 2 * ROUND_COUNT; round++) {
        const Json *now = layers_effect(pool, layers_add(pool, stack, pool_keep(pool, tree_copy(keys))));
        if (now == effect) {
            return in_order(keys);
        }
        add_differences(keys, now, effect, (Round)(round % ROUND_COUNT));
    }
    json_free(keys);
    return NULL;
}

const Json *layers_difference(Pool *pool, const Json *stack, const Json *effect)
{
    return pool_call(pool, make_difference, stack, effect);
}

static Json *make_things(Pool *pool, const void *stack, const void *unused)
{
    (void)pool, (void)unused;
    const Json *things = json_get(stack, "thing");
    Json *list = things ? json_add_list(NULL, NULL) : NULL;
    const bool several = cJSON_IsArray(things);
    for (const Json *item = several ? json_first(things) : things; item; item = several ? item->next : NULL) {
        Json *thing =
            json_text(item) ? json_add_object(list, NULL) : tree_append(list, NULL, tree_copy(item));
        if (json_text(item)) {
            tree_set(thing, "type", item);
        }
        const Json *storey = json_get(json_get(thing, "storey") ? thing : stack, "storey");
        tree_set(thing, "storey", key_is_given(storey) ? storey : NULL);
    }
    return list;
}

const Json *layers_things(Pool *pool, const Json *stack)
{
    return pool_call(pool, make_things, stack, NULL);
}

bool key_is_nullable(const char *key)
{
    return text_is_among(key, null_by_default);
}

bool keys_make_mechanism(const Json *keys)
{
    return key_is_given(json_get(keys, "lift")) || key_is_given(json_get(keys, "trigger"));
}
