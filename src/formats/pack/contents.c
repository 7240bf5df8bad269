#include "contents.h"

#include "document.h"
#include "fence.h"

#include "gloamgate/base/fields.h"
#include "gloamgate/base/path.h"

#include <string.h>

static const char *keep_path(PackContents *contents, char *path)
{
    const char *kept = arena_text(&contents->arena, path);
    free(path);
    return kept;
}

typedef struct Manifest {
    int format;
    const Json *maps;
    const char *picture;
} Manifest;

static const Field manifest_fields[] = {
    FIELD(Manifest, format, FIELD_INT, .low = 1, .high = PACK_FORMAT),
    FIELD(Manifest, maps, FIELD_JSON, .required = true),
    FIELD(Manifest, picture, FIELD_TEXT),
};
static const FieldTable manifest_table = FIELD_TABLE(manifest_fields);

/* NULL, with an error, if it is absolute. One that climbs out of the pack is refused when it is read. */
static const char *locate(PackContents *contents, const JsonFile *file, const Json *value)
{
    if (!json_text(value) || path_is_absolute(value->valuestring)) {
        json_error(file, value, "this must be the path of a file in the pack");
        return NULL;
    }
    return keep_path(contents, path_beside(file->path, value->valuestring));
}

static void read_manifest(PackContents *contents, const JsonFile *file)
{
    Manifest manifest = {0};
    double format = PACK_FORMAT;
    const Json *version = json_get(file->root, "format");
    if (json_number(version, &format) && format > PACK_FORMAT) {
        json_error(file, version,
                   "this pack is in format %g, which needs a newer Gloamgate; this one reads format %d",
                   format, PACK_FORMAT);
        return;
    }
    if (!fields_read(&(FieldReader){.file = file, .arena = &contents->arena}, &manifest_table, file->root,
                     &manifest)) {
        return;
    }
    const int count = cJSON_IsArray(manifest.maps) ? json_count(manifest.maps) : 0;
    if (count == 0 || count > CAMPAIGN_LEVEL_LIMIT) {
        json_error(file, manifest.maps, "a pack needs a list of at least one map, and the limit is %d",
                   CAMPAIGN_LEVEL_LIMIT);
        return;
    }
    JSON_EACH(map, manifest.maps) {
        ARRAY_PUSH(&contents->maps, locate(contents, file, map));
    }
    contents->picture = manifest.picture ? locate(contents, file, json_get(file->root, "picture")) : NULL;
}

static int depth_of(const char *name)
{
    int depth = 0;
    for (; *name; name++) {
        depth += *name == '/';
    }
    return depth;
}

/* As a person would sort them: "Level9" comes before "level10". */
static int compare_naturally(const char *a, const char *b)
{
    static const char digits[] = "0123456789";
    while (*a && *b) {
        const size_t a_zeros = strspn(a, "0"), b_zeros = strspn(b, "0");
        const size_t a_size = strspn(a + a_zeros, digits), b_size = strspn(b + b_zeros, digits);
        int order = 0;
        if (a_zeros + a_size > 0 && b_zeros + b_size > 0) {
            order = a_size != b_size ? (int)a_size - (int)b_size : strncmp(a + a_zeros, b + b_zeros, a_size);
            a += a_zeros + a_size;
            b += b_zeros + b_size;
        } else {
            order = (int)text_lower(utf8_next(&a)) - (int)text_lower(utf8_next(&b));
        }
        if (order != 0) {
            return order;
        }
    }
    return (*a != 0) - (*b != 0);
}

static int compare_names(const void *left, const void *right)
{
    const char *a = *(const char *const *)left, *b = *(const char *const *)right;
    const int order = depth_of(a) != depth_of(b) ? depth_of(a) - depth_of(b) : compare_naturally(a, b);
    return order != 0 ? order : strcmp(a, b);
}

/* The one nearest the top, or NULL. */
static const char *find_named(PackContents *contents, const char *pack, const FolderList *list,
                              const char *const *wanted)
{
    ARRAY_EACH(const char *, name, &list->names) {
        if (text_is_among(path_name(*name), wanted)) {
            return keep_path(contents, path_join(pack, *name));
        }
    }
    return NULL;
}

typedef enum DocumentShape {
    DOCUMENT_UNKNOWN,
    DOCUMENT_LEVELS, /* or too broken to tell, which reading it will explain */
    DOCUMENT_CAMPAIGN,
    DOCUMENT_ACCESSORY /* a tileset, a template or a schema */
} DocumentShape;

static DocumentShape shape_of(const JsonFile *file)
{
    const Json *first = cJSON_IsArray(file->root) ? file->root->child : file->root;
    if (file->tmx) {
        return strstr(file->source.data, "<map") ? DOCUMENT_LEVELS : DOCUMENT_ACCESSORY;
    }
    if (document_is_campaign(file) && (!json_text(first) || path_is_level(first->valuestring))) {
        return DOCUMENT_CAMPAIGN;
    }
    if (json_get(first, "grid") && !json_get(first, "tilewidth")) {
        return DOCUMENT_LEVELS;
    }
    if (json_get(first, "layers") || (json_get(first, "tiles") && json_get(first, "width"))) {
        return DOCUMENT_LEVELS;
    }
    if (json_get(first, "tilewidth") || json_get(first, "object") || json_get(first, "$defs") ||
        json_get(first, "definitions")) {
        return DOCUMENT_ACCESSORY;
    }
    return file->diagnostics->errors > 0 ? DOCUMENT_LEVELS : DOCUMENT_UNKNOWN;
}

