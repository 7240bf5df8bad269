/* The level while an edit is open: a copy of its tree, and what each cell and thing is to become. Operations
 * only say what they want. Writing then finds the place for it in the legend, the rows, the areas or the
 * lists, and rewrite.h turns the changed tree into text.
 *
 * Every `const Json *` here is the pool's, and every `Json *` is part of `level`. */
#ifndef GLOAMGATE_EDITOR_TEXT_DRAFT_H
#define GLOAMGATE_EDITOR_TEXT_DRAFT_H

#include "layers.h"
#include "level_text.h"
#include "tree.h"

#include "gloamgate/formats/format1.h"

/* The legend's characters and the level's keys that the editor added, and may take away once they are unused.
 */
typedef struct Additions {
    NameIndex names;
    Arena arena;
} Additions;

typedef enum RowsKind { ROWS_FLOORS, ROWS_CEILINGS, ROWS_SKY, ROWS_THINGS, ROWS_GRID, ROWS_COUNT } RowsKind;

enum { HEIGHT_DIGITS = 36 };

typedef struct RowsDraft {
    uint32_t *symbols; /* for each cell; NULL if the level has no such rows */
    bool changed;
    float base, step;
    const Json *digit_keys[HEIGHT_DIGITS]; /* as far as they were needed */
} RowsDraft;

/* A character of the level's legend, or of the built-in one. */
typedef struct EntryDraft {
    uint32_t symbol;
    Json *json; /* NULL if it is built in */
    const Json *keys, *stack;
    int uses;    /* in the grid, as of legend_count */
    bool shared; /* the thing grid or a "like" names it, likewise */
} EntryDraft;

typedef struct AreaDraft {
    Json *json;
    CellRect rect;
    const Json *keys; /* without the rectangle and "thing" */
} AreaDraft;

typedef struct CellDraft {
    const Json *old, *wanted; /* effects; NULL until draft_cell */
    const Json *things;       /* that its character is to place, as from layers_things */
    const Json *mark;         /* scratch, for gathering cells into rectangles */
    bool dirty;               /* the tree may not say what is wanted */
} CellDraft;

/* Where a thing is written, in the order that the reader takes them. */
typedef enum Home { HOME_LEGEND, HOME_AREA, HOME_THING_GRID, HOME_LIST, HOME_NONE } Home;

typedef struct ThingDraft {
    const Json *keys; /* NULL once it is removed */
    Home home;
    CellPos cell; /* unless it is in the list */
    Json *json;   /* its item in the list, or its area */
    int order;    /* among those of one cell, or in the list */
    bool changed;
} ThingDraft;

typedef struct PortalDraft {
    Json *json; /* NULL once it is removed */
    const Json *keys;
} PortalDraft;

typedef struct LevelDraft {
    Json *level;
    const Map *map; /* as the edit began */
    Pool *pool;
    Additions *additions;
    int width, height;
    CellPos shift;
    RowsDraft rows[ROWS_COUNT];
    const Json *start;           /* the stack of the defaults */
    ARRAY(EntryDraft *) entries; /* by symbol */
    ARRAY(AreaDraft) areas;
    CellDraft *cells;
    bool dirty; /* some cell is */
    ARRAY(ThingDraft) things;
    int next_order;
    ARRAY(PortalDraft) portals;
    Json *late_keys;            /* of the level, which would upset all of the above */
    NameIndex tags;             /* and groups */
    bool has_level_tags;        /* they are gathered when first needed */
    Json *key_fits;             /* for each cell key that was set, whether it suited some cell */
    Json *last_keys;            /* a copy of what draft_respell was last given */
    const Json *last_kept;      /* and what it made of that */
    const Json *last_fitted[2]; /* the keys and the effect that `key_fits` last took in */
    Text refusal;
    Arena arena;
} LevelDraft;

static inline bool draft_contains(const LevelDraft *draft, CellPos pos)
{
    return cell_rect_contains((CellRect){0, 0, draft->width, draft->height}, pos);
}

static inline int draft_index(const LevelDraft *draft, CellPos pos)
{
    return pos.y * draft->width + pos.x;
}

