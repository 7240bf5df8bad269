#include "resolver.h"

#include "gloamgate/base/path.h"
#include "gloamgate/base/sound_header.h"
#include "gloamgate/formats/format1.h"

#include <string.h>

enum { ASSET_LIMIT = 1024, PATH_LENGTH_LIMIT = 1024, SHORT_HEADER_BYTES = 64 };

/* Each missing file costs a search of its folder for a like name. */
enum { UNUSABLE_FILE_LIMIT = 50 };

/* In images of the largest size. Decoded, with their mipmaps, they stay well under a gigabyte. */
enum { IMAGE_BUDGET = 3 };

void report_at(const JsonFile *file, const Json *value, Diagnostics *elsewhere)
{
    ARRAY_EACH(const Diagnostic, diagnostic, &elsewhere->list) {
        json_error(file, value, "%s: %s", diagnostic->place.file, diagnostic->message);
    }
    diagnostics_free(elsewhere);
}

bool texture_name_is_path(const char *name)
{
    return name[0] != '#' && strpbrk(name, "./\\") != NULL;
}

static bool holds_images(Section section)
{
    return section == SECTION_TEXTURES || section == SECTION_SPRITES;
}

static bool holds_files(Section section)
{
    return holds_images(section) || section == SECTION_SOUNDS || section == SECTION_MUSIC;
}

static bool has_right_ending(const char *path, bool image)
{
    return image ? path_is_image(path)
                 : text_ends_with(path, ".wav") || text_ends_with(path, ".ogg") ||
                       text_ends_with(path, ".mp3") || text_ends_with(path, ".flac");
}

static bool inspect(const Resolver *resolver, Asset *asset, Diagnostics *diagnostics)
{
    const Files *files = resolver->files;
    Bytes start = {0};
    bool usable = files->peek(files->context, asset->path, SHORT_HEADER_BYTES, &start, diagnostics);
    if (usable && asset->image && start.data[0] == '\xFF') {
        free(start.data);
        start = (Bytes){0};
        usable = files->peek(files->context, asset->path, IMAGE_HEADER_BYTES, &start, diagnostics);
    }
    if (usable && asset->image) {
        usable = image_header_read(asset->path, &start, &asset->header, diagnostics);
    } else if (usable) {
        usable = sound_header_read(asset->path, &start, diagnostics) != SOUND_UNKNOWN;
    }
    free(start.data);
    return usable;
}

/* Each use counts, since each entry that names an image decodes it anew. */
static bool afford(Resolver *resolver, const Asset *asset, const Json *value)
{
    resolver->pixels += (long long)asset->header.width * asset->header.height;
    if (resolver->pixels > (long long)IMAGE_BUDGET * IMAGE_SIZE_LIMIT * IMAGE_SIZE_LIMIT) {
        json_error(resolver->fields.file, value,
                   "the map's images are too large together; the limit is the area of %d images of %dx%d",
                   IMAGE_BUDGET, IMAGE_SIZE_LIMIT, IMAGE_SIZE_LIMIT);
        return false;
    }
    return true;
}

static Asset *add_asset(Resolver *resolver, const Json *value, const char *path, bool image)
{
    const JsonFile *file = resolver->fields.file;
    if (resolver->assets.count >= ASSET_LIMIT) {
        json_error(file, value, "too many files; the limit is %d images and sounds", ASSET_LIMIT);
        return NULL;
    }
    Asset asset = {.path = arena_text(&resolver->catalogue->arena, path), .image = image};
    Diagnostics trouble = {0};
    asset.usable = !resolver->files ||
                   (resolver->unusable_files < UNUSABLE_FILE_LIMIT && inspect(resolver, &asset, &trouble));
    report_at(file, value, &trouble);
    if (!asset.usable && resolver->unusable_files++ == UNUSABLE_FILE_LIMIT) {
        json_error(file, value, "%d files will not do, so this one and the rest were not looked at",
                   UNUSABLE_FILE_LIMIT);
    }
    ARRAY_PUSH(&resolver->assets, asset);
    name_index_set(&resolver->asset_numbers, asset.path, resolver->assets.count);
    return &resolver->assets.items[resolver->assets.count - 1];
}

/* NULL, with an error here or where it was first named, if the file will not do. */
static Asset *find_asset(Resolver *resolver, const Json *value, bool image)
{
    const JsonFile *file = resolver->fields.file;
    char *written = path_from_json(value->valuestring);
    char *path = path_join(resolver->folder, written);
    const int number = name_index_find(&resolver->asset_numbers, path);
    Asset *asset = NULL;
    if (!has_right_ending(path, image)) {
        json_error(file, value, "\"%s\" is not %s", written,
                   image ? "a .png, .jpg or .bmp image" : "a .wav, .ogg, .mp3 or .flac sound");
    } else if (strlen(written) > PATH_LENGTH_LIMIT) {
        json_error(file, value, "the path is too long; the limit is %d bytes", PATH_LENGTH_LIMIT);
    } else if (strncmp(written, "//", 2) == 0) {
        json_error(file, value, "a map cannot name a file on the network; copy it to the map's folder");
    } else {
        asset = number ? &resolver->assets.items[number - 1] : add_asset(resolver, value, path, image);
        if (!number && path_is_absolute(written)) {
            json_warning(file, value, "this path works on one computer only; make it relative to the map");
        }
    }
    free(written);
    free(path);
    return asset && asset->usable ? asset : NULL;
}

static const char *locate(const FieldReader *reader, int section, const Json *value)
{
    Resolver *resolver = reader->context;
    const Asset *asset = find_asset(resolver, value, holds_images((Section)section));
    const bool usable = asset && afford(resolver, asset, value);
    resolver->refused_file |= !usable;
    return usable ? asset->path : NULL;
}

