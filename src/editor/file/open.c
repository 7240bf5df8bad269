/* Opening and closing. */
#include "internal.h"

#include "gloamgate/base/path.h"
#include "gloamgate/editor/starter.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/convert.h"
#include "gloamgate/platform/file.h"

static void begin(LevelFile *file, const LevelOrigin *origin, const char *bytes, size_t size, uint64_t stamp)
{
    file->text = level_text_open(origin, bytes, size);
    level_file_agree(file, stamp);
}

static void open_new(LevelFile *file, const LevelFileSetup *setup, const char *path, Diagnostics *diagnostics)
{
    Text starter = {0};
    if (starter_add(&starter, setup->game_folder, diagnostics)) {
        begin(file, &(LevelOrigin){.path = path, .builtin = setup->builtin, .files = &file->files},
              starter.data, starter.size, 0);
        autosave_find(file, path, 0);
    }
    text_free(&starter);
}

static void open_in_place(LevelFile *file, const LevelOrigin *origin, Diagnostics *diagnostics)
{
    const uint64_t stamp = file_stamp(origin->path);
    Bytes bytes = {0};
    if (file_read(origin->path, JSON_SIZE_LIMIT, &bytes, diagnostics)) {
        begin(file, origin, bytes.data, bytes.size, stamp);
        autosave_find(file, origin->path, origin->number);
    }
    free(bytes.data);
}

/* Beside the source, or beside the pack that it is in. */
static const char *name_for_import(LevelFile *file, const LevelOrigin *origin)
{
    const char *name = path_name(origin->path);
    const size_t pack_length = file_pack_length(origin->path);
    Text wanted = {0};
    text_add(&wanted, origin->path);
    text_cut(&wanted, pack_length > 0 ? pack_length : wanted.size);
    text_cut(&wanted, (size_t)(path_name(wanted.data) - wanted.data));
    text_add_bytes(&wanted, name, (size_t)(path_ending(name) - name));
    if (origin->number > 0) {
        text_format(&wanted, "-level-%d", origin->number);
    }
    text_add(&wanted, ".json");
    const char *path =
        level_file_keep(file, file_free_path(level_file_keep(file, file_absolute_path(wanted.data))));
    text_free(&wanted);
    return path;
}

static void open_converted(LevelFile *file, const LevelOrigin *origin, Diagnostics *diagnostics)
{
    const char *path = name_for_import(file, origin);
    Text converted = {0};
    if (convert_level(origin, level_file_keep(file, path_folder(path)), &converted, diagnostics)) {
        file->source = arena_text(&file->arena, origin->path);
        begin(file, &(LevelOrigin){.path = path, .builtin = origin->builtin, .files = &file->files},
              converted.data, converted.size, 0);
        autosave_find(file, origin->path, origin->number);
    }
    text_free(&converted);
}

static void open_level(LevelFile *file, const LevelFileSetup *setup, const Campaign *campaign,
                       Diagnostics *diagnostics)
{
    if (setup->index < 0 || setup->index >= campaign->levels.count) {
        diagnostics_error(diagnostics, (FileLocation){.file = setup->path},
                          "there is no level %d; the last is %d", setup->index + 1, campaign->levels.count);
        return;
    }
    const CampaignLevel *level = &campaign->levels.items[setup->index];
    const LevelOrigin origin = {level->path, level->number,
                                campaign->has_catalogue ? campaign->main_file : NULL, setup->builtin,
                                &file->files};
    if (file_pack_length(level->path) > 0 || convert_is_needed(&origin)) {
        open_converted(file, &origin, diagnostics);
    } else {
        file->campaign = arena_text(&file->arena, campaign->path);
        file->follows_a_level = setup->index > 0;
        open_in_place(file, &origin, diagnostics);
    }
}

/* A name that promises another format is more likely mistyped than new. */
static bool is_new(const char *path)
{
    return file_stamp(path) == 0 && *path_name(path) && !path_is_pack(path) &&
           (!path_is_level(path) || text_ends_with(path, ".json"));
}

LevelFile *level_file_open(const LevelFileSetup *setup, Diagnostics *diagnostics)
{
    LevelFile *file = memory_make(1, sizeof *file);
    file->files = file_system();
    file->user_folder = setup->user_folder ? arena_text(&file->arena, setup->user_folder) : NULL;
    const char *path = level_file_keep(file, file_absolute_path(setup->path));
    Campaign campaign = {0};
    if (is_new(path)) {
        open_new(file, setup, path, diagnostics);
    } else if (campaign_open(&campaign, path, &file->files, diagnostics)) {
        open_level(file, setup, &campaign, diagnostics);
    }
    campaign_free(&campaign);
    if (!file->text) {
        level_file_close(file, false);
        return NULL;
    }
    return file;
}

void level_file_close(LevelFile *file, bool discard)
{
    if (!file) {
        return;
    }
    if (file->text) {
        Diagnostics unheard = {0};
        if (discard) {
            autosave_remove(file);
        } else {
            autosave_flush(file, &unheard);
        }
        diagnostics_free(&unheard);
        level_text_close(file->text);
    }
    free(file->autosave.offered.data);
    text_free(&file->saved);
    arena_free(&file->arena);
    free(file);
}
