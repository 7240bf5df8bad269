/* Refuses shapes that break the rules in cell_style.h, or that make no sense together. */
#include "shapes.h"

/* The least by which one face is over another, anywhere in the cell. */
static float clearance(CellFace upper, CellFace lower)
{
    if (!upper.profile || !lower.profile || upper.profile->southward != lower.profile->southward) {
        return face_lowest(&upper) - face_highest(&lower);
    }
    /* Neither bends upward, so they come closest at an edge or where the lower one bends. */
    float least = ENDLESS_HEIGHT;
    for (int i = 0; i < lower.profile->count; i++) {
        const ProfilePoint *point = &lower.profile->points[i];
        const float over = face_height(&upper, (CellPos){0, 0}, (Vec2){point->at, point->at});
        least = min_float(least, over - lower.height - point->rise);
    }
    return least;
}

/* Which of the rules in cell_style.h the slabs break between such a floor and ceiling; or NULL. */
static const char *slab_mistake(const CellStyle *style, Gap gap)
{
    const CellFace floor = {.height = gap.floor, .profile = style->floor_profile};
    const CellFace ceiling = {.height = gap.ceiling, .profile = style->ceiling_profile};
    CellFace below = {.height = -ENDLESS_HEIGHT};
    for (int i = 0; i < style->slab_count; i++) {
        const Slab *slab = &style->slabs[i];
        const CellFace bottom = {.height = slab->bottom, .profile = slab->bottom_profile};
        const CellFace top = {.height = slab->top, .profile = slab->top_profile};
        if (clearance(top, floor) < -HEIGHT_TOLERANCE) {
            return "a slab's top is under the floor; a slab's heights count from 0, not from the floor";
        }
        if (clearance(bottom, below) < -HEIGHT_TOLERANCE) {
            return "two slabs overlap; put the bottom of one at or above the top of the other";
        }
        if (clearance(top, bottom) < -HEIGHT_TOLERANCE) {
            return "a slab's underside comes through its top; make it thicker, or its slope less steep";
        }
        if (clearance(ceiling, bottom) < -HEIGHT_TOLERANCE) {
            return style->ceiling_profile
                       ? "a slab's bottom is above the lowest part of the ceiling; raise \"ceiling_height\", "
                         "or "
                         "give its arch or slope less \"rise\""
                       : "a slab's bottom is above the ceiling; raise \"ceiling_height\", under the sky too";
        }
        below = top;
    }
    return NULL;
}

static const char *outline_mistake(const CellSpec *spec, const Variant *variant, const CellStyle *style)
{
    const bool outlined = shape_spec_has_outline(&spec->shapes);
    bool cuts = false;
    for (int i = 0; i < spec->shapes.slabs.count; i++) {
        cuts |= slab_is_cut(spec, &spec->shapes.slabs.items[i]);
    }
    const bool raised = cell_spec_is_raised(spec);
    if (outlined && (spec->shape == SHAPE_DOOR || style->mirror || style->push_cells > 0)) {
        return "a door, a mirror or a push-wall cannot have a \"corner\", \"round\" or \"ring\"";
    }
    if (cuts && !outlined) {
        return "a slab is \"cut\", but the cell has no \"corner\", \"round\" or \"ring\" to cut it";
    }
    if (cuts && spec->shape == SHAPE_WALL) {
        return "a \"cut\" slab would lie wholly inside the wall; remove \"cut\"";
    }
    if (raised && spec->style.lift.moves_floor) {
        return "a lift's floor fills its cell, so it cannot have a \"corner\", \"round\" or \"ring\"";
    }
    if (raised ? variant->cover != COVER_ALL && !variant->lower.style
               : outlined && spec->shape == SHAPE_OPEN && !cuts) {
        return "\"corner\", \"round\" or \"ring\" has nothing to shape; add \"wall\": true, a \"window\" or "
               "a "
               "slab to cut, or make the floor higher than that on its open side";
    }
    return NULL;
}

bool variant_check(const Reader *reader, CellPos pos, const Variant *variant, const CellStyle *style)
{
    const CellSpec *spec = reader->style_specs.items[variant->base];
    const Gap home = {variant->lower.style ? variant->lower.height : variant->floor, variant->ceiling};
    const Gap far_end = {style->lift.moves_floor ? style->lift.floor : home.floor,
                         style->lift.moves_ceiling ? style->lift.ceiling : home.ceiling};
    const char *mistake = outline_mistake(spec, variant, style);
    if (!mistake && spec->style.storey > spec->shapes.slabs.count && !cell_spec_is_solid(spec, pos)) {
        mistake =
            "the cell has no such \"storey\"; 0 is its floor, and 1 the top of the lowest of its \"slabs\"";
    } else if (!mistake && spec->shapes.arch.head && style->sky && style->ceiling_profile) {
        mistake = "an \"arch\" shapes the ceiling, but that is the sky; give the cell a \"ceiling\", or put "
                  "the arch in a slab";
    }
    mistake = mistake ? mistake : slab_mistake(style, home);
    const char *later = mistake ? NULL : slab_mistake(style, far_end);
    if (mistake || later) {
        diagnostics_error(reader->file->diagnostics, spec->place, "at %d,%d%s %s", pos.x, pos.y,
                          later ? ", with the lift at its far end," : "", later ? later : mistake);
    }
    return !mistake && !later;
}

void switch_storeys_check(const Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    for (int index = 0; index < grid_area(grid) && grid->width > 0; index++) {
        const CellStyle *style = grid_style(grid, &grid->cells[index]);
        const CellPos pos = grid_pos(grid, index);
        bool found = !cell_is_wall(&grid->cells[index]) || !style->on_use || style->storey == 0;
        for (Side side = 0; side < SIDE_COUNT && !found; side++) {
            const CellPos before = cell_pos_step(pos, side);
            found = cell_storey_count(grid, grid_cell(grid, before)) > style->storey ||
                    spec_at(reader, before)->doubtful;
        }
        if (!found) {
            diagnostics_error(
                reader->file->diagnostics, map_cell_place(reader->map, pos),
                "the switch at %d,%d is for \"storey\" %d, but no cell beside it has that many \"slabs\"",
                pos.x, pos.y, style->storey);
        }
    }
}
