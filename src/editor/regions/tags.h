/* Keeps links right when what they join is copied or goes. */
#ifndef GLOAMGATE_EDITOR_REGIONS_TAGS_H
#define GLOAMGATE_EDITOR_REGIONS_TAGS_H

#include "text/level_text.h"

typedef struct TagRole {
    const char *name;
    bool carried, worked;
    const char *new_name; /* or NULL */
} TagRole;

/* Zero is an empty set. End with tag_set_free. */
typedef struct TagSet {
    ARRAY(TagRole) roles;
    NameIndex numbers; /* from 1 */
    Arena arena;
} TagSet;

/* `keys` are those of a cell, a thing or a portal, or a list of such. */
void tag_set_add(TagSet *set, const Json *keys);
void tag_set_free(TagSet *set);

/* Gives a new name to each tag that is both carried and worked in the set, if the level has it already. */
void tag_set_choose_names(TagSet *set, LevelText *text);
void tag_set_rename(const TagSet *set, Json *keys);

/* Within an edit, takes the tags that nothing carries any more out of every action, since the reader refuses
 * those. The edit has moved every cell by `shift`, and brought tags only into `written`. Returns whether
 * there were any. */
bool tags_drop_loose(LevelText *text, CellPos shift, CellRect written);

#endif
