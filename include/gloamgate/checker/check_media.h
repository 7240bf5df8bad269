/* Decodes a level's own images and sounds as play does, and reports at the entries that name them. */
#ifndef GLOAMGATE_CHECKER_CHECK_MEDIA_H
#define GLOAMGATE_CHECKER_CHECK_MEDIA_H

#include "gloamgate/base/cancel.h"
#include "gloamgate/map/map.h"

void check_media(const Map *map, const Cancel *cancel, Diagnostics *diagnostics);

#endif
