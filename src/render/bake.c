/* Fills a lightmap: adds up the ambient light, the sky and the lamps, room by room. */
#include "gloamgate/map/material.h"
#include "lamp_reach.h"
#include "patches.h"
#include "shape_shade.h"

#include <string.h>

/* For a map that sets no ambient colour. Lamps need some dark to show against. */
#define AMBIENT_WITHOUT_LAMPS ((LightRgb){1.15F, 1.27F, 1.38F, 0})
#define AMBIENT_WITH_LAMPS ((LightRgb){0.66F, 0.58F, 0.58F, 0})

/* What a strike adds under the open sky. */
#define LIGHTNING_LIGHT ((LightRgb){1.5F, 1.15F, 1.05F, 0})

/* Each cell at a change of height may need samples of its own, about a kilobyte of them. A storey of a shaped
 * cell counts as several. */
enum { UNEVEN_CELL_LIMIT = 200000, SHAPED_STOREY_COST = 4 };

/* Storeys of shaped cells, counted once for each lamp that reaches them: some seconds of rays. */
enum { LIT_STOREY_LIMIT = 60000 };

enum { MEMO_SIZE = 1024, SURROUNDINGS_WORDS = sizeof(Surroundings) / sizeof(uint32_t) };

/* Unlit cells with the same surroundings get the same samples, which keeps a large dark map cheap. */
typedef struct SharedSamples {
    uint32_t words[SURROUNDINGS_WORDS];
    const BakedRoom *baked;
} SharedSamples;

typedef struct Bake {
    const Map *map;
    const Grid *grid;
    Lightmap *lightmap;
    LightRgb ambient, sky_light;
    LampReaches found;
    SharedSamples *memos; /* MEMO_SIZE for each worker */
    bool rugged;          /* too much so for shaded corners and faces, and for more than one room in a cell */
} Bake;

static bool differs_in_height(const Cell *cell, const Cell *other)
{
    return !cell_is_wall(other) && (other->floor != cell->floor || other->ceiling != cell->ceiling);
}

static int lamps_reaching(const LampReaches *found, int cell)
{
    int count = 0;
    for (int number = found->first_reach[cell]; number != 0; number = found->reaches.items[number].next) {
        count++;
    }
    return count;
}

static bool is_rugged(const Grid *grid, const LampReaches *found)
{
    int uneven = 0;
    int lit_storeys = 0;
    for (CellPos pos = {0, 0}; pos.y < grid->height; pos.y++) {
        for (pos.x = 0; pos.x < grid->width; pos.x++) {
            const Cell *cell = grid_cell(grid, pos);
            uneven += !cell_is_wall(cell) &&
                      (differs_in_height(cell, grid_cell(grid, cell_pos_step(pos, SIDE_EAST))) ||
                       differs_in_height(cell, grid_cell(grid, cell_pos_step(pos, SIDE_SOUTH))));
            if (cell->shaped) {
                uneven += SHAPED_STOREY_COST * cell_storey_count(grid, cell);
                lit_storeys += lamps_reaching(found, grid_index(grid, pos)) * cell_storey_count(grid, cell);
            }
        }
    }
    return uneven > UNEVEN_CELL_LIMIT || lit_storeys > LIT_STOREY_LIMIT;
}

/* False if it is all too faint to matter. */
static bool store_samples(LightSample *samples, const LightRgb *light, const Exposure *exposures, int count)
{
    const float most = (float)SAMPLE_MASK / SAMPLE_ONE;
    const LightSample faint_bits = 1 | 1 << SAMPLE_BITS | 1 << 2 * SAMPLE_BITS;
    LightSample all_bits = 0;
    for (int i = 0; i < count; i++) {
        const LightBits bits = __builtin_convertvector(
            rgb_at_most(light[i] * exposures[i].openness, most) * (float)SAMPLE_ONE, LightBits);
        samples[i] = (LightSample)(bits[CHANNEL_BLUE] | bits[CHANNEL_GREEN] << SAMPLE_BITS |
                                   bits[CHANNEL_RED] << 2 * SAMPLE_BITS);
        all_bits |= samples[i];
    }
    return (all_bits & ~faint_bits) != 0;
}

/* One room while its light is added up. */
typedef struct LightSum {
    BakedRoom *baked;
    SampledRoom sampled;
    Exposure exposures[ROOM_SAMPLE_LIMIT];
    LightRgb steady[ROOM_SAMPLE_LIMIT];
} LightSum;

