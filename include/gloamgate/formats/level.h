/* Reads one level, whatever its format. */
#ifndef GLOAMGATE_FORMATS_LEVEL_H
#define GLOAMGATE_FORMATS_LEVEL_H

#include "gloamgate/map/map.h"

/* Reads a level in any format from text in memory. `path` names it in messages, and its images lie relative
 * to it; with `files` NULL they are not looked for. `builtin` must outlive the map. The caller frees the map
 * with map_free, whatever the result. */
bool map_parse(Map *map, const char *path, const char *text, size_t size, const Catalogue *builtin,
               const Files *files, Diagnostics *diagnostics);

#endif
