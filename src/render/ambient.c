#include "ambient.h"

#include "patches.h"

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

/* The heights that the storey at height `z` over a point spans, outlines aside. */
static Gap gap_beside(const Grid *grid, CellPos pos, Vec3 point, bool *under_slab)
{
    Storeys storeys;
    cell_storeys(grid, grid_cell(grid, pos), false, &storeys);
    if (storeys.count == 0) {
        return NO_GAP;
    }
    const Storey *storey = storeys_find(&storeys, pos, point);
    *under_slab = storey < &storeys.items[storeys.count - 1];
    return storey_gap(storey, pos, vec3_xy(point), 0);
}

/* Whether a face stands on this side of a room, or a lift or a closing portal may yet bare one. */
static bool may_show_face(const Room *room, Side side)
{
    const Grid *grid = room->grid;
    const CellPos next_pos = cell_pos_step(room->pos, side);
    const Cell *cell = room_cell(room);
    const Cell *next = grid_cell(grid, next_pos);
    bool shows = (cell->linked >> side & 1) || moves(grid, cell) || moves(grid, next) ||
                 grid_style(grid, next)->outline.type != OUTLINE_NONE;
    const int steps = cell->shaped || next->shaped ? PATCH_STEPS : 0;
    for (int step = 0; step <= steps && !shows; step++) {
        const Vec2 point = side_point(room->pos, side, (float)step / PATCH_STEPS);
        const Gap here = storey_gap(&room->storey, room->pos, point, 0);
        bool under_slab = false;
        const Gap there = gap_beside(grid, next_pos, vec3_make(point, here.floor), &under_slab);
        shows = there.floor > here.floor + HEIGHT_TOLERANCE ||
                there.ceiling < here.ceiling - HEIGHT_TOLERANCE || (under_slab && room->storey.sky);
    }
    return shows;
}

/* Notes the neighbour that lies at `offset`, beyond portals that raise it by `rise`. */
static void note_neighbour(Surroundings *around, const Room *room, CellPos pos, CellPos offset, float rise)
{
    const Grid *grid = room->grid;
    const Cell *other = grid_cell(grid, pos);
    const Vec2 half_way = vec2_scale(cell_pos_corner(offset), 0.5F);
    const Gap here =
        storey_gap(&room->storey, room->pos, vec2_add(cell_pos_centre(room->pos), half_way), -rise);
    const Vec2 point = vec2_sub(cell_pos_centre(pos), half_way);
    const float knee = here.floor + LOW_STEP;
    const float head = here.ceiling - LOW_STEP;
    bool under_slab = false;
    const Gap low = gap_beside(grid, pos, vec3_make(point, knee), &under_slab);
    const bool rises = low.floor > knee || (under_slab && low.ceiling < knee);
    const Gap high = other->shaped ? gap_beside(grid, pos, vec3_make(point, head), &under_slab) : low;
    const bool falls = high.ceiling < head || (room->storey.ceiling.profile && high.floor > head);
    const int bit = neighbour_bit(offset.x, offset.y);
    around->above_floor |= (uint16_t)(rises << bit);
    around->below_ceiling |= (uint16_t)(falls << bit);
    around->open_to_sky |=
        (uint16_t)((cell_is_wall(other) ? room_style(room) : grid_style(grid, other))->sky << bit);
}

