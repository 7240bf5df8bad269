#include "gloamgate/game/progression.h"

#include "gloamgate/platform/file.h"

bool progression_start(Progression *progression, const char *path, int index, Diagnostics *diagnostics)
{
    const Files files = file_system();
    *progression = (Progression){.index = index};
    Campaign *campaign = &progression->campaign;
    if (!campaign_open(campaign, path, &files, diagnostics)) {
        return false;
    }
    if (index < 0 || index >= campaign->levels.count) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "there is no level %d; the last is %d",
                          index + 1, campaign->levels.count);
        return false;
    }
    return true;
}

/* The save holds its own level, so a campaign that has gone only means that none follows. */
Progression progression_resume(const SaveInfo *info, const char *own_campaign)
{
    const char *path = info->own_campaign && own_campaign ? own_campaign : info->campaign;
    Progression progression = {0};
    Diagnostics ignored = {0};
    if (path && !progression_start(&progression, path, info->level, &ignored)) {
        progression_free(&progression);
    }
    diagnostics_free(&ignored);
    progression.index = info->level;
    progression.arrival = info->arrival;
    return progression;
}

void progression_free(Progression *progression)
{
    campaign_free(&progression->campaign);
    *progression = (Progression){0};
}

bool progression_load(const Progression *progression, Map *map, const Catalogue *builtin,
                      Diagnostics *diagnostics)
{
    const Files files = file_system();
    return campaign_load(&progression->campaign, progression->index, map, builtin, &files, diagnostics);
}

const Inventory *progression_inventory(const Progression *progression)
{
    return progression->arrival.health > 0 ? &progression->arrival : NULL;
}

static int next_index(const Progression *progression, const World *world)
{
    const Exit taken = world->outcome == OUTCOME_SECRET_EXIT ? EXIT_SECRET : EXIT_NORMAL;
    const Campaign *campaign = &progression->campaign;
    return campaign->levels.count > 0 ? campaign_next(campaign, progression->index, taken) : -1;
}

bool progression_has_next(const Progression *progression, const World *world)
{
    return next_index(progression, world) >= 0;
}

void progression_advance(Progression *progression, const World *world)
{
    progression->index = next_index(progression, world);
    progression->arrival = world->player.inventory;
}
