/* What a level needs is whatever its reader asks for, so the files are gathered by listening to it. */
#include "gloamgate/formats/pack.h"

#include "contents.h"
#include "fence.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/relink.h"

#include <string.h>

/* For what lay outside the folder of the map. */
#define STRAYS_FOLDER "files"

typedef struct GatheredFile {
    const char *path;   /* as it was first asked for */
    const char *normal; /* by path_normal */
    const char *name;   /* in the pack */
    Bytes bytes;
    bool is_text;
} GatheredFile;

typedef struct PackGathering {
    const Files *files;
    ARRAY(GatheredFile) found;
    NameIndex numbers; /* from 1, by every path that led to each */
    NameIndex names;   /* that are taken; letter case is ignored, for those who unzip on Windows */
    size_t size;
    Arena arena;
} PackGathering;

static const char *keep(PackGathering *gathering, char *text)
{
    const char *kept = arena_text(&gathering->arena, text);
    free(text);
    return kept;
}

static GatheredFile *find(const PackGathering *gathering, const char *path)
{
    const int number = name_index_find(&gathering->numbers, path);
    return number ? &gathering->found.items[number - 1] : NULL;
}

static bool gather_file(PackGathering *gathering, const char *path, size_t limit, bool is_text,
                        Diagnostics *diagnostics)
{
    const Files *files = gathering->files;
    Bytes bytes = {0};
    if (find(gathering, path)) {
        return true;
    }
    const size_t room = PACK_SIZE_LIMIT - gathering->size;
    if (!files->read(files->context, path, limit < room ? limit : room, &bytes, diagnostics)) {
        return false;
    }
    const char *kept = arena_text(&gathering->arena, path);
    const char *normal = keep(gathering, path_normal(path));
    const GatheredFile *twin = find(gathering, normal);
    /* Through a link, two paths that read alike can lead to different files. */
    if (twin && twin->bytes.size == bytes.size && memcmp(twin->bytes.data, bytes.data, bytes.size) == 0) {
        name_index_set(&gathering->numbers, kept, (int)(twin - gathering->found.items) + 1);
        free(bytes.data);
        return true;
    }
    const bool first_of_its_name = !twin;
    gathering->size += bytes.size;
    ARRAY_PUSH(&gathering->found, (GatheredFile){kept, normal, NULL, bytes, is_text});
    name_index_set(&gathering->numbers, kept, gathering->found.count);
    if (first_of_its_name) {
        name_index_set(&gathering->numbers, normal, gathering->found.count);
    }
    return true;
}

static bool gathering_read(void *context, const char *path, size_t limit, Bytes *bytes,
                           Diagnostics *diagnostics)
{
    PackGathering *gathering = context;
    const Files *files = gathering->files;
    return gather_file(gathering, path, limit, true, diagnostics) &&
           files->read(files->context, path, limit, bytes, diagnostics);
}

/* A campaign peeks at its levels. All else that is peeked at is an image or a sound. */
static bool gathering_peek(void *context, const char *path, size_t limit, Bytes *bytes,
                           Diagnostics *diagnostics)
{
    PackGathering *gathering = context;
    const Files *files = gathering->files;
    return gather_file(gathering, path, PACK_SIZE_LIMIT, path_is_level(path), diagnostics) &&
           files->peek(files->context, path, limit, bytes, diagnostics);
}

static size_t gathering_pack_length(void *context, const char *path)
{
    return pack_path_length(((const PackGathering *)context)->files, path);
}

/* `wanted`, or as near to it as is free and can be written in any file. */
static const char *take_name(PackGathering *gathering, const char *wanted)
{
    Text safe = {0};
    for (uint32_t code; (code = utf8_next(&wanted)) != 0;) {
        text_add_code(&safe, code < ' ' || code == '\\' || code == UTF8_REPLACEMENT ? '_' : code);
    }
    const char *name = NULL;
    for (int number = 1; !name || name_index_find(&gathering->names, name); number++) {
        name = keep(gathering, path_numbered(safe.data, number));
    }
    name_index_set(&gathering->names, name, 1);
    text_free(&safe);
    return name;
}

