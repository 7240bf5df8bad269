#include "tags.h"

#include "members.h"

#include <stdio.h>

enum { NUMBER_NAME_SIZE = 32 };

static const char *const verbs[] = {"open", "close", "toggle", NULL};

/* A tag may be written as a number. NULL if the value is no tag. */
static const char *name_of(const Json *tag, char digits[NUMBER_NAME_SIZE])
{
    if (cJSON_IsNumber(tag)) {
        snprintf(digits, NUMBER_NAME_SIZE, "%.15g", tag->valuedouble);
        return digits;
    }
    return json_text(tag);
}

static TagRole *role_of(const TagSet *set, const Json *tag)
{
    char digits[NUMBER_NAME_SIZE];
    const char *name = name_of(tag, digits);
    const int number = name ? name_index_find(&set->numbers, name) : 0;
    return number ? &set->roles.items[number - 1] : NULL;
}

static void note(TagSet *set, const Json *tag, bool carried, bool worked)
{
    char digits[NUMBER_NAME_SIZE];
    const char *name = name_of(tag, digits);
    if (name && !role_of(set, tag)) {
        const char *kept = arena_text(&set->arena, name);
        ARRAY_PUSH(&set->roles, (TagRole){.name = kept});
        name_index_set(&set->numbers, kept, set->roles.count);
    }
    TagRole *role = role_of(set, tag);
    if (role) {
        role->carried |= carried;
        role->worked |= worked;
    }
}

static bool is_verb(const Json *member)
{
    return member->string && text_is_among(member->string, verbs);
}

static bool is_carried_tag(const Json *member)
{
    return member->string && text_same(member->string, "tag");
}

void tag_set_add(TagSet *set, const Json *keys)
{
    JSON_EACH(member, keys) {
        if (is_carried_tag(member)) {
            /* Monsters that share a tag wait for each other to set off their "then". */
            note(set, member, true, json_get(keys, "then") != NULL);
        } else if (is_verb(member)) {
            note(set, member, false, true);
            JSON_EACH(tag, member) {
                note(set, tag, false, true);
            }
        } else {
            tag_set_add(set, member);
        }
    }
}

void tag_set_free(TagSet *set)
{
    ARRAY_FREE(&set->roles);
    name_index_free(&set->numbers);
    arena_free(&set->arena);
}

void tag_set_choose_names(TagSet *set, LevelText *text)
{
    ARRAY_EACH(TagRole, role, &set->roles) {
        if (role->carried && role->worked) {
            role->new_name = arena_text(&set->arena, level_text_fresh_tag(text, role->name));
        }
    }
}

/* Calls `change` for each tag, which may replace or delete it. Returns whether any call said that it did. */
typedef bool TagChange(const TagSet *set, Json *parent, Json *tag);

static bool change_tags(const TagSet *set, Json *keys, TagChange *change)
{
    bool changed = false;
    for (Json *member = keys->child, *next = NULL; member; member = next) {
        next = member->next;
        const bool is_tag = !member->child && (is_verb(keys) || is_verb(member) || is_carried_tag(member));
        changed |= is_tag ? change(set, keys, member) : change_tags(set, member, change);
    }
    return changed;
}

static bool rename_tag(const TagSet *set, Json *parent, Json *tag)
{
    const TagRole *role = role_of(set, tag);
    if (!role || !role->new_name) {
        return false;
    }
    Json *renamed = json_add_text(NULL, NULL, role->new_name);
    return cJSON_IsArray(parent) ? cJSON_ReplaceItemViaPointer(parent, tag, renamed)
                                 : cJSON_ReplaceItemInObject(parent, tag->string, renamed);
}

void tag_set_rename(const TagSet *set, Json *keys)
{
    change_tags(set, keys, rename_tag);
}

static bool drop_if_loose(const TagSet *set, Json *parent, Json *tag)
{
    const TagRole *role = role_of(set, tag);
    const bool loose = role && !role->carried;
    if (loose) {
        json_free(cJSON_DetachItemViaPointer(parent, tag));
    }
    return loose;
}

/* A copy without its loose tags, or NULL if it has none. */
static Json *without_loose_tags(const TagSet *set, const Json *keys)
{
    Json *copy = keys ? json_add_copy(NULL, NULL, keys) : NULL;
    if (copy && !change_tags(set, copy, drop_if_loose)) {
        json_free(copy);
        return NULL;
    }
    return copy;
}

typedef ARRAY(CellPos) ActionCells;

static void note_cell(TagSet *set, LevelText *text, CellPos pos, ActionCells *sources)
{
    const Json *keys = level_text_cell(text, pos);
    tag_set_add(set, keys);
    if (json_get(keys, "switch") || json_get(keys, "trigger")) {
        ARRAY_PUSH(sources, pos);
    }
}

static void note_level(TagSet *set, LevelText *text, CellPos shift, CellRect written, ActionCells *sources)
{
    const Grid *grid = &level_text_map(text)->grid;
    for (int i = 0; i < grid_area(grid); i++) {
        const CellStyle *style = grid_style(grid, &grid->cells[i]);
        if (style->tag || style->on_use || style->on_enter) {
            const CellPos pos = grid_pos(grid, i);
            note_cell(set, text, (CellPos){pos.x + shift.x, pos.y + shift.y}, sources);
        }
    }
    for (int i = 0; i < written.width * written.height; i++) {
        note_cell(set, text, cell_rect_pos(written, i), sources);
    }
    for (int i = 0; i < level_text_thing_count(text); i++) {
        tag_set_add(set, level_text_thing(text, i));
    }
    for (int i = 0; i < level_text_portal_count(text); i++) {
        tag_set_add(set, level_text_portal(text, i));
    }
}

bool tags_drop_loose(LevelText *text, CellPos shift, CellRect written)
{
    TagSet set = {0};
    ActionCells sources = {0};
    note_level(&set, text, shift, written, &sources);
    bool dropped = false;
    ARRAY_EACH(const CellPos, pos, &sources) {
        Json *keys = without_loose_tags(&set, level_text_cell(text, *pos));
        if (keys) {
            level_text_replace_cell(text, *pos, keys);
            dropped = true;
        }
        json_free(keys);
    }
    for (int i = 0; i < level_text_thing_count(text); i++) {
        Json *keys = without_loose_tags(&set, level_text_thing(text, i));
        if (keys) {
            level_text_replace_thing(text, i, keys);
            dropped = true;
        }
        json_free(keys);
    }
    ARRAY_FREE(&sources);
    tag_set_free(&set);
    return dropped;
}
