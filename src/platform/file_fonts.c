#include "gloamgate/platform/file_fonts.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

/* DejaVu Serif is close to our own letters, and DejaVu Sans has rarer letters and more symbols. The last two
 * are for Windows and macOS, which have neither. */
static const char *const font_names[] = {"DejaVuSerif.ttf", "DejaVuSans.ttf", "times.ttf",
                                         "Times New Roman.ttf"};

static const char *const system_folders[] = {
    "/usr/share/fonts/truetype/dejavu",    /* Debian */
    "/usr/share/fonts/dejavu-serif-fonts", /* Fedora */
    "/usr/share/fonts/dejavu-sans-fonts",
    "/usr/share/fonts/TTF",      /* Arch */
    "/usr/share/fonts/truetype", /* openSUSE */
    "/usr/share/fonts/dejavu",   /* Alpine and Gentoo */
    "/usr/local/share/fonts/dejavu",
    "/System/Library/Fonts/Supplemental",
};

/* NULL if it is not there. */
static const char *find_in(const char *folder, const char *name, Arena *arena)
{
    char *path = path_join(folder, name);
    const char *found = file_exists(path) ? arena_text(arena, path) : NULL;
    free(path);
    return found;
}

const char *const *file_find_fonts(const char *game_folder, Arena *arena)
{
    const char **paths = arena_make(arena, COUNT_OF(font_names) + 1, sizeof *paths);
    const char *windows = getenv("WINDIR");
    char *windows_fonts = windows ? path_join(windows, "Fonts") : NULL;
    char *carried = path_join(game_folder, "fonts");
    int count = 0;
    for (int font = 0; font < COUNT_OF(font_names); font++) {
        const char *path = find_in(carried, font_names[font], arena);
        for (int i = 0; !path && i < COUNT_OF(system_folders); i++) {
            path = find_in(system_folders[i], font_names[font], arena);
        }
        if (!path && windows_fonts) {
            path = find_in(windows_fonts, font_names[font], arena);
        }
        paths[count] = path;
        count += path != NULL;
    }
    free(carried);
    free(windows_fonts);
    return paths;
}
