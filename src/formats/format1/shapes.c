/* Gives each cell that is more than a box a style with its shapes. Those depend on its heights, its place in
 * a ring or an arch and its neighbours, so one legend entry can have many variants. */
#include "shapes.h"

#include <string.h>

enum { VARIANT_LIMIT = 20000, VARIANT_SLOTS = 32768 };

typedef struct VariantSlot {
    unsigned char key[sizeof(Variant)];
    int style; /* 0 if it is free */
} VariantSlot;

typedef struct Shaper {
    Reader *reader;
    ArchPart *arches[STOREY_LIMIT];
    LowerFloor *lower_floors;
    VariantSlot *slots;
    int variant_count;
    bool *reported; /* for each style without shapes, so that a legend entry's mistake is told once */
} Shaper;

static bool has_shapes(const CellSpec *spec)
{
    const ShapeSpec *shapes = &spec->shapes;
    const bool ground = shapes->floor_slope || shapes->ceiling_slope || shapes->arch.head ||
                        shapes->slabs.count > 0 || spec->style.storey > 0;
    return !spec->doubtful && (shape_spec_has_outline(shapes) || (ground && spec->shape != SHAPE_WALL));
}

static const HeightProfile *arch_profile(Map *map, const ArchSpec *spec, ArchPart part)
{
    const Arch arch = {spec->head == HEAD_POINTED, part.along == SIDE_SOUTH, part.span, part.rise};
    return profile_keep(map, profile_of_arch(&arch, part.cell));
}

/* For a cell that lacks the storey which they were meant for. */
static void drop_features(CellStyle *style)
{
    memset(style->decal, 0, sizeof style->decal);
    style->on_use = style->on_enter = 0;
    style->exit = EXIT_NONE;
    style->secret = false;
    style->damage = 0;
    style->storey = 0;
}

static void add_slabs(Map *map, const CellSpec *spec, const Variant *variant, CellStyle *style)
{
    const SlabSpecs *specs = &spec->shapes.slabs;
    Slab *slabs = arena_make(&map->arena, (size_t)specs->count, sizeof *slabs);
    const float lowest = style->lift.moves_floor ? style->lift.floor : variant->floor;
    CellFace below = {.height = min_float(variant->floor, lowest), .profile = style->floor_profile};
    for (int i = 0; i < specs->count; i++) {
        const SlabSpec *slab = &specs->items[i];
        if (slab_is_cut(spec, slab) && variant->cover == COVER_NONE) {
            style->storey -= spec->style.storey > i;
            if (spec->style.storey == i + 1) {
                drop_features(style);
            }
            continue;
        }
        const TextureId side = slab->side ? slab->side : style->side;
        slabs[style->slab_count++] = (Slab){
            .bottom = slab->stands ? below.height : slab->bottom,
            .top = slab->top,
            .bottom_profile = slab->stands      ? below.profile
                              : slab->arch.head ? arch_profile(map, &slab->arch, variant->arches[i + 1])
                                                : slab->slope,
            .top_profile = slab->slope,
            .floor = slab->floor ? slab->floor : style->floor,
            .ceiling = slab->ceiling ? slab->ceiling
                       : style->sky  ? side
                                     : style->ceiling,
            .side = side,
            .cut = slab_is_cut(spec, slab) && variant->cover == COVER_PART};
        below = (CellFace){.height = slab->top, .profile = slab->slope};
    }
    style->slabs = slabs;
}

/* The raised floor becomes a cut slab that stands on the lower one. */
static void lower_floor(Map *map, const Variant *variant, CellStyle *style)
{
    const CellStyle *lower = &map->styles.items[variant->lower.style];
    if (variant->cover == COVER_PART) {
        Slab *slab = arena_make(&map->arena, 1, sizeof *slab);
        *slab = (Slab){variant->lower.height, variant->floor, NULL,        style->floor_profile,
                       style->floor,          style->side,    style->side, true};
        style->slabs = slab;
        style->slab_count = 1;
        style->storey = style->on_enter || style->exit || style->secret || style->damage > 0;
    } else {
        drop_features(style);
    }
    style->floor = lower->floor;
    style->floor_profile = NULL;
    style->damage = style->storey == 0 && lower->storey == 0 ? lower->damage : style->damage;
}

