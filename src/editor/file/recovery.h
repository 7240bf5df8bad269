/* The copy of unsaved work that is kept in the user's folder. It is the level's bytes under one line of
 * comment, so it can be rescued by hand too. */
#ifndef GLOAMGATE_EDITOR_FILE_RECOVERY_H
#define GLOAMGATE_EDITOR_FILE_RECOVERY_H

#include "gloamgate/base/files.h"

#include <stdint.h>

/* Where the copy of this level goes. The caller frees it. */
char *recovery_path(const char *user_folder, const char *level_path, int number);

/* `saved_hash` is of the bytes that the work started from. */
bool recovery_write(const char *path, Bytes work, uint64_t saved_hash, Diagnostics *diagnostics);

/* False if there is no copy. The caller frees the data. */
bool recovery_read(const char *path, Bytes *work, uint64_t *saved_hash);

#endif
