#include "file_native.h"

#ifdef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>
#include <sys/stat.h>
#include <windows.h>

enum { PATH_UNITS = 4096 };

typedef struct WidePath {
    wchar_t units[PATH_UNITS];
} WidePath;

/* A path that does not fit becomes empty, which names nothing. */
static const wchar_t *widen(WidePath *wide, const char *path)
{
    if (MultiByteToWideChar(CP_UTF8, 0, path, -1, wide->units, PATH_UNITS) == 0) {
        wide->units[0] = 0;
    }
    return wide->units;
}

char *native_narrow(const wchar_t *units)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, units, -1, NULL, 0, NULL, NULL);
    char *path = memory_make((size_t)size + 1, 1);
    WideCharToMultiByte(CP_UTF8, 0, units, -1, path, size, NULL, NULL);
    return path;
}

/* The C library turns most of these into ENOENT, EACCES or EINVAL, which hides the cause. */
static int errno_for(DWORD error)
{
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
        return EACCES;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EBUSY;
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
        return EILSEQ;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    case ERROR_INVALID_DRIVE:
    case ERROR_NOT_READY:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_NETNAME_DELETED:
        return ENODEV;
    case ERROR_WRITE_PROTECT:
        return EROFS;
    case ERROR_DISK_FULL:
        return ENOSPC;
    case ERROR_TOO_MANY_OPEN_FILES:
        return EMFILE;
    default:
        return EIO;
    }
}

static bool succeeded(BOOL result)
{
    if (!result) {
        errno = errno_for(GetLastError());
    }
    return result;
}

const char *native_failure(void)
{
    return errno == EBUSY    ? "another program is using it"
           : errno == EILSEQ ? "Windows does not allow this name"
           : errno == ENODEV ? "its drive or network share cannot be reached"
                             : strerror(errno);
}

FileFacts native_facts(const char *path)
{
    WidePath wide;
    WIN32_FILE_ATTRIBUTE_DATA data;
    if (!GetFileAttributesExW(widen(&wide, path), GetFileExInfoStandard, &data)) {
        errno = path[0] && !wide.units[0] ? ENAMETOOLONG : errno_for(GetLastError());
        return (FileFacts){.kind = FILE_KIND_NONE};
    }
    const FileKind kind = data.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_KIND_FOLDER
                          : data.dwFileAttributes & FILE_ATTRIBUTE_DEVICE  ? FILE_KIND_OTHER
                                                                           : FILE_KIND_REGULAR;
    return (FileFacts){kind, (uint64_t)data.nFileSizeHigh << 32 | data.nFileSizeLow,
                       data.ftCreationTime.dwLowDateTime, data.ftLastWriteTime.dwLowDateTime,
                       data.ftLastWriteTime.dwHighDateTime};
}

static FILE *open_stream(const char *path, int flags, const char *mode)
{
    WidePath wide;
    _doserrno = 0;
    const int descriptor = _wopen(widen(&wide, path), flags | _O_BINARY, _S_IREAD | _S_IWRITE);
    if (descriptor < 0 && _doserrno != 0) {
        errno = errno_for(_doserrno);
    }
    return descriptor >= 0 ? _fdopen(descriptor, mode) : NULL;
}

FILE *native_open_to_read(const char *path)
{
    return open_stream(path, _O_RDONLY, "rb");
}

FILE *native_create(const char *path)
{
    return open_stream(path, _O_WRONLY | _O_CREAT | _O_EXCL, "wb");
}

bool native_sync(FILE *stream)
{
    return _commit(_fileno(stream)) == 0;
}

bool native_rename(const char *from, const char *to)
{
    WidePath wide_from;
    WidePath wide_to;
    return succeeded(MoveFileExW(widen(&wide_from, from), widen(&wide_to, to),
                                 MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH));
}

bool native_remove(const char *path)
{
    WidePath wide;
    widen(&wide, path);
    return succeeded(native_facts(path).kind == FILE_KIND_FOLDER ? RemoveDirectoryW(wide.units)
                                                                 : DeleteFileW(wide.units));
}

bool native_make_folder(const char *path)
{
    WidePath wide;
    return succeeded(CreateDirectoryW(widen(&wide, path), NULL));
}

void native_list(const char *path, FolderList *list)
{
    char pattern[PATH_UNITS];
    snprintf(pattern, sizeof pattern, "%s/*", path);
    WidePath wide;
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(widen(&wide, pattern), &entry);
    if (search == INVALID_HANDLE_VALUE) {
        return;
    }
    do {
        char *name = native_narrow(entry.cFileName);
        if (name[0] != '.') {
            ARRAY_PUSH(&list->names, arena_text(&list->arena, name));
        }
        free(name);
    } while (FindNextFileW(search, &entry));
    FindClose(search);
}

/* A new file takes its permissions from its folder, as the old one did. */
void native_copy_permissions(FILE *stream, const char *path)
{
    (void)stream;
    (void)path;
}

/* Making a link takes a privilege that few have here, so none is looked for. */
char *native_link_target(const char *path)
{
    (void)path;
    return NULL;
}

char *native_real_path(const char *path)
{
    WidePath wide;
    WidePath full;
    if (native_facts(path).kind == FILE_KIND_NONE ||
        !_wfullpath(full.units, widen(&wide, path), PATH_UNITS)) {
        return NULL;
    }
    char *real = native_narrow(full.units);
    for (char *slash = real; (slash = strchr(slash, '\\')) != NULL;) {
        *slash = '/';
    }
    return real;
}

#endif
