/* A bake that follows an earlier one must equal a full bake, to the bit, and cast only the rays that it must.
 * GLOAMGATE_TEST_LEVELS=N tries more random levels. */
#include "../../src/render/lightmap.h"
#include "gloamgate/base/random.h"
#include "support/fixture.h"
#include "support/random_level.h"

#include <string.h>

enum { USUAL_LEVELS = 8, EDITS = 14, FIRST_LAMPS = 6 };

typedef struct LitMap {
    Map map;
    Lightmap lightmap;
} LitMap;

static void bake(Lightmap *lightmap, const Lightmap *earlier, const Map *map)
{
    Workers workers = workers_serial();
    lightmap_bake(lightmap, earlier, map, DIFFICULTY_NORMAL, &workers);
}

static void lit_map_free(LitMap *lit)
{
    lightmap_free(&lit->lightmap);
    map_free(&lit->map);
}

static bool layers_match(const LightLayer *a, const LightLayer *b, size_t size)
{
    for (; a && b; a = a->next, b = b->next) {
        if (a->dimmer != b->dimmer || a->own_door != b->own_door ||
            memcmp(a->samples, b->samples, size) != 0) {
            return false;
        }
    }
    return a == b;
}

static bool arcs_match(const Arc *a, const Arc *b)
{
    return a->start == b->start && a->sweep == b->sweep && a->first_patch == b->first_patch &&
           a->patches == b->patches;
}

static bool rooms_match(const BakedRoom *a, const BakedRoom *b)
{
    for (; a && b; a = a->next, b = b->next) {
        const size_t size = (size_t)a->sample_count * sizeof(LightSample);
        if (a->id != b->id || a->low != b->low || a->high != b->high || a->face_steps != b->face_steps ||
            a->floor_profile != b->floor_profile || a->ceiling_profile != b->ceiling_profile ||
            !arcs_match(&a->arcs[ARC_OUTER], &b->arcs[ARC_OUTER]) ||
            !arcs_match(&a->arcs[ARC_INNER], &b->arcs[ARC_INNER]) ||
            memcmp(a->face_patch, b->face_patch, sizeof a->face_patch) != 0 ||
            a->sample_count != b->sample_count || memcmp(a->steady, b->steady, size) != 0 ||
            !layers_match(a->varying, b->varying, size)) {
            return false;
        }
    }
    return a == b;
}

/* Returns the number of shadows that the full bake cast. */
static int assert_as_full_bake(const LitMap *lit, int seed, int edits)
{
    Lightmap full = {0};
    bake(&full, NULL, &lit->map);
    for (int i = 0; i < grid_area(&lit->map.grid); i++) {
        if (!rooms_match(lit->lightmap.cells[i], full.cells[i])) {
            const CellPos pos = grid_pos(&lit->map.grid, i);
            fail_msg("level %d differs at %d,%d after %d edits", seed, pos.x, pos.y, edits);
        }
    }
    const int cast = full.shadows_cast;
    lightmap_free(&full);
    return cast;
}

static CellPos any_cell(const Grid *grid, Random *random, bool open)
{
    for (;;) {
        const int index = random_int(random, 0, grid_area(grid) - 1);
        if (!open || !cell_is_wall(&grid->cells[index])) {
            return grid_pos(grid, index);
        }
    }
}

static Color any_color(Random *random)
{
    return 0xFF000000U | (Color)random_int(random, 0, 0xFFFFFF);
}

/* Anywhere in the list, so that the lamps after it are numbered anew. */
static void add_lamp(Map *map, Random *random)
{
    Placement lamp = {.difficulties = ~0U, .scale = 1};
    while (placement_kind(map, &lamp)->role != ROLE_LIGHT) {
        lamp.kind++;
    }
    lamp.position = cell_pos_centre(any_cell(&map->grid, random, true));
    lamp.off = random_int(random, 0, 2) == 0;
    lamp.light = (LightSpec){.color = any_color(random), .intensity = 1, .z = 0.6F};
    lamp.light.radius = random_float(random, 2, 7);
    lamp.light.flicker = (float)random_int(random, 0, 1) / 3;
    ARRAY_PUSH(&map->things, lamp);
    Placement *at = &map->things.items[random_int(random, 0, map->things.count - 1)];
    memmove(at + 1, at, (size_t)(map->things.items + map->things.count - 1 - at) * sizeof *at);
    *at = lamp;
}

