#include "recovery.h"

#include "gloamgate/base/hash.h"
#include "gloamgate/base/json.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <inttypes.h>
#include <string.h>

#define SIGNATURE "// Gloamgate recovery 1 "

enum { HEAD_SIZE = sizeof SIGNATURE + 16, NAME_SIZE = 64 };

char *recovery_path(const char *user_folder, const char *level_path, int number)
{
    char *real = file_real_path(level_path);
    const char *known_as = real ? real : level_path;
    char name[NAME_SIZE];
    text_copy(name, sizeof name, path_name(known_as));
    Text path = {0};
    text_format(&path, "%s/recovery/%016" PRIx64 "-%d-%s", user_folder,
                hash_bytes(HASH_START, known_as, strlen(known_as)), number, name);
    free(real);
    return path.data;
}

bool recovery_write(const char *path, Bytes work, uint64_t saved_hash, Diagnostics *diagnostics)
{
    Text copy = {0};
    text_format(&copy, SIGNATURE "%016" PRIx64 "\n", saved_hash);
    text_add_bytes(&copy, work.data, work.size);
    char *folder = path_folder(path);
    const bool written =
        folder_make(folder, diagnostics) && file_replace(path, copy.data, copy.size, diagnostics);
    free(folder);
    text_free(&copy);
    return written;
}

bool recovery_read(const char *path, Bytes *work, uint64_t *saved_hash)
{
    Diagnostics unheard = {0};
    Bytes copy = {0};
    const bool found = file_exists(path) && file_read(path, JSON_SIZE_LIMIT + HEAD_SIZE, &copy, &unheard) &&
                       copy.size >= HEAD_SIZE && strncmp(copy.data, SIGNATURE, strlen(SIGNATURE)) == 0;
    if (found) {
        *saved_hash = strtoull(copy.data + strlen(SIGNATURE), NULL, 16);
        *work =
            (Bytes){memory_copy(copy.data + HEAD_SIZE, copy.size - HEAD_SIZE + 1, 1), copy.size - HEAD_SIZE};
    }
    free(copy.data);
    diagnostics_free(&unheard);
    return found;
}
