/* Finds what there is to play in a pack. */
#ifndef GLOAMGATE_FORMATS_PACK_CONTENTS_H
#define GLOAMGATE_FORMATS_PACK_CONTENTS_H

#include "gloamgate/base/json.h"
#include "gloamgate/formats/pack.h"

enum { PACK_FORMAT = 1 };

/* Without a campaign to list them, all the maps are read to learn what is there. */
enum { PACK_LOOSE_MAP_BYTES = 2 * JSON_SIZE_LIMIT };

/* The paths are ready to open, and it owns them. */
typedef struct PackContents {
    ARRAY(const char *) maps; /* one file of any kind, or several files of levels to play in this order */
    const char *picture;      /* or NULL */
    Arena arena;
} PackContents;

/* Goes by the pack's manifest, or else by what its files look like. A file that is no pack holds only itself.
 * On success there is at least one map. The caller ends with pack_contents_free, whatever the result. */
bool pack_contents_read(PackContents *contents, const char *path, const Files *files,
                        Diagnostics *diagnostics);
void pack_contents_free(PackContents *contents);

#endif