static void edit_lamp(Map *map, Random *random)
{
    Placement *lamp = &map->things.items[random_int(random, 0, map->things.count - 1)];
    for (int i = 0; i < map->things.count && lamp->light.radius <= 0; i++) {
        lamp = lamp > map->things.items ? lamp - 1 : &map->things.items[map->things.count - 1];
    }
    const int kind = random_int(random, 0, 6);
    lamp->position = kind == 0 ? cell_pos_centre(any_cell(&map->grid, random, true)) : lamp->position;
    lamp->light.color = kind == 1 ? any_color(random) : lamp->light.color;
    lamp->light.radius *= kind == 2 ? 0 : kind == 3 ? 0.8F : 1;
    lamp->light.flicker = kind == 4 ? random_float(random, 0, 1) : lamp->light.flicker;
    lamp->light.z += kind == 5 ? 0.2F : 0;
    lamp->off ^= kind == 6;
}

/* Taking another cell's place digs, fills, and brings doors and every shape. */
static void edit_cell(Map *map, Random *random)
{
    Grid *grid = &map->grid;
    const int kind = random_int(random, 0, 4);
    Cell *cell = &grid->cells[grid_index(grid, any_cell(grid, random, kind > 0))];
    const unsigned linked = cell->linked;
    if (kind <= 2) {
        *cell = *grid_cell(grid, any_cell(grid, random, kind < 2));
        cell_set_linked(cell, linked);
    }
    cell->floor -= kind == 3 ? 0.25F : 0;
    cell->ceiling += kind == 4 ? 0.5F : 0;
}

static void edit_style(Map *map, Random *random)
{
    const int kind = random_int(random, 0, 5);
    for (int i = random_int(random, 0, 2); i < map->styles.count; i += 3) {
        CellStyle *style = &map->styles.items[i];
        style->sky ^= kind == 0;
        style->stops_sight ^= kind == 1;
        style->outline.outer *= kind == 2 ? 0.75F : 1;
        style->lift.floor -= kind == 3 ? 0.5F : 0;
        style->sky_light = kind == 4 ? any_color(random) : style->sky_light;
        if (kind == 5 && style->slab_count > 0) {
            Slab *slabs = arena_make(&map->arena, (size_t)style->slab_count, sizeof *slabs);
            style->slabs = memcpy(slabs, style->slabs, (size_t)style->slab_count * sizeof *slabs);
            slabs[0].top += 0.0625F;
        }
    }
}

static void edit_portal(Map *map, Random *random)
{
    Grid *grid = &map->grid;
    const int kind = grid->link_count > 0 ? random_int(random, 0, 2) : 0;
    if (kind == 0) {
        grid->links = memory_resize(grid->links, (size_t)++grid->link_count, sizeof(PortalLink));
        PortalLink *link = &grid->links[grid->link_count - 1];
        *link = (PortalLink){.from = any_cell(grid, random, true), .portal = grid->link_count, .open = true};
        link->from_side = (Side)random_int(random, 0, 3);
        link->to = any_cell(grid, random, true);
        grid_index_links(grid);
        return;
    }
    PortalLink *link = &grid->links[random_int(random, 0, grid->link_count - 1)];
    link->open ^= kind == 1;
    link->to = kind == 2 ? any_cell(grid, random, true) : link->to;
}

/* By a copy of its last row but one. */
static void grow(Grid *grid)
{
    const int area = grid_area(grid);
    grid->height++;
    grid->cells = memory_resize(grid->cells, (size_t)grid_area(grid), sizeof(Cell));
    for (int x = 0; x < grid->width; x++) {
        grid->cells[area + x] = grid->cells[area - 2 * grid->width + x];
        cell_set_linked(&grid->cells[area + x], 0);
    }
}

static void edit(Map *map, Random *random)
{
    static void (*const edits[])(Map *, Random *) = {edit_cell,   edit_cell, edit_cell, edit_cell,
                                                     edit_lamp,   edit_lamp, add_lamp,  edit_portal,
                                                     edit_portal, edit_style};
    const int kind = random_int(random, 0, 2 * COUNT_OF(edits) + 1);
    if (kind < 2 * COUNT_OF(edits)) {
        edits[kind / 2](map, random);
    } else if (kind % 2) {
        map->atmosphere.ambient = any_color(random);
    } else {
        grow(&map->grid);
    }
}

/* Each is read afresh, as in the editor, so that nothing can live on in the map before. */
static void read_edited(Map *map, const char *text, int seed, int edits)
{
    Random random = {(uint64_t)seed};
    fixture_map(map, text);
    map->atmosphere.sky_light = any_color(&random);
    for (int i = 0; i < FIRST_LAMPS; i++) {
        add_lamp(map, &random);
    }
    for (int i = 0; i < edits; i++) {
        edit(map, &random);
    }
}

