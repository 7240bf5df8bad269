/* Warns of keys in a kind of thing that do nothing for its role. */
#ifndef GLOAMGATE_FORMATS_CATALOGUE_IDLE_KEYS_H
#define GLOAMGATE_FORMATS_CATALOGUE_IDLE_KEYS_H

#include "gloamgate/base/json.h"
#include "gloamgate/map/catalogue.h"

/* `sections` is an object such as {"things": {...}}, whose entries have been read into the catalogue. */
void idle_keys_check(const JsonFile *file, const Json *sections, const Catalogue *catalogue);

#endif
