/* Fills a lightmap: adds up the ambient light, the sky and the lamps, room by room. */
#include "bake_reuse.h"
#include "gloamgate/map/material.h"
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

/* Cells, counted likewise, past which shadows are not kept for the next bake: some 50 MB of them. */
enum { KEPT_REACH_LIMIT = 200000 };

enum { MEMO_SIZE = 1024, SURROUNDINGS_WORDS = sizeof(Surroundings) / sizeof(uint32_t) };

/* Unlit cells with the same surroundings get the same samples, which keeps a large dark map cheap. */
typedef struct SharedSamples {
    uint32_t words[SURROUNDINGS_WORDS];
    const BakedRoom *baked;
} SharedSamples;

/* What each worker has to itself. */
typedef struct Baker {
    SharedSamples memos[MEMO_SIZE];
    Arena *arena;
    int shadows_cast;
} Baker;

typedef struct Bake {
    const Map *map;
    const Grid *grid;
    Lightmap *lightmap;
    LightRgb ambient, sky_light;
    LampReaches found;
    const Lightmap *earlier; /* or NULL */
    GridChanges changes;     /* since then */
    Baker *bakers;
    bool rugged; /* too much so for shaded corners and faces, and for more than one room in a cell */
    bool keeps_shadows;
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
    const BakedRoom *before; /* or NULL */
    SampledRoom sampled;
    Exposure exposures[ROOM_SAMPLE_LIMIT];
    LightRgb steady[ROOM_SAMPLE_LIMIT];
} LightSum;

static void add_layer(LightSum *sum, const LightRgb *light, LightLayer heading, Arena *arena)
{
    const int count = sum->baked->sample_count;
    LightSample samples[ROOM_SAMPLE_LIMIT];
    if (store_samples(samples, light, sum->exposures, count)) {
        LightLayer *layer = arena_make(arena, 1, sizeof *layer);
        const size_t size = (size_t)count * sizeof(LightSample);
        *layer = heading;
        layer->samples = memcpy(arena_make(arena, 1, size), samples, size);
        layer->next = sum->baked->varying;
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
        add_layer(sum, flash, (LightLayer){.dimmer = DIMMER_LIGHTNING}, arena);
    }
}

static uint64_t hash_way(uint64_t hash, const Lamp *lamp, const PortalTransform *transform)
{
    return hash_bytes(hash_bytes(hash, &lamp->key, sizeof lamp->key), transform, sizeof *transform);
}

static void measure_lamp(const Bake *bake, LightSum *sum, const LampReach *reach, bool doors_open,
                         Baker *baker, float *amounts)
{
    const LampOnRoom lighting = {doors_open ? &bake->found.doors_open : bake->grid,
                                 &bake->found.lamps.items[reach->lamp], &reach->transform, &sum->sampled};
    BakedRoom *baked = sum->baked;
    const uint64_t layout = hash_bytes(HASH_VALUES(HASH_START, doors_open, baked->low, baked->high),
                                       baked->face_patch, sizeof baked->face_patch);
    const uint64_t key = hash_way(layout, lighting.lamp, lighting.transform);
    Arena passing = {0};
    LampShadow *shadow = reuse_shadow(sum->before, &bake->changes, key, baker->arena);
    if (!shadow) {
        shadow = lamp_shadow_cast(&lighting, bake->keeps_shadows ? baker->arena : &passing);
        shadow->key = key;
        baker->shadows_cast++;
    }
    lamp_shadow_measure(&lighting, shadow, amounts);
    if (bake->keeps_shadows) {
        shadow->next = baked->shadows;
        baked->shadows = shadow;
    }
    arena_free(&passing);
}

/* Through a door, only what opening it adds. Its own cell is partly lit while it is shut. */
static void measure_reach(const Bake *bake, LightSum *sum, const LampReach *reach, Baker *baker,
                          float *amounts)
{
    measure_lamp(bake, sum, reach, reach->through_door, baker, amounts);
    if (reach->through_door && cell_is_door(room_cell(&sum->sampled.room))) {
        float shut[ROOM_SAMPLE_LIMIT];
        measure_lamp(bake, sum, reach, false, baker, shut);
        for (int i = 0; i < sum->baked->sample_count; i++) {
            amounts[i] = max_float(amounts[i] - shut[i], 0);
        }
    }
}

