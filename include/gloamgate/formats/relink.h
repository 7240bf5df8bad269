/* Changes the paths that a file names, and no other byte of it. */
#ifndef GLOAMGATE_FORMATS_RELINK_H
#define GLOAMGATE_FORMATS_RELINK_H

#include "gloamgate/base/files.h"

/* Given what may be a path, returns the one to write in its place, for the caller to free; or NULL. */
typedef char *PathRewrite(void *context, const char *written);

/* Offers `rewrite` every quoted text that ends as a file of the game's does, be the file JSON, Tiled's XML,
 * or JSON in a property of either. A file that changes and was not in UTF-8 comes out in it. */
void relink_text(Bytes *bytes, PathRewrite *rewrite, void *context);

#endif
