/* Decodes a level's files as play does. */
#ifndef GLOAMGATE_CLI_CHECK_MEDIA_H
#define GLOAMGATE_CLI_CHECK_MEDIA_H

#include "gloamgate/map/map.h"

void check_media(const Map *map, Diagnostics *diagnostics);

#endif
