/* Stands a thing on its storey, and refuses one that is inside something solid. */
#include "reader.h"

#include "gloamgate/map/player_metrics.h"

/* What is wrong with the thing's place in a cell that is more than a box; or NULL. */
static const char *place_among_shapes(const Reader *reader, Placement *thing)
{
    const Grid *grid = &reader->map->grid;
    const CellPos pos = cell_pos_at(thing->position);
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    const bool inside = outline_contains(&style->outline, pos, thing->position);
    if (style->filling == FILLING_WALL &&
        outline_distance(&style->outline, pos, thing->position, NULL) <= 0) {
        return "is in the solid part of the cell; move it to the open part, with \"x\" and \"y\" in "
               "\"things\"";
    }
    const bool raised = cell_spec_is_raised(spec_at(reader, pos));
    if (thing->storey > (raised ? 0 : style->slab_count)) {
        return "is on a \"storey\" that the cell does not have; 0 is its floor, and 1 the top of the lowest "
               "of its \"slabs\"";
    }
    thing->storey += raised && inside && style->slab_count > 0;
    if (thing->storey > 0 && style->slabs[thing->storey - 1].cut && !inside) {
        return "is beyond the edge of its storey's slab; move it onto the slab";
    }
    const CellFace ground = cell_storey(grid, cell, 0).floor;
    const CellFace floor = cell_storey(grid, cell, thing->storey).floor;
    const float base = face_height(&ground, pos, thing->position);
    thing->z += face_height(&floor, pos, thing->position) - base;

    const float z =
        base + thing->z + (placement_kind(reader->map, thing)->role == ROLE_LIGHT ? thing->light.z : 0);
    for (int i = 0; i < style->slab_count; i++) {
        const Slab *slab = &style->slabs[i];
        const float bottom = slab->bottom + profile_rise(slab->bottom_profile, pos, thing->position);
        const float top = slab->top + profile_rise(slab->top_profile, pos, thing->position);
        if ((inside || !slab->cut) && i >= thing->storey && z >= bottom && z < top - HEIGHT_TOLERANCE) {
            return "is inside a slab; give it a \"storey\" to stand on top, or another \"z\"";
        }
    }
    return NULL;
}

static void check_head_room(const Reader *reader, const Placement *thing)
{
    const Grid *grid = &reader->map->grid;
    const CellPos pos = cell_pos_at(thing->position);
    const Storey ground = cell_storey(grid, grid_cell(grid, pos), 0);
    const float feet = face_height(&ground.floor, pos, thing->position) + thing->z;
    const Gap gap = grid_gap_at(grid, vec3_make(thing->position, feet));
    const float room = gap.ceiling - gap.floor;
    const ThingKind *kind = placement_kind(reader->map, thing);
    const float height = kind->role == ROLE_PLAYER ? PLAYER_HEIGHT : kind->height;
    if (room < height && (room >= 0 || grid_cell(grid, pos)->shaped)) {
        diagnostics_warning(reader->file->diagnostics, thing->place,
                            "the %s is %g tall, but has only %g of head room at %d,%d", kind->entry.name,
                            (double)height, (double)max_float(room, 0), pos.x, pos.y);
    }
}

void thing_place(const Reader *reader, Placement *thing)
{
    const Grid *grid = &reader->map->grid;
    Diagnostics *diagnostics = reader->file->diagnostics;
    const ThingKind *kind = placement_kind(reader->map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    const Cell *cell = grid_cell(grid, pos);
    const bool walks = kind->role == ROLE_PLAYER || kind->role == ROLE_MONSTER;
    if (!grid_contains(grid, pos)) {
        diagnostics_error(diagnostics, thing->place,
                          "the %s at %g,%g is outside the grid; x must be under %d and y under %d",
                          kind->entry.name, (double)thing->position.x, (double)thing->position.y, grid->width,
                          grid->height);
        return;
    }
    if (cell_is_wall(cell) && (walks || grid_style(grid, cell)->push_cells == 0)) {
        diagnostics_error(
            diagnostics, thing->place,
            "the %s is in the wall at %d,%d; move it to an open cell (x counts columns and y rows, from 0)",
            kind->entry.name, pos.x, pos.y);
        return;
    }
    const bool among_shapes = (cell->shaped || thing->storey > 0) && !spec_at(reader, pos)->doubtful;
    const char *mistake = among_shapes ? place_among_shapes(reader, thing) : NULL;
    if (mistake) {
        diagnostics_error(diagnostics, thing->place, "the %s at %g,%g %s", kind->entry.name,
                          (double)thing->position.x, (double)thing->position.y, mistake);
    } else if (kind->role == ROLE_PLAYER || (walks && cell->shaped)) {
        check_head_room(reader, thing);
    }
}
