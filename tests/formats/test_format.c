/* What levels mean. */
#include "reading.h"

#include "gloamgate/formats/legend.h"

#include <string.h>

static const Cell *cell_at(const Map *map, int x, int y)
{
    return grid_cell(&map->grid, (CellPos){x, y});
}

static void the_smallest_map_has_walls_a_floor_and_a_player(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : [ "#####", "#@. #", "#####" ]}));
    assert_int_equal(map.grid.width, 5);
    assert_int_equal(cell_at(&map, 0, 1)->shape, SHAPE_WALL);
    assert_int_equal(cell_at(&map, 3, 1)->shape, SHAPE_OPEN);
    assert_int_equal(cell_at(&map, -1, 9)->shape, SHAPE_WALL);
    assert_true(cell_at(&map, 2, 1)->floor == 0 && cell_at(&map, 2, 1)->ceiling == 1);
    const Placement *player = &map.things.items[map.player];
    assert_true(player->position.x == 1.5F && player->position.y == 1.5F && player->angle == 0);
    map_free(&map);
}

static void every_builtin_symbol_reads(void **state)
{
    (void)state;
    for (const BuiltinSymbol *builtin = builtin_legend; builtin->symbol; builtin++) {
        char json[64];
        snprintf(json, sizeof json, "{\"grid\": [\"#%c#\", \"#%c#\"]}", builtin->symbol,
                 strstr(builtin->cell, "player") ? '.' : '@');
        Map map;
        fixture_map(&map, json);
        assert_int_equal(reading_style(&map, 1, 0)->symbol, builtin->symbol);
        map_free(&map);
    }
}

static void defaults_choose_textures_but_never_make_walls(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : [ "####", "@kD.", "##P#" ],
        "legend" : {"k" : {"thing" : "medkit"}},
        "defaults" : {
            "wall" : "#ff0000",
            "door" : "#00ff00",
            "floor" : "grass",
            "floor_height" : 0.25,
            "lock" : "glass"
        }
    }));
    for (int x = 0; x < 4; x++) {
        assert_int_equal(cell_at(&map, x, 1)->shape, x == 2 ? SHAPE_DOOR : SHAPE_OPEN);
        assert_int_equal(reading_style(&map, x, 1)->lock, x == 2 ? KEY_GLASS : KEY_NONE);
        assert_string_equal(reading_texture(&map, reading_style(&map, x, 1)->floor), "grass");
        assert_true(cell_at(&map, x, 1)->floor == 0.25F);
        assert_string_equal(reading_texture(&map, reading_style(&map, x, 2)->wall[SIDE_NORTH]), "#ff0000");
    }
    map_free(&map);
}

static void a_plain_door_takes_the_default_texture_or_else_shows_its_lock(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : [ "###", "@DS", "###" ], "defaults" : {"door" : "door_works"}}));
    assert_string_equal(reading_texture(&map, reading_style(&map, 1, 1)->panel), "door_works");
    assert_string_equal(reading_texture(&map, reading_style(&map, 2, 1)->panel), "door_silver");
    map_free(&map);
}

static void a_push_wall_and_the_edge_of_the_world_look_like_the_plain_wall(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : ["@P.#"], "legend" : {"#" : {"wall" : "works_brick"}}}));
    assert_string_equal(reading_texture(&map, reading_style(&map, 1, 0)->wall[SIDE_WEST]), "works_brick");
    assert_string_equal(reading_texture(&map, reading_style(&map, 0, -1)->wall[SIDE_SOUTH]), "works_brick");
    map_free(&map);
}

static void an_entry_can_start_from_another(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : [ "@éD#", "####" ],
        "legend" : {
            "é" : {"like" : "z", "floor_height" : 0.125},
            "z" : {"floor" : "grass", "ceiling" : "sky"},
            "D" : {"like" : "D", "jamb" : "jamb"},
            "#" : {"wall" : {"north" : "rock", "all" : "works_brick"}}
        }
    }));
    assert_true(reading_style(&map, 1, 0)->sky && cell_at(&map, 1, 0)->floor == 0.125F);
    assert_int_equal(cell_at(&map, 2, 0)->shape, SHAPE_DOOR);
    assert_string_equal(reading_texture(&map, reading_style(&map, 3, 0)->wall[SIDE_NORTH]), "rock");
    assert_string_equal(reading_texture(&map, reading_style(&map, 3, 0)->wall[SIDE_EAST]), "works_brick");
    map_free(&map);
}

