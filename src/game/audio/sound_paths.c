#include "gloamgate/game/sound_paths.h"

#include "gloamgate/map/ray.h"

#include <string.h>

#define THROUGH_SHUT_DOOR 0.35F
#define THROUGH_WINDOW 0.7F
#define ROUND_A_CORNER 0.8F
#define CELLS_PER_STEP 0.85F /* steps go along the grid, and sound cuts across */
#define FULL_LOUDNESS_WITHIN 1.5F
#define HALF_LOUDNESS_AFTER 6.0F
#define WIDEST_PAN 0.9F /* the far ear always gets a little */
#define FROM_BEHIND 0.85F

static uint32_t slot_of(const Hearing *hearing, CellPos pos)
{
    uint32_t slot = ((uint32_t)pos.x * 73856093U ^ (uint32_t)pos.y * 19349663U) % EARSHOT_SLOTS;
    while (hearing->slots[slot] && !cell_pos_equal(hearing->cells.items[hearing->slots[slot] - 1].pos, pos)) {
        slot = (slot + 1) % EARSHOT_SLOTS;
    }
    return slot;
}

static bool is_glimpsed(const Hearing *hearing, CellPos pos, const Fold *fold)
{
    const Glimpse *glimpse = survey_find(&hearing->survey, pos, NULL);
    while (glimpse && !fold_equal(&glimpse->fold, fold)) {
        glimpse = survey_find(&hearing->survey, pos, glimpse);
    }
    return glimpse;
}

static Vec3 unfolded(const Fold *fold, Vec3 point)
{
    const Fold back = fold_inverse(fold);
    return fold_point(&back, point);
}

/* How much of a sound gets across a cell. */
static float passage(const Grid *grid, const Cell *cell)
{
    if (cell->shape == SHAPE_WALL || cell->shape == SHAPE_BLOCK) {
        return 0;
    }
    if (cell->floor >= cell->ceiling) {
        return THROUGH_SHUT_DOOR;
    }
    if (cell->shape == SHAPE_OPEN || !grid_style(grid, cell)->stops_bullets) {
        return 1;
    }
    return cell->shape == SHAPE_WINDOW ? THROUGH_WINDOW : lerp(THROUGH_SHUT_DOOR, 1, cell->slide);
}

/* Of two ways to a cell, the later one counts if it is so much clearer that it is louder. */
static void reach(Hearing *hearing, Earshot cell)
{
    uint16_t *slot = &hearing->slots[slot_of(hearing, cell.pos)];
    const Earshot *known = *slot ? &hearing->cells.items[*slot - 1] : NULL;
    const bool louder = !known || cell.clearness / (HALF_LOUDNESS_AFTER + (float)cell.steps) >
                                      known->clearness / (HALF_LOUDNESS_AFTER + (float)known->steps);
    if (!louder || hearing->cells.count >= EARSHOT_SLOTS / 2) {
        return;
    }
    if (is_glimpsed(hearing, cell.pos, &cell.fold)) {
        cell.corner = vec3_xy(unfolded(&cell.fold, vec3_make(cell_pos_centre(cell.pos), 0)));
    }
    ARRAY_PUSH(&hearing->cells, cell);
    *slot = (uint16_t)hearing->cells.count;
}

void hearing_listen(Hearing *hearing, const Grid *grid, Vec2 listener)
{
    survey_run(&hearing->survey, grid, listener, HEARING_RANGE);
    ARRAY_RESERVE(&hearing->cells, EARSHOT_SLOTS / 2);
    hearing->cells.count = 0;
    memset(hearing->slots, 0, sizeof hearing->slots);
    reach(hearing, (Earshot){cell_pos_at(listener), FOLD_NONE, listener, 0, 1});
    for (int i = 0; i < hearing->cells.count; i++) {
        const Earshot from = hearing->cells.items[i];
        const float clearness = i == 0 ? 1 : from.clearness * passage(grid, grid_cell(grid, from.pos));
        for (int side = 0; clearness > 0 && from.steps < HEARING_RANGE && side < SIDE_COUNT; side++) {
            const Neighbour next = grid_neighbour(grid, from.pos, (Side)side);
            const Fold fold = next.folded ? fold_then(&from.fold, &next.fold) : from.fold;
            reach(hearing, (Earshot){next.pos, fold, from.corner, from.steps + 1, clearness});
        }
    }
}

void hearing_free(Hearing *hearing)
{
    survey_free(&hearing->survey);
    ARRAY_FREE(&hearing->cells);
}

Heard hearing_locate(const Hearing *hearing, const Grid *grid, Vec3 ear, Vec3 source)
{
    const CellPos pos = cell_pos_at(vec3_xy(source));
    Heard heard = {{HEARING_RANGE, 0}, 0};
    for (const Glimpse *glimpse = survey_find(&hearing->survey, pos, NULL); glimpse;
         glimpse = survey_find(&hearing->survey, pos, glimpse)) {
        const Vec2 offset = vec3_xy(vec3_sub(unfolded(&glimpse->fold, source), ear));
        /* Sounds are made at the feet, which any step would hide. */
        const Vec3 raised = {source.x, source.y, max_float(source.z, grid_cell(grid, pos)->floor + 0.3F)};
        if (vec2_length(offset) < vec2_length(heard.offset) && !fold_is_mirrored(&glimpse->fold) &&
            ray_connects(grid, RAY_SIGHT, ear, raised, &glimpse->fold)) {
            heard = (Heard){offset, 1};
        }
    }
    const int index = hearing->slots[slot_of(hearing, pos)];
    if (heard.clearness > 0 || index == 0) {
        return heard;
    }
    const Earshot *way = &hearing->cells.items[index - 1];
    const Vec2 direction = vec2_unit(vec2_sub(way->corner, vec3_xy(ear)));
    return (Heard){vec2_scale(direction, (float)way->steps * CELLS_PER_STEP),
                   way->clearness * ROUND_A_CORNER};
}

Stereo heard_loudness(Heard heard, float angle)
{
    const float distance = vec2_length(heard.offset);
    const float far = max_float(distance - FULL_LOUDNESS_WITHIN, 0);
    const float share_of_range = min_float(distance / (HEARING_RANGE * CELLS_PER_STEP), 1);
    /* What is almost underfoot has no side. */
    const Vec2 direction = vec2_scale(heard.offset, 1 / max_float(distance, 1));
    const Vec2 facing = vec2_from_angle(angle);
    const float pan = WIDEST_PAN * vec2_dot(direction, vec2_right(facing));
    const float loudness = heard.clearness / (1 + far / HALF_LOUDNESS_AFTER) *
                           (1 - share_of_range * share_of_range) *
                           lerp(1, FROM_BEHIND, max_float(-vec2_dot(direction, facing), 0));
    /* The two ears' power adds up to the same at every angle. */
    return (Stereo){loudness * sqrtf((1 - pan) / 2), loudness * sqrtf((1 + pan) / 2)};
}
