/* Turns the names and paths in a file into catalogue ids and files that are known to be sound. */
#ifndef GLOAMGATE_FORMATS_CATALOGUE_RESOLVER_H
#define GLOAMGATE_FORMATS_CATALOGUE_RESOLVER_H

#include "sections.h"

#include "gloamgate/base/image_header.h"
#include "pack/fence.h"

/* An image or sound file that was named. */
typedef struct Asset {
    const char *path;
    bool image, usable;
    ImageHeader header;         /* zero if it was not looked at */
    int entries[SECTION_COUNT]; /* those made for it where its path stood in place of a name */
} Asset;

/* Do not move it: `fields` points back at it. What it returns lives in the catalogue's arena. */
typedef struct Resolver {
    FieldReader fields;
    Catalogue *catalogue;
    const Files *files; /* NULL to take files on trust */
    PackFence fence;
    const char *folder; /* where relative paths start */
    bool spares_art;    /* an unknown sprite or sound is only a warning */
    bool refused_file;  /* so an entry may lack a file that it did name */
    ARRAY(Asset) assets;
    NameIndex asset_numbers; /* from 1 */
    int unusable_files;
    long long pixels;
} Resolver;

void resolver_begin(Resolver *resolver, Catalogue *catalogue, const JsonFile *file, const Files *files,
                    const char *folder);
void resolver_end(Resolver *resolver);

/* The record of a path that `fields.locate` returned, or NULL. */
const Asset *resolver_asset(const Resolver *resolver, const char *path);

/* Counts an image against the limit on their total area, once more, for an entry that copies another. */
void resolver_count_copy(Resolver *resolver, const char *path, const Json *value);

/* Repeats the errors of a step that concerned another file at the value that named it, and frees them. */
void report_at(const JsonFile *file, const Json *value, Diagnostics *elsewhere);

/* Reading entries takes three passes over all the files, so that they can name each other in any order.
 * `sections` is an object such as {"textures": {...}, "things": {...}}. */
void entries_declare(Resolver *resolver, const Json *sections);
void entries_read(Resolver *resolver, const Json *sections);
void entries_finish(Resolver *resolver, const Json *sections);

#endif
