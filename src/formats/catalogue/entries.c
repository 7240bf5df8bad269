/* Reads catalogue entries, from the game's own files and from a map's "catalogue". */
#include "former_sheets.h"
#include "tables.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/catalogue.h"

#include <string.h>

enum { NAME_LENGTH_LIMIT = 63 };

#define SECTION_FIELD(name, sentence)                                                                  \
    {                                                                                                  \
        .key = #name, .type = FIELD_JSON, .help = (sentence),                                          \
        .schema = "{\"type\": \"object\", \"additionalProperties\": {\"$ref\": \"#/definitions/" #name \
                  "_entry\"}}"                                                                         \
    }

static const Field section_fields[SECTION_COUNT] = {
    SECTION_FIELD(textures, "Pictures for walls, floors, doors and skies, by name."),
    SECTION_FIELD(sprites, "Pictures for things, by name."),
    SECTION_FIELD(sounds, "Sound effects, by name."),
    SECTION_FIELD(music, "Music, by name."),
    SECTION_FIELD(things, "Kinds of monster, pickup, prop and missile, by name."),
    SECTION_FIELD(weapons, "Weapons, by name."),
};
const FieldTable sections_table = FIELD_TABLE(section_fields);

/* For a key that was dealt with before the others. */
static bool skip(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    (void)reader;
    (void)field;
    (void)value;
    (void)member;
    return true;
}

FieldTable entry_table(Section section, Field fields[FIELD_LIMIT])
{
    const FieldTable *own = section_formats[section].kind->table;
    fields[0] = (Field)FIELD(Entry, about, FIELD_TEXT, .help = "One line for \"gloamgate list\".");
    fields[1] = (Field){.key = "like",
                        .type = FIELD_JSON,
                        .read = skip,
                        .schema = SCHEMA_TYPE("string"),
                        .help = "The name of an earlier entry, which this one starts as a copy of."};
    memcpy(fields + 2, own->fields, (size_t)own->count * sizeof *fields);
    return (FieldTable){fields, own->count + 2};
}

static const Json *section_of(const Json *sections, Section section)
{
    const Json *entries = json_get(sections, catalogue_section_name(section));
    return cJSON_IsObject(entries) ? entries : NULL;
}

static void declare(Resolver *resolver, Section section, const Json *member, NameIndex *lines)
{
    const JsonFile *file = resolver->fields.file;
    const SectionFormat *format = &section_formats[section];
    Catalogue *catalogue = resolver->catalogue;
    const char *name = member->string;
    const FileLocation place = json_key_place(file, member);
    if (!name[0] || strlen(name) > NAME_LENGTH_LIMIT || strpbrk(name, "#./\\")) {
        diagnostics_error(file->diagnostics, place, "a name has 1 to %d characters, none of them # . / or \\",
                          NAME_LENGTH_LIMIT);
    } else if (name_index_find(lines, name)) {
        diagnostics_error(file->diagnostics, place, "duplicate key \"%s\", first on line %d; keep only one",
                          name, name_index_find(lines, name));
    } else if (catalogue_count(catalogue, section) > format->limit) {
        diagnostics_error(file->diagnostics, place, "too many %s; the limit is %d",
                          catalogue_section_name(section), format->limit);
    } else {
        name_index_set(lines, name, place.line);
        if (!catalogue_find(catalogue, section, name)) {
            catalogue_add(catalogue, section, arena_text(&catalogue->arena, name), format->kind->defaults);
        }
    }
}

void entries_declare(Resolver *resolver, const Json *sections)
{
    const Json *ignored = NULL;
    fields_read(&resolver->fields, &sections_table, sections, (void *)&ignored);
    for (Section section = 0; section < SECTION_COUNT; section++) {
        const Json *entries = json_get(sections, catalogue_section_name(section));
        if (entries && !cJSON_IsObject(entries)) {
            json_error(resolver->fields.file, entries, "\"%s\" takes an object of entries by name, not %s",
                       entries->string, json_kind_name(entries));
        }
        NameIndex lines = {0};
        JSON_EACH(member, section_of(sections, section)) {
            if (!fields_is_note(member->string)) {
                declare(resolver, section, member, &lines);
            }
        }
        name_index_free(&lines);
    }
}

static void copy_like(Resolver *resolver, Section section, int id, const Json *like)
{
    const Field field = {.key = "like",
                         .type = FIELD_REFERENCE,
                         .size = sizeof(int),
                         .section = (int)section,
                         .required = true};
    int model_id = 0;
    if (!field_read(&resolver->fields, &field, like, &model_id)) {
        return;
    }
    const Entry *model = catalogue_entry(resolver->catalogue, section, model_id);
    Entry *entry = catalogue_edit(resolver->catalogue, section, id);
    if (!model->place.file) {
        json_error(resolver->fields.file, like, "\"%s\" must come before the entries that are like it",
                   model->name);
    }
    memmove(entry + 1, model + 1, catalogue_entry_size(section) - sizeof *entry);
    if (section == SECTION_TEXTURES) {
        resolver_count_copy(resolver, ((const TextureKind *)entry)->image, like);
    } else if (section == SECTION_SPRITES) {
        resolver_count_copy(resolver, ((const SpriteKind *)entry)->image, like);
    }
}

/* The game's own pictures are painted smoothly. A map's may well be pixel art. */
static void settle_sprite(const Resolver *resolver, int id, const Json *json, SpriteKind *sprite)
{
    former_sheet_apply(resolver, &resolver->catalogue->sprites.items[id], json, sprite);
    if (json_get(json, "image") && !json_get(json, "pixelated")) {
        sprite->pixelated = !resolver->spares_art;
    }
}