Surroundings surroundings_of(const Room *room)
{
    const Grid *grid = room->grid;
    const CellStyle *style = room_style(room);
    const LiftSpec *lift = &style->lift;
    Surroundings around = {.low = face_lowest(&room->storey.floor),
                           .high = face_highest(&room->storey.ceiling),
                           .sky_light = style->sky_light};
    if (lift->start != LIFT_NONE) {
        around.low = lift->moves_floor ? min_float(around.low, lift->floor) : around.low;
        around.high = lift->moves_ceiling ? max_float(around.high, lift->ceiling) : around.high;
    }
    around.open_to_sky = (uint16_t)(style->sky << neighbour_bit(0, 0));
    for (Side side = 0; side < SIDE_COUNT; side++) {
        around.faces |= (uint8_t)(may_show_face(room, side) << side);

        /* The cell on this side, and then the one diagonally to its right. */
        Neighbour next = grid_neighbour(grid, room->pos, room->storey.number, side);
        CellPos offset = cell_pos_step((CellPos){0, 0}, side);
        float rise = 0;
        for (int step = 0; step < 2; step++) {
            rise += next.transform.shift.z;
            note_neighbour(&around, room, next.pos, offset, rise);
            const Side right = side_turn(side, 1);
            next = grid_neighbour(grid, next.pos,
                                  next.through_portal ? max_int(next.storey, 0) : room->storey.number,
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

bool surroundings_have_sky(const Surroundings *around)
{
    return has_neighbour(around->open_to_sky, 0, 0);
}

BakedRoom surroundings_layout(const Surroundings *around)
{
    BakedRoom layout = {.low = around->low,
                        .high = max_float(around->high, around->low + LOW_STEP),
                        .sample_count = PATCH_FACES};
    layout.face_steps = (int)clamp_float(ceilf((layout.high - layout.low) * PATCH_STEPS), 1, FACE_STEP_LIMIT);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (around->faces >> side & 1) {
            layout.face_patch[side] = layout.sample_count;
            layout.sample_count += face_patch_size(&layout);
        }
    }
    return layout;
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
        return (beside ? crease_openness(gap.x) : 1) * (beyond ? crease_openness(gap.y) : 1);
    }
    return has_neighbour(risen, x, y) ? crease_openness(vec2_length(gap)) : 1;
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

/* Of a sample on an upright face, between the room's floor and its ceiling. */
static float height_openness(const SampledRoom *sampled, Vec3 point)
{
    const Room *room = &sampled->room;
    const Gap gap = storey_gap(&room->storey, room->pos, vec3_xy(point), 0);
    const float up = point.z - (room->storey.floor.profile ? gap.floor : sampled->layout->low);
    const float down = (room->storey.ceiling.profile ? gap.ceiling : sampled->layout->high) - point.z;
    return crease_openness(room->storey.sky ? up : min_float(up, down));
}

static void shade_corners(const Surroundings *around, const BakedRoom *layout, Side side, Exposure *exposures)
{
    for (int i = 0; i < face_patch_size(layout); i++) {
        const float across = (float)(i % PATCH_WIDTH) / PATCH_STEPS;
        if (rises_on(around, side_turn(side, across < 0.5F ? -1 : 1))) {
            exposures[i].openness *= crease_openness(min_float(across, 1 - across));
        }
    }
}

void surroundings_shade(const Surroundings *around, const SampledRoom *sampled, Exposure *exposures)
{
    const BakedRoom *layout = sampled->layout;
    for (int i = 0; i < layout->sample_count; i++) {
        const Probe *probe = &sampled->probes[i];
        const Vec2 at = vec2_sub(vec3_xy(probe->point), cell_pos_corner(sampled->room.pos));
        const float facing = ambient_facing_shade(vec3_xy(probe->normal));
        Exposure exposure = {1, facing, facing * sky_share(around->open_to_sky, at)};
        if (i < PATCH_CEILING) {
            exposure.openness = level_openness(around->above_floor, at);
        } else if (i < PATCH_AIR) {
            exposure.openness = level_openness(around->below_ceiling, at);
            exposure.sky *= SKY_ON_FACES;
        } else if (i >= PATCH_FACES) {
            exposure.openness = height_openness(sampled, probe->point);
            exposure.sky *= SKY_ON_FACES;
        }
        exposures[i] = exposure;
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (layout->face_patch[side] != 0) {
            shade_corners(around, layout, side, exposures + layout->face_patch[side]);
        }
    }
}