static void height_rows_are_eighths_and_override_the_legend(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["@.."],
        "defaults" : {"floor_height" : -1},
        "floor_heights" : [".3a"],
        "ceiling_heights" : [[ ".", 40, "Z" ]]
    }));
    assert_true(cell_at(&map, 0, 0)->floor == -1 && cell_at(&map, 0, 0)->ceiling == 1);
    assert_true(cell_at(&map, 1, 0)->floor == 0.375F && cell_at(&map, 1, 0)->ceiling == 5);
    assert_true(cell_at(&map, 2, 0)->floor == 1.25F && cell_at(&map, 2, 0)->ceiling == 4.375F);
    map_free(&map);
}

static void doors_lie_between_their_walls_and_pairs_part(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : [ "#..@..#", "#DDWWD#", "..#....", "..D..x.", "..#...." ],
        "legend" : {"x" : {"door" : true, "slides" : "north"}}
    }));
    assert_int_equal(cell_at(&map, 1, 1)->heading, SIDE_WEST);
    assert_int_equal(cell_at(&map, 2, 1)->heading, SIDE_EAST);
    assert_true(side_is_east_or_west((Side)cell_at(&map, 3, 1)->heading));
    assert_int_equal(cell_at(&map, 2, 3)->heading, SIDE_SOUTH);
    assert_int_equal(cell_at(&map, 5, 3)->heading, SIDE_NORTH);
    map_free(&map);
}

static void what_a_panel_stops_comes_from_the_cell_then_the_texture(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["@abcd"],
        "legend" : {
            "a" : {"door" : "#808080"},
            "b" : {"window" : "#808080"},
            "c" : {"door" : "bars"},
            "d" : {"door" : "bars", "stops_bullets" : true}
        },
        "catalogue" :
            {"textures" : {"bars" : {"color" : "#80808080", "stops_bullets" : false, "stops_sight" : false}}}
    }));
    for (int x = 1; x <= 4; x++) {
        assert_int_equal(reading_style(&map, x, 0)->stops_sight, x == 1);
        assert_int_equal(reading_style(&map, x, 0)->stops_bullets, x != 3);
    }
    map_free(&map);
}

static void a_wide_portal_joins_neighbours_to_neighbours_both_ways(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : [ "@.#..", "..#.." ],
        "portals" : [
            {
                "a" : {"x" : 1, "y" : 0, "side" : "east"},
                "b" : {"x" : 4, "y" : 0, "side" : "north"},
                "width" : 2
            },
            {
                "a" : {"x" : 0, "y" : 0, "side" : "west"},
                "b" : {"x" : 4, "y" : 1, "side" : "east"},
                "one_way" : true
            }
        ]
    }));
    assert_int_equal(grid_neighbour(&map.grid, (CellPos){1, 1}, 0, SIDE_EAST).pos.x, 3);
    assert_int_equal(grid_neighbour(&map.grid, (CellPos){3, 0}, 0, SIDE_NORTH).pos.y, 1);
    assert_non_null(grid_link(&map.grid, (CellPos){0, 0}, 0, SIDE_WEST));
    assert_null(grid_link(&map.grid, (CellPos){4, 1}, 0, SIDE_EAST));
    map_free(&map);
}

static void a_switch_gets_its_action_and_its_lever(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["T@d/"],
        "legend" : {
            "d" : {"door" : true, "tag" : 7},
            "T" : {"switch" : {"toggle" : ["7"], "lock" : "brass", "message" : "%s"}}
        }
    }));
    const CellStyle *lever = reading_style(&map, 0, 0);
    const Action *action = &map.actions.items[lever->on_use];
    assert_int_equal(action->commands[0].tag, reading_style(&map, 2, 0)->tag);
    assert_true(action->repeats && action->lock == KEY_BRASS && action->commands[0].verb == VERB_TOGGLE);
    assert_string_equal(reading_texture(&map, lever->thrown_decal), "switch_on");
    assert_string_equal(reading_texture(&map, reading_style(&map, 3, 0)->decal[SIDE_WEST]),
                        "exit_switch_off");
    map_free(&map);
}