/* What lies under `root` keeps its place, so that the paths to it can stay as they are. */
static void name_files(PackGathering *gathering, const char *root)
{
    ARRAY_EACH(GatheredFile, file, &gathering->found) {
        if (strncmp(file->normal, root, strlen(root)) == 0) {
            file->name = take_name(gathering, file->normal + strlen(root));
        }
    }
    ARRAY_EACH(GatheredFile, file, &gathering->found) {
        if (!file->name) {
            file->name =
                take_name(gathering, keep(gathering, path_join(STRAYS_FOLDER, path_name(file->normal))));
        }
    }
}

/* The folder that holds all the maps, with its last slash. */
static const char *root_of(PackGathering *gathering, const PackContents *contents)
{
    char *root = path_normal(contents->maps.items[0]);
    ARRAY_EACH(const char *, map, &contents->maps) {
        const char *normal = find(gathering, *map)->normal;
        size_t shared = 0;
        for (size_t i = 0; root[i] && root[i] == normal[i]; i++) {
            shared = root[i] == '/' ? i + 1 : shared;
        }
        root[shared] = '\0';
    }
    return keep(gathering, root);
}

typedef struct Relinking {
    PackGathering *gathering;
    const GatheredFile *file;
} Relinking;

static char *path_in_pack(void *context, const char *written)
{
    PackGathering *gathering = ((const Relinking *)context)->gathering;
    const GatheredFile *file = ((const Relinking *)context)->file;
    /* The address of the maker's own copy of the schema would tell a stranger their folders. */
    if (strncmp(written, "file:", strlen("file:")) == 0 && text_ends_with(written, "/map.schema.json")) {
        return memory_copy(path_name(written), strlen(path_name(written)) + 1, 1);
    }
    const char *path = keep(gathering, path_beside(file->path, written));
    const GatheredFile *target = find(gathering, path);
    target = target ? target : find(gathering, keep(gathering, path_normal(path)));
    if (!target) {
        return NULL;
    }
    const char *reached = keep(gathering, path_normal(keep(gathering, path_beside(file->name, written))));
    if (strcmp(reached, target->name) == 0) {
        return NULL;
    }
    return path_relative(keep(gathering, path_folder(keep(gathering, path_join("/", file->name)))),
                         keep(gathering, path_join("/", target->name)));
}

static void add_file(NamedFiles *packed, const char *name, Bytes bytes)
{
    ARRAY_PUSH(packed, (NamedBytes){memory_copy(name, strlen(name) + 1, 1), bytes});
}

static Bytes manifest_of(const PackGathering *gathering, const PackContents *contents, const char *picture)
{
    Json *manifest = json_add_object(NULL, NULL);
    json_add_number(manifest, "format", PACK_FORMAT);
    Json *maps = json_add_list(manifest, "maps");
    ARRAY_EACH(const char *, map, &contents->maps) {
        json_add_text(maps, NULL, find(gathering, *map)->name);
    }
    if (picture) {
        json_add_text(manifest, "picture", picture);
    }
    Text text = {0};
    json_print(&text, manifest, NULL);
    json_free(manifest);
    return (Bytes){text.data, text.size};
}

static int compare_files(const void *left, const void *right)
{
    return strcmp(((const NamedBytes *)left)->name, ((const NamedBytes *)right)->name);
}

static void lay_out(NamedFiles *packed, PackGathering *gathering, const PackContents *contents, Bytes picture)
{
    const char *manifest = take_name(gathering, PACK_MANIFEST);
    name_files(gathering, root_of(gathering, contents));
    ARRAY_EACH(GatheredFile, file, &gathering->found) {
        if (file->is_text) {
            relink_text(&file->bytes, path_in_pack, &(Relinking){gathering, file});
        }
        add_file(packed, file->name, file->bytes);
        file->bytes = (Bytes){0};
    }
    const char *picture_name = picture.size > 0 ? take_name(gathering, PACK_PICTURE) : NULL;
    if (picture_name) {
        add_file(packed, picture_name, (Bytes){memory_copy(picture.data, picture.size + 1, 1), picture.size});
    }
    add_file(packed, manifest, manifest_of(gathering, contents, picture_name));
    qsort(packed->items, (size_t)packed->count, sizeof(NamedBytes), compare_files);
}

