/* A level that is being edited. Its file's bytes are the only state: an edit changes as few of them as it
 * can, and the ordinary reader makes a new Map of the result.
 *
 *     level_text_begin(text, "paint", 0);
 *     level_text_set_cell(text, pos, keys);
 *     if (!level_text_commit(text)) { ... level_text_refusal(text) ... }
 *
 * Keys and values are format 1's. Every Json that goes in is copied. Whatever comes out belongs to the
 * LevelText and lasts until the next commit, cancel, undo, redo or replace; asking again allocates
 * nothing. Inside an edit, what comes out includes the operations so far, except for the Map. */
#ifndef GLOAMGATE_EDITOR_TEXT_LEVEL_TEXT_H
#define GLOAMGATE_EDITOR_TEXT_LEVEL_TEXT_H

#include "gloamgate/formats/level.h"

typedef struct LevelText LevelText;

/* Never NULL: a file with errors opens too, and waits for level_text_replace. The paths are copied. */
LevelText *level_text_open(const LevelOrigin *origin, const char *bytes, size_t size);
void level_text_close(LevelText *text);

const LevelOrigin *level_text_origin(const LevelText *text);

/* The whole file in its own encoding, as it is to be saved. */
const char *level_text_bytes(const LevelText *text, size_t *size);

/* Goes up whenever the bytes are read again. It starts at 1. */
int level_text_revision(const LevelText *text);

/* Cells added on the west and the north since it was opened. Undo and redo change it too. */
CellPos level_text_shift(const LevelText *text);

/* The errors and warnings of the bytes as they are. While there are errors, every edit is refused. */
const Diagnostics *level_text_diagnostics(const LevelText *text);

/* The last level that had no errors; NULL if there was none, and then so is every Json from here. It lasts
 * until the revision changes. */
const Map *level_text_map(const LevelText *text);

/* The same map, kept until it is released, even after level_text_close. Other threads may read it, but
 * holding and releasing are for the thread that edits. Both take a missing map. */
const Map *level_text_hold_map(LevelText *text);
void level_text_release_map(const Map *map);

/* Edits and their history. */

/* `label` names the step for undo, and must be a literal. Edits in a row that have the same `gesture`, unless
 * that is 0, make one step: a drag, or the turns of a wheel. */
void level_text_begin(LevelText *text, const char *label, int gesture);

/* A number for `gesture` that has not been used. */
int level_text_new_gesture(LevelText *text);

/* False if the level would have errors, and then nothing changes. An edit that changes no byte succeeds, and
 * makes neither a step nor a revision. */
bool level_text_commit(LevelText *text);
void level_text_cancel(LevelText *text);

/* Why the last edit was refused, in the reader's words; "" if it was not. */
const char *level_text_refusal(const LevelText *text);

/* The label of the step that would be undone or redone, or NULL if there is none. */
const char *level_text_undo_label(const LevelText *text);
const char *level_text_redo_label(const LevelText *text);
bool level_text_undo(LevelText *text);
bool level_text_redo(LevelText *text);

/* Takes other bytes as a step of its own, even if they have errors; false if so. The same bytes make no step,
 * but are read again, for when an image or the campaign has changed. */
bool level_text_replace(LevelText *text, const char *label, const char *bytes, size_t size);

/* For "save as". It reads the bytes again, as their paths now start elsewhere. */
void level_text_set_path(LevelText *text, const char *path);

/* The operations, for between begin and commit. Those named "set" lay `keys` over what is there, and a null
 * among them removes its key. Those named "replace" leave only `keys`. A cell or an index that does not exist
 * gives NULL, and is not changed. */

/* The level's own object as it is written: look into it with json_get. */
const Json *level_text_level(LevelText *text);

/* Only what differs is rewritten, however deep it lies, so a copy of "catalogue" with one more texture adds
 * one line. Keys that say what the cells, things and portals are take effect last, at the commit. */
void level_text_set_level(LevelText *text, const Json *keys);

/* Cells to add on each Side; a negative number takes cells away, with their things and portals. */
typedef struct GridMargins {
    int cells[SIDE_COUNT];
} GridMargins;

/* New cells are plain walls. Things, portals, areas and rings move with their cells, and keep their indices.
 * The operations that follow are in the new coordinates. */
void level_text_resize(LevelText *text, GridMargins margins);

/* What "like", the legend, the areas and the rows say of a cell, as one legend entry that would make the same
 * cell in this level. It has no "like" and no "thing", a wall always has "wall", and keys and values are in
 * standard spelling. Equal cells give the same pointer. */
const Json *level_text_cell(LevelText *text, CellPos pos);

/* The same over the level's defaults and the format's. It always has "floor", "ceiling", "side" and both
 * heights. "wall" and "window" name their textures, and so does "door" unless its look follows its lock. */
const Json *level_text_cell_in_effect(LevelText *text, CellPos pos);

/* Call these for as many cells as needed. "wall", "door" or "window" takes the place of the other two, as one
 * outline does of another; `"wall": false` or null digs. Old keys that do not suit the new shape go. An
 * object for "wall" or "decal" changes only the faces that it names. "like" is a character to start from. The
 * cell's things stay, so a wall over one is refused. So is a key that suits none of the cells. A lift or a
 * trigger stays one mechanism, by a "group" if need be. */
void level_text_set_cell(LevelText *text, CellPos pos, const Json *keys);
void level_text_replace_cell(LevelText *text, CellPos pos, const Json *keys);

/* Things go by their index in the Map as the edit began; one that is added takes the next. Wherever a thing
 * is written, it comes out as an item of "things" would be: with "type", "x" and "y". To move it, set those.
 */
int level_text_thing_count(LevelText *text); /* with those removed in this edit, which give NULL */
const Json *level_text_thing(LevelText *text, int index);
int level_text_add_thing(LevelText *text, const Json *keys);
void level_text_set_thing(LevelText *text, int index, const Json *keys);
void level_text_replace_thing(LevelText *text, int index, const Json *keys);
void level_text_remove_thing(LevelText *text, int index);

/* After a commit: the index in the new Map of the thing that had this one, or -1 if it is gone.
 * Any edit can change the order. */
int level_text_thing_after(const LevelText *text, int index);

/* Portals likewise. They keep their order, and new ones come last. */
int level_text_portal_count(LevelText *text);
const Json *level_text_portal(LevelText *text, int index);
int level_text_add_portal(LevelText *text, const Json *keys);
void level_text_set_portal(LevelText *text, int index, const Json *keys);
void level_text_remove_portal(LevelText *text, int index);

/* `stem`, or that with a number, such as "door2": a name that no tag or group has, and that has not been
 * given out in this edit. */
const char *level_text_fresh_tag(LevelText *text, const char *stem);

#endif