static void a_thing_starts_from_its_kind(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["@."],
        "things" : [
            {"z" : 0.9, "color" : "#ff0000", "type" : "light", "x" : 1, "y" : 0}, {
                "type" : "sprite",
                "x" : 1,
                "y" : 0,
                "image" : "#102030",
                "z" : 0.25,
                "angle" : -90,
                "difficulty" : "hard"
            },
            {"type" : "abbot", "x" : 1, "y" : 0, "then" : [ {"message" : "one"}, {"message" : "two"} ]}
        ]
    }));
    const Placement *things = map.things.items + 1;
    assert_true(things[0].z == 0 && things[0].light.z == 0.9F && things[0].light.radius > 0);
    assert_int_equal(things[0].light.color, 0xFFFF0000);
    assert_true(things[1].z == 0.25F && things[1].scenery.width == 1 && things[1].angle == 270);
    assert_int_equal(things[1].difficulties, 1 << DIFFICULTY_HARD | 1 << DIFFICULTY_NIGHTMARE);
    assert_string_equal(map.actions.items[things[2].then + things[2].then_count - 1].message, "two");
    map_free(&map);
}

static void a_map_changes_only_its_own_copy_of_the_catalogue(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["@"],
        "catalogue" : {
            "things" : {
                "brute" : {"like" : "sexton", "health" : 999, "drops" : "prize"},
                "prize" : {"like" : "coins"},
                "MITE" : {"health" : 998}
            }
        }
    }));
    const Catalogue *own = &map.catalogue;
    const KindId mite = catalogue_find(own, SECTION_THINGS, "mite");
    const ThingKind *brute = &own->things.items[catalogue_find(own, SECTION_THINGS, "brute")];
    assert_true(brute->health == 999 && brute->role == ROLE_MONSTER);
    assert_string_equal(catalogue_name(own, SECTION_THINGS, brute->drops), "prize");
    assert_true(own->things.items[mite].health == 998 && own->things.items[mite].role == ROLE_MONSTER);
    assert_int_not_equal(fixture_catalogue()->things.items[mite].health, 998);
    map_free(&map);
}

static void expect_same_level(const char *clean, const char *other)
{
    Map a;
    Map b;
    fixture_map(&a, clean);
    fixture_map(&b, other);
    reading_expect_same(&a, &b);
    map_free(&b);
    fixture_map(&b, a.text);
    reading_expect_same(&a, &b);
    map_free(&a);
    map_free(&b);
}

static void case_quotes_and_encoding_do_not_change_a_level(void **state)
{
    (void)state;
    expect_same_level(JSON({
                          "name" : "é",
                          "grid" : ["@é"],
                          "legend" : {"é" : {"ceiling" : "sky", "exit" : true, "floor_height" : 0.5}},
                          "things" : [ {"type" : "medkit", "x" : 0.5, "y" : 0.5, "angle" : 90} ]
                      }),
                      "{\"NAME\": \"\xE9\",\r\n\"Grid\": [\"@\xE9\",], // note\r\n\"Legend\": {\"\xE9\": "
                      "{\"Ceiling\": \"SKY\", "
                      "\"exit\": \"True\", \"floor_height\": \" .5\"}}, \"comment\": 1, \"things\": "
                      "[{\"Type\": \"MedKit\", "
                      "\"X\": \"0.5\", \"Y\": \"5e-1\", \"angle\": \"South\"}]}");
}

static void rows_of_numbers_are_a_grid(void **state)
{
    (void)state;
    expect_same_level(JSON({"grid" : [ "123", "@0E" ]}),
                      JSON({"grid" : [ [ 1, 2, "3" ], [ "@", 0, 12 ] ], "legend" : {"12" : {"like" : "E"}}}));
}

static void a_tile_array_is_a_level(void **state)
{
    (void)state;
    expect_same_level(JSON({
                          "width" : 5,
                          "tiles" : [ 1, 2, 3, 6, 7, 0, 4, 0, 0, 3, 1, 1, 0, 5, 0 ],
                          "things" : [ 0, 0, 0, 0, 5, 1, 3, 2, 4, 4, 0, 0, 6, 0, 7 ]
                      }),
                      JSON({
                          "grid" : [ "#abcd", "@fePg", "##+hn" ],
                          "legend" : {
                              "a" : {"wall" : "crypt_cracked"},
                              "b" : {"wall" : "crypt_slime"},
                              "c" : {"wall" : "lift_side"},
                              "d" : {"wall" : "lift_back", "switch" : {"exit" : true}},
                              "g" : {"wall" : "crypt_slime", "push" : true},
                              "f" : {"door" : true, "jamb" : "jamb", "floor" : "crypt_floor_cracked"},
                              "h" : {"floor" : "lift_floor", "ceiling" : "works_ceiling"}
                          }
                      }));
}

