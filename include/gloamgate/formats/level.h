/* Reads one level, whatever its format. */
#ifndef GLOAMGATE_FORMATS_LEVEL_H
#define GLOAMGATE_FORMATS_LEVEL_H

#include "gloamgate/map/map.h"

/* Reads a level in any format from text in memory. `path` names it in messages, and its images lie relative
 * to it; with `files` NULL they are not looked for. `builtin` must outlive the map. The caller frees the map
 * with map_free, whatever the result. */
bool map_parse(Map *map, const char *path, const char *text, size_t size, const Catalogue *builtin,
               const Files *files, Diagnostics *diagnostics);

/* Where a level is written, and what it is read with. */
typedef struct LevelOrigin {
    const char *path;
    int number;           /* which of the file's levels, from 1; 0 if it holds only one */
    const char *campaign; /* the path of a campaign whose catalogue it needs, or NULL */
    const Catalogue *builtin;
    const Files *files; /* as for map_parse */
} LevelOrigin;

/* Reads a level in format 1, and no other, from a file that the caller has parsed and goes on using. Returns
 * the level's object, or NULL if it has errors. The caller frees the map with map_free, whatever the result.
 */
const Json *map_read_format1(Map *map, const JsonFile *file, const LevelOrigin *origin);

#endif
