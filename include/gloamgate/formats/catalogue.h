/* Reads the catalogue files that come with the game. */
#ifndef GLOAMGATE_FORMATS_CATALOGUE_H
#define GLOAMGATE_FORMATS_CATALOGUE_H

#include "gloamgate/base/files.h"
#include "gloamgate/map/catalogue.h"

/* The caller frees it with catalogue_free, whatever the result. */
bool catalogue_load(Catalogue *catalogue, const Files *files, const char *assets_folder,
                    Diagnostics *diagnostics);

#endif
