/* What the tools' files share. */
#ifndef GLOAMGATE_EDITOR_TOOLS_INTERNAL_H
#define GLOAMGATE_EDITOR_TOOLS_INTERNAL_H

#include "options.h"
#include "tools.h"

#define HEIGHT_STEP 0.125

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot be put in parentheses. */
#define RECT_EACH(pos, rect)                                                                       \
    for (CellPos pos = {(rect).x, (rect).y}; (rect).width > 0 && pos.y < (rect).y + (rect).height; \
         pos = pos.x + 1 < (rect).x + (rect).width ? (CellPos){pos.x + 1, pos.y}                   \
                                                   : (CellPos){(rect).x, pos.y + 1})
/* NOLINTEND(bugprone-macro-parentheses) */

static inline const Grid *edit_grid(const EditState *state)
{
    return &level_text_map(state->text)->grid;
}

static inline CellRect one_cell(CellPos pos)
{
    return (CellRect){pos.x, pos.y, 1, 1};
}

static inline CellRect with_margin(CellRect cells, int margin)
{
    return cell_rect_grown(cells, (const int[SIDE_COUNT]){margin, margin, margin, margin});
}

/* Commits, and says `done` or else why not. */
__attribute__((format(printf, 2, 3))) bool edit_finish(EditState *state, const char *done, ...);

/* Says why nothing was begun, and returns false. */
bool edit_refuse(EditState *state, const char *why);

/* Lays the keys over a cell, and frees them. */
void edit_set_cell(EditState *state, CellPos pos, Json *keys);

/* Of a cell, as it is in effect. */
double edit_cell_number(EditState *state, CellPos pos, const char *key);

/* Nobody sees the sky's height, so it rises with a floor that would leave no head room under it. */
void edit_keep_sky_above(EditState *state, CellPos pos, double floor, Json *keys);

/* A copy of a cell's list of slabs, added to `keys`; empty if it has none. */
Json *edit_copy_slabs(EditState *state, CellPos pos, Json *keys);

/* The item of such a list that is the cell's nth slab from the bottom. */
Json *slab_from_bottom(Json *slabs, int number);

/* Adds the floor, the ceiling and their heights from `room` to `keys`, which is returned. */
Json *edit_add_room_keys(EditState *state, CellPos room, Json *keys);

/* An open cell in the rectangle or beside it, for new floor to match; or else the rectangle's corner. */
CellPos edit_room_near(const EditState *state, CellRect cells);

bool edit_dig(EditState *state, CellRect cells, CellPos room);
bool edit_dig_at(EditState *state, const Aim *aim);
bool edit_fill(EditState *state, CellRect cells, CellPos look_from);
bool edit_stamp(EditState *state, CellRect cells, const Aim *aim);
bool edit_paint(EditState *state, const Aim *aim);
bool edit_paint_cells(EditState *state, CellRect cells);
bool edit_place_thing(EditState *state, const Aim *aim);
bool edit_join_portal(EditState *state, const Aim *aim);
bool edit_link(EditState *state, const Aim *aim);

/* The index of the portal on the aimed edge, whether open or closed, or -1. */
int aimed_portal(const EditState *state, const Aim *aim);

#endif
