/* The way in for Tiled's maps, as JSON or as XML. */
#ifndef GLOAMGATE_FORMATS_TILED_IMPORT_H
#define GLOAMGATE_FORMATS_TILED_IMPORT_H

#include "format1/reader.h"

/* As level_read, for a Tiled map. Returns the level as format 1, for the caller to json_free; or NULL, with
 * an error. The tilesets and templates that it reads join the map's files. */
Json *tiled_read_level(Map *map, const LevelSource *source, const Files *files);

/* Legend entries that hold the same number under this key are one lift or trigger where their cells touch. It
 * is how one of Tiled's areas stays whole over several floors, in a save or a converted map too. */
#define TILED_MECHANISM_KEY "_tiled_mechanism"

/* Applies that key to a map that was read from `level` without errors. */
void tiled_join_mechanisms(Map *map, const Json *level);

#endif
