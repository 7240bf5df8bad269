/* Fills a lightmap: finds which lamps can reach each cell, then adds them up cell by cell. */
#include "ambient.h"
#include "lamp_shadows.h"

#include <string.h>

/* For a map that sets no ambient colour. Lamps need some dark to show against. */
#define AMBIENT_WITHOUT_LAMPS ((LightRgb){1.15F, 1.27F, 1.38F, 0})
#define AMBIENT_WITH_LAMPS ((LightRgb){0.66F, 0.58F, 0.58F, 0})

/* This bounds the work for one cell, however many lamps and portals a map piles up. */
enum { LAMPS_IN_A_CELL = 24 };

/* What all the lamps of a map may cost together, by lamp_cost: seven of the widest, or 4,000 of radius 6. It
 * comes to a few seconds and a few hundred megabytes. */
#define LAMP_BUDGET 2.1e6F
#define RADIUS_SHRINK 0.9F

/* Each cell at a change of height may need samples of its own, about a kilobyte of them. */
enum { UNEVEN_CELL_LIMIT = 200000 };

enum { MEMO_SIZE = 1024, SURROUNDINGS_WORDS = sizeof(Surroundings) / sizeof(uint32_t) };

/* A lamp that may reach a cell. They are numbered from 1; 0 ends a list. */
typedef struct LampReach {
    PortalTransform transform;
    int lamp;
    int next;
} LampReach;

/* Unlit cells with the same surroundings get the same samples, which keeps a large dark map cheap. */
typedef struct SharedSamples {
    uint32_t words[SURROUNDINGS_WORDS];
    const BakedCell *baked;
} SharedSamples;

typedef struct Bake {
    const Grid *grid;
    Lightmap *lightmap;
    LightRgb ambient, sky_light;
    ARRAY(Lamp) lamps;
    ARRAY(LampReach) reaches;
    int *first_reach;     /* for each cell */
    SharedSamples *memos; /* MEMO_SIZE for each worker */
    bool rugged;          /* too much so for shaded corners and faces */
} Bake;

static void gather_lamps(Bake *bake, const Map *map, Difficulty difficulty)
{
    Lightmap *lightmap = bake->lightmap;
    for (int dimmer = 0; dimmer < DIMMER_LAMPS; dimmer++) {
        ARRAY_PUSH(&lightmap->dimmers, 1);
    }
    for (int i = 0; i < map->things.count; i++) {
        const Placement *placement = &map->things.items[i];
        const ThingKind *kind = &map->catalogue.things.items[placement->kind];
        if (placement->light.radius <= 0 || !(placement->difficulties >> difficulty & 1) ||
            !kind_stays_put(kind)) {
            continue;
        }
        Lamp lamp = lamp_make(map, placement);
        lamp.dimmer = DIMMER_FLAMES + bake->lamps.count % FLAME_DIMMERS;
        if (placement->tag || placement->off || kind->health > 0) {
            lamp.dimmer = lightmap->dimmer_of[i] = lightmap->dimmers.count;
            ARRAY_PUSH(&lightmap->dimmers, placement->off ? 0 : 1);
        }
        ARRAY_PUSH(&bake->lamps, lamp);
    }
}

/* The cells that it may reach, times the work of a ray to one of them. */
static float lamp_cost(float radius)
{
    const float ray_overhead = 8; /* in cells walked */
    return radius * radius * (radius + ray_overhead);
}

static float cost_of_lamps(const Bake *bake, float widest)
{
    float cost = 0;
    ARRAY_EACH(const Lamp, lamp, &bake->lamps) {
        cost += lamp_cost(min_float(lamp->radius, widest));
    }
    return cost;
}

/* Draws in the widest lamps until the budget is met. */
static void ration_lamps(const Bake *bake)
{
    float widest = 0;
    ARRAY_EACH(const Lamp, lamp, &bake->lamps) {
        widest = max_float(widest, lamp->radius);
    }
    while (cost_of_lamps(bake, widest) > LAMP_BUDGET) {
        widest *= RADIUS_SHRINK;
    }
    ARRAY_EACH(Lamp, lamp, &bake->lamps) {
        lamp->radius = min_float(lamp->radius, widest);
    }
}

