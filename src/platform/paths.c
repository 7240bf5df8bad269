#include "gloamgate/platform/paths.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <SDL.h>
#include <stdbool.h>
#include <string.h>

#define LANDMARK "/assets/catalogue/index.json"

#if defined(_WIN32) || defined(__APPLE__)
#define FOLLOWS_XDG false
#else
#define FOLLOWS_XDG true
#endif

static bool is_separator(char c)
{
    return c == '/' || c == '\\';
}

static size_t without_separators(const char *path, size_t length)
{
    while (length > 0 && is_separator(path[length - 1])) {
        length--;
    }
    return length;
}

static size_t parent_length(const char *path, size_t length)
{
    while (length > 0 && !is_separator(path[length - 1])) {
        length--;
    }
    return without_separators(path, length);
}

/* The first `length` bytes of `start` and then `rest`, if the game's files are there. */
static char *game_folder_at(const char *start, size_t length, const char *rest)
{
    const size_t size = length + strlen(rest) + sizeof LANDMARK;
    char *folder = memory_make(size, 1);
    snprintf(folder, size, "%.*s%s" LANDMARK, (int)length, start, rest);
    SDL_RWops *file = SDL_RWFromFile(folder, "rb");
    if (!file) {
        free(folder);
        return NULL;
    }
    SDL_RWclose(file);
    folder[size - sizeof LANDMARK] = '\0';
    return folder;
}

char *paths_game_folder_from(const char *program_folder, Diagnostics *diagnostics)
{
    const size_t own = without_separators(program_folder, strlen(program_folder));
    const size_t parent = parent_length(program_folder, own);
    char *folder = game_folder_at(program_folder, own, "");
    folder = folder ? folder : game_folder_at(program_folder, parent, "/share/gloamgate");
    folder = folder ? folder : game_folder_at(program_folder, parent, "/Resources");
    for (size_t above = parent; !folder && above > 0; above = parent_length(program_folder, above)) {
        folder = game_folder_at(program_folder, above, "");
    }
    if (!folder) {
        diagnostics_error(diagnostics, (FileLocation){.file = program_folder},
                          "the game's assets folder is not beside the program, above it, or in "
                          "../share/gloamgate; unpack or install the whole game again");
    }
    return folder;
}

char *paths_game_folder(Diagnostics *diagnostics)
{
    char *program_folder = SDL_GetBasePath();
    if (!program_folder) {
        diagnostics_error(diagnostics, (FileLocation){0}, "cannot tell where the program is: %s",
                          SDL_GetError());
        return NULL;
    }
    char *folder = paths_game_folder_from(program_folder, diagnostics);
    SDL_free(program_folder);
    return folder;
}

static char *folder_in_home(Diagnostics *diagnostics)
{
    const char *home = SDL_getenv("HOME");
    if (!home || !home[0]) {
        diagnostics_error(diagnostics, (FileLocation){0},
                          "there is no folder for saves and settings: neither HOME nor XDG_DATA_HOME is set");
        return NULL;
    }
    char *folder = path_join(home, ".local/share/gloamgate");
    if (!folder_make(folder, diagnostics)) {
        free(folder);
        return NULL;
    }
    return folder;
}

char *paths_user_folder(Diagnostics *diagnostics)
{
    /* An empty variable counts as unset, but SDL takes it for a folder and reads before its start. */
    const char *data_home = SDL_getenv("XDG_DATA_HOME");
    const char *first_set = data_home ? data_home : SDL_getenv("HOME");
    if (FOLLOWS_XDG && first_set && !first_set[0]) {
        return folder_in_home(diagnostics);
    }
    char *found = SDL_GetPrefPath(NULL, "gloamgate");
    if (!found) {
        diagnostics_error(diagnostics, (FileLocation){0}, "there is no folder for saves and settings: %s",
                          SDL_GetError());
        return NULL;
    }
    found[without_separators(found, strlen(found))] = '\0';
    char *folder = memory_copy(found, strlen(found) + 1, 1);
    SDL_free(found);
    return folder;
}
