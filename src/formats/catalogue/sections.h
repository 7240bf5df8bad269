/* The catalogue's sections as its readers see them: alike, whatever the type of their entries. */
#ifndef GLOAMGATE_FORMATS_CATALOGUE_SECTIONS_H
#define GLOAMGATE_FORMATS_CATALOGUE_SECTIONS_H

#include "kind_fields.h"

typedef struct SectionFormat {
    const char *noun; /* "texture" */
    const KindFormat *kind;
    int limit; /* of entries */
} SectionFormat;

extern const SectionFormat section_formats[SECTION_COUNT];

#endif
