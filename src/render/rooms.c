#include "rooms.h"

#define CLEARANCE 0.02F
#define HALF_DIAGONAL 0.7072F

int rooms_of_cell(const Grid *grid, CellPos pos, Room rooms[ROOM_LIMIT])
{
    const Cell *cell = grid_cell(grid, pos);
    if (!cell->shaped) {
        rooms[0] = (Room){grid, pos, false, cell_storey(grid, cell, 0)};
        return 1;
    }
    const float distance =
        outline_distance(&grid_style(grid, cell)->outline, pos, cell_pos_centre(pos), NULL);
    int count = 0;
    for (int inside = 0; inside < 2; inside++) {
        Storeys storeys;
        cell_storeys(grid, cell, inside, &storeys);
        const bool reaches_cell = (inside ? distance : -distance) < HALF_DIAGONAL;
        for (int i = 0; i < storeys.count && reaches_cell; i++) {
            const Storey *storey = &storeys.items[i];
            if (storey->sky || face_lowest(&storey->floor) < face_highest(&storey->ceiling) ||
                grid_style(grid, cell)->lift.start != LIFT_NONE) {
                rooms[count++] = (Room){grid, pos, inside, *storey};
            }
        }
    }
    return count;
}

Room room_at(const Grid *grid, Vec3 point)
{
    const CellPos pos = cell_pos_at(vec3_xy(point));
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    const bool inside =
        style->filling != FILLING_WALL && outline_contains(&style->outline, pos, vec3_xy(point));
    return (Room){grid, pos, inside, grid_storey_at(grid, pos, point)};
}

int room_with_flat(const Grid *grid, CellPos pos, Vec3 point, bool is_floor)
{
    const Cell *cell = grid_cell(grid, pos);
    bool inside = outline_contains(&grid_style(grid, cell)->outline, pos, vec3_xy(point));

    /* A point on the very edge of a zone can round into the other one. */
    for (int tries = 0; tries < 2; tries++, inside = !inside) {
        Storeys storeys;
        cell_storeys(grid, cell, inside, &storeys);
        for (const Storey *storey = storeys.items; storey < storeys.items + storeys.count; storey++) {
            const CellFace *face = is_floor ? &storey->floor : &storey->ceiling;
            if (face->height == point.z && !face->profile &&
                (storey->sky || face_lowest(&storey->floor) < face_highest(&storey->ceiling))) {
                return room_id(inside, storey->number);
            }
        }
    }
    return -1;
}

Vec3 room_clamp(const Room *room, Vec3 point)
{
    const Vec2 corner = cell_pos_corner(room->pos);
    Vec2 ground = {clamp_float(point.x, corner.x + CLEARANCE, corner.x + 1 - CLEARANCE),
                   clamp_float(point.y, corner.y + CLEARANCE, corner.y + 1 - CLEARANCE)};
    if (room_cell(room)->shaped) {
        Vec2 outward;
        const float sign = room->inside ? -1 : 1;
        const float clear = sign * outline_distance(&room_style(room)->outline, room->pos, ground, &outward);
        ground = vec2_along(ground, outward, sign * max_float(CLEARANCE - clear, 0));
    }
    const Gap gap = storey_gap(&room->storey, room->pos, ground, 0);
    return vec3_make(ground, clamp_float(point.z, gap.floor + CLEARANCE, gap.ceiling - CLEARANCE));
}
