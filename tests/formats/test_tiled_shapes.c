/* Shapes that are painted with the shipped tileset, or drawn as objects. */
#include "tiled_trial.h"

#include <string.h>

#define PROPERTY(name, value) "<property name='" name "' value='" value "'/>"
#define OBJECTS(list) "<objectgroup name='Areas'>" list "</objectgroup>"
#define OBJECT(attributes, inside) "<object " attributes "><properties>" inside "</properties></object>"

enum { WALL = 1, CORNER = 121, RAMP = 127, SLAB = 131, STONE = 133 };
#define FLIP_X 0x80000000U
#define FLIP_Y 0x40000000U
#define FLIP_DIAGONAL 0x20000000U

/* Six cells square, with two tiles and a wall in a row from 0,0. */
static void read_room(TiledTrial *trial, uint32_t first, uint32_t second, const char *layers)
{
    Text text = {0};
    text_format(&text,
                "<map width='6' height='6' tilewidth='64' tileheight='64'>"
                "<tileset firstgid='1' source='../../../maps/tiled/gloamgate.tsj'/>"
                "<layer name='Walls'><data encoding='csv'>%u,%u,1",
                first, second);
    for (int i = 3; i < 36; i++) {
        text_add(&text, ",0");
    }
    text_format(&text,
                "</data></layer>%s<objectgroup><object type='player' x='32' y='352'/></objectgroup></map>",
                layers);
    tiled_trial_read(trial, text.data, "", "");
    text_free(&text);
}

static void open_room(TiledTrial *trial, uint32_t first, uint32_t second, const char *layers)
{
    read_room(trial, first, second, layers);
    diagnostics_print(&trial->diagnostics, stderr);
    assert_int_equal(trial->diagnostics.list.count, 0);
}

static void every_shape_in_the_tileset_builds_one(void **state)
{
    (void)state;
    for (uint32_t gid = CORNER; gid <= SLAB + 1; gid++) {
        TiledTrial trial;
        open_room(&trial, WALL, gid, "");
        assert_true(grid_cell(&trial.map.grid, (CellPos){1, 0})->shaped);
        tiled_trial_free(&trial);
    }
}

static void the_tilesets_stones_take_sparks(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, WALL, STONE,
              OBJECTS("<object type='portal_stone' x='128' y='0' width='64' height='64'/>"));
    assert_false(reading_style(&trial.map, 0, 0)->portal_stone);
    assert_true(reading_style(&trial.map, 1, 0)->portal_stone &&
                reading_style(&trial.map, 2, 0)->portal_stone);
    tiled_trial_free(&trial);
}

static void corners_and_slopes_flip_with_their_tiles(void **state)
{
    (void)state;
    for (uint32_t flips = 0; flips < 8; flips++) {
        const uint32_t bits = flips * FLIP_DIAGONAL;
        /* Where the picture's north-east corner and the middle of its east edge end up. */
        Vec2 points[] = {{0.9F, 0.1F}, {1, 0.5F}};
        for (Vec2 *point = points; point < points + COUNT_OF(points); point++) {
            *point = bits & FLIP_DIAGONAL ? (Vec2){point->y, point->x} : *point;
            *point = (Vec2){bits & FLIP_X ? 1 - point->x : point->x, bits & FLIP_Y ? 1 - point->y : point->y};
        }
        TiledTrial trial;
        open_room(&trial, CORNER | bits, RAMP | bits, "");
        assert_true(outline_contains(&reading_style(&trial.map, 0, 0)->outline, (CellPos){0, 0}, points[0]));
        assert_true(
            profile_rise(reading_style(&trial.map, 1, 0)->floor_profile, (CellPos){0, 0}, points[1]) == 0.5F);
        tiled_trial_free(&trial);
    }
}

static void a_tile_object_turns_by_quarters(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, 0, 0,
              OBJECTS("<object gid='121' x='192' y='192' width='64' height='64' rotation='90'/>"));
    const Outline *outline = &reading_style(&trial.map, 3, 3)->outline;
    assert_true(outline->type == OUTLINE_CORNER && outline->point.x == 1 && outline->point.y == 1);
    tiled_trial_free(&trial);
    read_room(&trial, 0, 0,
              OBJECTS("<object gid='121' x='192' y='192' width='64' height='64' rotation='45'/>"));
    reading_expect_message(&trial.diagnostics, SEVERITY_ERROR, "set its Rotation");
    tiled_trial_free(&trial);
}

static void a_circle_of_the_class_ring_is_built_as_drawn(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, 0, 0,
              OBJECTS("<object type='ring' x='112' y='112' width='288' height='288'><properties>" PROPERTY(
                  "wall", "rock") PROPERTY("ring.inner", "1") "</properties><ellipse/></object>"));
    for (int i = 0; i < 40 * 40; i++) {
        const int row = i / 40;
        const Vec2 point = {1.51F + (float)(i % 40) / 9, 1.51F + (float)row / 9};
        const float radius = vec2_length(vec2_sub(point, (Vec2){4, 4}));
        assert_int_equal(grid_is_open_at(&trial.map.grid, vec3_make(point, 0.5F)),
                         radius < 1 || radius > 2.25F);
    }
    tiled_trial_free(&trial);
    read_room(&trial, 0, 0,
              OBJECTS("<object type='ring' x='64' y='64' width='128' height='192'><ellipse/></object>"));
    reading_expect_message(&trial.diagnostics, SEVERITY_ERROR, "a ring is a circle");
    tiled_trial_free(&trial);
}

static void slabs_from_several_layers_stack_and_pass_over_walls(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, 0, SLAB,
              OBJECTS(OBJECT("x='0' y='0' width='192' height='64'",
                             PROPERTY("slabs.bottom", "1.75") PROPERTY("slabs.top", "2")
                                 PROPERTY("ceiling_height", "3"))));
    assert_int_equal(reading_style(&trial.map, 0, 0)->slab_count, 1);
    assert_int_equal(reading_style(&trial.map, 1, 0)->slab_count, 2);
    assert_true(cell_is_wall(grid_cell(&trial.map.grid, (CellPos){2, 0})));
    tiled_trial_free(&trial);
}

static void a_layers_storey_reaches_its_things_and_portals(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(
        &trial, SLAB, SLAB,
        "<objectgroup name='Upstairs'><properties>" PROPERTY(
            "storey",
            "1") "</properties>"
                 "<object type='coins' x='32' y='32'/>" OBJECT("id='8' type='portal' x='32' y='32'",
                                                               PROPERTY("side", "west") PROPERTY("to", "9"))
                     OBJECT("id='9' type='portal' x='96' y='32'", PROPERTY("side", "east")) "</objectgroup>");
    assert_true(trial.map.things.items[0].z == 1);
    const PortalLink *link = trial.map.grid.links;
    assert_true(link->one_storey && link->from_storey == 1 && link->to_storey == 1);
    tiled_trial_free(&trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shape_in_the_tileset_builds_one),
        cmocka_unit_test(the_tilesets_stones_take_sparks),
        cmocka_unit_test(corners_and_slopes_flip_with_their_tiles),
        cmocka_unit_test(a_tile_object_turns_by_quarters),
        cmocka_unit_test(a_circle_of_the_class_ring_is_built_as_drawn),
        cmocka_unit_test(slabs_from_several_layers_stack_and_pass_over_walls),
        cmocka_unit_test(a_layers_storey_reaches_its_things_and_portals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