/* A layer fits only the piece that it was written for. */
static void settle_music(const Json *json, MusicKind *music)
{
    if (json_get(json, "file") && !json_get(json, "fight_layer")) {
        music->fight_layer = NULL;
    }
}

void entries_read(Resolver *resolver, const Json *sections)
{
    for (Section section = 0; section < SECTION_COUNT; section++) {
        Field fields[FIELD_LIMIT];
        const FieldTable table = entry_table(section, fields);
        const size_t size = catalogue_entry_size(section);
        JSON_EACH(member, section_of(sections, section)) {
            const int id = catalogue_find(resolver->catalogue, section, member->string);
            if (id == 0) {
                continue;
            }
            if (json_get(member, "like")) {
                copy_like(resolver, section, id, json_get(member, "like"));
            }
            /* Read into a copy, because naming a colour adds a texture and can move the entries. */
            Entry *entry = memory_copy(catalogue_entry(resolver->catalogue, section, id), 1, size);
            fields_read(&resolver->fields, &table, member, entry);
            if (section == SECTION_SPRITES) {
                settle_sprite(resolver, id, member, (SpriteKind *)entry);
            } else if (section == SECTION_MUSIC) {
                settle_music(member, (MusicKind *)entry);
            }
            entry->place = json_key_place(resolver->fields.file, member);
            memcpy(catalogue_edit(resolver->catalogue, section, id), entry, size);
            free(entry);
        }
    }
}

static void check_sheet(const Resolver *resolver, const SpriteKind *sprite)
{
    const Asset *asset = resolver_asset(resolver, sprite->image);
    if (!asset || asset->header.width == 0) {
        return;
    }
    const ImageHeader *sheet = &asset->header;
    const int frames = sprite->frame_width > 0 && sprite->frame_height > 0
                           ? (sheet->width / sprite->frame_width) * (sheet->height / sprite->frame_height)
                           : 1;
    int needed = 0;
    for (int pose = 0; pose < POSE_COUNT; pose++) {
        const Clip *clip = &sprite->clips[pose];
        needed = max_int(needed, clip->first + clip->count * clip->facings);
    }
    if (needed > frames) {
        diagnostics_error(
            resolver->fields.file->diagnostics, sprite->entry.place,
            "the clips of \"%s\" need %d frames, but its image of %dx%d holds %d; check \"frame\"",
            sprite->entry.name, needed, sheet->width, sheet->height, frames);
    }
}

void entries_finish(Resolver *resolver, const Json *sections)
{
    Catalogue *catalogue = resolver->catalogue;
    for (Section section = 0; section < SECTION_COUNT; section++) {
        const KindFormat *kind = section_formats[section].kind;
        JSON_EACH(member, section_of(sections, section)) {
            const int id = catalogue_find(catalogue, section, member->string);
            /* A file that was named but would not do has had its error. */
            const bool art = section != SECTION_THINGS && section != SECTION_WEAPONS;
            if (id != 0 && kind->finish && !(art && resolver->refused_file)) {
                kind->finish(catalogue, catalogue_edit(catalogue, section, id),
                             resolver->fields.file->diagnostics);
            }
            if (id != 0 && section == SECTION_SPRITES) {
                check_sheet(resolver, &catalogue->sprites.items[id]);
            }
        }
    }
}

typedef ARRAY(JsonFile) JsonFiles;

/* A file that is missing takes its art with it, and the game goes on as far as it can. */
static void open_listed(JsonFiles *opened, const JsonFile *index, Catalogue *catalogue, const Files *files)
{
    JSON_EACH(name, index->root) {
        if (!json_text(name)) {
            json_error(index, name, "a file's name belongs here, not %s", json_kind_name(name));
            continue;
        }
        char *beside = path_beside(index->path, name->valuestring);
        const char *path = arena_text(&catalogue->arena, beside);
        free(beside);
        Diagnostics trouble = {0};
        Bytes bytes = {0};
        if (files->read(files->context, path, JSON_SIZE_LIMIT, &bytes, &trouble)) {
            JsonFile file;
            json_parse(&file, path, bytes.data, bytes.size, index->diagnostics);
            ARRAY_PUSH(opened, file);
        }
        ARRAY_EACH(const Diagnostic, diagnostic, &trouble.list) {
            json_warning(index, name, "%s: %s", path, diagnostic->message);
        }
        diagnostics_free(&trouble);
        free(bytes.data);
    }
}

bool catalogue_load(Catalogue *catalogue, const Files *files, const char *assets_folder,
                    Diagnostics *diagnostics)
{
    static void (*const passes[])(Resolver *, const Json *) = {entries_declare, entries_read, entries_finish};
    const int errors = diagnostics->errors;
    catalogue_begin(catalogue);
    char *index_path = path_join(assets_folder, "catalogue/index.json");
    JsonFile index;
    JsonFiles opened = {0};
    if (json_open(&index, index_path, files, diagnostics)) {
        open_listed(&opened, &index, catalogue, files);
    }
    Resolver resolver;
    resolver_begin(&resolver, catalogue, &index, NULL, assets_folder);
    resolver.spares_art = true;
    for (int pass = 0; pass < COUNT_OF(passes); pass++) {
        ARRAY_EACH(const JsonFile, file, &opened) {
            resolver.fields.file = file;
            if (file->root) {
                passes[pass](&resolver, file->root);
            }
        }
    }
    resolver_end(&resolver);
    ARRAY_EACH(JsonFile, file, &opened) {
        json_close(file);
    }
    ARRAY_FREE(&opened);
    json_close(&index);
    free(index_path);
    return diagnostics->errors == errors;
}
