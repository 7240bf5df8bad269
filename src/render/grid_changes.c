#include "grid_changes.h"

#include "gloamgate/base/memory.h"

#include <stdlib.h>

static uint64_t hash_profile(uint64_t hash, const HeightProfile *profile)
{
    if (!profile) {
        return HASH_VALUES(hash, -1);
    }
    hash = HASH_VALUES(hash, (float)profile->count, profile->southward, profile->run_per_cell);
    return hash_bytes(hash, profile->points, (size_t)profile->count * sizeof(ProfilePoint));
}

static uint64_t hash_style(const CellStyle *style)
{
    const Outline *outline = &style->outline;
    const LiftSpec *lift = &style->lift;
    uint64_t hash = HASH_VALUES(HASH_START, style->sky, style->push_cells > 0, style->window_height,
                                style->stops_sight, (float)style->filling, (float)style->storey);
    hash = HASH_VALUES(hash, (float)outline->type, outline->point.x, outline->point.y, outline->on_map,
                       outline->inner, outline->outer);
    hash = HASH_VALUES(hash, lift->start != LIFT_NONE, lift->moves_floor, lift->moves_ceiling, lift->floor,
                       lift->ceiling);
    hash = hash_profile(hash_profile(hash, style->floor_profile), style->ceiling_profile);
    for (int i = 0; i < style->slab_count; i++) {
        const Slab *slab = &style->slabs[i];
        hash = HASH_VALUES(hash, slab->bottom, slab->top, slab->cut);
        hash = hash_profile(hash_profile(hash, slab->bottom_profile), slab->top_profile);
    }
    return hash;
}

static uint64_t hash_cell(const Cell *cell, const uint64_t *styles)
{
    const uint8_t form[] = {cell->shape, cell->heading};
    return HASH_VALUES(hash_bytes(styles[cell->style], form, sizeof form), cell->floor, cell->ceiling,
                       cell->slide);
}

GridSignature grid_signature(const Grid *grid, int style_count)
{
    uint64_t *styles = memory_make((size_t)style_count, sizeof *styles);
    for (int i = 0; i < style_count; i++) {
        styles[i] = hash_style(&grid->styles[i]);
    }
    uint64_t *cells = memory_make((size_t)grid_area(grid), sizeof *cells);
    for (int i = 0; i < grid_area(grid); i++) {
        cells[i] = hash_cell(&grid->cells[i], styles);
    }
    for (int i = 0; i < grid->link_count; i++) {
        const PortalLink *link = &grid->links[i];
        uint64_t *hash = &cells[grid_index(grid, link->from)];
        *hash = HASH_VALUES(*hash, (float)link->from_side, (float)link->from_storey, (float)link->to.x,
                            (float)link->to.y, (float)link->to_side, (float)link->to_storey, link->one_storey,
                            link->open);
    }
    const GridSignature signature = {grid->width, grid->height, cells, hash_cell(&grid->outside, styles)};
    free(styles);
    return signature;
}

static uint64_t signature_at(const GridSignature *signature, CellPos pos)
{
    return cell_rect_contains((CellRect){0, 0, signature->width, signature->height}, pos)
               ? signature->cells[pos.y * signature->width + pos.x]
               : signature->outside;
}

static bool has_changed(const GridChanges *changes, CellPos pos)
{
    return signature_at(changes->before, pos) != signature_at(changes->after, pos);
}

GridChanges grid_changes_find(const GridSignature *before, const GridSignature *after)
{
    GridChanges changes = {.before = before, .after = after};
    for (CellPos pos = {0, 0}; pos.y < max_int(before->height, after->height); pos.y++) {
        for (pos.x = 0; pos.x < max_int(before->width, after->width); pos.x++) {
            if (has_changed(&changes, pos)) {
                changes.footprint = changes.any ? changes.footprint : footprint_of(pos);
                footprint_add(&changes.footprint, pos);
                changes.any = true;
            }
        }
    }
    return changes;
}

bool grid_changes_touch(const GridChanges *changes, const CellFootprint *footprint)
{
    const CellFootprint *changed = &changes->footprint;
    const CellPos low = {max_int(footprint->low.x, changed->low.x),
                         max_int(footprint->low.y, changed->low.y)};
    const CellPos high = {min_int(footprint->high.x, changed->high.x),
                          min_int(footprint->high.y, changed->high.y)};
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        const unsigned both = footprint->rows[footprint_wrap(pos.y)] & changed->rows[footprint_wrap(pos.y)];
        for (pos.x = low.x; both != 0 && pos.x <= high.x; pos.x++) {
            if ((both >> footprint_wrap(pos.x) & 1) && has_changed(changes, pos)) {
                return true;
            }
        }
    }
    return false;
}

bool grid_changes_are_near(const GridChanges *changes, const Grid *grid, CellPos pos)
{
    if (!changes->any) {
        return false;
    }
    /* Next to a portal, a neighbour may be anywhere. */
    bool linked = grid_cell(grid, pos)->linked != 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        linked |= grid_cell(grid, cell_pos_step(pos, side))->linked != 0;
    }
    /* The samples round a ring can lie outside their cell. */
    const int reach = grid_style(grid, grid_cell(grid, pos))->outline.type == OUTLINE_RING ? 3 : 1;
    CellFootprint near = {.low = {pos.x - reach, pos.y - reach}, .high = {pos.x + reach, pos.y + reach}};
    for (int row = 0; row < FOOTPRINT_TILE; row++) {
        near.rows[row] = UINT16_MAX;
    }
    return linked || grid_changes_touch(changes, &near);
}