const Asset *resolver_asset(const Resolver *resolver, const char *path)
{
    const int number = path ? name_index_find(&resolver->asset_numbers, path) : 0;
    return number ? &resolver->assets.items[number - 1] : NULL;
}

void resolver_count_copy(Resolver *resolver, const char *path, const Json *value)
{
    /* The game's own images are not looked at, and are taken to be of this size. */
    static const Asset builtin = {.header = {.width = 512, .height = 512}};
    const Asset *asset = resolver_asset(resolver, path);
    if (path && resolver->files) {
        afford(resolver, asset ? asset : &builtin, value);
    }
}

/* An entry with the section's defaults, for a colour or a path that stands in place of a name. */
static int add_entry(Resolver *resolver, Section section, const Json *name)
{
    Catalogue *catalogue = resolver->catalogue;
    const SectionFormat *format = &section_formats[section];
    if (catalogue_count(catalogue, section) > format->limit) {
        json_error(resolver->fields.file, name, "too many %s%s; the limit is %d",
                   catalogue_section_name(section), section == SECTION_TEXTURES ? " and colours" : "",
                   format->limit);
        return 0;
    }
    const int id = catalogue_add(catalogue, section, arena_text(&catalogue->arena, name->valuestring),
                                 format->kind->defaults);
    catalogue_edit(catalogue, section, id)->place = json_place(resolver->fields.file, name);
    return id;
}

static TextureId add_color(Resolver *resolver, const Json *name, Color color)
{
    const TextureId id = add_entry(resolver, SECTION_TEXTURES, name);
    if (id != 0) {
        resolver->catalogue->textures.items[id].color = color;
    }
    return id;
}

static int add_file(Resolver *resolver, Section section, const Json *name, const char *path)
{
    const Catalogue *catalogue = resolver->catalogue;
    const int id = add_entry(resolver, section, name);
    if (id == 0) {
        return 0;
    }
    if (section == SECTION_TEXTURES) {
        catalogue->textures.items[id].image = path;
    } else if (section == SECTION_SPRITES) {
        catalogue->sprites.items[id].image = path;
    } else if (section == SECTION_SOUNDS) {
        catalogue->sounds.items[id].files[0] = path;
        catalogue->sounds.items[id].file_count = 1;
    } else {
        catalogue->music.items[id].file = path;
    }
    return id;
}

static int find_file(Resolver *resolver, Section section, const Json *name)
{
    Asset *asset = find_asset(resolver, name, holds_images(section));
    if (asset && !asset->entries[section] && afford(resolver, asset, name)) {
        asset->entries[section] = add_file(resolver, section, name, asset->path);
    }
    return asset ? asset->entries[section] : 0;
}

static void report_unknown(const Resolver *resolver, Section section, const Json *name)
{
    const JsonFile *file = resolver->fields.file;
    const SectionFormat *format = &section_formats[section];
    Suggestion suggestion = {.word = name->valuestring};
    for (int id = 1;
         id < catalogue_count(resolver->catalogue, section) && !diagnostics_full(file->diagnostics); id++) {
        suggestion_offer(&suggestion, catalogue_name(resolver->catalogue, section, id));
    }
    if (resolver->spares_art && holds_files(section)) {
        json_warning(file, name, "unknown %s \"%s\"; the game goes on without it", format->noun,
                     suggestion.word);
    } else if (section == SECTION_TEXTURES && text_same(suggestion.word, "sky")) {
        json_error(file, name,
                   "\"sky\" is not a texture: only a cell's \"ceiling\" can be the sky; for a view past the "
                   "edge, sink the floor and its ceiling far down");
    } else if (suggestion.best) {
        json_error(file, name, "unknown %s \"%s\"; did you mean \"%s\"?", format->noun, suggestion.word,
                   suggestion.best);
    } else {
        json_error(file, name, "unknown %s \"%s\"; \"gloamgate list %s\" prints the names%s", format->noun,
                   suggestion.word, catalogue_section_name(section),
                   section == SECTION_TEXTURES ? ", and an image's path or a colour #rrggbb will do too"
                   : holds_files(section)      ? ", and a file's path will do too"
                                               : "");
    }
}

static int find(const FieldReader *reader, int section, const Json *name)
{
    Resolver *resolver = reader->context;
    const char *text = name->valuestring;
    if (holds_files((Section)section) && texture_name_is_path(text)) {
        return find_file(resolver, (Section)section, name);
    }
    const int id = catalogue_find(resolver->catalogue, (Section)section, text);
    Color color = 0;
    if (id == 0 && section == SECTION_TEXTURES && text[0] == '#') {
        if (color_parse(text, &color)) {
            return add_color(resolver, name, color);
        }
        json_error(reader->file, name, "\"%s\" is not a colour; write \"#rrggbb\" or \"#rrggbbaa\"", text);
    } else if (id == 0) {
        report_unknown(resolver, (Section)section, name);
    }
    return id;
}

void resolver_begin(Resolver *resolver, Catalogue *catalogue, const JsonFile *file, const Files *files,
                    const char *folder)
{
    *resolver = (Resolver){.fields = {.file = file,
                                      .arena = &catalogue->arena,
                                      .context = resolver,
                                      .find = find,
                                      .locate = locate},
                           .catalogue = catalogue,
                           .folder = arena_text(&catalogue->arena, folder),
                           .asset_numbers = {.exact = true}};
    resolver->files = pack_fence(&resolver->fence, files, file->path);
}

void resolver_end(Resolver *resolver)
{
    ARRAY_FREE(&resolver->assets);
    name_index_free(&resolver->asset_numbers);
}
