#include "ambient.h"

#define CORNER_DARKNESS 0.42F /* the light lost right in a crease */
#define CORNER_WIDTH 0.45F    /* cells */
#define LOW_STEP 0.1F         /* anything lower darkens nothing */
#define SKY_ON_FACES 0.7F

static int neighbour_bit(int x, int y)
{
    return 3 * (y + 1) + x + 1;
}

static bool has_neighbour(unsigned mask, int x, int y)
{
    return mask >> neighbour_bit(x, y) & 1;
}

static bool moves(const Grid *grid, const Cell *cell)
{
    return grid_style(grid, cell)->lift.start != LIFT_NONE;
}

/* Whether a face stands on this side of a cell, or a lift or a closing portal may yet bare one. */
static bool may_show_face(const Grid *grid, CellPos pos, Side side)
{
    const Cell *cell = grid_cell(grid, pos);
    const Cell *next = grid_cell(grid, cell_pos_step(pos, side));
    return (cell->linked >> side & 1) || cell_is_wall(next) || next->floor > cell->floor ||
           next->ceiling < cell->ceiling || moves(grid, cell) || moves(grid, next);
}

Surroundings surroundings_of(const Grid *grid, CellPos pos)
{
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    Surroundings around = {.low = cell->floor, .high = cell->ceiling, .sky_light = style->sky_light};
    if (style->lift.start != LIFT_NONE) {
        around.low = style->lift.moves_floor ? min_float(around.low, style->lift.floor) : around.low;
        around.high = style->lift.moves_ceiling ? max_float(around.high, style->lift.ceiling) : around.high;
    }
    around.open_to_sky = (uint16_t)(style->sky << neighbour_bit(0, 0));
    for (Side side = 0; side < SIDE_COUNT; side++) {
        around.faces |= (uint8_t)(may_show_face(grid, pos, side) << side);

        /* The cell on this side, and then the one diagonally to its right. */
        Neighbour next = grid_neighbour(grid, pos, side);
        CellPos offset = cell_pos_step((CellPos){0, 0}, side);
        float rise = 0;
        for (int step = 0; step < 2; step++) {
            const Cell *other = grid_cell(grid, next.pos);
            const bool wall = cell_is_wall(other);
            const int bit = neighbour_bit(offset.x, offset.y);
            rise += next.transform.shift.z;
            around.above_floor |= (uint16_t)((wall || other->floor - rise > cell->floor + LOW_STEP) << bit);
            around.below_ceiling |=
                (uint16_t)((wall || other->ceiling - rise < cell->ceiling - LOW_STEP) << bit);
            around.open_to_sky |= (uint16_t)((wall ? style->sky : grid_style(grid, other)->sky) << bit);
            const Side right = side_turn(side, 1);
            next = grid_neighbour(grid, next.pos,
                                  next.through_portal ? transform_side(&next.transform, right) : right);
            offset = cell_pos_step(offset, right);
        }
    }
    return around;
}

Surroundings surroundings_plain(const Grid *grid, CellPos pos)
{
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    return (Surroundings){
        .open_to_sky = style->sky ? UINT16_MAX : 0, .high = 1, .sky_light = style->sky_light};
}

BakedCell surroundings_layout(const Surroundings *around)
{
    BakedCell layout = {.low = around->low,
                        .high = max_float(around->high, around->low + LOW_STEP),
                        .sample_count = PATCH_FACES};
    layout.face_steps = (int)clamp_float(ceilf((layout.high - layout.low) * PATCH_STEPS), 1, FACE_STEP_LIMIT);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (around->faces >> side & 1) {
            layout.face_patch[side] = layout.sample_count;
            layout.sample_count += PATCH_WIDTH * (layout.face_steps + 1);
        }
    }
    return layout;
}

/* 1 in a crease, falling to 0 at CORNER_WIDTH from it. */
static float crease(float distance)
{
    const float nearness = max_float(1 - distance / CORNER_WIDTH, 0);
    return nearness * nearness;
}

/* Of a point on the floor or ceiling, in 0..1 each way, among the neighbours that rise from it. */
static float level_openness(unsigned risen, Vec2 at)
{
    const int x = at.x < 0.5F ? -1 : 1;
    const int y = at.y < 0.5F ? -1 : 1;
    const Vec2 gap = {0.5F - fabsf(at.x - 0.5F), 0.5F - fabsf(at.y - 0.5F)};
    const bool beside = has_neighbour(risen, x, 0);
    const bool beyond = has_neighbour(risen, 0, y);
    if (beside || beyond) {
        return (1 - (beside ? CORNER_DARKNESS * crease(gap.x) : 0)) *
               (1 - (beyond ? CORNER_DARKNESS * crease(gap.y) : 0));
    }
    return 1 - (has_neighbour(risen, x, y) ? CORNER_DARKNESS * crease(vec2_length(gap)) : 0);
}

/* Blends between the middles of cells, so that daylight fades in under a roof. */
static float sky_share(unsigned open_to_sky, Vec2 at)
{
    float share = 0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            if (has_neighbour(open_to_sky, x, y)) {
                share += max_float(1 - fabsf(at.x - 0.5F - (float)x), 0) *
                         max_float(1 - fabsf(at.y - 0.5F - (float)y), 0);
            }
        }
    }
    return share;
}

static bool rises_on(const Surroundings *around, Side side)
{
    const CellPos step = cell_pos_step((CellPos){0, 0}, side);
    return has_neighbour(around->above_floor & around->below_ceiling, step.x, step.y);
}

static void shade_face(const Surroundings *around, const BakedCell *layout, Side side, float *openness,
                       float *sky)
{
    const float height = layout->high - layout->low;
    const bool roofed = !has_neighbour(around->open_to_sky, 0, 0);
    for (int column = 0; column < PATCH_WIDTH; column++) {
        const float across = (float)column / PATCH_STEPS;
        const bool in_corner = rises_on(around, side_turn(side, across < 0.5F ? -1 : 1));
        const float sideways = in_corner ? crease(min_float(across, 1 - across)) : 0;
        const float sky_here =
            SKY_ON_FACES * sky_share(around->open_to_sky, face_point((CellPos){0, 0}, side, across));
        for (int row = 0; row <= layout->face_steps; row++) {
            const float up = height * (float)row / (float)layout->face_steps;
            const float span = crease(roofed ? min_float(up, height - up) : up);
            openness[row * PATCH_WIDTH + column] =
                (1 - CORNER_DARKNESS * sideways) * (1 - CORNER_DARKNESS * span);
            sky[row * PATCH_WIDTH + column] = sky_here;
        }
    }
}

void surroundings_shade(const Surroundings *around, const BakedCell *layout, float *openness, float *sky)
{
    for (int row = 0; row < PATCH_WIDTH; row++) {
        for (int column = 0; column < PATCH_WIDTH; column++) {
            const int i = row * PATCH_WIDTH + column;
            const Vec2 at = {(float)column / PATCH_STEPS, (float)row / PATCH_STEPS};
            openness[PATCH_FLOOR + i] = level_openness(around->above_floor, at);
            openness[PATCH_CEILING + i] = level_openness(around->below_ceiling, at);
            openness[PATCH_AIR + i] = 1;
            sky[PATCH_FLOOR + i] = sky[PATCH_AIR + i] = sky_share(around->open_to_sky, at);
            sky[PATCH_CEILING + i] = SKY_ON_FACES * sky[PATCH_FLOOR + i];
        }
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const int patch = layout->face_patch[side];
        if (patch != 0) {
            shade_face(around, layout, side, openness + patch, sky + patch);
        }
    }
}
