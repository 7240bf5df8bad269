#include "gloamgate/game/progression.h"

#include "gloamgate/platform/file.h"

bool progression_start(Progression *progression, const char *path, int index, Diagnostics *diagnostics)
{
    const Files files = file_system();
    *progression = (Progression){.index = index, .totals.first_level = index + 1};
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
    progression.totals =
        info->totals.first_level > 0 ? info->totals : (CampaignTotals){.first_level = info->level + 1};
    return progression;
}

void progression_free(Progression *progression)
{
    campaign_free(&progression->campaign);
    *progression = (Progression){0};
}

bool progression_load(const Progression *progression, Map *map, Inheritance *inherited,
                      const Catalogue *builtin, Diagnostics *diagnostics)
{
    const Files files = file_system();
    return campaign_load_inheriting(&progression->campaign, progression->index, map, inherited, builtin,
                                    &files, diagnostics);
}

const Inventory *progression_inventory(const Progression *progression)
{
    return progression->arrival.health > 0 ? &progression->arrival : NULL;
}

int progression_next(const Progression *progression, const World *world)
{
    const Exit taken = world->outcome == OUTCOME_SECRET_EXIT ? EXIT_SECRET : EXIT_NORMAL;
    const Campaign *campaign = &progression->campaign;
    return campaign->levels.count > 0 ? campaign_next(campaign, progression->index, taken) : -1;
}

static int total_of(int total, int more)
{
    return min_int(total + more, TOTAL_LIMIT);
}

static Tally tally_sum(Tally total, Tally more)
{
    return (Tally){total_of(total.kills, more.kills), total_of(total.secrets, more.secrets),
                   total_of(total.treasures, more.treasures), total_of(total.lamps, more.lamps)};
}

CampaignTotals progression_totals(const Progression *progression, const World *world)
{
    CampaignTotals totals = progression->totals;
    totals.levels = total_of(totals.levels, 1);
    totals.ticks = total_of(totals.ticks, world->tick);
    totals.tally = tally_sum(totals.tally, world->tally);
    totals.all = tally_sum(totals.all, world->totals);
    return totals;
}

Inventory progression_carry(const World *world, Map *map, Inheritance *inherited, Diagnostics *diagnostics)
{
    const Inventory *before = &world->player.inventory;
    CarriedWeapons carried = {.catalogue = &world->map->catalogue};
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        carried.ids[slot] = inventory_has_weapon(before, slot) ? world_weapon_in_slot(world, slot) : 0;
    }
    inheritance_carry_weapons(inherited, map, &carried, diagnostics);
    Inventory after = *before;
    after.weapons = 0;
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        after.weapons |= carried.ids[slot] ? 1 << carried.slots[slot] : 0;
    }
    after.weapon_slot = carried.slots[before->weapon_slot];
    return after;
}

SaveInfo progression_notes(const Progression *progression, const Inheritance *inherited)
{
    const Campaign *campaign = &progression->campaign;
    return (SaveInfo){.campaign = campaign->path,
                      .campaign_name = campaign->levels.count > 1 ? campaign->name : NULL,
                      .level = progression->index,
                      .arrival = progression->arrival,
                      .totals = progression->totals,
                      .inherited = *inherited};
}
