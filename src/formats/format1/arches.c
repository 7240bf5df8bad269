/* Touching cells with the same arch and the same crown are one vault. Each run of them from wall to wall is
 * one span. */
#include "shapes.h"

#include "gloamgate/map/player_metrics.h"

/* The rise for each cell of span that makes a half circle, and an equilateral pointed arch. */
#define ROUND_RISE 0.5F
#define POINTED_RISE 0.866F
#define LEAST_RISE 0.125F

typedef struct Vault {
    const Reader *reader;
    int place;
    ArchSpec arch;
    float crown;
    ARRAY(CellPos) cells;
    float room;             /* the least under the crown */
    int walls[2], banks[2]; /* that runs end at: those from west to east, then those from north to south */
} Vault;

/* NULL if the cell has no arch in that place. */
static const ArchSpec *arch_at(const Reader *reader, CellPos pos, int place, float *crown)
{
    const CellSpec *spec = spec_at(reader, pos);
    const SlabSpecs *slabs = &spec->shapes.slabs;
    if (place > slabs->count || cell_spec_is_solid(spec, pos) || spec->doubtful) {
        return NULL;
    }
    *crown = place > 0 ? slabs->items[place - 1].bottom : grid_cell(&reader->map->grid, pos)->ceiling;
    const ArchSpec *arch = place > 0 ? &slabs->items[place - 1].arch : &spec->shapes.arch;
    return arch->head ? arch : NULL;
}

static bool is_in_vault(const Vault *vault, CellPos pos)
{
    float crown = 0;
    const ArchSpec *arch = arch_at(vault->reader, pos, vault->place, &crown);
    const ArchSpec *own = &vault->arch;
    return arch && crown == vault->crown && arch->head == own->head && arch->rise == own->rise &&
           arch->span == own->span && arch->through % 2 == own->through % 2;
}

/* The highest point of the floor or the slab under the arch. */
static float ground_under(const Vault *vault, CellPos pos)
{
    const ShapeSpec *spec = &spec_at(vault->reader, pos)->shapes;
    const int slabs_under = vault->place > 0 ? vault->place - 1 : spec->slabs.count;
    const SlabSpec *slab = slabs_under > 0 ? &spec->slabs.items[slabs_under - 1] : NULL;
    const CellFace ground = {.height = slab ? slab->top : grid_cell(&vault->reader->map->grid, pos)->floor,
                             .profile = slab ? slab->slope : spec->floor_slope};
    return face_highest(&ground);
}

static void note_end(Vault *vault, CellPos pos, Side side)
{
    const Grid *grid = &vault->reader->map->grid;
    const CellPos beyond = cell_pos_step(pos, side);
    const CellSpec *spec = spec_at(vault->reader, beyond);
    const Cell *next = grid_cell(grid, beyond);
    const bool cut_wall = spec->shape == SHAPE_WALL && shape_spec_cover(&spec->shapes, beyond) != COVER_NONE;
    vault->walls[!side_is_east_or_west(side)] += cut_wall || cell_is_closed(next);
    vault->banks[!side_is_east_or_west(side)] += next->floor > grid_cell(grid, pos)->floor;
}

/* Marks its cells with a span of 1 as it goes. */
static void gather(Vault *vault, CellPos first, ArchPart *parts)
{
    const Grid *grid = &vault->reader->map->grid;
    ARRAY_PUSH(&vault->cells, first);
    parts[grid_index(grid, first)].span = 1;
    for (int i = 0; i < vault->cells.count; i++) {
        const CellPos pos = vault->cells.items[i];
        vault->room = min_float(vault->room, vault->crown - ground_under(vault, pos));
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(pos, side);
            if (!is_in_vault(vault, next)) {
                note_end(vault, pos, side);
            } else if (parts[grid_index(grid, next)].span == 0) {
                parts[grid_index(grid, next)].span = 1;
                ARRAY_PUSH(&vault->cells, next);
            }
        }
    }
}

/* It springs from the sides that have more walls, or failing that more banks. */
static bool spans_southward(const Vault *vault)
{
    if (vault->arch.through != FIELD_UNSET) {
        return side_is_east_or_west((Side)vault->arch.through);
    }
    const int *ends = vault->walls[0] != vault->walls[1] ? vault->walls : vault->banks;
    if (vault->walls[0] + vault->walls[1] == 0 && ends[0] == ends[1]) {
        const CellPos pos = vault->cells.items[0];
        diagnostics_error(
            vault->reader->file->diagnostics, map_cell_place(vault->reader->map, pos),
            "the arch at %d,%d has no frame; put walls on two opposite sides of it, or say which "
            "way it is walked through: \"arch\": {\"through\": \"east\"} or \"south\"",
            pos.x, pos.y);
    }
    return ends[1] > ends[0];
}

static float rise_over(const Vault *vault, int span)
{
    const float natural = (float)span * (vault->arch.head == HEAD_POINTED ? POINTED_RISE : ROUND_RISE);
    const float spare = vault->room - PLAYER_HEIGHT;
    return vault->arch.rise > 0 ? vault->arch.rise
                                : min_float(natural, spare > 0 ? spare : max_float(vault->room, LEAST_RISE));
}

static void span_run(const Vault *vault, CellPos first, Side along, ArchPart *parts)
{
    int length = 1;
    for (CellPos pos = cell_pos_step(first, along); is_in_vault(vault, pos);
         pos = cell_pos_step(pos, along)) {
        length++;
    }
    const int span = vault->arch.span ? vault->arch.span : length;
    if (length % span != 0) {
        diagnostics_error(vault->reader->file->diagnostics, map_cell_place(vault->reader->map, first),
                          "the %d cells %s from %d,%d do not divide into arches with a \"span\" of %d",
                          length, side_names[along], first.x, first.y, span);
    }
    CellPos pos = first;
    for (int i = 0; i < length; i++, pos = cell_pos_step(pos, along)) {
        parts[grid_index(&vault->reader->map->grid, pos)] =
            (ArchPart){(uint16_t)span, (uint16_t)(i % span), along, rise_over(vault, span)};
    }
}

ArchPart *arches_fit(const Reader *reader, int place)
{
    const Grid *grid = &reader->map->grid;
    ArchPart *parts = NULL;
    for (int index = 0; index < grid_area(grid); index++) {
        float crown = 0;
        const ArchSpec *arch = arch_at(reader, grid_pos(grid, index), place, &crown);
        if (!arch || (parts && parts[index].span > 0)) {
            continue;
        }
        parts = parts ? parts : memory_make((size_t)grid_area(grid), sizeof *parts);
        Vault vault = {reader, place, *arch, crown, .room = ENDLESS_HEIGHT};
        gather(&vault, grid_pos(grid, index), parts);
        const Side along = spans_southward(&vault) ? SIDE_SOUTH : SIDE_EAST;
        ARRAY_EACH(const CellPos, pos, &vault.cells) {
            if (!is_in_vault(&vault, cell_pos_step(*pos, side_opposite(along)))) {
                span_run(&vault, *pos, along, parts);
            }
        }
        ARRAY_FREE(&vault.cells);
    }
    return parts;
}
