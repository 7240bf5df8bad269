/* A pack is a zip that holds a level or a campaign with all that it needs. campaign_open reads one; this is
 * for making one. */
#ifndef GLOAMGATE_FORMATS_PACK_H
#define GLOAMGATE_FORMATS_PACK_H

#include "gloamgate/map/map.h"

#define PACK_MANIFEST "gloamgate-pack.json"
#define PACK_PICTURE "picture.png"

enum { PACK_PICTURE_WIDTH = 480, PACK_PICTURE_HEIGHT = 270 };

/* Collects the files of a pack of the level, campaign or pack at `path`, which is absolute. They are in a
 * fixed order, with their paths rewritten where those would not work in it. `picture` is a PNG, or empty.
 * Only errors are reported. The caller ends with pack_files_free, whatever the result. */
bool pack_gather(NamedFiles *packed, const char *path, Bytes picture, const Catalogue *builtin,
                 const Files *files, Diagnostics *diagnostics);
void pack_files_free(NamedFiles *packed);

#endif
