/* The edits that both views make. Each is one step to undo, says in the status what it did or why not, and
 * returns whether the level changed. */
#ifndef GLOAMGATE_EDITOR_TOOLS_TOOLS_H
#define GLOAMGATE_EDITOR_TOOLS_TOOLS_H

#include "state.h"

/* A click with the tool in hand. The portal and link tools keep their first in EditState.first_click. */
bool tool_click(EditState *state, const Aim *aim);

/* The same over a dragged rectangle, for the tools that tool_drags names. Digging grows the grid as far as
 * the room and its walls need. */
bool tool_drag(EditState *state, CellRect cells, Side heading);
bool tool_drags(Tool tool);

/* By eighths of a cell. */
bool edit_raise_floors(EditState *state, CellRect cells, int steps);
bool edit_raise_ceilings(EditState *state, CellRect cells, int steps);

/* The floor, ceiling or slab that is aimed at; for a wall or a door, the floor in front. */
bool edit_raise_surface(EditState *state, const Aim *aim, int steps);

/* Makes the aim's texture, or its thing's type, the brush. */
void edit_pick_look(EditState *state, const Aim *aim);

/* A light or a sprite moves by itself, and any other thing with its floor. */
bool edit_raise_thing(EditState *state, int thing, int steps);

/* With `merge` it is part of the last step, as in a drag. */
bool edit_move_thing(EditState *state, int thing, Vec2 position, int storey, bool merge);
bool edit_turn_thing(EditState *state, int thing, float angle, bool merge);

/* The thing, or else the portal on the aim's edge, or else the cell's door, shape or mechanism. */
bool edit_remove(EditState *state, const Aim *aim);
bool edit_remove_feature(EditState *state, CellPos pos);
bool edit_remove_portal(EditState *state, int portal);

#endif