static void ignore_level(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)context;
    (void)map;
    (void)diagnostics;
}

static bool read_levels(const char *path, const Catalogue *builtin, const Files *files,
                        Diagnostics *diagnostics)
{
    Diagnostics all = {0};
    const bool read = campaign_visit(path, builtin, files, ignore_level, NULL, &all);
    ARRAY_EACH(const Diagnostic, found, &all.list) {
        if (found->severity == SEVERITY_ERROR) {
            diagnostics_error(diagnostics, found->place, "%s", found->message);
        }
    }
    diagnostics_free(&all);
    return read;
}

/* Reads the files as the pack will hold them. */
static bool packed_read(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    const NamedFiles *packed = context;
    char *name = path_normal(path);
    const NamedBytes *file = bsearch(&(NamedBytes){.name = name}, packed->items, (size_t)packed->count,
                                     sizeof(NamedBytes), compare_files);
    free(name);
    if (!file) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "no such file in the pack");
        return false;
    }
    const size_t size = file->bytes.size < limit ? file->bytes.size : limit;
    *bytes = (Bytes){memory_make(size + 1, 1), size};
    memcpy(bytes->data, file->bytes.data, size);
    return true;
}

static bool try_pack(NamedFiles *packed, const char *map, const Catalogue *builtin, FileLocation source,
                     Diagnostics *diagnostics)
{
    const Files files = {.context = packed, .read = packed_read, .peek = packed_read};
    Diagnostics trouble = {0};
    const bool read = read_levels(map, builtin, &files, &trouble);
    if (trouble.list.count > 0) {
        diagnostics_error(
            diagnostics, source,
            "this would not play as a pack (%s); put its files in the map's folder, and try again",
            trouble.list.items[0].message);
    }
    diagnostics_free(&trouble);
    return read;
}

static bool fits(const NamedFiles *packed, FileLocation source, Diagnostics *diagnostics)
{
    size_t size = 0;
    ARRAY_EACH(const NamedBytes, file, packed) {
        size += file->bytes.size;
    }
    const bool fit = packed->count <= PACK_FILE_LIMIT && size <= PACK_SIZE_LIMIT;
    if (!fit) {
        diagnostics_error(diagnostics, source,
                          "this is too much for a pack; the limit is %d files and %d MiB", PACK_FILE_LIMIT,
                          PACK_SIZE_LIMIT >> 20);
    }
    return fit;
}

bool pack_gather(NamedFiles *packed, const char *path, Bytes picture, const Catalogue *builtin,
                 const Files *files, Diagnostics *diagnostics)
{
    *packed = (NamedFiles){0};
    const FileLocation source = {.file = path};
    PackGathering gathering = {.files = files, .numbers = {.exact = true}};
    const Files listener = {.context = &gathering,
                            .read = gathering_read,
                            .peek = gathering_peek,
                            .pack_length = gathering_pack_length};
    PackContents contents;
    bool gathered = pack_contents_read(&contents, path, files, diagnostics);
    ARRAY_EACH(const char *, map, &contents.maps) {
        gathered = gathered && read_levels(*map, builtin, &listener, diagnostics);
    }
    if (gathered) {
        lay_out(packed, &gathering, &contents, picture);
        gathered = fits(packed, source, diagnostics);
    }
    ARRAY_EACH(const char *, map, &contents.maps) {
        gathered = gathered && try_pack(packed, find(&gathering, *map)->name, builtin, source, diagnostics);
    }
    pack_contents_free(&contents);
    ARRAY_EACH(GatheredFile, file, &gathering.found) {
        free(file->bytes.data);
    }
    ARRAY_FREE(&gathering.found);
    name_index_free(&gathering.numbers);
    name_index_free(&gathering.names);
    arena_free(&gathering.arena);
    return gathered;
}

void pack_files_free(NamedFiles *packed)
{
    ARRAY_EACH(NamedBytes, file, packed) {
        free((char *)file->name);
        free(file->bytes.data);
    }
    ARRAY_FREE(packed);
}
