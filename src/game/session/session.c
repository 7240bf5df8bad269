#include "session.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/level.h"
#include "gloamgate/game/save_files.h"
#include "gloamgate/platform/clock.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define DYING_SECONDS 1.3F
#define LEAVING_SECONDS 0.4F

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
               &(WorldOptions){.difficulty = difficulty, .seed = SEED, .inventory = inventory});
}

/* The level's file is stamped before it is read, so that a change during the reading is not missed. */
static Level *read_level(const Session *session, const Progression *progression, FileWatch *watch,
                         Diagnostics *diagnostics)
{
    Level *level = level_make();
    file_watch_add(watch, progression->campaign.levels.items[progression->index].path);
    const bool read =
        progression_load(progression, &level->map, &level->inherited, session->builtin, diagnostics);
    watch_map(watch, &level->map);
    if (!read) {
        level_free(level);
        return NULL;
    }
    return level;
}

static const SceneBuilder *shown_scene(const Session *session)
{
    return session->level ? session->level->builder : NULL;
}

static void adopt(Session *session, Level *level, FileWatch watch)
{
    bot_free(session->bot);
    level_free(session->level);
    file_watch_free(&session->watch);
    session->bot = NULL;
    session->is_trial = false;
    session->level = level;
    session->watch = watch;
    session_mark_saved(session, 0);
}

static void carry_mapping_mode(Player *player, const Player *before)
{
    player->flying = before->flying;
    player->invulnerable = before->invulnerable;
}

/* `before` is the world that the player comes from, or NULL. */
static bool enter(Session *session, Progression *progression, Difficulty difficulty, const World *before,
                  Diagnostics *diagnostics)
{
    FileWatch watch = {0};
    Level *level = read_level(session, progression, &watch, diagnostics);
    if (!level) {
        file_watch_free(&watch);
        return false;
    }
    if (before) {
        progression->arrival = progression_carry(before, &level->map, &level->inherited, diagnostics);
    }
    make_world(level, difficulty, progression_inventory(progression));
    if (before && session->for_mapping) {
        carry_mapping_mode(&level->world.player, &before->player);
    }
    level_show(level, shown_scene(session), session->workers, diagnostics);
    adopt(session, level, watch);
    return true;
}

bool session_start(Session *session, const char *path, int index, Difficulty difficulty,
                   Diagnostics *diagnostics)
{
    /* Saves name these files, and may be loaded from any working folder. */
    char *absolute = file_real_path(path);
    Progression progression;
    const bool started = progression_start(&progression, absolute ? absolute : path, index, diagnostics) &&
                         enter(session, &progression, difficulty, NULL, diagnostics);
    progression_free(started ? &session->progression : &progression);
    if (started) {
        session->progression = progression;
        session->progression.totals.run = clock_date();
        session->for_mapping = false;
    }
    free(absolute);
    return started;
}

bool session_start_trial(Session *session, const Map *map, const SceneBuilder *shown, Difficulty difficulty,
                         Diagnostics *diagnostics)
{
    const Files files = file_system();
    Level *level = level_make();
    if (!map_parse(&level->map, map->path, map->text, strlen(map->text), session->builtin, &files,
                   diagnostics)) {
        level_free(level);
        return false;
    }
    make_world(level, difficulty, NULL);
    level->practice = true;
    level_show(level, shown, session->workers, diagnostics);
    session_close(session);
    adopt(session, level, (FileWatch){0});
    session->is_trial = true;
    return true;
}

bool session_go_on(Session *session, Diagnostics *diagnostics)
{
    const World *world = &session->level->world;
    Progression next = session->progression;
    next.index = progression_next(&next, world);
    next.totals = progression_totals(&next, world);
    const bool entered = enter(session, &next, world->chosen_difficulty, world, diagnostics);
    if (entered) {
        session->progression = next;
    }
    return entered;
}

