/* What is shown while the level runs backwards. */
#ifndef GLOAMGATE_UI_REWIND_VIEW_H
#define GLOAMGATE_UI_REWIND_VIEW_H

#include "gloamgate/ui/theme.h"

/* The tint of the level's picture. */
#define REWIND_WASH 0x58506890U

/* `share_left` is of the most that can be taken back; `advice` says how to play on. */
void rewind_view_draw(float seconds_back, float share_left, const char *advice, Painter *painter,
                      Theme *theme);

#endif
