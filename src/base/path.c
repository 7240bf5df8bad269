#include "gloamgate/base/path.h"

#include "gloamgate/base/text.h"

#include <stdlib.h>
#include <string.h>

static bool is_separator(char character)
{
#ifdef _WIN32
    return character == '/' || character == '\\';
#else
    return character == '/';
#endif
}

bool path_is_absolute(const char *path)
{
    const uint32_t first = text_lower((unsigned char)path[0]);
    return is_separator(path[0]) || (first >= 'a' && first <= 'z' && path[1] == ':' && is_separator(path[2]));
}

const char *path_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && !is_separator(name[-1])) {
        name--;
    }
    return name;
}

const char *path_short_name(const char *path)
{
    const char *name = strstr(path, ".zip/");
    while (name && name > path && !is_separator(name[-1])) {
        name--;
    }
    return name ? name : path_name(path);
}

const char *path_ending(const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? dot : name + strlen(name);
}

char *path_numbered(const char *path, int number)
{
    const char *ending = path_ending(path);
    Text numbered = {0};
    text_add_bytes(&numbered, path, (size_t)(ending - path));
    if (number > 1) {
        text_format(&numbered, "-%d", number);
    }
    text_add(&numbered, ending);
    return numbered.data;
}

char *path_normal(const char *path)
{
    Text normal = {0};
    text_add(&normal, is_separator(*path) ? "/" : "");
    const size_t root = normal.size;
    for (size_t size = 0; *path; path += size + (path[size] != 0)) {
        for (size = 0; path[size] && !is_separator(path[size]);) {
            size++;
        }
        const char *last = path_name(normal.data);
        const size_t last_start = (size_t)(last - normal.data);
        if (size == 2 && strncmp(path, "..", 2) == 0 && (*last ? strcmp(last, "..") != 0 : root > 0)) {
            text_cut(&normal, last_start > root ? last_start - 1 : root);
        } else if (size > 1 || (size == 1 && *path != '.')) {
            text_add(&normal, *last ? "/" : "");
            text_add_bytes(&normal, path, size);
        }
    }
    return normal.data;
}

char *path_folder(const char *path)
{
    const size_t size = (size_t)(path_name(path) - path);
    Text folder = {0};
    text_add_bytes(&folder, size > 0 ? path : ".", size > 1 ? size - 1 : 1);
    return folder.data;
}

char *path_join(const char *folder, const char *name)
{
    Text path = {0};
    if (!path_is_absolute(name) && folder[0] && strcmp(folder, ".") != 0) {
        text_add(&path, folder);
        text_add(&path, *path_name(folder) ? "/" : "");
    }
    text_add(&path, name);
    return path.data;
}

char *path_beside(const char *file, const char *name)
{
    char *folder = path_folder(file);
    char *path = path_join(folder, name);
    free(folder);
    return path;
}

char *path_relative(const char *folder, const char *path)
{
    char *from = path_join(folder, "");
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == path[i]; i++) {
        shared = is_separator(from[i]) ? i + 1 : shared;
    }
    Text way = {0};
    /* Paths on different drives share nothing, and have no way between them. */
    for (const char *rest = from + shared; *rest && shared > 0; rest++) {
        text_add(&way, is_separator(*rest) ? "../" : "");
    }
    text_add(&way, path + shared);
    free(from);
    return way.data;
}

char *path_from_json(const char *text)
{
    static const char controls[] = "\b\f\n\r\t";
    static const char letters[] = "bfnrt";
    Text path = {0};
    text_add(&path, "");
    for (; *text; text++) {
        const char *control = strchr(controls, *text);
        if (control) {
            text_add_bytes(&path, (const char[]){'/', letters[control - controls]}, 2);
        } else {
            text_add_bytes(&path, *text == '\\' ? "/" : text, 1);
        }
    }
    return path.data;
}

/* The next character in lower case, with an accent that macOS has split off put back on it. */
static uint32_t next_letter(const char **cursor)
{
    /* For U+00E0 to U+00FF: the bare letter, and the accent as its distance from U+0300. */
    static const char letters[] = "aaaaaa ceeeeiiii nooooo  uuuuy y";
    static const unsigned char accents[] = {0, 1, 2, 3, 8, 10, 0, 39, 0, 1, 2, 8, 0, 1, 2, 8,
                                            0, 3, 0, 1, 2, 3,  8, 0,  0, 0, 1, 2, 8, 1, 0, 8};
    const uint32_t letter = text_lower(utf8_next(cursor));
    const char *after = *cursor;
    const uint32_t accent = utf8_next(&after) - 0x300;
    for (uint32_t i = 0; accent <= UINT8_MAX && i < sizeof accents; i++) {
        if (letter != ' ' && letter == (uint32_t)letters[i] && accent == accents[i]) {
            *cursor = after;
            return 0xE0 + i;
        }
    }
    return letter;
}

bool path_alike(const char *a, const char *b)
{
    while (*a && *b) {
        if (next_letter(&a) != next_letter(&b)) {
            return false;
        }
    }
    return *a == *b;
}

bool path_is_level(const char *path)
{
    return text_ends_with(path, ".json") || text_ends_with(path, ".tmj") || text_ends_with(path, ".tmx");
}

bool path_is_pack(const char *path)
{
    return text_ends_with(path, ".zip");
}

bool path_is_image(const char *path)
{
    return text_ends_with(path, ".png") || text_ends_with(path, ".jpg") || text_ends_with(path, ".jpeg") ||
           text_ends_with(path, ".bmp");
}