/* Adds the lamps from `first` on that follow one dimmer: their steady share to the tally, the rest as a
 * layer. Returns the first that follows another. */
static int sum_dimmer(const Bake *bake, LightSum *sum, const CellLamps *lamps, int first, Baker *baker)
{
    const int count = sum->baked->sample_count;
    LightLayer layer = {.dimmer = lamps->reaches[first]->dimmer, .first_lamp = (uint8_t)first};
    LightRgb varying[ROOM_SAMPLE_LIMIT];
    memset(varying, 0, (size_t)count * sizeof(LightRgb));
    int next = first;
    for (; next < lamps->count && lamps->reaches[next]->dimmer == layer.dimmer; next++) {
        const LampReach *reach = lamps->reaches[next];
        const Lamp *lamp = &bake->found.lamps.items[reach->lamp];
        /* A flame's dimmer averages a half, so this keeps the lamp as bright on average as it would be
         * steady. */
        const bool switched = layer.dimmer >= DIMMER_LAMPS;
        const LightRgb steady_color = switched ? RGB_BLACK : lamp->color * (1 - lamp->flicker);
        const LightRgb varying_color = switched ? lamp->color : lamp->color * (2 * lamp->flicker);
        float amounts[ROOM_SAMPLE_LIMIT];
        layer.own_door |= reach->own_door;
        measure_reach(bake, sum, reach, baker, amounts);
        for (int i = 0; i < count; i++) {
            sum->steady[i] += steady_color * amounts[i];
            varying[i] += varying_color * amounts[i];
        }
    }
    add_layer(sum, varying, layer, baker->arena);
    return next;
}

static BakedRoom *bake_room(const Bake *bake, const Room *room, const Surroundings *around,
                            const CellLamps *lamps, const BakedRoom *before, Baker *baker)
{
    LightSum sum;
    sum.before = before;
    lay_out(bake, &sum, room, around, baker->arena);
    sum_ambient(bake, &sum, around, baker->arena);
    for (int lamp = 0; lamp < lamps->count;) {
        lamp = sum_dimmer(bake, &sum, lamps, lamp, baker);
    }
    store_samples(sum.baked->steady, sum.steady, sum.exposures, sum.baked->sample_count);
    return sum.baked;
}

/* It is baked as a bare box far from any shape, so that nothing but its surroundings counts. */
static const BakedRoom *bake_unlit_cell(const Bake *bake, const Surroundings *around, Baker *baker)
{
    uint32_t words[SURROUNDINGS_WORDS];
    memcpy(words, around, sizeof words);
    uint64_t hash = 0;
    for (int i = 0; i < SURROUNDINGS_WORDS; i++) {
        hash = (hash + words[i]) * 0x9E3779B97F4A7C15U;
    }
    SharedSamples *memo = &baker->memos[(hash >> 40) % MEMO_SIZE];
    if (!memo->baked || memcmp(memo->words, words, sizeof words) != 0) {
        memcpy(memo->words, words, sizeof words);
        const Room box = {bake->grid, {-2, -2}, .storey.sky = surroundings_have_sky(around)};
        memo->baked = bake_room(bake, &box, around, &(CellLamps){.count = 0}, NULL, baker);
    }
    return memo->baked;
}

static uint64_t hash_light(uint64_t hash, LightRgb light)
{
    return HASH_VALUES(hash, light[CHANNEL_BLUE], light[CHANNEL_GREEN], light[CHANNEL_RED]);
}

/* A hash of all that a cell's light depends on, but for the grid. Of the dimmers' numbers, which any new lamp
 * may shift, it takes only which lamps share one. */
static uint64_t cell_key(const Bake *bake, const CellStyle *style, const CellLamps *lamps, bool stormy)
{
    const LightRgb sky_light = style->sky_light ? rgb_from_color(style->sky_light) : bake->sky_light;
    uint64_t key = hash_light(hash_light(HASH_VALUES(HASH_START, stormy), bake->ambient), sky_light);
    for (int i = 0; i < lamps->count; i++) {
        const LampReach *reach = lamps->reaches[i];
        const Lamp *lamp = &bake->found.lamps.items[reach->lamp];
        const uint8_t role[] = {(uint8_t)min_int(reach->dimmer, DIMMER_LAMPS),
                                i > 0 && lamps->reaches[i - 1]->dimmer == reach->dimmer, reach->through_door,
                                reach->own_door};
        key = hash_bytes(hash_way(key, lamp, &reach->transform), role, sizeof role);
        key = HASH_VALUES(hash_light(key, lamp->color), lamp->flicker);
    }
    return key;
}