static bool differs_in_height(const Cell *cell, const Cell *other)
{
    return !cell_is_wall(other) && (other->floor != cell->floor || other->ceiling != cell->ceiling);
}

static bool is_rugged(const Grid *grid)
{
    int uneven = 0;
    for (CellPos pos = {0, 0}; pos.y < grid->height; pos.y++) {
        for (pos.x = 0; pos.x < grid->width; pos.x++) {
            const Cell *cell = grid_cell(grid, pos);
            uneven += !cell_is_wall(cell) &&
                      (differs_in_height(cell, grid_cell(grid, cell_pos_step(pos, SIDE_EAST))) ||
                       differs_in_height(cell, grid_cell(grid, cell_pos_step(pos, SIDE_SOUTH))));
        }
    }
    return uneven > UNEVEN_CELL_LIMIT;
}

static bool holds_light(const Grid *grid, const Cell *cell)
{
    return !cell_is_wall(cell) || grid_skin(grid, cell)->push_cells > 0;
}

static float reach_strength(const Bake *bake, const LampReach *reach, CellPos pos)
{
    const Lamp *lamp = &bake->lamps.items[reach->lamp];
    const Vec3 source = transform_point(&reach->transform, lamp->position);
    return light_falloff(&(Probe){.point = vec3_make(cell_pos_centre(pos), source.z)}, source,
                         lamp->radius + 1);
}

/* A cell that is full gives up its weakest lamp for a stronger one. */
static void add_reach(Bake *bake, CellPos pos, LampReach reach)
{
    int *first = &bake->first_reach[grid_index(bake->grid, pos)];
    int count = 0;
    for (int number = *first; number != 0; number = bake->reaches.items[number].next) {
        count++;
    }
    if (count < LAMPS_IN_A_CELL) {
        reach.next = *first;
        *first = bake->reaches.count;
        ARRAY_PUSH(&bake->reaches, reach);
        return;
    }
    LampReach *weakest = NULL;
    float least = reach_strength(bake, &reach, pos);
    for (int number = *first; number != 0; number = bake->reaches.items[number].next) {
        const float strength = reach_strength(bake, &bake->reaches.items[number], pos);
        if (strength < least) {
            least = strength;
            weakest = &bake->reaches.items[number];
        }
    }
    if (weakest) {
        *weakest = (LampReach){reach.transform, reach.lamp, weakest->next};
    }
}

static void find_reaches(Bake *bake)
{
    VisibleSet *visible = &bake->lightmap->visible;
    ARRAY_PUSH(&bake->reaches, (LampReach){0});
    for (int i = 0; i < bake->lamps.count; i++) {
        const Lamp *lamp = &bake->lamps.items[i];
        visible_set_build(visible, bake->grid, vec3_xy(lamp->position), lamp->radius);
        ARRAY_EACH(const VisibleCell, visible_cell, &visible->cells) {
            if (holds_light(bake->grid, grid_cell(bake->grid, visible_cell->pos))) {
                add_reach(bake, visible_cell->pos,
                          (LampReach){.transform = visible_cell->transform, .lamp = i});
            }
        }
    }
}

/* False if it is all too faint to matter. */
static bool store_samples(LightSample *samples, const LightRgb *light, const float *openness, int count)
{
    const float most = (float)SAMPLE_MASK / SAMPLE_ONE;
    const LightSample faint_bits = 1 | 1 << SAMPLE_BITS | 1 << 2 * SAMPLE_BITS;
    LightSample all_bits = 0;
    for (int i = 0; i < count; i++) {
        const LightBits bits =
            __builtin_convertvector(rgb_at_most(light[i] * openness[i], most) * (float)SAMPLE_ONE, LightBits);
        samples[i] = (LightSample)(bits[CHANNEL_BLUE] | bits[CHANNEL_GREEN] << SAMPLE_BITS |
                                   bits[CHANNEL_RED] << 2 * SAMPLE_BITS);
        all_bits |= samples[i];
    }
    return (all_bits & ~faint_bits) != 0;
}