static inline CellPos draft_pos(const LevelDraft *draft, int index)
{
    return (CellPos){index % draft->width, index / draft->width};
}

static inline int draft_area(const LevelDraft *draft)
{
    return draft->width * draft->height;
}

/* The cell at this index of the rectangle, row by row. */
static inline CellPos rect_cell(CellRect rect, int index)
{
    return (CellPos){rect.x + index % rect.width, rect.y + index / rect.width};
}

/* level_text.c. NULL if there is no level, and the second also outside an edit. */
LevelDraft *level_text_draft(LevelText *text);
LevelDraft *level_text_open_draft(LevelText *text);

/* draft_steps.c. `level` and `map` are one level that has no errors. */
LevelDraft *draft_make(const Json *level, const Map *map, Pool *pool, Additions *additions);
void draft_free(LevelDraft *draft);

/* Makes the tree say all that is wanted so far. */
void draft_write(LevelDraft *draft);

/* The same, for the last time. */
void draft_complete(LevelDraft *draft);

/* draft.c. Only the first reason is kept. */
__attribute__((format(printf, 2, 3))) void draft_refuse(LevelDraft *draft, const char *format, ...);

/* The pool's copy of an operation's keys. */
const Json *draft_respell(LevelDraft *draft, const Json *keys);
const char *draft_fresh_tag(LevelDraft *draft, const char *stem);
void draft_set_level(LevelDraft *draft, const Json *keys);
void draft_put_level_key(LevelDraft *draft, const Json *member); /* at once, whichever it is */

/* The level's list or object with this key. If there is none it adds one, in its usual place. */
Json *draft_table(LevelDraft *draft, const char *key);

bool additions_have(const Additions *additions, const char *name);
void additions_note(Additions *additions, const char *name, bool added);

/* Forgets those that the level no longer has, so that they are not taken for someone else's later. */
void additions_trim(Additions *additions, const Json *level);

/* rows.c */
extern const char *const rows_keys[ROWS_COUNT];
extern const char *const rows_cell_keys[ROWS_THINGS]; /* that each kind sets */

void rows_load(LevelDraft *draft);
void rows_store(LevelDraft *draft);
void rows_add(LevelDraft *draft, RowsKind kind);
void rows_resize(LevelDraft *draft, GridMargins margins);

/* A dot where there are no such rows. */
uint32_t rows_get(const LevelDraft *draft, RowsKind kind, CellPos pos);
void rows_put(LevelDraft *draft, RowsKind kind, CellPos pos, uint32_t symbol);

/* The digit for a height, or 0 if there is none. */
uint32_t rows_digit(const LevelDraft *draft, RowsKind kind, const Json *height);

/* Whether the cell has a mark of height or sky, and whether one could give it what the effect has. */
bool rows_have_mark(const LevelDraft *draft, RowsKind kind, CellPos pos);
bool rows_can_say(LevelDraft *draft, RowsKind kind, CellPos pos, const Json *effect);

/* Sets those marks to take the cell as near to the effect as they can. `stack` is what lies under them. */
void rows_mark(LevelDraft *draft, CellPos pos, const Json *stack, const Json *effect);
const Json *rows_lay(LevelDraft *draft, CellPos pos, const Json *stack);

/* legend.c */
void legend_load(LevelDraft *draft);
EntryDraft *legend_entry(const LevelDraft *draft, uint32_t symbol); /* or NULL */
EntryDraft *legend_add(LevelDraft *draft, uint32_t symbol, Json *json,
                       const Json *keys);                                   /* with no stack yet */
const Json *legend_stack_under(LevelDraft *draft, const EntryDraft *entry); /* that its keys lie over */
const Json *legend_builtin_keys(Pool *pool, uint32_t symbol);               /* none if it is not built in */
bool legend_is_addition(const LevelDraft *draft, const EntryDraft *entry);
void legend_count(LevelDraft *draft);
void legend_drop_unused(LevelDraft *draft);

/* What a character should stand for. */
typedef struct Meaning {
    const Json *effect;
    const Json *things;
    unsigned free_rows; /* bit 1 << RowsKind for each key that need not match, as a mark can set it */
} Meaning;

