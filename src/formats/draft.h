/* A format 1 level being put together from a file in another format. Its values carry the places of those
 * that they were made from, so the reader's messages point into the file that the person wrote. */
#ifndef GLOAMGATE_FORMATS_DRAFT_H
#define GLOAMGATE_FORMATS_DRAFT_H

#include "gloamgate/base/name_index.h"
#include "gloamgate/map/map.h"

typedef struct Draft {
    const JsonFile *file;
    Json *level, *legend;
    int width, height;
    uint32_t *symbols;  /* row by row; the translator fills them in */
    NameIndex by_cell;  /* the symbol of each legend entry, by its JSON */
    bool taken[128];    /* ASCII symbols */
    uint32_t last_rare; /* the last symbol beyond ASCII to be handed out */
    Arena arena;
} Draft;

/* False, with an error at `origin`, if the size is past the limit. Otherwise end with draft_finish. */
bool draft_begin(Draft *draft, const JsonFile *file, const Json *origin, double width, double height);

/* The symbol for a legend entry, which the draft takes over. Equal entries share one. */
uint32_t draft_symbol(Draft *draft, Json *cell);

/* The caller frees the level with json_free. `origin` stands for whatever has no place yet. */
Json *draft_finish(Draft *draft, const Json *origin);

/* NULL, with an error, if nothing could be made of the level. */
Json *tile_array_translate(const JsonFile *file, const Json *level);

#endif
