#include "session.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <string.h>

enum { SEED = 1, TICKS_NOT_WORTH_ASKING_ABOUT = 3 * TICKS_PER_SECOND };

static void watch_map(FileWatch *watch, const Map *map)
{
    if (map->path) {
        file_watch_add(watch, map->path);
    }
    for (int i = 0; i < map->files.count; i++) {
        file_watch_add(watch, map->files.items[i]);
    }
}

static void make_world(Level *level, Difficulty difficulty, const Inventory *inventory)
{
    world_make(&level->world, &level->map,
               &(WorldOptions){.difficulty = difficulty,
                               .seed = SEED,
                               .inventory = inventory->health > 0 ? inventory : NULL});
}

/* The level's file is stamped before it is read, so that a change during the reading is not missed. */
static Level *read_level(const Session *session, const Campaign *campaign, int index, FileWatch *watch,
                         Diagnostics *diagnostics)
{
    const Files files = file_system();
    Level *level = level_make();
    file_watch_add(watch, campaign->levels.items[index].path);
    const bool read = campaign_load(campaign, index, &level->map, session->builtin, &files, diagnostics);
    watch_map(watch, &level->map);
    if (!read) {
        level_free(level);
        return NULL;
    }
    return level;
}

static void adopt(Session *session, Level *level, int index, FileWatch watch)
{
    bot_free(session->bot);
    level_free(session->level);
    file_watch_free(&session->watch);
    session->bot = NULL;
    session->level = level;
    session->index = index;
    session->watch = watch;
    session->saved_tick = level->world.tick;
}

static bool enter(Session *session, const Campaign *campaign, int index, Difficulty difficulty,
                  Inventory arrival, Diagnostics *diagnostics)
{
    if (index < 0 || index >= campaign->levels.count) {
        diagnostics_error(diagnostics, (FileLocation){.file = campaign->path},
                          "there is no level %d: it holds %d", index + 1, campaign->levels.count);
        return false;
    }
    FileWatch watch = {0};
    Level *level = read_level(session, campaign, index, &watch, diagnostics);
    if (!level) {
        file_watch_free(&watch);
        return false;
    }
    make_world(level, difficulty, &arrival);
    level_show(level, session->level, session->workers, diagnostics);
    adopt(session, level, index, watch);
    session->arrival = arrival;
    return true;
}

bool session_start(Session *session, const char *path, int index, Difficulty difficulty,
                   Diagnostics *diagnostics)
{
    /* Saves name these files, and may be loaded from any working folder. */
    char *absolute = file_real_path(path);
    const Files files = file_system();
    Campaign campaign;
    const bool started = campaign_open(&campaign, absolute ? absolute : path, &files, diagnostics) &&
                         enter(session, &campaign, index, difficulty, (Inventory){0}, diagnostics);
    campaign_free(started ? &session->campaign : &campaign);
    if (started) {
        session->campaign = campaign;
    }
    free(absolute);
    return started;
}

bool session_go_on(Session *session, int index, Diagnostics *diagnostics)
{
    const World *world = &session->level->world;
    return enter(session, &session->campaign, index, world->difficulty, world->player.inventory, diagnostics);
}

static Campaign campaign_if_still_there(const char *path, int index)
{
    const Files files = file_system();
    Diagnostics ignored = {0};
    Campaign campaign = {0};
    if (path && !(campaign_open(&campaign, path, &files, &ignored) && index < campaign.levels.count)) {
        campaign_free(&campaign);
        campaign = (Campaign){0};
    }
    diagnostics_free(&ignored);
    return campaign;
}

bool session_restore(Session *session, const Save *save, const char *campaign, Diagnostics *diagnostics)
{
    Level *level = level_make();
    if (!save_restore(save, session->builtin, &level->map, &level->world, diagnostics)) {
        level_free(level);
        return false;
    }
    level_show(level, session->level, session->workers, diagnostics);
    if (save->notes.seen.size == level->seen.size) {
        memcpy(level->seen.bits, save->notes.seen.data, level->seen.size);
    }
    campaign_free(&session->campaign);
    session->campaign = campaign_if_still_there(campaign, save->notes.level);
    FileWatch watch = {0};
    if (session->campaign.levels.count > 0) {
        watch_map(&watch, &level->map);
    }
    adopt(session, level, save->notes.level, watch);
    session->arrival = save->notes.arrival;
    return true;
}

static void carry_mapping_mode(Player *player, const Player *before)
{
    player->flying = before->flying;
    player->invulnerable = before->invulnerable;
}

void session_restart(Session *session, Diagnostics *diagnostics)
{
    Level *level = session->level;
    World before = level->world;
    make_world(level, before.difficulty, &session->arrival);
    carry_mapping_mode(&level->world.player, &before.player);
    level_show(level, session->level, session->workers, diagnostics);
    world_free(&before);
    session->saved_tick = 0;
}

static void carry_player(World *world, const World *before)
{
    const Thing *body = world_player_thing(before);
    carry_mapping_mode(&world->player, &before->player);
    world->player.inventory.keys = before->player.inventory.keys;
    world_place_player(world, body->position, body->angle, before->player.slope);
}

/* A missing picture is fixed by adding a file, which shows only in the stamp of its folder. */
static void watch_for_fix(Session *session, const FileWatch *wanted)
{
    ARRAY_EACH(const WatchedFile, file, &wanted->files) {
        file_watch_add(&session->watch, file->path);
    }
    char *folder = path_folder(session->level->map.path);
    FolderList list = folder_list(folder);
    file_watch_add(&session->watch, folder);
    for (int i = 0; i < list.names.count; i++) {
        char *inside = path_join(folder, list.names.items[i]);
        if (file_is_folder(inside)) {
            file_watch_add(&session->watch, inside);
        }
        free(inside);
    }
    folder_list_free(&list);
    free(folder);
}

bool session_reload(Session *session, Diagnostics *diagnostics)
{
    const Level *old = session->level;
    const int errors_before = diagnostics->errors;
    FileWatch watch = {0};
    Level *level = read_level(session, &session->campaign, session->index, &watch, diagnostics);
    if (level) {
        make_world(level, old->world.difficulty, &old->world.player.inventory);
        carry_player(&level->world, &old->world);
        level_show(level, session->level, session->workers, diagnostics);
    }
    if (!level || diagnostics->errors > errors_before) {
        watch_for_fix(session, &watch);
        file_watch_free(&watch);
        level_free(level);
        return false;
    }
    if (level->map.grid.width == old->map.grid.width) {
        memcpy(level->seen.bits, old->seen.bits,
               level->seen.size < old->seen.size ? level->seen.size : old->seen.size);
    }
    adopt(session, level, session->index, watch);
    return true;
}

int session_next(const Session *session)
{
    const Exit taken = session->level->world.outcome == OUTCOME_SECRET_EXIT ? EXIT_SECRET : EXIT_NORMAL;
    return session->campaign.levels.count > 0 ? campaign_next(&session->campaign, session->index, taken) : -1;
}

bool session_is_unsaved(const Session *session)
{
    if (!session->level || session->bot) {
        return false;
    }
    const World *world = &session->level->world;
    return world->outcome != OUTCOME_DEAD && world->tick - session->saved_tick > TICKS_NOT_WORTH_ASKING_ABOUT;
}

void session_close(Session *session)
{
    bot_free(session->bot);
    level_free(session->level);
    file_watch_free(&session->watch);
    campaign_free(&session->campaign);
    *session = (Session){.builtin = session->builtin, .workers = session->workers};
}
