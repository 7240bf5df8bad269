#include "lasting_marks.h"

/* A mark stands this far off its surface, so that it is in the open cell that sees it. */
#define STAND_OFF 0.004F

/* A mark within this share of its width from a like one replaces it, so that no heap of them slows a frame.
 */
#define SAME_SPOT 0.2F

/* A point this near to a floor or a ceiling is on it. */
#define LEVEL_MARGIN 0.01F

static int slot_for(LastingMarks *marks, const Billboard *billboard)
{
    for (int i = 0; i < LASTING_MARK_LIMIT; i++) {
        const Billboard *old = &marks->marks[i].billboard;
        if (old->sheet == billboard->sheet && old->width <= billboard->width &&
            vec3_dot(old->normal, billboard->normal) > 0.5F &&
            vec3_length(vec3_sub(old->bottom, billboard->bottom)) < SAME_SPOT * billboard->width) {
            return i;
        }
    }
    const int oldest = marks->next;
    marks->next = (oldest + 1) % LASTING_MARK_LIMIT;
    return oldest;
}

void lasting_marks_add(LastingMarks *marks, Scene *scene, Billboard billboard, CellPos pos, int tick)
{
    billboard.bottom = vec3_along(billboard.bottom, billboard.normal, STAND_OFF);
    const int slot = slot_for(marks, &billboard);
    marks->marks[slot] = (LastingMark){
        .billboard = billboard, .pos = pos, .tick = tick, .cell = *grid_cell(scene_grid(scene), pos)};
    scene_place(scene, marks->first_id + slot, &billboard);
}

static void remove_mark(LastingMarks *marks, Scene *scene, int slot)
{
    marks->marks[slot].billboard.sheet = NULL;
    scene_remove(scene, marks->first_id + slot);
}

void lasting_marks_undo(LastingMarks *marks, Scene *scene, int tick)
{
    for (int i = 0; i < LASTING_MARK_LIMIT; i++) {
        if (marks->marks[i].billboard.sheet && marks->marks[i].tick > tick) {
            remove_mark(marks, scene, i);
        }
    }
}

static Vec3 movement(const LastingMark *mark, const Cell *now)
{
    const Cell *then = &mark->cell;
    const float z = mark->billboard.bottom.z;
    if (z < then->floor + LEVEL_MARGIN) {
        return (Vec3){0, 0, now->floor - then->floor};
    }
    if (z > then->ceiling - LEVEL_MARGIN) {
        return (Vec3){0, 0, now->ceiling - then->ceiling};
    }
    const float slid = mark->billboard.normal.z == 0 ? now->slide - then->slide : 0;
    return vec3_make(vec2_scale(side_direction((Side)then->heading), slid), 0);
}

void lasting_marks_follow(LastingMarks *marks, Scene *scene)
{
    for (int i = 0; i < LASTING_MARK_LIMIT; i++) {
        LastingMark *mark = &marks->marks[i];
        if (!mark->billboard.sheet) {
            continue;
        }
        const Cell *cell = grid_cell(scene_grid(scene), mark->pos);
        if (cell_is_filled(&mark->cell) &&
            (cell->shape != mark->cell.shape || cell->slide != mark->cell.slide)) {
            remove_mark(marks, scene, i); /* a push-wall has left with it */
            continue;
        }
        const Vec3 moved = movement(mark, cell);
        if (vec3_length(vec3_sub(moved, mark->moved)) > 0) {
            Billboard billboard = mark->billboard;
            billboard.bottom = vec3_add(billboard.bottom, moved);
            mark->moved = moved;
            scene_place(scene, marks->first_id + i, &billboard);
        }
    }
}
