/* File paths as text; nothing here touches the disk. A returned char * is the caller's to free(). */
#ifndef GLOAMGATE_BASE_PATH_H
#define GLOAMGATE_BASE_PATH_H

#include <stdbool.h>

/* From the root, or from a drive letter. */
bool path_is_absolute(const char *path);

/* Whether it ends as a PNG, JPEG or BMP does. */
bool path_is_image(const char *path);

/* Whether it ends as a level or a campaign does. */
bool path_is_level(const char *path);

/* Whether it ends as a zip does. */
bool path_is_pack(const char *path);

/* Whether they differ only in letter case, or in how the accents of Latin-1 are spelt. */
bool path_alike(const char *a, const char *b);

/* The last part, inside `path`. */
const char *path_name(const char *path);

/* The same, but of a file in a pack it starts at the pack's name. */
const char *path_short_name(const char *path);

/* The last part's ending, with its dot, inside `path`; the path's end if there is none. */
const char *path_ending(const char *path);

/* With "-2", say, before its ending; unchanged for 1. */
char *path_numbered(const char *path, int number);

/* Without "." and doubled slashes, and with ".." only at its start. Links can make that another file. */
char *path_normal(const char *path);

/* All but the last part; "." if there is no more. */
char *path_folder(const char *path);

/* `name` inside `folder`; an absolute name stays as it is. */
char *path_join(const char *folder, const char *name);

/* `name` inside the folder that holds `file`. */
char *path_beside(const char *file, const char *name);

/* The way from a folder to a path. Both are absolute and free of "." and "..". */
char *path_relative(const char *folder, const char *path);

/* A path from a JSON file, with forward slashes. It undoes what JSON made of single backslashes, so that
 * "art\tiles\new.png" means what its writer meant. */
char *path_from_json(const char *text);

#endif