static void height_rows_can_be_shifted_and_scaled(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({
        "grid" : ["@.."],
        "floor_heights" : [".0z"],
        "floor_base" : -2,
        "floor_step" : 0.25,
        "ceiling_heights" : [".03"],
        "ceiling_base" : 5,
        "ceiling_step" : 1
    }));
    assert_true(cell_at(&map, 0, 0)->floor == 0 && cell_at(&map, 0, 0)->ceiling == 1);
    assert_true(cell_at(&map, 1, 0)->floor == -2 && cell_at(&map, 1, 0)->ceiling == 5);
    assert_true(cell_at(&map, 2, 0)->floor == 6.75F && cell_at(&map, 2, 0)->ceiling == 8);
    map_free(&map);
    reading_expect_error("test.json", JSON({"grid" : ["@"], "ceiling_heights" : ["z"], "ceiling_step" : 2}),
                         "a height of 70; the limit is 64");
}

static void sky_rows_take_the_roof_off_and_change_nothing_else(void **state)
{
    (void)state;
    Map marked;
    Map written;
    fixture_map(&marked, JSON({"grid" : ["@~~."], "sky_cells" : ["_._."]}));
    fixture_map(&written, JSON({
        "grid" : ["1~2."],
        "legend" : {"1" : {"like" : "@", "ceiling" : "sky"}, "2" : {"like" : "~", "ceiling" : "sky"}}
    }));
    reading_expect_same(&marked, &written);
    assert_true(grid_same_entry(&marked.grid, cell_at(&marked, 1, 0), cell_at(&marked, 2, 0)));
    assert_false(grid_same_entry(&marked.grid, cell_at(&marked, 2, 0), cell_at(&marked, 3, 0)));
    map_free(&marked);
    map_free(&written);
    reading_expect_error("test.json", JSON({"grid" : ["@."], "sky_cells" : [".s"]}), "write _ for");
}

static void a_default_decal_stays_on_walls(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : ["@#"], "defaults" : {"decal" : "ivy"}}));
    assert_int_equal(reading_style(&map, 0, 0)->decal[SIDE_EAST], 0);
    assert_string_equal(reading_texture(&map, reading_style(&map, 1, 0)->decal[SIDE_EAST]), "ivy");
    map_free(&map);
}

static void only_a_prop_can_be_scaled(void **state)
{
    (void)state;
    reading_expect_error(
        "test.json",
        JSON({"grid" : ["@."], "things" : [ {"type" : "mite", "x" : 1.5, "y" : 0.5, "scale" : 2} ]}),
        "only for props");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_smallest_map_has_walls_a_floor_and_a_player),
        cmocka_unit_test(every_builtin_symbol_reads),
        cmocka_unit_test(defaults_choose_textures_but_never_make_walls),
        cmocka_unit_test(a_plain_door_takes_the_default_texture_or_else_shows_its_lock),
        cmocka_unit_test(a_push_wall_and_the_edge_of_the_world_look_like_the_plain_wall),
        cmocka_unit_test(an_entry_can_start_from_another),
        cmocka_unit_test(height_rows_are_eighths_and_override_the_legend),
        cmocka_unit_test(doors_lie_between_their_walls_and_pairs_part),
        cmocka_unit_test(what_a_panel_stops_comes_from_the_cell_then_the_texture),
        cmocka_unit_test(a_wide_portal_joins_neighbours_to_neighbours_both_ways),
        cmocka_unit_test(a_switch_gets_its_action_and_its_lever),
        cmocka_unit_test(a_thing_starts_from_its_kind),
        cmocka_unit_test(a_map_changes_only_its_own_copy_of_the_catalogue),
        cmocka_unit_test(case_quotes_and_encoding_do_not_change_a_level),
        cmocka_unit_test(rows_of_numbers_are_a_grid),
        cmocka_unit_test(a_tile_array_is_a_level),
        cmocka_unit_test(height_rows_can_be_shifted_and_scaled),
        cmocka_unit_test(sky_rows_take_the_roof_off_and_change_nothing_else),
        cmocka_unit_test(a_default_decal_stays_on_walls),
        cmocka_unit_test(only_a_prop_can_be_scaled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
