/* How the bot breaks a monster's ward: it runs through the nearest portal. */
#ifndef GLOAMGATE_BOT_WARDS_H
#define GLOAMGATE_BOT_WARDS_H

#include "internal.h"

/* Sets the legs going. False if no enemy in view is warded, or no portal is near. */
bool wards_run_for_portal(Bot *bot, Intent *intent);

#endif