static void random_edits_give_the_light_of_a_full_bake(void **state)
{
    (void)state;
    const char *asked = getenv("GLOAMGATE_TEST_LEVELS");
    const int levels = asked ? (int)strtol(asked, NULL, 10) : USUAL_LEVELS;
    long cast = 0;
    long cast_in_full = 0;
    for (int seed = 1; seed <= levels; seed++) {
        Text text = {0};
        random_level(&text, (uint64_t)seed, seed % 4 ? LEVEL_SHAPES : 0);
        LitMap lit[2] = {0};
        for (int edits = 0; edits <= EDITS; edits++) {
            LitMap *now = &lit[edits % 2];
            LitMap *before = &lit[1 - edits % 2];
            read_edited(&now->map, text.data, seed, edits);
            bake(&now->lightmap, &before->lightmap, &now->map);
            lit_map_free(before);
            if (edits > 0) {
                cast += now->lightmap.shadows_cast;
                cast_in_full += assert_as_full_bake(now, seed, edits);
            }
        }
        lit_map_free(&lit[EDITS % 2]);
        text_free(&text);
    }
    assert_in_range(cast, 1, cast_in_full / 4);
}

/* Bakes two rooms that a portal joins, with more legend entries and one lamp. Returns the shadows cast. */
static int rebake(LitMap *lit, const char *cell, const char *lamp)
{
    Text text = {0};
    const char *rooms =
        JSON("grid"
             : [ "############", "#@..#...#..#", "#...#.x.#.y#", "#...#...#..#", "############" ], "portals"
             : [ {"a" : {"x" : 3, "y" : 2, "side" : "east"}, "b" : {"x" : 5, "y" : 2, "side" : "west"}} ]);
    const char *light = JSON("type" : "light", "x" : 2.5, "y" : 2.5);
    text_format(&text, "{%s, \"legend\": {%s}, \"things\": [{%s, %s}]}", rooms, cell, light, lamp);
    LitMap next = {0};
    fixture_map(&next.map, text.data);
    bake(&next.lightmap, &lit->lightmap, &next.map);
    lit_map_free(lit);
    *lit = next;
    assert_as_full_bake(lit, 0, 1);
    text_free(&text);
    return lit->lightmap.shadows_cast;
}

static void only_the_rays_that_meet_a_change_are_cast_again(void **state)
{
    (void)state;
    const char *white = JSON("radius" : 6);
    const char *red = JSON("radius" : 6, "color" : "#ff0000");
    LitMap lit = {0};
    const int all = rebake(&lit, JSON("x" : {}, "y" : {}), white);
    assert_int_equal(rebake(&lit, JSON("x" : {"floor" : "crypt_brick"}, "y" : {}), white), 0);
    assert_int_equal(rebake(&lit, JSON("x" : {}, "y" : {}), red), 0);
    assert_int_equal(rebake(&lit, JSON("x" : {}, "y" : {"floor_height" : 0.5}), red), 0);
    assert_in_range(rebake(&lit, JSON("x" : {"floor_height" : 0.5}, "y" : {}), red), 1, all / 2);
    lit_map_free(&lit);
}

/* Each differs from the one before in one key. */
static void every_key_that_light_can_tell_counts_as_a_change(void **state)
{
    (void)state;
    static const char *const cells[] = {
        JSON("window"
             : "grate", "slides"
             : "north"),
        JSON("window"
             : "grate", "slides"
             : "north", "stops_sight"
             : true),
        JSON("window"
             : "grate", "slides"
             : "east", "stops_sight"
             : true),
        JSON("window"
             : "grate", "slides"
             : "east", "stops_sight"
             : true, "window_height" : 0.25),
        JSON("wall"
             : true),
        JSON("wall"
             : true, "push"
             : true),
        JSON("wall"
             : true, "round" : 0.2),
        JSON("wall"
             : true, "round" : 0.3),
        JSON("wall"
             : true, "corner"
             : "north_east"),
        JSON("wall"
             : true, "corner"
             : "south_east"),
        JSON("floor_slope"
             : {"towards" : "east", "rise" : 0.5}),
        JSON("floor_slope"
             : {"towards" : "south", "rise" : 0.5}),
        JSON("floor_slope"
             : {"towards" : "south", "rise" : 0.25}),
        JSON("slabs"
             : [ {"bottom" : 0.5, "top" : 0.75} ]),
        JSON("slabs"
             : [ {"bottom" : 0.25, "top" : 0.75} ]),
        JSON("lift"
             : {"floor_height" : -1}),
        JSON("lift"
             : {"floor_height" : -2}),
    };
    LitMap lit = {0};
    for (int i = 0; i < COUNT_OF(cells); i++) {
        char legend[160];
        snprintf(legend, sizeof legend, "\"x\": {%s}, \"y\": {}", cells[i]);
        assert_true(rebake(&lit, legend, JSON("radius" : 8)) > 0);
    }
    lit_map_free(&lit);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_edits_give_the_light_of_a_full_bake),
        cmocka_unit_test(only_the_rays_that_meet_a_change_are_cast_again),
        cmocka_unit_test(every_key_that_light_can_tell_counts_as_a_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