/* legend_writer.c. These go by the last count. The first two give NULL if there is none. */
EntryDraft *legend_find(LevelDraft *draft, Meaning meaning, const EntryDraft *current);
EntryDraft *legend_find_things(LevelDraft *draft, const Json *things, uint32_t except);

/* For `count` cells that have the `current` character: an entry that is there, that one changed, or a new
 * one. */
EntryDraft *legend_provide(LevelDraft *draft, Meaning meaning, EntryDraft *current, int count);

/* symbols.c: a character that no entry has, and that hints at these keys if it can. */
uint32_t symbol_choose(const LevelDraft *draft, const Json *keys);

/* areas.c */
void areas_load(LevelDraft *draft);
AreaDraft area_read(LevelDraft *draft, Json *json);

/* Takes in a change to its JSON. One that has nothing left to say goes, and then it returns false. */
bool areas_refresh(LevelDraft *draft, int index);
void areas_drop_if_empty(LevelDraft *draft, const Json *area);
void area_set_rect(AreaDraft *area, CellRect rect);
const Json *areas_lay_first(LevelDraft *draft, CellPos pos, const Json *stack, int count);
const Json *areas_lay(LevelDraft *draft, CellPos pos, const Json *stack);

/* All that the areas over a cell say, in one object; NULL if there are none. */
const Json *areas_keys(LevelDraft *draft, CellPos pos);

/* area_writer.c: changes the keys that have changed for every cell in which they show. */
void areas_adapt(LevelDraft *draft);

/* Each takes the cells that have a `mark`, and clears it. The first takes them out of the area that gives
 * them most that they should not have. The second lays their mark over them. */
void areas_cut(LevelDraft *draft);
void areas_override(LevelDraft *draft);

/* Drops the keys that suit none of their cells, which the reader would refuse. */
void areas_prune(LevelDraft *draft, bool everywhere);

/* cells.c */
CellDraft *draft_cell(LevelDraft *draft, CellPos pos);
void draft_touch(LevelDraft *draft, CellPos pos);
const Json *draft_cell_keys(LevelDraft *draft, CellPos pos);
void draft_set_cell(LevelDraft *draft, CellPos pos, const Json *keys, bool replace);
void draft_check_key_fits(LevelDraft *draft);

static inline EntryDraft *draft_entry_at(const LevelDraft *draft, CellPos pos)
{
    return legend_entry(draft, rows_get(draft, ROWS_GRID, pos));
}

/* What the tree says of the cell now. */
const Json *draft_written_effect(LevelDraft *draft, CellPos pos);

/* cell_writer.c: leaves no cell dirty. */
void cells_write(LevelDraft *draft);

/* What the cell's character should stand for, given its areas and rows. */
Meaning cell_meaning(LevelDraft *draft, CellPos pos);

/* mechanisms.c. Surveying gives each cell a number that those of one lift or trigger share, or 0, for the
 * caller to free. Once the cells are written, joining gives a group to each such set that has come apart. */
int *mechanisms_survey(LevelDraft *draft);
void mechanisms_join(LevelDraft *draft, const int *numbers);

/* things.c */
void things_load(LevelDraft *draft);
int draft_add_thing(LevelDraft *draft, const Json *keys);
void draft_change_thing(LevelDraft *draft, int index, const Json *keys); /* NULL removes it */

/* Each moves things to the list: one, all those of an area, and those of a mark in the thing grid. */
void things_list(LevelDraft *draft, ThingDraft *thing);
void things_list_area(LevelDraft *draft, Json *area);
void things_list_mark(LevelDraft *draft, CellPos pos);

/* Fills in the index that each will have in the Map, or -1, and returns how many that will have. */
int things_number(const LevelDraft *draft, int *indices);

/* thing_writer.c: finds a home for each thing that has changed. */
void things_write(LevelDraft *draft);

/* portals.c */
void portals_load(LevelDraft *draft);
int draft_add_portal(LevelDraft *draft, const Json *keys);
void draft_change_portal(LevelDraft *draft, int index, const Json *keys); /* NULL removes it */

/* resize.c */
void draft_resize(LevelDraft *draft, GridMargins margins);

#endif
