/* What autoplay reports about each level: the figures that it is tuned by, and views along the bot's route.
 */
#ifndef GLOAMGATE_CLI_AUTOPLAY_STATS_H
#define GLOAMGATE_CLI_AUTOPLAY_STATS_H

#include "gloamgate/base/json.h"
#include "gloamgate/bot/autoplay.h"

typedef struct RouteView {
    Vec3 eye;
    float angle;
    float openness; /* how far one sees from there */
    int tick;
} RouteView;

typedef ARRAY(RouteView) RouteViews;

/* Call it after each tick. It keeps a few a second, of the present life. */
void route_views_note(RouteViews *route_views, const World *world);

/* Adds the level's object to a list, with the best view from each of `view_count` stretches of the route. */
void autoplay_stats_add(Json *levels, const Autoplay *run, const RouteViews *route_views, int view_count,
                        bool scripted);

/* Prints such an object in words. */
void autoplay_stats_print(const Json *level);

#endif
