/* Maps were written against the sprite sheets of the first release, and many of those have been redrawn at
 * another size. An entry that starts from a built-in sprite keeps the meaning that it had. */
#ifndef GLOAMGATE_FORMATS_CATALOGUE_FORMER_SHEETS_H
#define GLOAMGATE_FORMATS_CATALOGUE_FORMER_SHEETS_H

#include "resolver.h"

/* `sprite` has just been read from `json`, on top of `model`. */
void former_sheet_apply(const Resolver *resolver, const SpriteKind *model, const Json *json,
                        SpriteKind *sprite);

#endif