/* One cell while its light is added up. */
typedef struct LightSum {
    BakedCell *baked;
    float openness[CELL_SAMPLE_LIMIT];
    LightRgb steady[CELL_SAMPLE_LIMIT];
} LightSum;

static void sum_ambient(const Bake *bake, LightSum *sum, const Surroundings *around, Arena *arena)
{
    const BakedCell layout = surroundings_layout(around);
    sum->baked = arena_make(arena, 1, sizeof layout + (size_t)layout.sample_count * sizeof(LightSample));
    *sum->baked = layout;
    const LightRgb sky_light = around->sky_light ? rgb_from_color(around->sky_light) : bake->sky_light;
    float sky[CELL_SAMPLE_LIMIT];
    surroundings_shade(around, &layout, sum->openness, sky);
    for (int i = 0; i < layout.sample_count; i++) {
        sum->steady[i] = bake->ambient + sky_light * sky[i];
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        for (int i = 0; layout.face_patch[side] != 0 && i < PATCH_WIDTH * (layout.face_steps + 1); i++) {
            sum->steady[layout.face_patch[side] + i] *= ambient_side_shade(side);
        }
    }
}

/* Adds the cell's lamps that follow one dimmer: their steady share to the tally, the rest as a layer. */
static void sum_dimmer(const Bake *bake, LightSum *sum, CellPos pos, int dimmer, Arena *arena)
{
    const int count = sum->baked->sample_count;
    LightRgb varying[CELL_SAMPLE_LIMIT];
    memset(varying, 0, (size_t)count * sizeof(LightRgb));
    for (int number = bake->first_reach[grid_index(bake->grid, pos)]; number != 0;
         number = bake->reaches.items[number].next) {
        const LampReach *reach = &bake->reaches.items[number];
        const Lamp *lamp = &bake->lamps.items[reach->lamp];
        if (lamp->dimmer != dimmer) {
            continue;
        }
        /* A flame's dimmer averages a half, so this keeps the lamp as bright on average as it would be
         * steady. */
        const bool switched = dimmer >= DIMMER_LAMPS;
        const LightRgb steady_color = switched ? RGB_BLACK : lamp->color * (1 - lamp->flicker);
        const LightRgb varying_color = switched ? lamp->color : lamp->color * (2 * lamp->flicker);
        float amounts[CELL_SAMPLE_LIMIT];
        lamp_shadows_measure(bake->grid, lamp, &reach->transform, pos, sum->baked, amounts);
        for (int i = 0; i < count; i++) {
            sum->steady[i] += steady_color * amounts[i];
            varying[i] += varying_color * amounts[i];
        }
    }
    LightSample samples[CELL_SAMPLE_LIMIT];
    if (store_samples(samples, varying, sum->openness, count)) {
        LightLayer *layer = arena_make(arena, 1, sizeof *layer);
        const size_t size = (size_t)count * sizeof(LightSample);
        *layer = (LightLayer){memcpy(arena_make(arena, 1, size), samples, size), sum->baked->varying, dimmer};
        sum->baked->varying = layer;
    }
}

/* The lowest dimmer above `after` among the lamps of a list, or DIMMER_STEADY when there is none. */
static int next_dimmer(const Bake *bake, int first_reach, int after)
{
    int next = DIMMER_STEADY;
    for (int number = first_reach; number != 0; number = bake->reaches.items[number].next) {
        const int dimmer = bake->lamps.items[bake->reaches.items[number].lamp].dimmer;
        if (dimmer > after && (next == DIMMER_STEADY || dimmer < next)) {
            next = dimmer;
        }
    }
    return next;
}

