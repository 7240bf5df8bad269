/* An open JSON file, told apart by its shape, and the way from any level in it to a Map. */
#ifndef GLOAMGATE_FORMATS_DOCUMENT_H
#define GLOAMGATE_FORMATS_DOCUMENT_H

#include "format1/reader.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/convert.h"

/* Whether it names other files, rather than holding levels itself. */
bool document_is_campaign(const JsonFile *file);

/* Of a file that holds its levels. NULL, with an error, if it holds none or too many. */
const Json *document_first_level(const JsonFile *file);
const Json *document_next_level(const JsonFile *file, const Json *level);

/* `number` counts from 1; 0 asks for the only one. NULL, with an error, if there is no such level. */
const Json *document_level(const JsonFile *file, int number);

/* An empty map that map_free accepts. */
void map_begin(Map *map, const char *path, const Catalogue *builtin);

/* Reads a level of any format into a map from map_begin. If `tidy` is not NULL and there were no errors, it
 * gets the level as format 1 in standard spelling, for the caller to json_free before the file is closed. A
 * level that was in format 1 is respelt where it stands. */
typedef struct Tidying {
    Relocation relocation;
    Json *level;
} Tidying;
void document_read_level(const JsonFile *file, const Json *level, Map *map, const Files *files,
                         Tidying *tidy);

/* tidy.c. It changes the values that `spellings` point at. */
void tidy_level(Json *level, const Spellings *spellings, const Catalogue *catalogue, Relocation relocation);

/* A tidy copy of a campaign, for the caller to json_free. */
Json *tidy_campaign(const JsonFile *file, Relocation relocation);

/* campaign_list.c: reads the list of a file for which document_is_campaign holds. */
void campaign_read(Campaign *campaign, const JsonFile *file, const Files *files);

/* Reports the pictures that a level is the first to show, and that its catalogue lacks. */
void campaign_check_pictures(const Campaign *campaign, int index, const Catalogue *catalogue,
                             Diagnostics *diagnostics);

#endif
