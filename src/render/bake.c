/* Fills a lightmap: adds up the ambient light, the sky and the lamps, cell by cell. */
#include "ambient.h"
#include "gloamgate/map/material.h"
#include "lamp_reach.h"

#include <string.h>

/* For a map that sets no ambient colour. Lamps need some dark to show against. */
#define AMBIENT_WITHOUT_LAMPS ((LightRgb){1.15F, 1.27F, 1.38F, 0})
#define AMBIENT_WITH_LAMPS ((LightRgb){0.66F, 0.58F, 0.58F, 0})

/* What a strike adds under the open sky. */
#define LIGHTNING_LIGHT ((LightRgb){1.5F, 1.15F, 1.05F, 0})

/* Each cell at a change of height may need samples of its own, about a kilobyte of them. */
enum { UNEVEN_CELL_LIMIT = 200000 };

enum { MEMO_SIZE = 1024, SURROUNDINGS_WORDS = sizeof(Surroundings) / sizeof(uint32_t) };

/* Unlit cells with the same surroundings get the same samples, which keeps a large dark map cheap. */
typedef struct SharedSamples {
    uint32_t words[SURROUNDINGS_WORDS];
    const BakedCell *baked;
} SharedSamples;

typedef struct Bake {
    const Map *map;
    const Grid *grid;
    Lightmap *lightmap;
    LightRgb ambient, sky_light;
    LampReaches found;
    SharedSamples *memos; /* MEMO_SIZE for each worker */
    bool rugged;          /* too much so for shaded corners and faces */
} Bake;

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

static void add_layer(LightSum *sum, const LightRgb *light, int dimmer, Arena *arena)
{
    const int count = sum->baked->sample_count;
    LightSample samples[CELL_SAMPLE_LIMIT];
    if (store_samples(samples, light, sum->openness, count)) {
        LightLayer *layer = arena_make(arena, 1, sizeof *layer);
        const size_t size = (size_t)count * sizeof(LightSample);
        *layer = (LightLayer){memcpy(arena_make(arena, 1, size), samples, size), sum->baked->varying, dimmer};
        sum->baked->varying = layer;
    }
}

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
    if (around->stormy) {
        LightRgb flash[CELL_SAMPLE_LIMIT];
        for (int i = 0; i < layout.sample_count; i++) {
            flash[i] = LIGHTNING_LIGHT * sky[i];
        }
        add_layer(sum, flash, DIMMER_LIGHTNING, arena);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        for (int i = 0; layout.face_patch[side] != 0 && i < PATCH_WIDTH * (layout.face_steps + 1); i++) {
            sum->steady[layout.face_patch[side] + i] *= ambient_side_shade(side);
        }
    }
}

/* Through a door, only what opening it adds. Its own cell is partly lit while it is shut. */
static void measure_reach(const Bake *bake, const LampReach *reach, CellPos pos, const BakedCell *layout,
                          float *amounts)
{
    const Lamp *lamp = &bake->found.lamps.items[reach->lamp];
    lamp_shadows_measure(reach->through_door ? &bake->found.doors_open : bake->grid, lamp, &reach->transform,
                         pos, layout, amounts);
    if (reach->through_door && cell_is_door(grid_cell(bake->grid, pos))) {
        float shut[CELL_SAMPLE_LIMIT];
        lamp_shadows_measure(bake->grid, lamp, &reach->transform, pos, layout, shut);
        for (int i = 0; i < layout->sample_count; i++) {
            amounts[i] = max_float(amounts[i] - shut[i], 0);
        }
    }
}

/* Adds the cell's lamps that follow one dimmer: their steady share to the tally, the rest as a layer. */
static void sum_dimmer(const Bake *bake, LightSum *sum, CellPos pos, int dimmer, Arena *arena)
{
    const int count = sum->baked->sample_count;
    LightRgb varying[CELL_SAMPLE_LIMIT];
    memset(varying, 0, (size_t)count * sizeof(LightRgb));
    for (int number = bake->found.first_reach[grid_index(bake->grid, pos)]; number != 0;
         number = bake->found.reaches.items[number].next) {
        const LampReach *reach = &bake->found.reaches.items[number];
        const Lamp *lamp = &bake->found.lamps.items[reach->lamp];
        if (reach->dimmer != dimmer) {
            continue;
        }
        /* A flame's dimmer averages a half, so this keeps the lamp as bright on average as it would be
         * steady. */
        const bool switched = dimmer >= DIMMER_LAMPS;
        const LightRgb steady_color = switched ? RGB_BLACK : lamp->color * (1 - lamp->flicker);
        const LightRgb varying_color = switched ? lamp->color : lamp->color * (2 * lamp->flicker);
        float amounts[CELL_SAMPLE_LIMIT];
        measure_reach(bake, reach, pos, sum->baked, amounts);
        for (int i = 0; i < count; i++) {
            sum->steady[i] += steady_color * amounts[i];
            varying[i] += varying_color * amounts[i];
        }
    }
    add_layer(sum, varying, dimmer, arena);
}

/* The lowest dimmer above `after` among the lamps of a list, or DIMMER_STEADY when there is none. */
static int next_dimmer(const Bake *bake, int first_reach, int after)
{
    int next = DIMMER_STEADY;
    for (int number = first_reach; number != 0; number = bake->found.reaches.items[number].next) {
        const int dimmer = bake->found.reaches.items[number].dimmer;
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
        if (!cell_holds_light(bake->grid, &bake->grid->cells[index])) {
            lightmap->cells[index] = lightmap->fallback;
            continue;
        }
        Surroundings around =
            bake->rugged ? surroundings_plain(bake->grid, pos) : surroundings_of(bake->grid, pos);
        const TextureId sky = style_panorama(bake->map, grid_style(bake->grid, &bake->grid->cells[index]));
        around.stormy = around.open_to_sky && bake->map->catalogue.textures.items[sky].lightning;
        const int first_reach = bake->found.first_reach[index];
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

    Bake bake = {.map = map,
                 .grid = &map->grid,
                 .lightmap = lightmap,
                 .rugged = is_rugged(&map->grid),
                 .found = lamp_reaches_find(lightmap, map, difficulty),
                 .memos = memory_make((size_t)workers->count * MEMO_SIZE, sizeof(SharedSamples))};
    const LightRgb unset = bake.found.lamps.count > 0 ? AMBIENT_WITH_LAMPS : AMBIENT_WITHOUT_LAMPS;
    bake.ambient = map->atmosphere.ambient ? rgb_from_color(map->atmosphere.ambient) : unset;
    bake.sky_light = rgb_from_color(map->atmosphere.sky_light);
    lightmap->fallback = bake_unlit_cell(&bake, &(Surroundings){.high = 1}, 0);
    workers->run(workers, bake_row, &bake, map->grid.height);

    free(bake.memos);
    lamp_reaches_free(&bake.found);
}
