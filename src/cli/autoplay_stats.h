/* What autoplay reports about each level: the figures that it is tuned by, and views along the bot's route.
 */
#ifndef GLOAMGATE_CLI_AUTOPLAY_STATS_H
#define GLOAMGATE_CLI_AUTOPLAY_STATS_H

#include "gloamgate/base/json.h"
#include "gloamgate/bot/autoplay.h"

typedef struct Viewpoint {
    Vec3 eye;
    float angle;
    float openness; /* how far one sees from there */
    int tick;
} Viewpoint;

typedef ARRAY(Viewpoint) Viewpoints;

/* Call it after each tick. It keeps a few a second, of the present life. */
void viewpoints_note(Viewpoints *viewpoints, const World *world);

/* Adds the level's object to a list, with the best view from each of `view_count` stretches of the route. */
void figures_add(Json *levels, const Autoplay *run, const Viewpoints *viewpoints, int view_count);

/* Prints such an object in words. */
void figures_print(const Json *level);

#endif