static CellStyle variant_style(Map *map, const CellSpec *spec, const Variant *variant)
{
    const ShapeSpec *shapes = &spec->shapes;
    CellStyle style = map->styles.items[variant->base];
    if (spec->shape == SHAPE_WALL && variant->cover == COVER_ALL) {
        style.lift = (LiftSpec){0};
        style.on_enter = 0;
        style.exit = EXIT_NONE;
        style.secret = false;
        style.damage = 0;
        return style;
    }
    if (variant->cover == COVER_PART) {
        style.outline = shape_spec_outline(shapes);
        style.filling = spec->shape == SHAPE_WALL     ? FILLING_WALL
                        : spec->shape == SHAPE_WINDOW ? FILLING_PANE
                                                      : FILLING_NONE;
    } else if (spec->shape == SHAPE_WALL) {
        memset(style.decal, 0, sizeof style.decal);
        style.on_use = 0;
    }
    style.floor_profile = shapes->floor_slope;
    style.ceiling_profile =
        shapes->arch.head ? arch_profile(map, &shapes->arch, variant->arches[0]) : shapes->ceiling_slope;
    if (variant->lower.style) {
        lower_floor(map, variant, &style);
    } else if (shapes->slabs.count > 0) {
        add_slabs(map, spec, variant, &style);
    }
    return style;
}

static Variant variant_at(const Shaper *shaper, int index)
{
    const Grid *grid = &shaper->reader->map->grid;
    const Cell *cell = &grid->cells[index];
    const CellSpec *spec = shaper->reader->style_specs.items[cell->style];
    Variant variant = {.base = cell->style, .cover = shape_spec_cover(&spec->shapes, grid_pos(grid, index))};
    if (shaper->lower_floors && shaper->lower_floors[index].style) {
        variant.lower = shaper->lower_floors[index];
    }
    if (variant.lower.style || spec->shapes.slabs.count > 0) {
        variant.floor = cell->floor;
        variant.ceiling = cell->ceiling;
    }
    for (int place = 0; place < STOREY_LIMIT; place++) {
        variant.arches[place] = shaper->arches[place] ? shaper->arches[place][index] : (ArchPart){0};
    }
    return variant;
}

/* Its own, or the free one that it would take. */
static VariantSlot *find_slot(const Shaper *shaper, const Variant *variant)
{
    VariantSlot wanted;
    memcpy(wanted.key, variant, sizeof wanted.key);
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < sizeof wanted.key; i++) {
        hash = (hash ^ wanted.key[i]) * 16777619U;
    }
    VariantSlot *slot = &shaper->slots[(hash >> 8) % VARIANT_SLOTS];
    while (slot->style && memcmp(slot->key, wanted.key, sizeof wanted.key) != 0) {
        slot = slot + 1 < shaper->slots + VARIANT_SLOTS ? slot + 1 : shaper->slots;
    }
    memcpy(slot->key, wanted.key, sizeof wanted.key);
    return slot;
}

/* False if the limit was reached. */
static bool shape_cell(Shaper *shaper, int index)
{
    Reader *reader = shaper->reader;
    Map *map = reader->map;
    Cell *cell = &map->grid.cells[index];
    const CellPos pos = grid_pos(&map->grid, index);
    const CellSpec *spec = reader->style_specs.items[cell->style];
    const Variant variant = variant_at(shaper, index);
    VariantSlot *slot = find_slot(shaper, &variant);
    if (!slot->style && (shaper->variant_count == VARIANT_LIMIT || map->styles.count > UINT16_MAX)) {
        diagnostics_error(reader->file->diagnostics, map_cell_place(map, pos),
                          "the shapes make too many kinds of cell; the limit is %d", shaper->variant_count);
        return false;
    }
    if (!slot->style) {
        const CellStyle style = variant_style(map, spec, &variant);
        shaper->reported[variant.base] =
            shaper->reported[variant.base] || !variant_check(reader, pos, &variant, &style);
        slot->style = legend_store_style(reader, spec, &style);
        shaper->variant_count++;
    }
    cell->style = cell->skin = (uint16_t)slot->style;
    cell->shaped = style_is_shaped(grid_style(&map->grid, cell));
    cell->shape = cell_spec_is_solid(spec, pos) ? SHAPE_WALL : cell->shape;
    cell->floor = variant.lower.style ? variant.lower.height : cell->floor;
    return true;
}

void shapes_build(Reader *reader)
{
    bool any = false;
    for (int style = 0; style < reader->style_specs.count; style++) {
        any |= has_shapes(reader->style_specs.items[style]);
    }
    if (!any) {
        return;
    }
    Shaper shaper = {.reader = reader,
                     .lower_floors = lower_floors_find(reader),
                     .slots = memory_make(VARIANT_SLOTS, sizeof(VariantSlot)),
                     .reported = memory_make((size_t)reader->map->styles.count, sizeof(bool))};
    for (int place = 0; place < STOREY_LIMIT; place++) {
        shaper.arches[place] = arches_fit(reader, place);
    }
    const Grid *grid = &reader->map->grid;
    for (int index = 0; index < grid_area(grid); index++) {
        if (has_shapes(reader->style_specs.items[grid->cells[index].style]) && !shape_cell(&shaper, index)) {
            break;
        }
    }
    for (int place = 0; place < STOREY_LIMIT; place++) {
        free(shaper.arches[place]);
    }
    free(shaper.lower_floors);
    free(shaper.slots);
    free(shaper.reported);
}
