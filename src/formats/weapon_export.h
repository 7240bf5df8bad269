/* Writes weapons of one level's catalogue as entries that another level can read. */
#ifndef GLOAMGATE_FORMATS_WEAPON_EXPORT_H
#define GLOAMGATE_FORMATS_WEAPON_EXPORT_H

#include "gloamgate/formats/inheritance.h"

/* Sets the weapons' slots, and returns a catalogue of all that `target` lacks, for the caller to json_free.
 */
Json *weapon_export(CarriedWeapons *carried, const Map *target);

#endif