typedef struct MapSearch {
    const char *campaign;
    ARRAY(const char *) strangers; /* with the ending of a map, but the shape of nothing that we know */
    size_t bytes_read;
} MapSearch;

static bool look_at(MapSearch *search, PackContents *contents, const char *path, const Files *files,
                    Diagnostics *diagnostics)
{
    Bytes bytes = {0};
    if (!files->read(files->context, path, JSON_SIZE_LIMIT, &bytes, diagnostics)) {
        return false;
    }
    search->bytes_read += bytes.size;
    Diagnostics unheard = {0};
    JsonFile file;
    json_parse(&file, path, bytes.data, bytes.size, &unheard);
    const DocumentShape shape = shape_of(&file);
    if (shape == DOCUMENT_CAMPAIGN && !search->campaign) {
        search->campaign = path;
    } else if (shape == DOCUMENT_LEVELS) {
        ARRAY_PUSH(&contents->maps, path);
    } else if (shape == DOCUMENT_UNKNOWN) {
        ARRAY_PUSH(&search->strangers, path);
    }
    json_close(&file);
    diagnostics_free(&unheard);
    free(bytes.data);
    return true;
}

static void search_for_maps(PackContents *contents, const char *pack, const FolderList *list,
                            const Files *files, Diagnostics *diagnostics)
{
    const FileLocation whole = {.file = pack};
    MapSearch search = {0};
    const char *likely = find_named(contents, pack, list, (const char *const[]){"campaign.json", NULL});
    bool read = !likely || look_at(&search, contents, likely, files, diagnostics);
    contents->maps.count = search.strangers.count = 0;
    for (int i = 0, tried = 0; i < list->names.count && read && !search.campaign; i++) {
        const char *name = list->names.items[i];
        if (!path_is_level(name) || (i > 0 && strcmp(name, list->names.items[i - 1]) == 0)) {
            continue;
        }
        read = look_at(&search, contents, keep_path(contents, path_join(pack, name)), files, diagnostics);
        if (read && (++tried > CAMPAIGN_LEVEL_LIMIT || search.bytes_read > PACK_LOOSE_MAP_BYTES)) {
            diagnostics_error(
                diagnostics, whole,
                "there is too much to search for maps; the limit is %d files and %d MiB, unless "
                "a campaign.json lists them",
                CAMPAIGN_LEVEL_LIMIT, PACK_LOOSE_MAP_BYTES >> 20);
            read = false;
        }
    }
    if (search.campaign) {
        contents->maps.count = 0;
        ARRAY_PUSH(&contents->maps, search.campaign);
    } else if (read) {
        ARRAY_EACH(const char *, path, &search.strangers) {
            diagnostics_warning(diagnostics, (FileLocation){.file = *path},
                                "this is neither a level nor a campaign, and is left out");
        }
    }
    if (read && contents->maps.count == 0) {
        diagnostics_error(diagnostics, whole,
                          "there is no map in this pack; it needs a level or a campaign in a .json, .tmj or "
                          ".tmx file");
    }
    ARRAY_FREE(&search.strangers);
}

bool pack_contents_read(PackContents *contents, const char *path, const Files *files,
                        Diagnostics *diagnostics)
{
    static const char *const pictures[] = {PACK_PICTURE, "picture.jpg", "screenshot.png", "screenshot.jpg",
                                           NULL};
    *contents = (PackContents){0};
    if (!path[0] || pack_path_length(files, path) < strlen(path)) {
        ARRAY_PUSH(&contents->maps, arena_text(&contents->arena, path));
        return true;
    }
    const int errors = diagnostics->errors;
    FolderList list = {0};
    const bool listed = files->list_pack(files->context, path, &list, diagnostics);
    if (list.names.count > 1) {
        qsort((void *)list.names.items, (size_t)list.names.count, sizeof(const char *), compare_names);
    }
    const char *manifest = find_named(contents, path, &list, (const char *const[]){PACK_MANIFEST, NULL});
    if (manifest) {
        JsonFile file;
        if (json_open(&file, manifest, files, diagnostics)) {
            read_manifest(contents, &file);
        }
        json_close(&file);
    } else if (listed) {
        search_for_maps(contents, path, &list, files, diagnostics);
        contents->picture = find_named(contents, path, &list, pictures);
    }
    ARRAY_FREE(&list.names);
    arena_free(&list.arena);
    return diagnostics->errors == errors;
}

void pack_contents_free(PackContents *contents)
{
    ARRAY_FREE(&contents->maps);
    arena_free(&contents->arena);
}