static const BakedRoom *bake_cell(const Bake *bake, CellPos pos, Baker *baker)
{
    const Grid *grid = bake->grid;
    const CellStyle *style = grid_style(grid, grid_cell(grid, pos));
    const bool stormy = bake->map->catalogue.textures.items[style_panorama(bake->map, style)].lightning != 0;
    const CellLamps lamps = lamp_reaches_of_cell(&bake->found, pos);
    const bool shares = lamps.count == 0 && (bake->rugged || !shapes_are_near(grid, pos));
    const uint64_t key = shares ? 0 : cell_key(bake, style, &lamps, stormy);
    Room rooms[ROOM_LIMIT];
    const int count = rooms_of_cell(grid, pos, rooms);
    const BakedRoom *first = NULL;
    for (int i = (bake->rugged ? min_int(count, 1) : count) - 1; i >= 0; i--) {
        const BakedRoom *before = shares ? NULL : reuse_find_room(bake->earlier, &rooms[i]);
        BakedRoom *baked = reuse_room(before, &bake->changes, &rooms[i], &lamps, key, baker->arena);
        if (!baked) {
            Surroundings around = bake->rugged ? surroundings_plain(grid, pos) : surroundings_of(&rooms[i]);
            around.stormy = around.open_to_sky && stormy;
            if (shares) {
                return bake_unlit_cell(bake, &around, baker);
            }
            baked = bake_room(bake, &rooms[i], &around, &lamps, before, baker);
            baked->key = key;
        }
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
            cell_holds_light(bake->grid, grid_cell(bake->grid, pos))
                ? bake_cell(bake, pos, &bake->bakers[worker])
                : bake->lightmap->fallback;
    }
}

static void finish_lamp(Lamp *lamp, bool rugged)
{
    lamp->thin_shadows &= !rugged;
    lamp->key = hash_bytes(HASH_VALUES(HASH_START, lamp->position.x, lamp->position.y, lamp->position.z,
                                       lamp->radius, lamp->thin_shadows),
                           lamp->points, sizeof lamp->points);
}

/* The grid with its doors open tells all that the shut one does, and which doors let light through too. */
static void compare_with(Bake *bake, const Lightmap *earlier)
{
    GridSignature *signature = &bake->lightmap->signature;
    *signature = grid_signature(&bake->found.doors_open, bake->map->styles.count);
    if (earlier && earlier->signature.cells && earlier->signature.outside == signature->outside) {
        bake->earlier = earlier;
        bake->changes = grid_changes_find(&earlier->signature, signature);
    }
}

void lightmap_bake(Lightmap *lightmap, const Lightmap *earlier, const Map *map, Difficulty difficulty,
                   Workers *workers)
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
                 .bakers = memory_make((size_t)workers->count, sizeof(Baker))};
    for (int i = 0; i < workers->count; i++) {
        bake.bakers[i].arena = &lightmap->arenas[i];
    }
    bake.rugged = is_rugged(&map->grid, &bake.found);
    ARRAY_EACH(Lamp, lamp, &bake.found.lamps) {
        finish_lamp(lamp, bake.rugged);
    }
    bake.keeps_shadows = !bake.rugged && bake.found.reaches.count <= KEPT_REACH_LIMIT;
    if (bake.keeps_shadows) {
        compare_with(&bake, earlier);
    }
    const LightRgb unset = bake.found.lamps.count > 0 ? AMBIENT_WITH_LAMPS : AMBIENT_WITHOUT_LAMPS;
    bake.ambient = map->atmosphere.ambient ? rgb_from_color(map->atmosphere.ambient) : unset;
    bake.sky_light = rgb_from_color(map->atmosphere.sky_light);
    lightmap->fallback = bake_unlit_cell(&bake, &(Surroundings){.high = 1}, bake.bakers);
    workers->run(workers, bake_row, &bake, map->grid.height);

    for (int i = 0; i < workers->count; i++) {
        lightmap->shadows_cast += bake.bakers[i].shadows_cast;
    }
    free(bake.bakers);
    lamp_reaches_free(&bake.found);
}