static void add_layer(LightSum *sum, const LightRgb *light, int dimmer, bool own_door, Arena *arena)
{
    const int count = sum->baked->sample_count;
    LightSample samples[ROOM_SAMPLE_LIMIT];
    if (store_samples(samples, light, sum->exposures, count)) {
        LightLayer *layer = arena_make(arena, 1, sizeof *layer);
        const size_t size = (size_t)count * sizeof(LightSample);
        *layer = (LightLayer){memcpy(arena_make(arena, 1, size), samples, size), sum->baked->varying, dimmer,
                              own_door};
        sum->baked->varying = layer;
    }
}

static void lay_out(const Bake *bake, LightSum *sum, const Room *room, const Surroundings *around,
                    Arena *arena)
{
    BakedRoom layout = surroundings_layout(around);
    layout.id = room_id(room->inside, room->storey.number);
    if (!bake->rugged) {
        layout.floor_profile = room->storey.floor.profile;
        layout.ceiling_profile = room->storey.ceiling.profile;
        patches_add_outline(room, &layout);
    }
    sum->baked = arena_make(arena, 1, sizeof layout + (size_t)layout.sample_count * sizeof(LightSample));
    *sum->baked = layout;
    sum->sampled.room = *room;
    sum->sampled.layout = sum->baked;
    patches_place(room, &layout, sum->sampled.probes);
}

static void sum_ambient(const Bake *bake, LightSum *sum, const Surroundings *around, Arena *arena)
{
    const int count = sum->baked->sample_count;
    const LightRgb sky_light = around->sky_light ? rgb_from_color(around->sky_light) : bake->sky_light;
    surroundings_shade(around, &sum->sampled, sum->exposures);
    if (!bake->rugged && shapes_are_near(bake->grid, sum->sampled.room.pos)) {
        shapes_shade(&sum->sampled, sum->exposures);
    }
    for (int i = 0; i < count; i++) {
        sum->steady[i] = bake->ambient * sum->exposures[i].ambient + sky_light * sum->exposures[i].sky;
    }
    if (around->stormy) {
        LightRgb flash[ROOM_SAMPLE_LIMIT];
        for (int i = 0; i < count; i++) {
            flash[i] = LIGHTNING_LIGHT * sum->exposures[i].sky;
        }
        add_layer(sum, flash, DIMMER_LIGHTNING, false, arena);
    }
}

/* Through a door, only what opening it adds. Its own cell is partly lit while it is shut. */
static void measure_reach(const Bake *bake, const LampReach *reach, const SampledRoom *sampled,
                          float *amounts)
{
    const Lamp *lamp = &bake->found.lamps.items[reach->lamp];
    lamp_shadows_measure(reach->through_door ? &bake->found.doors_open : bake->grid, lamp, &reach->transform,
                         sampled, amounts);
    if (reach->through_door && cell_is_door(room_cell(&sampled->room))) {
        float shut[ROOM_SAMPLE_LIMIT];
        lamp_shadows_measure(bake->grid, lamp, &reach->transform, sampled, shut);
        for (int i = 0; i < sampled->layout->sample_count; i++) {
            amounts[i] = max_float(amounts[i] - shut[i], 0);
        }
    }
}

/* Adds the cell's lamps that follow one dimmer: their steady share to the tally, the rest as a layer. */
static void sum_dimmer(const Bake *bake, LightSum *sum, int first_reach, int dimmer, Arena *arena)
{
    const int count = sum->baked->sample_count;
    LightRgb varying[ROOM_SAMPLE_LIMIT];
    bool own_door = false;
    memset(varying, 0, (size_t)count * sizeof(LightRgb));
    for (int number = first_reach; number != 0; number = bake->found.reaches.items[number].next) {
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
        float amounts[ROOM_SAMPLE_LIMIT];
        own_door |= reach->own_door;
        measure_reach(bake, reach, &sum->sampled, amounts);
        for (int i = 0; i < count; i++) {
            sum->steady[i] += steady_color * amounts[i];
            varying[i] += varying_color * amounts[i];
        }
    }
    add_layer(sum, varying, dimmer, own_door, arena);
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

static BakedRoom *bake_room(const Bake *bake, const Room *room, const Surroundings *around, int first_reach,
                            Arena *arena)
{
    LightSum sum;
    lay_out(bake, &sum, room, around, arena);
    sum_ambient(bake, &sum, around, arena);
    for (int dimmer = DIMMER_STEADY; (dimmer = next_dimmer(bake, first_reach, dimmer)) != DIMMER_STEADY;) {
        sum_dimmer(bake, &sum, first_reach, dimmer, arena);
    }
    store_samples(sum.baked->steady, sum.steady, sum.exposures, sum.baked->sample_count);
    return sum.baked;
}

/* It is baked as a bare box far from any shape, so that nothing but its surroundings counts. */
static const BakedRoom *bake_unlit_cell(const Bake *bake, const Surroundings *around, int worker)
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
        const Room box = {bake->grid, {-2, -2}, .storey.sky = surroundings_have_sky(around)};
        memo->baked = bake_room(bake, &box, around, 0, &bake->lightmap->arenas[worker]);
    }
    return memo->baked;
}

