#include "gloamgate/checker/check_media.h"

#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/platform/sound_file.h"
#include "gloamgate/render/texture_cache.h"

#include <string.h>

typedef enum FileState { FILE_OF_THE_GAME, FILE_WAITING, FILE_DECODED } FileState;

typedef struct MediaCheck {
    const Map *map;
    Files files;
    NameIndex states; /* of the files, as the section in hand uses them */
    size_t sound_room;
    Diagnostics trouble; /* about the entry in hand */
} MediaCheck;

/* True once for each of the map's own files. */
static bool take_file(MediaCheck *check, const char *path)
{
    const bool waiting = path && name_index_find(&check->states, path) == FILE_WAITING;
    if (waiting) {
        name_index_set(&check->states, path, FILE_DECODED);
    }
    return waiting;
}

static bool is_own_entry(const MediaCheck *check, const Entry *entry)
{
    return entry->place.file && strcmp(entry->place.file, check->map->path) == 0;
}

/* A glow mask or a cut into frames can go wrong with an image that is fine by itself. */
static void check_picture(MediaCheck *check, Section section, int id)
{
    const Catalogue *catalogue = &check->map->catalogue;
    const TextureKind *texture = section == SECTION_TEXTURES ? &catalogue->textures.items[id] : NULL;
    const bool is_own = is_own_entry(check, catalogue_entry(catalogue, section, id));
    const bool is_new = take_file(check, texture ? texture->image : catalogue->sprites.items[id].image);
    if (!is_new && !(is_own && (!texture || texture->glow || texture->frames > 1))) {
        return;
    }
    TextureCache *cache = texture_cache_make(catalogue, image_file_load, TEXTURE_CACHE_BYTES);
    if (texture) {
        texture_cache_texture(cache, id, 0);
    } else {
        texture_cache_sprite(cache, id);
    }
    Workers workers = workers_serial();
    texture_cache_load(cache, &workers, &check->trouble);
    texture_cache_free(cache);
}

static void check_sound(MediaCheck *check, const SoundKind *sound)
{
    for (int i = 0; i < sound->file_count; i++) {
        Pcm pcm = {0};
        if (take_file(check, sound->files[i]) &&
            sound_file_load(&check->files, sound->files[i], check->sound_room, &pcm, &check->trouble)) {
            check->sound_room -= pcm_bytes(&pcm);
            free(pcm.samples);
        }
    }
}

/* Two files that are fine by themselves can be a bad pair. */
static void check_music(MediaCheck *check, const MusicKind *music)
{
    const char *const paths[] = {music->file, music->fight_layer};
    bool is_new = is_own_entry(check, &music->entry);
    for (int i = 0; i < COUNT_OF(paths); i++) {
        if (take_file(check, paths[i])) {
            is_new = true;
            music_file_check(&check->files, paths[i], &check->trouble);
        }
    }
    if (is_new && music->fight_layer) {
        music_layer_check(&check->files, music->file, music->fight_layer, &check->trouble);
    }
}

static void check_entry(MediaCheck *check, Section section, int id)
{
    const Catalogue *catalogue = &check->map->catalogue;
    if (section == SECTION_TEXTURES || section == SECTION_SPRITES) {
        check_picture(check, section, id);
    } else if (SOUND_IS_BUILT && section == SECTION_SOUNDS) {
        check_sound(check, &catalogue->sounds.items[id]);
    } else if (SOUND_IS_BUILT) {
        check_music(check, &catalogue->music.items[id]);
    }
}

static void report(Diagnostics *trouble, FileLocation place, Diagnostics *diagnostics)
{
    ARRAY_EACH(const Diagnostic, found, &trouble->list) {
        diagnostics_report(diagnostics, found->severity, place, "%s: %s", found->place.file, found->message);
    }
    diagnostics_free(trouble);
}

void check_media(const Map *map, const Cancel *cancel, Diagnostics *diagnostics)
{
    static const Section sections[] = {SECTION_TEXTURES, SECTION_SPRITES, SECTION_SOUNDS, SECTION_MUSIC};
    MediaCheck check = {
        .map = map, .files = file_system(), .states = {.exact = true}, .sound_room = MAP_SOUNDS_LIMIT};
    for (int i = 0; i < COUNT_OF(sections); i++) {
        for (int file = 0; file < map->files.count; file++) {
            name_index_set(&check.states, map->files.items[file], FILE_WAITING);
        }
        for (int id = 1; id < catalogue_count(&map->catalogue, sections[i]) && !cancel_is_asked(cancel);
             id++) {
            check_entry(&check, sections[i], id);
            report(&check.trouble, catalogue_entry(&map->catalogue, sections[i], id)->place, diagnostics);
        }
    }
    name_index_free(&check.states);
}
