/* A run through a campaign: which level is being played, what the player brought to it, and what follows.
 * The game and `autoplay` both go by it. */
#ifndef GLOAMGATE_GAME_PROGRESSION_H
#define GLOAMGATE_GAME_PROGRESSION_H

#include "gloamgate/formats/campaign.h"
#include "gloamgate/game/save.h"

/* The game's own campaign, from the game's folder. */
#define OWN_CAMPAIGN "maps/campaign/campaign.json"

/* It owns the campaign. End with progression_free, which accepts a zeroed one. */
typedef struct Progression {
    Campaign campaign; /* has no levels if a save outlived its files */
    int index;
    Inventory arrival; /* a health of 0 means a fresh start */
    CampaignTotals totals;
} Progression;

/* False, with an error, if the file cannot be read or has no such level. */
bool progression_start(Progression *progression, const char *path, int index, Diagnostics *diagnostics);

/* Where a save left off. `own_campaign` is the path of the game's own campaign today, or NULL. */
Progression progression_resume(const SaveInfo *info, const char *own_campaign);

void progression_free(Progression *progression);

/* Reads the present level from its file. The caller frees the map, whatever the result; it owns the text of
 * `inherited`. */
bool progression_load(const Progression *progression, Map *map, Inheritance *inherited,
                      const Catalogue *builtin, Diagnostics *diagnostics);

/* What the present level starts with, for WorldOptions. */
const Inventory *progression_inventory(const Progression *progression);

/* The index of the level that follows the exit that was taken, or -1. */
int progression_next(const Progression *progression, const World *world);

/* The totals once the level in `world` is added to them. */
CampaignTotals progression_totals(const Progression *progression, const World *world);

/* What the player has in `world`, as it is in a map that was just loaded. Weapons that the map lacks are
 * added to it. */
Inventory progression_carry(const World *world, Map *map, Inheritance *inherited, Diagnostics *diagnostics);

/* What a save holds of it. The notes point into the progression. */
SaveInfo progression_notes(const Progression *progression, const Inheritance *inherited);

#endif
