/* Warns of shapes that are legal but seldom what was meant, once for each legend entry. */
#include "shapes.h"

typedef enum Slip {
    SLIP_STRAY_ROOF = 1,
    SLIP_SHORT_RING = 2,
    SLIP_WALLED_DOOR = 4,
    SLIP_STEEP_SLOPE = 8
} Slip;

typedef struct SlipFinder {
    const Reader *reader;
    const Grid *grid;
    uint8_t *settled; /* by entry: the slips that have been told, or ruled out */
} SlipFinder;

static bool settle(const SlipFinder *finder, CellPos pos, Slip slip)
{
    uint8_t *settled = &finder->settled[grid_style(finder->grid, grid_cell(finder->grid, pos))->entry];
    const bool first = !(*settled & slip);
    *settled |= (uint8_t)slip;
    return first;
}

/* A wall's entry seldom says what is overhead, but a cut wall's open part shows it. */
static void check_roof(const SlipFinder *finder, CellPos pos)
{
    const Grid *grid = finder->grid;
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    const CellStyle *usual = &finder->reader->defaults.style;
    int alike = 0;
    int unlike = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Cell *next = grid_cell(grid, cell_pos_step(pos, side));
        Vec2 point = {0, 0};
        if (!cell_is_closed(next) && grid_style(grid, next)->entry != style->entry &&
            outline_open_point(spec_at(finder->reader, pos), pos, side, &point)) {
            alike += grid_style(grid, next)->sky == style->sky;
            unlike += grid_style(grid, next)->sky != style->sky;
        }
    }
    if (unlike > 0 && alike == 0 && style->sky == usual->sky && style->ceiling == usual->ceiling &&
        settle(finder, pos, SLIP_STRAY_ROOF)) {
        diagnostics_warning(
            finder->reader->file->diagnostics, spec_at(finder->reader, pos)->place,
            "the open part of the wall at %d,%d %s, as it has the default floor and ceiling; give "
            "it those of the cells beside it, such as with \"like\"",
            pos.x, pos.y, style->sky ? "opens a hole in the roof" : "hangs a roof in the sky");
    }
}

/* A plain cell beside this one that its ring crosses too; `pos` if there is none. */
static CellPos left_out_of_ring(const SlipFinder *finder, CellPos pos, bool by_its_middle)
{
    const ShapeSpec *shapes = &spec_at(finder->reader, pos)->shapes;
    for (Side side = 0; side < SIDE_COUNT && shapes->ring.type && shapes->ring.outer < ENDLESS_RADIUS;
         side++) {
        const CellPos next = cell_pos_step(pos, side);
        if (cell_is_empty(grid_cell(finder->grid, next)) && shape_spec_cover(shapes, next) != COVER_NONE &&
            (!by_its_middle || outline_contains(&shapes->ring, next, cell_pos_centre(next)))) {
            return next;
        }
    }
    return pos;
}

/* A hollow ring with a gap right through it is a doorway or an arc, and so is meant to be incomplete. */
static void excuse_arc(const SlipFinder *finder, CellPos pos)
{
    if (spec_at(finder->reader, pos)->shapes.ring.inner > 0 &&
        !cell_pos_equal(left_out_of_ring(finder, pos, true), pos)) {
        settle(finder, pos, SLIP_SHORT_RING);
    }
}

static void check_ring(const SlipFinder *finder, CellPos pos)
{
    const CellPos missed = left_out_of_ring(finder, pos, false);
    const Outline *ring = &spec_at(finder->reader, pos)->shapes.ring;
    const bool clipped =
        ring->inner == 0 || vec2_length(vec2_sub(cell_pos_centre(missed), ring->point)) > ring->outer;
    if (!cell_pos_equal(missed, pos) && clipped && settle(finder, pos, SLIP_SHORT_RING)) {
        diagnostics_warning(
            finder->reader->file->diagnostics, map_cell_place(finder->reader->map, missed),
            "the ring at %d,%d also crosses %d,%d, and is cut off flat there; write its character "
            "in every cell that it crosses",
            pos.x, pos.y, missed.x, missed.y);
    }
}

static void check_doors(const SlipFinder *finder, CellPos pos)
{
    const Outline *outline = &grid_style(finder->grid, grid_cell(finder->grid, pos))->outline;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos next = cell_pos_step(pos, side);
        const Cell *door = grid_cell(finder->grid, next);
        if (cell_is_door(door) && side_is_east_or_west(side) != side_is_east_or_west((Side)door->heading) &&
            outline_contains(outline, pos, vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F)) &&
            settle(finder, pos, SLIP_WALLED_DOOR)) {
            diagnostics_warning(
                finder->reader->file->diagnostics, map_cell_place(finder->reader->map, pos),
                "the part of the wall that lies in %d,%d blocks the door at %d,%d, however thin it "
                "is; make this cell plain floor",
                pos.x, pos.y, next.x, next.y);
        }
    }
}

static void check_slopes(const SlipFinder *finder, CellPos pos)
{
    const Cell *cell = grid_cell(finder->grid, pos);
    const ShapeSpec *shapes = &spec_at(finder->reader, pos)->shapes;
    const CellFace floor = {.height = cell->floor, .profile = shapes->floor_slope};
    const CellFace ceiling = {.height = cell->ceiling, .profile = shapes->ceiling_slope};
    const float overshoot =
        max_float(face_highest(&floor) - face_highest(&ceiling), face_lowest(&floor) - face_lowest(&ceiling));
    if ((floor.profile || ceiling.profile) && overshoot > HEIGHT_TOLERANCE &&
        settle(finder, pos, SLIP_STEEP_SLOPE)) {
        diagnostics_warning(
            finder->reader->file->diagnostics, spec_at(finder->reader, pos)->place,
            "at %d,%d a slope takes the floor %g above the ceiling; \"rise\" is a height in cells, "
            "not an angle",
            pos.x, pos.y, (double)overshoot);
    }
}

static bool is_cut_wall(const Grid *grid, int index)
{
    return grid_style(grid, &grid->cells[index])->filling == FILLING_WALL;
}

void shape_slips_check(const Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    const SlipFinder finder = {reader, grid, memory_make((size_t)reader->map->styles.count, 1)};
    for (int index = 0; index < grid_area(grid) && grid->width > 0; index++) {
        if (is_cut_wall(grid, index)) {
            excuse_arc(&finder, grid_pos(grid, index));
        }
    }
    for (int index = 0; index < grid_area(grid) && grid->width > 0; index++) {
        const CellPos pos = grid_pos(grid, index);
        if (is_cut_wall(grid, index)) {
            check_roof(&finder, pos);
            check_ring(&finder, pos);
            check_doors(&finder, pos);
        }
        if (grid->cells[index].shaped) {
            check_slopes(&finder, pos);
        }
    }
    free(finder.settled);
}