static const BakedCell *bake_cell(const Bake *bake, CellPos pos, const Surroundings *around, int first_reach,
                                  Arena *arena)
{
    LightSum sum;
    sum_ambient(bake, &sum, around, arena);
    for (int dimmer = DIMMER_STEADY; (dimmer = next_dimmer(bake, first_reach, dimmer)) != DIMMER_STEADY;) {
        sum_dimmer(bake, &sum, pos, dimmer, arena);
    }
    store_samples(sum.baked->steady, sum.steady, sum.openness, sum.baked->sample_count);
    return sum.baked;
}

static const BakedCell *bake_unlit_cell(const Bake *bake, const Surroundings *around, int worker)
{
    uint32_t words[SURROUNDINGS_WORDS];
    memcpy(words, around, sizeof words);
    uint64_t hash = 0;
    for (int i = 0; i < SURROUNDINGS_WORDS; i++) {
        hash = (hash + words[i]) * 0x9E3779B97F4A7C15U;
    }
    SharedSamples *memo = &bake->memos[worker * MEMO_SIZE + (int)((hash >> 40) % MEMO_SIZE)];
    if (!memo->baked || memcmp(memo->words, words, sizeof words) != 0) {
        memcpy(memo->words, words, sizeof words);
        memo->baked = bake_cell(bake, (CellPos){0, 0}, around, 0, &bake->lightmap->arenas[worker]);
    }
    return memo->baked;
}

static void bake_row(void *context, int y, int worker)
{
    const Bake *bake = context;
    Lightmap *lightmap = bake->lightmap;
    for (CellPos pos = {0, y}; pos.x < bake->grid->width; pos.x++) {
        const int index = grid_index(bake->grid, pos);
        if (!holds_light(bake->grid, &bake->grid->cells[index])) {
            lightmap->cells[index] = lightmap->fallback;
            continue;
        }
        const Surroundings around =
            bake->rugged ? surroundings_plain(bake->grid, pos) : surroundings_of(bake->grid, pos);
        const int first_reach = bake->first_reach[index];
        lightmap->cells[index] = first_reach
                                     ? bake_cell(bake, pos, &around, first_reach, &lightmap->arenas[worker])
                                     : bake_unlit_cell(bake, &around, worker);
    }
}

void lightmap_bake(Lightmap *lightmap, const Map *map, Difficulty difficulty, Workers *workers)
{
    const size_t cells = (size_t)map->grid.width * (size_t)map->grid.height;
    lightmap_free(lightmap);
    lightmap->cells = memory_make(cells, sizeof(const BakedCell *));
    lightmap->first_cell_light = memory_make(cells, sizeof(int));
    lightmap->dimmer_of = memory_make((size_t)map->things.count, sizeof(int));
    lightmap->arena_count = workers->count;
    lightmap->arenas = memory_make((size_t)workers->count, sizeof(Arena));

    Bake bake = {.grid = &map->grid,
                 .lightmap = lightmap,
                 .rugged = is_rugged(&map->grid),
                 .first_reach = memory_make(cells, sizeof(int)),
                 .memos = memory_make((size_t)workers->count * MEMO_SIZE, sizeof(SharedSamples))};
    gather_lamps(&bake, map, difficulty);
    ration_lamps(&bake);
    find_reaches(&bake);
    const LightRgb unset = bake.lamps.count > 0 ? AMBIENT_WITH_LAMPS : AMBIENT_WITHOUT_LAMPS;
    bake.ambient = map->atmosphere.ambient ? rgb_from_color(map->atmosphere.ambient) : unset;
    bake.sky_light = rgb_from_color(map->atmosphere.sky_light);
    lightmap->fallback = bake_unlit_cell(&bake, &(Surroundings){.high = 1}, 0);
    workers->run(workers, bake_row, &bake, map->grid.height);

    free(bake.first_reach);
    free(bake.memos);
    ARRAY_FREE(&bake.lamps);
    ARRAY_FREE(&bake.reaches);
}
