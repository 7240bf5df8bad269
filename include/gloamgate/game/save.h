/* Saved games. A save holds the whole world and the text of its map, so it loads after the map was edited or
 * deleted. docs/playing.md describes the file.
 *
 *     save_write(path, &world, &(SaveInfo){.bot = {memory, size}}, &diagnostics);
 *
 *     Save save;
 *     if (save_open(&save, path, &diagnostics) && save_restore(&save, &builtin, &map, &world, &diagnostics))
 * {
 *         ... save.notes.bot ...
 *     }
 *     save_close(&save);
 */
#ifndef GLOAMGATE_GAME_SAVE_H
#define GLOAMGATE_GAME_SAVE_H

#include "gloamgate/formats/inheritance.h"
#include "gloamgate/world/world.h"

enum { SAVE_VERSION = 2, THUMBNAIL_WIDTH = 384, THUMBNAIL_HEIGHT = 216 };

/* Bytes that someone else owns. */
typedef struct ByteSpan {
    const void *data;
    size_t size;
} ByteSpan;

enum { TOTAL_LIMIT = 1000000000 };

/* What a run through a campaign adds up to, over the levels that it has left. */
typedef struct CampaignTotals {
    uint64_t run;    /* tells one run from another */
    int first_level; /* that is counted, from 1; 0 in a save from before totals were kept */
    int levels, ticks;
    int deaths; /* in the present level too */
    Tally tally, all;
} CampaignTotals;

/* What is kept beside the world. Any of it may be left zero. */
typedef struct SaveInfo {
    const char *campaign; /* the file whose levels are being played */
    const char *campaign_name;
    bool own_campaign; /* it is the game's, wherever the game is installed by then */
    int level;         /* index in that campaign */
    uint64_t time;     /* milliseconds since 1970 */
    Inventory arrival; /* what the level was entered with; a health of 0 means a fresh start */
    bool rewound;      /* the player has run this level backwards */
    CampaignTotals totals;
    Inheritance inherited;
    Image thumbnail; /* no larger than THUMBNAIL_WIDTH by THUMBNAIL_HEIGHT */
    ByteSpan seen;   /* the automap's memory */
    ByteSpan bot;
} SaveInfo;

/* A save that was read and found whole. It owns everything that it points to. */
typedef struct Save {
    const char *path;
    int version;
    SaveInfo notes;
    const char *level_name, *map_path;
    Difficulty difficulty;
    int ticks;
    int deeds; /* from save_deeds; always 0 in format 1 */
    bool won;  /* the exit was taken; always false in format 1 */
    ByteSpan map, world;
    Bytes bytes;
    Arena arena;
} Save;

/* Kills, secrets, treasures, lamps and keys together. Time alone does not say how far a player has got. */
int save_deeds(const World *world);

/* Any failure leaves the file as it was. */
bool save_write(const char *path, const World *world, const SaveInfo *notes, Diagnostics *diagnostics);

/* Adds the bytes of the file to `file`. */
void save_encode(Text *file, const World *world, const SaveInfo *notes);

/* The last step of that: adds the first line, with its checksum, and then `parts`. */
void save_seal(Text *file, ByteSpan parts);

/* These refuse a damaged save, or one from a newer version, by name. save_decode takes over `bytes`. End with
 * save_close, whatever the result. */
bool save_open(Save *save, const char *path, Diagnostics *diagnostics);
bool save_decode(Save *save, const char *path, Bytes bytes, Diagnostics *diagnostics);
void save_close(Save *save);

/* Neither result depends on the save, but the world points at `map`. The caller frees both, whatever the
 * result. */
bool save_restore(const Save *save, const Catalogue *builtin, Map *map, World *world,
                  Diagnostics *diagnostics);

#endif
