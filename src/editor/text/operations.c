/* The operations of level_text.h. Each checks that its cell or index exists, and hands on to the draft. */
#include "draft.h"

const Json *level_text_level(LevelText *text)
{
    const LevelDraft *draft = level_text_draft(text);
    return draft ? draft->level : NULL;
}

void level_text_set_level(LevelText *text, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft) {
        draft_set_level(draft, keys);
    }
}

void level_text_resize(LevelText *text, GridMargins margins)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft) {
        draft_resize(draft, margins);
    }
}

const char *level_text_fresh_tag(LevelText *text, const char *stem)
{
    LevelDraft *draft = level_text_draft(text);
    return draft ? draft_fresh_tag(draft, stem) : stem;
}

const Json *level_text_cell(LevelText *text, CellPos pos)
{
    LevelDraft *draft = level_text_draft(text);
    return draft && draft_contains(draft, pos) ? draft_cell_keys(draft, pos) : NULL;
}

const Json *level_text_cell_in_effect(LevelText *text, CellPos pos)
{
    LevelDraft *draft = level_text_draft(text);
    return draft && draft_contains(draft, pos) ? draft_cell(draft, pos)->wanted : NULL;
}

void level_text_set_cell(LevelText *text, CellPos pos, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && draft_contains(draft, pos)) {
        draft_set_cell(draft, pos, keys, false);
    }
}

void level_text_replace_cell(LevelText *text, CellPos pos, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && draft_contains(draft, pos)) {
        draft_set_cell(draft, pos, keys, true);
    }
}

static const Json *merged(LevelDraft *draft, const Json *old, const Json *keys)
{
    return pool_merge(draft->pool, old, draft_respell(draft, keys));
}

int level_text_thing_count(LevelText *text)
{
    const LevelDraft *draft = level_text_draft(text);
    return draft ? draft->things.count : 0;
}

const Json *level_text_thing(LevelText *text, int index)
{
    const LevelDraft *draft = level_text_draft(text);
    return draft && index >= 0 && index < draft->things.count ? draft->things.items[index].keys : NULL;
}

int level_text_add_thing(LevelText *text, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    return draft ? draft_add_thing(draft, merged(draft, NULL, keys)) : -1;
}

void level_text_set_thing(LevelText *text, int index, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && level_text_thing(text, index)) {
        draft_change_thing(draft, index, merged(draft, level_text_thing(text, index), keys));
    }
}

void level_text_replace_thing(LevelText *text, int index, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && level_text_thing(text, index)) {
        draft_change_thing(draft, index, merged(draft, NULL, keys));
    }
}

void level_text_remove_thing(LevelText *text, int index)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && level_text_thing(text, index)) {
        draft_change_thing(draft, index, NULL);
    }
}

int level_text_portal_count(LevelText *text)
{
    const LevelDraft *draft = level_text_draft(text);
    return draft ? draft->portals.count : 0;
}

const Json *level_text_portal(LevelText *text, int index)
{
    const LevelDraft *draft = level_text_draft(text);
    return draft && index >= 0 && index < draft->portals.count ? draft->portals.items[index].keys : NULL;
}

int level_text_add_portal(LevelText *text, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    return draft ? draft_add_portal(draft, merged(draft, NULL, keys)) : -1;
}

void level_text_set_portal(LevelText *text, int index, const Json *keys)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && level_text_portal(text, index)) {
        draft_change_portal(draft, index, merged(draft, level_text_portal(text, index), keys));
    }
}

void level_text_remove_portal(LevelText *text, int index)
{
    LevelDraft *draft = level_text_open_draft(text);
    if (draft && level_text_portal(text, index)) {
        draft_change_portal(draft, index, NULL);
    }
}