bool session_restore(Session *session, const Save *save, const char *own_campaign, Diagnostics *diagnostics)
{
    Level *level = level_make();
    if (!save_restore(save, session->builtin, &level->map, &level->world, diagnostics)) {
        level_free(level);
        return false;
    }
    level->inherited = inheritance_copy(&save->notes.inherited, &level->map);
    level->rewound = save->notes.rewound;
    level->practice = true;
    world_give_grace(&level->world);
    level_show(level, shown_scene(session), session->workers, diagnostics);
    if (save->notes.seen.size == level->seen.size) {
        memcpy(level->seen.bits, save->notes.seen.data, level->seen.size);
    }
    const CampaignTotals before = session->progression.totals;
    progression_free(&session->progression);
    session->progression = progression_resume(&save->notes, own_campaign);
    /* Loading after a death does not take it back. */
    CampaignTotals *totals = &session->progression.totals;
    if (totals->run == before.run && totals->first_level == before.first_level) {
        totals->deaths = max_int(totals->deaths, before.deaths);
    }
    session->for_mapping = false;
    FileWatch watch = {0};
    if (session->progression.campaign.levels.count > 0) {
        watch_map(&watch, &level->map);
    }
    adopt(session, level, watch);
    session_mark_saved(session, save->notes.time);
    return true;
}

void session_restart(Session *session, Diagnostics *diagnostics)
{
    Level *level = session->level;
    World before = level->world;
    make_world(level, before.chosen_difficulty, progression_inventory(&session->progression));
    level->rewound = level->practice = false;
    level->fair_score = 0;
    world_top_up_player(&level->world);
    carry_mapping_mode(&level->world.player, &before.player);
    level_show(level, shown_scene(session), session->workers, diagnostics);
    world_free(&before);
    session_mark_saved(session, 0);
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
    Level *level = read_level(session, &session->progression, &watch, diagnostics);
    if (level) {
        const Inventory inventory =
            progression_carry(&old->world, &level->map, &level->inherited, diagnostics);
        make_world(level, old->world.chosen_difficulty, &inventory);
        carry_player(&level->world, &old->world);
        level_show(level, shown_scene(session), session->workers, diagnostics);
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
    adopt(session, level, watch);
    return true;
}

SaveInfo session_notes(const Session *session, const char *own_campaign)
{
    const Level *level = session->level;
    SaveInfo notes = progression_notes(&session->progression, &level->inherited);
    notes.own_campaign = own_campaign && session_is_in(session, own_campaign);
    notes.rewound = level->rewound;
    notes.seen = (ByteSpan){level->seen.bits, level->seen.size};
    return notes;
}

void session_mark_saved(Session *session, uint64_t date)
{
    const World *world = &session->level->world;
    session->saved = (SavedPoint){world->tick, save_deeds(world), date};
}

uint64_t session_campaign_key(const Session *session, const char *own_campaign)
{
    const SaveInfo notes = session_notes(session, own_campaign);
    return save_campaign_key(&notes, session->level->map.path);
}

bool session_has_next(const Session *session)
{
    return progression_next(&session->progression, &session->level->world) >= 0;
}

bool session_is_in(const Session *session, const char *campaign)
{
    const Campaign *played = &session->progression.campaign;
    return played->levels.count > 0 && strcmp(played->path, campaign) == 0;
}

bool session_has_ending(const Session *session, const char *campaign)
{
    return session->progression.campaign.ending || session->progression.campaign.credits ||
           session_is_in(session, campaign);
}

bool session_has_ended(const Session *session)
{
    return session->ended_seconds >
           (session->level->world.outcome == OUTCOME_DEAD ? DYING_SECONDS : LEAVING_SECONDS);
}

bool session_is_unsaved(const Session *session)
{
    if (!session_is_played(session) || session->is_trial) {
        return false;
    }
    const World *world = &session->level->world;
    return world->outcome != OUTCOME_DEAD && (save_deeds(world) != session->saved.deeds ||
                                              abs(world->tick - session->saved.tick) >
                                                  (world_is_won(world) ? 0 : TICKS_NOT_WORTH_ASKING_ABOUT));
}

void session_close(Session *session)
{
    bot_free(session->bot);
    level_free(session->level);
    file_watch_free(&session->watch);
    progression_free(&session->progression);
    *session = (Session){.builtin = session->builtin, .workers = session->workers};
}
