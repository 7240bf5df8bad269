/* The JSON Schema of levels and campaigns. It is made from the tables that drive the reader, so the two
 * cannot disagree. */
#ifndef GLOAMGATE_FORMATS_SCHEMA_H
#define GLOAMGATE_FORMATS_SCHEMA_H

#include "gloamgate/base/json.h"
#include "gloamgate/map/catalogue.h"

/* The catalogue's names become suggestions. The caller frees it with json_free. */
Json *schema_make(const Catalogue *catalogue);

#endif
