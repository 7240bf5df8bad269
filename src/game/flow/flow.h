/* Takes the game from one level or screen to another. */
#ifndef GLOAMGATE_GAME_FLOW_FLOW_H
#define GLOAMGATE_GAME_FLOW_FLOW_H

#include "gloamgate/game/game.h"
#include "gloamgate/platform/window.h"
#include "screens/request.h"

void flow_carry_out(Game *game, const Request *request);

/* Once the session has started a level. Takes over the list. */
void flow_begin_level(Game *game, Diagnostics *problems);

/* Each frame: live reload and the title's demo; and after its ticks, what follows a death or an exit. */
void flow_before_ticks(Game *game, float seconds);
void flow_after_ticks(Game *game, float seconds);

/* From play to the editor. */
void flow_edit_level(Game *game);

/* While the editor is shown. */
void flow_pass_to_editor(Game *game, const WindowEvent *event);

/* Starts to run the level backwards, if it can be. See Rewind.latched. */
void flow_rewind(Game *game, bool latched);

#endif
