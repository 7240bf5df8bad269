/* From a changed copy of a level's tree to the least change in its text. Comments always stay, and new
 * members are laid out like their neighbours. */
#ifndef GLOAMGATE_EDITOR_TEXT_REWRITE_H
#define GLOAMGATE_EDITOR_TEXT_REWRITE_H

#include "gloamgate/base/json.h"

/* Adds splices of the file's decoded text, which the caller owns. The values that `changed` has kept from
 * `level` must be in their old order. */
void rewrite_level(Splices *splices, const JsonFile *file, const Json *level, const Json *changed);

#endif
