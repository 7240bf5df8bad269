/* Tiled's XML files (.tmx, .tsx and .tx) as the tree that its JSON files have, so that one reader serves
 * both. */
#ifndef GLOAMGATE_FORMATS_TILED_TMX_H
#define GLOAMGATE_FORMATS_TILED_TMX_H

#include "gloamgate/base/json.h"

enum { TILED_OBJECT_LIMIT = 40000 };

/* Returns the tree of a file for which `tmx` holds, for the caller to json_free, and adds its marks to the
 * file's. Attributes stay text, and so does CSV. NULL, with an error, if the XML is not well formed. */
Json *tmx_parse(JsonFile *file);

#endif
