/* Gets a file that cannot be read out of the way of a new one, without losing it. */
#ifndef GLOAMGATE_GAME_PERSISTENCE_BACKUP_H
#define GLOAMGATE_GAME_PERSISTENCE_BACKUP_H

#include "gloamgate/base/diagnostics.h"

/* Renames it to the first free one of PATH.kept-1, PATH.kept-2 and so on, and adds a warning that says so. */
bool backup_unreadable(const char *path, Diagnostics *diagnostics);

#endif
