/* Notices what other programs do to the level's file, and to the files that it names. */
#include "internal.h"

#include "gloamgate/base/hash.h"
#include "gloamgate/platform/file.h"

#define POLL_SECONDS 0.1F

/* A file that is gone or does not parse is most often in the middle of being saved. */
#define PATIENCE_SECONDS 1.0F

/* Each poll asks the system about every file, in the middle of a frame. */
enum { WATCHED_ASSET_LIMIT = 512 };

static bool has_settled(StampWatch *watch, uint64_t stamp, float seconds)
{
    const bool quiet = stamp == watch->latest;
    watch->quiet_seconds = quiet ? watch->quiet_seconds + seconds : 0;
    watch->latest = stamp;
    return quiet && stamp != watch->known;
}

static bool parses(Bytes bytes)
{
    Diagnostics unheard = {0};
    JsonFile json;
    const bool parsed = json_parse(&json, "", bytes.data, bytes.size, &unheard);
    json_close(&json);
    diagnostics_free(&unheard);
    return parsed;
}

static OutsideChange replace(LevelFile *file, Bytes bytes)
{
    return level_text_replace(file->text, "outside change", bytes.data, bytes.size) ? OUTSIDE_TAKEN
                                                                                    : OUTSIDE_BROKEN;
}

static OutsideChange take_in(LevelFile *file, Bytes disk)
{
    const uint64_t stamp = file->watch.known = file->watch.latest;
    file->removed = false;
    if (bytes_equal(disk, level_file_saved_bytes(file))) {
        return OUTSIDE_NONE;
    }
    const bool same = bytes_equal(disk, level_file_bytes(file));
    if (!same && level_file_is_modified(file)) {
        return OUTSIDE_CONFLICT;
    }
    const OutsideChange change = same ? OUTSIDE_NONE : replace(file, disk);
    level_file_agree(file, stamp);
    return change;
}

static OutsideChange poll_level(LevelFile *file, float seconds, Diagnostics *diagnostics)
{
    StampWatch *watch = &file->watch;
    if (file->source || !has_settled(watch, file_stamp(level_file_path(file)), seconds)) {
        return OUTSIDE_NONE;
    }
    const bool waited = watch->quiet_seconds >= PATIENCE_SECONDS;
    OutsideChange change = OUTSIDE_NONE;
    Bytes disk = {0};
    Diagnostics unheard = {0};
    if (watch->latest == 0 && waited) {
        watch->known = 0;
        file->removed = true;
        change = OUTSIDE_REMOVED;
    } else if (watch->latest != 0 &&
               !file_read(level_file_path(file), JSON_SIZE_LIMIT, &disk, waited ? diagnostics : &unheard)) {
        watch->known = waited ? watch->latest : watch->known;
    } else if (disk.data && (waited || parses(disk))) {
        change = take_in(file, disk);
    }
    if (watch->known == watch->latest) {
        autosave_flush(file, diagnostics);
    }
    free(disk.data);
    diagnostics_free(&unheard);
    return change;
}

static uint64_t assets_stamp(const Map *map)
{
    uint64_t all = HASH_START;
    for (int i = 0; map && i < map->files.count && i < WATCHED_ASSET_LIMIT; i++) {
        const uint64_t stamp = file_stamp(map->files.items[i]);
        all = hash_bytes(all, &stamp, sizeof stamp);
    }
    return all;
}

static OutsideChange poll_assets(LevelFile *file, float seconds)
{
    const uint64_t stamp = assets_stamp(level_text_map(file->text));
    /* Each revision has read them anew, and may name others. */
    if (file->assets_revision != level_text_revision(file->text)) {
        file->assets_revision = level_text_revision(file->text);
        file->assets_watch = (StampWatch){.known = stamp, .latest = stamp};
    }
    if (!has_settled(&file->assets_watch, stamp, seconds)) {
        return OUTSIDE_NONE;
    }
    Bytes same = level_file_bytes(file);
    same.data = memory_copy(same.data, same.size, 1);
    const OutsideChange change = replace(file, same);
    free(same.data);
    return change;
}

OutsideChange level_file_poll(LevelFile *file, float seconds, Diagnostics *diagnostics)
{
    autosave_poll(file, seconds, diagnostics);
    file->poll_seconds += seconds;
    if (file->poll_seconds < POLL_SECONDS) {
        return OUTSIDE_NONE;
    }
    const float elapsed = file->poll_seconds;
    file->poll_seconds = 0;
    const OutsideChange change = poll_level(file, elapsed, diagnostics);
    return change != OUTSIDE_NONE ? change : poll_assets(file, elapsed);
}