static const BakedRoom *bake_cell(const Bake *bake, CellPos pos, int worker)
{
    const Grid *grid = bake->grid;
    const TextureId sky = style_panorama(bake->map, grid_style(grid, grid_cell(grid, pos)));
    const int first_reach = bake->found.first_reach[grid_index(grid, pos)];
    Room rooms[ROOM_LIMIT];
    const int count = rooms_of_cell(grid, pos, rooms);
    const BakedRoom *first = NULL;
    for (int i = (bake->rugged ? min_int(count, 1) : count) - 1; i >= 0; i--) {
        Surroundings around = bake->rugged ? surroundings_plain(grid, pos) : surroundings_of(&rooms[i]);
        around.stormy = around.open_to_sky && bake->map->catalogue.textures.items[sky].lightning;
        if (first_reach == 0 && (bake->rugged || !shapes_are_near(grid, pos))) {
            return bake_unlit_cell(bake, &around, worker);
        }
        BakedRoom *baked = bake_room(bake, &rooms[i], &around, first_reach, &bake->lightmap->arenas[worker]);
        baked->next = first;
        first = baked;
    }
    return first ? first : bake->lightmap->fallback;
}

static void bake_row(void *context, int y, int worker)
{
    const Bake *bake = context;
    for (CellPos pos = {0, y}; pos.x < bake->grid->width; pos.x++) {
        bake->lightmap->cells[grid_index(bake->grid, pos)] =
            cell_holds_light(bake->grid, grid_cell(bake->grid, pos)) ? bake_cell(bake, pos, worker)
                                                                     : bake->lightmap->fallback;
    }
}

void lightmap_bake(Lightmap *lightmap, const Map *map, Difficulty difficulty, Workers *workers)
{
    const size_t cells = (size_t)map->grid.width * (size_t)map->grid.height;
    lightmap_free(lightmap);
    lightmap->cells = memory_make(cells, sizeof(const BakedRoom *));
    lightmap->first_cell_light = memory_make(cells, sizeof(int));
    lightmap->dimmer_of = memory_make((size_t)map->things.count, sizeof(int));
    lightmap->arena_count = workers->count;
    lightmap->arenas = memory_make((size_t)workers->count, sizeof(Arena));

    Bake bake = {.map = map,
                 .grid = &map->grid,
                 .lightmap = lightmap,
                 .found = lamp_reaches_find(lightmap, map, difficulty),
                 .memos = memory_make((size_t)workers->count * MEMO_SIZE, sizeof(SharedSamples))};
    bake.rugged = is_rugged(&map->grid, &bake.found);
    ARRAY_EACH(Lamp, lamp, &bake.found.lamps) {
        lamp->thin_shadows &= !bake.rugged;
    }
    const LightRgb unset = bake.found.lamps.count > 0 ? AMBIENT_WITH_LAMPS : AMBIENT_WITHOUT_LAMPS;
    bake.ambient = map->atmosphere.ambient ? rgb_from_color(map->atmosphere.ambient) : unset;
    bake.sky_light = rgb_from_color(map->atmosphere.sky_light);
    lightmap->fallback = bake_unlit_cell(&bake, &(Surroundings){.high = 1}, 0);
    workers->run(workers, bake_row, &bake, map->grid.height);

    free(bake.memos);
    lamp_reaches_free(&bake.found);
}
