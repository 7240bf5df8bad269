/* The selection's keys as a list of rows, in which objects and lists unfold, and the edits to them. An edit
 * leaves the rows as they are until the next key_tree_refresh. Zero is an empty tree. */
#ifndef GLOAMGATE_EDITOR_PANELS_KEY_TREE_H
#define GLOAMGATE_EDITOR_PANELS_KEY_TREE_H

#include "subject.h"

typedef enum KeyStatus {
    KEY_STATUS_SET,
    KEY_STATUS_INHERITED,
    KEY_STATUS_MIXED,
    KEY_STATUS_BLANK,
    KEY_STATUS_REFUSED,
    KEY_STATUS_ADDER /* no key, but the button that adds one to the parent */
} KeyStatus;

/* The first row is the subject itself. */
typedef struct KeyRow {
    GuiId id;
    int parent, depth;
    const char *key; /* NULL for an item of a list */
    int index;       /* of such an item */
    const Json *schema;
    const Json *value; /* NULL if it is blank or mixed */
    const char *text;  /* the value, or a summary of it */
    Form form;
    KeyStatus status;
    bool is_truth, has_other_forms, removable, unfolded;
} KeyRow;

/* A row that waits for its value. */
typedef struct PendingKey {
    GuiId id, parent;
    char key[BRUSH_NAME_SIZE];
    Form form;
    bool fresh; /* its field is yet to be opened */
} PendingKey;

typedef struct KeyTree {
    Json *schema;
    Subject subject;
    ARRAY(KeyRow) rows;
    Arena arena;

    /* What the rows were made of. */
    const LevelText *text;
    int revision;
    Selection selection;
    bool stale;

    Json *order;          /* the subject's keys as first seen, so that no row moves when it is edited */
    ARRAY(GuiId) flipped; /* rows that were folded or unfolded */
    PendingKey pending;
    GuiId newest; /* the row to bring into view */
    /* An object with the key that was last edited, as the person left it. It is shown in place of the
     * level's, so that a refused value can be put right, and a list does not turn into its shorter spelling.
     */
    Json *draft;
    char refusal[512];
    GuiId last_edited; /* the row, while nothing else has changed the level */
    int gesture;
} KeyTree;

/* True if the selection is another. The level must have a map. */
bool key_tree_refresh(KeyTree *tree, const EditState *state);
void key_tree_free(KeyTree *tree);

GuiId key_row_id(const KeyRow *parent, const char *key, int index);
void key_tree_unfold(KeyTree *tree, GuiId id, bool unfolded);

/* Takes over the value; NULL removes the key. With `continues` it joins the last step to undo. */
bool key_tree_set(KeyTree *tree, EditState *state, const KeyRow *row, Json *value, bool continues);

/* Reads the text as JSON. */
void key_tree_set_json(KeyTree *tree, EditState *state, const KeyRow *row, const char *json);

/* Gives the row a value of this form, or leaves it waiting for one that has to be typed or picked. */
void key_tree_start(KeyTree *tree, EditState *state, const KeyRow *row, Form form);

/* A key to an object, or with none an item to a list. */
void key_tree_add(KeyTree *tree, EditState *state, const KeyRow *parent, const char *key);

void key_tree_drop_draft(KeyTree *tree);

#endif
