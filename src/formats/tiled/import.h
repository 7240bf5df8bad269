/* The way in for Tiled's maps, as JSON or as XML. */
#ifndef GLOAMGATE_FORMATS_TILED_IMPORT_H
#define GLOAMGATE_FORMATS_TILED_IMPORT_H

#include "format1/reader.h"

/* As level_read, for a Tiled map. Returns the level as format 1, for the caller to json_free; or NULL, with
 * an error. The tilesets and templates that it reads join the map's files. */
Json *tiled_read_level(Map *map, const LevelSource *source, const Files *files);

#endif
