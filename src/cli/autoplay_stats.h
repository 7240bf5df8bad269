/* What autoplay reports about each level: the figures that it is tuned by, and views along the bot's route.
 */
#ifndef GLOAMGATE_CLI_AUTOPLAY_STATS_H
#define GLOAMGATE_CLI_AUTOPLAY_STATS_H

#include "gloamgate/base/json.h"
#include "gloamgate/bot/tempo.h"
#include "route.h"

/* Adds the level's object to a list, and returns it. */
Json *autoplay_stats_add(Json *levels, const Autoplay *run, const Tempo *tempo, bool scripted);

/* Adds a view's object to a list, and returns it. */
Json *autoplay_stats_add_view(Json *views, const RouteView *view);

/* Prints a level's object in words. */
void autoplay_stats_print(const Json *level);

#endif
